"""Polynomials written out, in the arithmetic that C and Fortran share."""

from collections.abc import Sequence
from itertools import accumulate


def squares(x: str, terms: int) -> list[tuple[str, str]]:
    """The names and values of the powers that `polynomial` uses."""
    return [(f"{x}2", f"{x} * {x}"), (f"{x}4", f"{x}2 * {x}2")][
        : (terms > 2) + (terms > 4)
    ]


def _horner(ascending: Sequence[str], x: str) -> str:
    first, *others = ascending
    return f"({first} + {_horner(others, x)} * {x})" if others else first


def polynomial(ascending: Sequence[str], x: str) -> str:
    """Cubics joined by Horner's rule, whose steps wait less for each other than single terms."""
    for power in (x, f"{x}2"):
        ascending = [
            _horner(ascending[n : n + 2], power) for n in range(0, len(ascending), 2)
        ]
    return _horner(ascending, f"{x}4")


def entries(pattern: str, count: int, stride: int = 1, first: int = 0) -> list[str]:
    """The pattern, with each index in place of its #."""
    return [pattern.replace("#", str(first + stride * n)) for n in range(count)]


def grid(pattern: str, counts: Sequence[int]) -> str:
    """In x and y. For each power of x, so many entries belong to the powers of y."""
    firsts = accumulate(counts, initial=0)
    in_y = (polynomial(entries(pattern, n, 1, x), "y") for n, x in zip(counts, firsts))
    return polynomial(list(in_y), "x")
