# Computed by twosphere 0.6.0 from templates/python/unit.py.j2. Do not edit.
# Copyright (c) 2026 The twosphere developers. SPDX-License-Identifier: MIT
"""How often two spheres meet.

Definitions
    The radii r1 and r2 are in metres, in either order. A sphere among n spheres of the other
    size in a cubic metre has n kernel(r1, r2) collisions a second. The efficiency is the kernel
    over that of spheres which do not disturb the fluid.

Settings
    cause = settling
    viscosity = 1.81341e-05 Pa s
    inner_viscosity = 0.00100215 Pa s
    free_path = 6.50675e-08 m
    density = 998.204 kg m-3
    fluid_density = 1.20411 kg m-3
    gravity = 9.81 m s-2
    inertia = True
    pressure = 101325 Pa
    temperature = 293.15 K
    sources = air: Sutherland's law and the gas constant of the U.S. Standard Atmosphere
        (1976); water: the density of Kell (1975), and the viscosity of Laliberte (2007)

Valid range
    1e-06 <= r1, r2 <= 3e-05. covers(r1, r2) tells whether a pair is within it.
    Other input, NaN, or a result too large for a double raises ValueError.

Accuracy
    The efficiency is a cubic spline on 61 x 40 knots, each solved to 1%. The largest
    error of interpolation, measured at 80 pairs that had no part in the fit, is 1.00%.
    Radii that differ by less than 0.1% get the efficiency of that difference.
    The model leaves out the inertia of the fluid, charges, deformation, and two causes at once.
    Warning: the wake of the faster sphere draws the other at 81 times the difference of
    their speeds, but this model has no wake, and holds only up to 0.25: the true rate
    may be several times higher.

Example
    >>> import cloud_collisions as collisions
    >>> found = collisions.efficiency(r1=3e-05, r2=1e-06)
    >>> first = float(found)

Needs Python 3.9 or later, and only its standard library.
"""

import math
import operator
from collections.abc import Iterable
from typing import Any

__all__ = ["covers", "efficiency", "jitted", "kernel"]
__version__ = "0.6.0"


def _refuse_units(name: str, value: Any) -> None:
    """Converting a quantity would silently drop its units."""
    held = value.data if hasattr(type(value), "dims") else getattr(value, "dtype", None)
    for part, word in ((x, y) for x in (value, held) for y in ("unit", "units")):
        # Not any attribute, since a table also offers its columns so.
        declared = hasattr(type(part), word) or word in getattr(part, "__dict__", ())
        if declared and getattr(part, word) is not None:
            raise ValueError(
                f"{name} has the units {getattr(part, word)}: give plain numbers, in one consistent system of units"
            )


def _rows(text: str) -> list[list[float]]:
    """Of a text in which a semicolon ends each row."""
    return [list(map(float, row.split())) for row in text.split(";")[:-1]]


def _terms(piece: str, columns: int) -> dict[tuple[int, int], list[float]]:
    """The row of each pair of degrees. The first line of a piece names its kind.

    In a grid, row i holds the columns for each power of y. Other rows start with their degrees.
    """
    kind, body = piece.split("\n", 1)
    found = {}
    for n, row in enumerate(_rows(body)):
        if kind.startswith("grid"):
            found.update(
                {
                    (n, j // columns): row[j : j + columns]
                    for j in range(0, len(row), columns)
                }
            )
        else:
            i, j, *_ = map(int, row[:2] + [0.0])
            found[i, j] = row[2:]
    return {x: row + [0.0] * (columns - len(row)) for x, row in found.items()}


def _real(name: str, value: Any) -> float:
    """The value as a double. Anything else becomes NaN, which no range contains."""
    if type(value) not in (float, int):
        _refuse_units(name, value)
    try:
        return float(value)
    except (OverflowError, TypeError, ValueError):
        return math.nan


def _many(name: str, value: Any, axes: int = 0) -> None:
    """Refuse what has more axes than one point needs."""
    while axes and isinstance(value, (list, tuple)) and value:
        value, axes = value[0], axes - 1
    if isinstance(value, (list, tuple)) or getattr(value, "ndim", 0) > axes:
        raise ValueError(
            f"{name} is an array, but this module takes one point at a time"
            ": use cloud_collisions_array"
        )


def _outside(name: str, value: object, valid: str, low: float = 0) -> ValueError:
    _many(name, value)
    return ValueError(
        f"{name} = {value!r} is outside the valid range {valid.format(low)}"
    )


def _within(name: str, value: float, low: float, high: float, valid: str) -> float:
    number = value if type(value) is float else _real(name, value)
    if not low <= number <= high:
        raise _outside(name, value, valid)
    return number


def _fitting(values: Any) -> Any:
    """A kernel's result as tuples, unless it has left the range of a double."""
    if isinstance(values[0], list):
        return tuple(map(_fitting, values))
    if not all(map(math.isfinite, values)):
        raise OverflowError
    return tuple(values)


def _overflow(**arguments: object) -> ValueError:
    given = ", ".join(f"{name} = {value!r}" for name, value in arguments.items())
    return ValueError(
        f"the result overflows at {given}: a double holds magnitudes up to 1.8e308"
    )


def _dot(first: Iterable[float], second: Iterable[float]) -> float:
    total: float = sum(map(operator.mul, first, second))
    return total


def _basis(t: float, count: int, is_chebyshev: bool = False) -> list[float]:
    if not is_chebyshev:
        return [t**k for k in range(count)]
    values = [1.0, t]
    for _ in range(count - 2):
        values.append(2 * t * values[-1] - values[-2])
    return values


class _Table:
    """Pieces of polynomials in x and y. Each is read at its first use, for a quick import."""

    def __init__(self, text: str, columns: int) -> None:
        self.texts, self.columns = text.split("\n>")[1:], columns
        self.read: dict[int, Any] = {}

    def piece(self, n: int) -> Any:
        """Its kind, the sizes of its two bases, the degrees of each term, and the columns."""
        if n not in self.read:
            terms, is_chebyshev = _terms(self.texts[n], self.columns), self.texts[
                n
            ].startswith("chebyshev")
            if self.texts[n].startswith("grid"):  # Smallest first, which rounds best.
                terms = dict(reversed(terms.items()))
            sizes = [max(x) + 1 for x in zip(*terms)]
            self.read[n] = is_chebyshev, sizes, list(terms), list(zip(*terms.values()))
        return self.read[n]

    def sums(
        self, piece: float, x: float, y: float = 0, which: Any = None
    ) -> list[float]:
        is_chebyshev, sizes, degrees, columns = self.piece(int(piece))
        first, second = _basis(x, sizes[0], is_chebyshev), _basis(
            y, sizes[1], is_chebyshev
        )
        basis = [first[i] * second[j] for i, j in degrees]
        return [
            _dot(basis, column) for column in (columns[which] if which else columns)
        ]


def _side1(piece0: Any, x: Any) -> Any:
    return _SIDE1.sums(piece0, x)


def _side2(piece0: Any, x: Any) -> Any:
    return _SIDE2.sums(piece0, x)


def _cells(piece0: Any, piece1: Any, x: Any, y: Any) -> Any:
    return _CELLS.sums(piece0 * 39 + piece1, x, y)[0]


def _interpolated(r1: float, r2: float) -> Any:
    """The efficiency."""
    small = r1 if r1 < r2 else r2
    large = r2 if r1 < r2 else r1
    actual = math.log(large / small)
    spread = 0.001 if actual < 0.001 else actual
    room = 1e-6 if 3.4011973816621555 - actual < 1e-6 else 3.4011973816621555 - actual
    place1 = 26.18304407479313 * (6.904755278982137 + 3 * spread + math.log(spread))
    above1 = 0.0 if place1 < 0 else place1
    position1 = above1 if above1 < 480 else 480.0
    side1_sums = _side1(min(int(position1), 479), position1)
    place2 = 480 * math.log(1000000.0 * small) / room
    above2 = 0.0 if place2 < 0 else place2
    position2 = above2 if above2 < 480 else 480.0
    side2_sums = _side2(min(int(position2), 479), position2)
    cells_sums = _cells(side1_sums[0], side2_sums[0], side1_sums[1], side2_sums[1])
    lifted = math.exp(cells_sums)
    share = 0.0 if lifted < 0 else lifted
    return share


def efficiency(r1: float, r2: float) -> float:
    """The kernel over that of spheres which do not disturb the fluid."""
    r1 = _within("r1", r1, 9.999999e-07, 3.0000003000000002e-05, "1e-06 <= r1 <= 3e-05")
    r2 = _within("r2", r2, 9.999999e-07, 3.0000003000000002e-05, "1e-06 <= r2 <= 3e-05")
    try:
        share = _interpolated(r1, r2)
        return float(_fitting([share])[0])
    except (ArithmeticError, ValueError):
        raise _overflow(r1=r1, r2=r2) from None


def _times_ideal(r1: float, r2: float, share: float) -> Any:
    """Times the kernel of spheres that do not disturb the fluid."""
    small = r1 if r1 < r2 else r2
    large = r2 if r1 < r2 else r1
    ideal = (
        3.141592653589793
        * (large + small)
        * (large + small)
        * abs(
            119855134.42395075
            * large
            * large
            * (1 + 3 * (0.006031733374671206 + 7.460960556652248e-8 / large))
            / (1 + 2 * (0.006031733374671206 + 7.460960556652248e-8 / large))
            - 119855134.42395075
            * small
            * small
            * (1 + 3 * (0.006031733374671206 + 7.460960556652248e-8 / small))
            / (1 + 2 * (0.006031733374671206 + 7.460960556652248e-8 / small))
        )
    )
    rate = ideal * share * float(large - small > 0)
    return rate


def kernel(r1: float, r2: float) -> float:
    """One sphere's collisions a second, among one of the other size a cubic metre."""
    r1 = _within("r1", r1, 9.999999e-07, 3.0000003000000002e-05, "1e-06 <= r1 <= 3e-05")
    r2 = _within("r2", r2, 9.999999e-07, 3.0000003000000002e-05, "1e-06 <= r2 <= 3e-05")
    try:
        share = _interpolated(r1, r2)
        rate = _times_ideal(r1, r2, share)
        return float(_fitting([rate])[0])
    except (ArithmeticError, ValueError):
        raise _overflow(r1=r1, r2=r2) from None


def covers(r1: float, r2: float) -> bool:
    """Whether both radii are within the range of this file."""
    return (
        9.999999e-07 <= r1 <= 3.0000003000000002e-05
        and 9.999999e-07 <= r2 <= 3.0000003000000002e-05
    )


def _jitted_table(table: _Table, numba: Any, numpy: Any) -> Any:
    """Numba takes no object of ours, but it looks up the functions of a module."""
    pieces = [table.piece(n)[2:] for n in range(len(table.texts))]
    size = 1 + max(max(map(max, degrees)) for degrees, _ in pieces)
    terms = numpy.zeros((len(pieces), table.columns, size, size))
    for grid, (degrees, columns) in zip(terms, pieces):
        grid[(slice(None), *zip(*degrees))] = columns

    def sums(piece: float, x: float, y: float = 0.0) -> Any:
        grid, found = terms[int(piece)], numpy.zeros(terms.shape[1])
        for column in range(len(found)):
            for i in range(size - 1, -1, -1):
                in_y = 0.0
                for j in range(size - 1, -1, -1):
                    in_y = in_y * y + grid[column, i, j]
                found[column] = found[column] * x + in_y
        return found

    module: Any = type(math)("table")
    module.sums = numba.njit(sums)
    return module


def jitted() -> Any:
    """covers, efficiency and kernel for functions that Numba compiles.

    Outside the range they give NaN. Only this call imports Numba.
    """
    numba, numpy = __import__("numba"), __import__("numpy")
    space = dict(globals())

    def compiled(f: Any) -> Any:
        space[f.__name__] = numba.njit(type(f)(f.__code__, space))
        return space[f.__name__]

    def efficiency(r1: float, r2: float) -> Any:
        if not covers(r1, r2):
            return math.nan
        share = _interpolated(r1, r2)
        return share

    def kernel(r1: float, r2: float) -> Any:
        if not covers(r1, r2):
            return math.nan
        share = _interpolated(r1, r2)
        rate = _times_ideal(r1, r2, share)
        return rate

    space["_SIDE1"] = _jitted_table(_SIDE1, numba, numpy)
    space["_SIDE2"] = _jitted_table(_SIDE2, numba, numpy)
    space["_CELLS"] = _jitted_table(_CELLS, numba, numpy)
    for f in (_side1, _side2, _cells, _interpolated, _times_ideal):
        compiled(f)
    return compiled(covers), compiled(efficiency), compiled(kernel)


# For each bin: its interval, and the place in that from -1 to 1.
_text = """
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
0 -1;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
1 -3;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
2 -5;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
3 -7;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
4 -9;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
5 -11;
0 .125;
>grid
6 -25;
0 .25;
>grid
6 -25;
0 .25;
>grid
6 -25;
0 .25;
>grid
6 -25;
0 .25;
>grid
6 -25;
0 .25;
>grid
6 -25;
0 .25;
>grid
6 -25;
0 .25;
>grid
6 -25;
0 .25;
>grid
7 -27;
0 .25;
>grid
7 -27;
0 .25;
>grid
7 -27;
0 .25;
>grid
7 -27;
0 .25;
>grid
7 -27;
0 .25;
>grid
7 -27;
0 .25;
>grid
7 -27;
0 .25;
>grid
7 -27;
0 .25;
>grid
8 -57;
0 .5;
>grid
8 -57;
0 .5;
>grid
8 -57;
0 .5;
>grid
8 -57;
0 .5;
>grid
9 -59;
0 .5;
>grid
9 -59;
0 .5;
>grid
9 -59;
0 .5;
>grid
9 -59;
0 .5;
>grid
10 -61;
0 .5;
>grid
10 -61;
0 .5;
>grid
10 -61;
0 .5;
>grid
10 -61;
0 .5;
>grid
11 -63;
0 .5;
>grid
11 -63;
0 .5;
>grid
11 -63;
0 .5;
>grid
11 -63;
0 .5;
>grid
12 -129;
0 1;
>grid
12 -129;
0 1;
>grid
13 -131;
0 1;
>grid
13 -131;
0 1;
>grid
14 -133;
0 1;
>grid
14 -133;
0 1;
>grid
15 -135;
0 1;
>grid
15 -135;
0 1;
>grid
16 -137;
0 1;
>grid
16 -137;
0 1;
>grid
17 -139;
0 1;
>grid
17 -139;
0 1;
>grid
18 -141;
0 1;
>grid
18 -141;
0 1;
>grid
19 -143;
0 1;
>grid
19 -143;
0 1;
>grid
20 -73;
0 .5;
>grid
20 -73;
0 .5;
>grid
20 -73;
0 .5;
>grid
20 -73;
0 .5;
>grid
21 -75;
0 .5;
>grid
21 -75;
0 .5;
>grid
21 -75;
0 .5;
>grid
21 -75;
0 .5;
>grid
22 -77;
0 .5;
>grid
22 -77;
0 .5;
>grid
22 -77;
0 .5;
>grid
22 -77;
0 .5;
>grid
23 -79;
0 .5;
>grid
23 -79;
0 .5;
>grid
23 -79;
0 .5;
>grid
23 -79;
0 .5;
>grid
24 -41;
0 .25;
>grid
24 -41;
0 .25;
>grid
24 -41;
0 .25;
>grid
24 -41;
0 .25;
>grid
24 -41;
0 .25;
>grid
24 -41;
0 .25;
>grid
24 -41;
0 .25;
>grid
24 -41;
0 .25;
>grid
25 -43;
0 .25;
>grid
25 -43;
0 .25;
>grid
25 -43;
0 .25;
>grid
25 -43;
0 .25;
>grid
25 -43;
0 .25;
>grid
25 -43;
0 .25;
>grid
25 -43;
0 .25;
>grid
25 -43;
0 .25;
>grid
26 -45;
0 .25;
>grid
26 -45;
0 .25;
>grid
26 -45;
0 .25;
>grid
26 -45;
0 .25;
>grid
26 -45;
0 .25;
>grid
26 -45;
0 .25;
>grid
26 -45;
0 .25;
>grid
26 -45;
0 .25;
>grid
27 -47;
0 .25;
>grid
27 -47;
0 .25;
>grid
27 -47;
0 .25;
>grid
27 -47;
0 .25;
>grid
27 -47;
0 .25;
>grid
27 -47;
0 .25;
>grid
27 -47;
0 .25;
>grid
27 -47;
0 .25;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
28 -25;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
29 -27;
0 .125;
>grid
30 -57;
0 .25;
>grid
30 -57;
0 .25;
>grid
30 -57;
0 .25;
>grid
30 -57;
0 .25;
>grid
30 -57;
0 .25;
>grid
30 -57;
0 .25;
>grid
30 -57;
0 .25;
>grid
30 -57;
0 .25;
>grid
31 -59;
0 .25;
>grid
31 -59;
0 .25;
>grid
31 -59;
0 .25;
>grid
31 -59;
0 .25;
>grid
31 -59;
0 .25;
>grid
31 -59;
0 .25;
>grid
31 -59;
0 .25;
>grid
31 -59;
0 .25;
>grid
32 -121;
0 .5;
>grid
32 -121;
0 .5;
>grid
32 -121;
0 .5;
>grid
32 -121;
0 .5;
>grid
33 -123;
0 .5;
>grid
33 -123;
0 .5;
>grid
33 -123;
0 .5;
>grid
33 -123;
0 .5;
>grid
34 -125;
0 .5;
>grid
34 -125;
0 .5;
>grid
34 -125;
0 .5;
>grid
34 -125;
0 .5;
>grid
35 -127;
0 .5;
>grid
35 -127;
0 .5;
>grid
35 -127;
0 .5;
>grid
35 -127;
0 .5;
>grid
36 -129;
0 .5;
>grid
36 -129;
0 .5;
>grid
36 -129;
0 .5;
>grid
36 -129;
0 .5;
>grid
37 -131;
0 .5;
>grid
37 -131;
0 .5;
>grid
37 -131;
0 .5;
>grid
37 -131;
0 .5;
>grid
38 -133;
0 .5;
>grid
38 -133;
0 .5;
>grid
38 -133;
0 .5;
>grid
38 -133;
0 .5;
>grid
39 -135;
0 .5;
>grid
39 -135;
0 .5;
>grid
39 -135;
0 .5;
>grid
39 -135;
0 .5;
>grid
40 -137;
0 .5;
>grid
40 -137;
0 .5;
>grid
40 -137;
0 .5;
>grid
40 -137;
0 .5;
>grid
41 -277;
0 1;
>grid
41 -277;
0 1;
>grid
42 -279;
0 1;
>grid
42 -279;
0 1;
>grid
43 -281;
0 1;
>grid
43 -281;
0 1;
>grid
44 -283;
0 1;
>grid
44 -283;
0 1;
>grid
45 -285;
0 1;
>grid
45 -285;
0 1;
>grid
46 -287;
0 1;
>grid
46 -287;
0 1;
>grid
47 -145;
0 .5;
>grid
47 -145;
0 .5;
>grid
47 -145;
0 .5;
>grid
47 -145;
0 .5;
>grid
48 -147;
0 .5;
>grid
48 -147;
0 .5;
>grid
48 -147;
0 .5;
>grid
48 -147;
0 .5;
>grid
49 -149;
0 .5;
>grid
49 -149;
0 .5;
>grid
49 -149;
0 .5;
>grid
49 -149;
0 .5;
>grid
50 -151;
0 .5;
>grid
50 -151;
0 .5;
>grid
50 -151;
0 .5;
>grid
50 -151;
0 .5;
>grid
51 -77;
0 .25;
>grid
51 -77;
0 .25;
>grid
51 -77;
0 .25;
>grid
51 -77;
0 .25;
>grid
51 -77;
0 .25;
>grid
51 -77;
0 .25;
>grid
51 -77;
0 .25;
>grid
51 -77;
0 .25;
>grid
52 -79;
0 .25;
>grid
52 -79;
0 .25;
>grid
52 -79;
0 .25;
>grid
52 -79;
0 .25;
>grid
52 -79;
0 .25;
>grid
52 -79;
0 .25;
>grid
52 -79;
0 .25;
>grid
52 -79;
0 .25;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
53 -41;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
54 -43;
0 .125;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
55 -23;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
56 -25;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
57 -27;
0 .0625;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
58 -57;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
>grid
59 -59;
0 .125;
"""
_SIDE1 = _Table(_text, 2)

# For each bin: its interval, and the place in that from -1 to 1.
_text = """
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
0 -1;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
1 -3;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
2 -5;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
3 -7;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
4 -9;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
5 -11;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
6 -13;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
7 -15;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
8 -17;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
9 -19;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
10 -21;
0 .0625;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
11 -45;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
12 -47;
0 .125;
>grid
13 -97;
0 .25;
>grid
13 -97;
0 .25;
>grid
13 -97;
0 .25;
>grid
13 -97;
0 .25;
>grid
13 -97;
0 .25;
>grid
13 -97;
0 .25;
>grid
13 -97;
0 .25;
>grid
13 -97;
0 .25;
>grid
14 -99;
0 .25;
>grid
14 -99;
0 .25;
>grid
14 -99;
0 .25;
>grid
14 -99;
0 .25;
>grid
14 -99;
0 .25;
>grid
14 -99;
0 .25;
>grid
14 -99;
0 .25;
>grid
14 -99;
0 .25;
>grid
15 -101;
0 .25;
>grid
15 -101;
0 .25;
>grid
15 -101;
0 .25;
>grid
15 -101;
0 .25;
>grid
15 -101;
0 .25;
>grid
15 -101;
0 .25;
>grid
15 -101;
0 .25;
>grid
15 -101;
0 .25;
>grid
16 -103;
0 .25;
>grid
16 -103;
0 .25;
>grid
16 -103;
0 .25;
>grid
16 -103;
0 .25;
>grid
16 -103;
0 .25;
>grid
16 -103;
0 .25;
>grid
16 -103;
0 .25;
>grid
16 -103;
0 .25;
>grid
17 -105;
0 .25;
>grid
17 -105;
0 .25;
>grid
17 -105;
0 .25;
>grid
17 -105;
0 .25;
>grid
17 -105;
0 .25;
>grid
17 -105;
0 .25;
>grid
17 -105;
0 .25;
>grid
17 -105;
0 .25;
>grid
18 -213;
0 .5;
>grid
18 -213;
0 .5;
>grid
18 -213;
0 .5;
>grid
18 -213;
0 .5;
>grid
19 -215;
0 .5;
>grid
19 -215;
0 .5;
>grid
19 -215;
0 .5;
>grid
19 -215;
0 .5;
>grid
20 -217;
0 .5;
>grid
20 -217;
0 .5;
>grid
20 -217;
0 .5;
>grid
20 -217;
0 .5;
>grid
21 -219;
0 .5;
>grid
21 -219;
0 .5;
>grid
21 -219;
0 .5;
>grid
21 -219;
0 .5;
>grid
22 -221;
0 .5;
>grid
22 -221;
0 .5;
>grid
22 -221;
0 .5;
>grid
22 -221;
0 .5;
>grid
23 -223;
0 .5;
>grid
23 -223;
0 .5;
>grid
23 -223;
0 .5;
>grid
23 -223;
0 .5;
>grid
24 -225;
0 .5;
>grid
24 -225;
0 .5;
>grid
24 -225;
0 .5;
>grid
24 -225;
0 .5;
>grid
25 -227;
0 .5;
>grid
25 -227;
0 .5;
>grid
25 -227;
0 .5;
>grid
25 -227;
0 .5;
>grid
26 -229;
0 .5;
>grid
26 -229;
0 .5;
>grid
26 -229;
0 .5;
>grid
26 -229;
0 .5;
>grid
27 -231;
0 .5;
>grid
27 -231;
0 .5;
>grid
27 -231;
0 .5;
>grid
27 -231;
0 .5;
>grid
28 -465;
0 1;
>grid
28 -465;
0 1;
>grid
29 -467;
0 1;
>grid
29 -467;
0 1;
>grid
30 -469;
0 1;
>grid
30 -469;
0 1;
>grid
31 -471;
0 1;
>grid
31 -471;
0 1;
>grid
32 -473;
0 1;
>grid
32 -473;
0 1;
>grid
33 -949;
0 2;
>grid
34 -951;
0 2;
>grid
35 -953;
0 2;
>grid
36 -955;
0 2;
>grid
37 -957;
0 2;
>grid
38 -959;
0 2;
"""
_SIDE2 = _Table(_text, 2)

# The logarithm of the efficiency.
_text = """
>grid
-2.776206 -.04154 52e-6 -5e-6;
-7e-5 5e-6;
-1e-5 1e-6;
-2e-6;
>grid
-2.859117 -.04139 23e-6 -5e-6;
-6e-5 5e-6;
-8e-6 1e-6;
-2e-6;
>grid
-2.94184 -.041345 4e-6 -1e-6;
-5e-5 5e-6;
-7e-6 1e-6;
-1e-6;
>grid
-3.024522 -.041339 2e-6 1e-6;
-4e-5 5e-6;
-5e-6 1e-6;
-1e-6;
>grid
-3.107188 -.041322 9e-6 2e-6;
-3e-5 5e-6;
-5e-6;
-1e-6;
>grid
-3.18978 -.041258 26e-6 4e-6;
-21e-6 5e-6;
-1e-6 2e-6 -1e-6 -1e-6;
-1e-6;
>grid
-3.272161 -.041116 38e-6;
-1e-5 6e-6;
-6e-6 -1e-6 6e-6 3e-6;
1e-6 1e-6 -2e-6 -1e-6;
>grid
-3.354223 -.040907 97e-6 2e-5;
-1e-6 3e-6 -1e-6;
26e-6 1e-5 -28e-6 -15e-6;
-7e-6 -2e-6 7e-6 4e-6;
>grid
-3.435554 -.04047 28e-6 -43e-6;
-1e-6 -13e-6 -15e-6 -5e-6;
-128e-6 -11e-5 54e-6 42e-6;
36e-6 33e-6 -11e-6 -1e-5;
>grid
-3.516586 -.040461 18e-5 93e-6;
-81e-6 5e-6 93e-6 41e-6;
88e-6 262e-6 -42e-6 -74e-6;
4e-6 -56e-6 3e-6 15e-6;
>grid
-3.596237 -.039198 167e-6 -97e-6;
461e-6 363e-6 -168e-6 -128e-6;
36e-6 -248e-6 57e-6 107e-6;
-7e-6 42e-6 -1e-6 -16e-6;
>grid
-3.654958 -.019594 15e-6 15e-6;
266e-6 -287e-6 3e-5 56e-6;
118e-6 218e-6 31e-6 -21e-6;
4e-6 -24e-6 -8e-6 1e-6;
>grid
-3.693946 -.019297 161e-6 33e-6;
189e-6 287e-6 146e-6 -18e-6;
499e-6 63e-6 -12e-5 -29e-6;
-6e-5 -2e-5 21e-6 9e-6;
>grid
-3.722411 -.009275 98e-6 11e-6;
869e-6 246e-6 -41e-6 -21e-6;
249e-6 -181e-6 2e-6 18e-6;
-17e-6 37e-6 1e-6 -4e-6;
>grid
-3.740564 -.009008 -96e-6 -76e-6;
.001072 -38e-6 -33e-6 24e-6;
11e-6 -37e-6 32e-6 -8e-6;
35e-6 13e-6 -4e-6 2e-6;
>grid
-3.759387 -.009751 -2e-6 107e-6;
.00102 8e-6 0 -13e-6;
16e-6 39e-6 28e-6 7e-6;
59e-6 9e-6 -6e-6 -3e-6;
>grid
-3.778243 -.009081 34e-6 -95e-6;
98e-5 -8e-6 6e-5 33e-6;
235e-6 154e-6 -1e-5 -2e-5;
35e-6 -28e-6 0 5e-6;
>grid
-3.796788 -.009356 195e-6 149e-6;
.00136 312e-6 -54e-6 -7e-5;
368e-6 -51e-6 -55e-6 5e-6;
13e-6 16e-6 14e-6;
>grid
-3.809958 -.004119 -21e-6 -6e-5;
.001508 -45e-6 25e-6 3e-5;
195e-6 -58e-6 26e-6 12e-6;
64e-6 18e-6 -6e-6 -3e-6;
>grid
-3.818635 -.004548 -5e-6 65e-6;
.001713 278e-6 66e-6 -17e-6;
233e-6 49e-6 -44e-6 -36e-6;
62e-6 -12e-6 7e-6 7e-6;
>grid
-3.827377 -.004226 -54e-6 -82e-6;
.002376 269e-6 -107e-6 -41e-6;
-2e-5 -225e-6 73e-6 75e-6;
104e-6 42e-6 -11e-6 -13e-6;
>grid
-3.836532 -.004926 -49e-6 83e-6;
.002282 -273e-6 27e-6 86e-6;
257e-6 482e-6 42e-6 -85e-6;
64e-6 -82e-6 -1e-5 14e-6;
>grid
-3.84602 -.004436 139e-6 -2e-5;
.002359 35e-5 27e-6 -86e-6;
831e-6 -11e-6 -112e-6 33e-6;
-47e-6 -5e-6 25e-6 -2e-6;
>grid
-3.854457 -.004003 137e-6 19e-6;
.00263 -123e-6 -4e-5 63e-6;
59e-5 -175e-6 -3e-5 -6e-6;
22e-6 64e-6 9e-6 -3e-6;
>grid
-3.861884 -.003593 -117e-6 -104e-6;
.002648 231e-6 93e-6 -19e-6;
114e-6 -237e-6 65e-6 38e-6;
156e-6 52e-6 -2e-5 -6e-6;
>grid
-3.870163 -.004688 -12e-5 103e-6;
.003316 332e-6 -64e-6 -34e-6;
121e-6 233e-6 47e-6 -44e-6;
146e-6 -53e-6 -6e-6 11e-6;
>grid
-3.879289 -.004209 222e-6 11e-6;
.003545 -55e-6 8e-6 58e-6;
479e-6 6e-5 -51e-6 11e-6;
87e-6 3e-6 9e-6 -6e-6;
>grid
-3.886898 -.003687 -208e-6 -154e-6;
.003807 311e-6 -2e-6 -61e-6;
479e-6 -24e-6 2e-6 7e-6;
96e-6 2e-6 4e-6 4e-6;
>grid
-3.893333 -.002426 25e-6 64e-6;
.00408 -1e-5 -27e-6 6e-6;
479e-6 42e-6 37e-6 11e-6;
117e-6 7e-6 -7e-6 -4e-6;
>grid
-3.897675 -.001864 102e-6 -38e-6;
.004015 -4e-6 5e-5 19e-6;
742e-6 153e-6 -63e-6 -44e-6;
87e-6 -25e-6 11e-6 1e-5;
>grid
-3.90127 -.001819 -31e-6 -6e-6;
.0043 245e-6 -16e-6 -41e-6;
558e-6 -289e-6 9e-6 68e-6;
137e-6 66e-6 -1e-6 -14e-6;
>grid
-3.905053 -.001935 13e-6 21e-6;
.004493 -3e-5 17e-6 52e-6;
436e-6 186e-6 39e-6 -58e-6;
178e-6 -32e-6 -11e-6 1e-5;
>grid
-3.90882 -.00197 -195e-6 -9e-5;
.004805 324e-6 -1e-5 -61e-6;
609e-6 -3e-5 15e-6 5e-5;
136e-6 -1e-6 2e-6 -6e-6;
>grid
-3.912431 -.001321 111e-6 76e-6;
.005083 0 -13e-6 12e-6;
745e-6 113e-6 -3e-6 -15e-6;
122e-6 -12e-6 -2e-6 1e-6;
>grid
-3.914221 -56e-5 -26e-6 -121e-6;
.005104 26e-6 -7e-6 -1e-5;
877e-6 29e-6 12e-6 19e-6;
95e-6 -15e-6 -2e-6 -1e-6;
>grid
-3.916166 -.001372 -6e-6 128e-6;
.005086 -13e-6 39e-6 25e-6;
.001079 137e-6 -43e-6 -37e-6;
55e-6 -17e-6 1e-5 5e-6;
>grid
-3.91816 -603e-6 2e-5 -119e-6;
.005355 259e-6 5e-6 -36e-6;
971e-6 -217e-6 -1e-6 51e-6;
88e-6 42e-6 -1e-6 -9e-6;
>grid
-3.920036 -.001343 -85e-6 84e-6;
.005655 1e-6 -56e-6 16e-6;
863e-6 148e-6 58e-6 -32e-6;
113e-6 -23e-6 -1e-5 6e-6;
>grid
-3.92239 -675e-6 419e-6 84e-6;
.005564 -29e-6 4e-5 16e-6;
.001132 -7e-6 -135e-6 -32e-6;
74e-6 7e-6 25e-6 6e-6;
>grid
-2.776401 -.041526 52e-6 -5e-6;
-131e-6 1e-5;
-21e-6 1e-6;
-2e-6;
>grid
-2.859284 -.041376 23e-6 -5e-6;
-113e-6 9e-6;
-18e-6 1e-6;
-2e-6;
>grid
-2.941979 -.041331 4e-6 -1e-6;
-94e-6 9e-6;
-15e-6 1e-6;
-1e-6;
>grid
-3.024634 -.041326 1e-6;
-76e-6 9e-6;
-12e-6 1e-6;
-1e-6;
>grid
-3.107274 -.041309 1e-5 2e-6;
-58e-6 9e-6;
-9e-6 2e-6;
-1e-6;
>grid
-3.189833 -.041242 24e-6 2e-6;
-37e-6 1e-5 -1e-6 -1e-6;
-7e-6 1e-6 1e-6;
-1e-6;
>grid
-3.272199 -.041106 5e-5 6e-6;
-26e-6 6e-6 6e-6 3e-6;
-2e-6 2e-6 -3e-6 -2e-6;
1e-6 1e-6 -2e-6 -1e-6;
>grid
-3.354176 -.040876 43e-6 -9e-6;
2e-5 2e-5 -23e-6 -13e-6;
-15e-6 -2e-6 17e-6 8e-6;
-7e-6 -2e-6 7e-6 4e-6;
>grid
-3.435779 -.040672 126e-6 36e-6;
-79e-6 -58e-6 7e-5 44e-6;
89e-6 87e-6 -11e-6 -18e-6;
36e-6 33e-6 -11e-6 -1e-5;
>grid
-3.516368 -.039849 227e-6 -2e-6;
314e-6 384e-6 -31e-6 -78e-6;
11e-5 -73e-6 -21e-6 14e-6;
4e-6 -56e-6 3e-6 15e-6;
>grid
-3.595228 -.039127 54e-6 -55e-6;
518e-6 -124e-6 53e-6 106e-6;
-8e-6 5e-6 54e-6 1e-5;
-7e-6 42e-6 -1e-6 -16e-6;
>grid
-3.653924 -.019489 132e-6 53e-6;
784e-6 296e-6 53e-6 -13e-6;
141e-6 74e-6 -19e-6 -13e-6;
4e-6 -24e-6 -8e-6 1e-6;
>grid
-3.692051 -.018629 146e-6 -49e-6;
.001467 301e-6 -75e-6 -3e-5;
14e-5 -56e-6 9e-6 23e-6;
-6e-5 -2e-5 21e-6 9e-6;
>grid
-3.719815 -.009212 29e-6 1e-5;
.001658 -36e-6 -26e-6 5e-6;
146e-6 4e-5 6e-6 -5e-6;
-17e-6 37e-6 1e-6 -4e-6;
>grid
-3.738095 -.00913 -64e-6 -41e-6;
.001538 -33e-6 5e-5 2e-5;
222e-6 39e-6 1e-5 6e-6;
35e-6 13e-6 -4e-6 2e-6;
>grid
-3.756814 -.009505 62e-6 83e-6;
.001788 276e-6 39e-6 -24e-6;
368e-6 95e-6 -9e-6 -12e-6;
59e-6 9e-6 -6e-6 -3e-6;
>grid
-3.775059 -.00871 109e-6 -67e-6;
.002345 266e-6 15e-6 16e-6;
448e-6 -17e-6 -12e-6 11e-6;
35e-6 -28e-6 0 5e-6;
>grid
-3.792489 -.008808 -22e-6 24e-6;
.002992 299e-6 -107e-6 -57e-6;
448e-6 44e-6 29e-6 2e-6;
13e-6 16e-6 14e-6;
>grid
-3.805649 -.004293 84e-6 24e-6;
.003058 -56e-6 55e-6 42e-6;
58e-5 53e-6 -11e-6 -7e-6;
64e-6 18e-6 -6e-6 -3e-6;
>grid
-3.813781 -.003892 5e-6 -51e-6;
.003389 331e-6 -29e-6 -7e-5;
605e-6 -22e-6 -3e-6 9e-6;
62e-6 -12e-6 7e-6 7e-6;
>grid
-3.821873 -.004249 -68e-6 26e-6;
.003546 -123e-6 49e-6 95e-6;
605e-6 29e-6 5e-6 -6e-6;
104e-6 42e-6 -11e-6 -13e-6;
>grid
-3.830431 -.004202 92e-6 27e-6;
.004074 669e-6 74e-6 -87e-6;
639e-6 -11e-6 -19e-6 -2e-6;
64e-6 -82e-6 -1e-5 14e-6;
>grid
-3.838355 -.003821 -56e-6 -76e-6;
.005119 244e-6 -125e-6 21e-6;
549e-6 -42e-6 36e-6 2e-5;
-47e-6 -5e-6 25e-6 -2e-6;
>grid
-3.84666 -.004443 6e-6 97e-6;
.005255 -62e-6 -56e-6 2e-6;
723e-6 206e-6 22e-6 -24e-6;
22e-6 64e-6 9e-6 -3e-6;
>grid
-3.854882 -.003669 172e-6 -42e-6;
.004978 -1e-4 117e-6 56e-6;
.001051 72e-6 -53e-6 -1e-6;
156e-6 52e-6 -2e-5 -6e-6;
>grid
-3.861875 -.003513 -111e-6 -53e-6;
.005558 633e-6 48e-6 -79e-6;
.001 -82e-6 9e-6 21e-6;
146e-6 -53e-6 -6e-6 11e-6;
>grid
-3.869588 -.004053 108e-6 126e-6;
.006503 224e-6 -83e-6 35e-6;
.001 8e-5 6e-6 -23e-6;
87e-6 3e-6 9e-6 -6e-6;
>grid
-3.876599 -.003144 -171e-6 -219e-6;
.006876 24e-5 55e-6 11e-6;
.001055 -11e-6 26e-6 29e-6;
96e-6 2e-6 4e-6 4e-6;
>grid
-3.882321 -.002217 61e-6 89e-6;
.0074 249e-6 35e-6 4e-6;
.001181 87e-6 -6e-6 -12e-6;
117e-6 7e-6 -7e-6 -4e-6;
>grid
-3.885981 -.001458 39e-6 -97e-6;
.008028 31e-5 -68e-6 -38e-6;
.001265 4e-6 4e-6 15e-6;
87e-6 -25e-6 11e-6 1e-5;
>grid
-3.889346 -.001955 -33e-6 73e-6;
.008171 -116e-6 9e-6 64e-6;
.001378 108e-6 3e-6 -15e-6;
137e-6 66e-6 -1e-6 -14e-6;
>grid
-3.892903 -.001506 113e-6 -24e-6;
.008369 333e-6 37e-6 -55e-6;
.001502 -5e-6 -29e-6 5e-6;
178e-6 -32e-6 -11e-6 1e-5;
>grid
-3.89569 -.001447 -136e-6 -59e-6;
.008869 195e-6 79e-6 69e-6;
.001423 -35e-6 29e-6 15e-6;
136e-6 -1e-6 2e-6 -6e-6;
>grid
-3.898313 -966e-6 61e-6 46e-6;
.009522 306e-6 -44e-6 -38e-6;
.001475 4e-5 -13e-6 -1e-5;
122e-6 -12e-6 -2e-6 1e-6;
>grid
-3.899746 -515e-6 -1e-5 -7e-5;
.009749 -41e-6 14e-6 57e-6;
.001445 -62e-6 -2e-6 14e-6;
95e-6 -15e-6 -2e-6 -1e-6;
>grid
-3.901241 -985e-6 -18e-6 68e-6;
.010057 333e-6 -1e-5 -65e-6;
.001406 36e-6 18e-6 -8e-6;
55e-6 -17e-6 1e-5 5e-6;
>grid
-3.902864 -613e-6 19e-6 -55e-6;
.010292 -99e-6 -11e-6 65e-6;
.001498 38e-6 -7e-6 -1e-6;
88e-6 42e-6 -1e-6 -9e-6;
>grid
-3.904368 -933e-6 -45e-6 34e-6;
.010465 316e-6 56e-6 -43e-6;
.001542 1e-5 -2e-6 3e-6;
113e-6 -23e-6 -1e-5 6e-6;
>grid
-3.90614 -703e-6 16e-5 34e-6;
.010982 3e-5 -2e-4 -43e-6;
.001577 36e-6 15e-6 3e-6;
74e-6 7e-6 25e-6 6e-6;
>grid
-2.776763 -.041499 51e-6 -5e-6;
-242e-6 17e-6;
-37e-6 3e-6;
-4e-6;
>grid
-2.859594 -.041351 23e-6 -5e-6;
-208e-6 17e-6;
-32e-6 3e-6;
-3e-6;
>grid
-2.942239 -.041306 4e-6 -1e-6;
-174e-6 17e-6;
-27e-6 3e-6;
-3e-6;
>grid
-3.024844 -.041301 2e-6 1e-6;
-141e-6 16e-6;
-22e-6 2e-6;
-2e-6;
>grid
-3.107433 -.041283 9e-6 2e-6;
-106e-6 17e-6 -1e-6 -1e-6;
-17e-6 3e-6;
-2e-6;
>grid
-3.189945 -.041219 26e-6 4e-6;
-78e-6 14e-6 4e-6 2e-6;
-13e-6 3e-6 1e-6 1e-6;
-1e-6 1e-6;
>grid
-3.272255 -.041081 39e-6 1e-6;
-28e-6 23e-6 -16e-6 -9e-6;
1e-6 9e-6 -3e-6 -2e-6;
1e-6 2e-6 2e-6 1e-6;
>grid
-3.354235 -.040858 101e-6 2e-5;
-72e-6 -11e-6 68e-6 37e-6;
-4e-6 -15e-6 -4e-6 2e-6;
11e-6 -3e-6 -14e-6 -6e-6;
>grid
-3.435408 -.040275 162e-6;
366e-6 389e-6 -23e-6 -67e-6;
-38e-6 -12e-6 6e-6 2e-6;
-78e-6 -66e-6 16e-6 16e-6;
>grid
-3.515322 -.039668 12e-5 -14e-6;
645e-6 -123e-6 -41e-6 61e-6;
-21e-6 46e-6 31e-6 7e-6;
-47e-6 96e-6 14e-6 -17e-6;
>grid
-3.594193 -.039061 334e-6 86e-6;
662e-6 27e-5 153e-6 4e-6;
21e-5 125e-6 -58e-6 -37e-6;
8e-5 -2e-6 -37e-6;
>grid
-3.651761 -.018794 125e-6 -8e-6;
.001398 302e-6 -32e-6 -24e-6;
169e-6 -71e-6 22e-6 21e-6;
6e-6 -24e-6 22e-6 1e-5;
>grid
-3.688884 -.018307 157e-6 18e-6;
.001766 144e-6 85e-6 64e-6;
238e-6 129e-6 6e-6 -27e-6;
92e-6 81e-6 -22e-6 -25e-6;
>grid
-3.715947 -.008912 3e-6 -17e-6;
.002356 32e-5 -1e-6 -23e-6;
365e-6 16e-6 4e-6 8e-6;
9e-5 -45e-6 -1e-6 8e-6;
>grid
-3.733842 -.008954 48e-6 31e-6;
.00287 229e-6 52e-6 41e-6;
455e-6 69e-6 -5e-6 -11e-6;
43e-6 -3e-6 -1e-6 -8e-6;
>grid
-3.751364 -.008552 72e-6 -23e-6;
.00376 612e-6 -21e-6 -66e-6;
515e-6 -4e-6 4e-6 13e-6;
-1e-5 -42e-6 11e-6 12e-6;
>grid
-3.768312 -.00838 97e-6 32e-6;
.004508 14e-5 -16e-6 67e-6;
606e-6 96e-6 6e-6 -13e-6;
17e-6 66e-6 6e-6 -13e-6;
>grid
-3.784537 -.007939 -43e-6 -79e-6;
.005157 567e-6 71e-6 -39e-6;
742e-6 41e-6 7e-6 13e-6;
85e-6 -17e-6 -21e-6 4e-6;
>grid
-3.796736 -.004083 119e-6 63e-6;
.00604 271e-6 -14e-6 -1e-6;
859e-6 59e-6 0 -4e-6;
29e-6 -16e-6 1e-5 4e-6;
>grid
-3.804096 -.003371 -22e-6 -11e-5;
.006527 228e-6 5e-6 7e-6;
952e-6 36e-6 2e-6 5e-6;
54e-6 31e-6 -5e-6 -9e-6;
>grid
-3.811584 -.004114 -18e-6 111e-6;
.007044 284e-6 -3e-6 -1e-5;
.001057 67e-6 -1e-6 -5e-6;
46e-6 -3e-5 9e-6 14e-6;
>grid
-3.819172 -.003388 111e-6 -68e-6;
.007528 175e-6 -41e-6 -3e-6;
.001154 33e-6 2e-6 7e-6;
108e-6 97e-6 17e-6 -11e-6;
>grid
-3.82596 -.003494 -29e-6 22e-6;
.007754 162e-6 126e-6 58e-6;
.001267 76e-6 -4e-6 -9e-6;
286e-6 45e-6 -38e-6 -7e-6;
>grid
-3.832915 -.003422 29e-6 -2e-6;
.008912 958e-6 69e-6 -77e-6;
.001356 2e-5 7e-6 12e-6;
189e-6 -126e-6 -14e-6 15e-6;
>grid
-3.839635 -.003254 95e-6 24e-6;
.010565 546e-6 -156e-6 2e-6;
.001496 119e-6 5e-6 -13e-6;
-8e-6 -36e-6 39e-6 2e-6;
>grid
-3.845658 -.002847 -22e-6 -63e-6;
.011107 119e-6 28e-6 59e-6;
.001672 47e-6 -1e-5 8e-6;
78e-6 96e-6 0 -16e-6;
>grid
-3.851801 -.003263 28e-6 8e-5;
.011804 567e-6 12e-6 -64e-6;
.00178 81e-6 2e-5 3e-6;
173e-6 -3e-6 -5e-6 14e-6;
>grid
-3.857725 -.002643 57e-6 -7e-5;
.012648 369e-6 15e-5 11e-5;
.002031 151e-6 -7e-6 -12e-6;
229e-6 52e-6 -15e-6 -17e-6;
>grid
-3.861756 -.001346 62e-6 34e-6;
.013846 584e-6 -36e-6 -52e-6;
.002203 3e-5 -1e-5;
224e-6 -26e-6 6e-6 8e-6;
>grid
-3.864023 -972e-6 -14e-6 -59e-6;
.014573 176e-6 14e-6 69e-6;
.002229 4e-6 3e-6 4e-6;
234e-6 25e-6 -11e-6 -13e-6;
>grid
-3.866375 -.001378 -1e-5 6e-5;
.015399 651e-6 17e-6 -68e-6;
.002276 45e-6 6e-6 -3e-6;
163e-6 -87e-6 2e-6 18e-6;
>grid
-3.8688 -.001029 16e-6 -52e-6;
.016316 186e-6 -105e-6 28e-6;
.002374 59e-6 14e-6 6e-6;
113e-6 53e-6 26e-6 -1e-5;
>grid
-3.871065 -.001162 127e-6 89e-6;
.016516 172e-6 133e-6 51e-6;
.002563 88e-6 -49e-6 -27e-6;
244e-6 42e-6 -29e-6 -8e-6;
>grid
-3.872291 -295e-6 -73e-6 -57e-6;
.017196 307e-6 -6e-5 -44e-6;
.002519 -46e-6 32e-6 21e-6;
226e-6 -17e-6 16e-6 1e-5;
>grid
-3.87349 -857e-6 -2e-6 81e-6;
.017324 -142e-6 -5e-6 63e-6;
.00267 176e-6 0 -32e-6;
314e-6 95e-6 3e-6 -15e-6;
>grid
-3.874703 -3e-4 8e-5 -53e-6;
.017423 297e-6 78e-6 -35e-6;
.00282 -45e-6 -28e-6 23e-6;
417e-6 -1e-5 -25e-6 5e-6;
>grid
-3.875338 -407e-6 -3e-5 16e-6;
.018083 296e-6 -23e-6 2e-6;
.002771 25e-6 16e-6 -8e-6;
337e-6 -47e-6 9e-6 6e-6;
>grid
-3.876162 -395e-6 4e-6 -5e-6;
.018598 231e-6 -6e-6 4e-6;
.002828 23e-6 1e-6 4e-6;
316e-6 27e-6 11e-6 -5e-6;
>grid
-3.87698 -443e-6 -28e-6 -5e-6;
.019066 253e-6 17e-6 4e-6;
.002909 72e-6 23e-6 4e-6;
37e-5 5e-6 -22e-6 -5e-6;
>grid
-2.777429 -.041452 51e-6 -5e-6;
-446e-6 31e-6;
-69e-6 5e-6;
-7e-6;
>grid
-2.860168 -.041305 23e-6 -5e-6;
-384e-6 3e-5;
-6e-5 4e-6;
-6e-6;
>grid
-2.942721 -.041261 4e-6 -2e-6;
-324e-6 3e-5;
-52e-6 4e-6;
-5e-6;
>grid
-3.025236 -.041256 2e-6 1e-6;
-264e-6 3e-5;
-42e-6 5e-6;
-4e-6;
>grid
-3.107731 -.041236 7e-6 1e-6;
-204e-6 3e-5;
-35e-6 4e-6 1e-6 1e-6;
-4e-6;
>grid
-3.190162 -.041175 36e-6 9e-6;
-144e-6 31e-6 1e-6;
-21e-6 5e-6 -7e-6 -3e-6;
-2e-6 0 -3e-6 -1e-6;
>grid
-3.272321 -.040999 13e-6 -17e-6;
-74e-6 39e-6 2e-6;
-52e-6 -22e-6 14e-6 1e-5;
-18e-6 -12e-6 4e-6 3e-6;
>grid
-3.354325 -.040925 134e-6 57e-6;
-3e-6 7e-6 -35e-6 -12e-6;
19e-6 8e-5 -4e-6 -17e-6;
-3e-6 34e-6 14e-6;
>grid
-3.435265 -.039946 236e-6 -23e-6;
-155e-6 -74e-6 94e-6 55e-6;
64e-6 -31e-6 1e-6 18e-6;
112e-6 59e-6 -18e-6 -11e-6;
>grid
-3.514355 -.039145 233e-6 22e-6;
411e-6 663e-6 128e-6 -43e-6;
112e-6 73e-6 -9e-6 -22e-6;
91e-6 -87e-6 -27e-6 8e-6;
>grid
-3.591581 -.038083 23e-5 -23e-6;
.001891 615e-6 -174e-6 -57e-6;
12e-5 -15e-6 67e-6 47e-6;
-11e-5 -44e-6 78e-6 27e-6;
>grid
-3.648187 -.018538 268e-6 76e-6;
.002314 112e-6 151e-6 79e-6;
377e-6 166e-6 -14e-6 -22e-6;
64e-6 103e-6 -34e-6 -25e-6;
>grid
-3.683752 -.017063 214e-6 -94e-6;
.003558 .001008 -34e-6 -141e-6;
525e-6 -1e-5 -2e-6 26e-6;
3e-6 -128e-6 2e-5 43e-6;
>grid
-3.70916 -.008461 16e-6 11e-6;
.00458 166e-6 22e-6 45e-6;
589e-6 68e-6 17e-6 -1e-6;
-16e-6 62e-6 5e-6 -11e-6;
>grid
-3.725916 -.00822 128e-6 27e-6;
.005274 534e-6 31e-6 -42e-6;
782e-6 114e-6 -1e-6 -5e-6;
66e-6 18e-6 2e-6 9e-6;
>grid
-3.741691 -.007569 106e-6 -34e-6;
.006217 42e-5 47e-6 48e-6;
971e-6 7e-5 -9e-6 3e-6;
162e-6 67e-6 -15e-6 -15e-6;
>grid
-3.756603 -.007332 122e-6 39e-6;
.007529 886e-6 37e-6 -51e-6;
.001098 62e-6;
146e-6 -77e-6 -8e-6 18e-6;
>grid
-3.770579 -.00672 9e-6 -77e-6;
.009132 698e-6 7e-6 41e-6;
.00124 109e-6 45e-6 15e-6;
81e-6 4e-5 34e-6 -4e-6;
>grid
-3.780821 -.003377 144e-6 66e-6;
.010329 482e-6 31e-6 -1e-6;
.00154 131e-6 -12e-6 -11e-6;
198e-6 4e-5 -14e-6 -6e-6;
>grid
-3.786663 -.002585 -38e-6 -127e-6;
.011398 553e-6 -2e-5 -16e-6;
.00169 29e-6 3e-6 16e-6;
192e-6 -34e-6 6e-6 13e-6;
>grid
-3.792725 -.003434 26e-6 148e-6;
.012348 442e-6 47e-6 39e-6;
.001857 136e-6 0 -18e-6;
221e-6 53e-6 -9e-6 -18e-6;
>grid
-3.798562 -.002326 142e-6 -109e-6;
.01366 885e-6 71e-6 -31e-6;
.002022 3e-5 1e-6 18e-6;
181e-6 -98e-6 -18e-6 15e-6;
>grid
-3.803356 -.002571 -14e-6 57e-6;
.015472 812e-6 -101e-6 -27e-6;
.002199 153e-6 1e-5 -15e-6;
25e-6 -19e-6 42e-6 5e-6;
>grid
-3.808168 -.002164 103e-6 -19e-6;
.01656 334e-6 -14e-6 56e-6;
.002444 71e-6 -21e-6 5e-6;
174e-6 143e-6 5e-6 -18e-6;
>grid
-3.812216 -.001921 47e-6;
.017557 755e-6 126e-6 -9e-6;
.002551 7e-5 31e-6 12e-6;
36e-5 2e-5 -31e-6 6e-6;
>grid
-3.815884 -.001781 -3e-6 -17e-6;
.019473 .001081 5e-6 -31e-6;
.002883 248e-6 1e-5 -19e-6;
326e-6 -29e-6 7e-6 7e-6;
>grid
-3.819526 -.001792 1e-4 51e-6;
.021484 96e-5 5e-5 46e-6;
.0033 166e-6 5e-6 18e-6;
333e-6 31e-6 0 -9e-6;
>grid
-3.822362 -961e-6 223e-6 -1e-5;
.023855 .001367 -16e-6 -68e-6;
.00374 234e-6 -55e-6 -38e-6;
341e-6 -24e-6 -1e-6 9e-6;
>grid
-3.823353 -232e-6 -8e-6 -19e-6;
.025662 494e-6 -17e-6 12e-6;
.003862 -23e-6 15e-6 19e-6;
329e-6 9e-6 2e-6 -1e-6;
>grid
-3.82397 -403e-6 -35e-6 1e-5;
.026654 495e-6 -22e-6 -14e-6;
.003991 157e-6 23e-6 -16e-6;
353e-6 26e-6 18e-6 7e-6;
>grid
-3.824828 -394e-6 57e-6 21e-6;
.027492 383e-6 38e-6 34e-6;
.004291 12e-5 -11e-6 5e-6;
509e-6 112e-6 -8e-6 -15e-6;
>grid
-3.825276 -81e-6 17e-6 -34e-6;
.028638 806e-6 102e-6 -13e-6;
.004521 124e-6 9e-6 2e-6;
602e-6 -32e-6 -28e-6 9e-6;
>grid
-3.825564 -19e-5 43e-6 43e-6;
.030486 852e-6 -183e-6 -82e-6;
.004815 166e-6 3e-6 -4e-6;
506e-6 -16e-6 46e-6 16e-6;
>grid
-3.825622 74e-6 2e-5 -8e-6;
.031164 14e-5 128e-6 78e-6;
.005056 71e-6 -6e-6 -1e-6;
619e-6 56e-6 -29e-6 -17e-6;
>grid
-3.825448 88e-6 2e-6 2e-6;
.032385 .001001 7e-6 -119e-6;
.00517 45e-6 -3e-6 2e-6;
52e-5 -138e-6 -3e-6 26e-6;
>grid
-3.825261 87e-6 -17e-6 -8e-6;
.03365 159e-6 -151e-6 66e-6;
.005266 58e-6 8e-6 1e-6;
399e-6 44e-6 37e-6 -12e-6;
>grid
-3.825184 24e-6 35e-6 25e-6;
.033837 181e-6 79e-6 11e-6;
.00542 93e-6 3e-6 -3e-6;
546e-6 7e-5 -13e-6 -4e-6;
>grid
-3.824836 34e-5 59e-6 -17e-6;
.034571 538e-6 56e-6 -18e-6;
.005593 74e-6 -7e-6;
606e-6 -11e-6 -14e-6 4e-6;
>grid
-3.824057 371e-6 -43e-6 -17e-6;
.035724 542e-6 -54e-6 -18e-6;
.00571 43e-6 -8e-6;
564e-6 -15e-6 12e-6 4e-6;
>grid
-2.778658 -.041368 5e-5 -5e-6;
-821e-6 55e-6;
-127e-6 8e-6;
-12e-6 1e-6;
>grid
-2.861231 -.041223 22e-6 -5e-6;
-713e-6 53e-6;
-112e-6 7e-6;
-11e-6 1e-6;
>grid
-2.943623 -.04118 4e-6 -1e-6;
-608e-6 53e-6;
-97e-6 7e-6;
-1e-5 1e-6;
>grid
-3.025974 -.041174 1e-6;
-501e-6 53e-6 -1e-6 -1e-6;
-83e-6 7e-6;
-9e-6;
>grid
-3.108316 -.041159 13e-6 4e-6;
-401e-6 5e-5 4e-6 2e-6;
-66e-6 8e-6 -2e-6 -1e-6;
-6e-6 1e-6 -1e-6 -1e-6;
>grid
-3.190559 -.041091 2e-6 -8e-6;
-276e-6 57e-6 -21e-6 -11e-6;
-57e-6 12e-6 15e-6 6e-6;
-1e-5 2e-6 1e-5 5e-6;
>grid
-3.272752 -.041045 87e-6 36e-6;
-285e-6 -17e-6 54e-6 36e-6;
55e-6 81e-6 -14e-6 -16e-6;
54e-6 46e-6 -13e-6 -12e-6;
>grid
-3.354256 -.040426 139e-6 -19e-6;
11e-5 409e-6 49e-6 -37e-6;
75e-6 -45e-6 11e-6 24e-6;
22e-6 -76e-6 -9e-6 14e-6;
>grid
-3.434612 -.039812 315e-6 78e-6;
877e-6 31e-5 -24e-6 13e-6;
167e-6 121e-6 -12e-6 -32e-6;
-78e-6 -9e-6 14e-6 -6e-6;
>grid
-3.512513 -.038098 301e-6 -82e-6;
.001475 277e-6 -39e-6 -18e-6;
179e-6 -86e-6 22e-6 44e-6;
-69e-6 34e-6 38e-6 14e-6;
>grid
-3.587901 -.037093 596e-6 181e-6;
.001943 549e-6 498e-6 197e-6;
351e-6 246e-6 4e-6 -5e-5;
187e-6 131e-6 -99e-6 -6e-5;
>grid
-3.641599 -.017072 323e-6 13e-6;
.004413 .00127 -71e-6 -115e-6;
586e-6 4e-5 24e-6 2e-5;
6e-6 -145e-6 47e-6 39e-6;
>grid
-3.674395 -.015765 262e-6 -33e-6;
.006037 465e-6 96e-6 171e-6;
882e-6 253e-6 19e-6 -22e-6;
116e-6 215e-6 -13e-6 -59e-6;
>grid
-3.697522 -.007476 152e-6 37e-6;
.007488 838e-6 101e-6 -17e-6;
.001235 97e-6 -4e-6 3e-6;
231e-6 -52e-6 -12e-6 12e-6;
>grid
-3.711626 -.006598 198e-6 -22e-6;
.009446 .001075 35e-6 -5e-6;
.001427 93e-6 -7e-6 -4e-6;
149e-6 -24e-6 -4e-6 -9e-6;
>grid
-3.724199 -.006048 88e-6 -15e-6;
.011676 .001104 -44e-6 -21e-6;
.001574 74e-6 24e-6 14e-6;
39e-6 -65e-6 26e-6 19e-6;
>grid
-3.736006 -.005709 163e-6 4e-5;
.013604 87e-5 25e-6 44e-6;
.001903 261e-6 32e-6 -11e-6;
122e-6 144e-6 18e-6 -21e-6;
>grid
-3.746463 -.004606 376e-6 32e-6;
.015797 .001504 297e-6 47e-6;
.002459 24e-5 -49e-6 -16e-6;
325e-6 4e-6 -65e-6 -6e-6;
>grid
-3.752434 -.001679 83e-6 -12e-6;
.01881 .001151 -77e-6 -62e-6;
.002669 34e-6 1e-5 12e-6;
178e-6 -73e-6 21e-6 14e-6;
>grid
-3.755565 -.001521 -2e-5 -23e-6;
.020476 606e-6 59e-6 107e-6;
.002855 169e-6 35e-6 -3e-6;
196e-6 8e-5 5e-6 -2e-5;
>grid
-3.758795 -.001654 63e-6 51e-6;
.022543 .001413 -14e-6 -132e-6;
.0033 248e-6 -7e-6 -11e-6;
26e-5 -15e-6 7e-6 2e-5;
>grid
-3.761508 -983e-6 177e-6 -13e-6;
.024515 536e-6 -48e-6 12e-5;
.003701 147e-6 -17e-6 7e-6;
379e-6 137e-6 11e-6 -19e-6;
>grid
-3.762873 -449e-6 78e-6 -21e-6;
.026196 .001307 194e-6 -39e-6;
.003979 149e-6 12e-6 3e-6;
569e-6 18e-6 -42e-6 1e-6;
>grid
-3.763595 -299e-6 39e-6 7e-6;
.029282 .001641 -12e-6 -29e-6;
.004347 236e-6 37e-6 6e-6;
461e-6 -88e-6 15e-6 18e-6;
>grid
-3.76393 86e-6 223e-6 54e-6;
.032352 .001446 14e-6 38e-6;
.004985 362e-6 -22e-6 -26e-6;
452e-6 77e-6 13e-6 -19e-6;
>grid
-3.762587 .001167 89e-6 -99e-6;
.035553 .001803 88e-6 -13e-6;
.005476 152e-6 11e-6 37e-6;
539e-6 -3e-6 -7e-6 12e-6;
>grid
-3.76045 .001051 21e-5 139e-6;
.039414 .002028 43e-6 -2e-6;
.006032 383e-6 -21e-6 -47e-6;
578e-6 41e-6 -8e-6 -13e-6;
>grid
-3.756739 .002533 19e-6 -203e-6;
.043591 .002066 -81e-6 -4e-5;
.006473 143e-6 107e-6 9e-5;
571e-6 -6e-6 55e-6 34e-6;
>grid
-3.7535 858e-6 24e-6 57e-6;
.046408 88e-5 38e-6 29e-6;
.007187 404e-6 -3e-6 -32e-6;
78e-5 134e-6 -8e-6 -16e-6;
>grid
-3.751317 .00138 106e-6 -3e-5;
.048525 .001297 129e-6 1e-6;
.007779 172e-6 -28e-6 24e-6;
91e-5 -21e-6 -35e-6 7e-6;
>grid
-3.748334 .001564 48e-6 11e-6;
.051587 .001657 -34e-6 -56e-6;
.008169 242e-6 9e-6 -12e-6;
784e-6 -71e-6 15e-6 1e-5;
>grid
-3.744938 .001859 89e-6 3e-6;
.054429 .001181 -39e-6 54e-6;
.008614 194e-6 -3e-6 8e-6;
762e-6 55e-6 23e-6 -7e-6;
>grid
-3.740885 .002114 -31e-6 -43e-6;
.057012 .001509 122e-6;
.009044 252e-6 22e-6 1e-6;
904e-6 44e-6 -39e-6 -14e-6;
>grid
-3.737885 997e-6 74e-6 38e-6;
.059514 826e-6 -82e-6 -37e-6;
.009467 137e-6 -19e-6 -8e-6;
851e-6 -34e-6 25e-6 15e-6;
>grid
-3.735394 .001436 -13e-6 -67e-6;
.060638 341e-6 -17e-6 59e-6;
.009624 36e-6 4e-6 16e-6;
965e-6 135e-6 6e-6 -21e-6;
>grid
-3.732989 942e-6 -54e-6 53e-6;
.061655 775e-6 13e-5 -1e-5;
.009816 176e-6 33e-6 -6e-6;
.001118 -5e-6 -29e-6 1e-5;
>grid
-3.730945 .001216 116e-6 3e-6;
.063619 .001092 -15e-6 -38e-6;
.010245 215e-6 -23e-6 -12e-6;
.001062 -29e-6 5e-6 1e-6;
>grid
-3.728049 .001639 54e-6 -24e-6;
.065494 746e-6 -7e-5 2e-5;
.01051 51e-6 -21e-6 13e-6;
.001033 3e-6 9e-6;
>grid
-3.724748 .001566 -9e-5 -24e-6;
.066868 708e-6 51e-6 2e-5;
.010634 125e-6 58e-6 13e-6;
.001078 42e-6 1e-5;
>grid
-2.780916 -.041223 49e-6 -5e-6;
-.001507 93e-6 -1e-6;
-232e-6 12e-6;
-23e-6 1e-6;
>grid
-2.863204 -.041082 22e-6 -5e-6;
-.001324 91e-6;
-209e-6 12e-6;
-21e-6 1e-6;
>grid
-2.945314 -.04104 4e-6 -2e-6;
-.001142 91e-6 -1e-6 -1e-6;
-185e-6 12e-6;
-2e-5 1e-6;
>grid
-3.027389 -.041035 3e-6 1e-6;
-968e-6 87e-6 4e-6 2e-6;
-164e-6 11e-6 2e-6 1e-6;
-18e-6 1e-6;
>grid
-3.109441 -.041015 5e-6;
-769e-6 99e-6 -15e-6 -9e-6;
-133e-6 16e-6 -6e-6 -4e-6;
-16e-6 1e-6;
>grid
-3.191429 -.04093 72e-6 23e-6;
-656e-6 74e-6 76e-6 39e-6;
-149e-6 -33e-6 -7e-6 3e-6;
-21e-6 -17e-6 -17e-6 -6e-6;
>grid
-3.272866 -.040507 71e-6 -23e-6;
-1e-5 488e-6 -5e-5 -81e-6;
-216e-6 -17e-6 17e-6 5e-6;
-144e-6 -79e-6 23e-6 19e-6;
>grid
-3.353682 -.040206 225e-6 74e-6;
31e-5 -111e-6 36e-6 11e-5;
-157e-6 72e-6 1e-5 -7e-6;
-99e-6 115e-6 9e-6 -24e-6;
>grid
-3.43272 -.038776 31e-5 -46e-6;
893e-6 696e-6 39e-6 -109e-6;
-15e-6 76e-6 18e-6 1e-5;
17e-6 -6e-6 -3e-6 2e-5;
>grid
-3.509236 -.037596 526e-6 118e-6;
.001856 402e-6 242e-6 177e-6;
26e-5 18e-5 -11e-6 -2e-5;
96e-6 55e-6 -49e-6 -35e-6;
>grid
-3.581442 -.034263 .001045 55e-6;
.004614 .002204 15e-6 -252e-6;
497e-6 131e-6 1e-4 57e-6;
-138e-6 -17e-5 131e-6 95e-6;
>grid
-3.630232 -.015173 529e-6 76e-6;
.007269 773e-6 22e-5 135e-6;
.001059 256e-6 -63e-6 -43e-6;
151e-6 217e-6 -76e-6 -6e-5;
>grid
-3.658019 -.01264 491e-6 -88e-6;
.010501 .002449 205e-6 -14e-5;
.001124 -64e-6 128e-6 107e-6;
-35e-6 -321e-6 49e-6 102e-6;
>grid
-3.676092 -.005642 263e-6 69e-6;
.014199 .001169 4e-6 19e-6;
.00162 356e-6 -12e-6 -41e-6;
-102e-6 139e-6 1e-5 -26e-6;
>grid
-3.68593 -.004227 215e-6 -84e-6;
.01666 .001282 -12e-6 -24e-6;
.002041 73e-6 0 45e-6;
56e-6 18e-6 7e-6 25e-6;
>grid
-3.694018 -.003834 254e-6 98e-6;
.019106 .001319 221e-6 102e-6;
.002475 386e-6 39e-6 -32e-6;
262e-6 17e-5 -2e-5 -34e-6;
>grid
-3.700025 -.002056 43e-5 -39e-6;
.023234 .002797 202e-6 -108e-6;
.003189 283e-6 -27e-6 1e-5;
307e-6 -136e-6 -38e-6 29e-6;
>grid
-3.702659 -587e-6 415e-6 35e-6;
.028857 .002565 -189e-6 -22e-6;
.003733 315e-6 54e-6 17e-6;
1e-4 21e-6 1e-4 17e-6;
>grid
-3.702502 404e-6 101e-6 -1e-5;
.032262 .001098 101e-6 55e-6;
.00438 283e-6 2e-5 -2e-6;
393e-6 156e-6 -18e-6 -19e-6;
>grid
-3.701304 886e-6 238e-6 56e-6;
.035208 .001875 142e-6 -42e-6;
.00499 279e-6 -52e-6 -22e-6;
515e-6 -44e-6 -34e-6 13e-6;
>grid
-3.698302 .002002 67e-6 -113e-6;
.039244 .002101 51e-6 11e-6;
.005241 36e-6 44e-6 54e-6;
387e-6 -55e-6 1e-5 1e-6;
>grid
-3.694695 .001629 104e-6 125e-6;
.043709 .002342 2e-5 -22e-6;
.005818 545e-6 51e-6 -52e-6;
327e-6 -4e-6 11e-6 -1e-6;
>grid
-3.690221 .002947 256e-6 -74e-6;
.048324 .002241 -29e-6 6e-6;
.006781 379e-6 -7e-6 33e-6;
366e-6 59e-6 36e-6 9e-6;
>grid
-3.683758 .003501 234e-6 67e-6;
.05279 .002356 168e-6 6e-5;
.007702 533e-6 -2e-5 -37e-6;
657e-6 187e-6 -34e-6 -32e-6;
>grid
-3.675413 .004855 25e-5 -61e-6;
.058493 .003256 34e-6 -105e-6;
.008477 262e-6 9e-6 46e-6;
713e-6 -111e-6 -3e-6 43e-6;
>grid
-3.665062 .00551 273e-6 69e-6;
.064536 .002838 111e-6 131e-6;
.009321 598e-6 32e-6 -39e-6;
743e-6 152e-6 14e-6 -37e-6;
>grid
-3.652563 .006936 193e-6 -96e-6;
.071405 .003961 5e-6 -166e-6;
.010429 539e-6 76e-6 53e-6;
888e-6 11e-6 41e-6 46e-6;
>grid
-3.638383 .007466 525e-6 206e-6;
.078486 .00339 411e-6 301e-6;
.012053 929e-6 -158e-6 -131e-6;
.001289 268e-6 -143e-6 -108e-6;
>grid
-3.625411 .004901 48e-6 -79e-6;
.085368 .002895 9e-6 -107e-6;
.012719 2e-6 31e-6 56e-6;
.001064 -268e-6 2e-5 45e-6;
>grid
-3.615888 .004633 64e-6 85e-6;
.090509 .002158 -124e-6 63e-6;
.013188 474e-6 42e-6 -52e-6;
893e-6 122e-6 59e-6 -32e-6;
>grid
-3.605846 .005429 94e-6 -75e-6;
.094768 .002226 63e-6;
.013971 269e-6 -18e-6 32e-6;
.00115 8e-5 -24e-6 5e-6;
>grid
-3.595042 .00541 146e-6 92e-6;
.099487 .002527 114e-6 18e-6;
.014643 431e-6 24e-6 -18e-6;
.001248 24e-6 -14e-6 -2e-6;
>grid
-3.583122 .006446 49e-6 -124e-6;
.105039 .002897 -78e-6 -82e-6;
.015474 364e-6 -3e-5;
.00124 -7e-6 22e-6 14e-6;
>grid
-3.573719 .003005 0 27e-6;
.108985 .001206 38e-6 39e-6;
.015966 173e-6 28e-6 12e-6;
.001316 46e-6 -9e-6 -8e-6;
>grid
-3.567547 .003173 8e-6 -24e-6;
.111786 .0016 44e-6 -37e-6;
.016489 341e-6 15e-6 -16e-6;
.001324 -34e-6 -2e-6 11e-6;
>grid
-3.561275 .003184 135e-6 67e-6;
.114921 .001504 -2e-6 22e-6;
.017109 231e-6 -58e-6 -8e-6;
.001313 24e-6 -1e-6 -11e-6;
>grid
-3.553999 .004026 37e-6 -99e-6;
.118041 .001593 -37e-6 -33e-6;
.017316 27e-6 19e-6 34e-6;
.001295 -34e-6 9e-6 14e-6;
>grid
-3.546436 .003452 -89e-6 58e-6;
.120885 .00126 -23e-6 38e-6;
.017659 34e-5 54e-6 -22e-6;
.00135 93e-6 16e-6 -12e-6;
>grid
-3.539426 .003788 256e-6 58e-6;
.123619 .001627 206e-6 38e-6;
.018381 293e-6 -78e-6 -22e-6;
.001504 14e-6 -55e-6 -12e-6;
>grid
-2.783778 -.041054 47e-6 -4e-6;
-.001184 67e-6 -1e-6;
-89e-6 4e-6;
-4e-6;
>grid
-2.865733 -.040917 22e-6 -4e-6;
-.001051 66e-6;
-8e-5 4e-6;
-4e-6;
>grid
-2.947512 -.040875 1e-6 -3e-6;
-921e-6 65e-6;
-74e-6 3e-6 1e-6 1e-6;
-4e-6;
>grid
-3.029271 -.040877 12e-6 6e-6;
-792e-6 65e-6 1e-6;
-62e-6 6e-6 -4e-6 -2e-6;
-2e-6 1e-6 -1e-6 -1e-6;
>grid
-3.110953 -.040831 -27e-6 -19e-6;
-659e-6 67e-6 -2e-6 -1e-6;
-72e-6 -5e-6 14e-6 8e-6;
-9e-6 -3e-6 5e-6 3e-6;
>grid
-3.192794 -.040914 116e-6 67e-6;
-545e-6 38e-6 -15e-6 -3e-6;
16e-6 81e-6 -5e-6 -14e-6;
23e-6 34e-6 3e-6 -4e-6;
>grid
-3.273757 -.040057 104e-6 -71e-6;
-526e-6 25e-6 5e-5 25e-6;
74e-6 -19e-6 1e-6 16e-6;
79e-6 15e-6 -7e-6;
>grid
-3.35381 -.039849 323e-6 144e-6;
-131e-6 362e-6 38e-6 -29e-6;
133e-6 69e-6 -12e-6 -21e-6;
82e-6 -12e-6 -7e-6;
>grid
-3.431328 -.03762 396e-6 -12e-5;
566e-6 329e-6 29e-6 26e-6;
99e-6 -99e-6 -6e-6 23e-6;
3e-5 -38e-6 -3e-6 2e-6;
>grid
-3.505592 -.03642 732e-6 232e-6;
.001497 603e-6 32e-6 -25e-6;
28e-6 53e-6 33e-6 -1e-5;
-37e-6 -11e-6 24e-6 7e-6;
>grid
-3.5738 -.031167 .001663 78e-6;
.002798 931e-6 381e-6 141e-6;
181e-6 47e-6 -47e-6 -17e-6;
54e-6 47e-6 -57e-6 -34e-6;
>grid
-3.616539 -.012808 52e-5 15e-6;
.005421 .001192 -68e-6 -9e-5;
121e-6 -4e-6 71e-6 32e-6;
-86e-6 -77e-6 48e-6 29e-6;
>grid
-3.639761 -.009967 .00119 208e-6;
.007108 725e-6 277e-6 205e-6;
531e-6 303e-6 -95e-6 -87e-6;
92e-6 187e-6 -55e-6 -63e-6;
>grid
-3.651415 -.00275 277e-6 -59e-6;
.009419 .001196 26e-6 -66e-6;
524e-6 -146e-6 17e-6 35e-6;
65e-6 -113e-6 4e-6 22e-6;
>grid
-3.656174 -.002038 234e-6 45e-6;
.011531 937e-6 57e-6 76e-6;
523e-6 165e-6 47e-6 -25e-6;
-1e-5 44e-6 14e-6 -19e-6;
>grid
-3.658924 -47e-5 598e-6 77e-6;
.014097 .001644 8e-5 -68e-6;
861e-6 119e-6 -34e-6 -2e-6;
15e-6 -35e-6 -1e-5 11e-6;
>grid
-3.657018 .002356 569e-6 -87e-6;
.017269 .001483 11e-6 46e-6;
975e-6 37e-6 3e-5 23e-6;
-17e-6 23e-6 22e-6;
>grid
-3.650553 .004097 551e-6 8e-5;
.020618 .001998 209e-6 2e-5;
.001299 275e-6 12e-6 -29e-6;
97e-6 6e-5 -25e-6 -15e-6;
>grid
-3.642893 .003158 239e-6 14e-6;
.024137 .001332 26e-6 -14e-6;
.001648 79e-6 -9e-6 3e-6;
86e-6 -36e-6 0 6e-6;
>grid
-3.635535 .004203 244e-6 -12e-6;
.026799 .00128 -49e-6 -11e-6;
.001798 92e-6 21e-6 7e-6;
55e-6 18e-6 2e-5 1e-6;
>grid
-3.626218 .00513 268e-6 2e-5;
.029144 .001163 98e-6 6e-5;
.002099 191e-6 -6e-6 -16e-6;
166e-6 74e-6 -8e-6 -1e-5;
>grid
-3.614762 .006326 268e-6 -2e-5;
.032215 .00189 71e-6 -69e-6;
.002353 48e-6 -28e-6 9e-6;
218e-6 -29e-6 -16e-6 8e-6;
>grid
-3.601144 .007319 31e-5 34e-6;
.035866 .001765 78e-6 72e-6;
.002405 37e-6 21e-6 7e-6;
145e-6 -34e-6 -1e-6 -3e-6;
>grid
-3.585044 .008807 35e-5 -21e-6;
.040111 .002433 7e-6 -95e-6;
.00261 169e-6 23e-6 -7e-6;
64e-6 -35e-6 18e-6 9e-6;
>grid
-3.566171 .01004 311e-6 8e-6;
.044438 .001902 18e-6 99e-6;
.002992 195e-6 -4e-6 -2e-6;
113e-6 71e-6 -1e-6 -15e-6;
>grid
-3.544718 .011569 545e-6 7e-5;
.048939 .002661 111e-6 -68e-6;
.003348 153e-6 -16e-6 -1e-6;
154e-6 -37e-6 -11e-6 12e-6;
>grid
-3.519001 .014107 485e-6 -9e-5;
.054321 .002767 18e-5 91e-6;
.003585 88e-6 -1e-5 3e-6;
104e-6 -18e-6 -2e-5 -15e-6;
>grid
-3.489415 .015419 394e-6 59e-6;
.060981 .003614 -239e-6 -231e-6;
.003771 155e-6 76e-6 25e-6;
-7e-5 -92e-6 74e-6 46e-6;
>grid
-3.465194 .008518 182e-6 13e-6;
.065218 .001064 75e-6 103e-6;
.004239 216e-6 -12e-6 -17e-6;
87e-6 139e-6 -11e-6 -22e-6;
>grid
-3.447364 .009286 142e-6 -27e-6;
.068272 .002013 11e-5 -91e-6;
.004524 67e-6 -14e-6 16e-6;
186e-6 -48e-6 -23e-6 18e-6;
>grid
-3.428404 .009634 81e-6 6e-6;
.072143 .00176 -36e-6 42e-6;
.004707 131e-6 8e-6 -9e-6;
117e-6 1e-6 1e-5 -7e-6;
>grid
-3.408695 .010236 322e-6 74e-6;
.075798 .001949 44e-6 -16e-6;
.004944 93e-6 -11e-6 2e-6;
116e-6 -11e-6 -2e-6 3e-6;
>grid
-3.386613 .011592 -58e-6 -201e-6;
.079762 .001985 -2e-6;
.00511 97e-6 24e-6 1e-5;
104e-6 4e-6 5e-6;
>grid
-3.369924 .005358 86e-6 84e-6;
.082744 .001015 24e-6 8e-6;
.005334 92e-6 -9e-6 -7e-6;
119e-6 5e-6 -3e-6 -1e-6;
>grid
-3.358358 .006217 99e-6 -79e-6;
.084922 .00117 35e-6 -4e-6;
.00544 2e-5 -1e-6 1e-5;
109e-6 -13e-6 -1e-6 2e-6;
>grid
-3.346038 .006041 5e-6 48e-6;
.087341 .00118 -68e-6 -3e-5;
.00554 86e-6 9e-6 -7e-6;
93e-6 3e-6 8e-6 1e-6;
>grid
-3.333633 .006392 48e-6 -34e-6;
.089279 817e-6 2e-5 59e-6;
.005699 64e-6 -6e-6 2e-6;
133e-6 28e-6 -6e-6 -6e-6;
>grid
-3.32086 .006376 4e-5 31e-6;
.09137 .001318 86e-6 -37e-6;
.005817 53e-6 -6e-6 -2e-6;
13e-5 -34e-6 -11e-6 4e-6;
>grid
-3.307699 .006908 226e-6 31e-6;
.094051 .001215 -137e-6 -37e-6;
.005881 2e-6 -19e-6 -2e-6;
52e-6 -27e-6 14e-6 4e-6;
>grid
-2.786536 -.040903 47e-6 -5e-6;
-.001594 85e-6 1e-6;
-117e-6 4e-6;
-5e-6;
>grid
-2.86819 -.040769 19e-6 -5e-6;
-.001424 83e-6 -2e-6;
-109e-6 4e-6;
-5e-6;
>grid
-2.949683 -.040733 7e-6;
-.001268 79e-6 5e-6 3e-6;
-99e-6 5e-6;
-4e-6 1e-6 -1e-6;
>grid
-3.031125 -.040719 -9e-6 -6e-6;
-.001082 92e-6 -18e-6 -1e-5;
-92e-6 4e-6 1e-6 1e-6;
-8e-6 -2e-6 3e-6 2e-6;
>grid
-3.112615 -.040732 49e-6 25e-6;
-.001005 42e-6 67e-6 39e-6;
-76e-6 9e-6 -4e-6 -3e-6;
8e-6 8e-6 -11e-6 -7e-6;
>grid
-3.193718 -.040346 88e-6 -12e-6;
-449e-6 462e-6 -13e-6 -65e-6;
-89e-6 -21e-6 -4e-6 3e-6;
-58e-6 -68e-6 -3e-6 9e-6;
>grid
-3.274108 -.039994 163e-6 38e-6;
38e-6 35e-6 3e-6 71e-6;
-132e-6 -24e-6 -8e-6 -4e-6;
-147e-6 -17e-6 4e-6 -7e-6;
>grid
-3.353166 -.038964 314e-6 13e-6;
532e-6 439e-6 -29e-6 -81e-6;
-23e-5 -6e-5 14e-6 11e-6;
-203e-6 -31e-6 16e-6 11e-6;
>grid
-3.429725 -.03752 426e-6 25e-6;
824e-6 -109e-6 29e-6 101e-6;
-22e-5 83e-6 34e-6 -4e-6;
-137e-6 98e-6 16e-6 -11e-6;
>grid
-3.502703 -.035038 .001056 185e-6;
.001401 838e-6 258e-6 -24e-6;
4e-5 142e-6 -18e-6 -13e-6;
41e-6 41e-6 -41e-6 -8e-6;
>grid
-3.567152 -.028829 .00193 106e-6;
.003861 .001421 -44e-6 -76e-6;
197e-6 66e-6 58e-6 39e-6;
-48e-6 -41e-6 92e-6 53e-6;
>grid
-3.605593 -.010857 907e-6 115e-6;
.005789 848e-6 365e-6 144e-6;
517e-6 128e-6 -65e-6 -36e-6;
218e-6 121e-6 -93e-6 -52e-6;
>grid
-3.62292 -.00633 .001117 -45e-6;
.009625 .002619 -189e-6 -329e-6;
371e-6 -134e-6 147e-6 107e-6;
-146e-6 -332e-6 135e-6 128e-6;
>grid
-3.629993 -.001456 414e-6 56e-6;
.012189 427e-6 94e-6 129e-6;
804e-6 347e-6 -9e-6 -42e-6;
28e-6 277e-6 -13e-6 -48e-6;
>grid
-3.630853 709e-6 583e-6;
.014237 .001705 219e-6 -88e-6;
.001195 7e-6 -63e-6 24e-6;
233e-6 -97e-6 -51e-6 35e-6;
>grid
-3.6271 .003051 594e-6 4e-6;
.017912 .001808 -24e-6 7e-6;
.001138 16e-6 56e-6 16e-6;
77e-6 0 39e-6 -5e-6;
>grid
-3.618523 .005676 819e-6 71e-6;
.021549 .001976 197e-6 67e-6;
.001458 245e-6 -33e-6 -45e-6;
178e-6 47e-6 -42e-6 -22e-6;
>grid
-3.603452 .009425 865e-6 -56e-6;
.026658 .003074 108e-6 -96e-6;
.001562 -109e-6 16e-6 62e-6;
-9e-6 -188e-6 27e-6 45e-6;
>grid
-3.587519 .005935 266e-6 31e-6;
.031223 .001479 24e-6 23e-6;
.001626 13e-5 25e-6 -8e-6;
-93e-6 53e-6 12e-6 -1e-5;
>grid
-3.574377 .007255 338e-6 -7e-6;
.034443 .001802 115e-6 8e-6;
.001922 137e-6 -19e-6 -7e-6;
-13e-6 -3e-6 -33e-6 -5e-6;
>grid
-3.558542 .008613 387e-6 23e-6;
.038522 .00221 15e-6 -41e-6;
.002083 27e-6 -14e-6 8e-6;
-172e-6 -129e-6 6e-6 18e-6;
>grid
-3.539679 .01015 237e-6 -73e-6;
.042741 .001981 -27e-6 27e-6;
.002163 119e-6 85e-6 25e-6;
-281e-6 52e-6 54e-6 -2e-6;
>grid
-3.518776 .010941 519e-6 167e-6;
.046795 .002148 84e-6 1e-5;
.002844 474e-6 -48e-6 -69e-6;
1e-6 179e-6 -22e-6 -23e-6;
>grid
-3.493809 .014042 544e-6 -158e-6;
.051508 .002605 146e-6 11e-6;
.003186 -125e-6 -39e-6 72e-6;
129e-6 -63e-6 -39e-6 17e-6;
>grid
-3.464566 .01507 346e-6 93e-6;
.057337 .003168 62e-6 -38e-6;
.003247 255e-6 64e-6 -38e-6;
-28e-6 -51e-6 24e-6 4e-6;
>grid
-3.432388 .017304 64e-5 5e-6;
.063668 .003114 -11e-6 14e-6;
.003764 214e-6 -7e-6 14e-6;
-15e-6 57e-6 14e-6 -7e-6;
>grid
-3.395174 .019942 688e-6 11e-6;
.069949 .003189 24e-6 -2e-6;
.004249 269e-6 -9e-6 -15e-6;
118e-6 79e-6 2e-5 9e-6;
>grid
-3.35249 .022699 625e-6 -32e-6;
.076531 .003637 391e-6 125e-6;
.004653 112e-6 -42e-6 4e-6;
363e-6 78e-6 -114e-6 -53e-6;
>grid
-3.317111 .012278 22e-5 29e-6;
.0832 .002561 -28e-6 -73e-6;
.004741 14e-6 3e-6 3e-6;
8e-5 -206e-6 16e-6 28e-6;
>grid
-3.291514 .013294 182e-6 -42e-6;
.087766 .001994 -46e-6 67e-6;
.004807 65e-6 22e-6 3e-6;
-92e-6 47e-6 35e-6 -22e-6;
>grid
-3.264474 .013694 105e-6 16e-6;
.09201 .002323 64e-6 -31e-6;
.005042 164e-6 13e-6 -6e-6;
-6e-6 1e-5 -9e-6 8e-6;
>grid
-3.236488 .014452 346e-6 64e-6;
.096694 .002295 -36e-6 -3e-6;
.005371 134e-6 -34e-6 -1e-5;
27e-6 25e-6 -6e-6 -7e-6;
>grid
-3.205911 .015937 64e-6 -158e-6;
.101173 .002289 119e-6 54e-6;
.005459 -11e-6 18e-6 27e-6;
13e-6 -4e-5 -7e-6 6e-6;
>grid
-3.182313 .007776 82e-6 61e-6;
.105019 .00139 -26e-6 -32e-6;
.005562 73e-6 -6e-6 -1e-5;
-42e-6 -11e-6 4e-6;
>grid
-3.166042 .008541 151e-6 -38e-6;
.107511 .00112 2e-6 42e-6;
.005616 -3e-5 -23e-6 4e-6;
-5e-5 -3e-6 -6e-6 -4e-6;
>grid
-3.148652 .008721 -41e-6 -26e-6;
.110023 .001416 38e-6 -3e-5;
.005508 -41e-6 33e-6 14e-6;
-103e-6 -45e-6 0 6e-6;
>grid
-3.131501 .008481 37e-6 52e-6;
.112812 .001335 -18e-6 11e-6;
.005638 158e-6 14e-6 -21e-6;
-153e-6 3e-6 12e-6 -2e-6;
>grid
-3.114055 .009019 119e-6 -24e-6;
.115472 .001325 -19e-6 -11e-6;
.005872 52e-6 -23e-6 8e-6;
-111e-6 34e-6 5e-6 -1e-6;
>grid
-3.095736 .009203 -27e-6 -24e-6;
.117959 .001119 -84e-6 -11e-6;
.005952 61e-6 28e-6 8e-6;
-29e-6 47e-6 2e-6 -1e-6;
>grid
-2.789207 -.040766 48e-6 -5e-6;
-99e-5 49e-6;
-36e-6 1e-6;
-1e-6;
>grid
-2.870589 -.040636 18e-6 -5e-6;
-894e-6 48e-6;
-33e-6 1e-6;
-1e-6;
>grid
-2.951823 -.040603 1e-5 3e-6;
-798e-6 48e-6;
-31e-6 1e-6;
-1e-6;
>grid
-3.032982 -.040579 -23e-6 -14e-6;
-704e-6 47e-6 1e-6;
-29e-6 1e-6 1e-6 1e-6;
0 0 -1e-6;
>grid
-3.114273 -.040626 106e-6 57e-6;
-605e-6 5e-5 -2e-6 -1e-6;
-23e-6 1e-6 -6e-6 -3e-6;
-3e-6 -2e-6 1e-6 1e-6;
>grid
-3.194775 -.039909 56e-6 -74e-6;
-519e-6 34e-6 -4e-6 1e-6;
-53e-6 -18e-6 14e-6 9e-6;
4e-6 13e-6 6e-6;
>grid
-3.274775 -.040021 161e-6 108e-6;
-463e-6 22e-6 -5e-6 -1e-6;
15e-6 73e-6 -6e-6 -16e-6;
53e-6 3e-5 -2e-6 -3e-6;
>grid
-3.353462 -.038543 346e-6 -47e-6;
-435e-6 32e-6 35e-6 15e-6;
44e-6 -42e-6 -3e-6 16e-6;
85e-6 -1e-6 -6e-6 2e-6;
>grid
-3.429361 -.037193 592e-6 129e-6;
-126e-6 316e-6 93e-6 5e-6;
45e-6 45e-6 -1e-6 -16e-6;
67e-6 -16e-6 -7e-6 -2e-6;
>grid
-3.500381 -.033371 .001276 99e-6;
878e-6 628e-6 3e-6 -35e-6;
36e-6 -61e-6 -1e-5 13e-6;
-2e-6 -42e-6 9e-6 7e-6;
>grid
-3.561092 -.026677 .002271 232e-6;
.002026 701e-6 273e-6 125e-6;
-42e-6 0 15e-6 -4e-6;
-18e-6 5e-6 -23e-6 -18e-6;
>grid
-3.595141 -.008934 .001043 1e-4;
.004015 886e-6 -87e-6 -83e-6;
-15e-6 29e-6 2e-5 6e-6;
-103e-6 -31e-6 35e-6 18e-6;
>grid
-3.608069 -.00366 .001544 67e-6;
.005091 484e-6 356e-6 23e-5;
143e-6 9e-5 -37e-6 -26e-6;
53e-6 124e-6 -59e-6 -49e-6;
>grid
-3.609845 751e-6 5e-4 21e-6;
.007283 .001217 11e-6 -84e-6;
122e-6 -55e-6 4e-6 11e-6;
-33e-6 -117e-6 5e-6 19e-6;
>grid
-3.606175 .003007 631e-6 23e-6;
.009236 691e-6 -58e-6 61e-6;
99e-6 47e-6 26e-6 -4e-6;
-125e-6 39e-6 27e-6 -12e-6;
>grid
-3.597448 .005827 791e-6 31e-6;
.010813 .00101 129e-6 2e-6;
261e-6 86e-6 -18e-6 -11e-6;
-27e-6 27e-6 -2e-5 -4e-6;
>grid
-3.582403 .009303 918e-6 11e-6;
.013303 .001372 -33e-6 -55e-6;
304e-6 -27e-6 5e-6 18e-6;
-65e-6 -41e-6 15e-6 16e-6;
>grid
-3.559981 .013274 .001149 66e-6;
.015645 .001097 156e-6 119e-6;
385e-6 12e-5 22e-6 -13e-6;
1e-6 96e-6 -1e-6 -21e-6;
>grid
-3.537253 .008608 386e-6 17e-6;
.018003 .001063 53e-6 -25e-6;
569e-6 42e-6 -17e-6 -4e-6;
78e-6 -1e-5 -11e-6 2e-6;
>grid
-3.518398 .010239 374e-6 -21e-6;
.020163 .001043 -28e-6 -2e-6;
568e-6 -23e-6 13e-6 14e-6;
33e-6 -18e-6 14e-6 7e-6;
>grid
-3.49654 .011635 399e-6 29e-6;
.022138 958e-6 12e-6 15e-6;
658e-6 11e-5 9e-6 -15e-6;
89e-6 67e-6 3e-6 -1e-5;
>grid
-3.471456 .013538 532e-6 15e-6;
.02425 .001266 18e-5 41e-6;
808e-6 1e-5 -35e-6 1e-6;
159e-6 -2e-5 -32e-6 -1e-6;
>grid
-3.442179 .015706 482e-6 -32e-6;
.027669 .002003 -46e-6 -116e-6;
714e-6 -66e-6 21e-6 18e-6;
1e-6 -106e-6 17e-6 17e-6;
>grid
-3.409002 .017528 566e-6 6e-5;
.030796 .001122 -48e-6 115e-6;
77e-5 118e-6 15e-6 -2e-5;
-41e-6 66e-6 18e-6 -17e-6;
>grid
-3.371296 .02023 645e-6 -33e-6;
.033601 .001812 146e-6 -5e-5;
935e-6 23e-6 -2e-5 8e-6;
48e-6 -1e-6 -18e-6 5e-6;
>grid
-3.328454 .022618 654e-6 36e-6;
.037467 .001973 25e-6 1e-5;
96e-5 19e-6 7e-6 1e-6;
1e-5 -26e-6 -1e-6 1e-6;
>grid
-3.280349 .025561 764e-6 1e-6;
.041578 .002152 44e-6 -3e-6;
.001028 43e-6 -1e-6 -3e-6;
-41e-6 -28e-6 -5e-6 -2e-6;
>grid
-3.226159 .028642 784e-6 6e-6;
.045992 .002166 -1e-4 -45e-6;
.001093 32e-6 13e-6 8e-6;
-114e-6 -18e-6 36e-6 16e-6;
>grid
-3.181402 .015546 231e-6 1e-5;
.048898 88e-5 22e-6 27e-6;
.001191 46e-6 -5e-6 -5e-6;
-18e-6 66e-6 -6e-6 -9e-6;
>grid
-3.149312 .016565 262e-6;
.050921 .001178 73e-6 -1e-5;
.001235 -6e-6 -1e-5 3e-6;
34e-6 -19e-6 -14e-6 6e-6;
>grid
-3.115152 .017558 206e-6 -19e-6;
.053497 .001372 35e-6 -3e-6;
.001203 -16e-6 5e-6 3e-6;
-18e-6 -21e-6 3e-6 -1e-6;
>grid
-3.079328 .018264 201e-6 17e-6;
.056327 .001389 -7e-5 -32e-6;
.001206 19e-6 4e-6 -3e-6;
-52e-6 -11e-6 6e-6 2e-6;
>grid
-3.04187 .019235 262e-6 3e-6;
.058682 .001061 73e-6 79e-6;
.001243 2e-5 7e-6 4e-6;
-44e-6 17e-6 3e-6 -3e-6;
>grid
-3.012426 .009995 43e-6 -8e-6;
.060666 791e-6 -8e-6 -29e-6;
.001299 3e-5 3e-6;
-2e-5 7e-6 1e-6 1e-6;
>grid
-2.992302 .010156 83e-6 22e-6;
.06203 547e-6 -46e-6 16e-6;
.001367 33e-6 -4e-6 -2e-6;
0 14e-6 2e-6;
>grid
-2.971526 .01062 84e-6 -21e-6;
.063067 552e-6 47e-6 15e-6;
.001403 -3e-6 -14e-6 -1e-6;
34e-6 14e-6 -7e-6 -3e-6;
>grid
-2.950082 .010818 75e-6 19e-6;
.064446 818e-6 33e-6 -2e-5;
.001337 -55e-6 -2e-6 5e-6;
14e-6 -32e-6 -5e-6 4e-6;
>grid
-2.928039 .011214 59e-6 -24e-6;
.066081 785e-6 -14e-6 4e-6;
.001255 -17e-6 13e-6;
-43e-6 -19e-6 5e-6 -1e-6;
>grid
-2.905565 .011166 -83e-6 -24e-6;
.067624 773e-6 8e-6 4e-6;
.001269 31e-6 12e-6;
-66e-6 -6e-6 1e-6 -1e-6;
>grid
-2.791337 -.040663 47e-6 -5e-6;
-.001143 54e-6 -1e-6;
-41e-6 1e-6;
-1e-6;
>grid
-2.872516 -.040535 17e-6 -5e-6;
-.001037 53e-6;
-39e-6 1e-6;
-1e-6;
>grid
-2.953548 -.040502 1e-5 2e-6;
-93e-5 53e-6 -1e-6;
-35e-6 2e-6 -1e-6;
-1e-6;
>grid
-3.03451 -.04048 -21e-6 -13e-6;
-829e-6 51e-6 3e-6 2e-6;
-36e-6 0 3e-6 2e-6;
-2e-6 -1e-6 1e-6 1e-6;
>grid
-3.115594 -.040531 89e-6 49e-6;
-713e-6 54e-6 -14e-6 -7e-6;
-18e-6 15e-6 -3e-6 -4e-6;
5e-6 7e-6 0 -1e-6;
>grid
-3.195991 -.039837 132e-6 -35e-6;
-677e-6 36e-6 67e-6 34e-6;
-24e-6 -22e-6 -5e-6 3e-6;
6e-6 -14e-6 -12e-6 -2e-6;
>grid
-3.275349 -.03953 12e-5 31e-6;
-164e-6 419e-6 -21e-6 -63e-6;
-63e-6 -4e-6 15e-6 4e-6;
-79e-6 -56e-6 9e-6 1e-5;
>grid
-3.353663 -.038621 365e-6 51e-6;
21e-5 -4e-5 -14e-6 66e-6;
6e-6 63e-6 -1e-6 -9e-6;
-97e-6 37e-6 7e-6 -1e-5;
>grid
-3.429019 -.036494 727e-6 7e-5;
486e-6 349e-6 35e-6 -5e-5;
73e-6 -5e-6 -13e-6 5e-6;
-58e-6 0 3e-6 9e-6;
>grid
-3.498487 -.03259 .001303 122e-6;
.001026 198e-6 44e-6 53e-6;
52e-6 6e-6 2e-5 6e-6;
7e-6 64e-6 2e-6 -1e-5;
>grid
-3.557248 -.025223 .002726 352e-6;
.001955 802e-6 152e-6 -17e-6;
165e-6 74e-6 -29e-6 -22e-6;
87e-6 2e-5 8e-6 12e-6;
>grid
-3.587733 -.007255 .001156 7e-5;
.003502 746e-6 192e-6 56e-6;
149e-6 -42e-6 8e-6 11e-6;
157e-6 8e-6 -39e-6 -17e-6;
>grid
-3.596993 -.001598 .001767 133e-6;
.005996 .001547 -11e-5 -156e-6;
159e-6 45e-6 -2e-6 -14e-6;
-48e-6 -14e-5 7e-5 53e-6;
>grid
-3.594973 .002278 569e-6 9e-6;
.00763 344e-6 59e-6 68e-6;
182e-6 -6e-6 5e-6 5e-6;
53e-6 133e-6 -5e-6 -21e-6;
>grid
-3.588018 .004808 767e-6 57e-6;
.008999 .001101 172e-6 -31e-6;
216e-6 33e-6 -7e-6 -9e-6;
164e-6 -44e-6 -37e-6 1e-5;
>grid
-3.574964 .008311 863e-6 -24e-6;
.011632 .00139 -42e-6 -41e-6;
202e-6 -4e-5 4e-6 13e-6;
8e-6 -69e-6 28e-6 12e-6;
>grid
-3.554997 .011731 975e-6 62e-6;
.014054 .001138 117e-6 94e-6;
23e-5 95e-6 45e-6 1e-6;
4e-5 82e-6 -2e-6 -21e-6;
>grid
-3.527084 .016544 .001518 119e-6;
.017373 .002207 156e-6 -8e-5;
568e-6 172e-6 -61e-6 -36e-6;
6e-5 -79e-6 -27e-6 13e-6;
>grid
-3.4985 .010804 367e-6 -34e-6;
.020763 .001062 -56e-6 -12e-6;
587e-6 -65e-6 7e-6 16e-6;
-72e-6 -25e-6 19e-6 5e-6;
>grid
-3.475597 .012156 453e-6 63e-6;
.022647 932e-6 108e-6 66e-6;
584e-6 66e-6 13e-6 -14e-6;
-27e-6 48e-6 -14e-6 -16e-6;
>grid
-3.449092 .014361 471e-6 -56e-6;
.025323 .001707 52e-6 -85e-6;
678e-6 17e-6 -3e-6 9e-6;
-82e-6 -98e-6 -7e-6 19e-6;
>grid
-3.41879 .016006 569e-6 89e-6;
.028378 .00123 -125e-6 26e-6;
751e-6 51e-6 -9e-6 -11e-6;
-178e-6 33e-6 41e-6 -3e-6;
>grid
-3.383966 .018818 57e-5 -89e-6;
.030574 .001131 122e-6 57e-6;
759e-6 -34e-6 4e-6 15e-6;
14e-6 117e-6 -22e-6 -18e-6;
>grid
-3.344564 .020627 634e-6 11e-5;
.033662 .001951 112e-6 -6e-5;
8e-4 79e-6 9e-6 -13e-6;
51e-6 -79e-6 -2e-5 19e-6;
>grid
-3.300074 .023941 75e-5 -71e-6;
.037603 .001892 -35e-6 11e-6;
907e-6 14e-6 -12e-6 6e-6;
-57e-6 -2e-6 21e-6 -6e-6;
>grid
-3.249629 .026486 723e-6 63e-6;
.041336 .001891 4e-5 14e-6;
927e-6 13e-6 -1e-6 -3e-6;
-21e-6 24e-6 -2e-6 -2e-6;
>grid
-3.193355 .029856 824e-6 -29e-6;
.045355 .002118 23e-6 -2e-5;
937e-6 5e-6 11e-6 7e-6;
11e-6 15e-6 9e-6 5e-6;
>grid
-3.130511 .033006 851e-6 38e-6;
.049613 .002232 161e-6 65e-6;
.001028 82e-6 5e-6 -9e-6;
93e-6 35e-6 -39e-6 -21e-6;
>grid
-3.078968 .017878 225e-6 -5e-6;
.053499 .001443 -21e-6 -37e-6;
.001135 32e-6 5e-6 4e-6;
-1e-6 -7e-5 9e-6 12e-6;
>grid
-3.042325 .018802 281e-6 24e-6;
.056066 .001101 -56e-6 25e-6;
.001236 56e-6 -14e-6 -1e-5;
-34e-6 4e-5 13e-6 -1e-5;
>grid
-3.003444 .020095 306e-6 -16e-6;
.05823 .001135 52e-6 11e-6;
.001232 -61e-6 -15e-6 1e-5;
27e-6 7e-6 -9e-6 3e-6;
>grid
-2.962187 .02104 122e-6 -45e-6;
.060759 .001368 13e-6 -24e-6;
.001126 -11e-6 37e-6 8e-6;
25e-6 1e-6 6e-6 2e-6;
>grid
-2.919788 .021563 429e-6 147e-6;
.063417 .001316 52e-6 37e-6;
.00127 92e-6 -57e-6 -39e-6;
53e-6 7e-6 -24e-6 -12e-6;
>grid
-2.886057 .011694 45e-6 -58e-6;
.065618 822e-6 17e-6 -8e-6;
.001172 -1e-4 13e-6 19e-6;
-23e-6 -5e-5 3e-6 6e-6;
>grid
-2.862852 .011476 -7e-6 4e-5;
.067266 791e-6 -36e-6 -1e-5;
.001136 6e-5 8e-6 -2e-5;
-77e-6 -5e-6 2e-6 -6e-6;
>grid
-2.839655 .011782 84e-6 -1e-5;
.068645 585e-6 -4e-5 9e-6;
.001164 -39e-6 -2e-6 17e-6;
-114e-6 -26e-6 11e-6 9e-6;
>grid
-2.815809 .012078 104e-6 17e-6;
.069722 516e-6 -3e-6 4e-6;
.00118 56e-6 1e-6 -16e-6;
-67e-6 69e-6 6e-6 -11e-6;
>grid
-2.79114 .012589 1e-4 -18e-6;
.070777 562e-6 32e-6 8e-6;
.001191 -6e-5 -22e-6 8e-6;
22e-6 4e-6 -17e-6 3e-6;
>grid
-2.765708 .012771 -9e-6 -18e-6;
.072087 779e-6 77e-6 8e-6;
.00105 -49e-6 28e-6 8e-6;
-7e-6 -2e-5 4e-6 3e-6;
>grid
-2.793792 -.040551 44e-6 -4e-6;
-.001316 59e-6 -1e-6;
-47e-6 2e-6 1e-6;
-2e-6 0 1e-6;
>grid
-2.87475 -.040425 19e-6 -4e-6;
-.0012 58e-6;
-42e-6 2e-6 -1e-6;
0 0 -1e-6;
>grid
-2.955555 -.04039 5e-6;
-.001083 58e-6 -2e-6 -1e-6;
-45e-6 -1e-6 4e-6 2e-6;
-3e-6 -1e-6 2e-6 1e-6;
>grid
-3.036321 -.040381 -2e-6 -2e-6;
-975e-6 54e-6 6e-6 3e-6;
-25e-6 9e-6 -13e-6 -8e-6;
6e-6 4e-6 -7e-6 -4e-6;
>grid
-3.117083 -.040344 53e-6 2e-5;
-827e-6 86e-6 -6e-6 -7e-6;
-94e-6 -55e-6 21e-6 19e-6;
-31e-6 -3e-5 9e-6 9e-6;
>grid
-3.197402 -.039894 174e-6 21e-6;
-726e-6 3e-6 -24e-6 1e-6;
-12e-6 12e-5 -4e-6 -27e-6;
-1e-6 62e-6 12e-6 -8e-6;
>grid
-3.276367 -.039066 183e-6 -18e-6;
-782e-6 0 63e-6 28e-6;
46e-6 -72e-6 -17e-6 23e-6;
116e-6 33e-6 -2e-5 -3e-6;
>grid
-3.353809 -.038243 381e-6 84e-6;
-374e-6 391e-6 37e-6 -36e-6;
-21e-6 23e-6 1e-5 -14e-6;
88e-6 -5e-5 -4e-6 9e-6;
>grid
-3.428138 -.035828 769e-6 45e-6;
331e-6 299e-6 15e-6 29e-6;
-23e-6 -32e-6 -1e-6 1e-5;
26e-6 -8e-6 1e-6 -7e-6;
>grid
-3.496213 -.031777 .001472 189e-6;
.001193 623e-6 105e-6 1e-6;
-3e-5 2e-5 -9e-6 -13e-6;
-34e-6 -6e-5 -11e-6 3e-6;
>grid
-3.552239 -.023236 .002991 317e-6;
.002888 .001111 164e-6 18e-6;
-85e-6 -37e-6 49e-6 33e-6;
-171e-6 -57e-6 18e-6 7e-6;
>grid
-3.579218 -.005835 .001332 115e-6;
.004954 773e-6 -29e-6 -28e-6;
61e-6 106e-6 -1e-5 -16e-6;
-187e-6 42e-6 33e-6 8e-6;
>grid
-3.584656 818e-6 .001964 95e-6;
.006331 831e-6 312e-6 141e-6;
145e-6 -13e-6 4e-6 2e-5;
43e-6 12e-5 -68e-6 -42e-6;
>grid
-3.578661 .003758 679e-6 39e-6;
.008693 .001176 53e-6 -44e-6;
198e-6 53e-6 9e-6 -3e-6;
-48e-6 -113e-6 6e-6 18e-6;
>grid
-3.568136 .006885 857e-6 2e-5;
.010952 994e-6 -81e-6 -1e-6;
32e-5 58e-6 -6e-6 -3e-6;
-13e-5 53e-6 38e-6 -8e-6;
>grid
-3.55078 .01054 961e-6 14e-6;
.012683 885e-6 14e-5 75e-6;
399e-6 28e-6 4e-6 6e-6;
58e-6 92e-6 -28e-6 -14e-6;
>grid
-3.525639 .014859 .001349 115e-6;
.015479 .00195 198e-6 -55e-6;
492e-6 34e-6 -43e-6 -22e-6;
47e-6 -103e-6 -28e-6 14e-6;
>grid
-3.489795 .021067 .001473 -73e-6;
.019737 .002109 -101e-6 -44e-6;
299e-6 -139e-6 89e-6 66e-6;
-15e-5 -24e-6 77e-6 21e-6;
>grid
-3.455093 .012599 389e-6 25e-6;
.022573 899e-6 7e-5 43e-6;
48e-5 185e-6 -6e-6 -26e-6;
36e-6 109e-6 -23e-6 -19e-6;
>grid
-3.428108 .014542 622e-6 52e-6;
.024892 .001394 31e-6 -56e-6;
659e-6 -24e-6 -33e-6 17e-6;
53e-6 -78e-6 -1e-6 27e-6;
>grid
-3.396253 .017251 528e-6 -84e-6;
.027463 .001168 16e-6 51e-6;
599e-6 -5e-6 14e-6 -2e-6;
56e-6 9e-5 13e-6 -22e-6;
>grid
-3.360138 .018869 535e-6 86e-6;
.030196 .001625 107e-6 -2e-5;
635e-6 41e-6 14e-6 2e-6;
14e-5 -37e-6 -33e-6 7e-6;
>grid
-3.31969 .021686 695e-6 -33e-6;
.033715 .001819 -6e-6 -17e-6;
778e-6 88e-6 -8e-6 -9e-6;
-8e-6 -77e-6 18e-6 1e-5;
>grid
-3.273713 .024342 77e-5 58e-6;
.037232 .001707 8e-6 22e-6;
864e-6 -6e-6 -14e-6 7e-6;
-3e-5 5e-5 12e-6 -12e-6;
>grid
-3.221603 .027763 763e-6 -6e-5;
.040828 .001926 64e-6 -3e-6;
848e-6 8e-6 11e-6 1e-6;
38e-6 0 -13e-6 4e-6;
>grid
-3.163379 .030479 79e-5 69e-6;
.044906 .002132 35e-6 -6e-6;
914e-6 58e-6 11e-6 -1e-6;
17e-6 -9e-6 6e-6 2e-6;
>grid
-3.098791 .034221 957e-6 -13e-6;
.04929 .00229 92e-6 25e-6;
.00106 69e-6 -17e-6 -8e-6;
3e-5 6e-6 -18e-6 -1e-5;
>grid
-3.026602 .037963 95e-5 11e-6;
.054331 .002637 -78e-6 -82e-6;
.00108 -5e-5 -19e-6 7e-6;
-75e-6 -79e-6 31e-6 27e-6;
>grid
-2.967482 .020448 255e-6 3e-6;
.057887 .00108 44e-6 42e-6;
985e-6 -37e-6 -5e-6 -2e-6;
-49e-6 47e-6 -13e-6 -13e-6;
>grid
-2.925568 .021431 201e-6 -21e-6;
.060457 .00146 -1e-6 -56e-6;
886e-6 -45e-6 2e-5 1e-5;
-83e-6 -73e-6 -2e-6 17e-6;
>grid
-2.881992 .022212 301e-6 54e-6;
.063023 .00108 -39e-6 44e-6;
934e-6 87e-6 11e-6 -13e-6;
-126e-6 43e-6 18e-6 -11e-6;
>grid
-2.836039 .023745 305e-6 -53e-6;
.065341 .001343 119e-6 9e-6;
.001053 -1e-6 -39e-6 -3e-6;
-49e-6 2e-6 -31e-6 -6e-6;
>grid
-2.787682 .024536 191e-6 14e-6;
.068438 .001518 -236e-6 -127e-6;
895e-6 -115e-6 24e-6 24e-6;
-178e-6 -76e-6 5e-5 33e-6;
>grid
-2.750376 .012678 14e-5 27e-6;
.069843 24e-5 63e-6 72e-6;
843e-6 17e-6 -9e-6 -11e-6;
-87e-6 89e-6 -1e-5 -16e-6;
>grid
-2.724356 .013227 -33e-6 -85e-6;
.070993 877e-6 13e-6 -89e-6;
78e-5 -65e-6 13e-6 19e-6;
-42e-6 -37e-6 0 19e-6;
>grid
-2.698509 .012683 62e-6 116e-6;
.072265 397e-6 15e-6 9e-5;
81e-5 82e-6 -5e-6 -25e-6;
-4e-6 66e-6 -12e-6 -23e-6;
>grid
-2.672171 .013707 141e-6 -9e-5;
.07367 .00103 48e-6 -79e-6;
809e-6 -7e-5 13e-6 31e-6;
-57e-6 -111e-6 -2e-6 27e-6;
>grid
-2.644781 .013581 -11e-6 39e-6;
.075395 589e-6 -111e-6 26e-6;
91e-5 178e-6 24e-6 -28e-6;
-116e-6 75e-6 32e-6 -15e-6;
>grid
-2.617347 .01401 225e-6 39e-6;
.076334 454e-6 44e-6 26e-6;
.001141 -58e-6 -142e-6 -28e-6;
38e-6 17e-6 -61e-6 -15e-6;
>grid
-2.796623 -.040425 49e-6 -6e-6;
-.001516 66e-6 3e-6 -1e-6;
-49e-6 0 -3e-6 1e-6;
1e-6 -1e-6 -2e-6 1e-6;
>grid
-2.877326 -.040302 13e-6 -6e-6;
-.001382 64e-6 -4e-6 -1e-6;
-53e-6 0 3e-6 1e-6;
-3e-6 -1e-6 2e-6 1e-6;
>grid
-2.957913 -.040279 22e-6 9e-6;
-.001269 57e-6 1e-5 6e-6;
-37e-6 7e-6 -1e-5 -6e-6;
5e-6 4e-6 -6e-6 -4e-6;
>grid
-3.038357 -.040224 -66e-6 -39e-6;
-.001097 84e-6 -37e-6 -21e-6;
-81e-6 -2e-5 37e-6 21e-6;
-24e-6 -13e-6 23e-6 13e-6;
>grid
-3.119223 -.040492 161e-6 114e-6;
-.001165 -75e-6 78e-6 59e-6;
129e-6 183e-6 -33e-6 -44e-6;
105e-6 109e-6 -27e-6 -3e-5;
>grid
-3.198872 -.039143 182e-6 -107e-6;
-669e-6 534e-6 21e-6 -78e-6;
101e-6 -202e-6 -19e-6 49e-6;
39e-6 -169e-6 -18e-6 33e-6;
>grid
-3.277092 -.039113 129e-6 9e-5;
-24e-6 34e-6 -95e-6 39e-6;
-75e-6 49e-6 15e-6 -37e-6;
-156e-6 7e-6 31e-6 -17e-6;
>grid
-3.354151 -.037718 472e-6 25e-6;
-5e-5 4e-5 56e-6 11e-6;
-142e-6 -118e-6 12e-6 36e-6;
-129e-6 3e-6 5e-6 8e-6;
>grid
-3.427441 -.035352 801e-6 85e-6;
305e-6 288e-6 15e-6 -24e-6;
-115e-6 135e-6 -3e-6 -42e-6;
-57e-6 64e-6 -2e-6 -1e-5;
>grid
-3.49417 -.030847 .001595 18e-5;
808e-6 237e-6 48e-6 35e-6;
-93e-6 -86e-6 37e-6 55e-6;
13e-6 25e-6 27e-6 2e-5;
>grid
-3.547742 -.021405 .003576 48e-5;
.001779 919e-6 326e-6 57e-6;
17e-5 262e-6 -93e-6 -98e-6;
256e-6 157e-6 -65e-6 -5e-5;
>grid
-3.57018 -.003707 .001445 64e-6;
.004093 .001164 168e-6 14e-6;
75e-6 -179e-6 28e-6 42e-6;
191e-6 -137e-6 -2e-5 11e-6;
>grid
-3.571179 .003212 .0022 188e-6;
.007104 .001692 -63e-6 -92e-6;
8e-5 18e-5 23e-6 -44e-6;
-65e-6 -56e-6 75e-6 2e-5;
>grid
-3.56075 .005624 846e-6 52e-6;
.009259 649e-6 89e-6 58e-6;
26e-5 -8e-6 -28e-6;
69e-6 93e-6 -19e-6 -18e-6;
>grid
-3.545789 .009378 906e-6 -31e-6;
.01128 .001413 15e-5 -37e-6;
147e-6 -71e-6 24e-6 18e-6;
72e-6 -95e-6 -28e-6 15e-6;
>grid
-3.523535 .013 .001091 93e-6;
.014429 .001629 -12e-6 -17e-6;
201e-6 109e-6 1e-6 -25e-6;
-124e-6 -65e-6 26e-6 4e-6;
>grid
-3.492496 .018269 .001436 22e-6;
.017526 .001444 -48e-6 5e-6;
287e-6 1e-5 5e-5 42e-6;
-116e-6 95e-6 59e-6 7e-6;
>grid
-3.449893 .024719 .002013 171e-6;
.020427 .001811 483e-6 172e-6;
692e-6 264e-6 -148e-6 -108e-6;
281e-6 159e-6 -156e-6 -79e-6;
>grid
-3.407815 .015641 381e-6 -83e-6;
.024691 .001851 -46e-6 -98e-6;
459e-6 -253e-6 42e-6 53e-6;
-44e-6 -255e-6 39e-6 46e-6;
>grid
-3.375448 .016849 566e-6 145e-6;
.02762 .001079 -44e-6 99e-6;
437e-6 224e-6 31e-6 -57e-6;
-126e-6 161e-6 23e-6 -51e-6;
>grid
-3.338578 .020092 674e-6 -109e-6;
.030243 .001638 97e-6 -52e-6;
647e-6 -59e-6 -35e-6 35e-6;
-4e-5 -108e-6 -29e-6 34e-6;
>grid
-3.296375 .02207 612e-6 89e-6;
.033555 .001594 -23e-6 12e-6;
617e-6 68e-6 24e-6 -15e-6;
-146e-6 46e-6 36e-6 -12e-6;
>grid
-3.249204 .025199 759e-6 -4e-5;
.036752 .001663 67e-6 18e-6;
749e-6 4e-5 -12e-6 3e-6;
-2e-6 61e-6 -19e-6 -6e-6;
>grid
-3.195996 .028038 802e-6 54e-6;
.040442 .001998 23e-6 -33e-6;
799e-6 8e-6 -15e-6 -4e-6;
8e-6 -46e-6 -12e-6 8e-6;
>grid
-3.136366 .031631 86e-5 -35e-6;
.044337 .001906 38e-6 38e-6;
74e-5 -45e-6 18e-6 15e-6;
-74e-6 -18e-6 15e-6 1e-6;
>grid
-3.06985 .03493 929e-6 58e-6;
.048548 .002333 81e-6 -24e-6;
801e-6 78e-6 -24e-6 -29e-6;
-54e-6 15e-6 -18e-6 -12e-6;
>grid
-2.995911 .039042 978e-6 -42e-6;
.05335 .002383 -48e-6 -19e-6;
699e-6 -152e-6 18e-6 43e-6;
-15e-5 -8e-5 29e-6 28e-6;
>grid
-2.914188 .042633 906e-6 18e-6;
.05784 .002165 4e-5 48e-6;
717e-6 15e-5 -11e-6 -53e-6;
-46e-6 145e-6 -29e-6 -47e-6;
>grid
-2.848139 .022741 253e-6 4e-6;
.061309 .00121 -31e-6 -26e-6;
763e-6 -42e-6 16e-6 2e-5;
-24e-6 -49e-6 2e-5 21e-6;
>grid
-2.801616 .023787 261e-6 -2e-6;
.063474 .001006 45e-6 51e-6;
855e-6 12e-5 -4e-6 -26e-6;
72e-6 128e-6 -6e-6 -29e-6;
>grid
-2.752978 .024911 35e-5 31e-6;
.065971 .00149 42e-6 -52e-6;
904e-6 -107e-6 -58e-6 8e-6;
116e-6 -107e-6 -41e-6 18e-6;
>grid
-2.701608 .026383 236e-6 -69e-6;
.068755 .001191 -113e-6;
551e-6 -158e-6 73e-6 35e-6;
-118e-6 -54e-6 69e-6 19e-6;
>grid
-2.648355 .026783 105e-6 25e-6;
.070768 983e-6 129e-6 8e-5;
712e-6 265e-6 -9e-6 -63e-6;
117e-6 203e-6 -61e-6 -62e-6;
>grid
-2.607822 .013745 166e-6 4e-5;
.07275 797e-6 -36e-6 -43e-6;
901e-6 -28e-6 -9e-6 13e-6;
107e-6 -104e-6 1e-5 24e-6;
>grid
-2.579466 .014526 39e-6 -83e-6;
.073969 476e-6 43e-6 69e-6;
887e-6 14e-6 -9e-6 -13e-6;
78e-6 63e-6 -7e-6 -3e-5;
>grid
-2.550765 .014157 13e-6 75e-6;
.075481 984e-6 -35e-6 -95e-6;
814e-6 -56e-6 38e-6 29e-6;
6e-6 -112e-6 27e-6 41e-6;
>grid
-2.52187 .014899 255e-6 6e-6;
.076756 327e-6 2e-5 114e-6;
998e-6 177e-6 -56e-6 -6e-5;
12e-5 194e-6 -21e-6 -57e-6;
>grid
-2.491092 .015728 29e-6 -81e-6;
.078201 .001173 104e-6 -86e-6;
771e-6 -399e-6 -47e-6 63e-6;
69e-6 -267e-6 -55e-6 46e-6;
>grid
-2.460171 .014868 -459e-6 -81e-6;
.080276 558e-6 -411e-6 -86e-6;
293e-6 174e-6 333e-6 63e-6;
-321e-6 6e-5 219e-6 46e-6;
>grid
-2.799004 -.040328 4e-5 -3e-6;
-831e-6 32e-6 -7e-6 2e-6;
-15e-6;
-1e-6 0 1e-6;
>grid
-2.879526 -.040207 21e-6 -3e-6;
-777e-6 31e-6 7e-6 2e-6;
-13e-6;
1e-6 0 -1e-6;
>grid
-2.959885 -.040168 -3e-6 -5e-6;
-683e-6 45e-6 -21e-6 -11e-6;
-14e-6 0 1e-6 1e-6;
-3e-6 -2e-6 3e-6 2e-6;
>grid
-3.040252 -.040179 26e-6 15e-6;
-712e-6 -1e-5 76e-6 44e-6;
-8e-6 2e-6 -4e-6 -2e-6;
1e-5 6e-6 -1e-5 -6e-6;
>grid
-3.120385 -.039888 125e-6 18e-6;
-214e-6 416e-6 -62e-6 -9e-5;
-3e-5 -21e-6 1e-6 4e-6;
-47e-6 -49e-6 1e-5 12e-6;
>grid
-3.199554 -.039286 118e-6 -21e-6;
-165e-6 -362e-6 -54e-6 92e-6;
-45e-6 4e-6 0 -4e-6;
-33e-6 61e-6 6e-6 -14e-6;
>grid
-3.277777 -.038939 117e-6 2e-5;
-514e-6 87e-6 56e-6 -56e-6;
-57e-6 -6e-6 15e-6 9e-6;
26e-6 -8e-6 -4e-6 1e-5;
>grid
-3.354909 -.037877 591e-6 138e-6;
-456e-6 -4e-5 38e-6 5e-5;
37e-6 79e-6 -16e-6 -2e-5;
56e-6 35e-6 -7e-6 -12e-6;
>grid
-3.427395 -.034459 816e-6 -63e-6;
-94e-6 384e-6 11e-6 -59e-6;
25e-6 -73e-6 11e-6 28e-6;
32e-6 -52e-6 4e-6 15e-6;
>grid
-3.493092 -.030567 .001822 398e-6;
4e-4 179e-6 114e-6 93e-6;
83e-6 113e-6 -17e-6 -38e-6;
32e-6 39e-6 -15e-6 -22e-6;
>grid
-3.543927 -.01903 .003679 221e-6;
.001711 .001014 -62e-6 -151e-6;
34e-6 -125e-6 39e-6 56e-6;
-67e-6 -103e-6 37e-6 39e-6;
>grid
-3.563275 -.002728 .001692 202e-6;
.002662 144e-6 55e-6 61e-6;
92e-6 93e-6 -19e-6 -23e-6;
-24e-6 8e-5 -4e-6 -14e-6;
>grid
-3.560521 .005938 .002377 26e-6;
.003574 839e-6 161e-6 -26e-6;
67e-6 -108e-6 -4e-6 28e-6;
32e-6 -37e-6 -22e-6 8e-6;
>grid
-3.546097 .006866 867e-6 84e-6;
.005096 544e-6 -17e-6 -13e-6;
-13e-6 2e-5 15e-6 -2e-6;
-43e-6 -16e-6 12e-6 4e-6;
>grid
-3.528311 .011073 .001098 -7e-6;
.006057 451e-6 34e-6 3e-5;
71e-6 48e-6 -9e-6 -6e-6;
-6e-6 46e-6 2e-6 -7e-6;
>grid
-3.501796 .01548 .001156 27e-6;
.007284 791e-6 58e-6 -22e-6;
98e-6 -14e-6 3e-6 1e-5;
47e-6 2e-6 -6e-6 5e-6;
>grid
-3.465887 .020755 .001646 137e-6;
.008999 994e-6 163e-6 57e-6;
137e-6 47e-6 -9e-6 -14e-6;
51e-6 -9e-6 -22e-6 -1e-5;
>grid
-3.416871 .028465 .001951 -35e-6;
.011829 .001538 -285e-6 -206e-6;
118e-6 -54e-6 1e-5 2e-5;
-89e-6 -8e-5 55e-6 35e-6;
>grid
-3.369876 .017115 522e-6 2e-5;
.01294 67e-6 119e-6 115e-6;
119e-6 31e-6 1e-6 -6e-6;
12e-6 95e-6 -13e-6 -18e-6;
>grid
-3.333402 .019433 633e-6 17e-6;
.01422 .001174 6e-5 -135e-6;
148e-6 -8e-6 -8e-6 3e-6;
45e-6 -61e-6 -11e-6 18e-6;
>grid
-3.291891 .022094 659e-6 -8e-6;
.015963 495e-6 -52e-6 97e-6;
123e-6 -6e-6 9e-6 3e-6;
-3e-6 3e-5 13e-6 -1e-5;
>grid
-3.24509 .024758 736e-6 34e-6;
.017379 .001018 94e-6 -49e-6;
159e-6 32e-6 -7e-6 -8e-6;
38e-6 -7e-6 -13e-6 2e-6;
>grid
-3.19241 .027949 777e-6 -21e-6;
.019457 981e-6 -24e-6 1e-5;
15e-5 -37e-6 0 1e-5;
-12e-6 -31e-6 6e-6 5e-6;
>grid
-3.133528 .03093 773e-6 19e-6;
.021381 949e-6 -17e-6 -7e-6;
143e-6 43e-6 19e-6 -4e-6;
-21e-6 25e-6 11e-6 -3e-6;
>grid
-3.06839 .034358 996e-6 55e-6;
.023194 911e-6 55e-6 31e-6;
267e-6 54e-6 -21e-6 -9e-6;
46e-6 26e-6 -12e-6 -5e-6;
>grid
-2.995376 .038623 946e-6 -72e-6;
.025396 .001235 -28e-6 -59e-6;
244e-6 -63e-6 1e-6 16e-6;
28e-6 -31e-6 7e-6 11e-6;
>grid
-2.91475 .042058 .001029 1e-4;
.027428 852e-6 55e-6 87e-6;
218e-6 3e-5 -9e-6 -2e-5;
52e-6 42e-6 -12e-6 -17e-6;
>grid
-2.82597 .046613 867e-6 -154e-6;
.029846 .001512 -26e-6 -114e-6;
134e-6 -85e-6 33e-6 34e-6;
-3e-6 -77e-6 19e-6 27e-6;
>grid
-2.754537 .02434 297e-6 65e-6;
.03173 508e-6 4e-5 44e-6;
176e-6 66e-6 -9e-6 -14e-6;
1e-6 38e-6 -9e-6 -12e-6;
>grid
-2.704275 .02592 296e-6 -66e-6;
.033153 88e-5 -12e-6 -61e-6;
185e-6 -61e-6 -15e-6 12e-6;
-28e-6 -62e-6 -3e-6 14e-6;
>grid
-2.651684 .026592 177e-6 26e-6;
.034467 371e-6 -106e-6 3e-5;
91e-6 2e-6 37e-6 5e-6;
-74e-6 36e-6 27e-6 -3e-6;
>grid
-2.597553 .0277 418e-6 54e-6;
.035049 382e-6 151e-6 56e-6;
249e-6 106e-6 -39e-6 -31e-6;
67e-6 62e-6 -36e-6 -18e-6;
>grid
-2.540259 .029388 108e-6 -158e-6;
.036685 .001122 -47e-6 -122e-6;
147e-6 -158e-6 37e-6 56e-6;
-4e-5 -125e-6 28e-6 39e-6;
>grid
-2.496374 .014596 121e-6 71e-6;
.037897 216e-6 -13e-6 3e-5;
156e-6 86e-6 -7e-6 -19e-6;
-5e-5 57e-6 -4e-6 -14e-6;
>grid
-2.466295 .015441 58e-6 -92e-6;
.038453 34e-5 -14e-6 -3e-5;
185e-6 -58e-6 -7e-6 19e-6;
-32e-6 -36e-6 0 15e-6;
>grid
-2.435709 .015186 121e-6 112e-6;
.03893 202e-6 84e-6 63e-6;
159e-6 32e-6 -6e-6 -19e-6;
-16e-6 43e-6 -12e-6 -19e-6;
>grid
-2.404182 .016333 111e-6 -116e-6;
.039992 751e-6 -78e-6 -117e-6;
97e-6 -71e-6 28e-6 3e-5;
-81e-6 -87e-6 19e-6 29e-6;
>grid
-2.371826 .015904 -68e-6 56e-6;
.040478 -27e-5 -85e-6 114e-6;
258e-6 243e-6 46e-6 -25e-6;
5e-6 181e-6 33e-6 -25e-6;
>grid
-2.339842 .016305 269e-6 56e-6;
.040513 762e-6 601e-6 114e-6;
73e-5 13e-5 -102e-6 -25e-6;
299e-6 14e-6 -117e-6 -25e-6;
>grid
-2.800732 -.04026 33e-6 -1e-6;
-897e-6 36e-6 1e-6;
-16e-6 1e-6 1e-6;
1e-6 0 -1e-6;
>grid
-2.881129 -.040141 27e-6 -1e-6;
-825e-6 35e-6 -1e-6;
-13e-6 1e-6 -1e-6;
-1e-6 0 1e-6;
>grid
-2.961325 -.040089 -23e-6 -16e-6;
-759e-6 33e-6 2e-6 1e-6;
-17e-6 -2e-6 3e-6 2e-6;
2e-6 1e-6 -2e-6 -1e-6;
>grid
-3.041648 -.040153 1e-4 57e-6;
-679e-6 4e-5 -8e-6 -5e-6;
-1e-6 7e-6 -12e-6 -7e-6;
-7e-6 -4e-6 7e-6 4e-6;
>grid
-3.121227 -.039447 67e-6 -68e-6;
-655e-6 -3e-6 11e-6 11e-6;
-7e-5 -62e-6 11e-6 15e-6;
33e-6 36e-6 -6e-6 -9e-6;
>grid
-3.200268 -.039607 47e-6 61e-6;
-559e-6 83e-6 -12e-6 -19e-6;
-6e-5 69e-6 7e-6 -16e-6;
28e-6 -39e-6 -4e-6 1e-5;
>grid
-3.278857 -.038842 257e-6 9e-6;
-529e-6 -2e-6 65e-6 45e-6;
-2e-6 -23e-6 -13e-6 1e-5;
-8e-6 2e-6 -5e-6 -1e-5;
>grid
-3.355359 -.037452 569e-6 95e-6;
-41e-6 416e-6 -46e-6 -82e-6;
-33e-6 5e-6 7e-6 -3e-6;
-8e-5 -6e-5 15e-6 17e-6;
>grid
-3.427304 -.034269 905e-6 17e-6;
156e-6 -141e-6 71e-6 121e-6;
-18e-6 6e-6 1e-6 1e-6;
-47e-6 78e-6 -8e-6 -24e-6;
>grid
-3.491793 -.029564 .001889 311e-6;
844e-6 75e-5 -47e-6 -16e-5;
2e-6 1e-6 -18e-6 -8e-6;
-59e-6 -76e-6 15e-6 32e-6;
>grid
-3.540817 -.018102 .003926 368e-6;
.00131 -54e-6 298e-6 275e-6;
-1e-4 -76e-6 22e-6 21e-6;
22e-6 119e-6 -43e-6 -51e-6;
>grid
-3.55779 -.0016 .001717 153e-6;
.002695 954e-6 -9e-6 -96e-6;
-1e-4 5e-5 13e-6 -3e-6;
-4e-5 -95e-6 14e-6 21e-6;
>grid
-3.552927 .007018 .002548 124e-6;
.003994 353e-6 4e-6 101e-6;
28e-6 61e-6 -13e-6 -6e-6;
-45e-6 93e-6 19e-6 -19e-6;
>grid
-3.536188 .007933 961e-6 77e-6;
.004868 507e-6 99e-6 7e-6;
71e-6 -3e-6 -3e-6 2e-6;
71e-6 8e-6 -18e-6 -3e-6;
>grid
-3.515953 .012425 .001146 -15e-6;
.006295 865e-6 18e-6 -34e-6;
62e-6 -5e-6 -2e-6 -1e-6;
3e-6 -64e-6 0 9e-6;
>grid
-3.486577 .017018 .001248 49e-6;
.007895 746e-6 34e-6 4e-5;
37e-6 -16e-6 4e-6 3e-6;
-67e-6 -3e-6 6e-6 -7e-6;
>grid
-3.44707 .022861 .001804 136e-6;
.00975 .001081 -8e-6 -54e-6;
34e-6 1e-6 -14e-6 -9e-6;
-85e-6 -6e-6 2e-5 12e-6;
>grid
-3.393327 .030857 .001767 -149e-6;
.011603 87e-5 14e-5 104e-6;
-49e-6 -29e-6 69e-6 37e-6;
33e-6 88e-6 -35e-6 -3e-5;
>grid
-3.343434 .017977 674e-6 115e-6;
.013528 857e-6 14e-6 -33e-6;
157e-6 125e-6 -29e-6 -25e-6;
0 -64e-6 3e-6 11e-6;
>grid
-3.304099 .021347 658e-6 -12e-5;
.015087 672e-6 -31e-6 18e-6;
155e-6 -11e-5 -2e-6 33e-6;
-42e-6 27e-6 13e-6 -8e-6;
>grid
-3.259489 .023273 673e-6 125e-6;
.016443 752e-6 69e-6 16e-6;
129e-6 96e-6 14e-6 -28e-6;
5e-6 4e-6 -11e-6;
>grid
-3.209453 .026856 812e-6 -79e-6;
.018286 .001026 -28e-6 -48e-6;
201e-6 -48e-6 -22e-6 16e-6;
-24e-6 -2e-5 8e-6 6e-6;
>grid
-3.15298 .029587 766e-6 63e-6;
.019956 676e-6 22e-6 65e-6;
122e-6 -8e-6 12e-6 -4e-6;
3e-6 41e-6 -2e-6 -1e-5;
>grid
-3.090326 .033137 871e-6 -29e-6;
.02181 .00123 101e-6 -38e-6;
125e-6 1e-6 -3e-6 -1e-6;
15e-6 -39e-6 -18e-6 4e-6;
>grid
-3.020712 .036533 956e-6 57e-6;
.02438 .001219 -82e-6 -22e-6;
112e-6 -13e-6 -1e-6 1e-6;
-97e-6 -49e-6 19e-6 8e-6;
>grid
-2.943487 .04068 937e-6 -63e-6;
.026393 867e-6 28e-6 59e-6;
96e-6 6e-6 13e-6 3e-6;
-78e-6 54e-6 -3e-6 -15e-6;
>grid
-2.858725 .044145 .001032 94e-6;
.028566 .001254 -51e-6 -85e-6;
172e-6 59e-6 -6e-6 -1e-5;
-67e-6 -33e-6 13e-6 21e-6;
>grid
-2.765739 .048848 .001041 -91e-6;
.030431 753e-6 163e-6 156e-6;
203e-6 -4e-5 -24e-6 4e-6;
26e-6 92e-6 -38e-6 -38e-6;
>grid
-2.690389 .02581 29e-5 33e-6;
.032369 892e-6 -4e-5 -66e-6;
102e-6 -39e-6 2e-6 2e-6;
-26e-6 -73e-6 13e-6 17e-6;
>grid
-2.63744 .027079 201e-6 -63e-6;
.033591 313e-6 -65e-6 58e-6;
47e-6 -9e-6 13e-6 2e-6;
-18e-6 8e-5 13e-6 -17e-6;
>grid
-2.582832 .027571 264e-6 83e-6;
.034382 632e-6 167e-6 2e-5;
86e-6 38e-6 -2e-6 -7e-6;
73e-6 -24e-6 -4e-5 -1e-6;
>grid
-2.526103 .029223 361e-6 -51e-6;
.036313 .001069 -18e-5 -135e-6;
117e-6 -3e-6 4e-6 8e-6;
-111e-6 -99e-6 5e-5 31e-6;
>grid
-2.466536 .030308 307e-6 33e-6;
.037047 -87e-6 193e-6 259e-6;
16e-5 16e-6 -42e-6 -23e-6;
44e-6 183e-6 -55e-6 -66e-6;
>grid
-2.420293 .015665 54e-6 -16e-6;
.038102 75e-5 -3e-5 -91e-6;
34e-6 -68e-6 29e-6 19e-6;
9e-6 -109e-6 16e-6 26e-6;
>grid
-2.388857 .015746 16e-6 3e-6;
.038946 109e-6 -6e-6 99e-6;
127e-6 16e-5 27e-6 -2e-5;
12e-6 109e-6 11e-6 -28e-6;
>grid
-2.357223 .016005 193e-6 56e-6;
.039731 669e-6 -16e-6 -102e-6;
423e-6 111e-6 -12e-6 6e-6;
105e-6 -17e-6 9e-6 28e-6;
>grid
-2.324119 .017075 157e-6 -68e-6;
.04042 75e-6 69e-6 131e-6;
619e-6 57e-6 -55e-6 -21e-6;
255e-6 129e-6 -47e-6 -46e-6;
>grid
-2.289765 .017248 111e-6 53e-6;
.041673 .001266 201e-6 -86e-6;
393e-6 -279e-6 -49e-6 23e-6;
4e-5 -355e-6 -64e-6 41e-6;
>grid
-2.254403 .018324 427e-6 53e-6;
.04432 .001036 -317e-6 -86e-6;
-178e-6 -201e-6 88e-6 23e-6;
-602e-6 -124e-6 18e-5 41e-6;
>grid
-2.802587 -.040187 34e-6 -1e-6;
-958e-6 37e-6;
-15e-6;
0;
>grid
-2.882838 -.040069 25e-6 -1e-6;
-885e-6 36e-6;
-16e-6;
0;
>grid
-2.962898 -.040021 -18e-6 -13e-6;
-812e-6 36e-6;
-13e-6 1e-6 -1e-6 -1e-6;
-1e-6;
>grid
-3.043058 -.040072 82e-6 47e-6;
-742e-6 35e-6 2e-6 1e-6;
-18e-6 -2e-6 4e-6 3e-6;
1e-6 1e-6 -2e-6 -1e-6;
>grid
-3.122593 -.039459 88e-6 -44e-6;
-66e-5 46e-6 -1e-6 -2e-6;
6e-6 19e-6 -7e-6 -6e-6;
-8e-6 -9e-6 0 2e-6;
>grid
-3.201444 -.039432 29e-6 25e-6;
-586e-6 27e-6 -2e-6 2e-6;
-14e-6 -27e-6 12e-6 12e-6;
-13e-6 7e-6 5e-6;
>grid
-3.279954 -.038894 303e-6 67e-6;
-536e-6 13e-6 -17e-6 -7e-6;
47e-6 72e-6 -11e-6 -2e-5;
24e-6 3e-5 6e-6;
>grid
-3.356033 -.036993 59e-5 29e-6;
-593e-6 -18e-6 61e-6 33e-6;
26e-6 -87e-6 -3e-6 23e-6;
99e-6 3e-5 -18e-6 -8e-6;
>grid
-3.427346 -.034044 .001005 109e-6;
-201e-6 387e-6 26e-6 -44e-6;
-23e-6 38e-6 -2e-6 -23e-6;
45e-6 -68e-6 6e-6 16e-6;
>grid
-3.490483 -.028543 .00183 166e-6;
411e-6 219e-6 17e-6 41e-6;
-82e-6 -78e-6 27e-6 32e-6;
31e-6 5e-5 0 -19e-6;
>grid
-3.538419 -.017725 .004333 668e-6;
.001182 586e-6 68e-6 -24e-6;
4e-5 156e-6 -41e-6 -55e-6;
25e-6 -42e-6 22e-6 26e-6;
>grid
-3.553002 -106e-6 .001836 84e-6;
.002177 45e-5 127e-6 43e-6;
25e-6 -86e-6 11e-6 21e-6;
82e-6 5e-5 -15e-6 -13e-6;
>grid
-3.545101 .008532 .002624 179e-6;
.003826 .001171 85e-6 -57e-6;
19e-6 77e-6 6e-6 -22e-6;
42e-6 -88e-6 -13e-6 14e-6;
>grid
-3.525738 .008981 .001033 81e-6;
.005586 533e-6 -31e-6 -3e-6;
77e-6 -15e-6 -11e-6 1e-6;
-69e-6 -12e-6 16e-6 3e-6;
>grid
-3.503105 .013748 .001179 -33e-6;
.006526 446e-6 27e-6 23e-6;
23e-6 -23e-6 15e-6 7e-6;
-17e-6 58e-6 6e-6 -6e-6;
>grid
-3.471027 .018457 .001368 96e-6;
.007682 748e-6 84e-6 -4e-6;
76e-6 67e-6 1e-6 -12e-6;
8e-5 3e-5 -7e-6 2e-6;
>grid
-3.427908 .024986 .001853 66e-6;
.009483 .001038 61e-6 -4e-6;
141e-6 -8e-6 -7e-6 9e-6;
121e-6 4e-6 -18e-6 -5e-6;
>grid
-3.370053 .033024 .002084 11e-6;
.011803 .001324 124e-6 24e-6;
15e-5 13e-6 -12e-6 -11e-6;
33e-6 -74e-6 8e-6 14e-6;
>grid
-3.315763 .01976 619e-6 3e-5;
.014115 825e-6 -47e-6 -32e-6;
114e-6 -26e-6 6e-6 6e-6;
-15e-6 13e-6 8e-6 -1e-6;
>grid
-3.273574 .02246 664e-6 -15e-6;
.015415 535e-6 43e-6 62e-6;
119e-6 31e-6 6e-6 -6e-6;
3e-5 2e-5 -1e-5 -5e-6;
>grid
-3.226044 .025153 789e-6 56e-6;
.017023 .001062 26e-6 -68e-6;
161e-6 -4e-6 -18e-6 -2e-6;
6e-6 -38e-6 1e-6 8e-6;
>grid
-3.172261 .028593 733e-6 -75e-6;
.018826 708e-6 -24e-6 51e-6;
8e-5 -52e-6 2e-5 15e-6;
-16e-6 19e-6 6e-6 -7e-6;
>grid
-3.112555 .031187 845e-6 112e-6;
.02048 994e-6 48e-6 -27e-6;
14e-5 97e-6 -1e-6 -22e-6;
3e-6 -6e-6 -3e-6 4e-6;
>grid
-3.046092 .035346 949e-6 -78e-6;
.02247 942e-6 -33e-6;
194e-6 -55e-6 -19e-6 16e-6;
8e-6 21e-6 13e-6 1e-6;
>grid
-2.972085 .038635 908e-6 64e-6;
.024251 893e-6 48e-6 27e-6;
118e-6 4e-6 19e-6 -3e-6;
99e-6 54e-6 -12e-6 -1e-5;
>grid
-2.89076 .042764 .001018 -28e-6;
.026382 .001227 31e-6 -32e-6;
168e-6 2e-5 -2e-5 -9e-6;
102e-6 -49e-6 -8e-6 11e-6;
>grid
-2.801336 .046643 992e-6 19e-6;
.028764 .001151 25e-6 3e-5;
83e-6 -82e-6 14e-6 21e-6;
37e-6 -14e-6 -7e-6 -1e-5;
>grid
-2.703946 .050786 .001051;
.03129 .001266 -139e-6 -85e-6;
94e-6 8e-5 -4e-6 -26e-6;
-63e-6 -52e-6 45e-6 28e-6;
>grid
-2.625388 .027007 299e-6 12e-6;
.032649 319e-6 51e-6 5e-5;
129e-6 -18e-6 6e-6 9e-6;
35e-6 8e-5 -12e-6 -15e-6;
>grid
-2.570139 .028172 194e-6 -47e-6;
.03379 82e-5 49e-6 -51e-6;
167e-6 52e-6 -1e-6 -11e-6;
58e-6 -6e-5 -17e-6 13e-6;
>grid
-2.51325 .028816 344e-6 97e-6;
.035274 569e-6 -94e-6 3e-6;
197e-6 -3e-5 -14e-6 7e-6;
-36e-6 2e-6 36e-6 5e-6;
>grid
-2.453668 .03075 32e-5 -105e-6;
.036129 444e-6 142e-6 76e-6;
128e-6 -24e-6 8e-6 1e-6;
114e-6 92e-6 -49e-6 -33e-6;
>grid
-2.391543 .031319 236e-6 76e-6;
.03793 .001136 -189e-6 -186e-6;
138e-6 75e-6 7e-5 2e-5;
-52e-6 -164e-6 92e-6 8e-5;
>grid
-2.343762 .016314 188e-6 24e-6;
.038709 42e-6 13e-5 106e-6;
454e-6 147e-6 -23e-6 -18e-6;
131e-6 18e-5 -33e-6 -39e-6;
>grid
-2.31025 .017171 148e-6 -37e-6;
.039931 .001146 79e-6 -123e-6;
531e-6 -95e-6 -62e-6 5e-6;
123e-6 -194e-6 -41e-6 36e-6;
>grid
-2.275534 .017555 164e-6 43e-6;
.041767 625e-6 -2e-5 9e-5;
138e-6 -272e-6 -23e-6 8e-6;
-2e-4 -11e-5 -13e-6 -27e-6;
>grid
-2.239597 .018215 -88e-6 -127e-6;
.043459 .001032 -73e-6 -108e-6;
-346e-6 8e-6 306e-6 102e-6;
-576e-6 -146e-6 167e-6 87e-6;
>grid
-2.20424 .017223 34e-6 167e-6;
.044583 9e-5 -77e-6 107e-6;
.001489 .001792 254e-6 -119e-6;
325e-6 .001046 165e-6 -88e-6;
>grid
-2.168317 .01937 .001039 167e-6;
.045308 .001062 562e-6 107e-6;
.005135 .001376 -462e-6 -119e-6;
.002373 65e-5 -363e-6 -88e-6;
>grid
-2.804567 -.040112 33e-6 -1e-6;
-.001023 38e-6 -1e-6;
-17e-6;
0;
>grid
-2.88467 -.039995 26e-6 -1e-6;
-948e-6 37e-6;
-16e-6;
0;
>grid
-2.96458 -.039946 -21e-6 -15e-6;
-872e-6 38e-6 -1e-6 -1e-6;
-16e-6;
0;
>grid
-3.044605 -.040004 92e-6 52e-6;
-802e-6 35e-6 4e-6 2e-6;
-13e-6 1e-6 -1e-6 -1e-6;
0;
>grid
-3.123943 -.039352 64e-6 -61e-6;
-708e-6 45e-6 -16e-6 -9e-6;
-2e-5 -5e-6 3e-6 2e-6;
-1e-6 1e-6 3e-6 1e-6;
>grid
-3.202747 -.039428 99e-6 73e-6;
-713e-6 3e-6 62e-6 35e-6;
-9e-6 12e-6 -4e-6 -4e-6;
14e-6 6e-6 -11e-6 -6e-6;
>grid
-3.280717 -.038429 267e-6 -17e-6;
-271e-6 397e-6 -1e-6 -56e-6;
-2e-5 -1e-5 15e-6 11e-6;
-46e-6 -57e-6 3e-6 1e-5;
>grid
-3.356501 -.037142 586e-6 123e-6;
156e-6 -17e-6 -72e-6 33e-6;
74e-6 84e-6 -13e-6 -2e-5;
-84e-6 27e-6 15e-6 -6e-6;
>grid
-3.427539 -.033565 .001083 43e-6;
69e-6 8e-6 44e-6 6e-6;
7e-5 -89e-6 -13e-6 2e-5;
-14e-6 25e-6 -1e-5 -2e-6;
>grid
-3.489785 -.028092 .001967 252e-6;
321e-6 291e-6 114e-6 17e-6;
-31e-6 9e-6 18e-6 -9e-6;
-14e-6 -2e-5 -2e-6 5e-6;
>grid
-3.535759 -.016223 .004457 578e-6;
.001455 831e-6 97e-6 -23e-6;
5e-6 28e-6 21e-6 1e-5;
-36e-6 -1e-6 -1e-6 -4e-6;
>grid
-3.548027 789e-6 .00203 161e-6;
.002856 526e-6 41e-6 11e-6;
113e-6 35e-6 -28e-6 -14e-6;
-52e-6 -1e-5 2e-6 2e-6;
>grid
-3.537125 .010592 .002748 79e-6;
.004141 765e-6 49e-6 -8e-6;
6e-6 -11e-5 21e-6 3e-5;
-47e-6 26e-6 18e-6 3e-6;
>grid
-3.514703 .009941 .001033 95e-6;
.005386 475e-6 49e-6 14e-6;
-16e-6 57e-6 18e-6 -3e-6;
38e-6 36e-6 -6e-6 -4e-6;
>grid
-3.490023 .014929 .001317 -1e-6;
.006634 801e-6 91e-6 -1e-6;
139e-6 76e-6 -15e-6 -8e-6;
55e-6 -25e-6 -16e-6 1e-6;
>grid
-3.454841 .020371 .001494 6e-5;
.008578 .001106 35e-6 -18e-6;
188e-6 -24e-6 -1e-5 9e-6;
-43e-6 -6e-5 3e-6 5e-6;
>grid
-3.407646 .027057 .001846 58e-6;
.010791 .001044 -59e-6 -13e-6;
161e-6 7e-6 6e-6 -4e-6;
-114e-6 1e-6 22e-6 1e-6;
>grid
-3.34564 .035272 .002331 104e-6;
.012621 906e-6 121e-6 73e-6;
168e-6 -15e-6 -16e-6 -3e-6;
-27e-6 65e-6 -1e-5 -12e-6;
>grid
-3.287169 .021384 6e-4 -2e-5;
.014474 801e-6 32e-6 -18e-6;
105e-6 -24e-6 11e-6 6e-6;
12e-6 -13e-6 -7e-6 2e-6;
>grid
-3.242083 .023774 709e-6 56e-6;
.016084 783e-6 -7e-6 5e-6;
13e-5 37e-6 -8e-6 -12e-6;
-27e-6 -18e-6 5e-6 2e-6;
>grid
-3.191339 .027016 779e-6 -33e-6;
.017643 765e-6 -23e-6 -1e-5;
103e-6 -59e-6 1e-6 15e-6;
-25e-6 19e-6 6e-6 -2e-6;
>grid
-3.134384 .029951 797e-6 39e-6;
.019056 717e-6 8e-5 44e-6;
87e-6 48e-6 1e-5 -13e-6;
18e-6 14e-6 -9e-6 -3e-6;
>grid
-3.07102 .033494 919e-6 2e-6;
.021056 .001244 2e-5 -64e-6;
141e-6 -6e-6 -9e-6 6e-6;
-2e-6 -29e-6 0 6e-6;
>grid
-3.000351 .037157 893e-6 -11e-6;
.023231 914e-6 -5e-6 56e-6;
134e-6 11e-6 9e-6;
-28e-6 1e-6 -3e-6 -7e-6;
>grid
-2.922493 .040767 993e-6 44e-6;
.025383 .001249 12e-6 -5e-5;
181e-6 18e-6 -18e-6 -8e-6;
-78e-6 -5e-5 0 8e-6;
>grid
-2.836734 .044972 963e-6 -54e-6;
.027602 921e-6 -62e-6 26e-6;
106e-6 -7e-5 16e-6 2e-5;
-122e-6 19e-6 2e-5 -1e-6;
>grid
-2.743232 .048588 .001049 82e-6;
.029375 902e-6 14e-6;
136e-6 81e-6 -13e-6 -29e-6;
-2e-5 68e-6 -2e-6 -6e-6;
>grid
-2.64137 .053263 .001034 -88e-6;
.031279 .001084 138e-6 41e-6;
83e-6 -11e-5 21e-6 4e-5;
59e-6 -12e-6 -36e-6 -5e-6;
>grid
-2.559382 .028076 349e-6 52e-6;
.033325 797e-6 -11e-6 -26e-6;
81e-6 53e-6 -9e-6 -15e-6;
-5e-5 -56e-6 7e-6 7e-6;
>grid
-2.501576 .029621 186e-6 -107e-6;
.034706 551e-6 -6e-5 9e-6;
67e-6 -64e-6 -4e-6 16e-6;
-91e-6 21e-6 16e-6 -4e-6;
>grid
-2.442184 .029865 327e-6 154e-6;
.035678 525e-6 97e-6 43e-6;
27e-6 37e-6 16e-6 -1e-5;
-21e-6 21e-6 -26e-6 -1e-5;
>grid
-2.380215 .032123 355e-6 -144e-6;
.037315 991e-6 -84e-6 -103e-6;
114e-6 69e-6 44e-6 19e-6;
-119e-6 -61e-6 61e-6 4e-5;
>grid
-2.31533 .032932 61e-5 229e-6;
.038505 527e-6 407e-6 267e-6;
471e-6 15e-5 -164e-6 -88e-6;
163e-6 189e-6 -17e-5 -116e-6;
>grid
-2.263865 .017919 175e-6 -5e-5;
.040944 .001268 -105e-6 -136e-6;
87e-6 -295e-6 34e-6 47e-6;
-254e-6 -327e-6 52e-6 61e-6;
>grid
-2.227704 .018082 -65e-6 -3e-5;
.042264 9e-5 -47e-6 155e-6;
4e-6 392e-6 304e-6 43e-6;
-298e-6 356e-6 163e-6 -24e-6;
>grid
-2.191959 .017708 3e-6 53e-6;
.043187 839e-6 -4e-5 -153e-6;
.002207 .001693 128e-6 -102e-6;
89e-5 766e-6 64e-6 -9e-6;
>grid
-2.155627 .0198 .001767 535e-6;
.044294 .001281 .00148 659e-6;
.005329 .001098 -368e-6 -64e-6;
.002468 509e-6 -392e-6 -143e-6;
>grid
-2.105765 .03002 .001705 -556e-6;
.056697 .011055 .00138 -693e-6;
.005695 -685e-6 -297e-6 87e-6;
.001077 -.001872 -349e-6 157e-6;
>grid
-2.043355 .030165 -.001633 -556e-6;
.078786 .008263 -.002776 -693e-6;
.003832 -829e-6 226e-6 87e-6;
-.002808 -.001385 592e-6 157e-6;
>grid
-2.806682 -.040034 32e-6 -1e-6;
-.001092 4e-5;
-18e-6;
0;
>grid
-2.886631 -.039919 26e-6 -1e-6;
-.001013 39e-6;
-17e-6;
0;
>grid
-2.966388 -.039869 -21e-6 -15e-6;
-937e-6 38e-6 1e-6;
-16e-6;
0;
>grid
-3.046262 -.039928 93e-6 53e-6;
-857e-6 4e-5 -2e-6 -1e-6;
-16e-6;
-1e-6 -1e-6 1e-6 1e-6;
>grid
-3.125443 -.039277 57e-6 -64e-6;
-788e-6 35e-6 8e-6 4e-6;
-14e-6 2e-6;
3e-6 2e-6 -4e-6 -2e-6;
>grid
-3.204125 -.039349 142e-6 92e-6;
-671e-6 61e-6 -23e-6 -14e-6;
-17e-6 -12e-6 -1e-5 -3e-6;
-17e-6 -13e-6 9e-6 6e-6;
>grid
-3.281638 -.038034 336e-6 -28e-6;
-699e-6 -33e-6 61e-6 42e-6;
-93e-6 -58e-6 0 6e-6;
21e-6 41e-6 -8e-6 -12e-6;
>grid
-3.356475 -.036701 489e-6 78e-6;
-289e-6 401e-6 -2e-6 -63e-6;
-165e-6 -1e-6 2e-5 1e-6;
4e-6 -56e-6 -4e-6 13e-6;
>grid
-3.427259 -.033699 .001065 114e-6;
109e-6 -33e-6 -47e-6 49e-6;
-84e-6 74e-6 9e-6 -4e-6;
-37e-6 29e-6 18e-6 -6e-6;
>grid
-3.489322 -.027581 .00224 278e-6;
206e-6 25e-5 133e-6 11e-6;
64e-6 54e-6 -21e-6 -6e-6;
46e-6 35e-6 -11e-6 -4e-6;
>grid
-3.533032 -.014483 .00471 545e-6;
.001304 846e-6 129e-6 -13e-6;
52e-6 -66e-6 -22e-6 6e-6;
52e-6 -31e-6 -13e-6 3e-6;
>grid
-3.542238 .001902 .002028 147e-6;
.00281 546e-6 -9e-6 -1e-5;
-71e-6 -26e-6 22e-6 8e-6;
-9e-6 -11e-6 14e-6 5e-6;
>grid
-3.529101 .011903 .003031 187e-6;
.003881 678e-6 22e-5 87e-6;
3e-6 87e-6 1e-6 -15e-6;
46e-6 4e-5 -24e-6 -18e-6;
>grid
-3.503734 .011314 .001152 85e-6;
.00565 855e-6 45e-6 -25e-6;
85e-6 -7e-6 -2e-5 -3e-6;
-4e-6 -58e-6 -6e-6 5e-6;
>grid
-3.475921 .016634 .001354 -17e-6;
.007364 802e-6 -4e-5 -4e-6;
-17e-6 -78e-6 6e-6 12e-6;
-107e-6 -26e-6 23e-6 5e-6;
>grid
-3.437276 .022141 .001549 82e-6;
.008809 689e-6 29e-6 27e-6;
-78e-6 16e-6 4e-6 -12e-6;
-46e-6 73e-6 1e-6 -12e-6;
>grid
-3.386191 .029168 .001886 3e-5;
.010489 .001042 106e-6 -1e-6;
-101e-6 -3e-5 17e-6 17e-6;
27e-6 -14e-6 -18e-6 6e-6;
>grid
-3.319945 .037458 .002455 16e-5;
.012961 .001367 12e-6 -3e-5;
-1e-6 117e-6 -3e-6 -23e-6;
-29e-6 -21e-6 14e-6 5e-6;
>grid
-3.257736 .022821 663e-6 -24e-6;
.014953 648e-6 18e-6 12e-6;
96e-6 -6e-6 -9e-6 3e-6;
-15e-6 19e-6 0 -2e-6;
>grid
-3.209571 .025368 7e-4 36e-6;
.01639 783e-6 8e-6 -16e-6;
74e-6 -6e-6 6e-6 2e-6;
8e-6 3e-6 -1e-6 2e-6;
>grid
-3.155794 .02846 777e-6 -1e-5;
.0179 741e-6 29e-6 23e-6;
99e-6 35e-6 12e-6;
24e-6 12e-6 -2e-6 -3e-6;
>grid
-3.095775 .031662 932e-6 62e-6;
.019633 996e-6 34e-6 -21e-6;
208e-6 51e-6 -22e-6 -12e-6;
22e-6 -13e-6 -2e-6 3e-6;
>grid
-3.028352 .035756 924e-6 -65e-6;
.02162 96e-5 -12e-6 6e-6;
155e-6 -92e-6 -4e-6 18e-6;
7e-6 0 2e-6 -2e-6;
>grid
-2.95354 .039038 896e-6 55e-6;
.023533 964e-6 6e-6;
65e-6 9e-6 6e-6 -14e-6;
5e-6 -2e-6 3e-6 2e-6;
>grid
-2.871528 .043015 957e-6 -35e-6;
.025475 952e-6 -32e-6 -13e-6;
2e-5 -53e-6 7e-6 15e-6;
25e-6 26e-6 8e-6;
>grid
-2.781862 .046692 .001018 55e-6;
.02722 889e-6 11e-5 6e-5;
32e-6 64e-6 6e-6 -15e-6;
97e-6 26e-6 -23e-6 -1e-5;
>grid
-2.684075 .051093 .001015 -56e-6;
.029751 .00154 -42e-6 -111e-6;
89e-6 -13e-6 -4e-6 12e-6;
5e-6 -99e-6 5e-6 2e-5;
>grid
-2.578116 .054966 .001164 106e-6;
.031996 711e-6 -34e-6 114e-6;
113e-6 28e-6 -19e-6 -17e-6;
-49e-6 58e-6 23e-6 -14e-6;
>grid
-2.492714 .029515 339e-6 -1e-5;
.033332 577e-6 9e-6 -23e-6;
65e-6 -44e-6 3e-6 7e-6;
45e-6 23e-6 -3e-6;
>grid
-2.432451 .030629 16e-5 -49e-6;
.034401 526e-6 59e-6 4e-5;
4e-5 4e-5 35e-6 4e-6;
82e-6 14e-6 -3e-6 -1e-6;
>grid
-2.370766 .031226 415e-6 134e-6;
.035898 912e-6 -3e-5 -69e-6;
264e-6 151e-6 -15e-6 -2e-5;
1e-4 17e-6 16e-6 7e-6;
>grid
-2.30576 .033957 681e-6 -46e-6;
.037302 726e-6 32e-5 186e-6;
358e-6 -107e-6 -91e-6 -5e-6;
2e-4 2e-6 -106e-6 -48e-6;
>grid
-2.235612 .035756 29e-6 -172e-6;
.040902 .002374 -429e-6 -436e-6;
5e-6 264e-6 674e-6 26e-5;
-318e-6 -151e-6 449e-6 233e-6;
>grid
-2.182291 .017947 42e-5 181e-6;
.042345 34e-6 365e-6 266e-6;
.002661 .001616 55e-6 -103e-6;
.001112 964e-6 -45e-6 -111e-6;
>grid
-2.143171 .022094 .001803 28e-5;
.045831 .004176 .001451 96e-6;
.005347 772e-6 -392e-6 -46e-6;
.00208 -23e-5 -395e-6 -6e-6;
>grid
-2.090447 .029912 727e-6 -639e-6;
.060273 .009687 583e-6 -385e-6;
.005129 -824e-6 -144e-6 129e-6;
85e-6 -.001605 -154e-6 86e-6;
>grid
-2.031469 .029227 968e-6 719e-6;
.078758 .006977 -.002147 -525e-6;
.003669 -653e-6 -17e-5 -138e-6;
-.003021 -.001093 458e-6 118e-6;
>grid
-1.964749 .037652 .001205 -64e-5;
.081082 -.004441 -.001829 631e-6;
839e-6 -.002212 -222e-6 12e-5;
-.002696 .001363 374e-6 -146e-6;
>grid
-1.889747 .034788 -.002637 -64e-5;
.069929 -.004189 .001955 631e-6;
-.003507 -.001653 501e-6 12e-5;
361e-6 .001111 -5e-4 -146e-6;
>grid
-2.808938 -.039954 31e-6 -1e-6;
-.001164 41e-6;
-19e-6;
0;
>grid
-2.888728 -.03984 26e-6 -1e-6;
-.001084 4e-5;
-18e-6;
0;
>grid
-2.968326 -.03979 -22e-6 -15e-6;
-.001003 4e-5 -1e-6;
-18e-6 0 1e-6;
-1e-6;
>grid
-3.048045 -.03985 95e-6 54e-6;
-925e-6 39e-6 2e-6 1e-6;
-14e-6 2e-6 -2e-6 -1e-6;
2e-6 1e-6 -2e-6 -1e-6;
>grid
-3.127059 -.039193 52e-6 -68e-6;
-835e-6 44e-6 -7e-6 -4e-6;
-25e-6 -5e-6 9e-6 5e-6;
-7e-6 -4e-6 7e-6 4e-6;
>grid
-3.205625 -.039332 113e-6 89e-6;
-797e-6 3e-6 5e-6 8e-6;
3e-5 58e-6 6e-6 -6e-6;
33e-6 37e-6 -3e-6 -7e-6;
>grid
-3.283207 -.038057 404e-6 8e-6;
-725e-6 6e-5 -8e-6 -13e-6;
125e-6 19e-6 -22e-6 -4e-6;
51e-6 -16e-6 0 8e-6;
>grid
-3.357612 -.03626 535e-6 35e-6;
-7e-4 -8e-6 33e-6 27e-6;
59e-6 -73e-6 -3e-6 1e-5;
7e-5 32e-6 -4e-6 -1e-5;
>grid
-3.427586 -.033326 .001116 158e-6;
-403e-6 35e-5 101e-6 -4e-6;
-36e-6 -1e-5 14e-6 -4e-6;
53e-6 -57e-6 -16e-6 6e-6;
>grid
-3.488411 -.026668 .002362 257e-6;
643e-6 629e-6 -1e-6 -3e-5;
-29e-6 3e-6 -6e-6 -3e-6;
-77e-6 -52e-6 16e-6 5e-6;
>grid
-3.529937 -.013219 .004819 562e-6;
.001723 462e-6 14e-6 35e-6;
-49e-6 0 3e-5 14e-6;
-86e-6 53e-6 3e-5;
>grid
-3.536915 .002853 .002176 183e-6;
.002598 465e-6 137e-6 36e-6;
56e-6 63e-6 -7e-6 -8e-6;
52e-6 41e-6 -24e-6 -11e-6;
>grid
-3.521021 .013807 .003326 2e-4;
.004266 .001154 63e-6 -61e-6;
104e-6 -21e-6 -15e-6 5e-6;
-12e-6 -76e-6 19e-6 25e-6;
>grid
-3.492126 .012647 .001136 52e-6;
.005937 474e-6 -45e-6 -5e-6;
56e-6 -13e-6 5e-6 2e-6;
-6e-6 56e-6 14e-6 -3e-6;
>grid
-3.461879 .017798 .001433 47e-6;
.006724 419e-6 113e-6 58e-6;
54e-6 7e-6 -2e-6 -4e-6;
131e-6 55e-6 -25e-6 -1e-5;
>grid
-3.420202 .024014 .001635 2e-5;
.008345 .001169 64e-6 -74e-6;
43e-6 -7e-6 15e-6 9e-6;
86e-6 -81e-6 2e-6 19e-6;
>grid
-3.365378 .031082 .002043 116e-6;
.01048 941e-6 26e-6 62e-6;
133e-6 73e-6 -21e-6 -21e-6;
51e-6 48e-6 6e-6 -18e-6;
>grid
-3.294175 .040464 .002558 56e-6;
.012865 .001493 101e-6 -37e-6;
82e-6 -101e-6 14e-6 33e-6;
57e-6 -52e-6 -8e-6 14e-6;
>grid
-3.227548 .02422 666e-6 -5e-6;
.01521 781e-6 -1e-5 -2e-6;
58e-6 39e-6 -2e-6 -1e-5;
2e-6 -4e-6 2e-6 -2e-6;
>grid
-3.176449 .026925 736e-6 28e-6;
.016731 765e-6 27e-6 15e-6;
73e-6 -2e-5 5e-6 12e-6;
-8e-6 -8e-6 0 1e-6;
>grid
-3.119447 .030162 863e-6 14e-6;
.018463 979e-6 45e-6 -9e-6;
123e-6 62e-6 -6e-6 -16e-6;
-16e-6 -3e-6 -4e-6 -3e-6;
>grid
-3.055572 .03374 904e-6 -1e-6;
.020515 .001007 -54e-6 -24e-6;
126e-6 -61e-6 -9e-6 15e-6;
-49e-6 -24e-6 6e-6 6e-6;
>grid
-2.984483 .037347 901e-6;
.022188 702e-6 1e-6 42e-6;
63e-6 14e-6 15e-6 -7e-6;
-37e-6 35e-6 5e-6 -6e-6;
>grid
-2.906174 .04099 943e-6 15e-6;
.023859 99e-5 33e-6 -32e-6;
103e-6 12e-6 -7e-6;
8e-6 3e-6 -7e-6 3e-6;
>grid
-2.820324 .044878 969e-6 -6e-6;
.025785 943e-6 43e-6 35e-6;
103e-6 -5e-6 5e-6 4e-6;
3e-6 -1e-5 -9e-6 -3e-6;
>grid
-2.726679 .048864 .001114 54e-6;
.028028 .00125 -33e-6 -61e-6;
13e-5 13e-6 -23e-6 -14e-6;
-64e-6 -43e-6 13e-6 11e-6;
>grid
-2.62422 .05349 957e-6 -107e-6;
.030044 791e-6 4e-6 73e-6;
-3e-6 -113e-6 27e-6 31e-6;
-35e-6 66e-6 5e-6 -13e-6;
>grid
-2.513985 .056881 .001162 175e-6;
.032093 .001281 38e-6 -62e-6;
51e-6 142e-6 -9e-6 -43e-6;
28e-6 -2e-5 -2e-5 5e-6;
>grid
-2.425501 .030643 355e-6 -22e-6;
.033919 57e-5 2e-5 19e-6;
122e-6 -16e-6 22e-6 19e-6;
-26e-6 -14e-6 9e-6 3e-6;
>grid
-2.36292 .03195 374e-6 28e-6;
.035284 854e-6 109e-6 11e-6;
27e-5 127e-6 -34e-6 -37e-6;
-5e-6 15e-6 -2e-5 -13e-6;
>grid
-2.297343 .033647 405e-6 -18e-6;
.037471 .001293 47e-6 -31e-6;
183e-6 -174e-6 25e-6 57e-6;
-127e-6 -125e-6 -3e-6 19e-6;
>grid
-2.228501 .035264 508e-6 52e-6;
.04 .001122 -125e-6 -26e-6;
423e-6 705e-6 461e-6 88e-6;
-178e-6 268e-6 29e-5 79e-6;
>grid
-2.154403 .04128 .004177 .001171;
.0429 .004398 .003806 .001336;
.003894 .002135 -484e-6 -404e-6;
.001614 774e-6 -835e-6 -454e-6;
>grid
-2.079584 .029499 .001003 -307e-6;
.061761 .009989 26e-6 -642e-6;
.00476 -678e-6 -233e-6 64e-6;
-412e-6 -.001729 -51e-6 166e-6;
>grid
-2.018465 .031518 85e-5 255e-6;
.077232 .003972 -.002241 -113e-6;
.002883 -.001142 -147e-6 -35e-6;
-.002901 -408e-6 477e-6 1e-5;
>grid
-1.950645 .036007 407e-6 -403e-6;
.075989 -.004302 -871e-6 57e-5;
-181e-6 -.001888 -96e-6 52e-6;
-.001855 .00125 17e-5 -112e-6;
>grid
-1.879912 .033745 -.001064 -87e-6;
.06778 -.002989 506e-6 -111e-6;
-.003859 -.001449 416e-6 119e-6;
512e-6 828e-6 -262e-6 -32e-6;
>grid
-1.817147 .029132 -897e-6 143e-6;
.063031 -.002017 12e-5 -18e-6;
-.004394 883e-6 369e-6 -135e-6;
951e-6 -331e-6 -178e-6 61e-6;
>grid
-1.761327 .02726 -39e-6 143e-6;
.059339 -.001746 15e-6 -18e-6;
-.002234 737e-6 -441e-6 -135e-6;
63e-6 -314e-6 186e-6 61e-6;
>grid
-2.811344 -.03987 32e-6 -1e-6;
-.001242 43e-6 1e-6;
-2e-5;
0;
>grid
-2.890966 -.039758 24e-6 -1e-6;
-.001155 42e-6 -2e-6;
-19e-6;
0;
>grid
-2.970407 -.039711 -17e-6 -12e-6;
-.001079 39e-6 4e-6 3e-6;
-18e-6;
1e-6 0 -1e-6;
>grid
-3.049942 -.039759 79e-6 45e-6;
-975e-6 51e-6 -16e-6 -9e-6;
-17e-6;
-3e-6 -2e-6 2e-6 1e-6;
>grid
-3.128867 -.039144 11e-5 -34e-6;
-968e-6 7e-6 61e-6 35e-6;
-19e-6 0 2e-6 1e-6;
9e-6 5e-6 -9e-6 -5e-6;
>grid
-3.206916 -.038894 126e-6 4e-5;
-522e-6 4e-4 0 -55e-6;
-11e-6 5e-6 -5e-6 -3e-6;
-46e-6 -54e-6 -1e-6 8e-6;
>grid
-3.283901 -.037966 313e-6 23e-6;
-75e-6 7e-6 -6e-5 35e-6;
-34e-6 -17e-6 12e-6 9e-6;
-104e-6 4e-6 11e-6 -4e-6;
>grid
-3.358363 -.036329 563e-6 61e-6;
-71e-6 37e-6 -1e-6 -16e-6;
3e-5 74e-6 2e-6 -12e-6;
-8e-5 17e-6 6e-6 3e-6;
>grid
-3.428169 -.033007 .001266 173e-6;
-86e-6 -35e-6 25e-6 24e-6;
105e-6 -15e-6 -23e-6 4e-6;
-6e-6 55e-6 3e-6 -3e-6;
>grid
-3.487688 -.02573 .002438 217e-6;
109e-6 27e-5 84e-6 -4e-6;
14e-6 -56e-6 7e-6 6e-6;
91e-6 33e-6 -12e-6 -2e-6;
>grid
-3.527195 -.011975 .00514 684e-6;
.001029 79e-5 293e-6 74e-6;
-33e-6 1e-5 9e-6 -5e-6;
91e-6 -49e-6 -37e-6 -7e-6;
>grid
-3.531209 .004256 .00228 161e-6;
.003059 893e-6 -35e-6 -55e-6;
-17e-6 -5e-6 -9e-6 -2e-6;
-76e-6 -63e-6 23e-6 13e-6;
>grid
-3.512201 .015575 .003516 252e-6;
.004441 615e-6 155e-6 118e-6;
-66e-6 -2e-5 26e-6 14e-6;
-45e-6 76e-6 -5e-6 -22e-6;
>grid
-3.480081 .013899 .00115 27e-6;
.006073 829e-6 62e-6 -22e-6;
4e-6 61e-6 8e-6 -3e-6;
-12e-6 -31e-6 -13e-6 2e-6;
>grid
-3.447402 .019009 .001493 87e-6;
.007807 824e-6 -59e-6 -19e-6;
135e-6 56e-6 -13e-6 -4e-6;
-104e-6 -38e-6 22e-6 1e-5;
>grid
-3.40278 .025836 .001827 24e-6;
.009164 646e-6 111e-6 75e-6;
173e-6 -17e-6 -11e-6 5e-6;
-43e-6 77e-6 -11e-6 -21e-6;
>grid
-3.343577 .033523 .00206 54e-6;
.011319 .001446 15e-6 -107e-6;
131e-6 -7e-6 15e-6 4e-6;
-52e-6 -75e-6 6e-6 27e-6;
>grid
-3.267739 .042776 .002751 177e-6;
.013642 909e-6 62e-6 123e-6;
189e-6 33e-6 -32e-6 -2e-5;
-21e-6 97e-6 -7e-6 -31e-6;
>grid
-3.196864 .025885 66e-5 -53e-6;
.015513 822e-6 14e-6 -31e-6;
115e-6 -54e-6 14e-6 12e-6;
17e-6 -27e-6 3e-6 9e-6;
>grid
-3.142725 .028353 809e-6 103e-6;
.017032 713e-6 38e-6 39e-6;
13e-5 54e-6 -7e-6 -19e-6;
27e-6 32e-6 -4e-6 -12e-6;
>grid
-3.082134 .0323 903e-6 -72e-6;
.01883 .001055 -8e-6 -55e-6;
94e-6 -94e-6 -12e-6 18e-6;
6e-6 -49e-6 2e-6 14e-6;
>grid
-3.014384 .035387 808e-6 4e-5;
.020576 686e-6 -16e-6 52e-6;
-2e-5 7e-6 3e-5 -4e-6;
1e-6 47e-6 7e-6 -12e-6;
>grid
-2.940079 .039032 979e-6 17e-6;
.022224 .00101 57e-6 -28e-6;
73e-6 55e-6 -17e-6 -11e-6;
41e-6 -21e-6 -15e-6 5e-6;
>grid
-2.85801 .043015 946e-6 -28e-6;
.024273 987e-6 -23e-6 2e-6;
55e-6 -59e-6 4e-6 18e-6;
-24e-6 -27e-6 1e-5 4e-6;
>grid
-2.768338 .046707 .001021 53e-6;
.026173 931e-6 4e-6 7e-6;
61e-6 61e-6 -2e-6 -2e-5;
-17e-6 32e-6 6e-6 -5e-6;
>grid
-2.670512 .051132 .001042 -46e-6;
.028086 965e-6 -23e-6 -16e-6;
52e-6 -68e-6 1e-6 21e-6;
38e-6 16e-6 -5e-6 1e-6;
>grid
-2.564338 .055077 .001095 64e-6;
.029871 913e-6 116e-6 63e-6;
47e-6 63e-6 1e-6 -21e-6;
52e-6 -8e-6 -13e-6 -4e-6;
>grid
-2.449423 .059842 .0011 -62e-6;
.03248 .001578 -62e-6 -122e-6;
68e-6 -11e-6 48e-6 37e-6;
-22e-6 -31e-6 39e-6 21e-6;
>grid
-2.357293 .031663 506e-6 92e-6;
.034367 503e-6 67e-6 58e-6;
24e-5 63e-6 -74e-6 -38e-6;
66e-6 4e-5 -41e-6 -22e-6;
>grid
-2.291428 .03412 384e-6 -133e-6;
.035964 .001044 -8e-6 -83e-6;
-97e-6 -282e-6 103e-6 97e-6;
-117e-6 -152e-6 65e-6 58e-6;
>grid
-2.222347 .035173 702e-6 24e-5;
.037686 .001009 488e-6 248e-6;
424e-6 989e-6 382e-6 -4e-6;
207e-6 513e-6 122e-6 -39e-6;
>grid
-2.1468 .042279 .003561 713e-6;
.043854 .006578 .002615 461e-6;
.003654 .001731 -383e-6 -251e-6;
.001255 74e-6 -571e-6 -192e-6;
>grid
-2.043344 .061924 .004681 -34e-5;
.068152 .013562 -.003623 -.00254;
.003884 -.001889 -965e-6 57e-6;
-.001617 -.002116 675e-6 607e-6;
>grid
-1.941363 .035966 -82e-6 -332e-6;
.072724 -.004372 -911e-6 633e-6;
-845e-6 -.001954 67e-6 88e-6;
-.001456 .001303 151e-6 -158e-6;
>grid
-1.872115 .032556 -.001171 -31e-6;
.064639 -.002707 598e-6 -13e-5;
-.003836 -803e-6 419e-6 29e-6;
661e-6 521e-6 -288e-6 12e-6;
>grid
-1.811683 .028251 -608e-6 218e-6;
.060644 -.001663 35e-6 -57e-6;
-.003674 8e-4 172e-6 -111e-6;
69e-5 -354e-6 -81e-6 58e-6;
>grid
-1.756153 .027582 -153e-6 -67e-6;
.057109 -.001881 21e-6 53e-6;
-.002163 49e-5 -16e-5 1e-6;
54e-6 -181e-6 7e-5 -7e-6;
>grid
-1.702084 .026326 -396e-6 -14e-6;
.053768 -.001419 84e-6 -31e-6;
-.001791 -62e-6 -76e-6 27e-6;
-84e-6 16e-6 29e-6 -7e-6;
>grid
-1.651127 .024575 -48e-5 -14e-6;
.051017 -.001458 -104e-6 -31e-6;
-.002001 -39e-6 87e-6 27e-6;
14e-6 55e-6 -1e-5 -7e-6;
>grid
-2.813906 -.039784 33e-6 -2e-6;
-.00132 44e-6;
-2e-5;
0;
>grid
-2.893355 -.039673 22e-6 -2e-6;
-.001234 43e-6;
-2e-5;
0;
>grid
-2.972634 -.03963 -13e-6 -1e-5;
-.001148 43e-6;
-19e-6 1e-6 -1e-6;
-1e-6;
>grid
-3.051979 -.039666 61e-6 34e-6;
-.001064 42e-6;
-21e-6 0 3e-6 2e-6;
2e-6 2e-6 -1e-6 -1e-6;
>grid
-3.130823 -.039099 179e-6 5e-6;
-977e-6 44e-6 -1e-6 -1e-6;
-3e-6 7e-6 -13e-6 -7e-6;
-3e-6 -3e-6 4e-6 3e-6;
>grid
-3.2083 -.038427 106e-6 -29e-6;
-905e-6 19e-6 -14e-6 -3e-6;
-75e-6 -68e-6 4e-6 13e-6;
25e-6 3e-5 4e-6 -3e-6;
>grid
-3.284841 -.037981 306e-6 96e-6;
-922e-6 8e-6 52e-6 25e-6;
-118e-6 29e-6 1e-5 -11e-6;
76e-6 11e-6 -12e-6 -2e-6;
>grid
-3.358904 -.035881 607e-6 4e-6;
-547e-6 363e-6 47e-6 -27e-6;
-85e-6 1e-6 5e-6 9e-6;
42e-6 -42e-6 -5e-6 4e-6;
>grid
-3.427996 -.03278 .001253 211e-6;
183e-6 321e-6 -22e-6 4e-6;
-9e-6 73e-6 2e-6 -1e-5;
-32e-6 -25e-6 5e-6 -1e-6;
>grid
-3.486845 -.025201 .002555 223e-6;
775e-6 299e-6 2e-5 1e-5;
76e-6 2e-6 -14e-6 5e-6;
-7e-5 -13e-6 5e-6 1e-6;
>grid
-3.524693 -.010663 .005531 769e-6;
.001533 498e-6 8e-5 1e-5;
57e-6 -25e-6 -18e-6 -7e-6;
-61e-6 38e-6 28e-6 6e-6;
>grid
-3.525623 .005633 .002321 121e-6;
.002514 465e-6 94e-6 22e-6;
-36e-6 -34e-6 17e-6 9e-6;
7e-5 53e-6 -14e-6 -9e-6;
>grid
-3.503826 .017207 .003886 401e-6;
.003985 .001071 191e-6 1e-5;
9e-6 61e-6 -1e-5 -18e-6;
7e-5 -49e-6 -7e-6 11e-6;
>grid
-3.467983 .015587 .001223 -16e-6;
.006037 797e-6 -1e-6 -19e-6;
22e-6 -32e-6 -9e-6 2e-6;
18e-6 0 7e-6;
>grid
-3.431934 .020624 .001467 98e-6;
.007534 736e-6 54e-6 37e-6;
-56e-6 -27e-6 2e-5 7e-6;
4e-5 11e-6 -11e-6 -6e-6;
>grid
-3.384074 .027551 .00194 6e-5;
.009429 .001125 2e-6 -54e-6;
3e-6 66e-6 -11e-6 -17e-6;
-14e-6 -5e-5 11e-6 14e-6;
>grid
-3.32077 .035917 .002186 22e-6;
.011396 91e-5 105e-6 88e-6;
-7e-6 -65e-6 6e-6 23e-6;
6e-6 56e-6 -9e-6 -2e-5;
>grid
-3.239882 .045326 .002718 155e-6;
.014105 .001679 -75e-6 -148e-6;
24e-6 9e-5 -2e-6 -26e-6;
-34e-6 -78e-6 17e-6 29e-6;
>grid
-3.165286 .027165 755e-6 -14e-6;
.01604 484e-6 72e-6 67e-6;
79e-6 -14e-6 0 7e-6;
-29e-6 4e-5 -7e-6 -11e-6;
>grid
-3.107992 .030178 83e-5 39e-6;
.017673 .00109 -16e-6 -97e-6;
9e-5 21e-6 -6e-6 -9e-6;
-4e-5 -44e-6 5e-6 15e-6;
>grid
-3.044074 .033759 858e-6 -29e-6;
.019207 437e-6 -25e-6 94e-6;
59e-6 -43e-6 6e-6 13e-6;
-18e-6 66e-6 4e-6 -15e-6;
>grid
-2.973278 .037082 926e-6 52e-6;
.020589 .001037 113e-6 -48e-6;
7e-5 49e-6 -1e-6 -15e-6;
29e-6 -33e-6 -17e-6 8e-6;
>grid
-2.895096 .041109 938e-6 -48e-6;
.022758 996e-6 -91e-6 -2e-5;
71e-6 -52e-6 -7e-6 13e-6;
-42e-6 -14e-6 19e-6 3e-6;
>grid
-2.809401 .044614 979e-6 62e-6;
.024317 663e-6 59e-6 7e-5;
26e-6 17e-6 8e-6 -8e-6;
15e-6 53e-6 -9e-6 -13e-6;
>grid
-2.715862 .048976 .001056 -36e-6;
.026288 .001285 25e-6 -82e-6;
37e-6 -19e-6 -11e-6 2e-6;
9e-6 -59e-6 -9e-6 12e-6;
>grid
-2.613928 .052905 977e-6 1e-5;
.028452 849e-6 -2e-5 67e-6;
-18e-6 -6e-6 33e-6 13e-6;
-61e-6 5e-6 16e-6 -4e-6;
>grid
-2.504067 .057125 .001229 74e-6;
.030467 .001162 -27e-6 -69e-6;
147e-6 104e-6 -67e-6 -46e-6;
-18e-6 21e-6 -9e-6 -5e-6;
>grid
-2.384397 .062661 .001403 -16e-6;
.0324 .001034 367e-6 2e-4;
-15e-5 -322e-6 51e-6 85e-6;
-5e-5 -72e-6 -38e-6 -5e-6;
>grid
-2.287351 .033236 188e-6 -5e-5;
.035279 .001221 -206e-6 -149e-6;
-202e-6 289e-6 195e-6 4e-5;
-213e-6 36e-6 131e-6 48e-6;
>grid
-2.220108 .034654 .001157 373e-6;
.03632 458e-6 751e-6 468e-6;
.001349 .00117 58e-6 -85e-6;
599e-6 636e-6 -8e-5 -118e-6;
>grid
-2.143083 .044074 .00371 478e-6;
.043487 .007586 .002066 -3e-5;
.003288 532e-6 -299e-6 -34e-6;
748e-6 -665e-6 -349e-6 29e-6;
>grid
-2.037216 .061816 .003743 -467e-6;
.065184 .01099 -.002614 -.00153;
.002835 -.001222 -656e-6 -85e-6;
-.001528 -.001058 48e-5 247e-6;
>grid
-1.903261 .068442 -.001802 -.001381;
.067824 -.007755 -.001721 .001828;
-.002276 -.002956 744e-6 552e-6;
-436e-6 .00176 -105e-6 -442e-6;
>grid
-1.808877 .028167 -693e-6 264e-6;
.058069 -.001545 371e-6 -19e-5;
-.003384 869e-6 175e-6 -142e-6;
61e-5 -362e-6 -115e-6 81e-6;
>grid
-1.753575 .027446 -228e-6 -109e-6;
.05518 -.001628 -56e-6 48e-6;
-.001918 359e-6 -183e-6 22e-6;
-22e-6 -134e-6 87e-6 -14e-6;
>grid
-1.700308 .025706 -402e-6 51e-6;
.052017 -.001472 37e-6 -17e-6;
-.001746 -85e-6 -29e-6 29e-6;
-48e-6 59e-6 14e-6 -11e-6;
>grid
-1.650154 .024538 -267e-6 -6e-6;
.049106 -.001471 -12e-6;
-.001838 28e-6 25e-6 -11e-6;
54e-6 28e-6 -9e-6 3e-6;
>grid
-1.602203 .023372 -329e-6 -15e-6;
.046135 -.00147 34e-6 15e-6;
-.001759 36e-6 2e-6 4e-6;
94e-6 16e-6 -3e-6 -1e-6;
>grid
-1.556895 .021877 -418e-6 -15e-6;
.043451 -.001154 124e-6 15e-6;
-.001648 91e-6 25e-6 4e-6;
103e-6 -12e-6 -11e-6 -1e-6;
>grid
-2.818055 -.03965 33e-6 -2e-6;
-.002895 91e-6;
-87e-6 1e-6 -1e-6;
-1e-6 0 -1e-6;
>grid
-2.897239 -.039541 22e-6 -2e-6;
-.002714 89e-6;
-86e-6 1e-6 1e-6;
-2e-6 0 1e-6;
>grid
-2.976258 -.039499 -12e-6 -9e-6;
-.002537 89e-6 1e-6;
-8e-5 2e-6 -2e-6 -1e-6;
0 1e-6 -2e-6 -1e-6;
>grid
-3.055334 -.039523 69e-6 36e-6;
-.002353 97e-6 4e-6 1e-6;
-91e-6 -13e-6 -1e-6 1e-6;
-1e-5 -1e-5 0 2e-6;
>grid
-3.13386 -.038951 146e-6 -11e-6;
-.002143 98e-6 -17e-6 -8e-6;
-11e-5 0 8e-6 2e-6;
-2e-5 1e-6 2e-6 -1e-6;
>grid
-3.211242 -.038428 149e-6 12e-6;
-.002034 73e-6 75e-6 39e-6;
-7e-5 39e-6 7e-6 -2e-6;
-23e-6 -16e-6 -17e-6 -5e-6;
>grid
-3.287362 -.037555 354e-6 56e-6;
-.001397 481e-6 -5e-5 -8e-5;
17e-6 29e-6 -22e-6 -8e-6;
-142e-6 -74e-6 26e-6 2e-5;
>grid
-3.360597 -.035444 709e-6 62e-6;
-.00109 -121e-6 29e-6 107e-6;
-61e-6 -105e-6 -19e-6 9e-6;
-73e-6 13e-5 6e-6 -27e-6;
>grid
-3.428087 -.031665 .001281 129e-6;
-557e-6 69e-5 84e-6 -88e-6;
-278e-6 -79e-6 3e-5 7e-6;
46e-6 -22e-6 -11e-6 21e-6;
>grid
-3.485085 -.024456 .002596 31e-5;
617e-6 461e-6 48e-6 76e-6;
-273e-6 81e-6 25e-6 -9e-6;
89e-6 76e-6 6e-6 -15e-6;
>grid
-3.520598 -.008749 .006059 844e-6;
.002356 .001613 55e-5 91e-6;
-61e-6 138e-6 37e-6 13e-6;
149e-6 -71e-6 -75e-6 -12e-6;
>grid
-3.517224 .00761 .002511 121e-6;
.006254 .001742 43e-6 -54e-6;
256e-6 122e-6 -22e-6 -14e-6;
-146e-6 -128e-6 28e-6 18e-6;
>grid
-3.490651 .020132 .004265 464e-6;
.009616 .001679 133e-6 84e-6;
322e-6 -73e-6 -47e-6 5e-6;
-183e-6 9e-5 25e-6 -19e-6;
>grid
-3.449396 .017709 .001267 -49e-6;
.012701 .001278 83e-6 -4e-6;
137e-6 -53e-6 3e-5 13e-6;
-54e-6 27e-6 -6e-6 1e-6;
>grid
-3.409091 .02282 .001603 161e-6;
.01555 .001541 38e-6 -11e-6;
208e-6 87e-6 -25e-6 -31e-6;
-17e-6 21e-6 1e-5 5e-6;
>grid
-3.355928 .030631 .002036 -17e-6;
.018752 .001726 135e-6 43e-6;
112e-6 -154e-6 19e-6 45e-6;
87e-6 6e-5 -23e-6 -16e-6;
>grid
-3.2865 .039042 .002403 139e-6;
.022984 .002469 79e-6 -62e-6;
141e-6 163e-6 -11e-6 -55e-6;
33e-6 -82e-6 25e-6 33e-6;
>grid
-3.197858 .049829 .002745 -25e-6;
.027896 .002507 174e-6 94e-6;
105e-6 -169e-6 34e-6 7e-5;
139e-6 135e-6 -54e-6 -59e-6;
>grid
-3.116957 .029145 857e-6 63e-6;
.032312 .001673 -9e-6 -41e-6;
128e-6 91e-6 -25e-6 -29e-6;
54e-6 -112e-6 21e-6 26e-6;
>grid
-3.054874 .032911 815e-6 -77e-6;
.03539 .001428 26e-6 52e-6;
54e-6 -136e-6 19e-6 43e-6;
6e-5 101e-6 -5e-6 -35e-6;
>grid
-2.986229 .035782 888e-6 101e-6;
.038679 .001891 71e-6 -38e-6;
111e-6 183e-6 4e-6 -48e-6;
29e-6 -144e-6 -22e-6 29e-6;
>grid
-2.910473 .040038 985e-6 -69e-6;
.042453 .001749 -13e-5 -29e-6;
188e-6 -132e-6 -37e-6 35e-6;
-148e-6 21e-6 58e-6 -2e-6;
>grid
-2.826897 .043487 908e-6 43e-6;
.045348 .001329 145e-6 121e-6;
13e-6 11e-6 45e-6 -7e-6;
76e-6 13e-5 -51e-6 -34e-6;
>grid
-2.735977 .047541 .00107 11e-6;
.049253 .002463 -25e-6 -177e-6;
139e-6 52e-6 -49e-6 -24e-6;
-49e-6 -216e-6 8e-6 53e-6;
>grid
-2.636597 .051747 931e-6 -57e-6;
.052978 .001188 -137e-6 14e-5;
-6e-5 -174e-6 66e-6 62e-6;
-106e-6 202e-6 73e-6 -32e-6;
>grid
-2.529581 .055553 .001356 199e-6;
.055804 .001953 334e-6 17e-6;
147e-6 212e-6 -186e-6 -147e-6;
318e-6 59e-6 -172e-6 -5e-5;
>grid
-2.412092 .061473 662e-6 -43e-5;
.060949 .002794 -263e-6 -216e-6;
-828e-6 -735e-6 491e-6 372e-6;
-398e-6 -467e-6 29e-5 204e-6;
>grid
-2.288463 .063387 .002508 .001045;
.064614 .001719 .001011 641e-6;
.001921 .003528 556e-6 -351e-6;
.001042 .001894 27e-5 -21e-5;
>grid
-2.183841 .040099 .002919 503e-6;
.072363 .006742 .003178 815e-6;
.007258 .001345 -325e-6 -67e-6;
.003541 -8e-5 -892e-6 -267e-6;
>grid
-2.089118 .054287 .002414 -671e-6;
.102331 .020989 -177e-6 -.001933;
.008122 -725e-6 -692e-6 -55e-6;
-.001486 -.004344 14e-6 569e-6;
>grid
-1.975032 .059567 .002066 556e-6;
.130229 .003367 -.00549 162e-6;
.003489 -.004081 -951e-6 -31e-6;
-.006212 592e-6 .001477 -82e-6;
>grid
-1.845482 .067622 -.001476 -.001736;
.117644 -.012614 -483e-6 .001507;
-.0079 -.005772 .001351 799e-6;
-301e-6 .003938 -595e-6 -609e-6;
>grid
-1.726956 .050113 -.002662 .001341;
.10007 -.003871 .001151 -962e-6;
-.009517 .003613 538e-6 -.00107;
.001607 -.001893 -391e-6 677e-6;
>grid
-1.653546 .024701 -46e-6 -129e-6;
.093816 -.002829 -168e-6 88e-6;
-.00622 -166e-6 -237e-6 144e-6;
1e-6 236e-6 148e-6 -87e-6;
>grid
-1.605237 .023335 -455e-6 -8e-6;
.088105 -.0027 104e-6 2e-6;
-.006523 96e-6 113e-6 -27e-6;
469e-6 89e-6 -66e-6 16e-6;
>grid
-1.560382 .021624 -299e-6 6e-5;
.083136 -.002272 101e-6 -3e-6;
-.006072 283e-6 5e-6 -1e-5;
495e-6 -3e-5 -16e-6 1e-6;
>grid
-1.517956 .020839 -246e-6 -42e-6;
.07895 -.001969 19e-6 -24e-6;
-.00554 25e-5 8e-6 1e-5;
386e-6 -65e-6 6e-6 6e-6;
>grid
-1.477519 .019587 -262e-6 37e-6;
.074945 -.002034 21e-6 25e-6;
-.004951 331e-6 -4e-6 -14e-6;
317e-6 -2e-6 9e-6 -5e-6;
>grid
-1.439099 .01898 -42e-6 37e-6;
.071162 -.001651 17e-5 25e-6;
-.004417 147e-6 -88e-6 -14e-6;
312e-6 -24e-6 -21e-6 -5e-6;
>grid
-2.824201 -.039465 27e-6;
-.003259 95e-6 -2e-6 1e-6;
-99e-6 2e-6 4e-6 -1e-6;
-3e-6 1e-6 2e-6 -1e-6;
>grid
-2.903024 -.039359 26e-6;
-.003073 94e-6 2e-6 1e-6;
-9e-5 2e-6 -4e-6 -1e-6;
1e-6 1e-6 -2e-6 -1e-6;
>grid
-2.981657 -.039308 -26e-6 -17e-6;
-.002877 97e-6 -6e-6 -3e-6;
-101e-6 -5e-6 11e-6 6e-6;
-7e-6 -3e-6 6e-6 3e-6;
>grid
-3.060447 -.039416 72e-6 5e-5;
-.002723 6e-5 -1e-6 5e-6;
-36e-6 62e-6 -1e-6 -1e-5;
28e-6 35e-6 0 -5e-6;
>grid
-3.138666 -.038753 149e-6 -24e-6;
-.002574 96e-6 1e-5 -1e-6;
23e-6 -7e-6 -7e-6 8e-6;
65e-6 -3e-6 -7e-6 3e-6;
>grid
-3.215697 -.038233 217e-6 47e-6;
-.002357 99e-6 -23e-6 -1e-5;
25e-6 3e-6 -16e-6 -11e-6;
55e-6 4e-6 1e-5 2e-6;
>grid
-3.290974 -.036964 338e-6 -6e-6;
-.002282 32e-6 61e-6 38e-6;
-84e-6 -89e-6 19e-6 22e-6;
108e-6 35e-6 -12e-6 -1e-5;
>grid
-3.363456 -.035255 734e-6 139e-6;
-.001766 451e-6 1e-5 -55e-6;
-55e-6 106e-6 2e-6 -28e-6;
75e-6 -6e-5 1e-6 14e-6;
>grid
-3.429946 -.030731 .00149 113e-6;
-.001122 253e-6 1e-4 85e-6;
-8e-6 -66e-6 -8e-6 25e-6;
43e-6 26e-6 -2e-6 -15e-6;
>grid
-3.484321 -.022753 .002827 332e-6;
319e-6 .001239 178e-6 -58e-6;
-16e-6 77e-6 18e-6 -16e-6;
-4e-6 -78e-6 -8e-6 13e-6;
>grid
-3.515192 -.005456 .006821 999e-6;
.003147 .001564 14e-5 46e-6;
84e-6 -36e-6 -71e-6 -13e-6;
-1e-4 13e-6 39e-6 3e-6;
>grid
-3.504703 .010739 .002694 8e-5;
.005994 .00124 179e-6 37e-6;
-152e-6 -99e-6 37e-6 22e-6;
1e-5 54e-6 -8e-6 -7e-6;
>grid
-3.471366 .02381 .004512 526e-6;
.009401 .002147 15e-5 -47e-6;
-81e-6 149e-6 7e-6 -32e-6;
49e-6 -16e-6 -7e-6 7e-6;
>grid
-3.423795 .02023 .001501 -7e-6;
.012847 .001277 12e-5 39e-6;
57e-6 -3e-6 -14e-6 3e-6;
27e-6 -1e-5 -8e-6 -4e-6;
>grid
-3.377322 .026348 .001659 6e-5;
.016094 .001922 49e-6 -63e-6;
2e-5 -9e-6 22e-6 1e-5;
-46e-6 -53e-6 5e-6 8e-6;
>grid
-3.317442 .033915 .002232 131e-6;
.019752 .001732 42e-6 61e-6;
139e-6 107e-6 -9e-6 -2e-5;
-78e-6 27e-6 14e-6 -6e-6;
>grid
-3.239754 .044063 .002666 13e-6;
.023796 .002405 181e-6 -15e-6;
192e-6 -59e-6 -16e-6 18e-6;
-16e-6 8e-6 -27e-6 -8e-6;
>grid
-3.140809 .055035 .002895 63e-6;
.029164 .002815 -43e-6 -6e-5;
122e-6 4e-6 6e-6 -11e-6;
-133e-6 -77e-6 45e-6 32e-6;
>grid
-3.051503 .032151 872e-6 34e-6;
.03313 .001261 41e-6 32e-6;
109e-6 -14e-6 1e-6 2e-6;
-6e-5 77e-6 -12e-6 -16e-6;
>grid
-2.983502 .035871 902e-6 -24e-6;
.03601 .001619 41e-6 -32e-6;
96e-6 -7e-6 -1e-5 -6e-6;
-46e-6 -58e-6 -5e-6 18e-6;
>grid
-2.908291 .039345 91e-5 26e-6;
.03919 .001498 -52e-6 1e-6;
7e-6 -77e-6 -1e-6 9e-6;
-63e-6 57e-6 2e-5 -1e-5;
>grid
-2.825792 .043177 945e-6 -15e-6;
.042043 .001476 129e-6 6e-5;
-9e-5 -4e-6 22e-6 -2e-6;
55e-6 22e-6 -38e-6 -1e-5;
>grid
-2.735712 .046971 .001046 48e-6;
.045802 .002155 -64e-6 -124e-6;
-41e-6 12e-6 -41e-6 -19e-6;
-94e-6 -13e-5 22e-6 3e-5;
>grid
-2.637343 .051307 91e-5 -94e-6;
.049115 .001161 -6e-5 125e-6;
-261e-6 -162e-6 63e-6 54e-6;
-84e-6 145e-6 29e-6 -27e-6;
>grid
-2.531519 .054781 .001305 225e-6;
.052099 .002131 401e-6 29e-6;
-62e-6 253e-6 -98e-6 -108e-6;
105e-6 -6e-5 -128e-6 -25e-6;
>grid
-2.415679 .060466 416e-6 -522e-6;
.057694 .002573 -936e-6 -475e-6;
-458e-6 -369e-6 321e-6 248e-6;
-52e-5 -252e-6 341e-6 181e-6;
>grid
-2.295093 .062365 .003783 .001644;
.057653 195e-6 .003278 .001879;
.001576 .00241 331e-6 -244e-6;
.001199 .001515 -343e-6 -409e-6;
>grid
-2.144026 .091375 .007794 -307e-6;
.082372 .024414 .003112 -.001934;
.005745 746e-6 -.001189 -262e-6;
233e-6 -.002822 -852e-6 24e-5;
>grid
-1.990158 .05726 .002522 268e-6;
.118674 .007966 -.003779 -.001036;
.003289 -.002335 -631e-6 -46e-6;
-.004864 -.001147 79e-5 274e-6;
>grid
-1.864891 .06611 -323e-6 -.001216;
.11388 -.01155 -.001965 .00164;
-.003901 -.004301 201e-6 323e-6;
-.002522 .003152 283e-6 -443e-6;
>grid
-1.74221 .054676 -.003166 269e-6;
.093962 -.005964 .001641 -438e-6;
-.009457 -641e-6 .001122 -16e-6;
.001897 555e-6 -786e-6 87e-6;
>grid
-1.643218 .045695 -.001097 421e-6;
.085383 -.003786 -115e-6 -147e-6;
-.006754 .002519 -114e-6 -397e-6;
683e-6 -.001174 107e-6 21e-5;
>grid
-1.553603 .044101 -826e-6 -33e-5;
.076557 -.004872 139e-6 231e-6;
-.004606 -482e-6 -28e-5 341e-6;
3e-5 528e-6 118e-6 -207e-6;
>grid
-1.490346 .019936 -339e-6 38e-6;
.070273 -.001655 87e-6 -41e-6;
-.004887 256e-6 8e-5 -35e-6;
444e-6 -96e-6 -42e-6 28e-6;
>grid
-1.451567 .018909 -24e-5 -5e-6;
.067043 -.001625 13e-6 16e-6;
-.004307 249e-6 -34e-6 -2e-6;
27e-5 -38e-6 17e-6 -8e-6;
>grid
-1.414721 .017981 -174e-6 27e-6;
.063941 -.001477 13e-6 -16e-6;
-.003949 123e-6 -11e-6 1e-5;
213e-6 -24e-6 1e-5 6e-6;
>grid
-1.37928 .017479 -146e-6 -18e-6;
.060965 -.001458 74e-6 36e-6;
-.003682 149e-6 -3e-6 -8e-6;
233e-6 31e-6 -9e-6 -12e-6;
>grid
-1.345025 .016752 -181e-6 6e-6;
.058554 -966e-6 53e-6 -43e-6;
-.003443 84e-6 -12e-6 4e-6;
185e-6 -81e-6 -12e-6 11e-6;
>grid
-1.312197 .0161 -145e-6 6e-6;
.056493 -.001268 -204e-6 -43e-6;
-.003289 88e-6 14e-6 4e-6;
64e-6 4e-6 55e-6 11e-6;
>grid
-2.831136 -.039262 47e-6 -7e-6;
-.003679 107e-6 2e-5 -7e-6;
-103e-6 1e-6;
2e-6 -1e-6 -3e-6 1e-6;
>grid
-2.909528 -.039159 4e-6 -7e-6;
-.003439 106e-6 -21e-6 -7e-6;
-101e-6 1e-6;
-5e-6 -1e-6 3e-6 1e-6;
>grid
-2.98786 -.03915 38e-6 18e-6;
-.003324 64e-6 62e-6 35e-6;
-99e-6 1e-6;
8e-6 5e-6 -1e-5 -5e-6;
>grid
-3.065888 -.038858 68e-6 -8e-6;
-.002759 458e-6 -2e-6 -56e-6;
-97e-6 2e-6 1e-6 1e-6;
-49e-6 -55e-6 1e-6 9e-6;
>grid
-3.143372 -.038603 102e-6 2e-5;
-.002204 61e-6 -56e-6 38e-6;
-87e-6 5e-6 -4e-6 -2e-6;
-101e-6 7e-6 8e-6 -6e-6;
>grid
-3.220026 -.038002 176e-6 5e-6;
-.002058 123e-6 2e-6 -19e-6;
-103e-6 -1e-5 14e-6 9e-6;
-97e-6 -8e-6 0 4e-6;
>grid
-3.295201 -.036988 454e-6 87e-6;
-.001906 53e-6 37e-6 31e-6;
-23e-6 75e-6 -7e-6 -16e-6;
-88e-6 19e-6 3e-6 -3e-6;
>grid
-3.366734 -.034335 768e-6 17e-6;
-.00147 375e-6 26e-6 -34e-6;
9e-6 -35e-6 5e-6 2e-5;
-54e-6 13e-6 0 2e-6;
>grid
-3.431935 -.030283 .001643 274e-6;
-815e-6 293e-6 46e-6 41e-6;
71e-6 81e-6 -19e-6 -28e-6;
-17e-6 23e-6 -2e-6 -3e-6;
>grid
-3.483765 -.020509 .003199 244e-6;
244e-6 855e-6 178e-6 3e-6;
-6e-6 -148e-6 -4e-6 33e-6;
7e-6 3e-6 1e-6 4e-6;
>grid
-3.509226 -.002359 .007089 .001053;
.002692 .001607 199e-6 4e-6;
-106e-6 75e-6 36e-6 -2e-5;
37e-6 24e-6 -3e-6 -5e-6;
>grid
-3.493202 .013186 .003136 191e-6;
.005621 .001286 225e-6 57e-6;
2e-5 19e-6 -2e-5 -5e-6;
47e-6 -15e-6 -11e-6 -2e-6;
>grid
-3.452582 .028546 .004804 365e-6;
.009414 .002464 16e-5 -79e-6;
-34e-6 -37e-6 34e-6 23e-6;
-33e-6 -46e-6 16e-6 11e-6;
>grid
-3.397716 .022731 .001632 53e-6;
.013224 .001265 1e-5 1e-5;
46e-6 58e-6 -17e-6 -14e-6;
-3e-5 31e-6 8e-6 -2e-6;
>grid
-3.345331 .029813 .001869 26e-6;
.015895 .001497 147e-6 36e-6;
15e-6 -78e-6 0 2e-5;
44e-6 31e-6 -13e-6 -5e-6;
>grid
-3.277905 .037945 .002367 14e-5;
.01968 .002259 103e-6 -51e-6;
-2e-5 46e-6 5e-6 -18e-6;
25e-6 -47e-6 -9e-6 6e-6;
>grid
-3.191561 .048688 .002802 5e-6;
.024257 .002225 -37e-6 4e-6;
-18e-6 -52e-6 -5e-6 14e-6;
-54e-6 -6e-6 31e-6 7e-6;
>grid
-3.082848 .060222 .003097 93e-6;
.028679 .002382 24e-5 88e-6;
-54e-6 18e-6 -1e-6 -13e-6;
74e-6 82e-6 -47e-6 -33e-6;
>grid
-2.985228 .035079 886e-6 14e-6;
.033027 .001662 -27e-6 -51e-6;
-68e-6 -21e-6 1e-6 4e-6;
1e-6 -79e-6 12e-6 16e-6;
>grid
-2.911433 .038738 919e-6 -3e-6;
.035939 .001256 -17e-6 54e-6;
-83e-6 5e-6 1e-6 -4e-6;
-14e-6 62e-6 8e-6 -17e-6;
>grid
-2.830297 .042401 924e-6 5e-6;
.038739 .001601 69e-6 -26e-6;
-92e-6 -12e-6 3e-6 5e-6;
3e-5 -36e-6 -19e-6 8e-6;
>grid
-2.741734 .046241 .001041 35e-6;
.042017 .001586 -69e-6 -2e-5;
-87e-6 -7e-6 -33e-6 -17e-6;
-54e-6 -23e-6 2e-5 5e-6;
>grid
-2.644921 .050489 917e-6 -76e-6;
.044811 .00125 -6e-6 41e-6;
-307e-6 -159e-6 47e-6 44e-6;
5e-6 73e-6 7e-6 -9e-6;
>grid
-2.540643 .053965 .001181 164e-6;
.04762 .001735 256e-6 46e-6;
-207e-6 194e-6 -5e-5 -76e-6;
102e-6 -26e-6 -67e-6 -16e-6;
>grid
-2.427067 .059482 988e-6 -229e-6;
.052093 .002142 -637e-6 -344e-6;
-45e-5 -388e-6 24e-6 101e-6;
-235e-6 -154e-6 169e-6 95e-6;
>grid
-2.305188 .063071 .001998 565e-6;
.0529 934e-6 .002767 .001479;
-302e-6 983e-6 694e-6 123e-6;
572e-6 703e-6 -217e-6 -223e-6;
>grid
-2.165296 .081553 .009097 .001801;
.074124 .019129 .001024 -.002059;
.004547 .002613 -.001187 -749e-6;
-209e-6 -.001448 -163e-6 241e-6;
>grid
-1.956618 .123882 .004233 -.003422;
.101616 .003345 -.006502 -449e-6;
614e-6 -.006377 -933e-6 834e-6;
-.001943 447e-6 938e-6 126e-6;
>grid
-1.772666 .057203 -.00233 -274e-6;
.091167 -.007556 -9e-5 624e-6;
-.008188 -.001634 843e-6 15e-5;
.001038 .001381 -298e-6 -209e-6;
>grid
-1.669019 .046852 -.001718 478e-6;
.079686 -.003437 643e-6 -38e-5;
-.00736 .002106 309e-6 -328e-6;
.001369 -.001016 -247e-6 226e-6;
>grid
-1.578959 .04393 -635e-6 -117e-6;
.072834 -.003949 -159e-6 113e-6;
-.004139 609e-6 -451e-6 75e-6;
-124e-6 -138e-6 261e-6 -57e-6;
>grid
-1.494488 .040241 -.001083 -33e-6;
.065113 -.003504 244e-6 21e-6;
-.004105 -235e-6 59e-6 95e-6;
2e-4 256e-6 -49e-6 -47e-6;
>grid
-1.418459 .035942 -853e-6 109e-6;
.059142 -.002596 49e-6 -86e-6;
-.003774 554e-6 42e-6 -101e-6;
248e-6 -182e-6 -11e-6 59e-6;
>grid
-1.366112 .017015 -136e-6 -2e-6;
.05511 -.001387 45e-6 32e-6;
-.003163 75e-6 -28e-6 12e-6;
131e-6 35e-6 6e-6 -12e-6;
>grid
-1.332666 .016369 -23e-5 -3e-5;
.052703 -.001031 28e-6 -38e-6;
-.003039 76e-6 12e-6 1e-6;
153e-6 -19e-6 -2e-6 9e-6;
>grid
-1.30099 .015376 -125e-6 64e-6;
.050532 -.001132 41e-6 42e-6;
-.002835 118e-6 -2e-6 -6e-6;
159e-6 22e-6 -7e-6 -11e-6;
>grid
-1.270334 .015319 -68e-6 -45e-6;
.048672 -76e-5 -5e-6 -57e-6;
-.002646 62e-6 -15e-6 1e-6;
112e-6 -6e-5 5e-6 15e-6;
>grid
-1.240282 .014651 -191e-6 5e-6;
.046773 -.001171 -53e-6 41e-6;
-.002566 29e-6 2e-6 4e-6;
107e-6 63e-6 17e-6 -11e-6;
>grid
-1.211705 .013944 -163e-6 5e-6;
.044548 -888e-6 195e-6 41e-6;
-.002465 89e-6 28e-6 4e-6;
21e-5 -4e-6 -5e-5 -11e-6;
>grid
-2.838899 -.03905 68e-6 -14e-6;
-.004086 104e-6 -3e-6 1e-6;
-107e-6 0 -4e-6 1e-6;
-3e-6 1e-6 2e-6 -1e-6;
>grid
-2.916841 -.038949 -17e-6 -14e-6;
-.003883 103e-6 2e-6 1e-6;
-113e-6 0 4e-6 1e-6;
0 1e-6 -2e-6 -1e-6;
>grid
-2.994854 -.038985 101e-6 54e-6;
-.003668 106e-6 -7e-6 -4e-6;
-95e-6 9e-6 -11e-6 -6e-6;
-7e-6 -3e-6 6e-6 3e-6;
>grid
-3.072108 -.038287 73e-6 -63e-6;
-.0035 69e-6 5e-6 8e-6;
-157e-6 -65e-6 -2e-6 1e-5;
29e-6 33e-6 -2e-6 -6e-6;
>grid
-3.148781 -.03842 24e-6 47e-6;
-.003301 12e-5 -1e-5 -13e-6;
-23e-5 1e-6 13e-6 -5e-6;
53e-6 -8e-6 -2e-6 6e-6;
>grid
-3.225174 -.037834 233e-6 23e-6;
-.003158 62e-6 48e-6 32e-6;
-206e-6 17e-6 4e-6 1e-6;
63e-6 17e-6 -4e-6 -6e-6;
>grid
-3.299678 -.036479 52e-5 73e-6;
-.002657 427e-6 29e-6 -38e-6;
-151e-6 31e-6 -6e-6 -5e-6;
46e-6 -34e-6 -3e-6 6e-6;
>grid
-3.370014 -.033642 842e-6 35e-6;
-.00191 33e-5 44e-6 43e-6;
-141e-6 -17e-6 0 7e-6;
4e-6 -7e-6 -2e-6 -6e-6;
>grid
-3.433452 -.029253 .001656 237e-6;
-835e-6 706e-6 -15e-6 -63e-6;
-129e-6 34e-6 8e-6 -5e-6;
-5e-5 -38e-6 11e-6 1e-5;
>grid
-3.483281 -.019317 .003545 393e-6;
201e-6 451e-6 166e-6 123e-6;
-65e-6 21e-6 -7e-6;
-26e-6 53e-6 -2e-6 -15e-6;
>grid
-3.504025 .001281 .007607 961e-6;
.002553 .001995 307e-6 -76e-6;
-42e-6 19e-6 19e-6 9e-6;
-15e-6 -43e-6 -2e-6 14e-6;
>grid
-3.481591 .01575 .003437 271e-6;
.006009 .001288 78e-6 2e-5;
48e-6 35e-6 -18e-6 -1e-5;
-37e-6 2e-5 12e-6 1e-6;
>grid
-3.434079 .033036 .005346 365e-6;
.009109 .002001 361e-6 75e-6;
-5e-6 -74e-6 3e-6 17e-6;
43e-6 34e-6 -27e-6 -14e-6;
>grid
-3.3713 .025662 .00164 1e-5;
.013124 .00164 19e-6 -42e-6;
-56e-6 18e-6 15e-6 1e-6;
-3e-6 -44e-6 3e-6 7e-6;
>grid
-3.313211 .032722 .002082 138e-6;
.016238 .001498 56e-6 55e-6;
33e-6 51e-6 -15e-6 -1e-5;
-38e-6 12e-6 8e-6 -5e-6;
>grid
-3.238462 .042329 .002535 14e-6;
.019785 .00205 56e-6 -55e-6;
14e-6 -66e-6 -9e-6 13e-6;
-14e-6 9e-6 4e-6 4e-6;
>grid
-3.14346 .052916 .0029 108e-6;
.023809 .002038 151e-6 87e-6;
-7e-5 2e-6 19e-6 -3e-6;
37e-6 23e-6 -23e-6 -13e-6;
>grid
-3.025251 .065546 .003281 19e-6;
.028935 .002932 -82e-6 -165e-6;
-26e-6 3e-6 -38e-6 -16e-6;
-65e-6 -87e-6 34e-6 32e-6;
>grid
-2.919464 .037826 91e-5 25e-6;
.032681 .00105 56e-6 67e-6;
-151e-6 -74e-6 9e-6 1e-5;
-29e-6 61e-6 -9e-6 -14e-6;
>grid
-2.840011 .041647 94e-5 -15e-6;
.035401 .001661 43e-6 -71e-6;
-205e-6 19e-6 7e-6 -11e-6;
-27e-6 -57e-6 -6e-6 15e-6;
>grid
-2.753046 .045328 954e-6 2e-5;
.038433 .001304 -58e-6 38e-6;
-212e-6 -47e-6 -24e-6;
-7e-5 24e-6 1e-5 -1e-5;
>grid
-2.658467 .049228 92e-5 -31e-6;
.041057 .001362 3e-6 -18e-6;
-376e-6 -67e-6 51e-6 25e-6;
-43e-6 3e-6 8e-6 9e-6;
>grid
-2.556462 .052892 .001092 89e-6;
.043718 .001357 91e-6 47e-6;
-203e-6 147e-6 -89e-6 -72e-6;
29e-6 29e-6 -53e-6 -29e-6;
>grid
-2.445758 .057848 .001146 -71e-6;
.046987 .001731 -18e-5 -137e-6;
-624e-6 -431e-6 117e-6 14e-5;
-241e-6 -183e-6 123e-6 88e-6;
>grid
-2.325962 .061827 965e-6 1e-5;
.049269 .00127 9e-4 497e-6;
-66e-6 .001213 452e-6 -28e-6;
363e-6 687e-6 -26e-6 -138e-6;
>grid
-2.19588 .073266 .008482 .002495;
.058979 .009621 .00267 93e-6;
.003555 .001521 -878e-6 -415e-6;
714e-6 -523e-6 -307e-6 44e-6;
>grid
-2.001389 .119337 .00565 -.00344;
.08723 .014175 -.004013 -.002321;
718e-6 -.004106 -501e-6 541e-6;
-.001067 -792e-6 391e-6 189e-6;
>grid
-1.764679 .109519 -.006132 -488e-6;
.086147 -.014169 -.002379 .002866;
-.005652 -.001068 .001293 57e-6;
-146e-6 .001322 -196e-6 -385e-6;
>grid
-1.615562 .044758 -.001239 22e-5;
.06852 -.003054 557e-6 -333e-6;
-.004312 .001118 -92e-6 -153e-6;
253e-6 -464e-6 -13e-6 108e-6;
>grid
-1.52955 .041523 -836e-6 -85e-6;
.062434 -.003452 -73e-6 123e-6;
-.003383 -234e-6 -159e-6 13e-5;
-43e-6 237e-6 91e-6 -73e-6;
>grid
-1.450416 .037504 -998e-6 32e-6;
.056061 -.002752 181e-6 -38e-6;
-.00361 197e-6 126e-6 -35e-6;
301e-6 1e-6 -69e-6 2e-5;
>grid
-1.379105 .034013 -688e-6 71e-6;
.051022 -.002353 84e-6 5e-6;
-.002977 322e-6 -42e-6 -21e-6;
176e-6 -7e-5 15e-6 8e-6;
>grid
-1.313397 .031711 -665e-6 -63e-6;
.046694 -.001954 115e-6 5e-6;
-.002612 74e-6 4e-6 37e-6;
14e-5 22e-6 -2e-6 -14e-6;
>grid
-1.267499 .014768 -114e-6 33e-6;
.044023 -832e-6 -9e-6 -14e-6;
-.002384 118e-6 -6e-6 -12e-6;
128e-6 -21e-6 1e-6 4e-6;
>grid
-1.238232 .01448 -142e-6 -42e-6;
.042262 -892e-6 48e-6 33e-6;
-.002242 26e-6 -4e-6 12e-6;
113e-6 2e-6 -3e-6 -5e-6;
>grid
-1.21008 .013703 -96e-6 58e-6;
.040844 -567e-6 -14e-6 -53e-6;
-.002136 8e-5 -6e-6 -13e-6;
74e-6 -35e-6 6e-6 9e-6;
>grid
-1.182711 .013663 -99e-6 -59e-6;
.039335 -942e-6 -14e-6 53e-6;
-.00207 -8e-6 4e-6 16e-6;
8e-5 37e-6 1e-6 -1e-5;
>grid
-1.156163 .01283 -182e-6 31e-6;
.037744 -593e-6 71e-6 -25e-6;
-.00197 115e-6 16e-6 -12e-6;
92e-6 -34e-6 -12e-6 6e-6;
>grid
-1.130979 .01248 7e-6 31e-6;
.036639 -612e-6 -81e-6 -25e-6;
-.001773 34e-6 -56e-6 -12e-6;
21e-6 -14e-6 22e-6 6e-6;
>grid
-2.852194 -.038729 58e-6 -11e-6;
-.009586 222e-6;
-497e-6 5e-6 5e-6 -2e-6;
-1e-5;
>grid
-2.929511 -.038632 -1e-5 -11e-6;
-.009144 22e-5 -2e-6;
-481e-6 5e-6 -5e-6 -2e-6;
-11e-6;
>grid
-3.006849 -.038642 87e-6 43e-6;
-.008709 223e-6 1e-5 4e-6;
-496e-6 -13e-6 6e-6 5e-6;
-12e-6 -6e-6 -7e-6 -3e-6;
>grid
-3.083536 -.038067 55e-6 -54e-6;
-.008206 257e-6 -23e-6 -15e-6;
-468e-6 44e-6 1e-5 -3e-6;
-62e-6 -31e-6 12e-6 9e-6;
>grid
-3.159772 -.03816 68e-6 59e-6;
-.007849 15e-5 51e-6 4e-5;
-364e-6 52e-6 -3e-6 -1e-6;
-27e-6 49e-6 -11e-6 -17e-6;
>grid
-3.235372 -.037255 346e-6 34e-6;
-.007107 586e-6 42e-6 -43e-6;
-282e-6 18e-6 -21e-6 -6e-6;
-72e-6 -85e-6 2e-6 21e-6;
>grid
-3.308237 -.035499 514e-6 22e-6;
-.006053 41e-5 -45e-6 14e-6;
-357e-6 -77e-6 3e-6 14e-6;
-101e-6 7e-5 22e-6 -15e-6;
>grid
-3.376907 -.032885 943e-6 121e-6;
-.005301 402e-6 44e-6 16e-6;
-425e-6 1e-6 -1e-5 -18e-6;
3e-5 5e-5 4e-6 9e-6;
>grid
-3.43788 -.02749 .00184 178e-6;
-.004156 883e-6 254e-6 54e-6;
-557e-6 -106e-6 31e-6 32e-6;
185e-6 74e-6 -43e-6 -24e-6;
>grid
-3.483725 -.016943 .003959 528e-6;
-.001056 .002206 237e-6 -6e-5;
-467e-6 174e-6 -3e-6 -43e-6;
36e-6 -184e-6 17e-6 44e-6;
>grid
-3.497048 .006736 .008633 .00103;
.004103 .003267 709e-6 217e-6;
-391e-6 -106e-6 -14e-6 39e-6;
-13e-6 111e-6 -2e-5 -57e-6;
>grid
-3.463906 .020209 .003733 268e-6;
.011283 .003288 281e-6 -2e-5;
-447e-6 66e-6 48e-6 8e-6;
-64e-6 -106e-6 -9e-6 13e-6;
>grid
-3.406187 .039035 .006021 495e-6;
.018829 .004185 172e-6 -17e-6;
-123e-6 163e-6 -94e-6 -55e-6;
-206e-6 17e-6 72e-6 14e-6;
>grid
-3.332486 .03001 .001853 -8e-6;
.025496 .002476 207e-6 59e-6;
-247e-6 -162e-6 -3e-6 21e-6;
5e-6 97e-6 -32e-6 -2e-5;
>grid
-3.264964 .037778 .002253 141e-6;
.031604 .00359 142e-6 -8e-5;
-453e-6 -33e-6 13e-6 -15e-6;
-43e-6 -128e-6 -6e-6 29e-6;
>grid
-3.1794 .048084 .002701 8e-6;
.038867 .00366 124e-6 74e-6;
-559e-6 -78e-6 6e-6 13e-6;
-148e-6 25e-6 -4e-6 -28e-6;
>grid
-3.07223 .059381 .003144 139e-6;
.047081 .004464 -12e-6 -119e-6;
-639e-6 -5e-5 -65e-6 -36e-6;
-267e-6 -113e-6 42e-6 44e-6;
>grid
-2.94001 .072931 .003282 -94e-6;
.055322 .003936 226e-6 199e-6;
-.00117 -384e-6 8e-5 85e-6;
-95e-6 217e-6 -59e-6 -78e-6;
>grid
-2.823453 .041351 994e-6 81e-6;
.062309 .002685 -13e-6 -73e-6;
-.001326 75e-6 -24e-6 -36e-6;
-125e-6 -122e-6 19e-6 31e-6;
>grid
-2.73628 .045832 .00101 -76e-6;
.067184 .002183 -25e-6 69e-6;
-.001495 -265e-6 -55e-6 25e-6;
-118e-6 115e-6 -3e-6 -38e-6;
>grid
-2.641108 .049183 775e-6 -3e-6;
.071863 .002492 -32e-6 -72e-6;
-.002039 -174e-6 103e-6 27e-6;
-115e-6 -92e-6 28e-6 48e-6;
>grid
-2.539459 .052866 .001374 202e-6;
.07642 .002323 355e-6 201e-6;
-.001914 93e-6 -205e-6 -13e-5;
35e-6 111e-6 -168e-6 -113e-6;
>grid
-2.427449 .058287 87e-6 -631e-6;
.083271 .003689 -903e-6 -62e-5;
-.003066 -727e-6 572e-6 389e-6;
-868e-6 -555e-6 519e-6 343e-6;
>grid
-2.313182 .058249 .00349 .001766;
.084692 48e-5 .003219 .001994;
52e-6 .003752 432e-6 -435e-6;
.001814 .002556 -503e-6 -683e-6;
>grid
-2.171207 .085572 .006261 -842e-6;
.110585 .025605 .003507 -.001898;
.00605 996e-6 -.001442 -189e-6;
654e-6 -.004034 -979e-6 525e-6;
>grid
-1.980605 .103961 .004658 308e-6;
.160375 .016056 -.008686 -.002167;
.001129 -.005932 -.001466 182e-6;
-.007219 -.001912 .001912 439e-6;
>grid
-1.754996 .116066 -.003715 -.003099;
.146614 -.026068 -.003062 .004042;
-.014378 -.007316 .001924 948e-6;
-.001481 .006204 -257e-6 -.001162;
>grid
-1.557096 .080275 -.006054 .002319;
.108431 -.008221 .00278 -.002095;
-.016027 .004864 72e-5 -.001349;
.002776 -.002243 -7e-4 .001015;
>grid
-1.443023 .037249 -539e-6 -255e-6;
.095819 -.005404 -55e-6 274e-6;
-.011284 104e-6 -192e-6 214e-6;
975e-6 398e-6 112e-6 -158e-6;
>grid
-1.372318 .033239 -865e-6 146e-6;
.086572 -.003575 349e-6 -139e-6;
-.010454 938e-6 128e-6 -107e-6;
.001199 -322e-6 -11e-5 84e-6;
>grid
-1.308324 .030963 -555e-6 -42e-6;
.079871 -.003342 24e-6 31e-6;
-.008788 568e-6 -111e-6 28e-6;
68e-5 -77e-6 7e-5 -24e-6;
>grid
-1.248864 .028511 -535e-6 49e-6;
.073492 -.002988 96e-6 -7e-6;
-.007894 395e-6 -8e-6 6e-6;
636e-6 -19e-6 -8e-6 -2e-6;
>grid
-1.193619 .026871 -329e-6 19e-6;
.067891 -.002553 186e-6 37e-6;
-.007112 362e-6 -45e-6 -19e-6;
554e-6 -67e-6 -14e-6;
>grid
-1.154024 .012898 -169e-6 -34e-6;
.064563 -999e-6 -38e-6 -37e-6;
-.006719 93e-6 11e-6 12e-6;
426e-6 -43e-6 8e-6 4e-6;
>grid
-1.129081 .012098 -9e-5 6e-5;
.062197 -.001353 -16e-6 44e-6;
-.006426 183e-6 -14e-6 -2e-5;
395e-6 18e-6 15e-6 -1e-6;
>grid
-1.104881 .012105 -85e-6 -59e-6;
.059714 -.001087 48e-6 -23e-6;
-.006227 31e-6 1e-5 28e-6;
475e-6 42e-6 -14e-6 -9e-6;
>grid
-1.081362 .01141 -89e-6 57e-6;
.057593 -.001045 33e-6 18e-6;
-.005957 236e-6 6e-6 -29e-6;
454e-6 -59e-6 -8e-6 1e-5;
>grid
-1.058539 .011441 -48e-6 -44e-6;
.055734 -83e-5 1e-5 -26e-6;
-.005649 46e-6 -33e-6 16e-6;
376e-6 -2e-6 18e-6 -2e-6;
>grid
-1.036197 .010726 -309e-6 -44e-6;
.053909 -.001097 -143e-6 -26e-6;
-.005557 112e-6 66e-6 16e-6;
429e-6 49e-6 8e-6 -2e-6;
>grid
-2.873429 -.038268 69e-6 -16e-6;
-.011677 235e-6;
-54e-5 -1e-6 -12e-6 4e-6;
-4e-6 -2e-6 -5e-6 2e-6;
>grid
-2.949812 -.038177 -24e-6 -16e-6;
-.011209 233e-6 -1e-6;
-558e-6 0 13e-6 4e-6;
-15e-6 -1e-6 6e-6 2e-6;
>grid
-3.026319 -.038258 84e-6 52e-6;
-.010754 211e-6 -19e-6 -6e-6;
-485e-6 62e-6 -3e-6 -1e-5;
16e-6 31e-6 4e-6 -2e-6;
>grid
-3.102178 -.037579 118e-6 -4e-5;
-.010411 193e-6 73e-6 36e-6;
-431e-6 -12e-6 -9e-6 8e-6;
74e-6 12e-6 -19e-6 -5e-6;
>grid
-3.177115 -.037373 95e-6 33e-6;
-.009547 608e-6 -21e-6 -68e-6;
-442e-6 9e-6 3e-6 -4e-6;
2e-6 -63e-6 13e-6 16e-6;
>grid
-3.251198 -.036534 359e-6 55e-6;
-.008822 116e-6 -22e-6 68e-6;
-436e-6 -13e-6 -1e-5 -1e-6;
21e-6 75e-6 2e-6 -2e-5;
>grid
-3.322428 -.034557 567e-6 14e-6;
-.008232 561e-6 106e-6 -25e-6;
-499e-6 -34e-6 14e-6 9e-6;
54e-6 -55e-6 -18e-6 13e-6;
>grid
-3.389038 -.031751 .00102 137e-6;
-.006852 778e-6 46e-6 5e-6;
-458e-6 71e-6 8e-6 -11e-6;
-42e-6 -27e-6 2e-6 -7e-6;
>grid
-3.447243 -.025667 .0022 256e-6;
-.005076 .001017 74e-6 5e-6;
-36e-5 1e-5 -18e-6 3e-6;
-12e-5 -35e-6 26e-6 15e-6;
>grid
-3.487465 -.013006 .004522 518e-6;
-.002632 .001597 329e-6 8e-5;
-388e-6 -26e-6 0 3e-6;
-9e-6 117e-6 -16e-6 -29e-6;
>grid
-3.490497 .013542 .009874 .001266;
.002428 .003602 537e-6 -11e-6;
-421e-6 -13e-6 -7e-6 -6e-6;
3e-6 -8e-5 23e-6 42e-6;
>grid
-3.443519 .026376 .004413 332e-6;
.009082 .002801 352e-6 75e-6;
-48e-5 -5e-5 -21e-6 -5e-6;
52e-6 67e-6 -14e-6 -17e-6;
>grid
-3.370446 .048059 .006456 349e-6;
.01654 .004646 336e-6 -81e-6;
-682e-6 -127e-6 16e-6 17e-6;
2e-5 -114e-6 -35e-6 1e-5;
>grid
-3.282634 .034947 .002061 62e-6;
.023996 .002562 0 -8e-6;
-789e-6 -1e-5 -4e-6 -7e-6;
-186e-6 -46e-6 32e-6 11e-6;
>grid
-3.203967 .044042 .002544 1e-4;
.029112 .002638 125e-6 5e-5;
-874e-6 -87e-6 -21e-6 1e-6;
-97e-6 11e-5 -6e-6 -23e-6;
>grid
-3.104977 .055212 .00294 32e-6;
.035178 .003409 96e-6 -6e-5;
-.001126 -166e-6 -24e-6 -2e-6;
-41e-6 -54e-6 -6e-6 23e-6;
>grid
-2.982529 .067374 .003147 37e-6;
.042015 .00342 83e-6 56e-6;
-.001547 -215e-6 37e-6 22e-6;
-36e-6 58e-6 -8e-6 -24e-6;
>grid
-2.834808 .08068 .003647 13e-5;
.049506 .004039 35e-6 -72e-6;
-.001732 -45e-6 -75e-6 -6e-5;
-92e-6 -104e-6 8e-6 29e-6;
>grid
-2.705166 .046182 991e-6 -6e-6;
.055434 .001925 22e-6 22e-6;
-.002144 -256e-6 -5e-6 19e-6;
-147e-6 11e-6 -12e-6 -12e-6;
>grid
-2.608948 .049888 768e-6 -68e-6;
.059456 .001995 -132e-6 -74e-6;
-.002534 -82e-6 73e-6 7e-6;
-228e-6 -54e-6 45e-6 31e-6;
>grid
-2.506358 .053001 .001218 218e-6;
.062627 .001484 329e-6 228e-6;
-.002428 63e-6 -115e-6 -69e-6;
-15e-6 17e-5 -1e-4 -8e-5;
>grid
-2.394432 .058416 455e-6 -472e-6;
.067878 .002965 -874e-6 -629e-6;
-.003008 -301e-6 396e-6 24e-5;
-399e-6 -242e-6 369e-6 236e-6;
>grid
-2.277578 .060509 .003561 .001508;
.068208 699e-6 .004128 .002296;
-654e-6 .002523 198e-6 -306e-6;
.001672 .001638 -644e-6 -574e-6;
>grid
-2.131784 .08826 .008023 -2e-5;
.098545 .026943 85e-6 -.003644;
.002812 -13e-5 -.001412 -231e-6;
-894e-6 -.00385 -112e-6 752e-6;
>grid
-1.925328 .114133 .001928 -.002011;
.128465 -.001911 -.007247 .001199;
-.004194 -.006303 -552e-6 517e-6;
-.004069 .001601 .001276 -289e-6;
>grid
-1.704057 .101862 -.005986 -627e-6;
.10536 -.016178 278e-6 .001309;
-.01509 -.002968 .001887 296e-6;
.001812 .0029 -795e-6 -401e-6;
>grid
-1.527457 .075895 -.00425 .001205;
.082341 -.006092 .0014 -935e-6;
-.012254 .004702 234e-6 -847e-6;
.002188 -.002198 -306e-6 564e-6;
>grid
-1.384764 .068142 -.002235 -533e-6;
.069754 -.007292 206e-6 536e-6;
-.007248 -206e-6 -531e-6 591e-6;
151e-6 553e-6 284e-6 -368e-6;
>grid
-1.289211 .02942 -658e-6 1e-4;
.060905 -.002081 101e-6 -118e-6;
-.006914 621e-6 56e-6 -85e-6;
482e-6 -226e-6 -3e-5 58e-6;
>grid
-1.23231 .027665 -384e-6 -9e-6;
.056404 -.002491 -4e-6 83e-6;
-.006002 201e-6 -78e-6 4e-5;
285e-6 76e-6 41e-6 -35e-6;
>grid
-1.178603 .025974 -485e-6 -25e-6;
.051948 -.001873 133e-6 -37e-6;
-.00564 227e-6 21e-6 -7e-6;
369e-6 -36e-6 -26e-6 12e-6;
>grid
-1.128724 .023947 -422e-6 46e-6;
.048474 -.00168 14e-6 -3e-6;
-.005154 238e-6 -12e-6 -4e-6;
277e-6 -33e-6 7e-6 -2e-6;
>grid
-1.082171 .022746 -212e-6 24e-6;
.045131 -.001706 -51e-6 -19e-6;
-.00475 161e-6 -18e-6 2e-6;
233e-6 0 23e-6 7e-6;
>grid
-1.048492 .011004 -157e-6 -41e-6;
.042421 -912e-6 47e-6 25e-6;
-.004541 68e-6 6e-6 3e-6;
3e-4 35e-6 -9e-6 -7e-6;
>grid
-1.027331 .010209 -79e-6 67e-6;
.04093 -583e-6 41e-6 -26e-6;
-.004359 114e-6 7e-6 -3e-6;
294e-6 -41e-6 -8e-6 7e-6;
>grid
-1.006813 .010337 -38e-6 -53e-6;
.039753 -632e-6 -15e-6 8e-6;
-.004127 107e-6 -1e-5 -3e-6;
225e-6 -17e-6 7e-6 -2e-6;
>grid
-.986616 .009851 -52e-6 49e-6;
.03848 -636e-6 -6e-6 -5e-6;
-.003968 53e-6 -9e-6 3e-6;
209e-6 -2e-6 3e-6;
>grid
-.966823 .00995 -38e-6 -44e-6;
.037165 -658e-6 25e-6 15e-6;
-.003875 49e-6 5e-6 2e-6;
216e-6 4e-6 -6e-6 -3e-6;
>grid
-.947431 .009265 -304e-6 -44e-6;
.036066 -381e-6 114e-6 15e-6;
-.003745 87e-6 14e-6 2e-6;
175e-6 -57e-6 -25e-6 -3e-6;
>grid
-2.898992 -.037813 -9e-6 11e-6;
-.013927 223e-6 -72e-6 24e-6;
-602e-6 2e-6 -4e-6 1e-6;
-16e-6 3e-6 8e-6 -3e-6;
>grid
-2.974566 -.037718 56e-6 11e-6;
-.013577 224e-6 73e-6 24e-6;
-607e-6 -3e-6 1e-6 1e-6;
-2e-6 0 -9e-6 -3e-6;
>grid
-3.049708 -.037419 64e-6 -9e-6;
-.012712 593e-6 3e-6 -48e-6;
-601e-6 11e-6 4e-6;
-55e-6 -48e-6 -2e-6 5e-6;
>grid
-3.124325 -.037165 114e-6 25e-6;
-.011829 234e-6 -81e-6 2e-5;
-569e-6 7e-6 -16e-6 -7e-6;
-12e-5 -5e-6 16e-6 1e-6;
>grid
-3.198037 -.036524 148e-6 -14e-6;
-.011514 189e-6 81e-6 35e-6;
-651e-6 -69e-6 13e-6 17e-6;
-71e-6 37e-6 -1e-5 -9e-6;
>grid
-3.270529 -.035871 293e-6 63e-6;
-.010642 61e-5 -3e-5 -72e-6;
-637e-6 81e-6 1e-5 -18e-6;
-88e-6 -44e-6 5e-6 14e-6;
>grid
-3.34058 -.033896 72e-5 8e-5;
-.009954 114e-6 23e-6 89e-6;
-548e-6 -13e-6 -2e-5 8e-6;
-7e-5 62e-6 6e-6 -14e-6;
>grid
-3.40487 -.030102 .001158 67e-6;
-.009071 817e-6 96e-6 -65e-6;
-595e-6 -11e-6 14e-6 4e-6;
-4e-6 0 0 12e-6;
>grid
-3.459614 -.023786 .002442 361e-6;
-.007417 893e-6 179e-6 93e-6;
-543e-6 53e-6 -1e-6 -9e-6;
59e-6 49e-6 -21e-6 -19e-6;
>grid
-3.49437 -.00921 .005081 518e-6;
-.004347 .002203 217e-6 -8e-5;
-499e-6 -21e-6 -18e-6 3e-6;
-28e-6 -116e-6 9e-6 29e-6;
>grid
-3.48736 .020209 .011065 .001476;
6e-4 .003046 67e-5 231e-6;
-584e-6 -4e-5 19e-6 9e-6;
-57e-6 7e-5 -14e-6 -36e-6;
>grid
-3.426999 .032195 .004939 355e-6;
.007365 .003038 159e-6 -6e-5;
-59e-5 -18e-6 -43e-6 -18e-6;
-89e-6 -57e-6 7e-6 13e-6;
>grid
-3.340044 .056116 .006972 322e-6;
.013719 .003319 165e-6 62e-6;
-896e-6 -263e-6 -6e-6 3e-5;
-92e-6 68e-6 28e-6 -6e-6;
>grid
-3.239053 .039733 .002236 84e-6;
.019303 .002186 181e-6 31e-6;
-.001213 -68e-6 3e-6 -6e-6;
44e-6 27e-6 -29e-6 -11e-6;
>grid
-3.149993 .049622 .002678 64e-6;
.024528 .002927 13e-6 -87e-6;
-.001377 -109e-6 -15e-6;
-7e-5 -117e-6 7e-6 23e-6;
>grid
-3.039545 .061046 .003008 46e-6;
.029902 .002434 -8e-6 8e-5;
-.001652 -152e-6 5e-6 7e-6;
-134e-6 59e-6 16e-6 -2e-5;
>grid
-2.905019 .073732 .003386 8e-5;
.035256 .002997 108e-6 -41e-6;
-.001905 -127e-6 -34e-6 -2e-5;
-84e-6 -29e-6 -15e-6 1e-5;
>grid
-2.743498 .087863 .003496 -43e-6;
.041359 .002956 -118e-6 -34e-6;
-.0024 -327e-6 27e-6 41e-6;
-131e-6 1e-5 26e-6 4e-6;
>grid
-2.603944 .049144 938e-6 32e-6;
.045409 .001176 -78e-6 -8e-6;
-.002712 -47e-6 -9e-6 -16e-6;
-42e-6 59e-6 11e-6;
>grid
-2.501673 .053199 .001047 4e-6;
.047553 .001263 366e-6 156e-6;
-.002932 -162e-6 7e-6 21e-6;
95e-6 27e-6 -67e-6 -27e-6;
>grid
-2.391132 .057206 843e-6 -72e-6;
.052141 .00265 -646e-6 -493e-6;
-.003115 -43e-6 -28e-6 -33e-6;
-214e-6 -206e-6 129e-6 92e-6;
>grid
-2.273213 .061839 .002533 635e-6;
.053118 763e-6 .003009 .001711;
-.003342 156e-6 481e-6 203e-6;
288e-6 395e-6 -341e-6 -249e-6;
>grid
-2.133664 .081568 .00832 .001294;
.075871 .01984 -216e-6 -.002786;
-409e-6 .001742 -.001072 -72e-5;
-.001591 -.001899 221e-6 436e-6;
>grid
-1.931508 .116539 .002247 -.003318;
.096337 -.00264 -.005117 .001152;
-.005279 -.006094 -296e-6 979e-6;
-.001803 .001862 484e-6 -348e-6;
>grid
-1.712241 .09695 -.006421 429e-6;
.079309 -.010779 297e-6 652e-6;
-.012163 436e-6 .001544 -366e-6;
.001412 646e-6 -577e-6 -5e-6;
>grid
-1.540441 .076864 -.003398 579e-6;
.063023 -.005161 816e-6 -479e-6;
-.007941 .002521 -354e-6 -267e-6;
571e-6 -.00107 48e-6 214e-6;
>grid
-1.396533 .067643 -.002499 -279e-6;
.052838 -.005537 47e-6 222e-6;
-.005872 -363e-6 -221e-6 311e-6;
-61e-6 51e-5 154e-6 -178e-6;
>grid
-1.272766 .056427 -.002044 431e-6;
.043399 -.003676 385e-6 -11e-5;
-.005515 914e-6 71e-6 -214e-6;
427e-6 -18e-5 -83e-6 99e-6;
>grid
-1.191408 .026191 -437e-6 -83e-6;
.038414 -.001535 68e-6 18e-6;
-.004641 41e-6 -23e-6 4e-5;
276e-6 33e-6 3e-6 -17e-6;
>grid
-1.141268 .023954 -429e-6 86e-6;
.035709 -.001199 24e-6 -33e-6;
-.004395 232e-6 18e-6 -27e-6;
251e-6 -66e-6 -9e-6 13e-6;
>grid
-1.094519 .022877 -305e-6 -44e-6;
.033208 -.001306 19e-6 31e-6;
-.004032 104e-6 -21e-6 14e-6;
167e-6 -5e-6 12e-6 -6e-6;
>grid
-1.050281 .021301 -395e-6 15e-6;
.03086 -.001038 25e-6 -29e-6;
-.003816 13e-5 5e-6 -5e-6;
169e-6 -3e-6 -1e-6 1e-6;
>grid
-1.009117 .019967 -238e-6 38e-6;
.028715 -.001092 48e-6 37e-6;
-.003562 132e-6 17e-6 9e-6;
163e-6 -9e-6 -11e-6 -5e-6;
>grid
-.979602 .009675 -96e-6 -22e-6;
.027295 -395e-6 7e-6 -11e-6;
-.003303 102e-6 -5e-6 -5e-6;
113e-6 -24e-6 5e-6 4e-6;
>grid
-.960743 .009231 -26e-6 45e-6;
.026463 -444e-6 -4e-6 7e-6;
-.003153 41e-6 -16e-6 1e-6;
108e-6 16e-6 1e-6 -5e-6;
>grid
-.942126 .009364 -59e-6 -56e-6;
.025604 -409e-6 3e-6 -5e-6;
-.003121 5e-6 4e-6 5e-6;
11e-5 -17e-6 -3e-6 4e-6;
>grid
-.923973 .008779 -74e-6 51e-6;
.024769 -431e-6 -3e-6 3e-6;
-.00306 6e-5 1e-5 -3e-6;
94e-6 5e-6 3e-6 -2e-6;
>grid
-.906381 .008856 -8e-6 -29e-6;
.023909 -427e-6 -2e-6 -2e-6;
-.002927 62e-6 -7e-6 -2e-6;
1e-4 1e-6 2e-6 2e-6;
>grid
-.888931 .008478 -181e-6 -29e-6;
.023032 -458e-6 -14e-6 -2e-6;
-.002847 8e-6 -2e-5 -2e-6;
124e-6 31e-6 14e-6 2e-6;
>grid
-2.929381 -.037338 -11e-5 42e-6;
-.01652 258e-6 -4e-6;
-688e-6 11e-6 33e-6 -9e-6;
-12e-6 0 4e-6;
>grid
-3.004159 -.03727 144e-6 42e-6;
-.016017 246e-6 -2e-6;
-609e-6 31e-6 -23e-6 -9e-6;
1e-6 11e-6 1e-6;
>grid
-3.077893 -.036512 73e-6 -66e-6;
-.015531 244e-6 3e-6 2e-6;
-688e-6 -94e-6 0 17e-6;
26e-6 13e-6 1e-6;
>grid
-3.151048 -.036693 -3e-6 41e-6;
-.015026 254e-6 -8e-6 -5e-6;
-767e-6 31e-6 25e-6 -8e-6;
54e-6 13e-6 -2e-6 -1e-6;
>grid
-3.224103 -.036165 293e-6 58e-6;
-.014565 241e-6 43e-6 22e-6;
-67e-5 37e-6 -19e-6 -6e-6;
65e-6 -2e-6 -1e-6 2e-6;
>grid
-3.294907 -.034632 304e-6 -54e-6;
-.013777 546e-6 41e-6 -23e-6;
-697e-6 -45e-6 11e-6 16e-6;
68e-6 2e-6 -5e-6 -3e-6;
>grid
-3.363137 -.033312 734e-6 198e-6;
-.012673 535e-6 6e-6 12e-6;
-653e-6 84e-6 2e-6 -19e-6;
35e-6 -3e-5 1e-6 5e-6;
>grid
-3.425413 -.028519 .001402 25e-6;
-.011468 756e-6 135e-6 32e-6;
-589e-6 -25e-6 -5e-6 16e-6;
6e-6 -4e-6 -7e-6 -7e-6;
>grid
-3.476274 -.021498 .002667 397e-6;
-.00926 .001387 37e-6 -64e-6;
-567e-6 41e-6 -14e-6 -19e-6;
-67e-6 -53e-6 16e-6 15e-6;
>grid
-3.505276 -.005609 .005509 551e-6;
-.00666 .001341 229e-6 128e-6;
-649e-6 -106e-6 11e-6 28e-6;
-22e-6 87e-6 0 -2e-5;
>grid
-3.488872 .026585 .012365 .001735;
-.002175 .003372 572e-6 -14e-6;
-679e-6 23e-6 -7e-5 -54e-6;
26e-6 -49e-6 -15e-6 15e-6;
>grid
-3.415283 .037797 .005144 251e-6;
.004106 .002447 77e-6 -18e-6;
-957e-6 -194e-6 4e-6 21e-6;
-33e-6 -1e-6 9e-6;
>grid
-3.316841 .062179 .007446 517e-6;
.009278 .002883 314e-6 97e-6;
-.001203 -55e-6 1e-6 -22e-6;
-11e-6 1e-6 -25e-6 -12e-6;
>grid
-3.205082 .043982 .002423 58e-6;
.01457 .002035 -18e-6 -57e-6;
-.001361 -109e-6 -34e-6 -6e-6;
-94e-6 -41e-6 17e-6 11e-6;
>grid
-3.106987 .054294 .002694 32e-6;
.01824 .001661 19e-6 69e-6;
-.001734 -237e-6 8e-6 2e-5;
-49e-6 74e-6 0 -16e-6;
>grid
-2.98729 .065678 .003107 105e-6;
.022081 .002239 107e-6 -4e-5;
-.00206 -91e-6 4e-6 -21e-6;
-2e-6 -38e-6 -16e-6 11e-6;
>grid
-2.842783 .079008 .003375 -16e-6;
.026676 .00221 -113e-6 -34e-6;
-.002361 -231e-6 -27e-6 11e-6;
-68e-6 -6e-6 18e-6 1e-6;
>grid
-2.671315 .09256 .003524 66e-6;
.030522 .001805 14e-5 119e-6;
-.002852 -23e-5 19e-6 5e-6;
-2e-5 22e-6 -29e-6 -16e-6;
>grid
-2.524368 .051656 823e-6 -36e-6;
.033885 .00133 -15e-6 -46e-6;
-.003134 -56e-6 25e-6 6e-6;
-98e-6 -61e-6 0 7e-6;
>grid
-2.4178 .055272 .001362 215e-6;
.03617 877e-6 -132e-6 7e-6;
-.003158 -61e-6 -115e-6 -52e-6;
-171e-6 7e-6 27e-6 2e-6;
>grid
-2.300855 .060993 342e-6 -555e-6;
.037613 922e-6 401e-6 171e-6;
-.003898 -364e-6 356e-6 21e-5;
-47e-6 99e-6 -1e-6 -11e-6;
>grid
-2.178261 .066747 .00806 .003128;
.042547 .004929 .001778 288e-6;
-.002272 .001331 -631e-6 -539e-6;
69e-6 -3e-6 -3e-5 2e-6;
>grid
-1.994701 .11492 .005222 -.004074;
.05989 .009708 -.002281 -.001641;
-.005212 -.003965 -172e-6 692e-6;
-1e-5 -4e-6 79e-6 35e-6;
>grid
-1.772109 .100285 -.005858 381e-6;
.060374 -.009146 -.002164 .00168;
-.009311 607e-6 94e-5 -321e-6;
458e-6 372e-6 -72e-6 -85e-6;
>grid
-1.591969 .081286 -.003711 335e-6;
.044632 -.00434 .00122 -552e-6;
-.006659 .001255 -245e-6 -74e-6;
423e-6 -373e-6 -19e-6 103e-6;
>grid
-1.441925 .069367 -.002798 -31e-6;
.037111 -.004011 -23e-6 137e-6;
-.005515 1e-5 -65e-6 134e-6;
238e-6 233e-6 49e-6 -8e-5;
>grid
-1.314388 .058525 -.002266 208e-6;
.029952 -.002881 377e-6 -4e-6;
-.004904 688e-6 65e-6 -91e-6;
384e-6 -159e-6 -59e-6 44e-6;
>grid
-1.204912 .051436 -.001539 34e-6;
.025557 -.001752 2e-5 -115e-6;
-.003861 259e-6 -78e-6 43e-6;
124e-6 -39e-6 33e-6 -13e-6;
>grid
-1.131113 .023507 -364e-6 -2e-6;
.022632 -.001095 15e-6 32e-6;
-.003516 122e-6 -7e-6 -6e-6;
99e-6 -6e-6 2e-6 1e-6;
>grid
-1.085569 .022035 -368e-6 1e-6;
.020696 -833e-6 26e-6 -28e-6;
-.003336 64e-6 2e-6 9e-6;
102e-6 1e-5 3e-6 -1e-6;
>grid
-1.042935 .020664 -271e-6 32e-6;
.018969 -892e-6 31e-6 3e-5;
-.003144 128e-6 2e-6 -9e-6;
129e-6 12e-6 -4e-6 -2e-6;
>grid
-1.002521 .019708 -333e-6 -53e-6;
.017486 -592e-6 3e-5 -3e-5;
-.002937 73e-6 -6e-6 7e-6;
124e-6 -16e-6 -3e-6 3e-6;
>grid
-.964691 .018243 -151e-6 113e-6;
.016238 -659e-6 24e-6 28e-6;
-.002772 92e-6 -6e-6 -7e-6;
1e-4 -4e-6 4e-6;
>grid
-.937335 .009122 -66e-6 -38e-6;
.015396 -208e-6 28e-6;
-.002666 26e-6 3e-6 3e-6;
99e-6 -1e-6 -3e-6 -1e-6;
>grid
-.919592 .008605 -89e-6 3e-5;
.015067 -174e-6 -51e-6 -26e-6;
-.002585 51e-6 -3e-6 -5e-6;
81e-6 -13e-6 4e-6 3e-6;
>grid
-.902545 .008467 -52e-6 -18e-6;
.014375 -484e-6 0 43e-6;
-.002524 11e-6 -1e-6 6e-6;
89e-6 19e-6 1e-6 -4e-6;
>grid
-.885917 .00818 -24e-6 27e-6;
.013682 -177e-6 49e-6 -27e-6;
-.002469 47e-6 4e-6 -4e-6;
103e-6 -9e-6 -5e-6 2e-6;
>grid
-.869488 .008246 -27e-6 -28e-6;
.013344 -204e-6 -15e-6 5e-6;
-.002386 32e-6 -2e-6 2e-6;
8e-5 -11e-6 0 -1e-6;
>grid
-.853331 .007798 -197e-6 -28e-6;
.012922 -196e-6 18e-6 5e-6;
-.002315 48e-6 1e-5 2e-6;
53e-6 -18e-6 -3e-6 -1e-6;
>grid
-2.985331 -.03648 187e-6 -33e-6;
-.041555 611e-6 305e-6 -74e-6;
-.002788 11e-6 -28e-6 9e-6;
38e-6 -1e-5 -71e-6 17e-6;
>grid
-3.057805 -.036126 -1e-5 -33e-6;
-.039703 944e-6 -139e-6 -74e-6;
-.00281 2e-6 24e-6 9e-6;
-127e-6 -86e-6 33e-6 17e-6;
>grid
-3.13026 -.036266 85e-6 64e-6;
-.038767 89e-6 6e-6 122e-6;
-.00267 118e-6 -7e-6 -19e-6;
-77e-6 112e-6 -4e-6 -3e-5;
>grid
-3.202052 -.035499 125e-6 -51e-6;
-.037789 974e-6 133e-6 -8e-5;
-.002577 -25e-6 -7e-6 19e-6;
-53e-6 -103e-6 -26e-6 22e-6;
>grid
-3.272805 -.035156 272e-6 1e-4;
-.035856 826e-6 -67e-6 13e-6;
-.002537 76e-6 9e-6 -13e-6;
-212e-6 -18e-6 31e-6 -3e-6;
>grid
-3.341381 -.033318 425e-6 -48e-6;
-.034354 754e-6 49e-6 25e-6;
-.00244 -6e-6 -31e-6;
-155e-6 52e-6 -5e-6 -9e-6;
>grid
-3.406485 -.031545 787e-6 169e-6;
-.032495 .001111 58e-6 -22e-6;
-.002562 -87e-6 12e-6 14e-6;
-125e-6 -2e-5 -3e-6 1e-5;
>grid
-3.465121 -.026508 .001661 123e-6;
-.030161 .001243 9e-5 33e-6;
-.002614 14e-6 -2e-5 -25e-6;
-108e-6 57e-6 27e-6;
>grid
-3.510337 -.017869 .00292 297e-6;
-.027059 .001985 278e-6 3e-5;
-.002799 -169e-6 27e-6 41e-6;
91e-6 1e-4 -37e-6 -21e-6;
>grid
-3.531502 -.001066 .006263 818e-6;
-.021725 .003485 483e-6 38e-6;
-.002815 87e-6 -71e-6 -74e-6;
16e-6 -177e-6 -4e-5 2e-5;
>grid
-3.50134 .0359 .013271 .001518;
-.012702 .005329 17e-5 -142e-6;
-.00339 -71e-5 -141e-6 51e-6;
-329e-6 -7e-5 107e-6 29e-6;
>grid
-3.412339 .043483 .005528 357e-6;
-.00466 .002872 314e-6 126e-6;
-.004619 -447e-6 -29e-6 -11e-6;
-131e-6 115e-6 -5e-5 -33e-6;
>grid
-3.300304 .07018 .00797 457e-6;
.003006 .004615 46e-6 -215e-6;
-.005729 -732e-6 -132e-6 -24e-6;
-262e-6 -175e-6 56e-6 68e-6;
>grid
-3.175603 .048452 .002371 12e-6;
.00939 .0019 19e-6 56e-6;
-.007178 -565e-6 2e-5 23e-6;
-204e-6 12e-5 -16e-6 -27e-6;
>grid
-3.068997 .058444 .002806 133e-6;
.01362 .002367 74e-6 -38e-6;
-.008106 -399e-6 -33e-6 -41e-6;
-194e-6 -115e-6 -23e-6 25e-6;
>grid
-2.93996 .070854 .003197 -3e-6;
.018363 .002257 -104e-6 -21e-6;
-.009292 -804e-6 -58e-6 33e-6;
-345e-6 7e-6 41e-6 -4e-6;
>grid
-2.785509 .083541 .003112 -26e-6;
.022343 .001746 -69e-6 33e-6;
-.010895 -725e-6 54e-6 4e-6;
-211e-6 89e-6 -17e-6 -15e-6;
>grid
-2.605967 .096331 .003608 191e-6;
.025707 .001517 -221e-6 -84e-6;
-.01216 -66e-5 -125e-6 -64e-6;
-171e-6 -3e-6 5e-5 38e-6;
>grid
-2.452757 .05408 975e-6 -23e-6;
.027308 462e-6 169e-6 96e-6;
-.013618 -643e-6 -12e-6 22e-6;
33e-6 106e-6 -4e-5 -27e-6;
>grid
-2.340982 .0574 533e-6 -124e-6;
.029238 983e-6 -559e-6 -338e-6;
-.014768 -402e-6 144e-6 3e-5;
-3e-5 -79e-6 94e-6 71e-6;
>grid
-2.223618 .06232 .004066 .001302;
.028142 324e-6 .003045 .001539;
-.015065 -384e-6 -59e-5 -274e-6;
362e-6 -37e-6 -668e-6 -325e-6;
>grid
-2.073588 .090333 .008003 1e-5;
.048413 .016357 -.00234 -.003334;
-.019742 -.004104 -306e-6 369e-6;
-.003826 -.003132 86e-5 834e-6;
>grid
-1.863962 .113067 -.001337 -.003124;
.051452 -.013938 -.00327 .003024;
-.026444 -.001566 .001241 147e-6;
-.001823 .004779 326e-6 -.001012;
>grid
-1.66351 .084202 -.006112 .001532;
.030473 -.003378 .002225 -.001193;
-.024037 .003362 325e-6 -452e-6;
.002569 -.001176 -858e-6 618e-6;
>grid
-1.509108 .072714 -.002342 -275e-6;
.024639 -.004096 -236e-6 372e-6;
-.018958 .001256 -367e-6 221e-6;
869e-6 237e-6 282e-6 -238e-6;
>grid
-1.374791 .061419 -.002618 183e-6;
.017932 -.002216 356e-6 -175e-6;
-.01645 .001526 44e-6 -84e-6;
919e-6 -438e-6 -94e-6 113e-6;
>grid
-1.26098 .053085 -.001579 163e-6;
.013768 -.002163 33e-6 67e-6;
-.013807 968e-6 -182e-6 9e-6;
402e-6 43e-6 88e-6 -52e-6;
>grid
-1.160143 .04776 -.001567 -159e-6;
.009985 -.001609 51e-6 -61e-6;
-.01247 516e-6 38e-6 64e-6;
496e-6 -19e-6 -16e-6 17e-6;
>grid
-1.09249 .021219 -344e-6 56e-6;
.007504 -864e-6 14e-6 16e-6;
-.01142 457e-6 8e-6 -16e-6;
484e-6 13e-6 5e-6 -1e-6;
>grid
-1.051054 .020292 -231e-6 -18e-6;
.005957 -622e-6 106e-6 15e-6;
-.010583 358e-6 -25e-6 6e-6;
513e-6 -5e-6 -25e-6 -9e-6;
>grid
-1.011503 .019255 -237e-6 16e-6;
.005181 -241e-6 -26e-6 -59e-6;
-.009932 293e-6 -25e-6 -6e-6;
364e-6 -123e-6 7e-6 19e-6;
>grid
-.973873 .018316 -325e-6 -45e-6;
.004245 -695e-6 -26e-6 58e-6;
-.009468 193e-6 7e-6 16e-6;
263e-6 31e-6 21e-6 -14e-6;
>grid
-.938725 .017002 -68e-6 131e-6;
.003127 -368e-6 55e-6 -31e-6;
-.008965 293e-6 -19e-6 -25e-6;
309e-6 -8e-6 -14e-6 3e-6;
>grid
-.912981 .008697 -13e-6 -31e-6;
.0026 -186e-6 -1e-6 3e-6;
-.00865 38e-6 -3e-5 -2e-6;
274e-6 -18e-6 -3e-6;
>grid
-.895886 .00828 -191e-6 -28e-6;
.002236 -181e-6 -6e-6 -4e-6;
-.008679 -12e-6 53e-6 3e-5;
229e-6 -21e-6 7e-6 3e-6;
>grid
-.88021 .007492 -47e-6 76e-6;
.001831 -218e-6 4e-6 7e-6;
-.008333 319e-6 -5e-6 -49e-6;
231e-6 16e-6 -4e-6 -7e-6;
>grid
-.864921 .007871 64e-6 -39e-6;
.001453 -164e-6 -2e-6 -9e-6;
-.008022 -31e-6 -39e-6 38e-6;
204e-6 -38e-6 2e-6 9e-6;
>grid
-.849206 .007749 -79e-6 -8e-6;
.001056 -241e-6 -15e-6 5e-6;
-.00799 112e-6 35e-6 -13e-6;
197e-6 39e-6 15e-6 -5e-6;
>grid
-.83409 .007333 -129e-6 -8e-6;
552e-6 -243e-6 14e-6 5e-6;
-.007732 95e-6 -43e-6 -13e-6;
297e-6 41e-6 -14e-6 -5e-6;
>grid
-3.079456 -.035285 283e-6 -49e-6;
-.052753 564e-6 -163e-6 46e-6;
-.003062 -19e-6 41e-6 -9e-6;
-129e-6 0 94e-6 -23e-6;
>grid
-3.149281 -.034735 -8e-6 -49e-6;
-.051904 47e-5 116e-6 46e-6;
-.003008 37e-6 -13e-6 -9e-6;
62e-6 98e-6 -45e-6 -23e-6;
>grid
-3.219054 -.034999 52e-6 68e-6;
-.05027 .001071 -25e-6 -93e-6;
-.003033 -43e-6 15e-6 18e-6;
-44e-6 -166e-6 11e-6 42e-6;
>grid
-3.28838 -.034222 211e-6 -16e-6;
-.04879 4e-4 -37e-6 89e-6;
-.002952 12e-5 9e-6 -2e-5;
-72e-6 152e-6 32e-6 -35e-6;
>grid
-3.356031 -.033341 342e-6 59e-6;
-.047559 921e-6 97e-6 -44e-6;
-.002819 -26e-6 -5e-5 1e-6;
118e-6 -16e-6 -51e-6 8e-6;
>grid
-3.420973 -.031561 4e-4 -4e-5;
-.045631 932e-6 -15e-6 7e-6;
-.00303 -113e-6 59e-6 36e-6;
-42e-6 -87e-6 35e-6 21e-6;
>grid
-3.48256 -.029673 929e-6 217e-6;
-.043756 .001001 72e-6 22e-6;
-.002826 273e-6 -5e-6 -57e-6;
37e-6 141e-6 -3e-6 -34e-6;
>grid
-3.536563 -.023679 .001906 109e-6;
-.041313 .001478 127e-6 -4e-6;
-.002662 -148e-6 -62e-6 38e-6;
92e-6 -111e-6 -41e-6 21e-6;
>grid
-3.575163 -.013955 .003354 374e-6;
-.037873 .001966 133e-6 6e-6;
-.00296 -114e-6 -8e-6 -2e-5;
-144e-6 -82e-6 25e-6 1e-6;
>grid
-3.586292 .005065 .006714 746e-6;
-.033422 .002391 -1e-5 -54e-6;
-.003348 -295e-6 -38e-6 1e-5;
-194e-6 5e-5 51e-6 8e-6;
>grid
-3.542498 .043398 .013715 .001588;
-.02889 .002361 321e-6 164e-6;
-.004042 -42e-5 -7e-5 -2e-5;
112e-6 166e-6 -84e-6 -53e-6;
>grid
-3.441018 .048131 .005716 366e-6;
-.024219 .001779 -171e-6 -125e-6;
-.004919 -442e-6 -98e-6 -22e-6;
31e-6 -113e-6 27e-6 29e-6;
>grid
-3.318972 .075368 .007896 361e-6;
-.022062 446e-6 -69e-6 159e-6;
-.00631 -921e-6 -56e-6 36e-6;
68e-6 112e-6 -31e-6 -48e-6;
>grid
-3.186938 .050742 .002376 44e-6;
-.02108 453e-6 -41e-6 -47e-6;
-.007712 -471e-6 -21e-6 -11e-6;
26e-6 -88e-6 3e-6 16e-6;
>grid
-3.075578 .060831 .002696 63e-6;
-.02066 -108e-6 -155e-6 9e-6;
-.008795 -592e-6 9e-6 21e-6;
-35e-6 5e-5 37e-6 -4e-6;
>grid
-2.942647 .072312 .003015 44e-6;
-.021402 -561e-6 -45e-6 27e-6;
-.00982 -447e-6 -11e-6 -28e-6;
169e-6 112e-6 -25e-6 -17e-6;
>grid
-2.785683 .084686 .003066 -27e-6;
-.022538 -563e-6 -27e-6 -21e-6;
-.010927 -668e-6 -21e-6 25e-6;
201e-6 -7e-5 -8e-6 22e-6;
>grid
-2.604221 .096751 .003029 14e-6;
-.023968 -.001004 -233e-6 -48e-6;
-.012171 -521e-6 62e-6 3e-6;
167e-6 5e-5 12e-6 -15e-6;
>grid
-2.452155 .053197 .001003 78e-6;
-.026185 -.001087 -186e-6 -31e-6;
-.012835 -256e-6 -8e-5 -33e-6;
228e-6 23e-6 17e-6 8e-6;
>grid
-2.341434 .057211 534e-6 -235e-6;
-.02905 -.001309 518e-6 265e-6;
-.013808 -609e-6 82e-6 87e-6;
349e-6 1e-5 -115e-6 -52e-6;
>grid
-2.225191 .061225 .003822 .001331;
-.029253 -.00139 -.003226 -.001513;
-.014371 -339e-6 -495e-6 -279e-6;
-13e-5 52e-6 699e-6 324e-6;
>grid
-2.078295 .088017 .00734 -158e-6;
-.052331 -.018313 .001836 .003201;
-.01856 -.003564 -66e-6 422e-6;
.00422 .003312 -78e-5 -817e-6;
>grid
-1.876659 .108007 -.001079 -.002648;
-.061923 .009689 .003287 -.002718;
-.023104 -35e-5 879e-6 -107e-6;
.002937 -.004374 -447e-6 928e-6;
>grid
-1.682342 .083322 -.005562 .001153;
-.04739 .001473 -.00177 .001032;
-.021165 .001824 181e-6 -125e-6;
-.001611 664e-6 81e-5 -509e-6;
>grid
-1.530009 .071044 -.002513 -137e-6;
-.044667 .002581 226e-6 -367e-6;
-.017648 .001488 -125e-6 23e-6;
-433e-6 -16e-5 -201e-6 172e-6;
>grid
-1.398741 .06034 -.002339 195e-6;
-.040928 896e-6 -165e-6 236e-6;
-.01502 .001164 -88e-6 -11e-6;
-442e-6 318e-6 5e-5 -88e-6;
>grid
-1.286019 .052834 -.00166 31e-6;
-.038331 .001802 -13e-6 -185e-6;
-.013092 803e-6 -3e-5 31e-6;
-164e-6 -98e-6 -37e-6 59e-6;
>grid
-1.186733 .046597 -.001442 42e-6;
-.035883 661e-6 9e-6 193e-6;
-.011432 839e-6 -58e-6 -4e-5;
-15e-5 127e-6 -16e-6 -52e-6;
>grid
-1.119926 .02132 -27e-5 2e-5;
-.034283 805e-6 29e-6 -39e-6;
-.010434 218e-6 -38e-6 2e-6;
-156e-6 -93e-6 -2e-5 8e-6;
>grid
-1.078243 .020371 -258e-6 -16e-6;
-.032841 54e-5 -117e-6 -1e-5;
-.010125 115e-6 -1e-6 1e-5;
-36e-5 -76e-6 32e-6 1e-5;
>grid
-1.038648 .019181 -322e-6 -6e-6;
-.032252 119e-6 -11e-6 45e-6;
-.009822 221e-6 48e-6 6e-6;
-328e-6 99e-6 18e-6 -15e-6;
>grid
-1.00158 .017944 -236e-6 34e-6;
-.031757 446e-6 92e-6 -1e-5;
-.009175 377e-6 -27e-6 -31e-6;
-165e-6 3e-5 -32e-6 -1e-6;
>grid
-.966391 .017325 -116e-6 6e-6;
-.030625 559e-6 -1e-4 -53e-6;
-.008713 94e-6 -14e-6 36e-6;
-225e-6 -59e-6 16e-6 17e-6;
>grid
-.940679 .008403 -129e-6 -35e-6;
-.030187 -38e-6 -72e-6 -2e-6;
-.008484 143e-6 34e-6 4e-6;
-219e-6 53e-6 24e-6 2e-6;
>grid
-.92455 .007821 13e-6 82e-6;
-.030493 -128e-6 138e-6 72e-6;
-.008068 214e-6 -55e-6 -33e-6;
-25e-6 96e-6 -43e-6 -24e-6;
>grid
-.908394 .008274 -79e-6 -113e-6;
-.029818 698e-6 -21e-6 -125e-6;
-.008036 -135e-6 17e-6 57e-6;
-132e-6 -167e-6 12e-6 43e-6;
>grid
-.892833 .007298 -62e-6 118e-6;
-.029279 -196e-6 -77e-6 107e-6;
-.007891 288e-6 3e-5 -53e-6;
-161e-6 144e-6 21e-6 -39e-6;
>grid
-.877725 .007911 89e-6 -68e-6;
-.029275 331e-6 12e-5 -41e-6;
-.00754 3e-6 -6e-5 22e-6;
-46e-6 -75e-6 -47e-6 17e-6;
>grid
-.86209 .007452 -319e-6 -68e-6;
-.028461 319e-6 -126e-6 -41e-6;
-.007596 3e-5 74e-6 22e-6;
-251e-6 -63e-6 53e-6 17e-6;
>grid
-3.165802 -.034463 375e-6 -61e-6;
-.031082 303e-6 78e-6 -19e-6;
-588e-6 44e-6 -103e-6 21e-6;
91e-6 16e-6 -61e-6 14e-6;
>grid
-3.233717 -.033695 9e-6 -61e-6;
-.030315 387e-6 -36e-6 -19e-6;
-742e-6 -113e-6 24e-6 21e-6;
-12e-6 -65e-6 2e-5 14e-6;
>grid
-3.301411 -.033948 86e-6 87e-6;
-.029773 212e-6 5e-5 48e-6;
-748e-6 104e-6 18e-6 -23e-6;
15e-6 8e-5 2e-6 -2e-5;
>grid
-3.368386 -.032912 257e-6 -3e-5;
-.02887 676e-6 28e-6 -55e-6;
-622e-6 -15e-6 -36e-6 5e-6;
57e-6 -53e-6 -21e-6 12e-6;
>grid
-3.433369 -.032085 236e-6 23e-6;
-.027779 328e-6 -101e-6 12e-6;
-743e-6 -64e-6 27e-6 16e-6;
-42e-6 -15e-6 26e-6 3e-6;
>grid
-3.496337 -.030637 604e-6 1e-4;
-.027379 223e-6 126e-6 64e-6;
-683e-6 94e-6 -19e-6 -32e-6;
35e-6 62e-6 -2e-5 -19e-6;
>grid
-3.554456 -.027204 .001021 39e-6;
-.026078 .001016 34e-6 -94e-6;
-751e-6 -142e-6 11e-6 42e-6;
-24e-6 -105e-6 5e-6 27e-6;
>grid
-3.604271 -.022062 .001844 235e-6;
-.024516 463e-6 -9e-5 53e-6;
-739e-6 158e-6 16e-6 -4e-5;
-48e-6 93e-6 21e-6 -22e-6;
>grid
-3.639025 -.011525 .003595 349e-6;
-.023582 575e-6 65e-6 -1e-6;
-621e-6 -82e-6 -47e-6 19e-6;
76e-6 3e-6 -21e-6 8e-6;
>grid
-3.64454 .008131 .006777 712e-6;
-.02217 849e-6 83e-6 7e-6;
-838e-6 -9e-5 2e-5 4e-6;
48e-6 -18e-6 -3e-6 -2e-6;
>grid
-3.59457 .046502 .013771 .00162;
-.02019 953e-6 -184e-6 -95e-6;
-944e-6 -76e-6 -68e-6 -33e-6;
-6e-6 -32e-6 4e-6 4e-6;
>grid
-3.488345 .049441 .005333 225e-6;
-.019488 -1e-4 -133e-6 -5e-6;
-.001299 -183e-6 15e-6 19e-6;
-31e-6 4e-6 6e-6 1e-6;
>grid
-3.366036 .074356 .007565 519e-6;
-.020277 -743e-6 -215e-6 -22e-6;
-.001511 -67e-6 -42e-6 -38e-6;
5e-6 26e-6 -2e-6 -3e-6;
>grid
-3.235794 .050084 .002283 1e-6;
-.021933 -718e-6 -28e-6 14e-6;
-.001811 -158e-6 13e-6 17e-6;
33e-6 9e-6 5e-6 3e-6;
>grid
-3.126388 .059528 .002592 103e-6;
-.023383 -709e-6 7e-6 -3e-6;
-.001981 -28e-6 -11e-6 -25e-6;
81e-6 27e-6 -14e-6 -9e-6;
>grid
-2.996262 .070768 .002847 -18e-6;
-.024824 -804e-6 -101e-6 -33e-6;
-.002229 -218e-6 -9e-6 26e-6;
33e-6 -64e-6 4e-6 15e-6;
>grid
-2.84341 .082159 .002958 55e-6;
-.027016 -.001354 -48e-6 51e-6;
-.00254 -81e-6 1e-5 -19e-6;
14e-6 46e-6 7e-6 -14e-6;
>grid
-2.66697 .094208 .002848 -91e-6;
-.029603 -.001213 -18e-6 -4e-5;
-.002781 -171e-6 -6e-6 14e-6;
46e-6 -26e-6 -1e-5 8e-6;
>grid
-2.519555 .051078 62e-5 -8e-6;
-.031617 -822e-6 -103e-6 -23e-6;
-.002994 -12e-6 51e-6 14e-6;
15e-6 12e-6 2e-5 5e-6;
>grid
-2.414802 .054004 .001114 173e-6;
-.033771 -.001256 11e-6 61e-6;
-.002773 136e-6 -92e-6 -62e-6;
139e-6 94e-6 -9e-6 -15e-6;
>grid
-2.301633 .058499 116e-6 -505e-6;
-.035988 -.001191 -334e-6 -176e-6;
-.003104 -19e-5 325e-6 201e-6;
195e-6 -48e-6 -25e-6 9e-6;
>grid
-2.184777 .063209 .007393 .002931;
-.041172 -.004822 -.001575 -238e-6;
-.001303 .001337 -656e-6 -528e-6;
57e-6 -86e-6 -18e-6 -7e-6;
>grid
-2.012194 .107387 .004412 -.003925;
-.057443 -.009249 .001726 .001338;
-.00421 -.003814 -11e-6 743e-6;
-212e-6 -149e-6 35e-6 25e-6;
>grid
-1.806512 .091917 -.005155 736e-6;
-.060958 .005838 .001881 -.001287;
-.007181 .001329 717e-6 -501e-6;
-227e-6 125e-6 21e-6 -29e-6;
>grid
-1.63821 .077728 -.00314 -64e-6;
-.05036 .00299 -772e-6 402e-6;
-.004992 198e-6 -276e-6 17e-5;
-85e-6 -18e-6 -31e-6 12e-6;
>grid
-1.495527 .065309 -.002611 241e-6;
-.044805 .003062 -27e-6 -154e-6;
-.004571 443e-6 54e-6 -6e-5;
-161e-6 -29e-6 13e-6 3e-6;
>grid
-1.373664 .057044 -.001877 4e-6;
-.039767 .00187 -186e-6 101e-6;
-.003867 187e-6 -58e-6 23e-6;
-157e-6 2e-5 -7e-6 -1e-5;
>grid
-1.266964 .049847 -.00159 91e-6;
-.036127 .001848 -69e-6 -62e-6;
-.003558 184e-6 35e-6 8e-6;
-196e-6 -4e-5 2e-5 19e-6;
>grid
-1.195487 .022772 -37e-5 -14e-6;
-.033718 619e-6 -79e-6 -5e-6;
-.003184 153e-6 0 -5e-6;
-153e-6 56e-6 8e-6 -4e-6;
>grid
-1.151492 .021243 -339e-6 24e-6;
-.032796 365e-6 14e-6 36e-6;
-.002909 123e-6 1e-6 5e-6;
-36e-6 5e-5 -8e-6 -2e-6;
>grid
-1.11017 .020178 -192e-6 25e-6;
-.031779 687e-6 66e-6 -18e-6;
-.002638 128e-6 -29e-6 -15e-6;
21e-6 0 -18e-6 -2e-6;
>grid
-1.070447 .019507 -249e-6 -44e-6;
-.030292 724e-6 -49e-6 -2e-5;
-.002573 -37e-6 11e-6 28e-6;
-52e-6 -51e-6 14e-6 12e-6;
>grid
-1.032697 .018237 -258e-6 41e-6;
-.029159 402e-6 -59e-6 16e-6;
-.002449 137e-6 -27e-6 -41e-6;
-34e-6 52e-6 -12e-6 -21e-6;
>grid
-1.005806 .008802 -87e-6 -18e-6;
-.028611 236e-6 72e-6 25e-6;
-.002419 -45e-6 11e-6 16e-6;
-45e-6 -4e-5 -5e-6 4e-6;
>grid
-.988634 .008414 -21e-6 4e-5;
-.027754 521e-6 -8e-5 -75e-6;
-.002365 101e-6 15e-6 -15e-6;
-11e-5 -8e-6 2e-5 4e-6;
>grid
-.971661 .008542 -46e-6 -48e-6;
-.027452 -153e-6 19e-6 109e-6;
-.002201 42e-6 -17e-6 4e-6;
-31e-6 67e-6 -1e-5 -14e-6;
>grid
-.955051 .008063 -54e-6 45e-6;
-.027024 59e-5 34e-6 -104e-6;
-.002159 3e-6 -13e-6 -3e-6;
-22e-6 -59e-6 -12e-6 13e-6;
>grid
-.93885 .008174 -1e-6 -28e-6;
-.026379 -45e-6 -116e-6 54e-6;
-.002213 -45e-6 5e-6 9e-6;
-98e-6 4e-6 19e-6 -3e-6;
>grid
-.92273 .007834 -169e-6 -28e-6;
-.026505 135e-6 206e-6 54e-6;
-.002214 79e-6 57e-6 9e-6;
-42e-6 39e-6 -1e-6 -3e-6;
>grid
-3.229871 -.033596 -166e-6 5e-5;
-.03319 546e-6 -463e-6 96e-6;
-894e-6 16e-6 132e-6 -3e-5;
-193e-6 -25e-6 139e-6 -3e-5;
>grid
-3.297329 -.033664 132e-6 5e-5;
-.033184 -155e-6 113e-6 96e-6;
-571e-6 189e-6 -45e-6 -3e-5;
69e-6 166e-6 -44e-6 -3e-5;
>grid
-3.363794 -.03272 251e-6 -1e-5;
-.032478 835e-6 74e-6 -109e-6;
-55e-5 -167e-6 -43e-6 3e-5;
51e-6 -17e-5 -23e-6 37e-6;
>grid
-3.428346 -.031944 82e-6 -47e-6;
-.031234 271e-6 -134e-6 4e-5;
-837e-6 -45e-6 68e-6 7e-6;
-128e-6 42e-6 55e-6 -12e-6;
>grid
-3.492121 -.031697 283e-6 114e-6;
-.030906 224e-6 117e-6 44e-6;
-643e-6 181e-6 -19e-6 -36e-6;
76e-6 97e-6 -41e-6 -21e-6;
>grid
-3.553574 -.029503 663e-6 13e-6;
-.02978 787e-6 -55e-6 -102e-6;
-566e-6 -92e-6 -2e-6 42e-6;
4e-6 -124e-6 26e-6 43e-6;
>grid
-3.609687 -.026287 .001149 149e-6;
-.028997 74e-6 62e-6 141e-6;
-518e-6 117e-6 -35e-6 -53e-6;
102e-6 192e-6 -2e-5 -59e-6;
>grid
-3.656542 -.020103 .001846 84e-6;
-.027748 .001186 8e-5 -135e-6;
-728e-6 -306e-6 -3e-6 63e-6;
51e-6 -247e-6 -27e-6 56e-6;
>grid
-3.688327 -.010613 .003451 451e-6;
-.025936 489e-6 -126e-6 66e-6;
-944e-6 144e-6 78e-6 -36e-6;
-183e-6 73e-6 63e-6 -26e-6;
>grid
-3.691869 .009417 .00697 722e-6;
-.025011 545e-6 36e-6 -12e-6;
-616e-6 71e-6 -91e-6 -2e-5;
26e-6 71e-6 -34e-6 -6e-6;
>grid
-3.638756 .047836 .01318 .001348;
-.023982 221e-6 -358e-6 -119e-6;
-924e-6 -315e-6 6e-6 52e-6;
12e-6 -48e-6 21e-6 25e-6;
>grid
-3.532681 .048582 .005154 283e-6;
-.024803 -669e-6 -65e-6 38e-6;
-.001232 -47e-6 -15e-6 -18e-6;
53e-6 41e-6 -16e-6 -13e-6;
>grid
-3.412595 .072723 .006983 327e-6;
-.026261 -96e-5 -321e-6 -123e-6;
-.001481 -173e-6 28e-6 33e-6;
5e-6 -62e-6 25e-6 27e-6;
>grid
-3.286637 .048117 .002292 101e-6;
-.028765 -.001154 4e-6 59e-6;
-.001594 -15e-6 -37e-6 -23e-6;
4e-5 39e-6 -22e-6 -16e-6;
>grid
-3.180565 .058082 .002484 -37e-6;
-.03074 -897e-6 -11e-5 -97e-6;
-.001901 -268e-6 -3e-6 35e-6;
-54e-6 -107e-6 16e-6 29e-6;
>grid
-3.054625 .067971 .002654 93e-6;
-.033537 -.001863 -56e-6 115e-6;
-.002225 -24e-6 46e-6 -18e-6;
-32e-6 128e-6 14e-6 -3e-5;
>grid
-2.907416 .079423 .002931 -1e-6;
-.036782 -.001349 -6e-6 -98e-6;
-.002227 -3e-5 -32e-6 -8e-6;
91e-6 -29e-6 -21e-6 18e-6;
>grid
-2.736916 .090945 .002732 -66e-6;
-.040119 -.002039 -82e-6 73e-6;
-.002446 -155e-6 17e-6 24e-6;
66e-6 31e-6 18e-6 -5e-6;
>grid
-2.594538 .049449 709e-6 25e-6;
-.043092 -823e-6 135e-6 34e-6;
-.002582 -37e-6 -34e-6 -19e-6;
123e-6 -2e-5 -48e-6 -16e-6;
>grid
-2.492637 .052484 757e-6 -9e-6;
-.044133 -495e-6 -28e-5 -172e-6;
-.002876 -209e-6 39e-6 43e-6;
-173e-6 -209e-6 53e-6 5e-5;
>grid
-2.384785 .055186 484e-6 -82e-6;
-.047026 -.001893 477e-6 425e-6;
-.002898 154e-6 -12e-6 -6e-5;
-127e-6 162e-6 -87e-6 -97e-6;
>grid
-2.272489 .058069 .001923 562e-6;
-.047536 -977e-6 -.003064 -.001605;
-.002798 348e-6 591e-6 261e-6;
-556e-6 -244e-6 434e-6 27e-5;
>grid
-2.14339 .074819 .007608 .001333;
-.070141 -.019162 636e-6 .002838;
.001208 .002422 -.001263 -879e-6;
.002018 .002227 -452e-6 -566e-6;
>grid
-1.957411 .106986 .001347 -.00342;
-.087734 .003888 .004114 -.001679;
-.003869 -.006685 -44e-6 .001285;
.001331 -.002796 -275e-6 625e-6;
>grid
-1.760837 .085048 -.005462 .00115;
-.075116 .005638 -523e-6 133e-6;
-.009267 .00216 .001265 -849e-6;
-.00134 672e-6 545e-6 -351e-6;
>grid
-1.60472 .073008 -.002554 -181e-6;
-.065053 .00459 -276e-6 -51e-6;
-.005568 372e-6 -487e-6 265e-6;
-171e-6 5e-6 -193e-6 106e-6;
>grid
-1.46998 .061785 -.002475 207e-6;
-.057294 .003146 -311e-6 39e-6;
-.004985 598e-6 93e-6 -72e-6;
-216e-6 117e-6 58e-6 -22e-6;
>grid
-1.354748 .054084 -.001519 112e-6;
-.051897 .002485 4e-5 78e-6;
-.003919 329e-6 -116e-6 2e-6;
76e-6 89e-6 -71e-6 -21e-6;
>grid
-1.276737 .024915 -48e-5 -61e-6;
-.047857 .001439 -3e-5 -33e-6;
-.003671 25e-6 1e-6 9e-6;
-1e-5 -99e-6 -8e-6 9e-6;
>grid
-1.229151 .022756 -353e-6 103e-6;
-.045296 .001127 -22e-6 36e-6;
-.00356 91e-6 9e-6 -7e-6;
-181e-6 -61e-6 11e-6 -2e-6;
>grid
-1.184402 .02205 -266e-6 -74e-6;
-.042946 .001165 -11e-5 -65e-6;
-.003378 96e-6 17e-6 9e-6;
-267e-6 -1e-5 33e-6 1e-5;
>grid
-1.141805 .020566 -238e-6 84e-6;
-.041403 469e-6 26e-6 11e-5;
-.003079 164e-6 -4e-5 -28e-6;
-117e-6 118e-6 -31e-6 -31e-6;
>grid
-1.10121 .019845 -512e-6 -176e-6;
-.039746 .001092 -117e-6 -158e-6;
-.003037 -35e-6 92e-6 72e-6;
-162e-6 -11e-5 51e-6 58e-6;
>grid
-1.073063 .008938 51e-6 103e-6;
-.038827 68e-6 23e-6 57e-6;
-.002691 208e-6 -52e-6 -43e-6;
-46e-6 124e-6 -16e-6 -24e-6;
>grid
-1.054384 .009704 -6e-6 -122e-6;
-.038237 558e-6 78e-6 -39e-6;
-.002728 -217e-6 -1e-5 57e-6;
-11e-6 -98e-6 -29e-6 2e-5;
>grid
-1.035771 .008832 -121e-6 84e-6;
-.037088 495e-6 -67e-6 -1e-5;
-.002846 121e-6 23e-6 -46e-6;
-184e-6 -41e-6 23e-6 -3e-6;
>grid
-1.018078 .008877 -98e-6 -77e-6;
-.036423 176e-6 -59e-6 13e-6;
-.00279 -69e-6 17e-6 44e-6;
-188e-6 35e-6 22e-6 2e-6;
>grid
-1.001176 .008029 -93e-6 79e-6;
-.0362 114e-6 41e-6 21e-6;
-.002593 275e-6 3e-5 -4e-5;
-29e-6 103e-6 -1e-5 -13e-6;
>grid
-.984859 .008602 379e-6 79e-6;
-.035642 526e-6 165e-6 21e-6;
-.002242 -81e-6 -208e-6 -4e-5;
33e-6 -93e-6 -88e-6 -13e-6;
>grid
-3.282243 -.032823 -153e-6 37e-6;
-.018359 222e-6 258e-6 -6e-5;
-212e-6 -14e-6 12e-6 -2e-6;
52e-6 0 -42e-6 9e-6;
>grid
-3.348204 -.032988 71e-6 37e-6;
-.017361 536e-6 -101e-6 -6e-5;
-212e-6 4e-6 -3e-6 -2e-6;
-4e-5 -56e-6 14e-6 9e-6;
>grid
-3.413627 -.032347 203e-6 7e-6;
-.017042 -193e-6 -65e-6 72e-6;
-23e-5 -18e-6 2e-6 4e-6;
-43e-6 5e-5 1e-5 -1e-5;
>grid
-3.477473 -.031505 194e-6 -1e-5;
-.017187 185e-6 14e-5 -4e-6;
-234e-6 1e-5 -3e-6 -6e-6;
24e-6 -3e-6 -21e-6;
>grid
-3.539732 -.030685 297e-6 44e-6;
-.016345 531e-6 -49e-6 -59e-6;
-258e-6 -26e-6 9e-6 1e-5;
-51e-6 -48e-6 15e-6 11e-6;
>grid
-3.599531 -.028876 655e-6 75e-6;
-.015808 56e-6 28e-6 85e-6;
-219e-6 58e-6 -1e-6 -13e-6;
-27e-6 58e-6 -7e-6 -19e-6;
>grid
-3.654062 -.025353 .001106 75e-6;
-.015103 592e-6 -56e-6 -113e-6;
-187e-6 -24e-6 2e-6 14e-6;
-45e-6 -66e-6 9e-6 24e-6;
>grid
-3.699635 -.019707 .001877 182e-6;
-.014812 -281e-6 -28e-6 122e-6;
-143e-6 64e-6 -4e-6 -16e-6;
0 109e-6 6e-6 -25e-6;
>grid
-3.729869 -.009368 .003616 398e-6;
-.014689 531e-6 162e-6 -59e-6;
-129e-6 -58e-6 -15e-6 12e-6;
81e-6 -5e-5 -27e-6 14e-6;
>grid
-3.730716 .010597 .00673 64e-5;
-.013438 508e-6 -157e-6 -48e-6;
-22e-5 -14e-6 14e-6 -3e-6;
-28e-6 -28e-6 21e-6 2e-6;
>grid
-3.676768 .047338 .012709 .001353;
-.013338 -405e-6 -154e-6 49e-6;
-22e-5 -15e-6 -29e-6 -12e-6;
1e-6 33e-6 -15e-6 -14e-6;
>grid
-3.572507 .047575 .004976 261e-6;
-.014162 -373e-6 -89e-6 -29e-6;
-342e-6 -72e-6 -1e-6 5e-6;
-25e-6 -3e-5 5e-6 6e-6;
>grid
-3.455332 .070712 .006643 294e-6;
-.015425 -865e-6 -51e-6 41e-6;
-455e-6 -29e-6 18e-6 2e-6;
-3e-5 2e-5 -3e-6 -9e-6;
>grid
-3.333271 .046474 .002152 9e-5;
-.01674 -497e-6 -94e-6 -38e-6;
-455e-6 11e-6 0 -2e-6;
-29e-6 -5e-6 8e-6 5e-6;
>grid
-3.231105 .055834 .002364 -19e-6;
-.018312 -.001023 -17e-6 63e-6;
-444e-6 3e-6 4e-6 4e-6;
24e-6 5e-5 -2e-6 -9e-6;
>grid
-3.109984 .065513 .002703 132e-6;
-.020032 -661e-6 36e-6 -45e-6;
-41e-5 12e-6 -24e-6 -13e-6;
57e-6 -26e-6 -15e-6 5e-6;
>grid
-2.967325 .077206 .002792 -102e-6;
-.021517 -901e-6 -78e-6 7e-6;
-546e-6 -122e-6 14e-6 26e-6;
-19e-6 -31e-6 13e-6 5e-6;
>grid
-2.802388 .087671 .002701 72e-6;
-.023551 -.001064 26e-6 27e-6;
-583e-6 79e-6 5e-6 -28e-6;
-7e-6 31e-6 -4e-6 -1e-5;
>grid
-2.664583 .048068 694e-6 -12e-6;
-.025038 -526e-6 -87e-6 -38e-6;
-541e-6 -23e-6 -5e-6 5e-6;
4e-6 0 13e-6 7e-6;
>grid
-2.56578 .050662 584e-6 -25e-6;
-.026626 -978e-6 38e-6 8e-5;
-574e-6 0 1e-5;
92e-6 7e-5 -13e-6 -16e-6;
>grid
-2.462165 .053158 893e-6 128e-6;
-.027972 -413e-6 -3e-5 -103e-6;
-552e-6 -24e-6 -58e-6 -23e-6;
89e-6 -62e-6 4e-6 21e-6;
>grid
-2.351815 .056582 -22e-6 -433e-6;
-.029397 -734e-6 387e-6 242e-6;
-882e-6 -131e-6 204e-6 11e-5;
78e-6 -12e-6 -9e-5 -53e-6;
>grid
-2.239857 .058339 .004423 .001915;
-.028802 -538e-6 -.002415 -.001176;
218e-6 .001004 -137e-6 -224e-6;
-533e-6 -424e-6 173e-6 14e-5;
>grid
-2.093303 .089608 .006512 -.001218;
-.045412 -.013715 .001121 .002354;
296e-6 -.001011 -264e-6 181e-6;
88e-6 919e-6 -16e-6 -203e-6;
>grid
-1.898121 .100031 -.001803 -.001553;
-.053693 .006521 .002751 -.001811;
-.001538 -509e-6 206e-6 -25e-6;
595e-6 -518e-6 -173e-6 15e-5;
>grid
-1.715517 .080725 -.004575 629e-6;
-.041794 .00281 -.001101 526e-6;
-.001923 39e-6 79e-6 -18e-6;
-134e-6 -19e-6 115e-6 -54e-6;
>grid
-1.567923 .068208 -.002566 4e-5;
-.037024 .002756 92e-6 -129e-6;
-.00166 172e-6 1e-6 -9e-6;
-84e-6 -22e-6 -22e-6 9e-6;
>grid
-1.441314 .058829 -.001924 174e-6;
-.032045 .001968 -291e-6 1e-6;
-.001368 115e-6 -7e-6 6e-6;
-148e-6 -11e-6 25e-6 7e-6;
>grid
-1.356901 .026855 -545e-6 -65e-6;
-.029728 599e-6 -25e-6 16e-6;
-.001189 7e-5 7e-6 2e-6;
-88e-6 46e-6 4e-6 -2e-6;
>grid
-1.305691 .024491 -341e-6 133e-6;
-.028523 628e-6 9e-6 -5e-6;
-.001017 87e-6 -15e-6 -9e-6;
3e-6 37e-6 -8e-6 -2e-6;
>grid
-1.257261 .023968 -298e-6 -119e-6;
-.027251 658e-6 31e-6 12e-6;
-954e-6 -21e-6 -1e-5 11e-6;
3e-5 -13e-6 -13e-6;
>grid
-1.211251 .021991 -372e-6 94e-6;
-.025777 735e-6 -9e-5 -53e-6;
-964e-6 29e-6 16e-6 -2e-6;
-35e-6 -34e-6 16e-6 9e-6;
>grid
-1.168187 .021092 -344e-6 -84e-6;
-.024906 293e-6 145e-6 131e-6;
-871e-6 36e-6 -26e-6 -12e-6;
3e-6 42e-6 -29e-6 -24e-6;
>grid
-1.137573 .009855 -7e-5 26e-6;
-.023783 55e-5 -73e-6 -69e-6;
-901e-6 -24e-6 16e-6 1e-5;
-65e-6 -56e-6 14e-6 13e-6;
>grid
-1.11796 .009806 3e-6 -2e-6;
-.023382 -129e-6 -43e-6 8e-5;
-829e-6 82e-6 -5e-6 -18e-6;
-46e-6 7e-5 6e-6 -16e-6;
>grid
-1.098384 .009702 -1e-4 -32e-6;
-.023302 271e-6 5e-5 -49e-6;
-787e-6 -36e-6 2e-6 2e-5;
21e-6 -12e-6 -7e-6 11e-6;
>grid
-1.079568 .009123 -87e-6 36e-6;
-.022859 164e-6 36e-6 44e-6;
-736e-6 83e-6 -4e-6 -22e-6;
34e-6 25e-6 -8e-6 -11e-6;
>grid
-1.061422 .009078 -4e-6 -9e-6;
-.02213 552e-6 15e-6 -51e-6;
-723e-6 -81e-6 -19e-6 17e-6;
-18e-6 -76e-6 -6e-6 12e-6;
>grid
-1.043355 .008952 -59e-6 -9e-6;
-.021375 -2e-6 -292e-6 -51e-6;
-826e-6 46e-6 83e-6 17e-6;
-97e-6 45e-6 67e-6 12e-6;
>grid
-3.319464 -.032429 136e-6 -31e-6;
-.018799 176e-6 -16e-6 3e-6;
-118e-6 -8e-6 -59e-6 15e-6;
-21e-6 1e-6 18e-6 -3e-6;
>grid
-3.384028 -.032259 -51e-6 -31e-6;
-.01849 146e-6 2e-6 3e-6;
-252e-6 -66e-6 3e-5 15e-6;
27e-6 33e-6 -2e-6 -3e-6;
>grid
-3.448873 -.032456 144e-6 96e-6;
-.01817 18e-5 12e-6;
-179e-6 126e-6 11e-6 -21e-6;
6e-5 -2e-6 -7e-6 2e-6;
>grid
-3.512572 -.031121 328e-6 -35e-6;
-.017774 192e-6 -25e-6 -13e-6;
-26e-6 -2e-6 -32e-6 7e-6;
46e-6 -1e-6 11e-6 4e-6;
>grid
-3.573711 -.030022 321e-6 32e-6;
-.017533 113e-6 72e-6 45e-6;
-106e-6 -52e-6 6e-6 6e-6;
102e-6 39e-6 -16e-6 -13e-6;
>grid
-3.632164 -.028202 663e-6 82e-6;
-.016783 576e-6 -2e-5 -75e-6;
-157e-6 -4e-6 -3e-6 -8e-6;
47e-6 -79e-6 6e-6 2e-5;
>grid
-3.685295 -.024668 .001054 49e-6;
-.016154 71e-6 7e-6 84e-6;
-223e-6 -56e-6 7e-6 12e-6;
32e-6 55e-6 -7e-6 -25e-6;
>grid
-3.729859 -.019367 .001848 216e-6;
-.015474 612e-6 11e-6 -83e-6;
-235e-6 49e-6 15e-6 -9e-6;
-31e-6 -114e-6 0 27e-6;
>grid
-3.759281 -.008812 .003715 406e-6;
-.014733 74e-6 -71e-6 56e-6;
-144e-6 15e-6 -26e-6 -5e-6;
-86e-6 74e-6 24e-6 -19e-6;
>grid
-3.75865 .011363 .006593 553e-6;
-.014506 206e-6 1e-5 -29e-6;
-237e-6 -91e-6 -1e-6 13e-6;
23e-6 2e-6 -26e-6 3e-6;
>grid
-3.704358 .046674 .01221 .001319;
-.014332 -245e-6 -31e-5 -78e-6;
-34e-5 6e-6 24e-6 -4e-6;
-41e-6 -26e-6 33e-6 17e-6;
>grid
-3.60233 .046387 .00482 26e-5;
-.015628 -754e-6 -69e-6 22e-6;
-294e-6 19e-6 -4e-6 -2e-6;
4e-5 61e-6 -6e-6 -9e-6;
>grid
-3.488128 .068992 .006586 329e-6;
-.017263 -853e-6 -28e-6 -9e-6;
-293e-6 -25e-6 -16e-6 -1e-6;
84e-6 -19e-6 -9e-6 8e-6;
>grid
-3.368712 .045485 .002016 41e-6;
-.018641 -516e-6 -34e-6 -7e-6;
-365e-6 -25e-6 1e-5 5e-6;
59e-6 -8e-6 -5e-6 -3e-6;
>grid
-3.269329 .054104 .002325 62e-6;
-.019851 -693e-6 -33e-6 7e-6;
-352e-6 22e-6 -13e-6 -13e-6;
6e-6 -43e-6 -3e-6 3e-6;
>grid
-3.151357 .064049 .002596 28e-6;
-.021356 -875e-6 -127e-6 -39e-6;
-433e-6 -95e-6 -1e-6 17e-6;
-64e-6 -1e-5 23e-6 5e-6;
>grid
-3.012648 .074772 .002765 28e-6;
-.023791 -.00145 39e-6 94e-6;
-524e-6 3e-6 -3e-6 -18e-6;
26e-6 73e-6 -18e-6 -19e-6;
>grid
-2.851884 .085982 .002749 -33e-6;
-.025979 -75e-5 2e-5 -1e-4;
-635e-6 -11e-5 3e-6 2e-5;
-1e-5 -94e-6 3e-6 26e-6;
>grid
-2.716858 .046938 584e-6 -26e-6;
-.027363 -581e-6 -5e-6 22e-6;
-73e-5 13e-6 21e-6 2e-6;
-67e-6 12e-6 -4e-6 -8e-6;
>grid
-2.620792 .049148 614e-6 36e-6;
-.02842 -491e-6 -26e-6 -29e-6;
-624e-6 68e-6 -17e-6 -14e-6;
-109e-6 -47e-6 4e-6 11e-6;
>grid
-2.519809 .051862 655e-6 -23e-6;
-.029719 -888e-6 -146e-6 -11e-6;
-623e-6 -32e-6 35e-6 31e-6;
-113e-6 59e-6 27e-6 -3e-6;
>grid
-2.413516 .054601 91e-5 107e-6;
-.031996 -.001085 31e-5 163e-6;
-421e-6 112e-6 -15e-5 -93e-6;
76e-6 93e-6 -28e-6 -15e-6;
>grid
-2.300233 .058276 301e-6 -31e-5;
-.032473 -446e-6 -.00127 -69e-5;
-.00113 -376e-6 518e-6 316e-6;
83e-6 -36e-6 46e-6 4e-5;
>grid
-2.181952 .064782 .007465 .002698;
-.042312 -.008844 -447e-6 964e-6;
.001683 .002389 -683e-6 -716e-6;
374e-6 214e-6 -124e-6 -96e-6;
>grid
-2.007709 .106725 .00336 -.004066;
-.055133 -.002236 .002165 -94e-6;
-395e-6 -.004123 -166e-6 889e-6;
-214e-6 -687e-6 49e-6 154e-6;
>grid
-1.808183 .086868 -.00554 .0011;
-.052029 .004296 598e-6 -429e-6;
-.003658 .001484 771e-6 -576e-6;
-444e-6 501e-6 115e-6 -132e-6;
>grid
-1.649041 .074211 -.002634 -131e-6;
-.04395 .003116 -403e-6 95e-6;
-.001444 -25e-6 -364e-6 198e-6;
156e-6 -44e-6 -99e-6 6e-5;
>grid
-1.511848 .063168 -.002355 224e-6;
-.038653 .002392 -86e-6 1e-5;
-.001614 147e-6 75e-6 -52e-6;
66e-6 22e-6 2e-6 -27e-6;
>grid
-1.421708 .028602 -542e-6 -4e-5;
-.035213 .001131 19e-6 11e-6;
-.00139 44e-6 -5e-6 5e-6;
21e-6 -55e-6 -9e-6 4e-6;
>grid
-1.366875 .026308 -426e-6 79e-6;
-.032841 .001175 -8e-5 -44e-6;
-.001288 66e-6 6e-6 -2e-6;
-94e-6 -44e-6 15e-6 4e-6;
>grid
-1.315463 .025152 -353e-6 -55e-6;
-.031081 581e-6 -87e-6 42e-6;
-.001148 63e-6 -11e-6 -4e-6;
-95e-6 41e-6 13e-6 -5e-6;
>grid
-1.266913 .023368 -397e-6 4e-5;
-.029967 63e-5 59e-6 7e-6;
-.001087 1e-5 6e-6 1e-5;
-6e-6 27e-6 -19e-6 -5e-6;
>grid
-1.221502 .022091 -327e-6 -16e-6;
-.028489 731e-6 -118e-6 -66e-6;
-991e-6 74e-6 -12e-6 -16e-6;
-43e-6 -3e-5 34e-6 23e-6;
>grid
-1.189148 .010526 -74e-6 7e-6;
-.027825 129e-6 59e-6 46e-6;
-951e-6 -11e-6 1e-6 5e-6;
48e-6 61e-6 -19e-6 -15e-6;
>grid
-1.16835 .010281 -6e-5 -2e-6;
-.027077 572e-6 -11e-6 -69e-6;
-932e-6 34e-6 9e-6 -3e-6;
12e-6 -86e-6 -2e-6 21e-6;
>grid
-1.148033 .01005 -39e-6 9e-6;
-.026388 128e-6 6e-6 75e-6;
-849e-6 38e-6 -6e-6 -2e-6;
-42e-6 37e-6 4e-6 -19e-6;
>grid
-1.12805 .009903 -83e-6 -24e-6;
-.025674 56e-5 -35e-6 -88e-6;
-813e-6 -2e-6 -7e-6 2e-6;
-6e-5 -53e-6 7e-6 19e-6;
>grid
-1.108718 .00943 -81e-6 24e-6;
-.025238 -152e-6 -77e-6 74e-6;
-831e-6 -8e-6 4e-6 2e-6;
-18e-6 1e-4 14e-6 -17e-6;
>grid
-1.089989 .009397 65e-6 24e-6;
-.025254 433e-6 369e-6 74e-6;
-82e-5 25e-6 13e-6 2e-6;
99e-6 -52e-6 -9e-5 -17e-6;
>grid
-3.357683 -.0321 -1e-6 8e-6;
-.019468 159e-6 -72e-6 24e-6;
-19e-5 0 15e-6 -3e-6;
-3e-6 1e-6 7e-6 -3e-6;
>grid
-3.421823 -.032007 48e-6 8e-6;
-.019242 165e-6 75e-6 24e-6;
-157e-6 22e-6 -4e-6 -3e-6;
5e-6 -3e-6 -9e-6 -3e-6;
>grid
-3.485557 -.031651 163e-6 3e-5;
-.018494 531e-6 -4e-6 -51e-6;
-147e-6 -15e-6 -7e-6 2e-6;
-5e-5 -45e-6 1e-6 6e-6;
>grid
-3.548005 -.030756 225e-6 -9e-6;
-.017768 163e-6 -52e-6 35e-6;
-189e-6 -18e-6 6e-6 3e-6;
-1e-4 -5e-6 2e-6 -5e-6;
>grid
-3.608616 -.029745 391e-6 64e-6;
-.017424 213e-6 -3e-6 -18e-6;
-185e-6 21e-6 5e-6 -3e-6;
-128e-6 -15e-6 16e-6 1e-5;
>grid
-3.66607 -.027536 651e-6 22e-6;
-.017117 101e-6 7e-6 22e-6;
-147e-6 13e-6 -3e-6 1e-6;
-44e-6 85e-6 -7e-6 -17e-6;
>grid
-3.718272 -.024398 .001051 111e-6;
-.016761 237e-6 -18e-6 -3e-5;
-131e-6 2e-6 -5e-6 -1e-6;
-2e-6 -36e-6 3e-6 2e-5;
>grid
-3.761904 -.018649 .001929 181e-6;
-.016515 64e-6 63e-6 58e-6;
-15e-5 -14e-6 6e-6 5e-6;
59e-6 92e-6 -3e-6 -23e-6;
>grid
-3.789837 -.008159 .003617 382e-6;
-.015816 583e-6 -15e-6 -84e-6;
-133e-6 22e-6 -9e-6 -1e-5;
9e-5 -71e-6 -18e-6 18e-6;
>grid
-3.788453 .011434 .006453 564e-6;
-.015258 -114e-6 -148e-6 39e-6;
-177e-6 -59e-6 2e-6 13e-6;
-3e-6 8e-6 27e-6 -3e-6;
>grid
-3.73458 .046058 .011881 .001246;
-.015801 -348e-6 -26e-6 2e-6;
-205e-6 39e-6 13e-6 -9e-6;
86e-6 38e-6 -37e-6 -19e-6;
>grid
-3.634471 .045313 .00463 242e-6;
-.016415 -327e-6 -124e-6 -4e-5;
-148e-6 8e-6 -8e-6 -1e-6;
8e-6 -64e-6 5e-6 9e-6;
>grid
-3.523283 .067062 .006411 352e-6;
-.017815 -.001093 -156e-6 29e-6;
-177e-6 -5e-5 -28e-6 -6e-6;
-45e-6 11e-6 5e-6 -9e-6;
>grid
-3.407092 .044291 .001954 29e-6;
-.019716 -711e-6 -36e-6 -6e-6;
-331e-6 -75e-6 -2e-6 3e-6;
-47e-6 -9e-6 1e-6 2e-6;
>grid
-3.310437 .052525 .002196 51e-6;
-.021331 -932e-6 -76e-6 -7e-6;
-463e-6 -46e-6 16e-6 3e-6;
-44e-6 21e-6 13e-6 2e-6;
>grid
-3.196198 .061903 .002481 43e-6;
-.023513 -.001187 18e-6 39e-6;
-473e-6 31e-6 1e-5 -5e-6;
51e-6 52e-6 -2e-5 -13e-6;
>grid
-3.06213 .072322 .002717 35e-6;
-.025616 -99e-5 -93e-6 -76e-6;
-411e-6 17e-6 -12e-6 -2e-6;
12e-6 -68e-6 15e-6 24e-6;
>grid
-2.906376 .083495 .002812 -4e-6;
-.028381 -.001694 3e-5 117e-6;
-436e-6 -46e-6 -16e-6;
76e-6 116e-6 -9e-6 -33e-6;
>grid
-2.774844 .045879 624e-6 -25e-6;
-.030495 -513e-6 33e-6 -21e-6;
-539e-6 -4e-5 3e-6 2e-6;
131e-6 -29e-6 -2e-6 8e-6;
>grid
-2.680771 .048132 531e-6 -6e-6;
-.031536 -572e-6 -34e-6 -2e-6;
-591e-6 -1e-6 18e-6 3e-6;
12e-5 24e-6 8e-6 -5e-6;
>grid
-2.582378 .050342 652e-6 46e-6;
-.032776 -568e-6 115e-6 51e-6;
-511e-6 64e-6 -8e-6 -12e-6;
15e-5 -27e-6 -42e-6 -11e-6;
>grid
-2.47876 .053378 804e-6 5e-6;
-.033297 -253e-6 -334e-6 -2e-4;
-494e-6 -6e-5 -27e-6 6e-6;
-1e-4 -15e-5 69e-6 48e-6;
>grid
-2.369033 .055805 -12e-6 -276e-6;
-.035989 -.001737 719e-6 551e-6;
-625e-6 55e-6 161e-6 57e-6;
85e-6 18e-5 -165e-6 -126e-6;
>grid
-2.258012 .057449 .003338 .001393;
-.034581 541e-6 -.003188 -.001854;
435e-6 933e-6 54e-6 -93e-6;
-791e-6 -699e-6 37e-5 304e-6;
>grid
-2.120123 .083007 .007187 -11e-5;
-.055848 -.018756 .001391 .00338;
.001754 -32e-6 -573e-6 -117e-6;
93e-5 .00205 -185e-6 -489e-6;
>grid
-1.928674 .103129 -782e-6 -.002547;
-.066736 .009427 .00373 -.0026;
-.001069 -.002324 126e-6 35e-5;
.001307 -.00177 -33e-5 441e-6;
>grid
-1.742303 .080279 -.005225 .001065;
-.050358 .003358 -.001658 804e-6;
-.003013 583e-6 432e-6 -248e-6;
-679e-6 247e-6 365e-6 -209e-6;
>grid
-1.595275 .068708 -.002288 -87e-6;
-.044893 .003219 1e-5 -248e-6;
-.001794 254e-6 -14e-5 57e-6;
-126e-6 14e-6 -74e-6 63e-6;
>grid
-1.497624 .030719 -579e-6 19e-6;
-.04081 998e-6 -64e-6 4e-5;
-.001551 63e-6 -17e-6 -8e-6;
-74e-6 61e-6 5e-6 -8e-6;
>grid
-1.438351 .028626 -471e-6 17e-6;
-.038798 .001082 38e-6 -6e-6;
-.001532 -27e-6 9e-6 17e-6;
12e-6 13e-6 -14e-6 2e-6;
>grid
-1.382886 .026827 -488e-6 -23e-6;
-.036539 .00113 -32e-6 -18e-6;
-.001444 117e-6 14e-6 -15e-6;
-4e-6 -23e-6 -4e-6 1e-6;
>grid
-1.331286 .024846 -379e-6 59e-6;
-.034519 875e-6 -55e-6 1e-5;
-.001259 5e-5 -14e-6 6e-6;
-52e-6 -14e-6 13e-6 4e-6;
>grid
-1.282762 .023666 -397e-6 -65e-6;
-.032889 836e-6 66e-6 3e-5;
-.001167 61e-6 16e-6 4e-6;
-15e-6 25e-6 -25e-6 -17e-6;
>grid
-1.248339 .011123 -68e-6 27e-6;
-.031423 504e-6 -64e-6 -35e-6;
-.001035 43e-6 -16e-6 -8e-6;
-76e-6 -43e-6 13e-6 11e-6;
>grid
-1.226202 .011021 -57e-6 -23e-6;
-.030854 116e-6 12e-6 6e-5;
-.00105 -44e-6 6e-6 15e-6;
-51e-6 6e-5 1e-6 -15e-6;
>grid
-1.204515 .010686 -28e-6 33e-6;
-.030214 519e-6 4e-6 -63e-6;
-.001029 55e-6 -9e-6 -2e-5;
-18e-6 -31e-6 -5e-6 13e-6;
>grid
-1.183094 .010666 -133e-6 -68e-6;
-.02954 148e-6 -6e-6 59e-6;
-.001067 -84e-6 6e-6 25e-6;
-25e-6 26e-6 -3e-6 -12e-6;
>grid
-1.1627 .00973 -129e-6 69e-6;
-.028896 53e-5 45e-6 -42e-6;
-.001059 108e-6 28e-6 -17e-6;
-58e-6 -61e-6 -6e-6 11e-6;
>grid
-1.143203 .010043 285e-6 69e-6;
-.027994 204e-6 -208e-6 -42e-6;
-871e-6 12e-6 -76e-6 -17e-6;
-116e-6 48e-6 6e-5 11e-6;
>grid
-3.397399 -.031771 -51e-6 29e-6;
-.020247 183e-6 13e-6 -3e-6;
-191e-6 17e-6 1e-6 -3e-6;
3e-6 5e-6 -11e-6 3e-6;
>grid
-3.460909 -.031622 125e-6 29e-6;
-.019855 197e-6 -6e-6 -3e-6;
-174e-6 -12e-6 -16e-6 -3e-6;
-11e-6 -8e-6 5e-6 3e-6;
>grid
-3.523472 -.03093 14e-5 -24e-6;
-.019502 159e-6 -3e-6 4e-6;
-269e-6 -6e-5 17e-6 14e-6;
9e-6 3e-5 7e-6 -2e-6;
>grid
-3.584912 -.030496 16e-5 31e-6;
-.019173 163e-6 -12e-6 -7e-6;
-24e-5 82e-6 7e-6 -17e-6;
83e-6 38e-6 -2e-6 -1e-6;
>grid
-3.644967 -.029341 487e-6 78e-6;
-.018909 162e-6 8e-5 38e-6;
-159e-6 -22e-6 -24e-6 7e-6;
137e-6 1e-6 -25e-6 -7e-6;
>grid
-3.701189 -.026792 62e-5 -33e-6;
-.018068 608e-6 -25e-6 -74e-6;
-246e-6 -39e-6 15e-6 7e-6;
11e-6 -102e-6 13e-6 19e-6;
>grid
-3.752359 -.024113 .001018 166e-6;
-.017389 85e-6 -5e-6 8e-5;
-225e-6 57e-6 1e-5 -8e-6;
-3e-5 54e-6 2e-6 -23e-6;
>grid
-3.795175 -.018017 .002046 177e-6;
-.016744 585e-6 33e-6 -68e-6;
-133e-6 1e-5 -27e-6 -4e-6;
-53e-6 -84e-6 -8e-6 2e-5;
>grid
-3.821493 -.007363 .003454 292e-6;
-.015905 148e-6 -127e-6 15e-6;
-23e-5 -74e-6 23e-6 21e-6;
-123e-6 39e-6 28e-6 -8e-6;
>grid
-3.819694 .011076 .006324 664e-6;
-.01598 -131e-6 12e-6 31e-6;
-172e-6 111e-6 -9e-6 -31e-6;
5e-6 48e-6 -31e-6 -12e-6;
>grid
-3.766483 .045685 .011649 .001111;
-.016087 -142e-6 -236e-6 -114e-6;
-184e-6 -136e-6 -31e-6 24e-6;
-78e-6 -96e-6 22e-6 3e-5;
>grid
-3.667922 .04429 .004387 214e-6;
-.017189 -728e-6 -105e-6 13e-6;
-378e-6 -39e-6 13e-6 1e-6;
-85e-6 48e-6 2e-6 -9e-6;
>grid
-3.559966 .06476 .006028 333e-6;
-.019018 -.001165 -201e-6 -45e-6;
-401e-6 16e-6 11e-6 -1e-6;
-29e-6 11e-6 8e-6 11e-6;
>grid
-3.448138 .042548 .001882 42e-6;
-.021348 -969e-6 -34e-6 17e-6;
-357e-6 2e-5 2e-6;
38e-6 41e-6 0 -3e-6;
>grid
-3.355164 .050626 .002181 58e-6;
-.023294 -923e-6 47e-6 1e-5;
-311e-6 21e-6 -5e-6 -2e-6;
94e-6 1e-6 -2e-5 -4e-6;
>grid
-3.244758 .059947 .002431 26e-6;
-.024936 -806e-6 -84e-6 -53e-6;
-308e-6 -24e-6 -14e-6;
4e-6 -7e-5 12e-6 14e-6;
>grid
-3.114932 .069981 .002586 26e-6;
-.027182 -.001398 -21e-6 74e-6;
-404e-6 -53e-6 14e-6 1e-5;
-9e-6 44e-6 -7e-6 -21e-6;
>grid
-2.964415 .080647 .002752 3e-5;
-.029636 -.001097 -83e-6 -95e-6;
-403e-6 4e-5 -7e-6 -17e-6;
-65e-6 -87e-6 13e-6 27e-6;
>grid
-2.837164 .044516 685e-6 -8e-6;
-.031741 -85e-5 16e-6 36e-6;
-414e-6 -41e-6 -15e-6;
-89e-6 29e-6 -4e-6 -9e-6;
>grid
-2.745474 .047105 582e-6 -26e-6;
-.033136 -501e-6 83e-6 -14e-6;
-546e-6 -7e-5 16e-6 1e-5;
-105e-6 -47e-6 -8e-6 8e-6;
>grid
-2.649091 .049289 596e-6 31e-6;
-.033976 -508e-6 -171e-6 -7e-5;
-57e-5 29e-6 -1e-5 -19e-6;
-17e-5 15e-6 41e-6 9e-6;
>grid
-2.547983 .051734 469e-6 -74e-6;
-.036024 -.00139 53e-6 145e-6;
-641e-6 -58e-6 54e-6 4e-5;
52e-6 151e-6 -42e-6 -37e-6;
>grid
-2.442916 .053667 969e-6 24e-5;
-.037728 -327e-6 33e-6 -152e-6;
-376e-6 166e-6 -181e-6 -119e-6;
-3e-6 -143e-6 51e-6 67e-6;
>grid
-2.330725 .057605 -409e-6 -699e-6;
-.039227 -.001309 -171e-6 84e-6;
-.001207 -453e-6 635e-6 39e-5;
243e-6 237e-6 -176e-6 -143e-6;
>grid
-2.219029 .058723 .006539 .003015;
-.042669 -.003415 -.002094 -724e-6;
.002337 .003137 -656e-6 -821e-6;
-736e-6 -993e-6 157e-6 254e-6;
>grid
-2.057842 .101444 .005011 -.003525;
-.060962 -.01236 .001683 .001984;
.001137 -.004196 -442e-6 892e-6;
-572e-6 .001146 141e-6 -26e-5;
>grid
-1.859234 .090815 -.004514 35e-5;
-.066743 .007185 .002593 -.00168;
-.00327 595e-6 767e-6 -489e-6;
594e-6 -243e-6 -253e-6 129e-6;
>grid
-1.693142 .076111 -.003263 67e-6;
-.053272 .003912 -97e-5 493e-6;
-.002239 -154e-6 -118e-6 194e-6;
-22e-6 -15e-5 81e-6 -17e-6;
>grid
-1.58609 .033396 -73e-5 12e-6;
-.048044 .001799 -53e-6 -6e-5;
-.002135 244e-6 33e-6 -27e-6;
-12e-5 -1e-6 12e-6 2e-6;
>grid
-1.522057 .030817 -459e-6 79e-6;
-.045022 .001217 -63e-6 57e-6;
-.001702 136e-6 -45e-6 1e-6;
-69e-6 41e-6 -4e-6 -7e-6;
>grid
-1.461812 .029383 -528e-6 -101e-6;
-.042481 .001354 -17e-6 -42e-6;
-.001586 1e-5 0 14e-6;
-44e-6 -13e-6 0 8e-6;
>grid
-1.405745 .026727 -464e-6 123e-6;
-.040091 .001034 -2e-5 41e-6;
-.001485 92e-6 0 -13e-6;
-24e-6 28e-6 -8e-6 -11e-6;
>grid
-1.353373 .025715 -359e-6 -88e-6;
-.037868 .00117 -48e-6 -5e-5;
-.001386 -2e-6 -15e-6 8e-6;
-58e-6 -47e-6 14e-6 18e-6;
>grid
-1.315899 .01204 -171e-6 -5e-6;
-.036373 397e-6 -15e-6 12e-6;
-.001389 2e-5 2e-5 6e-6;
-42e-6 35e-6 -1e-6 -6e-6;
>grid
-1.292481 .011485 -1e-5 59e-6;
-.035556 444e-6 22e-6 1e-6;
-.001246 101e-6 -13e-6 -17e-6;
-14e-6 -11e-6 -7e-6 4e-6;
>grid
-1.269221 .011727 -82e-6 -83e-6;
-.0346 461e-6 -52e-6 -25e-6;
-.001191 -37e-6 1e-6 21e-6;
-36e-6 0 8e-6 1e-6;
>grid
-1.246612 .010841 -143e-6 62e-6;
-.034021 149e-6 -5e-6 41e-6;
-.001131 98e-6 3e-6 -21e-6;
3e-6 35e-6 2e-6 -3e-6;
>grid
-1.225075 .010804 19e-6 -8e-6;
-.033476 444e-6 67e-6 -17e-6;
-.001055 -41e-6 -26e-6 11e-6;
6e-5 12e-6 -12e-6 -2e-6;
>grid
-1.20346 .010778 -32e-6 -8e-6;
-.032452 513e-6 -33e-6 -17e-6;
-.001154 -15e-6 39e-6 11e-6;
21e-6 -57e-6 -22e-6 -2e-6;
>grid
-3.438629 -.031327 -74e-6 27e-6;
-.020961 222e-6 -8e-6 -2e-6;
-158e-6 -41e-6 42e-6 -6e-6;
8e-6 -24e-6 25e-6 -4e-6;
>grid
-3.501365 -.031302 86e-6 27e-6;
-.020564 169e-6 -18e-6 -2e-6;
-12e-5 56e-6 7e-6 -6e-6;
29e-6 31e-6 3e-6 -4e-6;
>grid
-3.563414 -.030649 233e-6 22e-6;
-.020279 174e-6 69e-6 31e-6;
-27e-6 17e-6 -23e-6 -4e-6;
71e-6 -4e-6 -2e-5 -4e-6;
>grid
-3.623673 -.02966 157e-6 -48e-6;
-.019492 577e-6 14e-6 -49e-6;
-95e-6 -61e-6 14e-6 16e-6;
-35e-6 -86e-6 4e-6 12e-6;
>grid
-3.682567 -.029067 408e-6 131e-6;
-.018631 177e-6 -147e-6 -5e-6;
-68e-6 75e-6 -5e-6 -23e-6;
-107e-6 31e-6 31e-6 -3e-6;
>grid
-3.738187 -.026359 699e-6 -34e-6;
-.018818 -208e-6 86e-6 83e-6;
-79e-6 -89e-6 -11e-6 21e-6;
45e-6 85e-6 -21e-6 -14e-6;
>grid
-3.788194 -.023406 .001062 155e-6;
-.018406 597e-6 51e-6 -94e-6;
-165e-6 19e-6 14e-6 -13e-6;
49e-6 -67e-6 -1e-6 21e-6;
>grid
-3.829523 -.017321 .001967 146e-6;
-.017618 95e-6 -92e-6 46e-6;
-154e-6 -15e-6 2e-6 9e-6;
47e-6 76e-6 17e-6 -15e-6;
>grid
-3.854924 -.007092 .00345 348e-6;
-.017458 192e-6 97e-6 17e-6;
-127e-6 3e-5 -16e-6 -15e-6;
157e-6 -4e-6 -41e-6 -4e-6;
>grid
-3.852328 .011478 .006133 547e-6;
-.016679 396e-6 -189e-6 -112e-6;
-21e-5 -94e-6 12e-6 24e-6;
-17e-6 -117e-6 38e-6 31e-6;
>grid
-3.799872 .044349 .011191 .001139;
-.017322 -.001052 -21e-5 105e-6;
-214e-6 75e-6 -12e-6 -32e-6;
68e-6 166e-6 -16e-6 -49e-6;
>grid
-3.70427 .042963 .004236 195e-6;
-.019057 -605e-6 -54e-6 -27e-6;
-224e-6 -49e-6 0 9e-6;
136e-6 -52e-6 -6e-6 11e-6;
>grid
-3.599737 .062558 .005719 3e-4;
-.020662 -.001039 -112e-6 7e-6;
-264e-6 11e-6 4e-6 -8e-6;
75e-6 -13e-6 -11e-6 -13e-6;
>grid
-3.492002 .040926 .001823 56e-6;
-.022452 -673e-6 -29e-6 -2e-6;
-262e-6 -9e-6 -2e-6 1e-6;
-7e-6 -5e-5 -2e-6 4e-6;
>grid
-3.402421 .048858 .002127 45e-6;
-.023948 -876e-6 -106e-6 -24e-6;
-288e-6 -25e-6 -14e-6 -5e-6;
-87e-6 -17e-6 18e-6 3e-6;
>grid
-3.295873 .057798 .002287 8e-6;
-.026249 -.001383 -44e-6 45e-6;
-413e-6 -84e-6 11e-6 13e-6;
-39e-6 5e-5 -4e-6 -1e-5;
>grid
-3.170989 .067266 .002558 82e-6;
-.028914 -.001261 -13e-6 -34e-6;
-464e-6 31e-6 7e-6 -14e-6;
-1e-5 -16e-6 4e-6 13e-6;
>grid
-3.025711 .07806 .002629 -58e-6;
-.031703 -.001551 -47e-6 23e-6;
-467e-6 -51e-6 -18e-6 6e-6;
44e-6 57e-6 -16e-6 -19e-6;
>grid
-2.902884 .042831 645e-6 11e-6;
-.034076 -819e-6 -35e-6 -13e-6;
-56e-5 -17e-6 18e-6 6e-6;
4e-5 -21e-6 15e-6 11e-6;
>grid
-2.814544 .045576 746e-6 23e-6;
-.035905 -952e-6 53e-6 43e-6;
-504e-6 44e-6 -27e-6 -21e-6;
119e-6 85e-6 -6e-6 -18e-6;
>grid
-2.72036 .048428 477e-6 -113e-6;
-.037333 -46e-5 77e-6 -35e-6;
-629e-6 -132e-6 28e-6 39e-6;
15e-5 -69e-6 -29e-6 1e-5;
>grid
-2.622257 .049704 521e-6 127e-6;
-.038196 -483e-6 -43e-6 -5e-6;
-559e-6 177e-6 -9e-6 -51e-6;
-24e-6 -72e-6 21e-6 6e-6;
>grid
-2.519946 .052715 682e-6 -74e-6;
-.039412 -831e-6 -189e-6 -44e-6;
-54e-5 -142e-6 15e-6 59e-6;
-52e-6 4e-5 14e-6 -8e-6;
>grid
-2.412297 .054802 484e-6 8e-6;
-.041837 -.001087 573e-6 298e-6;
-447e-6 158e-6 -101e-6 -98e-6;
1e-5 -33e-6 -69e-6 -2e-5;
>grid
-2.300509 .057387 .001086 193e-6;
-.040965 -112e-6 -.002532 -.001333;
-895e-6 -149e-6 585e-6 327e-6;
-342e-6 -102e-6 256e-6 128e-6;
>grid
-2.178165 .069091 .007288 .001875;
-.058386 -.015447 261e-6 .002264;
.002598 .002623 -942e-6 -836e-6;
.001059 .001127 -308e-6 -316e-6;
>grid
-2.001361 .104158 .001955 -.003652;
-.073626 .002262 .003342 -.001237;
-633e-6 -.005249 -34e-6 .001138;
285e-6 -.001705 -14e-6 414e-6;
>grid
-1.80943 .083188 -.004924 .001359;
-.064321 .004709 -157e-6 7e-5;
-.004198 .002162 682e-6 -9e-4;
-63e-5 922e-6 186e-6 -347e-6;
>grid
-1.691468 .037809 -688e-6 -159e-6;
-.057394 .002295 -21e-6 -12e-6;
-.002225 -233e-6 -141e-6 121e-6;
9e-5 -158e-6 -7e-5 48e-6;
>grid
-1.619576 .034046 -744e-6 141e-6;
-.052997 .002026 -135e-6 -26e-6;
-.002454 156e-6 85e-6 -46e-6;
-181e-6 -34e-6 47e-6 -9e-6;
>grid
-1.553557 .03209 -569e-6 -82e-6;
-.049611 .001425 -37e-6 59e-6;
-.002109 119e-6 -19e-6 11e-6;
-131e-6 49e-6 -6e-6 -9e-6;
>grid
-1.492141 .029338 -551e-6 88e-6;
-.046567 .001598 -7e-5 -7e-5;
-.001878 123e-6 -3e-6 -5e-6;
-107e-6 -17e-6 7e-6 13e-6;
>grid
-1.435096 .02779 -425e-6 -46e-6;
-.044051 954e-6 -16e-6 88e-6;
-.001679 7e-5 -11e-6 3e-6;
-4e-5 71e-6 -13e-6 -2e-5;
>grid
-1.394518 .013125 -134e-6 2e-6;
-.04238 691e-6 38e-6 -8e-6;
-.001591 25e-6 -2e-6;
-26e-6 -33e-6 -6e-6 4e-6;
>grid
-1.368763 .012681 -57e-6 23e-6;
-.040929 695e-6 -61e-6 -25e-6;
-.00155 15e-6 -2e-6;
-87e-6 -17e-6 11e-6 2e-6;
>grid
-1.34351 .012525 -127e-6 -47e-6;
-.039909 376e-6 13e-6 5e-5;
-.001522 23e-6 11e-6 4e-6;
-75e-6 19e-6 -5e-6 -7e-6;
>grid
-1.319251 .011735 -126e-6 47e-6;
-.038804 734e-6 21e-6 -47e-6;
-.00141 82e-6 1e-6 -7e-6;
-97e-6 -4e-5 -3e-6 7e-6;
>grid
-1.295967 .011621 -18e-6 -11e-6;
-.037575 419e-6 -94e-6 9e-6;
-.001292 28e-6 -12e-6 3e-6;
-139e-6 11e-6 17e-6 -1e-6;
>grid
-1.272888 .011414 -85e-6 -11e-6;
-.037045 146e-6 -42e-6 9e-6;
-.001259 18e-6 7e-6 3e-6;
-56e-6 68e-6 12e-6 -1e-6;
>grid
-3.481148 -.03118 213e-6 -2e-5;
-.021581 -55e-6 274e-6 -42e-6;
-192e-6 -11e-6 1e-5 -1e-6;
-19e-6 34e-6 -35e-6 5e-6;
>grid
-3.542817 -.030571 91e-6 -2e-5;
-.02093 536e-6 21e-6 -42e-6;
-183e-6 17e-6 4e-6 -1e-6;
-5e-5 -44e-6 -3e-6 5e-6;
>grid
-3.603692 -.03026 158e-6 43e-6;
-.020078 209e-6 -139e-6 -11e-6;
-146e-6 7e-6 -16e-6 -6e-6;
-111e-6 0 23e-6 4e-6;
>grid
-3.663289 -.029271 259e-6 -9e-6;
-.020211 -2e-4 76e-6 83e-6;
-226e-6 -8e-5 -5e-6 9e-6;
-9e-6 79e-6 -11e-6 -15e-6;
>grid
-3.720835 -.028251 296e-6 21e-6;
-.019815 591e-6 67e-6 -86e-6;
-336e-6 1e-6 42e-6 7e-6;
18e-6 -56e-6 -16e-6 13e-6;
>grid
-3.775894 -.026542 696e-6 113e-6;
-.018934 183e-6 -94e-6 32e-6;
-146e-6 147e-6 -2e-5 -27e-6;
-67e-6 -6e-6 18e-6 -2e-6;
>grid
-3.825347 -.022572 .001204 57e-6;
-.018699 162e-6 71e-6 23e-6;
-94e-6 -93e-6 -17e-6 28e-6;
-26e-6 29e-6 -9e-6 -8e-6;
>grid
-3.8651 -.016718 .0019 175e-6;
-.017966 547e-6 35e-6 -35e-6;
-165e-6 44e-6 17e-6 -17e-6;
-5e-5 -56e-6 -12e-6 6e-6;
>grid
-3.889404 -.006627 .003338 304e-6;
-.017016 245e-6 -2e-4 -44e-6;
-119e-6 -11e-6 -2e-6 11e-6;
-154e-6 -9e-6 46e-6 13e-6;
>grid
-3.886587 .011235 .006023 591e-6;
-.0175 -555e-6 61e-6 131e-6;
-9e-5 32e-6 -14e-6 -14e-6;
57e-6 159e-6 -46e-6 -44e-6;
>grid
-3.83494 .043491 .010642 949e-6;
-.017707 94e-6 -319e-6 -257e-6;
-155e-6 -75e-6 2e-5 26e-6;
-49e-6 -216e-6 26e-6 68e-6;
>grid
-3.742437 .04127 .004087 238e-6;
-.019065 -.001038 -108e-6 55e-6;
-155e-6 26e-6 -19e-6 -14e-6;
-113e-6 77e-6 0 -19e-6;
>grid
-3.641665 .060412 .005452 217e-6;
-.021257 -.00118 -147e-6 -68e-6;
-251e-6 -98e-6 17e-6 26e-6;
-7e-5 -24e-6 15e-6 24e-6;
>grid
-3.538002 .039254 .001745 73e-6;
-.023565 -978e-6 -52e-6 12e-6;
-286e-6 24e-6 -7e-6 -1e-5;
-1e-6 61e-6 0 -7e-6;
>grid
-3.452002 .046896 .00197 2e-6;
-.025657 -.001106 -41e-6 -8e-6;
-324e-6 -56e-6 1e-6 13e-6;
75e-6 6e-6 -13e-6 3e-6;
>grid
-3.350237 .055035 .002218 81e-6;
-.028074 -.001301 -26e-6 13e-6;
-35e-5 34e-6 8e-6 -11e-6;
6e-5 -11e-6 3e-6 2e-6;
>grid
-3.230687 .064753 .002577 38e-6;
-.03069 -.001288 14e-6 1e-6;
-322e-6 -24e-6 -2e-5 1e-6;
57e-6 -2e-6 -13e-6 -8e-6;
>grid
-3.090708 .075097 .002384 -102e-6;
-.033264 -.001402 -16e-5 -59e-6;
-422e-6 -37e-6 38e-6 18e-6;
-29e-6 -52e-6 35e-6 23e-6;
>grid
-2.972961 .041026 727e-6 69e-6;
-.035858 -934e-6 1e-4 62e-6;
-345e-6 62e-6 -6e-6 -1e-5;
31e-6 47e-6 -23e-6 -16e-6;
>grid
-2.887593 .044332 712e-6 -74e-6;
-.037015 -345e-6 -82e-6 -122e-6;
-309e-6 -36e-6 -2e-5 5e-6;
-54e-6 -112e-6 8e-6 27e-6;
>grid
-2.796574 .046585 56e-5 23e-6;
-.038747 -.001341 -15e-6 145e-6;
-426e-6 -7e-5 -4e-6;
-82e-6 9e-5 18e-6 -23e-6;
>grid
-2.701034 .048937 532e-6 -32e-6;
-.040588 -443e-6 72e-6 -116e-6;
-571e-6 -6e-5 18e-6 7e-6;
2e-5 -7e-6 -12e-6 13e-6;
>grid
-2.601252 .050796 458e-6 8e-6;
-.041916 -946e-6 -2e-5 86e-6;
-573e-6 7e-5 37e-6;
41e-6 31e-6 -7e-6 -12e-6;
>grid
-2.497659 .053035 816e-6 111e-6;
-.043446 -729e-6 -238e-6 -159e-6;
-33e-5 84e-6 -96e-6 -44e-6;
29e-6 9e-6 7e-5 38e-6;
>grid
-2.387997 .05595 -2e-4 -45e-5;
-.04638 -.001344 .001051 588e-6;
-68e-5 -175e-6 293e-6 174e-6;
413e-6 93e-6 -353e-6 -179e-6;
>grid
-2.278671 .055234 .002585 .001379;
-.043077 .001155 -.004186 -.002334;
.001161 .001971 224e-6 -197e-6;
-.001538 -.001344 696e-6 529e-6;
>grid
-2.147793 .079241 .007981 42e-5;
-.069522 -.02361 .001799 .004329;
.004293 105e-6 -.00136 -332e-6;
.001357 .003489 -428e-6 -904e-6;
>grid
-1.957973 .104371 -.001331 -.003524;
-.082877 .011644 .003883 -.003634;
-.00218 -.005083 882e-6 .001079;
.001303 -.003337 -119e-6 .001007;
>grid
-1.815399 .041015 -.001577 466e-6;
-.068097 .00191 -588e-6 389e-6;
-.004565 .001266 278e-6 -25e-5;
-87e-5 658e-6 21e-5 -172e-6;
>grid
-1.736523 .038574 -507e-6 -11e-5;
-.064052 .002616 135e-6 -148e-6;
-.002607 327e-6 -27e-5 68e-6;
13e-5 91e-6 -166e-6 47e-6;
>grid
-1.662142 .035644 -751e-6 28e-6;
-.059259 .001999 -132e-6 59e-6;
-.002537 -77e-6 0 22e-6;
-12e-6 -114e-6 13e-6 13e-6;
>grid
-1.593652 .032917 -644e-6 8e-6;
-.055386 .00197 12e-6 -11e-6;
-.00254 107e-6 49e-6 -6e-6;
-113e-6 12e-6 1e-5 -14e-6;
>grid
-1.530327 .030448 -583e-6 13e-6;
-.051519 .001793 -143e-6 -4e-5;
-.002188 203e-6 -13e-6 -15e-6;
-129e-6 -27e-6 13e-6 14e-6;
>grid
-1.485918 .014414 -109e-6 9e-6;
-.049267 606e-6 -21e-6 15e-6;
-.001961 38e-6 -15e-6;
-98e-6 37e-6 2e-6 -4e-6;
>grid
-1.457475 .014024 -117e-6 -12e-6;
-.04804 643e-6 11e-6 -4e-6;
-.001936 7e-6 14e-6 9e-6;
-41e-6 15e-6 -5e-6 1e-6;
>grid
-1.42996 .013506 -95e-6 2e-5;
-.046741 65e-5 2e-6 2e-6;
-.00182 9e-5 -15e-6 -19e-6;
-25e-6 3e-6 -4e-6 -1e-6;
>grid
-1.403212 .013237 -103e-6 -22e-6;
-.045423 665e-6 -1e-6 -3e-6;
-.001809 -72e-6 -5e-6 22e-6;
-36e-6 -11e-6 1e-6 2e-6;
>grid
-1.377297 .012654 -14e-5 1e-5;
-.044111 648e-6 2e-6 4e-6;
-.001827 79e-6 32e-6 -1e-5;
-39e-6 6e-6 -2e-6 -3e-6;
>grid
-1.352473 .01221 -81e-6 1e-5;
-.042779 698e-6 23e-6 4e-6;
-.001618 91e-6 -26e-6 -1e-5;
-63e-6 -44e-6 -23e-6 -3e-6;
>grid
-3.525153 -.031099 557e-6 -72e-6;
-.022344 204e-6 1e-6;
-71e-6 91e-6 -93e-6 14e-6;
6e-5 1e-6 1e-6;
>grid
-3.5857 -.029737 124e-6 -72e-6;
-.021932 207e-6 1e-6;
-152e-6 -118e-6 -12e-6 14e-6;
6e-5 -1e-6 -2e-6;
>grid
-3.645158 -.029819 -23e-6 23e-6;
-.021513 214e-6 4e-6 1e-6;
-331e-6 -18e-6 53e-6 8e-6;
49e-6 -9e-6 0 1e-6;
>grid
-3.704635 -.029428 322e-6 92e-6;
-.02107 212e-6 -2e-5 -9e-6;
-128e-6 175e-6 -16e-6 -31e-6;
41e-6 5e-6 7e-6 1e-6;
>grid
-3.761603 -.027435 478e-6 -4e-5;
-.020755 159e-6 63e-6 37e-6;
-39e-6 -99e-6 -37e-6 25e-6;
81e-6 23e-6 -11e-6 -7e-6;
>grid
-3.814773 -.025681 559e-6 67e-6;
-.019987 566e-6 -3e-6 -59e-6;
-21e-5 -21e-6 41e-6 1e-6;
46e-6 -5e-5 2e-6 11e-6;
>grid
-3.863276 -.022381 .001222 154e-6;
-.019236 149e-6 -56e-6 41e-6;
-103e-6 89e-6 -2e-5 -22e-6;
23e-6 31e-6 8e-6 -9e-6;
>grid
-3.901982 -.015838 .001953 9e-5;
-.018895 226e-6 -4e-6 -24e-6;
-133e-6 -116e-6 -15e-6 23e-6;
61e-6 3e-6 2e-6 7e-6;
>grid
-3.924888 -.006229 .003212 33e-5;
-.01857 162e-6 91e-6 55e-6;
-272e-6 3e-6 24e-6 -1e-5;
103e-6 14e-6 -37e-6 -2e-5;
>grid
-3.921654 .011198 .005814 538e-6;
-.017669 502e-6 -265e-6 -174e-6;
-242e-6 7e-6 -6e-6;
-108e-6 -167e-6 49e-6 48e-6;
>grid
-3.871302 .042097 .010229 934e-6;
-.018721 -.001455 -116e-6 224e-6;
-255e-6 -25e-6 -14e-6 -3e-6;
16e-6 233e-6 -37e-6 -77e-6;
>grid
-3.781923 .039745 .00381 184e-6;
-.020532 -511e-6 -141e-6 -93e-6;
-321e-6 -12e-6 23e-6 1e-5;
58e-6 -9e-5 14e-6 27e-6;
>grid
-3.685593 .057576 .005297 312e-6;
-.022647 -.001539 -43e-6 126e-6;
-215e-6 79e-6 -36e-6 -29e-6;
82e-6 83e-6 -32e-6 -43e-6;
>grid
-3.586275 .037732 .001621 21e-6;
-.02469 -598e-6 -58e-6 -47e-6;
-259e-6 -59e-6 13e-6 15e-6;
1e-5 -89e-6 6e-6 15e-6;
>grid
-3.504133 .044543 .001821 45e-6;
-.026418 -.00116 -104e-6 32e-6;
-239e-6 75e-6 8e-6 -16e-6;
-47e-6 37e-6 15e-6 -13e-6;
>grid
-3.407364 .052483 .002205 83e-6;
-.02893 -.00129 -1e-5 -1e-6;
-165e-6 -24e-6 -26e-6 5e-6;
2e-6 -8e-6 -14e-6 3e-6;
>grid
-3.292996 .062051 .002455;
-.031591 -.001446 -122e-6 -36e-6;
-28e-5 -73e-6 1e-6 4e-6;
-43e-6 -14e-6 2e-5 9e-6;
>grid
-3.159084 .071836 .002418 -13e-6;
-.035088 -.001848 183e-6 138e-6;
-386e-6 -2e-5 21e-6 2e-6;
41e-6 58e-6 -4e-5 -29e-6;
>grid
-3.045877 .039669 757e-6 54e-6;
-.037077 -468e-6 -83e-6 -78e-6;
-373e-6 -6e-6 -27e-6 -11e-6;
-41e-6 -7e-5 16e-6 16e-6;
>grid
-2.963259 .042801 534e-6 -128e-6;
-.038803 -.001238 -54e-6 88e-6;
-539e-6 -113e-6 43e-6 35e-6;
-23e-6 86e-6 13e-6 -17e-6;
>grid
-2.876261 .044255 622e-6 158e-6;
-.040926 -803e-6 7e-5 -46e-6;
-405e-6 209e-6 -13e-6 -53e-6;
89e-6 3e-6 -21e-6 5e-6;
>grid
-2.784302 .04773 662e-6 -145e-6;
-.042543 -842e-6 29e-6 33e-6;
-365e-6 -177e-6 -26e-6 49e-6;
48e-6 -32e-6 -3e-6 1e-6;
>grid
-2.687111 .049364 517e-6 96e-6;
-.043905 -496e-6 65e-6 -21e-6;
-516e-6 55e-6 16e-6 -35e-6;
-22e-6 -36e-6;
>grid
-2.585768 .051921 428e-6 -126e-6;
-.044801 -475e-6 -49e-6 -17e-6;
-537e-6 -51e-6 55e-6 48e-6;
-98e-6 -54e-6 -2e-5 -7e-6;
>grid
-2.480848 .053237 785e-6 244e-6;
-.046166 -.001129 -406e-6 -102e-6;
-224e-6 184e-6 -216e-6 -138e-6;
-261e-6 27e-6 184e-6 75e-6;
>grid
-2.370219 .056485 -574e-6 -698e-6;
-.050089 -.001657 .0013 67e-5;
-.001265 -658e-6 634e-6 421e-6;
73e-5 468e-6 -56e-5 -323e-6;
>grid
-2.262205 .054582 .004005 .002224;
-.046248 .001364 -.004901 -.002737;
.002256 .003723 -5e-5 -649e-6;
-.002035 -.002283 865e-6 798e-6;
>grid
-2.122223 .088308 .008367 -77e-5;
-.076561 -.025704 .004057 .005723;
.005039 -.002079 -.001757 81e-6;
.001103 .004338 -76e-5 -.00134;
>grid
-1.974078 .05247 -411e-6 -642e-6;
-.088593 .006789 .001693 -.001205;
-.001582 -.002867 187e-6 189e-6;
.001864 -.002036 -24e-5 318e-6;
>grid
-1.875166 .045379 -.002005 111e-6;
-.076374 .003624 -.001017 301e-6;
-.005282 -521e-6 654e-6 -33e-6;
-.001022 -374e-6 474e-6 -8e-5;
>grid
-1.791408 .039096 -93e-5 248e-6;
-.07106 .002348 -31e-6 27e-6;
-.004117 .001267 24e-6 -177e-6;
-514e-6 562e-6 -5e-6 -79e-6;
>grid
-1.715293 .037334 -458e-6 -91e-6;
-.06632 .002401 -17e-6 -23e-6;
-.002637 39e-6 -238e-6 9e-5;
81e-6 -35e-6 -106e-6 46e-6;
>grid
-1.643119 .034605 -81e-5 -27e-6;
-.06172 .002204 -9e-6 25e-6;
-.00286 -38e-6 98e-6 22e-6;
-94e-6 -53e-6 25e-6 -2e-6;
>grid
-1.59311 .01604 -189e-6 11e-6;
-.058373 .001103 -45e-6 -2e-5;
-.002634 161e-6 7e-6 -11e-6;
-126e-6 4e-6 5e-6;
>grid
-1.561687 .015449 -9e-5 22e-6;
-.056458 833e-6 -12e-6 31e-6;
-.002364 83e-6 -31e-6 -1e-6;
-101e-6 11e-6 -9e-6 -5e-6;
>grid
-1.531038 .015153 -16e-5 -46e-6;
-.054666 935e-6 -48e-6 -43e-6;
-.002314 -3e-6 15e-6 16e-6;
-14e-5 -34e-6 13e-6 13e-6;
>grid
-1.501631 .014286 -113e-6 62e-6;
-.053233 529e-6 -2e-6 59e-6;
-.002165 145e-6 5e-6 -2e-5;
-82e-6 83e-6 2e-6 -16e-6;
>grid
-1.473115 .014277 -4e-5 -37e-6;
-.051813 929e-6 56e-6 -39e-6;
-.001986 1e-5 -32e-6 7e-6;
-14e-6 -29e-6 -2e-5 9e-6;
>grid
-1.445021 .013667 -265e-6 -37e-6;
-.050046 68e-5 -18e-5 -39e-6;
-.002034 -28e-6 13e-6 7e-6;
-75e-6 4e-6 36e-6 9e-6;
>grid
-3.569792 -.030359 222e-6 -24e-6;
-.022347 464e-6 -274e-6 42e-6;
-148e-6 -17e-6 0 3e-6;
-85e-6 -37e-6 3e-5 -3e-6;
>grid
-3.629811 -.029755 8e-5 -24e-6;
-.022181 -131e-6 -24e-6 42e-6;
-155e-6 23e-6 2e-5 3e-6;
-62e-6 48e-6 12e-6 -3e-6;
>grid
-3.689113 -.029487 171e-6 54e-6;
-.02224 176e-6 131e-6 1e-5;
-27e-6 69e-6 -34e-6 -21e-6;
52e-6 38e-6 -3e-5 -11e-6;
>grid
-3.747045 -.02838 268e-6 -22e-6;
-.021347 621e-6 -12e-6 -58e-6;
-14e-5 -148e-6 15e-6 38e-6;
-45e-6 -113e-6 3e-6 22e-6;
>grid
-3.802816 -.027296 41e-5 69e-6;
-.02053 142e-6 -94e-6 31e-6;
-146e-6 143e-6 17e-6 -37e-6;
-117e-6 58e-6 29e-6 -14e-6;
>grid
-3.855252 -.024945 705e-6 29e-6;
-.020372 148e-6 104e-6 35e-6;
-29e-6 -55e-6 -26e-6 23e-6;
15e-6 39e-6 -24e-6 -4e-6;
>grid
-3.90202 -.021568 .001088 99e-6;
-.019504 61e-5 -62e-6 -91e-6;
-95e-6 9e-6 5e-6 -13e-6;
-2e-5 -57e-6 0 12e-6;
>grid
-3.93994 -.015808 .001904 173e-6;
-.019063 -149e-6 -31e-6 101e-6;
-133e-6 -46e-6 6e-6 13e-6;
-61e-6 2e-5 5e-6 -1e-5;
>grid
-3.962449 -.005797 .003261 279e-6;
-.018892 304e-6 -56e-6 -109e-6;
-123e-6 53e-6 2e-6 -15e-6;
-53e-6 3e-6 29e-6 18e-6;
>grid
-3.958561 .01121 .005549 483e-6;
-.019147 -526e-6 -8e-6 125e-6;
-106e-6 -47e-6 -17e-6 8e-6;
153e-6 149e-6 -53e-6 -46e-6;
>grid
-3.909652 .040486 .009729 91e-5;
-.019597 -159e-6 -361e-6 -243e-6;
-207e-6 -29e-6 2e-5 4e-6;
0 -235e-6 49e-6 79e-6;
>grid
-3.823882 .038145 .003693 193e-6;
-.021346 -.001076 1e-6 91e-6;
-198e-6 9e-6 -11e-6 -6e-6;
-17e-6 97e-6 -26e-6 -32e-6;
>grid
-3.731268 .055269 .004891 207e-6;
-.023053 -849e-6 -325e-6 -2e-4;
-253e-6 -42e-6 21e-6 17e-6;
-95e-6 -123e-6 52e-6 58e-6;
>grid
-3.636617 .035799 .001585 69e-6;
-.025628 -.001275 5e-6 79e-6;
-223e-6 31e-6 -13e-6 -11e-6;
2e-6 119e-6 -15e-6 -24e-6;
>grid
-3.558215 .042701 .001733 -2e-5;
-.027685 -775e-6 16e-6 -75e-6;
-269e-6 -65e-6 7e-6 17e-6;
37e-6 -84e-6 -15e-6 24e-6;
>grid
-3.465906 .04979 .002007 111e-6;
-.02968 -.00134 -163e-6 15e-6;
-267e-6 71e-6 12e-6 -15e-6;
-36e-6 4e-5 27e-6 -1e-5;
>grid
-3.357523 .058809 .002333 -2e-6;
-.032867 -.001745 -1e-5 35e-6;
-177e-6 2e-6 -13e-6 7e-6;
77e-6 39e-6 -25e-6 -8e-6;
>grid
-3.230495 .068401 .002607 94e-6;
-.036194 -.001597 -34e-6 -43e-6;
-192e-6 -34e-6 -39e-6 -15e-6;
24e-6 -62e-6 2e-5 23e-6;
>grid
-3.121767 .038266 596e-6 -42e-6;
-.038805 -978e-6 -4e-5;
-363e-6 -71e-6 29e-6 17e-6;
44e-6 49e-6 3e-6 -6e-6;
>grid
-3.043081 .040459 654e-6 61e-6;
-.040863 -968e-6 128e-6 56e-6;
-305e-6 93e-6 -25e-6 -35e-6;
101e-6 -18e-6 -36e-6 -6e-6;
>grid
-2.959201 .04338 592e-6 -82e-6;
-.04202 -326e-6 -77e-6 -124e-6;
-415e-6 -172e-6 21e-6 5e-5;
-93e-6 -13e-5 33e-6 29e-6;
>grid
-2.870562 .045267 604e-6 86e-6;
-.043726 -.001374 -7e-5 127e-6;
-379e-6 192e-6 -1e-6 -58e-6;
-53e-6 155e-6 11e-6 -36e-6;
>grid
-2.777064 .048291 696e-6 -56e-6;
-.045942 -743e-6 8e-5 -77e-6;
-358e-6 -194e-6 -36e-6 46e-6;
74e-6 -47e-6 -18e-6 27e-6;
>grid
-2.678124 .050464 418e-6 -37e-6;
-.047593 -949e-6 17e-6 56e-6;
-592e-6 -1e-6 23e-6 -27e-6;
8e-5 7e-5 1e-5 -18e-6;
>grid
-2.57578 .051809 311e-6 1e-6;
-.049046 -429e-6 131e-6 -18e-6;
-643e-6 -11e-6 83e-6 47e-6;
121e-6 -91e-6 -84e-6 -13e-6;
>grid
-2.470719 .053639 891e-6 192e-6;
-.049688 -608e-6 -461e-6 -179e-6;
-181e-6 214e-6 -305e-6 -176e-6;
-368e-6 -177e-6 247e-6 124e-6;
>grid
-2.359192 .056949 -518e-6 -662e-6;
-.053347 -.002108 954e-6 65e-5;
-.001656 -943e-6 814e-6 549e-6;
731e-6 728e-6 -577e-6 -398e-6;
>grid
-2.249383 .056768 .005344 .002616;
-.052225 -.001525 -.006179 -.003028;
.002601 .004388 -404e-6 -955e-6;
-.001916 -.002183 .001211 994e-6;
>grid
-2.144118 .043012 .002062 -412e-6;
-.076868 -.014955 343e-6 .001386;
.005285 -929e-6 -468e-6 116e-6;
425e-6 .002682 22e-6 -342e-6;
>grid
-2.052647 .047807 .001083 86e-6;
-.096059 -.002175 .003433 -356e-6;
.00229 -.00199 -354e-6 -78e-6;
.003546 -116e-6 -81e-5 65e-6;
>grid
-1.952814 .050776 -793e-6 -711e-6;
-.089813 .006422 434e-6 -644e-6;
-.003317 -.003099 422e-6 337e-6;
781e-6 -.002018 137e-6 251e-6;
>grid
-1.85903 .042343 -.001791 378e-6;
-.079485 .003125 -737e-6 253e-6;
-.005739 815e-6 629e-6 -268e-6;
-.001115 293e-6 395e-6 -165e-6;
>grid
-1.778787 .038802 -437e-6 73e-6;
-.074392 .002514 82e-6 2e-5;
-.003526 744e-6 -352e-6 -59e-6;
-128e-6 314e-6 -175e-6 -25e-6;
>grid
-1.721386 .018797 -221e-6 -55e-6;
-.070381 .001416 12e-6 -8e-6;
-.003351 -197e-6 5e-6 46e-6;
-113e-6 -124e-6 -6e-6 19e-6;
>grid
-1.685021 .017541 -261e-6 42e-6;
-.067583 .001315 -9e-5 -26e-6;
-.003425 167e-6 72e-6 -24e-6;
-252e-6 17e-6 44e-6 -3e-6;
>grid
-1.650686 .016879 -133e-6;
-.065426 933e-6 45e-6 71e-6;
-.00298 209e-6 -31e-6 -11e-6;
-82e-6 105e-6 -29e-6 -22e-6;
>grid
-1.617446 .016384 -97e-6 12e-6;
-.062971 .001488 -6e-6 -88e-6;
-.002747 24e-6 -3e-5 11e-6;
-112e-6 -124e-6 -13e-6 27e-6;
>grid
-1.585018 .016005 -156e-6 -31e-6;
-.06059 805e-6 -138e-6 44e-6;
-.002736 19e-6 19e-6 5e-6;
-236e-6 32e-6 36e-6 -1e-5;
>grid
-1.553885 .015003 -345e-6 -31e-6;
-.059182 779e-6 125e-6 44e-6;
-.00258 157e-6 5e-5 5e-6;
-107e-6 57e-6 -24e-6 -1e-5;
>grid
-3.615618 -.029723 -136e-6 52e-6;
-.023535 157e-6 -66e-6 29e-6;
-234e-6 -37e-6 27e-6 -5e-6;
57e-6 3e-5 -21e-6;
>grid
-3.67519 -.02964 178e-6 52e-6;
-.023254 24e-5 107e-6 29e-6;
-238e-6 13e-6 -2e-6 -5e-6;
34e-6 -52e-6 -2e-5;
>grid
-3.733459 -.028654 14e-5 -65e-6;
-.022247 615e-6 -12e-5 -105e-6;
-239e-6 7e-6 28e-6 15e-6;
-123e-6 -58e-6 5e-5 23e-6;
>grid
-3.790535 -.02831 31e-5 121e-6;
-.022078 -353e-6 21e-6 152e-6;
-42e-6 149e-6 -33e-6 -35e-6;
78e-6 212e-6 -2e-5 -46e-6;
>grid
-3.845143 -.026204 45e-5 -74e-6;
-.021758 731e-6 107e-6 -123e-6;
-86e-6 -186e-6 -23e-6 39e-6;
137e-6 -167e-6 -42e-6 39e-6;
>grid
-3.896119 -.02462 678e-6 15e-5;
-.020678 207e-6 -106e-6 52e-6;
-305e-6 -9e-6 12e-6 -27e-6;
-107e-6 -24e-6 37e-6 -13e-6;
>grid
-3.941641 -.020687 .001 -43e-6;
-.020336 208e-6 4e-6 -16e-6;
-425e-6 -85e-6 51e-6 4e-5;
-9e-5 26e-6 15e-6 5e-6;
>grid
-3.978977 -.016055 .00189 34e-5;
-.02 129e-6 5e-6 16e-6;
-173e-6 294e-6 -14e-6 -62e-6;
48e-6 93e-6 -12e-6 -15e-6;
>grid
-4.001015 -.005038 .003309 133e-6;
-.01961 299e-6 6e-5 2e-6;
-27e-6 -181e-6 -64e-6 45e-6;
85e-6 -81e-6 -51e-6 1e-6;
>grid
-3.996435 .010865 .005178 49e-5;
-.018878 189e-6 -305e-6 -124e-6;
-333e-6 -35e-6 7e-5;
-229e-6 -145e-6 82e-6 43e-6;
>grid
-3.949657 .038707 .009369 907e-6;
-.02037 -.001492 -21e-6 219e-6;
-151e-6 162e-6 -12e-6 -27e-6;
19e-6 298e-6 -59e-6 -9e-5;
>grid
-3.867409 .036603 .003497 158e-6;
-.022061 -476e-6 -198e-6 -119e-6;
-19e-6 -7e-6 -12e-6 4e-6;
77e-6 -102e-6 25e-6 36e-6;
>grid
-3.778892 .052666 .004625 218e-6;
-.024443 -.001751 34e-6 196e-6;
-61e-6 -37e-6 -15e-6 -5e-6;
159e-6 125e-6 -64e-6 -65e-6;
>grid
-3.688732 .034063 .001458 46e-6;
-.026447 -51e-5 -119e-6 -91e-6;
-161e-6 -42e-6 6e-6 4e-6;
19e-6 -143e-6 21e-6 29e-6;
>grid
-3.614417 .04041 .001696 33e-6;
-.02847 -.001475 -62e-6 11e-5;
-199e-6 -3e-6 -6e-6 -8e-6;
-13e-6 105e-6 11e-6 -32e-6;
>grid
-3.526552 .047585 .00189 32e-6;
-.030971 -957e-6 4e-5 -76e-6;
-275e-6 -67e-6 4e-6 12e-6;
33e-6 -86e-6 -3e-5 19e-6;
>grid
-3.42355 .055572 .002124 46e-6;
-.033253 -.001468 -173e-6 5e-6;
-318e-6 38e-6 25e-6 -5e-6;
-124e-6 -27e-6 37e-6 4e-6;
>grid
-3.303502 .064738 .002517 85e-6;
-.036805 -.001991 -34e-6 41e-6;
-18e-5 79e-6 -6e-6 -6e-6;
-2e-5 1e-4 -1e-5 -2e-5;
>grid
-3.200477 .036337 631e-6 -21e-6;
-.039731 -91e-5 36e-6 5e-6;
-102e-6 -1e-5 -28e-6 -7e-6;
43e-6 -28e-6 -22e-6 -2e-6;
>grid
-3.125408 .038721 615e-6 15e-6;
-.041434 -902e-6 -128e-6 -59e-6;
-26e-5 -107e-6 33e-6 28e-6;
-86e-6 -49e-6 55e-6 27e-6;
>grid
-3.045384 .041359 7e-4 13e-6;
-.044016 -.001495 15e-5 152e-6;
-195e-6 128e-6 -33e-6 -5e-5;
166e-6 23e-5 -51e-6 -63e-6;
>grid
-2.959842 .044071 532e-6 -69e-6;
-.045541 -124e-6 9e-6 -199e-6;
-359e-6 -26e-5 15e-6 66e-6;
6e-5 -306e-6 -6e-6 78e-6;
>grid
-2.869953 .045879 625e-6 1e-4;
-.046987 -.001403 -112e-6 159e-6;
-418e-6 205e-6 22e-6 -64e-6;
-95e-6 18e-5 37e-6 -64e-6;
>grid
-2.775109 .048936 582e-6 -114e-6;
-.049214 -676e-6 109e-6 -85e-6;
-324e-6 -148e-6 -34e-6 45e-6;
1e-5 -119e-6 -29e-6 42e-6;
>grid
-2.675658 .050381 382e-6 47e-6;
-.050713 -959e-6 -96e-6 17e-6;
-463e-6 51e-6 29e-6 -24e-6;
-61e-6 112e-6 66e-6 -1e-5;
>grid
-2.573097 .052161 352e-6 -57e-6;
-.052822 -978e-6 163e-6 69e-6;
-379e-6 52e-6 58e-6 34e-6;
302e-6 124e-6 -126e-6 -54e-6;
>grid
-2.467555 .053694 821e-6 214e-6;
-.053879 -412e-6 -336e-6 -235e-6;
49e-6 159e-6 -268e-6 -142e-6;
-163e-6 -36e-5 216e-6 168e-6;
>grid
-2.356163 .056568 -873e-6 -779e-6;
-.057032 -.001887 944e-6 662e-6;
-.001114 -43e-5 .00107 588e-6;
678e-6 577e-6 -72e-5 -48e-5;
>grid
-2.275155 .026593 .001152 652e-6;
-.056149 768e-6 -959e-6 -564e-6;
.002314 .002418 -28e-6 -246e-6;
-.001415 -.001566 125e-6 222e-6;
>grid
-2.21326 .03568 .001721 -462e-6;
-.062412 -.008193 -.002702 -17e-6;
.005503 647e-6 -215e-6 183e-6;
-.002474 994e-6 856e-6 22e-6;
>grid
-2.137643 .040226 .002156 607e-6;
-.088259 -.014752 .001652 .001469;
.006818 23e-5 -871e-6 -402e-6;
.002597 .003128 -568e-6 -497e-6;
>grid
-2.045213 .05163 .001295 -894e-6;
-.101835 .002192 .003175 -961e-6;
.001557 -.005139 -343e-6 578e-6;
.003547 -.002278 -719e-6 447e-6;
>grid
-1.943274 .048028 -.002127 -247e-6;
-.091759 .005395 -558e-6 -283e-6;
-.006022 -.001233 .001467 25e-6;
-704e-6 -973e-6 781e-6 53e-6;
>grid
-1.876662 .020558 -242e-6 158e-6;
-.085759 .001264 -98e-6 85e-6;
-.004648 .001181 -93e-6 -16e-5;
-319e-6 583e-6 -27e-6 -88e-6;
>grid
-1.83548 .020792 1e-5 -74e-6;
-.083032 .001636 161e-6 2e-6;
-.00366 -283e-6 -228e-6 115e-6;
174e-6 -167e-6 -144e-6 49e-6;
>grid
-1.794402 .020086 -289e-6 -25e-6;
-.079194 .002027 -101e-6 -89e-6;
-.004335 -161e-6 118e-6 1e-6;
-369e-6 -228e-6 78e-6 25e-6;
>grid
-1.755533 .018787 -282e-6 27e-6;
-.076086 .001063 -127e-6 81e-6;
-.004204 246e-6 48e-6 -24e-6;
-374e-6 198e-6 39e-6 -38e-6;
>grid
-1.718879 .017949 -157e-6 14e-6;
-.073907 .001269 101e-6 -5e-6;
-.003689 213e-6 -35e-6 -4e-6;
-81e-6 32e-6 -54e-6 7e-6;
>grid
-1.683496 .017491 -72e-6 14e-6;
-.071 .001619 74e-6 -5e-6;
-.003437 23e-6 -59e-6 -4e-6;
-179e-6 -102e-6 -13e-6 7e-6;
>grid
-3.651285 -.029473 -223e-6 82e-6;
-.012015 116e-6 3e-6 -4e-6;
-83e-6 17e-6 5e-5 -13e-6;
-22e-6 1e-6 2e-5 -4e-6;
>grid
-3.71047 -.029385 267e-6 82e-6;
-.0118 85e-6 -19e-6 -4e-6;
49e-6 65e-6 -26e-6 -13e-6;
28e-6 33e-6 -4e-6 -4e-6;
>grid
-3.767712 -.027921 171e-6 -114e-6;
-.011691 92e-6 84e-6 38e-6;
7e-6 -93e-6 -5e-6 19e-6;
53e-6 -17e-6 -17e-6 -1e-6;
>grid
-3.823537 -.027875 215e-6 128e-6;
-.010995 505e-6 -64e-6 -87e-6;
-79e-6 19e-6 11e-6 -14e-6;
-42e-6 -59e-6 11e-6 1e-5;
>grid
-3.877584 -.026023 438e-6 -54e-6;
-.010762 -271e-6 -62e-6 88e-6;
-84e-6 -26e-6 8e-6 13e-6;
-55e-6 49e-6 15e-6 -9e-6;
>grid
-3.928125 -.024371 66e-5 127e-6;
-.010986 126e-6 56e-6 -49e-6;
-26e-6 86e-6 1e-5 -12e-6;
44e-6 35e-6 -7e-6 1e-6;
>grid
-3.973301 -.020478 .001149 36e-6;
-.010801 65e-6 64e-6 51e-6;
1e-4 8e-6 -36e-6 -3e-6;
91e-6 3e-6 -2e-5 -6e-6;
>grid
-4.00922 -.014985 .001832 192e-6;
-.010141 527e-6 -38e-6 -85e-6;
-32e-6 -114e-6 4e-6 16e-6;
-8e-6 -86e-6 5e-6 14e-6;
>grid
-4.030279 -.005218 .003117 236e-6;
-.009786 -235e-6 -134e-6 54e-6;
-139e-6 25e-6 32e-6 -7e-6;
-65e-6 44e-6 29e-6 -6e-6;
>grid
-4.026166 .010659 .005111 429e-6;
-.01039 -214e-6 1e-4 24e-6;
-19e-6 61e-6 -19e-6 -1e-5;
79e-6 59e-6 -33e-6 -14e-6;
>grid
-3.980494 .037692 .009129 911e-6;
-.010365 55e-6 -176e-6 -116e-6;
-33e-6 -74e-6 -18e-6 1e-5;
-3e-6 -113e-6 1e-5 28e-6;
>grid
-3.900359 .035561 .003253 96e-6;
-.011027 -498e-6 -44e-6 29e-6;
-146e-6 -22e-6 14e-6 4e-6;
-66e-6 19e-6 -1e-6 -8e-6;
>grid
-3.815249 .05035 .004454 304e-6;
-.012055 -593e-6 -138e-6 -6e-5;
-115e-6 48e-6 8e-6 -6e-6;
-73e-6 -12e-6 2e-5 15e-6;
>grid
-3.72871 .032783 .001357 5e-6;
-.013427 -612e-6 -7e-6 24e-6;
-44e-6 18e-6 -3e-6;
-6e-6 45e-6 -7e-6 -8e-6;
>grid
-3.657599 .038505 .001622 83e-6;
-.014535 -504e-6 -19e-6 -29e-6;
-22e-6 2e-6 -6e-6 -1e-6;
13e-6 -25e-6 -4e-6 8e-6;
>grid
-3.57352 .045739 .001869 -1e-6;
-.0158 -777e-6 -44e-6 2e-5;
-46e-6 -22e-6 -1e-6 2e-6;
-1e-6 2e-5 7e-6 -5e-6;
>grid
-3.474518 .053372 .002033 56e-6;
-.01738 -75e-5 35e-6 6e-6;
-76e-6 -3e-6 7e-6;
32e-6 2e-6 -9e-6 -1e-6;
>grid
-3.359181 .062221 .002416 72e-6;
-.018737 -674e-6 -65e-6 -39e-6;
-64e-6 -1e-6 -18e-6 -8e-6;
-1e-6 -32e-6 -3e-6 3e-6;
>grid
-3.26021 .034855 562e-6 -32e-6;
-.020025 -562e-6 -55e-6 -3e-6;
-127e-6 -3e-5 12e-6 8e-6;
-45e-6 -2e-6 12e-6 4e-6;
>grid
-3.188413 .037007 66e-5 65e-6;
-.021334 -643e-6 101e-6 55e-6;
-98e-6 51e-6 -1e-6 -12e-6;
11e-6 38e-6 -17e-6 -13e-6;
>grid
-3.111357 .040073 697e-6 -53e-6;
-.021952 -102e-6 -89e-6 -118e-6;
-74e-6 -32e-6 -7e-6 1e-5;
-5e-5 -79e-6 13e-6 23e-6;
>grid
-3.028786 .042406 559e-6 7e-6;
-.023189 -.001072 5e-6 149e-6;
-104e-6 3e-6 -5e-6 -9e-6;
-2e-5 99e-6 -1e-6 -28e-6;
>grid
-2.94168 .044741 62e-5 14e-6;
-.024397 -94e-6 68e-6 -128e-6;
-167e-6 -54e-6 14e-6 16e-6;
3e-6 -8e-5 -6e-6 26e-6;
>grid
-2.849645 .047272 587e-6 -25e-6;
-.025117 -704e-6 -48e-6 89e-6;
-127e-6 88e-6 5e-6 -19e-6;
-18e-6 71e-6 12e-6 -2e-5;
>grid
-2.752933 .049376 491e-6 -7e-6;
-.026127 -201e-6 11e-5 -37e-6;
-54e-6 -37e-6 -28e-6 8e-6;
36e-6 -44e-6 -28e-6 7e-6;
>grid
-2.652304 .051159 351e-6 -4e-5;
-.026384 -2e-4 -107e-6 -36e-6;
-179e-6 -54e-6 22e-6 9e-6;
-104e-6 -53e-6 34e-6 14e-6;
>grid
-2.548803 .052372 397e-6 55e-6;
-.027386 -719e-6 17e-6 77e-6;
-141e-6 1e-4 33e-6 -5e-6;
-11e-6 11e-5 -21e-6 -32e-6;
>grid
-2.442059 .054544 654e-6 31e-6;
-.028284 -161e-6 46e-6 -67e-6;
99e-6 23e-6 -144e-6 -54e-6;
-44e-6 -101e-6 43e-6 53e-6;
>grid
-2.358715 .028211 52e-6 -45e-6;
-.028683 -338e-6 -164e-6 -42e-6;
-317e-6 -22e-5 69e-6 49e-6;
55e-6 117e-6 -6e-6 -19e-6;
>grid
-2.302432 .027917 -181e-6 -33e-6;
-.030058 -627e-6 452e-6 247e-6;
-164e-6 424e-6 145e-6 -23e-6;
105e-6 -161e-6 -148e-6 -29e-6;
>grid
-2.247105 .028235 .001057 445e-6;
-.028673 715e-6 -.001493 -895e-6;
.00109 767e-6 49e-6 -9e-6;
-854e-6 -546e-6 231e-6 155e-6;
>grid
-2.183069 .037134 .003056 221e-6;
-.038342 -.0099 -766e-6 .001137;
.002649 555e-6 -308e-6 -11e-5;
-133e-6 .001183 106e-6 -197e-6;
>grid
-2.095484 .049983 .002354 -455e-6;
-.053228 -.002677 .002697 17e-6;
.001763 -.001646 -616e-6 7e-6;
.001266 -203e-6 -523e-6 -13e-6;
>grid
-2.016969 .026333 -576e-6 -274e-6;
-.051329 .002133 63e-6 -208e-6;
-.001921 -.001286 29e-5 146e-6;
-173e-6 -673e-6 111e-6 84e-6;
>grid
-1.96826 .022368 -59e-5 27e-5;
-.048172 797e-6 -276e-6 95e-6;
-.002472 71e-5 252e-6 -159e-6;
-563e-6 302e-6 139e-6 -75e-6;
>grid
-1.924071 .022211 -5e-6 -75e-6;
-.046983 648e-6 109e-6 33e-6;
-.001136 348e-6 -164e-6 2e-5;
75e-6 187e-6 -84e-6;
>grid
-1.880204 .021485 -263e-6 -11e-6;
-.045076 .001214 42e-6 -55e-6;
-937e-6 -7e-5 -44e-6 2e-5;
131e-6 -93e-6 -29e-6 18e-6;
>grid
-1.838347 .020388 -239e-6 19e-6;
-.04286 908e-6 -99e-6 9e-6;
-.001113 -65e-6 17e-6;
-43e-6 -47e-6 22e-6 -1e-6;
>grid
-1.79837 .019667 -122e-6 19e-6;
-.04137 618e-6 -46e-6 9e-6;
-.001171 9e-6 2e-5;
-59e-6 26e-6 15e-6 -1e-6;
>grid
-3.675765 -.02917 79e-6 6e-6;
-.01243 173e-6 261e-6 -62e-6;
-31e-6 -3e-6 -8e-6 3e-6;
4e-5 -8e-6 -39e-6 9e-6;
>grid
-3.733738 -.028777 117e-6 6e-6;
-.011533 477e-6 -109e-6 -62e-6;
-48e-6 -3e-6 8e-6 3e-6;
-6e-5 -56e-6 15e-6 9e-6;
>grid
-3.790756 -.028176 214e-6 26e-6;
-.011365 -27e-5 -49e-6 82e-6;
-12e-6 21e-6 -17e-6 -11e-6;
-59e-6 55e-6 13e-6 -1e-5;
>grid
-3.8461 -.027176 201e-6 -31e-6;
-.011577 13e-5 57e-6 -46e-6;
-93e-6 -76e-6 21e-6 24e-6;
37e-6 28e-6 -8e-6 3e-6;
>grid
-3.899755 -.026324 432e-6 108e-6;
-.011368 74e-6 5e-5 44e-6;
-23e-6 131e-6 -2e-6 -32e-6;
75e-6 4e-6 -18e-6 -6e-6;
>grid
-3.949918 -.023621 76e-5 2e-6;
-.010769 507e-6 22e-6 -53e-6;
32e-6 -9e-5 -24e-6 25e-6;
-24e-6 -94e-6 -5e-6 11e-6;
>grid
-3.994018 -.020296 .001034 9e-5;
-.010036 117e-6 -141e-6 -2e-6;
-8e-5 8e-6 22e-6 -9e-6;
-151e-6 -3e-6 39e-6 4e-6;
>grid
-4.029681 -.014855 .001803 167e-6;
-.010326 -306e-6 1e-5 52e-6;
-4e-5 22e-6 6e-6 4e-6;
5e-6 131e-6 -4e-6 -18e-6;
>grid
-4.050736 -.005313 .003133 277e-6;
-.010547 159e-6 121e-6 -15e-6;
47e-6 54e-6 -12e-6 -1e-5;
128e-6 -34e-6 -43e-6 5e-6;
>grid
-4.04653 .010791 .005043 36e-5;
-.009931 269e-6 -162e-6 -79e-6;
46e-6 -55e-6 -1e-5 11e-6;
-57e-6 -98e-6 35e-6 21e-6;
>grid
-4.001374 .036855 .008778 885e-6;
-.010513 -844e-6 -152e-6 83e-6;
-3e-5 -2e-6 18e-6 -1e-6;
4e-6 136e-6 2e-6 -32e-6;
>grid
-3.923348 .034601 .003209 117e-6;
-.011865 -441e-6 -15e-6 -13e-6;
-1e-6 9e-6 -9e-6 -4e-6;
115e-6 -8e-6 -7e-6 6e-6;
>grid
-3.840236 .049253 .004321 254e-6;
-.012884 -57e-5 -4e-6 17e-6;
-44e-6 -51e-6 -7e-6 5e-6;
97e-6 -21e-6 -25e-6 -11e-6;
>grid
-3.7558 .031895 .001296 9e-6;
-.013711 -294e-6 -42e-6 -18e-6;
-117e-6 -9e-6 15e-6 4e-6;
-18e-6 -55e-6 13e-6 9e-6;
>grid
-3.686693 .037371 .001534 71e-6;
-.014582 -592e-6 -66e-6 1e-5;
-56e-6 58e-6 -2e-6 -1e-5;
-24e-6 44e-6 6e-6 -12e-6;
>grid
-3.605294 .044216 .001817 23e-6;
-.01595 -74e-5 -11e-6 8e-6;
-9e-6 -14e-6 -6e-6 9e-6;
13e-6 -17e-6 -8e-6 7e-6;
>grid
-3.509369 .051878 .00207 61e-6;
-.017425 -734e-6 -1e-5 -8e-6;
-8e-6 12e-6 -1e-5 -1e-5;
-9e-6 3e-6 4e-6 -3e-6;
>grid
-3.396924 .060658 .002207 -15e-6;
-.019014 -927e-6 -117e-6 -28e-6;
-76e-6 -58e-6 23e-6 21e-6;
-2e-6 13e-6 17e-6 7e-6;
>grid
-3.301011 .033623 569e-6 9e-6;
-.020723 -618e-6 54e-6 35e-6;
-49e-6 48e-6 1e-6 -7e-6;
71e-6 28e-6 -16e-6 -8e-6;
>grid
-3.231373 .036135 749e-6 51e-6;
-.021559 -269e-6 -23e-6 -61e-6;
3e-6 -9e-6 -19e-6;
23e-6 -58e-6 11e-6 17e-6;
>grid
-3.155859 .039263 576e-6 -108e-6;
-.022554 -722e-6 -19e-6 62e-6;
-8e-5 -53e-6 12e-6 1e-5;
48e-6 72e-6 -7e-6 -23e-6;
>grid
-3.075689 .040888 547e-6 99e-6;
-.023693 -407e-6 -3e-6 -57e-6;
-73e-6 62e-6 15e-6 -9e-6;
3e-5 -8e-5 8e-6 28e-6;
>grid
-2.991059 .043885 762e-6 -27e-6;
-.024843 -71e-5 47e-6 74e-6;
4e-5 24e-6 -25e-6 -4e-6;
66e-6 106e-6 -7e-6 -33e-6;
>grid
-2.900464 .046587 578e-6 -34e-6;
-.025637 -96e-6 29e-6 -8e-5;
-31e-6 -84e-6 -9e-6 9e-6;
5e-5 -129e-6 -16e-6 3e-5;
>grid
-2.805229 .048557 441e-6 -11e-6;
-.026248 -622e-6 -132e-6 26e-6;
-173e-6 -43e-6 13e-6 -2e-6;
-75e-6 42e-6 42e-6 -1e-5;
>grid
-2.706423 .050237 423e-6 5e-6;
-.027763 -691e-6 17e-5 75e-6;
-22e-5 -7e-6 8e-6;
9e-5 69e-6 -38e-6 -17e-6;
>grid
-2.604224 .051965 426e-6 -4e-6;
-.028076 255e-6 -13e-6 -136e-6;
-203e-6 15e-6 -6e-6 -5e-6;
-1e-5 -138e-6 8e-6 32e-6;
>grid
-2.498598 .053695 477e-6 21e-6;
-.028468 -718e-6 -119e-6 1e-4;
-22e-5 -22e-6 11e-6 1e-5;
-63e-6 86e-6 9e-6 -32e-6;
>grid
-2.416975 .027442 -49e-6 -62e-6;
-.029494 -253e-6 3e-5 -5e-6;
-191e-6 47e-6 21e-6 3e-6;
-13e-6 -28e-6 -1e-5 4e-6;
>grid
-2.362529 .027258 333e-6 189e-6;
-.029954 -295e-6 -101e-6 -39e-6;
-36e-6 29e-6 -1e-4 -44e-6;
-63e-6 3e-5 66e-6 22e-6;
>grid
-2.305753 .029108 -282e-6 -394e-6;
-.031051 -545e-6 286e-6 168e-6;
-524e-6 -287e-6 246e-6 159e-6;
316e-6 194e-6 -165e-6 -99e-6;
>grid
-2.250573 .026977 .001075 846e-6;
-.030394 398e-6 -92e-5 -57e-5;
802e-6 .001538 134e-6 -196e-6;
-482e-6 -855e-6 41e-6 168e-6;
>grid
-2.186854 .037518 .002239 -458e-6;
-.037265 -.008406 -.002625 1e-6;
.003079 426e-6 -337e-6 39e-6;
-827e-6 893e-6 616e-6 23e-6;
>grid
-2.1267 .021728 .001201 328e-6;
-.055103 -.006115 .001367 674e-6;
.003028 -352e-6 -232e-6 -59e-6;
.001823 985e-6 -285e-6 -152e-6;
>grid
-2.076685 .027863 564e-6 -541e-6;
-.05789 .003193 .001163 -742e-6;
.001073 -.001548 -148e-6 87e-6;
.001744 -.001055 -272e-6 156e-6;
>grid
-2.022399 .02552 -79e-5 9e-5;
-.051879 .001662 -57e-5 164e-6;
-.001937 -.001151 32e-5 69e-6;
-342e-6 -686e-6 246e-6 16e-6;
>grid
-1.973863 .02325 -439e-6 27e-6;
-.049673 898e-6 -38e-6 13e-6;
-.002574 451e-6 226e-6 -101e-6;
-677e-6 267e-6 119e-6 -59e-6;
>grid
-1.928899 .021828 -268e-6 3e-5;
-.047933 868e-6 2e-6;
-.001476 44e-5 -84e-6 -3e-6;
-78e-6 216e-6 -56e-6;
>grid
-1.886074 .021117 -88e-6 3e-5;
-.04619 874e-6 1e-6;
-954e-6 71e-6 -1e-4 -3e-6;
131e-6 -6e-6 -55e-6;
>grid
-3.700501 -.028888 328e-6 -51e-6;
-.012283 105e-6 -34e-6 9e-6;
2e-6 -9e-6 -39e-6 9e-6;
-28e-6 6e-6 28e-6 -7e-6;
>grid
-3.757372 -.028187 23e-6 -51e-6;
-.012138 75e-6 19e-6 9e-6;
-101e-6 -6e-5 14e-6 9e-6;
42e-6 37e-6 -13e-6 -7e-6;
>grid
-3.813924 -.028292 132e-6 87e-6;
-.01187 171e-6 -14e-6 -2e-5;
-112e-6 47e-6 11e-6 -1e-5;
26e-6 -47e-6 -3e-6 1e-5;
>grid
-3.869385 -.027027 345e-6 -16e-6;
-.011675 77e-6 67e-6 47e-6;
-43e-6 1e-5 -8e-6 4e-6;
-2e-5 1e-6 -2e-6 -1e-5;
>grid
-3.922133 -.025674 415e-6 4e-5;
-.011017 493e-6 -67e-6 -91e-6;
-32e-6 5e-6 -1e-6 -1e-6;
-78e-6 -45e-6 18e-6 17e-6;
>grid
-3.971493 -.023502 69e-5 52e-6;
-.01085 -332e-6 -76e-6 88e-6;
-33e-6 -5e-6 1e-6 2e-6;
3e-6 123e-6 13e-6 -19e-6;
>grid
-4.015298 -.020053 .001064 72e-6;
-.011211 126e-6 156e-6 -11e-6;
-3e-5 6e-6 -2e-6 -3e-6;
168e-6 3e-6 -47e-6 -1e-6;
>grid
-4.050461 -.014606 .00182 18e-5;
-.01045 534e-6 6e-6 -39e-6;
-36e-6 -9e-6 4e-6 4e-6;
-4e-6 -141e-6 4e-6 18e-6;
>grid
-4.070898 -.005 .003067 236e-6;
-.009658 127e-6 -191e-6 -26e-6;
-18e-6 13e-6 -17e-6 -11e-6;
-15e-5 21e-6 42e-6 -6e-6;
>grid
-4.066606 .010513 .004898 375e-6;
-.010252 -569e-6 36e-6 102e-6;
-116e-6 -88e-6 17e-6 22e-6;
3e-6 86e-6 -26e-6 -17e-6;
>grid
-4.022518 .036013 .008556 844e-6;
-.010674 73e-6 -76e-6 -139e-6;
-94e-6 104e-6 9e-6 -25e-6;
-25e-6 -101e-6 -5e-6 24e-6;
>grid
-3.946395 .033701 .0031 109e-6;
-.011179 -467e-6 -95e-6 1e-5;
2e-6 -3e-6 -1e-5 2e-6;
-113e-6 4e-6 7e-6 -3e-6;
>grid
-3.86559 .047798 .004141 238e-6;
-.012456 -856e-6 -163e-6 -33e-6;
-23e-6 -8e-6 12e-6 5e-6;
-9e-5 35e-6 31e-6 12e-6;
>grid
-3.78376 .030949 .001338 42e-6;
-.014169 -64e-5 65e-6 43e-6;
2e-6 9e-6 -14e-6 -7e-6;
58e-6 61e-6 -22e-6 -13e-6;
>grid
-3.716229 .036645 .001432 -1e-5;
-.014962 -216e-6 -3e-5 -75e-6;
-68e-6 -65e-6 8e-6 14e-6;
2e-5 -85e-6 -2e-6 2e-5;
>grid
-3.637178 .042603 .001726 109e-6;
-.01598 -828e-6 -7e-5 62e-6;
-8e-5 53e-6 9e-6 -14e-6;
-36e-6 39e-6 13e-6 -14e-6;
>grid
-3.544311 .050466 .002031 -7e-6;
-.01753 -693e-6 -27e-6 -48e-6;
-26e-6 -11e-6 -8e-6 8e-6;
3e-6 -1e-5 -3e-6 9e-6;
>grid
-3.435253 .058677 .002158 49e-6;
-.019281 -.001005 55e-6 75e-6;
-27e-6 17e-6 2e-6 -5e-6;
19e-6 12e-6 -24e-6 -16e-6;
>grid
-3.342217 .032735 587e-6 3e-6;
-.020457 -302e-6 -37e-6 -36e-6;
-11e-6 0 0 1e-6;
-58e-6 -44e-6 15e-6 11e-6;
>grid
-3.274342 .035213 696e-6 33e-6;
-.021416 -647e-6 -21e-6 41e-6;
-6e-6 0 -6e-6 -3e-6;
-26e-6 61e-6 -7e-6 -18e-6;
>grid
-3.200986 .038044 547e-6 -83e-6;
-.02255 -482e-6 -15e-6 -38e-6;
-45e-6 -31e-6 6e-6 7e-6;
-37e-6 -64e-6 5e-6 22e-6;
>grid
-3.123175 .039831 643e-6 115e-6;
-.023773 -674e-6 85e-6 72e-6;
-43e-6 26e-6 -5e-6 -11e-6;
-2e-5 68e-6 -15e-6 -29e-6;
>grid
-3.040227 .043171 724e-6 -87e-6;
-.024403 -58e-6 -68e-6 -123e-6;
-78e-6 -57e-6 1e-6 13e-6;
-106e-6 -133e-6 15e-6 39e-6;
>grid
-2.951587 .045322 504e-6 14e-6;
-.025537 -.001094 -95e-6 114e-6;
-108e-6 27e-6 2e-6 -13e-6;
-76e-6 166e-6 2e-5 -37e-6;
>grid
-2.858851 .047401 483e-6 -21e-6;
-.027335 -522e-6 177e-6 -23e-6;
-115e-6 -24e-6 18e-6 18e-6;
95e-6 -36e-6 -41e-6 17e-6;
>grid
-2.762216 .049281 554e-6 44e-6;
-.027885 -19e-5 -65e-6 -58e-6;
-1e-6 105e-6 -3e-5 -34e-6;
-17e-6 -32e-6 25e-6 5e-6;
>grid
-2.661212 .051639 429e-6 -86e-6;
-.028846 -71e-5 25e-6 88e-6;
-103e-6 -18e-5 9e-6 47e-6;
43e-6 73e-6 -3e-6 -15e-6;
>grid
-2.55677 .052737 329e-6 53e-6;
-.029655 -141e-6 -37e-6 -109e-6;
-148e-6 127e-6 -2e-6 -51e-6;
87e-6 -36e-6 -13e-6 11e-6;
>grid
-2.476782 .026927 27e-6 -32e-6;
-.030261 -323e-6 39e-6 43e-6;
-113e-6 -44e-6 1e-5 16e-6;
4e-5 -3e-6 7e-6 1e-6;
>grid
-2.422963 .026987 169e-6 79e-6;
-.030497 73e-6 18e-6 -51e-6;
-61e-6 104e-6 21e-6 -12e-6;
54e-6 -5e-6 -26e-6 -11e-6;
>grid
-2.367842 .028133 167e-6 -79e-6;
-.03061 -242e-6 -65e-6 23e-6;
117e-6 -4e-6 -96e-6 -27e-6;
-102e-6 -1e-4 51e-6 37e-6;
>grid
-2.311432 .028182 25e-6 32e-6;
-.031235 -418e-6 -118e-6 -4e-5;
-352e-6 -3e-4 153e-6 11e-5;
98e-6 242e-6 -35e-6 -66e-6;
>grid
-2.254914 .028058 -392e-6 -171e-6;
-.032564 -476e-6 537e-6 259e-6;
425e-6 .001293 477e-6 -1e-6;
-58e-6 -604e-6 -345e-6 -37e-6;
>grid
-2.213755 .014459 .001305 511e-6;
-.031755 -234e-6 -.001249 -526e-6;
.003324 .001028 -212e-6 -11e-5;
-.001724 -525e-6 291e-6 135e-6;
>grid
-2.176768 .022101 663e-6 -725e-6;
-.040317 -.008209 -.001071 585e-6;
.003888 -428e-6 -159e-6 128e-6;
-806e-6 .001428 268e-6 -143e-6;
>grid
-2.134255 .020424 681e-6 731e-6;
-.056567 -.006161 .001751 355e-6;
.003177 -254e-6 -115e-6 -113e-6;
.002047 985e-6 -391e-6 -77e-6;
>grid
-2.086205 .027813 962e-6 -637e-6;
-.059949 .002385 .001161 -552e-6;
.001506 -.001468 -191e-6 88e-6;
.002037 -906e-6 -258e-6 121e-6;
>grid
-2.031153 .026039 -838e-6 37e-6;
-.054359 .002183 -373e-6 41e-6;
-.001532 -.0013 215e-6 48e-6;
59e-6 -796e-6 156e-6 17e-6;
>grid
-1.98213 .023132 -615e-6 37e-6;
-.051158 .001182 -128e-6 41e-6;
-.002893 13e-5 5e-4 48e-6;
-777e-6 25e-6 255e-6 17e-6;
>grid
-3.725241 -.028671 285e-6 -41e-6;
-.012482 119e-6 16e-6 -5e-6;
-35e-6 1e-6 0 1e-6;
16e-6 -3e-6 -15e-6 4e-6;
>grid
-3.781777 -.02803 36e-6 -41e-6;
-.012216 129e-6 -11e-6 -5e-6;
-27e-6 12e-6 6e-6 1e-6;
-18e-6 -13e-6 1e-5 4e-6;
>grid
-3.837912 -.028046 125e-6 71e-6;
-.012027 7e-5 2e-6 9e-6;
25e-6 4e-5 4e-6 -2e-6;
2e-5 45e-6 1e-6 -7e-6;
>grid
-3.892981 -.026824 423e-6 28e-6;
-.011825 126e-6 -6e-6 -12e-6;
1e-4 1e-5 -34e-6 -11e-6;
68e-6 -2e-6 -6e-6 5e-6;
>grid
-3.944775 -.02499 394e-6 -38e-6;
-.011649 94e-6 59e-6 34e-6;
-68e-6 -142e-6 19e-6 29e-6;
66e-6 -4e-6 -12e-6 -7e-6;
>grid
-3.993331 -.023412 624e-6 115e-6;
-.011033 497e-6 21e-6 -47e-6;
-101e-6 109e-6 19e-6 -29e-6;
-25e-6 -85e-6 -7e-6 8e-6;
>grid
-4.03682 -.01977 .001085 39e-6;
-.01029 134e-6 -147e-6 -9e-6;
3e-6 -29e-6 -18e-6 17e-6;
-157e-6 -15e-6 41e-6 8e-6;
>grid
-4.071525 -.014414 .001867 222e-6;
-.010605 -33e-5 32e-6 69e-6;
-22e-6 9e-6 -1e-5 -14e-6;
9e-6 147e-6 -8e-6 -24e-6;
>grid
-4.091216 -.004599 .002884 117e-6;
-.010724 215e-6 38e-6 -67e-6;
-114e-6 -75e-6 29e-6 27e-6;
118e-6 -5e-5 -27e-6 18e-6;
>grid
-4.087516 .009623 .004867 544e-6;
-.010582 -157e-6 -87e-6 25e-6;
-2e-6 158e-6 -14e-6 -41e-6;
35e-6 -4e-6 16e-6 -4e-6;
>grid
-4.044361 .035883 .008395 632e-6;
-.011103 -377e-6 -107e-6 -32e-6;
6e-6 -158e-6 -25e-6 38e-6;
59e-6 13e-6 -6e-6 -3e-6;
>grid
-3.969479 .032779 .002923 117e-6;
-.012015 -453e-6 -59e-6 -3e-6;
-163e-6 0 25e-6 1e-6;
58e-6 -3e-6 5e-6 3e-6;
>grid
-3.891153 .046293 .004044 257e-6;
-.013138 -597e-6 51e-6 39e-6;
-7e-5 7e-5 -11e-6 -13e-6;
75e-6 -9e-6 -39e-6 -18e-6;
>grid
-3.811753 .030064 .001285 27e-6;
-.013842 -256e-6 -11e-5 -51e-6;
-27e-6 -8e-6 -1e-6 4e-6;
-68e-6 -66e-6 26e-6 16e-6;
>grid
-3.746288 .035469 .001387 7e-6;
-.015066 -907e-6 -19e-6 81e-6;
-21e-6 14e-6 0 -4e-6;
-5e-6 111e-6 -1e-6 -25e-6;
>grid
-3.669655 .041372 .001699 97e-6;
-.016455 -446e-6 35e-6 -63e-6;
-18e-6 -11e-6 -2e-6 3e-6;
57e-6 -6e-5 -17e-6 2e-5;
>grid
-3.579457 .048982 .001935 -18e-6;
-.017615 -778e-6 -6e-5 31e-6;
-25e-6 1e-5 7e-6;
-2e-6 17e-6 8e-6 -12e-6;
>grid
-3.473799 .056802 .002124 81e-6;
-.019242 -882e-6 -109e-6 -47e-6;
8e-6 -1e-6 -28e-6 -11e-6;
-7e-6 -18e-6 14e-6 14e-6;
>grid
-3.383547 .031847 608e-6 5e-6;
-.020924 -622e-6 62e-6 42e-6;
-87e-6 -54e-6 7e-6 8e-6;
33e-6 26e-6 -13e-6 -9e-6;
>grid
-3.317394 .034297 595e-6 -1e-5;
-.021711 -251e-6 -67e-6 -85e-6;
-119e-6 26e-6 14e-6 -5e-6;
-11e-6 -53e-6 13e-6 18e-6;
>grid
-3.246489 .036589 566e-6;
-.022956 -932e-6 28e-6 116e-6;
-5e-5 31e-6 -4e-6;
35e-6 85e-6 -8e-6 -25e-6;
>grid
-3.171003 .038985 698e-6 44e-6;
-.024034 -188e-6 -37e-6 -138e-6;
-9e-6 2e-6 -17e-6 -4e-6;
32e-6 -76e-6 11e-6 31e-6;
>grid
-3.089983 .042026 683e-6 -49e-6;
-.025362 -.001098 27e-6 159e-6;
-91e-6 -72e-6 0 9e-6;
101e-6 128e-6 -16e-6 -4e-5;
>grid
-3.003569 .044236 454e-6 -27e-6;
-.026486 -1e-6 65e-6 -146e-6;
-17e-5 15e-6 32e-6 1e-6;
55e-6 -17e-5 -11e-6 42e-6;
>grid
-2.913379 .046085 65e-5 93e-6;
-.027135 -718e-6 -4e-5 111e-6;
-26e-6 9e-5 -26e-6 -2e-5;
-65e-6 74e-6 26e-6 -29e-6;
>grid
-2.818111 .049063 469e-6 -153e-6;
-.028049 -163e-6 1e-5 -94e-6;
-6e-5 -97e-6 14e-6 34e-6;
-3e-6 -35e-6 -1e-5 17e-6;
>grid
-2.719021 .050042 491e-6 16e-5;
-.028896 -677e-6 2e-5 97e-6;
-2e-6 135e-6 -15e-6 -44e-6;
-1e-5 32e-6 -5e-6 -16e-6;
>grid
-2.616117 .052655 18e-5 -264e-6;
-.029619 -117e-6 -86e-6 -133e-6;
-4e-5 -137e-6 38e-6 62e-6;
-51e-6 -52e-6 27e-6 26e-6;
>grid
-2.537477 .026133 174e-6 109e-6;
-.030351 -382e-6 83e-6 68e-6;
11e-6 9e-5 -27e-6 -28e-6;
2e-6 47e-6 -19e-6 -15e-6;
>grid
-2.483881 .027429 123e-6 -126e-6;
-.030432 189e-6 -85e-6 -124e-6;
-77e-6 -167e-6 -1e-5 33e-6;
-59e-6 -85e-6 15e-6 27e-6;
>grid
-2.429323 .027051 7e-6 87e-6;
-.031106 -806e-6 1e-6 152e-6;
-234e-6 47e-6 46e-6 -14e-6;
-15e-6 117e-6 -4e-6 -33e-6;
>grid
-2.374626 .027728 131e-6 -46e-6;
-.031767 214e-6 106e-6 -117e-6;
-64e-6 77e-6 -24e-6 -9e-6;
-2e-6 -117e-6 -24e-6 26e-6;
>grid
-2.318863 .028159 315e-6 108e-6;
-.031736 -417e-6 -245e-6;
-102e-6 -196e-6 -146e-6 -31e-6;
-118e-6 108e-6 137e-6 27e-6;
>grid
-2.275667 .014571 -145e-6 -101e-6;
-.032858 -416e-6 98e-6 53e-6;
-729e-6 -116e-6 235e-6 98e-6;
373e-6 144e-6 -142e-6 -66e-6;
>grid
-2.247791 .013145 -383e-6 22e-6;
-.032923 467e-6 272e-6 5e-6;
563e-6 .001392 211e-6 -107e-6;
-303e-6 -821e-6 -145e-6 65e-6;
>grid
-2.222333 .013448 .00132 546e-6;
-.031372 84e-6 -.001228 -505e-6;
.003384 .001096 -289e-6 -6e-5;
-.001978 -535e-6 333e-6 95e-6;
>grid
-2.186996 .021662 98e-5 -659e-6;
-.039115 -.007763 -.001132 537e-6;
.004096 -307e-6 -174e-6 98e-6;
-.001173 .001293 263e-6 -118e-6;
>grid
-2.143995 .020768 122e-6 373e-6;
-.055183 -.00678 .001155 225e-6;
.003419 -289e-6 -51e-6 -57e-6;
.001591 .001133 -244e-6 -51e-6;
>grid
-2.098989 .025731 .00236 373e-6;
-.06232 544e-6 .002507 225e-6;
.00218 -.00118 -395e-6 -57e-6;
.002468 -462e-6 -553e-6 -51e-6;
>grid
-3.750254 -.028452 225e-6 -21e-6;
-.012533 95e-6 -76e-6 25e-6;
-4e-5 -6e-6 0 1e-6;
-17e-6 1e-6 15e-6 -4e-6;
>grid
-3.806429 -.027808 98e-6 -21e-6;
-.012449 87e-6 72e-6 25e-6;
-46e-6 2e-6 4e-6 1e-6;
11e-6 1e-5 -11e-6 -4e-6;
>grid
-3.861763 -.027491 151e-6 39e-6;
-.01186 465e-6 16e-6 -43e-6;
-28e-6 9e-6 -7e-6 -4e-6;
-37e-6 -55e-6 -5e-6 6e-6;
>grid
-3.915876 -.026552 254e-6 -5e-6;
-.011172 127e-6 -127e-6 -5e-6;
-54e-6 -18e-6 19e-6 13e-6;
-119e-6 -7e-6 24e-6 3e-6;
>grid
-3.967909 -.025314 505e-6 88e-6;
-.011405 -261e-6 22e-6 54e-6;
51e-6 93e-6 -25e-6 -28e-6;
-27e-6 82e-6 -3e-6 -12e-6;
>grid
-4.015926 -.022579 692e-6 -26e-6;
-.011512 16e-5 31e-6 -51e-6;
-25e-6 -155e-6 -5e-6 34e-6;
51e-6 -3e-6 -1e-6 13e-6;
>grid
-4.058373 -.019674 983e-6 123e-6;
-.011357 26e-6 79e-6 67e-6;
-137e-6 68e-6 33e-6 -22e-6;
11e-5 47e-6 -24e-6 -21e-6;
>grid
-4.092769 -.014151 .00184 163e-6;
-.010636 601e-6 -62e-6 -114e-6;
-17e-6 21e-6 -15e-6 6e-6;
-7e-6 -143e-6 6e-6 31e-6;
>grid
-4.112375 -.004745 .002905 192e-6;
-.010358 -308e-6 -39e-6 122e-6;
1e-6 3e-6 -5e-6 -2e-6;
-8e-5 77e-6 15e-6 -28e-6;
>grid
-4.108485 .009857 .004737 419e-6;
-.0104 272e-6 -32e-6 -119e-6;
-21e-6 -21e-6 2e-6 4e-6;
-41e-6 -55e-6 -1e-5 19e-6;
>grid
-4.0662 .034639 .008054 686e-6;
-.010756 -748e-6 -211e-6 59e-6;
-25e-6 21e-6 8e-6 -3e-6;
-69e-6 46e-6 17e-6 -1e-5;
>grid
-3.993756 .031854 .002922 131e-6;
-.012146 -469e-6 34e-6 14e-6;
12e-6 3e-6 -11e-6 -4e-6;
0 4e-6 -17e-6 -4e-6;
>grid
-3.917253 .045285 .003876 187e-6;
-.012941 -487e-6 -206e-6 -94e-6;
-4e-5 -43e-6 8e-6 1e-5;
-65e-6 -28e-6 45e-6 25e-6;
>grid
-3.83996 .029131 .001224 38e-6;
-.014383 -662e-6 51e-6 58e-6;
-55e-6 15e-6 4e-6 -2e-6;
58e-6 74e-6 -25e-6 -18e-6;
>grid
-3.776533 .034375 .001344 2e-6;
-.015181 -187e-6 -26e-6 -84e-6;
-24e-6 12e-6 -3e-6;
4e-6 -112e-6 0 27e-6;
>grid
-3.702294 .040075 .001659 103e-6;
-.016181 -848e-6 -79e-6 66e-6;
-14e-6 -5e-6 -8e-6 -2e-6;
-56e-6 63e-6 15e-6 -22e-6;
>grid
-3.614815 .047555 .001885 -28e-6;
-.017768 -683e-6 6e-6 -38e-6;
-64e-6 -4e-5 0 5e-6;
-11e-6 -34e-6 -1e-5 14e-6;
>grid
-3.512332 .054936 .001895 31e-6;
-.019363 -965e-6 -74e-6 11e-6;
-102e-6 28e-6 4e-5 9e-6;
-29e-6 28e-6 9e-6 -7e-6;
>grid
-3.425503 .03058 672e-6 58e-6;
-.020944 -571e-6 -21e-6 -4e-6;
44e-6 56e-6 -27e-6 -15e-6;
11e-6 11e-6 1e-6 2e-6;
>grid
-3.361331 .03354 593e-6 -85e-6;
-.022166 -595e-6 61e-6 31e-6;
-29e-6 -106e-6 7e-6 26e-6;
42e-6 9e-6 -15e-6 -7e-6;
>grid
-3.292396 .035374 561e-6 74e-6;
-.022956 -255e-6 -28e-6 -61e-6;
-58e-6 74e-6 2e-6 -28e-6;
-38e-6 -71e-6 1e-5 16e-6;
>grid
-3.218936 .038135 634e-6 -49e-6;
-.023935 -71e-5 -8e-6 68e-6;
-63e-6 -72e-6 13e-6 31e-6;
-5e-5 51e-6 -1e-6 -19e-6;
>grid
-3.140425 .040381 64e-5 51e-6;
-.025002 -398e-6 -7e-5 -88e-6;
25e-6 151e-6 -1e-6 -36e-6;
-62e-6 -53e-6 15e-6 25e-6;
>grid
-3.0568 .043234 625e-6 -56e-6;
-.026568 -.00108 6e-5 132e-6;
97e-6 -103e-6 -36e-6 24e-6;
34e-6 131e-6 -12e-6 -34e-6;
>grid
-2.968169 .045406 637e-6 6e-5;
-.027698 -54e-6 54e-6 -134e-6;
-91e-6 -5e-5 16e-6 -7e-6;
44e-6 -121e-6 -12e-6 34e-6;
>grid
-2.874501 .048158 48e-5 -113e-6;
-.028414 -703e-6 -8e-6 113e-6;
-17e-5 -38e-6 2e-6 2e-6;
-34e-6 55e-6 6e-6 -28e-6;
>grid
-2.776952 .049367 445e-6 101e-6;
-.029185 -97e-6 -5e-5 -127e-6;
-226e-6 -14e-6 8e-6;
-65e-6 -81e-6 13e-6 3e-5;
>grid
-2.675879 .051613 306e-6 -147e-6;
-.030265 -824e-6 188e-6 207e-6;
-221e-6 14e-6 1e-6 -3e-6;
-1e-5 102e-6 -39e-6 -48e-6;
>grid
-2.598197 .025981 123e-6 52e-6;
-.030514 168e-6 -119e-6 -107e-6;
-207e-6 -3e-6 -6e-6 -2e-6;
-74e-6 -78e-6 26e-6 24e-6;
>grid
-2.545462 .026683 18e-6 -87e-6;
-.031255 -825e-6 6e-6 149e-6;
-235e-6 -2e-6 29e-6 13e-6;
7e-6 14e-5 -2e-6 -33e-6;
>grid
-2.492505 .026362 149e-6 131e-6;
-.03196 181e-6 97e-6 -118e-6;
-61e-6 144e-6 -19e-6 -29e-6;
73e-6 -84e-6 -18e-6 28e-6;
>grid
-2.438414 .0277 105e-6 -146e-6;
-.031993 -365e-6 -13e-5 42e-6;
-24e-6 -108e-6 -21e-6 28e-6;
15e-6 55e-6 25e-6 -14e-6;
>grid
-2.383462 .027269 13e-5 154e-6;
-.03288 -306e-6 194e-6 65e-6;
-129e-6 55e-6 56e-6 -3e-6;
109e-6 -24e-6 -7e-5 -18e-6;
>grid
-2.341798 .014188 43e-6 -35e-6;
-.032755 136e-6 -101e-6 -66e-6;
48e-6 39e-6 -52e-6 -21e-6;
-115e-6 -92e-6 47e-6 26e-6;
>grid
-2.313461 .014148 41e-6 34e-6;
-.033265 -601e-6 -36e-6 88e-6;
-215e-6 -315e-6 -71e-6 15e-6;
43e-6 253e-6 51e-6 -24e-6;
>grid
-2.284847 .014359 -118e-6 -87e-6;
-.034021 -32e-6 148e-6 -27e-6;
-934e-6 -192e-6 247e-6 91e-6;
538e-6 106e-6 -154e-6 -44e-6;
>grid
-2.257176 .013211 -271e-6 36e-6;
-.033655 393e-6 141e-6 25e-6;
21e-5 .001314 216e-6 -102e-6;
-122e-6 -753e-6 -133e-6 51e-6;
>grid
-2.23129 .013333 716e-6 293e-6;
-.032422 309e-6 -656e-6 -29e-5;
.002954 .001157 -193e-6 -35e-6;
-.001746 -651e-6 197e-6 59e-6;
>grid
-2.199418 .01971 .002472 293e-6;
-.03675 -.005799 -.002398 -29e-5;
.004219 -31e-6 -401e-6 -35e-6;
-.001789 845e-6 551e-6 59e-6;
>grid
-3.775576 -.02827 165e-6 3e-6;
-.012773 107e-6 11e-6 -2e-6;
-17e-6 24e-6 -6e-6 -1e-6;
25e-6 9e-6 -18e-6 4e-6;
>grid
-3.831432 -.027574 184e-6 3e-6;
-.012526 133e-6 2e-6 -2e-6;
-6e-6 -19e-6 -15e-6 -1e-6;
2e-6 -17e-6 5e-6 4e-6;
>grid
-3.885844 -.026876 128e-6 -21e-6;
-.012273 1e-4 -29e-6 -9e-6;
-105e-6 -66e-6 7e-6 9e-6;
12e-6 3e-5 1e-5 -2e-6;
>grid
-3.93918 -.026399 221e-6 52e-6;
-.012198 57e-6 94e-6 5e-5;
-151e-6 28e-6 19e-6 -5e-6;
86e-6 23e-6 -24e-6 -9e-6;
>grid
-3.99071 -.024989 435e-6 19e-6;
-.011467 559e-6 -79e-6 -107e-6;
-55e-6 52e-6 -6e-6 -4e-6;
-9e-6 -95e-6 9e-6 2e-5;
>grid
-4.038735 -.02284 728e-6 78e-6;
-.011278 -31e-5 1e-5 137e-6;
4e-6 14e-6 3e-6 7e-6;
-41e-6 59e-6 4e-6 -22e-6;
>grid
-4.080907 -.019079 .001106 48e-6;
-.011035 549e-6 6e-6 -138e-6;
75e-6 38e-6 -25e-6 -16e-6;
-39e-6 -57e-6 5e-6 22e-6;
>grid
-4.114156 -.013773 .001701 15e-5;
-.010763 -322e-6 -62e-6 116e-6;
-36e-6 -127e-6 8e-6 28e-6;
0 94e-6 2e-6 -24e-6;
>grid
-4.133597 -.004866 .002904 251e-6;
-.010924 233e-6 47e-6 -79e-6;
-9e-5 72e-6 8e-6 -28e-6;
49e-6 -54e-6 -11e-6 19e-6;
>grid
-4.129637 .009969 .004618 321e-6;
-.010795 -196e-6 -92e-6 33e-6;
-84e-6 -74e-6 -5e-6 23e-6;
2e-5 38e-6 8e-6 -13e-6;
>grid
-4.088251 .033516 .007768 729e-6;
-.011348 -344e-6 -72e-6 -27e-6;
-103e-6 67e-6 14e-6 -17e-6;
43e-6 -3e-5 -15e-6 5e-6;
>grid
-4.018011 .030955 .002847 119e-6;
-.012136 -431e-6 -11e-5 -24e-6;
-28e-6 2e-6 -1e-5;
-14e-6 -5e-6 17e-6 6e-6;
>grid
-3.943691 .043983 .003773 19e-5;
-.013508 -792e-6 113e-6 98e-6;
-57e-6 -9e-6 23e-6 11e-6;
59e-6 39e-6 -4e-5 -25e-6;
>grid
-3.868577 .028319 .001184 33e-6;
-.014192 -139e-6 -105e-6 -69e-6;
8e-6 33e-6 -16e-6 -1e-5;
-37e-6 -68e-6 18e-6 16e-6;
>grid
-3.806977 .033347 .001282;
-.015276 -896e-6 -31e-6 93e-6;
-45e-6 -72e-6 4e-6 17e-6;
-1e-5 84e-6 2e-6 -21e-6;
>grid
-3.735063 .038754 .001561 93e-6;
-.016626 -437e-6 -6e-6 -85e-6;
-71e-6 5e-5 1e-5 -15e-6;
37e-6 -44e-6 -9e-6 17e-6;
>grid
-3.650659 .045833 .001835 -2e-6;
-.018051 -.001026 -63e-6 66e-6;
-28e-6 -21e-6 -1e-5 8e-6;
22e-6 4e-5 6e-6 -12e-6;
>grid
-3.551625 .05328 .001953 41e-6;
-.019899 -704e-6 114e-6 -7e-6;
-55e-6 1e-5 13e-6 -1e-6;
45e-6 -34e-6 -18e-6 4e-6;
>grid
-3.467169 .029715 54e-5 7e-6;
-.02076 -315e-6 -9e-5 -38e-6;
-13e-6 24e-6 5e-6 1e-6;
-3e-5 -21e-6 9e-6 4e-6;
>grid
-3.405502 .032019 641e-6 27e-6;
-.021954 -841e-6 -31e-6 57e-6;
48e-6 21e-6 -21e-6 -9e-6;
-16e-6 34e-6 6e-6 -4e-6;
>grid
-3.33876 .034679 576e-6 -49e-6;
-.023394 -548e-6 45e-6 -31e-6;
-38e-6 -88e-6 7e-6 18e-6;
44e-6 17e-6 -9e-6;
>grid
-3.267364 .036773 659e-6 76e-6;
-.024504 -576e-6 25e-6 24e-6;
-81e-6 41e-6 1e-6 -2e-5;
44e-6 -14e-6 -3e-6 2e-6;
>grid
-3.190747 .039799 591e-6 -99e-6;
-.025409 -325e-6 3e-5 -23e-6;
-108e-6 -61e-6 12e-6 23e-6;
18e-6 -18e-6 -11e-6 -5e-6;
>grid
-3.109394 .04152 54e-5 82e-6;
-.026124 -491e-6 -122e-6 -28e-6;
-5e-5 111e-6 -2e-6 -28e-6;
-83e-6 -6e-5 23e-6 17e-6;
>grid
-3.023639 .044361 728e-6 -19e-6;
-.027718 -.001011 15e-6 74e-6;
-1e-5 -81e-6 -18e-6 23e-6;
-17e-6 111e-6 0 -24e-6;
>grid
-2.93219 .046943 512e-6 -53e-6;
-.029227 -481e-6 41e-6 -65e-6;
-98e-6 8e-6 5e-6 -15e-6;
58e-6 -39e-6 -5e-6 22e-6;
>grid
-2.836593 .048619 459e-6 35e-6;
-.030405 -68e-5 68e-6 74e-6;
-152e-6 -56e-6 14e-6 18e-6;
9e-5 67e-6 -11e-6 -24e-6;
>grid
-2.737314 .05065 444e-6 -4e-5;
-.031097 -106e-6 -73e-6 -121e-6;
-112e-6 64e-6 -33e-6 -34e-6;
46e-6 -85e-6 27e-6 37e-6;
>grid
-2.660489 .025815 26e-6 -18e-6;
-.031762 -373e-6 42e-6 5e-5;
-182e-6 -62e-6 24e-6 19e-6;
83e-6 59e-6 -16e-6 -17e-6;
>grid
-2.608831 .025905 119e-6 49e-6;
-.032028 127e-6 73e-6 -4e-5;
-106e-6 118e-6 -5e-6 -29e-6;
36e-6 -1e-4 -9e-6 19e-6;
>grid
-2.556236 .026718 161e-6 -35e-6;
-.031774 22e-6 -84e-6 -12e-6;
-66e-6 -86e-6 -17e-6 25e-6;
-74e-6 8e-6 18e-6 -1e-5;
>grid
-2.502445 .026917 -73e-6 -43e-6;
-.032117 -316e-6 -11e-6 37e-6;
-143e-6 44e-6 34e-6 -8e-6;
-55e-6 -4e-6 -6e-6 2e-6;
>grid
-2.449037 .026729 286e-6 162e-6;
-.032606 -242e-6 -113e-6 -71e-6;
5e-6 43e-6 -56e-6 -22e-6;
-65e-6 2e-5 32e-6 11e-6;
>grid
-2.407857 .014026 -61e-6 -85e-6;
-.03341 -372e-6 5e-5 44e-6;
-111e-6 -72e-6 28e-6 19e-6;
61e-6 55e-6 -2e-5 -12e-6;
>grid
-2.380529 .013358 22e-6 112e-6;
-.03368 122e-6 8e-5 -34e-6;
-29e-6 152e-6 24e-6 -21e-6;
19e-6 -97e-6 -19e-6 12e-6;
>grid
-2.353012 .014237 138e-6 -74e-6;
-.033379 55e-6 -106e-6 -28e-6;
213e-6 27e-6 -73e-6 -12e-6;
-156e-6 -33e-6 47e-6 1e-5;
>grid
-2.324483 .014187 -2e-5 21e-6;
-.033854 -513e-6 -81e-6 37e-6;
-93e-6 -331e-6 -7e-5 12e-6;
22e-6 205e-6 38e-6 -13e-6;
>grid
-2.296077 .014183 -74e-6 -4e-5;
-.034925 -44e-5 96e-6 22e-6;
-887e-6 -315e-6 152e-6 62e-6;
466e-6 16e-5 -82e-6 -27e-6;
>grid
-2.268322 .013412 -312e-6 -4e-5;
-.035244 21e-5 229e-6 22e-6;
-416e-6 .001032 522e-6 62e-6;
244e-6 -49e-5 -244e-6 -27e-6;
>grid
-3.813681 -.027644 -106e-6 42e-6;
-.025327 536e-6 -323e-6 5e-5;
-96e-6 -26e-6 21e-6 -2e-6;
-11e-5 -76e-6 86e-6 -14e-6;
>grid
-3.869054 -.02756 148e-6 42e-6;
-.025146 -155e-6 -22e-6 5e-5;
-82e-6 33e-6 8e-6 -2e-6;
-27e-6 103e-6 4e-6 -14e-6;
>grid
-3.923296 -.02662 242e-6 -11e-6;
-.025179 25e-5 171e-6 14e-6;
0 41e-6 -4e-6 -2e-6;
94e-6 -17e-6 -5e-5 -4e-6;
>grid
-3.975625 -.025686 276e-6 23e-6;
-.024012 714e-6 -134e-6 -116e-6;
4e-5 -29e-6 -45e-6 -12e-6;
-13e-5 -137e-6 55e-6 39e-6;
>grid
-4.025743 -.024408 312e-6 -11e-6;
-.023768 -368e-6 17e-6 166e-6;
-236e-6 -182e-6 52e-6 44e-6;
3e-5 252e-6 -12e-6 -62e-6;
>grid
-4.073204 -.022704 834e-6 185e-6;
-.023414 771e-6 91e-6 -141e-6;
-152e-6 213e-6 -27e-6 -7e-5;
108e-6 -185e-6 -29e-6 56e-6;
>grid
-4.114104 -.018079 .001011 -126e-6;
-.022414 114e-6 -82e-6 84e-6;
-24e-5 -27e-5 21e-6 86e-6;
-24e-6 86e-6 21e-6 -39e-6;
>grid
-4.146772 -.014189 .001612 326e-6;
-.021983 369e-6 -4e-6 -58e-6;
-178e-6 333e-6 24e-6 -85e-6;
-13e-6 -96e-6 -1e-5 29e-6;
>grid
-4.166308 -.004473 .002922 11e-5;
-.021637 -85e-6 -96e-6 27e-6;
47e-6 -161e-6 -55e-6 59e-6;
-61e-6 65e-6 15e-6 -21e-6;
>grid
-4.162398 .009397 .004443 397e-6;
-.022009 -246e-6 -35e-6 -7e-6;
-114e-6 62e-6 38e-6 -28e-6;
-7e-6 -31e-6 -14e-6 11e-6;
>grid
-4.122455 .032534 .007426 597e-6;
-.02278 -723e-6 -332e-6 -93e-6;
-27e-6 -23e-6 -33e-6 4e-6;
-42e-6 25e-6 3e-5 3e-6;
>grid
-4.054874 .029593 .002701 132e-6;
-.024854 -959e-6 27e-6 6e-5;
-115e-6 -22e-6 23e-6 9e-6;
53e-6 1e-5 -47e-6 -19e-6;
>grid
-3.983774 .042145 .003658 187e-6;
-.026443 -905e-6 -385e-6 -197e-6;
-4e-5 38e-6 -65e-6 -39e-6;
-175e-6 -134e-6 11e-5 71e-6;
>grid
-3.911725 .027102 .001037 -6e-6;
-.029214 -.001341 36e-6 93e-6;
-224e-6 -106e-6 43e-6 29e-6;
63e-6 192e-6 -38e-6 -4e-5;
>grid
-3.85334 .031426 .00125 77e-6;
-.031204 -67e-5 3e-6 -104e-6;
-106e-6 191e-6 -8e-6 -46e-6;
66e-6 -176e-6 -17e-6 46e-6;
>grid
-3.784945 .037123 .001482;
-.033192 -.001391 -105e-6 68e-6;
-33e-6 -121e-6 -13e-6 44e-6;
-63e-6 7e-5 18e-6 -35e-6;
>grid
-3.704712 .043236 .00167 63e-6;
-.035975 -.001367 -68e-6 -56e-6;
-46e-6 136e-6 28e-6 -31e-6;
-66e-6 -86e-6 -2e-6 28e-6;
>grid
-3.611039 .050715 .002087 76e-6;
-.039323 -.001997 -92e-6 48e-6;
115e-6 -56e-6 -92e-6 -9e-6;
-67e-6 104e-6 26e-6 -19e-6;
>grid
-3.530066 .028592 455e-6 -41e-6;
-.042357 -95e-5 57e-6 15e-6;
-186e-6 -129e-6 36e-6 22e-6;
77e-6 1e-5 -31e-6 -8e-6;
>grid
-3.471295 .030203 493e-6 54e-6;
-.043986 -776e-6 -87e-6 -63e-6;
-173e-6 137e-6 27e-6 -25e-6;
-57e-6 -116e-6 11e-6 22e-6;
>grid
-3.40855 .032632 627e-6 -9e-6;
-.046243 -.001444 -32e-6 81e-6;
47e-6 49e-6 -22e-6 8e-6;
-112e-6 66e-6 18e-6 -19e-6;
>grid
-3.340808 .035156 696e-6 32e-6;
-.048766 -.001066 -12e-6 -74e-6;
104e-6 5e-6 -27e-6 -1e-5;
-32e-6 2e-6 -1e-6 13e-6;
>grid
-3.26755 .038036 599e-6 -65e-6;
-.05141 -.001614 -66e-6 57e-6;
-5e-5 -153e-6 -2e-5 12e-6;
56e-6 102e-6 22e-6 -6e-6;
>grid
-3.189496 .039969 525e-6 4e-5;
-.054466 -.001253 218e-6 38e-6;
-335e-6 -77e-6 63e-6 16e-6;
285e-6 67e-6 -68e-6 -25e-6;
>grid
-3.107175 .042432 645e-6;
-.055982 -479e-6 -106e-6 -146e-6;
-164e-6 202e-6 -5e-6 -38e-6;
26e-6 -267e-6 2e-5 54e-6;
>grid
-3.019752 .044952 585e-6 -2e-5;
-.0582 -.001666 5e-6 183e-6;
-12e-6 -59e-6 -19e-6 34e-6;
-107e-6 127e-6 9e-6 -58e-6;
>grid
-2.927625 .047178 59e-5 21e-6;
-.060413 -542e-6 14e-6 -18e-5;
-8e-6 55e-6 -31e-6 -38e-6;
-16e-5 -176e-6 16e-6 6e-5;
>grid
-2.830844 .049473 396e-6 -86e-6;
-.06248 -.001448 13e-5 218e-6;
-221e-6 -212e-6 52e-6 65e-6;
-109e-6 185e-6 -47e-6 -81e-6;
>grid
-2.756006 .025124 85e-6 17e-6;
-.063727 -107e-6 -37e-6 -78e-6;
-239e-6 85e-6 -2e-5 -27e-6;
-168e-6 -123e-6 26e-6 33e-6;
>grid
-2.705292 .025636 154e-6 6e-6;
-.064573 -774e-6 -91e-6 59e-6;
-319e-6 -176e-6 -37e-6 22e-6;
-11e-5 184e-6 3e-5 -32e-6;
>grid
-2.653401 .0262 7e-5 -34e-6;
-.066074 -617e-6 74e-6 -4e-6;
-658e-6 -107e-6 47e-6 6e-6;
166e-6 49e-6 -35e-6 1e-5;
>grid
-2.600928 .026266 6e-5 3e-5;
-.067017 -282e-6 139e-6 26e-6;
-66e-5 78e-6 6e-6 -2e-5;
188e-6 -15e-6 -18e-6 -4e-6;
>grid
-2.54799 .02664 12e-6 -46e-6;
-.066932 239e-6 -54e-6 -9e-5;
-588e-6 18e-6 43e-6 32e-6;
57e-6 -131e-6 -4e-5 -3e-6;
>grid
-2.508146 .013222 -9e-6 8e-6;
-.066983 -216e-6 -65e-6 6e-6;
-378e-6 112e-6 -24e-6 -2e-5;
-223e-6 -87e-6 36e-6 16e-6;
>grid
-2.481638 .013387 145e-6 43e-6;
-.067632 -414e-6 -37e-6 4e-6;
-373e-6 -121e-6 -43e-6 13e-6;
-16e-5 146e-6 3e-5 -18e-6;
>grid
-2.454077 .014074 -7e-6 -94e-6;
-.068531 -378e-6 124e-6 5e-5;
-672e-6 -104e-6 68e-6 24e-6;
115e-6 62e-6 -69e-6 -16e-6;
>grid
-2.426585 .013285 -205e-6 28e-6;
-.068523 328e-6 37e-6 -78e-6;
-464e-6 32e-5 77e-6 -21e-6;
-117e-6 -271e-6 -32e-6 28e-6;
>grid
-2.400562 .012956 121e-6 81e-6;
-.068256 -194e-6 -163e-6 12e-6;
302e-6 326e-6 -103e-6 -39e-6;
-581e-6 -112e-6 89e-6 13e-6;
>grid
-2.373513 .014417 609e-6 81e-6;
-.069203 -705e-6 -92e-6 12e-6;
227e-6 -558e-6 -339e-6 -39e-6;
-345e-6 399e-6 166e-6 13e-6;
>grid
-3.865427 -.027137 -141e-6 5e-5;
-.026519 -42e-6 313e-6 -48e-6;
-247e-6 -45e-6 58e-6 -1e-5;
59e-6 7e-5 -73e-6 11e-6;
>grid
-3.91987 -.027107 156e-6 5e-5;
-.025738 631e-6 24e-6 -48e-6;
-183e-6 69e-6 -1e-6 -1e-5;
-7e-6 -91e-6 -7e-6 11e-6;
>grid
-3.973127 -.026079 262e-6 -14e-6;
-.024728 256e-6 -16e-5 -13e-6;
-115e-6 -12e-6 -19e-6 4e-6;
-133e-6 0 45e-6 6e-6;
>grid
-4.024347 -.025193 184e-6 -12e-6;
-.024853 -214e-6 91e-6 97e-6;
-177e-6 -18e-6 29e-6 12e-6;
58e-6 141e-6 -3e-5 -31e-6;
>grid
-4.07398 -.024258 456e-6 103e-6;
-.024338 721e-6 78e-6 -101e-6;
-4e-5 122e-6 -22e-6 -29e-6;
36e-6 -151e-6 -12e-6 37e-6;
>grid
-4.119957 -.021529 742e-6 -8e-6;
-.023272 18e-5 -169e-6 19e-6;
-53e-6 -123e-6 -4e-6 35e-6;
-75e-6 72e-6 37e-6 -21e-6;
>grid
-4.159989 -.018298 .00105 11e-5;
-.023382 -106e-6 106e-6 72e-6;
-106e-6 72e-6 -1e-6 -34e-6;
68e-6 28e-6 -28e-6 -1e-6;
>grid
-4.191528 -.012851 .001636 85e-6;
-.022767 658e-6 12e-6 -104e-6;
-169e-6 -134e-6 1e-6 35e-6;
16e-6 -6e-5 2e-6 11e-6;
>grid
-4.209847 -.004809 .002624 245e-6;
-.02208 -76e-6 -146e-6 51e-6;
-219e-6 102e-6 27e-6 -26e-6;
-28e-6 23e-6 13e-6 -7e-6;
>grid
-4.206904 .008945 .004414 352e-6;
-.022477 -255e-6 -46e-6 -18e-6;
-83e-6 -11e-6 -4e-5 4e-6;
17e-6 6e-6 -12e-6 -1e-6;
>grid
-4.168443 .031128 .006832 454e-6;
-.023333 -71e-5 -211e-6 -37e-6;
-215e-6 -66e-6 43e-6 24e-6;
-2e-5 -39e-6 -4e-6 3e-6;
>grid
-4.104734 .02768 .002554 168e-6;
-.025032 -897e-6 -195e-6 -38e-6;
-152e-6 65e-6 -1e-5 -13e-6;
-66e-6 19e-6 36e-6 11e-6;
>grid
-4.037896 .039665 .003314 85e-6;
-.027739 -.001616 96e-6 135e-6;
-128e-6 -23e-6 17e-6 22e-6;
145e-6 113e-6 -83e-6 -51e-6;
>grid
-3.97062 .025199 .001034 47e-6;
-.029575 -462e-6 -77e-6 -67e-6;
-67e-6 43e-6 -14e-6 -12e-6;
-11e-6 -143e-6 19e-6 26e-6;
>grid
-3.915772 .029711 .001128 -16e-6;
-.031225 -.001214 -117e-6 54e-6;
-1e-4 -63e-6 5e-6 18e-6;
-64e-6 91e-6 21e-6 -25e-6;
>grid
-3.851861 .034338 .001335 84e-6;
-.033766 -.001268 -3e-5 -25e-6;
-96e-6 67e-6 6e-6 -18e-6;
42e-6 -7e-6 -12e-6 14e-6;
>grid
-3.777246 .040469 .001622 12e-6;
-.036566 -.001521 -13e-6 31e-6;
-56e-6 -45e-6 -21e-6 9e-6;
63e-6 26e-6 -15e-6 -15e-6;
>grid
-3.689713 .04714 .001735 26e-6;
-.039526 -.001536 -16e-5 -8e-5;
-147e-6 6e-6 57e-6 16e-6;
-2e-5 -83e-6 24e-6 28e-6;
>grid
-3.614995 .026305 507e-6 18e-6;
-.042433 -.001196 -48e-6 17e-6;
24e-6 82e-6 -29e-6 -18e-6;
-7e-6 6e-5 9e-6 -6e-6;
>grid
-3.560255 .028423 489e-6 -24e-6;
-.044876 -.001173 64e-6 2e-5;
-27e-6 -114e-6 0 28e-6;
106e-6 32e-6 -21e-6 -4e-6;
>grid
-3.501563 .030337 592e-6 58e-6;
-.046859 -843e-6 17e-6 -36e-6;
-86e-6 6e-5 8e-6 -25e-6;
68e-6 -62e-6 -8e-6 8e-6;
>grid
-3.43818 .033033 572e-6 -65e-6;
-.04873 -.0011 -91e-6;
-82e-6 -58e-6 6e-6 24e-6;
-3e-5 -23e-6 12e-6 -2e-6;
>grid
-3.370227 .034896 536e-6 53e-6;
-.051252 -.001342 29e-6 4e-5;
-27e-6 123e-6 19e-6 -2e-5;
-48e-6 -1e-5 -9e-6 -5e-6;
>grid
-3.297898 .037584 762e-6 22e-6;
-.053611 -.001079 -63e-6 -71e-6;
152e-6 3e-6 -6e-5 -7e-6;
-122e-6 -4e-5 27e-6 17e-6;
>grid
-3.219619 .04055 545e-6 -95e-6;
-.056417 -.001667 26e-6 1e-4;
-96e-6 -194e-6 26e-6 36e-6;
-3e-6 135e-6 -1e-5 -29e-6;
>grid
-3.136893 .0422 583e-6 107e-6;
-.059048 -977e-6 8e-6 -107e-6;
-172e-6 104e-6 4e-6 -43e-6;
53e-6 -73e-6 -2e-6 32e-6;
>grid
-3.049514 .045188 596e-6 -103e-6;
-.061614 -.00159 5e-6 106e-6;
-214e-6 -156e-6 -12e-6 38e-6;
92e-6 106e-6 -1e-5 -35e-6;
>grid
-2.957384 .046916 557e-6 9e-5;
-.064144 -953e-6 -13e-6 -112e-6;
-348e-6 21e-6 -14e-6 -38e-6;
67e-6 -107e-6 26e-6 47e-6;
>grid
-2.8855 .024457 101e-6 -35e-6;
-.06591 -667e-6 76e-6 54e-6;
-455e-6 -77e-6 16e-6 16e-6;
96e-6 69e-6 -14e-6 -19e-6;
>grid
-2.836417 .024574 23e-6 9e-6;
-.06664 -115e-6 -3e-6 -81e-6;
-451e-6 83e-6 18e-6 -15e-6;
66e-6 -98e-6 -12e-6 19e-6;
>grid
-2.787072 .024872 174e-6 41e-6;
-.06737 -623e-6 -15e-6 77e-6;
-318e-6 24e-6 -2e-5 3e-6;
-53e-6 -5e-6 13e-6 -11e-6;
>grid
-2.736363 .025883 244e-6 -18e-6;
-.068205 -189e-6 2e-5 -65e-6;
-34e-5 -53e-6 -32e-6 -6e-6;
-82e-6 -29e-6 5e-6 9e-6;
>grid
-2.683863 .026344 -165e-6 -119e-6;
-.068944 -651e-6 -132e-6 14e-6;
-591e-6 -157e-6 3e-5 27e-6;
-58e-6 73e-6 35e-6 1e-6;
>grid
-2.645063 .012691 -7e-6 41e-6;
-.070134 -368e-6 91e-6 38e-6;
-678e-6 32e-6 13e-6 -5e-6;
123e-6 6e-5 -23e-6 -11e-6;
>grid
-2.619429 .01301 95e-6 -7e-6;
-.070305 148e-6 16e-6 -63e-6;
-592e-6 45e-6;
87e-6 -91e-6 -16e-6 13e-6;
>grid
-2.593082 .013319 67e-6 -2e-6;
-.070363 -289e-6 -109e-6 21e-6;
-507e-6 27e-6 -2e-5 -7e-6;
-6e-5 -19e-6 4e-5 5e-6;
>grid
-2.566228 .013459 -47e-6 -36e-6;
-.071193 -43e-5 57e-6 34e-6;
-574e-6 -93e-6 -18e-6 8e-6;
81e-6 133e-6 1e-6 -18e-6;
>grid
-2.53971 .013068 -34e-6 4e-5;
-.071606 44e-6 97e-6 -21e-6;
-769e-6 -68e-6 32e-6 9e-6;
224e-6 -19e-6 -44e-6 3e-6;
>grid
-2.51339 .013411 206e-6 4e-5;
-.071296 182e-6 -28e-6 -21e-6;
-706e-6 166e-6 85e-6 9e-6;
34e-6 -158e-6 -25e-6 3e-6;
>grid
-3.91905 -.026951 235e-6 -13e-6;
-.027011 295e-6 -16e-6 -1e-6;
-108e-6 54e-6 -62e-6 1e-5;
-13e-6 -36e-6 33e-6 -5e-6;
>grid
-3.972113 -.026164 158e-6 -13e-6;
-.026496 216e-6 -23e-6 -1e-6;
-168e-6 -76e-6 -3e-6 1e-5;
12e-6 43e-6 6e-6 -5e-6;
>grid
-4.023886 -.025614 151e-6 1e-5;
-.02613 219e-6 81e-6 36e-6;
-263e-6 3e-6 29e-6 1e-6;
83e-6 5e-6 -29e-6 -7e-6;
>grid
-4.074404 -.024814 286e-6 35e-6;
-.025184 663e-6 -16e-6 -68e-6;
-147e-6 86e-6 -12e-6 -15e-6;
-48e-6 -106e-6 17e-6 22e-6;
>grid
-4.122621 -.02329 456e-6 22e-6;
-.024351 133e-6 -71e-6 5e-5;
-11e-5 -48e-6 -1e-5 15e-6;
-59e-6 94e-6 16e-6 -22e-6;
>grid
-4.167195 -.021177 615e-6 31e-6;
-.024028 275e-6 57e-6 -7e-6;
-146e-6 32e-6 2e-5 -5e-6;
44e-6 -21e-6 -29e-6 8e-6;
>grid
-4.206748 -.018064 .001082 125e-6;
-.023338 322e-6 -83e-6 -4e-5;
-47e-6 44e-6 -15e-6 -6e-6;
-49e-6 -37e-6 24e-6 1e-5;
>grid
-4.237603 -.012399 .001671 72e-6;
-.02323 -146e-6 18e-6 73e-6;
-53e-6 -44e-6 -6e-6 9e-6;
22e-6 89e-6 -4e-6 -19e-6;
>grid
-4.25501 -.004449 .002509 208e-6;
-.023009 368e-6 18e-6 -73e-6;
-108e-6 0 9e-6 -4e-6;
65e-6 -57e-6 -19e-6 14e-6;
>grid
-4.252094 .00843 .004106 325e-6;
-.022724 -251e-6 -234e-6 -11e-6;
-1e-4 2e-6 1e-6 2e-6;
-23e-6 -2e-6 25e-6;
>grid
-4.216048 .029237 .006539 486e-6;
-.024186 -.001134 -117e-6 5e-5;
-86e-6 6e-6 -9e-6 -5e-6;
63e-6 63e-6 -13e-6 -13e-6;
>grid
-4.155785 .026234 .002348 116e-6;
-.025989 -597e-6 4e-6 -1e-6;
-108e-6 -8e-6 12e-6 6e-6;
8e-5 -43e-6 -29e-6 -5e-6;
>grid
-4.092989 .037037 .003061 121e-6;
-.027305 -976e-6 -381e-6 -127e-6;
-54e-6 32e-6 -32e-6 -21e-6;
-121e-6 -95e-6 66e-6 37e-6;
>grid
-4.030125 .02356 943e-6 29e-6;
-.029974 -.001247 3e-6 64e-6;
-134e-6 -6e-5 1e-5 11e-6;
-12e-6 108e-6 -11e-6 -18e-6;
>grid
-3.979023 .027611 .001047 6e-6;
-.032057 -811e-6 4e-5 -52e-6;
-148e-6 49e-6 12e-6 -1e-5;
48e-6 -53e-6 -19e-6 16e-6;
>grid
-3.919517 .032012 .001224 53e-6;
-.033873 -.001089 -86e-6 1e-5;
-69e-6 2e-5 -2e-6 6e-6;
-33e-6 -9e-6 9e-6 -6e-6;
>grid
-3.850209 .037434 .001431 16e-6;
-.036362 -.001455 -167e-6 -37e-6;
-4e-6 44e-6 -3e-6 -6e-6;
-46e-6 3e-6 21e-6 1e-5;
>grid
-3.769414 .04358 .00176 94e-6;
-.040057 -.002041 133e-6 137e-6;
31e-6 -2e-5 -21e-6;
8e-5 75e-6 -5e-5 -33e-6;
>grid
-3.699824 .024572 37e-5 -47e-6;
-.042437 -6e-4 -53e-6 -63e-6;
-38e-6 -12e-6 25e-6 1e-5;
-14e-6 -92e-6 8e-6 15e-6;
>grid
-3.64944 .025891 489e-6 86e-6;
-.044235 -.00121 -72e-6 57e-6;
84e-6 11e-5 -12e-6 -22e-6;
-69e-6 42e-6 17e-6 -13e-6;
>grid
-3.595149 .028477 603e-6 -48e-6;
-.046586 -.001107 -22e-6 -4e-5;
124e-6 -74e-6 -18e-6 2e-5;
2e-6 17e-6 -1e-6 7e-6;
>grid
-3.536108 .030485 486e-6 9e-6;
-.049118 -.001403 11e-6 51e-6;
37e-6 9e-6 15e-6 -9e-6;
69e-6 45e-6 -8e-6 -9e-6;
>grid
-3.473103 .032598 604e-6 31e-6;
-.051573 -.001049 15e-6 -5e-5;
5e-5 -16e-6 -16e-6 -1e-6;
74e-6 -37e-6 -2e-6 11e-6;
>grid
-3.405311 .035182 586e-6 -37e-6;
-.05393 -.001356 -56e-6 26e-6;
-41e-6 -47e-6 25e-6 15e-6;
58e-6 23e-6 1e-6 -1e-5;
>grid
-3.332809 .037348 629e-6 51e-6;
-.05668 -.001338 28e-6 2e-6;
43e-6 102e-6 -18e-6 -29e-6;
49e-6 -36e-6 -5e-6 8e-6;
>grid
-3.255299 .040142 599e-6 -61e-6;
-.05924 -.001242 -1e-6 -12e-6;
3e-6 -138e-6 -11e-6 32e-6;
5e-6 -8e-6 -3e-6 -7e-6;
>grid
-3.173013 .042085 512e-6 32e-6;
-.061819 -.00138 -65e-6 -1e-5;
-114e-6 44e-6 25e-6 -2e-5;
-59e-6 -39e-6 22e-6 16e-6;
>grid
-3.086566 .044443 632e-6 8e-6;
-.064843 -.00154 91e-6 61e-6;
-55e-6 -8e-6 -9e-6 8e-6;
31e-6 97e-6 -24e-6 -31e-6;
>grid
-3.018434 .023248 217e-6 18e-6;
-.066767 -504e-6 14e-6 -18e-6;
-7e-5 -2e-5 -23e-6 -9e-6;
32e-6 -5e-5 2e-6 1e-5;
>grid
-2.971034 .024016 13e-6 -86e-6;
-.06784 -588e-6 -15e-6 9e-6;
-245e-6 -135e-6 7e-6 19e-6;
2e-6 25e-6 8e-6 -8e-6;
>grid
-2.923421 .023688 149e-6 131e-6;
-.069016 -569e-6 13e-6 1e-6;
-373e-6 12e-6 14e-6 -16e-6;
35e-6 1e-6 -1e-6 5e-6;
>grid
-2.874646 .025119 197e-6 -115e-6;
-.070116 -57e-5 -46e-6 -21e-6;
-397e-6 -46e-6 -1e-6 12e-6;
63e-6 31e-6 5e-6 -3e-6;
>grid
-2.824408 .024918 -104e-6 15e-6;
-.071486 -643e-6 189e-6 99e-6;
-418e-6 42e-6 22e-6 -4e-6;
116e-6 -7e-6 -37e-6 -12e-6;
>grid
-2.787186 .012441 78e-6 31e-6;
-.071753 11e-5 -27e-6 -5e-5;
-324e-6 21e-6 -19e-6 -7e-6;
-5e-6 -64e-6 12e-6 1e-5;
>grid
-2.761821 .012894 31e-6 -47e-6;
-.071957 -351e-6 -82e-6 31e-6;
-398e-6 -85e-6 -4e-6 12e-6;
-22e-6 48e-6 14e-6 -9e-6;
>grid
-2.736192 .012731 24e-6 44e-6;
-.072743 -316e-6 96e-6 28e-6;
-5e-4 2e-6 25e-6 -3e-6;
62e-6 1e-5 -25e-6 -4e-6;
>grid
-2.710377 .013071 3e-6 -51e-6;
-.072854 139e-6 -2e-6 -61e-6;
-422e-6 53e-6 -9e-6 -9e-6;
-3e-5 -84e-6 2e-6 13e-6;
>grid
-2.684533 .012773 3e-6 51e-6;
-.07298 -33e-5 -98e-6 29e-6;
-413e-6 -53e-6 -25e-6 4e-6;
-105e-6 24e-6 26e-6 -5e-6;
>grid
-2.658565 .013402 312e-6 51e-6;
-.073799 -373e-6 76e-6 29e-6;
-586e-6 -105e-6 -2e-6 4e-6;
6e-6 68e-6 -4e-6 -5e-6;
>grid
-3.973582 -.026382 179e-6 -7e-6;
-.027525 238e-6 6e-6;
-113e-6 -1e-6 7e-6;
11e-6 18e-6 -11e-6 1e-6;
>grid
-4.025683 -.025746 139e-6 -7e-6;
-.027021 267e-6 8e-6;
-9e-5 22e-6 4e-6;
15e-6 -1e-5 -4e-6 1e-6;
>grid
-4.076627 -.02513 241e-6 41e-6;
-.026462 27e-5 -25e-6 -12e-6;
-41e-6 9e-6 -23e-6 -9e-6;
-9e-6 -3e-6 11e-6 4e-6;
>grid
-4.125649 -.023842 316e-6 -16e-6;
-.026064 185e-6 61e-6 4e-5;
-152e-6 -99e-6 11e-6 2e-5;
46e-6 45e-6 -9e-6 -11e-6;
>grid
-4.172144 -.022613 377e-6 36e-6;
-.025225 619e-6 9e-6 -58e-6;
-189e-6 64e-6 14e-6 -18e-6;
33e-6 -57e-6 -8e-6 11e-6;
>grid
-4.215563 -.020641 624e-6 46e-6;
-.024325 228e-6 -71e-6 31e-6;
-123e-6 -18e-6 -15e-6 9e-6;
-37e-6 4e-6 17e-6 -3e-6;
>grid
-4.253942 -.01748 .001011 83e-6;
-.02393 237e-6 35e-6 4e-6;
-158e-6 7e-6 19e-6 3e-6;
12e-6 25e-6 -12e-6 -7e-6;
>grid
-4.284146 -.012295 .001655 132e-6;
-.023317 326e-6 -38e-6 -28e-6;
-6e-5 69e-6 -13e-6 -14e-6;
-24e-6 -52e-6 2e-6 12e-6;
>grid
-4.301054 -.004076 .002461 136e-6;
-.023003 -4e-5 -81e-6 14e-6;
-58e-6 -68e-6 -13e-6 14e-6;
-48e-6 34e-6 11e-6 -8e-6;
>grid
-4.298097 .007927 .003802 31e-5;
-.023313 -253e-6 -55e-6 -5e-6;
-15e-5 1e-6 25e-6 -1e-6;
7e-6 1e-6 -17e-6 -1e-6;
>grid
-4.264379 .027384 .00619 486e-6;
-.024132 -685e-6 -234e-6 -54e-6;
-67e-6 57e-6 -12e-6 -11e-6;
-57e-6 -46e-6 12e-6 11e-6;
>grid
-4.207695 .024741 .002219 102e-6;
-.025882 -916e-6 -158e-6 -2e-5;
-51e-6 -37e-6 -25e-6 -5e-6;
-61e-6 33e-6 16e-6 2e-6;
>grid
-4.148598 .03461 .002601 25e-6;
-.028418 -.001523 -13e-6 68e-6;
-225e-6 -76e-6 66e-6 35e-6;
64e-6 59e-6 -34e-6 -18e-6;
>grid
-4.090667 .02153 917e-6 83e-6;
-.03054 -668e-6 -43e-6 -3e-5;
-93e-6 113e-6 -11e-6 -18e-6;
26e-6 -5e-5 4e-6 9e-6;
>grid
-4.043396 .02583 .001051 -38e-6;
-.032234 -.001035 -57e-6 25e-6;
-24e-6 -49e-6 -19e-6 16e-6;
-7e-6 21e-6 9e-6 -7e-6;
>grid
-3.987743 .029857 .001102 55e-6;
-.034371 -.001081 -26e-6 -15e-6;
-96e-6 -2e-6 12e-6 -5e-6;
24e-6 1e-6 -5e-6 2e-6;
>grid
-3.92325 .034712 .001218 -17e-6;
-.036731 -.001282 -31e-6 14e-6;
-82e-6 21e-6 2e-5 8e-6;
2e-5 -11e-6 -13e-6 -5e-6;
>grid
-3.848915 .039903 .001637 156e-6;
-.039417 -.001563 -269e-6 -93e-6;
7e-5 91e-6 -4e-5 -28e-6;
-66e-6 -38e-6 43e-6 24e-6;
>grid
-3.784909 .022755 405e-6 -4e-5;
-.042599 -.001253 75e-6 71e-6;
35e-6 -65e-6 3e-6 12e-6;
38e-6 74e-6 -15e-6 -15e-6;
>grid
-3.738018 .024138 409e-6 42e-6;
-.044405 -595e-6 11e-6 -92e-6;
-8e-6 3e-5 16e-6 -7e-6;
38e-6 -69e-6 -8e-6 17e-6;
>grid
-3.68783 .026105 49e-5 -15e-6;
-.046134 -.001193 -78e-6 62e-6;
66e-6 35e-6 2e-6 3e-6;
-22e-6 19e-6 8e-6 -12e-6;
>grid
-3.633741 .027996 508e-6 21e-6;
-.048435 -.001061 -7e-6 -39e-6;
157e-6 46e-6 -13e-6 -8e-6;
-29e-6 -33e-6 -1e-6 9e-6;
>grid
-3.575575 .030206 562e-6 -3e-6;
-.050831 -.001362 -48e-6 25e-6;
151e-6 -44e-6 -1e-6 12e-6;
-4e-5 28e-6 8e-6 -6e-6;
>grid
-3.512928 .032451 577e-6 8e-6;
-.053568 -.001322 33e-6 2e-6;
137e-6 33e-6 4e-6 -11e-6;
1e-6 3e-6 -8e-6 1e-6;
>grid
-3.445663 .034821 588e-6 -4e-6;
-.056102 -.001277 -65e-6 -34e-6;
151e-6 -3e-5 -11e-6 5e-6;
-13e-6 -8e-6 7e-6 4e-6;
>grid
-3.373711 .037098 538e-6 -12e-6;
-.059119 -.001731 -52e-6 39e-6;
83e-6 -3e-5 1e-6 -1e-6;
22e-6 44e-6 7e-6 -4e-6;
>grid
-3.297414 .039247 61e-5 37e-6;
-.062488 -.0015 155e-6 31e-6;
26e-6 -2e-5 13e-6 5e-6;
105e-6 17e-6 -26e-6 -7e-6;
>grid
-3.216252 .041928 63e-5 -3e-5;
-.064768 -948e-6 -97e-6 -115e-6;
56e-6 32e-6 -16e-6 -14e-6;
7e-6 -84e-6 22e-6 24e-6;
>grid
-3.152029 .021853 168e-6 11e-6;
-.066764 -906e-6 -51e-6 2e-5;
25e-6 -42e-6 -6e-6 3e-6;
0 42e-6 4e-6 -6e-6;
>grid
-3.107621 .022483 6e-5 -47e-6;
-.068625 -879e-6 63e-6 19e-6;
-63e-6 -36e-6 8e-6 2e-6;
58e-6 8e-6 -8e-6 2e-6;
>grid
-3.062644 .022599 218e-6 1e-4;
-.070024 -531e-6 47e-6 -24e-6;
-98e-6 -4e-6 -1e-6 -4e-6;
57e-6 -6e-6 -4e-6 -1e-6;
>grid
-3.016 .023989 135e-6 -128e-6;
-.071062 -545e-6 -1e-5 5e-6;
-132e-6 -24e-6 9e-6 8e-6;
25e-6 -24e-6 -2e-6 1e-6;
>grid
-2.968254 .023746 117e-6 122e-6;
-.072159 -554e-6 -12e-6 -6e-6;
-117e-6 4e-6 -44e-6 -25e-6;
-16e-6 -6e-6 15e-6 4e-6;
>grid
-2.932006 .012324 31e-6 -3e-5;
-.073035 -305e-6 1e-6 3e-6;
-278e-6 -97e-6 13e-6 14e-6;
21e-6 24e-6 -2e-6 -3e-6;
>grid
-2.90744 .012182 -57e-6;
-.07362 -275e-6 8e-6 -1e-6;
-335e-6 42e-6 16e-6 -13e-6;
43e-6 -6e-6 -8e-6 1e-6;
>grid
-2.883233 .012162 149e-6 68e-6;
-.074151 -265e-6 -7e-6 -4e-6;
-279e-6 -16e-6 -29e-6 -2e-6;
12e-6 -16e-6 7e-6 4e-6;
>grid
-2.857956 .013003 -18e-6 -124e-6;
-.074729 -313e-6 -5e-6 4e-6;
-428e-6 -105e-6 12e-6 16e-6;
28e-6 32e-6 5e-6 -4e-6;
>grid
-2.832803 .012083 -12e-5 9e-5;
-.075342 -291e-6 9e-6;
-491e-6 51e-6 26e-6 -11e-6;
79e-6 1e-5 -9e-6;
>grid
-2.808398 .012684 421e-6 9e-5;
-.07589 -257e-6 8e-6;
-371e-6 26e-6 -39e-6 -11e-6;
66e-6 -24e-6 -8e-6;
>grid
-4.056976 -.025388 88e-6 8e-6;
-.056121 834e-6 -134e-6 18e-6;
-373e-6 37e-6 -12e-6;
-19e-6 -59e-6 29e-6 -4e-6;
>grid
-4.107333 -.024937 137e-6 8e-6;
-.054847 51e-5 -28e-6 18e-6;
-348e-6 -12e-6 -13e-6;
-55e-6 8e-6 5e-6 -4e-6;
>grid
-4.156597 -.024301 175e-6 4e-6;
-.05382 542e-6 9e-6 -5e-6;
-407e-6 -15e-6 35e-6 16e-6;
-45e-6 -4e-6 -4e-6 1e-6;
>grid
-4.20439 -.023326 424e-6 79e-6;
-.052739 529e-6 -7e-6;
-225e-6 144e-6 -43e-6 -42e-6;
-57e-6 1e-6 1e-5 3e-6;
>grid
-4.248886 -.021195 387e-6 -91e-6;
-.051714 484e-6 -25e-6 -6e-6;
-349e-6 -247e-6 -11e-6 53e-6;
3e-6 59e-6 1e-5 -3e-6;
>grid
-4.290214 -.020013 566e-6 151e-6;
-.050845 462e-6 91e-6 45e-6;
-552e-6 83e-6 49e-6 -33e-6;
126e-6 36e-6 -32e-6 -1e-5;
>grid
-4.326906 -.016347 .001064 15e-6;
-.049329 965e-6 -42e-6 -9e-5;
-418e-6 -1e-5 -44e-6 2e-6;
24e-6 -112e-6 9e-6 24e-6;
>grid
-4.355118 -.011596 .001468 119e-6;
-.048137 163e-6 -139e-6 57e-6;
-584e-6 -118e-6 14e-6 18e-6;
-18e-6 74e-6 16e-6 -22e-6;
>grid
-4.371446 -.004181 .002296 157e-6;
-.047988 54e-6 -37e-6 -24e-6;
-652e-6 58e-6 26e-6 -14e-6;
53e-6 -27e-6 -19e-6 1e-5;
>grid
-4.369265 .007203 .003557 264e-6;
-.048243 -456e-6 -257e-6 -5e-5;
-537e-6 14e-6 -37e-6 -7e-6;
-5e-6 -3e-6 23e-6 4e-6;
>grid
-4.338374 .025037 .00558 41e-5;
-.05051 -.001861 -334e-6 24e-6;
-681e-6 -123e-6 16e-6 25e-6;
91e-6 66e-6 -27e-6 -21e-6;
>grid
-4.286893 .02223 .001814 37e-6;
-.054006 -.001455 -162e-6 -32e-6;
-735e-6 79e-6 66e-6 14e-6;
67e-6 -56e-6 -9e-6 4e-6;
>grid
-4.23471 .030437 .002542 206e-6;
-.057761 -.002307 -173e-6 29e-6;
-274e-6 289e-6 -74e-6 -61e-6;
-47e-6 -37e-6 21e-6 6e-6;
>grid
-4.182677 .019617 758e-6 -1e-5;
-.061545 -.001408 -102e-6 -27e-6;
-18e-5 -75e-6 1e-5 25e-6;
-38e-6 25e-6 4e-6 -2e-6;
>grid
-4.140437 .022697 867e-6 47e-6;
-.064929 -.001974 -98e-6 28e-6;
-139e-6 118e-6 13e-6 -24e-6;
14e-6 22e-6 -5e-6 -1e-6;
>grid
-4.091236 .026617 .001037 1e-5;
-.069088 -.002162 -63e-6 -16e-6;
-6e-6 -8e-6 -21e-6 13e-6;
31e-6 -5e-6 -4e-6 2e-6;
>grid
-4.033783 .030868 .001084 6e-6;
-.073785 -.002583 -135e-6 -8e-6;
-23e-6 5e-6 0 -6e-6;
23e-6 16e-6 25e-6 8e-6;
>grid
-3.96763 .035364 .001204 34e-6;
-.079485 -.003016 17e-6 58e-6;
-17e-6 65e-6 95e-6 38e-6;
167e-6 52e-6 -88e-6 -46e-6;
>grid
-3.911737 .019673 41e-5 28e-6;
-.083844 -.001496 -14e-5 -63e-6;
388e-6 198e-6 -38e-6 -3e-5;
-7e-5 -143e-6 45e-6 34e-6;
>grid
-3.870571 .021511 438e-6 -19e-6;
-.087731 -.002306 -14e-6 105e-6;
458e-6 -117e-6 -21e-6 36e-6;
11e-6 196e-6 3e-6 -48e-6;
>grid
-3.825922 .023107 392e-6 3e-6;
-.091757 -.001698 19e-6 -94e-6;
367e-6 55e-6 23e-6 -21e-6;
12e-5 -106e-6 -25e-6 38e-6;
>grid
-3.778129 .024672 37e-5 -11e-6;
-.095694 -.00234 -133e-6 43e-6;
439e-6 8e-6 9e-6 16e-6;
53e-6 73e-6 26e-6 -21e-6;
>grid
-3.727318 .026244 528e-6 63e-6;
-.100592 -.002445 35e-6 13e-6;
586e-6 132e-6 -2e-6 -2e-5;
155e-6 -8e-6 -3e-5 3e-6;
>grid
-3.672323 .028783 576e-6 -47e-6;
-.1053 -.002338 -76e-6 -5e-5;
716e-6 -18e-6 -26e-6 12e-6;
51e-6 -63e-6 19e-6 14e-6;
>grid
-3.612791 .030646 42e-5 -4e-6;
-.110574 -.002928 -64e-6 54e-6;
663e-6 5e-6 33e-6 8e-6;
73e-6 73e-6 -1e-6 -2e-5;
>grid
-3.549814 .03239 509e-6 34e-6;
-.116325 -.002742 57e-6 -13e-6;
849e-6 17e-5 17e-6 -14e-6;
84e-6 -78e-6 -26e-6 12e-6;
>grid
-3.482717 .034867 75e-5 47e-6;
-.121732 -.002803 -151e-6 -56e-6;
.001138 47e-6 -91e-6 -22e-6;
-77e-6 -27e-6 58e-6 16e-6;
>grid
-3.409768 .037956 559e-6 -11e-5;
-.128192 -.003482 11e-5 143e-6;
775e-6 -325e-6 35e-6 64e-6;
157e-6 186e-6 -55e-6 -54e-6;
>grid
-3.351942 .019466 38e-6 -6e-6;
-.132763 -.001326 -44e-6 -6e-5;
568e-6 61e-6 36e-6 -7e-6;
157e-6 -93e-6 4e-6 19e-6;
>grid
-3.312848 .019719 175e-6 52e-6;
-.135934 -.001809 9e-6 77e-6;
771e-6 97e-6 -31e-6 -15e-6;
108e-6 49e-6 12e-6 -17e-6;
>grid
-3.272364 .020841 288e-6 -14e-6;
-.13906 -.00133 -12e-6 -84e-6;
748e-6 -123e-6 -36e-6 14e-6;
153e-6 -1e-5 3e-6 14e-6;
>grid
-3.229663 .021765 145e-6 -34e-6;
-.142266 -.001856 17e-6 94e-6;
454e-6 -147e-6 0 -2e-6;
225e-6 78e-6 -4e-6 -16e-6;
>grid
-3.185806 .021986 -14e-6 -19e-6;
-.145368 -.001296 -57e-6 -119e-6;
167e-6 -111e-6 45e-6 17e-6;
274e-6 -18e-6 13e-6 22e-6;
>grid
-3.152881 .011034 102e-6 4e-5;
-.147775 -931e-6 57e-6 53e-6;
143e-6 21e-6 -18e-6 -14e-6;
335e-6 39e-6 -16e-6 -12e-6;
>grid
-3.130207 .011555 -25e-6 -82e-6;
-.149107 -436e-6 4e-6 -71e-6;
33e-6 -122e-6 -4e-6 19e-6;
284e-6 -74e-6 7e-6 2e-5;
>grid
-3.10768 .010997 13e-6 95e-6;
-.150426 -955e-6 -105e-6 35e-6;
-108e-6 -1e-6 22e-6 -1e-5;
288e-6 87e-6 19e-6 -16e-6;
>grid
-3.085028 .011729 123e-6 -58e-6;
-.152463 -908e-6 155e-6 52e-6;
-95e-6 -11e-6 -15e-6 -2e-6;
425e-6 1e-5 -4e-5 -4e-6;
>grid
-3.061474 .011726 -25e-6 9e-6;
-.15338 -71e-6 62e-6 -83e-6;
-188e-6 -8e-5 -11e-6 3e-6;
276e-6 -135e-6 -5e-6 15e-6;
>grid
-3.038051 .011731 27e-6 9e-6;
-.153934 -814e-6 -434e-6 -83e-6;
-366e-6 -85e-6 9e-6 3e-6;
11e-5 31e-6 88e-6 15e-6;
>grid
-4.170862 -.02396 -38e-6 18e-6;
-.057836 532e-6 37e-6 -11e-6;
-478e-6 -56e-6 33e-6 -4e-6;
-15e-6 29e-6 -14e-6 3e-6;
>grid
-4.218794 -.0239 68e-6 18e-6;
-.056707 554e-6 -26e-6 -11e-6;
-488e-6 3e-5 1e-5 -4e-6;
8e-6 6e-6 2e-6 3e-6;
>grid
-4.266138 -.023292 297e-6 58e-6;
-.055731 494e-6 83e-6 47e-6;
-421e-6 24e-6 -1e-5 -3e-6;
4e-5 18e-6 -12e-6 -7e-6;
>grid
-4.311177 -.021737 312e-6 -53e-6;
-.054182 95e-5 -74e-6 -99e-6;
-425e-6 -2e-5 3e-6 7e-6;
-1e-5 -56e-6 6e-6 13e-6;
>grid
-4.353707 -.020763 357e-6 68e-6;
-.053146 143e-6 12e-6 128e-6;
-407e-6 46e-6 14e-6 -3e-6;
-23e-6 38e-6 -1e-6 -15e-6;
>grid
-4.393269 -.018553 728e-6 55e-6;
-.052039 967e-6 17e-6 -127e-6;
-295e-6 37e-6 -31e-6 -12e-6;
-41e-6 -52e-6 5e-6 17e-6;
>grid
-4.427083 -.015163 875e-6 -6e-6;
-.050838 148e-6 -111e-6 84e-6;
-402e-6 -117e-6 9e-6 25e-6;
-19e-6 76e-6 9e-6 -16e-6;
>grid
-4.453789 -.01123 .001343 162e-6;
-.050443 332e-6 15e-6 -42e-6;
-447e-6 76e-6 16e-6 -23e-6;
63e-6 -1e-5 -15e-6 8e-6;
>grid
-4.46962 -.004035 .002192 121e-6;
-.050005 3e-5 -99e-6 3e-6;
-379e-6 -34e-6 -23e-6 1e-5;
38e-6 -3e-6 3e-6 -2e-6;
>grid
-4.467909 .006322 .003056 167e-6;
-.050352 -445e-6 -2e-4 -37e-6;
-465e-6 -17e-6 29e-6 8e-6;
3e-5 -8e-6 -1e-6 1e-6;
>grid
-4.441459 .021293 .004803 415e-6;
-.052355 -.001736 -468e-6 -52e-6;
-351e-6 97e-6 -21e-6 -25e-6;
18e-6 7e-6 14e-6 5e-6;
>grid
-4.397309 .019261 .001676 55e-6;
-.056136 -.00159 -2e-5 45e-6;
-326e-6 -33e-6 0 8e-6;
7e-5 19e-6 -13e-6 -7e-6;
>grid
-4.351627 .026672 .002055 71e-6;
-.059199 -.00163 -255e-6 -124e-6;
-338e-6 31e-6 15e-6 -3e-6;
25e-6 -49e-6 9e-6 14e-6;
>grid
-4.306747 .016684 619e-6 17e-6;
-.062582 -.001453 -4e-5 39e-6;
-266e-6 33e-6 6e-6 1e-6;
1e-5 12e-6 -6e-6 -6e-6;
>grid
-4.270776 .019336 692e-6 7e-6;
-.065428 -.001422 -82e-6 -53e-6;
-167e-6 66e-6 7e-6 -1e-6;
-23e-6 -39e-6 3e-6 9e-6;
>grid
-4.229255 .022262 807e-6 31e-6;
-.068939 -.002137 -154e-6 29e-6;
-19e-6 77e-6 -2e-6 -2e-6;
-35e-6 33e-6 11e-6 -6e-6;
>grid
-4.181262 .025839 967e-6 22e-6;
-.073597 -.002402 24e-6 3e-5;
121e-6 71e-6 9e-6 5e-6;
25e-6 6e-6 -22e-6 -5e-6;
>grid
-4.125559 .029915 .001044 4e-6;
-.078222 -.002417 -269e-6 -128e-6;
315e-6 89e-6 -42e-6 -22e-6;
-56e-6 -44e-6 43e-6 26e-6;
>grid
-4.078323 .016541 269e-6 2e-6;
-.082799 -.001787 45e-6 69e-6;
302e-6 -26e-6 31e-6 2e-5;
41e-6 68e-6 -22e-6 -17e-6;
>grid
-4.044127 .017709 35e-5 25e-6;
-.08581 -.001297 -64e-6 -106e-6;
481e-6 182e-6 -3e-6 -31e-6;
-4e-6 -97e-6 3e-6 25e-6;
>grid
-4.00716 .019263 356e-6 -23e-6;
-.089299 -.002205 -82e-6 1e-4;
639e-6 -33e-6 -18e-6 26e-6;
-29e-6 77e-6 12e-6 -23e-6;
>grid
-3.967366 .020493 299e-6 4e-6;
-.093388 -.00178 74e-6 -47e-6;
672e-6 97e-6 27e-6 -11e-6;
25e-6 -44e-6 -2e-5 12e-6;
>grid
-3.925128 .021816 405e-6 32e-6;
-.097017 -.002012 -171e-6 -34e-6;
887e-6 87e-6 -21e-6 -4e-6;
-54e-6 -7e-6 24e-6 2e-6;
>grid
-3.879674 .023662 442e-6 -19e-6;
-.101887 -.002767 -35e-6 8e-5;
961e-6 6e-6 8e-6 14e-6;
31e-6 72e-6 -7e-6 -13e-6;
>grid
-3.830706 .025283 408e-6 7e-6;
-.107057 -.002357 34e-6 -57e-6;
.00109 121e-6 7e-6 -14e-6;
69e-6 -34e-6 -8e-6 13e-6;
>grid
-3.778428 .027069 518e-6 3e-5;
-.112015 -.002674 -75e-6 21e-6;
.00126 28e-6 -26e-6 4e-6;
53e-6 31e-6 12e-6 -6e-6;
>grid
-3.722056 .029271 47e-5 -46e-6;
-.117528 -.00282 -46e-6 -11e-6;
.001255 6e-6 33e-6 16e-6;
117e-6 14e-6 -16e-6 -3e-6;
>grid
-3.661876 .030971 563e-6 76e-6;
-.123453 -.003177 -153e-6 -24e-6;
.00147 163e-6 -35e-6 -38e-6;
74e-6 -23e-6 32e-6 19e-6;
>grid
-3.613935 .016468 107e-6 -3e-5;
-.128592 -.001744 91e-6 49e-6;
.001526 -46e-6 2e-6 13e-6;
162e-6 57e-6 -16e-6 -13e-6;
>grid
-3.580737 .016763 155e-6 46e-6;
-.131455 -.001183 -5e-6 -81e-6;
.00152 41e-6 3e-6 -13e-6;
142e-6 -67e-6 -1e-6 18e-6;
>grid
-3.546313 .017661 155e-6 -46e-6;
-.13436 -.00178 -94e-6 51e-6;
.001541 -2e-5 4e-6 13e-6;
112e-6 44e-6 1e-5 -14e-6;
>grid
-3.510648 .018003 154e-6 46e-6;
-.137964 -.001771 -15e-6 -25e-6;
.001587 57e-6 -9e-6 -17e-6;
152e-6 -1e-5 1e-6 11e-6;
>grid
-3.473763 .018859 118e-6 -58e-6;
-.141654 -.001799 166e-6 85e-6;
.001568 -62e-6 1e-5 24e-6;
193e-6 34e-6 -24e-6 -19e-6;
>grid
-3.445376 .009493 46e-6 2e-5;
-.143773 -608e-6 -108e-6 -71e-6;
.001564 23e-6 -12e-6 -11e-6;
139e-6 -39e-6 18e-6 13e-6;
>grid
-3.426096 .009764 12e-6 -32e-6;
-.145802 -.001325 36e-6 119e-6;
.001502 -77e-6 0 15e-6;
206e-6 89e-6 -6e-6 -21e-6;
>grid
-3.406714 .009614 6e-6 3e-5;
-.147573 -404e-6 98e-6 -99e-6;
.001445 34e-6 21e-6 -8e-6;
229e-6 -75e-6 -2e-5 17e-6;
>grid
-3.387242 .00994 13e-5 12e-6;
-.148667 -862e-6 -16e-5 13e-6;
.001531 16e-6 -33e-6 -1e-5;
117e-6 -1e-6 34e-6 1e-6;
>grid
-3.366804 .010429 27e-6 -46e-6;
-.150904 -.001275 -11e-6 37e-6;
.001381 -152e-6 -11e-6 17e-6;
247e-6 111e-6 5e-6 -11e-6;
>grid
-3.346209 .009982 -25e-5 -46e-6;
-.153201 -875e-6 211e-6 37e-6;
.001168 6e-6 91e-6 17e-6;
401e-6 -1e-6 -61e-6 -11e-6;
>grid
-4.3488 -.022344 11e-5 -1e-6;
-.121377 .001184 64e-6 2e-6;
-.001604 5e-5 -24e-6 6e-6;
164e-6 -24e-6 4e-6 -4e-6;
>grid
-4.39306 -.02192 102e-6 -1e-6;
-.118735 .001467 77e-6 2e-6;
-.001555 22e-6 1e-5 6e-6;
102e-6 -54e-6 -19e-6 -4e-6;
>grid
-4.436439 -.02134 28e-5 6e-5;
-.115558 .001551 -162e-6 -82e-6;
-.001454 49e-6 -36e-6 -21e-6;
-84e-6 -87e-6 48e-6 26e-6;
>grid
-4.477662 -.019929 21e-5 -83e-6;
-.113538 591e-6 2e-5 143e-6;
-.001596 -138e-6 45e-6 48e-6;
74e-6 205e-6 -11e-6 -46e-6;
>grid
-4.51709 -.01932 479e-6 173e-6;
-.111393 .001604 96e-6 -117e-6;
-.001428 262e-6 -22e-6 -7e-5;
159e-6 -127e-6 -22e-6 43e-6;
>grid
-4.552729 -.01623 614e-6 -128e-6;
-.108582 .001052 -136e-6 4e-5;
-.001411 -24e-5 -13e-6 73e-6;
86e-6 79e-6 17e-6 -3e-5;
>grid
-4.583457 -.014405 754e-6 175e-6;
-.106719 931e-6 44e-6 2e-5;
-.001488 197e-6 38e-6 -56e-6;
115e-6 -84e-6 -34e-6 13e-6;
>grid
-4.608029 -.009821 .001272 -2e-6;
-.104625 .001032 -151e-6 -85e-6;
-.001303 -61e-6 -36e-6 31e-6;
-92e-6 -82e-6 28e-6 8e-6;
>grid
-4.62243 -.004249 .001768 168e-6;
-.103729 -248e-6 -319e-6 29e-6;
-.001367 27e-6 7e-6 -17e-6;
-102e-6 68e-6 21e-6 -1e-5;
>grid
-4.622552 .00472 .002658 129e-6;
-.105286 -.00123 -199e-6 11e-6;
-.001394 -66e-6 -11e-6 11e-6;
37e-6 31e-6 -38e-6 -9e-6;
>grid
-4.601426 .016966 .003498 151e-6;
-.108645 -.002469 -71e-5 -181e-6;
-.001457 101e-6 136e-6 38e-6;
-91e-6 -124e-6 16e-6 28e-6;
>grid
-4.567473 .014609 .001413 142e-6;
-.114536 -.002845 -315e-6;
-912e-6 257e-6 -5e-5 -37e-6;
-148e-6 54e-6 34e-6 3e-6;
>grid
-4.531704 .021255 .001557 -94e-6;
-.12144 -.003969 -179e-6 46e-6;
-787e-6 -67e-6 49e-6 7e-5;
88e-6 134e-6 -4e-5 -27e-6;
>grid
-4.496577 .012821 458e-6 46e-6;
-.127688 -.00224 -135e-6 -41e-6;
-57e-5 188e-6 2e-6 -21e-6;
126e-6 -29e-6 16e-6 15e-6;
>grid
-4.468797 .015014 54e-5 -19e-6;
-.132927 -.002945 -53e-6 69e-6;
-311e-6 76e-6 1e-5 24e-6;
213e-6 94e-6 -16e-6 -26e-6;
>grid
-4.436733 .017028 507e-6 8e-6;
-.138626 -.002776 -86e-6 -8e-5;
35e-6 293e-6 44e-6 -12e-6;
177e-6 -136e-6 -26e-6 23e-6;
>grid
-4.400515 .019364 769e-6 79e-6;
-.145076 -.003827 -315e-6 3e-6;
694e-6 305e-6 -46e-6 -18e-6;
-31e-6 -16e-6 59e-6 5e-6;
>grid
-4.358293 .022742 596e-6 -137e-6;
-.153864 -.004743 11e-6 105e-6;
.001066 173e-6 114e-6 71e-6;
159e-6 115e-6 -77e-6 -51e-6;
>grid
-4.323195 .012116 308e-6 87e-6;
-.160669 -.002213 -92e-6 -58e-6;
.00177 342e-6 -47e-6 -43e-6;
22e-6 -124e-6 29e-6 29e-6;
>grid
-4.297249 .01375 188e-6 -127e-6;
-.165807 -.002912 -73e-6 64e-6;
.002032 -31e-6 26e-6 67e-6;
51e-6 134e-6 1e-6 -38e-6;
>grid
-4.269772 .013706 156e-6 117e-6;
-.171536 -.002812 -67e-6 -62e-6;
.002477 48e-5 32e-6 -65e-6;
9e-5 -103e-6 -12e-6 34e-6;
>grid
-4.240954 .015278 404e-6 -34e-6;
-.177804 -.003454 -66e-6 63e-6;
.003145 119e-6 -7e-5 31e-6;
52e-6 86e-6 21e-6 -23e-6;
>grid
-4.209078 .016406 118e-6 -62e-6;
-.184573 -.003266 8e-6 -38e-6;
.003342 184e-6 89e-6 22e-6;
149e-6 -28e-6 -38e-6 4e-6;
>grid
-4.176108 .016679 29e-5 119e-6;
-.191355 -.003614 -14e-5 -11e-6;
.004166 578e-6 -5e-6 -53e-6;
-18e-6 -103e-6 17e-6 14e-6;
>grid
-4.140828 .018695 431e-6 -72e-6;
-.199183 -.004159 -59e-6 38e-6;
.004968 199e-6 -43e-6 41e-6;
-73e-6 41e-6 7e-6 -18e-6;
>grid
-4.102193 .019845 288e-6 24e-6;
-.207525 -.004211 -101e-6 -52e-6;
.005467 355e-6 4e-5 -13e-6;
-71e-6 -43e-6 0 15e-6;
>grid
-4.061187 .02119 333e-6 -1e-5;
-.216674 -.004963 -138e-6 4e-5;
.006239 383e-6 -12e-6 -4e-6;
-61e-6 65e-6 18e-6 -9e-6;
>grid
-4.017528 .022475 342e-6 13e-6;
-.226847 -.005075 63e-6 27e-6;
.006958 39e-5 68e-6 31e-6;
61e-6 5e-6 -59e-6 -17e-6;
>grid
-3.982988 .011838 144e-6 16e-6;
-.234286 -.002529 -131e-6 -56e-6;
.007768 303e-6 -47e-6 -29e-6;
-95e-6 -65e-6 44e-6 24e-6;
>grid
-3.95864 .012511 145e-6 -16e-6;
-.240165 -.003272 -15e-6 94e-6;
.008025 -22e-6 -12e-6 4e-5;
8e-5 207e-6 -4e-6 -4e-5;
>grid
-3.933165 .012905 56e-6 -14e-6;
-.246181 -.002701 5e-5 -72e-6;
.008192 223e-6 38e-6 -24e-6;
228e-6 -76e-6 -3e-5 31e-6;
>grid
-3.907216 .013043 54e-6 13e-6;
-.251859 -.00306 -75e-6 31e-6;
.008641 211e-6 15e-6 16e-6;
157e-6 35e-6 14e-6 -16e-6;
>grid
-3.88075 .013586 3e-4 68e-6;
-.25811 -.00322 -117e-6 -44e-6;
.009182 258e-6 -93e-6 -52e-6;
199e-6 32e-6 53e-6 29e-6;
>grid
-3.859541 .007247 -74e-6 -67e-6;
-.2633 -.001779 77e-6 46e-6;
.009229 -49e-6 56e-6 39e-6;
435e-6 108e-6 -39e-6 -25e-6;
>grid
-3.845711 .006651 28e-6 101e-6;
-.266316 -.00132 -48e-6 -88e-6;
.009568 339e-6 -17e-6 -64e-6;
363e-6 -142e-6 17e-6 44e-6;
>grid
-3.831653 .007485 144e-6 -62e-6;
-.269677 -.002044 -52e-6 86e-6;
.00978 -156e-6 -61e-6 49e-6;
416e-6 203e-6 31e-6 -39e-6;
>grid
-3.816553 .007474 -67e-6 -8e-6;
-.273402 -.001574 108e-6 -33e-6;
.00957 43e-6 84e-6 -1e-6;
679e-6 -2e-6 -63e-6 8e-6;
>grid
-3.801905 .007207 -19e-6 24e-6;
-.276357 -.001464 -16e-6 -8e-6;
.009959 3e-4 13e-6 -22e-6;
491e-6 -143e-6 1e-6 13e-6;
>grid
-3.787374 .007421 126e-6 24e-6;
-.279418 -.00163 -67e-6 -8e-6;
.010433 85e-6 -12e-5 -22e-6;
318e-6 24e-6 82e-6 13e-6;
>grid
-4.596848 -.019931 171e-6;
-.126395 .001207 8e-6 -5e-6;
-.001191 17e-6 -8e-6 -1e-6;
-27e-6 13e-6 1e-6 2e-6;
>grid
-4.636022 -.019242 173e-6;
-.12399 .001176 -24e-6 -5e-6;
-.0012 -3e-5 -16e-6 -1e-6;
17e-6 37e-6 11e-6 2e-6;
>grid
-4.673829 -.018595 126e-6 -16e-6;
-.121739 .00113 58e-6 33e-6;
-.001314 -48e-6 37e-6 19e-6;
131e-6 54e-6 -24e-6 -13e-6;
>grid
-4.710536 -.017967 343e-6 88e-6;
-.119049 .00157 72e-6 -28e-6;
-.001166 161e-6 -17e-6 -37e-6;
7e-5 -106e-6 -9e-6 18e-6;
>grid
-4.744533 -.015958 452e-6 -52e-6;
-.115854 .001496 -122e-6 -37e-6;
-.001133 -131e-6 -2e-5 36e-6;
-61e-6 -4e-6 23e-6 -7e-6;
>grid
-4.774969 -.014512 4e-4 35e-6;
-.113547 856e-6 -54e-6 59e-6;
-.001245 47e-6 22e-6 -22e-6;
-3e-5 16e-6 -5e-6 -2e-6;
>grid
-4.802062 -.012336 767e-6 88e-6;
-.111701 977e-6 -74e-6 -66e-6;
-.00121 -43e-6 -26e-6 5e-6;
-22e-6 4e-6 13e-6 8e-6;
>grid
-4.823062 -.008502 .001009 -7e-6;
-.110442 276e-6 -81e-6 64e-6;
-.001356 -77e-6 12e-6 7e-6;
74e-6 77e-6 -12e-6 -16e-6;
>grid
-4.835979 -.004227 .001291 101e-6;
-.109851 272e-6 -145e-6 -85e-6;
-.001413 31e-6 28e-6 -2e-6;
86e-6 -67e-6 -14e-6 15e-6;
>grid
-4.838432 .002236 .001984 13e-5;
-.11051 -.001153 -478e-6 -26e-6;
-.001267 87e-6 -16e-6 -13e-6;
5e-6 19e-6 37e-6 2e-6;
>grid
-4.825008 .011658 .002689 105e-6;
-.114774 -.002901 -162e-6 131e-6;
-.001212 7e-6 43e-6 32e-6;
173e-6 93e-6 -47e-6 -3e-5;
>grid
-4.801109 .010243 818e-6 23e-6;
-.119157 -.001578 -22e-5 -93e-6;
-998e-6 171e-6 41e-6 2e-6;
12e-5 -83e-6 -4e-6 1e-5;
>grid
-4.777108 .01397 .001136 83e-6;
-.123771 -.00308 -287e-6 7e-5;
-499e-6 288e-6 -18e-6 -22e-6;
8e-6 -15e-6 17e-6 -3e-6;
>grid
-4.753342 .008887 294e-6 -18e-6;
-.128808 -.001762 -21e-6 -1e-6;
-168e-6 87e-6 14e-6 12e-6;
8e-6 -5e-6 -11e-6 -4e-6;
>grid
-4.734474 .010035 373e-6 44e-6;
-.132456 -.001954 -123e-6 -33e-6;
128e-6 197e-6 -3e-6 -18e-6;
-67e-6 -54e-6 12e-6 12e-6;
>grid
-4.712656 .011763 343e-6 -54e-6;
-.137051 -.002632 -11e-5 38e-6;
404e-6 8e-5 -3e-6 17e-6;
-54e-6 65e-6 1e-5 -13e-6;
>grid
-4.688084 .012808 341e-6 54e-6;
-.142506 -.002778 -43e-6 -15e-6;
675e-6 232e-6 58e-6 3e-6;
25e-6 -8e-6 -24e-6 2e-6;
>grid
-4.66071 .014709 555e-6 18e-6;
-.148363 -.003158 -161e-6 -24e-6;
.00135 372e-6 -5e-5 -39e-6;
-64e-6 -49e-6 23e-6 14e-6;
>grid
-4.637347 .008218 129e-6 -8e-6;
-.153535 -.001876 -42e-6 5e-6;
.001691 56e-6 2e-5 2e-5;
-49e-6 29e-6 -6e-6 -8e-6;
>grid
-4.62044 .008697 141e-6 12e-6;
-.157405 -.001956 14e-6 14e-6;
.002001 245e-6 7e-6 -25e-6;
-61e-6 -42e-6 -7e-6 7e-6;
>grid
-4.602431 .009267 73e-6 -35e-6;
-.161195 -.001865 -32e-6 -29e-6;
.002369 123e-6 7e-6 25e-6;
-126e-6 -16e-6 3e-6 -4e-6;
>grid
-4.583788 .009425 146e-6 59e-6;
-.165263 -.002274 -137e-6 -6e-6;
.002795 307e-6 13e-6 -23e-6;
-168e-6 -24e-6 7e-6 5e-6;
>grid
-4.563973 .010443 225e-6 -33e-6;
-.170343 -.002698 23e-6 59e-6;
.00331 183e-6 -25e-6 1e-5;
-16e-5 27e-6 0 -8e-6;
>grid
-4.542429 .011018 99e-6 -9e-6;
-.175308 -.002301 -28e-6 -76e-6;
.003654 197e-6 29e-6 8e-6;
-153e-6 -24e-6 -5e-6 6e-6;
>grid
-4.520015 .011464 2e-4 42e-6;
-.180515 -.002981 -141e-6 39e-6;
.004202 335e-6 4e-6 -16e-6;
-182e-6 4e-6 9e-6 -1e-6;
>grid
-4.496023 .01255 233e-6 -31e-6;
-.186756 -.003152 21e-6 15e-6;
.004792 254e-6 3e-6 16e-6;
-154e-6 1e-5 -12e-6 -6e-6;
>grid
-4.470216 .013188 129e-6 -3e-6;
-.192905 -.003039 -41e-6 -36e-6;
.005415 383e-6 25e-6 -8e-6;
-214e-6 -65e-6 -6e-6 8e-6;
>grid
-4.443269 .013905 347e-6 76e-6;
-.199395 -.003511 -132e-6 6e-6;
.006208 365e-6 -43e-6 -14e-6;
-312e-6 -13e-6 23e-6 2e-6;
>grid
-4.421437 .007545 -11e-6 -52e-6;
-.20492 -.001876 32e-6 2e-5;
.006632 134e-6 37e-6 19e-6;
-284e-6 9e-6 -17e-6 -8e-6;
>grid
-4.406682 .007248 45e-6 7e-5;
-.208459 -.001736 -76e-6 -56e-6;
.007152 361e-6 1e-6 -31e-6;
-371e-6 -79e-6 8e-6 16e-6;
>grid
-4.391563 .007912 106e-6 -5e-5;
-.212559 -.002342 -42e-6 67e-6;
.007678 148e-6 -26e-6 23e-6;
-399e-6 51e-6 9e-6 -16e-6;
>grid
-4.375633 .007981 5e-5 31e-6;
-.216972 -.001995 71e-6 -29e-6;
.008021 222e-6 16e-6 -9e-6;
-364e-6 -31e-6 -14e-6 8e-6;
>grid
-4.359284 .008369 52e-6 -3e-5;
-.220891 -.002 -42e-6 -8e-6;
.008482 255e-6 39e-6 17e-6;
-432e-6 -33e-6 -8e-6 -6e-6;
>grid
-4.346697 .004219 38e-6 16e-6;
-.224015 -.001094 -22e-6 -2e-6;
.008991 184e-6 -31e-6 -18e-6;
-514e-6 -3e-5 1e-5 6e-6;
>grid
-4.338031 .004406 -23e-6 -36e-6;
-.226285 -.001151 17e-6 15e-6;
.009146 0 14e-6 32e-6;
-504e-6 29e-6 -7e-6 -12e-6;
>grid
-4.329521 .004126 9e-6 47e-6;
-.228446 -.001038 -27e-6 -29e-6;
.009397 257e-6 23e-6 -29e-6;
-543e-6 -65e-6 -3e-6 13e-6;
>grid
-4.320928 .004504 66e-6 -28e-6;
-.230815 -.001351 -57e-6 19e-6;
.009806 11e-5 -4e-5 9e-6;
-6e-4 25e-6 22e-6 -5e-6;
>grid
-4.311847 .004536 5e-6 8e-6;
-.233603 -.001376 33e-6 11e-6;
.009932 44e-6 2e-6 5e-6;
-5e-4 58e-6 -5e-6 -4e-6;
>grid
-4.302688 .004655 54e-6 8e-6;
-.236136 -.001114 99e-6 11e-6;
.010073 118e-6 34e-6 5e-6;
-438e-6 -13e-6 -3e-5 -4e-6;
>grid
-4.986788 -.01597 16e-5 -3e-6;
-.266473 .002841 -16e-6 6e-6;
-.003676 64e-6 4e-6;
469e-6 -52e-6 6e-6 -4e-6;
>grid
-5.018113 -.015368 141e-6 -3e-6;
-.260805 .002851 21e-6 6e-6;
-.003534 78e-6 3e-6;
354e-6 -81e-6 -21e-6 -4e-6;
>grid
-5.048277 -.014749 213e-6 27e-6;
-.255008 .002897 -54e-6 -31e-6;
-.003379 51e-6 -35e-6 -13e-6;
101e-6 -135e-6 35e-6 23e-6;
>grid
-5.076737 -.013667 28e-5 -5e-6;
-.24966 .002359 -191e-6 -15e-6;
-.003492 -162e-6 -32e-6 13e-6;
111e-6 155e-6 49e-6 -18e-6;
>grid
-5.102981 -.012574 284e-6 7e-6;
-.245716 .001737 38e-6 91e-6;
-.003844 -145e-6 34e-6 9e-6;
474e-6 14e-5 -53e-6 -16e-6;
>grid
-5.126934 -.011341 341e-6 13e-6;
-.24156 .002389 -8e-6 -106e-6;
-.003954 15e-6 6e-6 -18e-6;
464e-6 -121e-6 -9e-6 3e-5;
>grid
-5.148111 -.009705 537e-6 53e-6;
-.237491 .001605 -121e-6 69e-6;
-.004009 -69e-6 6e-6 18e-6;
366e-6 2e-5 -14e-6 -32e-6;
>grid
-5.165003 -.007089 686e-6 -3e-6;
-.234402 .001384 -27e-5 -118e-6;
-.004012 64e-6 5e-6 -19e-6;
172e-6 -184e-6 32e-6 48e-6;
>grid
-5.176401 -.004188 865e-6 63e-6;
-.233436 -443e-6 -308e-6 106e-6;
-.003977 -28e-6 7e-6 2e-5;
214e-6 217e-6 2e-5 -51e-6;
>grid
-5.180884 -188e-6 .001025 -1e-5;
-.234915 -.001024 -29e-5 -99e-6;
-.003848 24e-5 131e-6 22e-6;
387e-6 -113e-6 -82e-6 17e-6;
>grid
-5.176961 .004637 .001813 273e-6;
-.238913 -.003362 -872e-6 -95e-6;
-.002772 717e-6 -48e-6 -82e-6;
2e-6 -141e-6 115e-6 48e-6;
>grid
-5.165113 .005633 434e-6 -75e-6;
-.246174 -.003116 -131e-6 53e-6;
-.00203 16e-5 45e-6 39e-6;
175e-6 156e-6 -25e-6 -3e-5;
>grid
-5.152561 .006912 423e-6 71e-6;
-.252678 -.003515 -322e-6 -116e-6;
-.001278 621e-6 88e-6 -25e-6;
209e-6 -115e-6 -15e-6 34e-6;
>grid
-5.141007 .004316 171e-6 4e-6;
-.259039 -.002546 -124e-6 15e-6;
-227e-6 374e-6 1e-5 2e-6;
116e-6 29e-6 3e-5 3e-6;
>grid
-5.131668 .005023 17e-5 -4e-6;
-.264508 -.002855 -24e-6 19e-6;
581e-6 448e-6 32e-6 6e-6;
289e-6 102e-6 -33e-6 -24e-6;
>grid
-5.120979 .005649 144e-6 -4e-6;
-.270207 -.002856 -41e-6 -24e-6;
.001639 609e-6 3e-5 -6e-6;
225e-6 -162e-6 -24e-6 26e-6;
>grid
-5.109082 .006342 283e-6 5e-5;
-.276244 -.003208 -82e-6 11e-6;
.002922 641e-6 -2e-5 -1e-5;
-25e-6 -63e-6 14e-6 -14e-6;
>grid
-5.09504 .007548 55e-6 -126e-6;
-.282979 -.003631 -241e-6 -63e-6;
.004093 592e-6 73e-6 41e-6;
-181e-6 -102e-6 0 9e-6;
>grid
-5.083957 .003622 64e-6 49e-6;
-.289145 -.002282 -23e-6 28e-6;
.005269 498e-6 18e-6 -11e-6;
-304e-6 -25e-6 5e-6 -1e-6;
>grid
-5.076144 .004231 125e-6 -28e-6;
-.293641 -.00224 -61e-6 -41e-6;
.006261 47e-5 -18e-6 -1e-6;
-336e-6 -1e-6 13e-6 3e-6;
>grid
-5.067368 .004511 74e-6 11e-6;
-.298579 -.00263 4e-5 75e-6;
.007128 403e-6 -7e-6 5e-6;
-278e-6 35e-6 -24e-6 -16e-6;
>grid
-5.058022 .004755 -45e-6 -51e-6;
-.303239 -.002051 8e-6 -86e-6;
.007957 468e-6 56e-6 16e-6;
-401e-6 -159e-6 -26e-6 15e-6;
>grid
-5.048954 .004405 92e-6 97e-6;
-.307884 -.002712 -17e-5 27e-6;
.009194 726e-6 -7e-6 -37e-6;
-711e-6 -112e-6 33e-6 4e-6;
>grid
-5.039172 .005422 159e-6 -75e-6;
-.313746 -.002983 8e-5 57e-6;
.010394 478e-6 -2e-6 39e-6;
-795e-6 -6e-6 -18e-6 -21e-6;
>grid
-5.028207 .005408 -43e-6 7e-6;
-.319093 -.002443 -39e-6 -96e-6;
.011594 759e-6 55e-6 -2e-5;
-.001011 -212e-6 -22e-6 2e-5;
>grid
-5.017463 .005451 131e-6 51e-6;
-.324757 -.003308 -17e-5 53e-6;
.013188 787e-6 -18e-6 -4e-6;
-.001378 -116e-6 38e-6;
>grid
-5.005738 .006263 114e-6 -57e-6;
-.331674 -.003482 19e-6 1e-5;
.014671 709e-6 3e-6 11e-6;
-.001473 -12e-6 -1e-5 -16e-6;
>grid
-4.99314 .006249 -16e-6 13e-6;
-.33855 -.003497 -135e-6 -62e-6;
.016188 85e-5 65e-6 9e-6;
-.001634 -149e-6 -12e-6 15e-6;
>grid
-4.983727 .003241 108e-6 34e-6;
-.344263 -.002027 29e-6 36e-6;
.017621 496e-6 -31e-6 -18e-6;
-.001836 -48e-6 7e-6 -1e-6;
>grid
-4.976659 .003727 -42e-6 -84e-6;
-.347977 -.001684 35e-6 -35e-6;
.018404 328e-6 32e-6 39e-6;
-.001918 -54e-6 -24e-6 -1e-5;
>grid
-4.969887 .003025 -72e-6 74e-6;
-.351454 -.001879 -94e-6 -9e-6;
.019422 693e-6 37e-6 -37e-6;
-.002167 -172e-6 11e-6 21e-6;
>grid
-4.963609 .003404 154e-6 2e-6;
-.355621 -.002248 -36e-6 28e-6;
.020703 532e-6 -48e-6 9e-6;
-.002339 7e-6 2e-5 -18e-6;
>grid
-4.95619 .003979 1e-4 -2e-5;
-.360056 -.002115 73e-6 8e-6;
.021642 433e-6 -1e-5 4e-6;
-.002368 -65e-6 -23e-6 4e-6;
>grid
-4.950095 .001977 -93e-6 -35e-6;
-.363068 -.001015 -67e-6 -3e-5;
.022293 245e-6 32e-6 11e-6;
-.0025 -43e-6 1e-5 4e-6;
>grid
-4.946684 .00151 21e-6 73e-6;
-.365527 -.001401 -2e-6 52e-6;
.022958 387e-6 -19e-6 -28e-6;
-.002524 14e-6 4e-6 -6e-6;
>grid
-4.943133 .002064 56e-6 -61e-6;
-.367999 -.001025 69e-6 -29e-6;
.023498 163e-6 -3e-6 33e-6;
-.002523 -29e-6 -19e-6 -2e-6;
>grid
-4.939191 .001797 -67e-6 2e-5;
-.369964 -981e-6 9e-6 8e-6;
.024022 397e-6 49e-6 -15e-6;
-.002666 -113e-6 -18e-6 2e-6;
>grid
-4.935711 .001756 41e-6 16e-6;
-.371852 -928e-6 -23e-6 -19e-6;
.024898 434e-6 -19e-6 -7e-6;
-.002943 -145e-6 1e-5 7e-6;
>grid
-4.931907 .002112 137e-6 16e-6;
-.373952 -.00125 -138e-6 -19e-6;
.025632 27e-5 -63e-6 -7e-6;
-.003132 -15e-6 55e-6 7e-6;
>grid
-5.530939 -.010404 186e-6 -19e-6;
-.276307 .002598 59e-6 -25e-6;
-.001621 -125e-6 29e-6 -5e-6;
216e-6 -11e-6 3e-6 3e-6;
>grid
-5.551156 -.009889 71e-6 -19e-6;
-.271076 .002532 -92e-6 -25e-6;
-.001791 -64e-6 1e-6 -5e-6;
227e-6 34e-6 2e-5 3e-6;
>grid
-5.570728 -.00961 18e-5 55e-6;
-.266489 .002138 32e-6 67e-6;
-.001948 -104e-6 -16e-6 -1e-6;
376e-6 83e-6 -28e-6 -19e-6;
>grid
-5.58893 -.008653 87e-6 -86e-6;
-.261677 .002685 5e-5 -61e-6;
-.002208 -115e-6 45e-6 22e-6;
317e-6 -139e-6 -23e-6 21e-6;
>grid
-5.606378 -.008741 168e-6 113e-6;
-.25655 .00229 -179e-6 -15e-6;
-.002146 145e-6 -3e-6 -38e-6;
92e-6 -44e-6 4e-5;
>grid
-5.62247 -.007274 283e-6 -75e-6;
-.252741 .001589 -73e-6 51e-6;
-.002102 -119e-6 -29e-6 29e-6;
153e-6 76e-6 -3e-6 -15e-6;
>grid
-5.636347 -.006635 237e-6 59e-6;
-.249587 .001496 -177e-6 -85e-6;
-.00227 -23e-6 1e-5 -16e-6;
213e-6 -5e-6 15e-6 21e-6;
>grid
-5.648273 -.005208 36e-5 -18e-6;
-.24777 408e-6 -47e-6 128e-6;
-.002366 -69e-6 18e-6 18e-6;
376e-6 139e-6 -28e-6 -35e-6;
>grid
-5.657344 -.003832 406e-6 33e-6;
-.246402 903e-6 -133e-6 -157e-6;
-.002319 127e-6 34e-6 -13e-6;
339e-6 -166e-6 -11e-6 41e-6;
>grid
-5.663174 -.001978 436e-6 -23e-6;
-.246151 -817e-6 -38e-5 75e-6;
-.002013 163e-6 1e-5 5e-6;
225e-6 87e-6 42e-6 -23e-6;
>grid
-5.665464 -189e-6 621e-6 85e-6;
-.248799 -.001714 -205e-6 -16e-6;
-.001584 343e-6 124e-6 34e-6;
394e-6 16e-6 -57e-6 -1e-5;
>grid
-5.664085 .00106 187e-6 -11e-6;
-.25191 -.001293 -143e-6 -27e-6;
-698e-6 406e-6 4e-6 -17e-6;
268e-6 -74e-6 12e-6 11e-6;
>grid
-5.66133 .001594 35e-6 -4e-5;
-.255207 -.001966 -85e-6 46e-6;
47e-6 376e-6 6e-5 36e-6;
232e-6 33e-6 5e-6 -13e-6;
>grid
-5.658939 882e-6 132e-6 51e-6;
-.258179 -917e-6 69e-6 19e-6;
845e-6 33e-5 -14e-6 -19e-6;
241e-6 -44e-6 -38e-6 -1e-5;
>grid
-5.656369 .001631 46e-6 -8e-5;
-.259685 -713e-6 -116e-6 -8e-5;
.001345 184e-6 7e-6 26e-6;
-35e-6 -19e-5 24e-6 3e-5;
>grid
-5.653404 .001326 34e-6 76e-6;
-.262043 -.001617 -73e-6 95e-6;
.001901 383e-6 23e-6 -2e-5;
-137e-6 86e-6 22e-6 -31e-6;
>grid
-5.650131 .002006 123e-6 -46e-6;
-.265003 -.001345 -77e-6 -96e-6;
.002625 314e-6 -18e-6 7e-6;
-74e-6 -46e-6 -13e-6 19e-6;
>grid
-5.645992 .001958 -139e-6 -41e-6;
-.268539 -.002119 32e-6 132e-6;
.003245 351e-6 5e-5 16e-6;
-102e-6 22e-6 -8e-6 -18e-6;
>grid
-5.643442 825e-6 112e-6 59e-6;
-.271234 -668e-6 55e-6 -17e-6;
.003928 27e-5 -5e-6 -1e-5;
-143e-6 -51e-6 -12e-6 1e-6;
>grid
-5.641022 .001533 19e-6 -9e-5;
-.272483 -638e-6 -3e-5 -11e-6;
.004391 2e-4 5e-6 13e-6;
-287e-6 -89e-6 -6e-6 1e-6;
>grid
-5.63843 .001037 -13e-6 79e-6;
-.273974 -913e-6 -12e-5 -19e-6;
.004891 299e-6 4e-6 -14e-6;
-467e-6 -69e-6 28e-6 1e-5;
>grid
-5.635922 .001492 19e-6 -69e-6;
-.276352 -.001374 16e-6 64e-6;
.005421 225e-6 -5e-6 1e-5;
-445e-6 77e-6 5e-6 -17e-6;
>grid
-5.633303 .001068 -69e-6 39e-6;
-.278645 -91e-5 3e-5 -6e-5;
.005922 297e-6 25e-6;
-38e-5 -31e-6 -22e-6 8e-6;
>grid
-5.631121 .001287 191e-6 47e-6;
-.280736 -.001243 -63e-6 29e-6;
.006595 343e-6 -25e-6 -16e-6;
-472e-6 -39e-6 11e-6 3e-6;
>grid
-5.627581 .002095 -48e-6 -127e-6;
-.28328 -.001257 4e-6 -6e-6;
.007095 179e-6 8e-6 27e-6;
-489e-6 18e-6 6e-6 -5e-6;
>grid
-5.624337 .001158 -34e-6 131e-6;
-.285807 -.001247 37e-6 17e-6;
.007653 394e-6 29e-6 -2e-5;
-467e-6 -16e-6 -23e-6 -5e-6;
>grid
-5.621328 .001935 92e-6 -89e-6;
-.288085 -.001098 -64e-6 -51e-6;
.008417 33e-5 -31e-6;
-611e-6 -114e-6 -1e-6 12e-6;
>grid
-5.617692 .001572 -101e-6 25e-6;
-.290806 -.00155 45e-6 87e-6;
.008984 295e-6 56e-6 29e-6;
-767e-6 -35e-6 9e-6 -9e-6;
>grid
-5.615446 808e-6 9e-5 32e-6;
-.292785 -56e-5 -37e-6 -38e-6;
.009628 266e-6 -15e-6 -17e-6;
-829e-6 -29e-6 -2e-6 1e-6;
>grid
-5.613306 .001274 1e-6 -62e-6;
-.294271 -912e-6 -17e-6 44e-6;
.010001 114e-6 -6e-6 2e-5;
-883e-6 -17e-6 11e-6 3e-6;
>grid
-5.611145 846e-6 -6e-5 41e-6;
-.295865 -615e-6 83e-6 -11e-6;
.010328 219e-6 2e-6 -17e-6;
-864e-6 14e-6 -22e-6 -15e-6;
>grid
-5.609415 945e-6 32e-6 -11e-6;
-.29687 -476e-6 -46e-6 -32e-6;
.010674 134e-6 14e-6 21e-6;
-.001004 -14e-5 1e-6 22e-6;
>grid
-5.60745 .001048 73e-6 25e-6;
-.298218 -905e-6 -95e-6 16e-6;
.011119 3e-4 -3e-6 -27e-6;
-.00114 2e-5 25e-6 -14e-6;
>grid
-5.605662 617e-6 -54e-6 -3e-5;
-.299707 -454e-6 81e-6 31e-6;
.011481 81e-6 -5e-6 5e-6;
-.001104 -12e-6 -22e-6 -6e-6;
>grid
-5.604814 253e-6 -2e-5 41e-6;
-.300134 -35e-6 -12e-6 -62e-6;
.011662 118e-6 23e-6 4e-6;
-.001242 -104e-6 1e-5 17e-6;
>grid
-5.604113 504e-6 63e-6 -14e-6;
-.300644 -512e-6 -67e-6 44e-6;
.012002 199e-6 -12e-6 -16e-6;
-.001309 41e-6 16e-6 -14e-6;
>grid
-5.602952 624e-6 13e-6 -3e-6;
-.301643 -428e-6 21e-6 -14e-6;
.012252 42e-6 -27e-6 11e-6;
-.001257 -5e-6 -7e-6 7e-6;
>grid
-5.601677 637e-6 -8e-6 -4e-6;
-.30251 -455e-6 -5e-6 6e-6;
.012305 38e-6 13e-6 3e-6;
-.001255 13e-6 0 -4e-6;
>grid
-5.600468 555e-6 -33e-6 -4e-6;
-.303395 -408e-6 29e-6 6e-6;
.012453 12e-5 28e-6 3e-6;
-.001261 -35e-6 -24e-6 -4e-6;
>grid
-6.088077 -.005732 38e-5 -61e-6;
-.279504 .002158 23e-6 4e-6;
369e-6 2e-6 -139e-6 25e-6;
447e-6 53e-6 -59e-6 7e-6;
>grid
-6.098507 -.00494 16e-6 -61e-6;
-.275069 .002292 45e-6 4e-6;
18e-6 -251e-6 13e-6 25e-6;
376e-6 -96e-6 -16e-6 7e-6;
>grid
-6.10868 -.005226 28e-6 65e-6;
-.270348 .002301 -147e-6 -67e-6;
-274e-6 -23e-6 39e-6 -16e-6;
182e-6 -56e-6 47e-6 14e-6;
>grid
-6.118578 -.004564 19e-5 -11e-6;
-.266695 .001435 -21e-6 109e-6;
-295e-6 -69e-6 -67e-6 -19e-6;
321e-6 155e-6 -14e-6 -34e-6;
>grid
-6.127058 -.004014 44e-6 -38e-6;
-.263226 .00209 63e-6 -81e-6;
-789e-6 -374e-6 1e-5 45e-6;
361e-6 -129e-6 -36e-6 27e-6;
>grid
-6.135145 -.004081 31e-6 34e-6;
-.259341 .001668 -126e-6 18e-6;
-.001213 -23e-6 52e-6 -31e-6;
143e-6 -44e-6 3e-5 -5e-6;
>grid
-6.142984 -.003766 2e-5 -37e-6;
-.256368 .001364 -36e-6 12e-6;
-.001248 -36e-6 17e-6 19e-6;
128e-6 0 -13e-6 -9e-6;
>grid
-6.150611 -.00376 171e-6 88e-6;
-.253748 .001187 -14e-5 -46e-6;
-.001135 151e-6 2e-5 -18e-6;
34e-6 -66e-6 28e-6 23e-6;
>grid
-6.15691 -.002521 197e-6 -79e-6;
-.2522 388e-6 -1e-4 6e-5;
-872e-6 98e-6 -2e-6 11e-6;
144e-6 156e-6 -1e-6 -33e-6;
>grid
-6.161712 -.002428 -22e-6 6e-6;
-.251446 396e-6 -53e-6 -44e-6;
-602e-6 204e-6 47e-6 5e-6;
246e-6 -73e-6 -29e-6 23e-6;
>grid
-6.166503 -.002135 321e-6 108e-6;
-.251177 -211e-6 -181e-6 2e-6;
11e-6 374e-6 -4e-6 -23e-6;
138e-6 -6e-6 15e-6 -9e-6;
>grid
-6.168688 -428e-6 -5e-6 -55e-6;
-.251891 -364e-6 -37e-6 2e-6;
503e-6 153e-6 22e-6 13e-6;
132e-6 -1e-5 -6e-6 -1e-6;
>grid
-6.169855 -662e-6 111e-6 94e-6;
-.252706 -352e-6 111e-6 47e-6;
965e-6 284e-6 -16e-6 -26e-6;
74e-6 -64e-6 -31e-6 -7e-6;
>grid
-6.170323 24e-6 4e-6 -31e-6;
-.252909 -1e-4 -168e-6 -77e-6;
.001288 93e-6 3e-5 18e-6;
-93e-6 -35e-6 52e-6 22e-6;
>grid
-6.170454 -168e-6 -16e-6 24e-6;
-.254172 -.001023 42e-6 147e-6;
.001686 279e-6 -9e-6 -31e-6;
148e-6 222e-6 -3e-5 -49e-6;
>grid
-6.170671 27e-6 97e-6 13e-6;
-.255146 9e-5 103e-6 -127e-6;
.002018 42e-6 -27e-6 25e-6;
176e-6 -2e-4 -39e-6 46e-6;
>grid
-6.170229 253e-6 -145e-6 -94e-6;
-.255393 -488e-6 -124e-6 51e-6;
.002179 193e-6 83e-6 12e-6;
-75e-6 6e-6 47e-6 -17e-6;
>grid
-6.170807 -706e-6 43e-6 157e-6;
-.25649 -473e-6 8e-5 17e-6;
.002924 459e-6 -55e-6 -58e-6;
-6e-6 14e-6 -27e-6 -7e-6;
>grid
-6.171263 173e-6 119e-6 -3e-6;
-.256997 -161e-6 -63e-6 -32e-6;
.003312 4e-6 -28e-6 1e-5;
-62e-6 -38e-6 5e-6 6e-6;
>grid
-6.170515 466e-6 -45e-6 -51e-6;
-.257744 -554e-6 -14e-6 48e-6;
.003289 14e-6 34e-6 11e-6;
-8e-5 27e-6 15e-6 -2e-6;
>grid
-6.170078 -44e-6 -67e-6 44e-6;
-.258591 -233e-6 75e-6 -18e-6;
.003515 2e-4 17e-6 -17e-6;
9e-6 37e-6 -23e-6 -11e-6;
>grid
-6.170128 73e-6 52e-6 -4e-6;
-.25889 -118e-6 -2e-6 -8e-6;
.003867 117e-6 -35e-6 -1e-6;
-74e-6 -113e-6 -15e-6 13e-6;
>grid
-6.169832 159e-6 -43e-6 -27e-6;
-.259181 -175e-6 -4e-6 7e-6;
.003976 32e-6 25e-6 21e-6;
-269e-6 -57e-6 22e-6 -1e-6;
>grid
-6.169822 -92e-6 43e-6 56e-6;
-.259523 -202e-6 -58e-6 -25e-6;
.004259 245e-6 15e-6 -24e-6;
-307e-6 6e-6 3e-6 -6e-6;
>grid
-6.16951 384e-6 12e-6 -66e-6;
-.260277 -495e-6 29e-6 54e-6;
.004653 116e-6 -33e-6 7e-6;
-325e-6 -39e-6 -2e-5 -2e-6;
>grid
-6.169088 38e-6 13e-6 66e-6;
-.260839 -86e-6 0 -64e-6;
.004812 73e-6 13e-6 8e-6;
-48e-5 -91e-6 18e-6 14e-6;
>grid
-6.168613 338e-6 -136e-6 -116e-6;
-.261429 -576e-6 -108e-6 28e-6;
.005074 215e-6 53e-6 5e-6;
-503e-6 76e-6 29e-6 -1e-5;
>grid
-6.169063 -556e-6 212e-6 232e-6;
-.262756 -568e-6 166e-6 64e-6;
.005699 31e-5 -97e-6 -55e-6;
-328e-6 4e-5 -59e-6 -19e-6;
>grid
-6.168756 469e-6 -39e-6 -89e-6;
-.263078 3e-6 -64e-6 -51e-6;
.005797 -62e-6 28e-6 31e-6;
-448e-6 -81e-6 16e-6 15e-6;
>grid
-6.168491 -171e-6 11e-6 106e-6;
-.263607 -473e-6 25e-6 81e-6;
.005962 202e-6 -9e-6 -44e-6;
-463e-6 47e-6 -12e-6 -25e-6;
>grid
-6.16816 483e-6 -15e-6 -115e-6;
-.263984 59e-6 -3e-5 -99e-6;
.006078 -7e-5 15e-6 51e-6;
-553e-6 -111e-6 27e-6 38e-6;
>grid
-6.167939 -257e-6 -6e-6 118e-6;
-.26457 -623e-6 3e-6 11e-5;
.006302 288e-6 5e-6 -55e-6;
-454e-6 191e-6 -3e-6 -48e-6;
>grid
-6.167765 448e-6 18e-6 -109e-6;
-.265135 79e-6 34e-6 -1e-4;
.006563 -38e-6 -12e-6 49e-6;
-379e-6 -133e-6 -28e-6 39e-6;
>grid
-6.167394 -4e-5 -41e-6 12e-6;
-.26526 -201e-6 -6e-5 2e-6;
.006629 83e-6 7e-6 -9e-6;
-513e-6 13e-6 26e-6 1e-6;
>grid
-6.16752 -1e-6 87e-6 3e-5;
-.265841 -283e-6 84e-6 46e-6;
.006759 21e-6 -31e-6 -4e-6;
-393e-6 72e-6 -28e-6 -19e-6;
>grid
-6.167023 43e-5 -14e-6 -64e-6;
-.265821 251e-6 6e-6 -72e-6;
.00667 -8e-5 13e-6 18e-6;
-469e-6 -134e-6 -8e-6 26e-6;
>grid
-6.166629 -79e-6 -79e-6 43e-6;
-.265751 -237e-6 -78e-6 44e-6;
.006677 97e-6 27e-6 -14e-6;
-601e-6 23e-6 25e-6 -15e-6;
>grid
-6.16681 -31e-6 27e-6 -7e-6;
-.266239 -182e-6 25e-6 -1e-5;
.006883 84e-6 -1e-5 2e-6;
-553e-6 3e-6 -8e-6 4e-6;
>grid
-6.166823 -11e-6 -17e-6 -7e-6;
-.266578 -196e-6 -32e-6 -1e-5;
.007024 64e-6 0 2e-6;
-549e-6 17e-6 15e-6 4e-6;
>grid
-6.505072 -.002345 -6e-5 2e-5;
-.13792 .001159 -283e-6 46e-6;
365e-6 -43e-6 11e-6 -3e-6;
-21e-6 -28e-6 3e-5 -5e-6;
>grid
-6.509843 -.002347 59e-6 2e-5;
-.136366 581e-6 -6e-6 46e-6;
3e-4 -34e-6 -7e-6 -3e-6;
5e-6 34e-6 1e-6 -5e-6;
>grid
-6.514187 -.002013 36e-6 -27e-6;
-.134917 93e-5 87e-6 -15e-6;
191e-6 -67e-6 6e-6 7e-6;
41e-6 -6e-6 -13e-6;
>grid
-6.518255 -.002096 -26e-6 7e-6;
-.132869 981e-6 -118e-6 -53e-6;
125e-6 2e-6 8e-6 -7e-6;
-14e-6 -32e-6 12e-6 8e-6;
>grid
-6.522486 -.002084 51e-6 19e-6;
-.131674 264e-6 -44e-6 78e-6;
114e-6 -23e-6 -8e-6 2e-6;
14e-6 56e-6 6e-6 -1e-5;
>grid
-6.526338 -.001771 45e-6 -21e-6;
-.130814 673e-6 72e-6 -39e-6;
5e-5 -33e-6 3e-6 2e-6;
82e-6 2e-6 -11e-6 5e-6;
>grid
-6.529855 -.0018 -36e-6 -6e-6;
-.129449 628e-6 -24e-6 8e-6;
8e-6 -9e-6 3e-6 -2e-6;
75e-6 0 3e-6;
>grid
-6.533594 -.001854 91e-6 48e-6;
-.128226 626e-6 23e-6 8e-6;
-9e-6 -7e-6 4e-6 2e-6;
83e-6 2e-6 -7e-6 -3e-6;
>grid
-6.536665 -.00125 42e-6 -65e-6;
-.126859 693e-6 -5e-5 -32e-6;
7e-6 25e-6 5e-6 -2e-6;
39e-6 -39e-6 2e-6 7e-6;
>grid
-6.539427 -.001598 -86e-6 22e-6;
-.125857 323e-6 -29e-6 39e-6;
66e-6 33e-6 5e-6 2e-6;
11e-6 12e-6 5e-6 -6e-6;
>grid
-6.542778 -.001637 88e-6 36e-6;
-.125103 415e-6 -54e-6 -47e-6;
162e-6 66e-6 9e-6;
19e-6 -8e-6 0 4e-6;
>grid
-6.544945 -657e-6 -29e-6 -26e-6;
-.124738 33e-6 -2e-6 16e-6;
282e-6 46e-6 2e-6;
19e-6 5e-6 0 -1e-6;
>grid
-6.546475 -755e-6 147e-6 85e-6;
-.124601 74e-6 -47e-6 -31e-6;
38e-5 41e-6 -14e-6 -6e-6;
28e-6 6e-6 4e-6 2e-6;
>grid
-6.547044 -27e-6 -24e-6 -41e-6;
-.124657 -1e-5 81e-6 39e-6;
398e-6 2e-6 11e-6 6e-6;
49e-6 2e-6 -12e-6 -5e-6;
>grid
-6.547455 -408e-6 -62e-6 29e-6;
-.124166 409e-6 -57e-6 -85e-6;
479e-6 73e-6 1e-6 -1e-5;
-18e-6 -55e-6 8e-6 12e-6;
>grid
-6.5483 -346e-6 74e-6 17e-6;
-.124088 -346e-6 -78e-6 77e-6;
566e-6 7e-6 -9e-6 7e-6;
-24e-6 49e-6 9e-6 -11e-6;
>grid
-6.548625 -35e-6 -11e-6 -45e-6;
-.124553 33e-6 15e-5 -1e-6;
587e-6 23e-6 3e-6 -2e-6;
33e-6 -1e-5 -17e-6 3e-6;
>grid
-6.549015 -372e-6 -36e-6 36e-6;
-.123972 388e-6 -89e-6 -78e-6;
631e-6 19e-6 0 1e-6;
-32e-6 -36e-6 11e-6 7e-6;
>grid
-6.549548 -167e-6 -17e-6 -12e-6;
-.123834 -141e-6 -47e-6 11e-6;
665e-6 19e-6 7e-6 2e-6;
-39e-6 15e-6 3e-6 -2e-6;
>grid
-6.549999 -237e-6 54e-6 36e-6;
-.1242 -149e-6 67e-6 27e-6;
741e-6 5e-5 -4e-6 -6e-6;
-7e-6 9e-6 -8e-6 -2e-6;
>grid
-6.550059 149e-6 11e-6 -5e-5;
-.124094 211e-6 -1e-6 -49e-6;
788e-6 -5e-6 -7e-6 5e-6;
-32e-6 -27e-6 2e-6 6e-6;
>grid
-6.550044 -188e-6 -71e-6 22e-6;
-.123993 -159e-6 -73e-6 25e-6;
784e-6 9e-6 6e-6;
-42e-6 22e-6 9e-6 -3e-6;
>grid
-6.550523 -198e-6 69e-6 24e-6;
-.124406 -156e-6 74e-6 24e-6;
82e-5 2e-5 -5e-6 -3e-6;
9e-6 18e-6 -9e-6 -3e-6;
>grid
-6.550523 151e-6 -1e-6 -47e-6;
-.124303 209e-6 -1e-6 -49e-6;
824e-6 -1e-5 3e-6 6e-6;
-4e-6 -25e-6 -1e-6 5e-6;
>grid
-6.550536 -212e-6 -74e-6 23e-6;
-.124203 -153e-6 -67e-6 27e-6;
85e-5 37e-6 4e-6 -5e-6;
-23e-6 12e-6 9e-6 -2e-6;
>grid
-6.55106 -202e-6 92e-6 32e-6;
-.124581 -146e-6 51e-6 13e-6;
904e-6 11e-6 -5e-6 2e-6;
2e-5 2e-5 -7e-6 -3e-6;
>grid
-6.550964 174e-6 -94e-6 -94e-6;
-.124581 169e-6 86e-6 -1e-6;
923e-6 17e-6 8e-6 2e-6;
11e-6 -31e-6 -9e-6 3e-6;
>grid
-6.551501 -601e-6 71e-6 149e-6;
-.123994 241e-6 -18e-5 -87e-6;
999e-6 47e-6 -8e-6 -8e-6;
-6e-5 -2e-5 2e-5 7e-6;
>grid
-6.551812 98e-6 -25e-6 -51e-6;
-.124271 -258e-6 43e-6 51e-6;
.001029 0 4e-6 4e-6;
-28e-6 25e-6 -5e-6 -5e-6;
>grid
-6.552018 -292e-6 -6e-6 58e-6;
-.124328 154e-6 -27e-6 -75e-6;
.001065 33e-6 -1e-6 -5e-6;
-26e-6 -17e-6 3e-6 8e-6;
>grid
-6.552263 86e-6 52e-6 -38e-6;
-.124544 -311e-6 62e-6 104e-6;
.001096 -3e-6 -1e-6 5e-6;
-3e-6 32e-6 -8e-6 -12e-6;
>grid
-6.552129 11e-6 -2e-6 2e-5;
-.124313 5e-4 -1e-6 -125e-6;
.001115 23e-6 0 -5e-6;
-4e-5 -64e-6 0 15e-6;
>grid
-6.552007 85e-6 -41e-6 -33e-6;
-.124086 -313e-6 -61e-6 105e-6;
.001131 -7e-6 0 5e-6;
-75e-6 34e-6 8e-6 -12e-6;
>grid
-6.55208 -118e-6 -34e-6;
-.124359 46e-6 43e-6 -7e-6;
.001139 14e-6 5e-6;
-45e-6 -5e-6 -5e-6 1e-6;
>grid
-6.552419 -157e-6 62e-6 32e-6;
-.124168 72e-6 -65e-6 -3e-5;
.001187 26e-6 -7e-6 -5e-6;
-69e-6 -11e-6 7e-6 4e-6;
>grid
-6.552313 222e-6 1e-6 -52e-6;
-.12444 -3e-4 1e-6 52e-6;
.001187 -23e-6 -1e-6 6e-6;
-43e-6 33e-6 0 -6e-6;
>grid
-6.5522 -149e-6 -59e-6 33e-6;
-.124706 72e-6 58e-6 -33e-6;
.001176 17e-6 6e-6 -4e-6;
-14e-6 -8e-6 -6e-6 4e-6;
>grid
-6.552511 -11e-5 19e-6 -7e-6;
-.12455 33e-6 -19e-6 7e-6;
.001211 12e-6 -2e-6 1e-6;
-32e-6 -4e-6 2e-6 -1e-6;
>grid
-6.552706 -112e-6 -21e-6 -7e-6;
-.124509 34e-6 2e-5 7e-6;
.001234 15e-6 3e-6 1e-6;
-37e-6 -5e-6 -3e-6 -1e-6;
>grid
-6.77962 -419e-6 -342e-6 61e-6;
-.136712 656e-6 121e-6 -24e-6;
239e-6 -209e-6 191e-6 -32e-6;
-21e-6 -28e-6 3e-5 -5e-6;
>grid
-6.781337 -.001051 26e-6 61e-6;
-.13511 849e-6 -24e-6 -24e-6;
328e-6 168e-6 -3e-6 -32e-6;
5e-6 34e-6 1e-6 -5e-6;
>grid
-6.782931 -473e-6 131e-6 -27e-6;
-.133662 585e-6 -45e-6 17e-6;
437e-6 -105e-6 -72e-6 9e-6;
41e-6 -6e-6 -13e-6;
>grid
-6.783605 -381e-6 -14e-5 -63e-6;
-.132537 604e-6 51e-6 15e-6;
41e-6 -191e-6 77e-6 41e-6;
-14e-6 -32e-6 12e-6 8e-6;
>grid
-6.785269 -.001205 -23e-6 102e-6;
-.131055 838e-6 -8e-6 -35e-6;
195e-6 311e-6 26e-6 -58e-6;
14e-6 56e-6 6e-6 -1e-5;
>grid
-6.787109 -543e-6 116e-6 -56e-6;
-.12963 563e-6 -44e-6 23e-6;
542e-6 -22e-6 -61e-6 29e-6;
82e-6 2e-6 -11e-6 5e-6;
>grid
-6.788124 -581e-6 -48e-6 2e-6;
-.128521 591e-6 24e-6;
456e-6 -1e-5 21e-6 -2e-6;
75e-6 0 3e-6;
>grid
-6.789419 -619e-6 95e-6 46e-6;
-.127267 615e-6 -48e-6 -24e-6;
488e-6 2e-6 -4e-5 -18e-6;
83e-6 2e-6 -7e-6 -3e-6;
>grid
-6.790038 -77e-6 -19e-6 -84e-6;
-.126358 325e-6 -2e-6 39e-6;
243e-6 -209e-6 18e-6 38e-6;
39e-6 -39e-6 2e-6 7e-6;
>grid
-6.790792 -722e-6 -87e-6 61e-6;
-.125464 603e-6 48e-6 -23e-6;
13e-5 107e-6 34e-6 -33e-6;
11e-6 12e-6 5e-6 -6e-6;
>grid
-6.792182 -602e-6 14e-6 -27e-6;
-.124227 589e-6 -21e-6;
275e-6 21e-6 7e-6 24e-6;
19e-6 -8e-6 0 4e-6;
>grid
-6.793144 -365e-6 -19e-6 -1e-6;
-.123385 281e-6 14e-6 6e-6;
395e-6 78e-6 5e-6 -5e-6;
19e-6 5e-6 0 -1e-6;
>grid
-6.793937 -394e-6 33e-6 18e-6;
-.122751 311e-6 -49e-6 -27e-6;
546e-6 77e-6 13e-6 7e-6;
28e-6 6e-6 4e-6 2e-6;
>grid
-6.794375 -28e-6 88e-6 22e-6;
-.122479 15e-6 -16e-6 5e-6;
691e-6 11e-6 -6e-5 -23e-6;
49e-6 2e-6 -12e-6 -5e-6;
>grid
-6.79401 264e-6 -105e-6 -87e-6;
-.12246 45e-6 46e-6 15e-6;
373e-6 -255e-6 51e-6 6e-5;
-18e-6 -55e-6 8e-6 12e-6;
>grid
-6.794404 -619e-6 -47e-6 106e-6;
-.122111 269e-6 -7e-6 -33e-6;
423e-6 3e-4 45e-6 -62e-6;
-24e-6 49e-6 9e-6 -11e-6;
>grid
-6.79512 43e-6 164e-6 -36e-6;
-.121811 5e-6 -45e-6 2e-5;
784e-6 -37e-6 -101e-6 13e-6;
33e-6 -1e-5 -17e-6 3e-6;
>grid
-6.794691 194e-6 -124e-6 -6e-5;
-.121832 36e-6 46e-6 1e-5;
439e-6 -195e-6 67e-6 43e-6;
-32e-6 -36e-6 11e-6 7e-6;
>grid
-6.794867 -249e-6 -55e-6 7e-6;
-.121641 121e-6 24e-6 2e-6;
432e-6 112e-6 28e-6 -7e-6;
-39e-6 15e-6 3e-6 -2e-6;
>grid
-6.79549 -266e-6 107e-6 47e-6;
-.121318 155e-6 -46e-6 -25e-6;
7e-4 102e-6 -52e-6 -2e-5;
-7e-6 9e-6 -8e-6 -2e-6;
>grid
-6.79535 333e-6 -2e-6 -83e-6;
-.121327 -136e-6 -5e-6 39e-6;
595e-6 -169e-6 5e-6 39e-6;
-32e-6 -27e-6 2e-6 6e-6;
>grid
-6.795234 -297e-6 -123e-6 43e-6;
-.121367 137e-6 56e-6 -18e-6;
529e-6 139e-6 59e-6 -21e-6;
-42e-6 22e-6 9e-6 -3e-6;
>grid
-6.795983 -286e-6 124e-6 39e-6;
-.121016 14e-5 -55e-6 -19e-6;
875e-6 128e-6 -6e-5 -18e-6;
9e-6 18e-6 -9e-6 -3e-6;
>grid
-6.795863 325e-6 2e-6 -8e-5;
-.121051 -137e-6 1e-6 37e-6;
802e-6 -163e-6 -2e-6 37e-6;
-4e-6 -25e-6 -1e-6 5e-6;
>grid
-6.795725 -27e-5 -122e-6 39e-6;
-.121079 145e-6 55e-6 -19e-6;
712e-6 112e-6 58e-6 -17e-6;
-23e-6 12e-6 9e-6 -2e-6;
>grid
-6.796442 -29e-5 114e-6 4e-5;
-.120719 138e-6 -58e-6 -19e-6;
.001027 132e-6 -49e-6 -18e-6;
2e-5 2e-5 -7e-6 -3e-6;
>grid
-6.79635 334e-6 41e-6 -65e-6;
-.120762 -134e-6 13e-6 42e-6;
987e-6 -169e-6 -45e-6 19e-6;
11e-6 -31e-6 -9e-6 3e-6;
>grid
-6.795975 -93e-6 -161e-6 -3e-6;
-.120719 187e-6 29e-6 -37e-6;
639e-6 -74e-6 112e-6 33e-6;
-6e-5 -2e-5 2e-5 7e-6;
>grid
-6.796459 -218e-6 36e-6 26e-6;
-.120489 42e-6 -3e-6 6e-6;
861e-6 151e-6 -27e-6 -27e-6;
-28e-6 25e-6 -5e-6 -5e-6;
>grid
-6.79662 1e-5 -35e-6 -5e-5;
-.120378 78e-6 12e-6 -1e-6;
909e-6 -71e-6 2e-5 42e-6;
-26e-6 -17e-6 3e-6 8e-6;
>grid
-6.796992 -29e-5 104e-6 96e-6;
-.120197 65e-6 -44e-6 -18e-6;
.001078 192e-6 -52e-6 -66e-6;
-3e-6 32e-6 -8e-6 -12e-6;
>grid
-6.796616 595e-6 -3e-6 -131e-6;
-.120333 -172e-6 1e-6 33e-6;
875e-6 -359e-6 1e-6 84e-6;
-4e-5 -64e-6 0 15e-6;
>grid
-6.796256 -298e-6 -96e-6 1e-4;
-.120464 67e-6 39e-6 -2e-5;
68e-5 197e-6 5e-5 -68e-6;
-75e-6 34e-6 8e-6 -12e-6;
>grid
-6.7966 -13e-6 31e-6 -7e-6;
-.12034 37e-6 1e-6 2e-6;
871e-6 -19e-6 -27e-6 4e-6;
-45e-6 -5e-6 -5e-6 1e-6;
>grid
-6.796563 4e-6 -38e-6 -16e-6;
-.120253 46e-6 -6e-6 -4e-6;
77e-5 -39e-6 36e-6 17e-6;
-69e-6 -11e-6 7e-6 4e-6;
>grid
-6.79679 -207e-6 0 29e-6;
-.12021 1e-6 -1e-6 6e-6;
928e-6 173e-6 1e-6 -29e-6;
-43e-6 33e-6 0 -6e-6;
>grid
-6.797021 -2e-6 32e-6 -18e-6;
-.120171 42e-6 7e-6 -4e-6;
.001092 -32e-6 -32e-6 18e-6;
-14e-6 -8e-6 -6e-6 4e-6;
>grid
-6.797019 -24e-6 -11e-6 4e-6;
-.120085 38e-6 -2e-6 1e-6;
.001021 -1e-5 11e-6 -4e-6;
-32e-6 -4e-6 2e-6 -1e-6;
>grid
-6.797081 -22e-6 12e-6 4e-6;
-.120012 39e-6 3e-6 1e-6;
.001014 -12e-6 -12e-6 -4e-6;
-37e-6 -5e-6 -3e-6 -1e-6;
"""
_CELLS = _Table(_text, 1)
