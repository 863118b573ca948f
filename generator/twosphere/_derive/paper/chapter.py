"""One family of the paper: its equations in sections, and the value of each name."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction

import sympy
from sympy import Expr

from twosphere._catalog import Family, PairScalar, scalars_of
from twosphere._inputs import read_order, read_ratio
from twosphere._theory.paper import forms
from twosphere._theory.paper.notation import read_family
from twosphere._theory.paper.sections import sections
from twosphere._theory.series.sums import lam as _lam
from twosphere._theory.series.sums import partial_constant
from twosphere._values import limits


def constant_value(scalar: PairScalar, ratio: Expr, order: int | None) -> Expr:
    """The paper's constant: its sum cut at `order`, or else its limit."""
    if order is None:
        value = sympy.Float(
            limits.constant_limit(scalar, float(ratio)), limits.DIGITS[0]
        )
    else:
        value = partial_constant(scalar, order, ratio)
    return value / forms.constant_scale(scalar).subs(_lam, ratio)


class Chapter:
    def __init__(self, family: Family, lam: object, order: object) -> None:
        self.family = family
        is_symbolic = lam is None or lam == _lam
        self.ratio: Fraction | None = None if is_symbolic else read_ratio(lam)
        self.order = None if order is None else read_order(order)
        self.sections = sections(family, self.order)
        self.named = {x.name: x for s in self.sections for x in s.equations if x.name}

    def _constants(self, at: Expr) -> dict[Expr, Expr]:
        """Those that have more of a value than their sum."""
        if self.order is None and self.ratio is None:
            return {}
        return {
            forms.constant_symbol(x): constant_value(x, at, self.order)
            for x in scalars_of(self.family)
        }

    def values(self) -> dict[str, Expr]:
        """With the ratio put in, and each g and constant that an equation refers to."""
        at = _lam if self.ratio is None else sympy.Rational(self.ratio)
        known, found = {_lam: at}, {}
        constants = self._constants(at)
        for name, equation in self.named.items():
            subject = equation.subject
            found[name] = constants.get(subject, equation.solved().xreplace(known))
            if subject.is_Symbol:
                known[subject] = found[name]
        return found


class _Values(Mapping[str, Expr]):
    """Braces and underscores in a name do not matter, so g_5 is g5."""

    def __init__(self, values: dict[str, Expr]) -> None:
        self._values = values

    def __getitem__(self, name: str) -> Expr:
        for known, value in self._values.items():
            if re.sub("[_^]", "", known) == re.sub("[_^{} ]", "", str(name)):
                return value
        raise KeyError(f"this family has no {name}: choose from {', '.join(self)}")

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return repr(self._values)


def paper(
    family: str, lam: object = None, order: int | None = None
) -> Mapping[str, Expr]:
    """A family under the names of Townsend (2023), as SymPy values.

    The names are those that `twosphere paper` prints, such as "P_npq", "f_k", "f2", "g5",
    the constant "C^Y_12" and the scalar "Y^C_12". A constant is an infinite sum; with `lam`
    it is that sum's limit, and with `order` the exact sum cut at m = order.

    >>> paper("YC", "1/2")["g5"]
    668/10125
    >>> round(float(paper("XA", "1/2")["A^X_12"]), 5)
    -0.29573
    """
    return _Values(Chapter(read_family(family), lam, order).values())
