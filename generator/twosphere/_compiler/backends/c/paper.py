"""The paper's equations in C. Every number is a double, so no quotient is cut to a whole one."""

import re

from sympy import Expr

from twosphere._compiler.paper.listing import Listed
from twosphere._compiler.paper.printer import WIDTH, ListingPrinter
from twosphere._compiler.printing.equations import broken


class CListing(ListingPrinter):
    suffixes = ".h", ".c"

    def _print_Pow(self, power: Expr, rational: bool = False) -> str:
        if power.exp == -1:
            return str(super()._print_Pow(power))
        return f"pow({self._print(power.base)}, {power.exp})"

    def _print_zeta(self, value: Expr) -> str:
        listed = ", ".join(map(self._print, (*value.args, 1)[:2]))
        return f"{self.module}_zeta({listed})"

    def _print_Function(self, value: Expr) -> str:
        if value.func.__name__ == "fit":
            return "fit"
        return str(super()._print_Function(value))

    def formula(self, value: Expr) -> str:
        """The powers keep their whole numbers."""
        return re.sub(
            r"(?<![\w.])(?<!, )\d+(?![\w.])", r"\g<0>.0", super().formula(value)
        )

    def name(self, f: Listed) -> str:
        return f"{self.module}_{self.family}_{f.name}"

    def arguments(self, f: Listed) -> list[str]:
        return [x for x in f.parameters if x != "order"]

    def call(self, f: Listed) -> str:
        return f"{self.name(f)}({', '.join(self.arguments(f))})"

    def statement(self, start: str, value: Expr, remark: str) -> str:
        first, *rest = broken(self.formula(value), WIDTH - 5 - max(len(start) + 1, 4))
        text = "\n        ".join([f"{start} {first}", *rest]) + ";"
        if not remark:
            return text
        fits = not rest and len(text + remark) + 11 <= WIDTH
        return f"{text} /* {remark} */" if fits else f"/* {remark} */\n    {text}"


PRINTER = CListing
