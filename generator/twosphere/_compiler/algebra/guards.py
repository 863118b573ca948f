"""What is measured of the arguments to judge them, and the choice of one result."""

from twosphere._compiler.form.kernel import Kernel, Scope, kernel, table_loop
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Matrix, Vector, stack, total
from twosphere._compiler.units.lubrication.kernels import REACH, pair_shape
from twosphere._compiler.units.resistance.mobility import contact_width

# Loose enough for a flow that was computed in single precision.
FLOW_TOLERANCE = 1e-6

# |r|, even where its square would overflow.
length: Kernel[Scalar, Vector] = table_loop("length", "r", distance=())


@kernel()
def largest_of(k: Scope, v: Vector) -> Scalar:
    """The largest magnitude of three."""
    sizes = k.let("sizes", stack(k.abs(x) for x in v))
    of_two = k.let("of_two", k.larger(sizes[0], sizes[1]))
    return k.let("largest", k.larger(of_two, sizes[2]))


@kernel(flow_gradient=(3, 3))
def swelling_of(k: Scope, flow_gradient: Matrix) -> tuple[Scalar, Scalar]:
    """The size of the trace, and what is allowed for it."""
    trace = k.let("trace", k.abs(total(flow_gradient[i][i] for i in range(3))))
    of_rows = [k.call(largest_of, flow_gradient[i], into=f"row{i}") for i in range(3)]
    largest = k.call(largest_of, k.let("rows", stack(of_rows)))
    return trace, k.let("allowed", FLOW_TOLERANCE * largest)


@kernel(shear=3, r=3)
def normal_part(
    k: Scope, shear: Vector, r: Vector, distance: Scalar
) -> tuple[Scalar, Scalar]:
    """The size of the shear's part along r, and what is allowed for it."""
    d = k.let("d", r / distance)
    normal = k.let("normal", k.abs(shear @ d))
    return normal, k.let("allowed", FLOW_TOLERANCE * k.call(largest_of, shear))


@kernel()
def pair_touches(k: Scope, a1: Scalar, a2: Scalar) -> Scalar:
    """The least distance that is still contact."""
    contact = k.let("contact", a1 + a2)
    return k.let("nearest", contact - contact_width(k, contact))


@kernel()
def wall_touches(k: Scope, a: Scalar) -> Scalar:
    """The least distance that is still contact."""
    return k.let("nearest", a - contact_width(k, a))


def _ratio(k: Scope, a1: Scalar, a2: Scalar) -> Scalar:
    k.note("A huge a2 is out of range over any small a1, and must not overflow.")
    return k.let("ratio", a2 / k.where(a2 > 1e30, k.larger(a1, 1), a1))


@kernel()
def sphere_ratio(k: Scope, a1: Scalar, a2: Scalar) -> Scalar:
    """a2/a1."""
    return _ratio(k, a1, a2)


@kernel()
def ratio_of(k: Scope, a1: Scalar, a2_or_0: Scalar) -> Scalar:
    """a2/a1, or for a wall a ratio that is valid."""
    return _ratio(k, a1, k.let("second", k.where(a2_or_0 > 0, a2_or_0, a1)))


@kernel()
def widest_gap(
    k: Scope, a1: Scalar, a2_or_0: Scalar, min_gap: Scalar, cutoff: Scalar, beyond: int
) -> Scalar:
    """Where the forces end."""
    return k.let(
        "widest", k.call(pair_shape, a1, a2_or_0, min_gap, cutoff, beyond)[REACH]
    )


@kernel(values=22)
def one_of(k: Scope, values: Vector, index: int) -> Scalar:
    """One scalar."""
    return k.let("value", values[index])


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
