"""Forces, torques and stresslets from the multipoles that a sphere emits."""

from collections.abc import Callable
from math import comb

import gmpy2
import numpy as np
from gmpy2 import mpfr

from twosphere._theory.solver.geometry import Column, Sphere

# Maps the name of a field to its emitted coefficients on the emitting sphere.
Emitted = Callable[[str], Column]


class Loads:
    """The loads on one sphere, in units of the radius of sphere 1."""

    def __init__(self, sphere: Sphere, falling: Column, unit: mpfr) -> None:
        self._sphere, self._falling, self._unit = sphere, falling, unit
        self._weights: dict[tuple[int, int], Column] = {}

    def _about_focus(self, field: Column, k: int, degree: int) -> mpfr:
        # Columns start at n = -1, and the last coefficient of a field is not valid.
        if (k, degree) not in self._weights:
            binomials = [comb(n + k, degree + k) for n in range(len(field) - 2)]
            self._weights[k, degree] = self._falling[1:-1] * np.array(binomials, object)
        terms = self._weights[k, degree] * field[1:-1]
        # Further terms are (c0 + c1 n) q^n, which the last two determine.
        q = 1 / self._sphere.exp**2
        slope = terms[-1] - terms[-2] * q
        tail = (terms[-1] + slope / (1 - q)) * q / (1 - q)
        return gmpy2.sqrt(2) * 2**degree * (terms.sum() + tail)

    def _moment(self, field: Column, k: int, degree: int) -> mpfr:
        shift = -1 / (self._sphere.exp * self._sphere.sinh)  # 1 - coth(eta)
        return sum(
            comb(degree - k, t) * shift**t * self._about_focus(field, k, degree - t)
            for t in range(degree - k + 1)
        )

    def force(self, emitted: Emitted, m: int) -> mpfr:
        dipole = self._moment(emitted("p"), m, 1)
        return self._sphere.side ** (1 - m) * 2 * dipole / (3 * self._unit)

    def stresslet(self, emitted: Emitted, m: int) -> mpfr:
        quadrupole = self._moment(emitted("p"), m, 2)
        return self._sphere.side**m * (2, 3, 6)[m] * quadrupole / (10 * self._unit**2)

    def torque(self, emitted: Emitted, m: int) -> mpfr:
        side, coth = self._sphere.side, self._sphere.cosh / self._sphere.sinh
        b = self._moment(emitted("B"), m - 1, 1)
        z = self._moment(emitted("Z"), m, 1)
        p = self._moment(emitted("p"), m, 1)
        return (side * (b - coth * p) / 2 - z) / (2 * self._unit**2)
