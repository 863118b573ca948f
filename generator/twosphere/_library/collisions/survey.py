"""The rates of many pairs of one material, on all cores."""

import math
import re
import warnings
from collections.abc import Sequence
from dataclasses import asdict, dataclass

import numpy as np
from threadpoolctl import threadpool_limits

from twosphere._library.checks import Array
from twosphere._library.collisions.pair import CollisionRate, Collisions
from twosphere._theory import gas
from twosphere._theory.ideal import Driving
from twosphere._work import parallel_map

UNITS = {
    "viscosity": "Pa s",
    "inner_viscosity": "Pa s",
    **dict.fromkeys(("slip", "free_path", "wavelength", "contact"), "m"),
    **dict.fromkeys(("hamaker", "kT"), "J"),
    **dict.fromkeys(("density", "fluid_density"), "kg m-3"),
    "gravity": "m s-2",
    "rate": "s-1",
    "pressure": "Pa",
    "temperature": "K",
}
_NUMBER = re.compile(r"\d[\d.e+-]*")


@dataclass(frozen=True)
class Settings:
    """In SI units. What does not apply is None."""

    cause: str
    viscosity: float
    inner_viscosity: float | None = None
    slip: float | None = None
    free_path: float | None = None
    hamaker: float | None = None
    wavelength: float | None = None
    contact: float | None = None
    kT: float | None = None
    rate: float | None = None
    density: float | None = None
    fluid_density: float | None = None
    gravity: float | None = None
    inertia: bool | None = None
    # Only for the record.
    pressure: float | None = None
    temperature: float | None = None
    sources: str | None = None

    @property
    def recorded(self) -> dict[str, float | str | bool]:
        return {name: x for name, x in asdict(self).items() if x is not None}

    @property
    def _inner(self) -> float:
        return math.inf if self.inner_viscosity is None else self.inner_viscosity

    @property
    def driving(self) -> Driving:
        weight = ((self.density or 0) - (self.fluid_density or 0)) * (self.gravity or 0)
        slip = self.slip or gas.SLIP * gas.unit_length(self.free_path or 0)
        return Driving(
            self.cause,
            self.kT or self.rate or weight,
            self.viscosity,
            slip,
            self._inner,
        )

    def rate_of(self, r1: float, r2: float) -> CollisionRate:
        pair = Collisions(
            r1,
            r2,
            self.viscosity,
            slip=None if self.slip is None else (self.slip,) * 2,
            inner_viscosity=(self._inner,) * 2,
            free_path=self.free_path or 0,
            hamaker=self.hamaker or 0,
            wavelength=self.wavelength,
            contact=self.contact or 0,
        )
        given = (
            self.kT,
            self.rate,
            self.density,
            self.fluid_density,
            self.gravity,
            self.inertia,
        )
        found: CollisionRate = getattr(pair, self.cause)(
            *(x for x in given if x is not None)
        )
        return found

    def with_doubts(
        self, radii: tuple[float, float]
    ) -> tuple[CollisionRate, list[str]]:
        with warnings.catch_warnings(record=True) as caught, threadpool_limits(1):
            warnings.simplefilter("always")
            return self.rate_of(*radii), [str(x.message) for x in caught]


class Survey:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._known: dict[tuple[float, float], CollisionRate] = {}
        self._doubts: dict[str, str] = {}

    @property
    def doubts(self) -> list[str]:
        """Of each kind of warning, the one with the largest number."""
        return list(self._doubts.values())

    def rates(
        self, pairs: Sequence[tuple[float, float]], label: str = "pairs"
    ) -> Array:
        """[pair, efficiency and kernel]."""
        ordered = [(max(x), min(x)) for x in pairs]
        # The widest ratio comes first, so that it is refused at once if it must be.
        new = sorted(set(ordered) - self._known.keys(), key=lambda x: x[1] / x[0])
        for pair, (rate, doubts) in zip(
            new, parallel_map(self.settings.with_doubts, new, label), strict=True
        ):
            self._known[pair] = rate
            for doubt in doubts:
                kind = _NUMBER.sub("", doubt)
                both = doubt, self._doubts.get(kind, doubt)
                self._doubts[kind] = max(
                    both, key=lambda x: list(map(float, _NUMBER.findall(x)))
                )
        return np.array([self._known[x] for x in ordered])

    def grid(self, radii: Sequence[float]) -> Array:
        """[efficiency and kernel, r1, r2]."""
        pairs = [(x, y) for x in radii for y in radii]
        return self.rates(pairs).T.reshape(2, len(radii), len(radii))
