"""The resistance of a pair: its scalars from the tables, its matrix and its loads.

`resistance/patches.py` explains the variables of the tables.
"""

from fractions import Fraction
from itertools import pairwise

from twosphere._catalog import SCALARS
from twosphere._compiler.algebra.blocks import (
    SCALAR,
    PerSphere,
    apply_with_pole,
    assemble,
    assemble_rigid,
    flow_parts,
    pair_blocks,
    rigid_blocks,
)
from twosphere._compiler.form.kernel import Kernel, Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Column, Table
from twosphere._compiler.form.tensor import (
    Blocks,
    Matrix,
    Vector,
    each,
    labels,
    stack,
    total,
)

ROOT = 8
# From this gap on, exact series give each scalar's own digits.
FAR_GAP, FAR_ORDER = 10, 20

WHOLE, EXCESS, RPY_EXCESS = labels(("WHOLE", "EXCESS", "RPY_EXCESS"))
# The patches lie in rings between these values of w^(1/ROOT), for lambda <= 1 and then above.
EDGES = ("0", "0.4", "0.6", "0.75", "0.88", "1")
PATCH_COUNT = 2 * (len(EDGES) - 1)
# After the patches comes the far field of each kind of series.
SMOOTH = Table("patches", (PATCH_COUNT + 3,), 2, len(SCALAR), spares=3)
POLE, LOGARITHM = (Table(x, (), 2, len(SCALAR)) for x in ("poles", "logarithms"))


def floors(lam: Scalar, x: Scalar) -> Vector:
    return stack(lam**s.floor.lam_power * x**s.floor.x_power for s in SCALARS)


@kernel()
def closeness(k: Scope, xi: Scalar, lam: Scalar) -> tuple[Scalar, Scalar, Vector]:
    """u = a1/r, v = a2/r, and the scale of each scalar."""
    near = k.let("nearness", 2 / (2 + xi))
    y = k.let("y", 1 / (1 + lam))
    u = k.let("u", near * y)
    v = k.let("v", lam * u)
    return u, v, k.let("scales", floors(lam, v), SCALAR)


@kernel()
def patch_variables(
    k: Scope, xi: Scalar, lam: Scalar
) -> tuple[Scalar, Scalar, Scalar, Scalar]:
    """ln w, the patch, and the two variables in it, from -1 to 1."""
    y = k.let("y", 1 / (1 + lam))
    x = k.let("x", lam * y)
    smaller = k.let("smaller", xi + 4 * k.where(lam > 1, y, x))
    larger = k.let("larger", xi + 4 * k.where(lam > 1, x, y))
    k.note("Two logarithms, since w itself loses digits when xi is subnormal.")
    log_w = k.let("log_w", k.log(xi) + k.log(larger / (smaller * (xi + 4))))
    radius = k.let("radius", k.exp(log_w / ROOT))
    passed = [
        k.let(f"past{n}", k.step(radius - float(x))) for n, x in enumerate(EDGES[1:-1])
    ]
    widths = [Fraction(high) - Fraction(low) for low, high in pairwise(EDGES)]
    low = k.let("low", total(float(width) * x for width, x in zip(widths, passed)))
    growths = (float(after - before) for before, after in pairwise(widths))
    width = float(widths[0]) + total(x * y for x, y in zip(growths, passed))
    return (
        log_w,
        k.let("patch", total(passed) + len(widths) * k.step(lam - 1)),
        k.let("radial", 2 * k.let("inside", radius - low) / width - 1),
        k.let("angular", 2 * smaller / (xi + 2) - 1),
    )


def _place(
    k: Scope, series: int, xi: Scalar, lam: Scalar
) -> tuple[Vector, Scalar, tuple[Scalar, ...], tuple[Scalar, ...]]:
    """The scales and ln w; then where to look up the smooth part, and the singular ones."""
    u, v, scales = k.call(closeness, xi, lam)
    near = xi < FAR_GAP
    log_w, *in_patch = k.call_if(near, patch_variables, k.where(near, xi, 1), lam)
    both = zip(("piece", "x1", "x2"), in_patch, (float(PATCH_COUNT) + series, u, v))
    smooth = tuple(k.let(name, k.where(near, *x)) for name, *x in both)
    k.note("Far apart, the series holds the singular parts too.")
    singular = tuple(k.let(f"near_{x}", k.where(near, x, 0)) for x in (u, v))
    return scales, log_w, smooth, singular


@kernel(forward=True)
def table_parts(
    k: Scope, series: int, xi: Scalar, lam: Scalar
) -> tuple[Vector, Vector]:
    """Each scalar as pole/xi + rest. `series` chooses what the far field holds."""
    scales, log_w, in_smooth, in_singular = _place(k, series, xi, lam)
    poles, logarithms = k.call(POLE, *in_singular), k.call(LOGARITHM, *in_singular)
    smooth = k.call(SMOOTH, *in_smooth, series)
    pole = k.let("pole", scales * poles)
    return pole, k.let("rest", scales * (smooth - logarithms * log_w))


_COLUMNS = Column(POLE), Column(LOGARITHM), Column(SMOOTH)


