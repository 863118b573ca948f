"""What C and Fortran share: a kernel as loops of assignments, and long lines."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import sympy
from sympy import Expr

from twosphere._compiler.form.program import (
    Branch,
    Items,
    KernelCall,
    Let,
    Loop,
    Loops,
    Mirrored,
    Named,
    Note,
    Program,
    Rows,
    Statement,
    Tree,
    Variable,
)

_BREAK = re.compile(r"(?<=,) | (?=[-+*/?:=] |&& |\|\| |\.and\. |return )")
_NESTING = {"(": 1, "[": 1, ")": -1, "]": -1}


class Nest(NamedTuple):
    """Pairs of a target and its value, within loops."""

    loops: Loops
    assignments: list[tuple[Expr, Expr]]

    def can_take(self, other: "Nest") -> bool:
        """Whether the other reads nothing that a later pass of these loops writes."""
        if not self.loops or other.loops != self.loops:
            return False
        (_, value), *_ = other.assignments
        return not any(
            read.base == written.base and read != written and _may_meet(read, written)
            for read in value.atoms(sympy.Indexed)
            for written, _ in self.assignments
        )


def _may_meet(first: Expr, second: Expr) -> bool:
    rows = first.indices[0], second.indices[0]
    return rows[0] == rows[1] or not all(isinstance(row, Named) for row in rows)


def _nests(
    variable: Variable, tree: Tree, loops: Loops = (), *at: Expr
) -> Iterator[Nest]:
    match tree:
        case Loop(index, length, body):
            yield from _nests(variable, body, (*loops, (index, length)), *at, index)
        case Items(pairs):
            for index, item in pairs:
                yield from _nests(variable, item, loops, *at, index)
        case _:
            yield Nest(loops, [(variable.at(*at), tree)])


def _assigned(statement: Statement) -> Iterator[Nest]:
    match statement:
        case Let(variable, value):
            yield from _nests(variable, value)
        case Rows(variable, rows):
            if len(rows.pairs) < variable.shape[0]:
                zeros = Loop(sympy.Symbol("n"), variable.shape[0], sympy.S.Zero)
                yield from _nests(variable, zeros)
            yield from _nests(variable, rows)
        case Mirrored(variable, blocks):
            for loops, row, column, entry in blocks:
                below, above = variable.at(row, column), variable.at(column, row)
                yield Nest(loops, [(below, entry), (above, below)])


Step = Note | KernelCall | Branch | Nest


def steps_of(statements: Iterable[Statement]) -> list[Step]:
    """Neighbours with the same loops share them."""
    steps: list[Step] = []
    for statement in statements:
        if isinstance(statement, Note | KernelCall | Branch):
            steps.append(statement)
        for nest in _assigned(statement):
            last = steps[-1] if steps else None
            if isinstance(last, Nest) and last.can_take(nest):
                last.assignments.extend(nest.assignments)
            else:
                steps.append(nest)
    return steps


def locals_of(program: Program) -> list[Variable]:
    found: list[Variable] = []
    for statement in program.statements:
        if not isinstance(statement, Note):
            found += (
                statement.results
                if isinstance(statement, KernelCall | Branch)
                else [statement.variable]
            )
    return found


def wrapped(text: str, width: int, mark: str = "") -> str:
    """Broken at the outermost comma or operator that fills half of each line."""
    return "\n".join(_wrapped_line(line, width, mark) for line in text.split("\n"))


def _wrapped_line(line: str, width: int, mark: str) -> str:
    indent = " " * (len(line) - len(line.lstrip()) + 4)
    lines = []
    while len(line) > width:
        spots = [
            x.start() for x in _BREAK.finditer(line, width // 2, width - len(mark))
        ]
        if not spots:
            break
        depth = {i: sum(_NESTING.get(x, 0) for x in line[:i]) for i in spots}
        spot = min(reversed(spots), key=lambda i: (depth[i], line[i + 1] in "*/"))
        lines.append(line[:spot] + mark)
        line = indent + line[spot + 1 :]
    return "\n".join((*lines, line))
