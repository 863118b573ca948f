"""The functions of the wall unit."""

from dataclasses import replace

from sympy import Symbol

from twosphere._catalog import FAMILY_NAMES, WALL_FLOW_NAMES, WALL_MOBILITY_NAMES
from twosphere._compiler.algebra import guards
from twosphere._compiler.algebra.arguments import (
    A1,
    DISTANCE,
    FORCE,
    MOVING_MIN_GAP,
    OPTIONAL_MIN_GAP,
    RATE,
    SPEED,
    TORQUE,
    VISCOSITY,
    R,
    apart,
    down_to_contact,
    likely_min_gap,
    matrix,
    negligible,
    not_overlapping,
    scalars_of,
    sphere_records,
    tensor,
    up_to_infinity,
    values,
)
from twosphere._compiler.form.declaration import (
    Argument,
    Choice,
    Function,
)
from twosphere._compiler.units.wall import factors as wall_factors
from twosphere._compiler.units.wall import kernels as wall

PLACE = R, replace(A1, name="a"), VISCOSITY
_VECTOR = "a vector: the derivative of the velocity with the distance from the wall"
_SHEAR = replace(tensor("shear", (3,), RATE), not_a_matrix=f"give {_VECTOR}")
MOVING = tensor("velocity", (3,), SPEED), tensor("angular_velocity", (3,), RATE)
APPLIED = tensor("force", (3,), FORCE), tensor("torque", (3,), TORQUE)
_GAP = up_to_infinity(Argument("gap", status="BAD_GAP"))
_TOUCHING = (down_to_contact(_GAP),)

_APART = apart("a", "the sphere must not touch the wall")
_HELD = _APART._replace(
    advice="to let the sphere touch the wall, give min_gap",
    unless_given=OPTIONAL_MIN_GAP,
)
_IN_PLANE = negligible(
    "BAD_SHEAR",
    "|shear . d|",
    "normal",
    guards.normal_part,
    f"shear must lie in the wall's plane, and is {_VECTOR}",
)
_TOO_WIDE = (likely_min_gap(Symbol("a"), "above the radius"),)
_LOADS, _MOTION = sphere_records(0)
MOBILITY = values(
    "MobilityScalars",
    "A sphere's mobilities, over those of a lone sphere.",
    Choice(
        "MOBILITY_NAMES",
        WALL_MOBILITY_NAMES,
        "Indices into the mobilities.",
        "MOBILITY_",
    ),
)
_FLOW = values(
    "FlowScalars",
    "What a flow does to a sphere near a wall, over what it does to a lone sphere.",
    Choice("FLOW_NAMES", WALL_FLOW_NAMES, "Indices into the flow's scalars.", "FLOW_"),
)

FUNCTIONS = (
    Function(
        "scalars",
        "All 11 scalars. The gap is in radii.",
        (_GAP,),
        (wall.wall_values,),
        scalars_of(FAMILY_NAMES),
        safe_from=1e-200,
    ),
    Function(
        "mobility_scalars",
        "The mobilities, which are also the factors on diffusion, for a gap >= 0 in radii.",
        _TOUCHING,
        (wall_factors.wall_factors,),
        MOBILITY,
    ),
    Function(
        "flow_scalars",
        "The factors for a sphere in shear and in stagnation flow, for a gap >= 0 in radii.",
        _TOUCHING,
        (wall_factors.wall_flow,),
        _FLOW,
    ),
    Function(
        "resistance_matrix",
        "The dimensional 11 x 11 matrix R.",
        PLACE,
        (wall.wall_matrix,),
        matrix(3, 8),
        (DISTANCE, _APART),
        renamed="matrix",
    ),
    Function(
        "loads",
        """The force, torque and 3 x 3 stresslet on a sphere that moves as given.

        With min_gap > 0, a smaller gap, contact or an overlap counts as that gap.""",
        (*PLACE, *MOVING, _SHEAR, OPTIONAL_MIN_GAP),
        (wall.wall_loads,),
        _LOADS,
        (DISTANCE, _HELD, _IN_PLANE),
        added=OPTIONAL_MIN_GAP,
        warnings=_TOO_WIDE,
    ),
    Function(
        "motion",
        """The motion under a force and a torque that are applied from outside, down to contact.

        With min_gap >= 0, a smaller gap or an overlap counts as that gap.""",
        (*PLACE, *APPLIED, _SHEAR, MOVING_MIN_GAP),
        (wall.wall_motion,),
        _MOTION,
        (DISTANCE, not_overlapping("a", guards.wall_touches), _IN_PLANE),
        added=MOVING_MIN_GAP,
        warnings=_TOO_WIDE,
    ),
)
