"""Kernels in MATLAB. A tensor is nested cells, and each entry holds a column of points."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from sympy import Expr

from twosphere._compiler.form.program import Branch, KernelCall, Note, Program
from twosphere._compiler.form.tensor import Label
from twosphere._compiler.printing.expressions import Printer
from twosphere._compiler.printing.loops import Step, steps_of, wrapped

# Kernels use these names, which MATLAB has for itself.
_BUILT_IN = re.compile(r"\b(clear|more|pi)\b")


class MatlabPrinter(Printer):
    """Loops and labels count from 0, as in the other languages, so an index adds 1."""

    patterns = {
        "where": "pick({}, {}, {})",
        "step": "double({} > 0)",
        "magnitude": "abs({})",
        "epsilon": "eps",
        "whole": "max(min(floor({}), {}), 0)",
        "power": "({}) .^ ({})",
        "KroneckerDelta": "double({} == {})",
    }

    def labels(self, group: Sequence[Label]) -> str:
        return ""  # Each function sets those that it uses.

    def element(self, name: str, indices: Sequence[str]) -> str:
        shifted = (int(x) + 1 if x.isdigit() else f"{x} + 1" for x in indices)
        return name + "".join(f"{{{index}}}" for index in shifted)

    def formula(self, value: Expr) -> str:
        text = super().formula(value)
        return (
            text.replace(" * ", " .* ").replace(" / ", " ./ ").replace(" != ", " ~= ")
        )

    def assignment(
        self, results: Sequence[str], name: str, given: Sequence[str]
    ) -> str:
        targets = f"[{', '.join(results)}]" if results[1:] else results[0]
        return f"{targets} = {name}({', '.join(given)})"

    def _lines(self, step: Step) -> Iterator[str]:
        if isinstance(step, Note):
            yield from ("", f"% {step.text}")
        elif isinstance(step, KernelCall):
            given = list(map(self.argument, step.arguments))
            yield self.assignment(
                [x.name for x in step.results], step.name, given
            ) + ";"
        elif isinstance(step, Branch):
            yield from self._branch(step)
        else:
            depth = len(step.loops)
            for level, (index, length) in enumerate(step.loops):
                yield "    " * level + f"for {index} = 0:{length - 1}"
            for target, value in step.assignments:
                yield "    " * depth + f"{self.formula(target)} = {self.real(value)};"
            yield from ("    " * level + "end" for level in reversed(range(depth)))

    def _branch(self, branch: Branch) -> Iterator[str]:
        if not branch.is_uniform:
            ((condition, call),) = branch.cases
            yield from self._lines(call)
            for name, shape, _ in call.results:
                given = f"{self.formula(condition)}, {name}"
                kept = f"kept_where({given})" if shape else f"pick({given}, 0)"
                yield f"{name} = {kept};"
            return
        for n, (condition, call) in enumerate(branch.cases):
            yield f"{'else' * bool(n)}if {self.formula(condition)}"
            yield from (f"    {line}" for line in self._lines(call))
        yield "else"
        yield from (f"    {y}" for x in steps_of(branch.zeros) for y in self._lines(x))
        yield "end"

    def program(self, program: Program) -> str:
        work = [
            line for step in steps_of(program.statements) for line in self._lines(step)
        ]
        named = self.labels_in(program, work)
        body = [f"% {line}".rstrip() for line in program.description.splitlines()]
        body += (f"{x.name} = {int(x)};" for x in named)
        filled = (
            x.variable
            for x in program.statements
            if not isinstance(x, Note | KernelCall | Branch)
        )
        body += (f"{x.name} = cell(1, {x.shape[0]});" for x in filled if x.shape)
        body += work
        code = "\n".join(x if "%" in x else wrapped(x, 96, " ...") for x in body)
        results, given = (
            [x.name for x in y] for y in (program.results, program.parameters)
        )
        heading = f"function {self.assignment(results, program.kernel.name, given)}"
        text = (
            f"{wrapped(heading, 100, ' ...')}\n{textwrap.indent(code, '    ')}\nend\n\n"
        )
        lines = text.splitlines(keepends=True)
        return "".join(x if "%" in x else _BUILT_IN.sub(r"\1_value", x) for x in lines)
