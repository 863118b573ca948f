"""The excess, the lubrication unit and the wall, against the exact solution."""

import math
import random
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import gmpy2
import numpy as np
from gmpy2 import mpfr

import twosphere_lubrication as lubrication
import twosphere_resistance as resistance
import twosphere_wall as wall
from twosphere._catalog import FAR_FIELDS, NAMES, SCALARS, errors
from twosphere._compiler.algebra.blocks import (
    FAMILY,
    XA,
    XC,
    XG,
    XM,
    YA,
    YB,
    YC,
    YG,
    YH,
    YM,
)
from twosphere._compiler.algebra.inverse import complete_inverse, partial_inverse
from twosphere._compiler.algebra.relative import mode_units, relative_resistance
from twosphere._compiler.fitting import contact
from twosphere._compiler.fitting.interpolation import Grid, table, working_precision
from twosphere._compiler.fitting.store import DATA
from twosphere._compiler.form.kernel import Numbers
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Blocks, Label, stack
from twosphere._compiler.units.lubrication import fit as lubrication_fit
from twosphere._compiler.units.lubrication.beyond import BEYOND, BLAKE, blake_far_field
from twosphere._compiler.units.resistance.excess import far_mobility, far_resistance
from twosphere._compiler.units.resistance.kernels import FAR_GAP
from twosphere._compiler.units.wall import fit as wall_fit
from twosphere._compiler.units.wall.kernels import FAR_GAP as WALL_FAR_GAP
from twosphere._inputs import WIDEST, WIDEST_ON_GRID
from twosphere._theory.solver.solve import solve
from twosphere._validate.check import Check, Found, located, worst_of
from twosphere._validate.truth import Truth, log_uniform, random_ratio
from twosphere._work import parallel_map

# Far apart, the excess is what is left after most of these.
_FAR_DIGITS, _NEAR_DIGITS = 70, 30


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


def _true_lubrication(gap: mpfr, lam: float, beyond: str) -> Grid:
    label = BEYOND[FAR_FIELDS.index(beyond)]
    if lam < math.inf:
        return lubrication_fit.true_scalars(gap, mpfr(lam), beyond=label)
    # At this ratio a sphere is a wall, to all the digits that are compared.
    true = lubrication_fit.true_scalars(gap, mpfr(1e12))
    if label == BLAKE:
        k = Numbers(gmpy2.const_pi())
        lone, own = (
            k.call(relative_resistance, blake_far_field(k.pi, near), stack([1, 0]))
            for near in (mpfr(0), 1 / (1 + gap))
        )
        true += table(list((lone - own) / mode_units(k.pi, 1)))
    return true


def _lubrication_errors(point: tuple[float, float, str]) -> Found:
    gap, lam, beyond = point
    with working_precision():
        true = _true_lubrication(mpfr(gap), lam, beyond)
    misses = _misses(lubrication.scalars(*point), true)
    where = f"at lambda = {lam:.3g}, gap = {gap:.3g}"
    return [
        (error, f"{name} {where}") for error, name in zip(misses, lubrication.NAMES)
    ]


def lubrication_against_solver(
    rng: random.Random, count: int, beyond: str = FAR_FIELDS[0]
) -> Check:
    widest = WIDEST_ON_GRID if beyond == "grid" else WIDEST
    points = [
        (
            log_uniform(rng, rng.choice((1e-14, 1e-2)), widest),
            random_ratio(rng) if n % 4 else math.inf,
            beyond,
        )
        for n in range(count)
    ]
    found = parallel_map(_lubrication_errors, points, "lubrication")
    return worst_of(
        f"lubrication beyond {beyond} at {count} points", 1e-8, sum(found, [])
    )


def _with_free_body(b: Blocks, distance: mpfr) -> dict[Label, Grid]:
    """The blocks of R - R K inv(K' R K) K' R, by eliminating one motion at a time."""
    a = {f: table([list(row) for row in b[f]]) for f in FAMILY}

    def freed(rows: list[list[Grid]], *motions: list[Scalar]) -> Grid:
        R = np.block(rows)
        for motion in map(table, motions):
            R = R - np.outer(R @ motion, R @ motion) / (motion @ R @ motion)
        return R.reshape(len(rows), 2, len(rows), 2).swapaxes(1, 2)

    x = freed([[a[XA], a[XG].T], [a[XG], 3 * a[XM] / 2]], [1, 1, 0, 0])
    y = freed(
        [
            [a[YA], -a[YB].T, a[YG].T],
            [-a[YB], a[YC], a[YH].T],
            [a[YG], a[YH], a[YM] / 2],
        ],
        [1, 1, 0, 0, 0, 0],
        [0, distance, 1, 1, 0, 0],
    )
    a |= {
        XA: x[0, 0],
        XG: x[1, 0],
        XM: 2 * x[1, 1] / 3,
        XC: freed([[a[XC]]], [1, 1])[0, 0],
    }
    a |= {YA: y[0, 0], YB: -y[1, 0], YC: y[1, 1]}
    return a | {YG: y[2, 0], YH: y[2, 1], YM: 2 * y[2, 2]}


def _relative_excess_errors(point: tuple[float, float]) -> Found:
    with working_precision():
        k, (xi, lam) = Numbers(gmpy2.const_pi()), map(mpfr, point)
        distance = (1 + lam) * (1 + xi / 2)
        mobility, unit = far_mobility(k, 1 / distance, lam)
        whole, far = (
            _with_free_body(blocks, distance)
            for blocks in (
                contact.true_resistance(xi, lam, _NEAR_DIGITS, DATA),
                k.call(complete_inverse, k.call(partial_inverse, mobility)),
            )
        )
        true = [x / unit[f] for f in FAMILY for x in (whole[f] - far[f])[0]]
        misses = errors(resistance.relative_excess_scalars(*point), true, lam)
    ratio = max(point[1], 1 / point[1])
    return list(located((error / ratio for error in misses), point[1], point[0]))


def relative_excess_against_solver(rng: random.Random, count: int) -> Check:
    points = [
        (log_uniform(rng, rng.choice((1e-14, 1e-3)), 100), random_ratio(rng))
        for _ in range(count)
    ]
    found = parallel_map(_relative_excess_errors, points, "relative excess")
    return worst_of(f"relative excess at {count} points", 1e-10, sum(found, []))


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
