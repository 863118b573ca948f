"""Fit a request, and measure the text that results."""

import math
from collections.abc import Callable, Iterator
from itertools import count
from typing import NamedTuple

import numpy as np
from sympy.core.parameters import distribute

from twosphere._compiler import registry
from twosphere._compiler.form.bare import BareFile
from twosphere._extract.every_gap import EveryGap
from twosphere._extract.forces import forces_function
from twosphere._extract.forms import MOST_TERMS, Fitted, Form, Trial
from twosphere._extract.functions import private_functions, public_functions
from twosphere._extract.nearfield import AtRatios, OverRange
from twosphere._extract.request import Request
from twosphere._types import Array
from twosphere._values.quantities import PRESSURE

FINEST, COARSEST = 1e-9, 0.1
# Beside the error of the fit, a value may be off by so many roundings of itself.
ROUNDINGS = 8
# The error between the nodes is a little larger than at them, so a fit aims at these shares.
_AIMS = 0.97, 0.85, 0.6, 0.3


class Extract(NamedTuple):
    request: Request
    file: BareFile
    error: float
    points: int


def _file(request: Request, fit: Fitted) -> BareFile:
    private = private_functions(request, fit)
    singles, every = public_functions(request, fit, private)
    functions = [y for x in private for y in (private[x], singles.get(x)) if y]
    functions.append(every)
    if request.has_forces:
        functions.append(forces_function(request, fit, private))
    return BareFile(functions, request.places)


def _errors(request: Request, fit: Fitted, trials: list[Trial]) -> Iterator[Array]:
    """Every language prints the same digits in the same order. The text for arrays is run."""
    whole = request._replace(names=request.fitted, has_forces=False)
    printer = registry.bare_printer("array")(
        _file(whole, fit), "fit", None, request.number
    )
    module: dict[str, Callable[..., tuple[Array, ...]]] = {}
    exec(printer.text(()), module)
    real = np.dtype(f"float{request.number.bits}")
    for arguments, truths, floors in trials:
        with np.errstate(all="ignore"):
            found = module["fit_all"](*(np.asarray(x, real) for x in arguments))
            for name, values in zip(whole.names, found):
                rounding = ROUNDINGS * request.number.epsilon * abs(truths[name])
                yield np.maximum(abs(values - truths[name]) - rounding, 0) / floors[
                    name
                ]


def _attempt(request: Request, form: Form) -> Extract | None:
    """Each try has fresh points, so those of the error that is stated have chosen no fit."""
    for seed, aim in enumerate(_AIMS):
        if not (fit := form.fit(aim * request.tolerance)):
            break
        trials = form.trials(np.random.default_rng(seed))
        error = float(np.max([x.max() for x in _errors(request, fit, trials)]))
        if error <= request.tolerance:
            points = sum(np.size(x.arguments[0]) for x in trials)
            return Extract(request, _file(request, fit), error, points)
    return None


def _coarser(tolerance: float) -> Iterator[float]:
    for power in count(math.floor(math.log10(tolerance))):
        for step in (float(f"{x}e{power}") for x in (1, 2, 5)):
            if step > COARSEST:
                return
            if step > tolerance:
                yield step


def full_file(request: Request) -> str:
    """Where to turn when no extract will do."""
    if request.quantity is PRESSURE:
        return "use `twosphere table --quantity pressure`"
    unit = "nearfield" if request.is_nearfield else request.quantity.unit
    return f"take the full file, from `twosphere generate --unit {unit}`"


def extract(request: Request) -> Extract:
    with distribute(False):
        kind = (
            (OverRange if request.is_range else AtRatios)
            if request.is_nearfield
            else EveryGap
        )
        form: Form = kind(request)
        if found := _attempt(request, form):
            return found
        others = (request._replace(tolerance=x) for x in _coarser(request.tolerance))
        best = next(filter(None, (_attempt(x, form) for x in others)), None)
    advice = f"give --tolerance {best.request.tolerance:g}, or " if best else ""
    raise ValueError(
        f"no formula of up to {MOST_TERMS} terms meets the tolerance {request.tolerance:g} "
        f"in {request.number.name} precision here: {advice}{full_file(request)}"
    )
