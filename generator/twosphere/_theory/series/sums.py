"""Sums over the f_k: the far-field series, and the paper's near-field constants."""

from fractions import Fraction

import sympy
from sympy import QQ, Expr

from twosphere._catalog import Family, Scalar
from twosphere._theory.gap.singular import singular_table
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


def far_field_sum(scalar: Scalar, order: int, ratio: Expr, s: Expr) -> Expr:
    """The sum of sign f_k / ((1 + ratio) s)^k, for a rational or symbolic ratio."""
    every_f = polynomials(scalar.family, order)[scalar.parity :: 2]
    base = sympy.Poly((1 + ratio) * s, lam, domain=QQ)
    top = base * 0
    for f in map(f_polynomial, every_f):
        top = top * base**2 + (f if ratio == lam else f.eval(ratio))
    last_k = scalar.parity + 2 * len(every_f) - 2
    return scalar.sign * top.as_expr() / (s**last_k * (1 + ratio) ** last_k)


def partial_constant(scalar: Scalar, order: int, ratio: Expr) -> Expr:
    """C with its sum cut at k = order. XC has closed forms instead."""
    if scalar.family.name == "XC":
        x = ratio / (1 + ratio)
        offset = 1 if scalar.is_12 else x
        return scalar.sign * x**3 * sympy.zeta(3, offset)

    # t_k = a_k - g1 - 2 g2/k + 4 g3/(k (k + 2)), gathered by coefficient.
    ks = [sympy.Integer(k) for k in range(2 - scalar.parity, order + 1, 2)]
    quarter = sympy.Rational(1, 4)
    heads = (quarter, 2 * sympy.log(2), -2) if scalar.parity else (-quarter, 0, -1)
    tails = (-len(ks), -sum(2 / k for k in ks), sum(4 / (k * (k + 2)) for k in ks))
    singular = singular_table()[scalar.name]
    corrections = (
        g.at(ratio) * (head + tail) for g, head, tail in zip(singular, heads, tails)
    )
    return far_field_sum(scalar, order, ratio, sympy.Integer(2)) + sum(corrections)
