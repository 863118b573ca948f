"""One line that holds from contact to far apart, at each of a few ratios.

    lone + w^k (g1/gap + C(t) + L (g2 + v B(t)))

with v = 2 gap/(gap + c), t = v - 1 and L = ln(1 + c/gap). w falls from 1 at contact as one over the distance.
The pole, the logarithm, the far limit and its power k are exact, and B and C are short polynomials.
Where the gaps end, t is stretched to reach 1 there, and w is left out.
"""

from collections.abc import Iterator, Sequence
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
from twosphere._extract import far
from twosphere._extract.forms import MOST_TERMS, Fitted, FittedScalar, Trial
from twosphere._extract.gaps import Ratio
from twosphere._extract.minimax import Basis
from twosphere._extract.request import Request
from twosphere._types import Array

# The choices of c, in a gap's natural unit.
_SCALES = 2, 3, 1.5, 5, 1, 8
_MOST_IN_B = 6
# From so many scalars on, a table of them all is quicker than each by its own formula.
_MANY = 12
# That table is as long as the longest B and C together, so B is kept short there if it can be.
_SHORT_B = 3
_V, _T, _L, _W = sympy.symbols("v t L w")


class _Map(NamedTuple):
    """v = top/(1 + c/gap) and L = ln(1 + c/gap), in numbers of few digits."""

    c: float
    top: float


def _map(c: float, widest: float) -> _Map:
    c, stretch = float(f"{c:.3g}"), float(f"{c / widest:.2g}")
    return _Map(c, float(f"{2 * (1 + stretch):.9g}"))


class _Problem:
    """One ratio, with one choice of c."""

    def __init__(self, ratio: Ratio, scale: float) -> None:
        self.ratio = ratio
        self.map = c, top = _map(scale * ratio.unit, ratio.request.widest)
        v, self._logarithm = top / (1 + c / ratio.nodes), np.log1p(c / ratio.nodes)
        self._in_c = np.vander(v - 1, MOST_TERMS, increasing=True)
        self._in_b = (v * self._logarithm)[:, None] * self._in_c

    def posed(self, name: str, power: int, allowed: Array) -> tuple[list[Basis], Array]:
        """A basis for each length of B, and the target."""
        ratio, request = self.ratio, self.ratio.request
        g1, g2, lone = request.limits(name, ratio.lam)
        fade = far.nearness(request, ratio.nodes) ** power
        known = lone + fade * (g1 / ratio.nodes + g2 * self._logarithm)
        every = (
            np.hstack([self._in_b[:, :n], self._in_c]) for n in range(_MOST_IN_B + 1)
        )
        weights = (fade / allowed)[:, None]
        bases = [Basis(weights * x[:, :MOST_TERMS], request.number) for x in every]
        return bases, (ratio.truths[name] - known) / allowed


class _Polynomials(NamedTuple):
    in_b: int
    # For each ratio, the coefficients of B and then of C.
    rows: Sequence[Sequence[float]]
    # Whether it falls short of the relative error that is wanted far apart.
    is_loose: bool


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
    problems: Sequence[_Problem], name: str, decay: far.Decay, goal: float
) -> _Polynomials | None:
    for is_relative in dict.fromkeys((decay.is_resolved, False)):
        cases = [
            x.posed(name, decay.power, x.ratio.allowed(name, goal, is_relative))
            for x in problems
        ]
        least = [[x.least_errors(y) for x in bases] for bases, y in cases]
        shapes = list(_shapes(np.max(least, axis=0)))
        if len(problems[0].ratio.request.fitted) >= _MANY:
            shapes.sort(key=lambda x: x[1] > _SHORT_B)
        for count, in_b in shapes:
            fits = (bases[in_b].fit(y, count) for bases, y in cases)
            if len(rows := list(filter(None, takewhile(bool, fits)))) == len(cases):
                return _Polynomials(in_b, rows, decay.is_resolved and not is_relative)
    return None


