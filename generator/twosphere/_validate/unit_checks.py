"""The excess, the lubrication unit and the wall, against the exact solution."""

import math
import random
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import gmpy2

import twosphere_lubrication as lubrication
import twosphere_resistance as resistance
import twosphere_wall as wall
from twosphere._algebra.kernel import Numbers
from twosphere._catalog import NAMES, SCALARS, errors
from twosphere._fit import lubrication as lubrication_fit
from twosphere._fit import wall as wall_fit
from twosphere._fit.interpolation import working_precision
from twosphere._inputs import WIDEST
from twosphere._kernels.excess import far_resistance
from twosphere._kernels.resistance import FAR_GAP
from twosphere._kernels.wall import FAR_GAP as WALL_FAR_GAP
from twosphere._solver.solve import solve
from twosphere._validate.check import Check, Found, located, worst_of
from twosphere._validate.truth import Truth, log_uniform, random_ratio
from twosphere._work import parallel_map

# Far apart, the excess is what is left after most of these.
_FAR_DIGITS = 70


def _excesses(xi: float, lam: float, true: Any) -> Iterator[tuple[Any, list[Any]]]:
    """The emitted and the true scalars, beyond stresslets and beyond Rotne-Prager."""
    with working_precision():
        ratio = gmpy2.mpfr(lam)
        u = 2 / ((2 + gmpy2.mpfr(xi)) * (1 + ratio))
        fields = Numbers(gmpy2.const_pi()).call(far_resistance, u, ratio)
        exact = [[a - b for a, b in zip(true, far)] for far in fields]
    emitted = resistance.excess_scalars(xi, lam), resistance.rpy_excess_scalars(xi, lam)
    return zip(emitted, exact)


def excess_against_solver(points: list[Truth]) -> Check:
    found: Found = []
    for xi, lam, whole in points:
        for values, true in _excesses(xi, lam, whole):
            found += located(errors(values, true, lam, SCALARS[: len(true)]), lam, xi)
    return worst_of(f"excess at {len(points)} points", 1e-10, found)


def far_excess_against_solver(rng: random.Random, count: int) -> Check:
    found: Found = []
    for n in range(count):
        # The series are at their worst where they begin.
        xi, lam = log_uniform(rng, FAR_GAP, 1e3) if n % 2 else FAR_GAP, random_ratio(
            rng
        )
        whole = solve(Fraction(xi), Fraction(lam), _FAR_DIGITS)
        for values, true in _excesses(xi, lam, whole):
            relative = (float(abs(a / b - 1)) for a, b in zip(values, true))
            found += located(relative, lam, xi, NAMES)
    return worst_of(f"excess at {count} with xi >= {FAR_GAP}, relative", 1e-9, found)


def _misses(values: Any, truths: Any, floor: int = 1) -> list[float]:
    return [float(abs(a - b) / max(abs(b), floor)) for a, b in zip(values, truths)]


def _lubrication_errors(point: tuple[float, float]) -> Found:
    gap, lam = point
    with working_precision():
        # At this ratio a sphere is a wall, to all the digits that are compared.
        true = lubrication_fit.true_scalars(gmpy2.mpfr(gap), gmpy2.mpfr(min(lam, 1e12)))
    misses = _misses(lubrication.scalars(gap, lam), true)
    where = f"at lambda = {lam:.3g}, gap = {gap:.3g}"
    return [
        (error, f"{name} {where}") for error, name in zip(misses, lubrication.NAMES)
    ]


def lubrication_against_solver(rng: random.Random, count: int) -> Check:
    points = [
        (
            log_uniform(rng, rng.choice((1e-14, 1e-2)), WIDEST),
            random_ratio(rng) if n % 8 else math.inf,
        )
        for n in range(count)
    ]
    found = parallel_map(_lubrication_errors, points, "lubrication")
    return worst_of(f"lubrication at {count} points", 1e-8, sum(found, []))


def wall_against_solver(rng: random.Random, count: int) -> Iterator[Check]:
    spans = (1e-20, 1e-2), (1e-2, WALL_FAR_GAP), (WALL_FAR_GAP, 1e8)
    everywhere: Found = []
    far: Found = []
    for n in range(count):
        gap = log_uniform(rng, *spans[n % len(spans)])
        with working_precision():
            values, true = wall.scalars(gap), wall_fit.true_scalars(gmpy2.mpfr(gap))
        places = [f"{name} at gap = {gap:.3g}" for name in wall.NAMES]
        everywhere += zip(_misses(values, true), places)
        if gap >= WALL_FAR_GAP:
            far += zip(_misses(values, true, floor=0), places)
    yield worst_of(f"wall at {count} points", 1e-13, everywhere)
    yield worst_of(f"wall with gap >= {WALL_FAR_GAP}, relative", 1e-9, far)
