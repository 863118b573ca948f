"""Forces on the relative motion of a pair, which are safe to sum.

With h the gap in reduced radii and L = ln(1/h), each of the five scalars is

    pole/h + logarithm L + smooth(h, x y)

in its unit, where x = a2/(a1 + a2) and y = 1 - x. Only the coupling is odd under swapping
the spheres, so its unit carries the factor x - y. The ratio here is a1/a2: a wall has 0.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from itertools import pairwise
from typing import Any

import sympy

from twosphere._algebra.kernel import kernel, table_loop
from twosphere._algebra.tensor import Tensor, cross, labels, outer, stack
from twosphere._catalog import DIMENSIONS, LUBRICATION_NAMES, NAMES
from twosphere._gap.singular import singular_table
from twosphere._kernels.blocks import RIGID, XA, XC, YA, YB, YC, assemble_rigid
from twosphere._kernels.inverse import invert
from twosphere._kernels.spans import Spans

# Up to here the scalars fall as a matrix, which makes their shift dissipative.
WIDEST = 8
SPANS = Spans(top=WIDEST, runs=((7, "0.7"), (4, "1.2"), (3, "2"), (2, "5")), terms=8)
# The table is also cut at these values of x y, which keeps its polynomials short. The
# middle piece must be the widest.
EDGES = tuple(Fraction(n, 100) for n in (0, 8, 18, 25))

MODE = SQUEEZE, TWIST, SLIDE, COUPLING, ROLL = labels(
    name.upper() for name in LUBRICATION_NAMES
)
_TENSORS = "ACABC"
_SHAPE_NAMES = "RATIO REDUCED PER_REDUCED CONTACT LEAST REACH SHARE WALL_ARM"
SHAPE = RATIO, REDUCED, PER_REDUCED, CONTACT, LEAST, REACH, SHARE, WALL_ARM = labels(
    _SHAPE_NAMES.split()
)

# (place, position)
smooth_part = table_loop("smooth_part", smooth=5)


def relative_blocks(values: Tensor, arms: Tensor) -> dict[Any, Tensor]:
    """The blocks of the five dimensional scalars, which act through these arms."""
    sides = stack([1, -1])
    opposed, mixed = outer(sides, sides), outer(arms, sides)
    return {
        XA: values[SQUEEZE] * opposed,
        YA: values[SLIDE] * opposed,
        YB: -(values[SLIDE] * mixed + values[COUPLING] * opposed),
        XC: values[TWIST] * opposed,
        YC: values[SLIDE] * outer(arms, arms)
        + values[COUPLING] * (mixed + mixed.T)
        + values[ROLL] * opposed,
    }


def mode_units(pi: Any, reduced: Any) -> Tensor:
    units = (DIMENSIONS[letter] for letter in _TENSORS)
    return stack(int(multiple) * pi * reduced**power for multiple, power in units)


@kernel()
def relative_resistance(k: Any, mobility: Any, arms: Any) -> Any:
    """The five dimensional scalars that invert a mobility on the relative motion."""
    b, sides = mobility, stack([1, -1])
    swing, mixed = arms @ b[YC] @ sides, sides @ b[YB].T
    slide = sides @ b[YA] @ sides - 2 * (mixed @ arms) + arms @ b[YC] @ arms
    coupling = swing - mixed @ sides
    compliance = stack([[slide, coupling], [coupling, sides @ b[YC] @ sides]])
    across = k.call(invert, k.let("compliance", compliance))
    along = (1 / (sides @ b[f] @ sides) for f in (XA, XC))
    return k.let(
        "values", stack([*along, across[0][0], across[0][1], across[1][1]]), MODE
    )


@cache
def singular_parts() -> list[list[Any]]:
    """The poles and the logarithms, as polynomials in x y with ascending coefficients.

    They are what gives the pair's own g1 and g2, when sphere 2 is at rest.
    """
    x, xy = sympy.symbols("x xy")
    unknowns = stack(sympy.symbols(LUBRICATION_NAMES))
    skewed = unknowns * stack([1, 1, 1, 2 * x - 1, 1])
    blocks = relative_blocks(skewed * mode_units(1, x), stack([1, x / (1 - x)]))
    parts = []
    for which, per_gap in enumerate((1 / (2 * x * (1 - x)), 1)):
        equations = [
            blocks[f][0][0] / DIMENSIONS[f.name[1]][0]
            - singular_table()[NAMES[2 * f]][which].at(x / (1 - x)) * per_gap
            for f in RIGID
        ]
        (solved,) = sympy.linsolve(list(map(sympy.cancel, equations)), *unknowns)
        reduced = (sympy.rem(sympy.cancel(y), x * x - x + xy, x) for y in solved)
        parts.append([sympy.Poly(y, xy).all_coeffs()[::-1] for y in reduced])
    return parts


def singular_at(xy: Any, number: Callable[[Fraction], Any]) -> list[Tensor]:
    return [
        stack(
            sum(number(Fraction(c.p, c.q)) * xy**n for n, c in enumerate(row))
            for row in part
        )
        for part in singular_parts()
    ]


@kernel()
def size_terms(k: Any, ratio: Any) -> Any:
    """The place among the table's pieces, the exact logarithms, and the coupling's odd factor."""
    x = k.let("x", 1 / (1 + ratio))
    xy = k.let("xy", ratio * x**2)
    k.note(
        "A broken line through the pieces' edges. min and max compile without a branch."
    )
    lines = enumerate(pairwise(EDGES))
    first, second, third = (
        k.let(f"line{n}", n + (xy - low) * float(1 / (high - low)))
        for n, (low, high) in lines
    )
    lower = k.let("lower", k.where(first < second, first, second))
    place = k.let("place", k.where(lower > third, lower, third))
    logarithm = k.let("logarithm", singular_at(xy, float)[1], MODE)
    return place, logarithm, k.let("skew", (1 - ratio) * x)


@kernel()
def locate(k: Any, h: Any) -> Any:
    """L = ln(1/h), and the position of h among the spans."""
    L = k.let("L", -k.log(h))
    return L, k.let("position", SPANS.position(k, L))


def _total(h: Any, L: Any, logarithm: Tensor, smooth: Tensor) -> Any:
    poles = stack(constant for (constant,) in singular_parts()[0])
    return poles / h + logarithm * L + smooth


@kernel()
def lubrication_values(k: Any, gap: Any, lam: Any) -> Any:
    """The five scalars, with no cut-off."""
    place, logarithm, skew = k.call(size_terms, 1 / lam)
    L, position = k.call(locate, gap)
    even = _total(gap, L, logarithm, k.call(smooth_part, place, position))
    return k.let("values", even * stack([1, 1, 1, skew, 1]), MODE)


@kernel()
def pair_shape(k: Any, a1: Any, a2: Any, min_gap: Any, cutoff: Any) -> Any:
    """The lengths of a pair. Sphere 1 has the arm SHARE |r| + WALL_ARM."""
    ratio = k.let("a1_over_a2", a1 / a2)
    x = k.let("x", 1 / (1 + ratio))
    radius = k.let("radius", a1 * x)
    rows = {
        RATIO: ratio,
        REDUCED: radius,
        PER_REDUCED: 1 / radius,
        CONTACT: a1 + k.where(ratio > 0, a2, 0),
        LEAST: min_gap,
        REACH: k.where(cutoff < WIDEST * radius, cutoff, WIDEST * radius),
        SHARE: ratio * x,
        WALL_ARM: k.where(ratio > 0, 0, a1),
    }
    return k.table("lengths", len(SHAPE), rows)


def _weights(k: Any, lengths: Any, viscosity: Any) -> tuple[Any, Any, Any, Any]:
    end = k.let("h_end", lengths[REACH] * lengths[PER_REDUCED])
    L, position = k.call(locate, end, into="L_end position_end")
    place, logarithm, skew = k.call(size_terms, lengths[RATIO])
    units = mode_units(k.pi * viscosity, lengths[REDUCED]) * stack([1, 1, 1, skew, 1])
    unit = k.let("unit", units, MODE)
    smooth = k.call(smooth_part, place, position, into="smooth_end")
    return (
        place,
        unit,
        logarithm,
        k.let("offset", _total(end, L, logarithm, smooth), MODE),
    )


@kernel(lengths=len(SHAPE))
def pair_weights(k: Any, lengths: Any, viscosity: Any) -> Any:
    """What else a pair keeps: each scalar's unit, logarithm and value at the cut-off."""
    return _weights(k, lengths, viscosity)


