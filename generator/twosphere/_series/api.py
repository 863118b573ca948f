"""The public face of the exact engine. Everything returns SymPy objects."""

from typing import Any

import sympy

from twosphere._catalog import Problem, find_family, find_scalar
from twosphere._inputs import (
    DEFAULT_ORDER,
    MAX_ORDER,
    read_integer,
    read_order,
    read_ratio,
)
from twosphere._series import polynomials as engine
from twosphere._series.recurrence import KINDS, SEEDS, lowest_degree
from twosphere._series.singular import Formula, singular_table
from twosphere._series.singular import lam as lam
from twosphere._series.sums import f_polynomial, partial_constant

xi = sympy.Symbol("xi", positive=True)
_SYMBOLIC = lam


def _ratio(value: Any) -> Any:
    if value is None or value == _SYMBOLIC:
        return _SYMBOLIC
    return sympy.Rational(read_ratio(value))


def _factored(formula: Formula) -> Any:
    """The formula in its published shape, which SymPy would multiply out."""
    series = sum(c * lam**i for i, c in enumerate(formula.polynomial))
    shape = lam**formula.lam_power * series / (1 + lam) ** formula.sum_power
    return sympy.Rational(formula.factor) * shape


def f(family: str, k: int) -> Any:
    """The polynomial f_k of a family, in `twosphere.lam`, for 0 <= k <= 300.

    >>> f("XA", 3)
    -4*lam**3 + 27*lam**2 - 4*lam
    """
    chosen, k = find_family(family), read_order(k, "k")
    return f_polynomial(engine.polynomials(chosen, k)[k]).as_expr()


def recurrence(kind: str, n: int, p: int, q: int, *, m: int, motion: str) -> Any:
    """The entry P, V or Q at (n, p, q), as a rational.

    `m` is the azimuthal order, and `motion` is "translation" or "rotation"
    (m = 0, 1) or "strain" (m = 0, 1, 2). n + p + q is at most 302.

    >>> recurrence("P", 1, 1, 1, m=0, motion="translation")
    9/4
    """
    if str(kind).upper() not in KINDS:
        raise ValueError(f"unknown entry {kind!r}: choose from {', '.join(KINDS)}")
    if motion not in SEEDS:
        raise ValueError(f"unknown motion {motion!r}: choose from {', '.join(SEEDS)}")
    problem = Problem(read_integer(m, f"m of a {motion}", 0, SEEDS[motion][1]), motion)
    top = MAX_ORDER + 2
    n = read_integer(n, "n", lowest_degree(problem), top)
    p, q = read_order(p, "p"), read_order(q, "q")
    read_integer(n + p + q, "n + p + q", 1, top)
    return sympy.Rational(engine.entry(kind.upper(), problem, n, p, q))


def g(scalar: str, lam: Any = None) -> tuple[Any, Any, Any]:
    """(g1, g2, g3) of a scalar with their signs, symbolic or at a rational ratio.

    >>> g("Y12C", 1)
    (0, 1/20, 31/500)
    """
    ratio = _ratio(lam)
    g1, g2, g3 = (
        _factored(formula).subs(_SYMBOLIC, ratio)
        for formula in singular_table()[find_scalar(scalar).name]
    )
    return g1, g2, g3


def constant(scalar: str, lam: Any = None, *, order: int = DEFAULT_ORDER) -> Any:
    """The exact partial sum of a scalar's constant C, cut at k = order.

    X11C and X12C have closed forms, which do not depend on the order.

    >>> constant("X11A", 1, order=2)
    1133/1120
    """
    return partial_constant(find_scalar(scalar), read_order(order), _ratio(lam))


def formula(scalar: str, lam: Any = None, *, order: int = DEFAULT_ORDER) -> Any:
    """g1/xi + g2 log(1/xi) + C + g3 xi log(1/xi), in `twosphere.xi`.

    C is the partial sum that `constant` gives.

    >>> formula("X12C", 1)
    xi*log(1/xi)/8 - zeta(3)/8
    """
    return sum(near_field_terms(g(scalar, lam), constant(scalar, lam, order=order)))


def near_field_terms(singular: tuple[Any, Any, Any], offset: Any) -> list[Any]:
    g1, g2, g3 = singular
    log = sympy.log(1 / xi)
    return [g1 / xi, g2 * log, offset, g3 * xi * log]
