"""From the lubrication beyond Rotne-Prager to that beyond another far field.

The two differ by what each far field already does to the relative motion. That is
rational in xy and in rho = (a1 + a2)/|r|, and is derived here from the far fields.
"""

from collections.abc import Sequence
from functools import cache

import sympy

from twosphere._catalog import FAR_FIELDS
from twosphere._compiler.algebra.inverse import complete_inverse
from twosphere._compiler.algebra.relative import (
    COUPLING,
    MODE,
    MODE_DIMENSIONS,
    compliances,
)
from twosphere._compiler.form.kernel import Numbers, Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import (
    Blocks,
    Label,
    Vector,
    identity,
    labels,
    stack,
)
from twosphere._compiler.units.resistance.excess import far_mobility

BEYOND = ROTNE_PRAGER, GRID, STRESSLETS, BLAKE = labels(
    name.upper().replace("-", "_") for name in FAR_FIELDS
)
_X, _XY, _RHO = sympy.symbols("x xy rho")


def pair_far_field(k: Scope, beyond: Label, u: Scalar, lam: Scalar) -> Blocks:
    """The mobility that a solver gives a lone pair at u = a1/r, for a1 = viscosity = 1."""
    mobility, _ = far_mobility(k, u, lam)
    if beyond == GRID:
        return stack(block * identity(2) for block in mobility)
    # This eliminates the stresslets, since rigid spheres do not strain.
    return k.call(complete_inverse, mobility) if beyond == STRESSLETS else mobility


def blake_far_field(pi: Scalar, near: Scalar) -> Blocks:
    """Swan & Brady (2007), at near = a/|r| for a = viscosity = 1. The wall stays still."""
    rows = (
        (8 - 9 * near + 4 * near**3 - near**5) / 48,
        (16 - 9 * near + 2 * near**3 - near**5) / 96,
        near**4 / 64,
        (8 - near**3) / 64,
        (16 - 5 * near**3) / 128,
    )
    return stack(stack([[row / pi, 0], [0, 0]]) for row in rows)


def _symmetric(polynomial: sympy.Expr) -> sympy.Expr:
    reduced = sympy.rem(polynomial, _X**2 - _X + _XY, _X)
    return sympy.horner(reduced, _RHO, _XY) if reduced.free_symbols else reduced


@cache
def _pair_compliances(beyond: Label) -> list[tuple[sympy.Expr, sympy.Expr]]:
    """Numerators and denominators, for pi = viscosity = 1 and a reduced radius of 1."""
    field, x, rho = sympy.field([_X, _RHO], sympy.QQ)
    y = 1 - x
    mobility = pair_far_field(Numbers(field.one), beyond, rho * y, x / y)
    found = compliances(mobility, stack([1 / rho, x / (rho * y)]))
    fractions = []
    for mode, value, (_, power) in zip(MODE, found, MODE_DIMENSIONS):
        even = value * x**power / (x - y if mode == COUPLING else 1)
        top, bottom = even.numer, even.denom
        common = bottom.terms()[-1][1]
        fractions.append(
            tuple(_symmetric((z / common).as_expr()) for z in (top, bottom))
        )
    return fractions


def _resistance(k: Scope, name: str, given: Sequence[Scalar], xy: Scalar) -> Vector:
    """Each scalar in its unit, from the compliances. The coupling lacks its odd factor."""
    squeeze, twist, slide, coupling, roll = k.let(
        f"{name}_compliance", stack(given), MODE
    )
    across = slide * roll - (1 - 4 * xy) * coupling**2
    scale = k.let(f"{name}_scale", 1 / across)
    inverse = 1 / squeeze, 1 / twist, roll * scale, -coupling * scale, slide * scale
    values = (x * float(1 / c) for x, (c, _) in zip(inverse, MODE_DIMENSIONS))
    return k.let(name, stack(values), MODE)


def _pair_shift(k: Scope, beyond: Label, h: Scalar, xy: Scalar) -> Vector:
    stretch = k.let("stretch", 1 + h * xy)
    k.let("rho", 1 / stretch)
    reciprocals: dict[sympy.Expr, Scalar] = {sympy.S.One: 1}

    def entry(top: sympy.Expr, bottom: sympy.Expr) -> Scalar:
        (power,), rest = sympy.Poly(bottom, _RHO).terms_gcd()
        divisor = _symmetric(rest.as_expr())
        if divisor not in reciprocals:
            reciprocals[divisor] = k.let(f"screen{len(reciprocals)}", 1 / divisor)
        value: Scalar = top * stretch**power * reciprocals[divisor]
        return value

    table, own = (
        _resistance(k, name, [entry(*x) for x in _pair_compliances(field)], xy)
        for name, field in (("usual", ROTNE_PRAGER), ("own", beyond))
    )
    return k.let("shift", table - own, MODE)


@kernel()
def grid_shift(k: Scope, h: Scalar, xy: Scalar) -> Vector:
    """Rotne-Prager less two lone spheres."""
    return _pair_shift(k, GRID, h, xy)


@kernel()
def stresslet_shift(k: Scope, h: Scalar, xy: Scalar) -> Vector:
    """Rotne-Prager less the far field with stresslets."""
    return _pair_shift(k, STRESSLETS, h, xy)


@kernel()
def blake_shift(k: Scope, h: Scalar, xy: Scalar) -> Vector:
    """A lone sphere less Rotne-Prager-Blake at a wall, which has xy = 0."""
    near, one = k.let("near", 1 / (1 + h)), sympy.S.One
    lone, own = (
        [sympy.expand(x) for x in compliances(blake_far_field(one, z), stack([1, 0]))]
        for z in (0 * one, near)
    )
    shift = _resistance(k, "lone", lone, 0) - _resistance(k, "own", own, 0)
    return k.let("shift", k.let("wall", 1 - k.step(xy)) * shift, MODE)


# What to add to the scalars beyond Rotne-Prager.
SHIFTS = {GRID: grid_shift, STRESSLETS: stresslet_shift, BLAKE: blake_shift}
