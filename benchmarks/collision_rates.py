"""Collision rates of cloud drops: one pair, and the table of 30 radii."""

import subprocess
import sys

from clock import best, report

from twosphere import Collisions


def measure() -> None:
    print("Collisions of water drops in air")
    pair = Collisions(
        20e-6, 10e-6, 1.81e-5, inner_viscosity=(1e-3, 1e-3), free_path=66e-9
    )
    first = best(lambda: pair.settling(998, 1.2), 1)
    report("one pair: its table and settling with inertia", first, "1")
    again = best(lambda: pair.settling(998, 1.2))
    report("settling again", again, f"{again / first:.2f}")
    line = "-m twosphere collisions settling --radii 1e-6:30e-6:30 --water-in-air"
    seconds = best(lambda: subprocess.check_output([sys.executable, *line.split()]), 1)
    report("465 pairs from 1 to 30 um, on all cores", seconds, f"{seconds / first:.0f}")
