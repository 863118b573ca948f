"""The command extract."""

import sys

from twosphere._catalog import FAR_FIELDS
from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_ratio,
    add_scaling,
    file_path,
    write_and_list,
)
from twosphere._cli.streams import report
from twosphere._compiler import registry
from twosphere._compiler.form.number import NUMBER_TYPES
from twosphere._extract import choices
from twosphere._options import Default


def extract(arguments: Arguments) -> None:
    """Write a few lines of source, for just the scalars and ratios that you need.

    Each scalar is one short formula that holds at every gap. The head of the file gives its
    definitions, range and measured error. Outside that range the result is NaN.

    For a pair force in a particle code, whose radii differ by up to a factor of 4:
      twosphere extract --quantity lubrication --forces --lambda 1:4 --out film.h
    """
    from twosphere._extract.extract import written
    from twosphere._extract.options import Options

    path = None if arguments.out is None else file_path(arguments.out)
    options = Options(*(getattr(arguments, x) for x in Options._fields))._replace(
        lam=arguments.lam or (),
        tolerance=(
            None if isinstance(arguments.tolerance, Default) else arguments.tolerance
        ),
        out=path,
    )
    text, loose_head = written(options)
    if loose_head:
        report(loose_head)
    if path:
        write_and_list(path.parent, {path.name: text})
    else:
        sys.stdout.write(text)


def register(commands: Commands) -> None:
    example = "extract X11A Y11A YB --lambda 1 1.4 1/1.4 --tolerance 1e-6 --out mine.c"
    parser = add_command(commands, "extract", extract, example)
    add = parser.add_argument
    add("names", nargs="*", metavar="NAME", help="scalars or families (default: all)")
    add_ratio(
        parser,
        nargs="+",
        action="extend",
        help="size ratios a2/a1, such as 0.5 or 1/3; for lubrication or --form nearfield, also one range, such as 1:4 or 1:inf",
    )
    add(
        "--tolerance",
        default=Default(choices.TOLERANCE),
        help=f"the largest error (default: %(default)s, or {choices.TOLERANCE_FOR_ANY_RADII} for a range of lubrication)",
    )
    add_choice(parser, "--quantity", choices.QUANTITIES, "which scalars")
    add_choice(
        parser,
        "--form",
        choices.FORMS,
        "a formula that is right at every gap, or Townsend's form for small gaps",
    )
    add(
        "--beyond",
        type=str.lower,
        choices=FAR_FIELDS,
        help=f"for lubrication, the solver's far field (default: {FAR_FIELDS[0]})",
    )
    add(
        "--forces",
        action="store_true",
        help="for lubrication, add the force and torques",
    )
    usual = ", ".join(f"{y} for {x}" for x, y in choices.CUTOFFS.items())
    add(
        "--cutoff",
        metavar="H",
        help=f"for a range of lubrication, the gap at which it ends, in reduced radii (default: {usual})",
    )
    add_scaling(parser)
    add(
        "--language",
        type=str.lower,
        choices=registry.BARE_LANGUAGES,
        help=f"the language to write (default: by the ending of --out, or else {choices.PLAIN})",
    )
    add_choice(parser, "--precision", tuple(NUMBER_TYPES), "the type of the numbers")
    add(
        "--decimal",
        choices=tuple(choices.DECIMAL_MARKS),
        help="the decimal mark of your spreadsheet (default: point)",
    )
    add(
        "--prefix",
        help="the start of every name (default: twosphere, or nothing for a bare formula)",
    )
    add("--out", metavar="FILE", help="the file to write (default: standard output)")
