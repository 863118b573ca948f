"""The mobility near contact: its kernels, run on the resistance's expansion in exact arithmetic.

Along the axis a mobility is a series in xi and L = ln(1/xi). Across it, it is a ratio of quadratics in L.
"""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from random import Random
from typing import NamedTuple

import sympy
from sympy import QQ, Expr

from twosphere._catalog import (
    MOBILITY_NAMES,
    RELATIVE_NAMES,
    SCALARS,
    PairScalar,
    is_across,
)
from twosphere._compiler.algebra.blocks import FAMILY, XA, XC, XG, XM, ZM, pair_blocks
from twosphere._compiler.algebra.inverse import TRANSVERSE, invert, invert_transverse
from twosphere._compiler.form.kernel import Numbers
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Blocks, Label, Matrix, Vector, stack
from twosphere._compiler.units.resistance.mobility import (
    invert_axial,
    mobility_scalars_of,
    relative_functions_of,
)
from twosphere._inputs import TOP_EXPANSION_ORDER, read_ratio
from twosphere._theory.gap.singular import logarithms, singular_terms
from twosphere._theory.near_field import xi
from twosphere._theory.paper.shapes import in_order, plain
from twosphere._theory.series.truncated import Series, Terms
from twosphere._values.limits import DIGITS, plain_terms
from twosphere._values.quantities import MOBILITY, RELATIVE

NAMES = MOBILITY_NAMES + RELATIVE_NAMES
L = sympy.Symbol("L")
# The last power of xi along the axis. The expansion has one more, which gives the error's order.
_KEPT = 2
_SCOPE = Numbers(1)
_FIELD, _L = sympy.field("L", QQ)

# The resistance without its pole, by the powers of xi and L.
Expansion = Callable[[PairScalar, Fraction], Terms]


class Coefficient(NamedTuple):
    value: Fraction
    # Its significant digits, or None if it is exact.
    digits: int | None

    def as_expr(self) -> Expr:
        is_exact = self.digits is None
        return (
            sympy.Rational(self.value) if is_exact else sympy.Float(float(self.value))
        )


class MobilityForm(NamedTuple):
    """`shape` is in xi, L and the names of the coefficients. `error` is what it leaves out."""

    shape: Expr
    coefficients: Mapping[str, Coefficient]
    error: Expr

    def as_expr(self) -> Expr:
        known = {sympy.Symbol(x): y.as_expr() for x, y in self.coefficients.items()}
        return plain(self.shape).xreplace(known).xreplace({L: sympy.log(1 / xi)})


def _expansion(scalar: PairScalar, lam: Fraction) -> Terms:
    logs = logarithms(scalar, TOP_EXPANSION_ORDER)
    found = {(j, 1): x.at(lam) for j, x in enumerate(logs)}
    return found | {
        (j, 0): Fraction(x) for j, x in enumerate(plain_terms(scalar, float(lam)))
    }


def _shaken(scalar: PairScalar, lam: Fraction) -> Terms:
    """With each fitted term moved by its uncertainty. What is exact does not feel that."""
    found, random = _expansion(scalar, lam), Random(f"{scalar.name} {lam}")
    for j, digits in enumerate(DIGITS):
        shift = random.choice((-1, 1)) * random.uniform(0.5, 1) * 10.0**-digits
        natural = scalar.floor.at(lam) * ((1 + lam) ** 2 / lam) ** j
        found[j, 0] += Fraction(shift) * max(abs(found[j, 0]), natural)
    return found


def _blocks(
    expansion: Expansion, lam: Fraction, number: Callable[[Terms], Scalar]
) -> Blocks:
    first, second = (
        stack(number(expansion(x, y)) for x in SCALARS) for y in (lam, 1 / lam)
    )
    one, a2 = (number({(0, 0): x}) for x in (Fraction(1), lam))
    return _SCOPE.call(pair_blocks, first, second, one, a2, one)


def _results(
    rows: Mapping[Label, Matrix], opening: Vector, gap: Scalar, lam: Scalar
) -> list[Scalar]:
    """In the order of NAMES. Those of the families that are not given are meaningless."""
    zeros = stack([[0 * lam] * 2] * 2)
    partial = stack(rows.get(x, zeros) for x in FAMILY)
    scope = Numbers(lam / lam)
    return [
        *mobility_scalars_of(scope, partial),
        *relative_functions_of(scope, partial, opening, gap, lam),
    ]


