"""Sums that were cut at some order, and not taken to their limit."""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from twosphere._catalog import PairScalar
from twosphere._check.subjects import G1, G2, G3, Subject, each_ratio
from twosphere._theory.series.rounded import ORDER, scaled_terms
from twosphere._theory.series.sums import constant_head, constant_term
from twosphere._types import Array

# What rounding in the recurrence may add to a sum, as a share of the floor.
ACCURACY = 1e-10


@lru_cache(maxsize=1024)
def _at_ratio(scalar: PairScalar, lam: float) -> Array:
    return scalar.sign * scaled_terms(scalar.family, lam)


def orders(subject: Subject) -> Array:
    return np.arange(subject.scalar.parity, ORDER + 1, 2.0)


def _terms(subject: Subject, lam: Array) -> Array:
    """[order, point]: the a_k of the far-field series."""
    scalar = subject.scalar
    return each_ratio(lambda x: _at_ratio(scalar, x), subject.ratio(lam)).T[
        scalar.parity :: 2
    ]


def cut_series(subject: Subject, shift: int, gap: Array, lam: Array) -> Array:
    """[order, point]. Without a shift it is the far-field series.

    With one, the rest of each sum is that of the singular terms, u^k (g1 + 2 g2/k - 4 g3/(k (k + shift))).
    """
    u, k, gs = 2 / (2 + gap), orders(subject)[:, None], subject.gs(lam)
    head = np.cumsum(_terms(subject, lam) * u**k, axis=0)
    if not shift:
        return head
    # What is left of the series of the logarithm, after each order.
    whole = np.arctanh(u) if subject.scalar.parity else -np.log1p(-u * u) / 2
    every = np.vstack([k[:1] - 2, k, k[-1:] + 2])
    left = whole - np.cumsum(
        np.where(every > 0, u**every / np.maximum(every, 1), 0), axis=0
    )
    plain, shifted = left[1:-1], (left[2:] if shift > 0 else left[:-2]) / u**shift
    pole = gs[G1] * u ** (k + 2) / (1 - u * u)
    return np.asarray(
        head + pole + 2 * gs[G2] * plain - 4 * gs[G3] * (plain - shifted) / shift
    )


def span(found: Sequence[float]) -> str:
    low, high = int(min(found)), int(max(found))
    return f"k = {low}" if low == high else f"some k from {low} to {high}"


def cut_constant(
    subject: Subject, lam: Array, found: Array, doubt: Array, g3: Array
) -> str | None:
    """Where a sum was cut to give these constants, if it was. `g3` is the one in that sum."""
    if not subject.is_pair or subject.scalar.family.name == "XC":
        return None
    parity, a, right = subject.scalar.parity, _terms(subject, lam), subject.gs(lam)
    k, gs = orders(subject)[1 - parity :, None], (right[G1], right[G2], g3)
    head = constant_head(parity, gs, a[0], math.log(2))
    cuts = head + np.cumsum(constant_term(k, gs, a[1 - parity :]), axis=0)
    toggled = cuts - 4 * g3 / (k * (k + 2))
    for values, form in (cuts, ""), (toggled, ", in the form of equation 14"):
        fits = (abs(values - found) <= doubt + ACCURACY * subject.floor(lam)).all(
            axis=1
        )
        if fits.any():
            return f"its sum cut at {span(k[fits, 0].tolist())}{form}"
    return None
