"""twosphere.Suspension, against one Cholesky factorisation of its size."""

import tracemalloc

import numpy as np
from clock import best, report
from scipy import linalg

from twosphere import Suspension
from twosphere._suspension import arguments, harmonics
from twosphere._validate.packings import hard_spheres

FRACTION, CASES = 0.4, ((20, 4), (200, 4), (400, 3))
# OpenBLAS crashes on much larger matrices, so their time is scaled from this size.
LARGEST = 12_000


def cholesky_time(size: int) -> float:
    timed = min(size, LARGEST)
    matrix = np.full((timed, timed), 0.5, order="F")
    np.fill_diagonal(matrix, timed)
    seconds = best(lambda: linalg.cho_factor(matrix, True, True, False), 1)
    return seconds * (size / timed) ** 3


def one_case(count: int, degree: int) -> None:
    centres, radii, cell, _ = next(hard_spheres(FRACTION, (1, 1.4) * (count // 2)))
    size = sum(map(harmonics.count, arguments.read_degrees(degree, radii).tolist()))

    def solve() -> None:
        Suspension(centres, radii, 1, cell, degree).motion(force=(0, 0, 1))

    tracemalloc.start()
    solve()
    memory = tracemalloc.get_traced_memory()[1] / (8 * size**2)
    tracemalloc.stop()
    seconds = best(solve, 1)
    note = (
        f"{seconds / cholesky_time(size):.2f} of Cholesky; {memory:.2f} of its memory"
    )
    report(f"{count} spheres, degree {degree}, {size} unknowns", seconds, note)


def measure() -> None:
    print(
        f"Suspension, two sizes at phi = {FRACTION}, from the constructor to a motion"
    )
    for case in CASES:
        one_case(*case)
