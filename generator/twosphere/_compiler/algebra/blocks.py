"""From scalars to loads and to matrices, for two spheres or for one.

blocks[family][s][t] is the dimensional scalar for the load on sphere s from the motion
of sphere t. All of them refer to one unit vector d, which points away from sphere 1.
"""

from twosphere._catalog import DIMENSIONS, FAMILY_NAMES, NAMES
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import (
    Blocks,
    Matrix,
    Tensor,
    Vector,
    cross,
    each,
    identity,
    labels,
    outer,
    row_sum,
    stack,
    total,
)
from twosphere._tensors import tensor_basis

SCALAR, FAMILY = labels(NAMES), labels(FAMILY_NAMES)
XA, YA, YB, XC, YC, XG, YG, YH, XM, YM, ZM = FAMILY
RIGID = FAMILY[: YC + 1]
# Two vectors and a stresslet for each sphere: its loads, or its motion.
PerSphere = tuple[Matrix, Matrix, Blocks]


@kernel()
def family_units(k: Scope, a: Scalar, viscosity: Scalar, side: Scalar) -> Vector:
    """What makes each family dimensional. side is -1 where d points at the sphere."""
    units = {
        letter: viscosity * k.pi * a**power * c.numerator / c.denominator
        for letter, (c, power) in DIMENSIONS.items()
    }
    listed = (units[f.name[1]] * (side if f.name[1] in "BG" else 1) for f in FAMILY)
    return k.let("unit", stack(listed), FAMILY)


@kernel()
def pair_blocks(
    k: Scope, first: Vector, second: Vector, a1: Scalar, a2: Scalar, viscosity: Scalar
) -> Blocks:
    """blocks[family][s][t]: the load on sphere s from the motion of sphere t.

    `first` holds the scalars at lambda, and `second` those at 1/lambda.
    """
    count = len(first) // 2
    unit1 = k.call(family_units, a1, viscosity, 1, into="unit1")
    unit2 = k.call(family_units, a2, viscosity, -1, into="unit2")
    on_1 = k.let("on_1", each(count, lambda n: first[2 * n + 1] * unit1[n]))
    on_2 = k.let("on_2", each(count, lambda n: second[2 * n + 1] * unit2[n]))
    k.note("In A, C and M both spheres give the same entry, so take their mean.")
    share = k.let("share", stack(0.5 * (f.name[1] in "ACM") for f in FAMILY[:count]))

    def block(n: int) -> Matrix:
        upper = (1 - share[n]) * on_1[n] + share[n] * on_2[n]
        lower = (1 - share[n]) * on_2[n] + share[n] * on_1[n]
        return stack(
            [[first[2 * n] * unit1[n], upper], [lower, second[2 * n] * unit2[n]]]
        )

    return k.let("blocks", each(count, block))


def first_rows(blocks: Blocks, unit: Vector) -> Vector:
    """The "11" and "12" scalars of each family, in their usual order."""
    return stack(
        blocks[f][0][t] / unit[f] for f in FAMILY[: len(blocks)] for t in (0, 1)
    )


@kernel(gradient=(3, 3))
def flow_parts(k: Scope, gradient: Matrix) -> tuple[Vector, Matrix]:
    """The rate of rotation and the rate of strain of a linear flow."""
    curl = (gradient[i][j] - gradient[j][i] for i, j in ((2, 1), (0, 2), (1, 0)))
    spin = k.let("spin", stack(curl) / 2)
    swelling = k.let("swelling", total(gradient[i][i] for i in range(3)) / 3)
    return spin, k.let("strain", (gradient + gradient.T) / 2 - swelling * identity(3))


