"""Render the templates, and compare the result with a folder."""

import inspect
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path

import black
import jinja2

from twosphere._catalog import FAMILIES, SCALARS
from twosphere._compiler.backends.c.kernels import definitions
from twosphere._compiler.contexts import UNITS, Unit
from twosphere._compiler.form.interface import interface
from twosphere._compiler.form.trace import Known
from twosphere._compiler.printing.helpers import needed, uses
from twosphere._compiler.printing.languages import LANGUAGES, Language
from twosphere._compiler.printing.loops import wrapped
from twosphere._compiler.units.resistance.mobility import CONTACT_ROUNDINGS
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
        definitions=definitions,
        wrapped=wrapped,
        needed=needed,
        cleandoc=inspect.cleandoc,
    )
    jinja.filters.update(uses=uses, tuple=tuple)
    jinja.tests["private"] = lambda name: name.startswith("_")
    jinja.filters["figure"] = lambda x: re.sub(r"e([+-])0", r"e\1", f"{x:.1e}")
    jinja.filters["literal"] = lambda x, language: language.number(x)
    jinja.globals.update(
        version=__version__,
        scalars=SCALARS,
        families=FAMILIES,
        lambda_range=LAMBDA_RANGE,
        contact_roundings=CONTACT_ROUNDINGS,
    )
    return jinja


def _check_prefix(prefix: str) -> None:
    if not re.fullmatch(rf"[A-Za-z][A-Za-z0-9_]{{0,{_MAX_PREFIX - 1}}}", prefix):
        raise ValueError(
            f"prefix {prefix!r} is not a valid identifier: use a letter, then letters, "
            f"digits or underscores, {_MAX_PREFIX} characters at most"
        )


def _selection(
    units: Sequence[str] | None, languages: Sequence[str] | None
) -> Iterator[tuple[Unit, list[str]]]:
    for name in dict.fromkeys(units or UNITS):
        unit = UNITS[name]
        chosen = [x for x in unit.languages if x in (languages or LANGUAGES)]
        if chosen:
            yield unit, chosen
        elif units:
            raise ValueError(
                f"the {name} unit has no {' or '.join(languages or ())} version: "
                f"choose from {', '.join(unit.languages)}"
            )


def _laid_out(text: str, language: Language) -> str:
    if language.name == "fortran":
        # Only now is the length of the prefix known.
        text = re.sub(
            r"\w{64,}", lambda x: "_rel_".join(x[0].rsplit("_relative_", 1)), text
        )
        lines = (
            x if "!" in x else wrapped(x, language.width, " &")
            for x in text.split("\n")
        )
        return "\n".join(lines)
    return (
        black.format_str(text, mode=black.Mode())
        if language.suffixes[0].endswith(".py")
        else text
    )


def _files(
    unit: Unit, languages: Iterable[Language], order: int, prefix: str
) -> Iterator[tuple[str, str]]:
    context, module = unit.context(order), f"{prefix}_{unit.name}"
    known: Known = {}
    for language in languages:
        for suffix in language.suffixes:
            source = f"{language.name}/{unit.name}{Path(f'x{suffix}').suffix}.j2"
            template = environment().get_template(source)
            printer = language.printer(prefix, unit.name, known)
            text = template.render(
                context,
                unit=interface(unit.name, language.like or language.name, order),
                unit_name=unit.name,
                module=module,
                MODULE=module.upper(),
                PREFIX=prefix.upper(),
                source=source,
                language=language,
                kernels=printer,
                spell=printer,
            )
            yield module + suffix, _laid_out(text, language)


def render(
    order: int,
    prefix: str,
    units: Sequence[str] | None = None,
    languages: Sequence[str] | None = None,
) -> dict[str, str]:
    """The text of each file by its name. None selects every unit or language."""
    order = read_order(order)
    _check_prefix(prefix)
    files: dict[str, str] = {}
    for unit, chosen in list(_selection(units, languages)):
        files.update(_files(unit, (LANGUAGES[x] for x in chosen), order, prefix))
    return files
