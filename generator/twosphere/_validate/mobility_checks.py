"""The mobility against the exact solution, inverted plainly, and against the papers."""

import random
from collections.abc import Callable, Iterator
from typing import Any

import gmpy2
import numpy as np
from numpy.polynomial.legendre import leggauss

import twosphere_resistance as resistance
from twosphere._catalog import (
    MOBILITY_NAMES,
    RELATIVE_NAMES,
    mobility_floor,
)
from twosphere._compiler.algebra.blocks import XA, XG, YA, YG
from twosphere._compiler.fitting import contact, ladder
from twosphere._compiler.fitting.interpolation import working_precision
from twosphere._compiler.fitting.store import DATA
from twosphere._compiler.form.kernel import Numbers
from twosphere._compiler.form.tensor import stack
from twosphere._compiler.units.resistance.mobility import mobility_scalars_of
from twosphere._validate.check import Check, Found, located, worst_of
from twosphere._validate.truth import log_uniform, random_ratio
from twosphere._work import parallel_map

_DIGITS = 30
# Equal spheres, from Jeffrey & Onishi (1984).
_AT_CONTACT = {"x11a": "0.7750", "x12a": "0.7750", "y11a": "0.891", "y12a": "0.489"}
# To first order in the volume fraction.
_SELF_DIFFUSION, _SEDIMENTATION = -1.8315, -6.5464


def floors(xi: Any, lam: Any) -> list[Any]:
    """Of the 22 mobility scalars, then of the six relative functions."""
    return [mobility_floor(x, xi, lam) for x in MOBILITY_NAMES + RELATIVE_NAMES]


def _true_mobility(xi: Any, lam: Any) -> list[Any]:
    """By the definitions, with enough digits for all their cancellation."""
    k, sides = Numbers(gmpy2.const_pi()), stack([1, -1])
    b = contact.true_mobility(xi, lam, _DIGITS, DATA)
    distance, drag = (1 + lam) * (1 + xi / 2), 6 * k.pi
    return [
        *mobility_scalars_of(k, b),
        *(drag * (b[f][0] @ sides) for f in (XA, YA)),
        *(drag * (sides @ b[f] @ sides) * lam / (1 + lam) for f in (XA, YA)),
        1 - sum(b[XG] @ sides) / distance,
        2 * sum(b[YG] @ sides) / distance,
    ]


def _errors(point: tuple[float, float]) -> Found:
    values = *resistance.mobility_scalars(*point), *resistance.relative_mobility(*point)
    with working_precision():
        xi, lam = map(gmpy2.mpfr, point)
        misses = [
            float(abs(value - true) / max(abs(true), floor) / max(lam, 1 / lam))
            for value, true, floor in zip(
                values, _true_mobility(xi, lam), floors(xi, lam)
            )
        ]
    return list(located(misses, point[1], point[0], MOBILITY_NAMES + RELATIVE_NAMES))


def mobility_against_solver(rng: random.Random, count: int) -> Check:
    points = []
    for n in range(count):
        lam = random_ratio(rng)
        unit = ladder.gap_unit(lam)
        span = (1e-30 * unit, 1e-2 * unit) if n % 3 == 0 else (1e-2 * unit, 1e3)
        points.append((log_uniform(rng, *span), lam))
    found = parallel_map(_errors, points, "mobility")
    return worst_of(
        f"mobility at {count} points, over the ratio", 1e-10, sum(found, [])
    )


def _over_all_distances(integrand: Callable[[Any, float], float]) -> float:
    """The integral of integrand(scalars, s) s^2 ds for equal spheres, by Gauss's rule.

    The variable is ln(xi) up to s = 4, and 4/s beyond.
    """
    # More nodes would reach distances at which s^4 magnifies the rounding.
    nodes, weights = leggauss(10)
    t, weights = (nodes + 1) / 2, weights / 2
    gaps = [2 * np.exp(-2 * (span + t)) for span in range(12)]
    steps = [2 * xi * weights for xi in gaps]
    points = zip(
        np.concatenate([*gaps, 4 / t - 2]), np.concatenate([*steps, 4 * weights / t**2])
    )
    return float(
        sum(
            integrand(resistance.mobility_scalars(xi, 1), 2 + xi) * (2 + xi) ** 2 * step
            for xi, step in points
        )
    )


def published_figures() -> Iterator[Check]:
    touching = resistance.mobility_scalars(0, 1)
    found = [
        (abs(getattr(touching, name) - float(text)) * 10 ** (len(text) - 2), name)
        for name, text in _AT_CONTACT.items()
    ]
    yield worst_of("mobility at contact (last printed digit)", 0.5, found)
    own = _over_all_distances(lambda m, _: m.x11a + 2 * m.y11a - 3)
    both = own - 5 + _over_all_distances(lambda m, s: m.x12a + 2 * m.y12a - 3 / s)
    for name, value, printed in (
        ("self-diffusion", own, _SELF_DIFFUSION),
        ("sedimentation", both, _SEDIMENTATION),
    ):
        yield Check(
            f"{name} integral against {printed}",
            abs(value - printed),
            5e-5,
            f"it is {value:.6f}",
        )
