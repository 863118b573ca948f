"""The recurrence for P, V and Q, as a table of terms.

Jeffrey & Onishi (1984) give it for m = 0 and 1, with the correction of their
equation 4.9 by Townsend (2023); Jeffrey (1992) gives m = 2 and the strains.
"""

from collections.abc import Callable
from functools import partial
from math import comb
from typing import NamedTuple, TypeAlias

from flint import fmpq
from sympy import Expr

from twosphere._catalog import Problem

# The engine computes with rationals. The same terms, in symbols, are what `paper` prints.
Number: TypeAlias = fmpq | Expr
Quotient = Callable[[int, int], Number]

KINDS = ("P", "V", "Q")

# The sum that equals one at p = q = 0, and its n.
SEEDS = {"translation": ("I", 1), "rotation": ("Q", 1), "strain": ("I", 2)}


class Term(NamedTuple):
    """target(n, p, q) += sum_s weight(n, s) source(s, q - s - dq, p - n + dp)."""

    m: int
    target: str
    source: str
    dq: int
    dp: int
    factor: Callable[[int, int], Number]

    def weight(self, n: int, s: int) -> Number:
        return comb(n + s, n + self.m) * self.factor(n, s)


def _k_axial(over: Quotient, n: int, s: int) -> Number:
    top = n * (2 * n + 1) * (2 * n * s - n - s + 2)
    return over(top, 2 * (n + 1) * (2 * s - 1) * (n + s))


def _k_transverse(over: Quotient, n: int, s: int) -> Number:
    top = 3 * (n + s) - (n * s + 1) * (2 * n * s - s - n + 2)
    return over((2 * n + 1) * top, 2 * (n + 1) * s * (n + s) * (2 * s - 1))


def _k_planar(over: Quotient, n: int, s: int) -> Number:
    top = n * s * (n + s - 2 * n * s - 2) - 4 * (2 * n * s - 4 * s - 4 * n + 2)
    return over((2 * n + 1) * top, 2 * (n + 1) * s * (n + s) * (2 * s - 1))


# By azimuthal order m: K(n, s), epsilon, and b and c as numerator and denominator.
_PARAMETERS = (
    (_k_axial, -1, (0, 1), (0, 1)),
    (_k_transverse, 1, (2, 3), (3, 2)),
    (_k_planar, 1, (2, 1), (2, 1)),
)


def terms(m: int, over: Quotient = fmpq) -> list[Term]:
    """The terms at azimuthal order m. They add up to the sums I, J and Q of `shares`."""
    kernel, eps, b, c = _PARAMETERS[m]
    term = partial(Term, m)

    def p_from_v(n: int, s: int) -> Number:
        return over(eps * n * (4 * n * n - 1), 2 * (n + 1) * (2 * s + 1))

    uncoupled = [
        term("I", "P", 0, 1, partial(kernel, over)),
        term("I", "V", 2, 1, p_from_v),
        term("J", "P", 0, -1, lambda n, s: over(1, 1)),
        term("Q", "Q", 1, 0, lambda n, s: over(s, n + 1)),
    ]
    coupling = [
        term("I", "Q", 1, 1, lambda n, s: -over(*b) * over(4 * n * n - 1, n + 1)),
        term("Q", "P", 0, 0, lambda n, s: -over(*c) * over(1, n * s * (n + 1))),
    ]
    return uncoupled + coupling if m else uncoupled


def shares(
    m: int, source: str, n: int, over: Quotient = fmpq
) -> list[tuple[str, int | None, Number]]:
    """What one sum adds to P, V or Q: a factor, times the surface's Gamma_k or Gamma_t.

    For a rigid sphere each Gamma is 1.
    """
    half, one = over(_PARAMETERS[m][1] * n, 2 * (n + 1)), over(1, 1)
    listed: dict[str, list[tuple[str, int | None, Number]]] = {
        "I": [("P", 2, one), ("V", 0, one)],
        "J": [
            ("P", 0, half * (2 * n - 1)),
            ("V", -2, half * over((2 * n + 1) ** 2, 2 * n + 3)),
        ],
        "Q": [("Q", None, one)],
    }
    return listed[source]


def lowest_degree(problem: Problem) -> int:
    """The smallest n that the problem has."""
    return max(1, problem.m)
