"""What the commands suspension and body share: the file, and the solver's limits."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from twosphere._cli.arguments import Arguments, Parser, add_choice, add_decimal
from twosphere._cli.streams import warn
from twosphere._inputs import is_infinity, read_above, read_integer, read_number
from twosphere._options import Default

if TYPE_CHECKING:
    from twosphere._io.spheres.arrangement import Arrangement, Reading
    from twosphere._types import Array

_FORMATS = """a LAMMPS text dump or data file, an XYZ file, a bead model of ZENO, GRPY, HYDRO++ or US-SOMO,
or a table of x, y, z and a radius or diameter; it may be gzipped"""


class Limits(NamedTuple):
    degree: int | None
    tolerance: float | None
    max_memory: float


def read_limits(arguments: Arguments) -> Limits:
    """A degree alone is solved as it stands, without an estimate of the error."""
    from twosphere._solvers.suspension.truncation import HIGHEST_DEGREE, LOWEST_DEGREE

    memory, degree, tolerance = (
        arguments.max_memory,
        arguments.degree,
        arguments.tolerance,
    )
    is_fixed = degree and isinstance(tolerance, Default)
    return Limits(
        degree and read_integer(degree, "--degree", LOWEST_DEGREE, HIGHEST_DEGREE),
        None if is_fixed else float(read_above(tolerance, "--tolerance")),
        float(memory if is_infinity(memory) else read_above(memory, "--max-memory")),
    )


def percent(error: float | None) -> str:
    return "unknown" if error is None else f"{error:.2%}"


def source(found: Reading, spheres: Arrangement) -> tuple[str, dict[str, object]]:
    """What was read, in words and for JSON."""
    extremes = float(spheres.radii.min()), float(spheres.radii.max())
    radii = " to ".join(dict.fromkeys(f"{x:.4g}" for x in extremes))
    return f"{len(spheres.radii)} spheres of radius {radii}, read as {found.format}", {
        "format": found.format,
        "radii": extremes,
    }


def read_supplied(arguments: Arguments) -> tuple[Array | None, float | None]:
    """The cell and the radius."""
    import numpy as np

    radius = arguments.radius and float(read_above(arguments.radius, "--radius"))
    if not (
        words := [x for word in arguments.cell or () for x in word.split(",") if x]
    ):
        return None, radius
    shapes = {1: (), 3: (3,), 9: (3, 3)}
    if len(words) not in shapes:
        raise ValueError(
            f"--cell has {len(words)} numbers: give one side, three sides, or three vectors"
        )
    numbers = [float(read_number(x, "--cell", "of finite numbers")) for x in words]
    return np.reshape(numbers, shapes[len(words)]), radius


def read_frames(arguments: Arguments) -> Iterator[Reading]:
    """With --frame all, one that is empty or cut off is left out."""
    from twosphere._io.spheres import reader, words

    with words.naming(arguments.file), words.opened(arguments.file) as lines:
        unread = reader.frames(lines, arguments.decimal, arguments.columns)
        if arguments.frame != "all":
            yield reader.chosen(unread, arguments.frame)
            return
        is_any_sound = False
        for n, read in enumerate(unread):
            try:
                frame, is_any_sound = reader.filled(read()), True
            except ValueError as error:
                warn(f"frame {n} is left out: {error}")
                continue
            yield frame
        if not is_any_sound:
            raise ValueError("no frame is sound")


def add_flags(parser: Parser, tolerance: str) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help=_FORMATS)
    add(
        "--tolerance",
        default=Default(tolerance),
        metavar="T",
        help="the relative error to reach, from 0.001 to 0.5 (default: %(default)s)",
    )
    add(
        "--degree",
        metavar="N",
        help="solve at this degree, from 2 to 40, and estimate no error. With --tolerance, it is the least degree",
    )
    add(
        "--frame",
        default="-1",
        metavar="N",
        help="0 is the first frame, -1 the last (default), and all is every one",
    )
    add(
        "--cell",
        nargs="+",
        metavar="SIDE",
        help="a periodic box in place of the file's: 1, 3 or 9 numbers",
    )
    add(
        "--radius",
        metavar="R",
        help="the radius of every sphere, for a file that has none",
    )
    add(
        "--columns",
        metavar="NAMES",
        help="a table's columns in order, in place of any header, such as _,x,y,z,diameter. Names other than x, y, z, radius, diameter and frame are passed over",
    )
    add_decimal(parser)
    add(
        "--max-memory",
        default="8e9",
        metavar="BYTES",
        help="the memory that the solver may take (default: %(default)s)",
    )
    add_choice(
        parser,
        "--format",
        ("text", "json"),
        "the output's form. json has one line for each frame",
    )
