"""A periodic cell: its lattice, its wave vectors, and the pairs and images that are close."""

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

import numpy as np

from twosphere._simulation.checks import Array
from twosphere._suspension.harmonics import Indices


class Pairs(NamedTuple):
    """Each pair once, with r = x_j - x_i. A sphere and its own image are a pair too."""

    i: Indices
    j: Indices
    r: Array

    def chosen(self, which: Indices) -> "Pairs":
        return Pairs(self.i[which], self.j[which], self.r[which])

    @property
    def distance(self) -> Array:
        return np.asarray(np.linalg.norm(self.r, axis=1))


class Spheres(NamedTuple):
    """`cell` holds lattice vectors as rows. A gap below `min_gap` counts as that gap."""

    centres: Array
    radii: Array
    cell: Array | None = None
    min_gap: float = 0.0

    @property
    def volume(self) -> float:
        return np.inf if self.cell is None else abs(float(np.linalg.det(self.cell)))

    def gaps(self, pairs: Pairs) -> Array:
        return pairs.distance - self.radii[pairs.i] - self.radii[pairs.j]

    def set_back(self, pairs: Pairs) -> Array:
        """The distances that count."""
        contact = self.radii[pairs.i] + self.radii[pairs.j]
        return np.maximum(pairs.distance, contact + self.min_gap)

    def pairs(self, gap: float) -> Pairs:
        """Those with a smaller gap than this."""
        cell = np.zeros((3, 3)) if self.cell is None else self.cell
        inverse, a = np.linalg.pinv(cell), self.radii
        shifts = np.zeros((1, 3))
        if self.cell is not None:
            shifts = _points(cell, 2 * a.max() + gap, margin=0.5)

        def from_one(i: int) -> Pairs:
            r = self.centres[i:] - self.centres[i]
            images = (r - np.rint(r @ inverse) @ cell)[:, None] + shifts
            close = np.linalg.norm(images, axis=2) < (a[i] + a[i:] + gap)[:, None]
            close[0, : len(shifts) // 2 + 1] = False
            others = i + np.nonzero(close)[0]
            return Pairs(np.full_like(others, i), others, images[close])

        return Pairs(*map(np.concatenate, zip(*map(from_one, range(len(a))))))


def _points(basis: Array, reach: float, margin: float = 0) -> Array:
    """A box of lattice points around a ball. The second half is minus the first."""
    counts = (reach * np.linalg.norm(np.linalg.inv(basis), axis=0) + margin).astype(int)
    return np.asarray((np.indices(2 * counts + 1).reshape(3, -1).T - counts) @ basis)


def wave_vectors(cell: Array, top: float) -> Array:
    """One of each pair k and -k that is not zero, up to this length."""
    waves = _points(2 * np.pi * np.linalg.inv(cell).T, top)
    half = waves[: len(waves) // 2]
    return np.asarray(half[np.linalg.norm(half, axis=1) <= top])


def reduced(cell: Array) -> Array:
    """Short vectors for the same lattice, so that a tilt costs nothing."""
    cell = cell.copy()

    def shorten() -> Iterator[bool]:
        for i, j in permutations(range(3), 2):
            share = cell[i] @ cell[j] / (cell[j] @ cell[j])
            if abs(share) > 0.51:
                cell[i] -= np.rint(share) * cell[j]
                yield True

    while list(shorten()):
        pass
    return cell


def batches(
    pairs: Pairs, degrees: Indices, entries: int
) -> Iterator[tuple[tuple[int, int], Pairs]]:
    """Runs of pairs that have the same two degrees, and blocks of about so many entries."""
    both = np.c_[degrees[pairs.i], degrees[pairs.j]]
    for first, second in np.unique(both, axis=0).tolist():
        (alike,) = np.nonzero((both == (first, second)).all(axis=1))
        step = 1 + entries // (3 * (max(first, second) + 1) ** 2) ** 2
        for start in range(0, len(alike), step):
            yield (first, second), pairs.chosen(alike[start : start + step])
