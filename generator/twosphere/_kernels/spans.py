"""Spans in the logarithm of the gap, each with a polynomial of its own."""

from typing import Any, NamedTuple

import gmpy2


class Spans(NamedTuple):
    """Span n holds the positions from n to n + 1, where

        depth = ln(top/gap),      position = horizon depth / (knee + depth)

    So the spans widen towards contact, where what they hold dies out. After the last
    one it is constant.
    """

    top: int
    horizon: int
    knee: int
    number: int
    terms: int

    def gap(self, span: int, t: Any) -> Any:
        """In multiprecision, where t runs over (-1, 1) in each span."""
        position = span + (t + 1) / 2
        return self.top * gmpy2.exp(-self.knee * position / (self.horizon - position))

    def position(self, k: Any, L: Any) -> Any:
        """From L = ln(1/gap)."""
        depth = k.let("depth", L + k.log(self.top))
        spanned = k.let("spanned", self.horizon * depth / (self.knee + depth))
        return k.where(spanned < self.number, spanned, self.number)
