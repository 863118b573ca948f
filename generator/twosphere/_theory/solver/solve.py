"""All 22 scalars at one configuration, to any number of digits."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

import gmpy2
from gmpy2 import mpfr

from twosphere._catalog import FAMILIES, Problem, Scalars, WallScalars
from twosphere._inputs import DEFAULT_DIGITS, read_above, read_integer, read_ratio
from twosphere._theory.solver.fields import Fields, at_rest, continuity, lone_sphere
from twosphere._theory.solver.geometry import (
    Column,
    Sphere,
    decay,
    sphere_and_wall,
    spheres,
)
from twosphere._theory.solver.loads import Emitted, Loads
from twosphere._theory.solver.system import System
from twosphere._work import progress

MAX_DIGITS = 5000
# In terms of the series at up to 100 working digits: about a minute and 2 GB.
MAX_WORK = 200_000


class _Reading(NamedTuple):
    family: str
    load: str
    factor: Fraction
    alone: int


_READINGS = {
    Problem(0, "translation"): [_Reading("XA", "force", Fraction(1), 1)],
    Problem(0, "strain"): [
        _Reading("XG", "force", Fraction(-3, 2), 0),
        _Reading("XM", "stresslet", Fraction(1), 1),
    ],
    Problem(1, "translation"): [_Reading("YA", "force", Fraction(1), 1)],
    Problem(1, "rotation"): [
        _Reading("YB", "force", Fraction(3, 2), 0),
        _Reading("YC", "torque", Fraction(1), 1),
    ],
    Problem(1, "strain"): [
        _Reading("YG", "force", Fraction(-3, 4), 0),
        _Reading("YH", "torque", Fraction(1, 2), 0),
        _Reading("YM", "stresslet", Fraction(1), 1),
    ],
    Problem(2, "strain"): [_Reading("ZM", "stresslet", Fraction(1), 1)],
}


def bits(digits: float) -> int:
    return math.ceil(digits * 10 / 3)


def _axial_rotation(system: System) -> list[mpfr]:
    """X11C and X12C: sums of csch^3."""
    first, second = system.pair
    step = first.exp * second.exp

    def images(growth: mpfr) -> mpfr:
        total = 0
        for _ in range(system.count):
            total += (2 * first.sinh / (growth - 1 / growth)) ** 3
            growth *= step
        return total

    return [images(first.exp), -images(step)]


def _emitted(system: System, own: Fields, other: Fields, source: Fields) -> Emitted:
    @cache
    def field(name: str) -> Any:
        mine, theirs, extra = (getattr(x, name) for x in (own, other, source))
        return system.own * mine - system.other * theirs + extra

    return field


def _emitted_by_each(
    system: System, problem: Problem, falling: Column
) -> tuple[Emitted, Emitted]:
    """Less the lone sphere's solution, which makes the cost independent of lambda."""
    m, n, pair = problem.m, system.degrees, system.pair
    sources = system.sources(lone_sphere(problem, pair[0], falling, n))
    rows = (-continuity(x, m, sphere, n) for x, sphere in zip(sources, pair))
    first, second = (
        at_rest(g, m, sphere, n) for g, sphere in zip(system.solve(m, *rows), pair)
    )
    return (
        _emitted(system, first, second, sources[0]),
        _emitted(system, second, first, sources[1]),
    )


def _resistances(system: System) -> list[mpfr]:
    pair = system.pair
    falling = [decay(sphere.eta, system.count) for sphere in pair]
    # A wall has no centre, and no loads to read.
    loads = [Loads(x, f, 1 / pair[0].sinh) for x, f in zip(pair, falling) if x.eta]
    found = {"XC": _axial_rotation(system)[: len(loads)]}
    for problem, readings in progress(_READINGS.items(), "motions"):
        emitted = _emitted_by_each(system, problem, falling[0])
        for family, load, factor, alone in readings:
            own, *other = (
                getattr(on, load)(fields, problem.m)
                * factor.numerator
                / factor.denominator
                for on, fields in zip(loads, emitted)
            )
            found[family] = [own + alone, *other]
    return [value for family in FAMILIES for value in found[family.name]]


