"""The wall unit's functions for a sphere between two walls."""

import sympy
from sympy import Symbol

from twosphere._catalog import SLIT_NAMES
from twosphere._compiler.algebra.arguments import (
    DISTANCE,
    FORCE,
    LENGTH,
    MOVING_MIN_GAP,
    OPTIONAL_MIN_GAP,
    RATE,
    SPEED,
    TORQUE,
    down_to_contact,
    negligible,
    tensor,
    values,
)
from twosphere._compiler.form.declaration import (
    POSITIVE,
    Argument,
    Choice,
    Field,
    Function,
    Range,
    Record,
    Rule,
)
from twosphere._compiler.units.wall import slit, slit_guards
from twosphere._compiler.units.wall.functions import APPLIED, MOBILITY, MOVING, PLACE
from twosphere._inputs import NARROWEST_SLIT, SLIT_ROUNDING

_LEAST = float(NARROWEST_SLIT)
_GAPS = tuple(
    Argument(name, status="BAD_GAP", may_be_infinite=True, marks_by_minus_1=True)
    for name in ("gap1", "gap2")
)
_WIDTH = Argument("width", (), LENGTH, status="BAD_WIDTH", stand_in=7.0)
_FLOWS = tuple(
    tensor(name, (3,), SPEED) for name in ("wall_velocity", "midplane_velocity")
)

_WIDE_ENOUGH = Rule(
    "BAD_GAP",
    "gap1 + gap2",
    Symbol("both"),
    Range(f"{_LEAST} <= {{0}}", _LEAST - SLIT_ROUNDING, closed=True),
    slit_guards.sum_of_gaps,
)
_NEAREST = "the distance to the nearer wall"
_INSIDE = (
    DISTANCE,
    Rule(
        "BAD_WIDTH",
        "width/a",
        Symbol("width") / Symbol("a"),
        Range(
            f"{2 + _LEAST} <= {{0}} < infinity", 2 + _LEAST - SLIT_ROUNDING, closed=True
        ),
    ),
    Rule(
        "BAD_DISTANCE",
        "width - |r|",
        Symbol("width") - Symbol("distance"),
        POSITIVE,
        slit_guards.room_in_slit,
    ),
    Rule(
        "BAD_MIN_GAP",
        "min_gap",
        sympy.Function("magnitude")(Symbol("min_gap_or_0")),  # It may be minus zero.
        Range("min_gap <= width/2 - a", 0, Symbol("room"), closed=True),
    ),
)
_APART = Rule(
    "BAD_DISTANCE",
    _NEAREST,
    Symbol("closest"),
    Range("a{low} < {0}", Symbol("a")),
    advice="to let the sphere touch a wall, give min_gap",
    unless_given=OPTIONAL_MIN_GAP,
)
_TOUCHING = _APART._replace(
    value=Symbol("reach"),
    range=Range("a{low} <= {0}", Symbol("a"), closed=True),
    advice="to allow overlap, give min_gap",
    unless_given=MOVING_MIN_GAP,
)


def _in_plane(name: str, outputs: str) -> Rule:
    advice = f"{name} must lie in the plane of the walls"
    rule = negligible(
        "BAD_SHEAR",
        f"|{name} . d|",
        f"{outputs}normal",
        slit_guards.normal_flows,
        advice,
    )
    return rule._replace(range=rule.range._replace(high=Symbol(f"{outputs}allowed")))


_IN_PLANE = (
    _in_plane("wall_velocity", "wall_"),
    _in_plane("midplane_velocity", "")._replace(measure=None),
)

FUNCTIONS = (
    Function(
        "slit_scalars",
        "The nine scalars between two walls. The gaps are in radii, and may be infinite.",
        _GAPS,
        (slit.slit_values,),
        values(
            "SlitScalars",
            "The resistance between two walls, and the loads in two flows.",
            Choice(
                "SLIT_NAMES", SLIT_NAMES, "Indices into the slit's scalars.", "SLIT_"
            ),
        ),
        (_WIDE_ENOUGH,),
    ),
    Function(
        "slit_mobility_scalars",
        "The mobilities between two walls, down to contact. The slope is by gap1, at one width.",
        tuple(map(down_to_contact, _GAPS)),
        (slit.slit_factors,),
        MOBILITY,
        (_WIDE_ENOUGH,),
    ),
    Function(
        "slit_loads",
        """The force and the torque on a sphere that moves as given between two walls.

        r points to wall 1, which is at rest. Wall 2 moves at wall_velocity, and a pressure
        drives the fluid in the mid-plane at midplane_velocity.""",
        (*PLACE, _WIDTH, *MOVING, *_FLOWS, OPTIONAL_MIN_GAP),
        (slit.loads_in_slit,),
        Record(
            "struct",
            (Field("force", (3,), FORCE), Field("torque", (3,), TORQUE)),
            "SlitLoads",
            "What the fluid exerts on a sphere between two walls.",
            symbol="slit_load",
        ),
        (*_INSIDE, _APART, *_IN_PLANE),
    ),
    Function(
        "slit_motion",
        "The motion between two walls, under a force and a torque from outside, down to contact.",
        (*PLACE, _WIDTH, *APPLIED, *_FLOWS, MOVING_MIN_GAP),
        (slit.motion_in_slit,),
        Record(
            "struct",
            (Field("velocity", (3,), SPEED), Field("angular_velocity", (3,), RATE)),
            "SlitMotion",
            "How a sphere moves between two walls.",
            symbol="slit_response",
        ),
        (*_INSIDE, _TOUCHING, *_IN_PLANE),
    ),
)
