"""Measure speed and memory, as ratios within one run. Usage: run.py [PART ...]"""

import os
import py_compile
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import bodies
import collision_rates
import on_arrays
import pair_style
import suspension
from clock import FLAGS, GENERATED, HERE, best, printed_times, random_points, report

import extracts
import twosphere
import twosphere_nearfield as nearfield
import twosphere_resistance as resistance
import twosphere_series as series

UNITS = [f"twosphere_{x}" for x in ("nearfield", "resistance", "lubrication", "wall")]
# What a compiled case is a multiple of. The others are so many times faster than Horner.
YARDSTICKS = {
    "loads": "{} resistance, new ratio",
    "excess": "{} resistance, new ratio",
    "mobility": "{} resistance, new ratio",
    "wall": "{} prepared pair",
    "slit": "{} wall",
    "lubrication": "leading-order force",
    "leading-order": "leading-order force",
}


def timed(flags: str, units: list[str], main: str, loops: str) -> dict[str, float]:
    """Build and run a program of `benchmarks/`. Gives its times by name."""
    cc, fortran = os.environ.get("CC", "cc"), shutil.which("gfortran")
    options = [f"-I{GENERATED}", "-DWITH_FORTRAN"] if fortran else [f"-I{GENERATED}"]
    sources = [HERE / "baseline.c", HERE / main, *(GENERATED / f"{x}.c" for x in units)]
    commands = [[cc, *options, str(source)] for source in sources]
    if fortran:
        sources = [*(GENERATED / f"{x}.f90" for x in units), HERE / loops]
        commands += [[fortran, str(source)] for source in sources]
    else:
        print("  gfortran is missing, so Fortran is not measured")
    with tempfile.TemporaryDirectory() as folder:
        objects = [f"{n}.o" for n in range(len(commands))]
        longest = max(
            best(
                partial(
                    subprocess.check_call,
                    [*x, *flags.split(), "-c", "-o", name],
                    cwd=folder,
                ),
                1,
            )
            for x, name in zip(commands, objects)
        )
        subprocess.check_call(
            [fortran or cc, *objects, "-lm", "-o", "timing"], cwd=folder
        )
        times = printed_times(f"{folder}/timing")
    report("longest compilation", longest)
    return times


def compiled() -> None:
    for flags in FLAGS:
        print(f"Compiled, {flags}")
        times = timed(flags, UNITS, "timing.c", "fortran_loops.f90")
        for name, seconds in times.items():
            note = f"{times['Horner baseline'] / seconds:.4g} x"
            for word, pattern in YARDSTICKS.items():
                if word in name:
                    yardstick = pattern.format(name.split()[0])
                    note = f"{seconds / times[yardstick]:.2f} of {yardstick}"
            report(name, seconds, note)


def lists() -> None:
    for flags in FLAGS:
        print(f"Neighbour lists, a pair, {flags}")
        times = timed(flags, ["twosphere_lubrication"], "lists.c", "fortran_list.f90")
        for name, seconds in times.items():
            yardstick = times[f"{name.split(',')[0]}, leading order"]
            report(name, seconds, f"{seconds / yardstick:.2f}")


def julia() -> None:
    print(f"Julia, the 22 scalars at a new ratio, against C with {FLAGS[0]}")
    if not shutil.which("julia"):
        print("  Julia is missing, so it is not measured")
        return
    with tempfile.TemporaryDirectory() as folder:
        source, library = GENERATED / f"{UNITS[1]}.c", f"{folder}/unit.so"
        options = *FLAGS[0].split(), "-fPIC", "-shared", "-o", library, "-lm"
        subprocess.check_call([os.environ.get("CC", "cc"), source, *options])
        line = [
            "julia",
            "--startup-file=no",
            str(HERE / "scalars.jl"),
            str(GENERATED),
            library,
        ]
        in_c, in_julia = map(float, subprocess.check_output(line).split())
    report("C", in_c, "1")
    report("Julia", in_julia, f"{in_julia / in_c:.2f}")


def python_loop(function: Callable[[float, float], object], count: int) -> float:
    points = random_points(count)
    return best(lambda: list(map(function, *points))) / count


def import_time(module: str) -> float:
    py_compile.compile(str(GENERATED / f"{module}.py"))
    clock = "time.perf_counter()"
    code = f"import time; start = {clock}; import {module}; print({clock} - start)"
    command = [sys.executable, "-S", "-c", code]
    return min(float(subprocess.check_output(command, cwd=GENERATED)) for _ in range(5))


def python() -> None:
    print("All 22 scalars, Python")
    pair = resistance.Pair(0.5)
    baseline = python_loop(series.scalars, 300)
    for name, seconds in {
        "series, new ratio": baseline,
        "nearfield, new ratio": python_loop(nearfield.scalars, 3000),
        "resistance, new ratio": python_loop(resistance.scalars, 3000),
        "prepared pair": python_loop(lambda xi, _: pair.scalars(xi), 3000),
    }.items():
        report(name, seconds, f"{baseline / seconds:.4g} x")
    report("import twosphere_resistance, from bytecode", import_time(UNITS[1]))


def command(name: str, *arguments: str) -> None:
    start = time.perf_counter()
    line = [sys.executable, "-m", "twosphere", *arguments]
    _, status, usage = os.wait4(
        subprocess.Popen(line, stdout=subprocess.DEVNULL).pid, 0
    )
    if status:
        sys.exit(f"twosphere {' '.join(arguments)} failed")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    report(
        name, time.perf_counter() - start, f"{megabytes:.0f} MB in the largest process"
    )


def table() -> None:
    print("The command table, from csv to csv")
    rows = "".join(f"{xi!r},{lam!r}\n" for xi, lam in zip(*random_points(10**4)))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "points.csv"
        for repeats in (25, 100):
            path.write_text("xi,lambda\n" + rows * repeats)
            command(f"{repeats * 10**4} rows", "table", str(path))


def engine() -> None:
    print("Engine")
    for order in (100, 200):
        command(f"all families to order {order}", "coefficients", "all", str(order))
    command("mobility series to order 30", "coefficients", "all", "30", "--mobility")
    for power in "36":
        command(f"all logarithms to power {power}", "formula", "all", "--power", power)
    print("Exact solver, 25 digits, delta = 0.02")
    times = {
        f"xi = {xi}, lambda = {lam}": best(partial(twosphere.exact, xi, lam))
        for xi, lam in (("1e-4", "1"), ("4e-7", "1e-3"), ("4e-10", "1e6"))
    }
    for name, seconds in times.items():
        report(name, seconds, f"{next(iter(times.values())) / seconds:.2f} x")


# The commands come first: a child's peak memory starts at that of its parent.
PARTS = {
    "engine": engine,
    "table": table,
    "compiled": compiled,
    "lists": lists,
    "extracts": extracts.measure,
    "python": python,
    "arrays": on_arrays.measure,
    "octave": on_arrays.in_octave,
    "julia": julia,
    "suspension": suspension.measure,
    "bodies": bodies.measure,
    "collisions": collision_rates.measure,
    "lammps": pair_style.measure,
}

if __name__ == "__main__":
    chosen = sys.argv[1:] or list(PARTS)
    if unknown := set(chosen) - PARTS.keys():
        sys.exit(f"unknown part {unknown.pop()!r}: choose from {', '.join(PARTS)}")
    for part, measure in PARTS.items():
        if part in chosen:
            measure()
