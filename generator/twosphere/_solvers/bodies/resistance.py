"""A body's 11 x 11 resistance at one degree, by the matrix G or without it.

The viscosity is 1, and the body's motions are taken about the origin.
"""

import numpy as np
from scipy import linalg
from threadpoolctl import threadpool_limits

from twosphere._solvers.suspension import harmonics, influence, panels, product
from twosphere._solvers.suspension.ewald import Box, Extent
from twosphere._solvers.suspension.harmonics import MOTIONS, STRAINS
from twosphere._solvers.suspension.truncation import HIGHEST_DEGREE, TooLarge, too_large
from twosphere._types import Array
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
    a, pairs = spheres.radii, spheres.pairs(0.0)
    small, large = np.where(a[pairs.i] < a[pairs.j], pairs[:2], pairs[1::-1])
    kept = np.ones(len(a), bool)
    kept[small[pairs.distance + a[small] * (1 - 1e-6) <= a[large]]] = False
    return Spheres(spheres.centres[kept], a[kept])


def _flows(spheres: Spheres, degree: int) -> Array:
    """[density, motion]: each motion of the body, on the densities of one sphere after another."""
    found = np.zeros((len(spheres.radii), harmonics.count(degree), 11))
    scales = harmonics.projections(spheres.radii)[..., None]
    found[:, MOTIONS] = scales * carried(spheres.centres)
    return found.reshape(-1, 11)


def by_matrix(spheres: Spheres, degree: int) -> Array:
    with metered("body") as show:
        G = influence.of_one_degree(spheres, degree)
        G[np.diag_indices(len(G))] *= 1 + _RIDGE
        panels.factorise_all(G, show)
    half = linalg.solve_triangular(
        G.T, _flows(spheres, degree), lower=True, check_finite=False
    )
    return np.asarray(half.T @ half)


def by_products(spheres: Spheres, degree: int, box: Box) -> Array:
    """Conjugate gradients on all 11 motions at once, so that each gains from the others' steps."""
    times_G = product.Product(spheres, np.full(len(spheres.radii), degree), box)
    root = np.sqrt(times_G.stiffness)
    b = root[:, None] * _flows(spheres, degree)
    # Orthonormal, so that the residual holds for any blend of the motions.
    left, blend = np.linalg.qr(b)
    directions, energy = left, np.zeros((11, 11))
    with metered("body") as show, threadpool_limits(1, "blas"):
        for _ in range(_MOST_STEPS):
            flows = np.transpose([root * times_G(root * x) for x in directions.T])
            inner = directions.T @ flows
            inverse = linalg.pinvh((inner + inner.T) / 2)
            along = directions.T @ left
            energy += along.T @ inverse @ along
            left = left - flows @ (inverse @ along)
            basis, sizes, _ = np.linalg.svd(left, full_matrices=False)
            if sizes[0] < _RESIDUAL:
                return np.asarray(blend.T @ energy @ blend)
            show(max(np.log(sizes[0]) / np.log(_RESIDUAL), 0) ** 1.4)
            new = basis[:, sizes > _RESIDUAL / 30]
            directions = np.linalg.qr(new - directions @ (inverse @ (flows.T @ new)))[0]
    raise ValueError(
        f"the solve did not converge in {_MOST_STEPS} steps: lower the degree, or raise max_memory"
    )


class Plan:
    """Which way is the cheaper at one degree, of those that fit the memory."""

    def __init__(self, spheres: Spheres, degree: int, max_memory: float) -> None:
        if degree > HIGHEST_DEGREE:
            raise TooLarge(f"at most the degree {HIGHEST_DEGREE} is valid")
        count, size = len(spheres.radii), harmonics.count(degree)
        self._given, unknowns = (spheres, degree), count * size
        dense = 8 * (unknowns**2 + 2400 * unknowns + 16 * size**2) + 1e8
        needs = product.budget(spheres, np.full(count, degree), Extent(spheres))
        free = (
            needs.memory + 8 * 100 * unknowns + 2e8
            if product.is_installed()
            else np.inf
        )
        if min(dense, free) > max_memory:
            what = f"{count} spheres at degree {degree} have {unknowns} unknowns and"
            raise too_large(what, min(dense, free), max_memory, "lower the degree, ")
        is_cheaper = influence.cost(spheres, unknowns) < _PRODUCTS * (needs.cost + 1e8)
        self.has_matrix = free > max_memory or (dense <= max_memory and is_cheaper)
        self._box = needs.box

    def resistance(self) -> Array:
        if self.has_matrix:
            return by_matrix(*self._given)
        return by_products(*self._given, self._box)
