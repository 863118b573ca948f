"""What follows from a body's 11 x 11 resistance about the origin, for a viscosity and kT of 1."""

from functools import cached_property

import numpy as np

from twosphere._solvers.bodies.resistance import carried
from twosphere._solvers.suspension.harmonics import STRAINS
from twosphere._types import Array

# [axis, strain, strain]: how the five strains change under a turn.
_TURNS = 2 * np.einsum(
    "aij,kbji->kab", STRAINS, np.cross(np.eye(3)[:, None, None], STRAINS[None])
)


def moved(R: Array, point: Array) -> Array:
    """About this point."""
    K = carried(-point[None])[0]
    return np.asarray(K.T @ R @ K)


class Properties:
    def __init__(self, R: Array) -> None:
        self.R = R

    @cached_property
    def centre(self) -> Array:
        """The point that diffuses least."""
        M = np.linalg.inv(self.R[:6, :6])
        spin, twisted = M[3:, 3:], M[3:, :3] - M[:3, 3:]
        return np.linalg.solve(
            np.trace(spin) * np.eye(3) - spin, twisted[[1, 2, 0], [2, 0, 1]]
        )

    @cached_property
    def central(self) -> Array:
        """The resistance about the centre."""
        return moved(self.R, self.centre)

    @cached_property
    def mobility(self) -> Array:
        """About the centre."""
        inverse = np.linalg.inv(self.central[:6, :6])
        return (inverse + inverse.T) / 2

    def hydrodynamic_radius(self) -> float:
        return float(1 / (2 * np.pi * np.trace(self.mobility[:3, :3])))

    def rotational_radius(self) -> float:
        return float((3 / (8 * np.pi * np.trace(self.mobility[3:, 3:]))) ** (1 / 3))

    @cached_property
    def _relaxation(self) -> Array:
        spin = self.mobility[3:, 3:]
        return np.asarray(-np.einsum("kl,kab,lbc->ac", spin, _TURNS, _TURNS))

    def relaxation_times(self) -> Array:
        return np.asarray(1 / np.linalg.eigvalsh(self._relaxation))

    def viscous_volume(self, high_frequency: bool) -> float:
        coupling = self.central[:6, 6:]
        response = self.mobility @ coupling
        found = np.trace(self.central[6:, 6:] - coupling.T @ response)
        if not high_frequency:
            q = np.einsum("kab,kb->a", _TURNS, response[3:])
            found += q @ np.linalg.solve(self._relaxation, q)
        return float(found / 10)
