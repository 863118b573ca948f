"""What the resistance adds to the far fields that many-body codes already have."""

from twosphere._catalog import DIMENSIONS
from twosphere._compiler.algebra.blocks import (
    FAMILY,
    RIGID,
    SCALAR,
    assemble,
    family_units,
    first_rows,
)
from twosphere._compiler.algebra.inverse import complete_inverse, partial_inverse
from twosphere._compiler.algebra.oseen import coupling
from twosphere._compiler.form.kernel import Kernel, Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import (
    Blocks,
    Label,
    Matrix,
    Vector,
    each,
    stack,
    total,
)
from twosphere._compiler.units.resistance.kernels import (
    EXCESS,
    FAR_GAP,
    RPY_EXCESS,
    add_pole,
    matrix_of,
    table_parts,
)


def _between(family: Label, inverse_r: Scalar, own: Scalar, other: Scalar) -> Scalar:
    """pi times an entry between the spheres, where own and other are radii over r."""
    power = DIMENSIONS[family.name[1]][1]
    terms = (
        c.numerator * own ** (j - i - power) * other**i / c.denominator
        for (i, j), c in coupling(family.name).items()
    )
    return total(terms) * inverse_r**power


def far_mobility(k: Scope, u: Scalar, lam: Scalar) -> tuple[Blocks, Vector]:
    """Its blocks at u = a1/r for a1 = viscosity = 1, and the units of sphere 1."""
    v = k.let("v", lam * u)
    unit1 = k.call(family_units, 1, 1, 1, into="unit1")
    unit2 = k.call(family_units, lam, 1, -1, into="unit2")
    pi, rows = k.pi, {}
    for f in FAMILY:
        lone = [1 / unit[f] if f.name[1] in "ACM" else 0 for unit in (unit1, unit2)]
        side = -1 if f.name[1] in "BG" else 1
        upper, lower = _between(f, u, u, v) / pi, side * _between(f, u, v, u) / pi
        rows[f] = stack([[lone[0], upper], [lower, lone[1]]])
    return k.table("mobility", len(FAMILY), rows), unit1


@kernel()
def far_resistance(k: Scope, u: Scalar, lam: Scalar) -> tuple[Vector, Vector]:
    """The scalars of two inverted far fields, at u = a1/r.

    The first mobility is the Oseen tensor with Faxen's laws, up to stresslets. The
    second, Rotne-Prager, is its part for forces and torques.
    """
    mobility, unit1 = far_mobility(k, u, lam)
    partial = k.call(partial_inverse, mobility)
    inverse = k.call(complete_inverse, partial)
    rigid = each(len(RIGID), lambda f: partial[f])
    return (
        k.let("with_stresslets", first_rows(inverse, unit1), SCALAR),
        k.let("rotne_prager", first_rows(rigid, unit1), SCALAR[: 2 * len(RIGID)]),
    )


@kernel(r=3)
def far_matrix(
    k: Scope, r: Vector, distance: Scalar, a1: Scalar, a2: Scalar, viscosity: Scalar
) -> Matrix:
    """The dimensional mobility of the pair, up to stresslets."""
    d = k.let("d", r / distance)
    mobility, _ = far_mobility(k, k.let("u", a1 / distance), k.let("lam", a2 / a1))
    powers = stack(1 / (viscosity * a1 ** DIMENSIONS[f.name[1]][1]) for f in FAMILY)
    unit = k.let("unit", powers, FAMILY)
    blocks = k.let("blocks", each(len(FAMILY), lambda f: mobility[f] * unit[f]))
    return k.call(assemble, blocks, d)


def _excess(
    series: Label, name: str, description: str
) -> Kernel[Vector, Scalar, Scalar]:
    def body(k: Scope, xi: Scalar, lam: Scalar) -> Vector:
        parts = k.call(table_parts, series, xi, lam)
        summed = k.call(add_pole, xi, *parts, into="summed")
        k.note("Far apart, the series has had the far field taken out exactly.")
        near = k.let("is_near", k.step(FAR_GAP - xi))
        nearness = k.let("nearness", 2 / (2 + xi))
        far = k.call(far_resistance, nearness / (1 + lam), lam)[series != EXCESS]
        return k.let("values", each(len(far), lambda n: summed[n] - near * far[n]))

    body.__doc__ = description
    return kernel()(body).named(name)


excess_values = _excess(EXCESS, "excess_values", "The 22 scalars beyond stresslets.")
rpy_excess_values = _excess(
    RPY_EXCESS, "rpy_excess_values", "The 10 scalars beyond Rotne-Prager."
)
stresslet_excess = matrix_of(
    excess_values, "stresslet_excess", "The matrix beyond stresslets."
)
rpy_excess = matrix_of(
    rpy_excess_values, "rpy_excess", "The matrix beyond Rotne-Prager."
)
