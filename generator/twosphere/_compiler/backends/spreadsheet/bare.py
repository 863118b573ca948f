"""Formulae for the cells of a spreadsheet. Pasted, each name lands beside its formula."""

from collections.abc import Sequence

from twosphere._compiler.printing.formulae import FormulaPrinter


class Spreadsheet(FormulaPrinter):
    language = "spreadsheet"
    has_decimal_comma = True

    def symbols(self, names: Sequence[str]) -> Sequence[str]:
        return ["A1", "B1"][: len(names)]

    def function(self, name: str, argument: str) -> str:
        return super().function({"log": "LN"}[name], argument)


PRINTER = Spreadsheet
