"""The back ends: how each spells numbers and tables, and what prints its kernels."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from twosphere._compiler.backends.c.functions import CFunctions
from twosphere._compiler.backends.fortran.functions import FortranFunctions
from twosphere._compiler.backends.matlab.functions import MatlabFunctions
from twosphere._compiler.backends.python.functions import (
    ArrayFunctions,
    PythonFunctions,
)
from twosphere._compiler.printing.expressions import Printer, literal


@dataclass(frozen=True)
class Language:
    name: str
    # What follows the unit's name in each file's name.
    suffixes: tuple[str, ...]
    printer: type[Printer]
    width: int
    separator: str = ", "
    line_break: str = "\n"
    # The language whose functions it has, if no declaration names its own.
    like: str = ""

    def number(self, value: float | Fraction) -> str:
        return literal(value) + self.printer.kind if value else "0"

    def whole_numbers(self, values: Iterable[int], indent: int) -> str:
        return self.lines(values, indent, tight=True)

    def lines(self, items: Iterable[object], indent: int, tight: bool = False) -> str:
        """A list, wrapped. The first line is left for the template to indent."""
        text = self.separator.join(map(str, items))
        lines = textwrap.wrap(text, self.width - indent - 4, break_on_hyphens=False)
        joined = f"{self.line_break}{' ' * indent}".join(lines)
        return joined.replace(", ", ",") if tight else joined

    def numbers(self, values: Iterable[float | Fraction], indent: int) -> str:
        return self.lines(map(self.number, values), indent)

    def row(self, values: Sequence[float], indent: int, short: bool = False) -> str:
        """Without their trailing zeros, which Fortran wants counted. `short` is single precision."""
        used = max((i + 1 for i, value in enumerate(values) if value), default=1)
        kind = "f" * (self.name == "c") if short else self.printer.kind
        items = [literal(x) + kind if x else "0" for x in values[:used]]
        if (
            self.name == "fortran"
        ):  # Its kinds make it the largest file, so it saves zeros.
            items = [re.sub(r"^(-?)0\.", r"\1.", x) for x in items]
            items += [f"{len(values) - used}*0"] * (used < len(values))
        # The large tables do without a space after each comma.
        return self.lines(items, indent, tight=True)


LANGUAGES = {
    language.name: language
    for language in (
        # Python keeps its tables in strings, which load faster than literals compile.
        Language("python", (".py",), PythonFunctions, 88, separator=" "),
        Language("c", (".h", ".c"), CFunctions, 100),
        Language("fortran", (".f90",), FortranFunctions, 132, line_break=" &\n"),
        Language("array", ("_array.py",), ArrayFunctions, 88, separator=" "),
        Language("matlab", (".m",), MatlabFunctions, 100, " ", " ...\n", like="array"),
    )
}
