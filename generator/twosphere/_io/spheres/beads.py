"""The bead models of ZENO, GRPY, HYDRO++ and US-SOMO."""

import re
from collections.abc import Iterable

import numpy as np

from twosphere._io.spheres.arrangement import UNITS, Reading, arranged
from twosphere._io.spheres.words import Numbered, Words, leading_numbers, limited
from twosphere._types import Array

# ZENO's other commands, which do not change the body.
_SETTINGS = "rlaunch", "st", "temp", "mass", "viscosity", "solvent", "bf"
# The lines of one number each. The last two are the unit in centimetres, and the count.
_GRPY_HEAD, _HYDRO_HEAD = 7, 2


def _reading(rows: Array, unit: float | None, program: str) -> Reading:
    return Reading(
        arranged(rows[:, :3], rows[:, 3], unit), f"a bead model of {program}"
    )


def is_zeno(start: list[str]) -> bool:
    shape = r"(?i)\s*(s|sphere|cube|cuboid|hunits)\s+[-+.\d]|\s*(voxels|trajectory)\s"
    return any(re.match(shape, x) for x in start) and not any(
        map(leading_numbers, start)
    )


def _zeno_unit(lines: Words, size: str, name: str) -> float | None:
    """L is a length without a unit."""
    if name.lower() not in (*UNITS, "l"):
        raise lines.fault(
            f"the unit {name!r:.20} is not known: ZENO has m, cm, nm, A and L"
        )
    return (
        lines.finite(size, "the unit") * UNITS[name.lower()]
        if name.lower() in UNITS
        else None
    )


def read_zeno(numbered: Iterable[Numbered]) -> Reading:
    lines, rows, units = Words(limited(numbered), "#"), [], set()
    for command, *words in lines:
        match command.lower(), words:
            case "sphere" | "s", [_, _, _, _]:
                rows.append([lines.finite(x, "a sphere") for x in words])
            case "sphere" | "s", _:
                raise lines.fault(
                    f"a sphere has {len(words)} values, but needs x, y, z and a radius"
                )
            case "hunits" | "units", [_] | [_, _]:
                units |= {_zeno_unit(lines, *["1", *words][-2:])} - {None}
                if len(units) > 1:
                    raise lines.fault(
                        "this unit differs from the one above: keep one of them"
                    )
            case name, _ if name not in _SETTINGS and not name.startswith("*"):
                raise lines.fault(
                    f"{command!r:.40} is no SPHERE, and only spheres are solved for"
                )
    return _reading(np.reshape(rows, (-1, 4)), next(iter(units), None), "ZENO")


def _as_fortran_reads(line: str) -> str:
    """A comma parts values as a space does. With spaces too, it may be a decimal mark, and stays."""
    text = line.partition("!")[0]
    return re.sub(
        r"(?<!\d),|,(?!\d)" if re.search(r"\d\s+[-+.]?\d", text) else ",", " ", text
    )


def _has_head(start: list[str], size: int) -> bool:
    counts = [leading_numbers(_as_fortran_reads(x)) for x in start if x.strip()]
    return counts[:size] == [1] * size and any(x >= 4 for x in counts[size : size + 1])


def _read_counted(numbered: list[Numbered], size: int, program: str) -> Reading:
    lines = Words((n, _as_fortran_reads(x)) for n, x in numbered)
    centimetres, stated = lines.numbers(size, range(1, 100), [0], "the header")[-2:, 0]
    count = lines.count(stated)
    rows = lines.numbers(count, range(4, 100), range(4), "the beads")
    lines.refuse_more(count, "beads")
    return _reading(rows, float(f"{centimetres / 100:.15g}"), program)


def is_grpy(start: list[str]) -> bool:
    """Its first line is a title, whatever that says."""
    return _has_head(start[1:], _GRPY_HEAD)


def read_grpy(numbered: Iterable[Numbered]) -> Reading:
    return _read_counted(limited(numbered)[1:], _GRPY_HEAD, "GRPY")


def is_hydro(start: list[str]) -> bool:
    return _has_head(start, _HYDRO_HEAD)


def read_hydro(numbered: Iterable[Numbered]) -> Reading:
    return _read_counted(limited(numbered), _HYDRO_HEAD, "HYDRO++")


def is_somo(start: list[str]) -> bool:
    """The count and a specific volume, and then beads with at least a mass."""
    filled = [x for x in start if x.strip()][:2]
    counts = list(map(leading_numbers, filled))
    return (
        len(counts) == 2
        and counts[0] == 2
        and counts[1] >= 5
        and filled[0].split()[0].isdigit()
    )


def read_somo(numbered: Iterable[Numbered]) -> Reading:
    lines = Words(every := limited(numbered))
    count = lines.count(lines.numbers(1, range(2, 100), [0], "the header").item())
    rows = lines.numbers(count, range(5, 100), range(4), "the beads")
    lines.refuse_more(count, "beads")
    scale = re.search(
        r"(?i)model scale.*:\s*(\d+)", "".join(x for _, x in every[count:])
    )
    return _reading(rows, float(f"1e-{scale[1]}") if scale else None, "US-SOMO")
