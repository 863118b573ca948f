"""A film is one pair at one instant: its five scalars, and the frame in which they act."""

from twosphere._compiler.algebra.blocks import RIGID, assemble_rigid
from twosphere._compiler.algebra.relative import (
    COUPLING,
    ROLL,
    SLIDE,
    SQUEEZE,
    TWIST,
    relative_blocks,
)
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Matrix, Vector, cross, outer, row_sum, stack
from twosphere._compiler.units.lubrication.kernels import (
    RADIUS1,
    RADIUS2,
    SHAPE,
    SHARE1,
    WALL_ARM,
    effective_gap,
    pair_scalars,
    pair_shape,
)

# The force on sphere 1, and the torques on spheres 1 and 2.
Forces = tuple[Vector, Vector, Vector]


@kernel(unrolled=True, lengths=len(SHAPE), r=3)
def frame(
    k: Scope, lengths: Vector, r: Vector, distance: Scalar, inside: Scalar
) -> tuple[Vector, Vector, Vector]:
    """The direction, the arms and the radii."""
    per_distance = k.let("per_distance", 1 / distance)
    k.note("The arms add up to |r| even in an overlap, so that torques balance.")
    arm1 = k.let("arm1", lengths[SHARE1] * distance + lengths[WALL_ARM])
    return (
        k.let("d", r * per_distance),
        k.let("arms", stack([arm1, distance - arm1]) * inside),
        k.let("radii", stack([lengths[RADIUS1], lengths[RADIUS2]])),
    )


@kernel(r=3)
def new_film(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a1: Scalar,
    a2_or_0: Scalar,
    viscosity: Scalar,
    min_gap: Scalar,
    cutoff: Scalar,
    beyond: int,
) -> tuple[Vector, Vector, Vector, Vector]:
    """The film of a pair that has not been prepared."""
    lengths = k.call(pair_shape, a1, a2_or_0, min_gap, cutoff, beyond)
    h, inside = k.call(effective_gap, lengths, distance)
    placed = k.call(frame, lengths, r, distance, inside)
    return k.call_if(inside > 0, pair_scalars, lengths, viscosity, beyond, h), *placed


def _spread(
    k: Scope,
    d: Vector,
    arms: Vector,
    along: tuple[Scalar, Scalar],
    shear: Vector,
    bend: Vector,
) -> Forces:
    """From the force and the twist along d, and the force and d x torque across it."""
    push, wring = k.let("push", along[0]), k.let("wring", along[1])
    lever = k.let("lever", cross(d, shear))
    couple = k.let("couple", wring * d + cross(d, bend))
    return (
        k.let("force", -push * d - shear),
        k.let("torque1", -couple - arms[0] * lever),
        k.let("torque2", couple - arms[1] * lever),
    )


def _resisted(
    k: Scope, scalars: Vector, d: Vector, arms: Vector, *motion: Vector
) -> tuple[Scalar, Vector, Vector, Vector, Vector]:
    u1, w1, u2, w2 = motion
    k.note("The relative motion, along and across d. It is zero for one rigid body.")
    swing = k.let("swing", arms[0] * w1 + arms[1] * w2)
    parting, w = k.let("parting", u1 - u2), k.let("w", w1 - w2)
    v0 = k.let("v0", parting @ d)
    sliding = k.let("sliding", parting - v0 * d + cross(swing, d))
    rolling = k.let("rolling", cross(w, d))
    k.note("What resists it.")
    shear = k.let("shear", scalars[SLIDE] * sliding + scalars[COUPLING] * rolling)
    return scalars[SQUEEZE] * v0, w, shear, sliding, rolling


@kernel(unrolled=True, scalars=5, d=3, arms=2, u1=3, w1=3, u2=3, w2=3)
def relative_forces(
    k: Scope,
    scalars: Vector,
    d: Vector,
    arms: Vector,
    u1: Vector,
    w1: Vector,
    u2: Vector,
    w2: Vector,
) -> Forces:
    """The force on sphere 1, and the torques on spheres 1 and 2."""
    push, w, shear, sliding, rolling = _resisted(k, scalars, d, arms, u1, w1, u2, w2)
    bend = k.let("bend", scalars[COUPLING] * sliding + scalars[ROLL] * rolling)
    return _spread(k, d, arms, (push, scalars[TWIST] * (w @ d)), shear, bend)


@kernel(unrolled=True, scalars=5, d=3, arms=2, u1=3, w1=3, u2=3, w2=3)
def relative_stress(
    k: Scope,
    scalars: Vector,
    d: Vector,
    arms: Vector,
    u1: Vector,
    w1: Vector,
    u2: Vector,
    w2: Vector,
) -> Matrix:
    """The symmetric part of r F1."""
    push, _, shear, _, _ = _resisted(k, scalars, d, arms, u1, w1, u2, w2)
    half = k.let("half", row_sum(arms) / 2)
    moment = k.let("moment", -half * (push * d + shear))
    return k.let("stress", outer(d, moment) + outer(moment, d))


