"""The functions of the resistance unit."""

from dataclasses import replace

from sympy import Symbol

from twosphere._catalog import MOBILITY_NAMES, NAMES, RELATIVE_NAMES, RIGID_NAMES
from twosphere._compiler.algebra import guards
from twosphere._compiler.algebra.arguments import (
    A1,
    A2,
    DISTANCE,
    FORCE,
    LAM,
    MOVING_MIN_GAP,
    RATE,
    RATIOS,
    SCALARS,
    SPEED,
    TORQUE,
    VISCOSITY,
    XI,
    R,
    apart,
    down_to_contact,
    likely_min_gap,
    matrix,
    negligible,
    not_overlapping,
    one_scalar,
    prepared_record,
    rows_of,
    sphere_records,
    tensor,
    up_to_infinity,
    values,
)
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.form.declaration import (
    Choice,
    Function,
    Record,
    Rule,
)
from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.units.resistance import (
    excess,
    mobility,
    prepared,
    relative_excess,
)
from twosphere._compiler.units.resistance import kernels as resistance

_XI = up_to_infinity(XI)
_POINT, _TOUCHING = (_XI, LAM), (down_to_contact(_XI), LAM)
_SPHERES = R, A1, A2, VISCOSITY
_FLOW = (
    tensor("flow_velocity", (3,), SPEED),
    tensor("flow_gradient", (3, 3), RATE, "row i, column j: du_i/dx_j"),
)
_MOVING = (
    tensor("velocity", (2, 3), SPEED),
    tensor("angular_velocity", (2, 3), RATE),
    *_FLOW,
)
_APPLIED = tensor("force", (2, 3), FORCE), tensor("torque", (2, 3), TORQUE), *_FLOW

_RATIO = Rule("BAD_LAMBDA", "lambda", Symbol("ratio"), RATIOS, guards.sphere_ratio)
_APART = DISTANCE, apart("a1 + a2", "the spheres must not touch or overlap"), _RATIO
_TRACELESS = negligible(
    "BAD_GRADIENT",
    "|trace|",
    "trace",
    guards.swelling_of,
    "flow_gradient must be that of an incompressible flow",
)

_LOADS, _MOTION = sphere_records(2)
_RIGID = values(
    "RigidScalars",
    "The scalars of forces and torques.",
    Choice("_RIGID_NAMES", RIGID_NAMES),
)
_MOBILITY = values(
    "MobilityScalars",
    "The 22 mobility scalars of Kim & Karrila.",
    Choice("MOBILITY_NAMES", MOBILITY_NAMES),
)
_RELATIVE = values(
    "RelativeMobility",
    "The functions of the relative motion.",
    Choice(
        "RELATIVE_NAMES", RELATIVE_NAMES, "Indices into the relative mobility.", "REL_"
    ),
)
_SWAPPED = values(
    "SwappedScalars",
    'The scalars of sphere 2: "11" and "12" at 1/lambda, scaled by a2.',
    Choice("", tuple(x.replace("11", "22").replace("12", "21") for x in NAMES)),
)
_CURVES = {"spans": prepared.SPANS, "series": prepared.SERIES}


def _pair_functions(prepare: Routine, spheres: tuple[str, ...]) -> list[Function]:
    """With the curves of sphere 1, and maybe of sphere 2."""
    curves = (rows_of(x + n, curve) for n in spheres for x, curve in _CURVES.items())
    about = "One size ratio, prepared. For sphere 2, it is 1/lambda."
    pair = replace(prepared_record("Pair", about, *curves, LAM), shown=(LAM,))
    return [
        Function(
            "pair_init",
            "Do the work that depends on lambda.",
            (LAM,),
            (prepare,),
            pair,
            constructs=True,
        ),
        Function(
            "scalars",
            'The "11" and "12" scalars of a prepared pair, scaled by a1.',
            (_XI,),
            (prepared.prepared_values,),
            SCALARS,
            owner=pair,
            safe_from=1e-200,
        ),
        Function(
            "swapped_scalars",
            'The "22" and "21" scalars, scaled by a2.',
            (_XI,),
            (prepared.swapped_values,),
            _SWAPPED,
            owner=pair,
        ),
    ][: 1 + len(spheres)]


_ALL = Function(
    "scalars", "All 22 scalars.", _POINT, (resistance.resistance_values,), SCALARS
)


