"""The public face of the solver, in the user's units."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from twosphere._inputs import out_of_range
from twosphere._simulation.checks import Array
from twosphere._simulation.motion import Motion
from twosphere._suspension import arguments, close
from twosphere._suspension.influence import Influence
from twosphere._suspension.lattice import Spheres
from twosphere._suspension.measures import Measures
from twosphere._tensors import tensor_basis

_ZERO = (0.0, 0.0, 0.0)
STRAINS = np.array([x.tolist() for x in tensor_basis()], float)


class Loads(NamedTuple):
    """What the fluid exerts. The first axis of each array is the sphere."""

    force: Array
    torque: Array
    stresslet: Array


class Suspension:
    """The Stokes flow around one arrangement of rigid spheres, to a chosen degree.

    centres     a row for each sphere; they may lie outside the cell
    radii       one for each sphere, or one for all
    viscosity   of the fluid, in any units that agree with the lengths
    cell        None for an unbounded fluid. For a periodic one: one side, three sides,
                or three lattice vectors as rows. Velocities are then relative to the
                mean flow of fluid and spheres together.
    degree      of the harmonics on the smallest sphere, from 2 to 40. One of radius a
                gets degree * sqrt(a / smallest), rounded up. Or one for each sphere.
    min_gap     a length. A smaller gap, or an overlap of up to 10% of the smaller
                radius, counts as this gap. Without it, spheres must not touch.
    max_memory  in bytes. A problem that needs more is refused at once.

    The first result takes the time, and later ones reuse its work. At degree 4 a
    viscosity or a self-diffusion is within about 1%, and a settling speed within 5%.

    >>> array = Suspension([(0, 0, 0)], 1, 1, cell=5.374)  # a volume fraction of 0.027
    >>> round(1 / float(array.settling()[0]), 3)
    2.008
    """

    def __init__(
        self,
        centres: ArrayLike,
        radii: ArrayLike,
        viscosity: float,
        cell: ArrayLike | None = None,
        degree: ArrayLike = 4,
        min_gap: float | None = None,
        *,
        max_memory: float = 8e9,
    ) -> None:
        self._centres, sizes = arguments.read_places(centres, radii)
        self._viscosity = arguments.one_positive(viscosity, "viscosity")
        # Inside, the smallest radius and the viscosity are 1.
        length = self._length = float(sizes.min())
        least = 0 if min_gap is None else arguments.one_positive(min_gap, "min_gap")
        if least > length:
            valid = f"0 < min_gap <= {length}, the smallest radius: it is a length"
            raise out_of_range("min_gap", min_gap, valid)
        vectors = None if cell is None else arguments.read_cell(cell, length)
        places = (self._centres - self._centres[0]) / length
        self._spheres = Spheres(places, sizes / length, vectors, least / length)
        self._degrees = arguments.read_degrees(degree, sizes)
        limit = arguments.one_positive(max_memory, "max_memory")
        arguments.check_memory(self._degrees, limit)
        arguments.check_gaps(self._spheres, length)
        count = len(sizes)
        # The length that turns each motion into a speed.
        self._arms = np.repeat([1, length], [3 * count, 8 * count])

    @cached_property
    def _solved(self) -> Measures:
        try:
            R = Influence(self._spheres, self._degrees).resistance()
            close.add_missing(R, self._spheres, self._degrees)
            solved = Measures(R, self._spheres.radii)
            solved.response(np.zeros(solved.rigid))
        except np.linalg.LinAlgError:
            raise ValueError(
                "the spheres overlap too deeply, or min_gap is too wide, for these degrees: "
                "shrink the radii a little, or lower min_gap or the degree"
            ) from None
        return solved

    def _units(self, size: int) -> Array:
        arms = self._arms[:size]
        return np.outer(self._viscosity * self._length * arms, arms)

    def resistance_matrix(self) -> Array:
        """The 11N x 11N matrix from the flow relative to the spheres, to their loads.

        As for a pair, it holds all velocities, then all spins, then five strains each.
        """
        return self._solved.R * self._units(len(self._arms))

    def mobility_matrix(self) -> Array:
        """The 6N x 6N matrix from all forces, then all torques, to velocities and spins."""
        return self._solved.mobility / self._units(self._solved.rigid)

    def far_field_matrix(self) -> Array:
        """The 11N x 11N mobility up to stresslets, which Stokesian Dynamics inverts."""
        lowest = np.full_like(self._degrees, arguments.LOWEST_DEGREE)
        return Influence(self._spheres, lowest).far_field() / self._units(
            len(self._arms)
        )

    def _rows(self, **given: ArrayLike) -> Array:
        shape = self._centres.shape
        return np.concatenate([arguments.finite(x, n, shape) for n, x in given.items()])

    def _flow(self, velocity: ArrayLike, gradient: ArrayLike) -> Array:
        """Its 11 motions at each sphere."""
        G, count = arguments.read_gradient(gradient), len(self._centres)
        carried = (
            arguments.finite(velocity, "flow_velocity", (3,)) + self._centres @ G.T
        )
        spin = (G - G.T)[[2, 0, 1], [1, 2, 0]] / 2
        strain = np.tensordot(STRAINS, G)
        return np.concatenate(
            [carried.ravel(), np.tile(spin, count), np.tile(strain, count)]
        )

    def _exerted(self, relative: Array) -> Array:
        drag = self._viscosity * self._length
        return np.asarray(
            drag * self._arms * (self._solved.R @ (self._arms * relative))
        )

    def _split(self, rigid: Array, loads: Array) -> tuple[Array, Array, Array]:
        first, second = rigid.reshape(2, -1, 3)
        return (
            first,
            second,
            np.tensordot(loads[rigid.size :].reshape(-1, 5), STRAINS, 1),
        )

    def loads(
        self,
        *,
        velocity: ArrayLike = _ZERO,
        angular_velocity: ArrayLike = _ZERO,
        flow_velocity: ArrayLike = _ZERO,
        flow_gradient: ArrayLike = (_ZERO, _ZERO, _ZERO),
    ) -> Loads:
        """The forces, torques and 3 x 3 stresslets on spheres that move as given.

        Give a row for each sphere, or one for all. The undisturbed flow is
        u(x) = flow_velocity + flow_gradient x, at the centres as they were given.
        """
        own = self._rows(velocity=velocity, angular_velocity=angular_velocity).ravel()
        relative = self._flow(flow_velocity, flow_gradient)
        relative[: own.size] -= own
        loads = self._exerted(relative)
        return Loads(*self._split(loads[: own.size], loads))

    def motion(
        self,
        *,
        force: ArrayLike = _ZERO,
        torque: ArrayLike = _ZERO,
        flow_velocity: ArrayLike = _ZERO,
        flow_gradient: ArrayLike = (_ZERO, _ZERO, _ZERO),
    ) -> Motion:
        """The velocities and 3 x 3 stresslets under loads from outside, such as weight.

        The arguments are given as for `loads`, and the velocities are in the flow's frame.
        """
        applied = self._rows(force=force, torque=torque).ravel()
        flow, size = self._flow(flow_velocity, flow_gradient), applied.size
        relative, arms = np.r_[np.zeros(size), flow[size:]], self._arms[:size]
        driving = (applied + self._exerted(relative)[:size]) / arms
        slip = self._solved.response(driving / (self._viscosity * self._length)) / arms
        relative[:size] = -slip
        return Motion(*self._split(flow[:size] + slip, self._exerted(relative)))

    def relative_viscosity(self) -> float:
        """That of the suspension over that of the fluid, as a mean over five strains."""
        if self._spheres.cell is None:
            raise ValueError("a viscosity needs a volume: give the Suspension a cell")
        return self._solved.viscosity(self._spheres.volume)

    def self_diffusion(self) -> Array:
        """Each sphere's own mobility over that of Stokes, as a mean over directions.

        For an infinite suspension add 2.837 a / (side * relative_viscosity) to a cube's.
        """
        return self._solved.self_diffusion()

    def settling(self) -> Array:
        """Each sphere's speed over its speed alone, if all have one density.

        It is a mean over the directions of gravity. A negative speed is upwards.
        """
        return self._solved.settling()
