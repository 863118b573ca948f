"""Kernels in Fortran, as pure subroutines."""

import textwrap
from collections.abc import Iterator, Sequence

from sympy import Expr

from twosphere._compiler.form.number import DOUBLE, SINGLE
from twosphere._compiler.form.program import (
    Branch,
    KernelCall,
    Note,
    Part,
    Program,
    Variable,
)
from twosphere._compiler.form.tensor import Label
from twosphere._compiler.printing.expressions import Printer
from twosphere._compiler.printing.loops import Nest, Step, locals_of, steps_of


class FortranPrinter(Printer):
    """Arrays start at 0 and have their axes reversed, so they lie in memory as in C."""

    kinds = {DOUBLE: "_dp", SINGLE: "_sp"}
    type_names = {DOUBLE: "dp", SINGLE: "sp"}
    patterns = {
        "where": "merge({1}, {2}, {0})",
        "step": "merge(1.0{kind}, 0.0{kind}, {} > 0)",
        "magnitude": "abs({})",
        "epsilon": "epsilon(1.0{kind})",
        "whole": "real(min(int({}), {}), {real})",
        "power": "({})**({})",
        "KroneckerDelta": "merge(1.0{kind}, 0.0{kind}, {} == {})",
    }

    def labels(self, group: Sequence[Label]) -> str:
        return ""  # Each subroutine declares those that it uses.

    def element(self, name: str, indices: Sequence[str]) -> str:
        return f"{name}({', '.join(reversed(indices))})" if indices else name

    def declared(self, variables: Sequence[Variable]) -> str:
        return ", ".join(
            self.element(x.name, [f"0:{n - 1}" for n in x.shape]) for x in variables
        )

    def argument(self, value: Part | Expr) -> str:
        if not isinstance(value, Part):
            return self.real(value)
        fixed = list(map(self.formula, value.indices))
        whole = [":"] * (len(value.variable.shape) - len(fixed)) if fixed else []
        return self.element(value.variable.name, fixed + whole)

    def _lines(self, step: Step) -> Iterator[str]:
        if isinstance(step, Note):
            yield from ("", f"! {step.text}")
        elif isinstance(step, KernelCall):
            given = *map(self.argument, step.arguments), *(x.name for x in step.results)
            yield f"call {step.name}({', '.join(given)})"
        elif isinstance(step, Branch):
            for n, (condition, call) in enumerate(step.cases):
                yield f"{'else ' * bool(n)}if ({self.formula(condition)}) then"
                yield from (f"  {line}" for line in self._lines(call))
            yield from ("else", *(f"  {x.name} = 0" for x in step.results), "end if")
        else:
            depth = len(step.loops)
            for level, (index, length) in enumerate(step.loops):
                yield "  " * level + f"do {index} = 0, {length - 1}"
            for target, value in step.assignments:
                yield "  " * depth + f"{self.formula(target)} = {self.real(value)}"
            yield from ("  " * level + "end do" for level in reversed(range(depth)))

    def program(self, program: Program) -> str:
        steps = steps_of(program.statements)
        indices = {str(i) for x in steps if isinstance(x, Nest) for i, _ in x.loops}
        work = [line for step in steps for line in self._lines(step)]
        named = self.labels_in(program, work)
        declarations = {
            f"real({self.real_type}), intent(in)": self.declared(
                [x for x in program.parameters if not x.is_integer]
            ),
            "integer, intent(in)": self.declared(
                [x for x in program.parameters if x.is_integer]
            ),
            f"real({self.real_type}), intent(out)": self.declared(program.results),
            "integer, parameter": ", ".join(f"{x.name} = {int(x)}" for x in named),
            f"real({self.real_type})": self.declared(
                [x for x in locals_of(program) if x not in program.results]
            ),
            "integer": ", ".join(sorted(indices)),
        }
        body = [f"{kind} :: {names}" for kind, names in declarations.items() if names]
        body += work
        arguments = ", ".join(x.name for x in (*program.parameters, *program.results))
        lines = [f"! {line}".rstrip() for line in program.description.splitlines()]
        lines += [f"pure subroutine {program.kernel.name}({arguments})"]
        lines += [textwrap.indent("\n".join(body), "  "), "end subroutine"]
        return textwrap.indent("\n".join(lines), "  ") + "\n\n"
