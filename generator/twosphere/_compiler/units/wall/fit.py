"""The table of the wall unit. `wall/kernels.py` explains its form."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache, partial
from itertools import product
from pathlib import Path

import gmpy2
import numpy as np
from gmpy2 import mpfr
from numpy.polynomial.polynomial import polyadd, polymul, polyval

from twosphere._catalog import FAMILY_NAMES, WALL_SCALARS
from twosphere._compiler.fitting import ladder
from twosphere._compiler.fitting.interpolation import (
    Grid,
    chebyshev_coefficients,
    chebyshev_nodes,
    fraction,
    in_powers,
    rounded,
    table,
    without_noise,
    working_precision,
)
from twosphere._compiler.fitting.store import DATA, Point, SampleSet, decimal
from twosphere._compiler.units.wall.kernels import FAR_GAP, SPANS, singular_rows
from twosphere._theory.solver.solve import exact_wall

# Far away, a scalar differs from the lone sphere's by this power of a/|r|.
_DECAY = dict(XA=1, YA=1, YB=4, XC=3, YC=3, XG=2, YG=2, YH=3, XM=3, YM=3, ZM=3)
_LONE = [int(name[1] in "ACM") for name in FAMILY_NAMES]

_NODES = SPANS.terms + 2
_DIGITS = 18
_UNSEEN = ("-0.9999", "-0.3", "0.55", "0.9999")
_SMALLEST_KEPT, _DECIMALS = 1e-15, 16
_COLUMNS = ("gap", "lambda", *FAMILY_NAMES)


def _point(gap: mpfr, digits: int) -> Point:
    return Point(decimal(gap, digits + 4), "inf")


@cache
def _ladder_points() -> list[Point]:
    """The ladder's z is twice the gap."""
    with working_precision():
        return [_point(z / 2, ladder.DIGITS) for z in ladder.rungs()]


def _solved(point: Point, digits: int) -> Iterable[mpfr]:
    return list(exact_wall(point.xi, digits))


LADDER = SampleSet(
    "wall_ladder",
    f"2 gap = {ladder.TOP} * {ladder.STEP}^j for j < {ladder.RUNGS}",
    ladder.DIGITS,
    _ladder_points,
    _solved,
    _COLUMNS,
)


@cache
def expansion(folder: Path = DATA) -> Grid:
    with working_precision():
        return ladder.expansion(LADDER.load(folder), WALL_SCALARS)


def _singular() -> list[Grid]:
    return [table(list(map(gmpy2.mpq, row))) for row in singular_rows()]


def true_scalars(gap: mpfr, folder: Path = DATA) -> Grid:
    """From the solver, or near contact from the ladder with the exact singular terms."""
    if 2 * gap >= gmpy2.mpfr(ladder.TOP):
        # Far away, the digits that count come after those of the lone sphere's 1.
        digits = 2 * _DIGITS + 3 * max(0, int(gmpy2.log10(gap)))
        return table(list(exact_wall(fraction(gap), digits)))
    coefficients, (poles, logarithms) = expansion(folder).copy(), _singular()
    coefficients[ladder.POLE], coefficients[ladder.LOG] = 2 * poles, logarithms
    return ladder.evaluate(coefficients, 2 * gap, WALL_SCALARS)


def _fitted_part(
    point: Point, _digits: int, folder: Path, far: frozenset[Point]
) -> Grid:
    with working_precision():
        gap, (poles, logarithms) = gmpy2.mpfr(point.xi), _singular()
        values = true_scalars(gap, folder)
        if point in far:
            return table((values - _LONE) * [(1 + gap) ** n for n in _DECAY.values()])
        return table(values - poles / gap + logarithms * gmpy2.log(gap))


@cache
def _points(unseen: bool) -> list[Point]:
    """The far field first, then the spans."""
    with working_precision():
        places = list(map(gmpy2.mpfr, _UNSEEN)) if unseen else chebyshev_nodes(_NODES)
        far = [2 * FAR_GAP / (t + 1) - 1 for t in places]
        near = [SPANS.gap(*x) for x in product(range(SPANS.number), places)]
        return [_point(gap, _DIGITS) for gap in far + near]


def sample_sets(folder: Path = DATA) -> tuple[SampleSet, SampleSet]:
    """The nodes and the unseen points. Near contact they use the ladder in `folder`."""
    where = f"the fitted part of the far field and of {SPANS}"
    far = frozenset(_points(False)[:_NODES] + _points(True)[: len(_UNSEEN)])
    how = partial(_fitted_part, folder=folder, far=far), _COLUMNS
    nodes, unseen = (
        f"{where}, at {_NODES} nodes",
        f"{where}, at t = {' '.join(_UNSEEN)}",
    )
    return (
        SampleSet("wall", nodes, _DIGITS, partial(_points, False), *how),
        SampleSet("wall_unseen", unseen, _DIGITS, partial(_points, True), *how),
    )


def _far_polynomial(series: Grid, decay: int, lone: int) -> list[float]:
    """In the position p = (t + 1)/2. Its low powers are exact, for relative accuracy."""
    in_position = table([0])
    for coefficient in in_powers(series[: SPANS.terms - decay])[::-1]:
        in_position = polyadd(
            polymul(in_position, table([-1, 2])), table([coefficient])
        )
    return [lone, *[0] * (decay - 1), *(float(c / FAR_GAP**decay) for c in in_position)]


def _slopes(spans: list[list[list[float]]]) -> Iterator[list[float]]:
    """Of XA less its pole: by the logarithm of the far field's position, then by L."""
    far, *near = ([Fraction(row[0]) for row in span] for span in spans)
    yield [float(n * c) for n, c in enumerate(far)]
    widths = (Fraction(width) for count, width in SPANS.runs for _ in range(count))
    for powers, width in zip(near, widths):
        slope = [2 * n * c / width for n, c in enumerate(powers)][1:] + [Fraction(0)]
        slope[0] += singular_rows()[1][0]
        yield [float(round(c, _DECIMALS)) for c in slope]


def polynomials() -> list[list[list[float]]]:
    """[span][power][column]: the 11 scalars, then that slope."""
    spans = _scalar_polynomials()
    return [[[*row, c] for row, c in zip(*x)] for x in zip(spans, _slopes(spans))]


@cache
def _scalar_polynomials() -> list[list[list[float]]]:
    with working_precision():
        values = sample_sets()[0].load().reshape(-1, _NODES, len(FAMILY_NAMES))
        series = chebyshev_coefficients(values, 1)[:, : SPANS.terms]
        far = map(_far_polynomial, series[0].T, _DECAY.values(), _LONE)
        near = in_powers(without_noise(series[1:], _SMALLEST_KEPT), 1)
        return [list(map(list, zip(*far, strict=True))), *rounded(near, _DECIMALS)]


def largest_error() -> float:
    """Of the rounded table, at the unseen points."""
    with working_precision():
        truths = sample_sets()[1].load().reshape(-1, len(_UNSEEN), len(FAMILY_NAMES))
        t, (far, *near) = table(list(map(gmpy2.mpfr, _UNSEEN))), _scalar_polynomials()
        decays = ((t[:, None] + 1) / (2 * FAR_GAP)) ** table(list(_DECAY.values()))
        truths[0] = truths[0] * decays + _LONE
        fitted = [
            polyval((t + 1) / 2, table(far)),
            *(polyval(t, table(x)) for x in near),
        ]
        return float(np.max(abs(table([x.T for x in fitted]) - truths)))
