"""A back end: what it can do, how it spells numbers, and what prints its kernels."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.form.number import DOUBLE
from twosphere._compiler.printing.expressions import LARGEST_INTEGER, Printer, literal


@dataclass(frozen=True)
class Backend:
    """Each file comes from `templates/<name>/unit.<its extension>.j2`."""

    name: str
    # What follows the unit's name in each file's name.
    suffixes: tuple[str, ...]
    printer: type[Printer]
    abilities: Ability
    width: int
    separator: str = ", "
    line_break: str = "\n"

    def can(self, ability: str) -> bool:
        return Ability[ability] in self.abilities

    def laid_out(self, text: str) -> str:
        """The last step, on a whole file."""
        return text

    def number(self, value: float | Fraction) -> str:
        return literal(value) + self.printer.kinds[DOUBLE] if value else "0"

    def lines(self, items: Iterable[object], indent: int, tight: bool = False) -> str:
        """A list, wrapped. The first line is left for the template to indent."""
        text = self.separator.join(map(str, items))
        lines = textwrap.wrap(text, self.width - indent - 4, break_on_hyphens=False)
        joined = f"{self.line_break}{' ' * indent}".join(lines)
        return joined.replace(", ", ",") if tight else joined

    def numbers(self, values: Iterable[float | Fraction], indent: int) -> str:
        return self.lines(map(self.number, values), indent)

    def typed(self, digits: str, is_single: bool) -> str:
        """A table's entry that is no integer."""
        return digits

    def padding(self, count: int) -> list[str]:
        """What stands for so many zeros at the end of a row."""
        return []

    def row(
        self, values: Sequence[float], indent: int, lanes: int = 0, single: bool = False
    ) -> str:
        """Of a table, as short as it reads back exactly."""

        def entry(x: float) -> str:
            if x == int(x) and abs(x) <= LARGEST_INTEGER and not (x and single):
                return str(int(x))
            sign, digits, exponent = Decimal(literal(x)).normalize().as_tuple()
            whole = f"{'-' * sign}{''.join(map(str, digits))}e{exponent}"
            usual = re.sub(r"^(-?)0\.", r"\1.", literal(x))
            return min((self.typed(x, single) for x in (usual, whole)), key=len)

        used = max((i + 1 for i, value in enumerate(values) if value), default=1)
        zeros = self.padding(max(lanes, len(values)) - used)
        return self.lines([*map(entry, values[:used]), *zeros], indent, tight=True)
