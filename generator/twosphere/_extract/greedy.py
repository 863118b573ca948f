"""Sparse polynomials, grown a term at a time."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from twosphere._types import Array

# Which polynomial a term belongs to, and then its power of each variable.
Term = tuple[int, ...]

# No fit's largest error is below this multiple of the root mean square that least squares leave.
_HOPEFUL = 1.15


def _stepped(term: Term, step: int) -> list[Term]:
    return [(*term[:n], term[n] + step, *term[n + 1 :]) for n in range(1, len(term))]


def hopeful_terms(
    column: Callable[[Term], Array], roots: Iterable[Term], target: Array, most: int
) -> Iterator[list[Term]]:
    """Ever longer lists, from the first that may fit the target to within 1.

    The arrays have a row for each of several fits that must share their terms. Of the terms whose
    lower neighbours are in, the one that most lowers the residual comes next.
    """
    chosen: list[Term] = []
    units: list[Array] = []

    def without(values: Array, directions: Iterable[Array]) -> Array:
        for unit in directions:
            values = values - unit * np.vecdot(unit, values)[:, None]
        return values

    def gain(values: Array) -> float:
        return float(
            np.sum(
                np.vecdot(values, target) ** 2 / (np.vecdot(values, values) + 1e-200)
            )
        )

    offered = {x: column(x) for x in roots}
    while offered and len(chosen) < most:
        term = max(offered, key=lambda x: gain(offered[x]))
        direction = without(offered.pop(term), units)
        units.append(direction / np.linalg.norm(direction, axis=1, keepdims=True))
        chosen.append(term)
        target = without(target, units[-1:])
        offered = {x: without(y, units[-1:]) for x, y in offered.items()}
        for higher in _stepped(term, 1):
            if all(x in chosen for x in _stepped(higher, -1) if min(x) >= 0):
                offered[higher] = without(column(higher), units)
        if _HOPEFUL * np.sqrt(np.mean(target**2, axis=1)).max() <= 1:
            yield list(chosen)
