"""One reader for every file of spheres. It tells the format by the content."""

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice

import numpy as np
from numpy.typing import ArrayLike

from twosphere._inputs import out_of_range, read_integer
from twosphere._io.spheres import beads, columns, data, dump, xyz
from twosphere._io.spheres.frame import Arrangement, Frame
from twosphere._io.spheres.words import Numbered, Path, naming, opened
from twosphere._io.tables.numbers import MARKS
from twosphere._values.checks import one_positive, read_edges

# Reads one frame, and only then finds its faults.
Unread = Callable[[], Frame]

_START, _MOST_FRAMES = 60, 10**9
_SINGLE = (
    (data.is_data, data.read),
    (beads.is_zeno, beads.read_zeno),
    (beads.is_grpy, beads.read_grpy),
    (beads.is_somo, beads.read_somo),
)


def frames(lines: Iterator[Numbered], decimal: str | None = None) -> Iterator[Unread]:
    first = list(islice(lines, _START))
    start, every = [x for _, x in first], chain(first, lines)
    text = "".join(start).strip()
    if not text:
        raise ValueError("the file is empty. Is it cut off?")
    for fits, module in (text.startswith("ITEM:"), dump), (xyz.is_xyz(start), xyz):
        if fits:
            return (partial(module.read, x) for x in module.split(every))
    reads = (read for is_format, read in _SINGLE if is_format(start))
    return iter(
        [partial(next(reads, partial(columns.read, decimal=decimal)), list(every))]
    )


def chosen(unread: Iterator[Unread], frame: object, name: str = "frame") -> Frame:
    """From 0, or from -1 for the last. No other frame is read, and none after it is looked at."""
    place, count = read_integer(frame, name, -_MOST_FRAMES, _MOST_FRAMES), 0
    kept: deque[Unread] = deque(maxlen=max(-place, 1))
    for count, read in enumerate(unread, 1):
        kept.append(read)
        if count == place + 1:
            break
    if not -count <= place < count:
        raise out_of_range(name, frame, f"of integers from {-count} to {count - 1}")
    try:
        return filled(kept[0]())
    except ValueError as error:
        others = f" (only this frame was read: try another {name}, such as {place - 1 if place < 0 else place + 1})"
        raise ValueError(f"{error}{others * (count > 1 or place >= 0)}") from None


def filled(frame: Frame) -> Frame:
    if not len(frame.centres):
        raise ValueError("there are no spheres")
    return frame


def _check_depth(frame: Frame, diameter: float) -> None:
    """LAMMPS gives a two-dimensional run a thin box, in which each sphere would be an endless chain."""
    if frame.cell is None or len(frame.centres) < 2 or np.ptp(frame.centres[:, 2]):
        return
    x, y, depth = np.linalg.norm(frame.cell, axis=1)
    if depth == 1 < min(x, y) / 2 or depth < min(2 * diameter, x / 2, y / 2):
        raise ValueError(
            f"the spheres lie in one plane, in a box only {depth:g} deep, as in a two-dimensional run: "
            "its periodic images would make each an endless chain. Give a depth of many radii, "
            f"such as cell = {x:g} {y:g} {max(x, y):g}"
        )


def completed(
    frame: Frame, cell: ArrayLike | None, radius: float | None
) -> Arrangement:
    radii = frame.radii
    if radius is not None:
        if radii is not None:
            raise ValueError(
                f"radius = {radius} was given, but the file has radii: leave it out"
            )
        radii = np.full(len(frame.centres), one_positive(radius, "radius"))
    if radii is None:
        raise ValueError(f"{frame.sizeless}. Or give one for all, as radius = R")
    if radii.min() <= 0:
        raise out_of_range(
            f"the radius of sphere {radii.argmin()}", radii.min(), "0 < radius"
        )
    if cell is None:
        _check_depth(frame, 2 * radii.max())
    edges = frame.cell if cell is None else read_edges(cell)
    return Arrangement(frame.centres, radii, edges, frame.step, frame.unit)


def read_spheres(
    path: Path,
    frame: int = -1,
    *,
    cell: ArrayLike | None = None,
    radius: float | None = None,
    decimal: str | None = None,
) -> Arrangement:
    """The spheres of a file, which may be gzipped.

    It may be a LAMMPS text dump or data file, an XYZ file, a bead model of ZENO, GRPY or US-SOMO,
    or a table of x, y, z and a radius or diameter. Without a header, a fourth column is a radius.

    frame    0 is the first, and -1 the last. Only that one need be sound
    cell     one side, three sides or three lattice vectors, in place of the file's box
    radius   of every sphere, for a file that has none
    decimal  "point" or "comma", for a table that does not show its decimal mark

    >>> import tempfile
    >>> with tempfile.NamedTemporaryFile("w") as table:
    ...     print("x,y,z,diameter", "0,0,0,2", "3,0,0,4", sep="\\n", file=table, flush=True)
    ...     read_spheres(table.name).radii
    array([1., 2.])
    """
    if decimal not in (None, *MARKS):
        raise ValueError(f"unknown decimal {decimal!r}: choose from {', '.join(MARKS)}")
    with naming(path), opened(path) as lines:
        return completed(chosen(frames(lines, decimal), frame), cell, radius)
