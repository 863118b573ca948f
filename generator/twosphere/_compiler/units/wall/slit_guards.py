"""What is measured of a slit's arguments, to judge them."""

from twosphere._compiler.algebra.contact import contact_width
from twosphere._compiler.algebra.guards import normal_part
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Vector


@kernel()
def sum_of_gaps(k: Scope, gap1_or_minus_1: Scalar, gap2_or_minus_1: Scalar) -> Scalar:
    """Each counts up to 1, and so does an infinite one."""
    given = gap1_or_minus_1, gap2_or_minus_1
    first, second = (
        k.let(f"part{n}", k.smaller(k.where(x < 0, 1, x), 1))
        for n, x in enumerate(given, 1)
    )
    return k.let("both", first + second)


@kernel()
def room_in_slit(
    k: Scope, distance: Scalar, a: Scalar, width: Scalar
) -> tuple[Scalar, Scalar, Scalar]:
    """The distance to the nearer wall, the same with room for rounding, and the largest gap there."""
    other = k.let("other", width - distance)
    lenient = distance + contact_width(k, a), other + contact_width(k, width)
    closest = k.let("closest", k.smaller(distance, other))
    return closest, k.let("reach", k.smaller(*lenient)), k.let("room", width / 2 - a)


@kernel(wall_velocity=3, midplane_velocity=3, r=3)
def normal_flows(
    k: Scope,
    wall_velocity: Vector,
    midplane_velocity: Vector,
    r: Vector,
    distance: Scalar,
) -> tuple[Scalar, Scalar, Scalar, Scalar]:
    """That part and its allowance, for each of the two."""
    wall = k.call(
        normal_part, wall_velocity, r, distance, into="wall_normal wall_allowed"
    )
    return *wall, *k.call(normal_part, midplane_velocity, r, distance)
