"""The converged near-field constants, as one polynomial each.

C = floor * polynomial(t) + g2 ln(x (1 - x)),   t = 2x - 1,   x = lambda/(1 + lambda)
"""

from collections.abc import Sequence
from functools import cache

import gmpy2
from gmpy2 import mpfr
from numpy.polynomial.polynomial import polyval

from twosphere._catalog import errors
from twosphere._compiler.fitting import contact, ladder
from twosphere._compiler.fitting.interpolation import (
    Grid,
    in_powers,
    table,
    without_noise,
    working_precision,
)
from twosphere._theory.gap.singular import singular_table
from twosphere._theory.near_field import near_field_value

Rows = Sequence[Sequence[float]]

_SMALLEST_KEPT = 1e-15
# Coefficients that vanish by symmetry come out of the fit below this.
_NOISE = 1e-18


@cache
def constant_polynomials() -> list[list[float]]:
    """[power of t][scalar], rounded to doubles."""
    with working_precision():
        series = contact.chebyshev_expansion()[:, ladder.CONSTANT]
        kept = [j for j, row in enumerate(series) if max(abs(row)) > _SMALLEST_KEPT]
        # The series fall faster than (1 + sqrt 2)^-j, so powers of t lose no digits.
        powers = in_powers(without_noise(series, _NOISE)[: kept[-1] + 1])
        return [list(map(float, row)) for row in powers]


def _fitted_form(lam: mpfr, polynomials: Rows) -> ladder.NearField:
    g1, g2, g3 = table(
        [[g.at(lam) for g in row] for row in singular_table().values()]
    ).T
    t = (lam - 1) / (lam + 1)
    smooth = polyval(t, table(polynomials))
    constant = smooth * contact.floors(lam) + g2 * gmpy2.log(ladder.gap_unit(lam))
    return ladder.NearField(g1, g2, constant, g3)


def converged_constants(ratio: str) -> Grid:
    """The solver's constants at one of `contact.UNSEEN_RATIOS`."""
    return ladder.constants(contact.unseen_expansions()[ratio], ratio)


def constants_error(polynomials: Rows) -> float:
    """The largest error of rounded polynomials at the unseen ratios."""
    worst = 0.0
    with working_precision():
        for ratio in contact.UNSEEN_RATIOS:
            lam = gmpy2.mpfr(ratio)
            fitted = _fitted_form(lam, polynomials).constant
            worst = max(worst, *errors(fitted, converged_constants(ratio), lam))
    return worst


def form_error(scaled_gap: str) -> float:
    """The largest error of the whole form at xi = scaled_gap * min(lambda, 1/lambda)."""
    worst = 0.0
    with working_precision():
        for ratio, expansion in contact.unseen_expansions().items():
            lam = gmpy2.mpfr(ratio)
            xi = gmpy2.mpfr(scaled_gap) * min(lam, 1 / lam)
            terms = _fitted_form(lam, constant_polynomials())
            form = near_field_value(*terms, xi, -gmpy2.log(xi))
            truth = contact.values_from(expansion, xi, lam)
            worst = max(worst, *errors(form, truth, lam))
    return worst
