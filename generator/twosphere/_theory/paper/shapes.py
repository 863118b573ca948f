"""The SymPy objects that an equation is made of, kept in the order in which it is written."""

from collections.abc import Iterable
from typing import NamedTuple

import sympy
from sympy import Expr


class Equation(NamedTuple):
    """`name` is the paper's name of `subject`, which the left side is a multiple of."""

    name: str
    number: str
    subject: Expr
    left: Expr
    right: Expr

    @property
    def is_start(self) -> bool:
        """Whether it gives an entry of P, V or Q at p = q = 0."""
        return tuple(getattr(self.subject, "indices", ()))[1:] == (0, 0)

    @property
    def is_rule(self) -> bool:
        """Whether it gives such an entry elsewhere."""
        return len(getattr(self.subject, "indices", ())) == 3 and not self.is_start

    def solved(self) -> Expr:
        """The subject, as an ordinary expression."""
        return plain(self.right) / (self.left / self.subject)


class InOrder(Expr):  # type: ignore[misc]
    """A sum whose terms keep their places."""

    is_commutative = True


class EveryOther(Expr):  # type: ignore[misc]
    """The sum of a term over index = first, first + 2, ... up to last."""

    is_commutative = True


def in_order(terms: Iterable[Expr]) -> Expr:
    kept = [term for term in terms if term != 0]
    return InOrder(*kept) if kept[1:] else sympy.Add(*kept)


def plain(expression: Expr) -> Expr:
    """Without the two classes above, so that all of SymPy can work on it."""

    def in_steps(term: Expr, index: Expr, first: Expr, last: Expr) -> Expr:
        j = sympy.Symbol("j", integer=True, nonnegative=True)
        steps = sympy.floor((last - first) / 2)
        return sympy.Sum(term.subs(index, first + 2 * j), (j, 0, steps))

    return expression.replace(InOrder, sympy.Add).replace(EveryOther, in_steps)
