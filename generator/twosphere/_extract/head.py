"""The comment at the top of an extract."""

import math
import textwrap
from collections.abc import Iterator
from fractions import Fraction

import sympy

from twosphere._catalog import DIMENSIONS, PairScalar, mobility_floor
from twosphere._compiler.form.number import DOUBLE
from twosphere._compiler.printing.bare import WIDTH, BarePrinter
from twosphere._compiler.printing.expressions import figure, literal
from twosphere._extract.far import FAR_GAP
from twosphere._extract.fitting import Extract
from twosphere._extract.nearfield import reach
from twosphere._extract.request import Request
from twosphere._values.quantities import LUBRICATION, MOBILITY, PRESSURE, WALL
from twosphere._version import __version__

_TWO_SPHERES = "of two rigid spheres in Stokes flow"
_TITLES = {
    "resistance": f"Resistance scalars {_TWO_SPHERES}",
    "excess": f"Resistance scalars {_TWO_SPHERES}, less the far field of Stokesian Dynamics",
    "rpy-excess": f"Resistance scalars {_TWO_SPHERES}, less the far field of Rotne and Prager",
    "relative-excess": f"Resistance scalars {_TWO_SPHERES}, less the far field of Stokesian Dynamics, on the relative motion",
    "pressure": f"Pressure moments {_TWO_SPHERES}",
    "wall": "Resistance scalars of a rigid sphere near a plane wall, in Stokes flow",
    "mobility": f"Mobility scalars {_TWO_SPHERES}",
    "relative-mobility": f"Functions of the relative motion {_TWO_SPHERES}",
    "wall-mobility": "Mobilities of a rigid sphere near a plane wall, in Stokes flow",
    "wall-flow": "Factors on a rigid sphere in a flow near a plane wall",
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
_MOBILITIES = {
    "a": "velocity from force, by 1/(6 pi mu a1)",
    "b": "spin from force, by 1/(4 pi mu a1^2)",
    "c": "spin from torque, by 1/(8 pi mu a1^3)",
    "g": "stresslet from force, by 2 a1",
    "h": "stresslet from torque, by 1",
    "m": "stresslet from strain, by (20/3) pi mu a1^3",
}
_STRAIN = "free spheres in a flow with the spin w and the strain E have U2 - U1 = w x r + E r - [A dd + B (I - dd)] E r, with d = r/|r|"
_FACTORS = {
    "x": "U1 - U2 along the line of centres, under a force F on sphere 1, over F/(6 pi mu a1)",
    "y": "U1 - U2 across the line of centres, under a force F on sphere 1, over F/(6 pi mu a1)",
    "G": "the relative diffusivity along the line of centres, over that far apart",
    "H": "the relative diffusivity across the line of centres, over that far apart",
    "one_minus_A": _STRAIN,
    "B": _STRAIN,
    "normal": "the speed towards the wall under a force F, over F/(6 pi mu a1)",
    "parallel": "the speed along the wall under a force F, over F/(6 pi mu a1)",
    "coupling": "a force F gives the spin coupling (F x d)/(4 pi mu a1^2), where d points at the wall",
    "twist": "the spin about the normal under a torque T, over T/(8 pi mu a1^3)",
    "roll": "the spin across the normal under a torque T, over T/(8 pi mu a1^3)",
    "shear_force": "on a held sphere at the height h in the shear rate g, over 6 pi mu a1 g h",
    "shear_torque": "on a held sphere in the shear rate g, over 4 pi mu a1^3 g",
    "shear_velocity": "of a free sphere at the height h in the shear rate g, over g h",
    "shear_spin": "of a free sphere in the shear rate g, over g/2",
    "stagnation": "the force on a sphere held at the height h in the flow k (xz, yz, -z^2), over 6 pi mu a1 k h^2",
}
# With spaces at which no line breaks.
_NO_FORCE = (
    "These are no pair force, so do not add them up over pairs. For that, run extract with "
    "--quantity\xa0lubrication\xa0--forces\xa0--lambda\xa01:{}."
)
# The head tells up to which gaps Townsend's form is within these.
_FORM_ERRORS = 0.01, 0.1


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
    if request.is_at_wall:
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


def _mobility_meanings(request: Request) -> Iterator[str]:
    if request.quantity is MOBILITY:
        yield 'x is along the line of centres, y and z across. "11" is of sphere 1 from its own load, "12" from sphere 2\'s.'
        listed = (
            f"{x}, {_MOBILITIES[x]}"
            for x in dict.fromkeys(y[-1] for y in request.names)
        )
        yield f"With the viscosity mu, multiply {'; '.join(listed)}."
        return
    yield "The viscosity is mu."
    meanings: dict[str, list[str]] = {}
    for name in request.names:
        meanings.setdefault(_FACTORS[name], []).append(name)
    yield from (f"{' and '.join(names)}: {x}." for x, names in meanings.items())


def _mobility_floors(request: Request) -> str:
    gap, lam = sympy.Symbol(request.gap_name), sympy.Symbol("lambda")
    groups: dict[str, list[str]] = {}
    for name in request.names:
        floor = str(mobility_floor(name, gap, lam)).replace("**", "^")
        groups.setdefault(floor, []).append(name)
    listed = [f"{x} for {' '.join(y)}" for x, y in groups.items() if x != "1"]
    return ", ".join(
        [*listed, *["1 for the others" if listed else "1"] * ("1" in groups)]
    )


def _floors(request: Request, scalars: list[PairScalar]) -> str:
    if request.is_mobility:
        return _mobility_floors(request)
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


def _rounded_up(error: float) -> str:
    step = 10.0 ** (math.floor(math.log10(error or 1e-16)) - 1)
    return figure(math.ceil(error / step) * step)


def _range(request: Request, printer: BarePrinter) -> str:
    gap, least = request.gap_name, literal(request.least)
    low, high = map(_number, (request.ratios[0], request.ratios[-1]))
    text = (
        f"{gap} >= {least}"
        if request.widest == math.inf
        else f"{least} <= {gap} <= {request.widest:g}"
    )
    if request.is_mobility:
        text = f"{gap} = 0, which is contact, and {text}"
    elif request.cutoff:
        text += f", and a ratio of the radii from {low} to {high}, in either order"
    elif request.is_range:
        text += f" and {low} <= lam <= {high}"
    outside = "is NaN" if printer.has_functions else "is wrong, and nothing checks that"
    between = (
        " Between 0 and that range, it lies between the values at the two."
        if request.is_mobility
        else ""
    )
    return f"Range: {text}.{between} {'Elsewhere' if between else 'Outside it'}, the result {outside}."


def _far_apart(found: Extract) -> Iterator[str]:
    request = found.request
    if found.far_errors:
        names, error = list(found.far_errors), _rounded_up(
            max(found.far_errors.values())
        )
        who = " ".join(names) if len(names) < 6 else f"the {len(names)} that fall to 0"
        above = (
            f", while that is above {literal(request.number.least)}"
            if request.number is not DOUBLE
            else ""
        )
        yield f"From {request.gap_name} = {FAR_GAP} on, the error of {who} is also within {error} of the value{above}."
    if found.unresolved:
        names = found.unresolved
        who = " ".join(names) if len(names) < 6 else "a value"
        yield f"Far apart, {who} may be smaller than that bound, and then wrong in its digits and its sign."


def _paragraphs(found: Extract, printer: BarePrinter) -> Iterator[list[str]]:
    request = found.request
    scalars = list(map(request.scalar, request.names)) if request.is_scaled else []
    if request.is_mobility:
        meanings = list(_mobility_meanings(request))
    else:
        meanings = list(_meanings(request, scalars)) if scalars else [_MODES]
    if request.cutoff:
        meanings.append(
            f"Each is lowered by its value at the cut-off, gap = {request.cutoff:g}, and is 0 beyond. Together they only ever slow a pair."
        )
    if scalars and request.quantity is not PRESSURE:
        meanings.append(_NO_FORCE.format("inf" if request.is_at_wall else 4))
    title = _TITLES[request.quantity.name].format(beyond=request.beyond)
    yield [f"{title}.", _geometry(request, printer), *meanings]
    if request.is_nearfield:
        close, rough = reach(request, _FORM_ERRORS)
        where = "At all these ratios, it" if request.ratios[1:] else "It"
        yield [
            "This is Townsend's (2023) form g1/xi + g2 L + C + g3 xi L, with L = ln(1/xi). It holds only near contact.",
            f"{where} is within {_FORM_ERRORS[0]:.0%} of the full functions up to xi = {close:g},",
            f"and within {_FORM_ERRORS[1]:.0%} up to xi = {rough:g}, as a share of the value or of its floor.",
        ]
    truth = "form" if request.is_nearfield else "true"
    rounding = _rounded_up(found.rounding)
    yield [
        _range(request, printer),
        printer.usage,
        f"Error: |value - {truth}| <= {_rounded_up(found.error)} floor + {rounding} |{truth}|,",
        f"where the floor is {_floors(request, scalars)}.",
        *_far_apart(found),
        f"That was measured on these digits, at {found.points} points that the fit never saw.",
    ]


def head(found: Extract, printer: BarePrinter, command: str) -> list[str]:
    """The command is left on one line, to be copied."""
    texts = (" ".join(filter(None, x)) for x in _paragraphs(found, printer))
    lines = [
        x.replace("\xa0", " ")
        for text in texts
        for x in textwrap.wrap(text, WIDTH - 3, break_on_hyphens=False)
    ]
    return [
        *lines,
        f"Made by twosphere {__version__} (SPDX-License-Identifier: MIT), with",
        command,
    ]