@kernel(scalars=5, d=3, arms=2)
def relative_matrix(k: Scope, scalars: Vector, d: Vector, arms: Vector) -> Matrix:
    """The matrix from minus [U1, U2, W1, W2] to [F1, F2, T1, T2]."""
    blocks = k.table("blocks", len(RIGID), relative_blocks(scalars, arms))
    return k.call(assemble_rigid, blocks, d)


@kernel()
def root_of(k: Scope, square: Scalar) -> Scalar:
    """Zero where rounding has left nothing. It then has no slope, and so no NaN."""
    safe = k.let("safe", k.where(square > 0, square, 1))
    return k.let("root", k.step(square) * k.sqrt(safe))


@kernel(unrolled=True, scalars=5, d=3, arms=2, normals=6)
def relative_noise(
    k: Scope, scalars: Vector, d: Vector, arms: Vector, normals: Vector
) -> Forces:
    """Loads whose covariance is the matrix, from a Cholesky factor of the scalars."""
    squeeze, twist, slide, roll = (
        k.call(root_of, scalars[mode], into=f"{mode.name.lower()}_root")
        for mode in (SQUEEZE, TWIST, SLIDE, ROLL)
    )
    k.note("Next to the cut-off, rounding could push the coupling past its bound.")
    free = k.let(
        "free", k.step(slide) * scalars[COUPLING] / k.where(slide > 0, slide, 1)
    )
    capped = k.let("capped", k.smaller(free, roll))
    mixed = k.let("mixed", k.larger(capped, -roll))
    rest = k.call(root_of, scalars[ROLL] - mixed**2, into="rest")
    v, w = (stack(normals[i] for i in range(start, start + 3)) for start in (0, 3))
    v0 = k.let("v0", v @ d)
    sliding = k.let("sliding", v - v0 * d)
    shear = k.let("shear", slide * sliding)
    bend = k.let("bend", mixed * sliding + rest * cross(w, d))
    return _spread(k, d, arms, (squeeze * v0, twist * (w @ d)), shear, bend)


@kernel()
def yielding(k: Scope, mass: Scalar, radius: Scalar) -> tuple[Scalar, Scalar]:
    """One over the mass and the moment of inertia. A 0 stands for infinity."""
    light = k.let("light", k.step(mass) / k.where(mass > 0, mass, 1))
    per_radius = k.let("per_radius", k.step(radius) / k.where(radius > 0, radius, 1))
    return light, k.let("nimble", 5 * light * per_radius**2 / 2)


@kernel(scalars=5, arms=2, radii=2)
def fastest_rate(
    k: Scope,
    scalars: Vector,
    arms: Vector,
    radii: Vector,
    mass1_or_0: Scalar,
    mass2_or_0: Scalar,
) -> Scalar:
    """The largest eigenvalue of the matrix over the inertia of two solid spheres."""
    light1, nimble1 = k.call(yielding, mass1_or_0, radii[0], into="light1 nimble1")
    light2, nimble2 = k.call(yielding, mass2_or_0, radii[1], into="light2 nimble2")
    light, nimble = k.let("light", light1 + light2), k.let("nimble", nimble1 + nimble2)
    k.note("Sliding and rolling are coupled, in the film and in the inertia.")
    loose = k.let("loose", light + arms[0] ** 2 * nimble1 + arms[1] ** 2 * nimble2)
    skew = k.let("skew", arms[0] * nimble1 - arms[1] * nimble2)
    slide, coupling, roll = (scalars[mode] for mode in (SLIDE, COUPLING, ROLL))
    friction = stack([[slide, coupling], [coupling, roll]])
    rates = k.let("rates", friction @ stack([[loose, skew], [skew, nimble]]))
    mean = k.let("mean", (rates[0][0] + rates[1][1]) / 2)
    k.note("Over the mean, since the square of a rate may overflow.")
    parts = k.let("parts", rates / k.where(mean > 0, mean, 1))
    offset = k.let("offset", (parts[0][0] - parts[1][1]) / 2)
    split = k.call(root_of, offset**2 + parts[0][1] * parts[1][0], into="split")
    along = k.let("along", k.larger(scalars[SQUEEZE] * light, scalars[TWIST] * nimble))
    across = k.let("across", mean * (1 + split))
    fastest = k.let("fastest", k.larger(along, across))
    return k.let("rate", k.larger(fastest, 0))
