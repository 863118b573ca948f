"""Formulae that Python, C and gnuplot all read."""

from twosphere._compiler.printing.formulae import FormulaPrinter


class Expression(FormulaPrinter):
    language = "expression"


PRINTER = Expression
