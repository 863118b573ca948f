"""The array modules on NumPy and under JAX, and the package on large arrays."""

import shutil
import subprocess
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from clock import HERE, best, duration, random_points, report

import twosphere
import twosphere_lubrication_array as lubrication_array
import twosphere_nearfield_array as nearfield_array
import twosphere_resistance as resistance
import twosphere_resistance_array as resistance_array
import twosphere_wall_array as wall_array


def forces(r: Any, lam: Any) -> Any:
    return lubrication_array.forces(r, 1, lam, 1, 1e-6, 2, u1=r, w2=r)


def offsets(xi: np.ndarray, lam: np.ndarray) -> np.ndarray:
    return np.outer(1 + lam + xi * lam / (1 + lam), [0.6, 0, 0.8])


def array_modules() -> None:
    import jax

    jax.config.update("jax_enable_x64", True)
    count = 20_000
    xi, lam = map(np.array, random_points(count))
    cases: dict[str, tuple[Callable[..., Any], tuple[np.ndarray, ...]]] = {
        "resistance scalars": (resistance_array.scalars, (xi, lam)),
        "mobility scalars": (resistance_array.mobility_scalars, (xi, lam)),
        "nearfield scalars": (nearfield_array.scalars, (xi, lam)),
        "lubrication forces": (forces, (offsets(xi, lam), lam)),
        "wall scalars": (wall_array.scalars, (xi,)),
    }
    print(
        f"Array modules, a point, on {count} points, against NumPy's resistance scalars"
    )
    yardstick = 0.0
    for name, (function, arguments) in cases.items():
        on_numpy = best(partial(function, *arguments), 15)
        jitted = partial(jax.jit(function), *map(jax.numpy.asarray, arguments))
        run = partial(lambda call: jax.block_until_ready(call()), jitted)
        first, on_jax, yardstick = best(run, 1), best(run, 15), yardstick or on_numpy
        report(f"{name}, NumPy", on_numpy / count, f"{on_numpy / yardstick:.2f}")
        note = f"{on_jax / yardstick:.2f}; the first call takes {duration(first)}"
        report(f"{name}, jitted JAX", on_jax / count, note)

    def speed(r: Any, a2: Any) -> Any:
        return resistance_array.motion(
            r, 1, a2, 1, force=[(0, 0, -1), (0, 0, 0)]
        ).velocity.sum()

    slope = partial(jax.jit(jax.grad(speed, (0, 1))), np.array([2.5, 0, 0.3]), 1.2)
    report("the first call of jit(grad(motion))", best(slope, 1))


def with_memory(name: str, action: Callable[[], list[np.ndarray]]) -> None:
    tracemalloc.start()
    start = time.perf_counter()
    size = sum(x.nbytes for x in action())
    seconds, peak = time.perf_counter() - start, tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    report(
        name,
        seconds,
        f"peak memory {peak / size:.3f} x the result ({(peak - size) / 1e6:.0f} MB more)",
    )


def measure() -> None:
    print("Arrays")
    xi, lam = random_points(10**5)
    loop = best(lambda: list(map(resistance.scalars, xi, lam)), 1)
    arrays = best(lambda: twosphere.scalars(xi, lam))
    report("a loop over 1e5 points", loop, "1 x")
    report("twosphere.scalars on 1e5 points", arrays, f"{loop / arrays:.3g} x")
    gaps, ratios = np.tile(xi, 100), np.tile(lam, 100)
    with_memory(
        "twosphere.scalars on 1e7 points", lambda: [twosphere.scalars(gaps, ratios)]
    )
    with_memory(
        "lubrication forces on 1e7 pairs",
        partial(forces, offsets(gaps, ratios), ratios),
    )
    array_modules()


def in_octave() -> None:
    print("Octave, 1e5 points of the resistance scalars, against NumPy")
    if not shutil.which("octave-cli"):
        print("  Octave is missing, so it is not measured")
        return
    code = """
    tic; twosphere_resistance.scalars(0.1, 1); disp(toc);
    xi = 10 .^ (-5 + rand(1e5, 1) * (5 + log10(2))); lam = 10 .^ (4 * rand(1e5, 1) - 2);
    for n = 1:7, tic; R = twosphere_resistance.scalars(xi, lam); disp(toc); end"""
    command = ["octave-cli", "--quiet", "--norc", "--no-history", "--eval", code]
    first, *times = map(
        float, subprocess.check_output(command, cwd=HERE.parent / "generated").split()
    )
    on_numpy = best(
        partial(resistance_array.scalars, *map(np.array, random_points(10**5))), 7
    )
    report("NumPy", on_numpy, "1")
    report(
        "Octave",
        min(times),
        f"{min(times) / on_numpy:.2f}; its first call takes {duration(first)}",
    )
