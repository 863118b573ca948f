"""The settings of C."""

from twosphere._compiler.backends.c.functions import CFunctions
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.printing.backend import Backend


class _C(Backend):
    def typed(self, digits: str, is_single: bool) -> str:
        return digits + "f" * is_single


BACKEND = _C("c", (".h", ".c"), CFunctions, ~Ability.COLUMNS, 100)