def _central_pressures(system: System) -> list[mpfr]:
    """The other sphere's pressure at centre 1 and at centre 2, in a translation and a strain."""
    first, second = pair = system.pair
    falling = [decay(sphere.eta, system.count) for sphere in pair]
    r = first.cosh + second.cosh * first.sinh / second.sinh
    found = []
    for motion, lone in (("translation", -3 / (2 * r**2)), ("strain", 5 / r**3)):
        emitted = _emitted_by_each(system, Problem(0, motion), falling[0])
        at_1, at_2 = (
            (source("p") * system.across * inward)[1:-1].sum()
            * (gmpy2.sqrt(2) * sphere.sinh / first.sinh)
            for sphere, inward, source in zip(pair, falling, emitted[::-1])
        )
        found += [at_1, at_2 + lone]
    return found


Geometry = Callable[[], tuple[Sphere, Sphere]]


def _plan(geometry: Geometry, digits: int, request: str) -> tuple[int, int]:
    """The last degree n to solve for, and the working digits."""
    with gmpy2.context(precision=53):
        etas = [float(x.eta) for x in geometry() if x.eta]
    delta = sum(etas)
    # Measured: the relative truncation error is about exp(47 - 2 n delta) at
    # lambda = 1e6, and less at every other ratio.
    last = 8 + math.ceil((1.2 * digits + 30) / delta)
    # A large sphere's centre lies far from its focus, and its moments cancel; far
    # apart, the smallest scalars are what is left of much larger terms.
    lost = 6 * max(0, -math.log10(min(etas))) + delta * (3 - len(etas))
    working = digits + 20 + math.ceil(lost)
    work = last * max(1, working / 100) ** 1.5
    if work > MAX_WORK:
        raise ValueError(
            f"{request} and {digits} digits needs {work:.6g} units of work, and the "
            f"exact solver's limit is {MAX_WORK}: ask for a larger gap or fewer digits, "
            "or use a generated unit"
        )
    return last, working


def _rounded(
    geometry: Geometry,
    digits: int,
    request: str,
    read: Callable[[System], list[mpfr]] = _resistances,
) -> list[mpfr]:
    last, working = _plan(geometry, digits, request)
    with gmpy2.context(precision=bits(working)):
        return [gmpy2.mpfr(x, bits(digits + 2)) for x in read(System(geometry(), last))]


def solve(xi: Fraction, lam: Fraction, digits: int) -> Scalars:
    """Like `exact`, for any positive ratio: fits need nodes beyond the public range."""
    request = f"xi = {float(xi):g} at lambda = {float(lam):g}"
    return Scalars(
        *_rounded(lambda: spheres(gmpy2.mpfr(xi), gmpy2.mpfr(lam)), digits, request)
    )


def solve_pressure(xi: Fraction, lam: Fraction, digits: int) -> list[mpfr]:
    """X11P, X12P, X11Q and X12Q. In those of "12" the other sphere moves."""

    def pressures(ratio: Fraction) -> list[mpfr]:
        return _rounded(
            lambda: spheres(gmpy2.mpfr(xi), gmpy2.mpfr(ratio)),
            digits,
            f"xi = {float(xi):g} at lambda = {float(lam):g}",
            _central_pressures,
        )

    own, other = pressures(lam), pressures(1 / lam)
    with gmpy2.context(precision=bits(digits + 2)):
        return [-own[0], other[1] / gmpy2.mpfr(lam), own[2] / 2, other[3] / 2]


def exact(xi: object, lam: object, digits: int = DEFAULT_DIGITS) -> Any:
    """The 22 scalars from the bispherical solution, as a named tuple of gmpy2.mpfr.

    `xi` and `lam` are taken exactly, so "0.1" and "1/3" mean what they say while a
    float means its binary value. The time grows as digits / sqrt(xi); a request
    that would take more than about a minute raises ValueError at once.

    >>> f"{exact('0.1', 1, digits=30).X11A:.25f}"
    '4.0320988755358249035095111'
    """
    gap, ratio = read_above(xi, "xi"), read_ratio(lam)
    return solve(gap, ratio, read_integer(digits, "digits", 1, MAX_DIGITS))


def exact_wall(gap: object, digits: int = DEFAULT_DIGITS) -> Any:
    """The 11 scalars of a sphere near a plane wall, as `exact` gives those of a pair.

    The gap is in radii.

    >>> f"{exact_wall('0.1', digits=20).XA:.15f}"
    '11.459157203409557'
    """
    h, digits = read_above(gap, "gap"), read_integer(digits, "digits", 1, MAX_DIGITS)
    request = f"gap = {float(h):g} at a wall"
    return WallScalars(
        *_rounded(lambda: sphere_and_wall(gmpy2.mpfr(h)), digits, request)
    )
