"""The paper's equations as text, in the paper's order of terms, and broken into lines."""

import re
from collections.abc import Iterator
from itertools import accumulate

import sympy
from sympy import Expr
from sympy.printing.str import StrPrinter

from twosphere._theory.paper.shapes import EveryOther, InOrder
from twosphere._theory.series.sums import lam

# A g, a constant or a scalar, as in g4 or A^X_12.
_QUANTITY = re.compile(r"g\d.*|[A-Z]\^.*")
# Where a line may end, the best places first.
_JOINTS = r" (?=for )|(?<=,) ", r" (?=[-+] )", r"(?=/)"
_STEP = "    "


def named_factors(product: Expr) -> list[Expr]:
    """Those that would read as a function, if they stood before the product's bracket."""
    above, _ = sympy.fraction(product)
    if not any(x.as_base_exp()[0].is_Add for x in sympy.Mul.make_args(above)):
        return []
    return [x for x in product.args if x.is_Symbol and _QUANTITY.fullmatch(x.name)]


def joined(terms: list[str], separator: str) -> str:
    first, *rest = terms
    signed = (f"- {x[1:].lstrip()}" if x.startswith("-") else f"+ {x}" for x in rest)
    return separator.join([first, *signed])


class AsInThePapers:
    def _as_ordered_terms(self, total: Expr, order: str | None = None) -> list[Expr]:
        """Powers of lambda rise. Any other sum falls, but starts with a positive term."""
        if total.has(lam):
            return list(total.as_ordered_terms("rev-lex"))
        terms: list[Expr] = total.as_ordered_terms("lex")
        positive = [x for x in terms if not x.could_extract_minus_sign()][:1]
        return positive + [x for x in terms if x not in positive]


class EquationPrinter(AsInThePapers, StrPrinter):  # type: ignore[misc]
    def _print_InOrder(self, total: InOrder) -> str:
        return joined(list(map(self._print, total.args)), " ")

    def _print_EveryOther(self, total: EveryOther) -> str:
        term, index, first, last = map(self._print, total.args)
        end = "" if last == "oo" else f" up to {last}"
        return f"Sum({term}, {index} = {first}, {int(first) + 2}, ...{end})"

    def parenthesize(self, item: Expr, level: int, strict: bool = False) -> str:
        shown: str = super().parenthesize(item, level, strict)
        return f"({shown})" if isinstance(item, InOrder) else shown

    def _print_Mul(self, product: Expr) -> str:
        if not (named := named_factors(product)):
            return str(super()._print_Mul(product))
        rest = sympy.Mul(*(x for x in product.args if x != named[0]), evaluate=False)
        above, slash, below = super()._print_Mul(rest).partition("/")
        return f"{above}*{self._print(named[0])}{slash}{below}"


def text(expression: Expr) -> str:
    return str(EquationPrinter({"full_prec": False}).doprint(expression))


def _depths(line: str) -> list[int]:
    """How many brackets are open before each character."""
    return [0, *accumulate((x in "([") - (x in ")]") for x in line)]


def _parts(line: str, joint: str) -> list[str]:
    depths = _depths(line)
    cuts = [x.start() for x in re.finditer(joint, line) if not depths[x.start()]]
    return [line[a:b] for a, b in zip([0, *cuts], [*cuts, None])]


def _opened(line: str, width: int) -> list[str]:
    """With what its longest bracket holds on lines of their own."""
    depths = _depths(line)
    edges = [n for n in range(len(line)) if depths[n] + depths[n + 1] == 1]
    if not edges:
        return [line]
    start, end = max(zip(edges[::2], edges[1::2]), key=lambda x: x[1] - x[0])
    inner = broken(line[start + 1 : end], width - len(_STEP))
    return [line[: start + 1], *(_STEP + x for x in inner), line[end:]]


def _filled(parts: list[str], width: int) -> Iterator[str]:
    line = parts[0]
    for part in parts[1:]:
        if len(line + part) > width:
            yield line
            line, part = "", part.lstrip()
        line += part
    yield line


def broken(line: str, width: int) -> list[str]:
    """A formula in lines that fit. It breaks outside brackets if it can."""
    if len(line) <= width:
        return [line]
    for joint in _JOINTS:
        parts = _parts(line, joint)
        # A quotient is only worth breaking if that is all that it needs.
        if parts[1:] and (joint != _JOINTS[-1] or max(map(len, parts)) <= width):
            return [y for x in _filled(parts, width) for y in broken(x, width)]
    return _opened(line, width)
