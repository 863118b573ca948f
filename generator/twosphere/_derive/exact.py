"""The public face of the exact engine. Everything returns SymPy objects."""

from collections.abc import Iterator, Sequence

import sympy
from sympy import Expr

from twosphere._catalog import Problem, find_family
from twosphere._derive.mobility_series import mobility_polynomials
from twosphere._inputs import (
    DEFAULT_ORDER,
    MAX_LOG_POWER,
    MAX_MOBILITY_ORDER,
    MAX_ORDER,
    MAX_SURFACE_ORDER,
    MAX_SYMBOLIC_ORDER,
    read_integer,
    read_order,
    read_ratio,
    read_surface_number,
    two_of,
)
from twosphere._names import read_scalar
from twosphere._theory.gap.singular import logarithms, singular_terms
from twosphere._theory.near_field import factored, near_field_terms
from twosphere._theory.near_field import xi as xi
from twosphere._theory.series import polynomials as engine
from twosphere._theory.series.boundary import Boundaries, boundaries
from twosphere._theory.series.recurrence import KINDS, SEEDS, lowest_degree
from twosphere._theory.series.sums import f_polynomial, partial_constant
from twosphere._theory.series.sums import lam as lam

_SYMBOLIC = lam


def _ratio(value: object) -> Expr:
    if value is None or value == _SYMBOLIC:
        return _SYMBOLIC
    return sympy.Rational(read_ratio(value))


def read_boundaries(
    slip: object, viscosity_ratio: object, mobility: bool
) -> tuple[Boundaries, int]:
    """And the highest k that they allow."""

    def both(name: str, given: object, default: object) -> Iterator[Expr]:
        for n, x in enumerate((default,) * 2 if given is None else two_of(given, name)):
            if not (isinstance(x, Expr) and x.free_symbols):
                yield sympy.sympify(read_surface_number(x, name, n))
            elif (
                x.is_rational_function()
                and not x.has(sympy.Float, lam)
                and x.atoms() == x.atoms(sympy.Symbol, sympy.Rational)
            ):
                yield x
            else:
                raise ValueError(
                    f"{name}[{n}] = {x} is not valid: give a number, or a rational function of symbols other than lam"
                )

    if mobility:
        raise ValueError(
            "the mobility's series is that of rigid spheres: leave out slip and viscosity_ratio"
        )
    found = boundaries(
        list(both("slip", slip, 0)),
        list(both("viscosity_ratio", viscosity_ratio, sympy.oo)),
    )
    return found, MAX_SURFACE_ORDER if found.ring is sympy.ZZ else MAX_SYMBOLIC_ORDER


def f(
    family: str,
    k: int,
    *,
    mobility: bool = False,
    slip: Sequence[object] | None = None,
    viscosity_ratio: Sequence[object] | None = None,
) -> Expr:
    """The polynomial f_k of a family, in `twosphere.lam`, for 0 <= k <= 300.

    With `mobility`, that of the family's two mobility scalars, for k <= 60. Each is
    the sum of f_k / ((1 + lam) s)^k over the k of its resistance scalar, with no sign.

    `slip` holds each sphere's slip length over its radius, and `viscosity_ratio` each one's
    inner viscosity over the outer. Rationals allow k <= 100, and symbols k <= 6.

    >>> f("XA", 1, viscosity_ratio=(0, 0))
    4*lam/3
    >>> f("XA", 3)
    -4*lam**3 + 27*lam**2 - 4*lam
    >>> f("xa", 4, mobility=True)
    -60*lam**3
    """
    if slip is not None or viscosity_ratio is not None:
        surfaces, most = read_boundaries(slip, viscosity_ratio, mobility)
        k = read_integer(k, "k", 0, most)
        powers = engine.with_surfaces(find_family(family), k, surfaces)[k]
        return sympy.Add(*(c * lam**n for n, c in enumerate(powers)))
    if mobility:
        k = read_integer(k, "k", 0, MAX_MOBILITY_ORDER)
        return f_polynomial(mobility_polynomials(find_family(family), k)[k]).as_expr()
    chosen, k = find_family(family), read_order(k, "k")
    return f_polynomial(engine.polynomials(chosen, k)[k]).as_expr()


def recurrence(kind: str, n: int, p: int, q: int, *, m: int, motion: str) -> Expr:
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


def g(scalar: str, lam: object = None) -> tuple[Expr, Expr, Expr]:
    """(g1, g2, g3) of a scalar with their signs, symbolic or at a rational ratio.

    >>> g("Y12C", 1)
    (0, 1/20, 31/500)
    """
    ratio = _ratio(lam)
    g1, g2, g3 = (
        factored(formula, ratio) for formula in singular_terms(read_scalar(scalar))
    )
    return g1, g2, g3


def log_coefficient(scalar: str, power: int, lam: object = None) -> Expr:
    """The coefficient of xi^power log(1/xi) in a scalar, for 0 <= power <= 8.

    It is derived from the flow in the gap. Powers 0 and 1 are g2 and g3.

    >>> log_coefficient("X11C", 2)
    -5*lam*(lam**2 - lam + 1)/(48*(lam + 1))
    """
    chosen, ratio = read_scalar(scalar), _ratio(lam)
    power = read_integer(power, "power", 0, MAX_LOG_POWER)
    return factored(logarithms(chosen, power)[power], ratio)


def constant(scalar: str, lam: object = None, *, order: int = DEFAULT_ORDER) -> Expr:
    """The exact partial sum of a scalar's constant C, cut at k = order.

    X11C and X12C have closed forms, which do not depend on the order.

    A float such as 1e-6 stands for its binary value, whose sum can have more digits
    than Python will print. Pass the text "1e-6", or print the result's evalf().

    >>> constant("X11A", 1, order=2)
    1133/1120
    """
    ratio = _ratio(lam)
    chosen = read_scalar(scalar, gives_constant=True, equal_spheres=ratio == 1)
    return partial_constant(chosen, read_order(order), ratio)


def formula(scalar: str, lam: object = None, *, order: int = DEFAULT_ORDER) -> Expr:
    """g1/xi + g2 log(1/xi) + C + g3 xi log(1/xi), in `twosphere.xi`.

    C is the partial sum that `constant` gives. Its powers of lam overflow a double from
    lam = 700 on, so give `lam` here, or lambdify for mpmath and pass an mpmath.mpf.

    >>> formula("X12C", 1)
    xi*log(1/xi)/8 - zeta(3)/8
    """
    name = read_scalar(scalar).name
    return sum(near_field_terms(g(name, lam), constant(name, lam, order=order)))
