"""Raising the degree until a result's estimated error is within a tolerance."""

from collections.abc import Callable
from itertools import count
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from twosphere._library.suspension.truncation import LOWEST_DEGREE, TooLarge, Truncation
from twosphere._types import Array

Value = TypeVar("Value", float, Array)
# The error of Ewald's sums, near 1e-4, does not fall with the degree.
TOLERANCES = 1e-3, 0.5
# A viscosity may stand still for a degree or two, and then move again.
_EARLIER = 3
# A kind of result that is below this share of the largest kind may be zero by symmetry.
_NEGLIGIBLE = 0.01


class Estimate(NamedTuple, Generic[Value]):
    value: Value
    degree: int
    error: float


def against_largest(new: Value, old: Value) -> float:
    return float(np.max(abs(new - old)) / np.max(np.abs(new)))


def each_against_itself(new: Array, old: Array) -> float:
    return float(abs(old / new - 1).max())


def against_diagonal(new: Array, old: Array) -> float:
    roots = np.sqrt(np.diag(new))
    return float((abs(new - old) / roots / roots[:, None]).max())


def by_kind(new: Array, old: Array) -> float:
    """Of [sphere, motion] in one unit: velocities, spins and strains each against their largest."""
    sizes, changes = (
        np.array([np.linalg.norm(x, axis=1).max() for x in np.split(y, [3, 6], axis=1)])
        for y in (new, new - old)
    )
    floor = max(_NEGLIGIBLE * sizes.max(), np.finfo(float).tiny)
    return float((changes / np.maximum(sizes, floor)).max())


def refined(
    level_at: Callable[[int], Truncation],
    least: int,
    tolerance: float,
    result: Callable[[Truncation], Value],
    change: Callable[[Value, Value], float],
) -> Estimate[Value]:
    """The estimate is the largest change from any of the three degrees before."""
    earlier: list[Value] = []
    reached = "no degree was solved"
    for degree in count(max(LOWEST_DEGREE, least - _EARLIER)):
        try:
            level = level_at(degree)
            value = result(level)
        except TooLarge as obstacle:
            raise ValueError(
                f"the tolerance {tolerance:g} was not reached: {reached}. "
                f"At degree {degree}, {obstacle}"
            ) from None
        level.release()
        shown = f"{value:.4g}" if isinstance(value, float) else "a result"
        reached = f"degree {degree} gave {shown}, too soon for an estimate of the error"
        if len(earlier) == _EARLIER:
            error = max(change(value, x) for x in earlier)
            if error <= tolerance:
                return Estimate(value, degree, error)
            reached = (
                f"degree {degree} gave {shown} with an estimated error of {error:.2g}"
            )
        earlier.append(value)
        del earlier[:-_EARLIER]
    raise AssertionError("count never ends")
