"""The table of the lubrication unit. `lubrication/kernels.py` explains its form."""

from functools import cache, partial
from itertools import pairwise, product
from pathlib import Path

import gmpy2
import numpy as np
from gmpy2 import mpfr
from numpy.polynomial.polynomial import polyval2d

from twosphere._catalog import LUBRICATION_NAMES
from twosphere._compiler.algebra.relative import (
    COUPLING,
    mode_units,
    relative_resistance,
)
from twosphere._compiler.fitting import contact
from twosphere._compiler.fitting.interpolation import (
    Grid,
    chebyshev_coefficients,
    chebyshev_nodes,
    in_powers,
    rounded,
    table,
    unseen_coordinates,
    without_noise,
    working_precision,
)
from twosphere._compiler.fitting.store import DATA, Point, SampleSet, decimal
from twosphere._compiler.form.kernel import Numbers
from twosphere._compiler.form.tensor import Label, stack
from twosphere._compiler.units.lubrication import kernels as lubrication
from twosphere._compiler.units.lubrication.beyond import ROTNE_PRAGER, pair_far_field
from twosphere._compiler.units.lubrication.kernels import EDGES, SPANS

RATIO_TERMS = 12

_PATCHES = (len(EDGES) - 1) * SPANS.number
_GAP_NODES, _RATIO_NODES = SPANS.terms + 1, RATIO_TERMS + 1
_DIGITS = 13
# The scalars of a large sphere cancel in proportion to the ratio.
_SOLVER_DIGITS = _DIGITS + 8
_UNSEEN_INSIDE = 4
_SMALLEST_KEPT, _DECIMALS = 2e-10, 10


def true_scalars(
    h: mpfr, lam: mpfr, folder: Path = DATA, beyond: Label = ROTNE_PRAGER
) -> Grid:
    """The five scalars from the exact solution, at the gap h in reduced radii."""
    x, k = lam / (1 + lam), Numbers(pi=gmpy2.const_pi())
    xi, distance = 2 * h * x / (1 + lam), 1 + lam + h * x
    exact = contact.true_mobility(xi, lam, _SOLVER_DIGITS, folder)
    far_field = pair_far_field(k, beyond, 1 / distance, lam)
    arms = stack([1 - x, x]) * distance
    whole, far = (
        k.call(relative_resistance, mobility, arms) for mobility in (exact, far_field)
    )
    return table(list((whole - far) / mode_units(k.pi, x)))


def _smooth_part(point: Point, _digits: int, folder: Path) -> Grid:
    with working_precision():
        h, lam = map(gmpy2.mpfr, point)
        values = true_scalars(h, lam, folder)
        values[COUPLING] *= (lam + 1) / (lam - 1)
        poles, logarithms = lubrication.singular_at(lam / (1 + lam) ** 2, gmpy2.mpq)
        return table(values - list(poles / h - logarithms * gmpy2.log(h)))


def _points(coordinates: list[tuple[mpfr, mpfr]]) -> list[Point]:
    points = []
    pieces = pairwise(map(gmpy2.mpq, EDGES))
    for (low, high), span, (across, t) in product(
        pieces, range(SPANS.number), coordinates
    ):
        xy = low + (high - low) * (across + 1) / 2
        skew = gmpy2.sqrt(1 - 4 * xy)
        place = SPANS.gap(span, t), (1 + skew) / (1 - skew)
        points.append(Point(*(decimal(x, _DIGITS + 4) for x in place)))
    return points


@cache
def _node_points() -> list[Point]:
    with working_precision():
        nodes = chebyshev_nodes(_RATIO_NODES), chebyshev_nodes(_GAP_NODES)
        return _points(list(product(*nodes)))


@cache
def _unseen_points() -> list[Point]:
    with working_precision():
        return _points(unseen_coordinates(_UNSEEN_INSIDE))


def sample_sets(folder: Path = DATA) -> tuple[SampleSet, SampleSet]:
    """The nodes and the unseen points. Near contact they use the ladders in `folder`."""
    where = f"the smooth part on {SPANS}, cut at x y = {' '.join(map(str, EDGES))}"
    nodes = f"{where}, at {_RATIO_NODES} x {_GAP_NODES} Chebyshev nodes"
    unseen = f"{where}, at the corners and {_UNSEEN_INSIDE} points inside"
    how = partial(_smooth_part, folder=folder), ("gap", "lambda", *LUBRICATION_NAMES)
    return (
        SampleSet("lubrication", nodes, _DIGITS, _node_points, *how),
        SampleSet("lubrication_unseen", unseen, _DIGITS, _unseen_points, *how),
    )


@cache
def polynomials() -> list[list[list[list[float]]]]:
    """[piece and span][power across the piece][power along the span][scalar]."""
    with working_precision():
        values = sample_sets()[0].load().reshape(_PATCHES, _RATIO_NODES, _GAP_NODES, -1)
        series = chebyshev_coefficients(chebyshev_coefficients(values, 1), 2)
        kept = without_noise(series[:, :RATIO_TERMS, : SPANS.terms], _SMALLEST_KEPT)
        return [rounded(x, _DECIMALS) for x in in_powers(in_powers(kept, 1), 2)]


def largest_error() -> float:
    """Of the rounded table, at the unseen points."""
    with working_precision():
        truths = sample_sets()[1].load().reshape(_PATCHES, -1, len(LUBRICATION_NAMES))
        across, t = table(unseen_coordinates(_UNSEEN_INSIDE)).T
        fitted = [polyval2d(across, t, table(span)).T for span in polynomials()]
        return float(np.max(abs(table(fitted) - truths)))
