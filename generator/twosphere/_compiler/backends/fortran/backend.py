"""The settings of Fortran."""

import re

from twosphere._compiler.backends.fortran.functions import FortranFunctions
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.printing.backend import Backend
from twosphere._compiler.printing.loops import wrapped


class _Fortran(Backend):
    def typed(self, digits: str, is_single: bool) -> str:
        return digits if is_single else f"{digits}_w"

    def padding(self, count: int) -> list[str]:
        return [f"{count}*0"] if count > 1 else ["0"] * count

    def laid_out(self, text: str) -> str:
        # Only now is the length of the prefix known, and a name has at most 63 characters.
        text = re.sub(
            r"\w{64,}", lambda x: "_rel_".join(x[0].rsplit("_relative_", 1)), text
        )
        # The procedures start at the margin, which leaves their long formulae more room.
        head, contains, procedures = text.partition("\ncontains\n")
        lines = (head + contains + re.sub(r"(?m)^  ", "", procedures)).split("\n")
        return "\n".join(x if "!" in x else wrapped(x, self.width, " &") for x in lines)


_ABILITIES = ~(Ability.COLUMNS | Ability.SUMS)
BACKEND = _Fortran(
    "fortran", (".f90",), FortranFunctions, _ABILITIES, 132, ", ", " &\n"
)
