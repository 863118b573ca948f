"""The efficiencies that need the path which just hits.

A path's state starts with x = ln(gap). Its time is stretched by its speed, so that no step
crosses contact.
"""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from twosphere._solvers.collisions import closed
from twosphere._solvers.collisions.capture import Capture, Outcome, Rates, State, widest
from twosphere._solvers.collisions.landscape import Pull
from twosphere._solvers.collisions.mobilities import FARTHEST, Mobilities
from twosphere._types import Array

# Paths start at this share of the table's reach.
_START = 2000 / FARTHEST
# The least offset that is tried. In shear, a path's own errors would capture a smaller one.
_LEAST_OFFSET, _LEAST_HEIGHT = 1e-6, 2e-3
# The least efficiency that is within 1% in shear.
_LEAST_IN_SHEAR = 1e-4
# With inertia, an attraction is a trap only if it is so many times what drives the pair.
_SURE = 30
# In shear, a path that has turned back so often circles for good.
_TURNS = 3


def _overdamped(
    table: Mobilities, weights: tuple[float, float], capture: Capture
) -> Rates:
    """The state is x and ln tan(angle/2), with the angle taken from head on."""
    at = table.lookup(table.columns.log_G, *closed.settling_speeds(table, weights))

    def rates(_: float, state: Array) -> State:
        x, turn = state.tolist()
        (log_G, pressing, across), (pull, pace) = at(x), capture.pull(x)
        closing = math.exp(log_G - x) * (pressing * math.tanh(turn) - pull)
        turning = across / (1 + math.exp(x))
        slow = pace / math.hypot(closing, turning, 0.01 / (1 + math.exp(x)))
        return closing * slow, turning * slow

    return rates


def _with_inertia(
    table: Mobilities,
    weights: tuple[float, float],
    masses: tuple[float, float],
    capture: Capture,
) -> tuple[Rates, Callable[[float, float], State]]:
    """And the state without acceleration at some x and turn.

    After those two it holds the closing speed over G, the speed of sphere 1 along the line of
    centres, and across that line the speeds of sphere 1 and of its gain on sphere 2.
    """
    c, (W1, W2), (m1, m2) = table.columns, weights, masses
    determinant = c.across11 * c.across22 - c.across12**2
    resistance = (x / determinant for x in (c.across22, -c.across12, c.across11))
    slope = np.gradient(c.log_G, table.x, edge_order=2)
    at = table.lookup(c.log_G, slope, c.share, c.common, *resistance)

    def rates(_: float, state: Array) -> State:
        x, turn, push, along, across, gain = state.tolist()
        log_G, slope, share, common, R11, R12, R22 = at(x)
        pull, pace = capture.pull(x)
        G, gap, cos = math.exp(log_G), math.exp(x), -math.tanh(turn)
        sin, closing = math.sqrt(1 - cos * cos), push * G
        spin, held = gain / (1 + gap), (along - share * closing) / common
        # Speeds across are held over the sine, and the frame turns at spin times that.
        along1 = (W1 * cos + pull - push - (1 - share) * held) / m1
        along2 = (W2 * cos - pull + push - share * held) / m2
        across1 = (W1 - R11 * across - R12 * (across - gain)) / m1
        across2 = (W2 - R12 * across - R22 * (across - gain)) / m2
        opening = -closing / gap
        slow = pace / math.hypot(opening, spin, 0.01 / (1 + gap))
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
        log_G, _, share, common, R11, R12, R22 = at(x)
        cos, pull = -math.tanh(turn), capture.pull(x)[0]
        push = (W1 * share - W2 * (1 - share)) * cos + pull
        along = common * (W1 + W2) * cos + share * push * math.exp(log_G)
        first, second = np.linalg.solve([[R11, R12], [R12, R22]], weights)
        return x, turn, push, along, first, first - second

    return rates, steady


def settling(
    table: Mobilities,
    weights: tuple[float, float],
    pull: Pull,
    masses: tuple[float, float] | None = None,
) -> Outcome:
    """In the units of `closed.settling`."""
    pressing, across = closed.settling_speeds(table, weights)
    far = int(np.searchsorted(table.gaps, _START * table.gaps[-1]))
    # The disturbance falls only as 1/r, so it has already bent the path.
    bent = math.exp(across[far] / (pressing[far] * table.G[far]) - 1)
    if masses:
        flung = sum(masses) * np.abs(across).max() ** 2
        capture = Capture(table, pull, pressing, _SURE * (1 + flung / np.abs(pressing)))
        rates, completed = _with_inertia(table, weights, masses, capture)
    else:
        capture = Capture(table, pull, pressing)
        rates, completed = _overdamped(table, weights, capture), lambda *state: state

    def hits(offset: float) -> bool:
        turn = math.log(math.tan(math.asin(offset * bent / table.r[far]) / 2))
        return capture.hits(rates, completed(table.x[far], turn), capture.has_passed)

    guess = closed.settling(table, weights) ** 0.5
    offset = widest(hits, guess, (_LEAST_OFFSET, table.r[far] / 10))
    return capture.outcome(offset**2, _LEAST_OFFSET**2)


