"""From the resistance at each azimuthal order to the named scalars of sphere 1."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from twosphere._surface import Surface
from twosphere._theory.surfaces.fields import SPIN, TWIST
from twosphere._theory.surfaces.solve import Pair, Resolution
from twosphere._types import Array

PRECISE = Resolution(9, 3.5)
# Each family's order, its load and its motion there, and its unit as a resistance and a mobility.
_FAMILIES = (
    (0, 0, 0, 6 * np.pi, 1 / (6 * np.pi)),
    (1, 0, 0, 6 * np.pi, 1 / (6 * np.pi)),
    (1, 1, 0, -4 * np.pi, -1 / (4 * np.pi)),
    (TWIST, 0, 0, 8 * np.pi, 1 / (8 * np.pi)),
    (1, 1, 1, 8 * np.pi, 1 / (8 * np.pi)),
    (0, 1, 0, 8 * np.pi / 3, 4 / 3),
    (1, 2, 0, 4 * np.pi, 2),
    (1, 2, 1, 8 * np.pi, 1),
    *(
        (m, last, last, 20 * np.pi / 3, 20 * np.pi / 3)
        for m, last in ((0, 1), (1, 2), (2, 0))
    ),
)
# How many of an order's motions are rigid.
_RIGID = {TWIST: 1, 0: 1, 1: 2, 2: 0}


class Solution:
    """For a1 = viscosity = 1. Each order is solved when it is first needed."""

    def __init__(
        self,
        gap: float,
        lam: float,
        surfaces: tuple[Surface, Surface],
        fine: Resolution = PRECISE,
    ) -> None:
        self._pair, self._lam, self._surfaces = (
            Pair(gap, lam, surfaces, fine),
            lam,
            surfaces,
        )
        self._solved: dict[int, Array] = {}

    def resistance(self, m: int) -> Array:
        if m not in self._solved:
            R = self._solved[m] = self._pair.resistance(m)
            for n, surface in enumerate(self._surfaces):
                if surface.is_drop and m in SPIN:  # It feels no torque.
                    R[n, SPIN[m]] = R[:, :, n, SPIN[m]] = 0
        return self._solved[m]

    def mobility(self, m: int) -> Array:
        """inv(A), G inv(A) and M - G inv(A) G', in the same places. A drop's spin is left out."""
        R = self.resistance(m)
        flat, size = R.reshape(2 * R.shape[1], -1), R.shape[1]
        kinds = np.tile(np.arange(size), 2)
        (rigid,), (strain,) = np.nonzero(
            (kinds < _RIGID[m]) & flat.any(axis=0)
        ), np.nonzero(kinds >= _RIGID[m])
        found, inverse = np.zeros_like(flat), np.linalg.inv(flat[np.ix_(rigid, rigid)])
        # Not by the inverse, whose rounding the pole would magnify.
        carried = np.linalg.solve(
            flat[np.ix_(rigid, rigid)].T, flat[np.ix_(strain, rigid)].T
        ).T
        found[np.ix_(rigid, rigid)], found[np.ix_(strain, rigid)] = inverse, carried
        found[np.ix_(strain, strain)] = (
            flat[np.ix_(strain, strain)] - carried @ flat[np.ix_(rigid, strain)]
        )
        return found.reshape(R.shape)

    def scalars(self, wanted: Sequence[int], mobility: bool = False) -> list[float]:
        """Those with these places among the 22."""
        matrix, found = self.mobility if mobility else self.resistance, []
        for index in wanted:
            m, load, motion, *units = _FAMILIES[index // 2]
            found.append(float(matrix(m)[0, load, index % 2, motion] / units[mobility]))
        return found

    @cached_property
    def translation(self) -> Array:
        """[along and across, sphere, sphere]: the mobility of spheres that are free to turn."""
        return np.array([self.mobility(m)[:, 0, :, 0] for m in (0, 1)])

    @cached_property
    def straining(self) -> tuple[float, float]:
        """1 - A and B. By reciprocity, they follow from the stresslets under opposite forces."""
        along, across = (
            self.mobility(m)[:, -1, :, 0].sum(axis=0) @ [1, -1] / self._pair.distance
            for m in (0, 1)
        )
        return float(1 - 1.5 * along), float(2 * across)

    def relative(self) -> list[float]:
        """x, y, G, H, 1 - A and B."""
        drag, opposite = 6 * np.pi, np.array([1, -1])
        own = self.translation @ opposite
        both = drag * self._lam / (1 + self._lam) * own @ opposite
        return [*(drag * own[:, 0]).tolist(), *both.tolist(), *self.straining]
