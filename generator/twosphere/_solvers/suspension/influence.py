"""The matrix G of how every density of force moves every other, and what follows from it.

In a periodic cell, Ewald's method splits G into long waves, which are summed over the
reciprocal lattice, and a rest that only close pairs and images have.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
from scipy import linalg, special
from threadpoolctl import threadpool_limits

from twosphere._solvers.suspension import axial, harmonics, panels
from twosphere._solvers.suspension.axial import Degrees
from twosphere._solvers.suspension.ewald import REACH, TOP_WAVE, Extent, smoothing
from twosphere._solvers.suspension.harmonics import MOTIONS, motion_rows
from twosphere._types import Array, Indices
from twosphere._values.lattice import Pairs, Spheres, batches, wave_vectors
from twosphere._work import cores, metered

_ENTRIES_AT_A_TIME, _WAVES_AT_A_TIME = 500_000, 192
# Rough costs in multiply-adds of a matrix product: of a pair's block, of one of its
# entries, and of one entry of a wave.
_PAIR_COST, _ENTRY_COST, _WAVE_COST = 3e6, 1200, 300
# A step of the work on G, and its cost.
Task = tuple[Callable[[Array], None], float]


def _pair_cost(pairs: float, entries: float) -> float:
    return pairs * (_PAIR_COST + _ENTRY_COST * entries)


def _sums_cost(extent: Extent, count: int, unknowns: int, split: float) -> float:
    """Of the sum in space and of that over waves, in multiply-adds."""
    # A ball fills about half of its box, and half of its waves are summed.
    waves = np.prod(2 * extent.box(split).halves + 1) * np.pi / 12
    pairs = count * extent.neighbours(REACH / split).mean() / 2
    in_space = _pair_cost(pairs, (unknowns / count) ** 2)
    return float(in_space + 4 * waves * unknowns * (unknowns / 2 + _WAVE_COST))


def best_split(spheres: Spheres, unknowns: int) -> float:
    """The one for which the two sums together are cheapest."""
    extent = Extent(spheres)
    costs = partial(_sums_cost, extent, len(spheres.radii), unknowns)
    return float(min(extent.splits(120), key=costs))


def cost(spheres: Spheres, unknowns: int) -> float:
    """Of assembling and factorising G, in multiply-adds."""
    count = len(spheres.radii)
    if spheres.cell is None:
        assembly = _pair_cost(count**2 / 2, (unknowns / count) ** 2)
    else:
        split = best_split(spheres, unknowns)
        assembly = _sums_cost(Extent(spheres), count, unknowns, split)
    return assembly + unknowns**3 / 6


def pair_blocks(
    spheres: Spheres, split: float, degrees: Degrees, pairs: Pairs
) -> Array:
    """[pair, density on sphere j, density on sphere i]. With a split, only the short rest."""
    given = degrees, spheres.radii[pairs.i], spheres.radii[pairs.j], pairs.distance
    radial = axial.whole_integrals(*given)
    if split:
        radial -= axial.smooth_integrals(*given, split)
    turns = harmonics.rotations(-pairs.r, max(degrees))
    half_turned = harmonics.turned(axial.blocks(degrees, radial), turns)
    return harmonics.turned(half_turned.mT, turns)


def unbounded(spheres: Spheres, degrees: Indices) -> Array:
    """G without a cell, with one sphere's densities after another. Only its upper triangle is set."""
    (x, a, *_), starts = spheres, harmonics.starts_of(degrees).tolist()
    G, rows = np.zeros((starts[-1], starts[-1])), list(map(slice, starts, starts[1:]))
    j, i = np.triu_indices(len(a), 1)

    def fill(both: Degrees, pairs: Pairs) -> None:
        for first, second, block in zip(
            pairs.j, pairs.i, pair_blocks(spheres, 0, both, pairs)
        ):
            G[rows[first], rows[second]] = block

    work = batches(Pairs(i, j, x[j] - x[i]), degrees, _ENTRIES_AT_A_TIME)
    with ThreadPoolExecutor(cores()) as pool, threadpool_limits(1, "blas"):
        list(pool.map(lambda batch: fill(*batch), work))
    np.fill_diagonal(
        G,
        1
        / np.concatenate(
            [y * harmonics.layout(n).stiffness for y, n in zip(a, degrees.tolist())]
        ),
    )
    return G


