"""Surfaces that touch, or nearly do."""

from collections.abc import Sequence

from twosphere._compiler.algebra.inverse import invert_pair
from twosphere._compiler.form.kernel import Scope
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Matrix, Vector, stack

# All that is regular at contact has its limit here, in single precision as in double.
NEARLY_TOUCHING = 1e-30
# For a motion, a gap within so many roundings of the distance at contact is contact.
CONTACT_ROUNDINGS = 4


def just_apart(k: Scope, gap: Scalar) -> Scalar:
    return k.let("apart", k.where(gap > 0, gap, NEARLY_TOUCHING))


def contact_width(k: Scope, contact: Scalar) -> Scalar:
    return CONTACT_ROUNDINGS * k.epsilon(contact) * contact


def moving_gap(k: Scope, distance: Scalar, contact: Scalar, least: Scalar) -> Scalar:
    k.note("Within a few roundings of contact, the surfaces touch.")
    actual = k.let("actual", distance - contact)
    clear = k.let("clear", k.where(actual > contact_width(k, contact), actual, 0))
    return k.let("gap", k.larger(clear, least))


def locked(
    k: Scope, free: Sequence[Matrix], radii: Vector, touching: Scalar
) -> list[Matrix]:
    y_a, y_b, y_c, y_g, y_h, y_m = free
    k.note("Touching surfaces neither slip nor tilt. These give both, from u, w and e.")
    spheres = list(zip(radii, (1, -1)))
    of_u = k.let("of_u", stack(stack([side, 0]) for _, side in spheres))
    of_w = k.let("of_w", stack(stack([a, -side]) for a, side in spheres))
    of_e = k.let("of_e", stack(stack([a, side]) for a, side in spheres))
    k.note("The response to the two reactions that hold them, and their stiffness.")
    on_u = k.let("on_u", y_a @ of_u - y_b.T @ of_w)
    on_w = k.let("on_w", y_c @ of_w - y_b @ of_u)
    on_e = k.let("on_e", of_e / 2 - y_g @ of_u - y_h @ of_w)
    compliance = k.let("compliance", of_u.T @ on_u + of_w.T @ on_w)
    stiffness = k.call(invert_pair, compliance, into="stiffness")
    hold_u, hold_w, hold_e = (
        k.let(f"hold_{name}", touching * (stiffness @ on.T))
        for name, on in zip("uwe", (on_u, on_w, on_e))
    )
    return [
        y_a - on_u @ hold_u,
        y_b + on_w @ hold_u,
        y_c - on_w @ hold_w,
        y_g + on_e @ hold_u,
        y_h + on_e @ hold_w,
        y_m - 2 * (on_e @ hold_e),
    ]
