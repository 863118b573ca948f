"""What the printers of bare functions share."""

import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import PurePath

from sympy import Expr
from sympy.core.parameters import distribute

from twosphere._compiler.form.bare import PLACE, Bare, BareFile, Line
from twosphere._compiler.form.number import DOUBLE, NumberType
from twosphere._compiler.printing.expressions import Printer

WIDTH = 120
Rows = Sequence[Sequence[Expr]]


def indented(lines: Iterable[str], depth: int = 4) -> list[str]:
    return [textwrap.indent(line, " " * depth) for line in lines]


def _fits(statement: str) -> bool:
    return len(statement) <= WIDTH - 4


def _are_apart(above: Bare, below: Bare) -> bool:
    """Public functions that only call their formulae are alike, and make one block."""
    are_alike = all(x.is_public and x.kind == "number" for x in (above, below))
    return above.name != below.name and not are_alike


class BarePrinter(Printer):
    """Prints one file of bare functions. A subclass spells one language."""

    # Those of the files that it is the usual choice for.
    suffixes: tuple[str, ...] = ()
    comment = "#"
    first_place = 0
    conjunction = " and "
    private_pattern = "{name}_at"
    # What the head tells of this language.
    usage = ""
    # Whether it has functions, and so ranges and more results than one.
    has_functions = True
    abreast_remark = "The coefficients above, with a column for each scalar, so that this vectorises."

    def __init__(
        self,
        file: BareFile,
        prefix: str,
        path: PurePath | None = None,
        number: NumberType = DOUBLE,
    ) -> None:
        super().__init__(prefix, "extract", number=number)
        self.file, self.path = file, path
        calls = {
            f.name: f"{self.name(f)}({self.listed(f, ['{}'] * len(f.parameters))})"
            for f in file.functions
            if not f.is_public
        }
        self.patterns = {**self.patterns, **calls}

    def name(self, f: Bare) -> str:
        pattern = "{prefix}_{name}" if f.is_public else self.private_pattern
        return pattern.format(prefix=self.prefix, name=f.name)

    def listed(self, f: Bare, arguments: Sequence[str]) -> str:
        return ", ".join(arguments)

    def names(self, f: Bare) -> str:
        return self.listed(f, [x.name for x in f.parameters])

    def conditions(self, f: Bare) -> list[str]:
        found = list(map(self.formula, f.valid))
        if f.is_public and PLACE in f.parameters:
            first, last = self.first_place, self.first_place + self.file.places - 1
            found += f"{PLACE.name} >= {first}", f"{PLACE.name} <= {last}"
        return found

    def valid(self, f: Bare) -> str:
        return self.conjunction.join(self.conditions(f))

    def packed(
        self, lines: Iterable[Line], spell: Callable[[list[tuple[str, str]]], str]
    ) -> Iterator[str]:
        """Assignments share a line while they fit, and none uses another."""
        held: list[tuple[Expr, Expr]] = []

        def spelled(line: Line) -> str:
            return spell([(self.formula(x), self.real(y)) for x, y in line])

        for line in lines:
            for part in [line] if _fits(spelled(line)) else ([x] for x in line):
                is_free = not any(y.has(x) for x, _ in held for _, y in part)
                if held and not (is_free and _fits(spelled([*held, *part]))):
                    yield spelled(held)
                    held = []
                held += part
        if held:
            yield spelled(held)

    def in_lines(self, statements: Iterable[str]) -> list[str]:
        """As many on each line as fit."""
        lines: list[str] = []
        for statement in statements:
            if lines and _fits(f"{lines[-1]} {statement}"):
                statement = f"{lines.pop()} {statement}"
            lines.append(statement)
        return lines

    def enclosed(self, opening: str, rows: Iterable[str], closing: str) -> list[str]:
        """A table on one line if it fits, and otherwise a row at a time."""
        rows = list(rows)
        line = opening + ", ".join(rows) + closing
        if _fits(line):
            return [line]
        return [opening.rstrip(), *(f"    {x}," for x in rows), closing]

    def row(self, values: Iterable[Expr]) -> str:
        return ", ".join(map(self.real, values))

    def commented(self, lines: Iterable[str]) -> list[str]:
        return [f"{self.comment} {line}" for line in lines]

    def definition(self, f: Bare, table: Rows) -> Iterable[str]:
        raise NotImplementedError

    def whole(self, head: list[str], body: list[str]) -> Iterable[str]:
        raise NotImplementedError

    def body(self, functions: Iterable[Bare]) -> list[str]:
        """A public function stands right under the private one that holds its formula."""
        lines, above = [], None
        for f in functions:
            lines += [""] * bool(above and _are_apart(above, f))
            lines += self.commented(textwrap.wrap(f.description, WIDTH - 8))
            with distribute(False):
                lines += self.definition(*f.tabled())
            above = f
        return lines

    def text(self, head: Sequence[str]) -> str:
        lines = self.whole(self.commented(head), self.body(self.file.functions))
        return "".join(f"{line}\n" for line in lines)
