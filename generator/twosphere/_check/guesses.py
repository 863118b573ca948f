"""Whole functions that a user's values may be: the right ones, and those with a common slip."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from twosphere._catalog import (
    DIMENSIONS,
    PRESSURE_SCALARS,
    SCALARS,
    PairScalar,
)
from twosphere._check import truths
from twosphere._check.errata import ERRATA, Erratum
from twosphere._check.sample import Sample
from twosphere._check.truths import FULL, NEAR, TERMS, Truth
from twosphere._types import Array
from twosphere._values.quantities import EXCESS, MOBILITY, RELATIVE_EXCESS, RPY_EXCESS
from twosphere._values.scaling import factor

Function = Callable[[Array, Array], Array]
OfRatio = Callable[[Array], Array | float]

# Each measure of the gap, over xi.
_MEASURES: dict[str, OfRatio] = {
    "a1": lambda lam: (1 + lam) / 2,
    "a2": lambda lam: (1 + lam) / (2 * lam),
    "the reduced radius": lambda lam: (1 + lam) ** 2 / (2 * lam),
    "twice the reduced radius": lambda lam: (1 + lam) ** 2 / (4 * lam),
    "a1 + a2": lambda lam: 0.5,
}
_FIRST_ROWS = 3


class Guess(NamedTuple):
    truth: Truth
    # Empty if there is none.
    slip: str
    at: Function
    erratum: Erratum | None = None

    def misses(self, sample: Sample) -> Array:
        """Each row's difference, in units of what rounding explains."""
        with np.errstate(all="ignore"):
            found = abs(sample.values - self.at(sample.xi, sample.lam))
            return np.asarray(found / tolerance(sample, self.truth))

    def fits(self, sample: Sample) -> bool:
        few = sample.take(slice(None, None, 1 + len(sample.xi) // _FIRST_ROWS))
        return all((self.misses(x) <= 1).all() for x in (few, sample))


def tolerance(sample: Sample, truth: Truth) -> Array:
    return 1.05 * sample.rounding + truth.accuracy * sample.sizes()


def right(scalar: PairScalar) -> list[Guess]:
    return [Guess(x, "", partial(x.at, scalar)) for x in (NEAR, FULL)]


def expansions(scalar: PairScalar) -> list[Guess]:
    return [Guess(x, "", partial(x.at, scalar)) for x in truths.EXPANSIONS]


def _factors(scalar: PairScalar) -> dict[str, OfRatio]:
    def scaled(scaling: str, lam: Array) -> Array:
        return np.asarray(factor(scalar, scaling, lam, 1, 1))

    multiple, power = DIMENSIONS[scalar.tensor]
    size = f"{multiple} pi viscosity a1^{power}"
    found: dict[str, OfRatio] = {
        "it is in the scaling of Jeffrey & Onishi, by (a1 + a2)/2 and not by a1": partial(
            scaled, "jeffrey-onishi"
        ),
        "it has the factor from Jeffrey & Onishi's scaling to ours once too often": lambda lam: 1
        / scaled("jeffrey-onishi", lam),
        f"it is scaled by 6 pi viscosity a1^{power}, and not by {size}": partial(
            scaled, "6pi"
        ),
        f"it still has the factor {multiple} pi of its dimensions": partial(
            scaled, "dimensional"
        ),
        "it is 6 pi times too large": lambda lam: 6 * math.pi,
        "it has lost a factor 6 pi": lambda lam: 1 / (6 * math.pi),
        "it is scaled by a2, and not by a1": lambda lam: lam**-power,
    }
    probe = np.array([2.0])
    return {text: x for text, x in found.items() if not np.all(x(probe) == 1)}


def _slips(scalar: PairScalar, truth: Truth) -> Iterator[tuple[str, Function]]:
    """Each may come with a wrong sign too."""
    own, factors = partial(truth.at, scalar), _factors(scalar)
    power = DIMENSIONS[scalar.tensor][1]

    def times(scale: OfRatio, function: Function, xi: Array, lam: Array) -> Array:
        return scale(lam) * function(xi, lam)

    def swapped(xi: Array, lam: Array) -> Array:
        return own(xi, 1 / lam)

    def stretched(measure: OfRatio, sense: int, xi: Array, lam: Array) -> Array:
        return own(xi * measure(lam) ** sense, lam)

    inverted = "it has 1/lambda for lambda, so it is the scalar of sphere 2"
    yield inverted, swapped
    yield f"{inverted}, scaled by a1", partial(times, lambda lam: lam**power, swapped)
    for text, scale in factors.items():
        yield text, partial(times, scale, own)
    for (name, measure), sense in product(_MEASURES.items(), (1, -1)):
        where = "its formula is given" if sense > 0 else "the column of xi holds"
        text = f"{where} the gap over {name}, where xi is the gap over (a1 + a2)/2"
        yield text, partial(stretched, measure, sense)
    for other in PRESSURE_SCALARS if scalar in PRESSURE_SCALARS else SCALARS:
        if other != scalar:
            yield f"it is the formula of {other.name}", partial(truth.at, other)


def _with_term(scalar: PairScalar, erratum: Erratum, xi: Array, lam: Array) -> Array:
    terms = truths.coefficients(scalar, lam)
    terms[erratum.term] = erratum.wrong(scalar, lam)
    return np.asarray((terms * truths.shapes(xi)).sum(axis=0))


def _decimal_logarithm(scalar: PairScalar, xi: Array, lam: Array) -> Array:
    per_term = [1, 1 / math.log(10), 1, 1 / math.log(10)]
    return np.asarray(per_term @ (truths.coefficients(scalar, lam) * truths.shapes(xi)))


def errata(scalar: PairScalar) -> list[Guess]:
    return [
        Guess(
            NEAR,
            f"its {TERMS[x.term]} has {x.description}",
            partial(_with_term, scalar, x),
            x,
        )
        for x in ERRATA
        if x.scalar == scalar.name
    ]


def slips(scalar: PairScalar) -> Iterator[Guess]:
    """The simplest come first."""

    def negated(function: Function, xi: Array, lam: Array) -> Array:
        return -function(xi, lam)

    yield from errata(scalar)
    hint = ": does your unit vector point from sphere 1 to sphere 2?"
    for guess in right(scalar):
        text = "its sign is wrong" + hint * (scalar.tensor in "BGP")
        yield Guess(guess.truth, text, partial(negated, guess.at))
    single = [Guess(x, *slip) for x in (NEAR, FULL) for slip in _slips(scalar, x)]
    yield from single
    yield Guess(
        NEAR,
        "its logarithms are to base 10, and not e",
        partial(_decimal_logarithm, scalar),
    )
    for quantity in (EXCESS, RPY_EXCESS, RELATIVE_EXCESS, MOBILITY):
        if scalar.name in quantity.scalars:
            text = f"it is the quantity {quantity.name}, and not the resistance"
            truth = FULL._replace(accuracy=1e-9)
            yield Guess(truth, text, partial(truths.of_quantity, quantity, scalar))
    for truth, text, function, _ in single:
        yield Guess(
            truth, f"{text}, with the opposite sign", partial(negated, function)
        )
