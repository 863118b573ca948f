"""Bare functions in Julia, for `include`."""

from collections.abc import Sequence

from twosphere._compiler.backends.julia.kernels import JuliaPrinter
from twosphere._compiler.form.bare import TABLE
from twosphere._compiler.printing.bare import BarePrinter


class BareJulia(BarePrinter, JuliaPrinter):
    language = "julia"
    suffixes = (".jl",)
    first_place = 1
    conjunction = " && "
    private_pattern = "_{prefix}_{name}"
    patterns = JuliaPrinter.patterns | {
        "where": "ifelse({}, {}, {})",
        "dot": "_{prefix}_dot({}, {})",
        "cross": "_{prefix}_cross({}, {})[i]",
    }

    def element(self, name: str, indices: Sequence[str]) -> str:
        """The components of a vector count from 1 already."""
        return (
            super().element(name, indices) if name == TABLE else f"{name}[{indices[0]}]"
        )


PRINTER = BareJulia
