"""Bare functions in Fortran. Those that give one number are elemental."""

from collections.abc import Iterable, Iterator, Sequence

from twosphere._compiler.backends.fortran.kernels import FortranPrinter
from twosphere._compiler.form.bare import PLACE, TABLE, TERMS, Bare
from twosphere._compiler.printing.bare import BarePrinter, Rows, indented
from twosphere._compiler.printing.loops import wrapped

_WIDTH = 132


class BareFortran(BarePrinter, FortranPrinter):
    suffixes = (".f90",)
    comment = "!"
    first_place = 1
    conjunction = " .and. "

    def element(self, name: str, indices: Sequence[str]) -> str:
        shifted = [str(int(x) + 1) for x in indices]
        if name == TERMS:
            place = f", {PLACE.name}" * (self.file.places > 1)
            return f"{TERMS}(:, {shifted[0]}{place})"
        return super().element(name, [PLACE.name] * (name == TABLE) + shifted)

    def _terms(self, table: Sequence[Rows]) -> Iterator[str]:
        """A constant for each place, since a statement may have only 255 lines."""
        start, shape = (
            f"real({self.real_type}), parameter ::",
            f"{len(table[0][0])}, {len(table[0])}",
        )
        names = [f"{TERMS}{n + 1}" for n in range(len(table))] if table[1:] else [TERMS]
        yield from self.commented([self.abreast_remark])
        for name, (*rows, last) in zip(names, table):
            yield f"{start} {name}({shape}) = reshape([ &"
            yield from (f"  {self.row(row)}, &" for row in rows)
            yield f"  {self.row(last)}], [{shape}])"
        if table[1:]:
            shape += f", {len(table)}"
            yield f"{start} {TERMS}({shape}) = reshape([{', '.join(names)}], [{shape}])"

    def _declarations(self, f: Bare, table: Rows) -> Iterator[str]:
        real, count = f"real({self.real_type})", len(f.results)
        reals = [
            x.name + "".join(f"({n})" for n in x.shape)
            for x in f.parameters
            if x != PLACE
        ]
        declared = [f"{real}, intent(in) :: {', '.join(reals)}"] * bool(reals)
        declared += [f"integer, intent(in) :: {PLACE.name}"] * (PLACE in f.parameters)
        if f.kind != "number":
            rows = f"{len(f.entries) // count}, " * (f.kind == "rows")
            declared.append(f"{real}, intent(out) :: out({rows}{count})")
        yield "; ".join(declared)
        if table:
            shape = f"{len(table[0])}, {len(table)}"
            yield f"{real}, parameter :: {TABLE}({shape}) = reshape([ &"
            yield from (f"  {self.row(row)}, &" for row in table[:-1])
            yield f"  {self.row(table[-1])}], [{shape}])"
        if f.abreast:
            yield from self._terms(f.abreast.table)
        if names := [str(x) for line in f.lines for x, _ in line]:
            yield f"{real} :: {', '.join(names)}"

    def _statements(self, f: Bare) -> Iterator[str]:
        result = self.name(f) if f.kind == "number" else "out"
        if valid := self.valid(f):
            yield f"{result} = nan; if (.not. ({valid})) return"
        yield from self.packed(f.lines, lambda x: "; ".join(map(" = ".join, x)))
        if f.kind == "rows":
            for n, row in enumerate(f.results.values(), 1):
                yield f"out(:, {n}) = [{self.row(row)}]"
        elif f.abreast:
            yield f"out = {self.real(f.abreast.formula)}"
        else:
            listed = self.row(f.entries)
            yield f"{result} = {listed}" if f.kind == "number" else f"out = [{listed}]"

    def definition(self, f: Bare, table: Rows) -> Iterable[str]:
        if f.kind == "number":
            kind = "function"
            heading = f"elemental real({self.real_type}) function {self.name(f)}({self.names(f)})"
        else:
            kind = "subroutine"
            heading = f"pure subroutine {self.name(f)}({self.names(f)}, out)"
        first, *others = self._declarations(f, table)
        opening = [f"{heading}; {first}"] if first else [heading]
        if len(opening[0]) > _WIDTH:
            opening = [heading, f"  {first}"]
        lines = *opening, *indented((*others, *self._statements(f)), 2), f"end {kind}"
        return [wrapped(line, _WIDTH, " &") for line in lines]

    def whole(self, head: list[str], body: list[str]) -> Iterable[str]:
        kind, bits = self.real_type, self.number.bits
        public = ", ".join(self.name(f) for f in self.file.functions if f.is_public)
        opening = (
            f"use, intrinsic :: iso_fortran_env, only: {kind} => real{bits}, int{bits}",
            "implicit none",
            f"private; public :: {public}",
            f"real({kind}), parameter :: nan = transfer(-1_int{bits}, 1.0_{kind})",
        )
        lines = (wrapped(x, _WIDTH, " &") for x in indented(opening, 2))
        return *head, f"module {self.module}", *lines, "contains", *body, "end module"


PRINTER = BareFortran
