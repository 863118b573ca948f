"""The mobility problem: how two spheres move under given loads in a linear flow."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

import twosphere_resistance as unit
from twosphere._simulation.checks import Array, real_array

_ZERO = (0.0, 0.0, 0.0)
# Below this gap the squeezing mode, which grows as 1/xi, swamps the others in doubles.
_SMALLEST_GAP = 1e-12


class Motion(NamedTuple):
    """The first axis of each array is the sphere."""

    velocity: Array
    angular_velocity: Array
    stresslet: Array


@np.errstate(all="ignore")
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
) -> Motion:
    """The velocities and 3 x 3 stresslets of two spheres, for r = x2 - x1.

    `force` and `torque` hold one vector for each sphere. They are applied from
    outside, like weight, and the fluid's loads balance them. The undisturbed flow is
    u(x) = flow_velocity + flow_gradient (x - x1). Velocities are in the same frame
    as the flow. The gap xi must be at least 1e-12.

    >>> falling = motion((2.5, 0, 0), 1, 1, 1, force=[(0, 0, -1), (0, 0, -1)])
    >>> falling.velocity[:, 2].round(4)
    array([-0.0704, -0.0704])
    """
    offset = real_array(r, "r").tolist()
    matrix = np.array(unit.resistance_matrix(offset, a1, a2, viscosity))
    gap = 2 * np.linalg.norm(np.divide(offset, a1 + a2)) - 2
    if gap < _SMALLEST_GAP:
        raise ValueError(
            f"xi = {gap:.3g} is outside the valid range xi >= {_SMALLEST_GAP} for "
            "motions: closer in, rounding swamps all but the squeezing resistance"
        )
    applied = np.ravel(
        unit._finite("force", force, 2) + unit._finite("torque", torque, 2)
    )
    flow = np.array(unit._flow(offset, flow_velocity, flow_gradient))

    rigid, coupling, strain = matrix[:12, :12], matrix[:12, 12:], flow[12:]
    # The entries differ by powers of the radii; a unit diagonal removes the units.
    scale = 1 / np.sqrt(np.diag(rigid))
    balanced = rigid * scale * scale[:, None]
    relative = scale * np.linalg.solve(balanced, -scale * (applied + coupling @ strain))
    stresslets = matrix[12:] @ np.concatenate((relative, strain))
    velocity, angular_velocity = (flow[:12] - relative).reshape(2, 2, 3)
    tensors = np.tensordot(stresslets.reshape(2, 5), unit._TENSOR_BASIS, 1)
    result = Motion(velocity, angular_velocity, tensors)
    if not all(np.isfinite(part).all() for part in result):
        raise ValueError(
            f"the motion overflows at a1 = {a1}, a2 = {a2}, viscosity = {viscosity}: "
            "a double holds magnitudes up to 1.8e308"
        )
    return result
