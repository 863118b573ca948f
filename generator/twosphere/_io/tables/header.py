"""Which column of a user's file gives which quantity."""

import re
from collections.abc import Sequence
from functools import lru_cache

from twosphere._catalog import find_scalar
from twosphere._io.tables.sheet import Row

RADII = ("a1", "a2", "r")
# h is the gap as a length.
LENGTHS = ("h", "a1", "a2")
# The sets of columns that can give a point.
Layouts = Sequence[tuple[str, ...]]
PAIR_LAYOUTS: Layouts = (("xi", "lambda"), ("s", "lambda"), RADII)

_SPELLINGS = {
    "xi": ("xi", "ξ"),
    "s": ("s", "s'", "s′", "sdash"),
    "lambda": ("lambda", "lam", "λ", "ratio", "sizeratio"),
    "a1": ("a1", "radius1"),
    "a2": ("a2", "radius2"),
    "r": ("r", "distance"),
    **{name: (name,) for name in ("h", "gap", "gap1", "gap2")},
}
_NOTE = re.compile(r"\s*(?:\((.*)\)|\[(.*)\])$")
# A note must be known to leave the meaning alone. These are in the form of _key.
_NO_UNIT = re.compile(
    r"|[–—−/]|1|n/?a|none|nounits?|unitless|dimensionless|nondim(\.|ensional)?"
)
_DEFINITIONS = {
    "xi": ("gap",),
    "s": ("2r/(a1+a2)",),
    "lambda": ("a2/a1", "radius2/radius1"),
    "a1": ("radius",),
    "a2": ("radius",),
    "gap": ("radii", "reducedradii", "h/a"),
    "gap1": ("radii",),
    "gap2": ("radii",),
}
_LENGTH = re.compile(
    r"[pnuμmcdk]?m|(nano|micro|milli|centi)?met(re|er)s?|microns?|å|angstroms?"
    r"|in|inch(es)?|ft|px|pixels?|a\.?u\.?|lu|lj|sigma|σ"
)


def _key(text: str) -> str:
    return re.sub(r"[\s_-]", "", text).lower()


@lru_cache(maxsize=1024)
def _quantity(title: str) -> str | None:
    key = _key(without_note(title))
    return next((name for name, known in _SPELLINGS.items() if key in known), None)


def is_header(cells: list[str], layouts: Layouts) -> bool:
    names = set(map(_quantity, cells))
    return any(names.issuperset(layout) for layout in layouts)


def _unit(name: str, title: str) -> str | None:
    """The unit of length in a title's note. A note of unknown meaning is refused."""
    found = _NOTE.search(title)
    written = (found[1] or found[2] or "") if found else ""
    note = _key(written)
    if name in (*RADII, "h") and _LENGTH.fullmatch(note):
        return note.replace("μ", "u")
    known = _SPELLINGS[name] + _DEFINITIONS.get(name, ())
    is_definition = name == "xi" and written.replace(" ", "") == "s-2"
    # Without its minus sign, the note "-1" would pass for "1".
    if (
        is_definition
        or note in known
        or (_NO_UNIT.fullmatch(note) and "-1" not in written)
    ):
        return None
    allowed = "a unit of length" if name in (*RADII, "h") else "(-)"
    meaning = "lambda = a2/a1" if name == "lambda" else name
    raise ValueError(
        f"the note in {title!r} may change what the column means: give {meaning} "
        f"itself, with {allowed} or no note"
    )


def find_columns(header: Row, layouts: Layouts) -> tuple[dict[str, int], str | None]:
    """The position of each column that is used, and any unit that the lengths state."""
    names = list(map(_quantity, header.cells))
    first = next(x for x in layouts if set(x) <= set(names))
    # Columns that say the same of a pair are all read, and must agree.
    used = set(first) if {"gap", "h"} & set(first) else {"xi", "s", "lambda", *first}
    if RADII in layouts and set(RADII) <= set(names) and "h" not in first:
        used |= set(RADII)
    used &= {name for layout in layouts for name in layout}
    columns = {x: names.index(x) for x in _SPELLINGS if x in used and x in names}
    try:
        for name in columns:
            if names.count(name) > 1:
                raise ValueError(f"more than one column gives {name}")
        units = {_unit(name, header.cells[i]) for name, i in columns.items()} - {None}
        if len(units) > 1:
            lengths = (
                header.cells[columns[name]] for name in (*RADII, "h") if name in columns
            )
            raise ValueError(f"{', '.join(lengths)} must all be in the same unit")
    except ValueError as error:
        raise ValueError(f"line {header.line}: {error}") from None
    return columns, next(iter(units), None)


def without_note(title: str) -> str:
    return _NOTE.sub("", title)


def scalar_titled(title: str) -> str | None:
    """The name of the resistance scalar or pressure moment that a title spells, if any."""
    try:
        return find_scalar(without_note(title)).name
    except ValueError:
        return None
