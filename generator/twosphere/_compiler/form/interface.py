"""The functions of one unit in one language, and what follows from them."""

from collections.abc import Sequence
from typing import NamedTuple

from twosphere._compiler.form.declaration import (
    Argument,
    Choice,
    Domain,
    Function,
    Record,
)
from twosphere._compiler.form.statuses import Status, statuses


class Interface(NamedTuple):
    functions: list[Function]
    domains: Sequence[Domain] = ()

    @property
    def names(self) -> tuple[str, ...]:
        """What its first function, `scalars`, gives, if it has one."""
        return next((x.names for x in self.choices if x.listing == "NAMES"), ())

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

    def named(self, name: str) -> Function:
        return next(f for f in self.functions if f.name == name and not f.owner)

    def methods(self, owner: Record) -> list[Function]:
        return [function for function in self.functions if function.owner == owner]
