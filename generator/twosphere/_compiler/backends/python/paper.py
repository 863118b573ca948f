"""The paper's equations in Python. No quotient is one of whole numbers, so Fractions stay exact."""

from sympy import Expr

from twosphere._compiler.paper.listing import Listed
from twosphere._compiler.paper.printer import WIDTH, ListingPrinter
from twosphere._compiler.printing.equations import broken
from twosphere._theory.paper.shapes import EveryOther


class PythonListing(ListingPrinter):
    suffixes = (".py",)

    def _listed(self, *arguments: Expr) -> str:
        return ", ".join(map(self._print, arguments))

    def _print_Indexed(self, entry: Expr) -> str:
        ratio = ", lam" if len(entry.indices) == 1 else ""
        return f"{self.family}.{entry.base}({self._listed(*entry.indices)}{ratio})"

    def _print_Sum(self, total: Expr) -> str:
        index, first, last = total.limits[0]
        steps = f"range({self._listed(first, last + 1)})"
        return f"Sum({self._print(total.function)} for {index} in {steps})"

    def _print_EveryOther(self, total: EveryOther) -> str:
        term, index, first, _ = map(self._print, total.args)
        return f"Sum({term} for {index} in range({first}, order + 1, 2))"

    def _print_Symbol(self, symbol: Expr) -> str:
        # The only symbol that changes within a sum.
        if symbol.name == "m_1":
            return f"{self.family}.m1(m)"
        return super()._print_Symbol(symbol)

    def _print_Mod(self, value: Expr) -> str:
        return " % ".join(map(self._print, value.args))

    def _print_KroneckerDelta(self, value: Expr) -> str:
        return f"delta({self._listed(*value.args)})"

    def _print_zeta(self, value: Expr) -> str:
        return f"zeta({self._listed(*(*value.args, 1)[:2])})"

    def _print_Function(self, value: Expr) -> str:
        if value.func.__name__ == "fit":
            return f'fit("{value.args[0]}", lam)'
        return str(super()._print_Function(value))

    def call(self, f: Listed) -> str:
        return f"{self.family}.{f.name}({', '.join(f.parameters)})"

    def statement(self, start: str, value: Expr, remark: str, indent: int) -> str:
        """On one line with its remark if they fit, and otherwise within brackets."""
        formula, tail = self.formula(value), f"  # {remark}" if remark else ""
        if indent + len(line := f"{start} {formula}{tail}") <= WIDTH:
            return line
        inner = (f"    {x}" for x in broken(formula, WIDTH - indent - 4))
        return f"\n{' ' * indent}".join([f"{start} ({tail}", *inner, ")"])


PRINTER = PythonListing
