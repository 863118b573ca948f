"""Solve the recurrence level by level, where an entry's level is n + p + q.

A term sends a whole level to higher ones through one fixed (n, s) matrix, so a
level costs a few exact matrix products and is dropped once it has been sent.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from sympy import QQ
from sympy.polys.matrices import DomainMatrix

from twosphere._catalog import Problem
from twosphere._series.recurrence import KINDS, SEEDS, lowest_degree, terms

# level[kind][n][q] is kind(n, level - n - q, q). Rows of zeros may be absent.
Rows = dict[int, list[Any]]
Level = dict[str, Rows]


def _matrix(rows: list[list[Any]]) -> Any:
    return DomainMatrix(rows, (len(rows), len(rows[0])), QQ).to_dense()


def _add(rows: Rows, n: int, start: int, values: list[Any], length: int) -> None:
    row = rows.setdefault(n, [QQ.zero] * length)
    for q, value in enumerate(values, start):
        if value:
            row[q] += value


def levels(problem: Problem, top: int) -> Iterator[Level]:
    """Yield the levels 0, 1, ..., top."""
    degrees = range(lowest_degree(problem), top // 2 + 3)
    weights = {
        term: {n: {s: term.weight(n, s) for s in degrees} for n in degrees}
        for term in terms(problem.m)
    }
    pending: dict[int, Level] = defaultdict(lambda: {kind: {} for kind in KINDS})
    seed_kinds, seed_n = SEEDS[problem.motion]

    for number in range(top + 1):
        level = pending[number]
        del pending[number]
        for n, row in level["P"].items():
            _add(level["V"], n, 0, row, number + 1)
        if number == seed_n:
            for kind in seed_kinds:
                _add(level[kind], seed_n, 0, [QQ.one], number + 1)
        yield level

        sources = {k: _matrix(list(rows.values())) for k, rows in level.items() if rows}
        for term, weight in weights.items():
            offset = number + term.dq - term.dp
            reached = [n for n in degrees if offset + 2 * n <= top]
            if not reached or term.source not in sources:
                continue
            left = [[weight[n][s] for s in level[term.source]] for n in reached]
            product = (_matrix(left) * sources[term.source]).to_list()
            for n, row in zip(reached, product):
                # The source's column q lands in column number + dq - q.
                target = offset + 2 * n
                _add(pending[target][term.target], n, term.dq, row[::-1], target + 1)
