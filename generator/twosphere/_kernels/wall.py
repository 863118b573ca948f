"""A sphere near a plane wall. d points at the wall, and the gap is in radii."""

from fractions import Fraction
from functools import cache
from typing import Any

from twosphere._algebra.kernel import kernel, table_loop
from twosphere._algebra.tensor import Tensor, cross, each, outer, stack
from twosphere._catalog import WALL_SCALARS
from twosphere._gap.singular import wall_terms
from twosphere._kernels.blocks import (
    FAMILY,
    XA,
    apply_with_pole,
    assemble,
    family_units,
)
from twosphere._kernels.inverse import partial_inverse, respond
from twosphere._kernels.spans import Spans

FAR_GAP = 10
# They begin above FAR_GAP, so that rounding cannot take a position out of them.
SPANS = Spans(
    top=11, runs=((8, "0.5"), (5, "0.9"), (4, "1.5"), (3, "2.5"), (3, "6")), terms=11
)

# (position), padded to whole vectors. SPANS come after span 0, which is the far field
# and holds polynomials in the position itself, FAR_GAP a/|r|.
span_polynomials = table_loop("span_polynomials", fitted=12)


@cache
def singular_rows() -> tuple[tuple[Fraction, ...], ...]:
    """The poles and the logarithms."""
    return tuple(zip(*(wall_terms(scalar, 0) for scalar in WALL_SCALARS)))


@kernel()
def wall_parts(k: Any, gap: Any) -> Any:
    """The scalars without their pole, and the pole of XA, which is 0 far away."""
    near = gap < FAR_GAP
    within = k.let("within", k.where(near, gap, 1))
    L = k.let("L", -k.log(within))
    far = FAR_GAP / (1 + gap)
    position = k.let("position", k.where(near, 1 + SPANS.position(k, L), far))
    fitted = k.call(span_polynomials, position)
    listed = (float(c) * L + fitted[f] for f, c in zip(FAMILY, singular_rows()[1]))
    regular = k.let("regular", stack(listed), FAMILY)
    return regular, k.let("pole", singular_rows()[0][XA] * k.step(FAR_GAP - gap) / gap)


@kernel()
def wall_values(k: Any, gap: Any) -> Any:
    """The 11 scalars."""
    regular, pole = k.call(wall_parts, gap)
    poles = singular_rows()[0]
    return k.let(
        "values", regular + stack(float(c / poles[XA]) * pole for c in poles), FAMILY
    )


def _blocks(k: Any, values: Any, a: Any, viscosity: Any) -> Any:
    dimensional = values * k.call(family_units, a, viscosity, 1)
    return k.let("blocks", each(len(FAMILY), lambda f: stack([[dimensional[f]]])))


def _configuration(k: Any, r: Any, distance: Any, a: Any) -> tuple[Any, Any]:
    return k.let("gap", (distance - a) / a), k.let("d", r / distance)


def _flow(k: Any, shear: Any, d: Any, distance: Any) -> tuple[Tensor, Any, Any]:
    k.note("The flow at the centre, and its rates of rotation and of strain.")
    normal = k.let("normal", shear @ d)
    rate = k.let("rate", shear - normal * d)
    spin = k.let("spin", cross(rate, d) / 2)
    strain = k.let("strain", -(outer(rate, d) + outer(d, rate)) / 2)
    return stack([distance * rate]), spin, strain


@kernel(r=3)
def wall_matrix(k: Any, r: Any, distance: Any, a: Any, viscosity: Any) -> Any:
    """The dimensional 11 x 11 matrix."""
    gap, d = _configuration(k, r, distance, a)
    return k.call(assemble, _blocks(k, k.call(wall_values, gap), a, viscosity), d)


@kernel(r=3, velocity=3, angular_velocity=3, shear=3)
def wall_loads(
    k: Any,
    r: Any,
    distance: Any,
    a: Any,
    viscosity: Any,
    velocity: Any,
    angular_velocity: Any,
    shear: Any,
) -> Any:
    """The loads. The pole acts only on the sphere's own speed towards the wall."""
    gap, d = _configuration(k, r, distance, a)
    regular, pole = k.call(wall_parts, gap)
    blocks = _blocks(k, regular, a, viscosity)
    carried, spin, strain = _flow(k, shear, d, distance)
    u = k.let("u", carried - stack([velocity]))
    w = k.let("w", stack([spin - angular_velocity]))
    squeeze = k.let("squeeze", -6 * k.pi * viscosity * a * pole * (velocity @ d))
    return apply_with_pole(
        k, blocks, d, (u, w, strain), squeeze, stack([1]), stack([a])
    )


@kernel(r=3, force=3, torque=3, shear=3)
def wall_motion(
    k: Any,
    r: Any,
    distance: Any,
    a: Any,
    viscosity: Any,
    force: Any,
    torque: Any,
    shear: Any,
) -> Any:
    """The motion under applied loads."""
    gap, d = _configuration(k, r, distance, a)
    partial = k.call(partial_inverse, _blocks(k, k.call(wall_values, gap), 1, 1))
    applied = stack([force]), stack([torque])
    return respond(k, partial, d, a, viscosity, applied, _flow(k, shear, d, distance))
