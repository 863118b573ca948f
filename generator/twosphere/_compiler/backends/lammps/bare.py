"""Formulae as variables of a LAMMPS input."""

from collections.abc import Sequence

from twosphere._compiler.printing.formulae import FormulaPrinter


class Lammps(FormulaPrinter):
    language = "lammps"
    has_comments = True

    def symbols(self, names: Sequence[str]) -> Sequence[str]:
        return [f"v_{x}" for x in names]

    def function(self, name: str, argument: str) -> str:
        # The log of LAMMPS has the base 10.
        return super().function({"log": "ln"}[name], argument)


PRINTER = Lammps
