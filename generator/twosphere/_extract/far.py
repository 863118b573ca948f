"""Far apart, a scalar that falls to 0 must do so with its own power of the distance."""

import math
from typing import NamedTuple

import numpy as np
from sympy import Expr

from twosphere._extract.request import Request
from twosphere._types import Array

# From this gap on, the full files hold such a scalar to a share of itself.
FAR_GAP = 100
# Closer in, they hold it only to this share of its floor.
_NOISE = 1e-9
# Its relative error there is so many tolerances, within these bounds.
_TOLERANCES, _FINEST, _COARSEST = 100, 1e-6, 0.1
# Gaps over which a power may be read, and how much it may vary there. Only the first show resolved values.
_PROBES = (
    (np.geomspace(1e3, 1e12, 10), 0.02),
    (np.array([300.0, 1e3, 3e3]), 0.1),
    (np.array([10.0, 20.0, 40.0]), 0.5),
)


class Decay(NamedTuple):
    power: int = 1
    # Whether the true values are good enough far apart to hold a fit to a relative error.
    is_resolved: bool = False
    falls_to_zero: bool = False


def nearness(request: Request, gap: Array | Expr) -> Array | Expr:
    """1 at contact, and in proportion to one over the distance."""
    contact = 1.0 if request.is_at_wall else 2.0
    return contact / (contact + gap)


def _power(request: Request, values: Array, gaps: Array, spread: float) -> int | None:
    with np.errstate(all="ignore"):
        slopes = np.log(values[1:] / values[:-1]) / np.diff(
            np.log(nearness(request, gaps))
        )
    is_steady = np.isfinite(slopes).all() and np.ptp(slopes) < spread
    return math.floor(slopes[-1] + 0.5) if is_steady else None


def decays(request: Request) -> dict[str, Decay]:
    """Read off the true values. One that tends to a lone sphere's value has the plain power 1."""
    found: dict[str, list[Decay]] = {x: [] for x in request.fitted}
    for lam in request.ratios:
        probed = [(request.truths(gaps, lam), gaps, spread) for gaps, spread in _PROBES]
        for name, listed in found.items():
            powers = [_power(request, x[name], y, z) for x, y, z in probed]
            power = next((x for x in powers if x is not None), 1)
            listed.append(Decay(max(power, 1), bool(powers[0]), power != 0))
    return {
        name: x[0] if len(set(x)) == 1 else min(x)._replace(is_resolved=False)
        for name, x in found.items()
    }


def falling(found: dict[str, Decay]) -> dict[str, bool]:
    return {name: x.is_resolved for name, x in found.items() if x.falls_to_zero}


def tightened(allowed: Array, gaps: Array, truths: Array, goal: float) -> Array:
    """The errors that are allowed at ascending gaps, with those far apart cut to a share of the value."""
    share = min(max(_TOLERANCES * goal, _FINEST), _COARSEST)
    beyond = np.maximum.accumulate(abs(truths[::-1]))[::-1]
    noise = np.where(gaps < FAR_GAP, allowed * _NOISE / goal, 0)
    return np.minimum(allowed, np.maximum(share * beyond, noise))
