"""What the commands suspension and body share: the file, and the solver's limits."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from twosphere._cli.arguments import Arguments, Parser, add_choice, add_decimal
from twosphere._cli.streams import warn
from twosphere._inputs import is_infinity, read_above, read_number

if TYPE_CHECKING:
    from twosphere._io.spheres.frame import Frame
    from twosphere._types import Array

_FORMATS = """a LAMMPS text dump or data file, an XYZ file, a bead model of ZENO, GRPY or US-SOMO,
or a table of x, y, z and a radius or diameter; it may be gzipped"""
_FLAGS = re.compile(r"\b(min_gap|max_memory)\b|\b(cell|radius) =(?= [\dRS])")


@contextmanager
def with_flags(start: str = "") -> Iterator[None]:
    """The library's errors name its arguments."""
    try:
        yield
    except ValueError as error:
        text = _FLAGS.sub(lambda x: "--" + (x[1] or x[2]).replace("_", "-"), str(error))
        raise ValueError(start + text) from None


def read_limits(arguments: Arguments) -> tuple[float, float]:
    """The tolerance and the memory."""
    memory = arguments.max_memory
    limit = memory if is_infinity(memory) else read_above(memory, "--max-memory")
    return float(read_above(arguments.tolerance, "--tolerance")), float(limit)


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


def read_frames(arguments: Arguments) -> Iterator[Frame]:
    """With --frame all, one that is empty or cut off is left out."""
    from twosphere._io.spheres import reader, words

    with words.naming(arguments.file), words.opened(arguments.file) as lines:
        unread = reader.frames(lines, arguments.decimal)
        if arguments.frame != "all":
            yield reader.chosen(unread, arguments.frame, "--frame")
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
        default=tolerance,
        metavar="T",
        help="the relative error to reach, from 0.001 to 0.5 (default: %(default)s)",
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
    add("--radius", metavar="R", help="of every sphere, for a file that has none")
    add_decimal(parser)
    add("--max-memory", default="8e9", metavar="BYTES", help="default: %(default)s")
    add_choice(parser, "--format", ("text", "json"), "json has one line for each frame")
