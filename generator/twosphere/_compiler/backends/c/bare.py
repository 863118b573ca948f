"""Bare functions in C, C++ and CUDA. In a header, all are static."""

import re
from collections.abc import Sequence

from twosphere._compiler.backends.c.kernels import CPrinter
from twosphere._compiler.form.bare import PLACE, TERMS
from twosphere._compiler.printing.bare import BarePrinter

_HEADERS = ".h", ".hpp", ".hh", ".hxx", ".cuh"


class BareC(BarePrinter, CPrinter):
    language = "c"
    suffixes = ".c", ".cpp", ".cc", ".cxx", ".cu", *_HEADERS
    conjunction = " && "
    private_pattern = "{prefix}_{name}_at"
    patterns = CPrinter.patterns | {
        "dot": "{prefix}_dot({}, {})",
        "cross": "{prefix}_cross({}, {}, i)",
    }

    @property
    def guard(self) -> str:
        """The macro that guards a header. Any other file has none."""
        if not (self.path and self.path.suffix.lower() in _HEADERS):
            return ""
        return re.sub(r"[^A-Z0-9]+", "_", f"{self.module}_{self.path.name}".upper())

    def element(self, name: str, indices: Sequence[str]) -> str:
        if name == TERMS:
            indices = [*[PLACE.name] * (self.file.places > 1), *indices, "n"]
        return super().element(name, indices)


PRINTER = BareC
