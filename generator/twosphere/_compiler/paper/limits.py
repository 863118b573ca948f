"""The limit of each constant's sum, as a short row of coefficients.

It is the nearfield file's series, cut where 1e-9 is safe:

    C = floor * polynomial(t) + g2 ln(lam/(1 + lam)^2),   t = (lam - 1)/(lam + 1)
"""

from functools import cache

import numpy as np

from twosphere._catalog import SCALARS, PairScalar
from twosphere._compiler.fitting import contact, ladder
from twosphere._compiler.fitting.interpolation import (
    in_powers,
    rounded,
    without_noise,
    working_precision,
)
from twosphere._compiler.units.nearfield.constants import constants_error

_LEFT_OUT, _DECIMALS = 5e-10, 11


@cache
def row(scalar: PairScalar) -> list[float]:
    """In ascending powers of t."""
    with working_precision():
        series = contact.chebyshev_expansion()[
            :, ladder.CONSTANT, SCALARS.index(scalar)
        ]
        tails = np.cumsum(abs(series[::-1]))[::-1]
        kept = without_noise(series[tails > _LEFT_OUT], 10.0**-_DECIMALS / 1e4)
        return [x + 0.0 for x in rounded(in_powers(kept), _DECIMALS)]


def measured_error() -> float:
    """Of these rows, at the ratios that the fit never saw."""
    rows = list(map(row, SCALARS))
    longest = max(map(len, rows))
    return constants_error(list(zip(*(x + [0.0] * (longest - len(x)) for x in rows))))
