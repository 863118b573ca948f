"""Kernels in C and Fortran: arrays on the stack, and results through arguments."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import sympy

from twosphere._algebra.tensor import Label
from twosphere._algebra.trace import (
    Call,
    Items,
    Let,
    Loop,
    Mirrored,
    Named,
    Note,
    Part,
    Program,
    Statement,
    Table,
    Variable,
)
from twosphere._emit.expressions import Printer

Loops = tuple[tuple[Any, int], ...]

_BREAK = re.compile(r"(?<=,) | (?=[-+*/?:=] )")
_NESTING = {"(": 1, "[": 1, ")": -1, "]": -1}


class _Nest(NamedTuple):
    """Pairs of a target and its value, within loops."""

    loops: Loops
    assignments: list[tuple[Any, Any]]

    def can_take(self, other: "_Nest") -> bool:
        """Whether the other reads nothing that a later pass of these loops writes."""
        if not self.loops or other.loops != self.loops:
            return False
        (_, value), *_ = other.assignments
        return not any(
            read.base == written.base and read != written and _may_meet(read, written)
            for read in value.atoms(sympy.Indexed)
            for written, _ in self.assignments
        )


def _may_meet(first: Any, second: Any) -> bool:
    rows = first.indices[0], second.indices[0]
    return rows[0] == rows[1] or not all(isinstance(row, Named) for row in rows)


def _nests(
    variable: Variable, tree: Any, loops: Loops = (), *at: Any
) -> Iterator[_Nest]:
    match tree:
        case Loop(index, length, body):
            yield from _nests(variable, body, (*loops, (index, length)), *at, index)
        case Items(pairs):
            for index, item in pairs:
                yield from _nests(variable, item, loops, *at, index)
        case _:
            yield _Nest(loops, [(variable.at(*at), tree)])


def _assigned(statement: Statement) -> Iterator[_Nest]:
    match statement:
        case Let(variable, value):
            yield from _nests(variable, value)
        case Table(variable, rows):
            if len(rows.pairs) < variable.shape[0]:
                zeros = Loop(sympy.Symbol("n"), variable.shape[0], sympy.S.Zero)
                yield from _nests(variable, zeros)
            yield from _nests(variable, rows)
        case Mirrored(variable, blocks):
            for loops, row, column, entry in blocks:
                below, above = variable.at(row, column), variable.at(column, row)
                yield _Nest(loops, [(below, entry), (above, below)])


def _steps(program: Program) -> list[Note | Call | _Nest]:
    """Neighbours with the same loops share them."""
    steps: list[Note | Call | _Nest] = []
    for statement in program.statements:
        if isinstance(statement, Note | Call):
            steps.append(statement)
        for nest in _assigned(statement):
            last = steps[-1] if steps else None
            if isinstance(last, _Nest) and last.can_take(nest):
                last.assignments.extend(nest.assignments)
            else:
                steps.append(nest)
    return steps


def _locals(program: Program) -> list[Variable]:
    found: list[Variable] = []
    for statement in program.statements:
        if not isinstance(statement, Note):
            found += (
                statement.results
                if isinstance(statement, Call)
                else [statement.variable]
            )
    return found


def wrapped(line: str, width: int, mark: str = "") -> str:
    """Broken at the outermost comma or operator that fills half of each line."""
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


def definitions(source: str, marker: str) -> Iterator[tuple[str, str, str, str]]:
    """The result, name, parameters and argument names of C functions that have a marker."""
    for result, name, listed in re.findall(rf"{marker} (.*?)(\w+)\(([^)]*)\)", source):
        parameters = " ".join(listed.split())
        names = re.findall(r"(\w+)(?:\[\d+\])*(?:,|$)", parameters)
        yield result, name, parameters, ", ".join(names)


class CPrinter(Printer):
    where_pattern = "({} ? {} : {})"
    step_pattern = "(double)({} > 0)"
    delta_pattern = "(double)({} == {})"

    def labels(self, group: Sequence[Label]) -> str:
        return wrapped(f"enum {{ {', '.join(x.name for x in group)} }};", 100) + "\n\n"

    def _declared(self, variable: Variable) -> str:
        return self.element(variable.name, list(map(str, variable.shape)))

    def _argument(self, value: Any) -> str:
        if isinstance(value, Part):
            return self.element(
                value.variable.name, list(map(self.formula, value.indices))
            )
        return self.formula(value)

    def _lines(
        self, step: Note | Call | _Nest, new: dict[str, Variable]
    ) -> Iterator[str]:
        """`new` holds the variables that are still to be declared."""
        if isinstance(step, Note):
            yield from ("", f"/* {step.text} */")
            return
        if isinstance(step, Call):
            names = [x.name for x in step.results]
        elif step.assignments[0][0].is_Indexed:
            names = [target.base.name for target, _ in step.assignments]
        else:
            ((target, value),) = step.assignments
            yield f"const double {target} = {self.real(value)};"
            return
        if declared := [self._declared(new.pop(x)) for x in names if x in new]:
            yield f"double {', '.join(declared)};"
        if isinstance(step, Call):
            results = (x.name if x.shape else f"&{x.name}" for x in step.results)
            yield f"{step.name}({', '.join((*map(self._argument, step.arguments), *results))});"
            return
        body = [f"{self.formula(x)} = {self.real(y)};" for x, y in step.assignments]
        heads = [f"for (int {i} = 0; {i} < {n}; {i}++)" for i, n in step.loops]
        if heads and len(body) > 1:
            body = [f"{heads.pop()} {{", *(f"    {line}" for line in body), "}"]
        elif heads and 4 * len(heads) + len(joined := f"{heads[-1]} {body[0]}") <= 100:
            heads, body = heads[:-1], [joined]
        yield from ("    " * depth + head for depth, head in enumerate(heads))
        yield from ("    " * len(heads) + line for line in body)

    def program(self, program: Program) -> str:
        def given(x: Variable) -> str:
            # C99 cannot add const to an array of arrays, so only callers' own get it.
            constant = len(x.shape) == 1 or x.name in program.kernel.shapes
            return f"{'const ' * constant}double {self._declared(x)}"

        parameters = [*map(given, program.parameters)] + [
            f"double {self._declared(x)}" if x.shape else f"double *{x.name}_out"
            for x in program.results
        ]
        new = {
            x.name: x
            for x in _locals(program)
            if not (x.shape and x in program.results)
        }
        body = [line for step in _steps(program) for line in self._lines(step, new)]
        body += (f"*{x.name}_out = {x.name};" for x in program.results if not x.shape)
        heading = f"{self.prefix.upper()}_PRIVATE void {program.kernel.name}"
        comment = program.description.replace("\n", "\n * ").replace(" * \n", " *\n")
        lines = [f"{heading}({', '.join(parameters)})", "{"]
        lines += (f"    {line}".rstrip() for line in body)
        text = "\n".join(wrapped(line, 100) for line in lines).replace("{\n\n", "{\n")
        return f"/* {comment} */\n{text}\n}}\n\n"


class FortranPrinter(Printer):
    """Arrays start at 0 and have their axes reversed, so they lie in memory as in C."""

    kind = "_dp"
    where_pattern = "merge({1}, {2}, {0})"
    step_pattern = "merge(1.0_dp, 0.0_dp, {} > 0)"
    delta_pattern = "merge(1.0_dp, 0.0_dp, {} == {})"

    def labels(self, group: Sequence[Label]) -> str:
        return ""  # Each subroutine declares those that it uses.

    def element(self, name: str, indices: Sequence[str]) -> str:
        return f"{name}({', '.join(reversed(indices))})" if indices else name

    def _declared(self, variables: Sequence[Variable]) -> str:
        return ", ".join(
            self.element(x.name, [f"0:{n - 1}" for n in x.shape]) for x in variables
        )

    def _argument(self, value: Any) -> str:
        if not isinstance(value, Part):
            return self.real(value)
        fixed = list(map(self.formula, value.indices))
        whole = [":"] * (len(value.variable.shape) - len(fixed)) if fixed else []
        return self.element(value.variable.name, fixed + whole)

    def _lines(self, step: Note | Call | _Nest) -> Iterator[str]:
        if isinstance(step, Note):
            yield from ("", f"! {step.text}")
        elif isinstance(step, Call):
            given = *map(self._argument, step.arguments), *(
                x.name for x in step.results
            )
            yield f"call {step.name}({', '.join(given)})"
        else:
            depth = len(step.loops)
            for level, (index, length) in enumerate(step.loops):
                yield "  " * level + f"do {index} = 0, {length - 1}"
            for target, value in step.assignments:
                yield "  " * depth + f"{self.formula(target)} = {self.real(value)}"
            yield from ("  " * level + "end do" for level in reversed(range(depth)))

    def program(self, program: Program) -> str:
        steps = _steps(program)
        indices = {str(i) for x in steps if isinstance(x, _Nest) for i, _ in x.loops}
        named = sorted(program.labels.values(), key=lambda x: (x.group[0].name, x))
        declarations = {
            "real(dp), intent(in)": self._declared(program.parameters),
            "real(dp), intent(out)": self._declared(program.results),
            "integer, parameter": ", ".join(f"{x.name} = {int(x)}" for x in named),
            "real(dp)": self._declared(
                [x for x in _locals(program) if x not in program.results]
            ),
            "integer": ", ".join(sorted(indices)),
        }
        body = [f"{kind} :: {names}" for kind, names in declarations.items() if names]
        body += (line for step in steps for line in self._lines(step))
        arguments = ", ".join(x.name for x in (*program.parameters, *program.results))
        lines = [f"! {line}".rstrip() for line in program.description.splitlines()]
        lines += [f"pure subroutine {program.kernel.name}({arguments})"]
        lines += [textwrap.indent("\n".join(body), "  "), "end subroutine"]
        return textwrap.indent("\n".join(lines), "  ") + "\n\n"