class Influence:
    """G for a viscosity of 1. The densities of the motions come last, in their order.

    With `motions_only`, all other densities share one spare row, which is never read.
    """

    def __init__(
        self, spheres: Spheres, degrees: Indices, motions_only: bool = False
    ) -> None:
        self._spheres, self._degrees = spheres, degrees
        self._motions = motion_rows(len(degrees))
        extra = harmonics.count(degrees) - len(MOTIONS)
        self._first_motion = 1 if motions_only else int(extra.sum())
        self._size = self._first_motion + self._motions.size
        self._rows: list[Indices] = []
        for size, end, motions in zip(extra, extra.cumsum(), self._motions):
            rows = np.zeros(size + len(MOTIONS), np.intp)
            rows[MOTIONS] = self._first_motion + motions
            if not motions_only:
                rows[rows == 0] = np.arange(end - size, end)
            self._rows.append(rows)
        self._split = 0 if spheres.cell is None else best_split(spheres, self._size)

    def _add_own(self, G: Array) -> None:
        for rows, n, a in zip(self._rows, self._degrees.tolist(), self._spheres.radii):
            G[rows, rows] += 1 / (a * harmonics.layout(n).stiffness)
            if self._split:
                size, here = np.array([a]), np.zeros(1)
                smooth = axial.smooth_integrals((n, n), size, size, here, self._split)
                G[np.ix_(rows, rows)] -= axial.blocks((n, n), smooth)[0]

    def _add_pairs(self, degrees: Degrees, pairs: Pairs, G: Array) -> None:
        blocks = pair_blocks(self._spheres, self._split, degrees, pairs)
        # The images of one pair follow each other, and share their place in G.
        (starts,) = np.nonzero(np.diff(pairs.i * len(self._rows) + pairs.j, prepend=-1))
        if len(starts) < len(blocks):
            blocks = np.add.reduceat(blocks, starts)
        first, second = (
            np.array([self._rows[n] for n in ends[starts]])
            for ends in (pairs.i, pairs.j)
        )
        G[second[:, :, None], first[:, None]] += blocks
        G[first[:, :, None], second[:, None]] += blocks.mT

    def _add_waves(self, waves: Array, G: Array) -> None:
        """Each pair k and -k adds four columns to a matrix A, and A A' to G."""
        spheres, k = self._spheres, np.linalg.norm(waves, axis=1)
        weights = np.sqrt(2 * smoothing(k, self._split) / spheres.volume) / k
        top = int(self._degrees.max())
        tangents = harmonics.tangents(waves, top) * (4 * np.pi * weights[:, None])
        orders = np.arange(top + 2)[:, None]
        wave, A = harmonics.layout(top).wave, np.empty((self._size, 2, len(k), 2))
        radii, kinds = np.unique(spheres.radii, return_inverse=True)
        bessel = special.spherical_jn(orders, radii[:, None, None] * k)
        for rows, x, kind in zip(self._rows, spheres.centres, kinds):
            phase = waves @ x + orders * np.pi / 2
            radial = np.stack([np.cos(phase), np.sin(phase)], 1) * bessel[kind][:, None]
            A[rows] = (
                radial[wave[: len(rows)], :, :, None] * tangents[: len(rows), None]
            )
        panels.add_product(G, A.reshape(self._size, -1))

    def _assembled(self, *afterwards: Task) -> Array:
        """Only the triangle above the diagonal is complete."""
        spheres, size = self._spheres, self._size
        G, across = np.zeros((size, size)), 4 * np.ptp(spheres.centres)
        pairs = spheres.pairs(REACH / self._split if self._split else across)
        tasks: list[Task] = [(self._add_own, _PAIR_COST * len(self._rows))]
        for (one, two), batch in batches(pairs, self._degrees, _ENTRIES_AT_A_TIME):
            work = _pair_cost(len(batch.i), harmonics.count(one) * harmonics.count(two))
            tasks += [(partial(self._add_pairs, (one, two), batch), work)]
        if spheres.cell is not None:
            waves = wave_vectors(spheres.cell, TOP_WAVE * self._split)
            for n in range(0, len(waves), _WAVES_AT_A_TIME):
                some = waves[n : n + _WAVES_AT_A_TIME]
                each = 4 * size * ((size + panels.ROWS) / 2 + _WAVE_COST)
                tasks += [(partial(self._add_waves, some), each * len(some))]
        tasks += afterwards
        total, done = sum(x for _, x in tasks), 0.0
        with metered("suspension") as show:
            for task, work in tasks:
                task(G)
                show((done := done + work) / total)
        return G

    def _scales(self) -> Array:
        scales = np.empty(self._motions.size)
        scales[self._motions] = harmonics.projections(self._spheres.radii)
        return np.outer(scales, scales)

    def far_field(self) -> Array:
        """The mobility of spheres that have a force, a torque and a stresslet alone."""
        corner = self._assembled()[self._first_motion :, self._first_motion :]
        return np.asarray((np.triu(corner) + np.triu(corner, 1).T) / self._scales())

    def resistance(self) -> Array:
        """The last block of Cholesky's factor alone gives that block of the inverse."""
        size, rows = self._size, panels.ROWS
        steps = (
            (partial(panels.factorise, x), rows * (x + 2 * rows) * (size - x))
            for x in panels.starts(size)
        )
        corner = self._assembled(*steps)[self._first_motion :, self._first_motion :]
        lower = np.tril(linalg.lapack.dpotri(corner.T, lower=1)[0])
        return np.asarray((lower + np.tril(lower, -1).T) * self._scales())
