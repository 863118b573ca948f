"""Solve the recurrence level by level, where an entry's level is n + p + q.

A term sends a whole level to higher ones through one fixed (n, s) matrix, so a
level costs a few exact matrix products and is dropped once it has been sent. The
products are taken over common denominators, which saves a gcd for every entry.
Unlike spheres each have a table of their own, whose sums read the other's.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from fractions import Fraction
from functools import reduce
from operator import add
from typing import Any, NamedTuple

from sympy.polys.matrices import DomainMatrix

from twosphere._catalog import Problem
from twosphere._theory.series.boundary import RIGID, Boundaries, Boundary, Whole
from twosphere._theory.series.recurrence import (
    KINDS,
    SEEDS,
    lowest_degree,
    shares,
    terms,
)


class Row(NamedTuple):
    """Rationals over one denominator, for q = start, start + 1, ..."""

    numerators: list[Whole]
    denominator: Whole
    start: int = 0

    def over(self, denominator: Whole) -> list[Whole]:
        return self.times(denominator // self.denominator, 1).numerators

    def times(self, top: Whole, bottom: Whole) -> "Row":
        scaled = self.numerators if top == 1 else [x * top for x in self.numerators]
        return Row(scaled, self.denominator * bottom, self.start)

    def fractions(self) -> list[Fraction]:
        return [Fraction(int(x), int(self.denominator)) for x in self.numerators]


# level[kind][n] holds kind(n, level - n - q, q) from q = 0. Trailing zeros, and
# rows of zeros, may be absent.
Level = dict[str, dict[int, Row]]


class _Arithmetic:
    """On rows over the integers, or over polynomials in symbols."""

    def __init__(self, ring: Any) -> None:
        self.ring = ring

    def _common(self, rows: Iterable[Row]) -> Whole:
        return reduce(self.ring.lcm, (x.denominator for x in rows), self.ring.one)

    def cleared(self, rationals: list[Any]) -> Row:
        ones = [Row([self.ring(int(x.p))], self.ring(int(x.q))) for x in rationals]
        denominator = self._common(ones)
        return Row([x.over(denominator)[0] for x in ones], denominator)

    def sum(self, parts: list[Row]) -> Row:
        denominator = self._common(parts)
        total = [self.ring.zero] * max(x.start + len(x.numerators) for x in parts)
        for part in parts:
            span = slice(part.start, part.start + len(part.numerators))
            total[span] = map(add, total[span], part.over(denominator))
        divisor = denominator
        for x in total:
            if x % divisor:
                divisor = self.ring.gcd(divisor, x)
        return Row([x // divisor for x in total], denominator // divisor)

    def matrix(self, rows: list[list[Whole]]) -> Any:
        return DomainMatrix(rows, (len(rows), len(rows[0])), self.ring).to_dense()

    def stacked(self, rows: Collection[Row], width: int) -> tuple[Any, Whole]:
        denominator, zero = self._common(rows), [self.ring.zero]
        padded = [
            x.over(denominator) + zero * (width - len(x.numerators)) for x in rows
        ]
        return self.matrix(padded), denominator


def _answer(
    sent: dict[str, dict[int, list[Row]]],
    m: int,
    boundary: Boundary,
    exact: _Arithmetic,
) -> Level:
    """P, V and Q, from the sums I, J and Q that have reached a sphere."""
    parts: dict[str, dict[int, list[Row]]] = {x: defaultdict(list) for x in KINDS}
    for source, rows in sent.items():
        for n, arrived in rows.items():
            row = exact.sum(arrived)
            for kind, k, share in shares(m, source, n):
                top, bottom = (
                    boundary.turning(n) if k is None else boundary.radial(n, k)
                )
                parts[kind][n].append(
                    row.times(top * int(share.p), bottom * int(share.q))
                )
    return {
        kind: {n: exact.sum(x) for n, x in rows.items()} for kind, rows in parts.items()
    }


def levels(problem: Problem, top: int, surfaces: Boundaries = RIGID) -> Iterator[Level]:
    """Yield the levels 0, 1, ..., top of sphere 1."""
    degrees, exact = range(lowest_degree(problem), top // 2 + 3), _Arithmetic(
        surfaces.ring
    )
    weights = {
        term: {n: exact.cleared([term.weight(n, s) for s in degrees]) for n in degrees}
        for term in terms(problem.m)
    }
    # pending[sphere, level][sum][n] lists what has been sent to that row so far.
    pending: dict[tuple[int, int], dict[str, dict[int, list[Row]]]]
    pending = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))
    (seed_kind, seed_n), one, spheres = (
        SEEDS[problem.motion],
        exact.ring.one,
        len(surfaces.each),
    )
    for sphere in range(spheres):
        pending[sphere, seed_n][seed_kind][seed_n].append(Row([one], one))

    def send(level: Level, number: int, to: int) -> None:
        sources = {
            kind: exact.stacked(x.values(), number + 1)
            for kind, x in level.items()
            if x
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
            for n, sums in zip(reached, (exact.matrix(left) * source).to_list()):
                # The source's column q lands in column number + dq - q.
                part = Row(sums[::-1], weight[n].denominator * denominator, term.dq)
                pending[to, offset + 2 * n][term.target][n].append(part)

    for number in range(top + 1):
        found = [
            _answer(pending.pop((sphere, number), {}), problem.m, boundary, exact)
            for sphere, boundary in enumerate(surfaces.each)
        ]
        yield found[0]
        for sphere, level in enumerate(found):
            send(level, number, (sphere + 1) % spheres)
