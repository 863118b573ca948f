"""The command export."""

from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_folder,
    write_and_list,
)
from twosphere._cli.lists import add_gaps, read_gaps, read_list
from twosphere._cli.streams import report, warn
from twosphere._inputs import GapRule, read_ratio

_FOLDER = "stokesian_dynamics/resistance_scalars"
_STEPS = f"""\
To use these tables in that code:
  1. Put them in {_FOLDER}/, over its own.
  2. Delete stokesian_dynamics/functions/__pycache__, or Numba keeps the old tables.
Its own tests need the ratios 1, 0.1 and 0.01."""
_CORRECTIONS = "excess is exact for a lone pair; relative is better for clusters, and alike in bulk"


def _report_cost(arguments: Arguments) -> None:
    if arguments.correction == "relative":
        report(
            "Most of that code's own tests will now fail. They expect the exact motion of "
            "a lone pair, which this correction gives up to do better for clusters."
        )


def _stokesian_dynamics(arguments: Arguments) -> None:
    """The tables and lists of Pecnut/stokesian-dynamics, for any size ratios.

    The default distances run from s = 2.00001 to 4.5, dense enough for that code's
    linear interpolation to stay within 1e-3.
    """
    from twosphere._io.tables import export

    asked = export.listed_ratios(read_list(arguments.ratios, read_ratio))
    added = [] if len(asked) > 1 else [0.1 if asked == [1] else 1.0]
    distances = [float(2 + xi) for xi in read_gaps(arguments, GapRule())]
    files = export.stokesian_dynamics(
        sorted(asked + added),
        distances or export.default_distances(),
        arguments.correction,
    )
    write_and_list(arguments.out, files)
    if added:
        warn(f"that code cannot load a single ratio, so {added[0]:g} is added")
    elif 1 not in asked:
        warn("the ratio 1 is not listed; two spheres of the same size will need it")
    report(_STEPS)
    _report_cost(arguments)


def _fsd(arguments: Arguments) -> None:
    """The two tables of Fast Stokesian Dynamics, for equal spheres."""
    from twosphere._io.tables import export

    write_and_list(arguments.out, export.fast_stokesian_dynamics(arguments.correction))
    _report_cost(arguments)


def register(commands: Commands) -> None:
    summary = "Write the tables that Stokesian Dynamics codes load"
    export = commands.add_parser("export", help=summary, description=f"{summary}.")
    codes = export.add_subparsers(title="codes", metavar="CODE", required=True)
    example = f"export stokesian-dynamics --ratios 1 0.1 0.01 --out {_FOLDER}"
    general = add_command(codes, "stokesian-dynamics", _stokesian_dynamics, example)
    general.add_argument(
        "--ratios",
        nargs="+",
        action="extend",
        required=True,
        metavar="LAMBDA",
        help="size ratios; their reciprocals are added",
    )
    add_gaps(general)
    for parser in (general, add_command(codes, "fsd", _fsd, "export fsd --out files")):
        add_choice(parser, "--correction", ("excess", "relative"), _CORRECTIONS)
        add_folder(parser)
