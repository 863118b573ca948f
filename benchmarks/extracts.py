"""Extracts in C, against the full files and the leading-order force."""

import os
import subprocess
import sys
import tempfile
from functools import partial

from clock import FLAGS, GENERATED, HERE, best, printed_times, report

FILM = "--quantity lubrication --forces --lambda 1:4"
REQUESTS = {
    "every.c": "--lambda 1.4",
    "one.h": "X11A --lambda 1.4",
    "apart.c": FILM,
    "film.h": FILM,
}
# For each program, the objects that are compiled with flags of their own, and its other sources.
PROGRAMS = {
    "extracts.c": (
        [
            ("extract_loop.c", "-DNAME=plain_loop"),
            ("extract_loop.c", "-DNAME=fast_loop -Ofast"),
        ],
        [str(GENERATED / "twosphere_resistance.c"), "every.c"],
    ),
    "any_radii.c": (
        [
            ("block.c", "-DNAME=extract_block -DFORCES=film_forces -Ofast"),
            ("block.c", "-DNAME=leading_block -DFORCES=leading_order_film -Ofast"),
        ],
        [
            str(GENERATED / "twosphere_lubrication.c"),
            str(HERE / "baseline.c"),
            "apart.c",
        ],
    ),
}
YARDSTICKS = (
    "prepared pair",
    "loop of X11A",
    "full file, one call",
    "leading order, plain loop",
)


def _times(program: str, flags: str, folder: str) -> dict[str, float]:
    run, (own, sources) = partial(subprocess.check_call, cwd=folder), PROGRAMS[program]
    cc = os.environ.get("CC", "cc"), "-I.", f"-I{GENERATED}", *flags.split()
    for n, (source, more) in enumerate(own):
        run([*cc, *more.split(), "-c", HERE / source, "-o", f"{n}.o"])
    run([*cc, HERE / program, *sources, "0.o", "1.o", "-lm", "-o", "timing"])
    return printed_times(f"{folder}/timing")


def measure() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print("The command extract")
        for name, words in REQUESTS.items():
            line = f"-m twosphere extract {words} --prefix {name[:-2]} --out {name}"
            command = [sys.executable, *line.split()]
            write = partial(subprocess.check_output, command, cwd=folder)
            report(words, best(write, 1))
        for flags in FLAGS:
            print(f"Extracts, {flags}")
            times = {
                x: y for z in PROGRAMS for x, y in _times(z, flags, folder).items()
            }
            yardstick = ""
            for name, seconds in times.items():
                yardstick = name if name in YARDSTICKS else yardstick
                report(
                    name, seconds, f"{seconds / times[yardstick]:.2f} of {yardstick}"
                )
