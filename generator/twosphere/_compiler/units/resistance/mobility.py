"""The mobility of a pair, down to contact.

The pole is of rank one, and is inverted in closed form. The logarithms are mild enough
to be inverted as numbers, except at contact, where they lock the pair.
"""

from twosphere._catalog import RELATIVE_NAMES
from twosphere._compiler.algebra.blocks import (
    FAMILY,
    SCALAR,
    XA,
    XC,
    XG,
    XM,
    YA,
    YG,
    ZM,
    PerSphere,
    family_units,
    first_rows,
    flow_parts,
)
from twosphere._compiler.algebra.contact import just_apart, locked, moving_gap
from twosphere._compiler.algebra.inverse import (
    TRANSVERSE,
    adjugate,
    determinant,
    invert,
    invert_transverse,
    respond,
)
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import (
    Blocks,
    Label,
    Matrix,
    Vector,
    labels,
    outer,
    stack,
    total,
)
from twosphere._compiler.units.resistance.kernels import flow_at_centres, regular_blocks


@kernel()
def invert_axial(
    k: Scope, blocks: Blocks, radii: Vector, pole: Scalar, slack: Scalar
) -> tuple[Matrix, Matrix, Matrix, Vector]:
    """The X families of the partial inverse, with a pole of the stiffness pole/slack.

    Also how fast the gap opens, under a force on each sphere and under a strain. Both
    have the factor `slack`, so they keep their digits as they vanish.
    """
    b = blocks
    cofactors = k.let("cofactors", adjugate(b[XA]))
    regular = k.let("regular", determinant(b[XA]))
    lever = k.let("lever", cofactors @ stack([1, -1]))
    scale = k.let("scale", 1 / (slack * regular + pole * (lever[0] - lever[1])))
    free, held = k.let("free_share", slack * scale), k.let("held_share", pole * scale)
    give = k.let("give", regular * radii - b[XG] @ lever)
    x_a = k.let("x_a", free * cofactors + held)
    x_g = k.let("x_g", b[XG] @ x_a + held * outer(radii, lever))
    x_m = k.let("x_m", 2 * (x_g @ b[XG].T - held * outer(give, radii)) / 3 - b[XM])
    opening = stack([lever[0], -lever[1], give[0] + give[1]]) * free
    return x_a, x_g, x_m, k.let("opening", opening)


@kernel()
def mobility_blocks(k: Scope, xi: Scalar, lam: Scalar) -> tuple[Blocks, Vector]:
    """The partial inverse of the resistance for a1 = viscosity = 1, and any xi >= 0."""
    apart = just_apart(k, xi)
    blocks, strength = regular_blocks(k, apart, lam, 1, lam, 1)
    radii = k.let("radii", stack([1, lam]))
    pole, slack = 6 * k.pi * strength / (1 + xi), xi / (1 + xi)
    x_a, x_g, x_m, opening = k.call(invert_axial, blocks, radii, pole, slack)
    x_c = k.call(invert, blocks[XC], into="x_c")
    touching = k.let("touching", 1 - k.step(xi))
    transverse = locked(k, k.call(invert_transverse, blocks), radii, touching)
    rows = {XA: x_a, XC: x_c, XG: x_g, XM: x_m, ZM: -blocks[ZM]}
    rows |= dict(zip(TRANSVERSE, transverse))
    return k.table("partial", len(FAMILY), rows), opening


def mobility_scalars_of(k: Scope, partial: Blocks) -> Vector:
    """In the scaling of Kim & Karrila, from a partial inverse for a1 = viscosity = 1."""
    unit = k.call(family_units, 1, 1, 1)

    def scale(f: Label) -> Scalar:
        return {"G": 2, "H": 1, "M": -unit[f]}.get(f.name[1], 1 / unit[f])

    return k.let("values", first_rows(partial, stack(map(scale, FAMILY))), SCALAR)


@kernel()
def mobility_values(k: Scope, xi: Scalar, lam: Scalar) -> Vector:
    """The 22 mobility scalars."""
    return mobility_scalars_of(k, k.call(mobility_blocks, xi, lam)[0])


def relative_functions_of(
    k: Scope, partial: Blocks, opening: Vector, xi: Scalar, lam: Scalar
) -> Vector:
    """From the results of `mobility_blocks`."""
    y_a, y_g = partial[YA], partial[YG]
    sliding = k.let("sliding", stack([y_a[0][0] - y_a[0][1], y_a[1][1] - y_a[1][0]]))
    drag = k.let("drag", 6 * k.pi)
    reduced_drag = k.let("reduced_drag", drag * lam / (1 + lam))
    nearness = k.let("nearness", 2 / (2 + xi))
    inverse_r = k.let("inverse_r", nearness / (1 + lam))
    values = [
        drag * opening[0],
        drag * sliding[0],
        reduced_drag * (opening[0] + opening[1]),
        reduced_drag * (sliding[0] + sliding[1]),
        inverse_r * opening[2] + xi / (2 + xi),
        2 * inverse_r * total(y_g @ stack([1, -1])),
    ]
    rows = labels(f"REL_{name.upper()}" for name in RELATIVE_NAMES)
    return k.let("values", stack(values), rows)


@kernel()
def relative_values(k: Scope, xi: Scalar, lam: Scalar) -> Vector:
    """x, y, G, H, 1 - A and B."""
    return relative_functions_of(k, *k.call(mobility_blocks, xi, lam), xi, lam)


@kernel(r=3, force=(2, 3), torque=(2, 3), flow_velocity=3, flow_gradient=(3, 3))
def pair_motion(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a1: Scalar,
    a2: Scalar,
    viscosity: Scalar,
    min_gap_or_0: Scalar,
    force: Matrix,
    torque: Matrix,
    flow_velocity: Vector,
    flow_gradient: Matrix,
) -> PerSphere:
    """The motion under applied loads. A gap below min_gap is taken as min_gap."""
    contact = k.let("contact", a1 + a2)
    gap = moving_gap(k, distance, contact, min_gap_or_0)
    d = k.let("d", r / distance)
    fraction = k.let("gap_ratio", gap / contact)
    partial, _ = k.call(mobility_blocks, 2 * fraction, a2 / a1)
    offset = k.let("offset", (contact + gap) * d)
    moving = flow_at_centres(k, offset, flow_velocity, flow_gradient), *k.call(
        flow_parts, flow_gradient
    )
    return respond(k, partial, d, a1, viscosity, (force, torque), moving)
