"""Sums that were cut at some order, and not taken to their limit."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from twosphere._catalog import PairScalar
from twosphere._check.guesses import Guess
from twosphere._check.sample import Sample
from twosphere._check.truths import FULL, G3, C, coefficients, each_ratio
from twosphere._inputs import DEFAULT_ORDER
from twosphere._theory.gap.singular import singular_terms
from twosphere._types import Array
from twosphere._values.limits import cut_constants, series_terms

_PAPERS_ORDER = 200
_SERIES = FULL._replace(accuracy=1e-11)


def _terms(scalar: PairScalar, lam: Array) -> Array:
    """[k, point]: the a_k of the far-field series."""
    return each_ratio(lambda x: series_terms(scalar, x, DEFAULT_ORDER), lam).T


def _singular_tail(
    scalar: PairScalar, order: int, shift: int, u: Array, lam: Array
) -> Array:
    """The sum over k > order >= 2 of u^k (g1 + 2 g2/k - 4 g3/(k (k + shift)))."""

    def logarithm(after: int) -> Array:
        odd = np.arctanh(u)
        whole = odd if scalar.parity else -np.log1p(-u * u) / 2
        return whole - sum(u**k / k for k in range(2 - scalar.parity, after + 1, 2))

    g1, g2, g3 = (g.at(lam) for g in singular_terms(scalar))
    plain, shifted = logarithm(order), logarithm(order + shift) / u**shift
    pole = g1 * u ** (order + 2) / (1 - u * u)
    return np.asarray(pole + 2 * g2 * plain - 4 * g3 * (plain - shifted) / shift)


def _summed(scalar: PairScalar, order: int, shift: int, xi: Array, lam: Array) -> Array:
    u = 2 / (2 + xi)
    head = np.polynomial.polynomial.polyval(u, _terms(scalar, lam)[: order + 1], False)
    return np.asarray(head + (shift and _singular_tail(scalar, order, shift, u, lam)))


def cut_series(sample: Sample) -> Iterator[Guess]:
    """For each way to sum a full function, the lowest order that fits, if any does."""
    scalar = sample.scalar
    whole = "it is the singular terms and a series for the rest, cut at"
    for shift, text in (
        (0, "it is the far-field series, cut at"),
        (2, whole),
        (-2, whole),
    ):
        first = 2 + scalar.parity if shift else scalar.parity
        guesses = {
            k: Guess(_SERIES, "", partial(_summed, scalar, k, shift))
            for k in range(first, DEFAULT_ORDER + 1, 2)
        }
        if orders := [k for k, x in guesses.items() if x.fits(sample)]:
            yield guesses[orders[0]]._replace(slip=f"{text} {_span(orders)}")


def _span(orders: list[int]) -> str:
    low, high = min(orders), max(orders)
    return f"k = {low}" if low == high else f"some k from {low} to {high}"


def cut_constant(
    scalar: PairScalar, lam: Array, found: Array, doubt: Array, g3: Array
) -> str | None:
    """Where a sum was cut to give these constants, if it was. `g3` is the one in that sum."""
    right = coefficients(scalar, lam)
    for order in () if scalar.family.name == "XC" else (DEFAULT_ORDER, _PAPERS_ORDER):
        ks = np.arange(2 - scalar.parity, order + 1, 2)
        cuts = np.array([cut_constants(scalar, x, order) for x in lam.tolist()]).T[ks]
        k = ks[:, None]
        cuts -= 2 / (k + 2) * (g3 - right[G3])  # The terms in g3 telescope.
        toggled = cuts - 4 * g3 / (k * (k + 2))
        for values, form in ((cuts, ""), (toggled, ", in the form of equation 14")):
            if fitting := ks[(abs(values - found) <= doubt).all(axis=1)].tolist():
                return f"its sum cut at {_span(fitting)}{form}"
        # A longer series takes its time, and can only come closer to the limit.
        if (abs(found - right[C]) > abs(cuts[-10:] - right[C]).max(axis=0)).any():
            break
    return None
