"""The five scalars of lubrication over a range of radii, less their values at a fixed cut-off H.

    g1 (1/h - 1/H) + L (g2 + (1 + s) B(s, q)) + fade C(s, q)

h is the gap in reduced radii, z = h/H and L = ln(1/z). fade = 4 (1 - z)/(h + 2), and s = 1 - fade
runs from -1 at contact to 1 at the cut-off. With x = a2/(a1 + a2), q maps p = x (1 - x) onto [-1, 1],
so one fit serves a pair in both orders. The coupling has the further factor 2x - 1.

The fits are bounded, so that they only ever slow a pair: squeeze, twist, slide and roll stay above 0,
and coupling^2 below 3 slide roll. That spares the extract any clipping.
"""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import islice

import numpy as np
import sympy
from sympy import Expr

from twosphere._catalog import LUBRICATION_NAMES
from twosphere._compiler.form.bare import (
    WHERE,
    by_place,
    horner,
    ordered_product,
    ordered_sum,
)
from twosphere._compiler.units.lubrication.kernels import singular_parts
from twosphere._extract.forms import (
    Fitted,
    FittedScalar,
    Trial,
    chebyshev_points,
    decades,
    scattered,
)
from twosphere._extract.greedy import Term, hopeful_terms
from twosphere._extract.minimax import fit_above
from twosphere._extract.request import Request
from twosphere._inputs import LAMBDA_MAX
from twosphere._types import Array

MOST_TERMS = 150
Z, X, WALL = sympy.symbols("z x wall")
_L, _FADE, _S, _P, _Q = sympy.symbols("L fade s p q")
# The polynomials B and C, and one for what a wall's own far field adds to C.
_IN_B, _IN_C, _AT_WALL = range(3)
# The gaps and the ratios of the fit, and those at which its bounds are kept.
_NODES, _BOUNDED = (48, 21), (300, 81)
# The difference from the cut-off is rounding, if it is taken closer to that than this.
_NEAREST = 1e-3
# If so many longer fits fail too, it is by rounding.
_TRIES = 25

Polynomials = Mapping[Term, float]


def is_wall(request: Request, size: Expr) -> Expr:
    """A comparison, since a compiler's fast mathematics may not know infinity."""
    return size > float(f"{1 / request.number.least:.0e}")


def _share(lam: Array) -> Array:
    return 1 - 1 / (1 + lam)


def _exact(name: str) -> list[list[Fraction]]:
    """g1 and g2, in ascending powers of p."""
    rows = (part[LUBRICATION_NAMES.index(name)] for part in singular_parts())
    return [[Fraction(c.p, c.q) for c in row] for row in rows]


class _Range:
    def __init__(self, request: Request) -> None:
        assert request.cutoff
        self.request, self.cutoff = request, request.cutoff
        self.has_wall = request.ratios[1] == math.inf
        # Blake's far field is not the limit of that between two spheres.
        self.is_wall_apart = self.has_wall and request.beyond == "blake"
        x = _share(np.array(request.ratios))
        self.high, self.low = (x * (1 - x)).tolist()
        self.slope = float(f"{2 / (self.high - self.low):.3g}")
        self.offset = round(-self.slope * (self.high + self.low) / 2, 2)

    def ratios_at(self, shares: Array) -> Array:
        """From 1 up, with both ends of the range."""
        p = self.low + (self.high - self.low) * np.concatenate([[0, 1], shares])
        x = (1 + np.sqrt(np.maximum(1 - 4 * p, 0))) / 2
        low, high = self.request.ratios
        found = np.clip(
            x / np.maximum(1 - x, 1 / LAMBDA_MAX), low, min(high, LAMBDA_MAX)
        )
        return np.append(found, [math.inf] if self.has_wall else [])

    def gaps_at(self, shares: Array) -> Array:
        """In cut-offs, for s = 2 shares - 1."""
        return 2 * shares / (2 + self.cutoff * (1 - shares))

    def truths(self, z: Array, lam: Array) -> dict[str, Array]:
        here, end = (self.request.truths(self.cutoff * x, lam) for x in (z, z**0))
        return {x: here[x] - end[x] for x in here}


class _Grid:
    def __init__(self, span: _Range, z: Array, lam: Array) -> None:
        self._span = span
        self._z, self._lam = (x.ravel() for x in np.meshgrid(z, lam))
        x = _share(self._lam)
        self._p, self._skew, self._L = x * (1 - x), 2 * x - 1, -np.log(self._z)
        self._q = span.offset + span.slope * self._p
        self.fade = self._fade_at(self._z)

    def _fade_at(self, z: Array) -> Array:
        return 4 * (1 - z) / (self._span.cutoff * z + 2)

    @cached_property
    def truths(self) -> dict[str, Array]:
        return self._span.truths(self._z, self._lam)

    @cached_property
    def slopes(self) -> dict[str, Array]:
        """The true values over `fade`."""
        z = np.minimum(self._z, 1 - _NEAREST)
        found = self._span.truths(z, self._lam)
        return {x: np.maximum(y, 0) / self._fade_at(z) for x, y in found.items()}

    def _odd(self, name: str) -> Array | float:
        return self._skew if name == "coupling" else 1

    def exact(self, name: str) -> Array:
        g1, g2 = (np.polyval(np.array(x[::-1], float), self._p) for x in _exact(name))
        pole = (1 - self._z) / (self._span.cutoff * self._z)
        values: Array = self._odd(name) * (g1 * pole + g2 * self._L)
        return values

    def column(self, name: str, term: Term) -> Array:
        s, at_wall = 1 - self.fade, self._lam == math.inf
        shape = {
            _IN_B: self._L * (1 + s),
            _IN_C: self.fade,
            _AT_WALL: self.fade * at_wall,
        }[term[0]]
        powers = math.prod(x**n for x, n in zip((s, self._q), term[1:]))
        values: Array = self._odd(name) * shape * powers
        return values

    def columns(self, name: str, terms: Sequence[Term]) -> Array:
        return np.stack([self.column(name, x) for x in terms], axis=-1)

    def slope(self, name: str, found: Polynomials) -> Array:
        """A fit's values over `fade`."""
        return (
            self.exact(name) + self.columns(name, list(found)) @ list(found.values())
        ) / self.fade