def _matrix(name: str, description: str, kernel: Routine, result: Record) -> Function:
    text = f"{description}, for r = x2 - x1."
    return Function(name, text, _SPHERES, (kernel,), result, _APART)


FUNCTIONS = (
    _ALL,
    replace(one_scalar(_ALL), unless=Ability.COLUMNS),
    replace(one_scalar(_ALL), kernels=(resistance.one_value,), needs=Ability.COLUMNS),
    Function(
        "relative_excess_scalars",
        "The excess of a pair that is free to move as one body, as 22 scalars.",
        _POINT,
        (relative_excess.relative_excess_values,),
        SCALARS,
    ),
    Function(
        "excess_scalars",
        "The 22 scalars less the far field of Stokesian Dynamics.",
        _POINT,
        (excess.excess_values,),
        SCALARS,
    ),
    Function(
        "rpy_excess_scalars",
        "The first 10 scalars less the far field of Rotne and Prager.",
        _POINT,
        (excess.rpy_excess_values,),
        _RIGID,
    ),
    Function(
        "mobility_scalars",
        "The 22 mobility scalars x11a ... z12m, for xi >= 0.",
        _TOUCHING,
        (mobility.mobility_values,),
        _MOBILITY,
    ),
    Function(
        "relative_mobility",
        "x, y, G, H, 1 - A and B of the relative motion, for xi >= 0.",
        _TOUCHING,
        (mobility.relative_values,),
        _RELATIVE,
    ),
    replace(
        _matrix(
            "resistance_matrix",
            "The dimensional 22 x 22 pair matrix",
            resistance.whole_matrix,
            matrix(6, 16),
        ),
        renamed="matrix",
    ),
    _matrix(
        "far_field_matrix",
        "The 22 x 22 mobility up to stresslets",
        excess.far_matrix,
        matrix(6, 16, power=-1),
    ),
    _matrix(
        "relative_excess_matrix",
        "The 22 x 22 matrix of the relative excess",
        relative_excess.relative_excess,
        matrix(6, 16),
    ),
    _matrix(
        "excess_matrix",
        "The 22 x 22 matrix of the excess scalars",
        excess.stresslet_excess,
        matrix(6, 16),
    ),
    _matrix(
        "rpy_excess_matrix",
        "The 12 x 12 matrix beyond Rotne and Prager",
        excess.rpy_excess,
        matrix(6, 6),
    ),
    Function(
        "loads",
        """The forces, torques and 3 x 3 stresslets that the fluid exerts on two spheres.

        r = x2 - x1. velocity and angular_velocity hold one vector for each sphere. The
        undisturbed flow is u(x) = flow_velocity + flow_gradient (x - x1). A huge second
        sphere is no wall: a force far below the others is then lost in their error.""",
        (*_SPHERES, *_MOVING),
        (resistance.pair_loads,),
        _LOADS,
        (*_APART, _TRACELESS),
        bundle=Record(
            "struct",
            _MOVING,
            "",
            "How two spheres move, and the flow.",
            symbol="motion",
        ),
    ),
    Function(
        "motion",
        """The velocities and 3 x 3 stresslets of two spheres, down to contact.

        force and torque hold one vector for each sphere, and are applied from outside,
        like weight. The flow is given as for loads, and the velocities are in its frame.
        With min_gap, a smaller gap or an overlap counts as that gap.""",
        (*_SPHERES, MOVING_MIN_GAP, *_APPLIED),
        (mobility.pair_motion,),
        _MOTION,
        (DISTANCE, not_overlapping("a1 + a2", guards.pair_touches), _RATIO, _TRACELESS),
        bundle=Record(
            "struct",
            _APPLIED,
            "",
            "What is applied to two spheres, and the flow.",
            symbol="forcing",
        ),
        renamed="solve_motion",
        warnings=(likely_min_gap(Symbol("a1") + Symbol("a2"), "above a1 + a2"),),
    ),
    *(
        replace(f, needs=Ability.ONE_POINT | Ability.STATUSES)
        for f in _pair_functions(prepared.prepare_pair, ("",))
    ),
    *(
        replace(f, needs=Ability.ONE_POINT, unless=Ability.STATUSES)
        for f in _pair_functions(prepared.prepare_both, ("", "2"))
    ),
)
