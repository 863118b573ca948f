"""The fewest terms, and then the fewest digits, that keep the largest error within a goal."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.linalg import solve_triangular

from twosphere._compiler.form.number import NumberType
from twosphere._types import Array

_SWEEPS = 60
# An error this far within the goal leaves room to round the coefficients.
_AMPLE = 0.7
_EXTRA_DECIMALS = 7


class Basis:
    """Functions at some nodes, as columns. A fit uses the first so many."""

    def __init__(self, columns: Array, number: NumberType) -> None:
        self._columns, self._number = columns, number
        self._orthogonal, self._triangle = np.linalg.qr(columns)

    def least_errors(self, target: Array) -> Array:
        """No fit with n + 1 columns errs by less than entry n, which is that of least squares."""
        parts = self._orthogonal * (target @ self._orthogonal)
        left = target[:, None] - np.cumsum(parts, axis=1)
        least: Array = np.sqrt(np.mean(left**2, axis=0))
        return least

    def _minimax(self, target: Array, count: int, goal: float) -> Array | None:
        """Lawson's iteration: least squares, with more weight where the error was large."""
        columns = self._orthogonal[:, :count]
        weights = np.full(len(target), 1 / len(target))
        least, best = math.inf, np.zeros(count)
        for _ in range(_SWEEPS):
            weighted = columns.T * weights
            found = np.linalg.solve(weighted @ columns, weighted @ target)
            errors = abs(columns @ found - target)
            if errors.max() < least:
                least, best = errors.max(), found
            if least <= _AMPLE * goal or weights @ errors**2 > goal**2:
                break
            weights = weights * errors / (weights @ errors) + 1e-12
        if least > goal:
            return None
        coefficients: Array = solve_triangular(self._triangle[:count, :count], best)
        return coefficients

    def _roundings(self, coefficients: Array, goal: float) -> Iterator[list[float]]:
        first = -math.ceil(math.log10(goal))
        for decimals in range(first, first + _EXTRA_DECIMALS):
            yield [
                self._number.rounded(round(x, decimals)) for x in coefficients.tolist()
            ]

    def fit(self, target: Array, count: int, goal: float) -> Sequence[float] | None:
        """The rounded coefficients of `count` columns, if any meet the goal."""
        if (found := self._minimax(target / goal, count, 1)) is None:
            return None
        columns = self._columns[:, :count]
        noise = self._number.epsilon / 2 * abs(columns) @ abs(found * goal)
        for rounded in self._roundings(found * goal, goal):
            if max(abs(columns @ rounded - target) + noise) <= goal:
                return rounded
        return None
