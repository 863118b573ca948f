"""A user's values of one scalar, and how far rounding may have moved each."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from twosphere._check.subjects import G1, G2, Subject
from twosphere._theory.near_field import near_field_shapes
from twosphere._types import Array

Rows = NDArray[np.intp] | NDArray[np.bool_] | slice

# What a few operations in single precision lose.
_SINGLE = 3e-7


def is_single(values: Array, rounding: Array) -> bool:
    """Whether these may all be printed float32's, which show more digits than they have."""
    with np.errstate(over="ignore"):
        single = values.astype(np.float32)
    return bool(
        (
            (abs(values - single) <= rounding)
            | (single.astype(str).astype(float) == values)
        ).all()
    )


def shapes(gap: Array) -> Array:
    """[term, point]: what the coefficients multiply. The fifth is the gap, which a cut-off brings in."""
    return np.array([*near_field_shapes(gap, -np.log(gap)), gap])


class Sample(NamedTuple):
    subject: Subject
    gap: Array
    lam: Array
    values: Array
    # The largest error that rounding can have given a value: by its column's digits, and by its own.
    rounding: Array
    own_rounding: Array
    gap_rounding: Array
    lam_rounding: Array
    # What makes each value dimensional, as far as the table tells. NaN if it tells nothing.
    units: Array

    def take(self, rows: Rows) -> "Sample":
        return Sample(self.subject, *(x[rows] for x in self[1:]))

    def over(self, units: Array) -> "Sample":
        return self._replace(
            values=self.values / units,
            rounding=self.rounding / units,
            own_rounding=self.own_rounding / units,
        )

    def groups(self) -> list[NDArray[np.bool_]]:
        """The rows of each ratio."""
        return [self.lam == x for x in np.unique(self.lam)]

    def place(self, row: int) -> str:
        names = self.subject.quantity.inputs
        return ", ".join(
            f"{x} = {y[row]:.6g}" for x, y in zip(names, (self.gap, self.lam))
        )


class Noise(NamedTuple):
    """What may have moved each value, apart from its own last digit."""

    # What a relative error is a share of, in the scaling of the values.
    sizes: Array
    single_precision: Array
    rounded_gaps: Array


def noise_of(sample: Sample) -> Noise:
    subject, gap, size = sample.subject, sample.gap, abs(sample.values)
    terms = subject.terms(sample.lam) * shapes(gap)[:-1]
    is_near = gap < 1
    right = np.where(
        is_near, abs(terms).sum(axis=0), abs(subject.full(gap, sample.lam))
    )
    scale = np.median(size / np.maximum(right, 1e-300))
    spread = size + scale * np.where(is_near, right, 0)
    steep = np.where(
        is_near,
        scale * (abs(terms[G1]) + abs(subject.gs(sample.lam)[G2])) + size,
        7 * size,
    )
    return Noise(
        np.maximum(size, scale * subject.floor(sample.lam)),
        _SINGLE * spread * is_single(sample.values, sample.rounding),
        1.5 * steep * sample.gap_rounding / gap,
    )
