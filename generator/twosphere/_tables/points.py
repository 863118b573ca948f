"""The configurations that a table is made for, from a user's file."""

import math
import re
from collections.abc import Mapping
from fractions import Fraction

import numpy as np

import twosphere_resistance as resistance
from twosphere._inputs import out_of_range, read_above, read_gap_from_s, read_ratio
from twosphere._simulation.checks import Array
from twosphere._tables.numbers import NumberStyle
from twosphere._tables.sheet import Row, Sheet, read_sheet

# Columns by name: xi and lambda, after a1, a2 and r if the file gave those.
Points = dict[str, Array]

_SPELLINGS = {
    "xi": ("xi", "ξ"),
    "s": ("s", "s'", "s′", "sdash"),
    "lambda": ("lambda", "lam", "λ", "ratio", "sizeratio"),
    "a1": ("a1", "radius1"),
    "a2": ("a2", "radius2"),
    "r": ("r", "distance"),
}
_RADII = ("a1", "a2", "r")
_SUMMARIES = ("total", "totals", "grand total", "sum")
_WANTED = "xi and lambda, or s and lambda, or a1, a2 and r"
_UNIT = re.compile(r"\s*[(\[]([^)\]]*)[)\]]$")
# Columns that say the same thing twice may differ by this much, for rounding.
_AGREEMENT = 1e-9
_MAY_OVERFLOW = 1e-300


def _quantity(title: str) -> str | None:
    key = re.sub(r"[\s_-]", "", _UNIT.sub("", title)).lower()
    return next((name for name, known in _SPELLINGS.items() if key in known), None)


def _is_header(cells: list[str]) -> bool:
    names = set(map(_quantity, cells))
    return names >= set(_RADII) or ("lambda" in names and bool(names & {"xi", "s"}))


def _columns(header: Row) -> dict[str, int]:
    names = list(map(_quantity, header.cells))
    columns = {name: names.index(name) for name in _SPELLINGS if name in names}
    if not columns.keys() >= set(_RADII):
        columns = {name: i for name, i in columns.items() if name not in _RADII}
    for name in columns:
        if names.count(name) > 1:
            raise ValueError(f"line {header.line}: more than one column gives {name}")
    lengths = [header.cells[columns[name]] for name in _RADII if name in columns]
    if len({unit[1].lower() for x in lengths if (unit := _UNIT.search(x))}) > 1:
        raise ValueError(
            f"line {header.line}: {', '.join(lengths)} must all be in the same unit"
        )
    return columns


def _agreed(name: str, readings: Mapping[str, Fraction], offset: int = 0) -> float:
    """The first reading of a quantity, if the others bear it out."""
    (source, value), *others = readings.items()
    for other_source, other in others:
        if not math.isclose(value + offset, other + offset, rel_tol=_AGREEMENT):
            raise ValueError(
                f"{name} is {float(value):.12g} from {source} but {float(other):.12g} "
                f"from {other_source}: remove the column that is not meant"
            )
    return float(value)


def _point(text: Mapping[str, str]) -> dict[str, float]:
    """Exact arithmetic, so that s = 2.00001 gives xi = 1e-5 to the last digit."""
    gaps, sizes, point = {}, {}, {}
    if "xi" in text:
        gaps["xi"] = read_above(text["xi"], "xi")
    if "s" in text:
        gaps["s"] = read_gap_from_s(text["s"])
    if "lambda" in text:
        sizes["lambda"] = read_ratio(text["lambda"])
    if "r" in text:
        a1, a2, r = (read_above(text[name], name) for name in _RADII)
        if r <= a1 + a2:
            valid = f"r > a1 + a2 = {text['a1']} + {text['a2']}: the spheres touch or overlap"
            raise out_of_range("r", text["r"], valid)
        sizes["the radii"] = read_ratio(a2 / a1)
        gaps["r"] = read_above(2 * r / (a1 + a2) - 2, "xi")
        point = dict(zip(_RADII, map(float, (a1, a2, r))))
    point |= {"xi": _agreed("xi", gaps, 2), "lambda": _agreed("lambda", sizes)}
    if point["xi"] < _MAY_OVERFLOW:
        resistance.scalars(point["xi"], point["lambda"])  # Fails here, with its line.
    return point


def _cells(row: Row, sheet: Sheet, columns: Mapping[str, int]) -> dict[str, str]:
    # Trailing delimiters make empty cells, which must not hide a surplus one.
    width = max(i for i, title in enumerate(sheet.header.cells) if title) + 1
    shifted = sheet.delimiter is None and len(row.cells) < width
    if any(row.cells[width:]) or shifted:
        split = sheet.delimiter == ","
        raise ValueError(
            f"the row has {len(row.cells)} cells, but the header on line "
            f"{sheet.header.line} names {width}"
            + (": a number with a decimal comma needs quotes here" if split else "")
        )
    if row.cells[0].lower().rstrip(":") in _SUMMARIES:
        raise ValueError(
            f"{row.cells[0]!r} marks a summary, not a point: remove this row"
        )
    for name, index in columns.items():
        if index >= len(row.cells) or not row.cells[index]:
            raise ValueError(f"{name} has no value in {' | '.join(row.cells)!r}")
    return {name: row.cells[index] for name, index in columns.items()}


def read_points(data: bytes, decimal: str | None = None) -> Points:
    """The points of a file. `decimal` is "point", "comma", or None to detect it."""
    sheet = read_sheet(data, _is_header)
    if sheet is None:
        raise ValueError(f"no line, from line 1 on, names the columns {_WANTED}")
    columns = _columns(sheet.header)
    rows = [row for row in sheet.rows if row.cells != sheet.header.cells]
    if not rows:
        raise ValueError(f"no rows follow the header on line {sheet.header.line}")
    used = (
        (r.line, x) for r in rows for i in columns.values() for x in r.cells[i : i + 1]
    )
    style = NumberStyle(used, sheet.delimiter, decimal)
    points = []
    for row in rows:
        try:
            cells = _cells(row, sheet, columns)
            points.append(_point({name: style.plain(x) for name, x in cells.items()}))
        except ValueError as error:
            raise ValueError(f"line {row.line}: {error}") from None
    return {name: np.array([point[name] for point in points]) for name in points[0]}
