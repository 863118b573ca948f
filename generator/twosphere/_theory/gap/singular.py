"""The singular terms as formulae in lambda: g1/xi, and the coefficients of xi^j L."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from math import comb, gcd, lcm
from typing import Any, NamedTuple

from twosphere._catalog import SCALARS, PairScalar
from twosphere._theory.gap import dissipation


class Formula(NamedTuple):
    """factor * lam^lam_power * polynomial(lam) / (1 + lam)^sum_power."""

    factor: Fraction
    lam_power: int
    polynomial: tuple[int, ...]
    sum_power: int

    def at(self, ratio: Any) -> Any:
        """The value in the arithmetic of `ratio`: exact, multiprecision or symbolic."""
        series = sum(c * ratio**i for i, c in enumerate(self.polynomial))
        top = ratio**self.lam_power * series * self.factor.numerator
        return top / (self.factor.denominator * (1 + ratio) ** self.sum_power)

    def negated(self) -> "Formula":
        return self._replace(factor=-self.factor)


class Singular(NamedTuple):
    g1: Formula
    g2: Formula
    g3: Formula


def _in_lambda(term: dissipation.Term, power: int) -> Formula:
    """From the coefficient of h^power to that of xi^power: h = xi / (2 x (1 - x))."""
    if not term.in_x:
        return Formula(Fraction(0), 0, (1,), 0)
    degree = len(term.in_x) - 1
    top = [
        sum(c * comb(degree - n, i - n) for n, c in enumerate(term.in_x[: i + 1]))
        for i in range(degree + 1)
    ]
    present = [i for i, c in enumerate(top) if c]
    kept = top[present[0] : present[-1] + 1]
    content = Fraction(
        gcd(*(c.numerator for c in kept)), lcm(*(c.denominator for c in kept))
    )
    # As in the papers, the polynomial is positive for equal spheres.
    content *= 1 if (sum(kept) or kept[0]) > 0 else -1
    return Formula(
        content / Fraction(2) ** power,
        term.lam_power + present[0] - power,
        tuple(int(c / content) for c in kept),
        degree - 2 * power,
    )


@cache
def _logarithms(scalar: PairScalar, power: int) -> list[dissipation.Term]:
    return dissipation.logarithms(scalar, power)


def logarithms(scalar: PairScalar, power: int) -> list[Formula]:
    """The coefficients of xi^j L, for j <= power."""
    return [_in_lambda(term, j) for j, term in enumerate(_logarithms(scalar, power))]


@cache
def singular_terms(scalar: PairScalar) -> Singular:
    return Singular(_in_lambda(dissipation.pole(scalar), -1), *logarithms(scalar, 1))


@cache
def singular_table() -> Mapping[str, Singular]:
    """Of the 22 scalars."""
    return {scalar.name: singular_terms(scalar) for scalar in SCALARS}


def wall_terms(scalar: PairScalar, power: int) -> list[Fraction]:
    """The limit of a "11" scalar as lambda grows at a fixed gap h, in radii.

    The coefficient of 1/h, then those of h^j ln(1/h) for j <= power.
    """
    terms = [dissipation.pole(scalar), *_logarithms(scalar, power)]
    return [sum(term.in_x, Fraction(0)) for term in terms]
