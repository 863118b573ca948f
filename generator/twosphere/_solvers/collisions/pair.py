"""The public face of the collision rates, in the user's units."""

import math
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from twosphere._inputs import LENIENCY, out_of_range
from twosphere._solvers.collisions import arguments, closed, doubts, forces, paths
from twosphere._solvers.collisions.capture import Outcome, Stalled
from twosphere._solvers.collisions.landscape import (
    COARSE,
    FINE,
    Landscape,
    Pull,
    surveyed,
)
from twosphere._solvers.collisions.mobilities import Mobilities
from twosphere._surface import RIGID, Surface
from twosphere._theory import gas, ideal
from twosphere._types import Array
from twosphere._values.surfaces import WIDEST_RATIO
from twosphere._warn import warn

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


def _warn(found: Iterable[doubts.Doubt]) -> None:
    for doubt in found:
        warn(doubts.DoubtWarning(doubt))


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
    potential        any other energy, as a function of the gap that vanishes far away.
                     It may have kinks. Only `brownian` takes steps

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
        _warn(doubts.of_gas(free_path / smaller))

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
        self._hamaker = arguments.not_negative(hamaker, "hamaker")
        self._cell = COARSE if own is None else FINE
        if self._hamaker:
            found.append(forces.van_der_waals(a1, a2, self._hamaker, length))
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
    def _table(self) -> Mobilities:
        a1, a2 = (x.radius for x in self._spheres)
        lengths = self._contact / self._reach, self._gas_length / self._reach
        return Mobilities(a2 / a1, self._surfaces, *lengths)

    def _energy(self, x: Array) -> Array:
        return sum((f(np.exp(x) * self._reach) for f in self._potentials), 0 * x)

    @cached_property
    def _landscape(self) -> Landscape:
        # A hair beyond contact, since that may end the potential.
        first, last = self._table.x[[0, -1]]
        return surveyed(self._energy, first + 1e-12, last, self._cell)

    def _pull(self, unit: float) -> Pull:
        """In this unit of force."""
        for at, height in self._landscape.large_steps[-1:]:
            raise ValueError(
                f"the potential has a step of {height:.3g} at the gap {math.exp(at) * self._reach:.4g}, where its force is "
                "infinite: smooth it, or shift a potential that is cut off. A pair that falls into a square "
                "well never leaves, so for that give its edge as contact"
            )
        x, slopes = self._landscape.slopes()
        return Pull(x, slopes / (self._reach * unit))

    def _can_meet(self) -> bool:
        """A film on a solid that does not slip never drains, unless the energy falls without end."""
        if self._contact or self._hamaker or RIGID not in self._surfaces:
            return True
        near, nearer = self._energy(np.log([1e-8, 1e-14]))
        return bool(nearer < near - 0.3 * abs(near))

    def _is_hopeless(self) -> bool:
        """Spheres that cannot touch may still be held."""
        if self._can_meet():
            return False
        return not self._potentials or self._landscape.slopes()[1].max() <= 0

    def _rate(self, found: Outcome | None, ideal_kernel: float) -> CollisionRate:
        """With its warnings. None stands for spheres that never meet."""
        if self._potentials:
            _warn(doubts.of_units(self._landscape.size, self._hamaker, "hamaker"))
        if found is None or not (found.is_trapping or self._can_meet()):
            _warn([doubts.doubt(doubts.Kind.NEVER_MEET)])
            return CollisionRate(0.0, 0.0)
        barrier = self._landscape.barrier if self._potentials else 0
        _warn(doubts.of_paths(found, self._reach, barrier))
        if found.rest is None and not self._can_meet():
            _warn([doubts.doubt(doubts.Kind.DRAINING)])
        kernel = found.efficiency * ideal_kernel if ideal_kernel else 0.0
        return CollisionRate(found.efficiency, kernel)

    def _mobilities(self) -> list[float]:
        return [x.mobility(self._viscosity) for x in self._spheres]

    def brownian(self, kT: float) -> CollisionRate:
        """By diffusion. kT is Boltzmann's constant times the temperature."""
        kT, lone = arguments.positive(kT, "kT"), sum(self._mobilities())
        if not self._can_meet():
            _warn([doubts.doubt(doubts.Kind.NEVER_MEET)])
            return CollisionRate(0.0, 0.0)
        (x, energy, *_), scaled = self._landscape, lone * self._viscosity * self._reach
        found = closed.brownian(self._table, scaled, x, energy / kT)
        _warn(doubts.of_units(self._landscape.size, kT, "kT"))
        _warn(doubts.of_diffusion(found, energy.max(), kT))
        return CollisionRate(found, found * ideal.brownian(self._reach, lone, kT))

    def _in_flow(
        self,
        rate: float,
        without_force: Callable[[Mobilities], float],
        by_paths: Callable[[Mobilities, Pull], Outcome],
    ) -> Outcome | None:
        if self._is_hopeless():
            return None
        if not self._potentials:
            return Outcome(without_force(self._table))
        return by_paths(
            self._table, self._pull(self._viscosity * rate * self._reach**2)
        )

    def shear(self, rate: float) -> CollisionRate:
        """In the simple shear u = (rate y, 0, 0)."""
        rate = arguments.positive(rate, "rate")
        found = self._in_flow(rate, closed.shear, paths.shear)
        return self._rate(found, ideal.shear(self._reach, rate))

    def strain(self, rate: float) -> CollisionRate:
        """In the stretching flow u = rate (-x/2, -y/2, z)."""
        rate = arguments.positive(rate, "rate")
        found = self._in_flow(rate, closed.strain, paths.strain)
        return self._rate(found, ideal.strain(self._reach, rate))

    def _twin(self) -> "Collisions":
        """With sphere 2 a little smaller, so that the speeds differ by more than their errors."""
        twin, (first, second) = copy(self), self._spheres
        twin._spheres = [first, second._replace(radius=first.radius * (1 - _TWIN))]
        for name in ("_table", "_landscape"):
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
    ) -> Outcome:
        """For spheres that close at `gain` far apart. Without densities, no inertia."""
        (first, second), speeds = self._falling(excess, gravity)
        drag = self._viscosity * self._reach
        weights = tuple(x / (drag * (speeds[0] - speeds[1])) for x in (first, second))
        masses = [x.weight(y, 1) for x, y in zip(self._spheres, densities)]
        delays = [x * y for x, y in zip(masses, self._mobilities())]
        stokes = max(delays, default=0) * max(map(abs, speeds)) / self._reach
        is_heavy = stokes > _LEAST_STOKES
        if not (is_heavy or self._potentials):
            return Outcome(closed.settling(self._table, (weights[0], weights[1])))
        scaled = [
            max(x, 1e-6 * max(masses)) * gain / (drag * self._reach) for x in masses
        ]
        given = (
            self._table,
            (weights[0], weights[1]),
            self._pull(drag * gain or math.inf),
        )
        try:
            return paths.settling(*given, (scaled[0], scaled[1]) if is_heavy else None)
        except Stalled:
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
        fastest, gain = max(map(abs, speeds)), abs(speeds[0] - speeds[1])
        gain *= gain > 1e-12 * fastest
        if fastest:
            flux = max(2 * x.radius * abs(y) for x, y in zip(self._spheres, speeds))
            share = max(gain / fastest, 2 * _TWIN)
            _warn(doubts.of_falling(flux * fluid / self._viscosity, share))
        if self._is_hopeless():
            return self._rate(None, 0)
        are_alike = (first[1:], excess[0]) == (second[1:], excess[1])
        if are_alike and abs(second.radius / first.radius - 1) < _ALIKE and excess[0]:
            if not gain and self._potentials:
                is_drawn = self._landscape.slopes()[1][-1] > 0
                return CollisionRate(math.inf if is_drawn else math.nan, 0.0)
            found = self._twin()._catching(excess, gravity, gain, ())
        elif gain:
            found = self._catching(excess, gravity, gain, densities if inertia else ())
        else:
            found = Outcome(math.nan)
        return self._rate(found, ideal.settling(self._reach, gain))
