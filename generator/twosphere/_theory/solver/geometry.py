"""Bispherical coordinates of a pair. The unit of length is the focal distance."""

from typing import NamedTuple

import gmpy2
import numpy as np
from gmpy2 import mpfr
from numpy.typing import NDArray

# A sequence over the degree n. NumPy only loops; the numbers are gmpy2's mpfr.
Column = NDArray[np.object_]


class Sphere(NamedTuple):
    """The surface |eta| = const; `side` is +1 for sphere 1 and -1 for sphere 2."""

    eta: mpfr
    side: int
    exp: mpfr
    sinh: mpfr
    cosh: mpfr


def _sphere(cosh_minus_1: mpfr, side: int) -> Sphere:
    sinh = gmpy2.sqrt(cosh_minus_1 * (cosh_minus_1 + 2))
    cosh = cosh_minus_1 + 1
    return Sphere(gmpy2.asinh(sinh), side, sinh + cosh, sinh, cosh)


def spheres(xi: mpfr, lam: mpfr) -> tuple[Sphere, Sphere]:
    gap = xi * (1 + lam) / 2
    distance = 1 + lam + gap
    return (
        _sphere(gap * (gap + 2 * lam) / (2 * distance), 1),
        _sphere(gap * (gap + 2) / (2 * distance * lam), -1),
    )


def sphere_and_wall(gap: mpfr) -> tuple[Sphere, Sphere]:
    """The wall is the surface eta = 0. The gap is in radii."""
    return _sphere(gap, 1), _sphere(gmpy2.mpfr(0), -1)


class Degrees:
    """Columns of slope * n + offset, as views of one ramp of mpfr integers.

    They cost nothing to form, and multiply faster than Python's integers do.
    """

    _START = -5

    def __init__(self, count: int) -> None:
        self._count = count
        self._ramp = np.array(
            [gmpy2.mpfr(i) for i in range(self._START, 2 * count + 6)]
        )

    def __call__(self, slope: int, offset: int) -> Column:
        return self._ramp[offset - slope - self._START :: slope][: self._count]


def decay(rate: mpfr, count: int) -> Column:
    """exp(-(n + 1/2) rate) for n = -1, 0, ..., count - 2."""
    steps = np.full(count, gmpy2.exp(-rate), dtype=object)
    steps[0] = gmpy2.exp(rate / 2)
    return np.multiply.accumulate(steps)
