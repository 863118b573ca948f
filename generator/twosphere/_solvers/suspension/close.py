"""Close pairs converge slowly, so each gets what the degrees in use still miss of it."""

from collections.abc import Iterator

import numpy as np

import twosphere_resistance_array as pair_unit
from twosphere._solvers.suspension import axial, harmonics
from twosphere._solvers.suspension.axial import Degrees
from twosphere._solvers.suspension.harmonics import MOTIONS, STRAINS, motion_rows
from twosphere._types import Array, Indices
from twosphere._values.lattice import Pairs, Spheres, batches

# In reduced radii.
_CLOSE = 2
# Farther out, a pair is close while it misses this share of a sphere's mobility.
_MISSED = 1e-3
# The default degree serves up to this volume fraction. At it, few spheres have so many
# neighbours of their own size within a gap of so many reduced radii.
_DENSE, _CROWDED, _NEAR = 0.455, 7.5, 0.6
_ENTRIES_AT_A_TIME = 1_000_000
# Where each sphere's motions stand in the pair matrix.
_FIRST, _SECOND = motion_rows(2)


def within(spheres: Spheres, reach: float) -> Pairs:
    """The pairs whose gap is below so many reduced radii."""
    pairs = spheres.pairs(reach * spheres.radii / 2)
    return pairs.chosen(np.flatnonzero(_reduced_gaps(spheres, pairs) < reach))


def _reduced_gaps(spheres: Spheres, pairs: Pairs) -> Array:
    a = spheres.radii
    return spheres.gaps(pairs) * (1 / a[pairs.i] + 1 / a[pairs.j])


def _unresolved(spheres: Spheres, degrees: Indices) -> Pairs:
    """A sphere slows a smaller one through a series in (radius/distance)^2, and misses its tail."""
    a = spheres.radii
    farthest = (3 / _MISSED) ** (1 / (2 * degrees))
    pairs = spheres.pairs(a * np.maximum(2 * (farthest - 1), _CLOSE / 2))
    close = _reduced_gaps(spheres, pairs) < _CLOSE
    distance = np.maximum(pairs.distance, a[pairs.i] + a[pairs.j])
    for own, other in ((pairs.i, pairs.j), (pairs.j, pairs.i)):
        square, share = (a[own] / distance) ** 2, np.minimum(a[other] / a[own], 1)
        close |= 9 / 4 * share * square ** degrees[own] > _MISSED * (1 - square)
    return pairs.chosen(np.flatnonzero(close))


def add_pair_matrices(R: Array, pairs: Pairs, matrices: Array, count: int) -> None:
    """They are 22 x 22, or 12 x 12 without the strains."""
    rows, places = motion_rows(count), np.empty((len(matrices), 22), np.intp)
    places[:, _FIRST], places[:, _SECOND] = rows[pairs.i], rows[pairs.j]
    places = places[:, : matrices.shape[1]]
    np.add.at(R, (places[:, :, None], places[:, None]), matrices)


def with_free_body(R: Array, r: Array) -> Array:
    """R[pair, 22, 22] for pairs that are free to move and to turn as one body."""
    K = np.zeros((len(r), 22, 6))
    K[:, :3, :3] = K[:, 3:6, :3] = K[:, 6:9, 3:] = K[:, 9:12, 3:] = np.eye(3)
    K[:, 3:6, 3:] = np.cross(np.eye(3), r[:, None]).mT
    loads = R @ K
    return np.asarray(R - loads @ np.linalg.solve(K.mT @ loads, loads.mT))


