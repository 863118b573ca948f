"""The expansion at contact for every size ratio, from ladders at a few of them."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path

import gmpy2
import numpy as np
from gmpy2 import mpfr

from twosphere._catalog import PRESSURE_NAMES, SCALARS, PairScalar, find_scalar
from twosphere._compiler.algebra.blocks import pair_blocks
from twosphere._compiler.algebra.inverse import partial_inverse
from twosphere._compiler.fitting import ladder
from twosphere._compiler.fitting.interpolation import (
    Grid,
    chebyshev_coefficients,
    chebyshev_nodes,
    chebyshev_values,
    fraction,
    table,
    working_precision,
)
from twosphere._compiler.fitting.store import (
    DATA,
    Point,
    SampleSet,
    decimal,
    solver_values,
)
from twosphere._compiler.form.kernel import Numbers
from twosphere._compiler.form.tensor import Blocks, stack
from twosphere._inputs import TOP_EXPANSION_ORDER
from twosphere._theory.gap.singular import logarithms, singular_terms
from twosphere._theory.solver.solve import solve, solve_pressure

NODES = 40
# No fit uses these ladders; they measure its error.
UNSEEN_RATIOS = ("1e-6", "0.001", "0.01", "0.1", "0.37", "1", "10", "100", "1e6")

_POINT_DIGITS = ladder.DIGITS + 4
_RUNGS = f"xi = {ladder.TOP} * {ladder.STEP}^j x (1 - x) for j < {ladder.RUNGS}"


def floors(lam: mpfr, scalars: Sequence[PairScalar] = SCALARS) -> Grid:
    return table([scalar.floor.at(lam) for scalar in scalars])


def node_ratios() -> list[mpfr]:
    return [(1 + t) / (1 - t) for t in chebyshev_nodes(NODES)]


def _ladder_points(lam: mpfr) -> list[Point]:
    gaps = (z * ladder.gap_unit(lam) for z in ladder.rungs())
    return [Point(*(decimal(x, _POINT_DIGITS) for x in (xi, lam))) for xi in gaps]


@cache
def _node_points() -> list[Point]:
    with working_precision():
        return [point for lam in node_ratios() for point in _ladder_points(lam)]


@cache
def _unseen_points() -> list[Point]:
    with working_precision():
        return [p for lam in UNSEEN_RATIOS for p in _ladder_points(gmpy2.mpfr(lam))]


LADDERS = SampleSet(
    "ladders",
    f"x = lambda/(1 + lambda) at {NODES} Chebyshev nodes; {_RUNGS}",
    ladder.DIGITS,
    _node_points,
)
UNSEEN_LADDERS = SampleSet(
    "ladders_unseen",
    f"lambda = {' '.join(UNSEEN_RATIOS)}; {_RUNGS}",
    ladder.DIGITS,
    _unseen_points,
)


def _pressure_values(point: Point, digits: int) -> list[mpfr]:
    return solve_pressure(Fraction(point.xi), Fraction(point.lam), digits)


PRESSURE_LADDERS = replace(
    LADDERS,
    name="ladders_pressure",
    compute=_pressure_values,
    columns=("xi", "lambda", *PRESSURE_NAMES),
)


def scalars_in(samples: SampleSet) -> list[PairScalar]:
    return list(map(find_scalar, samples.columns[2:]))


def ladders(samples: SampleSet, folder: Path = DATA) -> Grid:
    """values[ratio, rung, scalar]."""
    return samples.load(folder).reshape(-1, ladder.RUNGS, len(scalars_in(samples)))


def _expansions(samples: SampleSet, folder: Path) -> list[Grid]:
    return [ladder.expansion(x, scalars_in(samples)) for x in ladders(samples, folder)]


@cache
def unseen_expansions() -> dict[str, Grid]:
    with working_precision():
        return dict(zip(UNSEEN_RATIOS, _expansions(UNSEEN_LADDERS, DATA)))


def fresh_expansion(lam: float) -> Grid:
    """The expansion at one ratio, straight from the solver. It takes seconds."""
    with working_precision():
        points = _ladder_points(gmpy2.mpfr(lam))
        return ladder.expansion(
            table([solver_values(p, ladder.DIGITS) for p in points])
        )


@cache
def chebyshev_expansion(folder: Path = DATA, samples: SampleSet = LADDERS) -> Grid:
    """[degree in 2x - 1, term, scalar] of the expansion divided by the floors."""
    with working_precision():
        at_nodes = zip(_expansions(samples, folder), node_ratios())
        return chebyshev_coefficients(
            table([c / floors(lam, scalars_in(samples)) for c, lam in at_nodes])
        )


def values_from(
    expansion: Grid, xi: mpfr, lam: mpfr, scalars: Sequence[PairScalar] = SCALARS
) -> Grid:
    """The scalars below the ladder's top rung, from the expansion at this ratio."""
    # An error in the fitted g1 and g2 would grow without bound towards contact.
    unit, singular = ladder.gap_unit(lam), list(map(singular_terms, scalars))
    coefficients = expansion.copy()
    coefficients[ladder.POLE] = [g.g1.at(lam) / unit for g in singular]
    coefficients[ladder.LOG] = [g.g2.at(lam) for g in singular]
    return ladder.evaluate(coefficients, xi / unit, scalars)


