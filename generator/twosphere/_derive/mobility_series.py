"""The far-field series of the mobility: the kernels, run on series."""

from fractions import Fraction
from functools import cache

from twosphere._catalog import SCALARS, Family
from twosphere._compiler.algebra.blocks import pair_blocks
from twosphere._compiler.algebra.inverse import partial_inverse
from twosphere._compiler.form.tensor import Vector, stack
from twosphere._compiler.units.resistance.far_series import (
    resistance_terms,
    series_scope,
)
from twosphere._compiler.units.resistance.mobility import mobility_scalars_of
from twosphere._theory.series.polynomials import (
    Polynomial,
    refuse_pressure,
)
from twosphere._theory.series.truncated import Series, Terms

# Series are worked out to a multiple of this, so that a loop over k reuses them.
_STRIDE = 10


def _swapped(terms: Terms, lam: Series, order: int) -> Series:
    """With a2/r for u and 1/lambda for lambda. No power of lambda exceeds k + 1."""
    return Series.of({(k, k + 1 - q): c for (k, q), c in terms.items()}, order) / lam


@cache
def _mobility_terms(order: int) -> list[Terms]:
    k, _, lam = series_scope(order)
    terms = resistance_terms(order)
    first: Vector = stack(Series.of(x, order) for x in terms)
    second: Vector = stack(_swapped(x, lam, order) for x in terms)
    partial = k.call(partial_inverse, k.call(pair_blocks, first, second, 1, lam, 1))
    return [Series.checked(x).terms() for x in mobility_scalars_of(k, partial)]


def mobility_polynomials(family: Family, order: int) -> list[Polynomial]:
    """f_0 ... f_order. A scalar is the sum of its f_k / ((1 + lambda) s)^k."""
    refuse_pressure(family, "the mobility")
    found = zip(SCALARS, _mobility_terms(_STRIDE * -(-max(order, 1) // _STRIDE)))
    terms = {key: c for s, x in found if s.family == family for key, c in x.items()}
    return [
        tuple(2**k * terms.get((k, q), Fraction(0)) for q in range(k + 4))
        for k in range(order + 1)
    ]