def _truncated(degrees: Degrees, a1: Array, a2: Array, distance: Array) -> Array:
    """The matrices of lone pairs along z. The motions meet only the orders up to 2."""
    integrals = axial.whole_integrals(degrees, a1, a2, distance)
    R = np.zeros((len(a1), 22, 22))
    for m, between in enumerate(axial.blocks_by_order(degrees, integrals, 2)):
        own, shares = [], []
        for n, a, columns in zip(degrees, (a1, a2), (_FIRST, _SECOND)):
            places, signs = harmonics.families(n, m)
            own.append(1 / np.outer(a, harmonics.layout(n).stiffness[places[0]]))
            share = np.zeros((*places.shape, 22))
            share[..., columns] = (places[..., None] == MOTIONS) * signs[..., None]
            shares.append(share)
        size, first = sum(between.shape[:2]), len(between)
        G = np.zeros((len(a1), size, size))
        G[:, :first, first:] = between.transpose(2, 0, 1)
        G += G.mT
        G[:, np.arange(size), np.arange(size)] = np.hstack(own)
        B = np.concatenate(shares, axis=1)
        (used,) = np.nonzero(B.any(axis=(0, 2)))
        inverse = np.linalg.solve(G, np.eye(size)[:, used])[:, used]
        for family in B[:, used]:
            R += family.T @ inverse @ family
    scales = np.empty((len(a1), 22))
    scales[:, _FIRST], scales[:, _SECOND] = map(harmonics.projections, (a1, a2))
    return R * scales[:, None] * scales[:, :, None]


def _exact(a1: Array, a2: Array, distance: Array, set_back: Array) -> Array:
    """Sphere 2 is set back, and keeps its true velocity relative to sphere 1."""
    r, d = np.outer(set_back, [0, 0, -1]), np.outer(set_back - distance, [0, 0, -1])
    R = with_free_body(pair_unit.resistance_matrix(r, a1, a2, 1), r)
    T = np.tile(np.eye(22), (len(r), 1, 1))
    for rows in (_FIRST, _SECOND):
        T[:, 3:6, rows[3:6]] = np.cross(np.eye(3), d[:, None]).mT / 2
        T[:, 3:6, rows[6:]] = (STRAINS @ d.T).T / 2
    return np.asarray(T.mT @ R @ T)


def _missing(spheres: Spheres, degrees: Degrees, pairs: Pairs) -> Array:
    given = spheres.radii[pairs.i], spheres.radii[pairs.j], pairs.distance
    r = np.outer(pairs.distance, [0, 0, -1])
    own, set_back = _truncated(degrees, *given), spheres.set_back(pairs)
    if spheres.cell is None and len(spheres.radii) == 2 and set_back == given[2]:
        # No other sphere shields a lone pair, so its common motion can be mended too.
        along_z = pair_unit.resistance_matrix(r, *given[:2], 1) - own
    else:
        along_z = _exact(*given, set_back) - with_free_body(own, r)
    every = np.broadcast_to(np.eye(harmonics.count(2)), (len(r), 24, 24))
    one = harmonics.turned(every, harmonics.rotations(-pairs.r, 2))
    turn = np.zeros_like(along_z)
    for rows in (_FIRST, _SECOND):
        turn[:, rows[:, None], rows] = one[:, MOTIONS[:, None], MOTIONS]
    return np.asarray(turn @ along_z @ turn.mT)


def terms(spheres: Spheres, degrees: Indices) -> Iterator[tuple[Pairs, Array]]:
    """Batches of close pairs, with the 22 x 22 matrix that each one misses."""
    pairs = _unresolved(spheres, degrees)
    for both, batch in batches(pairs, degrees, _ENTRIES_AT_A_TIME, power=3):
        yield batch, _missing(spheres, both, batch)


def is_dense(spheres: Spheres) -> bool:
    """As a whole, or in a quarter of its spheres, by how much of them near neighbours hide."""
    a, pairs = spheres.radii, within(spheres, _NEAR)
    ends, others = np.r_[pairs.i, pairs.j], np.r_[pairs.j, pairs.i]
    neighbours = np.bincount(ends, (2 * a[others] / (a[ends] + a[others])) ** 2, len(a))
    return bool(spheres.fraction > _DENSE or np.quantile(neighbours, 0.75) > _CROWDED)
