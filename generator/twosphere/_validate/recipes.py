"""The manual's recipes for many spheres, built from the generated files."""

from typing import Literal, NamedTuple

import numpy as np

import twosphere_lubrication_array as lubrication
import twosphere_resistance_array as resistance
from twosphere._inputs import WIDEST
from twosphere._solvers.suspension import close
from twosphere._solvers.suspension.dense import Dense
from twosphere._solvers.suspension.harmonics import STRAINS
from twosphere._solvers.suspension.suspension import Suspension
from twosphere._types import Array
from twosphere._values.lattice import Pairs, Spheres

# In reduced radii, for Stokes drag alone.
DRAG_CUTOFF = 3
NO_ROUGHNESS = 1e-9


def _solver(spheres: Spheres, degree: int) -> Suspension:
    return Suspension(spheres.centres, spheres.radii, 1, spheres.cell, degree)


def exact(spheres: Spheres, degree: int) -> Dense:
    return Dense(_solver(spheres, degree).resistance_matrix(), spheres.radii)


def _on_true_velocities(rigid: Array, r: Array, a1: Array, a2: Array) -> Array:
    """As 22 x 22 matrices on the motion relative to a flow, whose strain carries sphere 2."""
    T = np.tile(np.eye(12, 22), (len(r), 1, 1))
    for start, a in ((12, a1), (17, a2)):
        T[:, 3:6, start : start + 5] = -np.einsum(
            "sij,pj,p->pis", STRAINS, r, a / (a1 + a2)
        )
    return np.asarray(T.mT @ rigid @ T)


class Recipe(NamedTuple):
    """A far field, what each pair adds to it, and the cut-off in reduced radii."""

    far_field: Literal["drag", "rotne-prager", "stresslets"]
    term: Literal["lubrication", "relative", "excess"]
    cutoff: float = WIDEST

    def _far_resistance(self, spheres: Spheres) -> Array:
        a = spheres.radii
        if self.far_field == "drag":
            kinds = (6 * a, 3), (8 * a**3, 3), (20 / 3 * a**3, 5)
            return np.diag(np.pi * np.concatenate([np.repeat(*x) for x in kinds]))
        size = len(a) * (11 if self.far_field == "stresslets" else 6)
        far_field = _solver(spheres, 2).far_field_matrix()[:size, :size]
        return np.linalg.inv(far_field).astype(float)

    def _pair_term(self, pairs: Pairs, a: Array) -> Array:
        r, a1, a2 = pairs.r, a[pairs.i], a[pairs.j]
        stresslets = self.far_field == "stresslets"
        if self.term == "relative":
            return np.asarray(resistance.relative_excess_matrix(r, a1, a2, 1))
        if self.term == "excess":
            excess = (
                resistance.excess_matrix if stresslets else resistance.rpy_excess_matrix
            )
            return np.asarray(excess(r, a1, a2, 1))
        gaps = NO_ROUGHNESS, self.cutoff / (1 / a1 + 1 / a2)
        beyond = "stresslets" if stresslets else "rotne-prager"
        rigid = np.asarray(lubrication.resistance_matrix(r, a1, a2, 1, *gaps, beyond))
        if self.far_field == "rotne-prager":
            return rigid
        return _on_true_velocities(rigid, r, a1, a2)

    def applied(self, spheres: Spheres) -> Dense:
        R, a = self._far_resistance(spheres), spheres.radii
        pairs = close.within(spheres, self.cutoff)
        close.add_pair_matrices(R, pairs, self._pair_term(pairs, a), len(a))
        return Dense(R, a)


RECIPES = {
    "drag": Recipe("drag", "lubrication", DRAG_CUTOFF),
    "rotne_prager": Recipe("rotne-prager", "lubrication"),
    "rpy_excess": Recipe("rotne-prager", "excess"),
    "relative_excess": Recipe("stresslets", "relative"),
    "excess": Recipe("stresslets", "excess"),
    "stresslets": Recipe("stresslets", "lubrication"),
}