@kernel()
def apply_blocks(
    k: Scope, blocks: Blocks, d: Vector, u: Matrix, w: Matrix, strain: Matrix
) -> PerSphere:
    """The blocks times the velocities u, the rotations w and the strain.

    The digit in a name is the azimuthal order about d. The orders do not mix.
    """
    spheres, b = len(u), blocks
    u0, w0 = k.let("u0", u @ d), k.let("w0", w @ d)
    stretch = k.let("stretch", strain @ d)
    e0 = k.let("e0", stretch @ d)
    u1 = k.let("u1", u - outer(u0, d))
    w1 = k.let("w1", each(spheres, lambda s: cross(w[s], d)))
    e1 = k.let("e1", stretch - e0 * d)
    axial = k.let("axial", outer(d, d) - identity(3) / 3)
    e2 = k.let("e2", strain - 3 * e0 * axial / 2 - outer(d, e1) - outer(e1, d))

    k.note("The loads of each order. The strain is the same at every sphere.")
    f0 = k.let("f0", b[XA] @ u0 + row_sum(b[XG]) * e0)
    t0 = k.let("t0", b[XC] @ w0)
    s0 = k.let("s0", b[XG] @ u0 + 3 * row_sum(b[XM].T) * e0 / 2)
    f1 = k.let("f1", b[YA] @ u1 - b[YB].T @ w1 + 2 * outer(row_sum(b[YG]), e1))
    t1 = k.let("t1", b[YC] @ w1 - b[YB] @ u1 + 2 * outer(row_sum(b[YH]), e1))
    s1 = k.let("s1", b[YG] @ u1 + b[YH] @ w1 + outer(row_sum(b[YM].T), e1))

    k.note("Back to vectors and tensors.")
    force = k.let("force", outer(f0, d) + f1)
    torque = k.let("torque", each(spheres, lambda s: t0[s] * d + cross(d, t1[s])))
    shearing = each(spheres, lambda s: outer(d, s1[s]) + outer(s1[s], d))
    stresslet = outer(s0, axial) + shearing + outer(row_sum(b[ZM].T), e2)
    return force, torque, k.let("stresslet", stresslet)


def apply_with_pole(
    k: Scope,
    blocks: Blocks,
    d: Vector,
    motion: tuple[Matrix, Matrix, Matrix],
    squeeze: Scalar,
    sides: Vector,
    arms: Vector,
) -> PerSphere:
    """The loads of blocks without their pole, and of the pole's force `squeeze`."""
    names = "regular_force torque regular_stresslet"
    force, torque, stresslet = k.call(apply_blocks, blocks, d, *motion, into=names)
    pressed = squeeze * (outer(d, d) - identity(3) / 3)
    return (
        k.let("force", force + outer(sides, squeeze * d)),
        torque,
        k.let("stresslet", stresslet + outer(arms, pressed)),
    )


def _tiles(scalars: Matrix, form: Matrix) -> Tensor[Blocks]:
    return each(len(scalars), lambda s: outer(scalars[s], form))


def _stresslet_rows(k: Scope, b: Blocks, d: Vector) -> list[Tensor[Blocks]]:
    k.note("Each tensor E of the basis gives E d, whose parts lie along and across d.")
    basis = stack(stack(list(row) for row in x.tolist()) for x in tensor_basis())
    stretch = k.let("stretch", basis @ d)
    e0 = k.let("e0", stretch @ d)
    e1 = k.let("e1", stretch - outer(e0, d))
    turned = k.let("turned", each(5, lambda p: cross(d, stretch[p])))
    k.note("The projectors onto the azimuthal orders 0 and 1.")
    order0 = k.let("order0", 3 * outer(e0, e0) / 2)
    order1 = k.let("order1", 2 * (e1 @ e1.T))
    order2 = identity(5) - order0 - order1
    return [
        _tiles(b[XG], outer(e0, d)) + 2 * _tiles(b[YG], e1),
        2 * _tiles(b[YH], turned),
        _tiles(b[XM], order0) + _tiles(b[YM], order1) + _tiles(b[ZM], order2),
    ]


@kernel()
def assemble(k: Scope, blocks: Blocks, d: Vector) -> Matrix:
    """The symmetric matrix of the blocks: forces, then torques, then any stresslets."""
    b, spheres = blocks, len(blocks[0])
    along = k.let("along", outer(d, d))
    across = k.let("across", identity(3) - along)
    turn = k.let("turn", stack([[0, d[2], -d[1]], [-d[2], 0, d[0]], [d[1], -d[0], 0]]))
    force, torque, stresslet = 0, 3 * spheres, 6 * spheres
    placed = {
        (force, force): _tiles(b[XA], along) + _tiles(b[YA], across),
        (torque, force): _tiles(b[YB], turn),
        (torque, torque): _tiles(b[XC], along) + _tiles(b[YC], across),
    }
    if len(blocks) == len(RIGID):
        return k.symmetric("matrix", stresslet, placed)
    columns = ((stresslet, column) for column in (force, torque, stresslet))
    placed |= dict(zip(columns, _stresslet_rows(k, b, d)))
    return k.symmetric("matrix", 11 * spheres, placed)


rigid_blocks = pair_blocks.named("rigid_blocks")
assemble_rigid = assemble.named("assemble_rigid")
