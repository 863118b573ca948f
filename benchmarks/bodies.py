"""twosphere.Body, against Cholesky's factorisation, PyGRPY and its own smaller cases."""

import resource

import numpy as np
from clock import best, report
from pygrpy import grpy
from scipy import linalg

from twosphere import Body
from twosphere._solvers.bodies import resistance
from twosphere._solvers.suspension import influence, product
from twosphere._solvers.suspension.ewald import Extent
from twosphere._validate.packings import fractal, grown
from twosphere._values.lattice import Spheres

BEADS, DEGREE, FRACTALS = 250, 2, (1_000, 8_000)


def timed_radius(spheres: Spheres, repeat: int = 1) -> tuple[float, float]:
    found = []

    def solve() -> None:
        body = Body(spheres.centres, spheres.radii, 1, DEGREE)
        found.append(body.hydrodynamic_radius())

    return best(solve, repeat), found[0]


def beads() -> None:
    spheres = grown(
        np.random.default_rng(0).uniform(1, 1.6, BEADS).tolist(), (-1, -0.4)
    )
    degrees = np.full(BEADS, DEGREE)
    G = influence.unbounded(spheres, degrees).T
    copies = [G.copy(order="F") for _ in range(2)]
    yardstick = best(lambda: linalg.cho_factor(copies.pop(), True, True, False), 2)
    report(f"the factorisation for {BEADS} overlapping beads", yardstick, "1")
    seconds, radius = timed_radius(spheres, 2)
    report("their body", seconds, f"{seconds / yardstick:.2f}; radius {radius:.4f}")
    theirs = []
    seconds = best(lambda: theirs.append(grpy.stokesRadius(*spheres[:2])), 1)
    report("PyGRPY", seconds, f"{seconds / yardstick:.2f}; radius {theirs[0]:.4f}")
    converged = Body(spheres.centres, spheres.radii, 1, 5).hydrodynamic_radius()
    box = product.budget(spheres, degrees, Extent(spheres)).box
    true = resistance.by_matrix(spheres, degrees).R
    miss = abs(resistance.by_products(spheres, degrees, box).R - true)
    worst = (miss / np.sqrt(np.outer(np.diag(true), np.diag(true)))).max()
    print(
        f"  degree 5 has the radius {converged:.4f}; the two solvers differ by {worst:.1e}"
    )


def measure() -> None:
    print(f"Bodies at degree {DEGREE}")
    times = []
    for count in FRACTALS:
        times.append(timed_radius(fractal(count))[0])
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
        note = f"{times[-1] / times[0]:.1f}; the process has so far held {peak:.1f} GB"
        report(f"a fractal of {count} spheres", times[-1], note)
    beads()
