"""The comment at the top of an extract."""

import math
import textwrap
from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from twosphere._catalog import DIMENSIONS, PairScalar
from twosphere._compiler.printing.bare import WIDTH, BarePrinter
from twosphere._compiler.printing.expressions import figure, literal
from twosphere._extract.extract import ROUNDINGS, Extract
from twosphere._extract.nearfield import form_at
from twosphere._extract.request import Request
from twosphere._values.quantities import LUBRICATION, WALL
from twosphere._version import __version__

_TWO_SPHERES = "of two rigid spheres in Stokes flow"
_TITLES = {
    "resistance": f"Resistance scalars {_TWO_SPHERES}",
    "excess": f"Resistance scalars {_TWO_SPHERES}, less the far field of Stokesian Dynamics",
    "rpy-excess": f"Resistance scalars {_TWO_SPHERES}, less the far field of Rotne and Prager",
    "relative-excess": f"Resistance scalars {_TWO_SPHERES}, less the far field of Stokesian Dynamics, on the relative motion",
    "pressure": f"Pressure moments {_TWO_SPHERES}",
    "wall": "Resistance scalars of a rigid sphere near a plane wall, in Stokes flow",
    "lubrication": f"Lubrication scalars {_TWO_SPHERES}, beyond the far field `{{beyond}}`",
}
_LETTERS = {
    "A": "force from velocity",
    "B": "torque from velocity",
    "C": "torque from spin",
    "G": "stresslet from velocity",
    "H": "stresslet from spin",
    "M": "stresslet from strain",
    "P": "pressure moment from velocity",
    "Q": "pressure moment from strain",
}
_MODES = (
    "Times the viscosity, squeeze and slide (by 6 pi a) resist the relative velocity along and across the line of "
    "centres, and twist and roll (by 8 pi a^3) the relative spin. coupling (by 4 pi a^2) links slide and roll."
)
# Where the head tells how far Townsend's form is from the full function.
_EXAMPLE_GAP = 0.01


def _number(value: float) -> str:
    return "infinity (a wall)" if value == math.inf else f"{value:.10g}"


def _ratios(request: Request, printer: BarePrinter) -> str:
    listed = list(map(_number, request.ratios))
    if request.is_range or not listed[1:]:
        return "lam" if request.is_range else listed[0]
    word = "place" if printer.has_functions else "suffix"
    places = range(printer.first_place, printer.first_place + len(listed))
    return f"{', '.join(listed)} for the {word} {', '.join(map(str, places))}"


def _geometry(request: Request, printer: BarePrinter) -> str:
    if request.quantity is WALL:
        return "Its radius is a1, and gap is the distance of its surface from the wall, over a1."
    gap = (
        "gap = (r - a1 - a2)/a, where a = a1 a2/(a1 + a2)"
        if request.quantity is LUBRICATION
        else "xi = 2r/(a1 + a2) - 2"
    )
    return f"With radii a1, a2 and centres r apart, lambda = a2/a1 = {_ratios(request, printer)}, and {gap}."


def _unit(request: Request, letter: str) -> str:
    multiple, power = DIMENSIONS[letter]
    multiple = Fraction(6) if request.scaling == "6pi" else multiple
    shown = f"({multiple})" if multiple.denominator > 1 else multiple
    return f"{shown} pi a1{f'^{power}' * (power > 1)}"


def _meanings(request: Request, scalars: list[PairScalar]) -> Iterator[str]:
    axis = "the normal" if request.quantity is WALL else "the line of centres"
    yield f"X is along {axis}, Y and Z across."
    if request.quantity is not WALL:
        yield '"11" acts on sphere 1 from its own motion, "12" from sphere 2\'s.'
    letters = dict.fromkeys(x.tensor for x in scalars)
    if request.scaling == "dimensional":
        yield ", ".join(f"{x} is {_LETTERS[x]}" for x in letters) + ","
        yield f"for a1 = {request.a1:g} and the viscosity {request.viscosity:g}."
        return
    listed = (f"{x}, {_LETTERS[x]}, by {_unit(request, x)}" for x in letters)
    yield f"Multiply by the viscosity, and {'; '.join(listed)}."
    if request.scaling == "jeffrey-onishi" and any(x.is_12 for x in scalars):
        yield 'For "12", put (a1 + a2)/2 in place of a1 there.'


