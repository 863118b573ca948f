"""The forces of a neighbour list, as stages over a block of pairs that are all within the cut-off.

Between the stages, the templates read the bits of h and sum the table. A law holds the scalars
at a cut-off in reduced radii, and the templates subtract them from `smooth`. A cut-off that
is a length differs from pair to pair, so a block then goes through the table twice.
"""

from twosphere._compiler.algebra.relative import mode_units
from twosphere._compiler.form.flat import Lists, Stage
from twosphere._compiler.form.kernel import Kernel, Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Label, Vector, stack
from twosphere._compiler.units.lubrication.beyond import (
    GRID,
    ROTNE_PRAGER,
    SHIFTS,
    STRESSLETS,
)
from twosphere._compiler.units.lubrication.film import (
    frame,
    relative_forces,
    relative_noise,
)
from twosphere._compiler.units.lubrication.kernels import (
    SHAPE,
    SHARE1,
    SMOOTH,
    SPANS,
    TOP,
    depth_in_octave,
    even_values,
    size_terms,
    skewed_by,
)
from twosphere._compiler.units.lubrication.prepared import AT_CUTOFF


def _sizes(k: Scope, a1: Scalar, a2: Scalar) -> tuple[Scalar, Scalar, Scalar]:
    """The shares of the two radii in their sum, and 1 over the reduced radius."""
    contact, product = k.let("contact", a1 + a2), k.let("product", a1 * a2)
    scale = k.let("scale", 1 / (contact * product))
    per_sum = k.let("per_sum", product * scale)
    return a2 * per_sum, a1 * per_sum, k.let("per_reduced", contact**2 * scale)


@kernel()
def block_gaps(
    k: Scope, a1: Scalar, a2: Scalar, distance: Scalar, min_gap: Scalar
) -> tuple[Scalar, Scalar, Scalar]:
    """The shares of the two radii in their sum, and the gap in reduced radii."""
    x, y, per_reduced = _sizes(k, a1, a2)
    actual = k.let("actual", (distance - k.let("touching", a1 + a2)) * per_reduced)
    return x, y, k.larger(actual, min_gap)


@kernel()
def block_ends(
    k: Scope, a1: Scalar, a2: Scalar, cutoff: Scalar, widest: Scalar
) -> tuple[Scalar, Scalar, Scalar, Scalar]:
    """Those shares, and the gap at a cut-off that is a length."""
    x, y, per_reduced = _sizes(k, a1, a2)
    return x, y, k.smaller(k.let("end", cutoff * per_reduced), widest), per_reduced


def _even(
    k: Scope, x: Scalar, y: Scalar, h: Scalar, L: Scalar, smooth: Vector
) -> Vector:
    xy = k.let("xy", x * y)
    return k.call(
        even_values, h, L, xy, ROTNE_PRAGER, k.call(size_terms, xy)[1], smooth
    )


@kernel(smooth=5)
def block_returns(
    k: Scope,
    a1: Scalar,
    a2: Scalar,
    distance: Scalar,
    per_length: Scalar,
    x: Scalar,
    y: Scalar,
    h: Scalar,
    L: Scalar,
    smooth: Vector,
    min_gap: Scalar,
) -> tuple[Vector, Scalar]:
    """The scalars at that cut-off, and then the pair's own gap."""
    actual = k.let("actual", distance - k.let("contact", a1 + a2))
    own = k.let("own", k.larger(actual, min_gap)) * per_length
    return _even(k, x, y, h, L, smooth), k.let(
        "gap", k.smaller(k.let("scaled", own), h)
    )


@kernel(smooth=5, at_end=5)
def block_drops(k: Scope, smooth: Vector, at_end: Vector) -> Vector:
    """Less the scalars at that cut-off."""
    return k.let("drop", smooth - at_end)


@kernel()
def block_places(
    k: Scope, x: Scalar, y: Scalar, octave: Scalar, within: Scalar
) -> tuple[Scalar, Scalar, Scalar]:
    """ln(1/h), and where each pair stands in the table."""
    L = k.call(depth_in_octave, octave, within)
    return L, k.call(size_terms, k.let("xy", x * y))[0], SPANS.position(k, L)


def _shifted(beyond: Label) -> Kernel[Vector, Scalar, Scalar, Scalar, Vector]:
    def body(k: Scope, x: Scalar, y: Scalar, h: Scalar, smooth: Vector) -> Vector:
        """With the shift to another far field."""
        return smooth + k.call(SHIFTS[beyond], h, k.let("xy", x * y))

    return kernel(smooth=5)(body).named(f"block_{beyond.name.lower()}")


@kernel(r=3, smooth=5, u1=3, w1=3, u2=3, w2=3)
def block_forces(
    k: Scope,
    r: Vector,
    distance: Scalar,
    a1: Scalar,
    x: Scalar,
    y: Scalar,
    h: Scalar,
    L: Scalar,
    smooth: Vector,
    u1: Vector,
    w1: Vector,
    u2: Vector,
    w2: Vector,
    viscosity: Scalar,
) -> tuple[Vector, Vector, Vector, Scalar, Vector, Vector, Vector]:
    """The force and the two torques, their squared size, which shows a bad motion, and the film."""
    even = _even(k, x, y, h, L, smooth)
    units = mode_units(k.let("drag", k.pi * viscosity), k.let("radius", a1 * x))
    scalars = k.let("scalars", skewed_by(units, x - y) * even)
    d, arms, _ = k.call(
        frame, stack(y if n == SHARE1 else 0 for n in SHAPE), r, distance, 1
    )
    F, T1, T2 = k.call(relative_forces, scalars, d, arms, u1, w1, u2, w2)
    return F, T1, T2, F @ F + T1 @ T1 + T2 @ T2, scalars, d, arms


@kernel(scalars=5, d=3, arms=2, normals=6, force=3, torque1=3, torque2=3)
def block_noise(
    k: Scope,
    scalars: Vector,
    d: Vector,
    arms: Vector,
    normals: Vector,
    force: Vector,
    torque1: Vector,
    torque2: Vector,
) -> tuple[Vector, Vector, Vector, Scalar]:
    """Those loads with the noise added."""
    kicks = k.call(relative_noise, scalars, d, arms, normals)
    F, T1, T2 = (k.let("sum", x + y) for x, y in zip((force, torque1, torque2), kicks))
    return F, T1, T2, F @ F + T1 @ T1 + T2 @ T2


# Blake's far field differs from that of Rotne and Prager only at a wall.
_SHIFTED = GRID, STRESSLETS
_LOADS = "force", "torque1", "torque2", "size"
_STAGES = (
    Stage(block_gaps, ("x", "y", "h"), ("min_gap",)),
    Stage(block_ends, ("x", "y", "h", "per_length"), ("cutoff", "widest")),
    Stage(block_returns, ("at_end", "h"), ("min_gap",)),
    Stage(block_drops, ("smooth",)),
    Stage(block_places, ("L", "place", "position")),
    *(Stage(_shifted(beyond), ("smooth",)) for beyond in _SHIFTED),
    Stage(block_forces, (*_LOADS, "scalars", "d", "arms"), ("viscosity",)),
    Stage(block_noise, _LOADS),
)
LISTS = Lists(_STAGES, SMOOTH, AT_CUTOFF, _SHIFTED, TOP)
