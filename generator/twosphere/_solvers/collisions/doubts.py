"""The warnings of `Collisions`, where a rate is not what it seems."""

from collections.abc import Iterator

from twosphere._solvers.collisions.capture import Outcome

# The model's limits: a Reynolds number on the diameter, and the free path over a radius.
MOST_REYNOLDS, MOST_KNUDSEN = 0.5, 0.2
# The gain in a wake, over the difference of the speeds.
MOST_WAKE = 0.25
# No real potential is so many times kT, or the Hamaker constant.
_ABSURD = 1e8

NEVER_MEET = (
    "these spheres never meet, since the film on a smooth solid takes forever to drain: "
    "give an attraction (hamaker), a roughness (contact), or slip on both (slip or free_path)"
)
WAKE = "the wake of the faster sphere"


def of_gas(knudsen: float) -> Iterator[str]:
    if knudsen > MOST_KNUDSEN:
        yield (
            f"the free path is {knudsen:.2g} of the smaller radius, but this "
            f"model of a gas holds only up to {MOST_KNUDSEN}"
        )


def of_falling(reynolds: float, gain: float) -> Iterator[str]:
    """`gain` is the difference of the speeds, over the larger."""
    if reynolds > MOST_REYNOLDS:
        yield (
            f"a sphere settles at a Reynolds number of {reynolds:.2g}, but this model "
            f"holds only up to {MOST_REYNOLDS}: it leaves out the inertia of the fluid"
        )
    if (wake := 3 / 8 * reynolds / gain) > MOST_WAKE:
        yield (
            f"{WAKE} draws the other at {wake:.2g} times the difference of their speeds, but "
            f"this model has no wake, and holds only up to {MOST_WAKE}: the true rate may be several times higher"
        )


def of_units(energy: float, usual: float, name: str) -> Iterator[str]:
    if 0 < _ABSURD * usual < energy:
        yield (
            f"the potential reaches {energy:.3g}, which is {energy / usual:.2g} times {name}: it must be "
            "an energy, so if it is in units of kT, multiply it by kT"
        )


def of_diffusion(efficiency: float, barrier: float, kT: float) -> Iterator[str]:
    if not efficiency:
        yield (
            f"the rate is too small for a double, since the barrier is {barrier / kT:.3g} kT high"
        )


def of_paths(found: Outcome, reach: float, barrier: float) -> Iterator[str]:
    if found.rest is not None:
        yield (
            f"the potential holds pairs for good, at a gap of about {found.rest * reach:.3g}: they count as "
            "collisions even if they never touch. Brownian motion, which is left out, may free them"
        )
    if not found.efficiency and barrier > 0:
        yield (
            f"the rate is 0, since a barrier of the height {barrier:.3g} closes every path: Brownian "
            "motion, which is left out, easily crosses one of a few kT"
        )
    elif found.efficiency < found.least:
        yield (
            f"the efficiency is below {found.least:g}, the least that the solver resolves: "
            "take it as anything from 0 to that"
        )
    elif not found.efficiency:
        yield (
            "the rate is 0, since no path from afar leads to contact: a slight attraction "
            "or Brownian motion would change that"
        )


def of_draining() -> Iterator[str]:
    yield (
        "the potential holds pairs for good, at a gap that drains towards 0: they never touch, "
        "but count as collisions"
    )
