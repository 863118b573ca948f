"""Bare functions in plain Python. Black would give each term of a formula a line."""

import re
from collections.abc import Iterable, Iterator, Sequence

from sympy import Expr

from twosphere._compiler.backends.python.kernels import PythonPrinter
from twosphere._compiler.form.bare import PLACE, TABLE, Bare
from twosphere._compiler.printing.bare import WIDTH, BarePrinter, Rows, indented
from twosphere._compiler.printing.loops import wrapped


def _broken(line: str) -> str:
    """A long value gets brackets, within which it may run over several lines."""
    if len(line) > WIDTH and (
        found := re.fullmatch(r"( *(?:return|.*? =)) (.*)", line)
    ):
        start = f"{found[1]} "
        # The start must not be broken, so it stands in as one word.
        word = start[: len(start) - len(start.lstrip())].ljust(len(start), "_")
        return start + wrapped(f"{word}({found[2]})", WIDTH)[len(start) :]
    return wrapped(line, WIDTH)


class BarePython(BarePrinter, PythonPrinter):
    suffixes: tuple[str, ...] = (".py",)
    private_pattern = "_{name}"

    def _guard(self, f: Bare) -> Iterator[str]:
        count = len(f.results)
        nothing = {
            "number": "math.nan",
            "values": f"(math.nan,) * {count}",
            "rows": f"((math.nan,) * {len(f.entries) // count},) * {count}",
        }
        yield from (f"if not ({self.valid(f)}):", f"    return {nothing[f.kind]}")

    def _table(self, table: Rows) -> Iterator[str]:
        rows = (f"({self.row(row)},)" for row in table)
        yield from self.enclosed(f"{TABLE} = (", rows, f")[{PLACE.name}]")

    def _vector(self, entries: Sequence[Expr]) -> str:
        return f"({self.row(entries)})"

    def _statements(self, f: Bare, table: Rows) -> Iterator[str]:
        yield from self._guard(f) if f.valid else ()
        yield from self._table(table) if table else ()
        yield from self.packed(f.lines, lambda x: " = ".join(map(", ".join, zip(*x))))
        if f.kind == "rows":
            yield f"return {', '.join(map(self._vector, f.results.values()))}"
        else:
            is_lone = f.kind == "values" and len(f.results) == 1
            yield f"return {self.row(f.entries)}{',' * is_lone}"

    def definition(self, f: Bare, table: Rows) -> Iterable[str]:
        lines = indented(self._statements(f, table))
        return f"def {self.name(f)}({self.names(f)}):", *map(_broken, lines)

    def whole(self, head: list[str], body: list[str]) -> Iterable[str]:
        return *head, "import math", "", *body


PRINTER = BarePython
