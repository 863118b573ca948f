"""Seeded arrangements of spheres: clusters, and hard spheres at equilibrium."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from twosphere._simulation.checks import Array
from twosphere._validate.cluster import Cluster

Indices = NDArray[np.intp]

# In radii: the largest step along an axis, and how far a sphere may go on one neighbour list.
_STEP, _SKIN = 0.12, 0.8
# A crystal takes so many steps to melt, times the square of its volume fraction.
_STEPS_TO_MELT, _STEPS_APART = 30_000, 600


def grown(radii: Sequence[float], gaps: tuple[float, float], seed: int = 0) -> Cluster:
    """Each sphere lands on an earlier one at a gap in that range, and near the first."""
    rng, a, centres = (
        np.random.default_rng(seed),
        np.array(radii, float),
        np.zeros((1, 3)),
    )
    for n in range(1, len(a)):
        host, d = rng.integers(n, size=400), rng.normal(size=(400, 3))
        reach = a[host] + a[n] + gaps[0] * (gaps[1] / gaps[0]) ** rng.uniform()
        tried = centres[host] + d * (reach / np.linalg.norm(d, axis=1))[:, None]
        clear = np.linalg.norm(tried[:, None] - centres, axis=2) - a[:n] - a[n]
        free = tried[clear.min(axis=1) >= gaps[0]]
        centres = np.r_[centres, [min(free, key=lambda x: x @ x)]]
    return Cluster(centres, a)


def _nearest_image(r: Array, side: float) -> Array:
    image: Array = r - side * np.rint(r / side)
    return image


def close_pairs(
    centres: Array, side: float, reach: float
) -> tuple[Indices, Indices, Array]:
    """i, j and x_j - x_i of the centres within `reach`, in a periodic cube."""
    i, j = np.triu_indices(len(centres), 1)
    r = _nearest_image(centres[j] - centres[i], side)
    close = np.einsum("pk,pk->p", r, r) < reach**2
    return i[close], j[close], r[close]


def hard_spheres(fraction: float, seed: int = 0) -> Iterator[tuple[Array, float]]:
    """Ever new centres of 500 unit spheres, and the side of their periodic cube.

    They start as a crystal, which melts. Many spheres move at once; where two collide in
    any mix of their old and new places, both stay, which keeps the detailed balance.
    """
    rng = np.random.default_rng(seed)
    lattice = np.array([x for x in np.ndindex(10, 10, 10) if sum(x) % 2 == 0])
    count = len(lattice)
    side = (count * 4 / 3 * np.pi / fraction) ** (1 / 3)
    centres, steps = lattice * side / 10, round(_STEPS_TO_MELT * fraction**2)
    while True:
        i, j, r = close_pairs(centres, side, 2 + 2 * _SKIN)
        moved = np.zeros((count, 3))
        while steps and np.linalg.norm(moved, axis=1).max() + 3**0.5 * _STEP < _SKIN:
            step = rng.uniform(-_STEP, _STEP, (count, 3)) * (
                rng.uniform(size=(count, 1)) < 0.5
            )
            first, second = step.take(i, axis=0), step.take(j, axis=0)
            old = r + moved.take(j, axis=0) - moved.take(i, axis=0)
            tried = np.stack([old - first, old + second, old + second - first])
            hit = (np.einsum("tpk,tpk->tp", tried, tried) < 4).any(axis=0)
            step[i[hit]] = step[j[hit]] = 0
            moved, steps = moved + step, steps - 1
        centres = (centres + moved) % side
        if not steps:
            yield centres, side
            steps = _STEPS_APART
