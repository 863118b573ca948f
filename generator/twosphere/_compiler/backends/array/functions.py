"""How the array modules spell the names, types and calls of a public function."""

from collections.abc import Iterable

from twosphere._compiler.backends.array.kernels import ArrayPrinter
from twosphere._compiler.backends.python.functions import PythonFunctions, quoted
from twosphere._compiler.form.declaration import Argument, Function, Record
from twosphere._compiler.form.interface import Interface
from twosphere._compiler.form.plan import Call, Require
from twosphere._compiler.printing.helpers import uses


class ArrayFunctions(ArrayPrinter, PythonFunctions):
    # Under tracing, a film may hold NaN where it has failed.
    checks_owner = True

    def classes(self, unit: Interface) -> list[Record]:
        return [x for x in unit.records if x.kind in ("rows", "struct")]

    def annotation(self, x: Argument) -> str:
        return "str" if x.choice else "int" if x.is_integer else "Any"

    def result_type(self, record: Record) -> str:
        return record.name if record.kind in ("rows", "struct") else "Any"

    def _more_keywords(self, f: Function) -> list[str]:
        names = ["names: Iterable[str] | None = None"] * (f.result.kind == "values")
        return [*names, "where: Any = True"]

    def unpacked(self, f: Function, steps: Iterable[Call | Require]) -> str:
        """The arguments that hold a value for each point, with _ for those that go unused."""
        text = " ".join(
            self.call(f, x) if isinstance(x, Call) else self.broken(x.rule)
            for x in steps
        )
        names = [
            x.inner if uses(text, x.inner) else "_"
            for x in f.checked
            if not x.is_uniform
        ]
        return ", ".join(names) + "," * (len(names) == 1)

    def dimensions(self, record: Record) -> str:
        return ", ".join(str(tuple(x.dimension)) for x in record.fields)

    def given(self, f: Function) -> str:
        def value(x: Argument) -> str:
            if x in f.members:
                return f"self.{x.name}"
            return f"0 if {self.absent(x)} else {x.name}" if x.is_optional else x.name

        return ", ".join(f"{x.name}={value(x)}" for x in f.checked if not x.is_uniform)

    def names(self, arguments: Iterable[Argument]) -> str:
        return quoted(x.name for x in arguments)
