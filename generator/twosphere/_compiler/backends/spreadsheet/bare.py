"""Formulae for the cells of a spreadsheet. Pasted, each name lands beside its formula."""

from collections.abc import Sequence

from twosphere._compiler.printing.formulae import FormulaPrinter


class Spreadsheet(FormulaPrinter):
    usage = (
        "Paste into cell C1. The gap goes in cell A1, and a ratio that varies in B1."
    )

    def symbols(self, names: Sequence[str]) -> Sequence[str]:
        return ["A1", "B1"][: len(names)]

    def function(self, name: str, argument: str) -> str:
        return super().function({"log": "LN"}[name], argument)

    def statement(self, name: str, formula: str) -> str:
        return f"{name}\t={formula.replace(' ', '').upper()}"


PRINTER = Spreadsheet
