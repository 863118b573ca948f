"""A body at one least degree after another, and the error that is left at each."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from twosphere._solvers.bodies import hosts
from twosphere._solvers.bodies.properties import Properties
from twosphere._solvers.bodies.resistance import Plan
from twosphere._solvers.suspension.refinement import Value
from twosphere._solvers.suspension.truncation import HIGHEST_DEGREE
from twosphere._values.lattice import Spheres

# The error falls at least as this power of the degree: with deep overlaps, and without.
_SLOWEST, _USUAL = 0.7, 1.7
# The power that three degrees show falls as the degree rises, so only this share of it counts.
_TRUST = 0.55
# In the smaller radius.
_DEEP = 0.2
# What a solve without the matrix leaves.
_SOLVED = 4e-4
# The share of the tolerance that is left to the beads on large spheres.
_FOR_HOSTS = 0.25


class Level(NamedTuple):
    solved: Properties
    # With all that the large spheres may have missed of their beads.
    bound: Properties
    # Whether they miss more than their share, even at the highest degree.
    is_beyond_reach: bool = False


class Levels:
    """Without a tolerance, every sphere has the least degree."""

    def __init__(
        self, spheres: Spheres, least: int, tolerance: float | None, max_memory: float
    ) -> None:
        self._spheres, self._tolerance, self._limit = spheres, tolerance, max_memory
        self._floor, self._found = (
            np.zeros(len(spheres.radii), np.intp),
            dict[int, Level](),
        )
        # What does not fit is refused before any work.
        self._first_degrees = self._floor + least
        self._first_plan = Plan(spheres, self._first_degrees, max_memory)

    def __getitem__(self, least: int) -> Level:
        if least not in self._found:
            self._found[least] = self._solved(least)
        return self._found[least]

    def _solved(self, least: int) -> Level:
        while True:
            degrees = np.maximum(self._floor, least)
            is_first = np.array_equal(degrees, self._first_degrees)
            plan = (
                self._first_plan
                if is_first
                else Plan(self._spheres, degrees, self._limit)
            )
            solution = plan.solve()
            if self._tolerance is None:
                return Level(Properties(solution.R), Properties(solution.R))
            lack, allowed = (
                hosts.missed(self._spheres, degrees, solution.densities),
                _FOR_HOSTS * self._tolerance,
            )
            added = lack.total(degrees)
            wanted = hosts.raised(degrees, lack, solution, allowed)
            if (
                hosts.share(added, solution.R) <= 1.5 * allowed
                or (wanted == degrees).all()
            ):
                at_best = hosts.share(
                    lack.total(np.full_like(degrees, HIGHEST_DEGREE)), solution.R
                )
                return Level(
                    Properties(solution.R),
                    Properties(solution.R + added),
                    at_best > 2 * allowed,
                )
            self._floor = np.where(wanted > degrees, wanted, self._floor)

    @cached_property
    def _assumed_power(self) -> float:
        a, pairs = self._spheres.radii, self._spheres.pairs(0.0)
        is_deep = -self._spheres.gaps(pairs) > _DEEP * np.minimum(
            a[pairs.i], a[pairs.j]
        )
        return _SLOWEST if is_deep.any() else _USUAL

    def _power(self, degrees: list[int], before: float, last: float) -> float:
        """From the last two changes, if they show better than is assumed."""
        first, second, third = map(float, degrees)

        def surplus(power: float) -> float:
            return float(
                before * (second**-power - third**-power)
                - last * (first**-power - second**-power)
            )

        low, high = self._assumed_power / _TRUST, _USUAL / _TRUST
        if surplus(low) <= 0 or surplus(high) >= 0:
            return self._assumed_power if surplus(low) <= 0 else _USUAL
        return _TRUST * float(brentq(surplus, low, high))

    def error(
        self, values: Mapping[int, Value], change: Callable[[Value, Value], float]
    ) -> float | None:
        """Of the latest value, but for the beads on large spheres. None if it is the first."""
        *earlier, degree = degrees = list(values)
        steps = [change(values[y], values[x]) for x, y in zip(degrees, degrees[1:])]
        # What a solve leaves must not pass for faster convergence.
        power = (
            self._power(degrees[-3:], steps[-2], steps[-1] + _SOLVED)
            if steps[1:]
            else self._assumed_power
        )
        errors = (
            change(values[degree], values[n]) / ((degree / n) ** power - 1)
            for n in earlier
        )
        return max(errors) + _SOLVED if earlier else None
