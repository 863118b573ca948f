"""The efficiencies that need the path which just hits.

A path's state starts with x = ln(gap). Its time is stretched by its speed, so that no step
crosses contact. `attraction` is the force that pulls the spheres together, at the table's nodes.
"""

import math
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

import numpy as np
from scipy import integrate

from twosphere._library.checks import Array
from twosphere._library.collisions import closed
from twosphere._library.collisions.table import FARTHEST, Table

State = Sequence[float]
Rates = Callable[[float, Array], State]
# Whether a path has missed, will surely hit, or with None must go on.
Verdict = Callable[[Array], bool | None]

_AS_GOOD_AS_TOUCHING = 1e-11
# Paths start at this share of the table's reach.
_START = 2000 / FARTHEST
# By this stretched time, a path has come to rest or is circling.
_LONGEST, _MOST_EVALUATIONS = 400.0, 40_000
# Of each step, and of the offset of the path that just hits.
_STEP_ERROR, _OFFSET_ERROR = 2e-7, 3e-4
# An efficiency below the square of this offset counts as none.
_LEAST_OFFSET = 1e-6


class Stalled(ValueError):
    """No solver could follow a path."""


def _followed(
    solver: integrate.OdeSolver, contact: float, verdict: Verdict
) -> bool | None:
    """None if the solver fails, or crawls."""
    before, was_closing = solver.y[0], True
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
    return False


def _hits(contact: float, rates: Rates, start: State, verdict: Verdict) -> bool:
    """The first solver is quick, and the second sure."""
    for method in (integrate.LSODA, integrate.Radau):
        with warnings.catch_warnings(), suppress(OverflowError):
            warnings.filterwarnings("ignore", "lsoda")
            solver = method(
                rates, 0, start, _LONGEST, rtol=_STEP_ERROR, atol=_STEP_ERROR
            )
            if (found := _followed(solver, contact, verdict)) is not None:
                return found
    raise Stalled(
        "a path could not be followed: are the potential's units those of the rest?"
    )


def _contact(table: Table, attraction: Array, driving: Array) -> float:
    """The x at which a path has touched, or can no longer be saved from the attraction."""
    may_escape = np.flatnonzero(attraction < 30 * np.abs(driving))
    sure = table.x[max(may_escape[0] - 1, 0)] if len(may_escape) else table.x[0]
    return float(max(sure, math.log(_AS_GOOD_AS_TOUCHING)))


def _widest(
    hits: Callable[[float], bool], guess: float, most: float, factor: float = 1.3
) -> float:
    """The offset below which paths hit."""
    low = high = min(max(guess, 1e-2), most)
    if hits(low):
        while hits(high := min(low * factor, most)):
            if high == most:
                raise ValueError(
                    f"the attraction captures paths more than {most:.3g} times the sum of the "
                    "radii away, where the table ends: the flow or the settling is too weak"
                )
            low, factor = high, factor**1.5
    else:
        while not hits(low := high / factor):
            if low < _LEAST_OFFSET:
                return 0.0
            high, factor = low, factor**1.5
    while high > low * (1 + 2 * _OFFSET_ERROR):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if hits(middle) else (low, middle)
    return math.sqrt(low * high)


def _escape(table: Table, attraction: Array, driving: Array) -> float:
    """The x beyond which the attraction can no longer turn a path back."""
    held = table.r[np.abs(attraction) > 0.2 * np.abs(driving)]
    return math.log(min(3 * held.max(initial=table.r[0]), table.r[-1] / 2))


def _overdamped(table: Table, weights: tuple[float, float], attraction: Array) -> Rates:
    """The state is x and ln tan(angle/2), with the angle taken from head on."""
    at = table.lookup(
        table.columns.log_G, *closed.settling_speeds(table, weights), attraction
    )

    def rates(_: float, state: Array) -> State:
        x, turn = state.tolist()
        log_G, pressing, across, pull = at(x)
        closing = math.exp(log_G - x) * (pressing * math.tanh(turn) - pull)
        turning = across / (1 + math.exp(x))
        slow = 1 / math.hypot(closing, turning, 0.01 / (1 + math.exp(x)))
        return closing * slow, turning * slow

    return rates


def _with_inertia(
    table: Table,
    weights: tuple[float, float],
    masses: tuple[float, float],
    attraction: Array,
) -> tuple[Rates, Callable[[float, float], State]]:
    """And the state without acceleration at some x and turn.

    After those two it holds the closing speed over G, the speed of sphere 1 along the line of
    centres, and across that line the speeds of sphere 1 and of its gain on sphere 2.
    """
    c, (W1, W2), (m1, m2) = table.columns, weights, masses
    determinant = c.across11 * c.across22 - c.across12**2
    resistance = (x / determinant for x in (c.across22, -c.across12, c.across11))
    slope = np.gradient(c.log_G, table.x, edge_order=2)
    at = table.lookup(c.log_G, slope, c.share, c.common, attraction, *resistance)

    def rates(_: float, state: Array) -> State:
        x, turn, push, along, across, gain = state.tolist()
        log_G, slope, share, common, pull, R11, R12, R22 = at(x)
        G, gap, cos = math.exp(log_G), math.exp(x), -math.tanh(turn)
        sin, closing = math.sqrt(1 - cos * cos), push * G
        spin, held = gain / (1 + gap), (along - share * closing) / common
        # Speeds across are held over the sine, and the frame turns at spin times that.
        along1 = (W1 * cos + pull - push - (1 - share) * held) / m1
        along2 = (W2 * cos - pull + push - share * held) / m2
        across1 = (W1 - R11 * across - R12 * (across - gain)) / m1
        across2 = (W2 - R12 * across - R22 * (across - gain)) / m2
        opening = -closing / gap
        slow = 1 / math.hypot(opening, spin, 0.01 / (1 + gap))
        sideways = spin * sin * sin
        return (
            opening * slow,
            spin * slow,
            ((along1 - along2 - sideways * gain) / G - push * slope * opening) * slow,
            (along1 - sideways * across) * slow,
            (across1 + spin * (along - cos * across)) * slow,
            (across1 - across2 + spin * (closing - cos * gain)) * slow,
        )

    def steady(x: float, turn: float) -> State:
        log_G, _, share, common, pull, R11, R12, R22 = at(x)
        cos = -math.tanh(turn)
        push = (W1 * share - W2 * (1 - share)) * cos + pull
        along = common * (W1 + W2) * cos + share * push * math.exp(log_G)
        first, second = np.linalg.solve([[R11, R12], [R12, R22]], weights)
        return x, turn, push, along, first, first - second

    return rates, steady


