"""The command table."""

import math
import sys
from functools import partial
from importlib import import_module
from typing import Any

from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_decimal,
    add_ratio,
    add_scaling,
    file_path,
    read_units,
    surfaces_given,
)
from twosphere._cli.lists import add_gaps, read_gaps, read_list
from twosphere._cli.quantities import (
    add_quantity,
    check_options,
    far_field,
    far_off,
    function_of,
    read_expansion_order,
)
from twosphere._cli.streams import input_is_piped, named_input, report, warn
from twosphere._files import write_files
from twosphere._inputs import (
    MAX_ROWS,
    GapRule,
    check_slit,
    read_integer,
    read_ratio,
    read_ratio_or_wall,
    read_reduced_gap,
    read_wall_gap,
)
from twosphere._values.quantities import (
    LUBRICATION,
    PRESSURE,
    QUANTITIES,
    RESISTANCE,
    Quantity,
)
from twosphere._work import chunks

Points = dict[str, Any]


def _wall_grid(arguments: Arguments, quantity: Quantity) -> Points:
    import numpy as np

    lists = [
        read_list(
            getattr(arguments, name),
            partial(read_wall_gap, name=name, contact=quantity.contact),
        )
        for name in quantity.inputs
    ]
    if arguments.file or not all(lists):
        raise ValueError(f"give either a FILE, or --{' and --'.join(quantity.inputs)}")
    read_integer(math.prod(map(len, lists)), "the number of points", 1, MAX_ROWS)
    if lists[1:]:
        check_slit(*map(min, lists))
    grids = np.meshgrid(*(np.array(x, float) for x in lists))
    return {name: grid.ravel() for name, grid in zip(quantity.inputs, grids)}


def _grid(arguments: Arguments, rule: GapRule) -> tuple[Points, int]:
    import numpy as np

    if QUANTITIES[arguments.quantity].unit == "wall":
        return _wall_grid(arguments, QUANTITIES[arguments.quantity]), 0
    name, _ = QUANTITIES[arguments.quantity].inputs
    if name == "gap":
        read_gap = partial(read_reduced_gap, beyond=far_field(arguments))
        gaps = read_list(arguments.gap, read_gap)
        ratios = read_list(arguments.lam, read_ratio_or_wall)
    else:
        gaps, ratios = read_gaps(arguments, rule), read_list(arguments.lam, read_ratio)
    if arguments.file or not (gaps and ratios):
        flags = "--gap" if name == "gap" else "--xi or --s"
        raise ValueError(f"give either a FILE, or a grid: --lambda with {flags}")
    read_integer(len(gaps) * len(ratios), "the number of points", 1, MAX_ROWS)
    xi, lam = np.meshgrid(np.array(gaps, float), np.array(ratios, float))
    least = float(rule.least or 0)
    points = {name: np.maximum(xi, least).ravel(), "lambda": lam.ravel()}
    return points, int(np.count_nonzero(xi < least))


def _file_points(arguments: Arguments, rule: GapRule) -> tuple[Points, int]:
    from twosphere._io.tables.header import PAIR_LAYOUTS, scalar_titled
    from twosphere._io.tables.points import read_points

    quantity = QUANTITIES[arguments.quantity]
    layouts = PAIR_LAYOUTS if "xi" in quantity.inputs else (quantity.inputs,)
    with named_input(arguments.file) as stream:
        found = read_points(
            stream, layouts, rule, far_field(arguments), arguments.decimal, warn
        )
    if arguments.scaling == "dimensional" and found.unit not in (None, "m"):
        warn(
            f"lengths stay in {found.unit}, in the results too: give --viscosity in units to match"
        )
    ours = {*quantity.names, *quantity.scalars}
    if replaced := [x for x in found.titles if {x, scalar_titled(x)} & ours]:
        shown = ", ".join(replaced[:3]) + ", ..." * bool(replaced[3:])
        advice = "; `twosphere check` compares the two" * (
            quantity in (RESISTANCE, PRESSURE)
        )
        warn(f"our values replace the file's own in {shown}{advice}")
    return found.points, found.raised


