"""The tables of the resistance unit. `patches` explains their variables."""

from collections import defaultdict
from fractions import Fraction
from functools import cache

import numpy as np
import sympy

from twosphere._catalog import SCALARS
from twosphere._compiler.algebra.curves import by_degree
from twosphere._compiler.fitting.interpolation import (
    Grid,
    chebyshev_coefficients,
    chebyshev_values,
    rounded,
    table,
    unseen_coordinates,
    working_precision,
)
from twosphere._compiler.form import tables as form
from twosphere._compiler.units.resistance import far_series, patches
from twosphere._compiler.units.resistance.kernels import (
    FAR_ORDER,
    LOGARITHM,
    PATCH_COUNT,
    POLE,
    ROOT,
    SMOOTH,
)
from twosphere._compiler.units.resistance.prepared import DEGREES
from twosphere._theory.gap.singular import singular_table
from twosphere._theory.series.sums import lam

# From FAR_GAP on, the exact series to FAR_ORDER give each scalar's own digits. The
# excess needs more, since its first terms come as late as the 14th.
EXCESS_ORDER = 28

_SMALLEST_KEPT = 1e-12
_DECIMALS = 13

# terms[i, j][scalar] multiplies the basis functions i and j of two variables.
Terms = dict[tuple[int, int], list[float]]


def _no_terms() -> Terms:
    return defaultdict(lambda: [0.0] * len(SCALARS))


def _singular_cubics(which: int) -> Terms:
    terms = _no_terms()
    for index, (scalar, g) in enumerate(zip(SCALARS, singular_table().values())):
        cubic = sympy.cancel(g[which].at(lam) * (1 + lam) ** 3 / scalar.floor.at(lam))
        for (q,), coefficient in sympy.Poly(cubic, lam).as_dict().items():
            terms[3 - q, q][index] = float(Fraction(coefficient))
    return dict(sorted(terms.items()))


def _far_field(series: list[far_series.Terms]) -> Terms:
    """Series in u and lambda = v/u, over their scales."""
    terms = _no_terms()
    for index, (scalar, one) in enumerate(zip(SCALARS, series)):
        lam_power, v_power = scalar.floor
        for (k, q), coefficient in one.items():
            terms[k - q + lam_power, q - lam_power - v_power][index] = float(
                coefficient
            )
    # Smallest first, which rounds best.
    return dict(sorted(terms.items(), key=lambda term: (-sum(term[0]), term[0])))


def _truncated(series: Grid) -> Terms:
    return {
        (i, j): rounded(series[i, j], _DECIMALS)
        for i, j in np.ndindex(series.shape[:2])
        if max(abs(series[i, j])) > _SMALLEST_KEPT
    }


def _largest_error(terms: Terms, truths: Grid) -> float:
    """At the unseen points. It bounds the error measure, since scale <= floor."""
    rows = table(list(terms.values()))
    worst = 0.0
    coordinates = unseen_coordinates(patches.UNSEEN_INSIDE)
    for (radial, angular), truth in zip(coordinates, truths):
        first = chebyshev_values(radial, patches.RADIAL_NODES)
        second = chebyshev_values(angular, patches.ANGULAR_NODES)
        fitted = table([first[i] * second[j] for i, j in terms]) @ rows
        worst = max(worst, float(max(abs(fitted - truth))))
    return worst


@cache
def fitted_patches() -> list[tuple[Terms, float]]:
    """The terms of each patch, and their measured error."""
    nodes, unseen = patches.sample_sets()
    count = len(patches.PATCHES)
    with working_precision():
        values = nodes.load().reshape(count, patches.RADIAL_NODES, -1, len(SCALARS))
        series = chebyshev_coefficients(chebyshev_coefficients(values, 1), 2)
        truths = unseen.load().reshape(count, -1, len(SCALARS))
        every_terms = map(_truncated, series)
        return [(t, _largest_error(t, truth)) for t, truth in zip(every_terms, truths)]


def tables() -> dict[form.Table, form.Coefficients]:
    beyond_stresslets, beyond_rpy = far_series.excess_terms(EXCESS_ORDER)
    far_fields = {
        f"The series to f_{FAR_ORDER}": far_series.resistance_terms(FAR_ORDER),
        f"The excess to f_{EXCESS_ORDER}": beyond_stresslets,
        f"The Rotne-Prager excess to f_{EXCESS_ORDER}": beyond_rpy,
    }
    pieces = [
        form.Piece(
            terms,
            f"lambda {'>' if patch.lambda_above_one else '<='} 1, "
            f"{patch.low} <= w^(1/{ROOT}) < {patch.high}; "
            f"largest error measured {error:.1e}",
            is_chebyshev=True,
        )
        for patch, (terms, error) in zip(patches.PATCHES, fitted_patches())
    ]
    exact = "in powers of u and v; exact"
    pieces += (
        form.Piece(_far_field(y), f"{x}, {exact}") for x, y in far_fields.items()
    )
    found = {SMOOTH: form.Coefficients("The patches, then the far fields.", pieces)}
    series = pieces[PATCH_COUNT].terms
    found[DEGREES] = by_degree(
        series, "The series again, with a piece for each degree."
    )
    for n, singular in enumerate((POLE, LOGARITHM)):
        cubics = [form.Piece(_singular_cubics(n))]
        found[singular] = form.Coefficients(f"g{n + 1} / floor, {exact}.", cubics)
    return found