def settling(
    table: Table,
    weights: tuple[float, float],
    attraction: Array,
    masses: tuple[float, float] | None = None,
) -> float:
    """In the units of `closed.settling`."""
    pressing, across = closed.settling_speeds(table, weights)
    far = int(np.searchsorted(table.gaps, _START * table.gaps[-1]))
    # The disturbance falls only as 1/r, so it has already bent the path.
    bent = math.exp(across[far] / (pressing[far] * table.G[far]) - 1)
    escape = _escape(table, attraction, pressing)
    flung = sum(masses or ()) * np.abs(across).max() ** 2
    contact = _contact(table, attraction, np.abs(pressing) + flung)
    rates, completed = (
        _with_inertia(table, weights, masses, attraction)
        if masses
        else (_overdamped(table, weights, attraction), lambda *state: state)
    )

    def hits(offset: float) -> bool:
        turn = math.log(math.tan(math.asin(offset * bent / table.r[far]) / 2))
        start = completed(table.x[far], turn)
        return _hits(
            contact,
            rates,
            start,
            lambda y: False if y[1] > 0 and y[0] > escape else None,
        )

    return _widest(hits, closed.settling(table, weights) ** 0.5, table.r[far] / 10) ** 2


def strain(table: Table, attraction: Array) -> float:
    """At the rate 1. The state is x and ln cot(angle from the axis of stretching)."""
    c = table.columns
    at = table.lookup(c.log_G, c.pressing, c.B, attraction)
    escape, far = _escape(table, attraction, c.pressing * table.r), _START * table.r[-1]
    contact = _contact(table, attraction, c.pressing * table.r)

    def rates(_: float, state: Array) -> State:
        x, turn = state.tolist()
        log_G, pressing, B, pull = at(x)
        stretch = (1 + math.exp(x)) * (0.25 + 0.75 * math.tanh(turn))
        opening, turning = math.exp(log_G - x) * (pressing * stretch - pull), 1.5 * (
            1 - B
        )
        slow = 1 / math.hypot(opening, turning, 0.01)
        return opening * slow, turning * slow

    def hits(offset: float) -> bool:
        """Its cube is the path's stream function, over that of the ideal path that just hits."""
        start = math.log(far - 1), math.log(2 / 27**0.5 * (offset / far) ** 3)
        return _hits(
            contact,
            rates,
            start,
            lambda y: False if y[1] > 0 and y[0] > escape else None,
        )

    return _widest(hits, closed.strain(table) ** (1 / 3), far / 10) ** 3


def shear(table: Table, attraction: Array) -> float:
    """At the rate 1. The state is x and the direction of the line of centres."""
    c = table.columns
    at = table.lookup(c.log_G, c.pressing, c.B, attraction)
    reach = math.exp(_escape(table, attraction, c.pressing * table.r))
    far = min(30 * reach, _START * table.r[-1])
    contact = _contact(table, attraction, c.pressing * table.r)
    # Without a barrier, a path that turns back spirals in until it hits.
    spirals = bool(attraction.min() >= 0 and attraction.any())

    def rates(_: float, state: Array) -> State:
        x, dx, dy, dz = state.tolist()
        log_G, pressing, B, pull = at(x)
        stretch, r = dx * dy / (dx * dx + dy * dy + dz * dz), 1 + math.exp(x)
        opening = math.exp(log_G - x) * (pressing * r * stretch - pull)
        back = (1 - B) * stretch
        turning = dy - B * dy / 2 - back * dx, -B * dx / 2 - back * dy, -back * dz
        slow = 1 / math.hypot(opening, *turning, 1e-4 * r**-6)
        return opening * slow, *(rate * slow for rate in turning)

    def verdict(state: Array) -> bool | None:
        if state[2] < 0 and spirals:
            return True
        return False if state[1] > 0 and state[0] > math.log(far) else None

    def hits(y: float, z: float) -> bool:
        r = math.hypot(far, y, z)
        return _hits(contact, rates, (math.log(r - 1), -far / r, y / r, z / r), verdict)

    # The flux through the captured part of the upstream section, over the ideal one.
    height = _widest(lambda y: hits(y, 0), 0.5, far / 3)
    if not height:
        return 0.0
    width = _widest(lambda z: hits(0.02 * height, z), 1, far / 3)
    nodes, weights = np.polynomial.legendre.leggauss(12)
    total = 0.0
    for z, weight in zip(width * (nodes + 1) / 2, width * weights / 2):
        height = _widest(partial(hits, z=z), height, far / 3, 1.15)
        total += weight * height**2
    return float(1.5 * total)
