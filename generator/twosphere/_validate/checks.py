"""The checks of `twosphere verify`. Those of the series and the resistance are here."""

import random
from collections.abc import Iterable, Iterator
from fractions import Fraction

import gmpy2
import sympy

import twosphere_resistance as resistance
from twosphere._catalog import DIMENSIONS, FAR_FIELDS, SCALARS, errors
from twosphere._compiler.fitting import contact
from twosphere._compiler.fitting.interpolation import fraction, working_precision
from twosphere._compiler.recompute import all_sets
from twosphere._compiler.units.resistance.kernels import FAR_GAP
from twosphere._theory.series.polynomials import polynomials
from twosphere._theory.series.sums import far_field_sum
from twosphere._theory.solver.solve import exact
from twosphere._validate import (
    bulk_checks,
    cluster_checks,
    mobility_checks,
    nearfield_checks,
    truth,
    unit_checks,
    wall_checks,
)
from twosphere._validate.check import Check, Found, located, worst_of
from twosphere._validate.truth import Truth

# The series converges as (2/s)^k, so this order gives 40 digits at this gap.
_SERIES_ORDER, _SERIES_GAP = 56, 10
# Reciprocity relates "12" to "21" within the square tensors only.
_SYMMETRIC = [s for s in SCALARS if s.is_12 and s.tensor in "ACM"]


def series_against_solver() -> Check:
    found: Found = []
    s = sympy.Integer(2 + _SERIES_GAP)
    for lam in map(sympy.Rational, ("1/100", "1", "7/2")):
        solved = map(fraction, exact(_SERIES_GAP, lam, digits=35))
        summed = (Fraction(far_field_sum(x, _SERIES_ORDER, lam, s)) for x in SCALARS)
        relative = (float(abs(a / b - 1)) for a, b in zip(summed, solved))
        found += located(relative, float(lam), _SERIES_GAP)
    return worst_of("far-field series against the solver", 1e-30, found)


def samples_against_solver(rng: random.Random) -> Check:
    found = []
    for samples in all_sets():
        points = samples.points()
        with working_precision():
            stored = samples.load()
            for index in rng.sample(range(len(points)), 2):
                fresh = samples.compute(points[index], samples.digits)
                error = max(
                    abs(a - b) / max(abs(b), 1) for a, b in zip(stored[index], fresh)
                )
                last_digit = gmpy2.exp10(1 - samples.digits)
                found.append(
                    (float(error / last_digit), f"{samples.filename} row {index + 1}")
                )
    return worst_of("stored samples, recomputed (last digits)", 1, found)


def series_symmetry() -> Check:
    """f_k(lambda) = lambda^(k + n) f_k(1/lambda), with n the power of length."""
    found = []
    for scalar in _SYMMETRIC:
        every_f = polynomials(scalar.family, _SERIES_ORDER)
        for k in range(1, _SERIES_ORDER + 1, 2):
            f = every_f[k]
            padded = f + (Fraction(0),) * (
                k + DIMENSIONS[scalar.tensor][1] + 1 - len(f)
            )
            found.append(
                (float(padded != padded[::-1]), f"f_{k} of {scalar.family.name}")
            )
    return worst_of("symmetry of the f_k in lambda and 1/lambda", 0, found)


def emitted_symmetry(points: Iterable[Truth]) -> Check:
    found: Found = []
    names = [scalar.name for scalar in _SYMMETRIC]
    for xi, lam, _ in points:
        forward, backward = resistance.scalars(xi, lam), resistance.scalars(xi, 1 / lam)
        values = [getattr(forward, name) for name in names]
        mirrored = [
            getattr(backward, s.name) * lam ** DIMENSIONS[s.tensor][1]
            for s in _SYMMETRIC
        ]
        found += located(errors(mirrored, values, lam, _SYMMETRIC), lam, xi, names)
    return worst_of("symmetry of the emitted scalars", 2e-10, found)


def _both_paths(points: Iterable[Truth]) -> Iterator[tuple[resistance.Scalars, Truth]]:
    pair = resistance.Pair(1)
    for point in points:
        pair = pair if pair.lam == point.lam else resistance.Pair(point.lam)
        yield resistance.scalars(point.xi, point.lam), point
        yield pair.scalars(point.xi), point


def resistance_against_solver(points: list[Truth], kind: str) -> Check:
    found: Found = []
    for values, (xi, lam, true) in _both_paths(points):
        found += located(errors(values, true, lam), lam, xi)
    return worst_of(f"resistance at {len(points)} {kind}", 1e-10, found)


def far_resistance_against_solver(points: list[Truth]) -> Check:
    far = [point for point in points if point.xi >= FAR_GAP]
    found: Found = []
    for values, (xi, lam, true) in _both_paths(far):
        relative = located((abs(a / b - 1) for a, b in zip(values, true)), lam, xi)
        found += (x for x in relative if not x[1].startswith("Y11H"))  # It has a zero.
    return worst_of(
        f"resistance at {len(far)} with xi >= {FAR_GAP}, relative", 1e-9, found
    )


def run(full: bool, seed: int) -> Iterator[Check]:
    rng = random.Random(seed)
    expansions = {float(x): fit for x, fit in contact.unseen_expansions().items()}
    if full:
        expansions |= truth.fresh_expansions(
            [truth.random_ratio(rng) for _ in range(8)]
        )
    yield series_against_solver()
    yield samples_against_solver(rng)
    yield nearfield_checks.singular_against_papers()
    yield from nearfield_checks.singular_against_solver(expansions)
    yield from nearfield_checks.logarithms_against_solver(expansions)
    yield nearfield_checks.constants_against_solver(expansions)
    yield from nearfield_checks.expansion_against_solver(expansions)
    yield series_symmetry()

    scattered = truth.truths(truth.scattered(rng, 4000 if full else 60))
    close = truth.truths(
        truth.towards_contact(rng, expansions.items(), 100 if full else 10)
    )
    seams = truth.truths(truth.seams(expansions.items()))
    yield emitted_symmetry(scattered)
    yield resistance_against_solver(scattered, "random points")
    yield resistance_against_solver(close, "points towards contact")
    yield resistance_against_solver(seams, "points beside seams")
    yield far_resistance_against_solver(scattered + seams)

    count = 600 if full else 16
    yield unit_checks.excess_against_solver(scattered + close)
    yield unit_checks.far_excess_against_solver(rng, count)
    yield unit_checks.relative_excess_against_solver(rng, count)
    for beyond in FAR_FIELDS:
        yield unit_checks.lubrication_against_solver(rng, count, beyond)
    yield from unit_checks.wall_against_solver(rng, count)
    yield from wall_checks.run(rng, count)
    yield mobility_checks.mobility_against_solver(rng, count)
    yield from mobility_checks.published_figures()
    yield from cluster_checks.run(full)
    yield from bulk_checks.run(full)
