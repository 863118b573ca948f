"""The lubrication force of an extract: the unit's own kernels, around the fitted scalars."""

import math
from collections.abc import Iterable, Mapping

from sympy import Expr

from twosphere._catalog import FAR_FIELDS
from twosphere._compiler.algebra.relative import MODE, mode_units
from twosphere._compiler.form.bare import PLACE, Bare, Line, by_place
from twosphere._compiler.form.inline import Inliner
from twosphere._compiler.form.program import Variable
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Vector, stack
from twosphere._compiler.units.lubrication import film
from twosphere._compiler.units.lubrication import kernels as lubrication
from twosphere._compiler.units.lubrication.kernels import (
    LEAST,
    PER_REDUCED,
    REACH,
    REDUCED,
    SHAPE,
    SHARE1,
    SHARE2,
)
from twosphere._extract.every_gap import LOGARITHM
from twosphere._extract.forms import Fitted
from twosphere._extract.functions import called
from twosphere._extract.request import Request

_PARAMETERS = (
    Variable("r", (3,)),
    *(Variable(x, ()) for x in ("a1", "viscosity", "min_gap", "cutoff")),
    *(Variable(x, (3,)) for x in ("u1", "w1", "u2", "w2")),
)
_DESCRIPTION = (
    "The force on sphere 1, then the torques on spheres 1 and 2, from their velocities u and spins w. "
    "r = x2 - x1, and a2 = lambda a1. min_gap and cutoff are lengths: a smaller gap counts as min_gap, "
    "and the forces fall to 0 at cutoff, or at the end of the range. "
    "Each scalar is lowered by its value there, and so may err twice as much. "
    "The result is NaN unless a1 > 0, viscosity > 0, cutoff > min_gap > {least} a1, and r is not 0."
)


def _lengths(
    k: Inliner, request: Request, a1: Expr, min_gap: Expr, cutoff: Expr
) -> Vector:
    """Those of a pair with a1 = 1 are constants, so no call need divide by a1 + a2."""
    beyond = FAR_FIELDS.index(request.beyond)
    shapes = [
        k.call(
            lubrication.pair_shape,
            1,
            0 if lam == math.inf else lam,
            0,
            math.inf,
            beyond,
        )
        for lam in request.ratios
    ]
    unit = [by_place(list(map(float, x))) for x in zip(*shapes)]
    lengths: dict[int, Scalar] = {x: a1 * unit[x] for x in SHAPE}
    lengths |= {x: unit[x] for x in (SHARE1, SHARE2)}
    lengths[REDUCED] = k.let("reduced", lengths[REDUCED])
    lengths[PER_REDUCED] = k.let("per_reduced", unit[PER_REDUCED] / a1)
    lengths[REACH] = k.let("reach", k.smaller(cutoff, lengths[REACH]))
    lengths[LEAST] = min_gap
    return stack(lengths[x] for x in SHAPE)


def _deferred(lines: Iterable[Line], slow: Expr) -> list[Line]:
    """What need not wait for `slow` comes first, so that a processor does it meanwhile."""
    waiting, early, late = {slow}, [], []
    for line in lines:
        if any(x in waiting or y.free_symbols & waiting for x, y in line):
            waiting.update(x for x, _ in line)
            late.append(line)
        else:
            early.append(line)
    return early + late


def forces_function(request: Request, fit: Fitted, private: Mapping[str, Bare]) -> Bare:
    r, u1, w1, u2, w2 = (stack(map(x.at, range(3))) for x in _PARAMETERS if x.shape)
    a1, viscosity, min_gap, cutoff = (x.at() for x in _PARAMETERS if not x.shape)
    k = Inliner(x.name for x in _PARAMETERS)
    lengths = _lengths(k, request, a1, min_gap, cutoff)
    distance = k.let("distance", k.sqrt(r @ r))
    h, inside = k.call(lubrication.effective_gap, lengths, distance)
    end = k.let("h_end", lengths[REACH] * lengths[PER_REDUCED])
    units = mode_units(k.let("weight", k.pi * viscosity * inside), lengths[REDUCED])
    d, arms, _ = k.call(film.frame, lengths, r, distance, 1)

    def scalars_at(gap: Scalar, tail: str) -> Vector:
        known = {x: k.let(x + tail, y) for x, y in fit.shared(gap).items()}
        return stack(called(x, known | {"gap": gap}) for x in private.values())

    at_gap, at_end = scalars_at(h, ""), k.let("end", scalars_at(end, "_end"), MODE)
    scalars = k.let("film", units * (at_gap - at_end), MODE)
    loads = k.call(film.relative_forces, scalars, d, arms, u1, w1, u2, w2)
    results = dict(
        zip(("force", "torque1", "torque2"), ([*map(k.unnamed, x)] for x in loads))
    )
    least = request.least
    valid = a1 > 0, viscosity > 0, min_gap > least * a1, cutoff > min_gap, r @ r > 0
    return Bare(
        "forces",
        _PARAMETERS + (PLACE,) * (request.places > 1),
        results,
        "rows",
        _deferred(k.lines_for(x for row in results.values() for x in row), LOGARITHM),
        valid,
        description=_DESCRIPTION.format(least=f"{least:g}"),
    )
