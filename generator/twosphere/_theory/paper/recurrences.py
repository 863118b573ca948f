"""The engine's recurrence and its f_k, run on symbols."""

from collections.abc import Iterator
from functools import cache

import sympy
from sympy import Expr
from sympy.core.parameters import distribute

from twosphere._catalog import Family
from twosphere._theory.paper.notation import NOTATION
from twosphere._theory.paper.shapes import Equation, in_order
from twosphere._theory.series.polynomials import polynomials
from twosphere._theory.series.recurrence import SEEDS, Term, shares, terms
from twosphere._theory.series.sums import lam

n, p, q, s, k = sympy.symbols("n p q s k", integer=True, nonnegative=True)
f = sympy.IndexedBase("f")
# The polynomials shown run at least to this k, and until this many are not zero.
_LAST_SHOWN, _NOT_ZERO = 6, 4


def _entry(kind: str, *indices: Expr) -> Expr:
    return sympy.IndexedBase(kind)[indices]


def _over(top: Expr, bottom: Expr) -> Expr:
    return sympy.sympify(top) / bottom


def _share(term: Term, kind: str) -> Expr:
    return sum(x for to, _, x in shares(term.m, term.target, n, _over) if to == kind)


def _source(term: Term) -> Expr:
    return _entry(term.source, s, q - s - term.dq, p - n + term.dp)


@cache
def _right_sides(m: int) -> dict[str, Expr]:
    def summed(parts: Expr) -> Expr:
        return sympy.Sum(sympy.binomial(n + s, n + m) * parts, (s, 1, q))

    with distribute(False):
        listed = sorted(terms(m, _over), key=lambda x: "PVQ".index(x.source))

        def whole(kind: str, order: list[Term]) -> Expr:
            parts = (_share(x, kind) * x.factor(n, s) * _source(x) for x in order)
            return summed(in_order(parts))

        # The papers give V by its difference from P, which has one term.
        (differing,) = (x for x in listed if _share(x, "V") != _share(x, "P"))
        surplus = sympy.factor(_share(differing, "V") - _share(differing, "P"))
        rest = surplus * summed(differing.factor(n, s) * _source(differing))
        return {
            "V": in_order([_entry("P", n, p, q), rest]),
            "P": whole("P", listed),
            "Q": whole("Q", listed[::-1]),
        }


def kinds_of(family: Family) -> str:
    """At the azimuthal order 0, Q is apart from P and V."""
    return "VPQ" if family.problem.m else "Q" if family.entry == "Q" else "VP"


def recurrence(family: Family) -> Iterator[Equation]:
    numbers, sides = NOTATION[family.name], _right_sides(family.problem.m)
    seed, degree = SEEDS[family.problem.motion]
    seeded = [kind for kind, _, _ in shares(family.problem.m, seed, degree)]
    for kind in sorted(kinds_of(family), key="PVQ".index):
        start = sympy.KroneckerDelta(degree, n) * int(kind in seeded)
        left = _entry(kind, n, 0, 0)
        yield Equation(f"{kind}_n00", numbers.start, left, left, start)
    for kind in kinds_of(family):
        left = _entry(kind, n, p, q)
        yield Equation(f"{kind}_npq", numbers.recurrence, left, left, sides[kind])


def _last_shown(family: Family) -> int:
    every = polynomials(family, 2 * _LAST_SHOWN)
    enough = [order for order, row in enumerate(every) if any(row)][:_NOT_ZERO]
    return max(_LAST_SHOWN, *enough)


def series(family: Family, expanded: int | None = None) -> Iterator[Equation]:
    """The rule for f_k, and then each f_k up to k = `expanded`."""
    power = q + family.odd_shift * sympy.Mod(k, 2)
    row = sympy.Sum(_entry(family.entry, family.n, k - q, q) * lam**power, (q, 0, k))
    right = sympy.Rational(family.factor) * 2**k * row
    yield Equation("f_k", NOTATION[family.name].f, f[k], f[k], right)
    last = _last_shown(family) if expanded is None else expanded
    for order, row in enumerate(polynomials(family, last)):
        right = in_order(sympy.Rational(c) * lam**i for i, c in enumerate(row))
        yield Equation(f"f{order}", "", f[order], f[order], right)
