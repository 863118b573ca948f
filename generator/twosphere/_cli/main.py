"""The entry point: parse, dispatch, and turn bad input into one clear line."""

import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager

from twosphere._cli import (
    body,
    check,
    collisions,
    evaluate,
    export,
    extract,
    formula,
    generate,
    paper,
    samples,
    suspension,
    symbolic,
    table,
    validate,
)
from twosphere._cli.arguments import Parser
from twosphere._cli.streams import checked_output, plain_warnings, report
from twosphere._options import as_flags
from twosphere._version import __version__

_COMMANDS = (
    generate,
    extract,
    paper,
    check,
    formula,
    symbolic,
    evaluate,
    table,
    export,
    suspension,
    body,
    collisions,
    validate,
    samples,
)
_BAD_INPUT, _INTERRUPTED, _BROKEN_PIPE, _TERMINATED = 2, 130, 141, 143


def _parser() -> Parser:
    parser = Parser(
        prog="twosphere",
        description="The resistance functions of two spheres in Stokes flow.\n\n"
        "  to regenerate the source files:  generate\n"
        "  to take a few lines:             extract\n"
        "  to check a derivation:           paper, check, formula",
        epilog="lambda = a2/a1 is the ratio of the radii, s = 2r/(a1 + a2) the scaled\n"
        "distance between the centres, and xi = s - 2 the gap.\n"
        "Run `twosphere COMMAND --help` for a command's options and an example.",
    )
    parser.add_argument(
        "--version", action="version", version=f"twosphere {__version__}"
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in _COMMANDS:
        module.register(commands)
    return parser


@contextmanager
def _unwinding_on_sigterm() -> Iterator[None]:
    """So that drafts are removed and workers stopped, as after Ctrl-C."""
    in_charge = threading.current_thread() is threading.main_thread()
    if not (in_charge and signal.getsignal(signal.SIGTERM) is signal.SIG_DFL):
        yield
        return
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(_TERMINATED))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


def main(argv: Sequence[str] | None = None) -> int:
    # Exact sums have more digits than Python prints by default.
    sys.set_int_max_str_digits(0)
    try:
        with _unwinding_on_sigterm(), checked_output(), plain_warnings(), as_flags():
            arguments = _parser().parse_args(argv)
            status: int | None = arguments.run(arguments)
        return status or 0
    except BrokenPipeError:
        return _BROKEN_PIPE
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        report(f"twosphere: error: {place}{error.strerror or error}")
    except (BrokenExecutor, ValueError) as error:
        report(f"twosphere: error: {error}")
    except MemoryError:
        report("twosphere: error: out of memory")
    except KeyboardInterrupt:
        report("twosphere: interrupted")
        return _INTERRUPTED
    return _BAD_INPUT
