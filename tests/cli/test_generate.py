"""twosphere generate, and the files as a user vendors them."""

import ast
import re
import shutil
import sys
import textwrap
from pathlib import Path

import pytest

import twosphere
from support import GENERATED, ROOT, build_and_run, compiler, run

UNITS = ["series", "nearfield", "resistance", "lubrication", "wall"]
LARGEST = {
    "paper": 200_000,
    "nearfield": 120_000,
    "lubrication": 250_000,
    "wall": 170_000,
}
FILES = sorted(path.name for path in GENERATED.glob("twosphere_*"))
LONGEST_PREFIX = "p" * 32


def manual_example(path):
    text = re.sub(r"(?m)^( \*|!) ?", "", path.read_text())
    return textwrap.dedent(re.search(r"(?s)\nExample\n(.*?)\n\n", text)[1])


def example_value(load, unit):
    """What the manuals' examples in C and Fortran print."""
    module = load(unit, "python")
    if unit == "lubrication":
        return module.forces((2.01, 0, 0), 1, 1, 1, 1e-4, 0.5, (1, 0, 0)).force[0]
    if unit == "wall":
        return module.scalars(0.1).XA
    return module.X11A(
        {"series": 1e-3, "nearfield": 1e-4, "resistance": 0.1}[unit], 0.5
    )


@pytest.mark.slow
def test_the_checked_in_files_are_current(cli):
    outcome = cli("generate --check --out", GENERATED)
    assert (outcome.status, outcome.err) == (0, "")
    assert len(FILES) == 34


def test_make_check_runs_that_check():
    assert "generate --out generated --check" in run("make", "-n", "check", cwd=ROOT)


@pytest.mark.parametrize(
    "word, damage",
    [
        ("stale", lambda path: path.write_text(path.read_text().replace("748", "728"))),
        ("missing", Path.unlink),
        ("leftover", lambda path: shutil.copy(path, path.with_name("old.c"))),
    ],
)
@pytest.mark.slow
def test_check_fails_on_a_damaged_folder(cli, word, damage):
    options = "generate --unit nearfield --language c"
    assert cli(options).status == cli(f"{options} --check").status == 0
    damage(Path("generated/twosphere_nearfield.c"))
    outcome = cli(f"{options} --check")
    assert outcome.status == 1
    assert outcome.err.startswith(f"{word}: generated/")


@pytest.mark.slow
def test_check_minds_only_its_own_files_and_not_their_line_ends(cli):
    options = "generate --unit nearfield --language c"
    assert cli(options).status == cli(f"{options} --prefix other").status == 0
    Path("generated/main.c").write_text("int main(void) {}")
    Path("generated/twosphere_nearfield.o").write_bytes(b"\xff")
    header = Path("generated/twosphere_nearfield.h")
    header.write_bytes(header.read_bytes().replace(b"\n", b"\r\n"))
    assert cli(f"{options} --check").status == 0
    header.write_text(header.read_text().rstrip())
    assert "@@" in cli(f"{options} --check").err


def test_a_failed_write_changes_nothing(cli):
    Path("out/twosphere_nearfield.f90").mkdir(parents=True)
    Path("out/twosphere_nearfield.py").write_text("mine")
    line = "generate --unit nearfield --language python c fortran --out out"
    assert cli(line).status == 2
    assert Path("out/twosphere_nearfield.py").read_text() == "mine"
    assert len(list(Path("out").iterdir())) == 2


@pytest.mark.parametrize("order", [0, 12])
def test_another_order(cli, tmp_path, order):
    assert (
        cli(f"generate --unit series --order {order} --prefix low --out .").status == 0
    )
    printed = run(
        sys.executable, "-c", "import low_series as s; print(s.constants(1).X11A)"
    )
    assert float(printed) == pytest.approx(
        float(twosphere.constant("X11A", 1, order=order))
    )
    run(*compiler("c"), "-O2", "-c", "low_series.c")


@pytest.mark.parametrize("name", FILES)
def test_sizes_and_manuals(name):
    text = (GENERATED / name).read_bytes().decode("ascii")
    assert len(text) < LARGEST.get(re.split("[_.]", name)[1], 1_500_000)
    version, template = re.search(
        r"by twosphere (\S+) from (.*)\. Do not", text
    ).groups()
    assert version == twosphere.__version__ and (ROOT / template).is_file()
    assert "SPDX-License-Identifier: MIT" in text
    if not name.endswith(".c"):
        for heading in ("Definitions", "Scaling", "Valid range", "Accuracy", "Example"):
            assert f"{heading}\n" in text


@pytest.mark.parametrize("unit", [*UNITS, "paper"])
def test_python_works_alone(tmp_path, unit):
    path = Path(shutil.copy(GENERATED / f"twosphere_{unit}.py", tmp_path))
    ast.parse(path.read_text(), feature_version=(3, 9))
    # -S leaves only the standard library to import from.
    report = run(
        sys.executable, "-S", "-E", "-m", "doctest", "-v", path.name, cwd=tmp_path
    )
    assert re.search(r"\b[3-9] passed", report)


