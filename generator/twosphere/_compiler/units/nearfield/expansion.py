"""The terms in z, z^2 and z^3 that have no logarithm, as one polynomial each.

They depend on the outer flow, so they come from the ladders.
"""

from functools import cache

import numpy as np

from twosphere._compiler.fitting import contact
from twosphere._compiler.fitting.interpolation import (
    in_powers,
    rounded,
    without_noise,
    working_precision,
)

# Of the term in z^j. Each is far below what the next term leaves out.
_DECIMALS = {1: 13, 2: 11, 3: 9}


@cache
def polynomials() -> list[list[list[float]]]:
    """[j - 1][power of 2x - 1][scalar]: the coefficient of z^j over the floor."""
    with working_precision():
        terms = contact.plain_series(contact.LADDERS)
        found = []
        for j, decimals in _DECIMALS.items():
            series = without_noise(terms[:, j], 10.0**-decimals)
            degree = np.flatnonzero((series != 0).any(axis=1))[-1]
            found.append(rounded(in_powers(series[: degree + 1]), decimals + 1))
        return found
