"""The long waves of G without a matrix: point forces on each sphere, and FINUFFT."""

from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import integrate

from twosphere._solvers.suspension import harmonics
from twosphere._solvers.suspension.ewald import Box
from twosphere._types import Array, Indices
from twosphere._values.lattice import Spheres

Singles = NDArray[np.float32]

_TOLERANCE = 1e-4
# FINUFFT spreads a point over several cells of its grid, and needs twice as many.
_LEAST_HALF = 4
# The orders for which there is a Lebedev rule.
ORDERS = np.r_[3:32:2, 35:132:6]


def orders(radii: Array, degrees: Indices, split: float) -> Array:
    """A rule must resolve the densities times the waves that still count."""
    return degrees + 3 + 5.2 * split * radii


def grid_halves(box: Box) -> Array:
    return np.maximum(box.halves, _LEAST_HALF)


@cache
def _rule(order: int, degree: int) -> tuple[Array, Singles]:
    """Its directions, and the force there for each density: [axis, density, point]."""
    directions, weights = integrate.lebedev_rule(order)
    forces = harmonics.vectors(directions.T, degree) * weights[:, None]
    return directions.T, np.ascontiguousarray(forces.transpose(2, 0, 1), np.float32)


class Waves:
    """`starts` says where each sphere's densities begin in a vector."""

    def __init__(
        self, spheres: Spheres, degrees: Indices, starts: Indices, box: Box
    ) -> None:
        import finufft

        split, self._uniform = box.split, box.uniform
        needed = ORDERS[np.searchsorted(ORDERS, orders(spheres.radii, degrees, split))]
        self._groups: list[tuple[Indices, Singles, slice]] = []
        points, end = [], 0
        for order, degree in np.unique(np.c_[needed, degrees], axis=0).tolist():
            (alike,) = np.nonzero((needed == order) & (degrees == degree))
            directions, forces = _rule(order, degree)
            arms = spheres.radii[alike, None, None] * directions
            points.append((spheres.centres[alike, None] + arms).reshape(-1, 3))
            rows = starts[alike, None] + np.arange(harmonics.count(degree))
            self._groups.append(
                (rows, forces, slice(end, end := end + len(points[-1])))
            )
        # In a long, thin cell the longest wave outweighs the flow of a lone sphere by this much.
        weight = (box.cell**2).sum(axis=1).max() / abs(np.linalg.det(box.cell))
        is_long = weight * spheres.radii.min() > 1
        real, kind = ("float64", "complex128") if is_long else ("float32", "complex64")
        tolerance = _TOLERANCE**2 if is_long else _TOLERANCE
        self._forces = np.empty((3, end), kind)
        # In the cell's own coordinates, a tilted cell is a cube.
        inverse = np.linalg.inv(box.cell)
        angles = 2 * np.pi * ((np.concatenate(points) @ inverse + 0.5) % 1 - 0.5)
        halves = grid_halves(box).astype(int)
        shape = tuple((2 * halves + 1).tolist())
        self._plan = finufft.Plan(
            1, shape, 3, tolerance, -1, kind, upsampfac=1.25, nthreads=1
        )
        self._plan.setpts(*np.ascontiguousarray(angles.T, real))
        k = 2 * np.pi * inverse @ (np.indices(shape).reshape(3, -1) - halves[:, None])
        size = np.linalg.norm(k, axis=0)
        size[len(size) // 2] = 1e3 * split  # The wave k = 0 has no weight.
        weights = box.weights(size)
        self._weights = weights.reshape(shape).astype(real)
        self._directions = (k / size).reshape(3, *shape).astype(real)

    def flows(self, densities: Singles) -> Singles:
        for rows, forces, points in self._groups:
            self._forces[:, points] = (densities[rows] @ forces).reshape(3, -1)
        uniform = self._uniform * self._forces.real.sum(axis=1, keepdims=True)
        modes = self._plan.execute(self._forces)
        modes -= self._directions * (self._directions * modes).sum(axis=0)
        modes *= self._weights
        velocities = self._plan.execute_adjoint(modes, self._forces).real + uniform
        found = np.empty_like(densities)
        for rows, forces, points in self._groups:
            here = velocities[:, points].reshape(3, len(rows), -1).copy()
            found[rows] = (here @ forces.mT).sum(axis=0)
        return found
