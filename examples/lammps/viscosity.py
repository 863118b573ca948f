"""Runs in.shear at several volume fractions. Usage: viscosity.py FIGURE LAMMPS [ARGUMENT ...]"""

import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

FRACTIONS = (0.2, 0.3, 0.4, 0.45, 0.5, 0.53, 0.55)


def simulated(phi: float, lammps: list[str]) -> float:
    script = Path(__file__).with_name("in.shear")
    command = [*lammps, "-in", str(script), "-log", "none", "-var", "phi", str(phi)]
    done = subprocess.run(command, capture_output=True, text=True)
    if not (found := re.search(r"(?m)^relative viscosity: (.*)", done.stdout)):
        sys.exit(f"LAMMPS failed at phi = {phi}:\n{done.stdout[-500:]}{done.stderr}")
    return float(found[1])


def measured(fractions: ArrayLike) -> np.ndarray:
    """The fit to experiments of Boyer, Guazzelli & Pouliquen (2011)."""
    phi, jammed = np.asarray(fractions), 0.585
    crowding = (phi / (jammed - phi)) ** 2
    friction = 0.32 + (0.7 - 0.32) / (1 + 0.005 * crowding)
    return np.asarray(1 + 2.5 * phi / (1 - phi / jammed) + friction * crowding)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with ThreadPoolExecutor(cpu_count()) as pool:
        found = list(pool.map(lambda phi: simulated(phi, sys.argv[2:]), FRACTIONS))
    for phi, viscosity in zip(FRACTIONS, found):
        print(f"{phi:5} {viscosity:8.3g} {measured(phi):8.3g}")

    figure = Figure(figsize=(6, 4), layout="constrained")
    axes, line = figure.subplots(), np.linspace(0, 0.56, 100)
    axes.semilogy(
        line, measured(line), color="0.5", label="experiments (Boyer et al. 2011)"
    )
    axes.semilogy(FRACTIONS, found, "o", label="pair_style twosphere, with friction")
    axes.set(xlabel="volume fraction φ", ylabel="relative viscosity", xlim=(0, 0.6))
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(sys.argv[1])
