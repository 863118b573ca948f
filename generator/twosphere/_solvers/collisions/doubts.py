"""The warnings of `Collisions`, where a rate is not what it seems."""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from twosphere._solvers.collisions.capture import Outcome

# The model's limits: a Reynolds number on the diameter, and the free path over a radius.
MOST_REYNOLDS, MOST_KNUDSEN = 0.5, 0.2
# The gain in a wake, over the difference of the speeds.
MOST_WAKE = 0.25
# No real potential is so many times kT, or the Hamaker constant.
_ABSURD = 1e8


class Kind(Enum):
    """With its message."""

    NEVER_MEET = (
        "these spheres never meet, since the film on a smooth solid takes forever to drain: "
        "give an attraction (hamaker), a roughness (contact), or slip on both (slip or free_path)"
    )
    GAS = f"the free path is {{:.2g}} of the smaller radius, but this model of a gas holds only up to {MOST_KNUDSEN}"
    INERTIA = (
        "a sphere settles at a Reynolds number of {:.2g}, but this model "
        f"holds only up to {MOST_REYNOLDS}: it leaves out the inertia of the fluid"
    )
    WAKE = (
        "the wake of the faster sphere draws the other at {:.2g} times the difference of their speeds, but "
        f"this model has no wake, and holds only up to {MOST_WAKE}: the true rate may be several times higher"
    )
    UNITS = (
        "the potential reaches {:.3g}, which is {:.2g} times {}: it must be "
        "an energy, so if it is in units of kT, multiply it by kT"
    )
    UNDERFLOW = (
        "the rate is too small for a double, since the barrier is {:.3g} kT high"
    )
    HELD = (
        "the potential holds pairs for good, at a gap of about {:.3g}: they count as "
        "collisions even if they never touch. Brownian motion, which is left out, may free them"
    )
    BARRIER = (
        "the rate is 0, since a barrier of the height {:.3g} closes every path: Brownian "
        "motion, which is left out, easily crosses one of a few kT"
    )
    UNRESOLVED = "the efficiency is below {:g}, the least that the solver resolves: take it as anything from 0 to that"
    NO_PATH = (
        "the rate is 0, since no path from afar leads to contact: a slight attraction "
        "or Brownian motion would change that"
    )
    DRAINING = (
        "the potential holds pairs for good, at a gap that drains towards 0: they never touch, "
        "but count as collisions"
    )


class Doubt(NamedTuple):
    kind: Kind
    # The first number of its message. Of two of a kind, the one with the larger is the graver.
    size: float
    text: str


class DoubtWarning(UserWarning):
    def __init__(self, found: Doubt) -> None:
        super().__init__(found.text)
        self.doubt = found

    def __reduce__(self) -> tuple[type, tuple[Doubt]]:
        return DoubtWarning, (self.doubt,)


def doubt(kind: Kind, size: float = 0, *others: object) -> Doubt:
    return Doubt(kind, size, kind.value.format(size, *others))


def of_gas(knudsen: float) -> Iterator[Doubt]:
    if knudsen > MOST_KNUDSEN:
        yield doubt(Kind.GAS, knudsen)


def of_falling(reynolds: float, gain: float) -> Iterator[Doubt]:
    """`gain` is the difference of the speeds, over the larger."""
    if reynolds > MOST_REYNOLDS:
        yield doubt(Kind.INERTIA, reynolds)
    if (wake := 3 / 8 * reynolds / gain) > MOST_WAKE:
        yield doubt(Kind.WAKE, wake)


def of_units(energy: float, usual: float, name: str) -> Iterator[Doubt]:
    if 0 < _ABSURD * usual < energy:
        yield doubt(Kind.UNITS, energy, energy / usual, name)


def of_diffusion(efficiency: float, barrier: float, kT: float) -> Iterator[Doubt]:
    if not efficiency:
        yield doubt(Kind.UNDERFLOW, barrier / kT)


def of_paths(found: Outcome, reach: float, barrier: float) -> Iterator[Doubt]:
    if found.rest is not None:
        yield doubt(Kind.HELD, found.rest * reach)
    if not found.efficiency and barrier > 0:
        yield doubt(Kind.BARRIER, barrier)
    elif found.efficiency < found.least:
        yield doubt(Kind.UNRESOLVED, found.least)
    elif not found.efficiency:
        yield doubt(Kind.NO_PATH)
