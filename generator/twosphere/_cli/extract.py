"""The command extract."""

from __future__ import annotations

import shlex
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from twosphere._catalog import FAR_FIELDS
from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_ratio,
    add_scaling,
    file_path,
    read_units,
    write_and_list,
)
from twosphere._cli.streams import report
from twosphere._compiler import registry
from twosphere._compiler.form.number import NUMBER_TYPES
from twosphere._inputs import out_of_range, read_number, read_ratio, read_ratio_or_wall
from twosphere._values.quantities import (
    LUBRICATION,
    PRESSURE,
    QUANTITIES,
    RESISTANCE,
    WALL,
)

if TYPE_CHECKING:
    from twosphere._compiler.printing.bare import BarePrinter
    from twosphere._extract.request import Request

_QUANTITIES = (
    *("resistance", "excess", "rpy-excess", "relative-excess"),
    *("lubrication", "wall", "pressure"),
)
_FORMS = "every-gap", "nearfield"
_MOST_RATIOS = 64
_PLAIN = "expression"


def _ratios(arguments: Arguments) -> tuple[tuple[float, ...], bool]:
    """The ratios, and whether they are the ends of a range."""
    words = [x for word in arguments.lam or () for x in word.strip(",").split(",")]
    quantity = QUANTITIES[arguments.quantity]
    if quantity is WALL:
        if words:
            raise ValueError(f"--lambda {words[0]} does not apply to --quantity wall")
        return (1.0,), False
    if not words:
        raise ValueError(
            "give the size ratios with --lambda, such as --lambda 1 1.4 1/1.4"
        )
    if len(words) > _MOST_RATIOS:
        raise out_of_range("the number of ratios", len(words), f"1 to {_MOST_RATIOS}")
    if not (ranges := [x for x in words if ":" in x]):
        read = read_ratio_or_wall if quantity is LUBRICATION else read_ratio
        return tuple(float(read(x)) for x in words), False
    if arguments.form != "nearfield":
        raise ValueError(
            f"the range --lambda {ranges[0]} needs --form nearfield: "
            "for every gap, list the ratios or take the full file"
        )
    ends = tuple(float(read_ratio(x)) for x in ranges[0].split(":"))
    if words[1:] or len(ends) != 2 or ends[1] < 1.001 * ends[0]:
        raise ValueError(
            f"--lambda {' '.join(words)} is not a range: give one LOW:HIGH alone, with HIGH at least 1.001 LOW"
        )
    return ends, True


def _check_options(arguments: Arguments, printer: type[BarePrinter]) -> None:
    """Refuse any option that would have no effect."""
    quantity, what = QUANTITIES[arguments.quantity], f"--quantity {arguments.quantity}"
    for flag in ("beyond", "forces"):
        if getattr(arguments, flag) and quantity is not LUBRICATION:
            raise ValueError(f"--{flag} applies only to --quantity lubrication")
    if quantity is LUBRICATION and arguments.scaling != "kim-karrila":
        raise ValueError(f"--scaling {arguments.scaling} does not apply to {what}")
    if arguments.form == "nearfield" and quantity not in (RESISTANCE, PRESSURE):
        raise ValueError(
            f"--form nearfield gives the resistance or the pressure, and not {what}"
        )
    number = NUMBER_TYPES[arguments.precision]
    needs: dict[str, Callable[[type[BarePrinter]], bool]] = {
        "--forces": lambda x: x.has_functions or not arguments.forces,
        f"--precision {number.name}": lambda x: number in x.kinds,
    }
    for flag, can in needs.items():
        if not can(printer):
            offered = (
                x for x in registry.BARE_LANGUAGES if can(registry.bare_printer(x))
            )
            raise ValueError(
                f"{flag} does not apply to --language {arguments.language}: choose from {', '.join(offered)}"
            )


