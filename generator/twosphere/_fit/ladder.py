"""The expansion at contact, fitted to the solver on a ladder of gaps.

The small parameter is z = xi / (x (1 - x)), with x = lambda / (1 + lambda). It
tends to delta^2, so one ladder suits every size ratio. The fit does not know the
published g's, which lets it check them.
"""

from functools import cache
from typing import Any, NamedTuple

import gmpy2

from twosphere._catalog import SCALARS
from twosphere._fit.interpolation import Table, inverse, table, working_precision

RUNGS = 24
DIGITS = 38
TOP, STEP = "0.04", "0.86"  # delta falls from 0.2 to 0.035

# Y and Z scalars also have the powers sqrt(radicand) + j, and their multiples.
_RADICAND = {"X": None, "Y": 10, "Z": 13}

# Rows of an expansion: the coefficients of 1/z, ln(1/z), 1 and z ln(1/z).
POLE, LOG, CONSTANT, Z_LOG = range(4)


def rungs() -> list[Any]:
    return [gmpy2.mpfr(TOP) * gmpy2.mpfr(STEP) ** j for j in range(RUNGS)]


def gap_unit(lam: Any) -> Any:
    """xi / z."""
    return lam / (1 + lam) ** 2


def reaches(xi: Any, lam: Any) -> bool:
    """Whether the expansion holds at this gap, which it does below the top rung."""
    return bool(xi / gap_unit(lam) < gmpy2.mpfr(TOP))


class _Power(NamedTuple):
    exponent: Any
    without_log: bool


@cache
def _powers(letter: str) -> list[_Power]:
    powers = [_Power(-1, True)]
    for j in range(RUNGS):
        powers += [_Power(j, False), _Power(j, True)]
        if radicand := _RADICAND[letter]:
            powers += [_Power(k * gmpy2.sqrt(radicand) + j, True) for k in (1, 2, 3)]
    return sorted(powers)[:RUNGS]


def _basis(letter: str, z: Any) -> list[Any]:
    log = -gmpy2.log(z)
    return [z**p.exponent * (1 if p.without_log else log) for p in _powers(letter)]


@cache
def _weights(letter: str) -> Table:
    return inverse([_basis(letter, z) for z in rungs()])


def expansion(values: Table) -> Table:
    """From values[rung, scalar] to coefficients[term, scalar]."""
    columns = [_weights(s.name[0]) @ column for s, column in zip(SCALARS, values.T)]
    return table(columns).T


def evaluate(coefficients: Table, z: Any) -> Table:
    """The 22 scalars at z, which must not exceed the top rung."""
    bases = {letter: table(_basis(letter, z)) for letter in _RADICAND}
    return table([bases[s.name[0]] @ c for s, c in zip(SCALARS, coefficients.T)])


class NearField(NamedTuple):
    """The coefficients of g1/xi + g2 L + C + g3 xi L, each for all 22 scalars."""

    g1: Table
    g2: Table
    constant: Table
    g3: Table


def near_field(coefficients: Table, lam: Any) -> NearField:
    unit = gap_unit(lam)
    return NearField(
        coefficients[POLE] * unit,
        coefficients[LOG],
        coefficients[CONSTANT] + coefficients[LOG] * gmpy2.log(unit),
        coefficients[Z_LOG] / unit,
    )


def constants(coefficients: Table, lam: float | str) -> Table:
    """The limits C of all 22 scalars."""
    with working_precision():
        return near_field(coefficients, gmpy2.mpfr(lam)).constant
