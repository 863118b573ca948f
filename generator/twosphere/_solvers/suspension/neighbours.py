"""The short-ranged rest of G without a matrix: turn to a pair's axis, act, and turn back.

The last axis of every array is the pair, so that NumPy's inner loops are long.
"""

from functools import cache

import numpy as np
from scipy import sparse

from twosphere._solvers.suspension import axial, harmonics
from twosphere._solvers.suspension.axial import Degrees
from twosphere._solvers.suspension.waves import Singles
from twosphere._types import Array, Indices
from twosphere._values.lattice import Pairs, Spheres


def _singles(x: Array) -> Singles:
    return np.ascontiguousarray(x, np.float32)


def entries(degree: Array) -> Array:
    """About how many numbers a pair keeps."""
    return 4.4 * (degree + 1.2) ** 3


@cache
def _families(degree: int, m: int) -> tuple[Indices, Singles]:
    places, signs = harmonics.families(degree, m)
    return places, _singles(signs[..., None])


class Batch:
    """Pairs with the same two degrees. A sphere is paired with itself too, at r = 0.

    `places` holds each sphere's row among the spheres of its degree.
    """

    def __init__(
        self,
        spheres: Spheres,
        split: float,
        places: Indices,
        degrees: Degrees,
        pairs: Pairs,
    ) -> None:
        self._degrees, self._spheres = degrees, (places[pairs.i], places[pairs.j])
        a1, a2, r = spheres.radii[pairs.i], spheres.radii[pairs.j], pairs.distance
        radial, apart = -axial.smooth_integrals(degrees, a1, a2, r, split), r > 0
        radial[apart] += axial.whole_integrals(degrees, a1[apart], a2[apart], r[apart])
        radial[~apart] /= 2  # It acts both ways.
        by_order = axial.blocks_by_order(degrees, radial, min(degrees))
        self._blocks = list(map(_singles, by_order))
        turns = harmonics.rotations(-pairs.r, max(degrees))
        self._turns = [_singles(x.transpose(1, 2, 0)) for x in turns]
        self._sums = []
        for ends in self._spheres:
            distinct, index = np.unique(ends, return_inverse=True)
            ones = np.ones(len(ends), np.float32), (index, np.arange(len(ends)))
            self._sums.append((distinct, sparse.csr_array(ones)))

    def _turned(self, rule: str, densities: Singles, degree: int) -> Singles:
        found = np.empty_like(densities)
        for n, turn in enumerate(self._turns[:degree], 1):
            rows = slice(harmonics.count(n - 1), harmonics.count(n))
            given, out = (x[rows].reshape(3, 2 * n + 1, -1) for x in (densities, found))
            np.einsum(rule, turn, given, out=out)
        return found

    def add_flows(self, densities: dict[int, Singles], to: dict[int, Singles]) -> None:
        """Both hold, by degree, a row for each sphere."""
        along = [
            self._turned("jip,kjp->kip", densities[n][ends].T.copy(), n)
            for n, ends in zip(self._degrees, self._spheres)
        ]
        flows = [np.zeros_like(x) for x in along]
        for m, block in enumerate(self._blocks):
            (i, s), (j, t) = (_families(n, m) for n in self._degrees)
            flows[0][i] = s * np.einsum("ijp,fjp->fip", block, t * along[1][j])
            flows[1][j] = t * np.einsum("ijp,fip->fjp", block, s * along[0][i])
        for n, flow, (distinct, summing) in zip(self._degrees, flows, self._sums):
            to[n][distinct] += summing @ self._turned("ijp,kjp->kip", flow, n).T
