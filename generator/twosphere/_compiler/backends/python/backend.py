"""The settings of plain Python. Its tables are strings, which load faster than literals compile."""

import black

from twosphere._compiler.backends.python.functions import PythonFunctions
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.printing.backend import Backend


class Python(Backend):
    def laid_out(self, text: str) -> str:
        return black.format_str(text, mode=black.Mode())


_ABILITIES = Ability.ONE_POINT | Ability.COLUMNS | Ability.SUMS
BACKEND = Python("python", (".py",), PythonFunctions, _ABILITIES, 88, " ")
