"""Runs in.couette and draws its profile. Usage: couette.py FIGURE LAMMPS [ARGUMENT ...]"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

if len(sys.argv) < 3:
    sys.exit(__doc__)
script = Path(__file__).resolve().with_name("in.couette")
with tempfile.TemporaryDirectory() as folder:
    command = [*sys.argv[2:], "-in", str(script), "-log", "none"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=folder)
    if done.returncode or "WARNING" in done.stdout:
        sys.exit(f"LAMMPS failed or warned:\n{done.stdout[-3000:]}{done.stderr}")
    _, z, count, speed, density = np.loadtxt(f"{folder}/profile.txt", skiprows=4).T
np.savetxt(sys.stdout, np.c_[z, speed, density], "%8.4f", header="z  speed  density")

figure = Figure(figsize=(7, 4), layout="constrained")
flow, layers = figure.subplots(1, 2, sharey=True, width_ratios=[2, 1])
flow.plot([-1, 1], [0, 20], color="0.5", label="the fluid without spheres")
flow.plot(speed[count > 0.1], z[count > 0.1], "o", markersize=4, label="spheres")
flow.set(xlabel="speed, over that of the upper wall", ylabel="height", ylim=(0, 20))
flow.legend()
layers.plot(density, z)
layers.set(xlabel="centres per volume", xlim=(0, None))
figure.savefig(sys.argv[1])
