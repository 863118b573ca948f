"""Paths, reference data and the error measure, written apart from the package's own."""

import csv
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
GENERATED = ROOT / "generated"
WARNINGS = ["-Wall", "-Wextra", "-Werror", "-pedantic"]
FAMILIES = ["XA", "YA", "YB", "XC", "YC", "XG", "YG", "YH", "XM", "YM", "ZM"]
NAMES = [f"{a}{spheres}{b}" for a, b in FAMILIES for spheres in ("11", "12")]
# The power of length in each scalar's dimensions.
POWERS = np.array([{"A": 1, "B": 2, "G": 2}.get(name[-1], 3) for name in NAMES])
X, Y, Z = np.eye(3)
BASIS = np.array(
    [
        np.diag([1, -1, 0]) / 2**0.5,
        np.diag([-1, -1, 2]) / 6**0.5,
        *(
            (np.outer(a, b) + np.outer(b, a)) / 2**0.5
            for a, b in ((X, Y), (X, Z), (Y, Z))
        ),
    ]
)

_COMPILERS = {
    "c": [os.environ.get("CC", "cc"), "-std=c99"],
    "c++": [os.environ.get("CXX", "c++"), "-x", "c++"],
    "fortran": ["gfortran", "-std=f2008", "-fimplicit-none"],
}


def reference(name):
    """The rows of a file in tests/data, as text and without the header."""
    with open(ROOT / "tests" / "data" / name) as file:
        return list(csv.reader(file))[1:]


def numbers(name):
    return np.array(reference(name), dtype=float)


def fenced(page, language):
    """The code blocks of one language, on a page of docs/ or at a full path."""
    text = (ROOT / "docs" / page).read_text()
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", text)


def floors(lam):
    x = lam / (1 + lam)
    special = dict.fromkeys(["YC", "YH", "XM", "YM"], lam * x) | {
        "XC": x**3,
        "ZM": x**3,
    }
    return np.array([f for family in FAMILIES for f in (1, special.get(family, x))])


def error(values, truths, lam):
    values, truths = np.asarray(values, float), np.asarray(truths, float)
    return np.max(abs(values - truths) / np.maximum(abs(truths), floors(lam)))


def rotation(seed):
    q, _ = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))
    return q * np.linalg.det(q)


def balanced(values, like):
    """Scaled so that `like` has a unit diagonal, which removes the dimensions."""
    root = np.sqrt(np.diag(like))
    return values / np.outer(root, root)


def rotne_prager(centres, radii):
    """The mobility of spheres that are apart, [U ..., W ...] from [F ..., T ...]."""
    count = len(radii)
    blocks = np.zeros((2, count, 3, 2, count, 3))
    for i, j in np.ndindex(count, count):
        if i == j:
            blocks[0, i, :, 0, i] = np.eye(3) * 4 / (3 * radii[i])
            blocks[1, i, :, 1, i] = np.eye(3) / radii[i] ** 3
            continue
        r = np.linalg.norm(centres[i] - centres[j])
        d, sizes = (centres[i] - centres[j]) / r, (radii[i] ** 2 + radii[j] ** 2) / r**2
        dd = np.outer(d, d)
        blocks[0, i, :, 0, j] = ((1 + sizes / 3) * np.eye(3) + (1 - sizes) * dd) / r
        blocks[0, i, :, 1, j] = blocks[1, i, :, 0, j] = np.cross(np.eye(3), d).T / r**2
        blocks[1, i, :, 1, j] = (3 * dd - np.eye(3)) / (2 * r**3)
    return blocks.reshape(6 * count, -1) / (8 * np.pi)


def rigid_rows(i, j, count):
    """Where [U1, U2, W1, W2] of the spheres i and j stand among those of `count`."""
    return np.ravel([3 * n + np.arange(3) for n in (i, j, count + i, count + j)])


def run(*command, **options):
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def shell(line, folder, **environment):
    """Run a line of bash, in which `twosphere` is the command under test."""
    script = f'twosphere() {{ "{sys.executable}" -m twosphere "$@"; }}; {line}'
    return subprocess.run(
        ["bash", "-c", script],
        cwd=folder,
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=120,
    )


def installed(program):
    """Only outside CI may it be missing."""
    if not shutil.which(program):
        missing = pytest.fail if os.environ.get("CI") else pytest.skip
        missing(f"{program} is not installed, so its tests cannot run")


def compiler(language):
    """The strict command for a language."""
    installed(_COMPILERS[language][0])
    return _COMPILERS[language] + WARNINGS


def build_and_run(language, sources, folder):
    run(*compiler(language), *sources, "-lm", "-o", "program", cwd=folder)
    return run(folder / "program")


def external(name):
    if not (folder := os.environ.get("TWOSPHERE_EXTERNAL")):
        pytest.skip(
            "TWOSPHERE_EXTERNAL does not name the folder of other projects' data"
        )
    return Path(folder) / name


def call_in(language, folder, module, function, points, count=1):
    """[point, value] of a function of numbers, from a generated file in the folder."""
    listed = [", ".join(f"{x:.17e}" for x in point) for point in points]
    if language in ("python", "array"):
        name = module + "_array" * (language == "array")
        lines = [f"print(*numpy.ravel({name}.{function}({x})))" for x in listed]
        text = "\n".join([f"import numpy, {name}", *lines])
        printed = run(sys.executable, "-c", text, cwd=folder)
    elif language == "c":
        show = f'for (int i = 0; i < {count}; i++) printf("%.17g ", out[i]);'
        lines = [f"{module}_{function}({x}, out); {show}" for x in listed]
        start = f'#include <stdio.h>\n#include "{module}.h"\nint main(void) {{'
        (folder / "main.c").write_text(
            "\n".join([start, f"double out[{count}];", *lines, "}\n"])
        )
        printed = build_and_run("c", ["main.c", f"{module}.c"], folder)
    elif language == "fortran":
        calls = (
            f"call {module}_{function}( &\n{x.replace('e', 'd')}, out, status)"
            for x in listed
        )
        start = (
            f"use {module}\ninteger :: status\ndouble precision :: out"
            + f"({count})" * (count > 1)
        )
        (folder / "main.f90").write_text(
            "\n".join([start, *(f"{x}\nprint *, out" for x in calls), "end\n"])
        )
        printed = build_and_run("fortran", [f"{module}.f90", "main.f90"], folder)
    elif language == "matlab":
        installed("octave-cli")
        form = "cell2mat(struct2cell({}))" if count > 1 else "{}"
        calls = (form.format(f"{module}.{function}({x})") for x in listed)
        text = "".join(f"fprintf('%.17g ', {x});" for x in calls)
        printed = run("octave-cli", "--quiet", "--norc", "--eval", text, cwd=folder)
    else:
        installed("julia")
        name = module.title().replace("_", "")
        lines = [f'println(join({name}.{function}({x}), " "))' for x in listed]
        text = "\n".join([f'include("{module}.jl")', *lines])
        printed = run("julia", "--startup-file=no", "-O0", "-e", text, cwd=folder)
    return np.array(printed.split(), float).reshape(len(points), count)


# The g's that a report of `check` calls wrong.
BLAME = re.compile(
    r"\b(g\d) (?:is wrong|is [^.]+ times the right|has (?!that factor)|is lost|should be)"
)
