"""The far-field series of the resistance and of the excess: the kernels, run on series."""

from fractions import Fraction

from twosphere._catalog import SCALARS
from twosphere._compiler.form.kernel import Numbers
from twosphere._compiler.units.resistance.excess import far_resistance
from twosphere._theory.series.polynomials import (
    polynomials,
)
from twosphere._theory.series.truncated import Series
from twosphere._theory.series.truncated import Terms as Terms


def series_scope(order: int) -> tuple[Numbers, Series, Series]:
    """The scope, u and lambda. pi cancels from every scalar, so it can be 1."""
    one, u, lam = (Series.of({x: Fraction(1)}, order) for x in ((0, 0), (1, 0), (0, 1)))
    return Numbers(pi=one), u, lam


def resistance_terms(order: int) -> list[Terms]:
    """sign f_k / ((1 + lambda) s)^k is sign f_k (u/2)^k."""
    return [
        {
            (k, q): scalar.sign * c / 2**k
            for k, f in enumerate(polynomials(scalar.family, order))
            for q, c in enumerate(f)
            if c and k % 2 == scalar.parity
        }
        for scalar in SCALARS
    ]


def excess_terms(order: int) -> list[list[Terms]]:
    """Of the 22 scalars beyond stresslets, and of the 10 beyond Rotne-Prager."""
    k, u, lam = series_scope(order)
    whole = [Series.of(terms, order) for terms in resistance_terms(order)]
    return [
        [(a - b).terms() for a, b in zip(whole, far)]
        for far in k.call(far_resistance, u, lam)
    ]
