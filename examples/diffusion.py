"""How walls slow the diffusion of a bead. Usage: diffusion.py [FIGURE]"""

import sys

import numpy as np
from matplotlib.figure import Figure

import twosphere_wall_array as wall

WIDTH, NAMES = 6, ("parallel", "normal")  # The slit's width is in radii.

figure = Figure(figsize=(8, 3.6), layout="constrained")
one, two = figure.subplots(1, 2, sharey=True)
gap = np.geomspace(1e-6, 9, 300)
one.plot(1 + gap, wall.mobility_scalars(gap, names=NAMES), label=NAMES)
one.set(title="One wall", ylabel="diffusion, over that far from walls", ylim=(0, 1))
gap = (WIDTH - 2) * np.sin(np.linspace(1e-3, np.pi / 2 - 1e-3, 300)) ** 2
two.plot(1 + gap, wall.slit_mobility_scalars(gap, WIDTH - 2 - gap, names=NAMES))
two.set(title=f"Two walls, {WIDTH} radii apart", xlim=(0, WIDTH))
for axes in (one, two):
    axes.set(xlabel="height of the centre, in radii", xlim=(0, None))
    axes.grid(alpha=0.3)
one.legend(loc="lower right")
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "diffusion.png")
