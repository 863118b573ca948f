"""Formulae that Python, C and gnuplot all read."""

from twosphere._compiler.printing.formulae import FormulaPrinter


class Expression(FormulaPrinter):
    def statement(self, name: str, formula: str) -> str:
        return f"{name} = {formula}"


PRINTER = Expression
