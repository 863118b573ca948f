"""The public face of the collision rates, in the user's units."""

import math
import warnings
from collections.abc import Callable, Sequence
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from twosphere._inputs import LENIENCY, out_of_range
from twosphere._library.checks import Array
from twosphere._library.collisions import arguments, closed, forces, paths
from twosphere._library.collisions.table import Table
from twosphere._library.surfaces import WIDEST_RATIO
from twosphere._surface import RIGID, Surface
from twosphere._theory import gas, ideal

# The model's limits: a Reynolds number on the diameter, and the free path over a radius.
MOST_REYNOLDS, MOST_KNUDSEN = 0.5, 0.2
# Like spheres that differ by less than the first share settle as if they differed by the second.
_ALIKE, _TWIN = 1e-4, 1e-3
# Below this Stokes number inertia changes nothing, and would make the paths stiff.
_LEAST_STOKES, _SLIGHT_STOKES = 3e-5, 3e-3


class CollisionRate(NamedTuple):
    """`kernel` times a number density of the other size gives one sphere's collisions in a unit of time.

    `efficiency` is the kernel over that of spheres which do not disturb the fluid.
    """

    efficiency: float
    kernel: float


class Collisions:
    """How often spheres of two sizes meet, in any one system of units.

    a1, a2           the radii; neither may be more than 100 times the other
    viscosity        of the fluid around them
    slip             the slip length of each
    inner_viscosity  of each: infinite for a solid, and 0 for a bubble
    free_path        of a gas's molecules. It sets the slip, and thins the film between them
    hamaker          the constant of their van der Waals attraction, an energy
    wavelength       over which that attraction is retarded; usually 100 nm
    contact          the gap at which rough spheres touch
    potential        any other energy, as a function of the gap that vanishes far away

    The first rate tabulates the pair, and the others reuse that. Rates are within 1% of the
    model's: Stokes flow around spheres that keep their shape, with one cause at a time.

    >>> drops = Collisions(20e-6, 10e-6, 1.81e-5, inner_viscosity=(1e-3, 1e-3), free_path=66e-9)
    >>> round(drops.settling(998, 1.2).efficiency, 3)
    0.055
    """

    def __init__(
        self,
        a1: float,
        a2: float,
        viscosity: float,
        *,
        slip: Sequence[float] | None = None,
        inner_viscosity: Sequence[float] = (math.inf, math.inf),
        free_path: float = 0,
        hamaker: float = 0,
        wavelength: float | None = None,
        contact: float = 0,
        potential: Callable[[float], float] | None = None,
    ) -> None:
        a1, a2 = arguments.positive(a1, "a1"), arguments.positive(a2, "a2")
        if max(a1 / a2, a2 / a1) > WIDEST_RATIO * LENIENCY:
            valid = f"{1 / WIDEST_RATIO} <= a2/a1 <= {WIDEST_RATIO}"
            raise out_of_range("a2/a1", a2 / a1, valid)
        self._viscosity, smaller = arguments.positive(viscosity, "viscosity"), min(
            a1, a2
        )
        free_path = arguments.not_negative(free_path, "free_path")
        if free_path and slip is not None:
            raise ValueError(
                f"free_path = {free_path} sets the slip: give only one of the two"
            )
        self._gas_length = gas.unit_length(free_path)
        given = (gas.SLIP * self._gas_length,) * 2 if slip is None else slip
        inner = arguments.each_sphere(
            inner_viscosity, "inner_viscosity", or_infinite=True
        )
        self._spheres = list(
            map(ideal.Sphere, (a1, a2), arguments.each_sphere(given, "slip"), inner)
        )
        self._contact = arguments.not_negative(contact, "contact")
        arguments.at_most(
            self._contact, "contact", smaller, "the smaller radius: it is a gap"
        )
        self._potentials = self._read_potentials(hamaker, wavelength, potential)
        if free_path > MOST_KNUDSEN * smaller:
            warnings.warn(
                f"the free path is {free_path / smaller:.2g} of the smaller radius, but this "
                f"model of a gas holds only up to {MOST_KNUDSEN}",
                stacklevel=2,
            )

    def _read_potentials(
        self,
        hamaker: float,
        wavelength: float | None,
        own: Callable[[float], float] | None,
    ) -> list[forces.Potential]:
        found, (a1, a2) = [], (x.radius for x in self._spheres)
        length = (
            math.inf
            if wavelength is None
            else arguments.positive(wavelength, "wavelength")
        )
        if strength := arguments.not_negative(hamaker, "hamaker"):
            found.append(forces.van_der_waals(a1, a2, strength, length))
        if own is not None and not callable(own):
            raise ValueError(f"potential = {own!r} is not a function of the gap")
        return found + ([forces.checked(own)] if own else [])

    @property
    def _reach(self) -> float:
        return float(sum(x.radius for x in self._spheres))

    @property
    def _surfaces(self) -> tuple[Surface, Surface]:
        first, second = (
            Surface(x.slip / x.radius, x.inner_viscosity / self._viscosity)
            for x in self._spheres
        )
        return first, second

    @cached_property
    def _table(self) -> Table:
        a1, a2 = (x.radius for x in self._spheres)
        lengths = self._contact / self._reach, self._gas_length / self._reach
        return Table(a2 / a1, self._surfaces, *lengths)

    def _energy(self, gaps: Array) -> Array:
        return sum((x(gaps * self._reach) for x in self._potentials), 0 * gaps)

    @cached_property
    def _attraction(self) -> Array:
        """The force at the table's nodes. It is one-sided, since contact may end the potential."""
        gaps, step = self._table.gaps, 1e-4
        here, next_to, beyond = (self._energy(gaps * (1 + n * step)) for n in range(3))
        return (2 * (next_to - here) - (beyond - here) / 2) / (
            step * gaps * self._reach
        )

    def _can_meet(self) -> bool:
        """A film on a solid that does not slip never drains, unless the energy falls without end."""
        if self._contact or RIGID not in self._surfaces:
            return True
        near, nearer = self._energy(np.array([1e-8, 1e-14]))
        if nearer < near - 0.3 * abs(near):
            return True
        warnings.warn(
            "these spheres never meet, since the film on a smooth solid takes forever to drain: "
            "give an attraction (hamaker), a roughness (contact), or slip on both (slip or free_path)",
            stacklevel=3,
        )
        return False

    def _rate(self, efficiency: float, ideal_kernel: float) -> CollisionRate:
        return CollisionRate(
            efficiency, efficiency * ideal_kernel if ideal_kernel else 0.0
        )

    def _mobilities(self) -> list[float]:
        return [x.mobility(self._viscosity) for x in self._spheres]

    def brownian(self, kT: float) -> CollisionRate:
        """By diffusion. kT is Boltzmann's constant times the temperature."""
        kT, lone = arguments.positive(kT, "kT"), sum(self._mobilities())
        if not self._can_meet():
            return CollisionRate(0.0, 0.0)
        table, scaled = self._table, lone * self._viscosity * self._reach
        found = closed.brownian(table, scaled, self._energy(table.gaps) / kT)
        return self._rate(found, ideal.brownian(self._reach, lone, kT))

    def _in_flow(
        self,
        rate: float,
        without_force: Callable[[Table], float],
        by_paths: Callable[[Table, Array], float],
    ) -> float:
        if not self._potentials:
            return without_force(self._table)
        return by_paths(
            self._table, self._attraction / (self._viscosity * rate * self._reach**2)
        )

    def shear(self, rate: float) -> CollisionRate:
        """In the simple shear u = (rate y, 0, 0)."""
        rate = arguments.positive(rate, "rate")
        found = (
            self._in_flow(rate, closed.shear, paths.shear) if self._can_meet() else 0.0
        )
        return self._rate(found, ideal.shear(self._reach, rate))

    def strain(self, rate: float) -> CollisionRate:
        """In the stretching flow u = rate (-x/2, -y/2, z)."""
        rate = arguments.positive(rate, "rate")
        found = (
            self._in_flow(rate, closed.strain, paths.strain)
            if self._can_meet()
            else 0.0
        )
        return self._rate(found, ideal.strain(self._reach, rate))

    def _twin(self) -> "Collisions":
        """With sphere 2 a little smaller, so that the speeds differ by more than their errors."""
        twin, (first, second) = copy(self), self._spheres
        twin._spheres = [first, second._replace(radius=first.radius * (1 - _TWIN))]
        for name in ("_table", "_attraction"):
            vars(twin).pop(name, None)
        return twin

    def _falling(
        self, excess: Sequence[float], gravity: float
    ) -> tuple[list[float], list[float]]:
        """The weights, and the lone speeds."""
        weights = [x.weight(y, gravity) for x, y in zip(self._spheres, excess)]
        return weights, [x * y for x, y in zip(weights, self._mobilities())]

    def _catching(
        self,
        excess: Sequence[float],
        gravity: float,
        gain: float,
        densities: Sequence[float],
    ) -> float:
        """The efficiency, for spheres that close at `gain` far apart. Without densities, no inertia."""
        (first, second), speeds = self._falling(excess, gravity)
        drag = self._viscosity * self._reach
        weights = tuple(x / (drag * (speeds[0] - speeds[1])) for x in (first, second))
        masses = [x.weight(y, 1) for x, y in zip(self._spheres, densities)]
        delays = [x * y for x, y in zip(masses, self._mobilities())]
        stokes = max(delays, default=0) * max(map(abs, speeds)) / self._reach
        is_heavy = stokes > _LEAST_STOKES
        if not (is_heavy or self._potentials):
            return closed.settling(self._table, (weights[0], weights[1]))
        scaled = [
            max(x, 1e-6 * max(masses)) * gain / (drag * self._reach) for x in masses
        ]
        attraction = self._attraction / (drag * gain) if gain else 0 * self._attraction
        given = self._table, (weights[0], weights[1]), attraction
        try:
            return paths.settling(*given, (scaled[0], scaled[1]) if is_heavy else None)
        except paths.Stalled:
            # A slight inertia makes the path of nearly equal spheres too stiff to follow.
            if not is_heavy or stokes > _SLIGHT_STOKES:
                raise
            return self._catching(excess, gravity, gain, ())

    def settling(
        self,
        density: float | Sequence[float],
        fluid_density: float,
        gravity: float = 9.81,
        inertia: bool = True,
    ) -> CollisionRate:
        """As one sphere overtakes the other. `density` is one number for both, or one for each.

        Equal speeds give a kernel of 0. The efficiency is then its limit for nearly equal
        spheres, which an attraction makes infinite; for unlike spheres it is NaN.
        """
        densities = arguments.one_or_two(density, "density")
        fluid = arguments.not_negative(fluid_density, "fluid_density")
        gravity, excess = arguments.positive(gravity, "gravity"), [
            x - fluid for x in densities
        ]
        (first, second), (_, speeds) = self._spheres, self._falling(excess, gravity)
        fastest = max(2 * x.radius * abs(y) for x, y in zip(self._spheres, speeds))
        if (reynolds := fastest * fluid / self._viscosity) > MOST_REYNOLDS:
            warnings.warn(
                f"a sphere settles at a Reynolds number of {reynolds:.2g}, but this model "
                f"holds only up to {MOST_REYNOLDS}: it leaves out the inertia of the fluid",
                stacklevel=2,
            )
        if not self._can_meet():
            return CollisionRate(0.0, 0.0)
        gain = abs(speeds[0] - speeds[1])
        gain *= gain > 1e-12 * max(map(abs, speeds))
        are_alike = (first[1:], excess[0]) == (second[1:], excess[1])
        if are_alike and abs(second.radius / first.radius - 1) < _ALIKE and excess[0]:
            if not gain and self._potentials:
                return CollisionRate(
                    math.inf if self._attraction[-1] > 0 else math.nan, 0.0
                )
            found = self._twin()._catching(excess, gravity, gain, ())
        elif gain:
            found = self._catching(excess, gravity, gain, densities if inertia else ())
        else:
            found = math.nan
        return self._rate(found, ideal.settling(self._reach, gain))
