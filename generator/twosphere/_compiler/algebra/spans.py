"""Spans in the logarithm of the gap, each with a polynomial of its own."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

import gmpy2
import sympy

from twosphere._compiler.form.kernel import Scope
from twosphere._compiler.form.scalar import Scalar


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

    def octave_marks(self) -> list[float]:
        """With these, a gap's span follows from its bits, and need not wait for a logarithm.

        Octave n ends at top/2^n, and t runs over [-1, 1) in it. The span is the whole
        part of marks[n] - t/4. The last mark serves every smaller gap too.
        """
        with gmpy2.context(precision=100):
            start = gmpy2.mpfr(-1)
            edges = [float(self.gap(n, start)) for n in range(1, self.number)]
        marks: list[float] = []
        while True:
            high = self.top / 2 ** len(marks)
            passed = sum(edge >= high for edge in edges)
            inside = [4 * edge / high - 3 for edge in edges if high / 2 <= edge < high]
            assert len(inside) < 2, "a span must be wider than an octave"
            marks.append(passed + (1 + inside[0] / 4 if inside else 0.5))
            if passed == len(edges):
                return marks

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
