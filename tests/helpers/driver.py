"""Runs LAMMPS on given spheres, and works out what it should find."""

import os
import re
import subprocess
import sys
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

import twosphere_lubrication_array as lubrication
from support import ROOT

BIN = Path(sys.executable).parent
ENVIRONMENT = os.environ | {
    "LAMMPS_PLUGIN_PATH": str(ROOT / "build"),
    "OMP_NUM_THREADS": "1",
    # The ranks talk through shared memory and the loopback alone.
    "UCX_TLS": "self,sm",
    "FI_PROVIDER": "tcp",
    "FI_TCP_IFACE": "lo",
}
LAUNCHER = [
    BIN / "mpiexec",
    *["-launcher", "fork", "-localhost", "127.0.0.1", "-hosts", "127.0.0.1"],
]
MIXED = [0.8, 1.3]
REPORT = """
compute each all stress/atom NULL pair
compute whole all pressure NULL pair
thermo_style custom step c_whole[*]
dump out all custom 1000000000 out.dump id x y z vx vy vz omegax omegay omegaz fx fy fz tqx tqy tqz radius c_each[*]
dump_modify out sort id format float %.17g first yes
# A fix deform has no rate in a run that spans no time.
run 0 start $(step) stop $(step+1)
print "$(c_whole[1]:%.17g) $(c_whole[2]:%.17g) $(c_whole[3]:%.17g) $(c_whole[4]:%.17g) $(c_whole[5]:%.17g) $(c_whole[6]:%.17g)" file pressure.txt
"""


@dataclass
class Spheres:
    x: np.ndarray
    radius: np.ndarray
    v: np.ndarray
    w: np.ndarray
    side: float
    types: np.ndarray
    tilt: float = 0.0
    density: float = 1.0

    def data_file(self):
        lines = [f"spheres\n\n{len(self.x)} atoms\n{max(self.types)} atom types"]
        lines += [f"0 {self.side:.17g} {k}lo {k}hi" for k in "xyz"] + [
            f"{self.tilt} 0 0 xy xz yz"
        ]
        ids, density = np.arange(len(self.x)) + 1, np.full(len(self.x), self.density)
        for title, rows in (
            (
                "Atoms # sphere",
                np.c_[ids, self.types, 2 * self.radius, density, self.x],
            ),
            ("Velocities", np.c_[ids, self.v, self.w]),
        ):
            lines += [
                f"\n{title}\n",
                *(" ".join(f"{x:.17g}" for x in row) for row in rows),
            ]
        return "\n".join(lines) + "\n"


@dataclass
class Found:
    log: str
    x: np.ndarray
    v: np.ndarray
    w: np.ndarray
    force: np.ndarray
    torque: np.ndarray
    radius: np.ndarray
    stresses: np.ndarray
    pressure: np.ndarray


def lammps(folder, *arguments, ranks=1):
    command = [
        *([*LAUNCHER, "-n", ranks] if ranks > 1 else []),
        BIN / "lmp",
        "-log",
        "none",
        *arguments,
    ]
    options = {
        "cwd": folder,
        "env": ENVIRONMENT,
        "stdin": subprocess.DEVNULL,
        "timeout": 120,
    }
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, **options
    )
    return done.returncode, done.stdout + done.stderr


def attempt(folder, spheres, commands, ranks=1, before=""):
    start = "atom_style sphere 1\n"
    if spheres:
        (folder / "spheres.data").write_text(spheres.data_file())
        start += f"{before}\nread_data spheres.data\ncomm_modify vel yes\n"
    (folder / "in.test").write_text(start + commands + REPORT)
    return lammps(folder, "-in", "in.test", ranks=ranks)


def simulate(folder, spheres, commands, **options):
    status, log = attempt(folder, spheres, commands, **options)
    assert status == 0, log
    columns = np.loadtxt(folder / "out.dump", skiprows=9, ndmin=2)[:, 1:]
    *vectors, radius, stresses = np.split(columns, [3, 6, 9, 12, 15, 16], axis=1)
    return Found(
        log, *vectors, radius[:, 0], stresses, np.loadtxt(folder / "pressure.txt")
    )


def style(settings):
    return f"pair_style twosphere {settings}\npair_coeff * *\n"


def scattered(radii, by_type=True, seed=0):
    """A jittered lattice, with close pairs and overlaps."""
    rng = np.random.default_rng(seed)
    x = (
        np.array(list(np.ndindex(6, 6, 6))) + 0.5 + rng.uniform(-0.15, 0.15, (216, 3))
    ) * 2.5
    kinds = rng.integers(len(radii), size=216)
    v, w = rng.normal(size=(2, 216, 3))
    return Spheres(
        rng.permutation(x), np.array(radii)[kinds], v, w, 15.0, kinds * by_type + 1
    )


def sparse():
    """Unit spheres that are too far apart for any film."""
    spheres = scattered([1.0])
    return replace(spheres, x=8 * spheres.x, side=8 * spheres.side)


def printed(log, label):
    """The numbers of the last line that starts with this label."""
    return np.squeeze(
        np.array(re.findall(rf"(?m)^{label}: (.*)", log)[-1].split(), float)
    )


def films(s, viscosity, min_gap, cutoff, reduced=False, beyond="rotne-prager"):
    """i, j, each pair's film, and how many boxes up its nearest image lies."""
    i, j = np.triu_indices(len(s.x), 1)
    r = s.x[j] - s.x[i]
    up = -np.rint(r[:, 1] / s.side)
    r += np.outer(up, [s.tilt, s.side, 0])
    r -= s.side * np.rint(r / s.side)
    a1, a2 = s.radius[i], s.radius[j]
    unit = a1 * a2 / (a1 + a2) if reduced else 1
    return (
        i,
        j,
        lubrication.film(r, a1, a2, viscosity, min_gap * unit, cutoff * unit, beyond),
        up,
    )


def expected(s, viscosity, *gaps, rate=0.0, drag=True, **options):
    """Forces, torques, and each sphere's share of the stress times the volume."""
    i, j, film, up = films(s, viscosity, *gaps, **options)
    motion = s.v[i], s.w[i], s.v[j] + np.outer(up, [rate * s.side, 0, 0]), s.w[j]
    (F, T1, T2), half = film.forces(*motion), film.stress(*motion) / 2
    a, strain = s.radius[:, None], np.array([[0, rate, 0], [rate, 0, 0], [0, 0, 0]]) / 2
    size = drag * np.pi * viscosity
    force = 6 * size * a * (np.outer(s.x[:, 1], [rate, 0, 0]) - s.v)
    torque = 8 * size * a**3 * ([0, 0, -rate / 2] - s.w)
    stress = 20 / 3 * size * a[:, None] ** 3 * strain
    for total, first, second in (
        (force, F, -F),
        (torque, T1, T2),
        (stress, half, half),
    ):
        np.add.at(total, i, first)
        np.add.at(total, j, second)
    return force, torque, stress[:, [0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]]


def assert_close(found, wanted, tolerance=2e-8):
    assert abs(found - wanted).max() <= tolerance * abs(wanted).max() > 0
