"""Townsend's form, g1/xi + g2 L + C + g3 xi L with L = ln(1/xi)."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
import sympy
from sympy import Expr

from twosphere._catalog import DIMENSIONS
from twosphere._compiler.form.bare import by_place, horner, ordered_product, ordered_sum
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
from twosphere._theory.gap import singular
from twosphere._theory.near_field import near_field_shapes, near_field_value
from twosphere._types import Array
from twosphere._values.limits import constant_limit

_XI, _LAM, _L, _P, _Z, _K = sympy.symbols("xi lam L p z K")
_NODES, _TRIED = 120, 400
# The ratios of a range, and the gaps of each decade, at which the form is held against the truth.
_SURVEYED, _ROUND_GAPS = 25, (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9)


def _terms(request: Request, name: str, lam: float) -> list[float]:
    """g1, g2, C and g3, in the scaling."""
    scalar = request.scalar(name)
    g1, g2, g3 = (g.at(Fraction(lam)) for g in singular.singular_terms(scalar))
    terms = g1, g2, constant_limit(scalar, lam), g3
    return [float(x) * request.factor(name, lam) for x in terms]


def _form(*terms: Expr) -> Expr:
    """From g1, g2, C and g3, in that order."""
    shapes = near_field_shapes(_XI, _L)
    return ordered_sum(
        *(
            x * y if y.is_Pow else ordered_product(x, *y.as_ordered_factors()[::-1])
            for x, y in zip(terms, shapes)
        )
    )


def form_at(request: Request, name: str, xi: Array, ratios: Sequence[float]) -> Array:
    """There is one ratio, or one for each gap."""
    g1, g2, constant, g3 = np.array([_terms(request, name, x) for x in ratios]).T
    values: Array = near_field_value(g1, g2, constant, g3, xi, -np.log(xi))
    return values


def reach(request: Request, errors: Sequence[float]) -> list[float]:
    """For each error, the gap up to which the form keeps within it, at all the request's ratios."""
    ratios = (
        np.geomspace(request.ratios[0], request.ratios[-1], _SURVEYED).tolist()
        if request.is_range
        else request.ratios
    )
    found = np.full(len(errors), request.widest, float)
    for lam in ratios:
        first = math.floor(math.log10(min(lam, 1 / lam))) - 4
        last_good = 0.0
        for power in range(first, 1):
            xi = np.array([float(f"{x}e{power}") for x in _ROUND_GAPS])
            missed = np.max(
                [
                    abs(form_at(request, name, xi, [lam]) - true)
                    / np.maximum(abs(true), request.floor(name, lam))
                    for name, true in request.truths(xi, lam).items()
                ],
                axis=0,
            )
            for gap, error in zip(xi, missed):
                found = np.where(
                    error > np.array(errors), np.minimum(found, last_good), found
                )
                last_good = gap
            if last_good >= found.max():
                break
    return list(map(float, found))


def _trial(
    request: Request,
    arguments: tuple[Array | int, ...],
    xi: Array,
    ratios: Sequence[float],
) -> Trial:
    truths, floors = {}, {}
    for name in request.fitted:
        truths[name] = form_at(request, name, xi, ratios)
        floors[name] = np.array([request.floor(name, x) for x in ratios])
    return Trial(arguments, truths, floors)


