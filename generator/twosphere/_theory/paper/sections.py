"""One family of the paper: its equations, in their sections."""

from collections.abc import Iterator
from typing import NamedTuple

import sympy
from sympy import Expr

from twosphere._catalog import Family
from twosphere._theory.paper import forms, recurrences
from twosphere._theory.paper.notation import NOTATION, NOTES
from twosphere._theory.paper.shapes import Equation


class Section(NamedTuple):
    title: str
    remark: str
    equations: list[Equation]


def _parts(family: Family, last: Expr) -> list[tuple[str, str, Iterator[Equation]]]:
    if family.name == "XC":
        return [("Scalars", "They have closed forms.", forms.closed_forms(family))]
    rule = "It holds unless p = q = 0. An entry with a negative index is 0."
    return [
        ("Recurrence", rule, recurrences.recurrence(family)),
        ("Polynomials", "", recurrences.series(family)),
        ("Singular terms", "", forms.singular(family)),
        ("Constants", "", forms.constants(family, last)),
        ("Scalars", "", forms.forms(family)),
    ]


def sections(family: Family, order: int | None = None) -> list[Section]:
    """Without an order, the sums for the constants have no end."""
    own, last = NOTATION[family.name].own, sympy.oo if order is None else order
    return [
        Section(
            title, remark, [x._replace(number=own.get(x.name, x.number)) for x in found]
        )
        for title, remark, found in _parts(family, sympy.sympify(last))
    ]


def note(family: Family, equation: Equation) -> str:
    """The correction that an equation holds, if any."""
    return NOTES.get(equation.number, NOTES.get(f"{family.name} {equation.name}", ""))
