"""The five scalars of the lubrication unit, from its table.

With h the gap in reduced radii and L = ln(1/h), each scalar beyond Rotne-Prager is

    pole/h + logarithm L + smooth(h, x y)

in its unit, where x = a2/(a1 + a2) and y = 1 - x. Only the coupling is odd under swapping
the spheres, so its unit carries the factor x - y. A wall has x = 1, and comes as a2 = 0.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from itertools import pairwise

import sympy

from twosphere._catalog import DIMENSIONS, LUBRICATION_NAMES, NAMES
from twosphere._compiler.algebra.blocks import RIGID
from twosphere._compiler.algebra.guards import octave_of
from twosphere._compiler.algebra.relative import MODE, mode_units, relative_blocks
from twosphere._compiler.algebra.spans import Spans
from twosphere._compiler.form.kernel import Kernel, Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Table, piece_of
from twosphere._compiler.form.tensor import Vector, labels, stack, total
from twosphere._compiler.units.lubrication.beyond import GRID, SHIFTS
from twosphere._inputs import WIDEST, WIDEST_ON_GRID
from twosphere._theory.gap.singular import singular_table

SPANS = Spans(top=WIDEST, runs=((7, "0.7"), (4, "1.2"), (3, "2"), (2, "5")), terms=8)
# The table is also cut at these values of x y, which keeps its polynomials short. The
# middle piece must be the widest.
EDGES = tuple(Fraction(n, 100) for n in (0, 8, 18, 25))

SHAPE = labels(
    ("RADIUS1", "RADIUS2", "SHARE1", "SHARE2", "REDUCED", "PER_REDUCED")
    + ("LEAST", "REACH", "WALL_ARM")
)
RADIUS1, RADIUS2, SHARE1, SHARE2, REDUCED, PER_REDUCED, LEAST, REACH, WALL_ARM = SHAPE

SMOOTH = Table("patches", (len(EDGES) - 1, SPANS.number), 2, len(MODE))
# Gaps are below 2^TOP. On each octave, a line whose whole part is the span.
TOP, BELOW_TOP = WIDEST.bit_length() - 1, math.nextafter(WIDEST, 0)
MARKS = Table("span_marks", (len(SPANS.octave_marks()),), 1, 1)
# This power of two gives even a subnormal gap an exponent.
_LIFT = 52


@cache
def singular_parts() -> list[list[list[sympy.Rational]]]:
    """The poles and the logarithms, as polynomials in x y with ascending coefficients.

    They are what gives the pair's own g1 and g2, when sphere 2 is at rest.
    """
    x, xy = sympy.symbols("x xy")
    unknowns = sympy.symbols(LUBRICATION_NAMES)
    skewed = skewed_by(stack(list(unknowns)), 2 * x - 1)
    blocks = relative_blocks(skewed * mode_units(1, x), stack([1, x / (1 - x)]))
    parts = []
    for which, per_gap in enumerate((1 / (2 * x * (1 - x)), 1)):
        equations = [
            blocks[f][0][0] / sympy.Rational(DIMENSIONS[f.name[1]][0])
            - singular_table()[NAMES[2 * f]][which].at(x / (1 - x)) * per_gap
            for f in RIGID
        ]
        (solved,) = sympy.linsolve(list(map(sympy.cancel, equations)), *unknowns)
        reduced = (sympy.rem(sympy.cancel(y), x * x - x + xy, x) for y in solved)
        parts.append([sympy.Poly(y, xy).all_coeffs()[::-1] for y in reduced])
    return parts


def singular_at(xy: Scalar, number: Callable[[Fraction], Scalar]) -> list[Vector]:
    return [
        stack(
            total(number(Fraction(c.p, c.q)) * xy**n for n, c in enumerate(row))
            for row in part
        )
        for part in singular_parts()
    ]


def skewed_by(even: Vector, skew: Scalar) -> Vector:
    return even * stack([1, 1, 1, skew, 1])


def _poles() -> Vector:
    return stack([constant for (constant,) in singular_parts()[0]])


def _shares(k: Scope, a1: Scalar, a2_or_0: Scalar) -> tuple[Scalar, Scalar]:
    per_sum = k.let("per_sum", 1 / (a1 + a2_or_0))
    x = k.let("x", k.where(a2_or_0 > 0, a2_or_0 * per_sum, 1))
    return x, k.let("y", k.where(a2_or_0 > 0, a1 * per_sum, 0))


@kernel()
def size_terms(k: Scope, xy: Scalar) -> tuple[Scalar, Vector]:
    """The place among the table's pieces, and the exact logarithms."""
    k.note("A broken line through the pieces' edges, which compiles without a branch.")
    first, second, third = (
        k.let(f"line{n}", n + (xy - float(low)) * float(1 / (high - low)))
        for n, (low, high) in enumerate(pairwise(EDGES))
    )
    lower = k.let("lower", k.smaller(first, second))
    place = k.let("place", k.larger(third, lower))
    return place, k.let("logarithm", singular_at(xy, float)[1], MODE)


