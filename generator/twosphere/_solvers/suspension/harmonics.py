"""The densities of force on a sphere, and how they turn with the frame.

With a real spherical harmonic Y of degree n, its surface gradient g and the normal e,

    W = g + n Y e        X = e x g        V = g - (n + 1) Y e

each over sqrt(n (n + 1)). They are listed by n, then as W, X, V, and then by the
azimuthal order: 0, the cosines of 1 ... n, the sines of 1 ... n.
"""

from functools import cache
from typing import NamedTuple, TypeVar

import numpy as np

from twosphere._tensors import tensor_basis
from twosphere._types import Array, Indices

Degree = TypeVar("Degree", int, Indices)

# Where the 11 motions stand in that list: U in W_1, the spin in X_1, the strain in W_2.
MOTIONS = np.array([1, 2, 0, 4, 5, 3, 11, 9, 13, 10, 12])
# Each is the projection of a unit sphere's surface velocity on its own density.
_PROJECTIONS = np.sqrt(np.pi * np.array([6, 8 / 3, 20 / 9])) * [1, -1, 1]
STRAINS = np.array([x.tolist() for x in tensor_basis()], float)


class Densities(NamedTuple):
    """For each density: the size of its azimuthal order, and the degree of its components."""

    order: Indices
    wave: Indices
    # One over its response to itself, on a unit sphere.
    stiffness: Indices


def count(degree: Degree) -> Degree:
    """Of the densities on one sphere."""
    return 3 * degree * (degree + 2)


def starts_of(degrees: Indices) -> Indices:
    """Where each sphere's densities start, and where the last one's end."""
    return np.concatenate([[0], count(degrees).cumsum()])


def motion_rows(count: int) -> Indices:
    """[sphere, motion] among all velocities, then all spins, then all strains."""
    kinds = (0, 3), (3 * count, 3), (6 * count, 5)
    return np.hstack([x + np.arange(n * count).reshape(count, n) for x, n in kinds])


@cache
def layout(degree: int) -> Densities:
    rows = [
        (m, n + step)
        for n in range(1, degree + 1)
        for step in (-1, 0, 1)
        for m in (*range(n + 1), *range(1, n + 1))
    ]
    order, wave = np.array(rows).T
    return Densities(order, wave, 2 * wave + 1)


@cache
def families(degree: int, m: int) -> tuple[Indices, Array]:
    """[family, density] of the order m: their places, and their signs.

    Along the z axis a family meets only its like, and both do so through one matrix,
    since a turn about z takes the first into the second. The order 0 has one family.
    """
    n, kind = np.indices((degree + 1, 3))[:, max(m, 1) :].reshape(2, -1)
    cosine, is_x = 3 * (n * n - 1) + kind * (2 * n + 1) + m, kind == 1
    if not m:
        return cosine[None], np.ones((1, len(n)))
    places = np.array([cosine + n * is_x, cosine + n * ~is_x])
    return places, np.array([np.ones(len(n)), np.where(is_x, -1.0, 1.0)])


def projections(radii: Array) -> Array:
    """[sphere, motion]: how much of its density each of the 11 motions holds."""
    lengths = radii[:, None] ** np.array([0, 1, 1])
    return np.repeat(_PROJECTIONS * lengths, [3, 3, 5], axis=1)


def lone_resistance(radii: Array) -> Array:
    """[sphere, motion]: the load on a lone sphere, for a unit of each motion."""
    return np.asarray(
        projections(radii) ** 2 * radii[:, None] * layout(2).stiffness[MOTIONS]
    )


@cache
def _tilt_terms(n: int) -> Array:
    """A turn by t about y is the sum of these times cos(m t), then sin(m t), m = 0 ... n."""
    m = np.arange(n)
    steps = np.sqrt((n - m) * (n + m + 1) / np.where(m, 4, 2))
    generator = np.diag(np.r_[steps, 0, steps[1:]], -1)
    rates, vectors = np.linalg.eigh(-1j * (generator - generator.T))
    terms = np.einsum("im,jm->mij", vectors[:, n:], vectors[:, n:].conj())
    terms[rates[n:] > 0.5] *= 2
    return np.concatenate([terms.real, -terms.imag]).reshape(2 * n + 2, -1)


def rotations(directions: Array, degree: int) -> list[Array]:
    """For each n, [direction, 2n + 1, 2n + 1]: from a frame with z along the direction."""
    x, y, z = directions.T
    orders = np.arange(degree + 1)
    polar = np.outer(np.arctan2(np.hypot(x, y), z), orders)
    around = np.outer(np.arctan2(y, x), orders)[:, :, None]
    found = []
    for n in range(1, degree + 1):
        waves = np.c_[np.cos(polar[:, : n + 1]), np.sin(polar[:, : n + 1])]
        turn = (waves @ _tilt_terms(n)).reshape(-1, 2 * n + 1, 2 * n + 1)
        cos, sin = np.cos(around[:, 1 : n + 1]), np.sin(around[:, 1 : n + 1])
        even, odd = turn[:, 1 : n + 1], turn[:, n + 1 :]
        even[:], odd[:] = cos * even - sin * odd, sin * even + cos * odd
        found.append(turn)
    return found


def turned(blocks: Array, turns: list[Array]) -> Array:
    """blocks[pair, density, column], with the densities turned out of each pair's frame."""
    found, start = np.empty(blocks.shape), 0
    for turn in turns:
        size = turn.shape[-1]
        rows, shape = slice(start, start + 3 * size), (len(blocks), 3, size, -1)
        if start < blocks.shape[1]:
            part = turn[:, None] @ blocks[:, rows].reshape(shape)
            found[:, rows] = part.reshape(len(blocks), 3 * size, -1)
        start += 3 * size
    return found


def tangents(directions: Array, degree: int) -> Array:
    """[density, direction, 2]: the parts along the meridian and along the parallel."""
    rows = []
    for n, turn in enumerate(rotations(directions, degree), 1):
        gradient = np.sqrt((2 * n + 1) / (8 * np.pi)) * turn[:, :, [1, n + 1]]
        rows += [gradient, gradient[:, :, ::-1] * [-1, 1], gradient]
    return np.ascontiguousarray(np.concatenate(rows, axis=1).swapaxes(0, 1))


def vectors(directions: Array, degree: int) -> Array:
    """[density, direction, 3]: the whole densities, at unit vectors."""
    x, y, z = directions.T
    around = np.arctan2(y, x)
    parallel = np.c_[-np.sin(around), np.cos(around), 0 * z]
    frame = np.stack([np.cross(parallel, directions), parallel], axis=1)
    normal = []
    for n, turn in enumerate(rotations(directions, degree), 1):
        Y = np.sqrt((2 * n + 1) / (4 * np.pi * n * (n + 1))) * turn[:, :, 0].T
        normal += [n * Y, 0 * Y, -(n + 1) * Y]
    along = np.einsum("dpc,pck->dpk", tangents(directions, degree), frame)
    return np.asarray(along + np.concatenate(normal)[:, :, None] * directions)
