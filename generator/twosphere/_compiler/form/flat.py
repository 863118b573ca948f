"""A kernel with every call and loop written out, so that a compiler can run it on many points at once."""

from itertools import chain
from typing import NamedTuple

import sympy
from sympy import Expr

from twosphere._compiler.form.inline import Inliner
from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.form.program import Variable
from twosphere._compiler.form.tables import Curve, Table
from twosphere._compiler.form.tensor import Label, shape_of, stack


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
    k = Inliner(("p", "b", *stage.uniform))
    assert kernel.body
    found = kernel.body(k, *(values.get(x, sympy.Symbol(x)) for x in kernel.parameters))
    found = found if stage.results[1:] else [found]
    results = [Variable(name, shape_of(x)) for name, x in zip(stage.results, found)]
    stores = [
        (entry, sympy.sympify(x))
        for result, value in zip(results, found)
        for entry, x in zip(_entries(result), value if result.shape else [value])
    ]
    lines = k.lines_for(x for _, x in stores)
    return Flat(stage, given + results, list(chain(*lines)), stores)