class EveryGap:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._ratios = [Ratio(request, lam) for lam in request.ratios]
        self._choices = [[_Problem(x, y) for x in self._ratios] for y in _SCALES]
        ending = dict.fromkeys(request.fitted, far.Decay(0))
        self._decays = far.decays(request) if self._ratios[0].is_open else ending

    def _value(self, constants: Sequence[Expr], in_b: int, *fade: Expr) -> Expr:
        """They are g1, g2, the lone sphere's value, and those of B and C."""
        g1, g2, lone, *coefficients = constants
        b, c = horner(coefficients[:in_b], _T), horner(coefficients[in_b:], _T)
        pole = g1 / sympy.Symbol(self._request.gap_name)
        logarithmic = ordered_product(_L, ordered_sum(g2, ordered_product(_V, b)))
        return ordered_sum(
            lone, ordered_product(*fade, ordered_sum(pole, c, logarithmic))
        )

    def _formula(self, name: str, found: _Polynomials) -> FittedScalar:
        limits = (self._request.limits(name, x.lam) for x in self._ratios)
        constants = list(
            map(by_place, zip(*((*x, *y) for x, y in zip(limits, found.rows))))
        )
        return FittedScalar(
            self._value(constants, found.in_b, *[_W] * self._decays[name].power)
        )

    def _abreast(self, found: Sequence[_Polynomials]) -> Abreast:
        """Zeros fill up the shorter polynomials. The last entries hold w^k as a polynomial too."""
        in_b = max(x.in_b for x in found)
        count = 3 + in_b + max(len(x.rows[0]) - x.in_b for x in found)
        highest = max(x.power for x in self._decays.values())
        table = np.zeros((len(self._ratios), count + highest, len(found)))
        for n, (name, (own, rows, _)) in enumerate(zip(self._request.fitted, found)):
            for terms, ratio, row in zip(table[..., n], self._ratios, rows):
                terms[: 3 + own] = *self._request.limits(name, ratio.lam), *row[:own]
                terms[3 + in_b :][: len(row) - own] = row[own:]
                terms[count + self._decays[name].power - 1] = 1
        entries = [sympy.Indexed(TERMS, k) for k in range(table.shape[1])]
        formula = self._value(entries[:count], in_b, _W, horner(entries[count:], _W))
        # In brackets, the division leaves the loop.
        gap = sympy.Symbol(self._request.gap_name)
        pole = {entries[0] / gap: ordered_product(entries[0], SUM(1 / gap))}
        return Abreast(formula.xreplace(pole), table.tolist())

    def fit(self, goal: float) -> Fitted | None:
        names, complete = self._request.fitted, []
        for problems in self._choices:
            fits = (_shortest(problems, x, self._decays[x], goal) for x in names)
            if len(found := list(filter(None, takewhile(bool, fits)))) == len(names):
                cost = sum(x.is_loose for x in found), sum(
                    len(x.rows[0]) for x in found
                )
                complete.append((cost, problems, found))
        if not complete:
            return None
        _, problems, found = min(complete, key=lambda x: x[0])
        c, top = map(by_place, zip(*(x.map for x in problems)))

        def shared(gap: Expr) -> dict[str, Expr]:
            # Not as 1 + t, whose rounding the logarithm would magnify.
            v = top / (1 + c / gap)
            return {
                _V.name: v,
                _T.name: ordered_sum(v, -1),
                _L.name: sympy.log(1 + c / gap),
                _W.name: far.nearness(self._request, gap),
            }

        return Fitted(
            {x: self._formula(x, y) for x, y in zip(names, found)},
            shared,
            self._abreast(found) if len(names) >= _MANY else None,
            far.falling(self._decays),
            max(x.power for x in self._decays.values()),
        )

    def trials(self, random: np.random.Generator) -> list[Trial]:
        return [x.trial(random, place) for place, x in enumerate(self._ratios)]