def plain_terms(
    rungs: Grid, lam: mpfr, scalars: Sequence[PairScalar] = SCALARS
) -> Grid:
    """[j, scalar]: the coefficient of z^j for j <= TOP_EXPANSION_ORDER, from one ladder.

    The exact logarithms are taken out first, which leaves the rungs to determine further terms.
    """
    unit, powers = ladder.gap_unit(lam), range(TOP_EXPANSION_ORDER + 1)
    exact = table(
        [[x.at(lam) for x in logarithms(s, TOP_EXPANSION_ORDER)] for s in scalars]
    ).T
    logs = table(
        [[-((z * unit) ** j) * gmpy2.log(z) for j in powers] for z in ladder.rungs()]
    )
    fitted = ladder.expansion(rungs - logs @ exact, scalars, len(powers))
    return fitted[1 : len(powers) + 1]


@cache
def plain_series(samples: SampleSet) -> Grid:
    """[degree in 2x - 1, j, scalar] of those terms divided by the floors."""
    scalars, at_nodes = scalars_in(samples), zip(ladders(samples), node_ratios())
    return chebyshev_coefficients(
        table([plain_terms(x, r, scalars) / floors(r, scalars) for x, r in at_nodes])
    )


def at_ratio(series: Grid, lam: mpfr, scalars: Sequence[PairScalar]) -> Grid:
    """The sum of a series in 2x - 1 whose last axis is over the scalars' floors."""
    polynomials = chebyshev_values((lam - 1) / (lam + 1), NODES)
    return table(np.tensordot(polynomials, series, 1) * floors(lam, scalars))


@lru_cache(maxsize=128)
def _interpolated_expansion(
    lam: mpfr, folder: Path, samples: SampleSet = LADDERS
) -> Grid:
    return at_ratio(chebyshev_expansion(folder, samples), lam, scalars_in(samples))


def true_pressure(xi: mpfr, lam: mpfr, digits: int) -> Grid:
    """The four pressure moments, as `true_values` gives the 22."""
    if ladder.reaches(xi, lam):
        expansion = _interpolated_expansion(lam, DATA, PRESSURE_LADDERS)
        return values_from(expansion, xi, lam, scalars_in(PRESSURE_LADDERS))
    return table(solve_pressure(fraction(xi), fraction(lam), digits))


def true_values(xi: mpfr, lam: mpfr, digits: int, folder: Path) -> Grid:
    """From the solver, or near contact from the ladders in `folder`."""
    if ladder.reaches(xi, lam):
        return values_from(_interpolated_expansion(lam, folder), xi, lam)
    return table(solve(fraction(xi), fraction(lam), digits))


def true_resistance(xi: mpfr, lam: mpfr, digits: int, folder: Path) -> Blocks:
    """The blocks of `true_values`, for a1 = viscosity = 1."""
    first, second = (stack(true_values(xi, x, digits, folder)) for x in (lam, 1 / lam))
    return Numbers(gmpy2.const_pi()).call(pair_blocks, first, second, 1, lam, 1)


def true_mobility(xi: mpfr, lam: mpfr, digits: int, folder: Path) -> Blocks:
    """Those blocks, partially inverted."""
    blocks = true_resistance(xi, lam, digits, folder)
    return Numbers(gmpy2.const_pi()).call(partial_inverse, blocks)
