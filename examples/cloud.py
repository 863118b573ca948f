"""Ten minutes of a cloud in PySDM's box model, with our efficiencies for the small drops.

Usage: cloud.py FIGURE. It needs the extra `cloud`. All units are SI.

It first has twosphere write a file of efficiencies for radii from 5 to 20 microns, which takes about
a minute. A real model wants a wider range, such as 1 to 30 microns, and keeps the file.
"""

import runpy
import subprocess
import sys
import tempfile
from collections.abc import Callable
from typing import cast

import matplotlib.pyplot as plt
import numba
import numpy as np
from numpy.typing import NDArray
from PySDM import Formulae, Particulator
from PySDM.backends import CPU
from PySDM.backends.impl_numba.storage import Storage
from PySDM.dynamics import Coalescence
from PySDM.dynamics.collisions.collision_kernels import Geometric, Hydrodynamic
from PySDM.environments import Box
from PySDM.initialisation import spectra
from PySDM.initialisation.sampling.spectral_sampling import ConstantMultiplicity

Array = NDArray[np.float64]
# Two grams of water in a cubic metre, in drops of 11 microns on average.
WATER, RADIUS, VOLUME, SECONDS, SUPERDROPS = 2e-3, 11e-6, 1e6, 600, 2**15
COMMAND = "twosphere collisions settling --radii 5e-6:20e-6:6 --water-in-air --language python --prefix cloud"

with tempfile.TemporaryDirectory() as folder:
    subprocess.run([sys.executable, "-m", *COMMAND.split()], cwd=folder, check=True)
    collisions = runpy.run_path(f"{folder}/cloud_collisions.py")
covers, efficiency, _ = collisions["jitted"]()


def replace(kernel: Array, geometric: Array, large: Array, small: Array) -> None:
    for n in range(len(kernel)):
        if covers(large[n], small[n]):
            kernel[n] = efficiency(large[n], small[n]) * geometric[n]


quickly_replace = cast(Callable[..., None], numba.njit(replace))


class Ours(Hydrodynamic):  # type: ignore[misc]
    """Berry's kernel, but for the pairs that our file covers. The fall speeds stay the model's."""

    def register(self, particulator: Particulator) -> None:
        super().register(particulator)
        self.geometric = Geometric()
        self.geometric.register(particulator)
        empty = particulator.PairwiseStorage.empty
        self.rows = [empty(particulator.n_sd // 2, dtype=float) for _ in range(3)]

    def __call__(self, output: Storage, is_first_in_pair: object) -> None:
        super().__call__(output, is_first_in_pair)
        geometric, large, small = self.rows
        self.geometric(geometric, is_first_in_pair)
        large.max(self.particulator.attributes["radius"], is_first_in_pair)
        small.min(self.particulator.attributes["radius"], is_first_in_pair)
        quickly_replace(output.data, geometric.data, large.data, small.data)


def cloud(kernel: Hydrodynamic) -> Particulator:
    size = 4 / 3 * np.pi * RADIUS**3
    spectrum = spectra.Exponential(
        norm_factor=VOLUME * WATER / (1000 * size), scale=size
    )
    volume, count = ConstantMultiplicity(spectrum).sample_deterministic(SUPERDROPS)
    return Particulator(
        SUPERDROPS,
        environment=Box(dt=1, dv=VOLUME, backend=CPU(Formulae(seed=1))),
        attributes={"volume": volume, "multiplicity": count},
        dynamics=[Coalescence(collision_kernel=kernel, adaptive=False)],
    )


def drops(model: Particulator) -> tuple[Array, Array]:
    """The radius of each superdrop, and how many drops it stands for in a cubic metre."""
    radius, count = (
        model.attributes[x].to_ndarray() for x in ("radius", "multiplicity")
    )
    return radius, count / VOLUME


def draw(label: str, radius: Array, count: Array) -> None:
    edges, grams = np.geomspace(2, 2000, 46), 1e6 * count * 4 / 3 * np.pi * radius**3
    spectrum = np.histogram(1e6 * radius, edges, weights=grams)[0]
    plt.stairs(spectrum / np.diff(np.log(edges)), edges, label=label)
    print(
        f"{label}: {count.sum() / 1e6:.1f} drops in a cubic centimetre, {grams.sum():.3f} g of water in a cubic metre"
    )


models = {
    "Berry's kernel alone": cloud(Hydrodynamic()),
    "ours from 5 to 20 µm": cloud(Ours()),
}
start = drops(models["ours from 5 to 20 µm"])
draw("at the start", *start)
for label, model in models.items():
    model.advance(SECONDS)
    draw(label, *drops(model))
plt.gca().set(
    xscale="log", xlabel="radius, µm", ylabel="water, g/m³ in a unit of ln(radius)"
)
plt.legend()
plt.savefig(sys.argv[1], dpi=100)
