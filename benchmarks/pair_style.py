"""The LAMMPS pair style beside lubricate/poly, on the same sheared spheres."""

import math
import os
import re
import subprocess
import sys
import tempfile
from itertools import combinations_with_replacement, product
from pathlib import Path

import numpy as np
from clock import HERE, report

BIN = Path(sys.executable).parent
LAUNCHER = "-launcher fork -localhost 127.0.0.1 -hosts 127.0.0.1"
MIN_GAP, CUTOFF = 1e-3, 1.0
# The same in reduced radii, for two spheres of the mean radius.
MEAN_REDUCED = 0.6
TEMPERATURE = 1e-4
EACH_STRESS = """compute each all stress/atom NULL pair
fix sample all ave/atom 1 1 1 c_each[4]
"""
# The least and the largest radius of each type. lubricate/poly has one cut-off for each pair
# of types, so continuous sizes are sorted into narrow types, to give it no more pairs than ours.
SIZES = {
    "two sizes": [(1.0, 1.0), (1.4, 1.4)],
    "continuous sizes": [(1 + n / 20, 1.05 + n / 20) for n in range(8)],
}
# How many copies of the packing, and how many ranks.
CASES = {
    "1,000 spheres": ("1 1 1", 1),
    "100,000 spheres": ("5 5 4", 1),
    "100,000 on two ranks": ("5 5 4", 2),
}


def _packing(sizes: list[tuple[float, float]]) -> str:
    """1000 spheres at a volume fraction of 0.5."""
    each = 1000 // len(sizes)
    side = (each * 8.378 * sum((low / 2 + high / 2) ** 3 for low, high in sizes)) ** (
        1 / 3
    )
    lines = [
        "atom_style sphere",
        "comm_modify vel yes",
        f"region box prism {f'0 {side} ' * 3} 0 0 0",
        f"create_box {len(sizes)} box",
    ]
    for n, (low, high) in enumerate(sizes, 1):
        lines += [
            f"create_atoms {n} random {each} {n} NULL",
            f"variable size{n} atom 2*({low}+{high - low}*(id%{each})/{each})",
            f"set type {n} diameter v_size{n} density 1",
        ]
    return "\n".join(lines) + """
pair_style granular
pair_coeff * * hooke 100 0 tangential linear_nohistory 0 0 damping velocity
fix move all nve/sphere
fix calm all viscous 5
timestep 0.02
run 2000
write_data packing.data nocoeff
"""


def _styles(
    sizes: list[tuple[float, float]], reduced: bool, drag: bool = True
) -> dict[str, str]:
    start, lubricate = (
        "pair_style none\nnewton off on\npair_style",
        f"lubricate/poly 1 1 {drag:d} 3 4 1 0",
    )
    own = f"{start} {lubricate}\n"
    noisy = f"{start} hybrid/overlay {lubricate} brownian/poly 1 1 {drag:d} 3 4 {TEMPERATURE} 1 1 0\n"
    for (i, first), (j, second) in combinations_with_replacement(
        enumerate(sizes, 1), 2
    ):
        a1, a2 = sum(first) / 2, sum(second) / 2
        reach = CUTOFF * (a1 * a2 / (a1 + a2) / MEAN_REDUCED if reduced else 1)
        distances = f"{first[1] + second[1] + MIN_GAP} {a1 + a2 + reach}"
        own += f"pair_coeff {i} {j} {distances}\n"
        for part in ("lubricate", "brownian"):
            noisy += f"pair_coeff {i} {j} {part}/poly {distances}\n"
    unit, gaps = (MEAN_REDUCED, "reduced") if reduced else (1, "length")
    ours = f"twosphere 1 {MIN_GAP / unit} {CUTOFF / unit} gaps {gaps} drag {'yes' if drag else 'no'}"
    plain = f"pair_style none\nnewton on\npair_style {ours}{{}}\npair_coeff * *\n"
    return {
        "lubricate/poly": own,
        "twosphere": plain.format(""),
        # Its forces can be NaN at wide gaps, so it moves nothing.
        "with brownian/poly": noisy + "unfix move\n",
        "with noise": plain.format(f" temperature {TEMPERATURE} 1")
        + "fix move all nve/sphere\n",
        "with stress/atom": plain.format("") + EACH_STRESS,
    }


