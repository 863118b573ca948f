"""Solve the recurrence level by level, where an entry's level is n + p + q.

A term sends a whole level to higher ones through one fixed (n, s) matrix, so a
level costs a few exact matrix products and is dropped once it has been sent. The
products are taken over common denominators, which saves a gcd for every entry.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from fractions import Fraction
from functools import reduce
from operator import add
from typing import Any, NamedTuple

from sympy import ZZ
from sympy.polys.matrices import DomainMatrix

from twosphere._catalog import Problem
from twosphere._theory.series.recurrence import KINDS, SEEDS, lowest_degree, terms


class Row(NamedTuple):
    """Rationals over one denominator, for q = start, start + 1, ..."""

    numerators: list[Any]
    denominator: Any
    start: int = 0

    def over(self, denominator: Any) -> list[Any]:
        factor = denominator // self.denominator
        return self.numerators if factor == 1 else [x * factor for x in self.numerators]

    def fractions(self) -> list[Fraction]:
        return [Fraction(int(x), int(self.denominator)) for x in self.numerators]


# level[kind][n] holds kind(n, level - n - q, q) from q = 0. Trailing zeros, and
# rows of zeros, may be absent.
Level = dict[str, dict[int, Row]]


def _common_denominator(values: Iterable[Any]) -> Any:
    return reduce(ZZ.lcm, (value.denominator for value in values), ZZ.one)


def _cleared(rationals: list[Any]) -> Row:
    denominator = _common_denominator(rationals)
    return Row([(x * denominator).numerator for x in rationals], denominator)


def _sum(parts: list[Row]) -> Row:
    denominator = _common_denominator(parts)
    total = [ZZ.zero] * max(part.start + len(part.numerators) for part in parts)
    for part in parts:
        span = slice(part.start, part.start + len(part.numerators))
        total[span] = map(add, total[span], part.over(denominator))
    divisor = denominator
    for x in total:
        if x % divisor:
            divisor = ZZ.gcd(divisor, x)
    return Row([x // divisor for x in total], denominator // divisor)


def _matrix(rows: list[list[Any]]) -> Any:
    return DomainMatrix(rows, (len(rows), len(rows[0])), ZZ).to_dense()


def _stacked(rows: Collection[Row], width: int) -> tuple[Any, Any]:
    denominator = _common_denominator(rows)
    padded = [
        row.over(denominator) + [ZZ.zero] * (width - len(row.numerators))
        for row in rows
    ]
    return _matrix(padded), denominator


def levels(problem: Problem, top: int) -> Iterator[Level]:
    """Yield the levels 0, 1, ..., top."""
    degrees = range(lowest_degree(problem), top // 2 + 3)
    weights = {
        term: {n: _cleared([term.weight(n, s) for s in degrees]) for n in degrees}
        for term in terms(problem.m)
    }
    # pending[level, kind][n] lists what has been sent to that row so far.
    pending: dict[tuple[int, str], dict[int, list[Row]]]
    pending = defaultdict(lambda: defaultdict(list))
    seed_kind, seed_n = SEEDS[problem.motion]
    pending[seed_n, seed_kind][seed_n].append(Row([ZZ.one], ZZ.one))

    for number in range(top + 1):
        level: Level = {}
        for kind in KINDS:
            sent = pending.pop((number, kind), {})
            level[kind] = {n: _sum(parts) for n, parts in sent.items()}
            if kind == "P":  # V is P plus its own terms.
                for n, row in level["P"].items():
                    pending[number, "V"][n].append(row)
        yield level

        sources = {
            kind: _stacked(rows.values(), number + 1)
            for kind, rows in level.items()
            if rows
        }
        for term, weight in weights.items():
            offset = number + term.dq - term.dp
            reached = [n for n in degrees if offset + 2 * n <= top]
            if not reached or term.source not in sources:
                continue
            source, denominator = sources[term.source]
            left = [
                [weight[n].numerators[s - degrees[0]] for s in level[term.source]]
                for n in reached
            ]
            for n, sums in zip(reached, (_matrix(left) * source).to_list()):
                # The source's column q lands in column number + dq - q.
                part = Row(sums[::-1], weight[n].denominator * denominator, term.dq)
                pending[offset + 2 * n, term.target][n].append(part)
