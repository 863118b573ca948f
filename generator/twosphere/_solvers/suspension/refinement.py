"""Raising the degree until a result's estimated error is within a tolerance."""

from collections.abc import Callable, Mapping
from itertools import count
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from twosphere._solvers.suspension.truncation import LOWEST_DEGREE, TooLarge
from twosphere._types import Array

Value = TypeVar("Value", float, Array)
# The error of Ewald's sums, near 1e-4, does not fall with the degree.
TOLERANCES = 1e-3, 0.5
# A viscosity may stand still for a degree or two, and then move again.
EARLIER = 3
# A kind of result that is below this share of the largest kind may be zero by symmetry.
_NEGLIGIBLE, _SLIGHT = 0.01, 0.05


class Estimate(NamedTuple, Generic[Value]):
    value: Value
    degree: int
    error: float
    earlier: list[Value]


def against_largest(new: Value, old: Value) -> float:
    return float(np.max(abs(new - old)) / np.max(np.abs(new)))


def each_against_itself(new: Array, old: Array) -> float:
    return float(abs(old / new - 1).max())


def each_unless_slight(new: Array, old: Array) -> float:
    """A speed that passes through zero could meet no relative tolerance."""
    return float(
        (abs(new - old) / np.maximum(abs(new), _SLIGHT * abs(new).max())).max()
    )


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


def over_three_degrees(
    change: Callable[[Value, Value], float], margin: float
) -> Callable[[Mapping[int, Value]], float | None]:
    """The estimate is the largest change from any of the three degrees before, times the margin."""

    def error(values: Mapping[int, Value]) -> float | None:
        *earlier, degree = values
        changes = [change(values[degree], values[n]) for n in earlier]
        return margin * max(changes) if len(changes) == EARLIER else None

    return error


def refined(
    result: Callable[[int], Value],
    first: int,
    tolerance: float,
    estimate: Callable[[Mapping[int, Value]], float | None],
) -> Estimate[Value]:
    """`estimate` is given the latest values by degree. It gives None if they are too few."""
    values: dict[int, Value] = {}
    reached = "no degree was solved"
    for degree in count(max(LOWEST_DEGREE, first)):
        try:
            value = values[degree] = result(degree)
        except TooLarge as obstacle:
            raise TooLarge(
                f"the tolerance {tolerance:g} was not reached: {reached}. "
                f"At degree {degree}, {obstacle}"
            ) from None
        values.pop(degree - EARLIER - 1, None)
        shown = f"{value:.4g}" if isinstance(value, float) else "a result"
        if (error := estimate(values)) is None:
            reached = (
                f"degree {degree} gave {shown}, too soon for an estimate of the error"
            )
        elif error <= tolerance:
            return Estimate(value, degree, error, list(values.values())[:-1])
        else:
            reached = (
                f"degree {degree} gave {shown} with an estimated error of {error:.2g}"
            )
    raise AssertionError("count never ends")
