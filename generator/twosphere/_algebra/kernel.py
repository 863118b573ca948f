"""A kernel is straight-line algebra, written once as a function of a scope `k`.

    @kernel(r=3)
    def direction(k, r):
        "The unit vector along r."
        length = k.let("length", k.sqrt(r @ r))
        return k.let("d", r / length)

The scope decides what that means. `Numbers` computes it in the arithmetic of the
arguments, and `trace.Recorder` notes it as named SymPy assignments, to be printed.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from twosphere._algebra.tensor import Label, Shape, Tensor, shape_of, stack


@dataclass(frozen=True, eq=False)
class Kernel:
    """Without a body it stands for a loop over a table, which each template supplies."""

    name: str
    body: Callable[..., Any] | None
    # Of the arguments of a kernel that templates call; or of a table loop's results.
    shapes: Mapping[str, Shape] = field(default_factory=dict)
    unrolled: bool = False

    def named(self, name: str) -> "Kernel":
        """A copy to call with other shapes in the same file."""
        return replace(self, name=name)


def _shapes(sizes: Mapping[str, int | Shape]) -> dict[str, Shape]:
    return {name: (x,) if isinstance(x, int) else x for name, x in sizes.items()}


def kernel(
    *, unrolled: bool = False, **sizes: int | Shape
) -> Callable[[Callable[..., Any]], Kernel]:
    """`unrolled` writes out every loop, for the hottest code."""
    return lambda body: Kernel(body.__name__, body, _shapes(sizes), unrolled)


def table_loop(name: str, **results: int | Shape) -> Kernel:
    return Kernel(name, None, _shapes(results))


def _computed(value: Any) -> Any:
    return stack(map(_computed, value)) if shape_of(value) else value


class Numbers:
    """The scope that computes. Constants in kernels are integers, so nothing rounds."""

    def __init__(self, pi: Any) -> None:
        self._pi = pi

    @property
    def pi(self) -> Any:
        return self._pi

    def note(self, text: str) -> None:
        """A comment for the reader of the printed code."""

    def let(self, name: str, value: Any, rows: Sequence[Label] = ()) -> Any:
        """Name a value. `rows` names the entries along its first axis."""
        return _computed(value)

    def table(self, name: str, count: int, rows: Mapping[Label, Any]) -> Tensor:
        """Name an array that is given row by row. The rows left out are zero."""
        return stack(_computed(rows.get(Label(i), 0)) for i in range(count))

    def call(self, callee: Kernel, *arguments: Any, into: str = "") -> Any:
        """The results of another kernel. `into` renames them."""
        if callee.body is None:
            raise TypeError(f"{callee.name} exists only in the generated files")
        return callee.body(self, *arguments)