def strain(table: Mobilities, pull: Pull) -> Outcome:
    """At the rate 1. The state is x and ln cot(angle from the axis of stretching)."""
    c, far = table.columns, _START * table.r[-1]
    at = table.lookup(c.log_G, c.pressing, c.B)
    capture = Capture(table, pull, c.pressing * table.r)

    def rates(_: float, state: Array) -> State:
        x, turn = state.tolist()
        (log_G, pressing, B), (force, pace) = at(x), capture.pull(x)
        stretch = (1 + math.exp(x)) * (0.25 + 0.75 * math.tanh(turn))
        opening = math.exp(log_G - x) * (pressing * stretch - force)
        turning = 1.5 * (1 - B)
        slow = pace / math.hypot(opening, turning, 0.01)
        return opening * slow, turning * slow

    def hits(offset: float) -> bool:
        """Its cube is the path's stream function, over that of the ideal path that just hits."""
        start = math.log(far - 1), math.log(2 / 27**0.5 * (offset / far) ** 3)
        return capture.hits(rates, start, capture.has_passed)

    offset = widest(hits, closed.strain(table) ** (1 / 3), (_LEAST_OFFSET, far / 10))
    return capture.outcome(offset**3, _LEAST_OFFSET**3)


def shear(table: Mobilities, pull: Pull) -> Outcome:
    """At the rate 1. The state is x and the direction of the line of centres."""
    c = table.columns
    at = table.lookup(c.log_G, c.pressing, c.B)
    closed_below = table.lookup(closed.circling(table))
    capture = Capture(table, pull, c.pressing * table.r / 2)
    far = min(30 * math.exp(capture.escape), _START * table.r[-1])

    def rates(_: float, state: Array) -> State:
        x, dx, dy, dz = state.tolist()
        (log_G, pressing, B), (force, pace) = at(x), capture.pull(x)
        stretch, r = dx * dy / (dx * dx + dy * dy + dz * dz), 1 + math.exp(x)
        opening = math.exp(log_G - x) * (pressing * r * stretch - force)
        back = (1 - B) * stretch
        turning = dy - B * dy / 2 - back * dx, -B * dx / 2 - back * dy, -back * dz
        slow = pace / math.hypot(opening, *turning, 1e-4 * r**-6)
        return opening * slow, *(rate * slow for rate in turning)

    def hits(y: float, z: float) -> bool:
        """The path has the height y infinitely far upstream."""
        turns = 0

        def verdict(state: Array) -> bool | None:
            nonlocal turns
            x, dx, dy, _ = state.tolist()
            turns += (dy < 0) != turns % 2
            is_far = dx * dy > 0 and x > math.log(far)
            if is_far and ((1 + math.exp(x)) * dy) ** 2 > closed_below(x)[0]:
                return False
            # Without a barrier, a path that turns back spirals in until it hits.
            if turns >= _TURNS or (turns or is_far) and not capture.repels:
                return capture.held()
            return None

        y = math.sqrt(y * y + closed_below(math.log(math.hypot(far, y, z) - 1))[0])
        r = math.hypot(far, y, z)
        return capture.hits(rates, (math.log(r - 1), -far / r, y / r, z / r), verdict)

    # The flux through the captured part of the upstream section, over the ideal one.
    limits, total = (_LEAST_HEIGHT, far / 3), 0.0
    if height := widest(lambda y: hits(y, 0), 0.5, limits):
        width = widest(lambda z: hits(0.02 * height, z), 1, limits)
        nodes, weights = np.polynomial.legendre.leggauss(12)
        limits = 0.02 * height, far / 3
        for z, weight in zip(width * (nodes + 1) / 2, width * weights / 2):
            height = widest(partial(hits, z=z), height, limits, 1.15)
            total += weight * height**2
    return capture.outcome(float(1.5 * total), _LEAST_IN_SHEAR)
