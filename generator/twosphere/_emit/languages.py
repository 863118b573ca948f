"""How each language spells numbers, formulae and tables."""

import textwrap
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from twosphere._catalog import SCALARS
from twosphere._series.singular import Formula


def _product(*factors: str) -> str:
    return " * ".join(factor for factor in factors if factor != "1") or "1"


@dataclass(frozen=True)
class Language:
    name: str
    suffixes: tuple[str, ...]
    power_pattern: str
    width: int
    separator: str = ", "
    line_break: str = "\n"
    exponent_letter: str = "e"

    def power(self, base: str, exponent: int) -> str:
        if exponent < 2:
            return base if exponent else "1"
        return self.power_pattern.format(base, exponent)

    def number(self, value: float | Fraction) -> str:
        """The shortest literal that reads back as the nearest double."""
        if not value:
            return "0"
        mantissa, _, exponent = repr(float(value)).partition("e")
        if exponent or self.exponent_letter != "e":
            return f"{mantissa}{self.exponent_letter}{int(exponent or 0)}"
        return mantissa

    def lines(self, items: Iterable[object], indent: int) -> str:
        """A list, wrapped. The first line is left for the template to indent."""
        text = self.separator.join(map(str, items))
        lines = textwrap.wrap(text, self.width - indent - 4, break_on_hyphens=False)
        return f"{self.line_break}{' ' * indent}".join(lines)

    def numbers(self, values: Iterable[float | Fraction], indent: int) -> str:
        return self.lines(map(self.number, values), indent)

    def _sum(self, coefficients: tuple[int, ...]) -> str:
        terms = (
            f"{'-' if c < 0 else '+'} {_product(str(abs(c)), self.power('lam', i))}"
            for i, c in enumerate(coefficients)
            if c
        )
        text = " ".join(terms)
        return "1" if text == "+ 1" else f"({text[0].strip('+')}{text[2:]})"

    def formula(self, g: Formula) -> str:
        """One of the g's as the papers print it, in lam and S = 1 + lam."""
        top = _product(
            str(abs(g.factor.numerator)),
            self.power("lam", g.lam_power),
            self._sum(g.polynomial),
        )
        bottom = _product(str(g.factor.denominator), self.power("S", g.sum_power))
        sign = "-" if g.factor < 0 else ""
        return f"{sign}{top} / " + (f"({bottom})" if " " in bottom else bottom)

    def floors(self, x: str) -> list[str]:
        """Each scalar's floor, lam^a x^b, where `x` names the variable to use for x."""
        powers = (scalar.floor for scalar in SCALARS)
        return ["*".join(["lam"] * a + [x] * b) or "1" for a, b in powers]


LANGUAGES = {
    # Python keeps its tables in strings, which load faster than literals compile.
    "python": Language("python", (".py",), "{}**{}", 88, separator=" "),
    "c": Language("c", (".h", ".c"), "{}{}", 100),
    "fortran": Language(
        "fortran", (".f90",), "{}**{}", 132, line_break=" &\n", exponent_letter="d"
    ),
}
