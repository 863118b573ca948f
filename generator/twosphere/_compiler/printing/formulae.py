"""Bare functions as single formulae, for programs that take no function."""

from collections.abc import Iterator, Sequence

import sympy
from sympy import Expr

from twosphere._compiler.form.bare import SUM, Bare, at_place, ordered_sum
from twosphere._compiler.printing.bare import BarePrinter


def _terms(value: Expr) -> list[Expr]:
    if value.is_Add or isinstance(value, SUM):
        return [x for term in value.args for x in _terms(term)]
    if isinstance(-value, SUM):
        return [-x for x in _terms(-value)]
    return [value]


def _tidied(value: Expr) -> Expr:
    """Putting in t leaves sums such as 1 - (1 - x), whose whole numbers are joined here."""

    def joined(total: Expr) -> Expr:
        terms = _terms(total)
        wholes = [x for x in terms if x.is_Integer]
        others = (x for x in terms if not x.is_Integer)
        return ordered_sum(sum(wholes), *others) if wholes[1:] else total

    return value.replace(lambda x: x.is_Add or isinstance(x, SUM), joined)


class FormulaPrinter(BarePrinter):
    """Every number has a decimal point, so that no quotient is one of whole numbers."""

    has_functions = False
    first_place = 1
    has_comments = False
    patterns = {"step": "({} > 0)"}

    def formula(self, value: Expr) -> str:
        value = sympy.sympify(value)
        return self.real(value) if value.is_number else super().formula(value)

    def name(self, f: Bare) -> str:
        return f"{self.prefix}_{f.name}" if self.prefix else f.name

    def symbols(self, names: Sequence[str]) -> Sequence[str]:
        """How the program knows the arguments."""
        return names

    def _value(self, f: Bare, arguments: Sequence[Expr]) -> Expr:
        known = {x.at(): y for x, y in zip(f.parameters, arguments)}
        for line in f.lines:
            known |= {x: y.xreplace(known) for x, y in line}
        (value,) = (x.xreplace(known) for x in f.entries)
        for callee in self.file.functions:
            for call in (
                () if callee.is_public else value.atoms(sympy.Function(callee.name))
            ):
                value = value.xreplace({call: self._value(callee, call.args)})
        return value

    def statements(self) -> Iterator[tuple[str, str]]:
        """Each name, and its formula."""
        places = self.file.places
        for f in self.file.functions:
            if f.is_public and f.kind == "number":
                value = self._value(f, sympy.symbols(list(self.symbols(f.numbers))))
                for n in range(places):
                    name = self.name(f) + f"_{n + self.first_place}" * (places > 1)
                    yield name, self.real(_tidied(at_place(value, n)))
