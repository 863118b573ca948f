"""The search for an account of a sample, within ever tighter tolerances as long as one holds."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from twosphere._check.tables import readings
from twosphere._check.tables.accounts import RIVALRY, Fit, Search
from twosphere._check.tables.sample import Noise, Sample
from twosphere._types import Array, Indices

_MOST_RATIOS, _MOST_GAPS = 12, 25
# In decimal digits. With less, one account of the many may fit by chance.
EVIDENCE = 3
# More digits than a user's own arithmetic kept must not hide what fewer would show.
_FEWER_DIGITS = 1e-10, 1e-8, 1e-6, 1e-5, 1e-4
ROUNDED = ", but for the rounding of its points or of its last digit"


def _searched(sample: Sample, misses: Array) -> Indices:
    """The rows of a large table to search. Each ratio costs a fit. The worst row is among them."""
    ratios, worst = np.unique(sample.lam), int(np.argmax(misses))
    kept = [np.array([worst])]
    for lam in {
        *ratios[:: 1 + len(ratios) // _MOST_RATIOS].tolist(),
        sample.lam[worst],
    }:
        rows = np.flatnonzero(sample.lam == lam)
        kept.append(rows[np.argsort(sample.gap[rows])][:: 1 + len(rows) // _MOST_GAPS])
    return np.unique(np.concatenate(kept))


def misses_of(sample: Sample, tolerance: Array, noise: Noise) -> list[Array]:
    """Of the near-field form and of the full function: each row's, in tolerances."""
    return [
        abs(sample.values - x.parts(sample.gap, sample.lam).sum(axis=0))
        / (tolerance + x.accuracy * noise.sizes)
        for x in readings.right(sample.subject)
    ]


class Level(NamedTuple):
    """One tolerance for each row, and what must be said of an account that needs it."""

    tolerance: Array
    condition: str
    # Whether the table's own digits allow it.
    is_fair: bool = True


def levels_of(sample: Sample, noise: Noise) -> list[Level]:
    """From the tightest."""
    loose = 2 * sample.rounding + noise.single_precision
    widest = np.maximum(loose, 2 * sample.own_rounding) + noise.rounded_gaps
    rounded = ROUNDED + (
        ", or for single precision"
        if (noise.single_precision > sample.rounding).any()
        else ""
    )
    rough = (x for x in _FEWER_DIGITS if (x * noise.sizes > widest).any())
    return [
        Level(1.05 * sample.rounding, ""),
        Level(loose, rounded),
        Level(widest, rounded),
        *(
            Level(widest + x * noise.sizes, f", but only to {x:g} of its size", False)
            for x in rough
        ),
    ]


def _evidence(rough: Fit, close: Fit, search: Search) -> float:
    """The digits by which `close` fits better, in the rows that its fitted numbers cannot take up."""
    tolerance = search.tolerance + close.account.reading.accuracy * search.sizes
    digits = np.log10(np.maximum(abs(rough.residuals) / tolerance, 1))
    return float(np.sort(digits)[: max(0, close.spare)].sum())


def _may_be_rounding(fit: Fit, sample: Sample) -> bool:
    """A rounded gap moves its value alike at every ratio, so a further ratio is no further test."""
    fitted = len(fit.account.free) + bool(fit.account.factor) + fit.needs_rounded_ratios
    return bool(fit.account.free) and len(np.unique(sample.gap)) < fitted + 2


def descend(
    sample: Sample, levels: Sequence[Level], noise: Noise
) -> tuple[list[Fit], Search, Level]:
    """The cheapest account at the widest level gives way to a closer one only if that is no chance."""
    rows = _searched(
        sample, np.min(misses_of(sample, levels[0].tolerance, noise), axis=0)
    )
    searches = [
        Search(sample.take(rows), x.tolerance[rows], noise.sizes[rows]) for x in levels
    ]
    if searches[0].best(0):
        # Most columns are right, and need no wider level.
        return searches[0].best(RIVALRY), searches[0], levels[0]
    held, fits = len(levels) - 1, searches[-1].best()
    for n in range(held - 1, -1, -1) if fits else ():
        is_kept = searches[n].fit(fits[0].account)
        if is_kept and n and (searches[n - 1].fit(fits[0].account)):
            held = n
            continue
        if not (n or is_kept) or not (
            closer := searches[n].best(
                fits[0].account.cost + RIVALRY if is_kept else np.inf
            )
        ):
            break
        needed = EVIDENCE + levels[held].is_fair - 2 * (not closer[0].account.free)
        is_tested = not (levels[held].is_fair and _may_be_rounding(closer[0], sample))
        if is_kept or (
            is_tested and _evidence(fits[0], closer[0], searches[n]) >= needed
        ):
            held, fits = n, closer
        elif (
            levels[n].is_fair
            and not levels[held].is_fair
            and not fits[0].account.is_plain
        ):
            # The digits given have an account, but too few rows to test it.
            return [closer[0]._replace(spare=0)], searches[n], levels[n]
    return fits, searches[held], levels[held]
