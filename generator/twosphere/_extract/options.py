"""From the options that a user gave to a request. Any that would have no effect is refused."""

import re
from collections.abc import Callable, Sequence
from pathlib import PurePath
from typing import NamedTuple

from twosphere._catalog import FAR_FIELDS, SCALINGS
from twosphere._compiler import registry
from twosphere._compiler.form.number import NUMBER_TYPES
from twosphere._compiler.printing.bare import BarePrinter
from twosphere._extract import choices
from twosphere._extract.fitting import COARSEST, FINEST, full_file
from twosphere._extract.request import Request
from twosphere._inputs import (
    WIDEST,
    WIDEST_ON_GRID,
    out_of_range,
    read_choice,
    read_number,
    read_ratio,
    read_ratio_or_wall,
    read_units_for,
)
from twosphere._options import option
from twosphere._values.quantities import (
    LUBRICATION,
    PRESSURE,
    QUANTITIES,
    RESISTANCE,
    Quantity,
    warn_of_mobility_names,
)
from twosphere._warn import warn

_MOST_RATIOS = 64
_NEAREST_CUTOFF = 0.01
# A formula has no slope.
_LEFT_OUT = "normal_slope"


class Options(NamedTuple):
    """As text, in the order of the command that the head shows. None is what was not given."""

    names: Sequence[str]
    lam: Sequence[str]
    quantity: str
    form: str
    beyond: str | None
    scaling: str
    a1: str | None
    viscosity: str | None
    precision: str
    prefix: str | None
    decimal: str | None
    forces: bool
    cutoff: str | None
    tolerance: str | None
    language: str | None
    out: PurePath | None


def read_language(options: Options) -> str:
    if options.language is not None:
        return read_choice(options.language, "language", registry.BARE_LANGUAGES)
    if options.out is None:
        return choices.PLAIN
    for name in registry.BARE_LANGUAGES:
        if options.out.suffix in registry.bare_printer(name).suffixes:
            return name
    raise ValueError(
        f"{option('out', options.out)} does not tell the language: "
        f"give {option('language')}, from {', '.join(registry.BARE_LANGUAGES)}"
    )


def _names(options: Options, quantity: Quantity) -> tuple[str, ...]:
    warn_of_mobility_names(options.names, options.quantity)
    if _LEFT_OUT in quantity.names and _LEFT_OUT in map(str.lower, options.names):
        raise ValueError(
            f"{_LEFT_OUT} has no extract, since the formula for `normal` does not hold its slope: "
            "take the full file, from `twosphere generate --unit wall`"
        )
    places = (n for x in options.names or ["all"] for n in quantity.positions(x))
    found = (quantity.names[n] for n in dict.fromkeys(places))
    return tuple(x for x in found if x != _LEFT_OUT)


def _range(
    words: Sequence[str], quantity: Quantity, is_nearfield: bool
) -> tuple[float, float]:
    given = option("lam", " ".join(words))
    if not (is_nearfield or quantity is LUBRICATION):
        raise ValueError(
            f"the range {given} needs {option('form', 'nearfield')} or {option('quantity', 'lubrication')}: "
            "otherwise, list the ratios or take the full file"
        )
    read = read_ratio if is_nearfield else read_ratio_or_wall
    ends = [float(read(x)) for x in words[0].split(":")]
    if words[1:] or len(ends) != 2 or not 1.001 * ends[0] <= ends[1] > ends[0]:
        raise ValueError(
            f"{given} is not a range: give one LOW:HIGH alone, with HIGH at least 1.001 LOW"
        )
    low, high = ends
    return (low, high) if is_nearfield else (max(low, 1 / high, 1), max(high, 1 / low))


def _ratios(
    options: Options, quantity: Quantity, is_nearfield: bool
) -> tuple[tuple[float, ...], bool]:
    """The ratios, and whether they are the ends of a range."""
    words = [x for word in options.lam for x in word.strip(",").split(",")]
    if "lambda" not in quantity.inputs:
        if words:
            raise ValueError(
                f"{option('lam', words[0])} does not apply to {option('quantity', quantity.name)}"
            )
        return (1.0,), False
    if not words:
        raise ValueError(
            f"give the size ratios with {option('lam')}, such as 1, 1.4 or 1/1.4"
        )
    if len(words) > _MOST_RATIOS:
        raise out_of_range("the number of ratios", len(words), f"1 to {_MOST_RATIOS}")
    for word in (x for x in options.lam if re.fullmatch(r"\d+,\d+", x)):
        warn(
            f"{option('lam', word)} is taken for the two ratios {word.replace(',', ' and ')}. "
            f"If its comma is a decimal mark, write {word.replace(',', '.')}"
        )
    if any(":" in x for x in words):
        return _range(words, quantity, is_nearfield), True
    read = read_ratio_or_wall if quantity is LUBRICATION else read_ratio
    return tuple(float(read(x)) for x in words), False


