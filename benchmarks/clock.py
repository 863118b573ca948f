"""What the benchmarks share: timing, reporting and random points."""

import subprocess
import timeit
from collections.abc import Callable
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
GENERATED = HERE.parent / "generated"
FLAGS = "-O3 -march=native", "-O2"


def duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3), ("us", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e9:.3g} ns"


def report(name: str, seconds: float, note: str = "") -> None:
    print(f"  {name:<52}{duration(seconds):>10}  {note}".rstrip(), flush=True)


def best(action: Callable[[], object], repeat: int = 3) -> float:
    return min(timeit.repeat(action, number=1, repeat=repeat))


def printed_times(program: str) -> dict[str, float]:
    """In seconds, from its lines "name: nanoseconds"."""
    output = subprocess.check_output([program], text=True)
    rows = (line.split(": ") for line in output.splitlines())
    return {name: float(nanoseconds) * 1e-9 for name, nanoseconds in rows}


def random_points(count: int) -> tuple[list[float], list[float]]:
    rng = np.random.default_rng(0)
    xi = 10 ** rng.uniform(-5, np.log10(2), count)
    return xi.tolist(), (10 ** rng.uniform(-2, 2, count)).tolist()
