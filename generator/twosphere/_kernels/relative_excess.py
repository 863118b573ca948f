"""The force on the relative motion beyond stresslets, as 22 scalars and at every gap.

It is the exact relative resistance less that of the far field. Far apart those cancel, so
it is formed as P' E Q instead: E is the excess, and P and Q are how the pair moves, in the
far field and in truth, when it is driven to a unit relative motion.
"""

from twosphere._algebra.kernel import Scope, kernel
from twosphere._algebra.scalar import Scalar
from twosphere._algebra.tensor import Blocks, Matrix, Vector, each, stack
from twosphere._catalog import DIMENSIONS
from twosphere._kernels.beyond import STRESSLETS, pair_far_field
from twosphere._kernels.blocks import (
    FAMILY,
    SCALAR,
    XA,
    XC,
    YA,
    YB,
    YC,
    assemble,
    family_units,
    first_rows,
    pair_blocks,
)
from twosphere._kernels.excess import excess_values
from twosphere._kernels.inverse import invert
from twosphere._kernels.mobility import mobility_blocks
from twosphere._kernels.relative import MODE, SIDES, all_blocks
from twosphere._kernels.resistance import configuration

# From here on every scalar is below 1e-20 of its floor, and long arms would overflow.
_VANISHED = 1e6


@kernel()
def unit_motions(
    k: Scope, mobility: Blocks, arms: Vector
) -> tuple[Vector, Matrix, Matrix]:
    """Each sphere's twist in a unit twist, and its u and w in a unit slide and roll."""
    b = mobility
    twisted = k.let("twisted", b[XC] @ SIDES)
    of_u = k.let("of_u", stack([[1, 0], [-1, 0]]))
    of_w = k.let("of_w", stack([[arms[0], 1], [arms[1], -1]]))
    on_u = k.let("on_u", b[YA] @ of_u - b[YB].T @ of_w)
    on_w = k.let("on_w", b[YC] @ of_w - b[YB] @ of_u)
    stiffness = k.call(invert, k.let("compliance", of_u.T @ on_u + of_w.T @ on_w))
    twists = k.let("twists", twisted / (twisted @ SIDES))
    return twists, k.let("u", on_u @ stiffness), k.let("w", on_w @ stiffness)


@kernel()
def far_motions(
    k: Scope, near: Scalar, lam: Scalar, arms: Vector
) -> tuple[Vector, Vector, Matrix, Matrix]:
    """Those in the far field at near = a1/r, after the speeds in a unit squeeze."""
    far = pair_far_field(k, STRESSLETS, near, lam)
    squeezed = k.let("squeezed", far[XA] @ SIDES)
    speeds = k.let("speeds", squeezed / (squeezed @ SIDES))
    return speeds, *k.call(unit_motions, far, arms)


@kernel()
def relative_excess_blocks(k: Scope, xi: Scalar, lam: Scalar) -> Blocks:
    """The blocks for a1 = viscosity = 1."""
    held = k.let("held", k.smaller(xi, _VANISHED))
    stretch = k.let("stretch", 1 + held / 2)
    arms = k.let("arms", stack([stretch, stretch * lam]))
    first = k.call(excess_values, held, lam, into="first")
    second = k.call(excess_values, held, 1 / lam, into="second")
    E = k.call(pair_blocks, first, second, 1, lam, 1, into="excess_blocks")
    near = k.let("near", 1 / (arms[0] + arms[1]))
    names = "far_speeds far_twists far_u far_w"
    far_speeds, far_twists, far_u, far_w = k.call(
        far_motions, near, lam, arms, into=names
    )
    partial, opening = k.call(mobility_blocks, held, lam)
    speeds = k.let(
        "speeds", stack([opening[0], -opening[1]]) / (opening[0] + opening[1])
    )
    twists, u, w = k.call(unit_motions, partial, arms)
    force = k.let("force", E[YA] @ u - E[YB].T @ w)
    torque = k.let("torque", E[YC] @ w - E[YB] @ u)
    across = k.let("across", far_u.T @ force + far_w.T @ torque)
    listed = [
        far_speeds @ E[XA] @ speeds,
        far_twists @ E[XC] @ twists,
        across[0][0],
        (across[0][1] + across[1][0]) / 2,
        across[1][1],
    ]
    present = k.let("present", k.step(_VANISHED - xi))
    values = k.let("values", present * stack(listed), MODE)
    return k.table("blocks", len(FAMILY), all_blocks(values, arms))


@kernel()
def relative_excess_values(k: Scope, xi: Scalar, lam: Scalar) -> Vector:
    """The 22 scalars."""
    blocks = k.call(relative_excess_blocks, xi, lam)
    return k.let("values", first_rows(blocks, k.call(family_units, 1, 1, 1)), SCALAR)


@kernel(r=3)
def relative_excess(
    k: Scope, r: Vector, distance: Scalar, a1: Scalar, a2: Scalar, viscosity: Scalar
) -> Matrix:
    """Their dimensional matrix."""
    _, xi, lam, d = configuration(k, r, distance, a1, a2)
    plain = k.call(relative_excess_blocks, xi, lam, into="plain")
    powers = stack(viscosity * a1 ** DIMENSIONS[f.name[1]][1] for f in FAMILY)
    unit = k.let("unit", powers, FAMILY)
    blocks = k.let("blocks", each(len(FAMILY), lambda f: plain[f] * unit[f]))
    return k.call(assemble, blocks, d)
