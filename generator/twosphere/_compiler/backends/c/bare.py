"""Bare functions in C. In a header, all are static."""

from collections.abc import Iterable, Iterator, Sequence

from twosphere._compiler.backends.c.kernels import CPrinter
from twosphere._compiler.form.bare import PLACE, TABLE, TERMS, Abreast, Bare
from twosphere._compiler.printing.bare import WIDTH, BarePrinter, Rows, indented
from twosphere._compiler.printing.loops import wrapped


class BareC(BarePrinter, CPrinter):
    suffixes = ".c", ".h"
    conjunction = " && "
    private_pattern = "{prefix}_{name}_at"

    def commented(self, lines: Iterable[str]) -> list[str]:
        text = "\n * ".join(lines)
        return [f"/* {text} */"] if text else []

    def element(self, name: str, indices: Sequence[str]) -> str:
        if name == TERMS:
            indices = [*[PLACE.name] * (self.file.places > 1), *indices, "n"]
        return super().element(name, indices)

    def _loop(self, abreast: Abreast) -> Iterator[str]:
        formula, table = abreast
        count, has_places = len(table[0][0]), len(table) > 1
        shape = "[]" * has_places + f"[{len(table[0])}][{count}]"
        yield from self.commented([self.abreast_remark])
        yield f"static const {self.real_type} {TERMS}{shape} = {{" + "{" * has_places
        for place, rows in enumerate(table):
            yield from ["}, {"] * bool(place)
            yield from (f"    {{{self.row(row)}}}," for row in rows)
        yield "}" * has_places + "};"
        yield f"for (int n = 0; n < {count}; n++) out[n] = {self.real(formula)};"

    def _heading(self, f: Bare) -> str:
        real = self.real_type
        given = [
            self.parameter(x) if x.shape or x.is_integer else f"{real} {x.name}"
            for x in f.parameters
        ]
        count = len(f.results)
        shape = {
            "values": f"[{count}]",
            "rows": f"[{count}][{len(f.entries) // count}]",
        }
        given += [f"{real} out{shape[f.kind]}"] if f.kind in shape else []
        is_header = self.path and self.path.suffix == ".h"
        linkage = "static inline " * bool(is_header or not f.is_public)
        result = "void" if f.kind in shape else real
        return f"{linkage}{result} {self.name(f)}({', '.join(given) or 'void'}) {{"

    def _statements(self, f: Bare, table: Rows) -> Iterator[str]:
        valid, real = self.valid(f), self.real_type
        stores = [
            [
                (f"out[{n}]" + f"[{i}]" * (f.kind == "rows"), self.real(x))
                for i, x in enumerate(row)
            ]
            for n, row in enumerate(f.results.values())
        ]
        if f.kind == "number" and not (table or f.lines):
            value = self.real(*f.entries)
            yield (
                f"return {valid} ? {value} : ({real})NAN;"
                if valid
                else f"return {value};"
            )
            return
        if valid and f.kind == "number":
            yield f"if (!({valid})) return ({real})NAN;"
        elif valid:
            entry = (
                "out[i / {0}][i % {0}]".format(len(stores[0]))
                if f.kind == "rows"
                else "out[i]"
            )
            fill = f"for (int i = 0; i < {len(f.entries)}; i++) {entry} = ({real})NAN;"
            first, *rest = self.in_lines([f"if (!({valid}))", f"{{ {fill} return; }}"])
            yield from (first, *indented(rest))
        if table:
            opening = f"static const {real} rows[][{len(table[0])}] = {{"
            rows = (f"{{{self.row(row)}}}" for row in table)
            yield from self.enclosed(opening, rows, "};")
            yield f"const {real} *{TABLE} = rows[{PLACE.name}];"
        yield from self.packed(
            f.lines, lambda x: f"const {real} {', '.join(map(' = '.join, x))};"
        )
        if f.kind == "number":
            yield f"return {self.real(*f.entries)};"
        elif f.abreast:
            yield from self._loop(f.abreast)
        else:
            rows = (", ".join(map(" = ".join, row)) + ";" for row in stores)
            yield from rows if f.kind == "rows" else self.in_lines(rows)

    def definition(self, f: Bare, table: Rows) -> Iterable[str]:
        lines = self._heading(f), *indented(self._statements(f, table)), "}"
        return [wrapped(line, WIDTH) for line in lines]

    def whole(self, head: list[str], body: list[str]) -> Iterable[str]:
        opening = ["#include <math.h>", ""]
        if self.path and self.path.suffix == ".h":
            opening.insert(0, "#pragma once")
        return *head, *opening, *body


PRINTER = BareC
