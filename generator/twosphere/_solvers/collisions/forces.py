"""Potentials between two spheres, as functions of the gap."""

import math
from collections.abc import Callable

import numpy as np

from twosphere._types import Array

Potential = Callable[[Array], Array]


def van_der_waals(a1: float, a2: float, hamaker: float, wavelength: float) -> Potential:
    """Hamaker's, with the retardation of Gregory (1981)."""

    def potential(h: Array) -> Array:
        p, product = h * (h + 2 * (a1 + a2)), 2 * a1 * a2
        near = product * (1 / p + 1 / (p + 2 * product)) - np.log1p(2 * product / p)
        u = product / (p + product)  # Far apart those terms cancel.
        far = sum(4 * n / (2 * n + 1) * u ** (2 * n + 1) for n in range(1, 9))
        return -hamaker / 6 * np.where(u < 0.1, far, near) / (1 + 14 * h / wavelength)

    return potential


def checked(given: Callable[[float], float]) -> Potential:
    """The user's function, which need not take arrays."""

    def at(gap: float) -> float:
        try:
            if math.isfinite(energy := float(given(gap))):
                return energy
            fault = f"gives {energy}"
        except (ArithmeticError, TypeError, ValueError) as error:
            fault = f"fails with {error!r}"
        raise ValueError(
            f"potential {fault} at the gap {gap:.3g}: it must give one finite energy at every gap. "
            "For a hard wall, give its gap as contact"
        )

    return lambda gaps: np.array(list(map(at, gaps.tolist())))
