"""One pair's hydrodynamics and potential against x = ln(gap), which all causes share.

Lengths are in the sum of the radii, and the viscosity is 1. Spheres are free of torque.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import interpolate
from threadpoolctl import threadpool_limits

import twosphere_resistance_array as rigid
from twosphere._surface import RIGID
from twosphere._theory import gas
from twosphere._theory.surfaces.scalars import Solution
from twosphere._theory.surfaces.solve import Resolution
from twosphere._types import Array
from twosphere._values.surfaces import Surfaces

# In the smaller radius: the least gap that is solved for, and the gap that counts as none.
_SOLVED_FROM, TOUCHING = 1e-8, 1e-14
# In the larger radius.
FARTHEST = 3000
_ROUGH, _STEP = Resolution(4, 2.2), 0.05


class Columns(NamedTuple):
    """With the mobility M along the line of centres, G = M11 - 2 M12 + M22 is that of closing.

    It vanishes at contact, so whatever vanishes with it is held as a ratio to it.
    """

    log_G: Array
    # (M11 - M12)/G, and the mobility of the pair when its gap is held.
    share: Array
    common: Array
    # The mobility across the line of centres.
    across11: Array
    across12: Array
    across22: Array
    # (1 - A)/G and B of Batchelor and Green.
    pressing: Array
    B: Array


def _rigid(gaps: Array, lam: float) -> tuple[Array, ...]:
    """For a1 = 1: M11 - M12, M22 - M12, M11, the three mobilities across, 1 - A and B."""
    xi, drag = 2 * gaps / (1 + lam), 6 * np.pi
    (x1, y1, *_, free, B), (x2, y2, *_) = (
        rigid.relative_mobility(xi, x).T for x in (lam, 1 / lam)
    )
    x11, y11 = rigid.mobility_scalars(xi, lam, names=["x11a", "y11a"]).T
    mobilities = x1, x2 / lam, x11, y11, y11 - y1, y11 - y1 + y2 / lam
    return *(x / drag for x in mobilities), free, B


def _solved(gaps: Array, lam: float, surfaces: Surfaces) -> tuple[Array, ...]:
    def at(gap: float) -> tuple[float, ...]:
        solution = Solution(gap, lam, surfaces, _ROUGH)
        along, across = solution.translation
        own = along[0, 0] - along[1, 0], along[1, 1] - along[0, 1], along[0, 0]
        return *own, across[0, 0], across[0, 1], across[1, 1], *solution.straining

    with threadpool_limits(1, "blas"):
        return tuple(np.array(list(map(at, gaps.tolist()))).T)


def _nodes(small: float, large: float, step: float) -> Array:
    """In x. Near contact the functions change slowly, and each solve costs the most."""
    nodes = [math.log(FARTHEST * large)]
    while nodes[-1] > math.log(_SOLVED_FROM * small):
        depth = math.log(small) - nodes[-1]
        nodes.append(nodes[-1] - step * min(1 + max(depth - 2, 0) / 6, 2.2))
    return np.array(nodes[::-1])


class Mobilities:
    """`x` runs in equal steps from contact, which may be a gap, to far away."""

    def __init__(
        self, lam: float, surfaces: Surfaces, contact: float, gas_length: float
    ) -> None:
        a1, a2 = self.radii = 1 / (1 + lam), lam / (1 + lam)
        is_rigid = surfaces == (RIGID, RIGID)
        nodes = _nodes(min(a1, a2), max(a1, a2), 0.25 if is_rigid else 0.75)
        start = math.log(max(contact, TOUCHING * min(self.radii)))
        nodes = nodes[max(np.searchsorted(nodes, start) - 4, 0) :]
        gaps = np.exp(nodes) / a1
        first, second, own, *across, free, B = (
            _rigid(gaps, lam) if is_rigid else _solved(gaps, lam, surfaces)
        )
        G = first + second
        mobilities = own - first**2 / G, *across
        # B falls as 1/r^5, and would be lost far away.
        decay = (1 + np.exp(nodes)) ** 3
        rows = (
            np.log(G / a1),
            first / G,
            *(x / a1 for x in mobilities),
            free * a1 / G,
            B * decay,
        )
        spline = interpolate.make_interp_spline(nodes, np.array(rows).T, 5)
        self.x = np.linspace(start, nodes[-1], round((nodes[-1] - start) / _STEP) | 1)
        self.gaps, self.r = np.exp(self.x), 1 + np.exp(self.x)
        log_G, *rest, B = spline(np.maximum(self.x, nodes[0])).T
        log_G += spline(nodes[0], 1)[0] * np.minimum(self.x - nodes[0], 0)
        if gas_length:
            film = 6 * np.pi * (a1 * a2) ** 2 / gas_length
            resistance = np.exp(-log_G) + film * gas.film_correction(
                self.gaps / gas_length
            )
            if resistance.min() <= 0:
                raise ValueError(
                    f"the model of a gas film fails for these drops, whose smaller radius is "
                    f"{min(a1, a2) / gas_length:.2g} free paths: it needs small drops, much more viscous "
                    "than the gas. Are the radii in the unit of free_path? If so, leave that out"
                )
            log_G = -np.log(resistance)
        self.columns = Columns._make((log_G, *rest, B / self.r**3))
        self.G = np.exp(log_G)

    def outwards(self, integrand: Array) -> Array:
        """The integral over r from each node to the last."""
        sums = interpolate.CubicSpline(-self.x[::-1], (integrand * self.gaps)[::-1])
        return np.asarray(sums.antiderivative()(-self.x))

    def lookup(self, *columns: Array) -> "Lookup":
        return Lookup(self.x, np.array(columns).T)


class Lookup:
    """Cubic splines at one x at a time, in plain floats. Beyond the ends they are constant."""

    def __init__(self, x: Array, columns: Array) -> None:
        self._start, self._step, self._span = (
            float(x[0]),
            float(x[1] - x[0]),
            float(np.ptp(x)),
        )
        self._cubics = interpolate.CubicSpline(x, columns).c.transpose(1, 2, 0).tolist()

    def __call__(self, x: float) -> list[float]:
        piece, t = divmod(min(max(x - self._start, 0), self._span - 1e-9), self._step)
        return [
            ((a * t + b) * t + c) * t + d for a, b, c, d in self._cubics[int(piece)]
        ]
