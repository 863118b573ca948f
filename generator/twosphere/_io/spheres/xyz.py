"""XYZ files. An extended one names its columns and its cell in each frame's second line."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from twosphere._io.spheres.arrangement import (
    Reading,
    arranged,
)
from twosphere._io.spheres.words import Numbered, Words, leading_numbers
from twosphere._types import Array

_SIZES = {"radius": 1.0, "radii": 1.0, "diameter": 0.5, "diameters": 0.5}
_KEY = re.compile(
    r"""(\w+)\s*=\s*("(?:\\.|[^"\\])*"|'[^']*'|\{[^}]*\}|\[\s*\[.*?\]\s*\]|\[[^\]]*\]|\S+)"""
)
_TRUTHS = {"t": "pp", "true": "pp", "1": "pp", "f": "ff", "false": "ff", "0": "ff"}


def is_xyz(start: list[str]) -> bool:
    """A count, a comment, and rows that start with a name or with the number of a type."""
    if len(start) < 3 or not start[0].strip().isdigit():
        return False
    if "properties=" in start[1].lower():
        return True
    rows = [x.split() for x in start[2:][: max(1, int(start[0]))]]
    if len(rows[0]) < 4:
        return False
    # With numbers alone, it may as well be a table with a count above it.
    is_comment = leading_numbers(start[1]) < 4 and not {"x", "y", "z"} <= set(
        start[1].lower().split()
    )
    return not leading_numbers(start[2]) or (
        is_comment and all(x[0].isdigit() for x in rows if x)
    )


def split(lines: Iterable[Numbered]) -> Iterator[list[Numbered]]:
    lines = iter(lines)
    for first in (x for x in lines if x[1].strip()):
        count = int(first[1]) if first[1].strip().isdigit() else 0
        yield [first, *islice(lines, count + 1)]


def _header(lines: Words, text: str) -> tuple[list[str], Array | None, list[str]]:
    """A name for each column, the box, and its boundaries."""
    keys = {
        name.lower(): re.findall(r"""[^\s,"'{}\[\]]+""", x.lower())
        for name, x in _KEY.findall(text)
    }
    try:
        parts = (
            "".join(keys.get("properties", [])).split(":")
            if "properties" in keys
            else []
        )
        widths = zip(parts[::3], map(int, parts[2::3]), strict=True)
        names = [name for name, width in widths for _ in range(min(width, len(text)))]
        box = (
            np.reshape(list(map(float, keys["lattice"])), (3, 3))
            if "lattice" in keys
            else None
        )
        flags = [_TRUTHS[x] for x in keys.get("pbc", ["t"])]
        if len(flags) not in (1, 3) or not (box is None or np.isfinite(box).all()):
            raise ValueError
    except (KeyError, ValueError):
        raise ValueError(
            f"line {lines.number + 1}: {text!r:.80} is not the header of an extended XYZ file. That has 9 numbers for Lattice, "
            "T or F three times for pbc, and Properties such as species:S:1:pos:R:3"
        ) from None
    return names, box, (flags * 3)[:3]


def read(frame: list[Numbered]) -> Reading:
    lines = Words(frame[:1] + frame[2:])
    count = lines.count(lines.integer("the number of atoms"))
    stated, box, boundaries = _header(lines, "".join(x for _, x in frame[1:2]).strip())
    names = stated or ["species", "pos", "pos", "pos"]
    if names.count("pos") != 3:
        raise lines.fault("the Properties lack pos:R:3")
    if shapes := [x for x in names if "shape" in x]:
        raise lines.fault(
            f"the property {shapes[0]} belongs to other shapes than spheres"
        )
    width = len(frame[2][1].split()) if frame[2:] else 0
    if not stated and width > 4:
        raise lines.fault(
            f"the rows have {width} values, but no Properties say what those after z are: "
            "put such as Properties=species:S:1:pos:R:3:radius:R:1 on the second line"
        )
    sizes = [x for x in _SIZES if x in names][:1]
    columns = [
        *(n for n, x in enumerate(names) if x == "pos"),
        *map(names.index, sizes),
    ]
    rows = lines.numbers(count, [len(names)], columns, "the atoms")
    radii = rows[:, 3] * _SIZES[sizes[0]] if sizes else None
    found = Reading(
        arranged(rows[:, :3], radii),
        "an XYZ file",
        "the file has no property radius or diameter",
    )
    return found if box is None else found.in_box(box, boundaries)
