"""A sphere between two parallel walls. Each wall alone gives the singular terms.

The smooth rest is tabled for the nearer wall as wall 1. With s the sum of the gaps, let

    closeness(s) = 1 - sqrt(s/(s + SCALE))

which falls as 1/s. The table's coordinates, both from 0 to 1, are 1 - closeness(2 gap1),
and closeness(s) over its largest value at that gap1.
"""

from fractions import Fraction

from twosphere._catalog import SLIT_NAMES
from twosphere._compiler.algebra.blocks import FAMILY, XA, XC, YA, YB, YC
from twosphere._compiler.algebra.contact import contact_width, just_apart
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Table, piece_of
from twosphere._compiler.form.tensor import Vector, cross, labels, stack
from twosphere._compiler.units.wall.factors import (
    COUPLING,
    NORMAL,
    PARALLEL,
    ROLL,
    TWIST,
    mobilities,
    pole_terms,
)
from twosphere._compiler.units.wall.kernels import (
    FAR_GAP,
    regular_parts,
    span_polynomials,
    wall_place,
)
from twosphere._inputs import NARROWEST_SLIT

PIECES, DEGREE = (8, 4), 5
# This puts the edge of the first piece where the narrowest slit meets the mid-plane.
SCALE = NARROWEST_SLIT * (PIECES[0] ** 2 - 1)
# The table holds whole multiples of this.
QUANTUM = Fraction(1, 10**7)
# Its columns are the nine rests, then gap1/(1 + gap1) times the slope of the first as the
# sphere leaves wall 1. These two are over the second coordinate, and the others over closeness(s).
SLIT = labels(f"S_{name.upper()}" for name in SLIT_NAMES)
COUETTE_FORCE, COUETTE_TORQUE, POISEUILLE_FORCE, POISEUILLE_TORQUE = SLIT[5:]
BY_COORDINATE = COUETTE_FORCE, POISEUILLE_FORCE
_REMOTE = 1e30

SLIT_TABLE = Table("slit_patches", PIECES, 2, len(SLIT) + 1)


def _closeness(k: Scope, name: str, half: Scalar) -> tuple[Scalar, Scalar]:
    """Of twice this gap, and 1 less that."""
    share = k.let(f"{name}_share", 1 / (half + float(SCALE / 2)))
    root = k.let(f"{name}_root", k.sqrt(half * share))
    return k.let(name, float(SCALE / 2) * share / (1 + root)), root


def _sums(
    k: Scope, near: Scalar, far: Scalar, has_far: Scalar
) -> tuple[Vector, list[Scalar]]:
    """With the nearer wall as wall 1, and without the poles. Then three slopes of XA."""
    k.note(
        "The slow steps come first and together, so that the processor can overlap them."
    )
    most, first = _closeness(k, "most", near)
    mean, _ = _closeness(k, "mean", k.let("middle", near / 2 + far / 2))
    second = k.let(
        "second", has_far * mean / k.let("limit", k.smaller(most, 1 - 1 / PIECES[0]))
    )
    (L1, place1), (L2, place2) = (
        k.call(wall_place, gap, into=f"L{n} place{n}")
        for n, gap in ((1, near), (2, far))
    )
    across, x = piece_of(k, "across", k.let("down", PIECES[0] * first), PIECES[0])
    along, y = piece_of(k, "along", k.let("over", PIECES[1] * second), PIECES[1])
    tabled = k.call(SLIT_TABLE, across, along, x, y, into="tabled")
    fitted1 = k.call(span_polynomials, place1, into="fitted1")
    fitted2 = k.call(span_polynomials, place2, into="fitted2")
    own, other = regular_parts(L1, fitted1), regular_parts(L2, fitted2)
    by_mean = k.let("by_mean", float(QUANTUM) * has_far * mean)
    by_second = k.let("by_second", float(QUANTUM) * second)
    singles = [own[f] + other[f] - 1 for f in (XA, YA, YB, XC, YC)]
    singles[YB] = own[YB] - other[YB]
    singles += [other[YA] - 1, -other[YB] / 2, 0, 0]
    rests = (
        tabled[int(n)] * (by_second if n in BY_COORDINATE else by_mean) for n in SLIT
    )
    sums = k.let("sums", stack(x + y for x, y in zip(singles, rests)), SLIT)
    return sums, [
        fitted1[len(FAMILY)],
        fitted2[len(FAMILY)],
        by_mean * tabled[len(SLIT)],
    ]


