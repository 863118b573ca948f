"""The expansion at contact, fitted to the solver on a ladder of gaps.

The small parameter is z = xi / (x (1 - x)), with x = lambda / (1 + lambda). It
tends to delta^2, so one ladder suits every size ratio. The fit does not know the
published g's, which lets it check them.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import gmpy2
from gmpy2 import mpfr

from twosphere._catalog import SCALARS, PairScalar
from twosphere._compiler.fitting.interpolation import (
    Grid,
    inverse,
    table,
    working_precision,
)

RUNGS = 24
DIGITS = 38
TOP, STEP = "0.04", "0.86"  # delta falls from 0.2 to 0.035

# Y and Z scalars also have the powers sqrt(radicand) + j, and their multiples.
_RADICAND = {"X": None, "Y": 10, "Z": 13}

# Rows of an expansion: the coefficients of 1/z, ln(1/z), 1 and z ln(1/z).
POLE, LOG, CONSTANT, Z_LOG = range(4)


def rungs() -> list[mpfr]:
    return [gmpy2.mpfr(TOP) * gmpy2.mpfr(STEP) ** j for j in range(RUNGS)]


def gap_unit(lam: mpfr) -> mpfr:
    """xi / z."""
    return lam / (1 + lam) ** 2


def reaches(xi: mpfr, lam: mpfr) -> bool:
    """Whether the expansion holds at this gap, which it does below the top rung."""
    return bool(xi / gap_unit(lam) < gmpy2.mpfr(TOP))


class _Power(NamedTuple):
    exponent: mpfr
    without_log: bool


@cache
def _powers(letter: str, known_logs: int) -> list[_Power]:
    powers = [_Power(-1, True)]
    for j in range(RUNGS):
        powers += [_Power(j, True)] + [_Power(j, False)] * (j >= known_logs)
        if radicand := _RADICAND[letter]:
            powers += [_Power(k * gmpy2.sqrt(radicand) + j, True) for k in (1, 2, 3)]
    return sorted(powers)[:RUNGS]


def _basis(letter: str, z: mpfr, known_logs: int = 0) -> list[mpfr]:
    log, powers = -gmpy2.log(z), _powers(letter, known_logs)
    return [z**p.exponent * (1 if p.without_log else log) for p in powers]


@cache
def _weights(letter: str, known_logs: int) -> Grid:
    return inverse([_basis(letter, z, known_logs) for z in rungs()])


def expansion(
    values: Grid, scalars: Sequence[PairScalar] = SCALARS, known_logs: int = 0
) -> Grid:
    """From values[rung, scalar] to coefficients[term, scalar].

    The terms z^j ln(1/z) with j < known_logs must have been taken out of the values.
    """
    weights = (_weights(scalar.name[0], known_logs) for scalar in scalars)
    return table([w @ column for w, column in zip(weights, values.T)]).T


def evaluate(
    coefficients: Grid, z: mpfr, scalars: Sequence[PairScalar] = SCALARS
) -> Grid:
    """The scalars at z, which must not exceed the top rung."""
    bases = {x: table(_basis(x, z)) for x in {scalar.name[0] for scalar in scalars}}
    return table([bases[s.name[0]] @ c for s, c in zip(scalars, coefficients.T)])


class NearField(NamedTuple):
    """The coefficients of g1/xi + g2 L + C + g3 xi L, each for all 22 scalars."""

    g1: Grid
    g2: Grid
    constant: Grid
    g3: Grid


def near_field(coefficients: Grid, lam: mpfr) -> NearField:
    unit = gap_unit(lam)
    return NearField(
        coefficients[POLE] * unit,
        coefficients[LOG],
        coefficients[CONSTANT] + coefficients[LOG] * gmpy2.log(unit),
        coefficients[Z_LOG] / unit,
    )


def constants(coefficients: Grid, lam: float | str) -> Grid:
    """The limits C of all 22 scalars."""
    with working_precision():
        return near_field(coefficients, gmpy2.mpfr(lam)).constant
