"""The lubrication force of an extract, written as the head of the lubrication file defines it."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import sympy
from sympy import Expr

from twosphere._catalog import LUBRICATION_NAMES
from twosphere._compiler.algebra.relative import MODE_DIMENSIONS
from twosphere._compiler.form.bare import (
    PLACE,
    STEP,
    SUM,
    WHERE,
    Bare,
    Line,
    by_place,
    cross,
    dot,
    vector,
)
from twosphere._compiler.form.bare import ordered_product as times
from twosphere._compiler.form.bare import ordered_sum as plus
from twosphere._compiler.form.program import Note, Variable
from twosphere._extract import any_radii
from twosphere._extract.forms import Fitted
from twosphere._extract.functions import called, needed, within_range
from twosphere._extract.request import Request

_r, _d = vector("r"), vector("d")
_a1, _a2, _viscosity, _min_gap, _cutoff = sympy.symbols(
    "a1 a2 viscosity min_gap cutoff"
)
_distance, _a, _gap, _l1, _l2, _unit = sympy.symbols("distance a gap l1 l2 unit")
_MOTION = "u1", "w1", "u2", "w2"
_START = (
    "The force on sphere 1, then the torques on spheres 1 and 2, from their velocities u and spins w. "
    "r = x2 - x1, and sphere 2 feels the opposite force. "
)
_OF_RANGE = (
    "A gap below min_gap, which is a length, counts as min_gap.{wall} "
    "The result is NaN unless the radii are in range, viscosity > 0, min_gap > 0, and r is not 0."
)
_WALL = " For a wall, a2 is infinite and r points to its nearest point."
_OF_LIST = (
    "a2 = lambda a1. min_gap and cutoff are lengths: a smaller gap counts as min_gap, "
    "and the forces fall to 0 at cutoff, or at the end of the range. "
    "Each scalar is lowered by its value there, and so may err twice as much. "
    "The result is NaN unless a1 > 0, viscosity > 0, cutoff > min_gap > {least:g} a1, and r is not 0."
)


class _Pair(NamedTuple):
    """What depends on how the radii are given."""

    numbers: Sequence[Expr]
    valid: Sequence[Expr]
    description: str
    # From the distance: a, the gap and l1.
    shape: Mapping[str, Expr]
    # From those: the unit, and what the scalars take.
    variables: Mapping[str, Expr]
    scalars: Sequence[Expr]


def _larger(first: Expr, second: Expr) -> Expr:
    return WHERE(first < second, second, first)


def _of_range(request: Request, fit: Fitted, private: Mapping[str, Bare]) -> _Pair:
    x, h, a2 = any_radii.X, sympy.Symbol("share"), _a2
    portion, arm, shape = a2 / (_a1 + a2), times(plus(1, -x), _distance), {}
    if has_wall := request.ratios[1] == math.inf:
        is_wall, a2 = any_radii.is_wall(request, _a2), sympy.Symbol("a2_or_0")
        shape[a2.name] = WHERE(is_wall, 0, _a2)
        portion, arm = WHERE(is_wall, 1, a2 / (_a1 + a2)), WHERE(is_wall, _a1, arm)
    shape |= {
        x.name: portion,
        "a": times(x, _a1),
        "gap": plus(_distance, -(_a1 + a2)),
        "l1": arm,
    }
    variables = {
        h.name: times(_larger(_gap, _min_gap), SUM(1 / (request.cutoff * _a))),
        _unit.name: times(sympy.pi, _viscosity, _a),
        any_radii.Z.name: WHERE(h > 1, 1, h),
    }
    return _Pair(
        (_a1, _a2, _viscosity, _min_gap),
        (_a1 > 0, *within_range(request, _a1, _a2), _viscosity > 0, _min_gap > 0),
        _OF_RANGE.format(wall=_WALL if has_wall else ""),
        shape,
        variables | fit.shared(_a2),
        [called(x, {}) for x in private.values()],
    )


def _of_list(request: Request, fit: Fitted, private: Mapping[str, Bare]) -> _Pair:
    rows = [
        (
            (1, 1, 0, 1)
            if lam == math.inf
            else (lam / (1 + lam), 1 + lam, 1 / (1 + lam), 0)
        )
        for lam in request.ratios
    ]
    reduced, contact, share, wall_arm = map(by_place, zip(*rows))
    shape = {
        "a": times(reduced, _a1),
        "gap": plus(_distance, -times(contact, _a1)),
        "l1": plus(times(share, _distance), times(wall_arm, _a1)),
    }
    counted, reach, h, end = sympy.symbols("counted reach h h_end")
    widest = times(request.widest, _a)
    variables = {
        counted.name: _larger(_gap, _min_gap),
        reach.name: WHERE(_cutoff < widest, _cutoff, widest),
        h.name: WHERE(counted > reach, reach, counted) / _a,
        end.name: reach / _a,
        _unit.name: times(sympy.pi, _viscosity, _a, STEP(reach - counted)),
    }
    calls = []
    for gap in h, end:
        named = {
            x: sympy.Symbol(f"{x}_{gap}".replace("_h_", "_")) for x in fit.shared(gap)
        }
        variables |= {named[x].name: y for x, y in fit.shared(gap).items()}
        calls.append([called(x, named | {"gap": gap}) for x in private.values()])
    return _Pair(
        (_a1, _viscosity, _min_gap, _cutoff),
        (_a1 > 0, _viscosity > 0, _min_gap > request.least * _a1, _cutoff > _min_gap),
        _OF_LIST.format(least=request.least),
        shape,
        variables,
        [plus(x, -y) for x, y in zip(*calls)],
    )


def _loads() -> tuple[list[Line | Note], list[Line | Note], dict[str, Expr]]:
    """The relative motion, what the five scalars make of it, and the results."""
    u1, w1, u2, w2, v, w, f, t = map(vector, (*_MOTION, "v", "w", "f", "t"))
    squeeze, twist, slide, coupling, roll = sympy.symbols(LUBRICATION_NAMES)
    vd, wd = sympy.symbols("vd wd")
    motion: list[Line | Note] = [
        Note("The relative motion of the two surfaces, and its parts along d."),
        [(v, plus(u1, times(_l1, cross(w1, _d)), -u2, times(_l2, cross(w2, _d))))],
        [(w, plus(w1, -w2))],
        [(vd, dot(v, _d)), (wd, dot(w, _d))],
    ]

    def resisted(
        along: Expr, across: Expr, whole: Expr, part: Expr, coupled: Expr
    ) -> Expr:
        sideways = plus(whole, -times(part, _d))
        return plus(
            times(along, part, _d), times(across, sideways), times(coupling, coupled)
        )

    loads: list[Line | Note] = [
        Note(
            "The force and the torque that resist it, and then the loads on each sphere."
        ),
        [(f, resisted(squeeze, slide, v, vd, cross(w, _d)))],
        [(t, resisted(twist, roll, w, wd, cross(_d, v)))],
    ]
    results = {
        "force": -f,
        "torque1": plus(-t, -times(_l1, cross(_d, f))),
        "torque2": plus(t, -times(_l2, cross(_d, f))),
    }
    return motion, loads, results


def forces_function(request: Request, fit: Fitted, private: Mapping[str, Bare]) -> Bare:
    pair = (_of_range if request.cutoff else _of_list)(request, fit, private)
    scalars = [
        (sympy.Symbol(name), times(int(multiple), _unit, *[_a] * (power - 1), x))
        for name, (multiple, power), x in zip(
            LUBRICATION_NAMES, MODE_DIMENSIONS, pair.scalars
        )
    ]
    motion, loads, results = _loads()
    steps: list[Line | Note] = [
        Note(
            "The reduced radius a, the arms l1 and l2 from the centres to the gap, and the direction d."
        ),
        [(_distance, sympy.sqrt(dot(_r, _r)))],
        *([(sympy.Symbol(x), y)] for x, y in pair.shape.items()),
        [(_l2, plus(_distance, -_l1))],
        [(_d, times(_r, SUM(1 / _distance)))],
        *motion,
        Note("The five scalars at this gap, with their dimensions."),
        *needed(pair.variables, (x for _, x in scalars)),
        scalars,
        *loads,
    ]
    parameters = (
        Variable("r", (3,)),
        *(Variable(x.name, ()) for x in pair.numbers),
        *(Variable(x, (3,)) for x in _MOTION),
        *[PLACE] * (request.places > 1),
    )
    return Bare(
        "forces",
        parameters,
        results,
        "vectors",
        steps,
        (*pair.valid, dot(_r, _r) > 0),
        description=_START + pair.description,
        carrier=_viscosity.name,
    )
