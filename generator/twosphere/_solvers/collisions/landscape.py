"""The energy and the force of a pair against x = ln(gap), at nodes that follow any kink or edge."""

from bisect import bisect
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import interpolate, signal

from twosphere._types import Array

Energy = Callable[[Array], Array]

# The width of a cell in x, for a user's potential and for a smooth one.
FINE, COARSE = 0.004, 0.02
# A cell is halved while the forces in its two halves differ by this share.
_UNEVEN, _HALVINGS, _MOST_NODES = 0.1, 10, 500_000
# Against the largest energy from a thirtieth of the gap outwards: rounding, and a step that is ignored.
_NOISE, _SLIGHT_STEP, _NEARBY = 1e-7, 1e-4, 3.4
# Where the energy changes by less than this share in a cell, so many cells give one force.
_FLAT, _JOINED = 1e-9, 64
# In x. A solver could step over a peak of the force that is narrower than this.
_NARROW = 0.3
_APART = -6


class Landscape(NamedTuple):
    """The nodes are the ends and the middles of cells. `steps` has the x and height of each jump."""

    x: Array
    energy: Array
    scale: Array
    steps: list[tuple[float, float]]

    @property
    def large_steps(self) -> list[tuple[float, float]]:
        sizes = np.interp([x for x, _ in self.steps], self.x, self.scale)
        return [x for x, y in zip(self.steps, sizes) if abs(x[1]) > _SLIGHT_STEP * y]

    @property
    def barrier(self) -> float:
        """The most that a pair must climb on its way in."""
        inwards = self.energy[::-1]
        return float((inwards - np.minimum.accumulate(inwards)).max())

    @property
    def size(self) -> float:
        """The largest energy, but for the last approach to contact."""
        return float(np.interp(_APART, self.x, self.scale))

    def slopes(self) -> tuple[Array, Array]:
        """Places, and the mean of dE/d(gap) around each, without the steps."""
        x, energy = self.x, self.energy
        is_flat = abs(np.diff(energy, append=np.inf)) < _FLAT * abs(energy)
        kept = ~(is_flat & np.roll(is_flat, 1)) | (np.arange(len(x)) % _JOINED == 0)
        x, rises = x[kept], np.diff(energy[kept])
        for at, height in self.steps:
            rises[np.searchsorted(x, at) - 1] -= height
        return (x[1:] + x[:-1]) / 2, rises / np.diff(np.exp(x))


def _steps(energy: Energy, starts: Array, width: float) -> list[tuple[float, float]]:
    """Of these cells, those whose change stays within one half, however often they are halved."""
    low, high = energy(starts), energy(starts + width)
    whole = abs(high - low)
    for _ in range(20):
        width /= 2
        middle = energy(starts + width)
        is_later = abs(high - middle) > abs(middle - low)
        starts = starts + width * is_later
        low, high = np.where(is_later, middle, low), np.where(is_later, high, middle)
    stays = abs(high - low) > 0.1 * whole
    return list(zip((starts + width / 2)[stays].tolist(), (high - low)[stays].tolist()))


def surveyed(energy: Energy, first: float, last: float, width: float) -> Landscape:
    """`energy` takes x."""
    ends = np.linspace(first, last, round((last - first) / width) + 1)
    at_ends, width = energy(ends), ends[1] - ends[0]
    largest = np.maximum.accumulate(abs(at_ends)[::-1])[::-1]
    starts, low, high = ends[:-1], at_ends[:-1], at_ends[1:]
    nodes, values = [ends], [at_ends]
    for _ in range(_HALVINGS):
        width /= 2
        nodes.append(starts + width)
        values.append(middle := energy(nodes[-1]))
        if sum(map(len, nodes)) > _MOST_NODES:
            raise ValueError(
                "the potential is too rough to follow: it must be smooth but for some kinks"
            )
        inner, outer = middle - low, high - middle
        noise = _NOISE * np.interp(starts - _NEARBY, ends, largest)
        uneven = (
            abs(inner - outer) > _UNEVEN * np.maximum(abs(inner), abs(outer)) + noise
        )
        doubtful = starts[uneven]
        starts = np.r_[doubtful, doubtful + width]
        low, high = (
            np.r_[low[uneven], middle[uneven]],
            np.r_[middle[uneven], high[uneven]],
        )
    order = np.argsort(x := np.concatenate(nodes))
    scale = np.interp(x[order] - _NEARBY, ends, largest)
    steps = _steps(energy, doubtful, 2 * width)
    return Landscape(x[order], np.concatenate(values)[order], scale, sorted(steps))


class Pull:
    """The force that pulls the spheres together. Between its nodes it never overshoots."""

    def __init__(self, x: Array, force: Array) -> None:
        self.x, self.force = x, force

    def _pace(self, strength: Array) -> Array:
        """A factor on time that falls near a narrow peak, so that no step can cross it."""
        peaks, found = signal.find_peaks(abs(strength), prominence=0.1, width=0)
        inner, outer = (
            np.interp(found[x], np.arange(len(self.x)), self.x)
            for x in ("left_ips", "right_ips")
        )
        room = np.full(len(self.x), np.inf)
        room[peaks] = np.where(outer - inner < _NARROW, outer - inner, np.inf)
        after = np.minimum.accumulate(room - self.x) + self.x
        before = np.minimum.accumulate((room + self.x)[::-1])[::-1] - self.x
        pace: Array = np.minimum(np.minimum(after, before) / _NARROW, 1)
        return pace

    def lookup(self, strength: Array) -> Callable[[float], tuple[float, float]]:
        """The force and the pace at one x. `strength` is the force over what drives the pair."""
        nodes, pace = self.x.tolist(), self._pace(strength)
        with np.errstate(over="ignore"):
            cubics = interpolate.PchipInterpolator(self.x, self.force).c
        rows = np.vstack(
            [cubics, np.diff(pace) / np.diff(self.x), pace[:-1]]
        ).T.tolist()
        first, last = nodes[0], nodes[-1] - 1e-9

        def at(x: float) -> tuple[float, float]:
            x = min(max(x, first), last)
            piece = bisect(nodes, x, hi=len(rows)) - 1
            (a, b, c, d, slope, start), t = rows[piece], x - nodes[piece]
            return ((a * t + b) * t + c) * t + d, start + slope * t

        return at
