"""The four harmonic fields of u = W + x p / 2, as coefficients on a sphere.

Every column starts at n = -1, so that a neighbour in n is a shifted slice.
Entries below a field's own azimuthal order are never used with a non-zero weight.
"""

from math import prod
from typing import NamedTuple

import gmpy2
import numpy as np
from gmpy2 import mpfr

from twosphere._catalog import Problem
from twosphere._theory.solver.geometry import Column, Degrees, Sphere


class Fields(NamedTuple):
    """p, Z = W_z, A = W_x + i W_y and B = W_x - i W_y: orders m, m, m + 1, m - 1."""

    p: Column
    Z: Column
    A: Column
    B: Column


def _neighbours(column: Column) -> tuple[Column, Column]:
    return np.append([0], column[:-1]), np.append(column[1:], [0])


def at_rest(g: Column, m: int, sphere: Sphere, n: Degrees) -> Fields:
    """The fields that leave a sphere at rest. Their last entry is not valid."""
    two = gmpy2.mpfr(2)
    below, above = _neighbours(g)
    q = n(2, 1) * g
    down, up = n(1, -m) * below, n(1, m + 1) * above
    return Fields(
        p=(q * sphere.cosh - down - up) * two,
        Z=q * (-sphere.side * sphere.sinh),
        A=above - below,
        B=n(1, 1 - m) * down - n(1, m) * up,
    )


def continuity(emitted: Fields, m: int, sphere: Sphere, n: Degrees) -> Column:
    """The divergence of what a sphere emits, given as coefficients on that sphere."""
    p, z, a, b = emitted
    down, up = n(1, -m), n(1, m + 1)
    two, five = gmpy2.mpfr(2), gmpy2.mpfr(5)
    z = z * (two * sphere.side)
    if m == 0:
        a, b = a * two, np.zeros_like(b)
    down_a = down * a
    to_same = n(2, 1) * z + p * five + (b - up * down_a) * two
    to_next = n(1, 1 - m) * (down_a - z - p) - b
    to_previous = n(1, m) * (up * a - z + p) - b
    from_below, from_above = _neighbours(to_next)[0], _neighbours(to_previous)[1]
    total: Column = to_same + from_below * sphere.exp + from_above * (1 / sphere.exp)
    return total


def _lone_motion(problem: Problem, a: mpfr) -> tuple[tuple[mpfr, ...], ...]:
    """Uz, U+, U- and the pressure on a lone sphere of radius a.

    Each is w^k, with w = rho exp(i phi) and k the order of its field, times the
    polynomial in zeta = z - z1 whose ascending coefficients are listed.
    """
    table: dict[tuple[int, str], tuple[tuple[mpfr, ...], ...]] = {
        (0, "translation"): ((1,), (), (), (0, 3 / (2 * a**2))),
        (0, "strain"): (
            (0, 1 / a),
            (-1 / (2 * a),),
            (),
            (-5 / (2 * a), 0, 15 / (2 * a**3)),
        ),
        (1, "translation"): ((), (), (2,), (3 / (2 * a**2),)),
        (1, "rotation"): ((-1 / a,), (), (0, 2 / a), ()),
        (1, "strain"): ((1 / a,), (), (0, 2 / a), (0, 10 / a**3)),
        (2, "strain"): ((), (), (2 / a,), (5 / a**3,)),
    }
    return table[problem]


def _times_linear(polynomial: tuple[mpfr, ...], root: mpfr) -> tuple[mpfr, ...]:
    """polynomial(t) * (t - root)."""
    return tuple(a - root * b for a, b in zip((0, *polynomial), (*polynomial, 0)))


def _expand(
    k: int, in_zeta: tuple[mpfr, ...], centre: mpfr, falling: Column, n: Degrees
) -> Column:
    """The surface coefficients of w^k times a cubic in zeta."""
    if not any(in_zeta):
        return np.zeros_like(falling)
    in_z: tuple[mpfr, ...] = ()
    for coefficient in reversed(in_zeta):
        constant, *rest = _times_linear(in_z, centre)
        in_z = (constant + coefficient, *rest)
    # z^i has the coefficients D_i(N) / (k + 1/2)_i; these are D_i, ascending in N.
    d = ((1,), (0, 1), (0, centre, 1), (0, 3 * centre**2 - 1, 3 * centre, 1))
    weight = gmpy2.sqrt(2) * 2**k / prod(range(1, 2 * k, 2))
    in_odd = [gmpy2.mpfr(0)] * len(in_z)  # ascending in 2N = 2n + 1
    for i, coefficient in enumerate(in_z):
        for power, entry in enumerate(d[i]):
            in_odd[power] += weight * coefficient * entry / 2**power
        weight /= k + i + 0.5
    total = in_odd.pop()
    for coefficient in reversed(in_odd):
        total = n(2, 1) * total + coefficient
    column: Column = falling * total
    column[: k + 1] = 0
    return column


def lone_sphere(
    problem: Problem, sphere: Sphere, falling: Column, n: Degrees
) -> Fields:
    """The fields of sphere 1 moving alone. `falling` is exp(-(n + 1/2) eta1)."""
    m, centre = problem.m, sphere.cosh / sphere.sinh
    u_z, u_plus, u_minus, pressure = _lone_motion(problem, 1 / sphere.sinh)
    z_pressure = _times_linear(pressure, -centre) if pressure else ()
    g = _expand(m, z_pressure, centre, falling, n)
    g = g / (n(2, 1) * (2 * sphere.sinh))
    p, z, a, b = at_rest(g, m, sphere, n)
    return Fields(
        p,
        z + _expand(m, u_z, centre, falling, n),
        a + _expand(m + 1, u_plus, centre, falling, n),
        b + _expand(m - 1, u_minus, centre, falling, n),
    )
