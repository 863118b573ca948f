"""twosphere.Suspension without a matrix, against its own solver with one."""

import resource
from collections.abc import Callable
from unittest.mock import patch

import numpy as np
from clock import best, report

from twosphere import Suspension
from twosphere._solvers.suspension.truncation import Truncation
from twosphere._validate.packings import hard_spheres

FRACTION, DEGREE, DENSE, LARGE = 0.45, 4, 200, (2_000, 10_000)
# Spheres and degrees, on both sides of where the two solvers cost the same.
CHOICES = (
    (20, 2),
    (20, 4),
    (20, 6),
    (40, 2),
    (40, 3),
    (64, 2),
    (64, 6),
    (120, 2),
    (500, 2),
)
LONG = 5


def one_motion(count: int, with_matrix: bool = False) -> tuple[float, np.ndarray]:
    centres, radii, cell, _ = next(hard_spheres(FRACTION, (1,) * count))
    found = []

    def solve() -> None:
        suspension = Suspension(centres, radii, 1, cell, DEGREE)
        if with_matrix:
            suspension.resistance_matrix()
        found.append(suspension.motion(force=(0, 0, 1)).velocity)

    return best(solve, 1), found[0]


def seconds_for(
    count: int,
    ask: Callable[[Suspension], object],
    degree: int = DEGREE,
    tolerance: float | None = None,
) -> float:
    """The best of three, unless one takes long."""
    centres, radii, cell, _ = next(hard_spheres(FRACTION, (1,) * count))

    def solve() -> None:
        ask(Suspension(centres, radii, 1, cell, degree, tolerance=tolerance))

    first = best(solve, 1)
    return first if first > LONG else min(first, best(solve, 2))


def one_choice(
    count: int, degree: int, ask: Callable[[Suspension], object]
) -> tuple[float, float]:
    """The seconds of the solver that is chosen, and of the other."""
    choose, choices = Truncation._matrix_is_cheaper, []

    def as_chosen(truncation: Truncation, cases: int) -> bool:
        choices.append(choose(truncation, cases))
        return choices[-1]

    with patch.object(Truncation, "_matrix_is_cheaper", as_chosen):
        chosen = seconds_for(count, ask, degree)
    with patch.object(Truncation, "_matrix_is_cheaper", return_value=not choices[0]):
        return chosen, seconds_for(count, ask, degree)


def choices() -> None:
    print("The solver that is chosen, over the other")
    asks: dict[str, Callable[[Suspension], object]] = {
        "a motion": lambda x: x.motion(force=(0, 0, 1)),
        "a viscosity": Suspension.relative_viscosity,
    }
    for count, degree in CHOICES:
        for name, ask in asks.items():
            chosen, other = one_choice(count, degree, ask)
            case = f"{name} of {count} spheres at degree {degree}"
            report(case, chosen, f"{chosen / other:.2f}")


def tolerances() -> None:
    print("A tolerance of 1% for 200 spheres, over the solve of its last degree")
    for ask in (
        Suspension.relative_viscosity,
        Suspension.permeability,
        Suspension.settling,
    ):
        degrees = []

        def noted(x: Suspension, ask: Callable[[Suspension], object] = ask) -> None:
            ask(x)
            degrees.append(int(x.degree))  # noqa: B023

        seconds = seconds_for(DENSE, noted, tolerance=0.01)
        last = seconds_for(DENSE, ask, degrees[0])
        report(
            f"{ask.__name__}, up to degree {degrees[0]}",
            seconds,
            f"{seconds / last:.2f}",
        )


def measure() -> None:
    choices()
    tolerances()
    print(f"Suspension at phi = {FRACTION} and degree {DEGREE}, up to one motion")
    yardstick, true = one_motion(DENSE, with_matrix=True)
    report(f"{DENSE} spheres, with a matrix", yardstick, "1")
    seconds, found = one_motion(DENSE)
    miss = abs(found - true).max() / abs(true).max()
    report(f"{DENSE} spheres", seconds, f"{seconds / yardstick:.2f}; off by {miss:.1e}")
    for count in LARGE:
        seconds, _ = one_motion(count)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
        note = f"{seconds / yardstick:.2f}; the process has so far held {peak:.1f} GB"
        report(f"{count} spheres", seconds, note)
