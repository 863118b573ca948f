"""A kernel with every call and loop written out, so that a compiler can run it on many points at once."""

from collections.abc import Mapping, Sequence
from itertools import chain, count
from typing import NamedTuple, cast

import sympy
from sympy import Expr

from twosphere._compiler.form.kernel import Given, Kernel, Numbers, Results, Routine
from twosphere._compiler.form.program import Variable
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Curve, Table
from twosphere._compiler.form.tensor import Item, Label, Tensor, shape_of, stack


class Stage(NamedTuple):
    """A kernel over a block of points. Its other parameters, and its results, are the block's fields."""

    kernel: Routine
    results: tuple[str, ...]
    uniform: tuple[str, ...] = ()


class Lists(NamedTuple):
    """What a list driver is given. Its stages work on so many pairs at a time.

    A pair goes through them if its radii, their ratio and |r|^2 are well within the usual
    ranges, and its loads come out small enough. Any other gets a single call, which judges it.
    """

    stages: tuple[Stage, ...]
    table: Table
    at_cutoff: Curve
    # The far fields that have a stage of their own, and the octaves' `top` for `octave_of`.
    shifted: tuple[Label, ...]
    top: int
    size: int = 32
    usual_radii: tuple[float, float] = 1e-40, 1e40
    usual_squares: tuple[float, float] = 1e-200, 1e200
    usual_ratio: float = 1e5
    usual_loads: float = 1e300


class Flat(NamedTuple):
    stage: Stage
    fields: list[Variable]
    assignments: list[tuple[Expr, Expr]]
    # Each entry of a result, with its value.
    stores: list[tuple[Expr, Expr]]


class _Inliner(Numbers):
    def __init__(self, taken: Sequence[str]) -> None:
        super().__init__(sympy.pi)
        self.assignments: list[tuple[Expr, Expr]] = []
        self._taken = {name.lower() for name in taken}

    def apply(self, function: str, *arguments: Scalar) -> Scalar:
        found: Scalar = (
            sympy.sqrt if function == "sqrt" else sympy.Function(function)
        )(*arguments)
        return found

    def let(self, name: str, value: Item, rows: Sequence[Label] = ()) -> Item:
        if isinstance(value, Tensor):
            return cast(
                Item, stack(self.let(f"{name}{n}", x) for n, x in enumerate(value))
            )
        if (formula := sympy.sympify(value)).is_number or formula.is_Atom:
            return value
        names = chain([name], (f"{name}_{n}" for n in count(2)))
        name = next(x for x in names if x.lower() not in self._taken)
        self._taken.add(name.lower())
        self.assignments.append((sympy.Symbol(name), formula))
        return cast(Item, sympy.Symbol(name))

    def choose(
        self,
        choice: int,
        callees: Mapping[Label, Kernel[Results, *Given]],
        *arguments: *Given,
    ) -> Results:
        known = {int(label): callee for label, callee in callees.items()}
        return (
            self.call(known[choice], *arguments)
            if choice in known
            else cast(Results, 0)
        )


def _entries(variable: Variable) -> list[Expr]:
    if not variable.shape:
        return [sympy.Indexed(variable.name, sympy.Symbol("p"))]
    return [
        sympy.Indexed(variable.name, n, sympy.Symbol("p"))
        for n in range(variable.shape[0])
    ]


def flattened(stage: Stage) -> Flat:
    """A field's last index, p, is the point. What no result needs is left out."""
    kernel = stage.kernel
    given = [
        Variable(x, kernel.shapes.get(x, ()))
        for x in kernel.parameters
        if x not in stage.uniform
    ]
    values = {x.name: stack(_entries(x)) if x.shape else _entries(x)[0] for x in given}
    k = _Inliner(("p", "b", *stage.uniform))
    assert kernel.body
    found = kernel.body(k, *(values.get(x, sympy.Symbol(x)) for x in kernel.parameters))
    found = found if stage.results[1:] else [found]
    results = [Variable(name, shape_of(x)) for name, x in zip(stage.results, found)]
    stores = [
        (entry, sympy.sympify(x))
        for result, value in zip(results, found)
        for entry, x in zip(_entries(result), value if result.shape else [value])
    ]
    needed, kept = set().union(*(x.free_symbols for _, x in stores)), []
    for name, formula in reversed(k.assignments):
        if name in needed:
            kept.append((name, formula))
            needed |= formula.free_symbols
    return Flat(stage, given + results, kept[::-1], stores)
