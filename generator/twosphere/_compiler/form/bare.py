"""Bare functions: a few assignments and a result, with NaN in place of a status."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

import sympy
from sympy import Expr

from twosphere._compiler.form.program import Note, Variable

# Which of several sets of constants a call uses. Each language counts it in its own way.
PLACE = Variable("place", (), is_integer=True)
TABLE, TERMS = "k", "terms"
# SymPy would reorder a sum or a product, and a reader wants Horner's rule as it is.
SUM, PRODUCT = sympy.Function("ordered_sum"), sympy.Function("ordered_product")
_BY_PLACE = sympy.Function("by_place")
WHERE, STEP = sympy.Function("where"), sympy.Function("step")
# A vector is given by a formula for its component I.
I = sympy.Symbol("i")  # noqa: E741
_DOT, _CROSS = sympy.Function("dot"), sympy.Function("cross")

# Assignments that do not use each other, and may share a line. A vector stands alone.
Line = Sequence[tuple[Expr, Expr]]


def vector(name: str) -> Expr:
    return sympy.Indexed(name, I)


def dot(first: Expr, second: Expr) -> Expr:
    return _DOT(first.base.label, second.base.label)


def cross(first: Expr, second: Expr) -> Expr:
    """Its component I."""
    return _CROSS(first.base.label, second.base.label)


def wholes(value: Expr) -> set[Expr]:
    """The names of the vectors of which a formula needs every component."""
    return {x for call in value.atoms(_DOT, _CROSS) for x in call.args}


def ordered_sum(*terms: Expr) -> Expr:
    """A term that is the whole number 0 is left out."""
    kept = [x for x in map(sympy.sympify, terms) if x is not sympy.S.Zero]
    return SUM(*kept) if kept[1:] else next(iter(kept), sympy.S.Zero)


def ordered_product(*factors: Expr) -> Expr:
    kept = [x for x in map(sympy.sympify, factors) if x is not sympy.S.One]
    if any(x is sympy.S.Zero for x in kept):
        return sympy.S.Zero
    return PRODUCT(*kept) if kept[1:] else next(iter(kept), sympy.S.One)


def horner(ascending: Sequence[Expr], x: Expr) -> Expr:
    value = sympy.S.Zero
    for coefficient in reversed(ascending):
        value = ordered_sum(coefficient, ordered_product(x, value))
    return value


def by_place(values: Sequence[float]) -> Expr:
    """A constant that has one value for each place."""
    if len(set(values)) > 1:
        return _BY_PLACE(*map(sympy.Float, values))
    return sympy.Integer(values[0]) if values[0] in (0, 1) else sympy.Float(values[0])


class Abreast(NamedTuple):
    """Several values by one formula, which a compiler can vectorise. It holds entries of `TERMS`."""

    formula: Expr
    # By place, then by entry, then by value.
    table: Sequence[Sequence[Sequence[float]]]


class Bare(NamedTuple):
    """It gives one number, several `values`, or several `vectors`."""

    name: str
    parameters: tuple[Variable, ...]
    results: Mapping[str, Expr]
    kind: Literal["number", "values", "vectors"] = "number"
    steps: Sequence[Line | Note] = ()
    # Unless all of these hold, every result is NaN.
    valid: Sequence[Expr] = ()
    is_public: bool = True
    description: str = ""
    # The same `values` again, for the languages that gain by it.
    abreast: Abreast | None = None
    # A parameter that every result is a multiple of. NaN in it spares a loop a branch.
    carrier: str = ""
    # The function whose value of this name is all that this one gives.
    source: "Bare | None" = None

    @property
    def lines(self) -> list[Line]:
        return [x for x in self.steps if not isinstance(x, Note)]

    @property
    def entries(self) -> list[Expr]:
        return list(self.results.values())

    @property
    def formulae(self) -> list[Expr]:
        return [*(x for line in self.lines for _, x in line), *self.entries]

    @property
    def numbers(self) -> list[str]:
        """The parameters that are single real numbers."""
        return [x.name for x in self.parameters if not (x.shape or x.is_integer)]

    @property
    def vectors(self) -> list[str]:
        return [x.name for x in self.parameters if x.shape]

    @property
    def takes_place(self) -> bool:
        return PLACE in self.parameters

    @property
    def varying(self) -> list[Expr]:
        """The constants that depend on the place, in the order of reading."""
        nodes = (x for y in self.formulae for x in sympy.preorder_traversal(y))
        return list(dict.fromkeys(x for x in nodes if isinstance(x, _BY_PLACE)))

    def changed(self, change: Callable[[Expr], Expr]) -> "Bare":
        return self._replace(
            steps=[
                step if isinstance(step, Note) else [(x, change(y)) for x, y in step]
                for step in self.steps
            ],
            results={x: change(y) for x, y in self.results.items()},
        )

    def tabled(self) -> tuple["Bare", list[list[Expr]]]:
        """With entries of `TABLE` for those constants. That has a row for each place."""
        varying = self.varying
        entries = {x: sympy.Indexed(TABLE, n) for n, x in enumerate(varying)}
        rows = [list(row) for row in zip(*(x.args for x in varying))]
        return self.changed(lambda x: x.xreplace(entries)), rows

    def call(self, *arguments: Expr) -> Expr:
        """Of a private function that gives one number, from a later one."""
        return sympy.Function(self.name)(*arguments)


def at_place(value: Expr, place: int) -> Expr:
    return value.xreplace({x: x.args[place] for x in value.atoms(_BY_PLACE)})


class BareFile(NamedTuple):
    functions: Sequence[Bare]
    places: int = 1

    @property
    def has_vectors(self) -> bool:
        return any(f.vectors for f in self.functions)
