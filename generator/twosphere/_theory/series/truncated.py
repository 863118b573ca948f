"""Exact power series in u = a1/r, whose coefficients may have any powers of lambda."""

from fractions import Fraction
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

_RING = fmpq_mpoly_ctx.get(("u", "lam"), "lex")
_U, _LAM = _RING.gens()

# {(power of u, power of lambda): coefficient}
Terms = dict[tuple[int, int], Fraction]


class Series:
    """lambda^shift times a polynomial in u and lambda, cut after u^order."""

    def __init__(self, polynomial: fmpq_mpoly, shift: int, order: int) -> None:
        polynomial %= _U ** (order + 1)
        common = int(polynomial.term_content().degrees()[1]) if polynomial else 0
        self._polynomial = polynomial // _LAM**common if common else polynomial
        self._shift, self._order = shift + common, order

    @classmethod
    def of(cls, terms: Terms, order: int) -> "Series":
        exact: Any = {
            key: fmpq(c.numerator, c.denominator) for key, c in terms.items() if c
        }
        return cls(_RING.from_dict(exact), 0, order)

    @staticmethod
    def checked(value: object) -> "Series":
        """What a kernel gives for series."""
        if not isinstance(value, Series):
            raise TypeError(f"{value!r} is not a series")
        return value

    def terms(self) -> Terms:
        return {
            (int(k), int(q) + self._shift): Fraction(int(c.p), int(c.q))
            for (k, q), c in self._polynomial.terms()
        }

    def _lifted(self, other: object) -> "Series":
        if isinstance(other, Series):
            return other
        if not isinstance(other, int | float | Fraction):
            raise TypeError(f"a series cannot be combined with {other!r}")
        return Series.of({(0, 0): Fraction(other)}, self._order)

    def __add__(self, other: object) -> "Series":
        both = self, self._lifted(other)
        shift = min(x._shift for x in both)
        first, second = (x._polynomial * _LAM ** (x._shift - shift) for x in both)
        return Series(first + second, shift, self._order)

    def __mul__(self, other: object) -> "Series":
        if not isinstance(other, Series | int | float | Fraction):
            return NotImplemented
        factor = self._lifted(other)
        product = self._polynomial * factor._polynomial
        return Series(product, self._shift + factor._shift, self._order)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Series":
        return self * -1

    def __sub__(self, other: object) -> "Series":
        return self + -self._lifted(other)

    def __rsub__(self, other: object) -> "Series":
        return self._lifted(other) - self

    def __pow__(self, exponent: int) -> "Series":
        return Series(self._polynomial**exponent, self._shift * exponent, self._order)

    def __lt__(self, other: object) -> bool:
        raise TypeError(
            "series have no order, so a kernel that compares cannot take them"
        )

    __gt__ = __lt__

    def _reciprocal(self) -> "Series":
        """By Newton's iteration. The term without u must be one power of lambda."""
        (((_, power), c),) = (self._polynomial % _U).terms()
        found = Series(_RING.constant(1 / c), -self._shift - int(power), self._order)
        if self._polynomial.degrees()[0]:
            for _ in range(self._order.bit_length()):
                found *= 2 - self * found
        return found

    def __truediv__(self, other: object) -> "Series":
        return self * self._lifted(other)._reciprocal()

    def __rtruediv__(self, other: object) -> "Series":
        return self._lifted(other) / self
