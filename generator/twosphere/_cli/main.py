"""The entry point: parse, dispatch, and turn bad input into one clear line."""

import os
import sys
from collections.abc import Sequence
from concurrent.futures import BrokenExecutor

from twosphere._cli import evaluate, generate, symbolic, tables, validate
from twosphere._cli.arguments import Parser
from twosphere._version import __version__

_BAD_INPUT, _INTERRUPTED, _BROKEN_PIPE = 2, 130, 141


def _parser() -> Parser:
    parser = Parser(
        prog="twosphere",
        description="The 22 resistance functions of two spheres in Stokes flow.",
        epilog="lambda = a2/a1 is the ratio of the radii, s = 2r/(a1 + a2) the scaled\n"
        "distance between the centres, and xi = s - 2 the gap.\n"
        "Run `twosphere COMMAND --help` for a command's options and an example.",
    )
    parser.add_argument(
        "--version", action="version", version=f"twosphere {__version__}"
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in (generate, evaluate, tables, symbolic, validate):
        module.register(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    # Exact sums have more digits than Python prints by default.
    sys.set_int_max_str_digits(0)
    try:
        status: int | None = arguments.run(arguments)
        sys.stdout.flush()
        return status or 0
    except BrokenPipeError:
        # Python flushes again on exit, which must not complain a second time.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _BROKEN_PIPE
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"twosphere: error: {place}{error.strerror or error}", file=sys.stderr)
        return _BAD_INPUT
    except (BrokenExecutor, ValueError) as error:
        print(f"twosphere: error: {error}", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        print("twosphere: interrupted", file=sys.stderr)
        return _INTERRUPTED
