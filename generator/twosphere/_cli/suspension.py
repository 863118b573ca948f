"""The command suspension: the averages of a LAMMPS snapshot."""

import json
import re
from pathlib import Path
from typing import TYPE_CHECKING

from twosphere._cli.arguments import Arguments, Commands, add_choice, add_command
from twosphere._inputs import is_infinity, read_above, read_integer

if TYPE_CHECKING:
    from twosphere._library.suspension.summary import Summary

_FLAGS = re.compile(r"\b(min_gap|max_memory)\b")


def _text(found: "Summary") -> str:
    lines = [
        f"step {found['step']}: {found['spheres']} spheres, "
        f"volume fraction {found['volume_fraction']:.4f}",
        f"{'':<34}{'value':>11}{'error':>8}{'degree':>8}",
    ]
    rows = [
        ("relative viscosity", found["relative_viscosity"]),
        ("permeability", found["permeability"]),
    ]
    for size in found["settling"]:
        radii = dict.fromkeys(f"{size[x]:.4g}" for x in ("smallest", "largest"))
        rows.append((f"settling, radius {' to '.join(radii)}", size))
    lines += [
        f"{name:<34}{x['value']:>11.4g}{x['error']:>8.2%}{x['degree']:>8}"
        for name, x in rows
    ]
    return "\n".join(lines)


def _suspension(arguments: Arguments) -> None:
    """Solve the flow around the spheres of a LAMMPS dump, and print its averages.

    The dump needs positions, radii or diameters, and a periodic box. It may be gzipped.
    Each result is a mean over directions, and comes with its estimated relative error:

    relative viscosity  that of the suspension over that of the fluid, without contacts
    permeability        of the spheres held at rest, in the file's length squared
    settling            the mean speed of each size, over that of such a sphere alone
    """
    from twosphere._library.suspension.dump import read_dump
    from twosphere._library.suspension.summary import summary

    tolerance = float(read_above(arguments.tolerance, "--tolerance"))
    gap, memory = arguments.min_gap, arguments.max_memory
    least = None if gap is None else float(read_above(gap, "--min-gap"))
    limit = float(memory if is_infinity(memory) else read_above(memory, "--max-memory"))
    frames = read_dump(arguments.file)
    if arguments.frame != "all":
        count = len(frames)
        frames = [frames[read_integer(arguments.frame, "--frame", -count, count - 1)]]
    for frame in frames:
        try:
            found = summary(frame, least, tolerance, limit)
        except ValueError as error:
            with_flags = _FLAGS.sub(lambda x: "--" + x[0].replace("_", "-"), str(error))
            raise ValueError(f"step {frame.step}: {with_flags}") from None
        is_json = arguments.format == "json"
        print(json.dumps(found) if is_json else _text(found), flush=True)


def register(commands: Commands) -> None:
    example = "suspension snapshot.dump --min-gap 0.003"
    parser = add_command(commands, "suspension", _suspension, example)
    parser.add_argument("file", type=Path, metavar="FILE", help="a LAMMPS text dump")
    parser.add_argument(
        "--min-gap",
        metavar="G",
        help="a length: smaller gaps and overlaps count as this. Needed if spheres touch",
    )
    parser.add_argument(
        "--tolerance",
        default="0.02",
        metavar="T",
        help="the relative error to reach, from 0.001 to 0.5 (default: %(default)s)",
    )
    parser.add_argument(
        "--frame",
        default="-1",
        metavar="N",
        help="0 is the first frame, -1 the last (default), and all is every one",
    )
    parser.add_argument(
        "--max-memory", default="8e9", metavar="BYTES", help="default: %(default)s"
    )
    add_choice(parser, "--format", ("text", "json"), "json has one line for each frame")
