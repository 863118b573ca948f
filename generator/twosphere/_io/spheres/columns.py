"""Tables of x, y, z and a size, through the reader of `table`."""

import math
import re

import numpy as np

from twosphere._io.spheres.frame import UNITS, Frame
from twosphere._io.spheres.words import DAMAGED, Numbered, number_in
from twosphere._io.tables.header import without_note
from twosphere._io.tables.numbers import NumberStyle
from twosphere._io.tables.sheet import Row, Sheet, bare_sheet, read_sheet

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
}
_SUMMARY = re.compile(r"(?i)(grand |sub)?(total|sum|mean|average)s?:?")
_FORMATS = (
    "this is no LAMMPS text dump or data file, XYZ file, bead model of ZENO, GRPY or US-SOMO, "
    "or table of x, y, z and a radius"
)


def _meaning(title: str) -> str | None:
    key = re.sub(r"[\s_.-]", "", without_note(title)).lower()
    return next((name for name, known in _SPELLINGS.items() if key in known), None)


def _untitled(lines: list[str]) -> Sheet:
    if (sheet := bare_sheet(lines, 3)) is None:
        raise ValueError(_FORMATS)
    start, cells = sheet.header
    above = [x.strip() for x in lines[:start] if x.strip()][-1:]
    if len(cells) > 4 or any(re.search(r"(?i)\bdiam", x) for x in above):
        raise ValueError(
            f"line {start + 1}: nothing says which of these {len(cells)} columns is which: "
            "put a header above them, with x, y, z, and radius or diameter"
        )
    return sheet._replace(header=Row(start, ["x", "y", "z", "radius"][: len(cells)]))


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


def read(numbered: list[Numbered], decimal: str | None) -> Frame:
    lines = [x.rstrip("\n\x1a").replace("\ufeff", "") for _, x in numbered]
    if DAMAGED in lines:
        raise ValueError("the gzip file is damaged or cut off")
    sheet = read_sheet(
        lines, lambda x: set(map(_meaning, x)) >= set("xyz")
    ) or _untitled(lines)
    names, rows = list(map(_meaning, sheet.header.cells)), list(sheet.rows())
    sizes = [x for x in ("radius", "diameter") if x in names]
    for name in (x for x in _SPELLINGS if names.count(x) > 1):
        raise ValueError(f"line {sheet.header.line}: more than one column gives {name}")
    columns = list(map(names.index, [*"xyz", *sizes]))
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
    radii = table[:, 3] / (2 if sizes[0] == "diameter" else 1) if sizes else None
    unit = _unit(sheet.header, columns)
    return Frame(
        table[:, :3],
        radii,
        unit=unit,
        sizeless="no column is titled radius or diameter",
    )
