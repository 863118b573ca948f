"""Kernels on arrays. A vector is a list, and each of its entries holds all the points."""

from collections.abc import Iterator

from twosphere._compiler.backends.python.kernels import PythonPrinter
from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.form.number import DOUBLE
from twosphere._compiler.form.program import Branch


class ArrayPrinter(PythonPrinter):
    function_pattern = "xp.{}({})"
    patterns = PythonPrinter.patterns | {
        "where": "xp.where({}, {}, {})",
        "step": "_step(xp, {})",
        "whole": "_whole(xp, {}, {})",
        "epsilon": "float(xp.finfo({}.dtype).eps)",
    }
    type_names = {DOUBLE: "Any"}
    context = ("xp",)

    def decorators(self, kernel: Routine) -> str:
        return "@_forward\n" * kernel.forward

    def _branch(self, branch: Branch) -> Iterator[str]:
        if branch.is_uniform:
            yield from super()._branch(branch)
            return
        ((condition, call),) = branch.cases
        yield from self._lines(call)
        for name, shape, _ in call.results:
            given = f"{self.formula(condition)}, {name}"
            kept = f"_kept(xp, {given})" if shape else f"xp.where({given}, 0.0)"
            yield f"{name} = {kept}"
