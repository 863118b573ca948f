"""The public function `extract`."""

import os
import shlex
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from twosphere._catalog import SCALINGS
from twosphere._compiler import registry
from twosphere._compiler.render import check_prefix
from twosphere._extract import choices
from twosphere._extract.fitting import fitted
from twosphere._extract.head import head
from twosphere._extract.options import Options, read_language, read_request
from twosphere._files import write_files
from twosphere._inputs import read_choice
from twosphere._options import Default, flag

_DEFAULTS = choices.QUANTITIES[0], choices.FORMS[0], SCALINGS[0], "double"
_RESISTANCE = Default(choices.QUANTITIES[0])


class Written(NamedTuple):
    text: str
    # The head, if the language has no comment that could hold it.
    loose_head: str


def _command(options: Options) -> Iterator[str]:
    """The words that make this file again, in any folder."""
    yield from ("twosphere", "extract", *options.names)
    yield from (flag("lam"), *options.lam) if options.lam else ()
    for name, value in list(options._asdict().items())[2:]:
        if value is True:
            yield flag(name)
        elif value and (name == "prefix" or value not in _DEFAULTS):
            yield from (flag(name), value.name if name == "out" else value)


def written(options: Options) -> Written:
    language = read_language(options)
    if options.prefix is not None:
        check_prefix(options.prefix)
    mark = read_choice(
        options.decimal or "point", "decimal", list(choices.DECIMAL_MARKS)
    )
    request, tolerance = read_request(options)
    kind, found = registry.bare_printer(language), fitted(request)
    prefix = options.prefix or ("twosphere" if kind.has_functions else "")
    printer = kind(
        found.file, prefix, options.out, request.number, choices.DECIMAL_MARKS[mark]
    )
    cutoff = options.cutoff or request.cutoff and f"{request.cutoff:g}"
    settled = options._replace(
        tolerance=tolerance, language=language, cutoff=cutoff or None
    )
    lines = head(
        found, printer, shlex.join(" ".join(x.split()) for x in _command(settled))
    )
    return Written(printer.text(lines), "" if kind.has_comments else "\n".join(lines))


def _words(given: object) -> list[str]:
    is_single = isinstance(given, str) or getattr(given, "shape", None) == ()
    if isinstance(given, Iterable) and not is_single:
        return list(map(str, given))
    return [] if given is None else str(given).split()


def _text(given: object) -> str | None:
    return None if given is None else str(given)


def extract(
    names: str | Iterable[str] | None = None,
    *,
    lam: float | str | Iterable[float | str] | None = None,
    quantity: str = _RESISTANCE,
    tolerance: float | str | None = None,
    language: str | None = None,
    form: str = "every-gap",
    beyond: str | None = None,
    forces: bool = False,
    cutoff: float | str | None = None,
    scaling: str = "kim-karrila",
    a1: float | str | None = None,
    viscosity: float | str | None = None,
    precision: str = "double",
    prefix: str | None = None,
    decimal: str | None = None,
    out: str | os.PathLike[str] | None = None,
) -> str:
    """A few lines of source, for just the scalars and the size ratios that you need.

    names      scalars or families; None is all those of the quantity
    lam        a ratio, a list of ratios, or a range as text, such as "1:4"
    quantity   such as "resistance", "lubrication", "wall" or "relative-mobility"
    tolerance  the largest error: 1e-6 by default, or 1e-3 for a range of lubrication
    language   such as "c", "fortran" or "python"; by default that of `out`, or else "expression"
    out        a file to write the text to. Its ending may choose the language, or a header

    The other keywords are the flags of the command `twosphere extract`.

    >>> import math
    >>> line = extract("X11A", lam=1, tolerance=1e-4)
    >>> exec(line, found := {"xi": 0.1, "log": math.log})
    >>> round(found["X11A"], 3)
    4.032
    """
    path = None if out is None else Path(out)
    options = Options(
        _words(names),
        _words(lam),
        quantity,
        form,
        beyond,
        scaling,
        _text(a1),
        _text(viscosity),
        precision,
        prefix,
        decimal,
        bool(forces),
        _text(cutoff),
        _text(tolerance),
        language,
        path,
    )
    text = written(options).text
    if path:
        write_files({path: text})
    return text
