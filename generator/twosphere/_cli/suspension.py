"""The command suspension: the averages of a snapshot."""

import json
from typing import TYPE_CHECKING

from twosphere._cli import sphere_files
from twosphere._cli.arguments import Arguments, Commands, add_command
from twosphere._inputs import read_above

if TYPE_CHECKING:
    from twosphere._solvers.suspension.summary import Summary


def _at(step: int | None) -> str:
    return "" if step is None else f"step {step}: "


def _text(found: "Summary", source: str) -> str:
    lines = [
        f"{_at(found['step'])}{source}, "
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
        f"{name:<34}{x['value']:>11.4g}{sphere_files.percent(x['error']):>8}{x['degree']:>8}"
        for name, x in rows
    ]
    return "\n".join(lines)


def _suspension(arguments: Arguments) -> None:
    """Solve the flow around the spheres of a snapshot, and print its averages.

    They need a periodic box, from the file or from --cell.
    Each result is a mean over directions, and comes with its estimated relative error:

    relative viscosity  that of the suspension over that of the fluid, without contacts
    permeability        of the spheres held at rest, in the file's length squared
    settling            the mean speed of each size, over that of such a sphere alone
    """
    from twosphere._io.spheres.reader import completed
    from twosphere._solvers.suspension.summary import summary

    limits, supplied = sphere_files.read_limits(arguments), sphere_files.read_supplied(
        arguments
    )
    gap = arguments.min_gap
    least = None if gap is None else float(read_above(gap, "--min-gap"))
    for reading in sphere_files.read_frames(arguments):
        try:
            if (spheres := completed(reading, *supplied)).cell is None:
                raise ValueError(
                    f"{reading.cellless}. Give one as --cell SIDE, or for spheres that are joined rigidly, use `twosphere body`"
                )
            found = summary(spheres, least, *limits)
        except ValueError as error:
            raise ValueError(f"{_at(reading.spheres.step)}{error}") from None
        words, fields = sphere_files.source(reading, spheres)
        print(
            (
                json.dumps({**found, **fields})
                if arguments.format == "json"
                else _text(found, words)
            ),
            flush=True,
        )


def register(commands: Commands) -> None:
    example = "suspension snapshot.dump --min-gap 0.003"
    parser = add_command(commands, "suspension", _suspension, example)
    sphere_files.add_flags(parser, "0.02")
    parser.add_argument(
        "--min-gap",
        metavar="G",
        help="a length: smaller gaps and overlaps count as this. Needed if spheres touch",
    )