def _gaps(request: Request, random: np.random.Generator) -> Array:
    lows = request.least, 1e-6
    spread = [decades(random, x, request.widest, _TRIED // 2) for x in lows]
    return request.representable(random.permutation(np.concatenate(spread)))


class AtRatios:
    """Only C is rounded."""

    def __init__(self, request: Request) -> None:
        self._request = request

    def _formula(self, name: str, goal: float) -> FittedScalar:
        rows = []
        for lam in self._request.ratios:
            g1, g2, constant, g3 = _terms(self._request, name, lam)
            decimals = -math.floor(
                math.log10(2 * goal * self._request.floor(name, lam))
            )
            rows.append((g1, g2, round(constant, decimals), g3))
        return FittedScalar(_form(*map(by_place, zip(*rows))))

    def fit(self, goal: float) -> Fitted | None:
        formulae = {x: self._formula(x, goal) for x in self._request.fitted}
        return Fitted(formulae, lambda xi: {_L.name: -sympy.log(xi)})

    def trials(self, random: np.random.Generator) -> list[Trial]:
        ratios, xi = self._request.ratios, _gaps(self._request, random)
        return [
            _trial(self._request, (xi, n) if ratios[1:] else (xi,), xi, [lam])
            for n, lam in enumerate(ratios)
        ]


def _as_in_the_paper(g: singular.Formula) -> Expr:
    """With p = 1 + lam."""
    series = ordered_sum(
        *(ordered_product(c, *[_LAM] * n) for n, c in enumerate(g.polynomial))
    )
    top = sympy.sign(g.factor.numerator) * ordered_product(
        abs(g.factor.numerator), *[_LAM] * g.lam_power, *[_P] * -g.sum_power, series
    )
    return top / (
        g.factor.denominator * _P ** max(g.sum_power, 0) * _LAM ** max(-g.lam_power, 0)
    )


def _short(value: float) -> float:
    return float(f"{value:.4g}")


class _Variable(NamedTuple):
    """z runs from about -1 to 1. It is linear in ln(lam), or for a wide range in 1/(1 + lam).

    In that one, C less g2 K is a polynomial times the floor, with K = ln(lam/(1 + lam)^2).
    """

    is_wide: bool
    offset: float
    slope: float

    def at(self, lam: Array) -> Array:
        return self.offset + self.slope * (
            1 / (1 + lam) if self.is_wide else np.log(lam)
        )

    def shared(self, xi: Expr, lam: Expr) -> dict[str, Expr]:
        offset, slope = by_place([self.offset]), by_place([self.slope])
        term = (
            slope / (1 + lam)
            if self.is_wide
            else ordered_product(slope, sympy.log(lam))
        )
        found = {_L.name: -sympy.log(xi), _Z.name: ordered_sum(offset, term)}
        return found | {_K.name: sympy.log(lam / (1 + lam) ** 2)}


def _variable(is_wide: bool, ratios: Sequence[float]) -> _Variable:
    low, high = _Variable(is_wide, 0, 1).at(np.array(ratios))
    slope = _short(2 / (high - low))
    return _Variable(is_wide, round(-slope * (low + high) / 2, 3), slope)


class OverRange:
    """A function of the ratio too. Its g's are exact, and C is a polynomial."""

    def __init__(self, request: Request) -> None:
        self._request = request
        # The formula holds the paper's own terms, and the scaling is a factor before it.
        self._plain = request._replace(scaling=Request._field_defaults["scaling"])
        self._nodes = self._ratios_at(chebyshev_points(_NODES))
        self._terms = {
            name: np.array([_terms(self._plain, name, x) for x in self._nodes]).T
            for name in request.fitted
        }

    def _ratios_at(self, shares: Array) -> Array:
        """Both ends, and the shares of the range in each of the two variables."""
        low, high = self._request.ratios
        near, far = 1 / (1 + low), 1 / (1 + high)
        spread = low * (high / low) ** shares, 1 / (near + (far - near) * shares) - 1
        ratios: Array = np.clip(np.concatenate([[low, high], *spread]), low, high)
        return ratios

    def _polynomial(
        self, variable: _Variable, name: str, goal: float
    ) -> Sequence[float] | None:
        lam, (_, g2, constant, _) = self._nodes, self._terms[name]
        floor = self._request.scalar(name).floor.at(lam)
        powers = np.vander(variable.at(lam), MOST_TERMS, increasing=True)
        if variable.is_wide:
            constant = constant - g2 * np.log(lam / (1 + lam) ** 2)
        else:
            powers = powers / floor[:, None]
        basis, target = (
            Basis(powers / goal, self._request.number),
            constant / floor / goal,
        )
        hopeful = np.flatnonzero(basis.least_errors(target) <= 1) + 1
        return next(filter(None, (basis.fit(target, n) for n in hopeful[:5])), None)

    def _formula(
        self, variable: _Variable, name: str, found: Sequence[float]
    ) -> FittedScalar:
        request, scalar = self._request, self._request.scalar(name)
        exact = map(_as_in_the_paper, singular.singular_terms(scalar))
        values = dict(zip(sympy.symbols("g1 g2 g3"), exact))
        g1, g2, g3 = (x if y != 0 else y for x, y in values.items())
        constant = horner([by_place([x]) for x in found], _Z)
        if variable.is_wide:
            a, b = scalar.floor
            floor = _LAM ** (a + b) / _P**b
            constant = ordered_sum(
                ordered_product(floor, constant), ordered_product(g2, _K)
            )
        values = {x: y for x, y in values.items() if y != 0}
        factor = by_place([request.factor(name, 1)])
        if request.scaling == "jeffrey-onishi" and scalar.is_12:
            factor = (2 / _P) ** DIMENSIONS[scalar.tensor][1]
        symbol = sympy.Symbol("constant")
        value = ordered_product(factor, _form(g1, g2, symbol, g3))
        lines = [list(values.items()), [(symbol, constant)]]
        needs_p = any(x.has(_P) for x in (*values.values(), constant, value))
        return FittedScalar(
            value, [[(_P, 1 + _LAM)]] * needs_p + list(filter(None, lines))
        )

    def fit(self, goal: float) -> Fitted | None:
        names, complete = self._request.fitted, []
        for is_wide in (False, True):
            variable = _variable(is_wide, self._request.ratios)
            found = list(
                filter(None, (self._polynomial(variable, x, goal) for x in names))
            )
            if len(found) == len(names):
                complete.append((variable, found))
        if not complete:
            return None
        # The wide form's floor and logarithm are as long as a few terms.
        variable, found = min(
            complete, key=lambda x: sum(len(y) + 3 * x[0].is_wide for y in x[1])
        )
        formulae = {x: self._formula(variable, x, y) for x, y in zip(names, found)}
        return Fitted(formulae, variable.shared)

    def trials(self, random: np.random.Generator) -> list[Trial]:
        request = self._request
        lam = request.representable(self._ratios_at(scattered(random, _TRIED // 2 - 1)))
        xi = _gaps(request, random)
        return [_trial(request, (xi, lam), xi, lam.tolist())]
