"""The papers' sums for the near-field constants."""

import sympy

from twosphere._compiler.form.kernel import Kernel, Scope, kernel, table_loop
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Vector, each, row_sum
from twosphere._compiler.units.nearfield.kernels import Forms

# Euler-Maclaurin for zeta(3, a): terms summed one by one, and Bernoulli terms.
_DIRECT, _CORRECTIONS = 16, 6


@kernel()
def sum_head(
    k: Scope, parity: Scalar, a_0: Scalar, g1: Scalar, g2: Scalar, g3: Scalar
) -> Scalar:
    """What a constant holds beside its sum over the k of one parity."""
    odd = k.let("odd", g1 / 4 + 2 * g2 * k.log(2) - 2 * g3)
    return k.let("head", k.where(parity > 0, odd, a_0 - g1 / 4 - g3))


@kernel()
def sum_term(
    scope: Scope, k: Scalar, a_k: Scalar, g1: Scalar, g2: Scalar, g3: Scalar
) -> Scalar:
    """The term k of that sum."""
    return scope.let("t_k", a_k - g1 - 2 * g2 / k + 4 * g3 / (k * (k + 2)))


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


# These loop over the table of the f_k.
series_forms: Kernel[Forms, Scalar, int] = table_loop(
    "series_forms", "lam order", g1=22, g2=22, C=22, g3=22
)
far_series: Kernel[Vector, Scalar, Scalar, int] = table_loop(
    "far_series", "xi lam order", values=22
)
f_value: Kernel[Scalar, int, int, Scalar] = table_loop(
    "f_value", "family k lam", value=()
)
