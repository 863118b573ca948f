"""What the languages share in printing the paper's equations."""

from sympy import Expr

from twosphere._compiler.paper.listing import Listed, code_name
from twosphere._compiler.printing.equations import EquationPrinter, text
from twosphere._theory.paper.shapes import Equation

WIDTH = 100


class ListingPrinter(EquationPrinter):
    """Prints the functions of one family. Each file comes from `templates/<language>/paper<suffix>.j2`."""

    suffixes: tuple[str, ...] = ()
    # SymPy would let an entry print itself.
    printmethod = ""

    def __init__(self, module: str, family: str) -> None:
        super().__init__({"full_prec": False})
        self.module, self.family = module, family

    def _print_Symbol(self, symbol: Expr) -> str:
        return code_name(symbol)

    def formula(self, value: Expr) -> str:
        return str(self.doprint(value))

    def left(self, f: Listed) -> str:
        """In the paper's names, for a comment."""
        return text(f.equation.left)

    def number(self, equation: Equation) -> str:
        is_own = equation.number[:1].isdigit()
        plural = "s" if is_own and "," in equation.number else ""
        return f"equation{plural} {equation.number}" if is_own else equation.number

    def used(self, f: Listed, right: Expr) -> dict[str, Listed]:
        """The functions that give the symbols of a right side, by those symbols' names."""
        return {self.formula(x): y for x, y in f.uses.items() if right.has(x)}
