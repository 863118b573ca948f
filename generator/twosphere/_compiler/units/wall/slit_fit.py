"""The wall unit's tables for stagnation flow and for two walls. `wall/slit.py` explains the second."""

from collections.abc import Iterator
from functools import cache, partial
from itertools import product

import gmpy2
import numpy as np
from gmpy2 import mpfr
from numpy.polynomial.polynomial import polyval2d

from twosphere._catalog import SLIT_NAMES
from twosphere._compiler.fitting.interpolation import (
    Grid,
    chebyshev_coefficients,
    chebyshev_nodes,
    in_powers,
    rounded,
    table,
    unseen_coordinates,
    working_precision,
)
from twosphere._compiler.fitting.store import Point, SampleSet, decimal
from twosphere._compiler.units.wall.slit import (
    BY_COORDINATE,
    DEGREE,
    PIECES,
    QUANTUM,
    SCALE,
)
from twosphere._inputs import NARROWEST_SLIT
from twosphere._theory.solver import walls

_NODES, _UNSEEN_INSIDE, _DIGITS = DEGREE + 2, 2, 8
_COLUMNS = "gap1", "gap2", *SLIT_NAMES, "slope"
_STAGNATION_TERMS, _STAGNATION_DEGREE = 20, 80
# Of the central difference that gives a slope, over the smaller gap.
_STEP = 1e-3


def degree_for(gap1: float, gap2: float) -> int:
    """Enough harmonics for the rest to be within 3e-7."""
    least = 40 if min(gap1, gap2) < 1 else 20
    return max(least, round(34 / (gap1 + gap2) ** 0.5))


def solved_rest(point: Point, _digits: int = _DIGITS) -> list[mpfr]:
    gap1, gap2 = map(float, point)
    degree, step = degree_for(gap1, gap2), _STEP * min(gap1, gap2)
    ahead, behind = (
        walls.normal_rest(gap1 + x, gap2 - x, degree) for x in (step, -step)
    )
    slope = (ahead - behind) / (2 * step) * gap1 / (1 + gap1)
    return list(map(mpfr, [*walls.slit_rest(gap1, gap2, degree).tolist(), slope]))


def _places(unseen: bool) -> Iterator[tuple[mpfr, mpfr]]:
    """The table's two coordinates, patch by patch."""
    nodes = list(product(chebyshev_nodes(_NODES), repeat=2))
    for piece in product(*map(range, PIECES)):
        for place in unseen_coordinates(_UNSEEN_INSIDE) if unseen else nodes:
            first, second = (
                (n + (t + 1) / 2) / count for n, t, count in zip(piece, place, PIECES)
            )
            yield first, second


def _closeness(first: mpfr, second: mpfr) -> mpfr:
    return second * (1 - max(first, 1 / mpfr(PIECES[0])))


@cache
def _points(unseen: bool) -> list[Point]:
    def gap_sum(root: mpfr) -> mpfr:
        return gmpy2.mpq(SCALE) * root**2 / (1 - root**2)

    with working_precision():
        found = (
            (gap_sum(x) / 2, gap_sum(1 - _closeness(x, y))) for x, y in _places(unseen)
        )
        return [Point(decimal(gap, 12), decimal(both - gap, 12)) for gap, both in found]


def _scales(unseen: bool) -> Grid:
    columns = range(len(_COLUMNS) - 2)
    return table(
        [
            [y if n in BY_COORDINATE else _closeness(x, y) for n in columns]
            for x, y in _places(unseen)
        ]
    )


@cache
def _stagnation_points() -> list[Point]:
    with working_precision():
        gaps = (2 / (t + 1) - 1 for t in chebyshev_nodes(_STAGNATION_TERMS + 4))
        return [Point(decimal(gap, 16), "inf") for gap in gaps]


def solved_stagnation(point: Point, _digits: int = 0) -> list[mpfr]:
    return [mpfr(walls.stagnation(float(point.xi), _STAGNATION_DEGREE))]


_WHERE = f"{PIECES} pieces from gap1 + gap2 = {NARROWEST_SLIT} on"
NODES, UNSEEN = (
    SampleSet(
        name,
        f"{_WHERE}, {where}",
        _DIGITS,
        partial(_points, unseen),
        solved_rest,
        _COLUMNS,
        False,
    )
    for name, where, unseen in (
        ("slit", f"at {_NODES} x {_NODES} nodes", False),
        ("slit_unseen", f"at their corners and {_UNSEEN_INSIDE} points inside", True),
    )
)
STAGNATION = SampleSet(
    "stagnation",
    f"Chebyshev nodes in a/|r|, at degree {_STAGNATION_DEGREE}",
    11,
    _stagnation_points,
    solved_stagnation,
    ("gap", "lambda", "stagnation"),
    False,
)


@cache
def polynomials() -> list[list[list[list[int]]]]:
    """[patch][power along the first coordinate][power along the second][column], in quanta."""
    with working_precision():
        values = (NODES.load() / _scales(False)).reshape(
            -1, _NODES, _NODES, len(_COLUMNS) - 2
        )
        series = chebyshev_coefficients(chebyshev_coefficients(values, 1), 2)
        series[:, np.add.outer(range(_NODES), range(_NODES)) > DEGREE] = mpfr(0)
        powers = in_powers(in_powers(series, 1), 2)[:, : DEGREE + 1, : DEGREE + 1]
        quanta = rounded(powers / gmpy2.mpq(QUANTUM), 0)
    found: list[list[list[list[int]]]] = np.array(quanta, int).tolist()
    return found


def largest_error() -> float:
    """Of the nine rests at the unseen points, without dividing by the size of a scalar."""
    with working_precision():
        x, y = table(unseen_coordinates(_UNSEEN_INSIDE)).T
        fitted = np.concatenate(
            [polyval2d(x, y, table(patch)).T for patch in polynomials()]
        )
        misses = fitted * _scales(True) * gmpy2.mpq(QUANTUM) - UNSEEN.load()
        return float(abs(misses[:, :-1]).max())


@cache
def stagnation_polynomial() -> list[float]:
    """Its ascending coefficients."""
    with working_precision():
        series = chebyshev_coefficients(STAGNATION.load()[:, 0])[:_STAGNATION_TERMS]
        found: list[float] = rounded(in_powers(series), 11)
    return found
