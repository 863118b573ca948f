"""The symbols of a formula, its functions near contact, and its four terms.

A logarithm's argument is gap^n u, with u finite at contact. It becomes log(u) - n L, and log(u) is
expanded in the gap. So every formula is a rational function of the gap, of L and of constants.
"""

import math
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from twosphere._check.formulae.quotients import MAX_POWER, SYMBOLS, Quotient
from twosphere._check.subjects import G1, G2, G3, C
from twosphere._types import Array

# REST stands for what an expansion leaves out. It shows if a term would need more.
GAP, L, REST, LAM, A1, MU, PI = range(7)
_ORDER = 4
# The powers of the gap and of L in each term.
_PLACES = {G1: (-1, 0), G2: (0, 1), C: (0, 0), G3: (1, 1)}
_NO_FORM = (
    "it is not of the form g1/xi + g2 L + C + g3 xi L near contact, where L = log(1/xi)"
)


class _Constant(NamedTuple):
    """A free name, or a function of what does not depend on the gap."""

    argument: Quotient | None = None
    function: Callable[[Array], Array] = np.log


class Terms(NamedTuple):
    by_term: dict[int, Quotient]
    # Any that no scalar has, such as 1/xi**2.
    foreign: list[str]


class Algebra:
    def __init__(self) -> None:
        self.names = ["xi", "L", "rest", "lam", "a1", "mu", "pi"]
        self._constants: dict[int, _Constant] = {}

    def _symbol(self, name: str, constant: _Constant) -> Quotient:
        index = next(
            (n for n in self._constants if self.names[n] == name), len(self.names)
        )
        if index == SYMBOLS:
            raise ValueError(
                f"it exceeds the limit of {SYMBOLS - PI - 1} free names, logarithms and roots"
            )
        self.names[index : index + 1], self._constants[index] = [name], constant
        return Quotient.symbol(index)

    def free(self, name: str) -> Quotient:
        return self._symbol(name, _Constant())

    def text(self, value: Quotient) -> str:
        return value.text(self.names)

    def inputs(self, value: Quotient) -> set[int]:
        """The symbols that it depends on, also through a function."""
        arguments = (
            self._constants.get(x, _Constant()).argument for x in value.symbols
        )
        return set().union(
            *(
                {x} if y is None else self.inputs(y)
                for x, y in zip(value.symbols, arguments)
            )
        )

    def free_names(self, *values: Quotient) -> list[str]:
        return [
            self.names[x]
            for x in sorted(set().union(*map(self.inputs, values)))
            if x > PI
        ]

    def without_logarithms(self, value: Quotient) -> Quotient:
        above = value.symbols - value.symbols_below
        return value.at(
            {
                n: 0
                for n, x in self._constants.items()
                if n in above and x.argument and x.function is np.log
            }
        )

    def values(self, value: Quotient, lam: Array, a1: Array, mu: Array) -> Array:
        """NaN if it has a free name."""
        symbols = [lam * math.nan] * LAM + [lam, a1, mu, lam**0 * math.pi]
        with np.errstate(all="ignore"):
            for argument, function in self._constants.values():
                symbols.append(
                    lam * math.nan
                    if argument is None
                    else function(
                        abs(argument.values(symbols))
                        if function is np.log
                        else argument.values(symbols)
                    )
                )
            return value.values(symbols)

    def _near_contact(self, value: Quotient) -> tuple[int, Quotient, Quotient]:
        """n, u and t in gap^n u (1 + t)."""
        order = value.order(GAP)
        scaled = value / Quotient.symbol(GAP) ** order
        first = scaled.at({GAP: 0})
        if first.symbols & {L, REST}:
            raise ValueError(_NO_FORM)
        return order, first, scaled / first - 1

    def _series(self, small: Quotient, coefficients: Iterable[Fraction]) -> Quotient:
        """The sum of each coefficient times its power of `small`, from the first power."""
        if not small:
            return small
        gap = Quotient.symbol(GAP)

        def cut(value: Quotient) -> Quotient:
            return sum(
                (x * gap**n for n, x in value.series(GAP, _ORDER - 1).items()),
                Quotient.of(0),
            )

        total, power, small = (
            Quotient.symbol(REST) * gap**_ORDER,
            Quotient.of(1),
            cut(small),
        )
        for coefficient in coefficients:
            power = cut(power * small)
            total += power * coefficient
        return total

    def log(self, value: Quotient) -> Quotient:
        if not value:
            raise ValueError("it takes the logarithm of zero")
        order, first, small = self._near_contact(value)
        if self.values(first, *np.ones((3, 1)))[0] < 0:
            raise ValueError("it takes the logarithm of a negative number")
        number, factors = first.factors()
        factors += [
            (Quotient.of(x), n)
            for x, n in ((abs(number.numerator), 1), (number.denominator, -1))
            if x > 1
        ]
        constant = sum(
            n * self._symbol(f"log({self.text(x).strip('()')})", _Constant(x))
            for x, n in factors
        )
        rest = self._series(
            small, (Fraction((-1) ** (n + 1), n) for n in range(1, _ORDER))
        )
        return rest + constant - order * Quotient.symbol(L)

    def exp(self, value: Quotient) -> Quotient:
        if value and (value.order(GAP) < 0 or value.at({GAP: 0}).symbols & {L, REST}):
            raise ValueError(_NO_FORM)
        first = value.at({GAP: 0})
        rest = 1 + self._series(
            value - first, (Fraction(1, math.factorial(n)) for n in range(1, _ORDER))
        )
        return (
            rest * self._symbol(f"exp({self.text(first)})", _Constant(first, np.exp))
            if first
            else rest
        )

    def power(self, base: Quotient, exponent: Quotient) -> Quotient:
        if (power := exponent.number) is None:
            return self.exp(exponent * self.log(base))
        if abs(power) > MAX_POWER:
            raise ValueError(f"the power {power} exceeds the limit of {MAX_POWER}")
        if power.denominator == 1 or not base:
            return base ** math.ceil(power)
        order, first, small = self._near_contact(base)
        if (order * power).denominator > 1:
            raise ValueError(_NO_FORM)
        binomials = (
            math.prod((power - k) / (k + 1) for k in range(n)) for n in range(1, _ORDER)
        )
        rest = 1 + self._series(small, map(Fraction, binomials))
        return (
            rest * self._root(first, power) * Quotient.symbol(GAP) ** int(order * power)
        )

    def _root(self, base: Quotient, power: Fraction) -> Quotient:
        number, factors = base.factors()
        root = Fraction(
            *(math.isqrt(abs(x)) for x in (number.numerator, number.denominator))
        )
        if (
            power.denominator == 2
            and root**2 == number
            and not any(n % 2 for _, n in factors)
        ):
            return (
                math.prod((x ** (n // 2) for x, n in factors), start=Quotient.of(root))
                ** power.numerator
            )
        return self._symbol(
            f"({self.text(base)})**({power})",
            _Constant(base, lambda x: x ** float(power)),
        )

    def terms(self, value: Quotient) -> Terms:
        found: dict[tuple[int, int], Quotient] = {}
        for order, coefficient in value.series(GAP, 1).items():
            if L in coefficient.symbols_below or (
                order < 1 and REST in coefficient.symbols
            ):
                raise ValueError(_NO_FORM)
            last = int(coefficient.top.degrees()[L])
            found |= {
                (order, n): x
                for n, x in coefficient.series(L, last).items()
                if (order, n) != (1, 0)
            }
        if any(REST in x.symbols for x in found.values()):
            raise ValueError(_NO_FORM)
        by_term = {x: found.pop(place, Quotient.of(0)) for x, place in _PLACES.items()}
        shapes = (Quotient.symbol(GAP) ** n * Quotient.symbol(L) ** k for n, k in found)
        return Terms(by_term, list(map(self.text, shapes)))