@kernel()
def slit_terms(
    k: Scope, near: Scalar, far: Scalar, has_far: Scalar
) -> tuple[Vector, Scalar, Scalar]:
    """The scalars with the nearer wall as wall 1, but for XA; and 1/XA with its slope."""
    sums, (tilt1, tilt2, tilt) = _sums(k, just_apart(k, near), far, has_far)
    k.note("The poles are inverted in closed form.")
    residue1, span1, steep1 = k.call(
        pole_terms, near, tilt1, into="residue1 span1 steep1"
    )
    residue2, span2, steep2 = k.call(
        pole_terms, far, tilt2, into="residue2 span2 steep2"
    )
    ease = k.let(
        "ease",
        1 / (residue1 * span2 + residue2 * span1 + span1 * span2 * sums[SLIT[XA]]),
    )
    weight = k.let(
        "weight", k.where(residue1 > 0, span1 * (1 + span1), 1 + 1 / k.larger(near, 1))
    )
    steep = k.let("steep", (steep1 - weight * tilt) * span2**2 - steep2 * span1**2)
    return sums, k.let("normal", span1 * span2 * ease), k.let("slope", steep * ease**2)


@kernel()
def slit_sides(
    k: Scope, gap1: Scalar, gap2: Scalar
) -> tuple[Scalar, Scalar, Scalar, Scalar]:
    """The smaller and the larger gap; 0 if only that is infinite; and -1 if it is gap1.

    An infinite gap comes as -1.
    """
    largest = k.let("largest", k.larger(gap1, gap2))
    remote = k.let("remote", k.larger(largest, _REMOTE))
    first, second = (
        k.let(f"finite{n}", k.where(x < 0, remote, x))
        for n, x in ((1, gap1), (2, gap2))
    )
    infinite1, infinite2 = k.let("infinite1", k.step(-gap1)), k.let(
        "infinite2", k.step(-gap2)
    )
    lopsided = k.let("lopsided", infinite1 - infinite2)
    order = k.let("order", k.where(lopsided**2 > 0, lopsided, first - second))
    return (
        k.let("near", k.where(order > 0, second, first)),
        k.let("far", k.where(order > 0, first, second)),
        k.let("has_far", 1 - lopsided**2),
        k.let("side", 1 - 2 * k.step(order)),
    )


@kernel()
def slit_values(k: Scope, gap1_or_minus_1: Scalar, gap2_or_minus_1: Scalar) -> Vector:
    """The nine scalars."""
    near, far, has_far, side = k.call(slit_sides, gap1_or_minus_1, gap2_or_minus_1)
    poles = k.let("poles", k.step(FAR_GAP - near) / near + k.step(FAR_GAP - far) / far)
    S, _ = _sums(k, near, far, has_far)
    k.note(
        "If wall 2 is the nearer, its flow is a uniform one less that of the other wall."
    )
    rows = dict(zip(SLIT, (S[n] for n in SLIT)))
    drag, turn = rows[SLIT[YA]], rows[SLIT[YB]]
    rows[SLIT[XA]], rows[SLIT[YB]] = rows[SLIT[XA]] + poles, side * turn
    rows[COUETTE_FORCE] = k.where(side > 0, S[COUETTE_FORCE], drag - S[COUETTE_FORCE])
    rows[COUETTE_TORQUE] -= (1 - side) * turn / 4
    rows[POISEUILLE_TORQUE] *= side
    return k.let("values", stack(rows.values()), SLIT)


@kernel()
def slit_factors(k: Scope, gap1_or_minus_1: Scalar, gap2_or_minus_1: Scalar) -> Vector:
    """The mobilities."""
    near, far, has_far, side = k.call(slit_sides, gap1_or_minus_1, gap2_or_minus_1)
    S, normal, slope = k.call(slit_terms, near, far, has_far)
    turned = stack([0, S[SLIT[YA]], side * S[SLIT[YB]], S[SLIT[XC]], S[SLIT[YC]]])
    return mobilities(k, turned, near, normal, side * slope)


