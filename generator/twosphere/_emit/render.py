"""Render the templates, and compare the result with a folder."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import black
import jinja2

from twosphere._catalog import FAMILIES, SCALARS
from twosphere._emit.c import definitions
from twosphere._emit.compiled import wrapped
from twosphere._emit.languages import LANGUAGES, Language
from twosphere._emit.statuses import STATUSES
from twosphere._emit.units import UNITS, Context, Unit
from twosphere._inputs import LAMBDA_MAX, LAMBDA_MIN, LAMBDA_RANGE, read_order
from twosphere._version import __version__

# Fortran names have at most 63 characters, which leaves 31 for any suffix.
_MAX_PREFIX = 32
# Loose enough for a flow that was computed in single precision.
_TRACE_TOLERANCE = 1e-6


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
    jinja.filters.update(commented=_commented, definitions=definitions, wrapped=wrapped)
    jinja.filters["figure"] = lambda x: re.sub(r"e([+-])0", r"e\1", f"{x:.1e}")
    jinja.filters["literal"] = lambda x, language: language.number(x)
    jinja.globals.update(
        version=__version__,
        scalars=SCALARS,
        families=FAMILIES,
        lambda_min=LAMBDA_MIN,
        lambda_max=LAMBDA_MAX,
        lambda_range=LAMBDA_RANGE,
        below_lambda=math.nextafter(LAMBDA_MIN, 0),
        above_lambda=math.nextafter(LAMBDA_MAX, math.inf),
        trace_tolerance=_TRACE_TOLERANCE,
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
        lines = (
            x if "!" in x else wrapped(x, language.width, " &")
            for x in text.split("\n")
        )
        return "\n".join(lines)
    return text if language.name == "c" else black.format_str(text, mode=black.Mode())


def _file(
    unit: Unit, context: Context, language: Language, suffix: str, prefix: str
) -> str:
    source = f"{language.name}/{unit.name}{Path(f'x{suffix}').suffix}.j2"
    module = f"{prefix}_{unit.name}"
    text = (
        environment()
        .get_template(source)
        .render(
            context,
            unit=unit,
            statuses=STATUSES[unit.name],
            module=module,
            MODULE=module.upper(),
            PREFIX=prefix.upper(),
            source=source,
            language=language,
            kernels=language.printer(prefix),
        )
    )
    return _laid_out(text, language)


def render(
    order: int,
    prefix: str,
    units: Sequence[str] | None = None,
    languages: Sequence[str] | None = None,
) -> dict[str, str]:
    """The text of each file by its name. None selects every unit or language."""
    order = read_order(order)
    _check_prefix(prefix)
    files = {}
    for unit, chosen in list(_selection(units, languages)):
        context = unit.context(order)
        for language in (LANGUAGES[name] for name in chosen):
            for suffix in language.suffixes:
                text = _file(unit, context, language, suffix, prefix)
                files[f"{prefix}_{unit.name}{suffix}"] = text
    return files
