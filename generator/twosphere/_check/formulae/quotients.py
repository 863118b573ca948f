"""Exact rational functions of many symbols, within limits on their size."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import prod

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from twosphere._types import Array

SYMBOLS, MAX_POWER = 80, 100
_MAX_TERMS, _MAX_DEGREE, _MAX_BITS, _MAX_PRODUCTS = 2000, 300, 10_000, 200_000
_RING = fmpz_mpoly_ctx.get(("x", SYMBOLS), "lex")
_TOO_LARGE = f"multiplied out, it exceeds the limit of {_MAX_TERMS} terms, the degree {_MAX_DEGREE} or numbers of {_MAX_BITS} bits"


def _product(first: fmpz_mpoly, second: fmpz_mpoly) -> fmpz_mpoly:
    if len(first) * len(second) > _MAX_PRODUCTS:
        raise ValueError(_TOO_LARGE)
    found = first * second
    if (
        len(found) > _MAX_TERMS
        or found.total_degree() > _MAX_DEGREE
        or found.leading_coefficient().bit_length() > _MAX_BITS
    ):
        raise ValueError(_TOO_LARGE)
    return found


def _symbols(polynomial: fmpz_mpoly) -> set[int]:
    return {n for n, degree in enumerate(polynomial.degrees()) if degree > 0}


def _monomials(polynomial: fmpz_mpoly) -> Iterator[tuple[int, dict[int, int]]]:
    """Each one's coefficient, and its power of each symbol."""
    for powers, coefficient in zip(polynomial.monoms(), polynomial.coeffs()):
        yield int(coefficient), {n: int(x) for n, x in enumerate(powers) if x}


