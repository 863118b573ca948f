"""The examples in the README, the manual and the docstrings."""

import ctypes
import doctest
import importlib
import re
from pathlib import Path

import numpy as np
import pytest

import twosphere
import twosphere_lubrication_array
from bindings import Unit, assert_refused
from octave import OCTAVE
from support import GENERATED, ROOT, build_and_run, compiler, fenced, installed, run
from twosphere._compiler import render
from twosphere._compiler.units.lubrication import functions as lubrication

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    """The fenced blocks of one language, for each page that has some."""
    found = {page.name: fenced(page, language) for page in PAGES}
    return [pytest.param(texts, id=name) for name, texts in found.items() if texts]


@pytest.mark.parametrize("texts", blocks("pycon"))
def test_python_sessions(texts):
    test = doctest.DocTestParser().get_doctest("\n".join(texts), {}, "page", None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert result.attempted and not result.failed


@pytest.mark.parametrize("texts", blocks("console"))
def test_command_sessions(cli, texts):
    for step in re.split(r"(?m)^\$ ", "".join(texts))[1:]:
        command, expected = step.split("\n", 1)
        if command.startswith("cat "):
            Path(command[4:]).write_text(expected)
            continue
        outcome = cli(command.removeprefix("twosphere "))
        printed = outcome.err + outcome.out
        assert doctest.OutputChecker().check_output(
            expected, printed, doctest.ELLIPSIS
        ), printed


@pytest.mark.parametrize("texts", blocks("c"))
def test_c_programs(tmp_path, texts):
    for text in texts:
        (tmp_path / "main.c").write_text(text)
        sources = [f"-I{GENERATED}", "main.c", GENERATED / "twosphere_resistance.c"]
        assert f"/* {build_and_run('c', sources, tmp_path).strip()} */" in text


@pytest.mark.parametrize("texts", blocks("fortran"))
def test_fortran_programs(tmp_path, texts):
    for text in texts:
        (tmp_path / "main.f90").write_text(text)
        sources = [GENERATED / "twosphere_resistance.f90", "main.f90"]
        assert f"! {build_and_run('fortran', sources, tmp_path).strip()}\n" in text


@pytest.mark.parametrize("texts", blocks("matlab"))
def test_matlab_sessions(texts):
    installed(OCTAVE[0])
    code = "".join(texts) + "disp([size(s.X11A), round(F)])"
    assert run(*OCTAVE, "--eval", code, cwd=GENERATED).split() == [
        "2",
        "3",
        "-478",
        "0",
        "0",
    ]


def test_ode45_lets_a_sphere_come_to_rest_on_the_wall():
    installed(OCTAVE[0])
    code = fenced("wall.md", "octave")[0] + "disp(z(end))"
    found = float(run(*OCTAVE, "--eval", code, cwd=GENERATED))
    assert found == pytest.approx(1, abs=5e-3)


@pytest.mark.slow
def test_the_recipe_for_numba(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("generated").symlink_to(GENERATED)
    run(*fenced("vendoring.md", "sh")[-1].split())
    exec(fenced("vendoring.md", "python")[0], recipe := {})
    rng = np.random.default_rng(0)
    x = 2.0 * np.array(list(np.ndindex(10, 10, 10))) + rng.uniform(-0.2, 0.2, (1000, 3))
    a, (u, w) = rng.uniform(0.7, 1.1, 1000), rng.normal(size=(2, 1000, 3))
    pairs = np.argwhere(np.triu(np.linalg.norm(x[:, None] - x, axis=2) < 3.7, 1))
    pairs = np.ascontiguousarray(pairs, np.int32)
    F, T = recipe["lubricate"](pairs, x, a, u, w, 2.0, 1e-3, 1.5)
    i, j = pairs.T
    reduced = 1 / (1 / a[i] + 1 / a[j])
    F1, T1, T2 = twosphere_lubrication_array.forces(
        x[j] - x[i],
        a[i],
        a[j],
        2,
        1e-3 * reduced,
        1.5 * reduced,
        u[i],
        w[i],
        u[j],
        w[j],
    )
    for found, first, second in ((F, F1, -F1), (T, T1, T2)):
        expected = np.zeros_like(x)
        np.add.at(expected, np.r_[i, j], np.r_[first, second])
        assert abs(found - expected).max() < 1e-8 * abs(expected).max()
    with pytest.raises(ValueError, match="refused"):
        recipe["lubricate"](pairs, x, -a, u, w, 2.0, 1e-3, 1.5)


@pytest.mark.slow
def test_one_declaration_adds_a_function_to_every_language(tmp_path, monkeypatch):
    declared = eval(fenced("architecture.md", "python")[1], vars(lubrication))
    monkeypatch.setattr(lubrication, "FUNCTIONS", (*lubrication.FUNCTIONS, declared))
    for name, text in render.render(0, "twosphere", ["lubrication"]).items():
        (tmp_path / name).write_text(text)
    calls = []
    for suffix in (".py", "_array.py"):
        exec((tmp_path / f"twosphere_lubrication{suffix}").read_text(), module := {})
        calls.append(module["reach"])
    for language, suffix in (("c", "c"), ("fortran", "f90")):
        options = "-fPIC", "-shared", "-lm", "-o", f"{language}.so"
        run(
            *compiler(language),
            f"twosphere_lubrication.{suffix}",
            *options,
            cwd=tmp_path,
        )
        calls.append(
            Unit(
                ctypes.CDLL(str(tmp_path / f"{language}.so")), "lubrication", language
            ).reach
        )
    for reach in calls:
        assert reach((3, 0, 4), 6) == 5
        assert_refused(reach, ((3, 0, 4), 4), 9, ["|r| = 5.0", "limit"])


@pytest.mark.parametrize("home", twosphere._HOMES)
def test_docstrings(home):
    result = doctest.testmod(importlib.import_module(f"twosphere.{home}"))
    assert result.attempted and not result.failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, _, anchor in (
        x.partition("#") for x in re.findall(r"\]\(([^)]+)\)", page.read_text())
    ):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text())
            assert anchor in [x.lower().replace(" ", "-") for x in headings], anchor


def test_every_public_name_exists_and_is_documented():
    manual = "".join(page.read_text() for page in PAGES)
    for name in twosphere.__all__:
        assert getattr(twosphere, name) is not None
        assert re.search(rf"\b{name}\b", twosphere.__doc__), name
        assert re.search(rf"`(twosphere\.)?{name}\b", manual), name


@pytest.mark.parametrize("page", [ROOT / "README.md", "architecture.md"])
def test_lines_that_are_quoted_from_the_papers_file_stand_in_it(page):
    lines = {
        x.strip() for x in (GENERATED / "twosphere_paper.py").read_text().splitlines()
    }
    assert {x.strip() for x in fenced(page, "py")[0].splitlines()} - {"..."} <= lines
