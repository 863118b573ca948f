"""The near-field form, g1/xi + g2 L + C + g3 xi L with L = ln(1/xi)."""

from collections.abc import Sequence
from typing import Any

import sympy
from sympy import Expr

from twosphere._theory.gap.singular import Formula
from twosphere._theory.series.sums import lam

xi = sympy.Symbol("xi", positive=True)


def factored(formula: Formula, ratio: Expr = lam) -> Expr:
    """The formula in its published shape, which SymPy would multiply out."""
    series = sum(c * lam**i for i, c in enumerate(formula.polynomial))
    shape = lam**formula.lam_power * series / (1 + lam) ** formula.sum_power
    return (sympy.Rational(formula.factor) * shape).subs(lam, ratio)


def near_field_value(g1: Any, g2: Any, C: Any, g3: Any, gap: Any, L: Any) -> Any:
    """In any arithmetic: that of kernels, of arrays, of multiprecision or of SymPy."""
    return g1 / gap + C + (g2 + g3 * gap) * L


def near_field_shapes(gap: Any, L: Any) -> list[Any]:
    """What g1, g2, C and g3 multiply."""
    units = ([int(m == n) for m in range(4)] for n in range(4))
    return [near_field_value(g1, g2, C, g3, gap, L) for g1, g2, C, g3 in units]


def near_field_terms(singular: Sequence[Expr], offset: Expr) -> list[Expr]:
    g1, g2, g3 = singular
    shapes = near_field_shapes(xi, sympy.log(1 / xi))
    return [x * y for x, y in zip((g1, g2, offset, g3), shapes)]
