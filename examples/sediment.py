"""3000 spheres of three sizes settle onto a wall. Usage: sediment.py [FIGURE]

One implicit solve gives the velocities at which Stokes drag and lubrication hold every
sphere's weight. The forces are good to 1e-8, but the model has no back flow: only the
wall slows the bed, so these are not the settling speeds of a real suspension.
"""

import sys

import numpy as np
from matplotlib.collections import EllipseCollection
from matplotlib.figure import Figure
from scipy import sparse
from scipy.sparse.linalg import cg
from scipy.spatial import KDTree

import twosphere_lubrication_array as lubrication

# The box is periodic in x and y, and the wall is z = 0.
COUNT, BOX = 3000, np.array([36.0, 14.0, 18.0])
# The cut-off is in reduced radii.
VISCOSITY, MIN_GAP, CUTOFF = 1.0, 1e-3, 3

rng = np.random.default_rng(0)
radius = rng.choice([0.4, 0.7, 1.2], COUNT, p=[0.55, 0.33, 0.12])
centre = rng.uniform(size=(COUNT, 3)) * BOX
period = BOX * [1, 1, 10]


def neighbours(reach: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """i, j and r = x_j - x_i of the pairs whose gap is below `reach`."""
    tree = KDTree(centre % period, boxsize=period)
    i, j = tree.query_pairs(2 * radius.max() + reach, output_type="ndarray").T
    r = (centre[j] - centre[i] + period / 2) % period - period / 2
    close = np.linalg.norm(r, axis=1) < radius[i] + radius[j] + reach
    return i[close], j[close], r[close]


# Push the spheres apart. The small overlaps that remain do no harm.
for _ in range(40):
    i, j, r = neighbours(0)
    push = r * ((radius[i] + radius[j]) / np.linalg.norm(r, axis=1) - 1)[:, None] / 2
    np.add.at(centre, i, -push)
    np.add.at(centre, j, push)
    centre[:, 2] = np.maximum(centre[:, 2], radius)

# The wall is one more sphere, number COUNT, of infinite radius and at rest.
i, j, r = neighbours(CUTOFF * radius.max() / 2)
(low,) = np.nonzero(centre[:, 2] < radius * (1 + CUTOFF))
i, j = np.r_[i, low], np.r_[j, np.full(len(low), COUNT)]
r, a2 = np.r_[r, -centre[low] * [0, 0, 1]], np.append(radius, np.inf)[j]
cutoff = CUTOFF / (1 / radius[i] + 1 / a2)
R = lubrication.resistance_matrix(r, radius[i], a2, VISCOSITY, MIN_GAP, cutoff)

# Each sphere has six unknowns, U then W. A pair's matrix acts on [U1, U2, W1, W2].
unknowns = np.hstack(
    [6 * n[:, None] + np.arange(k, k + 3) for k in (0, 3) for n in (i, j)]
)
rows, columns = np.repeat(unknowns, 12, axis=1), np.tile(unknowns, 12)
with_wall = sparse.csr_array((R.ravel(), (rows.ravel(), columns.ravel())))
pairs = with_wall[: 6 * COUNT, : 6 * COUNT]
drag = np.pi * VISCOSITY * np.repeat(np.c_[6 * radius, 8 * radius**3], 3)
system = pairs + sparse.diags_array(drag)

weight = np.outer(4 / 3 * np.pi * radius**3, [0, 0, -1])
applied = np.c_[weight, np.zeros((COUNT, 3))].ravel()
jacobi = sparse.diags_array(1 / system.diagonal())
solution, failed = cg(system, applied, rtol=1e-9, M=jacobi)
if failed:
    sys.exit("the solve did not converge")
motion = solution.reshape(COUNT, 2, 3)
speed = -motion[:, 0, 2]
print(
    f"{np.count_nonzero(R[:, 0, 0])} close pairs; the mean settling speed is {speed.mean():.4f}"
)

figure = Figure(figsize=(10, 4), layout="constrained")
cut, profile = figure.subplots(1, 2, sharey=True, width_ratios=[2.4, 1])
x, y, z = (centre % period - [0, BOX[1] / 2, 0]).T
seen = abs(y) < radius
widths = 2 * np.sqrt(radius[seen] ** 2 - y[seen] ** 2)
discs = EllipseCollection(
    widths,
    widths,
    0,
    units="xy",
    offsets=np.c_[x, z][seen],
    offset_transform=cut.transData,
)
discs.set_array(speed[seen])
cut.add_collection(discs)
cut.axhspan(-1, 0, color="0.6")
cut.set(
    xlim=(0, BOX[0]),
    ylim=(-1, z.max() + 1.5),
    xlabel="x",
    ylabel="height",
    aspect="equal",
)
cut.set_title("A cut through the bed")
figure.colorbar(discs, ax=cut, label="settling speed", shrink=0.8)
for a in np.unique(radius):
    profile.plot(
        speed[radius == a], z[radius == a], ".", markersize=2, label=f"a = {a}"
    )
profile.set(xlabel="settling speed", title="Every sphere")
profile.legend(markerscale=5, loc="lower right")
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "sediment.png")