def _request(arguments: Arguments) -> Request:
    from twosphere._extract.extract import COARSEST, FINEST, full_file
    from twosphere._extract.request import Request

    quantity, units = QUANTITIES[arguments.quantity], read_units(arguments)
    places = (n for x in arguments.names or ["all"] for n in quantity.positions(x))
    names = tuple(quantity.names[n] for n in dict.fromkeys(places))
    ratios, is_range = _ratios(arguments)
    valid = f"{FINEST:g} <= tolerance <= {COARSEST:g}".replace("e-0", "e-")
    request = Request(
        quantity,
        names,
        ratios,
        float(read_number(arguments.tolerance, "tolerance", valid)),
        arguments.form == "nearfield",
        is_range,
        NUMBER_TYPES[arguments.precision],
        arguments.scaling,
        float(units.a1),
        float(units.viscosity),
        arguments.beyond or FAR_FIELDS[0],
        arguments.forces,
    )
    if not FINEST <= request.tolerance <= COARSEST:
        advice = f": for more digits, {full_file(request)}" * (
            0 < request.tolerance < FINEST
        )
        raise out_of_range("tolerance", arguments.tolerance, valid + advice)
    request.check_units()
    return request


def _language(path: Path | None) -> str:
    if path is None:
        return _PLAIN
    for name in registry.BARE_LANGUAGES:
        if path.suffix in registry.bare_printer(name).suffixes:
            return name
    raise ValueError(
        f"--out {path} does not tell the language: give --language, from {', '.join(registry.BARE_LANGUAGES)}"
    )


def _command(arguments: Arguments, path: Path | None) -> Iterator[str]:
    """The words that make this file again, in any folder."""
    yield from ("twosphere", "extract", *arguments.names)
    yield from ("--lambda", *arguments.lam) if arguments.lam else ()
    for name in (
        "quantity",
        "form",
        "beyond",
        "scaling",
        "a1",
        "viscosity",
        "precision",
        "prefix",
    ):
        if (value := getattr(arguments, name)) != arguments.default_of(name):
            yield from (f"--{name}", value)
    yield from ["--forces"] * arguments.forces
    yield from ("--tolerance", arguments.tolerance, "--language", arguments.language)
    yield from ("--out", path.name) if path else ()


def extract(arguments: Arguments) -> None:
    """Write a few lines of source, for just the scalars and ratios that you need.

    Each scalar is one short formula that holds at every gap. The head of the file gives its
    definitions, range and measured error. Outside that range the result is NaN.
    """
    from twosphere._compiler.render import check_prefix
    from twosphere._extract.extract import extract
    from twosphere._extract.head import head

    path = None if arguments.out is None else file_path(arguments.out)
    arguments.language = arguments.language or _language(path)
    kind = registry.bare_printer(arguments.language)
    _check_options(arguments, kind)
    if arguments.prefix is not None:
        check_prefix(arguments.prefix)
    found = extract(_request(arguments))
    prefix = arguments.prefix or "twosphere" * kind.has_functions
    printer = kind(found.file, prefix, path, found.request.number)
    words = (" ".join(x.split()) for x in _command(arguments, path))
    comment = head(found, printer, shlex.join(words))
    text = printer.text(comment)
    if not printer.comment:
        report("\n".join(comment))
    if path:
        write_and_list(path.parent, {path.name: text})
    else:
        sys.stdout.write(text)


def register(commands: Commands) -> None:
    example = "extract X11A Y11A YB --lambda 1 1.4 1/1.4 --tolerance 1e-6 --out mine.c"
    parser = add_command(commands, "extract", extract, example)
    parser.set_defaults(default_of=parser.get_default)
    add = parser.add_argument
    add("names", nargs="*", metavar="NAME", help="scalars or families (default: all)")
    add_ratio(
        parser,
        nargs="+",
        action="extend",
        help="size ratios a2/a1, such as 0.5 or 1/3; with --form nearfield, also one range LOW:HIGH",
    )
    add("--tolerance", default="1e-6", help="the largest error (default: %(default)s)")
    add_choice(parser, "--quantity", _QUANTITIES, "which scalars")
    add_choice(
        parser, "--form", _FORMS, "right at every gap, or Townsend's near contact"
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
    add_scaling(parser)
    add(
        "--language",
        type=str.lower,
        choices=registry.BARE_LANGUAGES,
        help=f"default: by the ending of --out, or else {_PLAIN}",
    )
    add_choice(parser, "--precision", tuple(NUMBER_TYPES), "the type of the numbers")
    add("--prefix", help="of every name (default: twosphere; none in a lone formula)")
    add("--out", metavar="FILE", help="the file to write (default: standard output)")
