"""Bare functions in Julia, for `include`."""

from collections.abc import Iterable, Iterator, Sequence

from twosphere._compiler.backends.julia.kernels import JuliaPrinter
from twosphere._compiler.form.bare import PLACE, TABLE, Bare
from twosphere._compiler.printing.bare import WIDTH, BarePrinter, Rows, indented


class BareJulia(BarePrinter, JuliaPrinter):
    suffixes = (".jl",)
    first_place = 1
    conjunction = " && "
    private_pattern = "_{prefix}_{name}"
    patterns = JuliaPrinter.patterns | {"where": "ifelse({}, {}, {})"}

    def _result(self, f: Bare, values: Iterable[Sequence[str]]) -> str:
        texts = [f"({', '.join(x)})" if f.kind == "rows" else x[0] for x in values]
        named = ", ".join(map(" = ".join, zip(f.results, texts)))
        return texts[0] if f.kind == "number" else f"(; {named})"

    def _statements(self, f: Bare, table: Rows) -> Iterator[str]:
        if valid := self.valid(f):
            nothing = (["NaN"] * len(x) for x in f.results.values())
            yield f"{valid} || return {self._result(f, nothing)}"
        if table:
            rows = (f"({self.row(row)},)" for row in table)
            yield from self.enclosed(f"{TABLE} = (", rows, f")[{PLACE.name}]")
        yield from self.packed(f.lines, lambda x: " = ".join(map(", ".join, zip(*x))))
        values = (list(map(self.real, x)) for x in f.results.values())
        yield f"return {self._result(f, values)}"

    def definition(self, f: Bare, table: Rows) -> Iterable[str]:
        heading, statements = f"{self.name(f)}({self.names(f)})", [
            *self._statements(f, table)
        ]
        lines = [f"function {heading}", *indented(statements), "end"]
        if not statements[1:]:
            lines = [f"{heading} = {statements[0].removeprefix('return ')}"]
        return [self.broken_lines(line, WIDTH) for line in lines]

    def whole(self, head: list[str], body: list[str]) -> Iterable[str]:
        return *head, "", *body


PRINTER = BareJulia
