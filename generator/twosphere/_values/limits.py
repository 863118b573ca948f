"""The terms of a near-field form that have no closed form, at one ratio, as doubles."""

from fractions import Fraction
from functools import lru_cache
from itertools import accumulate

import gmpy2

import twosphere_nearfield as nearfield
from twosphere._catalog import PRESSURE_SCALARS, PairScalar
from twosphere._compiler.fitting import contact, ladder
from twosphere._compiler.fitting.interpolation import working_precision
from twosphere._inputs import TOP_EXPANSION_ORDER
from twosphere._theory.gap.singular import logarithms, singular_terms
from twosphere._theory.series.polynomials import polynomials
from twosphere._theory.series.sums import constant_head, constant_term

# The significant digits that the fits give of C and of the constants of xi, xi^2 and xi^3.
DIGITS = (13, 10, 8, 6)


@lru_cache(maxsize=256)
def plain_terms(scalar: PairScalar, lam: float) -> list[float]:
    """The coefficients of xi^j without a logarithm, from C at j = 0 to j = 3."""
    samples = (
        contact.PRESSURE_LADDERS if scalar in PRESSURE_SCALARS else contact.LADDERS
    )
    column = contact.scalars_in(samples).index(scalar)
    with working_precision():
        ratio = gmpy2.mpfr(lam)
        series = contact.plain_series(samples)[..., column : column + 1]
        in_z, unit = contact.at_ratio(series, ratio, [scalar]), ladder.gap_unit(ratio)
        logs = logarithms(scalar, TOP_EXPANSION_ORDER)
        return [
            float(c / unit**j + log.at(ratio) * gmpy2.log(unit))
            for j, ((c,), log) in enumerate(zip(in_z, logs))
        ]


def constant_limit(scalar: PairScalar, lam: float) -> float:
    """The limit of the sum for C."""
    if scalar in PRESSURE_SCALARS:
        return plain_terms(scalar, lam)[0]
    return float(getattr(nearfield.constants(lam), scalar.name))


@lru_cache(maxsize=256)
def series_terms(scalar: PairScalar, lam: float, order: int) -> list[gmpy2.mpfr]:
    """a_k for k <= order: the scalar is the sum of a_k (2/s)^k. Every other one is 0."""
    found = []
    with working_precision():
        ratio = gmpy2.mpfr(lam)
        for k, f in enumerate(polynomials(scalar.family, order)):
            value = gmpy2.mpfr(0)
            for c in reversed(f if k % 2 == scalar.parity else ()):
                value = value * ratio + gmpy2.mpq(c)
            found.append(scalar.sign * value / (2 * (1 + ratio)) ** k)
    return found


def cut_constants(scalar: PairScalar, lam: float, order: int) -> list[float]:
    """C with its sum cut at each k from 0 to `order`. Those of XC have closed forms instead."""
    if scalar.family.name == "XC":
        return [constant_limit(scalar, lam)] * (order + 1)
    a = series_terms(scalar, lam, order)
    with working_precision():
        gs = [gmpy2.mpq(g.at(Fraction(lam))) for g in singular_terms(scalar)]
        terms = [constant_head(scalar.parity, gs, a[0], gmpy2.log(2))]
        for k in range(1, order + 1):
            taken = k % 2 == scalar.parity
            terms.append(constant_term(k, gs, a[k]) if taken else 0)
        return list(map(float, accumulate(terms)))
