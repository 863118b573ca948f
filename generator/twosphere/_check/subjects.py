"""What can be checked, with its right terms and values."""

import math
import re
from collections.abc import Callable
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np

from twosphere._catalog import (
    DIMENSIONS,
    FAMILY_NAMES,
    LUBRICATION_NAMES,
    PRESSURE_SCALARS,
    SCALARS,
    WALL_SCALARS,
    PairScalar,
    find_scalar,
)
from twosphere._compiler.algebra.relative import MODE_DIMENSIONS
from twosphere._compiler.units.lubrication.kernels import singular_parts
from twosphere._compiler.units.nearfield.constants import constant_polynomials
from twosphere._inputs import LAMBDA_MAX, LAMBDA_MIN
from twosphere._theory.gap.singular import singular_terms, wall_terms
from twosphere._theory.paper.forms import paper_gs
from twosphere._theory.paper.notation import NOTATION
from twosphere._types import Array
from twosphere._values.arrays import in_chunks
from twosphere._values.limits import constant_limit
from twosphere._values.quantities import (
    LUBRICATION,
    PRESSURE,
    RESISTANCE,
    WALL,
    Quantity,
)

# The terms of a near-field form, in the order of `near_field_shapes`.
TERMS = "g1", "g2", "C", "g3"
G1, G2, C, G3 = range(4)
# Each other measure of the gap, over xi.
MEASURES: dict[str, Callable[[Any], Any]] = {
    "a1": lambda lam: (1 + lam) / 2,
    "a2": lambda lam: (1 + lam) / (2 * lam),
    "the reduced radius": lambda lam: (1 + lam) ** 2 / (2 * lam),
    "twice the reduced radius": lambda lam: (1 + lam) ** 2 / (4 * lam),
    "a1 + a2": lambda lam: lam**0 / 2,
}

_lubrication_parts = cache(singular_parts)


def each_ratio(function: Callable[[float], object], lam: Array) -> Array:
    ratios, places = np.unique(
        np.clip(lam, LAMBDA_MIN, LAMBDA_MAX), return_inverse=True
    )
    return np.array(list(map(function, ratios.tolist())), float)[places]


@lru_cache(maxsize=256)
def _every(quantity: Quantity, gap: bytes, lam: bytes) -> Array:
    points = [np.frombuffer(x) for x in (gap, lam)][: len(quantity.inputs)]
    return in_chunks(quantity.function("_array"), points, len(quantity.names))


def values_of(quantity: Quantity, position: int, gap: Array, lam: Array) -> Array:
    lam = np.clip(lam, LAMBDA_MIN, LAMBDA_MAX)
    return _every(quantity, gap.tobytes(), lam.tobytes())[:, position]


@cache
def _wall_constant(scalar: PairScalar) -> float:
    """The pair's fit at the end of its range, where its logarithm takes twice the gap."""
    fitted = sum(row[SCALARS.index(scalar)] for row in constant_polynomials())
    return fitted - float(wall_terms(scalar, 0)[1]) * math.log(2)


