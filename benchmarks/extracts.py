"""Extracts in C, against a prepared pair and the leading-order force."""

import os
import subprocess
import sys
import tempfile
from functools import partial

from clock import FLAGS, GENERATED, HERE, best, printed_times, report

REQUESTS = {
    "every.c": "--tolerance 1e-6",
    "film.c": "--quantity lubrication --forces --tolerance 1e-4",
    "one.h": "X11A --tolerance 1e-6",
}


def _times(flags: str, folder: str) -> dict[str, float]:
    run = partial(subprocess.check_call, cwd=folder)
    cc = os.environ.get("CC", "cc"), "-I.", f"-I{GENERATED}", *flags.split()
    for name, more in {"plain": [], "fast": ["-Ofast"]}.items():
        source = HERE / "extract_loop.c"
        run([*cc, *more, f"-DNAME={name}_loop", "-c", source, "-o", f"{name}.o"])
    ours = (
        HERE / "extracts.c",
        HERE / "baseline.c",
        GENERATED / "twosphere_resistance.c",
    )
    run([*cc, *ours, "every.c", "film.c", "plain.o", "fast.o", "-lm", "-o", "timing"])
    return printed_times(f"{folder}/timing")


def measure() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print("The command extract")
        for name, words in REQUESTS.items():
            line = f"-m twosphere extract {words} --lambda 1.4 --prefix {name[:-2]} --out {name}"
            command = [sys.executable, *line.split()]
            write = partial(subprocess.check_output, command, cwd=folder)
            report(words, best(write, 1))
        for flags in FLAGS:
            print(f"Extracts, {flags}")
            times = list(_times(flags, folder).items())
            for (yardstick, unit), (name, seconds) in zip(times[::2], times[1::2]):
                report(name, seconds, f"{seconds / unit:.2f} of {yardstick}")
