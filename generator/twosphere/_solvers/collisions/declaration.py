"""The functions `efficiency` and `kernel`, on a spline of the efficiency's logarithm."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from twosphere._compiler.algebra.arguments import number
from twosphere._compiler.form.declaration import Argument, Domain, Function, Range
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Coefficients, Piece, Table, in_one_variable
from twosphere._compiler.unit import Example, Unit, manual_beside
from twosphere._theory.ideal import Driving

# A radius may miss the end of its range by this share, which single precision rounds off.
_ROOM = 1e-7


class Square(NamedTuple):
    """Maps the pairs of radii within a range to the unit square.

    With spread = ln(larger/smaller), one side measures how far apart the sizes are. It is
    stretched where they are close, since an efficiency changes fastest there. The other
    side runs over the sizes that have this spread.
    """

    low: float
    high: float
    closest: float = 1e-3

    @property
    def width(self) -> float:
        return math.log(self.high / self.low)

    def apart(self, spread: Scalar, logarithm: Scalar) -> Scalar:
        start, end = (math.log(x) + 3 * x for x in (self.closest, self.width))
        return (logarithm + 3 * spread - start) * (1 / (end - start))


class Figures(NamedTuple):
    square: Square
    settings: list[str]
    knots: tuple[int, ...]
    error: float
    checks: int
    lift: float
    doubts: list[str]


def _intervals(knots: Sequence[int]) -> Coefficients:
    pieces = [
        in_one_variable([[n, -(low + high) / (high - low)], [0, 2 / (high - low)]])
        for n, (low, high) in enumerate(pairwise(knots))
        for _ in range(high - low)
    ]
    return Coefficients(
        "For each bin: its interval, and the place in that from -1 to 1.", pieces
    )


def declare(
    figures: Figures,
    driving: Driving,
    knots: Sequence[Sequence[int]],
    pieces: Sequence[Piece],
) -> Unit[Figures]:
    """The knots along each side of the square are whole numbers of equal bins."""
    square, bins = figures.square, knots[0][-1]
    sides = [Table(f"side{n}", (bins,), 1, 2) for n in (1, 2)]
    cells = Table("cells", tuple(len(x) - 1 for x in knots), 2, 1)

    @kernel()
    def interpolated(k: Scope, r1: Scalar, r2: Scalar) -> Scalar:
        """The efficiency."""
        small, large = k.let("small", k.smaller(r1, r2)), k.let(
            "large", k.larger(r1, r2)
        )
        actual = k.let("actual", k.log(large / small))
        spread = k.let("spread", k.larger(actual, square.closest))
        room = k.let("room", k.larger(square.width - actual, 1e-6))
        places = (
            square.apart(spread, k.log(spread)),
            k.log(small * (1 / square.low)) / room,
        )
        found = []
        for n, (side, place) in enumerate(zip(sides, places), 1):
            above = k.let(f"above{n}", k.larger(k.let(f"place{n}", bins * place), 0))
            position = k.let(f"position{n}", k.smaller(above, bins))
            found.append(k.call(side, k.whole(position, bins - 1), position))
        (first, x), (second, y) = found
        lifted = k.let("lifted", k.exp(k.call(cells, first, second, x, y)[0]))
        return k.let("share", k.larger(lifted, figures.lift) - figures.lift)

    @kernel()
    def times_ideal(k: Scope, r1: Scalar, r2: Scalar, share: Scalar) -> Scalar:
        """Times the kernel of spheres that do not disturb the fluid."""
        small, large = k.let("small", k.smaller(r1, r2)), k.let(
            "large", k.larger(r1, r2)
        )
        ideal = k.let("ideal", driving.kernel(large, small, k.abs))
        differ = k.step(large - small) if driving.cause == "settling" else 1
        rate: Scalar = k.let("rate", share * ideal * differ)
        return rate

    text = f"{square.low:g} <= {{0}} <= {square.high:g}"
    valid = Range(
        text, square.low * (1 - _ROOM), square.high * (1 + _ROOM), closed=True
    )
    radii = tuple(
        Argument(x, status="BAD_RADIUS", range=valid, stand_in=square.low)
        for x in ("r1", "r2")
    )
    about = "The kernel over that of spheres which do not disturb the fluid."
    efficiency = Function(
        "efficiency", about, radii, (interpolated,), number("efficiency")
    )
    rate = replace(
        efficiency,
        name="kernel",
        description="One sphere's collisions a second, among one of the other size a cubic metre.",
        kernels=(interpolated, times_ideal),
    )
    tables = dict(zip(sides, map(_intervals, knots)))
    tables[cells] = Coefficients("The logarithm of the efficiency.", pieces)
    example = Example("efficiency", {"r1": square.high, "r2": square.low})
    return Unit(
        "collisions",
        manual_beside(__file__),
        [efficiency, rate],
        example,
        lambda: figures,
        lambda: tables,
        is_custom=True,
        domains=[
            Domain(
                "covers", "Whether both radii are within the range of this file.", radii
            )
        ],
        is_jittable=True,
    )
