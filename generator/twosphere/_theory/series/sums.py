"""Sums over the f_k: the far-field series, and the paper's near-field constants."""

from collections.abc import Sequence
from fractions import Fraction

import sympy
from sympy import QQ, Expr

from twosphere._catalog import Family, PairScalar
from twosphere._theory.gap.singular import singular_terms
from twosphere._theory.series.polynomials import polynomials

lam = sympy.Symbol("lam", positive=True)


def f_polynomial(coefficients: tuple[Fraction, ...]) -> Expr:
    descending = [QQ(c.numerator, c.denominator) for c in reversed(coefficients)]
    return sympy.Poly.from_list(descending, lam, domain=QQ)


def scaled_rows(family: Family, order: int) -> list[list[Fraction]]:
    """[k][q]: f_k / 2^k = lam^(odd_shift (k mod 2)) * sum_q row[q] lam^q."""
    return [
        [c / 2**k for c in f[-k - 1 :]]
        for k, f in enumerate(polynomials(family, order))
    ]


def far_field_sum(scalar: PairScalar, order: int, ratio: Expr, s: Expr) -> Expr:
    """The sum of sign f_k / ((1 + ratio) s)^k, for a rational or symbolic ratio."""
    every_f = polynomials(scalar.family, order)[scalar.parity :: 2]
    base = sympy.Poly((1 + ratio) * s, lam, domain=QQ)
    top = base * 0
    for f in map(f_polynomial, every_f):
        top = top * base**2 + (f if ratio == lam else f.eval(ratio))
    last_k = scalar.parity + 2 * len(every_f) - 2
    return scalar.sign * top.as_expr() / (s**last_k * (1 + ratio) ** last_k)


def constant_head(parity: int, gs: Sequence[Expr], a_0: Expr, log_2: Expr) -> Expr:
    """C is this, and the sum of `constant_term` over the k > 0 of its parity."""
    g1, g2, g3 = gs
    return g1 / 4 + 2 * g2 * log_2 - 2 * g3 if parity else -g1 / 4 - g3 + a_0


def constant_term(k: Expr, gs: Sequence[Expr], a_k: Expr) -> Expr:
    g1, g2, g3 = gs
    return a_k - g1 - 2 * g2 / k + 4 * g3 / (k * (k + 2))


def partial_constant(scalar: PairScalar, order: int, ratio: Expr) -> Expr:
    """C with its sum cut at k = order. XC has closed forms instead."""
    if scalar.family.name == "XC":
        x = ratio / (1 + ratio)
        offset = 1 if scalar.is_12 else x
        return scalar.sign * x**3 * sympy.zeta(3, offset)

    # The sum is linear in the g's and the a_k, and is gathered by coefficient.
    ks = [sympy.Integer(k) for k in range(2 - scalar.parity, order + 1, 2)]
    total = far_field_sum(scalar, order, ratio, sympy.Integer(2))
    for g, unit in zip(singular_terms(scalar), sympy.eye(3).tolist()):
        head = constant_head(scalar.parity, unit, 0, sympy.log(2))
        total += g.at(ratio) * (head + sum(constant_term(k, unit, 0) for k in ks))
    return total
