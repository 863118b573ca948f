"""How fast the two sizes of a mixture settle. Usage: mixture.py [FIGURE]

The lines are twosphere.Suspension at degree 4, which is good to about 5%. The dashes are
Stokesian Dynamics on the same spheres, a model whose error is the distance between them.
Each point is a mean over a few small boxes, which scatter and settle slower than a bulk.
"""

import sys

import numpy as np
from matplotlib.figure import Figure

import twosphere
import twosphere_resistance_array as resistance

FRACTIONS, SNAPSHOTS = (0.1, 0.2, 0.3, 0.4, 0.45), 4
radius = np.repeat([1.0, 2.5], [62, 4])  # Each size has half of the solid volume.
COUNT, rng = len(radius), np.random.default_rng(0)
i, j = np.triu_indices(COUNT, 1)


def nearest(r: np.ndarray, side: float) -> np.ndarray:
    return np.asarray(r - side * np.rint(r / side))


def snapshot(side: float) -> np.ndarray:
    """Random centres, pushed apart, and then mixed by steps that cause no overlap."""
    centre = rng.uniform(0, side, (COUNT, 3))
    while True:
        r = nearest(centre[j] - centre[i], side)
        depth = (radius[i] + radius[j]) / np.linalg.norm(r, axis=1) - 1
        if depth.max() < 0:
            break
        push = r * np.maximum(depth + 0.01, 0)[:, None] / 2
        np.add.at(centre, np.r_[i, j], np.r_[-push, push])
    for n in rng.integers(COUNT, size=300 * COUNT):
        tried = centre[n] + rng.uniform(-0.2, 0.2, 3)
        hits = (
            np.linalg.norm(nearest(centre - tried, side), axis=1) < radius + radius[n]
        )
        if hits.sum() == 1:  # Its own old place.
            centre[n] = tried
    return centre


def stokesian_settling(
    far_field: np.ndarray, centre: np.ndarray, side: float
) -> np.ndarray:
    """The inverse of the far field, plus the relative excess of every pair."""
    R = np.linalg.inv(far_field)[: 6 * COUNT, : 6 * COUNT]
    rows = np.hstack(
        [3 * n[:, None] + np.arange(3) for n in (i, j, COUNT + i, COUNT + j)]
    )
    r = nearest(centre[j] - centre[i], side)
    excess = resistance.relative_excess_matrix(r, radius[i], radius[j], 1)
    np.add.at(R, (rows[:, :, None], rows[:, None, :]), excess[:, :12, :12])
    # One column for each direction of gravity.
    weights = np.kron(np.r_[6 * np.pi * radius**3, np.zeros(COUNT)][:, None], np.eye(3))
    speeds = np.linalg.solve(R, weights)[: 3 * COUNT].reshape(COUNT, 3, 3)
    return np.asarray(np.trace(speeds, axis1=1, axis2=2) / 3 / radius**2)


def mean_speeds(fraction: float) -> np.ndarray:
    """Small and large by the solver, then small and large by Stokesian Dynamics."""
    side, found = (4 / 3 * np.pi * sum(radius**3) / fraction) ** (1 / 3), []
    for _ in range(SNAPSHOTS):
        centre = snapshot(side)
        exact = twosphere.Suspension(centre, radius, viscosity=1, cell=side)
        both = exact.settling(), stokesian_settling(
            exact.far_field_matrix(), centre, side
        )
        found.append([x[radius == a].mean() for x in both for a in np.unique(radius)])
    return np.asarray(np.mean(found, axis=0))


speeds = np.array([mean_speeds(fraction) for fraction in FRACTIONS])
header = "phi  small  large  small, Stokesian  large, Stokesian"
np.savetxt(sys.stdout, np.c_[FRACTIONS, speeds], "%7.3f", header=header)

figure = Figure(figsize=(6, 4.2), layout="constrained")
axes = figure.subplots()
for n, size in enumerate(("small spheres", "large spheres")):
    axes.plot(FRACTIONS, speeds[:, n], f"C{n}o-", label=size)
    axes.plot(FRACTIONS, speeds[:, 2 + n], f"C{n}--", label="by Stokesian Dynamics")
axes.axhline(0, color="0.6", linewidth=0.8)
axes.set(
    xlabel="volume fraction φ", ylabel="settling speed, over that of one sphere alone"
)
axes.set_title("A mixture of radii 1 and 2.5; negative speeds are upwards")
axes.legend()
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "mixture.png")
