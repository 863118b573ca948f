"""G times a vector, in a cell or without, with the waves and the neighbours on all cores."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.util import find_spec
from queue import Empty, SimpleQueue
from typing import NamedTuple

import numpy as np

from twosphere._solvers.suspension import harmonics, neighbours, waves
from twosphere._solvers.suspension.ewald import REACH, Box, Extent
from twosphere._solvers.suspension.waves import Singles
from twosphere._types import Array, Indices
from twosphere._values.lattice import Pairs, Spheres, batches, joined
from twosphere._work import cores

_ENTRIES_AT_A_TIME = 250_000
# Rough costs in multiply-adds of a matrix product: of a mode, a point and a pair's entry.
_MODE_COST, _POINT_COST, _ENTRY_COST = 16000, 60000, 170


class Budget(NamedTuple):
    """Ewald's box, with the multiply-adds of one product and the bytes that it keeps."""

    box: Box
    cost: float
    memory: float


def is_installed() -> bool:
    """FINUFFT has no wheel for some systems."""
    return find_spec("finufft") is not None


def budget(spheres: Spheres, degrees: Indices, extent: Extent) -> Budget:
    """The cheapest for which every sphere has a Lebedev rule."""
    a, each = spheres.radii, neighbours.entries(degrees[extent.sample].astype(float))

    def at(split: float) -> Budget:
        orders, box = waves.orders(a, degrees, split), extent.box(split)
        points = ((orders + 2) ** 2 / 3).sum()
        modes = np.prod(2 * waves.grid_halves(box) + 1)
        entries = len(a) * np.mean((1 + extent.neighbours(REACH / split)) / 2 * each)
        cost = _MODE_COST * modes + _POINT_COST * points + _ENTRY_COST * entries
        memory = 150 * modes + 100 * points + 4.4 * entries
        is_possible = orders.max() <= waves.ORDERS[-1]
        return Budget(box, *((cost, memory) if is_possible else (np.inf, np.inf)))

    return min(map(at, extent.splits(80)), key=lambda x: x.cost)


class Product:
    """A vector holds the densities of one sphere after another."""

    def __init__(self, spheres: Spheres, degrees: Indices, box: Box) -> None:
        split, self.starts = box.split, harmonics.starts_of(degrees)[:-1]
        self._rows, places = {}, np.empty_like(degrees)
        for n in np.unique(degrees).tolist():
            (alike,) = np.nonzero(degrees == n)
            self._rows[n] = self.starts[alike, None] + np.arange(harmonics.count(n))
            places[alike] = np.arange(len(alike))
        # One over the diagonal that lone spheres have.
        self.stiffness = np.concatenate(
            [a * harmonics.layout(n).stiffness for a, n in zip(spheres.radii, degrees)]
        )
        every = np.arange(len(degrees))
        pairs = spheres.pairs(REACH / split)
        pairs = joined([Pairs(every, every, 0 * spheres.centres), pairs])
        pairs = pairs.swapped(degrees[pairs.i] > degrees[pairs.j])
        work = zip(*batches(pairs, degrees, _ENTRIES_AT_A_TIME, power=2))
        with ThreadPoolExecutor(cores()) as pool:
            far = pool.submit(waves.Waves, spheres, degrees, self.starts, box)
            near = pool.map(partial(neighbours.Batch, spheres, split, places), *work)
            self._waves, self._batches = far.result(), list(near)

    def __call__(self, densities: Array) -> Array:
        singles = densities.astype(np.float32)
        by_degree = {n: singles[rows] for n, rows in self._rows.items()}
        waiting: SimpleQueue[neighbours.Batch] = SimpleQueue()
        for batch in self._batches:
            waiting.put(batch)

        def nearby() -> dict[int, Singles]:
            flows = {n: np.zeros_like(x) for n, x in by_degree.items()}
            while True:
                try:
                    waiting.get_nowait().add_flows(by_degree, flows)
                except Empty:
                    return flows

        with ThreadPoolExecutor(cores()) as pool:
            far = pool.submit(self._waves.flows, singles)
            near = [pool.submit(nearby) for _ in range(cores())]
        found = densities / self.stiffness + far.result()
        for part in near:
            for n, flows in part.result().items():
                found[self._rows[n]] += flows
        return np.asarray(found)
