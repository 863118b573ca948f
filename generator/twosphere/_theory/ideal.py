"""The collision kernels of spheres that do not disturb the fluid, in any arithmetic."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

CAUSES = ("settling", "brownian", "shear", "strain")


class Sphere(NamedTuple):
    """Its radius may be a number or a symbol. An infinite inner viscosity is a solid."""

    radius: Any
    slip: float = 0
    inner_viscosity: float = math.inf

    def mobility(self, viscosity: float) -> Any:
        """Of a lone sphere."""
        drag = 2 / 3
        if self.inner_viscosity:
            give = self.slip / self.radius + viscosity / (3 * self.inner_viscosity)
            drag = (1 + 2 * give) / (1 + 3 * give)
        return 1 / (6 * math.pi * viscosity * self.radius * drag)

    def weight(self, excess_density: float, gravity: float) -> Any:
        return 4 / 3 * math.pi * excess_density * gravity * self.radius**3


def brownian(reach: Any, mobility: Any, kT: float) -> Any:
    """`reach` is the sum of the radii, and `mobility` that of the two lone mobilities."""
    return 4 * math.pi * kT * reach * mobility


def settling(reach: Any, closing_speed: Any) -> Any:
    return math.pi * reach**2 * closing_speed


def shear(reach: Any, rate: float) -> Any:
    return 4 / 3 * rate * reach**3


def strain(reach: Any, rate: float) -> Any:
    return 4 * math.pi / 27**0.5 * rate * reach**3


class Driving(NamedTuple):
    """A cause, for spheres of one material. `strength` is kT, a rate, or excess density times gravity."""

    cause: str
    strength: float
    viscosity: float
    slip: float
    inner_viscosity: float

    def kernel(self, r1: Any, r2: Any, magnitude: Callable[[Any], Any] = abs) -> Any:
        spheres = [Sphere(x, self.slip, self.inner_viscosity) for x in (r1, r2)]
        first, second = (x.mobility(self.viscosity) for x in spheres)
        if self.cause == "brownian":
            return brownian(r1 + r2, first + second, self.strength)
        if self.cause == "settling":
            pulls = [x.weight(self.strength, 1) for x in spheres]
            return settling(r1 + r2, magnitude(first * pulls[0] - second * pulls[1]))
        return {"shear": shear, "strain": strain}[self.cause](r1 + r2, self.strength)
