"""Tables of x, y, z and a size, through the reader of `table`."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

import numpy as np

from twosphere._inputs import MAX_SPHERES
from twosphere._io.spheres.arrangement import (
    UNITS,
    Reading,
    arranged,
    in_order,
)
from twosphere._io.spheres.untitled import untitled_sheet
from twosphere._io.spheres.words import DAMAGED, Numbered, limited, number_in
from twosphere._io.tables.header import without_note
from twosphere._io.tables.numbers import NumberStyle
from twosphere._io.tables.sheet import Row, read_sheet
from twosphere._options import option
from twosphere._types import Array

_SPELLINGS = {
    **{
        x: (
            x,
            f"pos{x}",
            f"position{x}",
            f"{x}pos",
            f"{x}position",
            f"centre{x}",
            f"center{x}",
        )
        for x in "xyz"
    },
    "radius": ("radius", "radii", "r", "a", "rad"),
    "diameter": ("diameter", "diameters", "d", "diam"),
    "frame": ("frame",),
}
# The lines in which a header is looked for.
_HEAD = 1000
_SUMMARY = re.compile(r"(?i)(grand |sub)?(total|sum|mean|average)s?:?")


def _meaning(title: str) -> str | None:
    key = re.sub(r"[\s_.-]", "", without_note(title)).lower()
    return next((name for name, known in _SPELLINGS.items() if key in known), None)


def read_names(columns: str | Sequence[str]) -> list[str]:
    """Empty for a column to pass over."""
    given = columns.split(",") if isinstance(columns, str) else list(map(str, columns))
    names = [x.strip() if _meaning(x.strip()) else "" for x in given]
    if not set(map(_meaning, names)) >= set("xyz"):
        raise ValueError(
            f"{option('columns', ','.join(given))} must name x, y and z, and may name radius, diameter and frame"
        )
    return names


def _unit(header: Row, columns: list[int]) -> float | None:
    titles = [header.cells[n] for n in columns]
    notes = {x[len(without_note(x)) :].strip(" ()[]").lower() for x in titles} - {
        "",
        "-",
    }
    if len({UNITS.get(x, x) for x in notes}) > 1:
        raise ValueError(
            f"line {header.line}: {', '.join(titles)} must all be in the same unit"
        )
    return UNITS.get(notes.pop()) if notes else None


def read(
    numbered: Iterable[Numbered], decimal: str | None, given: Sequence[str] | None
) -> Iterator[Reading]:
    """One for each value in a column `frame`, in ascending order."""
    start = list(islice(rest := iter(numbered), _HEAD))
    has_frames = any("frame" in x.lower() for x in given or (x for _, x in start))
    numbered = limited(chain(start, rest), MAX_SPHERES * (10 if has_frames else 1))
    lines = [x.rstrip("\n\x1a").replace("\ufeff", "") for _, x in numbered]
    if DAMAGED in lines:
        raise ValueError("the gzip file is damaged or cut off")
    titled = (
        None
        if given
        else read_sheet(lines[:_HEAD], lambda x: set(map(_meaning, x)) >= set("xyz"))
    )
    sheet = titled._replace(lines=lines) if titled else untitled_sheet(lines, given)
    names, rows = list(map(_meaning, sheet.header.cells)), list(sheet.rows())
    sizes = [x for x in ("radius", "diameter") if x in names]
    for name in (x for x in _SPELLINGS if names.count(x) > 1):
        raise ValueError(f"line {sheet.header.line}: more than one column gives {name}")
    columns = list(map(names.index, [*"xyz", *sizes, *{"frame"} & set(names)]))
    cells = ((x.line, y) for x in rows for n, y in enumerate(x.cells) if n in columns)
    style = NumberStyle(cells, sheet.delimiter, decimal)

    def numbers(row: Row) -> list[float]:
        try:
            if any(row.cells[len(names) :]) or len(row.cells) <= max(columns):
                raise ValueError(
                    f"it has {len(row.cells)} values, but needs {len(names)}"
                )
            for label in filter(_SUMMARY.fullmatch, row.cells):
                raise ValueError(
                    f"the row {label!r} sums up the others, and is no sphere: delete it"
                )
            found = [number_in(style.plain(row.cells[n])) for n in columns]
            for n in (n for n, x in zip(columns, found) if not math.isfinite(x)):
                raise ValueError(
                    f"{names[n]} = {row.cells[n]!r:.40} is not a finite number"
                )
            if sizes[1:] and not math.isclose(2 * found[3], found[4], rel_tol=0.01):
                raise ValueError("the diameter is not twice the radius")
        except ValueError as error:
            raise ValueError(f"line {row.line}: {error}") from None
        return found

    table = np.reshape(list(map(numbers, rows)), (-1, len(columns)))
    unit, kind = (
        _unit(sheet.header, columns[: 3 + len(sizes)]),
        f"a table of {', '.join(str(names[n]) for n in sorted(columns))}",
    )

    def reading(rows: Array, step: int | None = None) -> Reading:
        radii = rows[:, 3] / (2 if sizes[0] == "diameter" else 1) if sizes else None
        sizeless = (
            f"no column is titled radius or diameter. Name one with {option('columns')}"
        )
        return Reading(arranged(rows[:, :3], radii, unit, step), kind, sizeless)

    if "frame" not in names or not rows:
        return iter([reading(table)])
    table = in_order(table, table[:, -1])
    parts = np.split(table, np.flatnonzero(np.diff(table[:, -1])) + 1)
    return (reading(x, None if x[0, -1] % 1 else int(x[0, -1])) for x in parts)
