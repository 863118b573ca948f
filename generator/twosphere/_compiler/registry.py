"""The units and the back ends, which are found by their folders."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from twosphere._inputs import DEFAULT_ORDER

if TYPE_CHECKING:  # The command line lists the names, and must start quickly.
    from twosphere._compiler.form.interface import Interface
    from twosphere._compiler.paper.printer import ListingPrinter
    from twosphere._compiler.printing.backend import Backend
    from twosphere._compiler.printing.bare import BarePrinter
    from twosphere._compiler.unit import Unit

UNIT_FOLDER = Path(__file__).parent / "units"
UNITS = tuple(sorted(x.parent.name for x in UNIT_FOLDER.glob("*/unit.py")))
# The paper's files declare no functions. Each of their functions is an equation.
PAPER = "paper"
GENERATED = (*UNITS, PAPER)


def _languages_with(file: str) -> tuple[str, ...]:
    return tuple(
        sorted(x.parent.name for x in Path(__file__).parent.glob(f"backends/*/{file}"))
    )


LANGUAGES, PAPER_LANGUAGES = _languages_with("backend.py"), _languages_with("paper.py")
# These print bare functions. Some print nothing else.
BARE_LANGUAGES = _languages_with("bare.py")


def paper_printer(name: str) -> type[ListingPrinter]:
    found: type[ListingPrinter] = import_module(
        f"{__package__}.backends.{name}.paper"
    ).PRINTER
    return found


def bare_printer(name: str) -> type[BarePrinter]:
    found: type[BarePrinter] = import_module(
        f"{__package__}.backends.{name}.bare"
    ).PRINTER
    return found


def unit(name: str, order: int = DEFAULT_ORDER) -> Unit[object]:
    found: Unit[object] = import_module(f"{__package__}.units.{name}.unit").declare(
        order
    )
    return found


def backend(name: str) -> Backend:
    found: Backend = import_module(f"{__package__}.backends.{name}.backend").BACKEND
    return found


def languages_of(chosen: Unit[object]) -> list[str]:
    return [x for x in LANGUAGES if chosen.needs in backend(x).abilities]


def interface(name: str, language: str, order: int = DEFAULT_ORDER) -> Interface:
    return unit(name, order).interface(backend(language).abilities)
