"""The wall unit's factors and its slit, against the solvers."""

import random
from collections.abc import Iterator, Sequence

import gmpy2
import numpy as np

import twosphere_wall as wall
from twosphere._compiler.fitting.interpolation import Grid, working_precision
from twosphere._compiler.fitting.store import Point
from twosphere._compiler.units.wall import slit_fit as slit
from twosphere._compiler.units.wall.fit import true_scalars
from twosphere._theory.solver import walls
from twosphere._theory.solver.solve import exact_wall
from twosphere._validate.check import Check, Found, worst_of
from twosphere._validate.truth import log_uniform


def _misses(
    values: Sequence[float], truths: Sequence[float], names: Sequence[str], where: str
) -> Found:
    return [
        (float(abs(x - true) / max(abs(true), 1)), f"{name} at {where}")
        for x, true, name in zip(values, truths, names)
    ]


def _exact(gap: float, step: float = 0) -> Grid:
    return true_scalars(gmpy2.mpfr(gap) * (1 + gmpy2.mpfr(step)))


def solver_against_one_wall() -> Check:
    found: Found = []
    for gap in (0.1, 1, 30):
        true = list(map(float, exact_wall(gap, 15)))
        found += _misses(
            walls.resistance({-1: 1 + gap}, 50).tolist(),
            true,
            wall.NAMES,
            f"gap = {gap}",
        )
    return worst_of("the walls' solver against one exact wall", 1e-11, found)


def factors_against_solver(rng: random.Random, count: int) -> Iterator[Check]:
    mobilities: Found = []
    slopes: Found = []
    flows: Found = []
    for _ in range(count):
        gap = log_uniform(rng, rng.choice((1e-12, 1e-2)), 100)
        found, where = wall.mobility_scalars(gap), f"gap = {gap:.3g}"
        with working_precision():
            XA, YA, YB, XC, YC = _exact(gap)[:5]
            free = 1 / (YA * YC - YB**2 / 3)
            true = 1, YC * free, -YB * free / 3, 1 / XC, YA * free
            slope = (1 / _exact(gap, 1e-7)[0] - 1 / _exact(gap, -1e-7)[0]) / (
                2e-7 * gap
            )
            mobilities += _misses(
                (found.normal * XA, *found[1:]), true, wall.MOBILITY_NAMES, where
            )
        slopes += _misses(found[5:], [slope], ["the slope"], where)
        flows += _misses(
            wall.flow_scalars(gap)[4:],
            [walls.stagnation(gap, 70)],
            ["stagnation"],
            where,
        )
    yield worst_of(f"wall mobility at {count} points", 1e-12, mobilities)
    yield worst_of("the slope of its normal mobility", 1e-9, slopes)
    yield worst_of("stagnation flow at a wall", 1e-7, flows)


def slit_against_solver(rng: random.Random, count: int) -> Check:
    found: Found = []
    for _ in range(count):
        both, share = (
            log_uniform(rng, 0.05, rng.choice((3, 1000))),
            rng.random() ** 3 / 2,
        )
        gaps = rng.sample((share * both, (1 - share) * both), 2)
        *rest, tilt = map(float, slit.solved_rest(Point(*map(repr, gaps))))
        first, second = (np.array(wall.scalars(x)[:5]) - walls.LONE for x in gaps)
        second[2] *= -1
        true = rest + np.r_[first + second + walls.LONE, second[1], second[2] / 2, 0, 0]
        where = f"gaps {gaps[0]:.3g} and {gaps[1]:.3g}"
        found += _misses(
            wall.slit_scalars(*gaps), true.tolist(), wall.SLIT_NAMES, where
        )
        steep = [x.normal_slope / x.normal**2 for x in map(wall.mobility_scalars, gaps)]
        slope = (steep[0] - steep[1] - tilt * (1 + 1 / gaps[0])) / true[0] ** 2
        found += _misses(
            wall.slit_mobility_scalars(*gaps)[5:], [slope], ["the slope"], where
        )
    return worst_of(f"two walls at {count} points", 1e-5, found)


def run(rng: random.Random, count: int) -> Iterator[Check]:
    yield solver_against_one_wall()
    yield from factors_against_solver(rng, count // 4)
    yield slit_against_solver(rng, count // 4)
