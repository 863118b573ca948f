"""Averages over direction of a resistance matrix, for a viscosity of 1."""

from functools import cached_property

import numpy as np
from scipy import linalg

from twosphere._simulation.checks import Array


def _traces(matrix: Array, size: int, count: int) -> Array:
    """[sphere, sphere]: the mean diagonal of the leading blocks of this size."""
    blocks = matrix[: size * count, : size * count].reshape(count, size, count, size)
    return np.asarray(np.trace(blocks, axis1=1, axis2=3) / size)


class Measures:
    """R holds all velocities, then all spins, then any strains."""

    def __init__(self, R: Array, radii: Array) -> None:
        self.R, self._radii, self.rigid = R, radii, 6 * len(radii)

    @cached_property
    def _factor(self) -> tuple[Array, bool]:
        factor: tuple[Array, bool] = linalg.cho_factor(
            self.R[: self.rigid, : self.rigid]
        )
        return factor

    def response(self, loads: Array) -> Array:
        """The velocities and spins under forces and torques."""
        return np.asarray(linalg.cho_solve(self._factor, loads))

    @cached_property
    def mobility(self) -> Array:
        inverse = self.response(np.eye(self.rigid))
        return (inverse + inverse.T) / 2

    def _speeds(self) -> Array:
        return 6 * np.pi * _traces(self.mobility, 3, len(self._radii))

    def drag(self) -> float:
        """On all the spheres moving as one, over that on a lone sphere of radius 1."""
        return float(_traces(self.R, 3, len(self._radii)).sum() / (6 * np.pi))

    def self_diffusion(self) -> Array:
        return self._radii * np.diag(self._speeds())

    def settling(self) -> Array:
        return self._speeds() @ self._radii**3 / self._radii**2

    def stresslet(self) -> float:
        """The total of free spheres in a unit strain, or NaN without strains."""
        if len(self.R) == self.rigid:
            return np.nan
        rows = self.R[:, self.rigid :]
        loads = rows.reshape(len(rows), -1, 5).sum(axis=1)
        held, driving = loads[self.rigid :].reshape(-1, 5, 5), loads[: self.rigid]
        return float(
            np.trace(held.sum(axis=0) - driving.T @ self.response(driving)) / 5
        )

    def viscosity(self, volume: float) -> float:
        return 1 + self.stresslet() / (2 * volume)
