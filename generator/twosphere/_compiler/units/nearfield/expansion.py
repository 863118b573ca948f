"""The terms in z, z^2 and z^3 that have no logarithm, as one polynomial each.

They depend on the outer flow, so they come from the ladders. The exact logarithms are
taken out first, which leaves the rungs to determine further terms.
"""

from functools import cache

import gmpy2
import numpy as np
from gmpy2 import mpfr

from twosphere._catalog import SCALARS
from twosphere._compiler.fitting import contact, ladder
from twosphere._compiler.fitting.interpolation import (
    Table,
    chebyshev_coefficients,
    in_powers,
    rounded,
    table,
    without_noise,
    working_precision,
)
from twosphere._inputs import TOP_EXPANSION_ORDER
from twosphere._theory.gap.singular import logarithms

# Of the term in z^j. Each is far below what the next term leaves out.
_DECIMALS = {1: 13, 2: 11, 3: 9}


def plain_terms(rungs: Table, lam: mpfr) -> Table:
    """[j, scalar]: the coefficient of z^j for j <= TOP_EXPANSION_ORDER, from one ladder."""
    unit, powers = ladder.gap_unit(lam), range(TOP_EXPANSION_ORDER + 1)
    exact = table(
        [[x.at(lam) for x in logarithms(s, TOP_EXPANSION_ORDER)] for s in SCALARS]
    ).T
    logs = table(
        [[-((z * unit) ** j) * gmpy2.log(z) for j in powers] for z in ladder.rungs()]
    )
    fitted = ladder.expansion(rungs - logs @ exact, known_logs=len(powers))
    return fitted[1 : len(powers) + 1]


@cache
def polynomials() -> list[list[list[float]]]:
    """[j - 1][power of 2x - 1][scalar]: the coefficient of z^j over the floor."""
    with working_precision():
        at_nodes = zip(contact.ladders(contact.LADDERS), contact.node_ratios())
        terms = table(
            [plain_terms(x, lam) / contact.floors(lam) for x, lam in at_nodes]
        )
        found = []
        for j, decimals in _DECIMALS.items():
            series = without_noise(chebyshev_coefficients(terms[:, j]), 10.0**-decimals)
            degree = np.flatnonzero((series != 0).any(axis=1))[-1]
            found.append(rounded(in_powers(series[: degree + 1]), decimals + 1))
        return found
