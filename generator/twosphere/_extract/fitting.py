"""Fit a request, and measure the text that results."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
from sympy.core.parameters import distribute

from twosphere._compiler import registry
from twosphere._compiler.form.bare import BareFile
from twosphere._compiler.form.number import DOUBLE
from twosphere._extract import any_radii
from twosphere._extract.every_gap import EveryGap
from twosphere._extract.far import FAR_GAP
from twosphere._extract.forces import forces_function
from twosphere._extract.forms import MOST_TERMS, Fitted, Form, Trial
from twosphere._extract.functions import private_functions, public_functions
from twosphere._extract.mobilities import Mobilities
from twosphere._extract.nearfield import AtRatios, OverRange
from twosphere._extract.request import Request
from twosphere._options import option
from twosphere._types import Array
from twosphere._values.quantities import PRESSURE

FINEST, COARSEST = 1e-9, 0.1
# The error between the nodes is a little larger than at them, so a fit aims at these shares.
_AIMS = 0.97, 0.85, 0.6, 0.3
# Rounding changes from one number to the next. It is taken at so many around each point, with a margin.
_NEIGHBOURS, _MARGIN = 48, 1.25

Function = Callable[..., Sequence[Array]]


class Extract(NamedTuple):
    request: Request
    file: BareFile
    error: float
    # What rounding adds to that, as a share of the value.
    rounding: float
    points: int
    # Of each scalar that falls to 0, its error far apart as a share of itself.
    far_errors: dict[str, float]
    # Those that fall to 0 too, but for which the full file has no digits far apart.
    unresolved: list[str]


def _file(request: Request, fit: Fitted) -> BareFile:
    private = private_functions(request, fit)
    singles, every = public_functions(request, fit, private)
    shown = request.fitted if request.has_forces else request.names
    if any(x.source for x in singles.values()):
        functions = [*(private[x] for x in shown), every, *singles.values()]
    else:
        functions = [
            *(y for x in shown for y in (private[x], singles.get(x)) if y),
            every,
        ]
    if request.has_forces:
        functions.append(forces_function(request, fit, private))
    return BareFile(functions, request.places)


def _runnable(request: Request, fit: Fitted) -> Function:
    """Every language prints the same digits in the same order. The text for arrays is run."""
    whole = _file(request._replace(names=request.fitted, has_forces=False), fit)
    module: dict[str, Function] = {}
    exec(
        registry.bare_printer("array")(whole, "fit", None, request.number).text(()),
        module,
    )
    return module["fit_all"]


def _rounding(
    request: Request, function: Function, trial: Trial, random: np.random.Generator
) -> Array:
    """How far the extract's own precision may take each value from that in doubles."""
    shape = len(request.fitted), *np.shape(trial.arguments[0])
    if request.number is DOUBLE:
        return np.zeros(shape)

    def around(values: Array) -> Array:
        moved = values * random.uniform(0.99, 1.01, (_NEIGHBOURS, len(values)))
        return np.clip(moved, values.min(), values.max()).astype(np.float32)

    given = [x if isinstance(x, int) else around(x) for x in trial.arguments]
    single, double = (
        np.array(function(*(np.asarray(x, y) for x in given)))
        for y in (np.float32, float)
    )
    found: Array = _MARGIN * np.nanmax(abs(single - double), axis=1, initial=0)
    return found


def _measured(
    request: Request, fit: Fitted, trials: Sequence[Trial]
) -> tuple[float, dict[str, float]]:
    function, random = _runnable(request, fit), np.random.default_rng(0)
    errors, far = [], {x: 0.0 for x in request.names if fit.falling.get(x)}
    for trial in trials:
        with np.errstate(all="ignore"):
            values = function(*(np.asarray(x, float) for x in trial.arguments))
            rounding = _rounding(request, function, trial, random)
        for name, found, noise in zip(request.fitted, values, rounding):
            true, floor = trial.truths[name], trial.floors[name]
            missed = abs(found - true) + noise
            beyond = np.maximum(
                missed - fit.roundings * request.number.epsilon * abs(true), 0
            )
            errors.append(np.max(beyond / np.maximum(floor, np.finfo(float).tiny)))
            if name in far:
                is_far = (trial.arguments[0] >= FAR_GAP) & (
                    abs(true) > request.number.least
                )
                far[name] = np.max(
                    missed[is_far] / abs(true[is_far]), initial=far[name]
                )
    return float(np.max(errors)), far


def _attempt(request: Request, form: Form) -> Extract | None:
    """Each try has fresh points, so those of the error that is stated have chosen no fit."""
    for seed, aim in enumerate(_AIMS):
        if not (fit := form.fit(aim * request.tolerance)):
            break
        trials = form.trials(np.random.default_rng(seed))
        error, far = _measured(request, fit, trials)
        if error <= request.tolerance:
            points = sum(np.size(x.arguments[0]) for x in trials)
            others = [x for x in request.names if x in fit.falling and x not in far]
            rounding = fit.roundings * request.number.epsilon
            return Extract(
                request, _file(request, fit), error, rounding, points, far, others
            )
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


def _form(request: Request) -> Form:
    if request.is_nearfield:
        return OverRange(request) if request.is_range else AtRatios(request)
    if request.cutoff:
        return any_radii.AnyRadii(request)
    return Mobilities(request) if request.is_mobility else EveryGap(request)


def fitted(request: Request) -> Extract:
    with distribute(False):
        form = _form(request)
        if found := _attempt(request, form):
            return found
        others = (request._replace(tolerance=x) for x in _coarser(request.tolerance))
        best = next(filter(None, (_attempt(x, form) for x in others)), None)
    advice = (
        f"give {option('tolerance', f'{best.request.tolerance:g}')}, or "
        if best
        else ""
    )
    most = any_radii.MOST_TERMS if request.cutoff else MOST_TERMS
    raise ValueError(
        f"no formula of up to {most} terms meets the tolerance {request.tolerance:g} "
        f"in {request.number.name} precision here: {advice}{full_file(request)}"
    )
