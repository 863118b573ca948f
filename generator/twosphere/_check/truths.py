"""The right values that a user may have aimed at, on arrays."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from twosphere._catalog import PRESSURE_SCALARS, PairScalar
from twosphere._inputs import LAMBDA_MAX, LAMBDA_MIN
from twosphere._theory.gap.singular import logarithms, singular_terms
from twosphere._types import Array
from twosphere._values.arrays import in_chunks
from twosphere._values.limits import constant_limit, plain_terms
from twosphere._values.quantities import PRESSURE, RESISTANCE, Quantity

# The order of the terms in a near-field form.
TERMS = ("g1", "g2", "C", "g3")
G1, G2, C, G3 = range(4)


class Truth(NamedTuple):
    kind: str
    at: Callable[[PairScalar, Array, Array], Array]
    # In the error measure.
    accuracy: float


def shapes(xi: Array) -> Array:
    """[term, point]: what the coefficients multiply."""
    log = -np.log(xi)
    return np.array([1 / xi, log, np.ones_like(xi), xi * log])


def coefficients(scalar: PairScalar, lam: Array) -> Array:
    """[term, point]."""
    g1, g2, g3 = (g.at(lam) for g in singular_terms(scalar))
    return np.array([g1, g2, each_ratio(partial(constant_limit, scalar), lam), g3])


def each_ratio(function: Callable[[float], object], lam: Array) -> Array:
    ratios, places = np.unique(lam, return_inverse=True)
    return np.array(list(map(function, ratios.tolist())), float)[places]


def _near_field(scalar: PairScalar, xi: Array, lam: Array) -> Array:
    return np.asarray((coefficients(scalar, lam) * shapes(xi)).sum(axis=0))


def _expansion(order: int, scalar: PairScalar, xi: Array, lam: Array) -> Array:
    import twosphere_nearfield_array as nearfield

    if scalar not in PRESSURE_SCALARS:
        return np.asarray(nearfield.expansion(xi, lam, order, names=[scalar.name]))[
            :, 0
        ]
    plain, logs = each_ratio(partial(plain_terms, scalar), lam), logarithms(
        scalar, order
    )
    terms = (xi**j * (plain[:, j] - x.at(lam) * np.log(xi)) for j, x in enumerate(logs))
    return np.asarray(sum(terms, singular_terms(scalar).g1.at(lam) / xi))


@lru_cache(maxsize=64)
def _every(quantity: Quantity, xi: bytes, lam: bytes) -> Array:
    points = [np.frombuffer(x) for x in (xi, lam)]
    return in_chunks(quantity.function("_array"), points, len(quantity.names))


def of_quantity(quantity: Quantity, scalar: PairScalar, xi: Array, lam: Array) -> Array:
    every = _every(
        quantity, xi.tobytes(), np.clip(lam, LAMBDA_MIN, LAMBDA_MAX).tobytes()
    )
    return every[:, quantity.scalars.index(scalar.name)]


def _full(scalar: PairScalar, xi: Array, lam: Array) -> Array:
    quantity = PRESSURE if scalar in PRESSURE_SCALARS else RESISTANCE
    return of_quantity(quantity, scalar, xi, lam)


NEAR = Truth("near-field form", _near_field, 3e-13)
FULL = Truth("full function", _full, 2e-10)
EXPANSIONS = [
    Truth(f"expansion of order {j}", partial(_expansion, j), 1e-9) for j in (1, 2, 3)
]
