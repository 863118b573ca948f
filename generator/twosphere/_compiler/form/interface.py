"""The functions of one unit in one language, and what follows from them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from twosphere._compiler.form.declaration import Argument, Choice, Function, Record
from twosphere._compiler.form.statuses import Status, statuses
from twosphere._compiler.units.lubrication import functions as lubrication
from twosphere._compiler.units.nearfield import functions as nearfield
from twosphere._compiler.units.resistance import functions as resistance
from twosphere._compiler.units.series import functions as series
from twosphere._compiler.units.wall import functions as wall
from twosphere._compiler.units.wall import slit_functions as slit


class Interface(NamedTuple):
    functions: list[Function]

    @property
    def names(self) -> tuple[str, ...]:
        """What its first function, `scalars`, gives."""
        return self.choices[0].names

    @property
    def statuses(self) -> list[Status]:
        return statuses(self.functions)

    @property
    def records(self) -> list[Record]:
        """The results that have a name, each once."""
        return list(
            {f.result.name: f.result for f in self.functions if f.result.name}.values()
        )

    @property
    def structs(self) -> list[Record]:
        found = (x for f in self.functions for x in (f.bundle, f.result))
        return list(dict.fromkeys(x for x in found if x and x.symbol))

    @property
    def arguments(self) -> list[Argument]:
        """One of each name."""
        return list({x.name: x for f in self.functions for x in f.checked}.values())

    @property
    def choices(self) -> list[Choice]:
        found = [x.entries for x in self.records] + [x.choice for x in self.arguments]
        return list(dict.fromkeys(x for x in found if x and x.listing))

    def methods(self, owner: Record) -> list[Function]:
        return [function for function in self.functions if function.owner == owner]


def interface(unit: str, language: str, max_order: int) -> Interface:
    declared: dict[str, Iterable[Function]] = {
        "series": series.functions(max_order),
        "nearfield": nearfield.FUNCTIONS,
        "resistance": resistance.FUNCTIONS,
        "lubrication": lubrication.FUNCTIONS,
        "wall": wall.FUNCTIONS + slit.FUNCTIONS,
    }
    functions = [f for f in declared[unit] if language in f.languages]
    if language in ("c", "fortran"):  # They have no way to warn.
        functions = [replace(f, warnings=()) for f in functions]
    return Interface(functions)
