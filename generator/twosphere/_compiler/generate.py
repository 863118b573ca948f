"""The public function `generate`."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from twosphere._compiler.registry import GENERATED, LANGUAGES
from twosphere._compiler.render import render
from twosphere._files import write_files
from twosphere._inputs import DEFAULT_EXPANDED, DEFAULT_ORDER, read_choice


def _chosen(
    given: str | Iterable[str] | None, what: str, known: Sequence[str]
) -> list[str] | None:
    if given is None:
        return None
    names = [given] if isinstance(given, str) else list(given)
    if not names:
        raise ValueError(
            f"no {what} is given: choose from {', '.join(known)}, or give None for all"
        )
    return [read_choice(x, what, known) for x in names]


def generate(
    out: str | os.PathLike[str] = "generated",
    *,
    units: str | Iterable[str] | None = None,
    languages: str | Iterable[str] | None = None,
    prefix: str = "twosphere",
    order: int = DEFAULT_ORDER,
    expanded: int = DEFAULT_EXPANDED,
) -> list[Path]:
    """Write standalone source files into the folder `out`, and give their paths.

    units      any of paper, nearfield, series, resistance, lubrication and wall
    languages  any of python, array, c, fortran, matlab and julia
    prefix     the start of every file name and symbol
    order      the last f_k of the series file, at most 300
    expanded   the last f_k that the paper's file writes out, at most 100

    None stands for all units or languages. Either all files are written, or none.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     [x.name for x in generate(folder, units="paper", expanded=3)]
    ['twosphere_paper.h', 'twosphere_paper.c', 'twosphere_paper.py']
    """
    chosen = _chosen(units, "unit", GENERATED), _chosen(
        languages, "language", LANGUAGES
    )
    files = render(order, prefix, *chosen, expanded)
    contents = {Path(out) / name: text for name, text in files.items()}
    write_files(contents)
    return list(contents)
