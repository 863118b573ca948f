"""What the commands share."""

import argparse
import os
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from twosphere._catalog import SCALINGS
from twosphere._cli.streams import announce
from twosphere._files import write_files
from twosphere._inputs import Units, read_units_for
from twosphere._options import Default

Arguments = argparse.Namespace


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today would break when a flag is added.
        formatter = argparse.RawDescriptionHelpFormatter
        super().__init__(allow_abbrev=False, formatter_class=formatter, **options)
        # Let "-1e-3" and "-1/3" through as values, to meet the check of their range.
        self._negative_number_matcher = re.compile(r"-([\d.]|inf|nan)")
        # Flags that take one value each time, and may be followed by further numbers.
        self.gathering: list[str] = []

    def parse_known_args(  # type: ignore[override]
        self, args: Sequence[str] | None = None, namespace: Arguments | None = None
    ) -> tuple[Arguments, list[str]]:
        """A list of argparse's own would swallow a name that follows it."""
        words: list[str] = []
        for word in sys.argv[1:] if args is None else args:
            if words[1:] and words[-2] in self.gathering and re.match(r"-?[\d.]", word):
                words.append(words[-2])
            words.append(word)
        return super().parse_known_args(words, namespace or Arguments())


# argparse has no public name for it, and it takes an index only in annotations.
Commands: TypeAlias = "argparse._SubParsersAction[Parser]"


def add_command(
    commands: Commands, name: str, run: Callable[[Arguments], int | None], example: str
) -> Parser:
    """The first line of run's docstring is the summary, and all of it the description."""
    description = re.sub(r"\n {4}", "\n", run.__doc__ or "")
    parser = commands.add_parser(
        name,
        help=description.split("\n")[0].rstrip("."),
        description=description,
        epilog=f"example:\n  twosphere {example}",
    )
    parser.set_defaults(run=run)
    return parser


def add_choice(parser: Parser, flag: str, choices: tuple[str, ...], what: str) -> None:
    """The first choice is the default."""
    parser.add_argument(
        flag,
        type=lambda text: text.lower(),
        choices=choices,
        default=Default(choices[0]),
        help=f"{what} (default: %(default)s)",
    )


def add_ratio(parser: Parser, **options: Any) -> None:
    options.setdefault(
        "help", "the size ratio a2/a1, from 1e-6 to 1e6, such as 0.5 or 1/3"
    )
    parser.add_argument("--lambda", dest="lam", metavar="LAMBDA", **options)


def add_decimal(parser: Parser) -> None:
    parser.add_argument(
        "--decimal",
        choices=("point", "comma"),
        help="the file's decimal mark, where the file leaves it open",
    )


def add_surfaces(parser: Parser) -> None:
    parser.add_argument(
        "--slip",
        nargs=2,
        metavar=("B1", "B2"),
        help="each sphere's slip length over its radius",
    )
    parser.add_argument(
        "--viscosity-ratio",
        nargs=2,
        metavar=("S1", "S2"),
        help="each sphere's inner viscosity over the outer: inf for a solid, 0 for a bubble",
    )


def surfaces_given(arguments: Arguments) -> dict[str, list[str]]:
    return {x: y for x in ("slip", "viscosity_ratio") if (y := getattr(arguments, x))}


def add_scaling(parser: Parser) -> None:
    add_choice(parser, "--scaling", SCALINGS, "the scaling of the values")
    parser.add_argument(
        "--a1", help="the radius of sphere 1, for the dimensional scaling"
    )
    parser.add_argument(
        "--viscosity", help="the viscosity, for the dimensional scaling"
    )


def read_units(arguments: Arguments, radius_known: bool = False) -> Units:
    return read_units_for(
        arguments.scaling, arguments.a1, arguments.viscosity, radius_known
    )


def write_and_list(folder: Path, files: Mapping[str, str | bytes]) -> None:
    paths = {folder / name: content for name, content in files.items()}
    write_files(paths)
    announce(*paths)


def add_folder(parser: Parser) -> None:
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="the folder to write"
    )


def file_path(text: str) -> Path:
    """Path would drop the slash that shows a folder was meant."""
    if os.path.basename(text) in ("", ".", ".."):
        raise ValueError(f"--out {text} names a folder: give the name of a file")
    return Path(text)
