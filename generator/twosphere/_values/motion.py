"""The mobility problem: how two spheres move under given loads in a linear flow."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

import twosphere_resistance as unit
from twosphere._types import Array
from twosphere._values.checks import real_array

_ZERO = (0.0, 0.0, 0.0)


class Motion(NamedTuple):
    """The first axis of each array is the sphere. That of a `Body` has no such axis."""

    velocity: Array
    angular_velocity: Array
    stresslet: Array


def motion(
    r: ArrayLike,
    a1: float,
    a2: float,
    viscosity: float,
    *,
    force: ArrayLike = (_ZERO, _ZERO),
    torque: ArrayLike = (_ZERO, _ZERO),
    flow_velocity: ArrayLike = _ZERO,
    flow_gradient: ArrayLike = (_ZERO, _ZERO, _ZERO),
    min_gap: float | None = None,
) -> Motion:
    """The velocities and 3 x 3 stresslets of two spheres, for r = x2 - x1.

    `force` and `torque` hold one vector for each sphere. They are applied from
    outside, like weight, and the fluid's loads balance them. The undisturbed flow is
    u(x) = flow_velocity + flow_gradient (x - x1). Velocities are in the same frame
    as the flow. The spheres may touch. With the length `min_gap`, a smaller gap or an
    overlap counts as that gap, so that an ODE solver's trial step cannot end a run.

    >>> falling = motion((2.5, 0, 0), 1, 1, 1, force=[(0, 0, -1), (0, 0, -1)])
    >>> falling.velocity[:, 2].round(4)
    array([-0.0704, -0.0704])
    """
    given = {
        "r": r,
        "force": force,
        "torque": torque,
        "flow_velocity": flow_velocity,
        "flow_gradient": flow_gradient,
    }
    lists = {name: real_array(value, name).tolist() for name, value in given.items()}
    found = unit.motion(a1=a1, a2=a2, viscosity=viscosity, min_gap=min_gap, **lists)
    return Motion(*map(np.array, found))