@kernel()
def one_value(k: Scope, index: int, xi: Scalar, lam: Scalar) -> Scalar:
    """One scalar, from one column of each table."""
    scales, log_w, in_smooth, in_singular = _place(k, 0, xi, lam)
    places = in_singular, in_singular, in_smooth
    pole, logarithm, smooth = (k.call(x, *y, index) for x, y in zip(_COLUMNS, places))
    rest = k.let("rest", scales[index] * (smooth - logarithm * log_w))
    return k.let("value", k.let("pole", scales[index] * pole) / xi + rest)


@kernel(pole=22, rest=22)
def add_pole(k: Scope, xi: Scalar, pole: Vector, rest: Vector) -> Vector:
    """The scalars from their parts."""
    return k.let("values", pole / xi + rest)


@kernel()
def resistance_values(k: Scope, xi: Scalar, lam: Scalar) -> Vector:
    """The 22 scalars."""
    return k.call(add_pole, xi, *k.call(table_parts, WHOLE, xi, lam))


@kernel()
def regular_values(
    k: Scope, series: int, xi: Scalar, lam: Scalar
) -> tuple[Vector, Scalar]:
    """The scalars less a pole of rank one, whose term in X11A is strength/xi."""
    pole, rest = k.call(table_parts, series, xi, lam)
    k.note('The pole of a "12" has a further factor 2/s, and (2/s - 1)/xi = -1/s.')
    listed = (
        rest[i] - pole[i] / 2 if s.is_12 and s.name[0] == "X" else rest[i]
        for i, s in zip(SCALAR, SCALARS)
    )
    return k.let("values", stack(listed), SCALAR), k.let("strength", pole[SCALAR[0]])


def regular_blocks(
    k: Scope,
    xi: Scalar,
    lam: Scalar,
    a1: Scalar,
    a2: Scalar,
    viscosity: Scalar,
    series: int = WHOLE,
) -> tuple[Blocks, Scalar]:
    first, strength = k.call(regular_values, series, xi, lam, into="first strength")
    second, _ = k.call(regular_values, series, xi, 1 / lam, into="second same_pole")
    return k.call(pair_blocks, first, second, a1, a2, viscosity), strength


def configuration(
    k: Scope, r: Vector, distance: Scalar, a1: Scalar, a2: Scalar
) -> tuple[Scalar, Scalar, Scalar, Vector]:
    contact = k.let("contact", a1 + a2)
    gap = k.let("gap", distance - contact)
    fraction = k.let("gap_ratio", gap / contact)
    xi, lam = k.let("xi", 2 * fraction), k.let("lam", a2 / a1)
    return gap, xi, lam, k.let("d", r / distance)


def matrix_of(
    values: Kernel[Vector, Scalar, Scalar], name: str, description: str
) -> Kernel[Matrix, Vector, Scalar, Scalar, Scalar, Scalar]:
    """The kernel for the dimensional matrix of a set of scalars."""

    def body(
        k: Scope, r: Vector, distance: Scalar, a1: Scalar, a2: Scalar, viscosity: Scalar
    ) -> Matrix:
        _, xi, lam, d = configuration(k, r, distance, a1, a2)
        first = k.call(values, xi, lam, into="first")
        second = k.call(values, xi, 1 / lam, into="second")
        whole = len(first) == len(SCALAR)
        blocks = k.call(
            pair_blocks if whole else rigid_blocks, first, second, a1, a2, viscosity
        )
        return k.call(assemble if whole else assemble_rigid, blocks, d)

    body.__doc__ = description
    return kernel(r=3)(body).named(name)


whole_matrix = matrix_of(resistance_values, "whole_matrix", "The pair matrix.")


def flow_at_centres(k: Scope, r: Vector, velocity: Vector, gradient: Matrix) -> Matrix:
    return k.let("carried", stack([velocity, velocity + gradient @ r]))


@kernel(
    r=3, velocity=(2, 3), angular_velocity=(2, 3), flow_velocity=3, flow_gradient=(3, 3)
)
def pair_loads(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a1: Scalar,
    a2: Scalar,
    viscosity: Scalar,
    velocity: Matrix,
    angular_velocity: Matrix,
    flow_velocity: Vector,
    flow_gradient: Matrix,
) -> PerSphere:
    """The loads on both spheres, without cancellation at any gap."""
    gap, xi, lam, d = configuration(k, r, distance, a1, a2)
    blocks, strength = regular_blocks(k, xi, lam, a1, a2, viscosity)
    spin, strain = k.call(flow_parts, flow_gradient)
    u = k.let("u", flow_at_centres(k, r, flow_velocity, flow_gradient) - velocity)
    w = k.let("w", each(2, lambda s: spin - angular_velocity[s]))

    k.note("The pole acts only on the speed at which the gap opens, less the flow's.")
    parting = k.let("parting", velocity[1] - velocity[0])
    stretch = k.let("stretch", strain @ d)
    opening = k.let("opening", parting @ d - gap * (stretch @ d))
    squeeze = k.let("squeeze", 6 * k.pi * viscosity * a1 * strength * opening / xi)
    motion = u, w, strain
    return apply_with_pole(
        k, blocks, d, motion, squeeze, stack([1, -1]), stack([a1, a2])
    )
