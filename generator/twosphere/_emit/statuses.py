"""The statuses of C and Fortran. A code means the same in every unit, and never changes."""

from typing import NamedTuple

from twosphere._inputs import LAMBDA_RANGE, TOP_EXPANSION_ORDER
from twosphere._kernels.lubrication import WIDEST


class Status(NamedTuple):
    code: int
    name: str
    message: str


# A status's place here is its code, so a new one goes last.
_MESSAGES = {
    "OK": "no error",
    "BAD_XI": "xi is outside 0 < xi < infinity",
    "BAD_LAMBDA": f"lambda is outside {LAMBDA_RANGE}",
    "OVERFLOW": "a result does not fit a double",
    "BAD_INDEX": "the index names no scalar or family",
    "NULL_POINTER": "a required pointer is NULL",
    "BAD_ORDER": "the order is outside 0 ... MAX_ORDER",
    "BAD_RADIUS": "a radius is outside 0 < a < infinity",
    "BAD_VISCOSITY": "the viscosity is outside 0 < viscosity < infinity",
    "BAD_DISTANCE": "|r| is outside a1 + a2 < |r| < infinity",
    "BAD_MOTION": "a velocity, a load or the flow is not finite",
    "BAD_GRADIENT": "the flow's gradient is not traceless",
    "BAD_GAP": "the gap is outside 0 < gap < infinity",
    "BAD_MIN_GAP": "min_gap is outside 0 <= min_gap < infinity",
    "BAD_CUTOFF": "the cut-off is outside min_gap < cutoff < infinity",
    "BAD_SHEAR": "the shear does not lie in the plane of the wall",
}


def _statuses(names: str, **own_ranges: str) -> tuple[Status, ...]:
    chosen = {"OK", "OVERFLOW", "NULL_POINTER", *names.split(), *own_ranges}
    return tuple(
        Status(code, name, own_ranges.get(name, message))
        for code, (name, message) in enumerate(_MESSAGES.items())
        if name in chosen
    )


STATUSES = {
    "series": _statuses("BAD_XI BAD_LAMBDA BAD_INDEX BAD_ORDER"),
    "nearfield": _statuses(
        "BAD_XI BAD_LAMBDA BAD_INDEX",
        BAD_ORDER=f"the order is outside 1 ... {TOP_EXPANSION_ORDER}",
    ),
    "resistance": _statuses(
        "BAD_LAMBDA BAD_INDEX BAD_RADIUS BAD_VISCOSITY BAD_MOTION BAD_GRADIENT BAD_MIN_GAP",
        BAD_XI=f"{_MESSAGES['BAD_XI']} (a mobility also takes 0)",
        BAD_DISTANCE=f"{_MESSAGES['BAD_DISTANCE']} (a motion also takes contact)",
    ),
    "lubrication": _statuses(
        "BAD_VISCOSITY BAD_MOTION BAD_CUTOFF",
        BAD_LAMBDA=f"{_MESSAGES['BAD_LAMBDA']} and is not infinite",
        BAD_RADIUS=f"{_MESSAGES['BAD_RADIUS']} (a2 may be infinite)",
        BAD_DISTANCE="|r| is outside 0 < |r| < infinity",
        BAD_GAP=f"the gap is outside 0 < gap <= {WIDEST}",
        BAD_MIN_GAP="min_gap is outside 0 < min_gap < infinity",
    ),
    "wall": _statuses(
        "BAD_RADIUS BAD_VISCOSITY BAD_MOTION BAD_GAP BAD_SHEAR",
        BAD_DISTANCE="|r| is outside a < |r| < infinity",
    ),
}
