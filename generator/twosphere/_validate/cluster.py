"""The exact resistance of a cluster of spheres in unbounded fluid of unit viscosity.

A Galerkin method in vector spherical harmonics. It uses no kernel and no generated file.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from twosphere._simulation.checks import Array
from twosphere._solver.solve import solve
from twosphere._tensors import tensor_basis
from twosphere._validate.harmonics import flows, projections, quadrature

_STRAINS = np.array([x.tolist() for x in tensor_basis()], float)
# In reduced radii. Closer pairs converge slowly, and get what the harmonics still miss.
_CLOSE = 3


class Cluster(NamedTuple):
    centres: Array
    radii: Array

    def pairs(self) -> Iterator[tuple[int, int, Array, float]]:
        """i, j, x_j - x_i, and the gap in reduced radii."""
        for i, j in combinations(range(len(self.radii)), 2):
            r, (a1, a2) = self.centres[j] - self.centres[i], self.radii[[i, j]]
            yield i, j, r, float(np.linalg.norm(r) - a1 - a2) * (1 / a1 + 1 / a2)

    def rows(self, *spheres: int) -> NDArray[np.int_]:
        """Of their motions, among all velocities, then all spins, then all strains."""
        count = len(self.radii)
        kinds = (0, 3), (3 * count, 3), (6 * count, 5)
        return np.concatenate(
            [
                start + size * n + np.arange(size)
                for start, size in kinds
                for n in spheres
            ]
        )


class Measures(NamedTuple):
    """Averages over direction, each of which is 1 for a lone unit sphere."""

    drag: float
    settling: float
    diffusion: float
    stress: float


def measures(cluster: Cluster, R: Array) -> Measures:
    """A matrix without strains gives NaN for the stress."""
    a, count = cluster.radii, len(cluster.radii)
    free = 6 * count
    mobility = np.linalg.inv(R[:free, :free]).astype(float)

    def traces(matrix: Array, size: int) -> Array:
        blocks = matrix[: size * count, : size * count].reshape(
            count, size, count, size
        )
        found: Array = np.trace(blocks, axis1=1, axis2=3) / size
        return found

    moved, weight = 6 * np.pi * traces(mobility, 3), a**3 / sum(a**3)
    strained = R[free:, free:] - R[free:, :free] @ mobility @ R[:free, free:]
    stress = traces(strained, 5).sum() if strained.size else np.nan
    return Measures(
        float(traces(R, 3).sum() / (6 * np.pi)),
        float(weight @ moved @ weight),
        float(np.mean(a * np.diag(moved))),
        float(stress / (20 / 3 * np.pi * sum(a**3))),
    )


def _crossing(d: Array) -> Array:
    """The matrix of w -> w x d."""
    return np.cross(np.eye(3), d).T


def _motions(radius: float, degree: int) -> Array:
    """[density, motion]."""
    e = quadrature(degree)[0].T
    moving = np.eye(3)[:, :, None] * np.ones_like(e)
    turning = np.cross(moving, e[None], axis=1)
    surface = np.concatenate([moving, radius * turning, radius * _STRAINS @ e])
    found: Array = projections(degree) @ surface.reshape(11, -1).T
    return found


def _influence(r: Array, a1: float, a2: float, degree: int) -> Array:
    """Of the densities on sphere 2, at r, on those of sphere 1."""
    if (
        a1 > a2
    ):  # The flow of a small sphere is too sharp for the points of a large one.
        return _influence(-r, a2, a1, degree).T
    points = (a1 * quadrature(degree)[0] - r) / a2
    return projections(degree) @ flows(points, degree).T / a2


def _exact_pair(r: Array, a1: float, a2: float) -> Array:
    """The rigid 12 x 12 resistance, from the bispherical solution."""
    distance, blocks = float(np.linalg.norm(r)), np.zeros((2, 2, 3, 2, 2, 3))
    xi = Fraction(2 * distance / (a1 + a2) - 2)
    for s, (a, other, d) in enumerate(
        ((a1, a2, r / distance), (a2, a1, -r / distance))
    ):
        scalars = np.array(solve(xi, Fraction(other / a), 8), float).reshape(-1, 2)
        along, across = np.outer(d, d), np.eye(3) - np.outer(d, d)
        for t, (XA, YA, YB, XC, YC, *_) in zip((s, 1 - s), scalars.T):
            blocks[0, s, :, 0, t] = 6 * a * (XA * along + YA * across)
            blocks[1, s, :, 0, t] = 4 * a**2 * YB * _crossing(d)
            blocks[0, t, :, 1, s] = blocks[1, s, :, 0, t].T
            blocks[1, s, :, 1, t] = 8 * a**3 * (XC * along + YC * across)
    return np.pi * blocks.reshape(12, 12)


def relative_motion(r: Array, a1: float, a2: float) -> Array:
    """The 6 x 22 map to the relative velocity between the spheres, and the relative spin."""
    l1, l2 = np.array([a1, a2]) / (a1 + a2)
    one, turned, strained = np.eye(3), _crossing(r), (_STRAINS @ r).T
    sliding = np.hstack(
        [one, -one, l1 * turned, l2 * turned, l1 * strained, l2 * strained]
    )
    return np.vstack(
        [sliding, np.hstack([0 * one, 0 * one, one, -one, 0 * strained, 0 * strained])]
    )


def resistance(cluster: Cluster, degree: int, close: float = _CLOSE) -> Array:
    """The matrix of 11 motions for each sphere, in the order of `Cluster.rows`."""
    count, size = len(cluster.radii), len(projections(degree))
    G, B = np.zeros((count, size, count, size)), np.zeros((count, size, 11 * count))
    own = _influence(np.zeros(3), 1, 1, degree)
    for i, a in enumerate(cluster.radii):
        G[i, :, i], B[i][:, cluster.rows(i)] = own / a, _motions(a, degree)
    added = np.zeros((11 * count, 11 * count))
    for i, j, r, gap in cluster.pairs():
        a1, a2, rows = cluster.radii[i], cluster.radii[j], cluster.rows(i, j)
        G[i, :, j] = _influence(r, a1, a2, degree)
        G[j, :, i] = G[i, :, j].T
        if gap < close:
            both = np.block([[G[s, :, t] for t in (i, j)] for s in (i, j)])
            rigid, C = np.r_[B[i], B[j]][:, rows[:12]], relative_motion(r, a1, a2)
            true, truncated = (
                np.linalg.inv(C[:, :12] @ np.linalg.solve(R, C[:, :12].T))
                for R in (
                    _exact_pair(r, a1, a2),
                    rigid.T @ np.linalg.solve(both, rigid),
                )
            )
            added[np.ix_(rows, rows)] += C.T @ (true - truncated) @ C
    motions = B.reshape(count * size, -1)
    whole: Array = (
        motions.T @ np.linalg.solve(G.reshape(count * size, -1), motions) + added
    )
    return whole
