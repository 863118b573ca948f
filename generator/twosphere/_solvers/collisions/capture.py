"""Following one path to its fate, and finding the widest that is captured."""

import math
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from scipy import integrate

from twosphere._solvers.collisions.landscape import Pull
from twosphere._solvers.collisions.mobilities import Mobilities
from twosphere._types import Array

State = Sequence[float]
Rates = Callable[[float, Array], State]
# Whether a path has missed, is captured, or with None must go on.
Verdict = Callable[[Array], bool | None]

_AS_GOOD_AS_TOUCHING = 1e-11
# By this stretched time, a path has come to rest.
_LONGEST, _MOST_EVALUATIONS = 400.0, 40_000
# Of each step, and of the offset of the path that just hits.
_STEP_ERROR, _OFFSET_ERROR = 2e-7, 3e-4
# A force below this share of what drives the pair may be rounding.
_SLIGHT = 1e-3
_ON_THE_AXIS = 20


class Stalled(ValueError):
    """No solver could follow a path."""


class Outcome(NamedTuple):
    efficiency: float
    # Whether the potential captures paths, and the gap at which it holds them, if they do not touch.
    is_trapping: bool = False
    rest: float | None = None
    # The least efficiency that the search resolves.
    least: float = 0


class Capture:
    """A path that touches is captured, and so is one that the potential will never let go.

    `driving` is the most that can pull the spheres apart, at the table's nodes. Beyond `margin`
    times that, an attraction is a trap.
    """

    def __init__(
        self,
        table: Mobilities,
        pull: Pull,
        driving: Array,
        margin: Array | float = 1.02,
    ) -> None:
        most = np.interp(pull.x, table.x, np.abs(driving))
        self._x, self._strength = pull.x, pull.force / np.maximum(most, 1e-30)
        self.pull = pull.lookup(self._strength)
        sure = np.interp(pull.x, table.x, margin + 0 * table.x)
        self._edge = float(pull.x[self._strength > sure].max(initial=-np.inf))
        self._contact = max(self._edge, table.x[0], math.log(_AS_GOOD_AS_TOUCHING))
        self._is_holding = False
        felt = 1 + np.exp(pull.x[abs(self._strength) > 0.2].max(initial=table.x[0]))
        # The x beyond which the force can no longer turn a path back.
        self.escape = math.log(min(3 * felt, table.r[-1] / 2))
        self.attracts = bool(pull.force.max() > 0)
        self.repels = bool(self._strength.min() < -_SLIGHT)

    def held(self) -> bool:
        """The verdict on a path that rests or circles for good."""
        self._is_holding = self.attracts
        return self.attracts

    def _rest(self) -> float | None:
        """The outermost minimum of the energy that holds paths."""
        pulled = self._x[self._strength > 0]
        outside = pulled.max(initial=-np.inf) if self._is_holding else self._edge
        pushed = self._x[(self._strength < -_SLIGHT) & (self._x < outside)]
        return math.exp(pulled[pulled > pushed[-1]][0]) if len(pushed) else None

    def outcome(self, efficiency: float, least: float) -> Outcome:
        is_trapping = efficiency > 0 and (self._is_holding or self._edge > -np.inf)
        return Outcome(
            efficiency, is_trapping, self._rest() if is_trapping else None, least
        )

    def _followed(self, solver: integrate.OdeSolver, verdict: Verdict) -> bool | None:
        """None if the solver fails, or crawls."""
        before, was_closing, contact = solver.y[0], True, self._contact
        while solver.status == "running":
            if solver.step() or solver.nfev > _MOST_EVALUATIONS:
                return None
            x = solver.y[0]
            if x <= contact:
                return True
            if x > before and was_closing and before < contact + 1:
                # It may have grazed contact within the last two steps.
                times = np.linspace(2 * solver.t_old - solver.t, solver.t, 21)
                if solver.dense_output()(times)[0].min() <= contact:
                    return True
            before, was_closing = x, x <= before
            if (known := verdict(solver.y)) is not None:
                return known
        # It rests: behind the other sphere if it is held, and otherwise head on.
        return solver.y[1] > 0 and self.held()

    def hits(self, rates: Rates, start: State, verdict: Verdict) -> bool:
        """The first solver is quick, and the second sure."""
        for method in (integrate.LSODA, integrate.Radau):
            # A wild trial step overflows, or ends in NaN.
            with warnings.catch_warnings(), suppress(ArithmeticError, ValueError):
                warnings.filterwarnings("ignore", "lsoda")
                solver = method(
                    rates, 0, start, _LONGEST, rtol=_STEP_ERROR, atol=_STEP_ERROR
                )
                if (found := self._followed(solver, verdict)) is not None:
                    return found
        raise Stalled(
            "a path could not be followed, since the force changes too steeply for what drives the pair"
        )

    def has_passed(self, state: Array) -> bool | None:
        """The verdict where the second entry is positive behind the other sphere."""
        x, turn = state[:2]
        if (
            turn > _ON_THE_AXIS
        ):  # Inertia would carry it across, where these variables fail.
            return bool((self._strength[self._x > x] > 1).any()) and self.held()
        return False if turn > 0 and x > self.escape else None


def widest(
    hits: Callable[[float], bool],
    guess: float,
    limits: tuple[float, float],
    factor: float = 1.3,
) -> float:
    """The offset below which paths hit. It is 0 if that is under the first limit."""
    least, most = limits
    low = high = min(max(guess, 1e-2), most)
    if hits(low):
        while hits(high := min(low * factor, most)):
            if high == most:
                raise ValueError(
                    f"the attraction captures paths more than {most:.3g} times the sum of the "
                    "radii away, where the table ends: the flow or the settling is too weak, "
                    "or the potential is in units of kT and not an energy"
                )
            low, factor = high, factor**1.5
    else:
        while not hits(low := max(high / factor, least)):
            if low == least:
                return 0.0
            high, factor = low, factor**1.5
    while high > low * (1 + 2 * _OFFSET_ERROR):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if hits(middle) else (low, middle)
    return math.sqrt(low * high)
