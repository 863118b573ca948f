"""What any solver must do, and the averages over direction that follow from it.

The viscosity is 1. Vectors hold all velocities, then all spins, then any strains.
"""

from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import linalg

from twosphere._library.checks import Array

Mask = NDArray[np.bool_]


class Solver(ABC):
    def __init__(self, radii: Array, size: int) -> None:
        self._radii, self.rigid, self._size = radii, 6 * len(radii), size

    @abstractmethod
    def balance(self, flows: Array, applied: Array, free: Mask) -> tuple[Array, Array]:
        """[case, motion]: the flows relative to the spheres, and the fluid's loads.

        Free spheres move so that those loads cancel the applied ones. Their velocities
        and spins in `flows` must be zero.
        """

    def _everywhere(self, start: int, count: int) -> Array:
        """[component, motion]: a unit of one component on every sphere."""
        units, block = np.zeros((count, self._size)), count * len(self._radii)
        units[:, start : start + block] = np.tile(np.eye(count), len(self._radii))
        return units

    def _all(self, free: bool) -> Mask:
        return np.full(len(self._radii), free)

    def total_drag(self) -> Array:
        """The 3 x 3 resistance of all the spheres, held in a uniform flow."""
        flows = self._everywhere(0, 3)
        return self.balance(flows, 0 * flows, self._all(False))[1] @ flows.T

    def drag(self) -> float:
        """On all the spheres moving as one, over that on a lone sphere of radius 1."""
        return float(np.trace(self.total_drag()) / (18 * np.pi))

    def permeability(self, volume: float) -> float:
        return float(volume * np.trace(np.linalg.inv(self.total_drag())) / 3)

    def settling(self) -> Array:
        a, weights = self._radii, self._everywhere(0, 3)
        weights[:, : 3 * len(a)] *= np.repeat(6 * np.pi * a**3, 3)
        flows = self.balance(0 * weights, weights, self._all(True))[0]
        speeds = -np.einsum("ksk->s", flows[:, : 3 * len(a)].reshape(3, -1, 3))
        return np.asarray(speeds / (3 * a**2))

    def stresslet(self) -> float:
        """The total of free spheres in a unit strain, or NaN without strains."""
        if self._size == self.rigid:
            return np.nan
        strains = self._everywhere(self.rigid, 5)
        loads = self.balance(strains, 0 * strains, self._all(True))[1]
        return float(np.vdot(loads, strains) / 5)

    def viscosity(self, volume: float) -> float:
        return 1 + self.stresslet() / (2 * volume)


class Measures(Solver):
    """The solver that holds a resistance matrix."""

    def __init__(self, R: Array, radii: Array) -> None:
        super().__init__(radii, len(R))
        self.R = R

    @cached_property
    def factor(self) -> tuple[Array, bool]:
        factor: tuple[Array, bool] = linalg.cho_factor(
            self.R[: self.rigid, : self.rigid]
        )
        return factor

    def checked(self) -> Array:
        """R, if every motion of the spheres dissipates energy. Otherwise LinAlgError."""
        self.response(np.zeros(self.rigid))
        return self.R

    def response(self, loads: Array) -> Array:
        """The velocities and spins under forces and torques."""
        return np.asarray(linalg.cho_solve(self.factor, loads))

    def balance(self, flows: Array, applied: Array, free: Mask) -> tuple[Array, Array]:
        (rows,), flows = np.nonzero(np.tile(np.repeat(free, 3), 2)), flows.copy()
        if len(rows):
            part = np.ix_(rows, rows)
            factor = self.factor if free.all() else linalg.cho_factor(self.R[part])
            driving = (applied + flows @ self.R)[:, rows]
            flows[:, rows] = -linalg.cho_solve(factor, driving.T).T
        return flows, flows @ self.R

    @cached_property
    def mobility(self) -> Array:
        inverse = self.response(np.eye(self.rigid))
        return (inverse + inverse.T) / 2

    def self_diffusion(self) -> Array:
        own = np.diag(self.mobility)[: self.rigid // 2].reshape(-1, 3).mean(axis=1)
        return np.asarray(6 * np.pi * self._radii * own)
