"""The public face of the solver, in the user's units."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from twosphere._inputs import out_of_range
from twosphere._options import option
from twosphere._solvers.suspension import (
    arguments,
    close,
    harmonics,
    iterative,
    refinement,
    truncation,
)
from twosphere._solvers.suspension.harmonics import STRAINS
from twosphere._solvers.suspension.refinement import Value
from twosphere._solvers.suspension.solver import Mask
from twosphere._solvers.suspension.truncation import Truncation
from twosphere._solvers.suspension.units import ZERO, Units, flow_at
from twosphere._types import Array, Indices
from twosphere._values.checks import finite, one_positive
from twosphere._values.lattice import Spheres
from twosphere._values.motion import Motion


class _Default(int):
    """A degree that the user did not choose."""


DEFAULT_DEGREE = _Default(4)


class Loads(NamedTuple):
    """What the fluid exerts. The first axis of each array is the sphere."""

    force: Array
    torque: Array
    stresslet: Array


class Suspension:
    """The Stokes flow around one arrangement of rigid spheres, to a chosen degree or tolerance.

    centres     a row for each sphere; they may lie outside the cell
    radii       one for each sphere, or one for all
    viscosity   of the fluid, in any units that agree with the lengths
    cell        None for an unbounded fluid. For a periodic one: one side, three sides,
                or three lattice vectors as rows. Velocities are then relative to the
                mean flow of fluid and spheres together.
    degree      of the harmonics on the smallest sphere, from 2 to 40. One of radius a
                gets degree * sqrt(a / smallest), rounded up. Or one for each sphere.
    min_gap     a length. In the film between two spheres, a smaller gap counts as this
                one, and so does an overlap of up to 30% of the smaller radius. Without it,
                spheres must not touch.
    tolerance   a relative error, from 0.001 to 0.5. Each result then raises the degree
                until its estimated error is within that. The attributes `degree` and
                `estimated_error` describe the latest result.
    max_memory  in bytes, or inf. What needs more is refused before any work is done.

    Up to a volume fraction of 0.45, degree 4 gives a viscosity or a self-diffusion to
    about 1%, and a settling speed or a permeability to 5%. Denser beds need `tolerance`.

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
        degree: ArrayLike = DEFAULT_DEGREE,
        min_gap: float | None = None,
        *,
        tolerance: float | None = None,
        max_memory: float = 8e9,
    ) -> None:
        self._centres, sizes = arguments.read_places(centres, radii)
        # Inside, the smallest radius and the viscosity are 1.
        length = float(sizes.min())
        self._units = Units(viscosity, length, len(sizes))
        least = 0 if min_gap is None else one_positive(min_gap, "min_gap")
        if least > length:
            valid = f"0 < min_gap <= {length}, the smallest radius: it is a length"
            raise out_of_range(option("min_gap"), min_gap, valid)
        vectors = None if cell is None else arguments.read_cell(cell, length)
        places = (self._centres - self._centres[0]) / length
        self._spheres = Spheres(places, sizes / length, vectors, least / length)
        self._given = arguments.read_degree(degree, len(sizes))
        self._least = int(np.min(self._given))
        self._tolerance = (
            None if tolerance is None else arguments.read_tolerance(tolerance)
        )
        self._limit = arguments.read_memory(max_memory)
        self._levels: dict[int, Truncation] = {}
        self._latest: tuple[int, float | None] = self._least, None
        self._is_default = degree is DEFAULT_DEGREE
        count, first = len(sizes), self._level(self._least)
        if truncation.far_field_memory(count) > self._limit:
            first.check_memory()
        arguments.check_gaps(self._spheres, length)

    @property
    def degree(self) -> int | Indices:
        """That of the latest result, in the form in which the argument was given."""
        return self._given + (self._latest[0] - self._least)

    @property
    def estimated_error(self) -> float | None:
        """The latest result's largest relative change from any of the three degrees before.

        Slight overlaps double it. It is None without a tolerance, before the first result, and where overlaps keep a
        result from converging.
        """
        return self._latest[1]

    def _level(self, least: int) -> Truncation:
        if least not in self._levels:
            degrees = truncation.degrees_at(least, self._given, self._spheres.radii)
            residuals = iterative.residuals(self._tolerance)
            self._levels[least] = Truncation(
                self._spheres, degrees, self._limit, residuals
            )
        return self._levels[least]

    @cached_property
    def _crowding(self) -> tuple[bool, float, float]:
        """Whether it is dense, and the largest and the mean overlap."""
        overlaps = arguments.deepest_overlaps(self._spheres)
        return close.is_dense(self._spheres), overlaps.max(), overlaps.mean()

    def _drifts(self, has_films: bool) -> bool:
        """Whether the result goes on changing, however high the degree."""
        _, deepest, mean = self._crowding
        is_deep = deepest > arguments.SAFE_OVERLAP or mean > arguments.SAFE_MEAN_OVERLAP
        return bool(has_films and is_deep)

    def _margin(self, has_films: bool) -> int:
        is_wandering = has_films and self._crowding[1] > arguments.SLIGHT_OVERLAP
        return 2 if is_wandering and not self._drifts(has_films) else 1

    def _doubts(self, has_films: bool) -> Iterator[str]:
        is_dense, overlap, mean = self._crowding
        if self._is_default and is_dense and self._tolerance is None:
            yield (
                "these spheres are packed so densely that the default degree may be off "
                "by 10% to 60%: give a tolerance, such as tolerance=0.02, or a degree"
            )
        if self._drifts(has_films):
            yield (
                f"spheres overlap by {overlap:.0%} of a radius, and by {mean:.1%} on average. Beyond "
                f"{arguments.SAFE_OVERLAP:.0%}, or {arguments.SAFE_MEAN_OVERLAP:.0%} on average, what resists "
                "their motion against each other does not converge, and may be off by 20% at any "
                "degree, so no error is estimated: shrink the radii, or for fused spheres use Body"
            )

    def _result(
        self,
        result: Callable[[Truncation], Value],
        change: Callable[[Value, Value], float] = refinement.against_largest,
        has_films: bool = True,
    ) -> Value:
        for doubt in self._doubts(has_films):
            warnings.warn(doubt, stacklevel=3)
        return self._estimate(result, change, has_films).value

    def _estimate(
        self,
        result: Callable[[Truncation], Value],
        change: Callable[[Value, Value], float],
        has_films: bool = True,
    ) -> refinement.Estimate[Value]:
        solutions = None

        def at(degree: int) -> Value:
            nonlocal solutions
            level = self._level(degree)
            level.solutions = solutions
            value = result(level)
            solutions, level.solutions = level.solutions, None
            level.release()
            return value

        self._latest = self._least, None
        try:
            if self._tolerance is None:
                value = result(self._level(self._least))
                return refinement.Estimate(value, self._least, np.nan, [])
            first, error = (
                self._least - refinement.EARLIER,
                refinement.over_three_degrees(change, self._margin(has_films)),
            )
            found = refinement.refined(at, first, self._tolerance, error)
        except np.linalg.LinAlgError:
            raise ValueError(
                f"the spheres overlap too deeply, or {option('min_gap')} is too wide, for these degrees: "
                f"shrink the radii a little, or lower {option('min_gap')} or {option('degree')}"
            ) from None
        self._latest = found.degree, None if self._drifts(has_films) else found.error
        return found

    def resistance_matrix(self) -> Array:
        """The 11N x 11N matrix from the flow relative to the spheres, to their loads.

        As for a pair, it holds all velocities, then all spins, then five strains each.
        """
        R = self._result(lambda x: x.matrix().checked(), refinement.against_diagonal)
        return R * self._units.resistance(len(R))

    def mobility_matrix(self) -> Array:
        """The 6N x 6N matrix from all forces, then all torques, to velocities and spins."""
        M = self._result(lambda x: x.matrix().mobility, refinement.against_diagonal)
        return M / self._units.resistance(len(M))

    def far_field_matrix(self) -> Array:
        """The 11N x 11N mobility up to stresslets, which Stokesian Dynamics inverts."""
        return truncation.far_field(
            self._spheres, self._limit
        ) / self._units.resistance(len(self._units.arms))

    def _rows(self, **given: ArrayLike) -> Array:
        shape = self._centres.shape
        return np.concatenate([finite(x, n, shape) for n, x in given.items()])

    def _balance(
        self, relative: Array, applied: Array, free: Mask
    ) -> tuple[Callable[[Truncation], Array], Callable[[Array, Array], float]]:
        """The relative flows and the loads in the user's units, and how far two such differ."""
        a, rows = self._spheres.radii, harmonics.motion_rows(len(free))
        units = np.array([1 / self._units.arms, self._units.loads])
        given = (relative / units[0])[None], (applied / units[1])[None]

        def solved(at: Truncation) -> Array:
            return np.asarray(
                np.concatenate(at.solver(1).balance(*given, free)) * units
            )

        def unknown_speeds(found: Array) -> Array:
            flows, loads = (found / units)[:, rows]
            speeds = loads / harmonics.lone_resistance(a)
            speeds[free, :6] = flows[free, :6]
            return np.asarray(speeds * abs(harmonics.projections(a)))

        return solved, lambda *both: refinement.by_kind(*map(unknown_speeds, both))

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
        velocity: ArrayLike = ZERO,
        angular_velocity: ArrayLike = ZERO,
        flow_velocity: ArrayLike = ZERO,
        flow_gradient: ArrayLike = (ZERO, ZERO, ZERO),
    ) -> Loads:
        """The forces, torques and 3 x 3 stresslets on spheres that move as given.

        Give a row for each sphere, or one for all. The undisturbed flow is
        u(x) = flow_velocity + flow_gradient x, at the centres as they were given.
        """
        own = self._rows(velocity=velocity, angular_velocity=angular_velocity).ravel()
        relative = flow_at(self._centres, flow_velocity, flow_gradient)
        relative[: own.size] -= own
        held = np.zeros(len(self._centres), bool)
        _, loads = self._result(*self._balance(relative, 0 * relative, held))
        return Loads(*self._split(loads[: own.size], loads))

    def motion(
        self,
        *,
        force: ArrayLike = ZERO,
        torque: ArrayLike = ZERO,
        flow_velocity: ArrayLike = ZERO,
        flow_gradient: ArrayLike = (ZERO, ZERO, ZERO),
        fixed: ArrayLike = (),
    ) -> Motion:
        """The velocities and 3 x 3 stresslets under loads from outside, such as weight.

        The arguments are given as for `loads`, and the velocities are in the flow's frame.
        `fixed` holds the indices of spheres that neither move nor turn, or is True for
        each of them. To get the forces on those, give the velocities to `loads`.
        """
        free = ~arguments.read_fixed(fixed, len(self._centres))
        pushed = self._rows(force=force, torque=torque).ravel()
        flow, size = flow_at(self._centres, flow_velocity, flow_gradient), pushed.size
        relative, applied = flow.copy(), np.r_[pushed, 0 * flow[size:]]
        moving = np.tile(np.repeat(free, 3), 2)
        relative[:size][moving] = 0
        relative, loads = self._result(*self._balance(relative, applied, free))
        own = np.where(moving, (flow - relative)[:size], 0)
        return Motion(*self._split(own, loads))

    def _volume(self, result: str) -> float:
        if self._spheres.cell is None:
            raise ValueError(f"a {result} needs a volume: give the Suspension a cell")
        return self._spheres.volume

    def relative_viscosity(self) -> float:
        """That of the suspension over that of the fluid, as a mean over five strains."""
        volume = self._volume("viscosity")
        return self._result(lambda x: x.solver(5).viscosity(volume))

    def permeability(self) -> float:
        """Darcy's, of the spheres held at rest: an area, and a mean over directions.

        It is viscosity x mean velocity x volume / total force, where the velocity is the
        mean over the whole cell, spheres included.
        """
        volume = self._volume("permeability")
        found = self._result(
            lambda x: x.solver(3).permeability(volume), has_films=False
        )
        return found * self._units.length**2

    def self_diffusion(self) -> Array:
        """Each sphere's own mobility over that of Stokes, as a mean over directions.

        For an infinite suspension add 2.837 a / (side * relative_viscosity) to a cube's.
        """
        return self._result(
            lambda x: x.matrix().self_diffusion(), refinement.each_against_itself
        )

    def settling(self) -> Array:
        """Each sphere's speed over its speed alone, if all have one density.

        It is a mean over the directions of gravity. A negative speed is upwards.
        """
        return self._result(lambda x: x.solver(3).settling())

    @property
    def volume_fraction(self) -> float:
        """The spheres' share of the cell, in which an overlap counts twice. It is 0 without a cell."""
        return self._spheres.fraction

    def mean_settling(self, groups: Sequence[ArrayLike]) -> tuple[Array, Array | None]:
        """The mean of `settling` over each group of indices, and the estimated error of each mean.

        Means converge sooner than single speeds. Each meets the tolerance, unless it is below a
        twentieth of the fastest, or the memory ends first. The errors are None where `estimated_error` is.
        """
        masks = [arguments.read_group(x, len(self._centres)) for x in groups]

        def means(at: Truncation) -> Array:
            speeds = at.solver(3).settling()
            return np.array([speeds[x].mean() for x in masks])

        for doubt in self._doubts(True):
            warnings.warn(doubt, stacklevel=2)
        try:
            found = self._estimate(means, refinement.each_unless_slight)
        except truncation.TooLarge:
            found = self._estimate(means, refinement.against_largest)
        if self.estimated_error is None:
            return found.value, None
        changes = abs(np.array(found.earlier) / found.value - 1).max(axis=0)
        return found.value, self._margin(True) * changes
