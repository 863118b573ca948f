"""A table whose header does not name its columns. Nothing that might be a row or a header is passed over."""

import re
from collections.abc import Sequence

from twosphere._io.tables.numbers import looks_numeric
from twosphere._io.tables.sheet import (
    DELIMITERS,
    HEADER_WITHIN,
    Row,
    Sheet,
    cells_of,
    is_comment,
)
from twosphere._options import option

_FORMATS = (
    "this is no LAMMPS text dump or data file, XYZ file, bead model of ZENO, GRPY, HYDRO++ or US-SOMO, "
    "or table of x, y, z and a radius"
)
_PLAIN = ["x", "y", "z", "radius"]


def _advice() -> str:
    return f"name the columns in order, as in {option('columns', 'x,y,z,diameter')}, with _ for one to pass over"


def _cells(line: str, delimiter: str | None) -> list[str]:
    return cells_of(line.rstrip(f"{delimiter or ''} "), delimiter)


def _is_number(cell: str) -> bool:
    return looks_numeric(cell.replace("\u2212", "-"))


def _first_row(
    lines: Sequence[str], names: Sequence[str] | None
) -> tuple[int, str | None]:
    """Its index and its delimiter."""
    for index, line in enumerate(lines[:HEADER_WITHIN]):
        for delimiter in () if is_comment(line) else DELIMITERS:
            cells = _cells(line, delimiter)
            needed = [x for x, name in zip(cells, names) if name] if names else cells
            if len(cells) >= len(names or "xyz") and all(map(_is_number, needed)):
                return index, delimiter
    raise ValueError(
        f"no line has numbers in the {len(names)} columns that {option('columns')} names"
        if names
        else f"{_FORMATS}. For another table, {_advice()}"
    )


def _check_above(
    lines: Sequence[str], start: int, delimiter: str | None, is_named: bool
) -> None:
    width, filled = len(_cells(lines[start], delimiter)), [
        (n, x.strip()) for n, x in enumerate(lines[:start], 1) if x.strip()
    ]
    for number, line in filled:
        if re.match(r'"?[-+\u2212]?\.?\d', line):
            raise ValueError(
                f"line {number}: {line!r:.60} starts with a number, but is not a row like line {start + 1}: correct it, or delete it"
            )
    # Of the comments, only the last can be a header.
    titles = [
        (n, x.lstrip("# "))
        for n, x in filled
        if not is_comment(x) or n == filled[-1][0]
    ]
    alike = [
        (n, x)
        for n, x in titles
        if width in (len(_cells(x, y)) for y in {delimiter, None})
        and not (is_comment(lines[n - 1]) and _is_number(x.split()[0]))
    ]
    doubtful = (
        alike[1:]
        if is_named
        else alike or [x for x in titles[-1:] if re.search(r"(?i)\bdiam", x[1])]
    )
    for number, line in doubtful[:1]:
        raise ValueError(
            f"line {number}: the header {line!r:.100} is not understood: put a header with x, y, z, and radius or diameter, or {_advice()}"
        )


def _check_first(rows: Sequence[Row]) -> None:
    """Some programs start with a line of numbers that is no sphere."""
    (line, first), rest = rows[0], [x for row in rows[1:] for x in row.cells if x]
    cells, others = [x for x in first if x], len(rows) - 1
    is_odd = all(map(str.isdigit, cells)) and not all(map(str.isdigit, rest))
    if is_odd and cells == list(map(str, range(len(cells)))):
        raise ValueError(
            f"line {line}: {' '.join(cells)} may be the numbers of the columns: replace it by a header, or write 0.0 if it is a sphere"
        )
    counts = {str(x) for x in (others, others - 1) if x >= 10}
    if cells == ["1", str(others - 1), "1"] or (is_odd and counts & set(cells)):
        raise ValueError(
            f"line {line}: {' '.join(cells)} seems to count the spheres: delete it, and any line that gives the box"
        )


def untitled_sheet(given: Sequence[str], names: Sequence[str] | None) -> Sheet:
    """`names` are those that the user gave, and are empty for a column to pass over."""
    lines = [
        x if is_comment(x) else re.sub(r"\s[#!](\s.*|[a-z].*)?$", "", x) for x in given
    ]
    start, delimiter = _first_row(lines, names)
    _check_above(lines, start, delimiter, bool(names))
    width = len(_cells(lines[start], delimiter))
    if not names and width > len(_PLAIN):
        raise ValueError(
            f"line {start + 1}: nothing says which of these {width} columns is which: {_advice()}"
        )
    sheet = Sheet(
        lines, Row(start, [*(names or _PLAIN), *[""] * width][:width]), delimiter, ""
    )
    rows = list(sheet.rows())
    for row in (x for x in rows if len(x.cells) < width or any(x.cells[width:])):
        raise ValueError(
            f"line {row.line}: it has {len(row.cells)} values, but line {start + 1} has {width}"
        )
    _check_first(rows)
    return sheet
