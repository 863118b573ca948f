"""A kernel is straight-line algebra, written once as a function of a scope `k`.

    @kernel(r=3)
    def direction(k: Scope, r: Vector) -> Vector:
        "The unit vector along r."
        length = k.let("length", k.sqrt(r @ r))
        return k.let("d", r / length)

The scope decides what that means. `Numbers` computes it in the arithmetic of the
arguments, and `trace.Recorder` notes it as named SymPy assignments, to be printed.
"""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic, Self, TypeVar, TypeVarTuple

from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import (
    Item,
    Label,
    Matrix,
    Shape,
    Tensor,
    shape_of,
    stack,
)

Results = TypeVar("Results")
Given = TypeVarTuple("Given")


@dataclass(eq=False)
class Routine:
    """Without a body, each back end supplies it: as a helper, or by its `kind` in tables.j2."""

    kind: ClassVar[str] = ""

    name: str
    parameters: tuple[str, ...]
    body: Callable[..., Any] | None = None
    # Of the arguments of a kernel that is called from outside; without a body, of its results.
    shapes: Mapping[str, Shape] = field(default_factory=dict)
    # The parameters that are whole numbers, and the same for all points of an array.
    integers: tuple[str, ...] = ()
    unrolled: bool = False
    cached: bool = False
    forward: bool = False
    apart: bool = False
    # What a routine without a body calls.
    uses: tuple[Routine, ...] = ()
    # The same in another way, for back ends that read bits.
    with_bits: Routine | None = None

    def named(self, name: str) -> Self:
        """A copy to call with other shapes in the same file."""
        renamed = copy(self)
        renamed.name = name
        return renamed


class Kernel(Routine, Generic[Results, *Given]):
    """A routine with the types of its results and its arguments."""


def _shapes(sizes: Mapping[str, int | Shape]) -> dict[str, Shape]:
    return {name: (x,) if isinstance(x, int) else x for name, x in sizes.items()}


def kernel(
    *,
    unrolled: bool = False,
    cached: bool = False,
    forward: bool = False,
    apart: bool = False,
    **sizes: int | Shape,
) -> Callable[[Callable[[Scope, *Given], Results]], Kernel[Results, *Given]]:
    """`unrolled` writes out every loop, and `cached` lets Python recall recent calls.

    `forward` has JAX find all slopes on the way forward, which compiles faster for few arguments.
    `apart` keeps C from copying a long kernel into each of its many callers.
    """

    def declare(body: Callable[[Scope, *Given], Results]) -> Kernel[Results, *Given]:
        _, *given = inspect.signature(body).parameters.values()
        names = tuple(x.name for x in given)
        integers = tuple(x.name for x in given if x.annotation is int)
        options = _shapes(sizes), integers, unrolled, cached, forward, apart
        return Kernel(body.__name__, names, body, *options)

    return declare


def primitive(
    name: str, parameters: str, **results: int | Shape
) -> Kernel[Results, *Given]:
    """One that a helper of each language computes."""
    return Kernel(name, tuple(parameters.split()), None, _shapes(results))


class Scope:
    """What a kernel may do beside arithmetic."""

    @property
    def pi(self) -> Scalar:
        return self.apply("pi")

    def apply(self, function: str, *arguments: Scalar) -> Scalar:
        raise TypeError(f"{function} exists only in the generated files")

    def sqrt(self, value: Scalar) -> Scalar:
        return self.apply("sqrt", value)

    def log(self, value: Scalar) -> Scalar:
        return self.apply("log", value)

    def exp(self, value: Scalar) -> Scalar:
        return self.apply("exp", value)

    def abs(self, value: Scalar) -> Scalar:
        return self.apply("magnitude", value)

    def step(self, value: Scalar) -> Scalar:
        """One where the value is positive, and zero elsewhere."""
        return self.apply("step", value)

    def whole(self, value: Scalar, most: int) -> Scalar:
        """The whole part of a value from 0 on, but no more than `most`."""
        return self.apply("whole", value, most)

    def power(self, base: Scalar, exponent: Scalar) -> Scalar:
        return self.apply("power", base, exponent)

    def epsilon(self, like: Scalar) -> Scalar:
        """The spacing at 1 of the numbers that have the type of `like`."""
        return self.apply("epsilon", like)

    def where(self, condition: bool, chosen: Scalar, other: Scalar) -> Scalar:
        return self.apply("where", condition, chosen, other)

    def is_chosen(self, choice: int, label: Label) -> Scalar:
        """One if it is, and otherwise zero."""
        return int(choice == label)

    def larger(self, first: Scalar, second: Scalar) -> Scalar:
        return self.where(first < second, second, first)

    def smaller(self, first: Scalar, second: Scalar) -> Scalar:
        return self.where(first < second, first, second)

    def note(self, text: str) -> None:
        """A comment for the reader of the printed code."""

    def let(self, name: str, value: Item, rows: Sequence[Label] = ()) -> Item:
        """Name a value. `rows` names the entries along its first axis."""
        raise NotImplementedError

    def table(
        self,
        name: str,
        count: int,
        rows: Mapping[Label, Item | Callable[[Tensor[Item]], Item]],
    ) -> Tensor[Item]:
        """Name an array, row by row. A row may use earlier ones; the others are zero."""
        raise NotImplementedError

    def symmetric(
        self, name: str, size: int, blocks: Mapping[tuple[int, int], Tensor[object]]
    ) -> Matrix:
        """A matrix from blocks[s][t][i][j], each keyed by its first row and column."""
        raise NotImplementedError

    def call(
        self, callee: Kernel[Results, *Given], *arguments: *Given, into: str = ""
    ) -> Results:
        """The results of another kernel. `into` renames them."""
        raise NotImplementedError

    def call_if(
        self, condition: bool, callee: Kernel[Results, *Given], *arguments: *Given
    ) -> Results:
        """Zeros where the condition fails. Only arrays still make the call there."""
        raise NotImplementedError

    def call_first(
        self, *cases: tuple[bool, Kernel[Results, *tuple[Any, ...]], tuple[object, ...]]
    ) -> Results:
        """The first call whose condition holds, or zeros. It is for one point at a time."""
        raise NotImplementedError

    def choose(
        self,
        choice: int,
        callees: Mapping[Label, Kernel[Results, *Given]],
        *arguments: *Given,
    ) -> Results:
        """The results of the chosen kernel, or zeros if the choice has none."""
        raise NotImplementedError


def _computed(value: Any) -> Any:
    return stack(map(_computed, value)) if shape_of(value) else value


class Numbers(Scope):
    """The scope that computes. Constants in kernels are integers, so nothing rounds."""

    def __init__(self, pi: Scalar) -> None:
        self._pi = pi

    @property
    def pi(self) -> Scalar:
        return self._pi

    def let(self, name: str, value: Item, rows: Sequence[Label] = ()) -> Item:
        computed: Item = _computed(value)
        return computed

    def table(
        self,
        name: str,
        count: int,
        rows: Mapping[Label, Item | Callable[[Tensor[Item]], Item]],
    ) -> Tensor[Item]:
        listed: Tensor[Item] = _computed(
            stack(_computed(rows.get(Label(i), 0)) for i in range(count))
        )
        return listed

    def call(
        self, callee: Kernel[Results, *Given], *arguments: *Given, into: str = ""
    ) -> Results:
        if callee.body is None:
            raise TypeError(f"{callee.name} exists only in the generated files")
        results: Results = callee.body(self, *arguments)
        return results
