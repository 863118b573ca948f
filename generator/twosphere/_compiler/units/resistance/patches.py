"""Chebyshev patches that cover every gap and ratio, and the samples behind them.

With t_i = tanh(eta_i / 2), the bispherical geometry is rational in xi and in
x = lambda/(1 + lambda). If m and M are the smaller and larger of x and 1 - x,

    w = max(t_i)^2 = xi (xi + 4M) / ((xi + 4m) (xi + 4))        0 < w < 1
    angle = min(t_i) / (t_1 + t_2) = (xi + 4m) / (2 xi + 4)     0 < angle <= 1/2

With u = a1/r, v = a2/r, and scale = the floor with v in place of x,

    R = scale * (pole(u, v) / xi - logarithm(u, v) ln w + smooth)

where pole and logarithm are g1 and g2 over the floor, as homogeneous cubics. The
patches hold `smooth` in the angle and in w^(1/8). That root flattens the w ln w
left at contact so far that a polynomial follows it to w = 0.
"""

from functools import cache, partial
from itertools import pairwise, product
from pathlib import Path
from typing import NamedTuple

import gmpy2
from gmpy2 import mpfr

from twosphere._catalog import SCALARS
from twosphere._compiler.fitting import contact
from twosphere._compiler.fitting.interpolation import (
    Grid,
    chebyshev_nodes,
    table,
    unseen_coordinates,
    working_precision,
)
from twosphere._compiler.fitting.store import DATA, Point, SampleSet, decimal
from twosphere._compiler.units.resistance.kernels import EDGES, ROOT
from twosphere._theory.gap.singular import singular_table

RADIAL_NODES, ANGULAR_NODES = 18, 20

_DIGITS = 16
UNSEEN_INSIDE = 20


class Patch(NamedTuple):
    low: str
    high: str
    lambda_above_one: bool


PATCHES = tuple(
    Patch(low, high, side) for side in (False, True) for low, high in pairwise(EDGES)
)


def configuration(patch: Patch, radial: mpfr, angular: mpfr) -> tuple[mpfr, mpfr]:
    """(xi, lambda) at a patch's own coordinates, which run over (-1, 1)."""
    low, high = gmpy2.mpfr(patch.low), gmpy2.mpfr(patch.high)
    w = (low + (high - low) * (radial + 1) / 2) ** ROOT
    angle = (angular + 1) / 4
    t1_t2 = w * angle / (1 - angle)
    xi = 4 * t1_t2 / (1 - t1_t2)
    smaller = (angle * (2 * xi + 4) - xi) / 4
    lam = smaller / (1 - smaller)
    return xi, 1 / lam if patch.lambda_above_one else lam


def _smooth_part(point: Point, digits: int, folder: Path) -> Grid:
    with working_precision():
        xi, lam = gmpy2.mpfr(point.xi), gmpy2.mpfr(point.lam)
        values = contact.true_values(xi, lam, digits + 4, folder)
        smaller, larger = sorted((lam / (1 + lam), 1 / (1 + lam)))
        w = xi * (xi + 4 * larger) / ((xi + 4 * smaller) * (xi + 4))
        closeness = 2 / (2 + xi)  # u + v
        smooth = []
        for scalar, value, g in zip(SCALARS, values, singular_table().values()):
            singular = g.g1.at(lam) / xi - g.g2.at(lam) * gmpy2.log(w)
            rest = value / closeness**scalar.floor.x_power - singular * closeness**3
            smooth.append(rest / scalar.floor.at(lam))
        return table(smooth)


def _points(coordinates: list[tuple[mpfr, mpfr]]) -> list[Point]:
    return [
        Point(*(decimal(x, _DIGITS + 4) for x in configuration(patch, *place)))
        for patch in PATCHES
        for place in coordinates
    ]


@cache
def _node_points() -> list[Point]:
    with working_precision():
        nodes = chebyshev_nodes(RADIAL_NODES), chebyshev_nodes(ANGULAR_NODES)
        return _points(list(product(*nodes)))


@cache
def _unseen_points() -> list[Point]:
    with working_precision():
        return _points(unseen_coordinates(UNSEEN_INSIDE))


def sample_sets(folder: Path = DATA) -> tuple[SampleSet, SampleSet]:
    """The nodes and the unseen points. Near contact they use the ladders in `folder`."""
    where = f"the smooth part on patches with edges w^(1/{ROOT}) = {' '.join(EDGES)}"
    nodes = f"{where}, at {RADIAL_NODES} x {ANGULAR_NODES} Chebyshev nodes"
    unseen = f"{where}, at the corners and {UNSEEN_INSIDE} points inside"
    compute = partial(_smooth_part, folder=folder)
    return (
        SampleSet("patches", nodes, _DIGITS, _node_points, compute),
        SampleSet("patches_unseen", unseen, _DIGITS, _unseen_points, compute),
    )
