"""A user's values of one scalar, and how far rounding may have moved each."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from twosphere._catalog import PairScalar
from twosphere._types import Array

Rows = NDArray[np.intp] | NDArray[np.bool_] | slice


class Sample(NamedTuple):
    scalar: PairScalar
    xi: Array
    lam: Array
    values: Array
    # The largest error that rounding can have given a value, and a point's xi and lambda.
    rounding: Array
    xi_rounding: Array
    lam_rounding: Array

    def take(self, rows: Rows) -> "Sample":
        return Sample(self.scalar, *(x[rows] for x in self[1:]))

    def sizes(self) -> Array:
        """What the error measure divides by."""
        return np.asarray(np.maximum(abs(self.values), self.scalar.floor.at(self.lam)))

    def by_ratio(self) -> list["Sample"]:
        return [self.take(self.lam == x) for x in np.unique(self.lam)]

    def place(self, row: int) -> str:
        return f"xi = {self.xi[row]:.6g}, lambda = {self.lam[row]:.6g}"