def _nested(found: Polynomials, which: int) -> Expr:
    """By Horner's rule in s, over polynomials in q."""
    rows: dict[int, list[Expr]] = {}
    for term in sorted(x for x in found if x[0] == which):
        rows.setdefault(term[1], []).append(by_place([found[term]]))
    return horner([horner(x, _Q) for x in rows.values()], _S)


class AnyRadii:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._span = span = _Range(request)
        deep = [1e-9, 1e-7, 1e-5, 1e-4]
        self._nodes, self._bounded = (
            _Grid(
                span,
                span.gaps_at(np.concatenate([deep, chebyshev_points(gaps), ends])),
                span.ratios_at(chebyshev_points(ratios - 2)),
            )
            for (gaps, ratios), ends in ((_NODES, []), (_BOUNDED, [1 - 1e-9]))
        )

    def _between(
        self, name: str, goal: float, low: Array, high: Array | None = None
    ) -> Polynomials | None:
        """The shortest fit whose values over `fade` keep these bounds."""
        nodes, bounded = self._nodes, self._bounded
        target = (nodes.truths[name] - nodes.exact(name)) / goal
        roots = [
            (_IN_B, 0, 0),
            (_IN_C, 0, 0),
            *[(_AT_WALL, 0)] * self._span.is_wall_apart,
        ]
        growing = hopeful_terms(
            lambda x: nodes.column(name, x)[None], roots, target[None], MOST_TERMS
        )
        exact = bounded.exact(name) / bounded.fade
        for terms in islice(growing, _TRIES):
            rows, least = (
                bounded.columns(name, terms) / bounded.fade[:, None],
                low - exact,
            )
            if high is not None:
                rows, least = np.vstack([rows, -rows]), np.append(least, exact - high)
            given = nodes.columns(name, terms) / goal, target, rows / goal, least / goal
            if found := fit_above(*given, self._request.number):
                return dict(zip(terms, found))
        return None

    def _fits(self, goal: float) -> dict[str, Polynomials] | None:
        """The coupling leaves room for a roll that is within the goal, and the roll then takes it."""
        grid, true = self._bounded, self._bounded.slopes
        if not (slide := self._between("slide", goal, true["slide"] / 2 + goal / 8)):
            return None
        sliding = 3 * grid.slope("slide", slide)
        most = np.sqrt(sliding * (true["roll"] + goal / 4))
        if not (coupling := self._between("coupling", goal, -most, most)):
            return None
        least = {"roll": grid.slope("coupling", coupling) ** 2 / sliding}
        found = {"slide": slide, "coupling": coupling}
        for name in "roll", "squeeze", "twist":
            if not (fit := self._between(name, goal, least.get(name, 0 * most))):
                return None
            found[name] = fit
        return found

    def _formula(self, name: str, found: Polynomials) -> FittedScalar:
        g1, g2 = (horner([by_place([float(c)]) for c in x], _P) for x in _exact(name))
        pole = ordered_product(g1, ordered_sum(1, -Z)) / (self._span.cutoff * Z)
        logarithmic = ordered_sum(g2, ordered_product(1 + _S, _nested(found, _IN_B)))
        value = ordered_sum(
            pole,
            ordered_product(_L, logarithmic),
            ordered_product(_FADE, _nested(found, _IN_C)),
            ordered_product(WALL, _nested(found, _AT_WALL)),
        )
        odd = [ordered_sum(2 * X, -1)] if name == "coupling" else []
        return FittedScalar(ordered_product(*odd, value))

    def fit(self, goal: float) -> Fitted | None:
        if not (found := self._fits(goal)):
            return None
        span = self._span

        def shared(size: Expr) -> dict[str, Expr]:
            """From z and x. `size` is infinite at a wall."""
            return {
                _L.name: -sympy.log(Z),
                _FADE.name: ordered_product(4, ordered_sum(1, -Z))
                / ordered_sum(span.cutoff * Z, 2),
                _P.name: ordered_product(X, ordered_sum(1, -X)),
                _S.name: ordered_sum(1, -_FADE),
                _Q.name: ordered_sum(span.slope * _P, span.offset),
                WALL.name: WHERE(is_wall(self._request, size), _FADE, 0),
            }

        return Fitted(
            {x: self._formula(x, found[x]) for x in LUBRICATION_NAMES}, shared
        )

    def trials(self, random: np.random.Generator) -> list[Trial]:
        request, span = self._request, self._span
        spread = (
            span.gaps_at(scattered(random, 150)),
            decades(random, request.least, 1, 20),
            decades(random, 1e-10, 1e-2, 20),
        )
        gaps = request.representable(
            np.maximum(span.cutoff * np.concatenate(spread), request.least)
        )
        wide = span.ratios_at(scattered(random, 60))
        both = np.concatenate([wide, 1 / wide[wide < math.inf]])
        gap, lam = (x.ravel() for x in np.meshgrid(gaps, request.representable(both)))
        truths = span.truths(gap / span.cutoff, lam)
        return [Trial((gap, lam), truths, dict.fromkeys(truths, 1.0))]
