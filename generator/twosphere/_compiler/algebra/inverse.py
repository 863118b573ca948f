"""Inverting blocks. Each azimuthal order is its own system, of a few 2 x 2 matrices.

With the rigid part A, the stresslet rows G and the rest M, the partial inverse has the
blocks inv(A), G inv(A) and G inv(A) G' - M. The last is minus the mobility's m.
"""

from twosphere._compiler.algebra.blocks import (
    FAMILY,
    XA,
    XC,
    XG,
    XM,
    YA,
    YB,
    YC,
    YG,
    YH,
    YM,
    ZM,
    PerSphere,
    apply_blocks,
)
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Blocks, Matrix, Vector, each, outer, stack

TRANSVERSE = (YA, YB, YC, YG, YH, YM)


def determinant(m: Matrix) -> Scalar:
    return m[0][0] * m[1][1] - m[0][1] * m[1][0]


def adjugate(m: Matrix) -> Matrix:
    return stack([[m[1][1], -m[0][1]], [-m[1][0], m[0][0]]])


@kernel()
def invert(k: Scope, matrix: Matrix) -> Matrix:
    """The inverse of one block."""
    if len(matrix) == 1:
        return k.let("inverse", stack([[1 / matrix[0][0]]]))
    scale = k.let("scale", 1 / determinant(matrix))
    return k.let("inverse", adjugate(matrix) * scale)


# For a file in which `invert` has the blocks of a single sphere.
invert_pair = invert.named("invert_2x2")


@kernel()
def invert_transverse(k: Scope, blocks: Blocks) -> tuple[Matrix, ...]:
    """The Y families of the partial inverse. Translation is eliminated first."""
    b = blocks
    slip = k.call(invert, b[YA], into="slip")
    coupled = k.let("coupled", b[YB] @ slip)
    rolling = k.let("rolling", b[YC] - coupled @ b[YB].T)
    y_c = k.call(invert, rolling, into="y_c")
    y_b = k.let("y_b", -(y_c @ coupled))
    y_a = k.let("y_a", slip - coupled.T @ y_b)
    y_g = k.let("y_g", b[YG] @ y_a - b[YH] @ y_b)
    y_h = k.let("y_h", b[YH] @ y_c - b[YG] @ y_b.T)
    y_m = k.let("y_m", 2 * (y_g @ b[YG].T + y_h @ b[YH].T) - b[YM])
    return y_a, y_b, y_c, y_g, y_h, y_m


@kernel()
def partial_inverse(k: Scope, blocks: Blocks) -> Blocks:
    """inv(A), G inv(A) and G inv(A) G' - M, where A is the rigid part of the blocks."""
    b = blocks
    x_a, x_c = k.call(invert, b[XA], into="x_a"), k.call(invert, b[XC], into="x_c")
    x_g = k.let("x_g", b[XG] @ x_a)
    rows = {XA: x_a, XC: x_c, XG: x_g, XM: 2 * (x_g @ b[XG].T) / 3 - b[XM], ZM: -b[ZM]}
    rows |= dict(zip(TRANSVERSE, k.call(invert_transverse, b)))
    return k.table("partial", len(FAMILY), rows)


@kernel()
def complete_inverse(k: Scope, partial: Blocks) -> Blocks:
    """The whole inverse, from the partial one."""
    b = partial
    x_m, y_m, z_m = (
        k.call(invert, b[f], into=f"{f.name[0].lower()}_m") for f in (XM, YM, ZM)
    )
    x_g = k.let("x_g", x_m @ b[XG])
    y_g, y_h = k.let("y_g", y_m @ b[YG]), k.let("y_h", y_m @ b[YH])
    rows = {
        XA: b[XA] - 2 * (b[XG].T @ x_g) / 3,
        YA: b[YA] - 2 * (b[YG].T @ y_g),
        YB: b[YB] + 2 * (b[YH].T @ y_g),
        XC: b[XC],
        YC: b[YC] - 2 * (b[YH].T @ y_h),
    }
    rows |= {XG: x_g, YG: y_g, YH: y_h, XM: -x_m, YM: -y_m, ZM: -z_m}
    return k.table("inverse", len(FAMILY), rows)


def respond(
    k: Scope,
    partial: Blocks,
    d: Vector,
    a: Scalar,
    viscosity: Scalar,
    applied: tuple[Matrix, Matrix],
    flow: tuple[Matrix, Vector, Matrix],
) -> PerSphere:
    """The motion under applied loads, from a partial inverse for a = viscosity = 1."""
    (force, torque), (carried, spin, strain) = applied, flow
    k.note("Scaled to speeds, which keeps powers of the radius out of the algebra.")
    drag = k.let("drag", viscosity * a)
    given = (
        k.let("push", force / drag),
        k.let("twist", torque / (drag * a)),
        k.let("straining", strain * a),
    )
    names = "drift turning stress"
    drift, turning, stress = k.call(apply_blocks, partial, d, *given, into=names)
    everywhere = each(len(force), lambda _: 1)
    return (
        k.let("velocity", carried + drift),
        k.let("angular_velocity", outer(everywhere, spin) + turning / a),
        k.let("stresslet", -drag * a * stress),
    )
