"""The rates of many pairs of one material, on all cores."""

import math
import random
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from itertools import product
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits

from twosphere._solvers.collisions.doubts import Doubt, DoubtWarning, Kind
from twosphere._solvers.collisions.pair import CollisionRate, Collisions
from twosphere._solvers.collisions.saved import Radii, SavedWork, Solved
from twosphere._theory import gas
from twosphere._theory.ideal import Driving
from twosphere._types import Array
from twosphere._work import logged, parallel_map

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

    def solved(self, radii: Radii) -> Solved:
        with warnings.catch_warnings(record=True) as caught, threadpool_limits(1):
            warnings.simplefilter("always")
            rate = self.rate_of(*radii)
        return Solved(
            rate,
            [x.message.doubt for x in caught if isinstance(x.message, DoubtWarning)],
        )


def _ordered(radii: Radii) -> Radii:
    return max(radii), min(radii)


class Survey:
    """With a folder, it keeps each pair there, and reuses those of the same settings."""

    def __init__(self, settings: Settings, folder: Path | None = None) -> None:
        self.settings = settings
        self._known: dict[Radii, Solved] = {}
        self._doubts: dict[Kind, Doubt] = {}
        self._saved = SavedWork(folder, settings.recorded) if folder else None
        self.failure_to_save = ""
        with self._saving():
            self._known = self._saved.read() if self._saved else {}

    @contextmanager
    def _saving(self) -> Iterator[None]:
        """The work goes on if it cannot be kept."""
        try:
            yield
        except OSError as error:
            self._saved, self.failure_to_save = None, str(error)

    @property
    def doubts(self) -> list[Doubt]:
        """Of each kind of warning, the one with the largest number."""
        return list(self._doubts.values())

    def _note(self, doubt: Doubt) -> None:
        self._doubts[doubt.kind] = max(
            doubt, self._doubts.get(doubt.kind, doubt), key=lambda x: x.size
        )

    def rates(self, pairs: Sequence[Radii], label: str = "pairs") -> Array:
        """[pair, efficiency and kernel]."""
        ordered = list(map(_ordered, pairs))
        # The widest ratio comes first, so that it is refused at once if it must be.
        new = sorted(set(ordered) - self._known.keys(), key=lambda x: x[1] / x[0])
        # The others are mixed, so that the time left is judged fairly.
        new[1:] = random.Random(0).sample(new[1:], len(new[1:]))
        found = logged(parallel_map(self.settings.solved, new, label), label, len(new))
        for pair, solved in zip(new, found, strict=True):
            self._known[pair] = solved
            with self._saving():
                if self._saved:
                    self._saved.add(pair, solved)
        for pair in dict.fromkeys(ordered):
            for doubt in self._known[pair].doubts:
                self._note(doubt)
        return np.array([self._known[x].rate for x in ordered])

    def in_wake(self, radii: Sequence[float]) -> list[Radii]:
        """Of a grid that has been solved, with the larger radius first."""
        pairs = sorted({_ordered(x) for x in product(radii, radii)})
        return [
            x for x in pairs if any(y.kind is Kind.WAKE for y in self._known[x].doubts)
        ]

    def grid(self, radii: Sequence[float]) -> Array:
        """[efficiency and kernel, r1, r2]."""
        pairs = [(x, y) for x in radii for y in radii]
        return self.rates(pairs).T.reshape(2, len(radii), len(radii))
