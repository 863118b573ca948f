"""Fit the singularities of two spheres to the conditions on their surfaces, by least squares.

Sphere 1 has the radius 1 and lies below sphere 2 on the z axis. The viscosity is 1.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import linalg

from twosphere._surface import Surface
from twosphere._theory.surfaces import fields
from twosphere._theory.surfaces.fields import SPIN, TWIST, Places
from twosphere._types import Array

# The fit is ill conditioned. This much damping of its unit columns costs no digits.
_DAMPING = 2e-15
# Beyond this gap, the spheres are as good as alone.
_REMOTE = 1e20


class Resolution(NamedTuple):
    """Singularities for each factor e in the distance from the gap, and places for each of those."""

    density: float
    places: float


class _Sphere:
    """`side` is 1 if the other sphere is above it, and otherwise -1."""

    def __init__(
        self,
        radius: float,
        eta: float,
        count: int,
        side: int,
        surface: Surface,
        fine: Resolution,
    ) -> None:
        self.radius, self.surface, self.side = radius, surface, side
        # Depths below the surface at the gap. They crowd slightly at both ends.
        even = np.linspace(0, 1, count)
        share = even - 0.05 * np.sin(2 * np.pi * even)
        first, last = -0.75 * math.expm1(-eta), 1.25
        if -math.log(math.tanh(eta)) > 0.5:
            base = math.cosh(eta) - 1
            depths = (first + base) * ((last + base) / (first + base)) ** share - base
        else:
            depths = first + (last - first) * share
        self.depths, self.offsets = depths, side * radius * (1 - depths)
        scale, places = min(eta, 1), round(fine.places * count)
        step = math.asinh(math.pi / scale) / places
        t = step * (np.arange(places) + 0.5)
        self.angles = scale * np.sinh(t)
        self.at = Places(np.sin(self.angles), side * np.cos(self.angles))
        self.lengths = radius * scale * np.cosh(t) * step * fine.density

    def flows(self, m: int, beyond: Array) -> Array:
        """On this surface, of points so far beyond it at the gap. From there, short lengths keep their digits."""
        s, below = (
            self.radius * self.at.sin,
            2 * self.radius * np.sin(self.angles / 2) ** 2,
        )
        return fields.flows(
            m, s[:, None], -self.side * (below[:, None] + beyond), self.at
        )

    def inner_flows(self, m: int) -> Array:
        """Their singularities lie outside, at Kelvin's images of the points.

        A very viscous drop turns almost rigidly, so that motion is given exactly.
        """
        from_centre = np.where(abs(1 - self.depths) < 1e-3, 1e-3, 1 - self.depths)
        flows = self.flows(m, self.radius * self.depths / from_centre)
        if m not in SPIN:
            return flows
        spin = fields.motions(m, self.radius, self.at)[..., [SPIN[m]]]
        return np.concatenate([spin, flows], axis=2)

    def conditions(self, m: int, flow: Array, inside: bool = False) -> Array:
        """The rows that a flow, outside the sphere or inside it, adds to."""
        along = {TWIST: [2], 0: [1]}.get(m, [1, 2])
        normal, velocity = flow[: m != TWIST], flow[along]
        stress, lengths = flow[[2 + n for n in along]], self.lengths[:, None]
        b, sigma = self.surface.slip * self.radius, self.surface.viscosity_ratio
        if not sigma:
            rows = [normal, lengths * stress]
        elif inside:
            slipping = -velocity / (1 + b / lengths)
            rows = [
                0 * normal,
                slipping,
                -lengths * stress * (sigma / (1 + sigma)),
                normal,
            ]
        else:
            rows = [normal, (velocity - b * stress) / (1 + b / lengths)]
            if self.surface.is_drop:
                rows += [lengths * stress / (1 + sigma), 0 * normal]
        return np.concatenate(rows).reshape(-1, flow.shape[2])


def _least_squares(matrix: Array, given: Array) -> Array:
    """One QR factorisation without pivots, which is several times faster than one with."""
    (rows, size), scales = matrix.shape, 1 / np.linalg.norm(matrix, axis=0)
    whole = np.empty((rows, size + given.shape[1]), order="F")
    np.multiply(matrix, scales, out=whole[:, :size])
    whole[:, size:] = given
    damping = _DAMPING * np.eye(whole.shape[1], order="F")
    block = min(32, len(damping))
    R = linalg.lapack.dtpqrt(0, block, damping, whole, True, True)[0]
    return np.asarray(
        linalg.solve_triangular(R[:size, :size], R[:size, size:]) * scales[:, None]
    )


class Pair:
    def __init__(
        self,
        gap: float,
        lam: float,
        surfaces: tuple[Surface, Surface],
        fine: Resolution,
    ) -> None:
        self._gap = gap = min(gap, _REMOTE)
        self.distance = r = 1 + lam + gap
        lifts = gap * (gap + 2 * lam) / (2 * r), gap * (gap + 2) / (2 * r * lam)
        etas = [math.log1p(x + math.sqrt(x * (x + 2))) for x in lifts]
        counts = [round(fine.density * (2.5 - math.log(math.tanh(x)))) for x in etas]
        if abs(counts[0] - counts[1]) < 2:  # The errors of like spheres then cancel.
            counts = [max(counts)] * 2
        given = zip((1, lam), etas, counts, (1, -1), surfaces)
        self.spheres = [_Sphere(*x, fine) for x in given]

    def resistance(self, m: int) -> Array:
        """[sphere, load, sphere, motion], for the `motions` of one order relative to the flow."""
        outer, inner, given = [], [], []
        for one in self.spheres:
            seen = (
                -x.radius * x.depths if x is one else self._gap + x.radius * x.depths
                for x in self.spheres
            )
            outer.append(np.hstack([one.conditions(m, one.flows(m, x)) for x in seen]))
            given.append(one.conditions(m, fields.motions(m, one.radius, one.at)))
            has_inside = 0 < one.surface.viscosity_ratio < math.inf
            inner.append(
                one.conditions(m, one.inner_flows(m), inside=True)
                if has_inside
                else np.empty((len(given[-1]), 0))
            )
        rows = list(map(_without_inside, outer, inner, _spread(given)))
        moments = linalg.block_diag(*(fields.loads(m, x.offsets) for x in self.spheres))
        # The stress rows of a very viscous drop weigh too little to say that it feels no torque.
        for one, loads in zip(self.spheres, np.split(moments, 2)):
            if m in SPIN and one.surface.is_drop:
                torque = loads[[SPIN[m]]] / (8 * np.pi * one.radius**2)
                rows.append((torque, np.zeros_like(rows[0][1][:1])))
        strengths = _least_squares(*map(np.vstack, zip(*rows)))
        size = given[0].shape[1]
        return np.asarray(moments @ strengths).reshape(2, size, 2, size)


def _spread(given: list[Array]) -> list[Array]:
    """Each sphere's rows, with columns for the motions of both."""
    first, second = given
    return [np.hstack([first, 0 * first]), np.hstack([0 * second, second])]


def _without_inside(outer: Array, inner: Array, given: Array) -> tuple[Array, Array]:
    """A drop's inner flow meets only its own rows, so it is fitted first, and leaves the rest."""
    size = inner.shape[1]
    if not size:
        return outer, given
    lapack, block = linalg.lapack, min(32, size)
    unit = inner / np.linalg.norm(inner, axis=0)
    _, V, T, _ = lapack.dtpqrt(0, block, _DAMPING * np.eye(size), unit)
    both = np.hstack([outer, given])
    rest = lapack.dtpmqrt(0, V, T, np.zeros((size, both.shape[1])), both, trans="T")[1]
    return rest[:, : outer.shape[1]], rest[:, outer.shape[1] :]
