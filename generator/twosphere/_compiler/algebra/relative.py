"""The five scalars that resist the relative motion of a pair, through two arms."""

from twosphere._catalog import DIMENSIONS, LUBRICATION_NAMES
from twosphere._compiler.algebra.blocks import XA, XC, YA, YB, YC
from twosphere._compiler.algebra.inverse import invert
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
)

MODE = SQUEEZE, TWIST, SLIDE, COUPLING, ROLL = labels(
    name.upper() for name in LUBRICATION_NAMES
)
# The multiple of pi and the power of the reduced radius in each scalar's unit.
MODE_DIMENSIONS = tuple(DIMENSIONS[letter] for letter in "ACABC")
SIDES = stack([1, -1])


def mode_units(pi: Scalar, reduced: Scalar) -> Vector:
    return stack(int(c) * pi * reduced**power for c, power in MODE_DIMENSIONS)


def relative_blocks(values: Vector, arms: Vector) -> dict[Label, Matrix]:
    """The blocks for forces and torques, from the five dimensional scalars."""
    opposed, mixed = outer(SIDES, SIDES), outer(arms, SIDES)
    return {
        XA: values[SQUEEZE] * opposed,
        YA: values[SLIDE] * opposed,
        YB: -(values[SLIDE] * mixed + values[COUPLING] * opposed),
        XC: values[TWIST] * opposed,
        YC: values[SLIDE] * outer(arms, arms)
        + values[COUPLING] * (mixed + mixed.T)
        + values[ROLL] * opposed,
    }


def compliances(mobility: Blocks, arms: Vector) -> Vector:
    """What a mobility gives for the relative motion, in the order of the scalars."""
    b = mobility
    along = [SIDES @ b[f] @ SIDES for f in (XA, XC)]
    mixed = b[YB] @ SIDES
    slide = SIDES @ b[YA] @ SIDES - 2 * (mixed @ arms) + arms @ b[YC] @ arms
    coupling = arms @ b[YC] @ SIDES - mixed @ SIDES
    return stack([*along, slide, coupling, SIDES @ b[YC] @ SIDES])


@kernel()
def relative_resistance(k: Scope, mobility: Blocks, arms: Vector) -> Vector:
    """The five dimensional scalars that invert a mobility on the relative motion."""
    squeeze, twist, slide, coupling, roll = compliances(mobility, arms)
    across = k.call(
        invert, k.let("across", stack([[slide, coupling], [coupling, roll]]))
    )
    values = [1 / squeeze, 1 / twist, across[0][0], across[0][1], across[1][1]]
    return k.let("values", stack(values), MODE)
