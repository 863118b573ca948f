"""One family of the paper: its equations, in their sections."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

import sympy
from sympy import Expr

from twosphere._catalog import Family
from twosphere._theory.paper import forms, recurrences
from twosphere._theory.paper.notation import NOTATION, NOTES
from twosphere._theory.paper.shapes import Equation


class Topic(StrEnum):
    RECURRENCE = "Recurrence"
    POLYNOMIALS = "Polynomials"
    SINGULAR = "Singular terms"
    CONSTANTS = "Constants"
    SCALARS = "Scalars"
    VALUES = "Values"


class Section(NamedTuple):
    topic: Topic
    remark: str
    equations: list[Equation]


_RULE = "It holds unless $p = q = 0$. An entry with a negative index is 0."
_UNUSED = "The paper needs no series for this family, and this is that of JO."


def _parts(
    family: Family, last: Expr, expanded: int | None
) -> Iterator[tuple[Topic, str, Iterator[Equation]]]:
    is_closed = family.name == "XC"
    rule = f"{_UNUSED} {_RULE}" if is_closed else _RULE
    yield Topic.RECURRENCE, rule, recurrences.recurrence(family)
    yield Topic.POLYNOMIALS, "", recurrences.series(family, expanded)
    if is_closed:
        yield Topic.SCALARS, "They have closed forms.", forms.closed_forms(family)
        return
    yield Topic.SINGULAR, "", forms.singular(family)
    yield Topic.CONSTANTS, "", forms.constants(family, last)
    yield Topic.SCALARS, "", forms.forms(family)


def sections(
    family: Family, order: int | None = None, expanded: int | None = None
) -> list[Section]:
    """The sums for the constants end at `order`, if at all, and the polynomials at `expanded`."""
    own, last = NOTATION[family.name].own, sympy.oo if order is None else order
    return [
        Section(
            topic, remark, [x._replace(number=own.get(x.name, x.number)) for x in found]
        )
        for topic, remark, found in _parts(family, sympy.sympify(last), expanded)
    ]


def note(family: Family, equation: Equation) -> str:
    """The correction that an equation holds, if any."""
    return NOTES.get(equation.number, NOTES.get(f"{family.name} {equation.name}", ""))
