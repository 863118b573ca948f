"""A sphere near a plane wall. d points at the wall, and the gap is in radii."""

from fractions import Fraction
from functools import cache

from twosphere._catalog import WALL_SCALARS
from twosphere._compiler.algebra.blocks import (
    FAMILY,
    XA,
    XC,
    XG,
    ZM,
    PerSphere,
    apply_with_pole,
    assemble,
    family_units,
)
from twosphere._compiler.algebra.contact import just_apart, locked, moving_gap
from twosphere._compiler.algebra.inverse import (
    TRANSVERSE,
    invert,
    invert_transverse,
    respond,
)
from twosphere._compiler.algebra.spans import Spans
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Table, piece_of
from twosphere._compiler.form.tensor import (
    Blocks,
    Matrix,
    Vector,
    cross,
    each,
    outer,
    stack,
)
from twosphere._theory.gap.singular import wall_terms

FAR_GAP = 10
# They begin above FAR_GAP, so that rounding cannot take a position out of them.
SPANS = Spans(
    top=11, runs=((8, "0.5"), (5, "0.9"), (4, "1.5"), (3, "2.5"), (3, "6")), terms=11
)

# SPANS come after span 0, which is the far field and holds polynomials in the position
# itself, FAR_GAP a/|r|. The last column is the slope of XA less its pole: by L, or in
# the far field by the logarithm of the position.
SPAN_TABLE = Table("spans", (1 + SPANS.number,), 1, len(FAMILY) + 1)


@kernel()
def span_polynomials(k: Scope, position: Scalar) -> Vector:
    """The fitted parts."""
    span, t = piece_of(k, "span", position, *SPAN_TABLE.axes)
    return k.call(SPAN_TABLE, span, k.where(span > 0, t, position), into="fitted")


@cache
def singular_rows() -> tuple[tuple[Fraction, ...], ...]:
    """The poles and the logarithms."""
    return tuple(zip(*(wall_terms(scalar, 0) for scalar in WALL_SCALARS)))


@kernel()
def wall_place(k: Scope, gap: Scalar) -> tuple[Scalar, Scalar]:
    """ln(1/gap), which is 0 far away, and the position among the spans."""
    near = gap < FAR_GAP
    L = k.let("L", -k.log(k.let("within", k.where(near, gap, 1))))
    far = FAR_GAP / (1 + gap)
    return L, k.let("position", k.where(near, 1 + SPANS.position(k, L), far))


def regular_parts(L: Scalar, fitted: Vector) -> Vector:
    """The scalars without their pole."""
    return stack(float(c) * L + fitted[f] for f, c in zip(FAMILY, singular_rows()[1]))


@kernel()
def wall_parts(k: Scope, gap: Scalar) -> tuple[Vector, Scalar]:
    """The scalars without their pole, and the pole of XA, which is 0 far away."""
    L, position = k.call(wall_place, gap)
    regular = k.let(
        "regular", regular_parts(L, k.call(span_polynomials, position)), FAMILY
    )
    pole = int(singular_rows()[0][XA]) * k.step(FAR_GAP - gap) / gap
    return regular, k.let("pole", pole)


@kernel()
def wall_values(k: Scope, gap: Scalar) -> Vector:
    """The 11 scalars."""
    regular, pole = k.call(wall_parts, gap)
    poles = singular_rows()[0]
    return k.let(
        "values", regular + stack(float(c / poles[XA]) * pole for c in poles), FAMILY
    )


def _blocks(k: Scope, values: Vector, a: Scalar, viscosity: Scalar) -> Blocks:
    dimensional = values * k.call(family_units, a, viscosity, 1)
    return k.let("blocks", each(len(FAMILY), lambda f: stack([[dimensional[f]]])))


def _flow(
    k: Scope, shear: Vector, d: Vector, above: Scalar
) -> tuple[Matrix, Vector, Matrix]:
    k.note("The flow at the centre, and its rates of rotation and of strain.")
    normal = k.let("normal", shear @ d)
    rate = k.let("rate", shear - normal * d)
    spin = k.let("spin", cross(rate, d) / 2)
    strain = k.let("strain", -(outer(rate, d) + outer(d, rate)) / 2)
    return stack([k.let("height", above) * rate]), spin, strain


@kernel(r=3)
def wall_matrix(
    k: Scope, r: Vector, distance: Scalar, a: Scalar, viscosity: Scalar
) -> Matrix:
    """The dimensional 11 x 11 matrix."""
    gap, d = k.let("gap", (distance - a) / a), k.let("d", r / distance)
    return k.call(assemble, _blocks(k, k.call(wall_values, gap), a, viscosity), d)


@kernel(r=3, velocity=3, angular_velocity=3, shear=3)
def wall_loads(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a: Scalar,
    viscosity: Scalar,
    velocity: Vector,
    angular_velocity: Vector,
    shear: Vector,
    min_gap_or_0: Scalar,
) -> PerSphere:
    """The loads. The pole acts only on the sphere's own speed towards the wall."""
    actual, d = k.let("actual", distance - a), k.let("d", r / distance)
    gap = k.let("gap", k.larger(actual, min_gap_or_0))
    regular, pole = k.call(wall_parts, gap / a)
    blocks = _blocks(k, regular, a, viscosity)
    carried, spin, strain = _flow(k, shear, d, a + gap)
    u = k.let("u", carried - stack([velocity]))
    w = k.let("w", stack([spin - angular_velocity]))
    squeeze = k.let("squeeze", -6 * k.pi * viscosity * a * pole * (velocity @ d))
    return apply_with_pole(
        k, blocks, d, (u, w, strain), squeeze, stack([1]), stack([a])
    )


@kernel()
def wall_mobility(k: Scope, gap: Scalar) -> Blocks:
    """The partial inverse for a = viscosity = 1, and any gap >= 0.

    XM is left out: it would cancel near contact, and a shear along the wall never meets it.
    """
    apart = just_apart(k, gap)
    touching = k.let("touching", 1 - k.step(gap))
    blocks = _blocks(k, k.call(wall_values, apart), 1, 1)
    x_a = k.call(invert, blocks[XA], into="x_a")
    x_c = k.call(invert, blocks[XC], into="x_c")
    transverse = locked(k, k.call(invert_transverse, blocks), stack([1]), touching)
    rows = {XA: (1 - touching) * x_a, XC: x_c, XG: blocks[XG] @ x_a, ZM: -blocks[ZM]}
    return k.table("partial", len(FAMILY), rows | dict(zip(TRANSVERSE, transverse)))


@kernel(r=3, force=3, torque=3, shear=3)
def wall_motion(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a: Scalar,
    viscosity: Scalar,
    force: Vector,
    torque: Vector,
    shear: Vector,
    min_gap_or_0: Scalar,
) -> PerSphere:
    """The motion under applied loads. A gap below min_gap is taken as min_gap."""
    gap, d = moving_gap(k, distance, a, min_gap_or_0), k.let("d", r / distance)
    partial = k.call(wall_mobility, gap / a)
    applied = stack([force]), stack([torque])
    return respond(k, partial, d, a, viscosity, applied, _flow(k, shear, d, a + gap))