def _along(expansion: Expansion, lam: Fraction) -> list[Terms]:
    """A series has the variables xi and L."""

    def series(terms: Terms) -> Series:
        return Series.of(terms, TOP_EXPANSION_ORDER)

    blocks, gap, a2 = (
        _blocks(expansion, lam, series),
        series({(1, 0): Fraction(1)}),
        series({(0, 0): lam}),
    )
    pole = 6 * series({(0, 0): singular_terms(SCALARS[0]).g1.at(lam)})
    x_a, x_g, x_m, opening = _SCOPE.call(
        invert_axial, blocks, stack([1, a2]), pole, gap
    )
    rows = {
        XA: x_a,
        XC: _SCOPE.call(invert, blocks[XC]),
        XG: x_g,
        XM: x_m,
        ZM: -blocks[ZM],
    }
    return [Series.checked(x).terms() for x in _results(rows, opening, gap, a2)]


def _across(
    expansion: Expansion, lam: Fraction
) -> list[tuple[list[Fraction], list[Fraction]]]:
    """Each numerator and denominator, in falling powers of L."""

    def at_contact(terms: Terms) -> Scalar:
        value: Scalar = sum(
            QQ(c.numerator, c.denominator) * _L**p
            for (j, p), c in terms.items()
            if not j
        )
        return value

    def listed(polynomial: Expr, lead: Expr) -> list[Fraction]:
        return [Fraction(str(polynomial.get((p,), 0) / lead)) for p in (2, 1, 0)]

    a2, blocks = at_contact({(0, 0): lam}), _blocks(expansion, lam, at_contact)
    rows = dict(zip(TRANSVERSE, _SCOPE.call(invert_transverse, blocks)))
    found = list(map(_FIELD, _results(rows, stack([0 * a2] * 3), 0 * a2, a2)))
    # Equal spheres would cancel a factor of it in some.
    below = found[NAMES.index("y11a")].denom
    return [
        (
            listed((x * below).numer, below.LC * (x * below).denom.LC),
            listed(below, below.LC)[1:],
        )
        for x in found
    ]


def _coefficient(value: Fraction, shaken: Fraction) -> Coefficient:
    if value == shaken:
        return Coefficient(value, None)
    digits = math.floor(math.log10(abs(value / (shaken - value)))) if value else 0
    return Coefficient(value, min(max(digits, 1), DIGITS[0]))


def _series_form(terms: Terms, shaken: Terms) -> MobilityForm:
    powers = sorted((x for x in terms if x[0] <= _KEPT), key=lambda x: (x[0], -x[1]))
    named = {f"c{j}{p}": _coefficient(terms[j, p], shaken[j, p]) for j, p in powers}
    shape = in_order(sympy.Symbol(x) * xi**j * L**p for x, (j, p) in zip(named, powers))
    worst = max((p for j, p in terms if j > _KEPT), default=0)
    return MobilityForm(shape, named, xi ** (_KEPT + 1) * L**worst)


def _ratio_form(values: list[Fraction], shaken: list[Fraction]) -> MobilityForm:
    a1, a2, a3, e1, e2 = symbols = sympy.symbols("a1:4 e1:3")
    named = dict(zip(map(str, symbols), map(_coefficient, values, shaken)))
    return MobilityForm(
        in_order([a1 * L**2, a2 * L, a3]) / in_order([L**2, e1 * L, e2]), named, xi * L
    )


@lru_cache(maxsize=128)
def forms_across(lam: Fraction) -> dict[str, MobilityForm]:
    both = zip(NAMES, _across(_expansion, lam), _across(_shaken, lam))
    return {
        x: _ratio_form([*y[0], *y[1]], [*z[0], *z[1]])
        for x, y, z in both
        if is_across(x)
    }


@lru_cache(maxsize=128)
def forms_along(lam: Fraction) -> dict[str, MobilityForm]:
    both = zip(NAMES, _along(_expansion, lam), _along(_shaken, lam))
    return {x: _series_form(y, z) for x, y, z in both if not is_across(x)}


def mobility_form(name: str, lam: Fraction) -> MobilityForm:
    return (forms_across if is_across(name) else forms_along)(lam)[name]


def mobility_formula(name: str, lam: object) -> Expr:
    """A mobility near contact, in `twosphere.xi`, at one size ratio.

    `name` is one of MOBILITY_NAMES or RELATIVE_NAMES. With L = log(1/xi), a function along the
    axis is a series through xi**2. One across it is a ratio of two quadratics in L, whose error is
    of the order xi L. Both need xi to be much smaller than lam and 1/lam.

    A coefficient is a rational if it is exact. It is a float if it rests on the fitted constants.

    >>> from twosphere import xi
    >>> mobility_formula("G", "1/2").coeff(xi, 1)
    9/4
    >>> round(mobility_formula("B", 1).subs(xi, 1e-4), 4)
    0.3158
    """
    quantity = MOBILITY if any(map(str.isdigit, str(name))) else RELATIVE
    return mobility_form(
        quantity.names[quantity.position(name)], read_ratio(lam)
    ).as_expr()
