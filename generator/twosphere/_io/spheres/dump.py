"""LAMMPS's text dumps."""

import os
from collections.abc import Iterable, Iterator

import numpy as np

from twosphere._io.spheres.arrangement import (
    LAMMPS_UNITS,
    Reading,
    Snapshot,
    arranged,
    in_order,
)
from twosphere._io.spheres.words import Numbered, Words, naming, opened
from twosphere._types import Array

# The endings of x, y and z, and whether such positions are fractions of the cell.
_POSITIONS = {"": False, "u": False, "s": True, "su": True}
_FLAGS = ["ix", "iy", "iz"]
_SIZES = {"radius": 1.0, "diameter": 0.5}
_COMMAND = "write_dump all custom FILE id x y z radius"


def _box(lines: Words, words: list[str]) -> tuple[Array, Array]:
    """Its origin and its edges."""
    width = 4 if "abc" in words else 3 if "xy" in words else 2
    rows = lines.numbers(3, [width], range(width), "the box")
    if width == 4:
        return rows[:, 3], rows[:, :3]
    xy, xz, yz = rows[:, 2] if width == 3 else np.zeros(3)
    # The bounds are those of an upright box around the tilted one.
    low = rows[:, 0] - [min(0, xy, xz, xy + xz), min(0, yz), 0]
    x, y, z = rows[:, 1] - [max(0, xy, xz, xy + xz), max(0, yz), 0] - low
    if min(x, y, z) <= 0:
        raise lines.fault(
            f"the box has the sides {x:g}, {y:g}, {z:g}: all must be positive"
        )
    return low, np.array([[x, 0, 0], [xy, y, 0], [xz, yz, z]])


def _spheres(
    lines: Words, titles: list[str], count: int, origin: Array, box: Array
) -> Reading:
    names = [x.lower() for x in titles]
    endings = [x for x in _POSITIONS if all(axis + x in names for axis in "xyz")]
    sizes = [x for x in _SIZES if x in names][:1]
    lack = f"the columns '{' '.join(titles)}' lack {{}}: try `{_COMMAND}`"
    if not endings:
        raise lines.fault(lack.format("x y z (or xu, xs or xsu and their like)"))
    if shapes := [x for x in names if "shape" in x]:
        raise lines.fault(
            f"the column {shapes[0]} belongs to other shapes than spheres"
        )
    whole = [x for x in endings if "u" in x][:1]
    flags = _FLAGS if not whole and set(_FLAGS) <= set(names) else []
    second = [axis + x for x in whole for axis in "xyz"] + flags
    used = (
        [axis + endings[0] for axis in "xyz"]
        + sizes
        + second
        + (["id"] if "id" in names else [])
    )
    rows = lines.numbers(count, [len(names)], list(map(names.index, used)), "the atoms")
    if count and not lines.line.endswith("\n") and names[-1] in used:
        raise lines.fault(
            "the last line has no end, so its last number may be cut off. If it is whole, add a line break"
        )
    if "id" in names:
        rows = in_order(rows, rows[:, -1])
    if sizes and (least := rows[:, 3].min(initial=1)) <= 0:
        raise lines.fault(
            f"this frame has an atom of {sizes[0]} {least:g}, but all must be positive: "
            "dump a group that holds only the spheres"
        )

    def places(ending: str) -> Array:
        found = rows[:, [used.index(axis + ending) for axis in "xyz"]]
        return origin + found @ box if _POSITIONS[ending] else found

    spheres = arranged(
        places(endings[0]), rows[:, 3] * _SIZES[sizes[0]] if sizes else None
    )
    unwrapped = (
        places(*whole)
        if whole
        else (
            spheres.centres + rows[:, list(map(used.index, flags))] @ box
            if flags
            else None
        )
    )
    return Reading(
        spheres, "a LAMMPS dump", lack.format("radius or diameter"), unwrapped=unwrapped
    )


def split(lines: Iterable[Numbered]) -> Iterator[list[Numbered]]:
    """The lines of each frame, unread. Only the first states the units, so each is given those."""
    units: list[Numbered] = []
    frame: list[Numbered] = []
    has_atoms = False
    for line in lines:
        if "ITEM:" in line[1]:
            if has_atoms:
                starts = [n for n, x in enumerate(frame[:6]) if "ITEM: UNITS" in x[1]]
                units = frame[starts[0] :][:2] if starts else units
                yield frame
                frame = list(units)
            has_atoms = line[1].split()[1:2] == ["ATOMS"]
        frame.append(line)
    yield frame


def read(frame: list[Numbered], is_limited: bool = True) -> Reading:
    lines, found = Words(frame), None
    step, count, box, unit, flags = 0, None, None, None, ["pp"] * 3
    for words in lines:
        match words:
            case ["ITEM:", "UNITS"]:
                unit = LAMMPS_UNITS.get(next(iter(lines), [""])[0])
            case ["ITEM:", "TIME"]:
                next(iter(lines), None)
            case ["ITEM:", "TIMESTEP"]:
                step = lines.integer("the time step")
            case ["ITEM:", "NUMBER", "OF", "ATOMS"]:
                count = lines.integer("the number of atoms")
                count = lines.count(count) if is_limited else count
            case ["ITEM:", "BOX", "BOUNDS", *rest]:
                # Old versions write no boundaries, and LAMMPS's own are periodic.
                flags = [
                    x for x in rest if x not in ("xy", "xz", "yz", "abc", "origin")
                ] or flags
                box = _box(lines, rest)
            case ["ITEM:", "ATOMS", *names] if count is not None and box:
                found = _spheres(lines, names, count, *box).in_box(box[1], flags)
            case _:
                raise lines.fault(
                    f"{' '.join(words)!r:.60} does not belong here in a LAMMPS text dump, "
                    f"such as `{_COMMAND}` writes"
                )
    if found is None:
        raise lines.fault("the file ends before the atoms of a frame. Is it cut off?")
    return found._replace(spheres=found.spheres._replace(step=step, unit=unit))


def _snapshot(found: Reading) -> Snapshot:
    centres, radii, cell, step, _ = found.spheres
    if cell is None:
        raise ValueError(f"{found.cellless}. read_spheres takes any box")
    if np.isnan(radii).any():
        raise ValueError(found.sizeless)
    return Snapshot(centres, radii, cell, step or 0)


def read_dump(path: str | os.PathLike[str]) -> list[Snapshot]:
    """Every frame of a LAMMPS text dump of a periodic box. The file may be gzipped.

    It needs the columns `radius` or `diameter`, and positions, which may be scaled or
    unwrapped. Other columns are ignored. The box may be tilted. `read_spheres` reads one
    frame, of this or another format.

    >>> import tempfile
    >>> with tempfile.NamedTemporaryFile("w") as dump:
    ...     box = "ITEM: BOX BOUNDS pp pp pp", "0 9", "0 9", "0 9"
    ...     start = "ITEM: TIMESTEP", 0, "ITEM: NUMBER OF ATOMS", 1
    ...     print(*start, *box, "ITEM: ATOMS x y z radius", "1 2 3 0.5", sep="\\n", file=dump, flush=True)
    ...     read_dump(dump.name)[-1].radii
    array([0.5])
    """
    with naming(path), opened(path) as lines:
        return [_snapshot(read(x, is_limited=False)) for x in split(lines)]
