"""One line that holds from contact to far apart, at each of a few ratios.

    lone + (1 - t) (g/gap + C(t)) + L (g2 + (1 + t) B(t))

with t = (gap - c)/(gap + c) and L = ln(1 + c/gap). The pole, the logarithm and the far limit are
exact, and B and C are short polynomials. Where the gaps end, t is stretched to reach 1 there,
and the factor 1 - t is left out.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

import numpy as np
import sympy
from sympy import Expr

from twosphere._compiler.form.bare import (
    SUM,
    TERMS,
    Abreast,
    by_place,
    horner,
    ordered_product,
    ordered_sum,
)
from twosphere._extract.forms import (
    MOST_TERMS,
    Fitted,
    FittedScalar,
    Trial,
    chebyshev_points,
    decades,
    scattered,
)
from twosphere._extract.minimax import Basis
from twosphere._extract.request import Request
from twosphere._types import Array
from twosphere._values.quantities import PRESSURE

# The choices of c, in a gap's natural unit. The nodes are laid for one in their middle.
_SCALES, _MIDDLE = (2, 3, 1.5, 5, 1, 8), 2.5
_MOST_IN_B = 6
# The exact solver is slow, and gets fewer.
_NODES, _SOLVED_NODES = 200, 64
_FARTHEST = 1e12
# From so many scalars on, a table of them all is quicker than each by its own formula.
_MANY = 12
# That table is as long as the longest B and C together, so B is kept short there if it can be.
_SHORT_B = 3
_T, LOGARITHM = sympy.symbols("t L")


class _Map(NamedTuple):
    """t = top - slope/(gap + c) and L = ln(1 + c/gap), in numbers of few digits."""

    c: float
    top: float
    slope: float


def _map(c: float, widest: float) -> _Map:
    c, stretch = float(f"{c:.3g}"), float(f"{c / widest:.2g}")
    return _Map(
        c, *(float(f"{x:.9g}") for x in (1 + 2 * stretch, 2 * c * (1 + stretch)))
    )


class _Ratio:
    """One size ratio, with the true values at its nodes."""

    def __init__(self, request: Request, lam: float) -> None:
        self.request, self.lam = request, lam
        self.unit = 4 * lam / (1 + lam) ** 2 if request.gap_name == "xi" else 1
        self.count = _SOLVED_NODES if request.quantity is PRESSURE else _NODES

    def gaps_at(self, shares: Array) -> Array:
        c = _MIDDLE * self.unit
        v = shares / (1 + c / self.request.widest)
        return c * v / (1 - v)

    @cached_property
    def nodes(self) -> Array:
        shares = np.concatenate([[1e-5], chebyshev_points(self.count), [1 - 1e-7]])
        # Very unequal spheres have a second length, the larger radius, far beyond the first.
        decades = max(math.floor(-math.log10(self.unit)), 0)
        beyond = np.geomspace(100 * self.unit, 100, 12 * decades)
        return np.concatenate([self.gaps_at(shares), beyond])

    @cached_property
    def truths(self) -> dict[str, Array]:
        return self.request.truths(self.nodes, self.lam)


class _Problem:
    """One ratio, with one choice of c."""

    def __init__(self, ratio: _Ratio, scale: float) -> None:
        self.ratio, request = ratio, ratio.request
        self.map = c, top, slope = _map(scale * ratio.unit, request.widest)
        t, self._logarithm = top - slope / (ratio.nodes + c), np.log1p(c / ratio.nodes)
        self.is_open = request.widest == math.inf
        self._fade = 1 - t if self.is_open else np.ones_like(t)
        powers = np.vander(t, MOST_TERMS, increasing=True)
        in_b = ((1 + t) * self._logarithm)[:, None] * powers
        in_c = self._fade[:, None] * powers
        self.bases = [
            Basis(np.hstack([in_b[:, :n], in_c])[:, :MOST_TERMS], request.number)
            for n in range(_MOST_IN_B + 1)
        ]

    def exact(self, name: str) -> tuple[float, float, float]:
        """g, g2 and the lone sphere's value. At contact, 1 - t is 2."""
        g1, g2, lone = self.ratio.request.limits(name, self.ratio.lam)
        return g1 / 2 if self.is_open else g1, g2, lone

    def target(self, name: str) -> Array:
        g, g2, lone = self.exact(name)
        known = lone + self._fade * g / self.ratio.nodes + g2 * self._logarithm
        return self.ratio.truths[name] - known


class _Polynomials(NamedTuple):
    in_b: int
    # For each ratio, the coefficients of B and then of C.
    rows: Sequence[Sequence[float]]


def _shapes(least: Array) -> Iterator[tuple[int, int]]:
    """The number of terms and of those in B, shortest first, where least squares leave hope."""
    hopeful = [
        (count, in_b)
        for count in range(1, MOST_TERMS + 1)
        for in_b in range(min(count, _MOST_IN_B + 1))
        if least[in_b, count - 1] <= 1
    ]
    # If these fail, it is by rounding, which more terms do not mend.
    return (x for x in hopeful if x[0] <= hopeful[0][0] + 4)


