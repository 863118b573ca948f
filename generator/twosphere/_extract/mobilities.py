"""One line for a mobility, from contact itself to far apart, at each of a few ratios.

    across the axis:  lone + w^k (P0 + m (P1 + n P2))
    along it:         lone + w^k (P0 + v L (P1 + v L P2 + L P3))

Each P is a short polynomial in t. t, L and w are those of a resistance, and v = gap/(gap + c).
m and n are one over the two factors of the exact denominator at contact, which is quadratic in L.
A function that vanishes with the gap has the second form times v.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import islice, takewhile
from typing import NamedTuple

import numpy as np
import sympy
from sympy import Expr

import twosphere_wall as wall
from twosphere._catalog import VANISHING_NAMES, is_across
from twosphere._compiler.form.bare import (
    STEP,
    by_place,
    horner,
    ordered_product,
    ordered_sum,
)
from twosphere._derive.mobility_forms import mobility_form
from twosphere._extract import far
from twosphere._extract.forms import MOST_TERMS, Fitted, FittedScalar, Trial
from twosphere._extract.gaps import Ratio
from twosphere._extract.greedy import Term, hopeful_terms
from twosphere._extract.minimax import Basis
from twosphere._extract.request import Request
from twosphere._types import Array

# The choices of c, in a gap's natural unit.
_SCALES = 2, 1.5, 3, 1, 5, 0.7, 0.5, 0.3
# Each factor of the denominator must stay above this, at every gap.
_LEAST_FACTOR = 0.2
# This share of the least gap is added under the logarithm, which is then finite at contact.
_TINY = 1e-6
# If so many longer fits fail too, it is by rounding.
_TRIES = 8
_T, _L, _W, _V, _M, _N = sympy.symbols("t L w v m n")


def _denominator(request: Request, lam: float) -> Array:
    """Its coefficients, in falling powers of ln(1/gap)."""
    if not request.is_at_wall:
        named = mobility_form("y", Fraction(lam)).coefficients
        return np.array([1, named["e1"].value, named["e2"].value], float)
    # `roll` is YA over it.
    gaps = [1e-17, 1e-40, 1e-80]
    values = [wall.scalars(x).YA / wall.mobility_scalars(x).roll for x in gaps]
    return np.polyfit(-np.log(gaps), values, 2)


class _Problem:
    """One ratio, with one choice of c."""

    def __init__(self, ratio: Ratio, scale: float, goal: float) -> None:
        self.ratio, gaps = ratio, ratio.nodes
        self.c = c = float(f"{scale * ratio.unit:.3g}")
        roots = np.sort(np.roots(_denominator(ratio.request, ratio.lam)).real)
        decimals = 1 - math.floor(math.log10(goal))
        self.shifts = [round(-x - math.log(c), decimals) for x in roots.tolist()]
        v, L = gaps / (gaps + c), np.log1p(c / gaps)
        self._t, self._v, self._w = 2 * v - 1, v, far.nearness(ratio.request, gaps)
        m, n = (1 / (L + max(x, _LEAST_FACTOR)) for x in self.shifts)
        self._across, self._along = [v**0, m, m * n], [
            v**0,
            v * L,
            (v * L) ** 2,
            v * L**2,
        ]

    def lone(self, name: str) -> int:
        return round(float(self.ratio.truths[name][-1]))

    def _factor(self, name: str) -> Array:
        return self._v if name in VANISHING_NAMES else self._v**0

    def column(self, name: str, power: int, term: Term) -> Array:
        shape = (self._across if is_across(name) else self._along)[term[0]]
        return self._factor(name) * self._w**power * shape * self._t ** term[1]

    def target(self, name: str) -> Array:
        return self.ratio.truths[name] - self._factor(name) * self.lone(name)


class _Polynomials(NamedTuple):
    terms: Sequence[Term]
    # For each ratio, a coefficient for each term.
    rows: Sequence[Sequence[float]]
    is_loose: bool


def _within(
    problems: Sequence[_Problem], name: str, power: int, allowed: Sequence[Array]
) -> tuple[list[Term], list[Sequence[float]]] | None:
    # Zeros fill up the nodes of the ratios that have fewer.
    width, number = max(map(len, allowed)), problems[0].ratio.request.number

    def weighted(values: Sequence[Array]) -> Array:
        return np.array(
            [np.pad(x / y, (0, width - len(x))) for x, y in zip(values, allowed)]
        )

    def column(term: Term) -> Array:
        return weighted([x.column(name, power, term) for x in problems])

    target = weighted([x.target(name) for x in problems])
    roots = [(n, 0) for n in range(3 if is_across(name) else 4)]
    for terms in islice(hopeful_terms(column, roots, target, MOST_TERMS), _TRIES):
        columns = np.stack(list(map(column, terms)), axis=-1)
        fits = (Basis(x, number).fit(y, len(terms)) for x, y in zip(columns, target))
        if len(rows := list(filter(None, takewhile(bool, fits)))) == len(problems):
            return terms, rows
    return None


def _shortest(
    problems: Sequence[_Problem], name: str, decay: far.Decay, goal: float
) -> _Polynomials | None:
    if is_across(name) and min(x.shifts[-1] for x in problems) < _LEAST_FACTOR:
        return None
    for is_relative in dict.fromkeys((decay.is_resolved, False)):
        allowed = [x.ratio.allowed(name, goal, is_relative) for x in problems]
        if found := _within(problems, name, decay.power, allowed):
            return _Polynomials(*found, decay.is_resolved and not is_relative)
    return None


def _value(name: str, lone: int, power: int, found: _Polynomials) -> Expr:
    coefficients = dict(zip(found.terms, map(by_place, zip(*found.rows))))
    p0, p1, p2, p3 = (
        horner([y for x, y in sorted(coefficients.items()) if x[0] == n], _T)
        for n in range(4)
    )
    if is_across(name):
        rest = ordered_product(_M, ordered_sum(p1, ordered_product(_N, p2)))
    else:
        inner = ordered_product(_L, ordered_sum(ordered_product(_V, p2), p3))
        rest = ordered_product(_V, _L, ordered_sum(p1, inner))
    value = ordered_sum(lone, ordered_product(*[_W] * power, ordered_sum(p0, rest)))
    return ordered_product(_V, value) if name in VANISHING_NAMES else value


class Mobilities:
    def __init__(self, request: Request) -> None:
        self._request, self._decays = request, far.decays(request)
        self._ratios = [Ratio(request, lam) for lam in request.ratios]

    def fit(self, goal: float) -> Fitted | None:
        request, decays, complete = self._request, self._decays, []
        names = request.fitted
        for scale in _SCALES:
            problems = [_Problem(x, scale, goal) for x in self._ratios]
            fits = (_shortest(problems, x, decays[x], goal) for x in names)
            if len(found := list(filter(None, takewhile(bool, fits)))) == len(names):
                cost = sum(x.is_loose for x in found), sum(len(x.terms) for x in found)
                complete.append((cost, problems, found))
        if not complete:
            return None
        _, problems, found = min(complete, key=lambda x: x[0])
        c, twice = (by_place([n * x.c for x in problems]) for n in (1, 2))
        first, second = map(by_place, zip(*(x.shifts for x in problems)))
        tiny = float(f"{_TINY * request.least:.0e}")

        def shared(gap: Expr) -> dict[str, Expr]:
            L = sympy.log(1 + c / ordered_sum(gap, tiny))
            return {
                _T.name: ordered_sum(1, -twice / (gap + c)),
                _L.name: L,
                _W.name: far.nearness(request, gap),
                _V.name: gap / (gap + c),
                _M.name: STEP(gap) / ordered_sum(L, first),
                _N.name: 1 / ordered_sum(L, second),
            }

        formulae = {
            x: FittedScalar(_value(x, problems[0].lone(x), decays[x].power, y))
            for x, y in zip(names, found)
        }
        highest = max(x.power for x in decays.values())
        return Fitted(formulae, shared, None, far.falling(decays), highest)

    def trials(self, random: np.random.Generator) -> list[Trial]:
        return [x.trial(random, place) for place, x in enumerate(self._ratios)]