def _sheared(copies: str) -> str:
    return f"""
atom_style sphere
comm_modify vel yes
read_data packing.data
replicate {copies}
neighbor 0.2 bin
velocity all set 0 0 0
velocity all ramp vx 0 $(0.1*ly) y 0 $(ly) units box
fix shear all deform 1 xy erate 0.1 remap v
fix move all nve/sphere
timestep 1e-5
"""


def _run(script: str, folder: str, ranks: int = 1) -> str:
    Path(folder, "in.bench").write_text(script)
    launch = [str(BIN / "mpiexec"), *LAUNCHER.split(), "-n", str(ranks)] * (ranks > 1)
    command = [*launch, str(BIN / "lmp"), "-in", "in.bench", "-log", "none"]
    local = {
        "UCX_TLS": "self,sm",
        "FI_PROVIDER": "tcp",
        "FI_TCP_IFACE": "lo",
        "OMP_NUM_THREADS": "1",
    }
    environment = (
        os.environ | local | {"LAMMPS_PLUGIN_PATH": str(HERE.parent / "build")}
    )
    return subprocess.check_output(command, cwd=folder, env=environment, text=True)


def _imbalance(commands: str, folder: str) -> float:
    """The net force over the root-mean-square force on a sphere."""
    script = _sheared("1 1 1") + commands + """
variable square atom fx^2+fy^2+fz^2
compute sums all reduce sum fx fy fz v_square
thermo_style custom step c_sums[*]
run 1
print "net: $(sqrt((c_sums[1]^2+c_sums[2]^2+c_sums[3]^2)*atoms/c_sums[4]))"
"""
    return float(re.findall(r"(?m)^net: (.*)", _run(script, folder))[0])


def _step_times(
    styles: dict[str, str], folder: str, copies: str, ranks: int
) -> np.ndarray:
    """[round, style], for one sphere. The styles take turns, so both meet the same load."""
    count = 1000 * math.prod(map(int, copies.split()))
    steps, rounds = (50, 11) if count == 1000 else (5, 3)
    turns = "".join(f"{commands}run {steps}\n" for commands in styles.values())
    turns += "unfix sample\nuncompute each\n"
    log = _run(_sheared(copies) + turns * rounds, folder, ranks)
    seconds = [
        float(x) / (count * steps) for x in re.findall(r"Loop time of (\S+)", log)
    ]
    return np.reshape(seconds, (rounds, -1))


def _report(case: str, times: dict[str, np.ndarray]) -> None:
    def ratio(first: str, second: str) -> str:
        return f"{np.median(times[first] / times[second]):.2f}"

    remarks = {
        "twosphere": f"{ratio('lubricate/poly', 'twosphere')} x lubricate/poly",
        "with noise": f"{ratio('with brownian/poly', 'with noise')} x brownian/poly, "
        f"{ratio('with noise', 'twosphere')} plain steps",
        "with stress/atom": f"{ratio('with stress/atom', 'twosphere')} plain steps",
    }
    for name, remark in remarks.items():
        report(f"{name}, {case}", np.median(times[name]), remark)


def measure() -> None:
    for (title, sizes), reduced in product(SIZES.items(), (True, False)):
        print(
            f"LAMMPS, {title}, gaps {'reduced' if reduced else 'length'}, a step for one sphere"
        )
        styles = _styles(sizes, reduced)
        with tempfile.TemporaryDirectory() as folder:
            _run(_packing(sizes), folder)
            for case, given in CASES.items():
                times = _step_times(styles, folder, *given)
                _report(case, dict(zip(styles, times.T)))
            for name, commands in list(_styles(sizes, reduced, drag=False).items())[:2]:
                print(
                    f"  {name}: the net pair force is {_imbalance(commands, folder):.1e} of a sphere's"
                )
