"""Bare functions in MATLAB, as the static methods of a class that is named after the file."""

import re
from collections.abc import Sequence

from twosphere._compiler.backends.matlab.kernels import MatlabPrinter
from twosphere._compiler.form.bare import TABLE
from twosphere._compiler.printing.bare import BarePrinter
from twosphere._compiler.printing.helpers import uses


class BareMatlab(BarePrinter, MatlabPrinter):
    language = "matlab"
    suffixes = (".m",)
    first_place = 1
    conjunction = " & "
    patterns = MatlabPrinter.patterns | {
        "dot": "sum({} .* {}, 2)",
        "cross": "cross3({}, {})",
    }

    def element(self, name: str, indices: Sequence[str]) -> str:
        """A vector is taken whole."""
        return f"{name}({int(indices[0]) + 1})" if name == TABLE else name

    def text(self, head: Sequence[str]) -> str:
        if not re.fullmatch(r"[A-Za-z]\w{0,62}", self.title, re.ASCII):
            raise ValueError(
                f"MATLAB cannot call a file named {self.title!r}: use a letter, then letters, digits or underscores"
            )
        text = super().text(head)
        if uses(re.sub("%.*", "", text), f"{self.title}("):
            raise ValueError(
                f"the file's name {self.title!r} becomes that of a MATLAB class, but one of its functions "
                f"has that name too: choose another, such as {self.module}.m"
            )
        return text


PRINTER = BareMatlab
