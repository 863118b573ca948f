"""The manual's recipes for many spheres, built from the generated files, and their errors."""

from itertools import islice
from typing import NamedTuple

import numpy as np

import twosphere_lubrication_array as lubrication
import twosphere_resistance_array as resistance
import twosphere_wall_array as wall
from twosphere._inputs import WIDEST
from twosphere._simulation.checks import Array
from twosphere._validate import packings
from twosphere._validate.cluster import Cluster, Measures, measures, relative_motion

# In reduced radii, for Stokes drag alone.
DRAG_CUTOFF = 3
_NO_ROUGHNESS = 1e-9


class Recipe(NamedTuple):
    """Without stresslets, the far field is that of Rotne and Prager."""

    stresslets: bool
    relative: bool

    def _pair_term(self, r: Array, a1: Array, a2: Array) -> Array:
        given = r, a1, a2, 1
        if self.relative and not self.stresslets:
            return np.asarray(
                lubrication.resistance_matrix(*given, _NO_ROUGHNESS, WIDEST * a1)
            )
        excess = (
            resistance.excess_matrix
            if self.stresslets
            else resistance.rpy_excess_matrix
        )
        return np.asarray(
            (resistance.relative_excess_matrix if self.relative else excess)(*given)
        )

    def matrix(self, cluster: Cluster) -> Array:
        """With the pairs out to the widest gap of the lubrication unit."""
        i, j, r, gaps = map(np.array, zip(*cluster.pairs()))
        a, size = cluster.radii, 11 if self.stresslets else 6
        rows = [cluster.rows(*pair)[: 2 * size] for pair in zip(i, j)]
        far = np.zeros((size * len(a), size * len(a)))
        for own, block in zip(rows, resistance.far_field_matrix(r, a[i], a[j], 1)):
            far[np.ix_(own, own)] = block[: 2 * size, : 2 * size]
        R = np.linalg.inv(far).astype(float)
        for own, gap, block in zip(rows, gaps, self._pair_term(r, a[i], a[j])):
            R[np.ix_(own, own)] += block * (gap < WIDEST)
        return R

    def errors(self, cluster: Cluster, true: Measures) -> Measures:
        return Measures(*np.divide(measures(cluster, self.matrix(cluster)), true) - 1)


def published_fits(fraction: float) -> tuple[float, float]:
    """The viscosity of Ladd (1990) and the self-diffusion of Abade et al. (2012)."""
    f = fraction
    psi = f * (1 + f + f**2 - 2.3 * f**3)
    return (1 + 1.5 * psi) / (1 - psi), 1 - 1.8315 * f * (1 + 0.12 * f - 0.70 * f**2)


def with_stokes_drag(
    centres: Array, side: float, cutoff: float = DRAG_CUTOFF
) -> tuple[float, float]:
    """The viscosity and the self-diffusion of unit spheres in a periodic cube."""
    count, reach = len(centres), cutoff / 2
    i, j, r = packings.close_pairs(centres, side, 2 + reach)
    films = lubrication.film(r, 1, 1, 1, _NO_ROUGHNESS, reach)
    pairs = films.matrix()
    rows = np.hstack(
        [3 * n[:, None] + np.arange(3) for n in (i, j, count + i, count + j)]
    )
    R = np.diag(np.repeat([6 * np.pi, 8 * np.pi], 3 * count))
    np.add.at(R, (rows[:, :, None], rows[:, None, :]), pairs)
    mobility, viscosities = np.linalg.inv(R), []
    for x, y in ((0, 1), (1, 2), (2, 0)):
        gradient = np.zeros((3, 3))
        gradient[x, y] = gradient[y, x] = 0.5
        # The unknowns are relative to the flow, but a film takes the true velocities.
        carried, loads = r @ gradient, np.zeros(6 * count)
        np.add.at(loads, rows, -np.einsum("pij,pj->pi", pairs[:, :, 3:6], carried))
        u1, u2, w1, w2 = np.split((mobility @ loads)[rows], 4, axis=1)
        stress = films.stress(u1, w1, u2 + carried, w2).sum(axis=0)[x, y]
        viscosities.append(1 + (10 / 3 * np.pi * count + stress) / side**3)
    return float(np.mean(viscosities)), float(
        6 * np.pi * np.diag(mobility)[: 3 * count].mean()
    )


def stokes_drag_errors(fraction: float, samples: int) -> Array:
    found = [
        with_stokes_drag(*x) for x in islice(packings.hard_spheres(fraction), samples)
    ]
    return np.asarray(np.mean(found, axis=0) / published_fits(fraction) - 1)


def grid_errors(lam: float, cutoff: float, beyond: str = "grid") -> Array:
    """The largest in squeeze, slide, roll and twist, over the gaps below the cut-off.

    Of a lone pair's relative mobility, if the grid keeps its resistance of the cut-off.
    """
    a, misses = lam / (1 + lam), []
    held = resistance.resistance_matrix((1 + lam + cutoff * a, 0, 0), 1, lam, 1)[
        :12, :12
    ]
    for gap in np.geomspace(1e-3, cutoff, 12) * a:
        r = np.array([1 + lam + gap, 0, 0])
        C, exact = relative_motion(r, 1, lam)[:, :12], resistance.resistance_matrix(
            r, 1, lam, 1
        )
        added = lubrication.resistance_matrix(
            r, 1, lam, 1, _NO_ROUGHNESS, cutoff * a, beyond
        )
        found, true = (
            np.diag(C @ np.linalg.solve(R, C.T))
            for R in (held + added, exact[:12, :12])
        )
        misses.append(abs(found / true - 1)[[0, 1, 4, 3]])
    return np.asarray(np.max(misses, axis=0))


def _blake_mobility(k: float) -> Array:
    """Of a unit sphere at 1/k from a wall that lies along +z; Swan & Brady (2007)."""
    along, across = (
        1 - 9 * k / 8 + k**3 / 2 - k**5 / 8,
        1 - 9 * k / 16 + k**3 / 8 - k**5 / 16,
    )
    turning = np.array([1 - 5 * k**3 / 16, 1 - 5 * k**3 / 16, 1 - k**3 / 8])
    mobility = np.diag(np.r_[np.array([across, across, along]) / 6, turning / 8])
    mobility[3:, :3] = k**4 / 64 * np.cross(np.eye(3), [0, 0, 1]).T
    mobility[:3, 3:] = mobility[3:, :3].T
    return np.asarray(mobility / np.pi)


def blake_error(beyond: str = "blake") -> float:
    """The largest in a lone sphere's mobility, over all gaps within the cut-off."""
    misses, own = [], np.ix_([0, 1, 2, 6, 7, 8], [0, 1, 2, 6, 7, 8])
    for gap in np.geomspace(1e-4, WIDEST, 30):
        r = 0, 0, 1 + gap
        added = lubrication.resistance_matrix(
            r, 1, np.inf, 1, _NO_ROUGHNESS, WIDEST, beyond
        )[own]
        found = np.linalg.inv(np.linalg.inv(_blake_mobility(1 / (1 + gap))) + added)
        true = np.linalg.inv(wall.resistance_matrix(r, 1, 1)[:6, :6])
        size = np.sqrt(np.diag(true))
        misses.append(abs((found - true) / np.outer(size, size)).max())
    return float(max(misses))
