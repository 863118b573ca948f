"""A periodic cell: its lattice, its wave vectors, and the pairs and images that are close."""

from collections.abc import Iterator
from itertools import combinations_with_replacement, permutations, product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from twosphere._types import Array, Indices

_MOST_PAIRS = 5_000_000


class Pairs(NamedTuple):
    """Each pair once, with r = x_j - x_i. A sphere and its own image are a pair too."""

    i: Indices
    j: Indices
    r: Array

    def chosen(self, which: Indices) -> "Pairs":
        return Pairs(self.i[which], self.j[which], self.r[which])

    def swapped(self, where: NDArray[np.bool_]) -> "Pairs":
        i, j = np.where(where, (self.j, self.i), (self.i, self.j))
        return Pairs(i, j, np.where(where[:, None], -self.r, self.r))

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

    @property
    def fraction(self) -> float:
        """Of the volume. Where spheres overlap, both count."""
        return float(4 / 3 * np.pi * (self.radii**3).sum() / self.volume)

    def gaps(self, pairs: Pairs) -> Array:
        return pairs.distance - self.radii[pairs.i] - self.radii[pairs.j]

    def set_back(self, pairs: Pairs) -> Array:
        """The distances that count in the pair terms."""
        contact = self.radii[pairs.i] + self.radii[pairs.j]
        return np.maximum(pairs.distance, contact + self.min_gap)

    def pairs(self, gap: float | Array, is_limited: bool = False) -> Pairs:
        """Those with a smaller gap than this, or than the mean of their own two limits.

        They are sorted by i and then j, with i <= j. If they are limited, they are counted first.
        """
        reach, centres = self.radii + gap / 2, self.centres
        if self.cell is not None:
            centres = centres @ np.linalg.inv(self.cell) % 1 @ self.cell
        # By size, so that one large sphere does not widen every search.
        sizes = np.log2(reach / reach.min()).astype(int)
        groups = [np.flatnonzero(sizes == x) for x in np.unique(sizes)]
        found, count = [], 0
        for few, many in combinations_with_replacement(groups, 2):
            widest = reach[few].max() + reach[many].max()
            which, side, places = _images(centres[many], self.cell, widest)
            trees = KDTree(centres[few]), KDTree(places)
            if (
                is_limited
                and (count := count + trees[0].count_neighbors(trees[1], widest))
                > 2 * _MOST_PAIRS
            ):
                raise ValueError(
                    f"the spheres touch or nearly touch in more pairs than the limit of {_MOST_PAIRS}. "
                    "Are the radii in the unit of the centres?"
                )
            hits = trees[0].sparse_distance_matrix(
                trees[1], widest, output_type="ndarray"
            )
            i, image = few[hits["i"]], hits["j"]
            j, r = many[which[image]], places[image] - centres[i]
            keep = hits["v"] < reach[i] + reach[j]
            if few is many:
                keep &= (i < j) | ((i == j) & (side[image] > 0))
            found.append(Pairs(i[keep], j[keep], r[keep]))
        pairs = joined(found)
        pairs = pairs.swapped(pairs.i > pairs.j)
        return pairs.chosen(np.lexsort((pairs.j, pairs.i)))


def joined(parts: list[Pairs]) -> Pairs:
    return Pairs(*map(np.concatenate, zip(*parts)))


def _images(
    centres: Array, cell: Array | None, reach: float
) -> tuple[Indices, Indices, Array]:
    """Of the points and images within reach of the cell: the point, a side, and the place.

    Opposite images have opposite sides, and the point itself has the side 0.
    """
    if cell is None:
        return np.arange(len(centres)), np.zeros(len(centres), np.intp), centres
    inverse = np.linalg.inv(cell)
    margin, inside = reach * np.linalg.norm(inverse, axis=0), centres @ inverse
    steps = [range(-n, n + 1) for n in margin.astype(int) + 1]
    shifts = np.array(list(product(*steps)))
    near = [
        np.flatnonzero((abs(inside + x - 0.5) <= 0.5 + margin).all(axis=1))
        for x in shifts
    ]
    which = np.concatenate(near)
    shift = np.repeat(np.arange(len(shifts)), list(map(len, near)))
    return which, shift - len(shifts) // 2, centres[which] + shifts[shift] @ cell


def _points(basis: Array, reach: float) -> Array:
    """A box of lattice points around a ball. The second half is minus the first."""
    counts = (reach * np.linalg.norm(np.linalg.inv(basis), axis=0)).astype(int)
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
    pairs: Pairs, degrees: Indices, entries: int, power: int = 4
) -> Iterator[tuple[tuple[int, int], Pairs]]:
    """Runs of pairs that have the same two degrees, and about so many entries.

    A pair has 9 (degree + 1)^power entries.
    """
    both = np.c_[degrees[pairs.i], degrees[pairs.j]]
    for first, second in np.unique(both, axis=0).tolist():
        (alike,) = np.nonzero((both == (first, second)).all(axis=1))
        step = 1 + entries // (9 * (max(first, second) + 1) ** power)
        for start in range(0, len(alike), step):
            yield (first, second), pairs.chosen(alike[start : start + step])
