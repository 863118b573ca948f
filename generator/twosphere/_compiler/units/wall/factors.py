"""What one wall does to a sphere's mobility and to its loads in a flow, down to contact."""

from twosphere._catalog import WALL_MOBILITY_NAMES
from twosphere._compiler.algebra.blocks import FAMILY, XA, XC, YA, YB, YC, YG, YH
from twosphere._compiler.algebra.contact import just_apart
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Table
from twosphere._compiler.form.tensor import Vector, labels, stack
from twosphere._compiler.units.wall.kernels import (
    FAR_GAP,
    regular_parts,
    span_polynomials,
    wall_place,
)

MOBILITY = labels(f"M_{name.upper()}" for name in WALL_MOBILITY_NAMES)
NORMAL, PARALLEL, COUPLING, TWIST, ROLL, SLOPE = MOBILITY

# A polynomial in t = 2a/|r| - 1.
STAGNATION = Table("stagnation", (), 1, 1)


@kernel()
def pole_terms(k: Scope, gap: Scalar, tilt: Scalar) -> tuple[Scalar, Scalar, Scalar]:
    """For a gap >= 0: XA = regular + residue/span, and its slope is -steepness/span^2."""
    residue = k.let("residue", k.step(FAR_GAP - gap))
    span = k.let("span", k.where(gap < FAR_GAP, gap, 1))
    weight = k.let("weight", k.where(gap < FAR_GAP, gap, 1 / (1 + gap)))
    return residue, span, k.let("steepness", residue + tilt * weight)


@kernel()
def wall_terms(k: Scope, gap: Scalar) -> tuple[Vector, Scalar]:
    """For a gap >= 0: the scalars without their pole, and the table's slope of XA."""
    L, position = k.call(wall_place, just_apart(k, gap))
    fitted = k.call(span_polynomials, position)
    return k.let("regular", regular_parts(L, fitted), FAMILY), k.let(
        "tilt", fitted[len(FAMILY)]
    )


def mobilities(
    k: Scope, scalars: Vector, gap: Scalar, normal: Scalar, slope: Scalar
) -> Vector:
    k.note("A sphere that touches a wall can only twist.")
    free = k.let(
        "free", k.step(gap) / (scalars[YA] * scalars[YC] - scalars[YB] ** 2 / 3)
    )
    along = free * scalars[YC], -free * scalars[YB] / 3
    listed = [normal, *along, 1 / scalars[XC], free * scalars[YA], slope]
    return k.let("mobility", stack(listed), MOBILITY)


@kernel()
def wall_factors(k: Scope, gap: Scalar) -> Vector:
    """The mobilities. The pole is inverted in closed form, so `normal` keeps its digits."""
    regular, tilt = k.call(wall_terms, gap)
    residue, span, steepness = k.call(pole_terms, gap, tilt)
    ease = k.let("ease", 1 / (residue + span * regular[XA]))
    return mobilities(k, regular, gap, span * ease, steepness * ease**2)


@kernel()
def wall_flow(k: Scope, gap: Scalar) -> Vector:
    """The loads on a held sphere and the motion of a free one, in shear; then stagnation."""
    R, _ = k.call(wall_terms, gap)
    h = k.let("h", 1 + gap)
    force = k.let("force", R[YA] + (R[YB] - 2 * R[YG]) / 3 / h)
    torque = k.let("torque", R[YB] * h + R[YC] + 2 * R[YH])
    M = mobilities(k, R, gap, 0, 0)
    lever = k.let("lever", M[COUPLING] * h)
    free = (
        M[PARALLEL] * force + M[COUPLING] * torque / h,
        3 * lever * force + M[ROLL] * torque,
    )
    return k.let(
        "values", stack([force, torque, *free, k.call(STAGNATION, 2 / h - 1)[0]])
    )
