"""A spline through the efficiencies, for a source file, with knots wherever it needs them."""

import math
from itertools import product
from typing import cast

import numpy as np
from numpy.typing import NDArray
from scipy import interpolate, optimize

from twosphere._compiler.form.tables import Piece, in_two_variables
from twosphere._compiler.unit import Unit
from twosphere._solvers.collisions import declaration
from twosphere._solvers.collisions.declaration import Figures, Square
from twosphere._solvers.collisions.survey import UNITS, Survey
from twosphere._types import Array

# An interval is halved while a cubic and a quintic spline differ by more than this in it.
_DOUBT, _HALVINGS = 0.004, 5
# Both splines miss a kink alike, so a cell is also halved if a check there is this far off.
_MISS = 0.01
_CHECKS = 40
# Where some efficiencies are zero, this much is added before the logarithm is taken.
_LIFT = 0.01


def _middles(knots: Array) -> Array:
    return (knots[:-1] + knots[1:]) // 2


class _Fit:
    def __init__(self, survey: Survey, square: Square, count: int) -> None:
        self._survey, self._square = survey, square
        intervals = max(count // 2, 6)
        self.bins = intervals * 2**_HALVINGS
        self.knots = [np.arange(0, self.bins + 1, 2**_HALVINGS)] * 2
        self._round = 0
        self._solve_knots()
        while self._halve(self._doubtful()) or self._halve(self._missed()):
            self._solve_knots()

    def _radii(self, apart: float, along: float) -> tuple[float, float]:
        square = self._square

        def miss(x: float) -> float:
            return cast(float, square.apart(x, math.log(x))) - apart

        spread = optimize.brentq(miss, square.closest / 2, 2 * square.width, xtol=1e-15)
        larger = square.low * math.exp(spread + along * max(square.width - spread, 0))
        return min(larger, square.high), max(larger * math.exp(-spread), square.low)

    def efficiencies(self, places: list[tuple[float, float]], label: str) -> Array:
        pairs = [self._radii(x / self.bins, y / self.bins) for x, y in places]
        return self._survey.rates(pairs, label)[:, 0]

    def spline(self, degree: int) -> interpolate.RectBivariateSpline:
        return interpolate.RectBivariateSpline(
            *self.knots, self._logs, kx=degree, ky=degree
        )

    def doubts(self, *places: Array) -> Array:
        return np.asarray(abs(self.spline(3)(*places) - self.spline(5)(*places)))

    def _solve_knots(self) -> None:
        self._round += 1
        label = f"pairs for the source file, round {self._round}"
        values = self.efficiencies(list(product(*self.knots)), label)
        if not np.isfinite(values).all():
            raise ValueError(
                "these spheres have no efficiency to tabulate, since they do not settle"
            )
        self.lift = 0 if values.min() > 0 else _LIFT
        self._logs = np.log(values + self.lift).reshape(len(self.knots[0]), -1)

    def _doubtful(self) -> list[NDArray[np.intp]]:
        """For each axis, the intervals where the two splines differ."""
        found = []
        for axis, knots in enumerate(self.knots):
            places = [*self.knots]
            places[axis] = _middles(knots)
            doubts = self.doubts(*places).max(axis=1 - axis)
            found.append(np.flatnonzero(doubts > _DOUBT))
        return found

    def _missed(self) -> list[NDArray[np.intp]]:
        """For each axis, the intervals that hold a failed check."""
        places = self._in_doubtful_cells(np.full((_CHECKS, 2), 0.5), 0)
        errors = self._errors(places)
        missed = places[errors > _MISS].T
        return [np.searchsorted(*x) - 1 for x in zip(self.knots, missed)]

    def _halve(self, intervals: list[NDArray[np.intp]]) -> bool:
        """Whether any knot is new: the middle of a single bin rounds down to its start."""
        added = [_middles(x)[chosen] for x, chosen in zip(self.knots, intervals)]
        before = sum(map(len, self.knots))
        self.knots = list(map(np.union1d, self.knots, added))
        return sum(map(len, self.knots)) > before

    def _in_doubtful_cells(self, shares: Array, seed: int) -> Array:
        """A place at these shares of each of the most doubtful cells, and as many anywhere."""
        middles = [(x[:-1] + x[1:]) / 2 for x in self.knots]
        doubts = self.doubts(*middles)
        worst = np.resize(np.argsort(-doubts, axis=None), len(shares))
        cells = np.unravel_index(worst, doubts.shape)
        within = [
            x[n] + np.diff(x)[n] * y for x, n, y in zip(self.knots, cells, shares.T)
        ]
        anywhere = np.random.default_rng(seed).uniform(0, self.bins, shares.shape)
        return np.vstack([np.transpose(within), anywhere])

    def _errors(self, places: Array) -> Array:
        true = self.efficiencies(list(map(tuple, places)), "checks") + self.lift
        errors: Array = abs(np.exp(self.spline(3)(*places.T, grid=False)) / true - 1)
        return errors

    def error(self) -> float:
        """At places that have steered no halving."""
        shares = np.random.default_rng(1).uniform(0.2, 0.8, (_CHECKS, 2))
        return float(self._errors(self._in_doubtful_cells(shares, 2)).max())

    def pieces(self) -> list[Piece]:
        """Each cell's bicubic, in variables from -1 to 1."""
        nodes, spline, found = np.linspace(-1, 1, 4), self.spline(3), []
        to_powers = np.linalg.inv(np.vander(nodes, increasing=True))
        for ends in product(*(zip(x, x[1:]) for x in self.knots)):
            values = spline(*(np.linspace(*x, 4) for x in ends))
            rows = (to_powers @ values @ to_powers.T).round(6)
            found.append(in_two_variables(rows[..., None].tolist()))
        return found


def tabulated(
    survey: Survey, low: float, high: float, count: int
) -> tuple[Unit[Figures], float]:
    """The unit, and its measured error of interpolation."""
    square, settings = Square(low, high), survey.settings
    fit = _Fit(survey, square, count)
    lines = [
        f"{name} = {f'{x:.6g}' if isinstance(x, float) else x} {UNITS.get(name, '')}".rstrip()
        for name, x in settings.recorded.items()
    ]
    sizes = tuple(map(len, fit.knots))
    error = fit.error()
    figures = Figures(
        square,
        lines,
        sizes,
        error,
        2 * _CHECKS,
        fit.lift,
        [x.text for x in survey.doubts],
    )
    knots = [x.tolist() for x in fit.knots]
    return declaration.declare(figures, settings.driving, knots, fit.pieces()), error
