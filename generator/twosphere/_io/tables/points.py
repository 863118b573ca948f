"""The configurations that a table is made for, from a user's file."""

import math
import re
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import IO, NamedTuple

import numpy as np
from gmpy2 import mpq

import twosphere_lubrication as lubrication
import twosphere_resistance as resistance
from twosphere._inputs import (
    LAMBDA_MAX,
    LAMBDA_MIN,
    GapRule,
    as_fraction,
    check_slit,
    in_words,
    out_of_range,
    read_above,
    read_ratio,
    read_ratio_or_wall,
    read_reduced_gap,
    read_wall_gap,
)
from twosphere._io.tables.header import RADII, Layouts, find_columns, is_header
from twosphere._io.tables.lines import read_lines
from twosphere._io.tables.numbers import NumberStyle, looks_numeric
from twosphere._io.tables.sheet import HEADER_WITHIN, Row, Sheet, read_sheet
from twosphere._types import Array
from twosphere._work import progress

# Columns by name: xi and lambda, after a1, a2 and r if the file gave those.
Points = dict[str, Array]


class Reading(NamedTuple):
    points: Points
    # How many gaps were raised to the least one.
    raised: int
    unit: str | None
    titles: list[str]
    texts: dict[str, list[str]]
    lines: list[int]


_SUMMARIES = ("total", "totals", "grand total", "sum")
# Columns that say the same thing twice may differ by this much, for rounding.
_AGREEMENT = 1e-9
_MAY_OVERFLOW = 1e-300
# Nearly every cell looks like this, and skips the slow reading of all the others.
_ORDINARY = re.compile(r"[0-9]{1,30}(\.[0-9]{1,60})?(e[+-]?[0-9]{1,2})?")


def _number(text: str, read: Callable[[str], object], low: float, high: float) -> mpq:
    """An exact rational. Outside (low, high), `read` has the last word."""
    if _ORDINARY.fullmatch(text) and low < (number := mpq(text)) < high:
        return number
    return mpq(read(text))


def _agreed(name: str, readings: Mapping[str, mpq], offset: int = 0) -> float:
    """The first reading of a quantity, if the others bear it out."""
    (source, value), *others = readings.items()
    for other_source, other in others:
        if not math.isclose(value + offset, other + offset, rel_tol=_AGREEMENT):
            raise ValueError(
                f"{name} is {float(value):.12g} from {source} but {float(other):.12g} "
                f"from {other_source}: remove the column that is not meant"
            )
    return float(value)


class _Reader:
    """Exact arithmetic, so that s = 2.00001 gives xi = 1e-5 to the last digit."""

    def __init__(self, rule: GapRule, beyond: str) -> None:
        self._rule, self._beyond = rule, beyond
        self._least = mpq(rule.least or 0)
        self._lengths = {x: partial(read_above, name=x) for x in RADII}
        self.raised = 0

    def _from_radii(self, text: Mapping[str, str]) -> tuple[mpq, ...]:
        a1, a2, r = (_number(text[x], self._lengths[x], 0, math.inf) for x in RADII)
        xi, lam = 2 * r / (a1 + a2) - 2, a2 / a1
        if xi <= 0 and not self._rule.allows(xi):
            valid = f"r > a1 + a2 = {text['a1']} + {text['a2']}: the spheres touch or overlap"
            raise out_of_range("r", text["r"], f"{valid} (see --min-xi)")
        if not LAMBDA_MIN < lam < LAMBDA_MAX:
            read_ratio(as_fraction(lam))
        if not _MAY_OVERFLOW < xi < 1 / _MAY_OVERFLOW:
            self._rule.read_xi(as_fraction(xi))
        return a1, a2, r, xi, lam

    def _at_walls(self, text: Mapping[str, str]) -> dict[str, float]:
        point = {
            name: float(
                x
                if _ORDINARY.fullmatch(x) and float(x)
                else read_wall_gap(x, name, self._rule.contact)
            )
            for name, x in text.items()
        }
        if "gap1" in point:
            check_slit(*point.values())
        return point

    def _from_lengths(self, text: Mapping[str, str]) -> dict[str, float]:
        """From the gap h. Without a2, that is to a wall."""
        h, (a1, *a2) = read_wall_gap(text["h"], "h", self._rule.contact), (
            read_above(text[x], x) for x in RADII[:2] if x in text
        )
        if math.isinf(h):
            raise out_of_range("h", text["h"], "h < infinity")
        if not a2:
            return {"gap": float(h / a1)}
        return {
            "xi": float(2 * h / (a1 + a2[0])),
            "lambda": float(read_ratio(a2[0] / a1)),
        }

    def point(self, text: Mapping[str, str]) -> dict[str, float]:
        if "h" in text:
            return self._from_lengths(text)
        if text.keys() == {"gap", "lambda"}:
            gap = read_reduced_gap(text["gap"], self._beyond)
            point = {
                "gap": float(gap),
                "lambda": float(read_ratio_or_wall(text["lambda"])),
            }
            if gap < _MAY_OVERFLOW:
                lubrication.scalars(
                    point["gap"], point["lambda"]
                )  # Fails here, with its line.
            return point
        if text.keys() <= {"gap", "gap1", "gap2"}:
            return self._at_walls(text)
        gaps, sizes, point = {}, {}, {}
        if "xi" in text:
            gaps["xi"] = _number(text["xi"], self._rule.read_xi, 0, math.inf)
        if "s" in text:
            gaps["s"] = _number(text["s"], self._rule.read_s, 2, math.inf) - 2
        if "lambda" in text:
            sizes["lambda"] = _number(
                text["lambda"], read_ratio, LAMBDA_MIN, LAMBDA_MAX
            )
        if "r" in text:
            *lengths, gaps["r"], sizes["the radii"] = self._from_radii(text)
            point = dict(zip(RADII, map(float, lengths)))
        if self._rule.least is not None and min(gaps.values()) < self._least:
            self.raised += 1
            gaps = {name: max(xi, self._least) for name, xi in gaps.items()}
        point["xi"], point["lambda"] = _agreed("xi", gaps, 2), _agreed("lambda", sizes)
        if point["xi"] < _MAY_OVERFLOW and not self._rule.contact:
            # Fails here, with its line.
            resistance.scalars(point["xi"], point["lambda"])
        return point