@dataclass(frozen=True)
class Quotient:
    """It is in lowest terms, so equal functions have equal fields."""

    top: fmpz_mpoly
    bottom: fmpz_mpoly

    @staticmethod
    def of(value: "Operand") -> "Quotient":
        if isinstance(value, Quotient):
            return value
        return Quotient(
            _RING.constant(int(value.numerator)), _RING.constant(int(value.denominator))
        )

    @staticmethod
    def symbol(index: int) -> "Quotient":
        return Quotient(_RING.gen(index), _RING.constant(1))

    @staticmethod
    def reduced(top: fmpz_mpoly, bottom: fmpz_mpoly) -> "Quotient":
        if bottom.is_zero():
            raise ValueError("it divides by zero")
        common = top.gcd(bottom) * (1 if bottom.leading_coefficient() > 0 else -1)
        return Quotient(top / common, bottom / common)

    def __add__(self, other: "Operand") -> "Quotient":
        other = Quotient.of(other)
        common = self.bottom.gcd(other.bottom)
        first, second = self.bottom / common, other.bottom / common
        return Quotient.reduced(
            _product(self.top, second) + _product(other.top, first),
            _product(self.bottom, second),
        )

    def __mul__(self, other: "Operand") -> "Quotient":
        other = Quotient.of(other)
        return Quotient.reduced(
            _product(self.top, other.top), _product(self.bottom, other.bottom)
        )

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Quotient":
        return Quotient(-self.top, self.bottom)

    def __sub__(self, other: "Operand") -> "Quotient":
        return self + -other

    def __truediv__(self, other: "Operand") -> "Quotient":
        return self * Quotient.of(other) ** -1

    def __rtruediv__(self, other: "Operand") -> "Quotient":
        return self**-1 * other

    def __pow__(self, power: int) -> "Quotient":
        base = self if power >= 0 else Quotient.reduced(self.bottom, self.top)
        return prod([base] * abs(power), start=Quotient.of(1))

    def __bool__(self) -> bool:
        return not self.top.is_zero()

    @property
    def symbols(self) -> set[int]:
        return _symbols(self.top) | self.symbols_below

    @property
    def symbols_below(self) -> set[int]:
        return _symbols(self.bottom)

    @property
    def number(self) -> Fraction | None:
        is_constant = self.top.is_constant() and self.bottom.is_constant()
        return (
            Fraction(
                int(self.top.leading_coefficient()),
                int(self.bottom.leading_coefficient()),
            )
            if is_constant
            else None
        )

    def at(self, values: Mapping[int, int]) -> "Quotient":
        named: dict[str | int, int] = {_RING.names()[n]: x for n, x in values.items()}
        return Quotient.reduced(self.top.subs(named), self.bottom.subs(named))

    def series(self, symbol: int, last: int) -> dict[int, "Quotient"]:
        """The coefficient of each power of that symbol, up to `last`. Those that vanish are left out."""
        if not self:
            return {}
        top, bottom = (_by_power(x, symbol) for x in (self.top, self.bottom))
        low, found = min(bottom), dict[int, Quotient]()
        for n in range(min(top) - low, last + 1):
            known = (
                x * bottom[n + low - k]
                for k, x in found.items()
                if n + low - k in bottom
            )
            if rest := top.get(n + low, Quotient.of(0)) - sum(known):
                found[n] = rest / bottom[low]
        return found

    def order(self, symbol: int) -> int:
        """The lowest power of that symbol in its series."""
        return int(
            self.top.term_content().degrees()[symbol]
            - self.bottom.term_content().degrees()[symbol]
        )

    def factors(self) -> tuple[Fraction, list[tuple["Quotient", int]]]:
        """A number, and powers of polynomials whose lowest terms are positive."""
        number, found = Fraction(1), []
        for polynomial, sense in (self.top, 1), (self.bottom, -1):
            content, factors = polynomial.factor()
            number *= Fraction(int(content)) ** sense
            for factor, power in factors:
                sign = 1 if factor.coeffs()[-1] > 0 else -1
                number *= sign ** int(power)
                found.append(
                    (Quotient(sign * factor, _RING.constant(1)), sense * int(power))
                )
        return number, found

    def values(self, symbols: Sequence[Array]) -> Array:
        one = symbols[0] ** 0
        size = int(abs(self.bottom.leading_coefficient()))
        try:
            top, bottom = (
                sum(
                    (
                        prod(
                            (symbols[n] ** k for n, k in powers.items()),
                            start=c / size * one,
                        )
                        for c, powers in _monomials(x)
                    ),
                    0 * one,
                )
                for x in (self.top, self.bottom)
            )
        except OverflowError:
            raise ValueError(
                "a formula holds a number beyond 1e308, the range of a double"
            ) from None
        return top / bottom

    def text(self, names: Sequence[str]) -> str:
        """In factors, each with its lowest term first."""
        number, factors = self.factors()
        sides = [[str(abs(number.numerator))], [str(number.denominator)]]
        for factor, power in sorted(
            factors, key=lambda x: (len(x[0].top), -min(x[0].symbols))
        ):
            base = _sum_text(factor.top, names)
            sides[power < 0].append(
                _power_text(f"({base})" if len(factor.top) > 1 else base, abs(power))
            )
        top, bottom = ([y for y in x if y != "1"] for x in sides)
        below = (
            f"/({'*'.join(bottom)})" if bottom[1:] else "".join(f"/{x}" for x in bottom)
        )
        return f"{'-' if number < 0 else ''}{'*'.join(top) or 1}{below}"


Operand = Quotient | Fraction | int


def _by_power(polynomial: fmpz_mpoly, symbol: int) -> dict[int, Quotient]:
    found, unit = {}, _RING.gen(symbol)
    while not polynomial.is_zero():
        power = int(polynomial.term_content().degrees()[symbol])
        part = (polynomial / unit**power).subs({_RING.names()[symbol]: 0})
        found[power], polynomial = (
            Quotient(part, _RING.constant(1)),
            polynomial - part * unit**power,
        )
    return found


def _power_text(base: str, power: int) -> str:
    return f"{base}**{power}" if power > 1 else base


def _sum_text(polynomial: fmpz_mpoly, names: Sequence[str]) -> str:
    text = ""
    for coefficient, powers in reversed(list(_monomials(polynomial))):
        number = [str(abs(coefficient))] if abs(coefficient) > 1 or not powers else []
        text += (" - " if coefficient < 0 else " + ") + "*".join(
            number + [_power_text(names[n], k) for n, k in powers.items()]
        )
    return text.removeprefix(" + ")
