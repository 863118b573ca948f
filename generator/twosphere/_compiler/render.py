"""Render a unit through the templates of a back end."""

import inspect
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import jinja2

from twosphere._catalog import FAMILIES, SCALARS
from twosphere._compiler import registry
from twosphere._compiler.algebra.contact import CONTACT_ROUNDINGS
from twosphere._compiler.form.tables import Layout
from twosphere._compiler.form.trace import Known
from twosphere._compiler.printing import sums
from twosphere._compiler.printing.backend import Backend
from twosphere._compiler.printing.blocks import Block
from twosphere._compiler.printing.expressions import figure
from twosphere._compiler.printing.helpers import needed, uses
from twosphere._compiler.printing.loops import wrapped
from twosphere._compiler.unit import Unit
from twosphere._inputs import LAMBDA_RANGE, read_order
from twosphere._version import __version__

# Fortran names have at most 63 characters, which leaves 31 for any suffix.
_MAX_PREFIX = 32


def _template_folder() -> Path:
    package = Path(__file__).parent.parent
    installed = package / "templates"
    return installed if installed.is_dir() else package.parent.parent / "templates"


def _commented(text: str, marker: str) -> str:
    return "".join(f"{marker} {line}".rstrip() + "\n" for line in text.splitlines())


@cache
def environment() -> jinja2.Environment:
    jinja = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_template_folder()),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    jinja.filters.update(
        commented=_commented,
        wrapped=wrapped,
        needed=needed,
        cleandoc=inspect.cleandoc,
    )
    jinja.filters.update(uses=uses, tuple=tuple, figure=figure)
    jinja.tests["private"] = lambda name: name.startswith("_")
    jinja.globals.update(
        version=__version__,
        sums=sums,
        scalars=SCALARS,
        families=FAMILIES,
        lambda_range=LAMBDA_RANGE,
        contact_roundings=CONTACT_ROUNDINGS,
    )
    return jinja


def check_prefix(prefix: str) -> None:
    if not re.fullmatch(rf"[A-Za-z][A-Za-z0-9_]{{0,{_MAX_PREFIX - 1}}}", prefix):
        raise ValueError(
            f"prefix {prefix!r} is not a valid identifier: use a letter, then letters, "
            f"digits or underscores, {_MAX_PREFIX} characters at most"
        )


def _selection(
    units: Sequence[str] | None, languages: Sequence[str] | None, order: int
) -> Iterator[tuple[Unit[object], list[str]]]:
    for name in dict.fromkeys(units or registry.UNITS):
        unit = registry.unit(name, order)
        offered = registry.languages_of(unit)
        if chosen := [x for x in offered if x in (languages or offered)]:
            yield unit, chosen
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
) -> dict[str, str]:
    """Those of generated/. None selects every unit or language."""
    files: dict[str, str] = {}
    for unit, chosen in list(_selection(units, languages, read_order(order))):
        files |= files_of(unit, chosen, prefix)
    return files