def _check_shape(row: Row, sheet: Sheet, width: int) -> None:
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


def _texts(row: Row, columns: Mapping[str, int], style: NumberStyle) -> dict[str, str]:
    for name, index in columns.items():
        if index >= len(row.cells) or not row.cells[index]:
            raise ValueError(f"{name} has no value in {' | '.join(row.cells)!r}")
    return {name: style.plain(row.cells[index]) for name, index in columns.items()}


def _used_cells(row: Row, columns: Mapping[str, int]) -> list[str]:
    return [row.cells[i] for i in columns.values() if i < len(row.cells)]


def _find_sheet(lines: Iterable[str], layouts: Layouts) -> Sheet:
    if sheet := read_sheet(lines, partial(is_header, layouts=layouts)):
        return sheet
    wanted = map(in_words, layouts)
    raise ValueError(
        f"no line from 1 to {HEADER_WITHIN} names the columns {', or '.join(wanted)}"
    )


def read_points(
    stream: IO[bytes],
    layouts: Layouts,
    rule: GapRule,
    beyond: str,
    decimal: str | None,
    warn: Callable[[str], None],
    keep: Callable[[Row, Mapping[str, int]], Mapping[str, int]] | None = None,
) -> Reading:
    """`beyond` limits the gaps of lubrication. `decimal` is "point", "comma", or None to detect it.

    `keep` finds further columns in the header, given those of the points. Their text is kept, with that of the points.
    """
    found: dict[str, array[float]] = defaultdict(lambda: array("d"))
    reader, hidden = _Reader(rule, beyond), array("l")
    with read_lines(stream) as lines:
        sheet = _find_sheet(lines, layouts)
        columns, unit = find_columns(sheet.header, layouts)
        kept = {**columns, **keep(sheet.header, columns)} if keep else {}
        texts: dict[str, list[str]] = {name: [] for name in kept}
        lines_kept = []
        # Trailing delimiters make empty cells, which must not hide a surplus one.
        width = max(i for i, title in enumerate(sheet.header.cells) if title) + 1
        cells = (
            (r.line, x) for r in sheet.rows() for x in _used_cells(r, kept or columns)
        )
        style = NumberStyle(cells, sheet.delimiter, decimal)

        def note_if_data(comment: Row) -> None:
            numbers = filter(looks_numeric, _used_cells(comment, columns))
            if len(list(numbers)) == len(columns):
                hidden.append(comment.line)

        for row in progress(sheet.rows(note_if_data), "rows"):
            try:
                _check_shape(row, sheet, width)
                for name, value in reader.point(_texts(row, columns, style)).items():
                    found[name].append(value)
                for name, index in kept.items():
                    texts[name].append(style.plain("".join(row.cells[index:][:1])))
                lines_kept += [row.line] if kept else []
            except ValueError as error:
                raise ValueError(f"line {row.line}: {error}") from None
    if hidden:
        more = f", as are {len(hidden) - 1} more like it" if len(hidden) > 1 else ""
        warn(
            f"line {hidden[0]} holds a full row but starts with #, so it is skipped as "
            f"a comment{more}: put a label in quotes to keep its row"
        )
    if not found:
        raise ValueError(f"no rows follow the header on line {sheet.header.line}")
    points = {name: np.frombuffer(values) for name, values in found.items()}
    return Reading(points, reader.raised, unit, sheet.header.cells, texts, lines_kept)
