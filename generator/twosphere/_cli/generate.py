"""The command generate."""

from pathlib import Path

from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_command,
)
from twosphere._cli.streams import announce, report
from twosphere._compiler.registry import GENERATED, LANGUAGES
from twosphere._inputs import DEFAULT_EXPANDED, DEFAULT_ORDER, MAX_EXPANDED, MAX_ORDER


def _generate(arguments: Arguments) -> int:
    """Write standalone source files to copy into your code.

    paper        the paper's formulae written out, to read and to check (Python and C)
    nearfield    the same forms for small gaps, made for speed
    series       those forms with their sums cut, and the far-field series (Python and C)
    resistance   every gap to ten digits: loads, excess, mobility and motion of a pair
    lubrication  pair forces that are safe to sum, for particle codes
    wall         a sphere near a plane wall

    The language "array" is Python for NumPy, JAX and other array libraries.
    """
    from twosphere._compiler.compare import differences
    from twosphere._compiler.generate import generate
    from twosphere._compiler.render import render

    options = {x: getattr(arguments, x) for x in ("order", "prefix", "expanded")}
    options |= {"units": arguments.unit, "languages": arguments.language}
    if not arguments.check:
        announce(*generate(arguments.out, **options))
        return 0
    files = render(**options)
    problems = list(differences(files, arguments.out, arguments.prefix))
    for problem in problems:
        report(problem)
    if not problems:
        announce(f"{arguments.out}: all {len(files)} files are up to date")
    return 1 if problems else 0


def register(commands: Commands) -> None:
    example = "generate --unit resistance --language c --prefix mycode --out src"
    parser = add_command(commands, "generate", _generate, example)
    parser.add_argument(
        "--out",
        type=Path,
        default="generated",
        metavar="DIR",
        help="the folder to write (default: generated)",
    )
    parser.add_argument(
        "--order",
        default=DEFAULT_ORDER,
        metavar="K",
        help=f"the series file's highest f_k, at most {MAX_ORDER} (default: %(default)s)",
    )
    parser.add_argument(
        "--expanded",
        default=DEFAULT_EXPANDED,
        metavar="K",
        help=f"the highest f_k that the paper's file writes out, at most {MAX_EXPANDED} (default: %(default)s)",
    )
    for flag, choices in (
        ("--unit", GENERATED),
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