@kernel()
def depth_in_octave(k: Scope, octave: Scalar, x: Scalar) -> Scalar:
    """ln(1/h) within 1e-12, by the series of artanh. x runs over [-1, 1) in the octave."""
    root8, ln2 = float(sympy.sqrt(8).n(30)), float(sympy.log(2).n(30))
    ln_middle = float(sympy.log(WIDEST / sympy.sqrt(2)).n(30))
    z = k.let("z", (x + (3 - root8)) / (x + (3 + root8)))
    z2 = k.let("z2", z * z)
    z4 = k.let("z4", z2 * z2)
    inner: Scalar = 2 / 13
    for n in (9, 5, 1):
        inner = k.let(f"from_{n}", 2 / n + 2 / (n + 2) * z2 + z4 * inner)
    return k.let("L", ln2 * octave - ln_middle - z * inner)


@kernel()
def locate_by_bits(k: Scope, h: Scalar) -> tuple[Scalar, Scalar, Scalar]:
    """L = ln(1/h), the span of h, and where in it. The span does not wait for the logarithm."""
    lifted = k.let("lifted", k.smaller(h, BELOW_TOP) * 2.0**_LIFT)
    octave, within = k.call(octave_of, lifted, TOP + _LIFT)
    mark = k.call(MARKS, k.whole(octave, MARKS.axes[0] - 1), within)[0]
    span = k.let("span", k.whole(mark, SPANS.number - 1))
    L = k.call(depth_in_octave, octave, within)
    past = k.let("past", k.let("position", SPANS.position(k, L)) - span)
    return L, span, k.let("in_span", 2 * past - 1)


@kernel()
def locate(k: Scope, h: Scalar) -> tuple[Scalar, Scalar, Scalar]:
    """L = ln(1/h), the span of h, and where in it."""
    L = k.let("L", -k.log(h))
    position = k.let("position", SPANS.position(k, L))
    return L, *piece_of(k, "span", position, SPANS.number)


locate.with_bits = locate_by_bits


@kernel(logarithm=5, smooth=5)
def even_values(
    k: Scope,
    h: Scalar,
    L: Scalar,
    xy: Scalar,
    beyond: int,
    logarithm: Vector,
    smooth: Vector,
) -> Vector:
    """The scalars in their units, without the coupling's odd factor."""
    summed = _poles() / h + logarithm * L + smooth + k.choose(beyond, SHIFTS, h, xy)
    return k.let("even", summed, MODE)


@kernel()
def even_at(k: Scope, h: Scalar, xy: Scalar, beyond: int) -> Vector:
    """Those scalars, from the table."""
    place, logarithm = k.call(size_terms, xy)
    L, span, t = k.call(locate, h)
    piece, across = piece_of(k, "piece", place, SMOOTH.axes[0])
    smooth = k.call(SMOOTH, piece, span, across, t, into="smooth")
    return k.call(even_values, h, L, xy, beyond, logarithm, smooth)


@kernel()
def lubrication_values(k: Scope, gap: Scalar, lam_or_0: Scalar, beyond: int) -> Vector:
    """The five scalars, with no cut-off."""
    x, y = _shares(k, 1, lam_or_0)
    return k.let("values", skewed_by(k.call(even_at, gap, x * y, beyond), x - y), MODE)


