"""A unit: the functions, tables and manual of one generated file, in any language."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from twosphere._compiler.fitting.store import SampleSet
from twosphere._compiler.form.abilities import NOTHING, Ability
from twosphere._compiler.form.declaration import Argument, Domain, Function
from twosphere._compiler.form.flat import Lists
from twosphere._compiler.form.interface import Interface
from twosphere._compiler.form.tables import Coefficients, Table

Figures = TypeVar("Figures", covariant=True)
Value = float | tuple[float, ...]


def manual_beside(module_file: str) -> str:
    return Path(module_file).with_name("manual.j2").read_text(encoding="utf-8")


class Example(NamedTuple):
    """A call for the manual, whose result is no struct. What is left out takes its default."""

    function: str
    arguments: Mapping[str, Value]


@dataclass(frozen=True)
class Unit(Generic[Figures]):
    """Its manual is the text of a template, which is given the `figures`.

    Those and the tables take time, so they are computed only for printing.
    """

    name: str
    manual: str
    functions: Sequence[Function]
    example: Example
    figures: Callable[[], Figures]
    tables: Callable[[], Mapping[Table, Coefficients]] = dict
    # What its fits are made from, given the folder of the samples.
    samples: Callable[[Path], Sequence[SampleSet]] = lambda _: ()
    needs: Ability = NOTHING
    # Public numbers, by their names in capitals.
    constants: Mapping[str, float] = field(default_factory=dict)
    lists: Lists | None = None
    # Whether its calls are so short that calls between their parts would show.
    is_inlined: bool = False
    # Whether it was computed for one user, and is no part of generated/.
    is_custom: bool = False
    domains: Sequence[Domain] = ()
    # Whether its functions take and give plain numbers, within its one domain, as Numba needs.
    is_jittable: bool = False

    def example_call(
        self, abilities: Ability
    ) -> tuple[Function, dict[Argument, Value]]:
        f = self.interface(abilities).named(self.example.function)
        given = self.example.arguments
        return f, {x: given[x.name] for x in f.arguments if x.name in given}

    def interface(self, abilities: Ability) -> Interface:
        functions = [
            replace(f, warnings=()) if Ability.STATUSES in abilities else f
            for f in self.functions
            if f.needs in abilities and not f.unless & abilities
        ]
        return Interface(functions, self.domains)
