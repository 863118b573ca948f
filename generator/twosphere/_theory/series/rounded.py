"""The same recurrence in doubles. It reaches k = 200 in a second, where rationals take a minute."""

from functools import cache
from operator import truediv

import numpy as np

from twosphere._catalog import Family, Problem
from twosphere._theory.series.recurrence import (
    KINDS,
    SEEDS,
    lowest_degree,
    shares,
    terms,
)
from twosphere._types import Array

ORDER = 200
_TOP = ORDER + 2
# A row n adds to the level 2n - 1 above its source, or to a higher one.
_ROWS = _TOP // 2 + 2


@cache
def _weights(m: int) -> list[Array]:
    """[n, s] for each term."""
    found = [np.zeros((_ROWS, _ROWS)) for _ in terms(m)]
    for weights, term in zip(found, terms(m, truediv)):
        for n, s in np.ndindex(_ROWS, _ROWS):
            weights[n, s] = term.weight(n, s) if min(n, s) >= max(1, m) else 0
    return found


@cache
def _shares(m: int, source: str) -> dict[str, Array]:
    """By n, for each kind that this sum adds to."""
    rows = [shares(m, source, n, truediv) for n in range(_ROWS)]
    return {x[0][0]: np.array([y[2] for y in x], float) for x in zip(*rows)}


def _entries(problem: Problem) -> dict[str, Array]:
    """[n + p + q, n, q] of P, V and Q."""
    found = {x: np.zeros((_TOP + 1, _ROWS, _TOP + 1)) for x in KINDS}
    seed, degree = SEEDS[problem.motion]
    for kind, _, share in shares(problem.m, seed, degree, truediv):
        found[kind][degree, degree, 0] = share
    for level in range(degree, _TOP):
        for term, weights in zip(terms(problem.m), _weights(problem.m)):
            rise = term.dq - term.dp
            n = np.arange(lowest_degree(problem), (_TOP - level - rise) // 2 + 1)
            if not len(n):
                continue
            added = (weights[n] @ found[term.source][level, :, :level])[:, ::-1]
            q = slice(term.dq + 1, term.dq + 1 + level)
            for kind, factors in _shares(problem.m, term.target).items():
                found[kind][level + rise + 2 * n, n, q] += factors[n, None] * added
    return found


@cache
def _rows(problem: Problem) -> dict[tuple[str, int], Array]:
    """[k, q] of each entry that a family reads."""
    entries = _entries(problem)
    found = {
        (x, n): entries[x][n:, n][: ORDER + 1, : ORDER + 1].copy()
        for x in "PQ"
        for n in (1, 2)
    }
    # A pressure moment reads the sum of the level below, from its other end.
    found["T", -1] = np.zeros((ORDER + 1, ORDER + 1))
    for k in range(1, ORDER + 1):
        found["T", -1][k, :k] = entries["P"][k - 1, :, :k].sum(axis=0)[::-1]
    return found


def scaled_terms(family: Family, lam: float) -> Array:
    """f_k/(2 (1 + lam))^k, for each k up to ORDER."""
    k = np.arange(ORDER + 1)
    x, y = lam / (1 + lam), 1 / (1 + lam)
    powers = x**k * y ** np.maximum(k[:, None] - k, 0)
    sums = (_rows(family.problem)[family.entry, family.n] * powers).sum(axis=1)
    return np.asarray(float(family.factor) * sums * lam ** (family.odd_shift * (k % 2)))
