"""Kernels in C: arrays on the stack, and results through arguments."""

import re
from collections.abc import Iterator, Sequence

from twosphere._compiler.form.number import DOUBLE, SINGLE
from twosphere._compiler.form.program import Branch, KernelCall, Note, Program, Variable
from twosphere._compiler.form.tensor import Label
from twosphere._compiler.printing.expressions import Printer
from twosphere._compiler.printing.loops import Step, locals_of, steps_of, wrapped


def definitions(source: str, marker: str) -> Iterator[tuple[str, str, str, str]]:
    """The result, name, parameters and argument names of C functions that have a marker."""
    for result, name, listed in re.findall(rf"{marker} (.*?)(\w+)\(([^)]*)\)", source):
        parameters = " ".join(listed.split())
        names = re.findall(r"(\w+)(?:\[\d*\])*(?:,|$)", parameters)
        yield result, name, parameters, ", ".join(names)


class CPrinter(Printer):
    kinds = {DOUBLE: "", SINGLE: "f"}
    type_names = {DOUBLE: "double", SINGLE: "float"}
    function_pattern = "{}{kind}({})"
    patterns = {
        "where": "({} ? {} : {})",
        "step": "({real})({} > 0)",
        "magnitude": "fabs{kind}({})",
        "epsilon": "DBL_EPSILON",
        "whole": "whole_part({}, {})",
        "power": "pow{kind}({}, {})",
        "KroneckerDelta": "({real})({} == {})",
    }

    definitions = staticmethod(definitions)

    def labels(self, group: Sequence[Label]) -> str:
        return wrapped(f"enum {{ {', '.join(x.name for x in group)} }};", 100) + "\n\n"

    def _declared(self, variable: Variable) -> str:
        return self.element(variable.name, list(map(str, variable.shape)))

    def _lines(self, step: Step, new: dict[str, Variable]) -> Iterator[str]:
        """`new` holds the variables that are still to be declared."""
        if isinstance(step, Note):
            yield from ("", f"/* {step.text} */")
            return
        if isinstance(step, KernelCall | Branch):
            names = [x.name for x in step.results]
        elif step.assignments[0][0].is_Indexed:
            names = [target.base.name for target, _ in step.assignments]
        else:
            ((target, value),) = step.assignments
            yield f"const {self.real_type} {target} = {self.real(value)};"
            return
        if declared := [self._declared(new.pop(x)) for x in names if x in new]:
            yield f"{self.real_type} {', '.join(declared)};"
        if isinstance(step, Branch):
            yield from self._branch(step)
            return
        if isinstance(step, KernelCall):
            results = (x.name if x.shape else f"&{x.name}" for x in step.results)
            yield f"{step.name}({', '.join((*map(self.argument, step.arguments), *results))});"
            return
        body = [f"{self.formula(x)} = {self.real(y)};" for x, y in step.assignments]
        heads = [f"for (int {i} = 0; {i} < {n}; {i}++)" for i, n in step.loops]
        if heads and len(body) > 1:
            body = [f"{heads.pop()} {{", *(f"    {line}" for line in body), "}"]
        elif heads and 4 * len(heads) + len(joined := f"{heads[-1]} {body[0]}") <= 100:
            heads, body = heads[:-1], [joined]
        yield from ("    " * depth + head for depth, head in enumerate(heads))
        yield from ("    " * len(heads) + line for line in body)

    def _branch(self, branch: Branch) -> Iterator[str]:
        for n, (condition, call) in enumerate(branch.cases):
            (line,) = self._lines(call, {})
            yield f"{'else ' * bool(n)}if ({self.formula(condition)}) {line}"
        lines = (line for x in steps_of(branch.zeros) for line in self._lines(x, {}))
        zeros = [x.removeprefix(f"const {self.real_type} ") for x in lines]
        yield f"else {zeros[0]}" if len(zeros) == 1 else f"else {{ {' '.join(zeros)} }}"

    def parameter(self, x: Variable) -> str:
        return (
            f"int {x.name}"
            if x.is_integer
            else f"const {self.real_type} {self._declared(x)}"
        )

    def program(self, program: Program) -> str:
        def given(x: Variable) -> str:
            # C99 cannot add const to an array of arrays, so only callers' own get it.
            if x.is_integer or len(x.shape) == 1 or x.name in program.kernel.shapes:
                return self.parameter(x)
            return f"{self.real_type} {self._declared(x)}"

        parameters = [*map(given, program.parameters)] + [
            f"{self.real_type} " + (self._declared(x) if x.shape else f"*{x.name}_out")
            for x in program.results
        ]
        new = {
            x.name: x
            for x in locals_of(program)
            if not (x.shape and x in program.results)
        }
        body = [
            line
            for step in steps_of(program.statements)
            for line in self._lines(step, new)
        ]
        body += (f"*{x.name}_out = {x.name};" for x in program.results if not x.shape)
        linkage = "APART" if program.kernel.apart else "PRIVATE"
        heading = f"{self.prefix.upper()}_{linkage} void {program.kernel.name}"
        comment = program.description.replace("\n", "\n * ").replace(" * \n", " *\n")
        lines = [f"{heading}({', '.join(parameters)})", "{"]
        lines += (f"    {line}".rstrip() for line in body)
        text = "\n".join(wrapped(line, 100) for line in lines).replace("{\n\n", "{\n")
        return f"/* {comment} */\n{text}\n}}\n\n"