@kernel(lengths=len(SHAPE))
def effective_gap(k: Any, lengths: Any, distance: Any) -> Any:
    """The gap that counts, in reduced radii, and 1 if it is within the cut-off."""
    actual = k.let("actual", distance - lengths[CONTACT])
    gap = k.let("gap", k.where(actual < lengths[LEAST], lengths[LEAST], actual))
    inside = k.let("inside", k.step(lengths[REACH] - gap))
    within = k.where(gap < lengths[REACH], gap, lengths[REACH])
    return k.let("h", within * lengths[PER_REDUCED]), inside


@kernel(unit=5, logarithm=5, offset=5, smooth=5)
def shifted_values(
    k: Any, h: Any, L: Any, unit: Any, logarithm: Any, offset: Any, smooth: Any
) -> Any:
    """The dimensional scalars, less their values at the cut-off."""
    return k.let("values", unit * (_total(h, L, logarithm, smooth) - offset), MODE)


@kernel(unit=5, logarithm=5, offset=5)
def values_at(
    k: Any, h: Any, place: Any, unit: Any, logarithm: Any, offset: Any
) -> Any:
    """Those scalars at any h, from what `pair_weights` gives."""
    L, position = k.call(locate, h)
    smooth = k.call(smooth_part, place, position)
    return k.call(shifted_values, h, L, unit, logarithm, offset, smooth)


