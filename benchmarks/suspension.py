"""twosphere.Suspension without a matrix, against its own solver with one."""

import resource

import numpy as np
from clock import best, report

from twosphere import Suspension
from twosphere._validate.packings import hard_spheres

FRACTION, DEGREE, DENSE, LARGE = 0.45, 4, 200, (2_000, 10_000)


def one_motion(count: int, with_matrix: bool = False) -> tuple[float, np.ndarray]:
    centres, radii, cell, _ = next(hard_spheres(FRACTION, (1,) * count))
    found = []

    def solve() -> None:
        suspension = Suspension(centres, radii, 1, cell, DEGREE)
        if with_matrix:
            suspension.resistance_matrix()
        found.append(suspension.motion(force=(0, 0, 1)).velocity)

    return best(solve, 1), found[0]


def measure() -> None:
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
