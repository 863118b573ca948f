"""The bead models of ZENO, GRPY and US-SOMO."""

import math
import re

import numpy as np

from twosphere._io.spheres.frame import UNITS, Frame
from twosphere._io.spheres.words import Numbered, Words, number_in
from twosphere._types import Array

# ZENO's other commands, which do not change the body.
_SETTINGS = "rlaunch", "st", "temp", "mass", "viscosity", "bf"
_GRPY_HEAD = 8
_ANY_WIDTH = range(4, 100)


def _frame(rows: Array, unit: float | None) -> Frame:
    return Frame(rows[:, :3], rows[:, 3], unit=unit)


def _numbers(line: str) -> int:
    """How many it starts with."""
    return [*(math.isnan(number_in(x)) for x in line.split()), True].index(True)


def is_zeno(start: list[str]) -> bool:
    words = "sphere|cube|cuboid|voxels|hunits|" + "|".join(_SETTINGS)
    return any(re.match(rf"\s*({words})\s+[-+.\d]", x, re.I) for x in start)


def read_zeno(numbered: list[Numbered]) -> Frame:
    lines, rows, unit = Words(numbered, "#"), [], None
    for command, *words in lines:
        match command.lower(), words:
            case "sphere" | "s", [_, _, _, _]:
                rows.append([lines.finite(x, "a sphere") for x in words])
            case "sphere" | "s", _:
                raise lines.fault(
                    f"a sphere has {len(words)} values, but needs x, y, z and a radius"
                )
            case "hunits", [size, name] if name.lower() in UNITS:
                unit = lines.finite(size, "the unit") * UNITS[name.lower()]
            case name, _ if name not in (*_SETTINGS, "hunits"):
                raise lines.fault(
                    f"{command!r:.40} is no SPHERE, and only spheres are solved for"
                )
    return _frame(np.reshape(rows, (-1, 4)), unit)


def is_grpy(start: list[str]) -> bool:
    """A title, seven lines of one number each, and the beads."""
    counts = list(map(_numbers, start[1 : _GRPY_HEAD + 1]))
    return counts == [1] * (_GRPY_HEAD - 1) + [4]


def read_grpy(numbered: list[Numbered]) -> Frame:
    lines = Words(numbered[_GRPY_HEAD - 2 :])
    centimetres, count = lines.numbers(2, range(1, 100), [0], "the header").ravel()
    rows = lines.numbers(int(count), _ANY_WIDTH, range(4), "the beads")
    _refuse_more(lines, int(count))
    return _frame(rows, float(f"{centimetres / 100:.15g}"))


def _refuse_more(lines: Words, count: int) -> None:
    if next(iter(lines), None) and _numbers(lines.line) >= 4:
        raise lines.fault(f"the header counts {count} beads, but there are more")


def is_somo(start: list[str]) -> bool:
    """The count and a specific volume, and then beads with at least a mass."""
    filled = [x for x in start if x.strip()][:2]
    counts = list(map(_numbers, filled))
    return (
        len(counts) == 2
        and counts[0] == 2
        and counts[1] >= 5
        and filled[0].split()[0].isdigit()
    )


def read_somo(numbered: list[Numbered]) -> Frame:
    lines = Words(numbered)
    count = int(lines.numbers(1, range(2, 100), [0], "the header").item())
    rows = lines.numbers(count, range(5, 100), range(4), "the beads")
    _refuse_more(lines, count)
    scale = re.search(
        r"Model scale.*:\s*(\d+)", "".join(x for _, x in numbered[count:])
    )
    return _frame(rows, float(f"1e-{scale[1]}") if scale else None)
