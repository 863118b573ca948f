"""Kernels in Python, where a vector is a list. Black lays the lines out afterwards."""

import textwrap
from collections.abc import Iterator, Sequence

from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.form.number import DOUBLE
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
    Variable,
)
from twosphere._compiler.form.tensor import Label
from twosphere._compiler.printing.expressions import Printer


class PythonPrinter(Printer):
    label_pattern = "_{}"
    function_pattern = "math.{}({})"
    patterns = {
        "where": "({1} if {0} else {2})",
        # Numba has no float() of a truth.
        "step": "(1.0 if {} > 0 else 0.0)",
        "magnitude": "abs({})",
        "epsilon": "math.ulp(1.0)",
        "whole": "min(int({}), {})",
        "power": "({}) ** ({})",
        "KroneckerDelta": "(1.0 if {} == {} else 0.0)",
    }
    type_names = {DOUBLE: "float"}
    # Passed to every kernel.
    context: tuple[str, ...] = ()

    def labels(self, group: Sequence[Label]) -> str:
        names = ", ".join(self.label_pattern.format(label.name) for label in group)
        # Versions of black disagree on brackets that are not needed.
        line = f"{names} = range({len(group)})"
        return (
            line if len(line) <= 88 else line.replace(names, f"({names})")
        ) + "\n\n\n"

    def decorators(self, kernel: Routine) -> str:
        return "@lru_cache(maxsize=256)\n" * kernel.cached

    def _value(self, tree: Tree) -> str:
        match tree:
            case Loop(index, length, body):
                return f"[{self._value(body)} for {index} in range({length})]"
            case Items(pairs) if pairs[0][0].is_Symbol:
                rows = (f"{self._value(x)},  # {label}\n" for label, x in pairs)
                return f"[\n{''.join(rows)}]"
            case Items(pairs):
                return f"[{', '.join(self._value(x) for _, x in pairs)}]"
        return self.real(tree)

    def _lines(self, statement: Statement) -> Iterator[str]:
        match statement:
            case Note(text):
                yield from ("", f"# {text}")
            case Let(variable, value):
                yield f"{variable.name} = {self._value(value)}"
            case Rows(variable, rows):
                yield f"{variable.name}: list[Any] = [0.0] * {variable.shape[0]}"
                for label, row in rows.pairs:
                    yield f"{self.formula(variable.at(label))} = {self._value(row)}"
            case Mirrored(variable, blocks):
                size = variable.shape[0]
                yield f"{variable.name}: list[Any] = [[0.0] * {size} for _ in range({size})]"
                for loops, row, column, entry in blocks:
                    for depth, (index, length) in enumerate(loops):
                        yield "    " * depth + f"for {index} in range({length}):"
                    indent, name = "    " * len(loops), variable.name
                    yield f"{indent}row, column = {self.formula(row)}, {self.formula(column)}"
                    yield f"{indent}entry = {self.real(entry)}"
                    yield f"{indent}{name}[row][column] = {name}[column][row] = entry"
            case KernelCall(name, arguments, results):
                given = ", ".join((*self.context, *map(self.argument, arguments)))
                yield f"{', '.join(x.name for x in results)} = _{name}({given})"
            case Branch():
                yield from self._branch(statement)

    def _branch(self, branch: Branch) -> Iterator[str]:
        for n, (condition, call) in enumerate(branch.cases):
            yield f"{'el' * bool(n)}if {self.formula(condition)}:"
            yield from (f"    {line}" for line in self._lines(call))
        yield "else:"
        yield from (f"    {line}" for x in branch.zeros for line in self._lines(x))

    def _type(self, variable: Variable) -> str:
        if variable.is_integer:
            return "int"
        return "Any" if variable.shape else self.real_type

    def program(self, program: Program) -> str:
        parameters = [f"{name}: Any" for name in self.context]
        parameters += (f"{x.name}: {self._type(x)}" for x in program.parameters)
        description = program.description + "\n" * ("\n" in program.description)
        body = [
            f'"""{description}"""',
            *(
                line
                for statement in program.statements
                for line in self._lines(statement)
            ),
            f"return {', '.join(x.name for x in program.results)}",
        ]
        heading = f"def _{program.kernel.name}({', '.join(parameters)}) -> Any:\n"
        return (
            self.decorators(program.kernel)
            + heading
            + textwrap.indent("\n".join(body), "    ")
            + "\n\n\n"
        )
