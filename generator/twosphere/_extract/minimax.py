"""The fewest digits that keep the largest error within a goal.

Columns and targets come divided by the error that is allowed, so the goal is 1.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.linalg import solve_triangular
from scipy.optimize import linprog

from twosphere._compiler.form.number import NumberType
from twosphere._types import Array

_SWEEPS = 60
# An error this far within the goal leaves room to round the coefficients.
_AMPLE = 0.7
_EXTRA_DECIMALS = 8
# A bound is kept by this much, which leaves room for rounding and for the points between the rows.
_SLACK = 0.04
_BOUNDS_A_SWEEP = 150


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

    def _minimax(self, target: Array, count: int) -> Array | None:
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
            if least <= _AMPLE or weights @ errors**2 > 1:
                break
            weights = weights * errors / (weights @ errors) + 1e-12
        if least > 1:
            return None
        coefficients: Array = solve_triangular(self._triangle[:count, :count], best)
        return coefficients

    def fit(self, target: Array, count: int) -> Sequence[float] | None:
        """The rounded coefficients of `count` columns, if any meet the goal."""
        if (found := self._minimax(target, count)) is None:
            return None
        return next(
            _roundings(self._columns[:, :count], target, found, self._number), None
        )


def _roundings(
    columns: Array, target: Array, coefficients: Array, number: NumberType
) -> Iterator[list[float]]:
    """Those that meet the goal, with the fewest digits first."""
    first = math.floor(math.log10(abs(columns).max()))
    noise = number.epsilon / 2 * abs(columns) @ abs(coefficients)
    for decimals in range(first, first + _EXTRA_DECIMALS):
        rounded = [number.rounded(round(x, decimals)) for x in coefficients.tolist()]
        if max(abs(columns @ rounded - target) + noise) <= 1:
            yield rounded


def fit_above(
    columns: Array, target: Array, rows: Array, least: Array, number: NumberType
) -> Sequence[float] | None:
    """Coefficients c that meet the goal, with rows @ c > least. It is a linear programme."""
    orthogonal, triangle = np.linalg.qr(columns)
    bounded = solve_triangular(triangle, rows.T, trans="T").T
    # What is left by least squares is small, which suits the solver's own tolerances.
    start = target @ orthogonal
    left, lacking = target - orthogonal @ start, least + _SLACK - bounded @ start
    errors = np.block([[x * orthogonal, -np.ones((len(left), 1))] for x in (1, -1)])
    cost, held = np.eye(errors.shape[1])[-1], np.zeros(len(rows), bool)
    for _ in range(_SWEEPS):
        above = np.vstack([errors, np.c_[-bounded[held], np.zeros(held.sum())]])
        solved = linprog(
            cost, above, np.r_[left, -left, -lacking[held]], bounds=(None, None)
        )
        if not solved.success or solved.x[-1] > 1:
            return None
        missed = lacking - bounded @ solved.x[:-1]
        if not len(broken := np.flatnonzero(missed > _SLACK / 4)):
            found = solve_triangular(triangle, start + solved.x[:-1])
            roundings = _roundings(columns, target, found, number)
            return next(
                (x for x in roundings if min(rows @ x - least) > _SLACK / 2), None
            )
        # Most bounds hold by themselves. Some of those that fail are added, and the worst.
        held[broken[:: 1 + len(broken) // _BOUNDS_A_SWEEP]] = held[missed.argmax()] = (
            True
        )
    return None
