"""Formulae as variables of a LAMMPS input."""

from collections.abc import Sequence

from twosphere._compiler.printing.formulae import FormulaPrinter


class Lammps(FormulaPrinter):
    comment = "#"
    usage = "Define each argument as a variable of its name."

    def symbols(self, names: Sequence[str]) -> Sequence[str]:
        return [f"v_{x}" for x in names]

    def function(self, name: str, argument: str) -> str:
        # The log of LAMMPS has the base 10.
        return super().function({"log": "ln"}[name], argument)

    def statement(self, name: str, formula: str) -> str:
        return f"variable {name} equal {formula.replace(' ', '')}"


PRINTER = Lammps
