"""LAMMPS's text dumps."""

import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from twosphere._io.spheres.frame import Frame, in_order
from twosphere._io.spheres.words import Numbered, Words, naming, opened
from twosphere._types import Array

# The endings of x, y and z, and whether such positions are fractions of the cell.
_POSITIONS = {"": False, "u": False, "s": True, "su": True}
_SIZES = {"radius": 1.0, "diameter": 0.5}
# Those of LAMMPS's units that have a length, in metres.
_UNITS = {
    "si": 1.0,
    "cgs": 1e-2,
    "micro": 1e-6,
    "nano": 1e-9,
    "real": 1e-10,
    "metal": 1e-10,
}
_COMMAND = "write_dump all custom FILE id x y z radius"


class Snapshot(NamedTuple):
    """One frame, in the file's units. The spheres are in the order of their ids, if it has those.

    The rows of `cell` are the three edges of the box.
    """

    centres: Array
    radii: Array
    cell: Array
    step: int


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
) -> Frame:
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
    used = [axis + endings[0] for axis in "xyz"] + sizes + ["id"] * ("id" in names)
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
    centres = origin + rows[:, :3] @ box if _POSITIONS[endings[0]] else rows[:, :3]
    radii = rows[:, 3] * _SIZES[sizes[0]] if sizes else None
    return Frame(centres, radii, box, sizeless=lack.format("radius or diameter"))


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


def read(frame: list[Numbered]) -> Frame:
    lines, found = Words(frame), None
    step, count, box, unit, flags = 0, None, None, None, ["pp"] * 3
    for words in lines:
        match words:
            case ["ITEM:", "UNITS"]:
                unit = _UNITS.get(next(iter(lines), [""])[0])
            case ["ITEM:", "TIME"]:
                next(iter(lines), None)
            case ["ITEM:", "TIMESTEP"]:
                step = lines.integer("the time step")
            case ["ITEM:", "NUMBER", "OF", "ATOMS"]:
                count = lines.integer("the number of atoms")
            case ["ITEM:", "BOX", "BOUNDS", *rest]:
                # Old versions write no boundaries, and LAMMPS's own are periodic.
                flags = [
                    x for x in rest if x not in ("xy", "xz", "yz", "abc", "origin")
                ] or flags
                box = _box(lines, rest)
            case ["ITEM:", "ATOMS", *names] if count is not None and box:
                found = _spheres(lines, names, count, *box)
            case _:
                raise lines.fault(
                    f"{' '.join(words)!r:.60} does not belong here in a LAMMPS text dump, "
                    f"such as `{_COMMAND}` writes"
                )
    if found is None:
        raise lines.fault("the file ends before the atoms of a frame. Is it cut off?")
    return found._replace(boundaries=tuple(flags), step=step, unit=unit)


def not_periodic(frame: Frame) -> str:
    return (
        f"the box has the boundaries '{' '.join(frame.boundaries)}', but it must be "
        "periodic in all three directions: 'pp pp pp'"
    )


def _snapshot(frame: Frame) -> Snapshot:
    if frame.cell is None:
        raise ValueError(f"{not_periodic(frame)}. read_spheres takes any box")
    if frame.radii is None:
        raise ValueError(frame.sizeless)
    return Snapshot(frame.centres, frame.radii, frame.cell, frame.step or 0)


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
        return [_snapshot(read(x)) for x in split(lines)]
