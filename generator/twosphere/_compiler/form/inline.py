"""The scope that writes out every call and loop of a kernel, as assignments of single numbers."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, count
from typing import cast

import sympy
from sympy import Expr

from twosphere._compiler.form.kernel import Given, Kernel, Numbers, Results
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Item, Label, Tensor, stack

Assignments = list[tuple[Expr, Expr]]


class Inliner(Numbers):
    """Use it with SymPy's `distribute` switched off."""

    def __init__(self, taken: Iterable[str]) -> None:
        super().__init__(sympy.pi)
        self._lines: list[Assignments] = []
        self._taken = {name.lower() for name in taken}

    def apply(self, function: str, *arguments: Scalar) -> Scalar:
        found: Scalar = (
            sympy.sqrt if function == "sqrt" else sympy.Function(function)
        )(*arguments)
        return found

    def where(self, condition: bool, chosen: Scalar, other: Scalar) -> Scalar:
        if condition in (True, False):
            return chosen if condition else other
        return super().where(condition, chosen, other)

    def let(self, name: str, value: Item, rows: Sequence[Label] = ()) -> Item:
        line: Assignments = []
        self._lines.append(line)
        return self._named(name, value, rows, line)

    def _named(
        self, name: str, value: Item, rows: Sequence[Label], line: Assignments
    ) -> Item:
        if isinstance(value, Tensor):
            ends = "xyz" if len(value) == 3 else range(len(value))
            tails = [f"_{x.name.lower()}" for x in rows] or list(map(str, ends))
            named = (self._named(name + x, y, (), line) for x, y in zip(tails, value))
            return cast(Item, stack(named))
        if (formula := sympy.sympify(value)).is_number or formula.is_Atom:
            return value
        names = chain([name], (f"{name}_{n}" for n in count(2)))
        name = next(x for x in names if x.lower() not in self._taken)
        self._taken.add(name.lower())
        line.append((sympy.Symbol(name), formula))
        return cast(Item, sympy.Symbol(name))

    def choose(
        self,
        choice: int,
        callees: Mapping[Label, Kernel[Results, *Given]],
        *arguments: *Given,
    ) -> Results:
        known = {int(label): callee for label, callee in callees.items()}
        return (
            self.call(known[choice], *arguments)
            if choice in known
            else cast(Results, 0)
        )

    def lines_for(self, results: Iterable[Expr]) -> list[Assignments]:
        """The assignments that these need, in a line for each `let`."""
        needed, kept = set().union(*(x.free_symbols for x in results)), []
        for line in reversed(self._lines):
            if used := [(x, y) for x, y in line if x in needed]:
                kept.append(used)
                needed.update(*(y.free_symbols for _, y in used))
        return kept[::-1]
