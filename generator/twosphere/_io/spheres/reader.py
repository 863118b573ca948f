"""One reader for every file of spheres. It tells the format by the content."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain, islice

import numpy as np
from numpy.typing import ArrayLike

from twosphere._catalog import UNWRAPPINGS
from twosphere._inputs import check_count, out_of_range, read_choice, read_integer
from twosphere._io.spheres import beads, data, dump, table, xyz
from twosphere._io.spheres.arrangement import (
    Arrangement,
    Reading,
)
from twosphere._io.spheres.unwrap import made_whole
from twosphere._io.spheres.words import Numbered, Path, naming, opened
from twosphere._io.tables.numbers import MARKS
from twosphere._options import option
from twosphere._values.checks import one_positive, read_edges

# Reads one frame, and only then finds its faults.
Unread = Callable[[], Reading]

_START, _MOST_FRAMES = 60, 10**9
_SINGLE = (
    (beads.is_hydro, beads.read_hydro),
    (data.is_data, data.read),
    (beads.is_zeno, beads.read_zeno),
    (beads.is_somo, beads.read_somo),
)


def frames(
    lines: Iterator[Numbered], decimal: str | None, names: str | Sequence[str] | None
) -> Iterator[Unread]:
    """With names for its columns, the file is a table."""
    first = list(islice(lines, _START))
    start, every = [x for _, x in first], chain(first, lines)
    text = "".join(start).strip()
    if not text:
        raise ValueError("the file is empty. Is it cut off?")
    if names is None:
        # A title of GRPY may look like the start of any other format.
        if beads.is_grpy(start):
            return iter([partial(beads.read_grpy, every)])
        for fits, module in (text.startswith("ITEM:"), dump), (xyz.is_xyz(start), xyz):
            if fits:
                return (partial(module.read, x) for x in module.split(every))
        for read in (read for is_format, read in _SINGLE if is_format(start)):
            return iter([partial(read, every)])
    return (
        partial(filled, x)
        for x in table.read(
            every, decimal, None if names is None else table.read_names(names)
        )
    )


def chosen(unread: Iterator[Unread], frame: object) -> Reading:
    """From 0, or from -1 for the last. No other frame is read, and none after it is looked at."""
    name = option("frame")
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
        raise ValueError(
            f"{error}{others if count > 1 or place >= 0 else ''}"
        ) from None


def filled(found: Reading) -> Reading:
    if not len(found.spheres.centres):
        raise ValueError("there are no spheres")
    check_count(len(found.spheres.centres))
    return found


def _check_depth(frame: Arrangement, diameter: float) -> None:
    """LAMMPS gives a two-dimensional run a thin box, in which each sphere would be an endless chain."""
    if frame.cell is None or len(frame.centres) < 2 or np.ptp(frame.centres[:, 2]):
        return
    x, y, depth = np.linalg.norm(frame.cell, axis=1)
    if depth == 1 < min(x, y) / 2 or depth < min(2 * diameter, x / 2, y / 2):
        raise ValueError(
            f"the spheres lie in one plane, in a box only {depth:g} deep, as in a two-dimensional run: "
            "its periodic images would make each an endless chain. Give a depth of many radii, "
            f"such as {option('cell', (x, y, max(x, y)))}"
        )


def completed(
    found: Reading,
    cell: ArrayLike | None,
    radius: float | None,
    unwrap: str | None = None,
) -> Arrangement:
    """`unwrap` is None for spheres that are no body."""
    spheres, has_radii = found.spheres, not np.isnan(found.spheres.radii).any()
    if radius is not None and has_radii:
        raise ValueError(
            f"{option('radius', radius)} was given, but the file has radii: leave it out"
        )
    if radius is None and not has_radii:
        raise ValueError(
            f"{found.sizeless}. Or give one for all, as {option('radius', 'R')}"
        )
    radii = (
        spheres.radii
        if radius is None
        else np.full(len(spheres.radii), one_positive(radius, "radius"))
    )
    if radii.min() <= 0:
        raise out_of_range(
            f"the radius of sphere {radii.argmin()}", radii.min(), "0 < radius"
        )
    if cell is None and not unwrap:
        _check_depth(spheres, 2 * radii.max())
    spheres = spheres._replace(
        radii=radii, cell=spheres.cell if cell is None else read_edges(cell)
    )
    return (
        spheres._replace(centres=made_whole(found._replace(spheres=spheres), unwrap))
        if unwrap
        else spheres
    )


def read_spheres(
    path: Path,
    frame: int = -1,
    *,
    cell: ArrayLike | None = None,
    radius: float | None = None,
    decimal: str | None = None,
    columns: str | Sequence[str] | None = None,
    unwrap: bool | str = False,
) -> Arrangement:
    """The spheres of a file, which may be gzipped.

    It may be a LAMMPS text dump or data file, an XYZ file, a bead model of ZENO, GRPY, HYDRO++ or
    US-SOMO, or a table of x, y, z and a radius or diameter. Without a header, a fourth column is a
    radius. A frame may hold 100,000 spheres.

    frame    0 is the first, and -1 the last. Only that one need be sound
    cell     one side, three sides or three lattice vectors, in place of the file's box
    radius   of every sphere, for a file that has none
    decimal  "point" or "comma", for a table that does not show its decimal mark
    columns  a table's columns in order, such as "_,x,y,z,diameter", in place of any header.
             Other names than x, y, z, radius, diameter and frame are passed over
    unwrap   True makes a body whole that a periodic box has cut: by the file's image flags or
             unwrapped positions, or else through the box. "box" always goes through the box

    >>> import tempfile
    >>> with tempfile.NamedTemporaryFile("w") as table:
    ...     print("x,y,z,diameter", "0,0,0,2", "3,0,0,4", sep="\\n", file=table, flush=True)
    ...     read_spheres(table.name).radii
    array([1., 2.])
    """
    if decimal not in (None, *MARKS):
        raise ValueError(f"unknown decimal {decimal!r}: choose from {', '.join(MARKS)}")
    way = (
        read_choice("auto" if unwrap is True else unwrap, "unwrap", UNWRAPPINGS)
        if unwrap
        else None
    )
    with naming(path), opened(path) as lines:
        return completed(
            chosen(frames(lines, decimal, columns), frame), cell, radius, way
        )
