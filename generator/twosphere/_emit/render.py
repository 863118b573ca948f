"""Render the templates, and compare the result with a folder."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import black
import jinja2

from twosphere._catalog import DIMENSIONS, FAMILIES, SCALARS
from twosphere._emit.languages import LANGUAGES
from twosphere._emit.units import NULL_POINTER, UNITS, Unit
from twosphere._inputs import LAMBDA_MAX, LAMBDA_MIN, LAMBDA_RANGE, read_order
from twosphere._series.singular import mirrors_its_11, singular_table
from twosphere._version import __version__

# Fortran names have at most 63 characters, which leaves 31 for any suffix.
_MAX_PREFIX = 32


def _template_folder() -> Path:
    package = Path(__file__).parent.parent
    installed = package / "templates"
    return installed if installed.is_dir() else package.parent.parent / "templates"


def _commented(text: str, marker: str) -> str:
    return "".join(f"{marker} {line}".rstrip() + "\n" for line in text.splitlines())


def environment() -> jinja2.Environment:
    jinja = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_template_folder()),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    jinja.filters["commented"] = _commented
    jinja.filters["figure"] = lambda x: re.sub(r"e([+-])0", r"e\1", f"{x:.1e}")
    jinja.filters["literal"] = lambda x, language: language.number(x)
    jinja.globals.update(
        version=__version__,
        scalars=SCALARS,
        families=FAMILIES,
        dimensions=DIMENSIONS,
        singular=singular_table(),
        mirrors_its_11=mirrors_its_11,
        lambda_min=LAMBDA_MIN,
        lambda_max=LAMBDA_MAX,
        lambda_range=LAMBDA_RANGE,
        null_pointer=NULL_POINTER,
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


def render(
    order: int,
    prefix: str,
    units: Sequence[str] | None = None,
    languages: Sequence[str] | None = None,
) -> dict[str, str]:
    """The text of each file by its name. None selects every unit or language."""
    order = read_order(order)
    _check_prefix(prefix)
    templates = environment()
    files = {}
    for unit, chosen in list(_selection(units, languages)):
        context = unit.context(order)
        module = f"{prefix}_{unit.name}"
        for language in (LANGUAGES[name] for name in chosen):
            for suffix in language.suffixes:
                source = f"{language.name}/{unit.name}{suffix}.j2"
                text = templates.get_template(source).render(
                    context,
                    unit=unit,
                    module=module,
                    MODULE=module.upper(),
                    source=source,
                    language=language,
                )
                if suffix == ".py":
                    text = black.format_str(text, mode=black.Mode())
                files[module + suffix] = text
    return files
