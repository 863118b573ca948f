"""The command check."""

from twosphere._cli.arguments import Arguments, Commands, add_command, add_decimal
from twosphere._cli.streams import named_input, warn


def _check(arguments: Arguments) -> int:
    """Compare your own values of the scalars with ours, and name the likeliest slip.

    The file is a text table, as for `table`, with a column for each scalar that you have,
    titled X11A and so on. It may hold near-field forms or full functions. Five gaps from
    1e-5 to 0.1, at a few ratios other than 1, tell the most. The exit status is 1 if any differs.
    """
    from twosphere._check.reading import from_table
    from twosphere._check.report import report

    with named_input(arguments.file) as stream:
        samples = from_table(stream, arguments.decimal, warn)
    found = report(samples)
    print(found)
    return 0 if found else 1


def register(commands: Commands) -> None:
    parser = add_command(commands, "check", _check, "check mine.csv")
    parser.add_argument("file", metavar="FILE", help="- is standard input")
    add_decimal(parser)
