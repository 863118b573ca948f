"""Close pairs converge slowly, so each gets what the degrees in use still miss of it."""

import numpy as np

import twosphere_resistance_array as pair_unit
from twosphere._simulation.checks import Array
from twosphere._suspension import axial, harmonics
from twosphere._suspension.axial import Degrees
from twosphere._suspension.harmonics import MOTIONS, Indices
from twosphere._suspension.influence import motion_rows
from twosphere._suspension.lattice import Pairs, Spheres, batches

# In reduced radii.
_CLOSE = 2
_ENTRIES_AT_A_TIME = 2_000_000
# Where each sphere's motions stand in the pair matrix.
_FIRST, _SECOND = motion_rows(2)


def within(spheres: Spheres, reach: float) -> Pairs:
    """The pairs whose gap is below so many reduced radii."""
    a = spheres.radii
    pairs = spheres.pairs(reach * a.max() / 2)
    gaps = spheres.gaps(pairs) * (1 / a[pairs.i] + 1 / a[pairs.j])
    return pairs.chosen(np.flatnonzero(gaps < reach))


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
    one, two = map(harmonics.layout, degrees)
    i, j = np.flatnonzero(one.order <= 2), np.flatnonzero(two.order <= 2)
    between = axial.blocks(degrees, axial.whole_integrals(degrees, a1, a2, distance))
    size = len(i) + len(j)
    G, B = np.zeros((len(a1), size, size)), np.zeros((len(a1), size, 22))
    G[:, : len(i), len(i) :] = between[:, i[:, None], j]
    G += G.mT
    stiffness = np.c_[np.outer(a1, one.stiffness[i]), np.outer(a2, two.stiffness[j])]
    G[:, np.arange(size), np.arange(size)] = 1 / stiffness
    B[:, MOTIONS, _FIRST] = harmonics.projections(a1)
    B[:, len(i) + MOTIONS, _SECOND] = harmonics.projections(a2)
    return np.asarray(B.mT @ np.linalg.solve(G, B))


def _missing(spheres: Spheres, degrees: Degrees, pairs: Pairs) -> Array:
    a1, a2 = spheres.radii[pairs.i], spheres.radii[pairs.j]
    distance = spheres.set_back(pairs)
    r = np.outer(distance, [0, 0, -1])
    exact = with_free_body(pair_unit.resistance_matrix(r, a1, a2, 1), r)
    along_z = exact - with_free_body(_truncated(degrees, a1, a2, distance), r)
    every = np.broadcast_to(np.eye(harmonics.count(2)), (len(r), 24, 24))
    one = harmonics.turned(every, harmonics.rotations(-pairs.r, 2))
    turn = np.zeros_like(along_z)
    for rows in (_FIRST, _SECOND):
        turn[:, rows[:, None], rows] = one[:, MOTIONS[:, None], MOTIONS]
    return np.asarray(turn @ along_z @ turn.mT)


def add_missing(R: Array, spheres: Spheres, degrees: Indices) -> None:
    for both, pairs in batches(within(spheres, _CLOSE), degrees, _ENTRIES_AT_A_TIME):
        add_pair_matrices(R, pairs, _missing(spheres, both, pairs), len(degrees))
