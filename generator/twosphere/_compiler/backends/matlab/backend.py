"""The settings of MATLAB."""

from twosphere._compiler.backends.matlab.functions import MatlabFunctions
from twosphere._compiler.form.abilities import NOTHING
from twosphere._compiler.printing.backend import Backend


class _Matlab(Backend):
    def padding(self, count: int) -> list[str]:
        return ["0"] * count


BACKEND = _Matlab("matlab", (".m",), MatlabFunctions, NOTHING, 100, " ", " ...\n")
