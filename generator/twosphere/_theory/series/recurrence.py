"""The recurrence for P, V and Q, as a table of terms.

Jeffrey & Onishi (1984) give it for m = 0 and 1, with the correction of their
equation 4.9 by Townsend (2023); Jeffrey (1992) gives m = 2 and the strains.
"""

from collections.abc import Callable
from math import comb
from typing import NamedTuple

from flint import fmpq

from twosphere._catalog import Problem

KINDS = ("P", "V", "Q")

# The sum that equals one at p = q = 0, and its n.
SEEDS = {"translation": ("I", 1), "rotation": ("Q", 1), "strain": ("I", 2)}


class Term(NamedTuple):
    """target(n, p, q) += sum_s weight(n, s) source(s, q - s - dq, p - n + dp)."""

    target: str
    source: str
    dq: int
    dp: int
    weight: Callable[[int, int], fmpq]


def _k_axial(n: int, s: int) -> fmpq:
    top = n * (2 * n + 1) * (2 * n * s - n - s + 2)
    return fmpq(top, 2 * (n + 1) * (2 * s - 1) * (n + s))


def _k_transverse(n: int, s: int) -> fmpq:
    top = 3 * (n + s) - (n * s + 1) * (2 * n * s - s - n + 2)
    return fmpq((2 * n + 1) * top, 2 * (n + 1) * s * (n + s) * (2 * s - 1))


def _k_planar(n: int, s: int) -> fmpq:
    top = n * s * (n + s - 2 * n * s - 2) - 4 * (2 * n * s - 4 * s - 4 * n + 2)
    return fmpq((2 * n + 1) * top, 2 * (n + 1) * s * (n + s) * (2 * s - 1))


# By azimuthal order m: K(n, s), epsilon, b, c.
_PARAMETERS = (
    (_k_axial, -1, fmpq(0), fmpq(0)),
    (_k_transverse, 1, fmpq(2, 3), fmpq(3, 2)),
    (_k_planar, 1, fmpq(2), fmpq(2)),
)


def terms(m: int) -> list[Term]:
    """The terms at azimuthal order m. They add up to the sums I, J and Q of `shares`."""
    kernel, eps, b, c = _PARAMETERS[m]

    def term(
        target: str, source: str, dq: int, dp: int, factor: Callable[[int, int], fmpq]
    ) -> Term:
        return Term(
            target, source, dq, dp, lambda n, s: comb(n + s, n + m) * factor(n, s)
        )

    def p_from_v(n: int, s: int) -> fmpq:
        return fmpq(eps * n * (4 * n * n - 1), 2 * (n + 1) * (2 * s + 1))

    uncoupled = [
        term("I", "P", 0, 1, kernel),
        term("I", "V", 2, 1, p_from_v),
        term("J", "P", 0, -1, lambda n, s: fmpq(1)),
        term("Q", "Q", 1, 0, lambda n, s: fmpq(s, n + 1)),
    ]
    coupling = [
        term("I", "Q", 1, 1, lambda n, s: -b * fmpq(4 * n * n - 1, n + 1)),
        term("Q", "P", 0, 0, lambda n, s: -c * fmpq(1, n * s * (n + 1))),
    ]
    return uncoupled + coupling if m else uncoupled


def shares(m: int, source: str, n: int) -> list[tuple[str, int | None, fmpq]]:
    """What one sum adds to P, V or Q: a factor, times the surface's Gamma_k or Gamma_t.

    For a rigid sphere each Gamma is 1.
    """
    half = fmpq(_PARAMETERS[m][1] * n, 2 * (n + 1))
    listed: dict[str, list[tuple[str, int | None, fmpq]]] = {
        "I": [("P", 2, fmpq(1)), ("V", 0, fmpq(1))],
        "J": [
            ("P", 0, half * (2 * n - 1)),
            ("V", -2, half * fmpq((2 * n + 1) ** 2, 2 * n + 3)),
        ],
        "Q": [("Q", None, fmpq(1))],
    }
    return listed[source]


def lowest_degree(problem: Problem) -> int:
    """The smallest n that the problem has."""
    return max(1, problem.m)