def _floors(request: Request, scalars: list[PairScalar]) -> str:
    groups: dict[str, list[str]] = {}
    for scalar in (x for x in scalars if x.is_12):
        a, b = scalar.floor
        groups.setdefault("lambda " * a + "x" + f"^{b}" * (b > 1), []).append(
            scalar.name
        )
    listed = [f"{floor} for {' '.join(names)}" for floor, names in groups.items()]
    others = "1 for the others" if listed else "1"
    text = ", ".join(
        [*listed, *[others] * (not listed or any(not x.is_12 for x in scalars))]
    )
    text += ", with x = lambda/(1 + lambda)" * bool(listed)
    return text + ", scaled like the values" * (request.scaling != "kim-karrila")


def _form_error(request: Request) -> float:
    """Of Townsend's form against the full function, in the project's measure."""
    errors = []
    for lam in request.ratios:
        truths = request.truths(np.array([_EXAMPLE_GAP]), lam)
        for name, (truth,) in truths.items():
            value = form_at(request, name, np.array(_EXAMPLE_GAP), [lam])[0]
            errors.append(
                abs(value - truth) / max(abs(truth), request.floor(name, lam))
            )
    return float(max(errors))


def _rounded_up(error: float) -> str:
    step = 10.0 ** (math.floor(math.log10(error or 1e-16)) - 1)
    return figure(math.ceil(error / step) * step)


def _range(request: Request, printer: BarePrinter) -> str:
    gap, least = request.gap_name, literal(request.least)
    text = (
        f"{gap} >= {least}"
        if request.widest == math.inf
        else f"{least} <= {gap} <= {request.widest:g}"
    )
    if request.is_range:
        text += " and {} <= lam <= {}".format(*map(_number, request.ratios))
    outside = (
        "the result is NaN"
        if printer.has_functions
        else "the result is wrong, and nothing checks that"
    )
    return f"Range: {text}. Outside it, {outside}."


def _paragraphs(found: Extract, printer: BarePrinter) -> Iterator[list[str]]:
    request = found.request
    is_modes = request.quantity is LUBRICATION
    scalars = [] if is_modes else list(map(request.scalar, request.names))
    title = _TITLES[request.quantity.name].format(beyond=request.beyond)
    yield [
        f"{title}.",
        _geometry(request, printer),
        *([_MODES] if is_modes else _meanings(request, scalars)),
    ]
    if request.is_nearfield:
        where = " at the ends of the ratios" * request.is_range
        yield [
            "This is Townsend's (2023) form g1/xi + g2 L + C + g3 xi L, with L = ln(1/xi). It holds only near contact:",
            f"at xi = {_EXAMPLE_GAP}, it is {_form_error(request):.2%} off the full functions{where}.",
        ]
    truth = "form" if request.is_nearfield else "true"
    rounding = _rounded_up(ROUNDINGS * request.number.epsilon)
    yield [
        _range(request, printer),
        printer.usage,
        f"Error: |value - {truth}| <= {_rounded_up(found.error)} floor + {rounding} |{truth}|,",
        f"where the floor is {_floors(request, scalars)}.",
        f"That was measured on these digits, at {found.points} points over the range that the fit never saw.",
    ]


def head(found: Extract, printer: BarePrinter, command: str) -> list[str]:
    """The command is left on one line, to be copied."""
    texts = (" ".join(filter(None, x)) for x in _paragraphs(found, printer))
    lines = [
        x
        for text in texts
        for x in textwrap.wrap(text, WIDTH - 3, break_on_hyphens=False)
    ]
    return [
        *lines,
        f"Made by twosphere {__version__} (SPDX-License-Identifier: MIT), with",
        command,
    ]