@kernel()
def pair_shape(
    k: Scope, a1: Scalar, a2_or_0: Scalar, min_gap: Scalar, cutoff: Scalar, beyond: int
) -> Vector:
    """The lengths of a pair. Sphere 1 has the arm SHARE1 |r| + WALL_ARM."""
    x, y = _shares(k, a1, a2_or_0)
    radius, on_grid = k.let("radius", a1 * x), k.let(
        "on_grid", k.is_chosen(beyond, GRID)
    )
    widest = k.let(
        "widest", radius * (WIDEST * (1 - on_grid) + WIDEST_ON_GRID * on_grid)
    )
    rows = {
        RADIUS1: a1,
        RADIUS2: a2_or_0,
        SHARE1: y,
        SHARE2: x,
        REDUCED: radius,
        PER_REDUCED: 1 / radius,
        LEAST: min_gap,
        REACH: k.smaller(cutoff, widest),
        WALL_ARM: k.where(a2_or_0 > 0, 0, a1),
    }
    return k.let("lengths", stack(rows[label] for label in SHAPE), SHAPE)


@kernel(lengths=len(SHAPE))
def pair_weights(
    k: Scope, lengths: Vector, viscosity: Scalar
) -> tuple[Scalar, Scalar, Vector]:
    """x y, the cut-off in reduced radii, and each scalar's unit."""
    x, y = lengths[SHARE2], lengths[SHARE1]
    xy, end = k.let("xy", x * y), k.let("h_end", lengths[REACH] * lengths[PER_REDUCED])
    units = mode_units(k.pi * viscosity, lengths[REDUCED])
    return xy, end, k.let("unit", skewed_by(units, x - y), MODE)


@kernel(lengths=len(SHAPE))
def effective_gap(k: Scope, lengths: Vector, distance: Scalar) -> tuple[Scalar, Scalar]:
    """The gap that counts, in reduced radii, and 1 if it is within the cut-off."""
    contact = k.let("contact", lengths[RADIUS1] + lengths[RADIUS2])
    actual = k.let("actual", distance - contact)
    gap = k.let("gap", k.larger(actual, lengths[LEAST]))
    inside = k.let("inside", k.step(lengths[REACH] - gap))
    return k.let("h", k.smaller(gap, lengths[REACH]) * lengths[PER_REDUCED]), inside


def _shift_drop(
    callee: Kernel[Vector, Scalar, Scalar],
) -> Kernel[Vector, Scalar, Scalar, Scalar]:
    def body(k: Scope, h: Scalar, h_end: Scalar, xy: Scalar) -> Vector:
        """That shift, less its value at the cut-off."""
        here, end = k.call(callee, h, xy), k.call(callee, h_end, xy, into="shift_end")
        return k.let("drop", here - end, MODE)

    return kernel()(body).named(callee.name.replace("shift", "drop"))


_DROPS = {label: _shift_drop(callee) for label, callee in SHIFTS.items()}


@kernel(lengths=len(SHAPE))
def pair_scalars(
    k: Scope, lengths: Vector, viscosity: Scalar, beyond: int, h: Scalar
) -> Vector:
    """The dimensional scalars, less their values at the cut-off."""
    xy, end, unit = k.call(pair_weights, lengths, viscosity)
    k.note("Both logarithms come first, so that the processor can overlap them.")
    L, span, t = k.call(locate, h)
    L_end, last, t_end = k.call(locate, end, into="L_end last in_last")
    place, logarithm = k.call(size_terms, xy)
    piece, across = piece_of(k, "piece", place, SMOOTH.axes[0])
    there = k.call(SMOOTH, piece, last, across, t_end, into="there")
    here = k.call(SMOOTH, piece, span, across, t, into="here")
    smooth = k.let("smooth", here - there)
    rational = k.choose(beyond, _DROPS, h, end, xy)
    pole, L_drop = k.let("pole", 1 / h - 1 / end), k.let("L_drop", L - L_end)
    summed = _poles() * pole + logarithm * L_drop + smooth + rational
    return k.let("scalars", unit * summed, MODE)


@kernel()
def widest_gap(
    k: Scope, a1: Scalar, a2_or_0: Scalar, min_gap: Scalar, cutoff: Scalar, beyond: int
) -> Scalar:
    """Where the forces end."""
    return k.let(
        "widest", k.call(pair_shape, a1, a2_or_0, min_gap, cutoff, beyond)[REACH]
    )