class Subject(NamedTuple):
    """A "21" or "22" scalar is a "12" or "11" that is swapped: at 1/lambda, and scaled by a2."""

    name: str
    quantity: Quantity
    position: int
    is_swapped: bool = False

    @property
    def scalar(self) -> PairScalar:
        return find_scalar(self.quantity.scalars[self.position])

    @property
    def is_pair(self) -> bool:
        return self.quantity in (RESISTANCE, PRESSURE)

    @property
    def dimension(self) -> tuple[Fraction, int]:
        """Its multiple of pi, and its power of length."""
        if self.quantity is LUBRICATION:
            return MODE_DIMENSIONS[self.position]
        return DIMENSIONS[self.scalar.tensor]

    def ratio(self, lam: Any) -> Any:
        return 1 / lam if self.is_swapped else lam

    def length(self, lam: Any) -> Any:
        """What it is scaled by, over a1."""
        if self.quantity is LUBRICATION:
            return lam / (1 + lam)
        return lam if self.is_swapped else lam**0

    def gap_unit(self, lam: Any) -> Any:
        """The length that its gap is measured in, over a1."""
        return (1 + lam) / 2 if self.is_pair else self.length(lam)

    def floor(self, lam: Array) -> Array:
        return (
            np.asarray(self.scalar.floor.at(self.ratio(lam)))
            if self.is_pair
            else lam**0
        )

    def gs(self, lam: Any) -> dict[int, Any]:
        """Those that are exact, in the arithmetic of `lam`."""
        if self.is_pair:
            found = [g.at(self.ratio(lam)) for g in singular_terms(self.scalar)]
        elif self.quantity is WALL:
            found = [
                lam**0 * x.numerator / x.denominator for x in wall_terms(self.scalar, 1)
            ]
        else:
            p, odd = lam / (1 + lam) ** 2, (
                (lam - 1) / (lam + 1) if self.name == "coupling" else 1
            )
            found = [
                odd * sum(p**n * c.p / c.q for n, c in enumerate(x[self.position]))
                for x in _lubrication_parts()
            ]
            # In the other four, the term in gap L rests on fitted constants.
            if self.name == "squeeze":
                scale = 2 / (1 + lam)
                found.append(singular_terms(SCALARS[0]).g3.at(lam) * scale)
        return dict(zip((G1, G2, G3), found))

    def constant(self, lam: Array) -> Array:
        """That of lubrication depends on the far field, and is not asked for."""
        if self.quantity is WALL:
            return lam**0 * _wall_constant(self.scalar)
        return each_ratio(lambda x: constant_limit(self.scalar, x), self.ratio(lam))

    def terms(self, lam: Array) -> Array:
        """[term, point]."""
        gs = self.gs(lam)
        return np.array([gs[G1], gs[G2], self.constant(lam), gs[G3]])

    def full(self, gap: Array, lam: Array) -> Array:
        return values_of(self.quantity, self.position, gap, self.ratio(lam))

    def source(self, term: int) -> str:
        """Where the paper has that g, if it does."""
        if self.quantity is not RESISTANCE or term == C or self.is_swapped:
            return ""
        notation, (name, _) = (
            NOTATION[self.scalar.family.name],
            paper_gs(self.scalar)[min(term, 2)],
        )
        number = notation.own.get(
            name, notation.gs or notation.scalars[self.scalar.is_12]
        )
        return f"equation {number}" if number[0].isdigit() else number


def pair_subject(scalar: PairScalar, is_swapped: bool = False) -> Subject:
    quantity = PRESSURE if scalar in PRESSURE_SCALARS else RESISTANCE
    name = (
        scalar.name.translate(str.maketrans("12", "21")) if is_swapped else scalar.name
    )
    return Subject(name, quantity, quantity.scalars.index(scalar.name), is_swapped)


def others(subject: Subject) -> list[Subject]:
    """Those whose formula may have been taken for it."""
    quantity = subject.quantity
    if subject.is_pair:
        every = [
            pair_subject(find_scalar(x), subject.is_swapped) for x in quantity.scalars
        ]
    else:
        every = [Subject(x, quantity, n) for n, x in enumerate(quantity.names)]
    return [x for x in every if x != subject]


def find_subject(name: str, is_wall: bool = False) -> Subject | None:
    """A name is spelled as for `eval`, or is one of lubrication."""
    if is_wall:
        key = re.sub(r"[\W_]|11", "", name.upper())
        place = FAMILY_NAMES.index(key) if key in FAMILY_NAMES else None
        return (
            None
            if place is None
            else Subject(WALL_SCALARS[place].family.name, WALL, place)
        )
    if name.lower() in LUBRICATION_NAMES:
        return Subject(name.lower(), LUBRICATION, LUBRICATION_NAMES.index(name.lower()))
    is_swapped = re.sub(r"\D", "", name).startswith("2")
    try:
        scalar = find_scalar(
            name.translate(str.maketrans("12", "21")) if is_swapped else name
        )
    except ValueError:
        return None
    return pair_subject(scalar, is_swapped)
