"""The settings of Fortran."""

import re

from twosphere._compiler.backends.fortran.functions import FortranFunctions
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.printing.backend import Backend
from twosphere._compiler.printing.loops import wrapped


class _Fortran(Backend):
    def typed(self, digits: str, is_single: bool) -> str:
        if is_single:
            return digits
        return digits.replace("e", "d") if "e" in digits else f"{digits}_w"

    def padding(self, count: int) -> list[str]:
        return [f"{count}*0"] * bool(count)

    def laid_out(self, text: str) -> str:
        # Only now is the length of the prefix known, and a name has at most 63 characters.
        text = re.sub(
            r"\w{64,}", lambda x: "_rel_".join(x[0].rsplit("_relative_", 1)), text
        )
        lines = text.split("\n")
        return "\n".join(x if "!" in x else wrapped(x, self.width, " &") for x in lines)


_ABILITIES = ~(Ability.COLUMNS | Ability.SUMS)
BACKEND = _Fortran(
    "fortran", (".f90",), FortranFunctions, _ABILITIES, 132, ", ", " &\n"
)
