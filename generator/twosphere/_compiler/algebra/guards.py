"""What is measured of the arguments to judge them, and the choice of one result."""

from twosphere._compiler.algebra.contact import contact_width
from twosphere._compiler.form.kernel import Kernel, Scope, kernel, primitive
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Matrix, Vector, stack, total

# Loose enough for a flow that was computed in single precision.
FLOW_TOLERANCE = 1e-6

# |r|, even where its square would overflow.
length: Kernel[Scalar, Vector] = primitive("length", "r", distance=())

# With BITS: the octave below 2^top that holds a value, from 0, and where in it, from -1 to 1.
octave_of: Kernel[tuple[Scalar, Scalar], Scalar, Scalar] = primitive(
    "octave_of", "value top", octave=(), within=()
)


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


@kernel(values=22)
def one_of(k: Scope, values: Vector, index: int) -> Scalar:
    """One scalar."""
    return k.let("value", values[index])
