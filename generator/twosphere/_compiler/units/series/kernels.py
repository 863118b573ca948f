"""The papers' sums for the near-field constants."""

import sympy

from twosphere._catalog import FAMILIES, SCALARS
from twosphere._compiler.algebra.blocks import FAMILY, SCALAR
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import OPEN, Summed, Table
from twosphere._compiler.form.tensor import Vector, each, row_sum, stack
from twosphere._compiler.units.nearfield.kernels import Forms, singular_terms
from twosphere._inputs import MAX_ORDER
from twosphere._theory.series.sums import constant_head, constant_term

# Euler-Maclaurin for zeta(3, a): terms summed one by one, and Bernoulli terms.
_DIRECT, _CORRECTIONS = 16, 6

# Piece k holds f_k/2^k of each family, with x^q y^(k - q) for lambda^q.
F_TABLE = Table("polynomials", (OPEN,), 2, len(FAMILY))


@kernel()
def zeta3(k: Scope, a: Scalar) -> Scalar:
    """The Hurwitz zeta function zeta(3, a) for a > 0, by Euler-Maclaurin summation."""
    shifted = k.let("shifted", each(_DIRECT, lambda n: a + n))
    direct = k.let("direct", each(_DIRECT, lambda n: 1 / shifted[n] ** 3))
    u = k.let("u", 1 / (a + _DIRECT))
    u2 = k.let("u2", u**2)
    corrections: Scalar = 0
    for j in range(_CORRECTIONS, 0, -1):
        corrections = (corrections + (2 * j + 1) * sympy.bernoulli(2 * j) / 2) * u2
    tail = k.let("tail", u2 * ((1 + u) / 2 + corrections))
    return k.let("zeta", row_sum(direct) + tail)


@kernel()
def twist_constants(k: Scope, lam: Scalar) -> tuple[Scalar, Scalar]:
    """The closed forms that replace the sums of X11C and X12C."""
    x = k.let("x", lam / (1 + lam))
    own, other = k.call(zeta3, x, into="zeta_x"), k.call(zeta3, 1, into="zeta_1")
    return k.let("own", x**3 * own), k.let("other", -(x**3) * other)


def _oddness(scope: Scope, k: int) -> Scalar:
    return scope.let("odd", k - 2 * scope.whole(0.5 * k, MAX_ORDER))


def _scaled(scope: Scope, k: int, lam: Scalar, odd: Scalar, per: Scalar) -> Vector:
    """f_k (per/2)^k of each family."""
    sums = scope.call(F_TABLE, k, lam * per, per, into="sums")
    scope.note("In some families, each f_k with odd k has one more factor of lambda.")
    shift = scope.let("shift", scope.where(odd > 0, lam, 1))
    shifted = (x * shift if f.odd_shift else x for x, f in zip(sums, FAMILIES))
    return scope.let("scaled", stack(shifted), FAMILY)


@kernel(cached=True)
def series_term(scope: Scope, k: int, lam: Scalar) -> tuple[Vector, Vector]:
    """a_k = sign f_k/(2 (1 + lambda))^k of each scalar, and 1 if its series has this k."""
    odd = _oddness(scope, k)
    scaled = _scaled(scope, k, lam, odd, scope.let("y", 1 / (1 + lam)))
    signed = stack(s.sign * scaled[FAMILY[n // 2]] for n, s in enumerate(SCALARS))
    taken = stack(odd if s.parity else 1 - odd for s in SCALARS)
    return scope.let("a_k", signed, SCALAR), scope.let("taken", taken, SCALAR)


@kernel(g1=22, g2=22, g3=22)
def sum_term(
    scope: Scope, k: int, lam: Scalar, g1: Vector, g2: Vector, g3: Vector
) -> Vector:
    """The term k of each constant's sum. The term 0 is a_0 alone."""
    a_k, taken = scope.call(series_term, k, lam)
    later, size = scope.let("later", scope.step(k)), scope.let(
        "k1", k + 1 - scope.step(k)
    )
    term: Vector = constant_term(size, [later * g for g in (g1, g2, g3)], a_k)
    return scope.let("t_k", taken * term)


_CONSTANT_SUMS = Summed("constant_sums", sum_term, len(SCALAR))


@kernel(cached=True)
def series_forms(k: Scope, lam: Scalar, order: int) -> Forms:
    """g1, g2, C and g3 of each scalar."""
    g1, g2, g3 = k.call(singular_terms, lam)
    sums = k.call(_CONSTANT_SUMS, order, lam, g1, g2, g3)
    # The sums hold a_0 already.
    even, odd = (
        k.let(name, sums + constant_head(parity, (g1, g2, g3), 0, k.log(2)))
        for parity, name in enumerate(("even", "odd"))
    )
    twist = k.call(twist_constants, lam)
    listed = (
        twist[s.is_12] if s.family.name == "XC" else (odd if s.parity else even)[n]
        for n, s in zip(SCALAR, SCALARS)
    )
    return g1, g2, k.let("C", stack(listed), SCALAR), g3


@kernel()
def far_term(scope: Scope, k: int, lam: Scalar, nearness: Scalar) -> Vector:
    """The term k of the far-field series."""
    a_k, taken = scope.call(series_term, k, lam)
    return scope.let("term", taken * a_k * scope.let("size", scope.power(nearness, k)))


_FAR_SUMS = Summed("far_sums", far_term, len(SCALAR))


@kernel()
def far_series(k: Scope, xi: Scalar, lam: Scalar, order: int) -> Vector:
    """The sum of a_k (2/s)^k."""
    return k.call(_FAR_SUMS, order, lam, 2 / (2 + xi), into="values")


@kernel()
def f_value(scope: Scope, family: int, k: int, lam: Scalar) -> Scalar:
    """A power of lambda may overflow where f_k does not, so it comes last and in halves."""
    larger = scope.let("larger", scope.larger(lam, 1))
    scaled = _scaled(scope, k, lam, _oddness(scope, k), scope.let("per", 1 / larger))
    half = scope.let("half", scope.power(larger, 0.5 * k))
    part = scope.let("part", scaled[family] * scope.power(2, k) * half)
    return scope.let("value", part * half)
