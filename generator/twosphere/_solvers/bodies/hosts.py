"""Large spheres that carry small ones, and the degrees that those ask of them.

A result rests on a plateau until the large sphere's harmonics resolve its beads, so its changes from
degree to degree say nothing. But the flow that the beads leave unopposed on the large sphere is known.
Each of its harmonics beyond the degree would add at least its square, times its stiffness, to R.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import linalg

from twosphere._solvers.bodies.resistance import Solution
from twosphere._solvers.suspension import harmonics, influence
from twosphere._solvers.suspension.truncation import HIGHEST_DEGREE
from twosphere._types import Array, Indices
from twosphere._values.lattice import Spheres, batches

# A host is so many times as large as its bead. Below that, the changes of a result show its error.
_RATIO = 2.5
# The flow of a bead reaches to about this many times the ratio in degree.
_REACH = 5
# The beads' own densities answer to each new harmonic, which gives up to this many times the gain.
_ANSWER = 2.5
_ENTRIES_AT_A_TIME = 500_000


class Missed(NamedTuple):
    """What the harmonics beyond the degrees would add to R."""

    hosts: Indices
    # [host, degree, motion, motion]: all that lies beyond each degree.
    beyond: Array

    def total(self, degrees: Indices) -> Array:
        return np.asarray(
            self.beyond[np.arange(len(self.hosts)), degrees[self.hosts]].sum(axis=0)
        )


def _unopposed(
    spheres: Spheres, degrees: Indices, densities: Array
) -> Iterator[tuple[int, float, int, Array]]:
    """Each host, the ratio to its beads, and their flow on it up to a degree, as [density, motion]."""
    a, starts = spheres.radii, harmonics.starts_of(degrees)
    if a.max() < _RATIO * a.min():
        return
    pairs = spheres.pairs(a)
    pairs = pairs.swapped(a[pairs.i] > a[pairs.j])
    pairs = pairs.chosen(np.flatnonzero(a[pairs.j] >= _RATIO * a[pairs.i]))
    for host in np.unique(pairs.j).tolist():
        own = pairs.chosen(np.flatnonzero(pairs.j == host))
        ratios = a[host] / np.maximum(a[own.i], abs(own.distance - a[host]))
        # Beads of a like size go together, since their flows may cancel.
        kinds = np.log2(np.maximum(_REACH * ratios / HIGHEST_DEGREE, 1)).astype(int)
        for kind in np.unique(kinds):
            (alike,) = np.nonzero(kinds == kind)
            wanted, ratio = degrees.copy(), ratios[alike].max()
            wanted[host] = min(HIGHEST_DEGREE, max(_REACH * ratio, degrees[host] + 4))
            flow = np.zeros((harmonics.count(int(wanted[host])), 11))
            for both, some in batches(own.chosen(alike), wanted, _ENTRIES_AT_A_TIME):
                rows = starts[some.i, None] + np.arange(harmonics.count(both[0]))
                flow += (
                    influence.pair_blocks(spheres, 0, both, some) @ densities[rows]
                ).sum(axis=0)
            yield host, ratio, int(wanted[host]), flow


def missed(spheres: Spheres, degrees: Indices, densities: Array) -> Missed:
    found: dict[int, Array] = {}
    for host, ratio, top, flow in _unopposed(spheres, degrees, densities):
        gains = np.zeros((HIGHEST_DEGREE + 1, 11, 11))
        weighted = (
            flow
            * np.sqrt(spheres.radii[host] * harmonics.layout(top).stiffness)[:, None]
        )
        for n in range(degrees[host], top):
            part = weighted[harmonics.count(n) : harmonics.count(n + 1)]
            gains[n] = part.T @ part
        if top == HIGHEST_DEGREE:
            # Beyond the highest degree the gains grow for a while, and then fall.
            last = weighted[harmonics.count(top - 8) :]
            gains[top] = last.T @ last * ratio / 8 * max(1, (ratio / top) ** 2)
        found[host] = (
            found.get(host, 0) + _ANSWER * np.cumsum(gains[::-1], axis=0)[::-1]
        )
    return Missed(
        np.array(list(found), np.intp),
        np.reshape(list(found.values()), (-1, HIGHEST_DEGREE + 1, 11, 11)),
    )


def share(added: Array, R: Array) -> float:
    """The largest by which it raises the dissipation of any motion."""
    return float(linalg.eigh(added, R, eigvals_only=True)[-1])


def raised(
    degrees: Indices, lack: Missed, solution: Solution, allowed: float
) -> Indices:
    """Degrees that miss no more than that share, with few further unknowns."""
    found, sizes = degrees.copy(), harmonics.count(np.arange(HIGHEST_DEGREE + 1))
    weights = np.einsum("hnab,ab->hn", lack.beyond, np.linalg.inv(solution.R))
    # The price of an unknown falls until enough is bought.
    for price in np.geomspace(1e-2, 1e-9, 50):
        if share(lack.total(found), solution.R) <= allowed:
            break
        found[lack.hosts] = np.maximum(
            degrees[lack.hosts], np.argmin(weights + price * sizes, axis=1)
        )
    return found
