"""A body's 11 x 11 resistance at given degrees, by the matrix G or without it.

The viscosity is 1, and the body's motions are taken about the origin.
"""

from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import linalg
from threadpoolctl import threadpool_limits

from twosphere._options import option
from twosphere._solvers.suspension import harmonics, influence, panels, product
from twosphere._solvers.suspension.ewald import Box, Extent
from twosphere._solvers.suspension.harmonics import MOTIONS, STRAINS
from twosphere._solvers.suspension.truncation import (
    HIGHEST_DEGREE,
    TooLarge,
    prefers_matrix,
    too_large,
)
from twosphere._types import Array, Indices
from twosphere._values.lattice import Spheres
from twosphere._work import metered

# Densities inside the body hardly move any fluid. This share of the diagonal holds them.
_RIDGE = 1e-8
# It leaves less than 3e-4 in the resistance.
_RESIDUAL, _MOST_STEPS = 2e-3, 400
# About how many products a solve takes, with the set-up counted as some more.
_PRODUCTS = 250


def carried(x: Array) -> Array:
    """[point, motion there, motion about the origin]."""
    K = np.tile(np.eye(11), (len(x), 1, 1))
    K[:, :3, 3:6] = np.cross(np.eye(3), x[:, None]).mT
    K[:, :3, 6:] = (STRAINS @ x.T).T
    return K


def outer_spheres(spheres: Spheres) -> Spheres:
    """Without those that lie inside another, or repeat one, to a millionth of their radius."""
    a, pairs = spheres.radii, spheres.pairs(0.0, is_limited=True)
    small, large = np.where(a[pairs.i] < a[pairs.j], pairs[:2], pairs[1::-1])
    kept = np.ones(len(a), bool)
    kept[small[pairs.distance + a[small] * (1 - 1e-6) <= a[large]]] = False
    return Spheres(spheres.centres[kept], a[kept])


class Solution(NamedTuple):
    R: Array
    # [density, motion], for one sphere after another.
    densities: Array


def _flows(spheres: Spheres, degrees: Indices) -> Array:
    """[density, motion]: each motion of the body, on the densities of one sphere after another."""
    starts = harmonics.starts_of(degrees)
    found = np.zeros((starts[-1], 11))
    scales = harmonics.projections(spheres.radii)[..., None]
    found[starts[:-1, None] + MOTIONS] = scales * carried(spheres.centres)
    return found


def by_matrix(spheres: Spheres, degrees: Indices) -> Solution:
    with metered("body") as show:
        G = influence.unbounded(spheres, degrees)
        G[np.diag_indices(len(G))] *= 1 + _RIDGE
        panels.factorise_all(G, show)
    solved = partial(linalg.solve_triangular, G.T, lower=True, check_finite=False)
    half = solved(_flows(spheres, degrees))
    return Solution(half.T @ half, solved(half, trans="T"))


def by_products(spheres: Spheres, degrees: Indices, box: Box) -> Solution:
    """Conjugate gradients on all 11 motions at once, so that each gains from the others' steps."""
    times_G = product.Product(spheres, degrees, box)
    root = np.sqrt(times_G.stiffness)
    b = root[:, None] * _flows(spheres, degrees)
    # Orthonormal, so that the residual holds for any blend of the motions.
    left, blend = np.linalg.qr(b)
    directions, energy, found = left, np.zeros((11, 11)), 0 * left
    with metered("body") as show, threadpool_limits(1, "blas"):
        for _ in range(_MOST_STEPS):
            flows = np.transpose([root * times_G(root * x) for x in directions.T])
            inner = directions.T @ flows
            inverse = linalg.pinvh((inner + inner.T) / 2)
            along = directions.T @ left
            energy += along.T @ inverse @ along
            found += directions @ (inverse @ along)
            left = left - flows @ (inverse @ along)
            basis, sizes, _ = np.linalg.svd(left, full_matrices=False)
            if sizes[0] < _RESIDUAL:
                return Solution(blend.T @ energy @ blend, root[:, None] * found @ blend)
            show(max(np.log(sizes[0]) / np.log(_RESIDUAL), 0) ** 1.4)
            new = basis[:, sizes > _RESIDUAL / 30]
            directions = np.linalg.qr(new - directions @ (inverse @ (flows.T @ new)))[0]
    raise ValueError(
        f"the solve did not converge in {_MOST_STEPS} steps: give a lower {option('degree')}, or raise {option('max_memory')}"
    )


class Plan:
    """Which way is the cheaper at these degrees, of those that fit the memory."""

    def __init__(self, spheres: Spheres, degrees: Indices, max_memory: float) -> None:
        if degrees.max() > HIGHEST_DEGREE:
            raise TooLarge(f"at most the degree {HIGHEST_DEGREE} is valid")
        sizes = harmonics.count(degrees)
        self._given, unknowns = (spheres, degrees), int(sizes.sum())
        dense = 8 * (unknowns**2 + 2400 * unknowns + 16 * int(sizes.max()) ** 2) + 1e8
        needs = product.budget(spheres, degrees, Extent(spheres))
        free = (
            needs.memory + 8 * 110 * unknowns + 2e8
            if product.is_installed()
            else np.inf
        )
        if min(dense, free) > max_memory:
            what = f"{len(degrees)} spheres at degree {degrees.min()} have {unknowns} unknowns and"
            raise too_large(
                what, min(dense, free), max_memory, f"give a lower {option('degree')}, "
            )
        self.has_matrix = prefers_matrix(
            dense,
            free,
            max_memory,
            lambda: influence.cost(spheres, unknowns) < _PRODUCTS * (needs.cost + 1e8),
        )
        self._box = needs.box

    def solve(self) -> Solution:
        if self.has_matrix:
            return by_matrix(*self._given)
        return by_products(*self._given, self._box)
