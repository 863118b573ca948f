"""The command paper."""

from twosphere._catalog import FAMILIES
from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_ratio,
)
from twosphere._inputs import MAX_ORDER, read_order, read_ratio
from twosphere._work import progress


def _paper(arguments: Arguments) -> None:
    """Print a family under the names and equation numbers of Townsend's paper.

    It includes what the paper only cites, and marks each correction. The LaTeX is a whole document.
    """
    from twosphere._derive.paper.chapter import Chapter
    from twosphere._derive.paper.documents import document
    from twosphere._theory.paper.notation import read_family
    from twosphere._theory.series.polynomials import prefetch

    everything = arguments.family.lower() == "all"
    families = FAMILIES if everything else (read_family(arguments.family),)
    each = progress(families, "families", len(families))
    given = arguments.lam or [None]
    ratios = list(map(read_ratio, given)) if given[1:] else []
    chapters = [Chapter(x, None if ratios else given[0], arguments.order) for x in each]
    if arguments.order is not None:
        prefetch((x for x in families if x.name != "XC"), read_order(arguments.order))
    print(document(chapters, arguments.format, ratios), end="")


def register(commands: Commands) -> None:
    parser = add_command(commands, "paper", _paper, "paper YC --lambda 1/2")
    parser.add_argument("family", metavar="FAMILY", help="XA, YA, ... ZM, or all")
    add_ratio(
        parser,
        action="append",
        help="a size ratio a2/a1, such as 0.5 or 1/3, adds the values there. Several add a table of the constants",
    )
    parser.gathering.append("--lambda")
    parser.add_argument(
        "--order",
        metavar="K",
        help=f"cut the sums at m = K <= {MAX_ORDER}, and give them exactly (default: their limits)",
    )
    formats = ("text", "latex", "markdown", "json")
    add_choice(parser, "--format", formats, "the output's form")
