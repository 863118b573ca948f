"""The public face of a rigid body, in the user's units."""

from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from twosphere._inputs import out_of_range, read_integer
from twosphere._options import option
from twosphere._solvers.bodies.levels import Levels
from twosphere._solvers.bodies.properties import Properties, moved
from twosphere._solvers.bodies.resistance import outer_spheres
from twosphere._solvers.suspension import arguments, refinement
from twosphere._solvers.suspension.harmonics import STRAINS
from twosphere._solvers.suspension.refinement import Value
from twosphere._solvers.suspension.truncation import HIGHEST_DEGREE, LOWEST_DEGREE
from twosphere._solvers.suspension.units import ZERO, Units, flow_at
from twosphere._types import Array
from twosphere._values.checks import finite, one_positive
from twosphere._values.lattice import Spheres
from twosphere._values.motion import Motion
from twosphere._warn import warn

_WIDEST = 1e5


class Body:
    """Spheres that are joined rigidly, at any overlap, in an unbounded fluid.

    centres     a row for each sphere
    radii       one for each sphere, or one for all
    viscosity   of the fluid, in any units that agree with the lengths
    degree      of the harmonics on every sphere, from 2 to 40
    tolerance   a relative error, from 0.001 to 0.5. Each result then raises the degree
                until its estimated error is within that, and a large sphere that carries
                small ones gets a higher degree still. The attributes `degree` and
                `estimated_error` describe the latest result.
    max_memory  in bytes, or inf. What needs more is refused before any work is done.

    For spheres of like size that touch or overlap slightly, degree 3 gives the two radii to
    about 0.3%, and the other results to about 1%. With deep overlaps, or with small beads on a
    large sphere, it may be several times as far off: give a tolerance.

    >>> doublet = Body([(0, 0, 0), (2, 0, 0)], 1, viscosity=1)
    >>> round(doublet.hydrodynamic_radius(), 2)
    1.39
    """

    def __init__(
        self,
        centres: ArrayLike,
        radii: ArrayLike,
        viscosity: float,
        degree: int = 3,
        *,
        tolerance: float | None = None,
        max_memory: float = 8e9,
    ) -> None:
        x, a = arguments.read_places(centres, radii, np.inf)
        self._least = read_integer(degree, "degree", LOWEST_DEGREE, HIGHEST_DEGREE)
        self._tolerance = (
            None if tolerance is None else arguments.read_tolerance(tolerance)
        )
        # Inside, the origin is amid the body, and the largest radius and the viscosity are 1.
        length = self._length = float(a.max())
        self._units = Units(viscosity, length, 1)
        if (span := np.ptp(x / length, axis=0).max()) > _WIDEST:
            valid = f"from 0 to {_WIDEST:g}: beyond that, rounding spoils how the body turns"
            raise out_of_range("the body's width over its largest radius", span, valid)
        self._origin = np.average(x, 0, (a / length) ** 3)
        spheres = outer_spheres(Spheres((x - self._origin) / length, a / length))
        self._levels = Levels(
            spheres, self._least, self._tolerance, arguments.read_memory(max_memory)
        )
        self._latest: tuple[int, float | None] = self._least, None

    @property
    def degree(self) -> int:
        """That of the latest result, on the spheres that have the lowest."""
        return self._latest[0]

    @property
    def estimated_error(self) -> float | None:
        """The latest result's relative error, from its changes over the degrees before.

        It is None without a tolerance, before the first result, and after a warning that it is not known.
        """
        return self._latest[1]

    def _result(
        self,
        result: Callable[[Properties], Value],
        change: Callable[[Value, Value], float] = refinement.against_largest,
    ) -> Value:
        levels = self._levels
        if self._tolerance is None:
            return result(levels[self._least].solved)

        def estimate(values: Mapping[int, Value]) -> float | None:
            error, degree = levels.error(values, change), max(values)
            if error is None or degree < self._least:
                return None
            level = levels[degree]
            return (
                error
                if level.is_beyond_reach
                else error + change(values[degree], result(level.bound))
            )

        self._latest = self._least, None
        found = refinement.refined(
            lambda x: result(levels[x].solved),
            self._least - 1,
            self._tolerance,
            estimate,
        )
        if is_unknown := levels[found.degree].is_beyond_reach:
            warn(
                f"some beads are too small for the highest degree, {HIGHEST_DEGREE}, of the sphere that carries them, "
                f"so the tolerance {self._tolerance:g} may be missed and no error is estimated: give a wider {option('tolerance')}"
            )
        self._latest = found.degree, None if is_unknown else found.error
        return found.value

    def hydrodynamic_radius(self) -> float:
        """That of the sphere which diffuses as fast as the body's centre."""
        return self._length * self._result(Properties.hydrodynamic_radius)

    def rotational_radius(self) -> float:
        """That of the sphere which turns as fast, as a mean over three axes."""
        return self._length * self._result(Properties.rotational_radius)

    def centre(self) -> Array:
        """The point that diffuses least. Its error counts against the rotational radius."""
        found = self._result(lambda x: np.r_[x.centre, x.rotational_radius()], _shift)
        return np.asarray(self._origin + self._length * found[:3])

    def diffusion(self, kT: float) -> Array:
        """The 6 x 6 tensor about the centre: three displacements, then three angles."""
        energy = one_positive(kT, "kT")
        M = self._result(lambda x: x.mobility, refinement.against_diagonal)
        return energy * M / self._units.resistance(6)

    def relaxation_times(self, kT: float) -> Array:
        """The five in which the body forgets its orientation, the longest first."""
        unit = self._units.viscosity * self._length**3 / one_positive(kT, "kT")
        return unit * self._result(
            Properties.relaxation_times, refinement.each_against_itself
        )

    def viscous_volume(self, high_frequency: bool = False) -> float:
        """n bodies in a unit of volume raise the viscosity by the share n times this.

        The flow is slow and steady, or oscillates too fast for their orientations to relax.
        """
        return self._length**3 * self._result(
            lambda x: x.viscous_volume(high_frequency)
        )

    def resistance_matrix(self) -> Array:
        """The 11 x 11 matrix from the flow relative to the body, to its loads, about the origin.

        It holds the velocity, the spin and five strains.
        """
        origin = -self._origin / self._length
        R = self._result(lambda x: moved(x.R, origin), refinement.against_diagonal)
        return R * self._units.resistance(11)

    def motion(
        self,
        *,
        force: ArrayLike = ZERO,
        torque: ArrayLike = ZERO,
        flow_velocity: ArrayLike = ZERO,
        flow_gradient: ArrayLike = (ZERO, ZERO, ZERO),
    ) -> Motion:
        """The velocity of the centre, the angular velocity, and the 3 x 3 stresslet about the centre.

        The force acts at the centre. The undisturbed flow is u(x) = flow_velocity + flow_gradient x.
        """
        pushed = [finite(force, "force", (3,)), finite(torque, "torque", (3,))]
        applied, arms = np.concatenate(pushed) / self._units.loads[:6], self._units.arms
        strain = (arms * flow_at(self._origin[None], flow_velocity, flow_gradient))[6:]

        def solved(body: Properties) -> Array:
            """The motion relative to the flow. Then the stresslet, the centre and the size."""
            R, size = body.central, body.rotational_radius()
            own = body.mobility @ (applied + R[:6, 6:] @ strain)
            stresslet = R[6:, 6:] @ strain - R[6:, :6] @ own
            return np.concatenate([own, stresslet, body.centre, [size]])

        found = self._result(solved, _change_of_motion)
        centre = self._origin + self._length * found[11:14]
        own = (
            found[:6] / arms[:6]
            + flow_at(centre[None], flow_velocity, flow_gradient)[:6]
        )
        return Motion(
            own[:3],
            own[3:],
            np.tensordot(found[6:11] * self._units.loads[6:], STRAINS, 1),
        )


def _shift(new: Array, old: Array) -> float:
    """Of a point, which a size follows."""
    return float(np.linalg.norm((new - old)[:3]) / new[3])


def _change_of_motion(new: Array, old: Array) -> float:
    size = new[-1]
    speeds = np.repeat([1, size, 1 / (20 / 3 * np.pi * size**2)], [3, 3, 5])
    both = (x[None, :11] * speeds for x in (new, old))
    return max(refinement.by_kind(*both), _shift(new[11:], old[11:]))
