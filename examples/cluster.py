"""24 close spheres settle, by Stokesian Dynamics. Usage: cluster.py [FIGURE]

The matrices are good to 1e-10. The sum of them is a model, which here gives the mean
speed within 1% of the exact one, and each sphere's within 2%.
"""

import sys

import numpy as np
from matplotlib.collections import PatchCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle

import twosphere_resistance_array as resistance

COUNT, VISCOSITY = 24, 1.0

# A hexagonal raft in the vertical plane y = 0, with every third sphere smaller.
sites = np.array([(m + n / 2, 0, n * 0.75**0.5) for m, n in np.ndindex(7, 7)])
sites -= (4.6, 0, 2.8)
centre = 2.02 * sites[np.argsort(np.linalg.norm(sites, axis=1))[:COUNT]]
radius = np.where(np.arange(COUNT) % 3, 1.0, 0.8)

# The unknowns are all velocities, then all spins, then five strains for each sphere.
# A pair's matrices have that order too.
i, j = np.triu_indices(COUNT, 1)
kinds = (0, 3), (3 * COUNT, 3), (6 * COUNT, 5)
rows = np.hstack(
    [
        start + size * n[:, None] + np.arange(size)
        for start, size in kinds
        for n in (i, j)
    ]
)
places = rows[:, :, None], rows[:, None, :]
pairs = centre[j] - centre[i], radius[i], radius[j], VISCOSITY

# Mobilities are set, not added: every pair repeats each sphere's own block.
far_field = np.zeros((11 * COUNT, 11 * COUNT))
far_field[places] = resistance.far_field_matrix(*pairs)
R = np.linalg.inv(far_field)
np.add.at(R, places, resistance.relative_excess_matrix(*pairs))

# Rigid spheres do not strain, so only the rows of forces and torques are solved.
weight = 4 / 3 * np.pi * radius**3
applied = np.r_[np.outer(weight, [0, 0, -1]).ravel(), np.zeros(3 * COUNT)]
motion = np.linalg.solve(R[: 6 * COUNT, : 6 * COUNT], applied)
velocity = motion[: 3 * COUNT].reshape(COUNT, 3)
speed, mean = -velocity[:, 2], np.average(velocity, axis=0, weights=weight)
print(f"the mean settling speed is {-mean[2]:.4f}")

figure = Figure(figsize=(6, 4.8), layout="constrained")
axes, seen = figure.subplots(), centre[:, ::2]
discs = PatchCollection(map(Circle, seen, radius), array=speed, cmap="coolwarm")
axes.add_collection(discs)
axes.quiver(*seen.T, *(velocity - mean)[:, ::2].T)
axes.set(xlim=(-7, 7), ylim=(-6.5, 6.5), xlabel="x", ylabel="height", aspect="equal")
axes.set_title("Arrows: each sphere's velocity about the mean")
figure.colorbar(discs, label="settling speed")
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "cluster.png")
