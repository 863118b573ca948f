"""The pole and the logarithms of each scalar, from the dissipation in the gap.

A resistance is the integral of grad u : grad u' over the fluid, but for terms that are
regular at contact. Where the integrand has c h^j / rho, it gives c h^j ln(1/h) / 2.
"""

from fractions import Fraction
from functools import cache
from typing import NamedTuple

from twosphere._catalog import PairScalar, Problem
from twosphere._theory.gap.flow import (
    ONE,
    Gap,
    Polynomial,
    Velocity,
    e,
    r,
    solve,
    surface_velocities,
    theta,
    x,
)

_T, _R, _S = "translation", "rotation", "strain"
# The motions of the two flows, and the dissipation of one unit of the scalar.
_READINGS: dict[str, tuple[str, str, int | Fraction]] = {
    "XA": (_T, _T, 6),
    "YA": (_T, _T, 6),
    "YB": (_R, _T, 4),
    "XC": (_R, _R, 8),
    "YC": (_R, _R, 8),
    "XG": (_S, _T, -4),
    "YG": (_S, _T, -8),
    "YH": (_S, _R, 16),
    "XM": (_S, _S, 10),
    "YM": (_S, _S, Fraction(40, 3)),
    "ZM": (_S, _S, Fraction(40, 3)),
    "XP": ("swelling", _T, -4),
    "XQ": ("swelling", _S, 8),
}

_flow = cache(solve)


class Term(NamedTuple):
    """lambda^lam_power times a polynomial in x, whose coefficients ascend."""

    lam_power: int
    in_x: tuple[Fraction, ...]


def _flows(scalar: PairScalar) -> tuple[tuple[Problem, int], tuple[Problem, int]]:
    first, second, _ = _READINGS[scalar.family.name]
    m = scalar.family.problem.m
    return (Problem(m, first), 1), (Problem(m, second), 2 if scalar.is_12 else 1)


def _scaled(scalar: PairScalar, dissipation: Polynomial) -> Term:
    """From reduced radii and rates 1/radius to the scaling by a1 = 1/x."""
    _, second, weight = _READINGS[scalar.family.name]
    found = {
        powers[-1]: Fraction(int(c.p), int(c.q))
        for powers, c in (x * dissipation).terms()
    }
    in_x = (
        found.get(n, Fraction(0)) / weight for n in range(max(found, default=-1) + 1)
    )
    return Term(int(scalar.is_12 and second != _T), tuple(in_x))


def _gradients(gap: Gap, a: int, k: int, f: Polynomial, g: Polynomial) -> Polynomial:
    """grad f . grad g, for fields of order k that carry rho^a."""
    along = gap.times(r * theta(a, f), theta(a, g)) + gap.times(k * k * r * f, g)
    return gap.times(f.derivative("Z"), g.derivative("Z")) + along


def _dissipation(gap: Gap, m: int, u: Velocity, v: Velocity) -> Polynomial:
    plus = _gradients(gap, m - 1, m + 1, u.plus, v.plus)
    minus = _gradients(gap, m - 1, m - 1, u.minus, v.minus)
    density = (plus + minus) / 2 + gap.times(r, _gradients(gap, m, m, u.w, v.w))
    return gap.across(density) / (2 if m else 1)


def logarithms(scalar: PairScalar, power: int) -> list[Term]:
    """The coefficients of h^j ln(1/h) for j <= power, with h in reduced radii."""
    m = scalar.family.problem.m
    (gap, u), (_, v) = (_flow(*flow, power) for flow in _flows(scalar))
    total = _dissipation(gap, m, u, v)
    terms = []
    for j in range(power + 1):
        in_r = j - m + 1
        picked = total // (r**in_r * e**j) % r % e if in_r >= 0 else 0 * ONE
        terms.append(_scaled(scalar, picked))
    return terms


def pole(scalar: PairScalar) -> Term:
    """The coefficient of 1/h: Reynolds' law, on the speeds at which the gap opens."""
    gap, product = Gap(0, 0), 6 * ONE
    for problem, mover in _flows(scalar):
        top, bottom = surface_velocities(gap, problem, mover)
        product *= 0 if problem.m else top.w - bottom.w
    return _scaled(scalar, product)
