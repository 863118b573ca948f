"""Exact values at points that no fit has seen."""

import math
import random
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

import gmpy2
import numpy as np

from twosphere._compiler.fitting import contact, ladder
from twosphere._compiler.fitting.interpolation import Grid, table, working_precision
from twosphere._compiler.units.resistance import prepared
from twosphere._compiler.units.resistance.kernels import EDGES, FAR_GAP, ROOT
from twosphere._inputs import LAMBDA_MAX, LAMBDA_MIN
from twosphere._theory.solver.solve import solve
from twosphere._work import parallel_map

_DIGITS = 17
# In z = xi / (x (1 - x)). Random points go to the solver itself down to here.
_SOLVER_FROM = 1e-3
_WIDEST_GAP = 1e4


class Truth(NamedTuple):
    xi: float
    lam: float
    values: list[float]


class Sweep(NamedTuple):
    """Gaps at one ratio. Those near contact use the expansion, if there is one."""

    lam: float
    gaps: Sequence[float]
    expansion: Grid | None = None


def _solve_sweep(sweep: Sweep) -> list[Truth]:
    truths = []
    for xi in sweep.gaps:
        with working_precision():
            gap, lam = gmpy2.mpfr(xi), gmpy2.mpfr(sweep.lam)
            if sweep.expansion is not None and ladder.reaches(gap, lam):
                values = contact.values_from(sweep.expansion, gap, lam)
            else:
                values = table(solve(Fraction(xi), Fraction(sweep.lam), _DIGITS))
        truths.append(Truth(xi, sweep.lam, list(map(float, values))))
    return truths


def truths(sweeps: Sequence[Sweep]) -> list[Truth]:
    return [x for found in parallel_map(_solve_sweep, sweeps, "solver") for x in found]


def fresh_expansions(ratios: Sequence[float]) -> dict[float, Grid]:
    return dict(zip(ratios, parallel_map(contact.fresh_expansion, ratios, "ladders")))


def log_uniform(rng: random.Random, low: float, high: float) -> float:
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def random_ratio(rng: random.Random) -> float:
    """Half of them within a factor of 30 of one, where the scalars vary most."""
    return log_uniform(rng, *rng.choice(((LAMBDA_MIN, LAMBDA_MAX), (1 / 30, 30))))


def scattered(rng: random.Random, count: int) -> list[Sweep]:
    """Points for the solver, each at a ratio of its own."""
    ratios = (random_ratio(rng) for _ in range(count))
    return [
        Sweep(lam, [log_uniform(rng, _SOLVER_FROM * ladder.gap_unit(lam), _WIDEST_GAP)])
        for lam in ratios
    ]


def towards_contact(
    rng: random.Random, expansions: Iterable[tuple[float, Grid]], count: int
) -> list[Sweep]:
    """Gaps too small for the solver, down to 1e-280 and thinning out on the way."""
    return [
        Sweep(
            lam,
            [
                ladder.gap_unit(lam) * 10 ** -log_uniform(rng, 3, 280)
                for _ in range(count)
            ],
            expansion,
        )
        for lam, expansion in expansions
    ]


def _edge_gap(edge: str, lam: float) -> float:
    """The xi at which w^(1/ROOT) equals a patch's edge: the root of a quadratic."""
    w = float(edge) ** ROOT
    smaller, larger = sorted((4 * lam / (1 + lam), 4 / (1 + lam)))
    a, b, c = 1 - w, larger - w * (smaller + 4), 4 * w * smaller
    return 2 * c / (b + math.sqrt(b * b + 4 * a * c))


def seams(expansions: Iterable[tuple[float, Grid]]) -> list[Sweep]:
    """Both sides of every boundary between patches, and between a pair's spans."""
    ends = float(prepared.LEAST_GAP), FAR_GAP
    spans = np.geomspace(*ends, prepared.SPANS.pieces + 1).tolist()
    sweeps = []
    for lam, expansion in expansions:
        joints = spans + [_edge_gap(edge, lam) for edge in EDGES[1:-1]]
        gaps = [xi * side for xi in joints for side in (1 - 1e-12, 1 + 1e-12)]
        sweeps.append(Sweep(lam, gaps, expansion))
        if lam == 1:  # The patches for lambda > 1 begin at the next double.
            sweeps.append(Sweep(math.nextafter(1, 2), gaps, expansion))
    return sweeps
