"""Between the user's units, and those of the solvers, in which one length and the viscosity are 1."""

import numpy as np
from numpy.typing import ArrayLike

from twosphere._solvers.suspension.arguments import read_gradient
from twosphere._solvers.suspension.harmonics import STRAINS
from twosphere._types import Array
from twosphere._values.checks import finite, one_positive

ZERO = (0.0, 0.0, 0.0)


class Units:
    """Of the 11 motions of so many spheres or bodies: all velocities, all spins, and all strains."""

    def __init__(self, viscosity: float, length: float, count: int) -> None:
        self.viscosity, self.length = one_positive(viscosity, "viscosity"), length
        # The length that turns each motion into a speed, and the load that goes with a unit speed.
        self.arms = np.repeat([1, length], [3 * count, 8 * count])
        self.loads = self.viscosity * length * self.arms

    def resistance(self, size: int) -> Array:
        return np.outer(self.loads[:size], self.arms[:size])


def flow_at(places: Array, velocity: ArrayLike, gradient: ArrayLike) -> Array:
    """The 11 motions of the undisturbed flow at each place, in that order."""
    G, count = read_gradient(gradient), len(places)
    carried = finite(velocity, "flow_velocity", (3,)) + places @ G.T
    spin, strain = (G - G.T)[[2, 0, 1], [1, 2, 0]] / 2, np.tensordot(STRAINS, G)
    return np.concatenate(
        [carried.ravel(), np.tile(spin, count), np.tile(strain, count)]
    )
