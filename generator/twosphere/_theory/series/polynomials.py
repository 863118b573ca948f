"""The polynomials f_k, as exact coefficients in ascending powers of lambda."""

from collections import deque
from collections.abc import Iterable
from fractions import Fraction
from functools import partial

from sympy import Expr, Rational, factor

from twosphere._catalog import (
    EVERY_FAMILY,
    FAMILY_NAMES,
    PRESSURE_FAMILIES,
    Family,
    Problem,
)
from twosphere._inputs import MAX_ORDER
from twosphere._theory.series.boundary import Boundaries
from twosphere._theory.series.levels import Level, Row, levels
from twosphere._work import parallel_map, progress

Polynomial = tuple[Fraction, ...]
Solved = dict[Family, list[Polynomial]]

# Below this order, starting processes costs more than it saves.
_PARALLEL_ORDER = 50
_solved: Solved = {}


def _entries(level: Level, kind: str, n: int, count: int) -> list[Fraction]:
    """The entries of one row, for q < count."""
    row = level[kind].get(n)
    return ((row.fractions() if row else []) + [Fraction(0)] * count)[:count]


def _pressure_entries(level: Level, k: int) -> list[Fraction]:
    """T(k - q, q) for q <= k: the sum over s of P(s, q - s, k - q - 1)."""
    rows = [_entries(level, "P", s, k) for s in level["P"]]
    return [*(sum(x, Fraction(0)) for x in zip(*rows, [Fraction(0)] * k))][::-1] + [
        Fraction(0)
    ]


def _solve(problem: Problem, order: int, show_progress: bool = False) -> Solved:
    solved: Solved = {
        family: [] for family in EVERY_FAMILY if family.problem == problem
    }
    top = order + max(family.n for family in solved)
    for family in set(solved) & set(PRESSURE_FAMILIES):
        solved[family].append((Fraction(0),))
    stream = levels(problem, top)
    if show_progress:
        stream = progress(stream, f"{problem.motion}, m = {problem.m}", top + 1)
    for number, level in enumerate(stream):
        for family, found in solved.items():
            k = number - family.n
            if 0 <= k <= order:
                row = (
                    _pressure_entries(level, k)
                    if family in PRESSURE_FAMILIES
                    else _entries(level, family.entry, family.n, k + 1)
                )
                padding = [Fraction(0)] * (family.odd_shift * (k % 2))
                found.append((*padding, *(2**k * family.factor * x for x in row)))
    return solved


def polynomials(family: Family, order: int) -> list[Polynomial]:
    """f_0 ... f_order. Results are kept, so the cache is bounded by MAX_ORDER."""
    known = len(_solved.get(family, ()))
    if known <= order:
        # Overshoot, or a loop over k would solve the problem anew at every step.
        reach = min(MAX_ORDER, max(order, known + known // 5 + 8))
        _solved.update(_solve(family.problem, reach, show_progress=True))
    return _solved[family][: order + 1]


def refuse_pressure(family: Family, what: str) -> None:
    if family in PRESSURE_FAMILIES:
        raise ValueError(
            f"{family.name} has no series with {what}: choose from {', '.join(FAMILY_NAMES)}"
        )


def with_surfaces(family: Family, order: int, surfaces: Boundaries) -> list[list[Expr]]:
    """Like `polynomials`, as SymPy's numbers or rational functions."""
    refuse_pressure(family, "slip or inner flow")
    found, ring = [], surfaces.ring
    stream = levels(family.problem, order + family.n, surfaces)
    for k, level in enumerate(
        progress(stream, family.name, order + family.n + 1), -family.n
    ):
        row = level[family.entry].get(family.n, Row([], ring.one))
        unit = (
            2**k * Rational(family.factor) / factor(ring.to_sympy(row.denominator))
            if k >= 0
            else 0
        )
        entries = [unit * factor(ring.to_sympy(x)) for x in row.numerators[: k + 1]]
        found.append([Rational(0)] * (family.odd_shift * (k % 2)) + entries)
    return found[family.n :]


def prefetch(families: Iterable[Family], order: int) -> None:
    """Fill the cache for several families at once, on all cores."""
    missing = {f.problem for f in families if len(_solved.get(f, ())) <= order}
    if order >= _PARALLEL_ORDER and len(missing) > 1:
        slowest_first = sorted(missing, reverse=True)
        task = partial(_solve, order=order)
        for solved in parallel_map(task, slowest_first, "recurrences"):
            _solved.update(solved)


def entry(kind: str, problem: Problem, n: int, p: int, q: int) -> Fraction:
    """One entry of P, V or Q."""
    top = n + p + q
    (level,) = deque(progress(levels(problem, top), "levels", top + 1), maxlen=1)
    return _entries(level, kind, n, q + 1)[q]
