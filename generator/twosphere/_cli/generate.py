"""The command generate."""

from pathlib import Path

from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_command,
    write_and_list,
)
from twosphere._cli.streams import announce, report
from twosphere._compiler.registry import LANGUAGES, UNITS
from twosphere._inputs import DEFAULT_ORDER, MAX_ORDER


def _generate(arguments: Arguments) -> int:
    """Write standalone source files to copy into your code.

    resistance   every gap to ten digits: loads, excess, mobility and motion of a pair
    lubrication  pair forces that are safe to sum, for particle codes
    wall         a sphere near a plane wall
    nearfield    the forms for small gaps, with converged constants
    series       the papers' formulae as written (Python and C)

    The language "array" is Python for NumPy, JAX and other array libraries.
    """
    from twosphere._compiler.compare import differences
    from twosphere._compiler.render import render

    files = render(
        arguments.order, arguments.prefix, arguments.unit, arguments.language
    )
    if arguments.check:
        problems = list(differences(files, arguments.out, arguments.prefix))
        for problem in problems:
            report(problem)
        if not problems:
            announce(f"{arguments.out}: all {len(files)} files are up to date")
        return 1 if problems else 0
    write_and_list(arguments.out, files)
    return 0


def register(commands: Commands) -> None:
    example = "generate --unit resistance --language c --prefix mycode --out src"
    parser = add_command(commands, "generate", _generate, example)
    parser.add_argument(
        "--out",
        type=Path,
        default="generated",
        metavar="DIR",
        help="default: generated",
    )
    parser.add_argument(
        "--order",
        default=DEFAULT_ORDER,
        metavar="K",
        help=f"the series file's highest f_k, at most {MAX_ORDER} (default: %(default)s)",
    )
    for flag, choices in (
        ("--unit", UNITS),
        ("--language", LANGUAGES),
    ):
        parser.add_argument(
            flag,
            nargs="+",
            action="extend",
            type=str.lower,
            choices=choices,
            metavar=flag[2:].upper(),
            help=f"any of {', '.join(choices)} (default: all)",
        )
    parser.add_argument(
        "--prefix",
        default="twosphere",
        metavar="P",
        help="the start of every file name and symbol (default: %(default)s)",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing; exit with 1 if a file in DIR is stale, missing or left over",
    )
