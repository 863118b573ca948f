"""The recipes for a grid and for Blake's far field, on one pair and on one sphere."""

import numpy as np

import twosphere_lubrication_array as lubrication
import twosphere_resistance_array as resistance
import twosphere_wall_array as wall
from twosphere._inputs import WIDEST
from twosphere._types import Array
from twosphere._validate.recipes import NO_ROUGHNESS


def relative_motion(r: Array, a1: float, a2: float) -> Array:
    """The 6 x 12 map to the relative velocity between the spheres, and the relative spin."""
    l1, l2 = np.array([a1, a2]) / (a1 + a2)
    one, turned = np.eye(3), np.cross(np.eye(3), r).T
    return np.block(
        [[one, -one, l1 * turned, l2 * turned], [0 * one, 0 * one, one, -one]]
    )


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
        C, exact = relative_motion(r, 1, lam), resistance.resistance_matrix(
            r, 1, lam, 1
        )
        added = lubrication.resistance_matrix(
            r, 1, lam, 1, NO_ROUGHNESS, cutoff * a, beyond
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
            r, 1, np.inf, 1, NO_ROUGHNESS, WIDEST, beyond
        )[own]
        found = np.linalg.inv(np.linalg.inv(_blake_mobility(1 / (1 + gap))) + added)
        true = np.linalg.inv(wall.resistance_matrix(r, 1, 1)[:6, :6])
        size = np.sqrt(np.diag(true))
        misses.append(abs((found - true) / np.outer(size, size)).max())
    return float(max(misses))
