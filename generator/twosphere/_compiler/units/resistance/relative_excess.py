"""What the far field of Stokesian Dynamics misses of a pair whose common motion is free.

With the pair's motions as one body in K, that pair has the resistance

    S(R) = R - R K inv(K' R K) K' R = R P,        P = 1 - K inv(K' R K) K' R

The relative excess is S(R) - S(R0), where R0 is the inverted far field. Far apart those
cancel, so it is formed as P0' E P instead, from the excess E = R - R0.
"""

from collections.abc import Sequence

from twosphere._catalog import DIMENSIONS
from twosphere._compiler.algebra.blocks import (
    FAMILY,
    SCALAR,
    XA,
    XC,
    XG,
    XM,
    YA,
    YB,
    YC,
    YG,
    YH,
    ZM,
    assemble,
    family_units,
    first_rows,
)
from twosphere._compiler.algebra.inverse import (
    TRANSVERSE,
    complete_inverse,
    invert,
    partial_inverse,
)
from twosphere._compiler.algebra.relative import SIDES
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Blocks, Matrix, Vector, each, outer, stack
from twosphere._compiler.units.resistance.excess import far_mobility
from twosphere._compiler.units.resistance.kernels import (
    EXCESS,
    FAR_GAP,
    configuration,
    regular_blocks,
)

# From here on every scalar is below 1e-20 of its floor, and long arms would overflow.
_VANISHED = 1e6


@kernel()
def freed_along(
    k: Scope, excess: Blocks, far: Blocks
) -> tuple[Matrix, Matrix, Matrix, Matrix]:
    """The X families of P0' E P. The pair is free to move along d, and to twist."""
    both, found = stack([1, 1]), []
    for name, own, rows in (("move", XA, (XA, XG)), ("twist", XC, (XC,))):
        added = k.let(f"{name}_added", stack(excess[f] @ both for f in rows))
        given = k.let(f"{name}_given", stack(far[f] @ both for f in rows))
        more = k.let(f"{name}_more", added[0] @ both)
        drag = k.let(f"{name}_drag", given[0] @ both)
        true = k.let(f"{name}_true", (given + added) / (drag + more))
        rest = k.let(f"{name}_rest", (added - more * true) / drag)
        entries = [(excess[own], 0, 0)]
        if own == XA:
            entries += [(excess[XG], 1, 0), (3 * excess[XM] / 2, 1, 1)]
        found += [
            block - outer(added[i], true[j]) - outer(given[i], rest[j])
            for block, i, j in entries
        ]
    x_a, x_g, x_m, x_c = found
    return (
        k.let("x_a", x_a),
        k.let("x_g", x_g),
        k.let("x_m", 2 * x_m / 3),
        k.let("x_c", x_c),
    )


@kernel()
def body_loads(k: Scope, blocks: Blocks, arms: Vector) -> tuple[Blocks, Matrix]:
    """Across d, for a pair that moves or turns as one body.

    First each sphere's force, torque and stresslet, then the whole body's resistance.
    """
    b = blocks
    k.note(
        "It turns about its centre of drag, where the two motions are least coupled."
    )
    u = k.let("u", stack([[1, -arms[1]], [1, arms[0]]]))
    w = k.let("w", stack([[0, 1], [0, 1]]))
    rows = b[YA] @ u - b[YB].T @ w, b[YC] @ w - b[YB] @ u, b[YG] @ u + b[YH] @ w
    loads = k.let("loads", stack(rows))
    return loads, k.let("body", u.T @ loads[0] + w.T @ loads[1])


@kernel()
def freed_across(
    k: Scope, excess: Blocks, far: Blocks, arms: Vector
) -> Sequence[Matrix]:
    """The Y families of P0' E P."""
    added, more = k.call(body_loads, excess, arms, into="added more")
    given, drag = k.call(body_loads, far, arms, into="given drag")
    far_give = k.call(invert, drag, into="far_give")
    give = k.call(invert, k.let("whole", drag + more), into="give")
    true = k.let("exact", each(3, lambda n: (given[n] + added[n]) @ give))
    left = k.let("left", each(3, lambda n: added[n] - true[n] @ more))
    rest = k.let("rest", each(3, lambda n: left[n] @ far_give))
    # The row and the column of each family among u, w and e, and its factor there.
    places = (0, 0, 1), (1, 0, -1), (1, 1, 1), (2, 0, 1), (2, 1, 1), (2, 2, 2)
    return [
        k.let(
            f"y_{f.name[1].lower()}",
            excess[f] - factor * (added[i] @ true[j].T + given[i] @ rest[j].T),
        )
        for f, (i, j, factor) in zip(TRANSVERSE, places)
    ]


@kernel()
def relative_excess_blocks(k: Scope, xi: Scalar, lam: Scalar) -> Blocks:
    """The blocks for a1 = viscosity = 1."""
    held = k.let("held", k.smaller(xi, _VANISHED))
    radii = k.let("radii", stack([1, lam]))
    arms = k.let("arms", radii * (1 + held / 2))
    mobility, _ = far_mobility(k, k.let("u", 1 / (arms[0] + arms[1])), lam)
    far = k.call(complete_inverse, k.call(partial_inverse, mobility), into="far")
    tabled, strength = regular_blocks(k, held, lam, 1, lam, 1, EXCESS)

    k.note("Far apart, the series has had the far field taken out exactly.")
    near = k.let("is_near", k.step(FAR_GAP - xi))
    present = k.let("present", k.step(_VANISHED - xi))
    excess = k.let("regular_excess", present * (tabled - near * far))
    x_a, x_g, x_m, x_c = k.call(freed_along, excess, far)

    k.note("The pole resists no common motion, so P leaves it as it is.")
    pole = k.let("pole", 6 * k.pi * strength / held)
    rows = {
        XA: x_a + pole * outer(SIDES, SIDES),
        XC: x_c,
        XG: x_g + pole * outer(radii, SIDES),
        XM: x_m + 2 * pole * outer(radii, radii) / 3,
        ZM: excess[ZM],
    }
    rows |= dict(zip(TRANSVERSE, k.call(freed_across, excess, far, arms)))
    return k.table("freed", len(FAMILY), rows)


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
