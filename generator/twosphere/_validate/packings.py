"""Seeded arrangements of spheres: clusters, and hard spheres at equilibrium."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.transform import Rotation

from twosphere._types import Array
from twosphere._values.lattice import Pairs, Spheres

# In the smallest radius: the largest step along an axis, and how far a sphere may go on
# one neighbour list.
_STEP, _SKIN = 0.12, 0.8
_STEPS_TO_SETTLE, _STEPS_APART = 1500, 600


def grown(radii: Sequence[float], gaps: tuple[float, float], seed: int = 0) -> Spheres:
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
        # All places on the first sphere tie. Rounding must not choose: it differs by machine.
        distance = np.linalg.norm(free, axis=1)
        centres = np.r_[centres, free[distance < distance.min() + 1e-9][:1]]
    return Spheres(centres, a)


def _nearest_image(r: Array, side: float) -> Array:
    image: Array = r - side * np.rint(r / side)
    return image


def _close_pairs(centres: Array, a: Array, side: float, gap: float) -> Pairs:
    tree = KDTree(centres % side % side, boxsize=side)
    i, j = tree.query_pairs(2 * a.max() + gap, output_type="ndarray").T
    order = np.lexsort((j, i))
    i, j = i[order], j[order]
    r = _nearest_image(centres[j] - centres[i], side)
    close = np.einsum("pk,pk->p", r, r) < (a[i] + a[j] + gap) ** 2
    return Pairs(i[close], j[close], r[close])


def _pushed_apart(centres: Array, a: Array, side: float) -> Array:
    while len(_close_pairs(centres, a, side, 0).i):
        i, j, _r = _close_pairs(centres, a, side, _SKIN)
        for _ in range(10):
            r = _nearest_image(centres[j] - centres[i], side)
            depth = (a[i] + a[j] + _STEP / 4) / np.linalg.norm(r, axis=1) - 1
            push = r * (np.maximum(depth, 0) / (a[i] ** 3 + a[j] ** 3))[:, None]
            np.add.at(centres, i, -push * a[j, None] ** 3)
            np.add.at(centres, j, push * a[i, None] ** 3)
    return centres


def hard_spheres(
    fraction: float, radii: Sequence[float] = (1,) * 500, seed: int = 0
) -> Iterator[Spheres]:
    """Ever new arrangements in a periodic cube, by Monte Carlo. The smallest radius is 1.

    Many spheres move at once; where two collide in any mix of their old and new places,
    both stay, which keeps the detailed balance.
    """
    rng, a, count = np.random.default_rng(seed), np.array(radii, float), len(radii)
    side = (4 / 3 * np.pi * sum(a**3) / fraction) ** (1 / 3)
    centres = _pushed_apart(rng.uniform(0, side, (count, 3)), a, side)
    steps = _STEPS_TO_SETTLE
    while True:
        i, j, r = _close_pairs(centres, a, side, 2 * _SKIN)
        moved, contact = np.zeros((count, 3)), (a[i] + a[j]) ** 2
        while steps and np.linalg.norm(moved, axis=1).max() + 3**0.5 * _STEP < _SKIN:
            step = rng.uniform(-_STEP, _STEP, (count, 3)) / a[:, None] ** 2
            step *= rng.uniform(size=(count, 1)) < 0.5
            first, second = step.take(i, axis=0), step.take(j, axis=0)
            old = r + moved.take(j, axis=0) - moved.take(i, axis=0)
            tried = np.stack([old - first, old + second, old + second - first])
            tried = _nearest_image(tried, side)
            hit = (np.einsum("tpk,tpk->tp", tried, tried) < contact).any(axis=0)
            step[i[hit]] = step[j[hit]] = 0
            moved, steps = moved + step, steps - 1
        centres = (centres + moved) % side
        if not steps:
            yield Spheres(centres, a, side * np.eye(3))
            steps = _STEPS_APART


def fractal(count: int, seed: int = 0) -> Spheres:
    """Like soot, of dimension near 1.9: two such halves fly straight at each other, and stick."""
    rng = np.random.default_rng(seed)

    def cluster(size: int) -> Array:
        if size == 1:
            return np.zeros((1, 3))
        first, second = cluster(size // 2), cluster(size - size // 2)
        turned = Rotation.random(rng=rng).apply(second)
        reach = sum(np.linalg.norm(x, axis=1).max() for x in (first, second)) + 2
        while True:
            moved = turned + [*rng.uniform(-reach, reach, 2), 0]
            hits = KDTree(first[:, :2]).sparse_distance_matrix(
                KDTree(moved[:, :2]), 2, output_type="ndarray"
            )
            if len(hits):
                heights = (
                    first[hits["i"], 2]
                    - moved[hits["j"], 2]
                    + np.sqrt(4 - hits["v"] ** 2)
                )
                both = np.r_[first, moved + [0, 0, heights.max()]]
                return np.asarray(
                    Rotation.random(rng=rng).apply(both - both.mean(axis=0))
                )

    return Spheres(cluster(count), np.ones(count))
