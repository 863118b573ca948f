"""The generated units: their languages, status codes and the tables they print."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, NamedTuple

import sympy

from twosphere._catalog import FAMILIES, SCALARS, errors
from twosphere._fit import constants, contact, patches, resistance
from twosphere._inputs import LAMBDA_RANGE
from twosphere._series.polynomials import prefetch
from twosphere._series.sums import partial_constant, scaled_rows
from twosphere._tensors import tensor_basis

Context = dict[str, Any]


class Status(NamedTuple):
    code: int
    name: str
    message: str


# A code means the same in every unit, and never changes.
_COMMON = (
    Status(0, "OK", "no error"),
    Status(1, "BAD_XI", "xi is outside 0 < xi < infinity"),
    Status(2, "BAD_LAMBDA", f"lambda is outside {LAMBDA_RANGE}"),
    Status(3, "OVERFLOW", "a result does not fit a double"),
    Status(4, "BAD_INDEX", "the index names no scalar or family"),
)
NULL_POINTER = Status(5, "NULL_POINTER", "a required pointer is NULL")
_ORDER = (Status(6, "BAD_ORDER", "the order is outside 0 ... MAX_ORDER"),)
_PHYSICAL = (
    Status(7, "BAD_RADIUS", "a radius is outside 0 < a < infinity"),
    Status(8, "BAD_VISCOSITY", "the viscosity is outside 0 < viscosity < infinity"),
    Status(9, "BAD_DISTANCE", "|r| is outside a1 + a2 < |r| < infinity"),
    Status(10, "BAD_MOTION", "a velocity or the flow is not finite"),
    Status(11, "BAD_GRADIENT", "the flow's gradient is not traceless"),
)

# Loose enough for a flow gradient that was computed in single precision.
_TRACE_TOLERANCE = 1e-6

# Euler-Maclaurin for zeta(3, a): terms summed one by one, and Bernoulli terms.
_ZETA_DIRECT, _ZETA_CORRECTIONS = 16, 6


def _truncation_error(ratio: str, order: int) -> float:
    lam = sympy.Rational(ratio)
    cut = [float(partial_constant(scalar, order, lam).evalf(30)) for scalar in SCALARS]
    limits = map(float, constants.converged_constants(ratio))
    return max(errors(cut, limits, float(lam)))


def _series(order: int) -> Context:
    prefetch(FAMILIES, order)
    return {
        "order": order,
        "rows": {f.name: scaled_rows(f, order) for f in FAMILIES},
        "zeta_direct": _ZETA_DIRECT,
        "zeta_corrections": [
            float((2 * j + 1) * sympy.bernoulli(2 * j) / 2)
            for j in range(1, _ZETA_CORRECTIONS + 1)
        ],
        "truncation_errors": {
            ratio: _truncation_error(ratio, order) for ratio in ("0.01", "1", "100")
        },
    }


def _nearfield(_order: int) -> Context:
    return {
        "polynomials": constants.constant_polynomials(),
        "unseen_count": len(contact.UNSEEN_RATIOS),
        "constants_error": constants.constants_error(),
        "form_errors": {gap: constants.form_error(gap) for gap in ("1e-3", "1e-6")},
    }


def _resistance(_order: int) -> Context:
    blocks = resistance.blocks()
    degrees = [pair for block in blocks for pair in block.terms]
    return {
        "blocks": blocks,
        "starts": list(accumulate((len(block.terms) for block in blocks), initial=0)),
        "degrees": degrees,
        "basis_size": max(map(max, degrees)) + 1,
        "trace_tolerance": _TRACE_TOLERANCE,
        "root": patches.ROOT,
        "edges": list(map(float, patches.EDGES)),
        "far_gap": resistance.FAR_GAP,
        "far_order": resistance.FAR_ORDER,
        "pair": resistance.pair_grid(),
        "patch_error": max(error for _, error in resistance.fitted_patches()),
        "unseen_count": len(patches.sample_sets()[1].points()),
        "tensor_basis": [
            [[float(x.evalf(30)) for x in row] for row in tensor.tolist()]
            for tensor in tensor_basis()
        ],
    }


@dataclass(frozen=True)
class Unit:
    name: str
    languages: tuple[str, ...]
    statuses: tuple[Status, ...]
    context: Callable[[int], Context]


UNITS = {
    unit.name: unit
    for unit in (
        Unit("series", ("python", "c"), _COMMON + _ORDER, _series),
        Unit("nearfield", ("python", "c", "fortran"), _COMMON, _nearfield),
        Unit(
            "resistance", ("python", "c", "fortran"), _COMMON + _PHYSICAL, _resistance
        ),
    )
}
