"""LAMMPS's text dumps, as snapshots of spheres in a periodic cell."""

import gzip
import os
import zlib
from collections.abc import Iterator
from io import TextIOWrapper
from itertools import islice
from typing import NamedTuple, TextIO

import numpy as np

from twosphere._types import Array

_ITEM = "ITEM:"
# The endings of x, y and z, and whether such positions are fractions of the cell.
_POSITIONS = {"": False, "u": False, "s": True, "su": True}
_SIZES = {"radius": 1.0, "diameter": 0.5}
_COMMAND = "write_dump all custom FILE id x y z radius"


class Snapshot(NamedTuple):
    """One frame, in the file's units. The spheres are in the order of their ids, if it has those.

    The rows of `cell` are the three edges of the box.
    """

    centres: Array
    radii: Array
    cell: Array
    step: int


class _Lines:
    """The lines that hold anything, as words."""

    def __init__(self, file: TextIO, name: str) -> None:
        self._name, self._number = name, 0
        self._lines = (x for x in enumerate(file, 1) if not x[1].isspace())
        self.ends_whole = True

    def __iter__(self) -> Iterator[list[str]]:
        for number, line in self._lines:
            self._number, self.ends_whole = number, line.endswith("\n")
            yield line.split()

    def fault(self, text: str) -> ValueError:
        return ValueError(f"{self._name}, line {self._number}: {text}")

    def numbers(self, count: int, width: int, columns: list[int], what: str) -> Array:
        rows = []
        for words in islice(self, count):
            if words[0] == _ITEM:
                break
            if len(words) != width:
                raise self.fault(
                    f"{what}: it has {len(words)} values, but needs {width}. Is the file cut off?"
                )
            rows.append([self._finite(words[n], what) for n in columns])
        if len(rows) < count:
            raise self.fault(
                f"{what}: only {len(rows)} of {count} lines are there. Is the file cut off?"
            )
        return np.array(rows)

    def _finite(self, word: str, what: str) -> float:
        try:
            if np.isfinite(number := float(word)):
                return number
        except ValueError:
            pass
        raise self.fault(f"{what}: {word!r:.40} is not a finite number")

    def integer(self, what: str, least: int) -> int:
        number = self.numbers(1, 1, [0], what).item()
        if number < least or number % 1:
            raise self.fault(
                f"{what} is {number:g}: it must be an integer from {least} on"
            )
        return int(number)


def _box(lines: _Lines, words: list[str]) -> tuple[Array, Array]:
    """Its origin and its edges."""
    boundaries = [x for x in words if x not in ("xy", "xz", "yz", "abc", "origin")]
    if boundaries != ["pp"] * 3:
        raise lines.fault(
            f"the box has the boundaries '{' '.join(boundaries)}', but it must be "
            "periodic in all three directions: 'pp pp pp'"
        )
    width = 4 if "abc" in words else 3 if "xy" in words else 2
    rows = lines.numbers(3, width, list(range(width)), "the box")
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
    lines: _Lines, names: list[str], count: int, origin: Array, cell: Array
) -> tuple[Array, Array]:
    endings = [x for x in _POSITIONS if all(axis + x in names for axis in "xyz")]
    sizes = [x for x in _SIZES if x in names]
    for found, wanted in (
        (endings, "x y z (or xu, xs or xsu and their like)"),
        (sizes, "radius or diameter"),
    ):
        if not found:
            raise lines.fault(
                f"the columns '{' '.join(names)}' lack {wanted}: try `{_COMMAND}`"
            )
    used = [axis + endings[0] for axis in "xyz"] + sizes[:1] + ["id"] * ("id" in names)
    rows = lines.numbers(count, len(names), list(map(names.index, used)), "the atoms")
    if not lines.ends_whole and names[-1] in used:
        raise lines.fault(
            "the last line has no end, so its last number may be cut off. If it is whole, add a line break"
        )
    if "id" in names:
        rows = rows[np.argsort(rows[:, 4], kind="stable")]
    if (least := rows[:, 3].min()) <= 0:
        raise lines.fault(
            f"this frame has an atom of {sizes[0]} {least:g}, but all must be positive: "
            "dump a group that holds only the spheres"
        )
    centres = origin + rows[:, :3] @ cell if _POSITIONS[endings[0]] else rows[:, :3]
    return centres, rows[:, 3] * _SIZES[sizes[0]]


def _frames(lines: _Lines) -> Iterator[Snapshot]:
    step, count, box, is_open = 0, 0, None, True
    for words in lines:
        match words:
            case ["ITEM:", "UNITS" | "TIME"]:
                next(iter(lines), None)
            case ["ITEM:", "TIMESTEP"]:
                step = lines.integer("the time step", 0)
            case ["ITEM:", "NUMBER", "OF", "ATOMS"]:
                count = lines.integer("the number of atoms", 1)
            case ["ITEM:", "BOX", "BOUNDS", *rest]:
                box = _box(lines, rest)
            case ["ITEM:", "ATOMS", *names] if count and box:
                yield Snapshot(*_spheres(lines, names, count, *box), box[1], step)
                count, box, is_open = 0, None, False
                continue
            case _:
                raise lines.fault(
                    f"{' '.join(words)!r:.60} does not belong here in a LAMMPS text dump, "
                    f"such as `{_COMMAND}` writes"
                )
        is_open = True
    if is_open:
        raise lines.fault("the file ends before the atoms of a frame. Is it cut off?")


def read_dump(path: str | os.PathLike[str]) -> list[Snapshot]:
    """Every frame of a LAMMPS text dump of a periodic box. The file may be gzipped.

    It needs the columns `radius` or `diameter`, and positions, which may be scaled or
    unwrapped. Other columns are ignored. The box may be tilted.

    >>> import tempfile
    >>> with tempfile.NamedTemporaryFile("w") as dump:
    ...     box = "ITEM: BOX BOUNDS pp pp pp", "0 9", "0 9", "0 9"
    ...     start = "ITEM: TIMESTEP", 0, "ITEM: NUMBER OF ATOMS", 1
    ...     print(*start, *box, "ITEM: ATOMS x y z radius", "1 2 3 0.5", sep="\\n", file=dump, flush=True)
    ...     read_dump(dump.name)[-1].radii
    array([0.5])
    """
    with open(path, "rb") as raw:
        start = raw.peek(2)[:2]
        encoding = "utf-16" if start in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        stream = gzip.GzipFile(fileobj=raw) if start == b"\x1f\x8b" else raw
        lines = _Lines(TextIOWrapper(stream, encoding, "replace"), os.fspath(path))
        try:
            return list(_frames(lines))
        except (EOFError, gzip.BadGzipFile, zlib.error):
            raise lines.fault("the gzip file is damaged or cut off") from None