@pytest.mark.parametrize("unit", UNITS[1:])
def test_an_array_module_imports_no_array_library(tmp_path, unit):
    path = Path(shutil.copy(GENERATED / f"twosphere_{unit}_array.py", tmp_path))
    ast.parse(path.read_text(), feature_version=(3, 9))
    run(sys.executable, "-S", "-E", "-c", f"import {path.stem}", cwd=tmp_path)
    report = run(sys.executable, "-m", "doctest", "-v", path.name, cwd=tmp_path)
    assert re.search(r"\b[3-9] passed", report)


@pytest.mark.parametrize("unit", UNITS)
@pytest.mark.parametrize("language", ["c", "c++"])
@pytest.mark.slow
def test_c_works_alone(tmp_path, load, unit, language):
    for suffix in "hc":
        shutil.copy(GENERATED / f"twosphere_{unit}.{suffix}", tmp_path)
    example = manual_example(tmp_path / f"twosphere_{unit}.h")
    includes = f'#include <stdio.h>\n#include "twosphere_{unit}.h"'
    (tmp_path / "main.c").write_text(f"{includes}\nint main(void) {{\n{example}\n}}\n")
    printed = build_and_run(
        language, ["-O2", "main.c", f"twosphere_{unit}.c"], tmp_path
    )
    assert float(printed) == pytest.approx(example_value(load, unit), rel=1e-5)


@pytest.mark.parametrize("unit", UNITS[1:])
@pytest.mark.slow
def test_fortran_works_alone_with_the_longest_prefix(cli, tmp_path, load, unit):
    cli(f"generate --unit {unit} --language fortran --prefix {LONGEST_PREFIX} --out .")
    (module,) = tmp_path.iterdir()
    (tmp_path / "main.f90").write_text(f"program main\n{manual_example(module)}\nend\n")
    printed = build_and_run("fortran", [module, "main.f90"], tmp_path)
    assert float(printed) == pytest.approx(example_value(load, unit), rel=1e-10)
    headings = re.findall(
        r"(?m)^(?!\s|end|!).*\b(?:subroutine|function) .*", module.read_text()
    )
    assert len(headings) > 10
    assert all(line.split()[0] in ("pure", "elemental") for line in headings)


@pytest.mark.slow
def test_two_prefixes_link_together(cli, tmp_path):
    cli("generate --language c --order 10 --prefix other --out .")
    stems = [f"{prefix}_{unit}" for prefix in ("twosphere", "other") for unit in UNITS]
    includes = "".join(f'#include "{stem}.h"\n' for stem in stems)
    (tmp_path / "main.c").write_text(includes + """
        #include <stdio.h>
        int main(void) {
            double a[22], b[22];
            twosphere_series_scalars(0.1, 2, 10, a);
            other_series_scalars(0.1, 2, OTHER_SERIES_MAX_ORDER, b);
            printf("%d %s", a[TWOSPHERE_SERIES_Y12M] == b[19], other_resistance_name(19));
        }
    """)
    sources = [*tmp_path.glob("*.c"), *GENERATED.glob("*.c")]
    assert build_and_run("c", [f"-I{GENERATED}", *sources], tmp_path) == "1 Y12M"


@pytest.mark.parametrize("unit", [*UNITS, "paper"])
def test_c_has_no_state_and_calls_only_libm(tmp_path, unit):
    run(
        *compiler("c"),
        "-c",
        GENERATED / f"twosphere_{unit}.c",
        "-o",
        "unit.o",
        cwd=tmp_path,
    )
    symbols = [
        line.split()[-2:] for line in run("nm", tmp_path / "unit.o").splitlines()
    ]
    assert not [name for kind, name in symbols if kind in "bBdDC"]
    needed = {
        name for kind, name in symbols if kind == "U" and not name.startswith("_")
    }
    assert needed <= {
        "acos",
        "exp",
        "fabs",
        "fmax",
        "hypot",
        "ldexp",
        "log",
        "pow",
        "sqrt",
        "memset",
        "memcpy",
    }


def test_the_paper_with_another_prefix_and_more_polynomials(cli):
    line = "generate --unit paper --expanded 22 --prefix mine --out ."
    assert cli(line).out.split() == ["mine_paper.h", "mine_paper.c", "mine_paper.py"]
    code = "from mine_paper import ZM; print(ZM.f22(3), hasattr(ZM, 'f23'))"
    true = twosphere.f("ZM", 22).subs(twosphere.lam, 3)
    assert run(sys.executable, "-c", code) == f"{true} False\n"
    assert "double mine_paper_ZM_f22(" in Path("mine_paper.h").read_text()
    assert "expanded = 101 is outside" in cli("generate --expanded 101").err
    assert "no julia version" in cli("generate --unit paper --language julia").err


@pytest.mark.slow
def test_check_guards_the_paper(cli):
    line = "generate --unit paper --expanded 2"
    assert cli(line).status == cli(f"{line} --check").status == 0
    path = Path("generated/twosphere_paper.py")
    path.write_text(path.read_text().replace("748", "728"))
    assert cli(f"{line} --check").err.startswith(f"stale: {path}")
