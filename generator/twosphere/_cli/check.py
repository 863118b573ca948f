"""The command check."""

import io

from twosphere._catalog import CHECKED
from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_decimal,
    add_ratio,
)
from twosphere._cli.streams import named_input


def _formulae(arguments: Arguments) -> int:
    from twosphere._check.formulae.languages import language_of_file
    from twosphere._check.formulae.tokens import MAX_CHARACTERS
    from twosphere._check.report import read_quantity, typed_report
    from twosphere._io.tables.lines import Lines

    if arguments.terms or arguments.decimal:
        raise ValueError(
            "--terms and --decimal are for a table, and not for --formulae"
        )
    language = arguments.language or language_of_file(arguments.file)
    with named_input(arguments.file) as stream:
        # No character takes more than four bytes.
        text = "\n".join(Lines(io.BytesIO(stream.read(4 * MAX_CHARACTERS + 8)), 0))
        found = typed_report(
            text, read_quantity(arguments.quantity), arguments.lam, language
        )
    print(found)
    return any(x.verdict == "differs" for x in found.findings.values())


def _check(arguments: Arguments) -> int:
    """Compare your own formulae or values with ours, and say which term is wrong.

    With --formulae, FILE holds lines copied from your code, in C, Fortran, Python or MATLAB.
    They are read, and never run. Whatever is assigned to a scalar's name, such as X11A, is
    compared exactly. The lines may use a1, a2, h, r, xi, s, lam, mu and pi. The exit status
    is 1 if a term that you typed is wrong.

    Otherwise FILE is a text table, as for `table`, with a column for each scalar that you
    have, titled X11A and so on. It may hold near-field forms or full functions. Five gaps
    from 1e-5 to 0.1, at a few ratios other than 1, tell the most. The exit status is 1 if
    any column differs.
    """
    if arguments.formulae:
        return int(_formulae(arguments))
    from twosphere._check.report import read_quantity, read_terms, report
    from twosphere._check.tables.reading import from_table

    if arguments.lam or arguments.language:
        raise ValueError(
            "--lambda and --language are for --formulae: a table gives its ratios in a column"
        )
    quantity = read_quantity(arguments.quantity)
    wanted = read_terms(arguments.terms and " ".join(arguments.terms), quantity)
    with named_input(arguments.file) as stream:
        samples = from_table(stream, arguments.decimal, quantity)
    found = report(samples, wanted)
    print(found)
    return 0 if found else 1


def register(commands: Commands) -> None:
    parser = add_command(commands, "check", _check, "check --formulae pair.c")
    parser.add_argument(
        "file", metavar="FILE", help="the file to read, or - for standard input"
    )
    parser.add_argument(
        "--formulae",
        action="store_true",
        help="FILE holds lines of code, and not a table",
    )
    add_choice(parser, "--quantity", CHECKED, "what FILE holds")
    add_ratio(
        parser, help="the one size ratio that the formulae are for (default: any)"
    )
    parser.add_argument(
        "--language",
        type=str.lower,
        help="the language of the formulae: c, fortran, fortran77, python or matlab (default: as the file's name or its text shows)",
    )
    parser.add_argument(
        "--terms",
        nargs="+",
        metavar="TERM",
        help="the terms that a table is meant to have: any of g1, g2, C and g3",
    )
    add_decimal(parser)
