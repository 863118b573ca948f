"""Singular flows of one azimuthal order m, about points on the axis, seen from a surface.

With the distance s from the axis, let H = z for m = 0, and s^m cos(m phi) otherwise. With the
degree n = max(m, 1) and the distance R from the point, f = H/R^(2n + 1) gives Lamb's flows:

    pressure    alpha R^2 grad f + gamma r f,   whose pressure is f
    potential   grad f
    torsion     grad f x r,   with sin for cos

Parts along the meridian go as cos(m phi), and those around the axis as sin(m phi).
"""

from typing import NamedTuple

import numpy as np

from twosphere._types import Array

TWIST = -1  # In place of m: the order 0, around the axis.
# Which motion of an order is a spin, and which load a torque.
SPIN = {TWIST: 0, 1: 1}


class Places(NamedTuple):
    """On one meridian of a unit sphere, by the sine and cosine of their angle from the z axis."""

    sin: Array
    cos: Array


def _flat(*parts: Array | float) -> Array:
    return np.stack(np.broadcast_arrays(*parts))


def flows(m: int, s: Array, z: Array, at: Places) -> Array:
    """[part, place, kind and point], for s and z from each point to each place.

    The parts are the velocity along the normal, the meridian and the parallel, and then the
    stress along the last two.
    """
    sin, cos = at.sin[:, None], at.cos[:, None]
    inverse = 1 / (s * s + z * z)
    n = max(m, 1)
    k, decay = 2 * n + 1, np.sqrt(inverse) * inverse**n
    r_n, r_t = s * sin + z * cos, s * cos - z * sin
    if m == TWIST:
        return _flat(0, 0, decay * s, 0, -3 * decay * s * r_n * inverse)

    H, slope = (s**m, m * s ** (m - 1)) if m else (z, 0 * s)
    g_n, g_t = (slope * sin, slope * cos) if m else (cos, -sin)
    curved, steep = 2 * (m == 2) * sin, k * inverse
    f_n, f_t = decay * (g_n - steep * H * r_n), decay * (g_t - steep * H * r_t)
    f_p, f = -decay * slope, decay * H
    # The change of grad f along the normal.
    bent = (k + 2) * H * r_t * r_n * inverse - g_t * r_n - r_t * g_n
    d_t, d_p = decay * (curved * cos + steep * bent), decay * (
        steep * slope * r_n - curved
    )
    alpha, gamma = (2 - n) / (2 * n * (2 * n - 1)), (n + 1) / (n * (2 * n - 1))
    a, mixed = alpha / inverse, 2 * alpha + gamma
    kinds = [
        _flat(
            a * f_n + gamma * r_n * f,
            a * f_t + gamma * r_t * f,
            a * f_p,
            2 * a * d_t + mixed * (f_t * r_n + r_t * f_n),
            2 * a * d_p + mixed * f_p * r_n,
        ),
        _flat(f_n, f_t, f_p, 2 * d_t, 2 * d_p),
    ]
    if m:
        c_n, c_t, c_p = -slope * r_t, slope * r_n, -slope * z
        across = (m == 2) * (4 * z * sin - 2 * s * cos)
        tau_t = across * cos + curved * s * sin - steep * (c_t * r_n + r_t * c_n)
        kinds.append(decay * _flat(c_n, c_t, c_p, tau_t, -across - steep * c_p * r_n))
    return np.concatenate(kinds, axis=2)


def motions(m: int, radius: float, at: Places) -> Array:
    """[part, place, motion]: what this order has of a velocity, a spin and a strain.

    They are along z, or else along x and about y. The strains are zz - (xx + yy)/2, xz + zx
    and xx - yy.
    """
    sin, cos, a = *at, radius
    double = cos * cos - sin * sin
    by_order: dict[int, list[tuple[Array | float, ...]]] = {
        TWIST: [(0, 0, a * sin, 0, 0)],
        0: [
            (cos, -sin, 0, 0, 0),
            (a * (3 * cos**2 - 1) / 2, -1.5 * a * sin * cos, 0, -3 * sin * cos, 0),
        ],
        1: [
            (sin, cos, -1, 0, 0),
            (0, a, -a * cos, 0, 0),
            (2 * a * sin * cos, a * double, -a * cos, 2 * double, -2 * cos),
        ],
        2: [(a * sin**2, a * sin * cos, -a * sin, 2 * sin * cos, -2 * sin)],
    }
    return np.stack([_flat(*x) for x in by_order[m]], axis=2)


def loads(m: int, offsets: Array) -> Array:
    """[load, kind and point]: the force, the torque and the stresslet that go with `motions`.

    `offsets` run from the centre to the points. A stresslet is this multiple of its strain.
    """
    one, zero = np.ones_like(offsets), np.zeros_like(offsets)
    rows = {
        TWIST: [[8 * one]],
        0: [[4 * one, zero], [8 / 3 * offsets, zero]],
        1: [
            [4 * one, zero, zero],
            [4 * offsets, zero, 8 * one],
            [2 * offsets, zero, zero],
        ],
        2: [[4 / 3 * one, zero, zero]],
    }[m]
    return np.asarray(np.pi * np.array([np.concatenate(x) for x in rows]))
