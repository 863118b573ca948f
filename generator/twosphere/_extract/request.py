"""What an extract is asked for, and the true values that it must meet."""

import math
from fractions import Fraction
from functools import cache, partial
from itertools import product
from typing import NamedTuple

import numpy as np

from twosphere._catalog import (
    FAR_FIELDS,
    SCALINGS,
    PairScalar,
    find_scalar,
    mobility_floor,
)
from twosphere._compiler.form.number import DOUBLE, NumberType
from twosphere._compiler.units.lubrication.kernels import singular_at, skewed_by
from twosphere._inputs import WIDEST, WIDEST_ON_GRID
from twosphere._options import option
from twosphere._theory.gap.singular import singular_terms, wall_terms
from twosphere._types import Array
from twosphere._values.limits import series_terms
from twosphere._values.quantities import (
    LUBRICATION,
    PRESSURE,
    RESISTANCE,
    WALL,
    Quantity,
)
from twosphere._values.scaling import factor

# Where codes end the near field, at s = 4.
NEARFIELD_END = 2


class Limits(NamedTuple):
    """At contact a scalar is g1/gap + g2 ln(1/gap) and a constant. Far apart it is `lone`."""

    g1: float
    g2: float
    lone: float = 0


@cache
def _scalar(quantity: Quantity, name: str) -> PairScalar:
    return find_scalar(quantity.scalars[quantity.names.index(name)])


class Request(NamedTuple):
    quantity: Quantity
    names: tuple[str, ...]
    # The wall has the one ratio 1, which nothing reads. With `is_range`, these are its ends.
    ratios: tuple[float, ...]
    tolerance: float
    is_nearfield: bool = False
    is_range: bool = False
    number: NumberType = DOUBLE
    scaling: str = SCALINGS[0]
    a1: float = 1
    viscosity: float = 1
    beyond: str = FAR_FIELDS[0]
    has_forces: bool = False
    # Of lubrication over a range of ratios, in reduced radii. That range runs from 1 up.
    cutoff: float | None = None

    @property
    def fitted(self) -> tuple[str, ...]:
        """The forces need all five scalars, and over a range their fits bound each other."""
        return self.quantity.names if self.has_forces or self.cutoff else self.names

    @property
    def is_at_wall(self) -> bool:
        return "lambda" not in self.quantity.inputs

    @property
    def is_mobility(self) -> bool:
        return self.quantity.contact

    @property
    def is_scaled(self) -> bool:
        """Whether its scalars have the scalings of the resistance."""
        return bool(self.quantity.scalars) and not self.is_mobility

    @property
    def places(self) -> int:
        return 1 if self.is_range else len(self.ratios)

    @property
    def gap_name(self) -> str:
        return self.quantity.inputs[0]

    @property
    def least(self) -> float:
        """The least gap. It is a power of ten at which no value overflows."""
        cases = product(self.fitted, self.ratios)
        spare = max(math.log10(max(self.floor(*x) for x in cases)) - 6, 0)
        return float(f"1e{math.ceil(math.log10(self.number.least) + spare - 1e-9)}")

    @property
    def widest(self) -> float:
        if self.is_mobility:
            return float(f"{1 / self.number.least:.0e}")
        if self.quantity is LUBRICATION and not self.cutoff:
            return WIDEST_ON_GRID if self.beyond == "grid" else WIDEST
        return NEARFIELD_END if self.is_nearfield else math.inf

    def representable(self, values: Array) -> Array:
        """The nearest numbers of the extract's type, so that it is asked what the truth is.

        They stay between the least and the greatest of the values.
        """
        rounded = values.astype(f"float{self.number.bits}")
        for is_outside, inwards in (rounded < values.min(), np.inf), (
            rounded > values.max(),
            0,
        ):
            rounded[is_outside] = np.nextafter(rounded[is_outside], inwards)
        return rounded.astype(float)

    def scalar(self, name: str) -> PairScalar:
        return _scalar(self.quantity, name)

    def factor(self, name: str, lam: float | Array) -> float:
        """What takes a scalar to the scaling."""
        if not self.is_scaled:
            return 1
        sizes = lam, self.a1, self.viscosity
        return float(factor(self.scalar(name), self.scaling, *sizes))

    def floor(self, name: str, lam: float) -> float:
        """The size against which an error counts, in the scaling."""
        if self.quantity is LUBRICATION:
            return 1
        if self.is_mobility:
            return float(mobility_floor(name, 1, lam))
        return float(self.scalar(name).floor.at(lam)) * self.factor(name, lam)

    def floors(self, name: str, gaps: Array, lam: float) -> Array:
        """At each gap. Some mobilities vanish with it."""
        size = (
            mobility_floor(name, gaps, lam)
            if self.is_mobility
            else self.floor(name, lam)
        )
        return np.full(gaps.shape, size, float)

    def check_units(self) -> None:
        """Neither the values nor the tolerance may leave the range of the numbers."""
        low, high = self.number.least**0.8, self.number.least**-0.5
        for name, lam in product(self.fitted, self.ratios):
            try:
                size = self.factor(name, lam)
            except OverflowError:
                size = math.inf
            if self.scaling == "dimensional" and not low <= size <= high:
                raise ValueError(
                    f"{option('a1', f'{self.a1:g}')} and {option('viscosity', f'{self.viscosity:g}')} scale {name} by {size:.3g}, outside "
                    f"{low:.0e} to {high:.0e}: leave out {option('scaling')}, and multiply in your code"
                )

    def limits(self, name: str, lam: float) -> Limits:
        if self.quantity is LUBRICATION:
            y = 1 / (1 + lam)
            parts = (skewed_by(x, 1 - 2 * y) for x in singular_at(y * (1 - y), float))
            g1, g2 = (
                np.array(list(x), float)[self.quantity.position(name)] for x in parts
            )
            # The last digit is rounding, which would print a tenth as 0.09999999999999998.
            return Limits(round(g1, 15), round(g2, 15))
        scalar = self.scalar(name)
        exact = (
            wall_terms(scalar, 0)
            if self.quantity is WALL
            else [g.at(Fraction(lam)) for g in singular_terms(scalar)[:2]]
        )
        is_whole = self.quantity in (RESISTANCE, WALL, PRESSURE)
        lone = series_terms(scalar, lam, 0)[0] if is_whole else 0
        return Limits(*(float(x) * self.factor(name, lam) for x in (*exact, lone)))

    def truths(self, gaps: Array, lam: float | Array) -> dict[str, Array]:
        """At every gap, from the full file or the exact solver."""
        function = self.quantity.function("_array")
        if self.quantity is LUBRICATION:
            function = partial(function, beyond=self.beyond)
        rows = function(gaps) if self.is_at_wall else function(gaps, lam)
        columns = dict(zip(self.quantity.names, np.asarray(rows).T))
        return {x: columns[x] * self.factor(x, lam) for x in self.fitted}