def _values(points: Points, quantity: Quantity, arguments: Arguments) -> Any:
    from twosphere._values.arrays import in_chunks

    given = [points[x] for x in quantity.inputs]
    width = len(quantity.names)
    if arguments.method == "resistance":
        return in_chunks(function_of(arguments, "_array"), given, width)
    near = import_module("twosphere_nearfield_array")
    form = near.scalars
    if arguments.method == "expansion":
        form = partial(near.expansion, order=read_expansion_order(arguments))
    values = in_chunks(form, given, width)
    if count := far_off(values, *given):
        warn(
            f"{count} of {len(values)} rows are off by more than 1%, since their gaps "
            "are too wide for this form; --method resistance holds at every gap"
        )
    return values


def _rescale(
    values: Any, points: Points, quantity: Quantity, arguments: Arguments
) -> None:
    """In place and in chunks, since the values are most of the memory."""
    from twosphere._values.scaling import rescaled

    a1, viscosity = map(float, read_units(arguments, radius_known="a1" in points))
    if arguments.scaling == "kim-karrila":
        return
    for rows in chunks(len(values)):
        values[rows] = rescaled(
            values[rows],
            list(zip(quantity.names, quantity.scalars)),
            arguments.scaling,
            points["lambda"][rows] if "lambda" in points else 1,
            points["a1"][rows] if "a1" in points else a1,
            viscosity,
        )


def _table(arguments: Arguments) -> None:
    """Tabulate the scalars on a grid, or at the points of a file.

    The file is a text table with a header. Its columns are xi or s with lambda, or
    else a1, a2 and r; a wall needs gap, a slit gap1 and gap2, and lubrication gap and
    lambda. Other columns, and titles above the header, are passed over. The limits are 3 million rows
    and 2 GB of input.
    """
    from twosphere._io.tables.formats import choose_format, encode

    quantity = QUANTITIES[arguments.quantity]
    check_options(arguments, quantity)
    path = None if arguments.out is None else file_path(arguments.out)
    file_format = choose_format(path, arguments.format)
    if file_format == "npz" and not path and sys.stdout.isatty():
        raise ValueError("npz is binary: name a file with --out")
    least = arguments.min_xi
    rule = GapRule(quantity.contact)
    if least is not None:
        rule = rule.raising_to(least, "--min-xi")
    on_grid = any(
        getattr(arguments, x) for x in ("xi", "s", "lam", "gap", "gap1", "gap2")
    )
    from_file = not on_grid and (arguments.file or input_is_piped())
    points, raised = (_file_points if from_file else _grid)(arguments, rule)
    values = _values(points, quantity, arguments)
    _rescale(values, points, quantity, arguments)
    about = {"scaling": arguments.scaling}
    for key in ("quantity", "method"):
        if getattr(arguments, key) != "resistance":
            about[key] = getattr(arguments, key)
    if quantity is LUBRICATION:
        about |= {"scaling": "reduced-radius", "beyond": far_field(arguments)}
    about |= {name: " ".join(x) for name, x in surfaces_given(arguments).items()}
    content = encode(points | dict(zip(quantity.names, values.T)), about, file_format)
    if path:
        write_files({path: content})
    else:
        sys.stdout.buffer.writelines(content)
    if least is not None:
        report(f"twosphere: raised {raised} of {len(values)} gaps to xi = {least}")


def register(commands: Commands) -> None:
    example = "table --xi 1e-4:1:41 --lambda 1 1/2 --out table.csv"
    parser = add_command(commands, "table", _table, example)
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="the file to read, or - for standard input",
    )
    add_gaps(parser).add_argument(
        "--gap",
        nargs="+",
        action="extend",
        help="gaps in reduced radii, given as for --xi",
    )
    for flag in ("--gap1", "--gap2"):
        parser.add_argument(
            flag,
            nargs="+",
            action="extend",
            help="a slit's gaps in radii, given as for --xi",
        )
    add_ratio(parser, nargs="+", action="extend", help="size ratios, given as for --xi")
    add_quantity(parser)
    add_choice(
        parser, "--method", ("resistance", "nearfield", "expansion"), "as for eval"
    )
    parser.add_argument(
        "--order",
        metavar="K",
        help="the highest power of xi in the expansion (default: 3)",
    )
    parser.add_argument(
        "--min-xi",
        metavar="XI",
        help="raise smaller gaps, overlaps included, to this one, and report how many",
    )
    add_decimal(parser)
    add_scaling(parser)
    parser.add_argument(
        "--format",
        type=str.lower,
        choices=("csv", "json", "npz"),
        help="the file's format (default: by the ending of --out, or else csv)",
    )
    parser.add_argument(
        "--out", metavar="PATH", help="the file to write (default: standard output)"
    )
