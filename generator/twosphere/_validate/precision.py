"""How accurate the array modules are in single precision, and in their derivatives."""

import random
from collections.abc import Callable
from importlib.util import find_spec
from typing import Any

import gmpy2
import numpy as np

import twosphere_lubrication_array as lubrication
import twosphere_nearfield_array as nearfield
import twosphere_resistance_array as resistance
import twosphere_wall_array as wall
from twosphere._catalog import SCALARS, errors
from twosphere._compiler.fitting import contact, ladder
from twosphere._compiler.fitting.interpolation import working_precision
from twosphere._compiler.fitting.store import DATA
from twosphere._inputs import WIDEST
from twosphere._validate import mobility_checks, truth
from twosphere._work import parallel_map

_SINGLE_POINTS = 20_000
_DERIVATIVE_SPANS = ((1e-12, 1e-6), (1e-6, 1e-2), (1e-2, 10), (10, 1e4))


def _single_errors(widest_ratio: float) -> dict[str, float]:
    rng = np.random.default_rng(0)
    lam = (widest_ratio ** rng.uniform(-1, 1, _SINGLE_POINTS)).astype(np.float32)
    fraction = rng.uniform(size=_SINGLE_POINTS)
    xi, close, reduced = (
        (low * (high / low) ** fraction).astype(np.float32)
        for low, high in (
            (1e-8, 100),
            (1e-8, 0.1 * ladder.gap_unit(lam)),
            (1e-8, WIDEST),
        )
    )
    pair = np.transpose([scalar.floor.at(lam.astype(float)) for scalar in SCALARS])
    mobile = np.transpose(mobility_checks.floors(xi.astype(float), lam.astype(float)))
    cases: dict[str, tuple[Callable[..., Any], Any, Any]] = {
        "resistance.scalars": (resistance.scalars, (xi, lam), pair),
        "resistance.excess_scalars": (resistance.excess_scalars, (xi, lam), pair),
        "resistance.rpy_excess_scalars": (
            resistance.rpy_excess_scalars,
            (xi, lam),
            pair[:, :10],
        ),
        "resistance.relative_excess_scalars": (
            resistance.relative_excess_scalars,
            (xi, lam),
            pair,
        ),
        "resistance.mobility_scalars": (
            resistance.mobility_scalars,
            (xi, lam),
            mobile[:, :22],
        ),
        "resistance.relative_mobility": (
            resistance.relative_mobility,
            (xi, lam),
            mobile[:, 22:],
        ),
        "nearfield.scalars": (nearfield.scalars, (close, lam), pair),
        "nearfield.expansion": (nearfield.expansion, (close, lam), pair),
        "lubrication.scalars": (lubrication.scalars, (reduced, lam), 1),
        "wall.scalars": (wall.scalars, (xi,), 1),
    }
    found = {}
    for name, (function, arguments, floors) in cases.items():
        double = function(*(x.astype(float) for x in arguments))
        misses = abs(function(*arguments) - double) / np.maximum(abs(double), floors)
        found[name] = float(misses.max())
    return found


def single_errors() -> dict[str, tuple[float, float]]:
    """For moderate ratios, and for all of them."""
    moderate, extreme = _single_errors(10), _single_errors(1e6)
    return {
        name: (error, max(error, extreme[name])) for name, error in moderate.items()
    }


def true_slopes(point: tuple[float, float]) -> list[float]:
    """xi dR/dxi, by central differences."""
    with working_precision():
        xi, lam = map(gmpy2.mpfr, point)
        step = gmpy2.mpfr("1e-9")
        above, below = (
            contact.true_values(xi * (1 + x), lam, 30, DATA) for x in (step, -step)
        )
        return [float((a - b) / (2 * step)) for a, b in zip(above, below)]


def derivative_errors(count: int = 250) -> dict[str, tuple[int, float]]:
    """By range of xi. JAX is no dependency, so without it there are none."""
    if not find_spec("jax"):
        return {}
    rng = random.Random(0)
    points = [
        (truth.log_uniform(rng, *span), truth.random_ratio(rng))
        for span in _DERIVATIVE_SPANS
        for _ in range(count)
    ]
    slopes = list(parallel_map(true_slopes, points, "derivatives"))
    import jax  # Only now, since a process that has loaded it must not fork.

    with jax.enable_x64(True):
        xi, lam = jax.numpy.array(points).T
        _, found = jax.jvp(jax.jit(lambda x: resistance.scalars(x, lam)), (xi,), (xi,))
    misses = [
        max(errors(a, b, p[1])) for a, b, p in zip(found.tolist(), slopes, points)
    ]
    return {
        f"{low:g} to {high:g}": (count, max(misses[n * count : (n + 1) * count]))
        for n, (low, high) in enumerate(_DERIVATIVE_SPANS)
    }
