"""Bare functions in MATLAB, as the static methods of a class that is named after the file."""

import re
from collections.abc import Iterable, Iterator, Sequence

from twosphere._compiler.backends.matlab.kernels import MatlabPrinter
from twosphere._compiler.form.bare import PLACE, TABLE, Bare
from twosphere._compiler.printing.bare import WIDTH, BarePrinter, Rows, indented
from twosphere._compiler.printing.helpers import needed
from twosphere._compiler.printing.loops import wrapped

_HELPERS = """\
@@ pick(
function values = pick(condition, chosen, others)
    zero = zeros(size(condition)); chosen = chosen + zero; values = others + zero;
    values(condition) = chosen(condition);
end
"""


class BareMatlab(BarePrinter, MatlabPrinter):
    suffixes = (".m",)
    comment = "%"
    first_place = 1
    conjunction = " & "

    @property
    def title(self) -> str:
        title = self.path.stem if self.path else self.module
        if not re.fullmatch(r"[A-Za-z]\w{0,62}", title, re.ASCII):
            raise ValueError(
                f"MATLAB cannot call a file named {title!r}: use a letter, then letters, digits or underscores"
            )
        return title

    def element(self, name: str, indices: Sequence[str]) -> str:
        return f"{name}({':, ' * (name != TABLE)}{int(indices[0]) + 1})"

    def _statements(self, f: Bare, table: Rows) -> Iterator[str]:
        if valid := self.valid(f):
            numbers = [x.name for x in f.parameters if not (x.shape or x.is_integer)]
            # Dividing 0 by false gives NaN.
            if len(f.parameters) == 1:
                yield f"{numbers[0]} = {numbers[0]} + 0 ./ ({valid});"
            else:
                yield f"valid = {valid};"
                yield from self.in_lines(f"{x} = {x} + 0 ./ valid;" for x in numbers)
            if PLACE in f.parameters:
                yield f"{PLACE.name} = min(max({PLACE.name}, 1), {self.file.places});"
        if table:
            yield "rows = [ ..."
            yield from (f"    {self.row(row)}" for row in table)
            yield from (
                "];",
                f"{TABLE} = @(n) reshape(rows({PLACE.name}, n), size({PLACE.name}));",
            )
        yield from self.packed(f.lines, lambda x: " ".join(f"{a} = {b};" for a, b in x))
        stores = zip(self._outputs(f), map(self.row, f.results.values()))
        if f.kind == "rows":
            yield from (f"{name} = [{row}];" for name, row in stores)
        else:
            yield from self.in_lines(f"{name} = {row};" for name, row in stores)

    def _outputs(self, f: Bare) -> list[str]:
        return ["value"] if f.kind == "number" else list(f.results)

    def definition(self, f: Bare, table: Rows) -> Iterable[str]:
        heading = self.assignment(self._outputs(f), self.name(f), [self.names(f)])
        lines = f"function {heading}", *indented(self._statements(f, table)), "end"
        return [wrapped(line, WIDTH, " ...") for line in lines]

    def text(self, head: Sequence[str]) -> str:
        """The private functions must follow the class."""
        functions = self.file.functions
        public = self.body(x for x in functions if x.is_public)
        private = filter(None, self.body(x for x in functions if not x.is_public))
        helpers = needed(_HELPERS, "\n".join(public)).splitlines()
        lines = (
            f"classdef {self.title}",
            *self.commented(head),
            "methods (Static)",
            *public,
            "end",
            "end",
            *private,
            *helpers,
        )
        return "".join(f"{line}\n" for line in lines)


PRINTER = BareMatlab