def _shortest(
    problems: Sequence[_Problem], name: str, goal: float
) -> _Polynomials | None:
    cases = [
        (x.bases, x.target(name), goal * x.ratio.request.floor(name, x.ratio.lam))
        for x in problems
    ]
    least = [[x.least_errors(y / size) for x in bases] for bases, y, size in cases]
    shapes = list(_shapes(np.max(least, axis=0)))
    if len(problems[0].ratio.request.fitted) >= _MANY:
        shapes.sort(key=lambda x: x[1] > _SHORT_B)
    for count, in_b in shapes:
        fits = (bases[in_b].fit(y, count, size) for bases, y, size in cases)
        rows = list(takewhile(bool, fits))
        if len(rows) == len(cases):
            return _Polynomials(in_b, list(filter(None, rows)))
    return None


class EveryGap:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._ratios = [_Ratio(request, lam) for lam in request.ratios]
        self._choices = [
            [_Problem(x, scale) for x in self._ratios] for scale in _SCALES
        ]

    def _value(self, constants: Sequence[Expr], in_b: int) -> Expr:
        """They are g, g2, the lone sphere's value, and those of B and C."""
        g, g2, lone, *coefficients = constants
        b, c = horner(coefficients[:in_b], _T), horner(coefficients[in_b:], _T)
        fade = ordered_sum(1, -_T) if self._request.widest == math.inf else 1
        gap = sympy.Symbol(self._request.gap_name)
        smooth = ordered_product(fade, ordered_sum(g / gap, c))
        logarithmic = ordered_product(
            LOGARITHM, ordered_sum(g2, ordered_product(1 + _T, b))
        )
        return ordered_sum(lone, smooth, logarithmic)

    def _formula(
        self, problems: Sequence[_Problem], name: str, found: _Polynomials
    ) -> FittedScalar:
        rows = ((*x.exact(name), *y) for x, y in zip(problems, found.rows))
        return FittedScalar(self._value(list(map(by_place, zip(*rows))), found.in_b))

    def _abreast(
        self, problems: Sequence[_Problem], found: Sequence[_Polynomials]
    ) -> Abreast:
        """Zeros fill up the shorter polynomials."""
        in_b = max(x.in_b for x in found)
        in_c = max(len(x.rows[0]) - x.in_b for x in found)
        table = np.zeros((len(problems), 3 + in_b + in_c, len(found)))
        for n, (name, (own, rows)) in enumerate(zip(self._request.fitted, found)):
            for terms, problem, row in zip(table[..., n], problems, rows):
                terms[: 3 + own] = *problem.exact(name), *row[:own]
                terms[3 + in_b :][: len(row) - own] = row[own:]
        entries = [sympy.Indexed(TERMS, k) for k in range(table.shape[1])]
        # In brackets, the division leaves the loop.
        gap = sympy.Symbol(self._request.gap_name)
        pole = {entries[0] / gap: ordered_product(entries[0], SUM(1 / gap))}
        return Abreast(self._value(entries, in_b).xreplace(pole), table.tolist())

    def fit(self, goal: float) -> Fitted | None:
        names, complete = self._request.fitted, []
        for problems in self._choices:
            fits = takewhile(bool, (_shortest(problems, x, goal) for x in names))
            if len(found := list(filter(None, fits))) == len(names):
                complete.append((problems, found))
        if not complete:
            return None
        problems, found = min(complete, key=lambda x: sum(len(y.rows[0]) for y in x[1]))
        c, top, slope = map(by_place, zip(*(x.map for x in problems)))

        def shared(gap: Expr) -> dict[str, Expr]:
            return {
                _T.name: ordered_sum(top, -slope / (gap + c)),
                LOGARITHM.name: sympy.log(1 + c / gap),
            }

        formulae = {x: self._formula(problems, x, y) for x, y in zip(names, found)}
        abreast = self._abreast(problems, found) if len(names) >= _MANY else None
        return Fitted(formulae, shared, abreast)

    def trials(self, random: np.random.Generator) -> list[Trial]:
        request, found = self._request, []
        for place, ratio in enumerate(self._ratios):
            ends = request.least, min(request.widest, _FARTHEST)
            spread = (
                ratio.gaps_at(scattered(random, 2 * ratio.count)),
                decades(random, *ends, ratio.count // 4),
                decades(
                    random, 1e-10 * ratio.unit, 1e-2 * ratio.unit, ratio.count // 4
                ),
                decades(random, ratio.unit, min(ends[1], 1e3), ratio.count // 2),
            )
            gaps = request.representable(np.concatenate(spread))
            floors = {x: request.floor(x, ratio.lam) for x in request.fitted}
            arguments = (gaps, place) if self._ratios[1:] else (gaps,)
            found.append(Trial(arguments, request.truths(gaps, ratio.lam), floors))
        return found
