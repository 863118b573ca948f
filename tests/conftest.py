import ctypes
import gc
import hashlib
import importlib
import multiprocessing
import os
from collections import namedtuple
from functools import cache

import pytest
from hypothesis import settings

import julia
import octave
from bindings import Unit
from support import GENERATED, compiler, run
from twosphere._cli.main import main

settings.register_profile(
    "seeded", derandomize=True, max_examples=40, deadline=None, database=None
)
settings.load_profile("seeded")

# Julia compiles each function at its first call, in each worker.
EVERY_LANGUAGE = "python", "c", "fortran", pytest.param("julia", marks=pytest.mark.slow)
Outcome = namedtuple("Outcome", "status out err")
# Some tests load JAX, whose threads make it unsafe to fork this process.
multiprocessing.set_start_method("forkserver", force=True)
multiprocessing.set_forkserver_preload(["twosphere._validate.checks"])
# With PyTorch, JAX and SymPy loaded, each full search for garbage passes a million objects.
gc.set_threshold(50_000, 20, 100)


def _compiled(name, language, flags, folder):
    source = GENERATED / f"twosphere_{name}.{'c' if language == 'c' else 'f90'}"
    checked = ["-O3", "-fcheck=bounds"] if language == "fortran" else ["-O3"]
    run(
        *compiler(language),
        source,
        *(flags or checked),
        "-fPIC",
        "-c",
        "-o",
        "unit.o",
        cwd=folder,
    )
    # Linked without the flags, or -Ofast would flush subnormals in this whole process.
    run(compiler(language)[0], "-shared", "unit.o", "-lm", "-o", "unit.so", cwd=folder)
    return folder / "unit.so"


@pytest.fixture(scope="session")
def load(tmp_path_factory):
    """load(unit, language) gives a generated unit with the Python interface.

    Flags may follow the language, as in "c -Ofast".
    """

    @cache
    def unit(name, build):
        language, *flags = build.split()
        if language in ("python", "array"):
            suffix = "_array" * (language == "array")
            return importlib.import_module(f"twosphere_{name}{suffix}")
        if language == "matlab":
            return octave.Unit(name)
        if language == "julia":
            return julia.Unit(name)
        # The workers share their libraries, which take seconds each to compile.
        base = tmp_path_factory.getbasetemp()
        shared = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base
        library = shared / "_".join([name, *build.split(), "unit.so"])
        if not library.exists():
            _compiled(name, language, flags, tmp_path_factory.mktemp(language)).replace(
                library
            )
        return Unit(ctypes.CDLL(str(library)), name, language)

    return unit


@pytest.fixture(scope="session", params=["python", "c"])
def series(request, load):
    return load("series", request.param)


@pytest.fixture(scope="session", params=EVERY_LANGUAGE)
def nearfield(request, load):
    return load("nearfield", request.param)


@pytest.fixture(scope="session", params=EVERY_LANGUAGE)
def resistance(request, load):
    return load("resistance", request.param)


@pytest.fixture(scope="session", params=EVERY_LANGUAGE)
def lubrication(request, load):
    return load("lubrication", request.param)


@pytest.fixture(scope="session", params=EVERY_LANGUAGE)
def wall(request, load):
    return load("wall", request.param)


@pytest.fixture(scope="session", params=EVERY_LANGUAGE[1:])
def not_python(request, load):
    """It loads a unit in a language that can be compared with Python."""
    return lambda unit: load(unit, request.param)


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


@pytest.fixture(autouse=True)
def own_cache(tmp_path_factory, monkeypatch, request):
    """No test reads or leaves saved work in the user's cache."""
    name = hashlib.sha256(request.node.nodeid.encode()).hexdigest()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.getbasetemp() / name))
