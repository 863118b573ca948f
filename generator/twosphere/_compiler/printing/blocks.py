"""Stages over a block of points in C and Fortran: one plain loop each, which compilers vectorise."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sympy import Expr
from sympy.core.parameters import distribute

from twosphere._compiler.form.flat import Flat, Stage, flattened
from twosphere._compiler.form.program import Variable
from twosphere._compiler.printing.expressions import Printer


class Loop(NamedTuple):
    name: str
    description: str
    uniform: tuple[str, ...]
    assignments: list[tuple[str, str]]
    stores: list[tuple[str, str]]


class Block:
    def __init__(self, stages: Iterable[Stage]) -> None:
        with distribute(False):
            self._stages: list[Flat] = list(map(flattened, stages))
        self.fields: list[Variable] = list(
            dict.fromkeys(x for y in self._stages for x in y.fields)
        )

    def loops(self, printer: Printer, member: str) -> Iterator[Loop]:
        """`member` stands before each field, as in "b->"."""
        fields = re.compile(rf"\b(?=({'|'.join(x.name for x in self.fields)})[\[(])")

        def spelled(pairs: list[tuple[Expr, Expr]]) -> list[tuple[str, str]]:
            with distribute(False):
                texts = [(printer.formula(x), printer.real(y)) for x, y in pairs]
            return [(fields.sub(member, x), fields.sub(member, y)) for x, y in texts]

        for (kernel, _, uniform), _, assignments, stores in self._stages:
            description = kernel.body.__doc__ or ""
            yield Loop(
                kernel.name, description, uniform, spelled(assignments), spelled(stores)
            )
