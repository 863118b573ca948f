"""Spans in the logarithm of the gap, each with a polynomial of its own."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

import gmpy2
import sympy

from twosphere._algebra.kernel import Scope
from twosphere._algebra.scalar import Scalar


class Spans(NamedTuple):
    """From the gap `top` down, in runs of so many spans of one width in ln(gap).

    Span n holds the positions from n to n + 1. The runs must widen towards contact,
    where what they hold dies out. After the last span it is constant.
    """

    top: int
    runs: tuple[tuple[int, str], ...]
    terms: int

    @property
    def number(self) -> int:
        return sum(count for count, _ in self.runs)

    def _starts(self) -> Iterator[tuple[int, Fraction, Fraction]]:
        """Each run's first span, ln(top/gap) where that begins, and its width."""
        first, depth = 0, Fraction(0)
        for count, width in self.runs:
            yield first, depth, Fraction(width)
            first, depth = first + count, depth + count * Fraction(width)

    def gap(self, span: int, t: gmpy2.mpfr) -> gmpy2.mpfr:
        """In multiprecision, where t runs over (-1, 1) in each span."""
        *_, (first, depth, width) = (run for run in self._starts() if run[0] <= span)
        within = (span - first + (t + 1) / 2) * gmpy2.mpq(width)
        return self.top * gmpy2.exp(-gmpy2.mpq(depth) - within)

    def position(self, k: Scope, L: Scalar) -> Scalar:
        """From L = ln(1/gap)."""
        k.note("The least of one line for each run of spans, and of their end.")
        lines = [
            k.let(
                f"run{n}",
                float(1 / width) * L
                + (first + (sympy.log(self.top) - depth) / width).n(30),
            )
            for n, (first, depth, width) in enumerate(self._starts())
        ]
        least: list[Scalar] = [self.number, *lines]
        for n in range(len(lines)):  # In pairs, which do not wait for each other.
            first, second, *least = least
            least.append(k.let(f"least{n}", k.smaller(second, first)))
        return least[0]
