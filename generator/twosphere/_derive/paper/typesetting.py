"""SymPy's printer of LaTeX, taught the paper's shapes and where a long equation may break."""

from collections.abc import Iterator

import sympy
from sympy import Expr
from sympy.printing.latex import LatexPrinter

from twosphere._compiler.printing.equations import AsInThePapers, joined, named_factors
from twosphere._theory.paper.shapes import EveryOther, InOrder
from twosphere._theory.series.sums import lam

# A line of the typeset page, in the columns of SymPy's pretty printer.
_LINE = 72
_BREAK = "\n"


def _width(term: Expr) -> int:
    """Of what stands before the first break in a term."""
    first = term.replace(InOrder, lambda *terms: terms[0])
    first = first.replace(EveryOther, lambda term, *limits: sympy.Sum(term, limits))
    drawn = sympy.pretty(first, use_unicode=True, wrap_line=False)
    return max(map(len, drawn.splitlines()))


class _Latex(AsInThePapers, LatexPrinter):  # type: ignore[misc]
    """It starts a new line before each term of an InOrder but the first."""

    def _print_InOrder(self, total: InOrder) -> str:
        return joined(list(map(self._print, total.args)), _BREAK)

    def _summand(self, term: Expr) -> str:
        # Brackets of a fixed size, since \left and \right cannot span lines.
        outer, inner = term.as_independent(InOrder, as_Add=False)
        if not isinstance(inner, InOrder):
            return str(self._print(term))
        start = "" if outer == 1 else self._print(outer)
        return rf"{start} \biggl[ {self._print(inner)} \biggr]"

    def _print_Sum(self, total: Expr) -> str:
        index, first, last = map(self._print, total.limits[0])
        return rf"\sum_{{{index}={first}}}^{{{last}}} {self._summand(total.function)}"

    def _print_EveryOther(self, total: EveryOther) -> str:
        index, first, last = map(self._print, total.args[1:])
        parity = "odd" if int(first) % 2 else "even"
        below = rf"\substack{{{index}={first} \\ {index} \text{{ {parity}}}}}"
        return rf"\sum_{{{below}}}^{{{last}}} {self._summand(total.args[0])}"

    def _print_Mul(self, product: Expr) -> str:
        """A sum, an entry or a name stands after its coefficient, and not in its numerator."""
        large = [x for x in product.args if isinstance(x, sympy.Sum | sympy.Indexed)]
        large = large or named_factors(product)
        if not large:
            return str(super()._print_Mul(product))
        rest = [x for x in product.args if x not in large]
        factor = self._print(sympy.Mul(*rest, evaluate=False))
        return f"{'-' if factor == '-1' else factor} {self._print(large[0])}"

    def _print_Symbol(self, symbol: Expr, style: str = "plain") -> str:
        if symbol.name.endswith("_tilde"):
            return rf"\tilde{{g}}_{symbol.name[1]}"
        return (
            r"\lambda" if symbol == lam else str(super()._print_Symbol(symbol, style))
        )


def latex(expression: Expr) -> str:
    return _broken(expression).replace(_BREAK, " ")


def _broken(expression: Expr) -> str:
    return str(_Latex().doprint(expression))


def _later_terms(expression: Expr) -> Iterator[Expr]:
    """Those that follow a break, in the order in which they are printed."""
    for place, part in enumerate(expression.args):
        if place and isinstance(expression, InOrder):
            yield part
        yield from _later_terms(part)


def latex_lines(left: Expr, right: Expr) -> list[str]:
    """The rows of an aligned equation, each of which fits on the page."""
    first, *rest = _broken(right).split(_BREAK)
    lines, used = [f"{latex(left)} &= {first}"], _width(left) + _width(right)
    for shown, term in zip(rest, _later_terms(right), strict=True):
        used += 3 + _width(term)
        if used > _LINE:
            lines.append(r"&\quad")
            used = _width(left) + _width(term)
        lines[-1] += f" {shown}"
    return lines
