"""The commands table and export."""

import sys
from collections.abc import Callable, Iterable
from fractions import Fraction
from pathlib import Path
from typing import Any

from twosphere._catalog import NAMES
from twosphere._cli.arguments import (
    Arguments,
    add_command,
    add_folder,
    add_ratio,
    add_scaling,
    read_units,
    warn,
    write_and_list,
)
from twosphere._files import write_files
from twosphere._inputs import (
    MAX_GRID,
    read_above,
    read_gap_from_s,
    read_integer,
    read_ratio,
)

_FORMATS = ("csv", "json", "npz")
_LIST_HELP = "values, or FIRST:LAST:COUNT in geometric steps (add :lin for equal ones)"


def _values(words: Iterable[str], read: Callable[[str], Fraction]) -> list[Fraction]:
    """A list of numbers and ranges, with spaces or commas between them."""
    import numpy as np

    values = []
    for item in (x for word in words for x in word.strip(",").split(",")):
        match item.split(":"):
            case [single]:
                values.append(read(single))
            case [start, stop, count, *style] if style in ([], ["lin"]):
                ends = read(start), read(stop)
                size = read_integer(count, "COUNT", 2, MAX_GRID)
                space = np.linspace if style else np.geomspace
                inner = space(float(ends[0]), float(ends[1]), size)[1:-1]
                # Rounded, so that a decade is 0.01 and not 0.010000000000000002.
                values += [ends[0], *(Fraction(f"{x:.15g}") for x in inner), ends[1]]
            case _:
                raise ValueError(
                    f"{item} is not a number or a range: give {_LIST_HELP}"
                )
    return values


def _gaps(arguments: Arguments) -> list[Fraction]:
    """Ranges of s are spaced in the gap, which is what the scalars vary with."""
    if arguments.s:
        return _values(arguments.s, read_gap_from_s)
    return _values(arguments.xi or [], lambda xi: read_above(xi, "xi"))


def _grid(arguments: Arguments) -> dict[str, Any]:
    import numpy as np

    gaps, ratios = _gaps(arguments), _values(arguments.lam or [], read_ratio)
    if arguments.file or not (gaps and ratios):
        raise ValueError("give either a FILE, or a grid: --lambda with --xi or --s")
    read_integer(len(gaps) * len(ratios), "the number of points", 1, MAX_GRID)
    xi, lam = np.meshgrid(np.array(gaps, float), np.array(ratios, float))
    return {"xi": xi.ravel(), "lambda": lam.ravel()}


def _file_points(arguments: Arguments) -> dict[str, Any]:
    from twosphere._tables.points import read_points

    piped = arguments.file in (None, "-")
    data = sys.stdin.buffer.read() if piped else Path(arguments.file).read_bytes()
    try:
        return read_points(data, arguments.decimal)
    except ValueError as error:
        source = "standard input" if piped else arguments.file
        raise ValueError(f"{source}: {error}") from None


def _table_format(arguments: Arguments) -> str:
    suffix = arguments.out.suffix[1:].lower() if arguments.out else ""
    chosen = str(arguments.format or (suffix if suffix in _FORMATS else "csv"))
    if chosen == "npz" and not arguments.out and sys.stdout.isatty():
        raise ValueError("npz is binary: name a file with --out")
    return chosen


def _table(arguments: Arguments) -> None:
    """Tabulate the 22 scalars on a grid, or at the points of a file.

    The file is a text table with a header. Its columns are xi or s with lambda, or
    else a1, a2 and r. Other columns, and titles above the header, are passed over.
    """
    from twosphere._simulation.arrays import scalars
    from twosphere._simulation.scaling import convert
    from twosphere._tables.formats import encode

    file_format = _table_format(arguments)
    on_grid = arguments.xi or arguments.s or arguments.lam
    from_file = not on_grid and (arguments.file or not sys.stdin.isatty())
    points = _file_points(arguments) if from_file else _grid(arguments)
    a1, viscosity = map(float, read_units(arguments, radius_known="a1" in points))
    values = convert(
        scalars(points["xi"], points["lambda"]),
        points["lambda"],
        arguments.scaling,
        a1=points.get("a1", a1),
        viscosity=viscosity,
    )
    content = encode(
        points | dict(zip(NAMES, values.T)), arguments.scaling, file_format
    )
    if arguments.out:
        write_files({arguments.out: content})
    else:
        sys.stdout.buffer.write(content)


def _stokesian_dynamics(arguments: Arguments) -> None:
    """The tables and lists of Pecnut/stokesian-dynamics, for any size ratios.

    The default distances run from s = 2.00001 to 4.5, dense enough for that code's
    linear interpolation to stay within 1e-3.
    """
    from twosphere._tables import export

    ratios = _values(arguments.ratios, read_ratio)
    distances = [float(2 + xi) for xi in _gaps(arguments)] or export.default_distances()
    write_and_list(arguments.out, export.stokesian_dynamics(ratios, distances))
    if 1 not in ratios:
        warn("the ratio 1 is not listed; two spheres of the same size will need it")


def _fsd(arguments: Arguments) -> None:
    """The two tables of Fast Stokesian Dynamics, for equal spheres."""
    from twosphere._tables import export

    write_and_list(arguments.out, export.fast_stokesian_dynamics())


def _add_gaps(parser: Any) -> None:
    gap = parser.add_mutually_exclusive_group()
    gap.add_argument("--xi", nargs="+", action="extend", help=f"gaps: {_LIST_HELP}")
    gap.add_argument(
        "--s", nargs="+", action="extend", help="distances s = xi + 2, likewise"
    )


def register(commands: Any) -> None:
    example = "table --xi 1e-4:1:41 --lambda 1 1/2 --out table.csv"
    parser = add_command(commands, "table", _table, example)
    parser.add_argument("file", nargs="?", metavar="FILE", help="- is standard input")
    _add_gaps(parser)
    add_ratio(parser, nargs="+", action="extend", help="size ratios, likewise")
    parser.add_argument(
        "--decimal",
        choices=("point", "comma"),
        help="the file's decimal mark, where the file leaves it open",
    )
    add_scaling(parser)
    parser.add_argument(
        "--format",
        type=str.lower,
        choices=_FORMATS,
        help="default: as --out ends, or csv",
    )
    parser.add_argument(
        "--out", type=Path, metavar="PATH", help="default: standard output"
    )

    summary = "Write the tables that Stokesian Dynamics codes load"
    export = commands.add_parser("export", help=summary, description=f"{summary}.")
    codes = export.add_subparsers(title="codes", metavar="CODE", required=True)
    example = "export stokesian-dynamics --ratios 1 1/2 --out find_resistance_scalars"
    general = add_command(codes, "stokesian-dynamics", _stokesian_dynamics, example)
    general.add_argument(
        "--ratios",
        nargs="+",
        action="extend",
        required=True,
        metavar="LAMBDA",
        help="size ratios; their reciprocals are added",
    )
    _add_gaps(general)
    for parser in (general, add_command(codes, "fsd", _fsd, "export fsd --out files")):
        add_folder(parser)
