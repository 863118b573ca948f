"""Ewald's split of the flow into long waves and a short rest, in a cell or an unbounded fluid.

Without a cell, the flow of a point force is cut off at a distance that no two surface points
exceed. In a box that is wider by that distance, no sphere then feels an image.
"""

from typing import NamedTuple

import numpy as np

from twosphere._types import Array
from twosphere._values.lattice import Spheres

# The gap times the split, and the wave number over it, beyond which the terms are dropped.
# They leave an error of a few times 1e-5.
REACH, TOP_WAVE = 3.2, 7.2
# So many spheres have their neighbours counted.
_SAMPLE = 48


def smoothing(waves: Array, split: float) -> Array:
    """Hasimoto's factor, which keeps the long waves."""
    square = (waves / (2 * split)) ** 2
    return np.asarray((1 + square) * np.exp(-square))


class Box(NamedTuple):
    """The cell on whose reciprocal lattice the waves are summed. Only an open one has a `cut`."""

    cell: Array
    split: float
    cut: float = np.inf

    @property
    def halves(self) -> Array:
        """How many waves there are along each edge, on either side of zero."""
        sides = np.linalg.norm(self.cell, axis=1)
        return np.asarray(np.floor(TOP_WAVE * self.split * sides / (2 * np.pi)))

    @property
    def uniform(self) -> float:
        """The flow that a unit of force adds everywhere."""
        return 1 / (4 * np.pi * self.cut)

    def weights(self, k: Array) -> Array:
        """Of waves that are not zero."""
        found = smoothing(k, self.split) / (k**2 * abs(np.linalg.det(self.cell)))
        if self.cut < np.inf:
            found *= 1 + np.cos(k * self.cut) / 2 - 1.5 * np.sinc(k * self.cut / np.pi)
        return np.asarray(found)


class Extent:
    """What the choice of a split needs to know of an arrangement, however sparse or long."""

    def __init__(self, spheres: Spheres) -> None:
        self._spheres, (x, a, cell, _) = spheres, spheres
        self.sample = np.random.default_rng(0).permutation(len(a))[:_SAMPLE]
        r = x - x[self.sample, None]
        if cell is None:
            self._axes = np.linalg.eigh(np.cov(x.T, ddof=0))[1].T
            along = x @ self._axes.T
            low, high = (along - a[:, None]).min(0), (along + a[:, None]).max(0)
            farthest = (np.linalg.norm(along - (low + high) / 2, axis=1) + a).max()
            self._sides = high - low
            self._diameter = min(2 * farthest, float(np.linalg.norm(self._sides)))
            self._squares = [(r**2).sum(axis=-1)]
            return
        self._sides = np.sort(np.linalg.norm(cell, axis=1))
        cell = cell[np.argsort(np.linalg.norm(cell, axis=1))]
        parts = (((r @ np.linalg.inv(cell) + 0.5) % 1 - 0.5) * self._sides) ** 2
        self._squares = [parts[..., n:].sum(axis=-1) for n in range(4)]

    def box(self, split: float) -> Box:
        if self._spheres.cell is not None:
            return Box(self._spheres.cell, split)
        cut = self._diameter + REACH / split
        sides = self._sides + cut + REACH / split
        return Box(sides[:, None] * self._axes, split, cut)

    def splits(self, count: int) -> Array:
        """From one for which every pair is near, to one finer than any sphere."""
        return np.geomspace(
            0.3 / self._sides.max(), 4 / self._spheres.radii.min(), count
        )

    def neighbours(self, gap: float) -> Array:
        """Roughly, how many spheres and images each of the sample has within this gap.

        Along an edge that is shorter than that reach, the images count as a smear.
        """
        a = self._spheres.radii
        reach = a[self.sample, None] + a + gap
        smeared = 0
        if self._spheres.cell is not None:
            smeared = int((self._sides < 2 * reach.mean()).sum())
        room = np.maximum(reach**2 - self._squares[smeared], 0)
        ball = (
            (1, 2, np.pi, 4 / 3 * np.pi)[smeared] * room ** (smeared / 2) * (room > 0)
        )
        return np.asarray(ball.sum(axis=1) / self._sides[:smeared].prod())
