"""LAMMPS's data files, as `write_data` writes them."""

import re
from collections.abc import Iterable

import numpy as np

from twosphere._io.spheres.arrangement import (
    LAMMPS_UNITS,
    Reading,
    arranged,
    in_order,
)
from twosphere._io.spheres.words import Numbered, Words
from twosphere._types import Array

# For each atom style, the column of x, and that of the diameter if it has one.
_STYLES = {
    "sphere": (4, 2),
    "bpm/sphere": (5, 3),
    "atomic": (2, None),
    **dict.fromkeys(("charge", "bond", "angle", "molecular"), (3, None)),
    "full": (4, None),
}
_SHAPES = "ellipsoids", "lines", "triangles", "bodies"


def is_data(start: list[str]) -> bool:
    return any(re.fullmatch(r"\s*\d+\s+atoms\s*(#.*)?\s*", x) for x in start)


def _atoms(lines: Words, count: int, box: Array, unit: float | None) -> Reading:
    style = "".join(lines.line.partition("#")[2].split()[:1])
    if style not in _STYLES:
        fault = (
            f"the atom style {style!r} is not read"
            if style
            else "the atom style is not stated"
        )
        raise lines.fault(
            f"{fault}, so the columns are not known: the line must be such as `Atoms # sphere`, "
            f"with one of {', '.join(_STYLES)}. For any other style, write a dump"
        )
    x, diameter = _STYLES[style]
    what = f"the atoms of the style {style}"
    has_flags = len(lines.peek()) == x + 6
    columns = [x, x + 1, x + 2, 0, diameter or 0, *range(x + 3, x + 3 + 3 * has_flags)]
    rows = lines.numbers(count, [x + 3 + 3 * has_flags], columns, what)
    lines.refuse_more(count, "atoms")
    rows = in_order(rows, rows[:, 3])
    spheres = arranged(rows[:, :3], None if diameter is None else rows[:, 4] / 2, unit)
    unwrapped = spheres.centres + rows[:, 5:] @ box if has_flags else None
    return Reading(
        spheres._replace(cell=box),
        "a LAMMPS data file",
        f"the atom style {style} has no radii",
        unwrapped=unwrapped,
    )


def read(numbered: Iterable[Numbered]) -> Reading:
    """The file does not state its boundaries, and they count as periodic."""
    rest = iter(numbered)
    _, title = next(rest)
    lines, count, box = Words(rest, "#"), 0, np.eye(3)
    units = re.search(r"\bunits = (\w+)", title)
    for words in lines:

        def first(size: int, words: list[str] = words) -> list[float]:
            return [lines.finite(x, "the header") for x in words[:size]]

        match words:
            case [_, "atoms"]:
                count = lines.count(*first(1))
            case [_, shapes] if shapes in _SHAPES and first(1) != [0]:
                raise lines.fault(
                    f"the file holds {shapes}, but only spheres are solved for"
                )
            case [_, _, "xlo" | "ylo" | "zlo" as axis, _]:
                n = "xyz".index(axis[0])
                box[n, n] = np.diff(first(2))[0]
            case [_, _, _, "xy", "xz", "yz"]:
                box[[1, 2, 2], [0, 0, 1]] = first(3)
            case [_, _, _, "avec" | "bvec" | "cvec" as edge]:
                box["abc".index(edge[0])] = first(3)
            case ["Atoms"]:
                return _atoms(
                    lines, count, box, LAMMPS_UNITS.get(units[1]) if units else None
                )
    raise lines.fault("the data file has no section Atoms. Is it cut off?")