@kernel(lengths=len(SHAPE))
def pair_values(k: Any, lengths: Any, viscosity: Any, distance: Any) -> Any:
    """Those scalars, for a pair that has not been prepared."""
    h, inside = k.call(effective_gap, lengths, distance)
    k.note("Both logarithms come first, so that the processor can overlap them.")
    L, position = k.call(locate, h)
    place, *weights = _weights(k, lengths, viscosity)
    smooth = k.call(smooth_part, place, position)
    shifted = k.call(shifted_values, h, L, *weights, smooth, into="shifted")
    return k.let("values", inside * shifted)


def _frame(k: Any, lengths: Any, r: Any, distance: Any) -> tuple[Any, Any]:
    k.note("The arms add up to |r| even in an overlap, so that torques balance.")
    arm1 = k.let("arm1", lengths[SHARE] * distance + lengths[WALL_ARM])
    per_distance = k.let("per_distance", 1 / distance)
    return k.let("d", r * per_distance), k.let("arms", stack([arm1, distance - arm1]))


@kernel(unrolled=True, lengths=len(SHAPE), values=5, r=3, u1=3, w1=3, u2=3, w2=3)
def relative_forces(
    k: Any,
    lengths: Any,
    values: Any,
    r: Any,
    distance: Any,
    u1: Any,
    w1: Any,
    u2: Any,
    w2: Any,
) -> Any:
    """The force on sphere 1, and the torques on spheres 1 and 2."""
    d, arms = _frame(k, lengths, r, distance)
    k.note("The relative motion, along and across d. It is zero for one rigid body.")
    swing = k.let("swing", arms[0] * w1 + arms[1] * w2)
    parting, w = k.let("parting", u1 - u2), k.let("w", w1 - w2)
    v0, w0 = k.let("v0", parting @ d), k.let("w0", w @ d)
    sliding = k.let("sliding", parting - v0 * d + cross(swing, d))
    rolling = k.let("rolling", cross(w, d))
    k.note("What resists it.")
    push, wring = k.let("push", values[SQUEEZE] * v0), k.let(
        "wring", values[TWIST] * w0
    )
    shear = k.let("shear", values[SLIDE] * sliding + values[COUPLING] * rolling)
    bend = k.let("bend", values[COUPLING] * sliding + values[ROLL] * rolling)
    lever = k.let("lever", cross(d, shear))
    couple = k.let("couple", wring * d + cross(d, bend))
    torques = -couple - arms[0] * lever, couple - arms[1] * lever
    return k.let("loads", stack([-push * d - shear, *torques]))


@kernel(lengths=len(SHAPE), values=5, r=3)
def relative_matrix(k: Any, lengths: Any, values: Any, r: Any, distance: Any) -> Any:
    """The matrix from minus [U1, U2, W1, W2] to [F1, F2, T1, T2]."""
    d, arms = _frame(k, lengths, r, distance)
    blocks = k.table("blocks", len(RIGID), relative_blocks(values, arms))
    return k.call(assemble_rigid, blocks, d)
