"""Kernels in Julia. A tensor is nested tuples, so nothing is allocated."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from twosphere._compiler.form.program import (
    Branch,
    Items,
    KernelCall,
    Let,
    Loop,
    Mirrored,
    Note,
    Program,
    Rows,
    Statement,
    Tree,
)
from twosphere._compiler.form.tensor import Label
from twosphere._compiler.printing.expressions import Printer
from twosphere._compiler.printing.loops import wrapped

# Kernels may use these names, which are keywords in Julia.
_KEYWORDS = re.compile(r"\b(begin|end|global|let|local|module|quote|using)\b")
# All is computed in Float64, so the kernels that need the spacing of the given numbers take that too.
_ROUNDOFF = "roundoff"


class JuliaPrinter(Printer):
    """Loops and labels count from 0, as in the other languages, so an index adds 1."""

    label_pattern = "_{}"
    patterns = {
        "where": "_where({}, {}, {})",
        "step": "Float64({} > 0)",
        "magnitude": "abs({})",
        "epsilon": _ROUNDOFF,
        "whole": "_whole({}, {})",
        "power": "({})^({})",
        "KroneckerDelta": "Float64({} == {})",
    }

    @cached_property
    def _with_roundoff(self) -> set[str]:
        return set()

    def called(self, name: str, arguments: Iterable[str]) -> str:
        given = *arguments, *[_ROUNDOFF] * (name in self._with_roundoff)
        return f"_{name}({', '.join(given)})"

    def broken_lines(self, text: str, width: int = 92) -> str:
        """An operator must end its line, or Julia would take the next line for a new statement."""
        guarded = re.sub(r'"[^"\n]*"', lambda x: x[0].replace(" ", "\0"), text)
        lines = wrapped(guarded, width - 3)
        return re.sub(r"\n( +)([-+*/=]|&&|\|\|) ", r" \2\n\1", lines).replace("\0", " ")

    def labels(self, group: Sequence[Label]) -> str:
        names = ", ".join(self.label_pattern.format(x.name) for x in group)
        return self.broken_lines(f"const {names} = 0:{len(group) - 1}") + "\n\n"

    def element(self, name: str, indices: Sequence[str]) -> str:
        shifted = (int(x) + 1 if x.isdigit() else f"{x} + 1" for x in indices)
        return name + "".join(f"[{index}]" for index in shifted)

    def _value(self, tree: Tree) -> str:
        match tree:
            case Loop(index, length, body):
                return f"@each({length}, {index}, {self._value(body)})"
            case Items(pairs):
                return f"({', '.join(self._value(x) for _, x in pairs)})"
        return self.real(tree)

    def _rows(self, statement: Rows, labels: dict[str, Label]) -> Iterator[str]:
        """Each row has a name of its own until the tuple is whole."""
        name, listed = statement.variable.name, ["0.0"] * statement.variable.shape[0]
        for label, row in statement.rows.pairs:
            listed[labels[label.name]] = own = f"{name}_{label.name}"
            value = re.sub(rf"\b{name}\[_(\w+) \+ 1\]", rf"{name}_\1", self._value(row))
            yield f"{own} = {value}"
        yield f"{name} = ({', '.join(listed)})"

    def _mirrored(self, statement: Mirrored) -> Iterator[str]:
        name, size = statement.variable.name, statement.variable.shape[0]
        yield f"{name}_entries = Ref{{NTuple{{{size},NTuple{{{size},Float64}}}}}}()"
        for loops, row, column, entry in statement.blocks:
            place = ", ".join(map(self.formula, (size, row, column)))
            line = f"_mirror!({name}_entries, {place}, {self.real(entry)})"
            if loops:
                yield f"for {', '.join(f'{i} in 0:{n - 1}' for i, n in loops)}"
            yield from ([f"    {line}", "\0"] if loops else [line])
        yield f"{name} = {name}_entries[]"

    def _lines(self, statement: Statement, program: Program) -> Iterator[str]:
        match statement:
            case Note(text):
                yield from ("", f"# {text}")
            case Let(variable, value):
                yield f"{variable.name} = {self._value(value)}"
            case Rows():
                yield from self._rows(statement, program.labels)
            case Mirrored():
                yield from self._mirrored(statement)
            case KernelCall(name, arguments, results):
                text = self.called(name, map(self.argument, arguments))
                yield f"{', '.join(x.name for x in results)} = {text}"
            case Branch(cases, zeros):
                for n, (condition, call) in enumerate(cases):
                    yield f"{'else' * bool(n)}if {self.formula(condition)}"
                    yield from (f"    {x}" for x in self._lines(call, program))
                yield "else"
                yield from (f"    {x}" for y in zeros for x in self._lines(y, program))
                yield "\0"

    def program(self, program: Program) -> str:
        lines = [x for y in program.statements for x in self._lines(y, program)]
        lines.append(f"return {', '.join(x.name for x in program.results)}")
        if any(_ROUNDOFF in x for x in lines):
            self._with_roundoff.add(program.kernel.name)
        given = (x.name for x in program.parameters)
        lines = [
            f"function {self.called(program.kernel.name, given)}",
            *(f"    {x}" for x in lines),
        ]
        code = (
            (
                x
                if "#" in x
                else self.broken_lines(_KEYWORDS.sub(r"\1_", x).replace("\0", "end"))
            )
            for x in lines
        )
        comment = textwrap.indent(program.description, "# ", lambda _: True)
        return (
            "\n".join(x.rstrip() for x in (*comment.split("\n"), *code)) + "\nend\n\n"
        )
