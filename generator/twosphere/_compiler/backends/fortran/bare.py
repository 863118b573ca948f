"""Bare functions in Fortran. Those that give one number are elemental."""

from collections.abc import Sequence

from twosphere._compiler.backends.fortran.kernels import FortranPrinter
from twosphere._compiler.form.bare import PLACE, TABLE, TERMS
from twosphere._compiler.printing.bare import BarePrinter


class BareFortran(BarePrinter, FortranPrinter):
    language = "fortran"
    suffixes = (".f90",)
    first_place = 1
    conjunction = " .and. "
    patterns = FortranPrinter.patterns | {
        "dot": "dot_product({}, {})",
        "cross": "cross({}, {})",
    }

    def element(self, name: str, indices: Sequence[str]) -> str:
        """A vector is taken whole."""
        if name not in (TABLE, TERMS):
            return name
        entry, place = int(indices[0]) + 1, (
            f", {PLACE.name}" if self.file.places > 1 else ""
        )
        return f"{name}({':, ' if name == TERMS else ''}{entry}{place})"


PRINTER = BareFortran
