"""The kernel notation: one definition must mean the same in every back end."""

import ast
import math
import re
from fractions import Fraction

import numpy as np
import pytest

from julia import JULIA
from octave import OCTAVE
from support import ROOT, build_and_run, installed, run
from twosphere._compiler.form.kernel import Numbers, kernel
from twosphere._compiler.form.tensor import cross, each, identity, labels, outer, stack
from twosphere._compiler.printing.helpers import needed
from twosphere._compiler.registry import LANGUAGES, backend

PACKAGE = ROOT / "generator" / "twosphere"
FIRST, SECOND, THIRD = labels(["FIRST", "SECOND", "THIRD"])
A, B = [1, -2, 4], 3


@kernel()
def turned(k, matrix):
    """A callee, which is given one row of an array."""
    return k.let("flipped", matrix.T - matrix / 3)


@kernel(a=3)
def trial(k, a, b):
    """Integer division, signs, powers, crosses, and loops that must not be fused."""
    start = k.let("start", outer(a, a + 1) - identity(3) / 3)
    mirror = k.let("mirror", start.T - (start - b) / (b * (b + 1) ** 2))
    rows = k.table("rows", 2, {FIRST: mirror, SECOND: -mirror @ start})
    flipped = k.call(turned, rows[SECOND])
    mixed = k.let("mixed", each(3, lambda i: cross(flipped[i], a)))
    large = k.let("large", stack([10**12 / b**3, 1 / (a[0] - a[1]), 0]))
    return k.let("out", mixed @ a + mixed[THIRD] + large)


def printed(language, chosen=trial):
    return backend(language).printer("my")(chosen)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_new_kernel_reaches_every_language(tmp_path, language):
    exact = Numbers(math.pi).call(trial, stack(map(Fraction, A)), Fraction(B))
    text = printed(language)
    if language == "c":
        (tmp_path / "main.c").write_text(
            f"#include <stdio.h>\n#define MY_PRIVATE static\n{text}"
            "int main(void) { double a[3] = {1, -2, 4}, out[3]; trial(a, 3, out);"
            'printf("%.17g %.17g %.17g", out[0], out[1], out[2]); }\n'
        )
        found = build_and_run("c", ["main.c"], tmp_path).split()
    elif language == "fortran":
        (tmp_path / "main.f90").write_text(
            "integer, parameter :: dp = kind(1d0)\nreal(dp) :: found(3)\n"
            f"call trial([1d0, -2d0, 4d0], 3d0, found)\nprint *, found\ncontains\n{text}end\n"
        )
        found = build_and_run("fortran", ["main.f90"], tmp_path).split()
    elif language == "matlab":
        installed(OCTAVE[0])
        call = "found = trial({1, -2, 4}, 3); fprintf('%.17g ', found{:});"
        (tmp_path / "main.m").write_text(f"1;\n{text}{call}\n")
        found = run(*OCTAVE, tmp_path / "main.m").split()
    elif language == "julia":
        installed(JULIA[0])
        helpers = needed((ROOT / "templates/julia/helpers.j2").read_text(), text)
        call = 'print(join(_trial((1.0, -2.0, 4.0), 3.0), " "))'
        found = run(*JULIA, "-e", helpers + text + call).split()
    else:
        scope = {"Any": object}
        exec(text, scope)
        given = (np, list(np.array(A)[:, None]), B) if language == "array" else (A, B)
        found = np.ravel(scope["_trial"](*given))
    assert list(map(float, found)) == pytest.approx(list(map(float, exact)), rel=1e-13)


def test_names_that_fortran_would_confuse_are_refused():
    @kernel()
    def clash(k, g):
        return k.let("G", g + 1)

    with pytest.raises(NameError, match="clash uses G twice"):
        printed("python", clash)


def test_imports_run_down_the_stages_of_the_manual():
    manual = (ROOT / "docs" / "architecture.md").read_text()
    stages = re.findall(r"(?m)^\| `(_\w+)/`", manual)
    assert sorted(stages) == sorted(
        x.parent.name for x in PACKAGE.glob("*/__init__.py")
    )
    for position, stage in enumerate(stages):
        for path in (PACKAGE / stage).rglob("*.py"):
            imported = re.findall(r"from twosphere\.(\w+)", path.read_text())
            assert not set(imported) & set(stages[:position]), path


def test_only_the_library_and_what_is_above_it_import_generated_files():
    for stage in ("_theory", "_compiler"):
        for path in (PACKAGE / stage).rglob("*.py"):
            assert not re.search(
                r"(?m)^ *(import|from) twosphere_", path.read_text()
            ), path


def test_nothing_outside_a_back_end_asks_for_a_language_or_a_unit_by_name():
    named = rf"""["']({"|".join(set(LANGUAGES) - {"array"})})["']"""
    compiler = PACKAGE / "_compiler"
    for path in [*compiler.rglob("*.py"), *compiler.rglob("*.j2")]:
        assert "backends" in path.parts or not re.search(named, path.read_text()), path
    for path in (ROOT / "templates").glob("*/*.j2"):
        assert not re.search(
            r"(language|unit)\.name (==|!=|in|not in) ", path.read_text()
        ), path


def test_the_package_uses_only_public_names_of_generated_modules():
    paths = [x for x in PACKAGE.rglob("*.py") if "import twosphere_" in x.read_text()]
    assert paths
    for path in paths:
        aliases = re.findall(r"import twosphere_\w+ as (\w+)", path.read_text())
        for node in ast.walk(ast.parse(path.read_text())):
            if (
                isinstance(node, ast.Attribute)
                and getattr(node.value, "id", "") in aliases
            ):
                assert not node.attr.startswith("_"), (path, node.attr)
