"""What any solver must do, and the averages over direction that follow from it.

The viscosity is 1. Vectors hold all velocities, then all spins, then any strains.
"""

from abc import ABC, abstractmethod

import numpy as np
from numpy.typing import NDArray

from twosphere._types import Array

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

    def _in_energy(self, flows: Array, free: bool) -> Array:
        """[case, case]: each flow's work against each one's loads."""
        return self.balance(flows, 0 * flows, self._all(free))[1] @ flows.T

    def _everywhere(self, start: int, count: int) -> Array:
        """[component, motion]: a unit of one component on every sphere."""
        units, block = np.zeros((count, self._size)), count * len(self._radii)
        units[:, start : start + block] = np.tile(np.eye(count), len(self._radii))
        return units

    def _all(self, free: bool) -> Mask:
        return np.full(len(self._radii), free)

    def total_drag(self) -> Array:
        """The 3 x 3 resistance of all the spheres, held in a uniform flow."""
        return self._in_energy(self._everywhere(0, 3), False)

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
        return float(
            np.trace(self._in_energy(self._everywhere(self.rigid, 5), True)) / 5
        )

    def viscosity(self, volume: float) -> float:
        return 1 + self.stresslet() / (2 * volume)
