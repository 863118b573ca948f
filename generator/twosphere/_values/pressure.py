"""The four pressure moments at any gap, point by point from the exact solution."""

import gmpy2
import numpy as np
from numpy.typing import ArrayLike

from twosphere._catalog import PRESSURE_NAMES
from twosphere._compiler.fitting.contact import true_pressure
from twosphere._compiler.fitting.interpolation import working_precision
from twosphere._types import Array
from twosphere._work import progress

_DIGITS = 16


def moments(xi: ArrayLike, lam: ArrayLike) -> Array:
    """X11P, X12P, X11Q and X12Q along a last axis. The points must be valid."""
    points = np.broadcast(np.asarray(xi, float), np.asarray(lam, float))
    found = np.empty((points.size, len(PRESSURE_NAMES)))
    for row, (gap, ratio) in zip(found, progress(points, "pressure", points.size)):
        with working_precision():
            row[:] = true_pressure(gmpy2.mpfr(gap), gmpy2.mpfr(ratio), _DIGITS)
        if not np.isfinite(row).all():
            raise ValueError(
                f"a pressure moment at xi = {gap}, lambda = {ratio} is too large for a double: give a wider gap"
            )
    return found.reshape(*points.shape, -1)
