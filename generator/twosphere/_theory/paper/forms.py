"""The g's, the sums for the constants and the near-field forms, as the paper writes them."""

from collections.abc import Iterator

import sympy
from sympy import Expr

from twosphere._catalog import DIMENSIONS, Family, PairScalar, scalars_of
from twosphere._theory.gap.singular import Formula, singular_terms
from twosphere._theory.near_field import factored, near_field_terms
from twosphere._theory.paper.notation import NOTATION
from twosphere._theory.paper.recurrences import f, k
from twosphere._theory.paper.shapes import Equation, EveryOther, in_order
from twosphere._theory.series.polynomials import polynomials
from twosphere._theory.series.sums import (
    constant_head,
    constant_term,
    lam,
    partial_constant,
)

m = sympy.Symbol("m", integer=True, positive=True)
_OWN = ("g1", "g2", "g3")


def scalar_symbol(scalar: PairScalar) -> Expr:
    return sympy.Symbol(f"{scalar.name[0]}^{scalar.tensor}_{scalar.name[1:3]}")


def constant_symbol(scalar: PairScalar) -> Expr:
    return sympy.Symbol(f"{scalar.tensor}^{scalar.name[0]}_{scalar.name[1:3]}")


def constant_scale(scalar: PairScalar) -> Expr:
    """Our C over the paper's constant, which keeps the scaling of Jeffrey & Onishi."""
    power = DIMENSIONS[scalar.tensor][1] * scalar.is_12
    return sympy.Mul(
        sympy.Rational(1, 2**power), (1 + lam) ** power, evaluate=power != 1
    )


def _is_scaled(scalar: PairScalar) -> bool:
    """Only here do the g's keep that scaling too."""
    return scalar.name == "Y12C"


def _gs(scalar: PairScalar) -> list[Expr]:
    """The paper's symbols for g1, g2 and g3, or 0 where the scalar has no such term."""
    names = (scalar.is_12 and NOTATION[scalar.family.name].gs_12) or _OWN
    return [
        sympy.Symbol(name) if g.factor else sympy.S.Zero
        for name, g in zip(names, singular_terms(scalar))
    ]


def signed_gs(scalar: PairScalar) -> list[Expr]:
    """Our g1, g2 and g3, in the paper's symbols."""
    scale = constant_scale(scalar) if _is_scaled(scalar) else 1
    return [scalar.sign * scale * g for g in _gs(scalar)]


def paper_gs(scalar: PairScalar) -> list[tuple[str, Formula]]:
    """The paper's name and formula for each of our g's of a scalar, or "" where it has none."""
    found = []
    for symbol, g in zip(_gs(scalar), singular_terms(scalar)):
        if _is_scaled(scalar):
            g = g._replace(factor=8 * g.factor, sum_power=g.sum_power + 3)
        g = g if scalar.sign > 0 else g.negated()
        found.append((str(symbol) if symbol else "", g))
    return found


def singular(family: Family) -> Iterator[Equation]:
    formulae = {name: g for x in scalars_of(family) for name, g in paper_gs(x) if name}
    for name, g in formulae.items():
        symbol = sympy.Symbol(name)
        yield Equation(name, NOTATION[family.name].gs, symbol, symbol, factored(g))


def _by_g(total: Expr, gs: list[Expr]) -> list[Expr]:
    """The terms of a sum: the one without a g, and then one for each g."""
    parts = sympy.Add.make_args(total)
    return sorted(parts, key=lambda x: [bool(g) and x.has(g) for g in gs[::-1]])


def constants(family: Family, last: Expr) -> Iterator[Equation]:
    for scalar, number in zip(scalars_of(family), NOTATION[family.name].constants):
        gs, symbol, scale = _gs(scalar), constant_symbol(scalar), constant_scale(scalar)
        a_0 = sympy.Rational(sum(polynomials(family, 0)[0]))
        a_m, left = f[m] / (2**m * (1 + lam) ** m), scalar.sign * scale * symbol
        if _is_scaled(scalar):
            a_m, left = a_m / scale, symbol
        head = constant_head(scalar.parity, gs, a_0, sympy.log(2))
        term = in_order(_by_g(constant_term(m, gs, a_m), gs))
        end = last - (last - scalar.parity) % 2 if last.is_finite else last
        total = EveryOther(term, m, sympy.Integer(2 - scalar.parity), end)
        right = in_order([*_by_g(head, gs), total])
        if scalar.name == "X11A":
            yield from _with_toggle(symbol, head, constant_term(m, gs, a_m), gs)
        yield Equation(str(symbol), number, symbol, left, right)


def _with_toggle(
    symbol: Expr, head: Expr, term: Expr, gs: list[Expr]
) -> Iterator[Equation]:
    """The first form of A^X_11. Its last terms telescope, which gives the g3 of the other."""
    toggle, first = sympy.Symbol("m_1"), sympy.KroneckerDelta(m, 2)
    right = in_order([-2 * first, (m - 2) * (1 - first)])
    yield Equation("m_1", "13", toggle, toggle, right)
    term = in_order(_by_g(term.subs(m + 2, toggle), gs))
    total = EveryOther(term, m, sympy.Integer(2), sympy.oo)
    right = in_order([*_by_g(head.subs(gs[2], 0), gs), total])
    yield Equation("", "14", symbol, symbol, right)


def forms(family: Family) -> Iterator[Equation]:
    for scalar, number in zip(scalars_of(family), NOTATION[family.name].scalars):
        symbol, gs, scale = scalar_symbol(scalar), _gs(scalar), constant_scale(scalar)
        # The forms that come from Jeffrey & Onishi have their sign on the left.
        side = scalar.sign if scalar.tensor in "AB" else 1
        left, offset = side * symbol, side * scale * constant_symbol(scalar)
        if _is_scaled(scalar):
            left, offset = left / scale, offset / scale
        parts = near_field_terms([side * scalar.sign * g for g in gs], offset)
        yield Equation(str(symbol), number, symbol, left, in_order(parts))
        if _is_scaled(scalar):
            yield from _unscaled(scalar)


def _unscaled(scalar: PairScalar) -> Iterator[Equation]:
    symbol, scale = scalar_symbol(scalar), constant_scale(scalar)
    tildes = [sympy.Symbol(f"{g}_tilde") if g else g for g in _gs(scalar)]
    for g, tilde in zip(_gs(scalar), tildes):
        if g:
            yield Equation(str(tilde), "", tilde, tilde, scale * g)
    parts = near_field_terms(tildes, scale * constant_symbol(scalar))
    yield Equation("", "34a", symbol, symbol, in_order(parts))


def closed_forms(family: Family) -> Iterator[Equation]:
    for scalar, number in zip(scalars_of(family), NOTATION[family.name].scalars):
        gs = list(map(factored, singular_terms(scalar)))
        parts = near_field_terms(gs, partial_constant(scalar, 0, lam))
        symbol = scalar_symbol(scalar)
        yield Equation(str(symbol), number, symbol, symbol, in_order(parts))
    z, a = sympy.symbols("z a")
    hurwitz, right = sympy.zeta(z, a), sympy.Sum((k + a) ** -z, (k, 0, sympy.oo))
    yield Equation("zeta", "28", hurwitz, hurwitz, right)
