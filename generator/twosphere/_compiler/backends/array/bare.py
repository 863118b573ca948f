"""Bare functions on arrays. A vector lies along the last axis."""

from collections.abc import Sequence

from twosphere._compiler.backends.array.kernels import ArrayPrinter
from twosphere._compiler.backends.python.bare import BarePython
from twosphere._compiler.form.bare import Bare
from twosphere._compiler.form.number import DOUBLE, SINGLE


class BareArrays(BarePython, ArrayPrinter):
    language = "array"
    suffixes = ()
    kinds = {DOUBLE: "", SINGLE: ""}
    conjunction = " & "
    patterns = BarePython.patterns | ArrayPrinter.patterns | {"step": "({} > 0)"}

    def listed(self, f: Bare, arguments: Sequence[str]) -> str:
        """A private function gets the library only to look in its table."""
        library = ["xp"] if f.takes_place and not f.is_public else []
        return ", ".join([*library, *arguments])

    def conditions(self, f: Bare) -> list[str]:
        found = super().conditions(f)
        return [f"({x})" for x in found] if found[1:] else found


PRINTER = BareArrays
