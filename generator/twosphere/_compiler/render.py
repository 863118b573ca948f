"""Render a unit through the templates of a back end."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from twosphere._compiler import registry
from twosphere._compiler.form.tables import Layout
from twosphere._compiler.form.trace import Known
from twosphere._compiler.paper.files import paper_files
from twosphere._compiler.printing.backend import Backend
from twosphere._compiler.printing.blocks import Block
from twosphere._compiler.templates import environment
from twosphere._compiler.unit import Unit
from twosphere._inputs import DEFAULT_EXPANDED, MAX_EXPANDED, read_integer, read_order

# Fortran names have at most 63 characters, which leaves 31 for any suffix.
_MAX_PREFIX = 32


def check_prefix(prefix: str) -> None:
    if not re.fullmatch(rf"[A-Za-z][A-Za-z0-9_]{{0,{_MAX_PREFIX - 1}}}", prefix):
        raise ValueError(
            f"prefix {prefix!r} is not a valid identifier: use a letter, then letters, "
            f"digits or underscores, {_MAX_PREFIX} characters at most"
        )


def _selection(
    units: Sequence[str] | None, languages: Sequence[str] | None, order: int
) -> Iterator[tuple[str, list[str]]]:
    for name in dict.fromkeys(units or registry.GENERATED):
        offered = (
            registry.PAPER_LANGUAGES
            if name == registry.PAPER
            else registry.languages_of(registry.unit(name, order))
        )
        if chosen := [x for x in offered if x in (languages or offered)]:
            yield name, chosen
        elif units:
            raise ValueError(
                f"the {name} unit has no {' or '.join(languages or ())} version: "
                f"choose from {', '.join(offered)}"
            )


class _Files:
    """The files of one unit, which share its fits and its recorded kernels."""

    def __init__(self, unit: Unit[object], prefix: str) -> None:
        self._unit, self._prefix, self._figures = unit, prefix, unit.figures()
        self._layouts = {x: Layout(x, y) for x, y in unit.tables().items()}
        self._block = Block(unit.lists.stages) if unit.lists else None
        self._known: Known = {}

    def text(self, language: Backend, suffix: str) -> str:
        unit, prefix, jinja = self._unit, self._prefix, environment()
        spell = language.printer(prefix, unit.name, self._known, language.abilities)
        source = f"{language.name}/unit{Path(f'x{suffix}').suffix}.j2"
        context = {
            "unit": unit,
            "interface": unit.interface(language.abilities),
            "example": unit.example_call(language.abilities),
            "layouts": self._layouts,
            "block": self._block,
            "language": language,
            "spell": spell,
            "source": source,
            "module": spell.module,
            "MODULE": spell.module.upper(),
            "PREFIX": prefix.upper(),
        }
        manual = jinja.from_string(unit.manual)
        tables = jinja.get_template(f"{language.name}/tables.j2").make_module(context)
        spell.build = lambda routine: str(getattr(tables, routine.kind)(routine))
        about = manual.render(context, figures=self._figures)
        text = jinja.get_template(source).render(context, manual=about, tables=tables)
        return language.laid_out(text)


def files_of(
    unit: Unit[object], languages: Sequence[str], prefix: str
) -> dict[str, str]:
    """The text of each file by its name. The unit's tables may have been computed just now."""
    check_prefix(prefix)
    files = _Files(unit, prefix)
    return {
        f"{prefix}_{unit.name}{suffix}": files.text(language, suffix)
        for language in map(registry.backend, languages)
        for suffix in language.suffixes
    }


def render(
    order: int,
    prefix: str,
    units: Sequence[str] | None = None,
    languages: Sequence[str] | None = None,
    expanded: int = DEFAULT_EXPANDED,
) -> dict[str, str]:
    """Those of generated/. None selects every unit or language."""
    check_prefix(prefix)
    order, expanded = read_order(order), read_integer(
        expanded, "expanded", 0, MAX_EXPANDED
    )
    files: dict[str, str] = {}
    for name, chosen in list(_selection(units, languages, order)):
        if name == registry.PAPER:
            files |= paper_files(chosen, prefix, expanded)
        else:
            files |= files_of(registry.unit(name, order), chosen, prefix)
    return files
