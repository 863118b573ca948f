"""The near-field form, g1/xi + g2 L + C + g3 xi L with L = ln(1/xi)."""

from collections.abc import Sequence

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


def near_field_terms(singular: Sequence[Expr], offset: Expr) -> list[Expr]:
    g1, g2, g3 = singular
    log = sympy.log(1 / xi)
    return [g1 / xi, g2 * log, offset, g3 * xi * log]
