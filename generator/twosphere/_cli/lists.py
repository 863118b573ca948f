"""Lists of numbers and ranges on the command line."""

import math
from argparse import _MutuallyExclusiveGroup
from collections.abc import Callable, Iterable
from fractions import Fraction

from twosphere._cli.arguments import Arguments, Parser
from twosphere._inputs import MAX_ROWS, GapRule, read_integer

LIST_HELP = "values, or FIRST:LAST:COUNT in geometric steps (add :lin for equal ones)"

Read = Callable[[str], Fraction | float]


def _range(item: str, read: Read, room: int) -> list[Fraction | float]:
    import numpy as np

    match item.split(":"):
        case [single]:
            return [read(single)]
        case [start, stop, count, *style] if style in ([], ["lin"]):
            first, last = read(start), read(stop)
            size = read_integer(count, "COUNT", 2, MAX_ROWS)
            if size > room:
                raise ValueError(f"{item} takes the list past {MAX_ROWS} values")
            if math.inf in (first, last):
                raise ValueError(
                    f"{item} has no steps to infinity: list that by itself"
                )
            if not style and min(first, last) <= 0:
                raise ValueError(f"{item} has no geometric steps: add :lin")
            space = np.linspace if style else np.geomspace
            inner = space(float(first), float(last), size)[1:-1].tolist()
            # Rounded, so that a decade is 0.01 and not 0.010000000000000002.
            return [first, *(float(f"{x:.15g}") for x in inner), last]
    raise ValueError(f"{item} is not a number or a range: give {LIST_HELP}")


def read_list(words: Iterable[str] | None, read: Read) -> list[Fraction | float]:
    """Numbers and ranges, with spaces or commas between them."""
    values: list[Fraction | float] = []
    for item in (x for word in words or () for x in word.strip(",").split(",")):
        values += _range(item, read, MAX_ROWS - len(values))
    return values


def read_gaps(arguments: Arguments, rule: GapRule) -> list[Fraction | float]:
    """Ranges of s are spaced in the gap, which is what the scalars vary with."""
    if arguments.s:
        return read_list(arguments.s, rule.read_xi_from_s)
    return read_list(arguments.xi, rule.read_xi)


def add_gaps(parser: Parser) -> _MutuallyExclusiveGroup:
    """The group of --xi and --s."""
    gap = parser.add_mutually_exclusive_group()
    gap.add_argument("--xi", nargs="+", action="extend", help=f"gaps: {LIST_HELP}")
    gap.add_argument(
        "--s",
        nargs="+",
        action="extend",
        help="distances s = xi + 2, given as for --xi",
    )
    return gap