def _cutoff(given: str | None, beyond: str) -> float:
    if given is None:
        if beyond == "grid":
            warn(
                f"the cut-off is {choices.CUTOFFS[beyond]} reduced radius, which is only a first guess on a grid: "
                f"calibrate it for your code, and give it as {option('cutoff')}"
            )
        return float(choices.CUTOFFS[beyond])
    widest = WIDEST_ON_GRID if beyond == "grid" else WIDEST
    valid = f"{_NEAREST_CUTOFF} <= cutoff <= {widest}, in reduced radii"
    if (
        not _NEAREST_CUTOFF
        <= (found := float(read_number(given, "cutoff", valid)))
        <= widest
    ):
        raise out_of_range("cutoff", given, valid)
    return found


def _check_quantity(options: Options, request: Request) -> None:
    what = option("quantity", request.quantity.name)
    for name in "beyond", "forces", "cutoff":
        if getattr(options, name) and request.quantity is not LUBRICATION:
            raise ValueError(
                f"{option(name)} applies only to {option('quantity', 'lubrication')}"
            )
    if options.cutoff and not request.cutoff:
        raise ValueError(
            f"{option('cutoff', options.cutoff)} needs a range, such as {option('lam', '1:4')}: "
            "for a list of ratios, the force takes its cut-off as an argument"
        )
    if request.scaling != SCALINGS[0] and not request.is_scaled:
        raise ValueError(
            f"{option('scaling', request.scaling)} does not apply to {what}"
        )
    if request.is_nearfield and request.quantity not in (RESISTANCE, PRESSURE):
        raise ValueError(
            f"{option('form', 'nearfield')} gives the resistance or the pressure, and not {what}"
        )


def _check_language(options: Options, request: Request, language: str) -> None:
    needs: dict[str, Callable[[type[BarePrinter]], bool]] = {
        option("forces"): lambda x: x.has_functions or not request.has_forces,
        "a range of lubrication": lambda x: x.has_functions or not request.cutoff,
        option("precision", request.number.name): lambda x: request.number in x.kinds,
        option("decimal", options.decimal): lambda x: x.has_decimal_comma
        or not options.decimal,
    }
    for what, can in needs.items():
        if not can(registry.bare_printer(language)):
            offered = (
                x for x in registry.BARE_LANGUAGES if can(registry.bare_printer(x))
            )
            raise ValueError(
                f"{what} does not apply to {option('language', language)}: choose from {', '.join(offered)}"
            )


def read_request(options: Options) -> tuple[Request, str]:
    """And its tolerance, as text."""
    quantity = QUANTITIES[read_choice(options.quantity, "quantity", choices.QUANTITIES)]
    is_nearfield = read_choice(options.form, "form", choices.FORMS) == "nearfield"
    scaling = read_choice(options.scaling, "scaling", SCALINGS)
    beyond = read_choice(options.beyond or FAR_FIELDS[0], "far field", FAR_FIELDS)
    ratios, is_range = _ratios(options, quantity, is_nearfield)
    is_any_radii = is_range and quantity is LUBRICATION
    usual = choices.TOLERANCE_FOR_ANY_RADII if is_any_radii else choices.TOLERANCE
    tolerance = usual if options.tolerance is None else options.tolerance
    valid = f"{FINEST:g} <= tolerance <= {COARSEST:g}".replace("e-0", "e-")
    request = Request(
        quantity,
        _names(options, quantity),
        ratios,
        float(read_number(tolerance, "tolerance", valid)),
        is_nearfield,
        is_range,
        NUMBER_TYPES[read_choice(options.precision, "precision", list(NUMBER_TYPES))],
        scaling,
        beyond=beyond,
        has_forces=options.forces,
        cutoff=_cutoff(options.cutoff, beyond) if is_any_radii else None,
    )
    _check_quantity(options, request)
    _check_language(options, request, read_language(options))
    if not FINEST <= request.tolerance <= COARSEST:
        is_fine = 0 < request.tolerance < FINEST
        advice = f": for more digits, {full_file(request)}" if is_fine else ""
        raise out_of_range("tolerance", tolerance, valid + advice)
    a1, viscosity = map(float, read_units_for(scaling, options.a1, options.viscosity))
    request = request._replace(a1=a1, viscosity=viscosity)
    request.check_units()
    return request, tolerance
