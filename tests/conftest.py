import ctypes
import importlib
import multiprocessing
from collections import namedtuple
from functools import cache

import pytest
from hypothesis import settings

import shim
from bindings import WRAPPERS
from support import GENERATED, ROOT, compiler, run
from twosphere._cli.main import main

settings.register_profile(
    "seeded", derandomize=True, max_examples=40, deadline=None, database=None
)
settings.load_profile("seeded")

Outcome = namedtuple("Outcome", "status out err")
# Some tests load JAX, whose threads make it unsafe to fork this process.
multiprocessing.set_start_method("forkserver", force=True)
multiprocessing.set_forkserver_preload(["twosphere._validate.checks"])


def _sources(language, folder):
    if language == "c":
        return sorted(GENERATED.glob("*.c"))
    (folder / "plain.f90").write_text(shim.source())
    return [*sorted(GENERATED.glob("*.f90")), ROOT / "tests" / "shim.f90", "plain.f90"]


@pytest.fixture(scope="session")
def load(tmp_path_factory):
    """load(unit, language) gives a generated unit with the Python interface."""

    @cache
    def library(language):
        folder = tmp_path_factory.mktemp(language)
        checks = ["-fcheck=bounds"] if language == "fortran" else []
        flags = ["-O3", "-shared", "-fPIC", "-lm", "-o", "units.so", *checks]
        run(*compiler(language), *_sources(language, folder), *flags, cwd=folder)
        return ctypes.CDLL(str(folder / "units.so"))

    def unit(name, language):
        if language == "python":
            return importlib.import_module(f"twosphere_{name}")
        prefix = "shim" if language == "fortran" else "twosphere"
        return WRAPPERS[name](library(language), f"{prefix}_{name}")

    return unit


@pytest.fixture(scope="session", params=["python", "c"])
def series(request, load):
    return load("series", request.param)


@pytest.fixture(scope="session", params=["python", "c", "fortran"])
def nearfield(request, load):
    return load("nearfield", request.param)


@pytest.fixture(scope="session", params=["python", "c", "fortran"])
def resistance(request, load):
    return load("resistance", request.param)


@pytest.fixture(scope="session", params=["python", "c", "fortran"])
def lubrication(request, load):
    return load("lubrication", request.param)


@pytest.fixture(scope="session", params=["python", "c", "fortran"])
def wall(request, load):
    return load("wall", request.param)


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command line in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def command(line, *more):
        try:
            status = main([*line.split(), *map(str, more)])
        except SystemExit as stop:
            status = stop.code
        return Outcome(status, *capsys.readouterr())

    return command