@kernel(r=3, wall_velocity=3, midplane_velocity=3)
def slit_place(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a: Scalar,
    width: Scalar,
    wall_velocity: Vector,
    midplane_velocity: Vector,
    gap1: Scalar,
    gap2: Scalar,
    min_gap: Scalar,
) -> tuple[Vector, Scalar, Scalar, Vector, Vector, Vector, Vector]:
    """In the frame of the nearer wall, at which d points and which moves at `carried`.

    `push` and `turn` are the flow's loads on a sphere at rest in it, over 6 pi mu a and 8 pi mu a^2.
    """
    actual = k.let("actual", k.smaller(gap1, gap2))
    gap = k.let("gap", k.larger(actual, min_gap))
    near, far = k.let("near", gap / a), k.let("far", (width - 2 * a - gap) / a)
    S, normal, _ = k.call(slit_terms, near, far, 1)
    swapped = k.let("swapped", k.step(gap1 - gap2))
    d = k.let("d", (1 - 2 * swapped) * (r / distance))
    moving, driven = (
        k.let(name, x - (x @ d) * d)
        for name, x in (("moving", wall_velocity), ("driven", midplane_velocity))
    )
    carried, passing = k.let("carried", swapped * moving), k.let(
        "passing", (1 - 2 * swapped) * moving
    )
    push = k.let("push", S[COUETTE_FORCE] * passing + S[POISEUILLE_FORCE] * driven)
    lever = k.let("lever", S[COUETTE_TORQUE] * passing + S[POISEUILLE_TORQUE] * driven)
    return S, normal, near, d, carried, push, k.let("turn", cross(lever, d))


@kernel(r=3, velocity=3, angular_velocity=3, wall_velocity=3, midplane_velocity=3)
def loads_in_slit(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a: Scalar,
    viscosity: Scalar,
    width: Scalar,
    velocity: Vector,
    angular_velocity: Vector,
    wall_velocity: Vector,
    midplane_velocity: Vector,
    min_gap_or_0: Scalar,
) -> tuple[Vector, Vector]:
    """The force and the torque."""
    gaps = distance - a, k.let("other", width - distance) - a
    flows = wall_velocity, midplane_velocity
    S, normal, _, d, carried, push, turn = k.call(
        slit_place, r, distance, a, width, *flows, *gaps, min_gap_or_0
    )
    ya, yb, xc, yc = (S[SLIT[f]] for f in (YA, YB, XC, YC))
    w = k.let("w", a * angular_velocity)
    u0, w0 = k.let("u0", velocity @ d), k.let("w0", w @ d)
    u = k.let("u", velocity - u0 * d - carried)
    pulled = k.let("pulled", push - u0 / normal * d - ya * u - 2 * yb * cross(d, w) / 3)
    twisted = k.let(
        "twisted", turn - (xc - yc) * w0 * d - yc * w - yb * cross(u, d) / 2
    )
    drag = k.let("drag", k.pi * viscosity * a)
    return k.let("force", 6 * drag * pulled), k.let("torque", 8 * drag * a * twisted)


@kernel(r=3, force=3, torque=3, wall_velocity=3, midplane_velocity=3)
def motion_in_slit(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a: Scalar,
    viscosity: Scalar,
    width: Scalar,
    force: Vector,
    torque: Vector,
    wall_velocity: Vector,
    midplane_velocity: Vector,
    min_gap_or_0: Scalar,
) -> tuple[Vector, Vector]:
    """The velocity and the spin. Within a few roundings of a wall, the sphere touches it."""
    actual = k.let("actual1", distance - a), k.let(
        "actual2", k.let("other", width - distance) - a
    )
    gaps = [
        k.where(x > contact_width(k, size), x, 0) for x, size in zip(actual, (a, width))
    ]
    flows = wall_velocity, midplane_velocity
    S, normal, near, d, carried, push, turn = k.call(
        slit_place, r, distance, a, width, *flows, gaps[0], gaps[1], min_gap_or_0
    )
    M = mobilities(k, stack(S[n] for n in SLIT), near, normal, 0)
    drag = k.let("drag", k.pi * viscosity * a)
    f, g = k.let("f", push + force / (6 * drag)), k.let(
        "g", turn + torque / (8 * drag * a)
    )
    f0, g0 = k.let("f0", f @ d), k.let("g0", g @ d)
    slip = k.let("slip", M[PARALLEL] * (f - f0 * d) + 2 * M[COUPLING] * cross(d, g))
    spin = k.let("spin", M[ROLL] * (g - g0 * d) + 3 * M[COUPLING] * cross(f, d) / 2)
    return (
        k.let("velocity", carried + slip + M[NORMAL] * f0 * d),
        k.let("angular_velocity", (spin + M[TWIST] * g0 * d) / a),
    )
