"""What the printers of bare functions share. Each language's frame is its template `bare.j2`."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import PurePath
from typing import NamedTuple

from sympy import Expr
from sympy.core.parameters import distribute

from twosphere._compiler.form.bare import PLACE, Bare, BareFile, wholes
from twosphere._compiler.form.number import DOUBLE, NumberType
from twosphere._compiler.form.program import Note
from twosphere._compiler.printing.expressions import Printer
from twosphere._compiler.templates import environment

WIDTH = 120
Pairs = list[tuple[str, str]]


class Step(NamedTuple):
    """A comment, a statement that assigns numbers, or a run of vectors with their components."""

    note: str = ""
    statement: str = ""
    vectors: Sequence[tuple[str, str]] = ()


class Definition(NamedTuple):
    """A function, whose constants for each place are the rows of a table."""

    function: Bare
    table: list[list[Expr]]
    # Whether a blank line sets it off from the one above.
    is_apart: bool


def _fits(statement: str) -> bool:
    return len(statement) <= WIDTH - 4


def _are_apart(above: Bare, below: Bare) -> bool:
    """A public function stands right under its formula, and those of one shape make one block."""
    are_alike = all(x.kind == "number" for x in (above, below))
    is_block = below.source or are_alike and above.is_public == below.is_public
    return above.name != below.name and not is_block


class BarePrinter(Printer):
    """Prints one file of bare functions. A subclass spells the formulae of one language."""

    language = ""
    # Those of the files that it is the usual choice for.
    suffixes: tuple[str, ...] = ()
    first_place = 0
    conjunction = " and "
    private_pattern = "{name}_at"
    # Whether it has functions, and so ranges and more results than one.
    has_functions = True
    # Without comments, the head is left to the caller.
    has_comments = True
    has_decimal_comma = False

    def __init__(
        self,
        file: BareFile,
        prefix: str,
        path: PurePath | None = None,
        number: NumberType = DOUBLE,
        decimal_mark: str = ".",
    ) -> None:
        super().__init__(prefix, "extract", number=number)
        self.file, self.path, self.decimal_mark = file, path, decimal_mark
        calls = {
            f.name: f"{self.name(f)}({self.listed(f, ['{}'] * len(f.parameters))})"
            for f in file.functions
            if not f.is_public
        }
        own = {x: y.replace("{prefix}", prefix) for x, y in self.patterns.items()}
        self.patterns = own | calls

    @property
    def title(self) -> str:
        """The file's name without its ending."""
        return self.path.stem if self.path else self.module

    @property
    def usage(self) -> str:
        """What the head tells of this language."""
        name = f"{self.language}/bare_usage.j2"
        is_there = name in environment().list_templates()
        return environment().get_template(name).render().strip() if is_there else ""

    def name(self, f: Bare) -> str:
        pattern = "{prefix}_{name}" if f.is_public else self.private_pattern
        return pattern.format(prefix=self.prefix, name=f.name)

    def listed(self, f: Bare, arguments: Sequence[str]) -> str:
        return ", ".join(arguments)

    def names(self, f: Bare) -> str:
        return self.listed(f, [x.name for x in f.parameters])

    def conditions(self, f: Bare) -> list[str]:
        found = list(map(self.formula, f.valid))
        if f.is_public and f.takes_place:
            first, last = self.first_place, self.first_place + self.file.places - 1
            found += f"{PLACE.name} >= {first}", f"{PLACE.name} <= {last}"
        return found

    def valid(self, f: Bare) -> str:
        return self.conjunction.join(self.conditions(f))

    def steps(self, f: Bare, assigned: Callable[[Pairs], str]) -> Iterator[Step]:
        """Assignments share a line while they fit, and none uses another."""
        held: list[tuple[Expr, Expr]] = []

        def spelled(line: Iterable[tuple[Expr, Expr]]) -> str:
            return assigned([(self.formula(x), self.real(y)) for x, y in line])

        def joins(x: Expr, y: Expr) -> bool:
            if x.is_Indexed or held[0][0].is_Indexed:
                # One loop over the components cannot use a whole vector that it sets.
                whole = {z.base.label for z, _ in held if z.is_Indexed} & wholes(y)
                return x.is_Indexed == held[0][0].is_Indexed and not whole
            return not any(y.has(z) for z, _ in held) and _fits(
                spelled([*held, (x, y)])
            )

        def released() -> Iterator[Step]:
            if held and held[0][0].is_Indexed:
                yield Step(vectors=tuple((x.base.name, self.real(y)) for x, y in held))
            elif held:
                yield Step(statement=spelled(held))
            held.clear()

        for step in f.steps:
            if isinstance(step, Note):
                yield from released()
                yield Step(note=step.text)
                continue
            for x, y in step:
                if held and not joins(x, y):
                    yield from released()
                held.append((x, y))
        yield from released()

    def in_lines(self, statements: Iterable[str]) -> list[str]:
        """As many on each line as fit."""
        lines: list[str] = []
        for statement in statements:
            if lines and _fits(f"{lines[-1]} {statement}"):
                statement = f"{lines.pop()} {statement}"
            lines.append(statement)
        return lines

    def enclosed(self, opening: str, rows: Iterable[str], closing: str) -> str:
        """A table on one line if it fits, and otherwise a row at a time."""
        rows = list(rows)
        line = opening + ", ".join(rows) + closing
        lines = opening.rstrip(), *(f"    {x}," for x in rows), closing
        return line if _fits(line) else "\n".join(lines)

    def row(self, values: Iterable[Expr]) -> str:
        return ", ".join(map(self.real, values))

    def in_order(self, functions: Sequence[Bare]) -> list[Definition]:
        return [
            Definition(*f.tabled(), bool(n) and _are_apart(functions[n - 1], f))
            for n, f in enumerate(functions)
        ]

    def text(self, head: Sequence[str]) -> str:
        page = environment().get_template(f"{self.language}/bare.j2")
        with distribute(False):
            return page.render(
                spell=self, file=self.file, head="\n".join(head), width=WIDTH
            )
