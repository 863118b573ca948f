"""The command collisions, and the source files that it writes."""

import json
import re
import sys
from contextlib import nullcontext
from pathlib import Path

import numpy as np
import pytest
from scipy.io import netcdf_file

from support import ROOT, build_and_run, call_in, installed, run
from twosphere import Collisions, _work
from twosphere._cli import collisions
from twosphere._compiler.registry import LANGUAGES
from twosphere._solvers.collisions import spline, survey

RELEASE = ROOT / "tests/data/release"
COLLOIDS = "--viscosity 1e-3 --density 2650 --fluid-density 1000 --hamaker 1e-20"
QUICK = "collisions brownian --radii 1e-6:2e-6:3 --viscosity 1e-3 --temperature 300 --contact 1e-8"


def read(path):
    """The settings, the radii, the efficiency and the kernel."""
    names = "radius", "efficiency", "kernel"
    if path.suffix == ".csv":
        about = dict(re.findall(r"(?m)^# (\w+): (\S+)", path.read_text()))
        rows = np.loadtxt(path, delimiter=",", comments=("#", "r1")).reshape(3, 3, 4)
        return about, rows[0, :, 1], rows[..., 2], rows[..., 3]
    if path.suffix == ".nc":
        with netcdf_file(path, mmap=False) as file:
            assert file.variables["kernel"].units == b"m3 s-1"
            return file._attributes, *(
                file.variables[x].data for x in ("r1", *names[1:])
            )
    stored = np.load(path) if path.suffix == ".npz" else json.loads(path.read_text())
    return stored, *(np.array(stored[x], float) for x in names)


@pytest.mark.parametrize("suffix", ["csv", "json", "npz", "nc"])
@pytest.mark.slow
def test_tables_are_written_as_in_format_1(cli, suffix):
    line = f"collisions settling --radii 1e-6:4e-6:3 {COLLOIDS} --out new.{suffix}"
    assert cli(line) == (0, f"new.{suffix}\n", "")
    (about, *new), (before, *old) = map(
        read, (Path(f"new.{suffix}"), RELEASE / f"collisions.{suffix}")
    )
    assert set(before) <= set(about)
    assert [float(about[x]) for x in ("format_version", "hamaker", "gravity")] == [
        1,
        1e-20,
        9.81,
    ]
    for x, y in zip(new, old):
        assert x == pytest.approx(y, rel=3e-3, abs=0, nan_ok=True)
    true = Collisions(4e-6, 1e-6, 1e-3, hamaker=1e-20).settling(2650, 1000)
    assert (new[1][0, 2], new[2][2, 0]) == pytest.approx(true, rel=1e-12, abs=0)


def test_water_in_air_gives_way_to_what_is_given(cli):
    line = "collisions brownian --radii 1e-6 --water-in-air --viscosity 1e-5 --format json --plot p.svg --out t"
    assert cli(line).status == 0 and Path("p.svg").stat().st_size
    table = json.loads(Path("t").read_text())
    assert (table["viscosity"], table["units"]["free_path"]) == (1e-5, "m")
    assert table["free_path"] == pytest.approx(65.1e-9 / 1.813, rel=0.01)


@pytest.mark.parametrize(
    "flags, words",
    [
        ("shear --radii 1:2:3 --viscosity 1", "shear needs --rate"),
        (
            "shear --radii 1:2:3 --viscosity 1 --rate 1 --density 1",
            "--density has no effect",
        ),
        ("shear --radii 1:200:3 --viscosity 1 --rate 1", "to 100"),
        ("shear --radii 1:2:3 --viscosity -1 --rate 1", "--viscosity = -1"),
        ("shear --radii 1:2:3 --viscosity 1 --rate 1 --out a.xlsx", "names no format"),
        (
            "shear --radii 1:2:3 --viscosity 1 --rate 1 --contact 5 --out a.csv",
            "contact",
        ),
        ("settling --radii 1e-6 --water-in-air --temperature 20", "in kelvin"),
        ("settling --radii 1e-6 --water-in-air --pressure 1013", "in pascals"),
    ],
)
def test_bad_flags_write_nothing(cli, flags, words):
    status, out, err = cli(f"collisions {flags}")
    assert (status, out, err.count("\n")) == (2, "", 1) and words in err
    assert not list(Path().iterdir())


@pytest.mark.slow
@pytest.mark.parametrize("cause", ["settling", "shear"])
def test_a_source_file_in_every_language(cli, tmp_path, cause):
    """Rough spheres meet in shear only at some ratios."""
    flags = (
        COLLOIDS if cause == "settling" else "--viscosity 1e-3 --rate 3 --contact 3e-9"
    )
    outcome = cli(
        f"collisions {cause} --radii 1e-6:8e-6:12 {flags} --prefix my --language",
        *LANGUAGES,
    )
    assert float(re.search(r"interpolation is (\S+)%", outcome.err)[1]) < 2
    points = [
        (1e-6, 8e-6),
        (8e-6, 1e-6),
        (2.3e-6, 2.2e-6),
        (1.1e-6, 3.7e-6),
        (8e-6, 6e-6),
    ]
    with (
        pytest.warns(UserWarning, match="the rate is 0")
        if cause == "shear"
        else nullcontext()
    ):
        true = [
            (
                Collisions(*x, 1e-3, hamaker=1e-20).settling(2650, 1000)
                if cause == "settling"
                else Collisions(*x, 1e-3, contact=3e-9).shear(3)
            )
            for x in points
        ]
    for language in LANGUAGES:
        for name, values in zip(("efficiency", "kernel"), np.transpose(true)):
            found = call_in(language, tmp_path, "my_collisions", name, points)[:, 0]
            assert found == pytest.approx(
                values, rel=0.02, abs=1e-3 * values.max() * (cause == "shear")
            )
            assert found[0] == found[1]
    exec(Path("my_collisions.py").read_text(), module := {})
    assert (module["kernel"](2e-6, 2e-6) == 0) == (cause == "settling")
    with pytest.raises(
        ValueError, match="r2 = 9e-06 is outside the valid range 1e-06 <= r2 <= 8e-06"
    ):
        module["efficiency"](2e-6, 9e-6)


@pytest.fixture
def solved(monkeypatch):
    """The pairs that are solved, all in this process."""
    pairs = []

    def in_turn(function, items, _):
        pairs.extend(items)
        return map(function, items)

    monkeypatch.setattr(survey, "parallel_map", in_turn)
    return pairs


def test_an_npz_holds_no_stray_array(cli):
    assert cli(f"{QUICK} --out new.npz").status == 0
    settings = "cause viscosity contact kT temperature"
    expected = (
        f"units format format_version version {settings} radius efficiency kernel"
    )
    assert set(np.load("new.npz")) == set(expected.split())


@pytest.mark.slow
def test_a_table_warns_of_the_wake_once_and_lists_the_pairs(cli):
    done = cli(
        "collisions settling --radii 15e-6 27e-6 30e-6 --water-in-air --out t.json"
    )
    assert done.err.count("wake of") == 1
    listed = json.loads(Path("t.json").read_text())["wake_pairs"].split("; ")
    unequal = [x for x in listed if len(set(x.split())) == 2]
    assert unequal == ["3e-05 2.7e-05"]


def test_radii_in_microns_are_told_their_unit(cli):
    done = cli("collisions settling --radii 1:30:4 --water-in-air")
    assert done.status == 2 and "in metres" in done.err and "30e-6" in done.err


def test_the_table_and_its_pairs_outlast_an_interruption(cli, solved, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(collisions, "_sources", interrupt)
        assert cli(f"{QUICK} --out first.csv --language c").status
    assert len(solved) == 6
    assert cli(f"{QUICK} --out second.csv").status == 0 and len(solved) == 6
    assert Path("first.csv").read_text() == Path("second.csv").read_text()


def test_only_pairs_of_the_same_settings_are_reused(cli, solved):
    first = cli(f"{QUICK} --work kept")
    (path,) = Path("kept").iterdir()
    path.write_bytes(path.read_bytes()[:-9])
    assert cli(f"{QUICK} --work kept") == first and len(solved) == 7
    assert cli(f"{QUICK} --work kept") == first and len(solved) == 7
    other = cli(f"{QUICK} --work kept --hamaker 1e-20")
    assert other.out != first.out and len(solved) == 13
    # Even under the name of the first settings.
    (second,) = set(Path("kept").iterdir()) - {path}
    second.replace(path)
    assert cli(f"{QUICK} --work kept") == first and len(solved) == 19
    assert cli(f"{QUICK} --no-work") == first and len(solved) == 25


def test_saved_work_of_format_1_is_reused(cli, solved):
    Path("kept").mkdir()
    (stored,) = (RELEASE / "work").iterdir()
    Path("kept", stored.name).write_bytes(stored.read_bytes())
    assert cli(f"{QUICK} --work kept").status == 0 and not solved


def test_work_that_cannot_be_kept_goes_on(cli, solved):
    Path("file").touch()
    done = cli(f"{QUICK} --work file/below")
    assert done.status == 0 and "r1,r2" in done.out and "not kept" in done.err


def test_a_log_shows_the_time_left(cli, solved, monkeypatch):
    monkeypatch.setattr(_work, "_SECONDS_A_LINE", -1)
    assert re.search(r"pairs: 3 of 6, about [\d.]+ min left", cli(QUICK).err)


@pytest.mark.slow
def test_the_stated_error_comes_from_pairs_that_steered_nothing(
    cli, solved, monkeypatch
):
    error, before = spline._Fit.error, []

    def watched(fit):
        before.append(len(solved))
        return error(fit)

    monkeypatch.setattr(spline._Fit, "error", watched)
    assert cli(f"{QUICK} --language c").status == 0
    assert len(solved) - before[0] == 80
    # A second language solves nothing.
    assert (
        cli(f"{QUICK} --language julia").status == 0 and len(solved) == before[0] + 80
    )


@pytest.mark.slow
def test_covers_in_every_language(cli, tmp_path):
    assert cli(f"{QUICK} --prefix my --language", *LANGUAGES).status == 0
    pairs = [(1e-6, 2e-6), (1.5e-6, 2.1e-6), (0.0, 1e-6), (1e-6, -1.0)]

    def each(pattern, exponent="e"):
        listed = (
            ", ".join(f"{x:e}".replace("e", exponent) for x in pair) for pair in pairs
        )
        return "\n".join(map(pattern.format, listed))

    calls = each('printf("%d ", my_collisions_covers({}));')
    Path("main.c").write_text(
        f'#include <stdio.h>\n#include "my_collisions.h"\nint main(void) {{ {calls} }}\n'
    )
    calls = each("print *, merge(1, 0, my_collisions_covers({}))", "d")
    Path("main.f90").write_text(f"use my_collisions\n{calls}\nend\n")
    installed("julia"), installed("octave-cli")
    shown = each("print(int(covers({})))")
    for printed in (
        build_and_run("c", ["main.c", "my_collisions.c"], tmp_path),
        build_and_run("fortran", ["my_collisions.f90", "main.f90"], tmp_path),
        run(
            "julia",
            "-e",
            'include("my_collisions.jl"); using .MyCollisions\n'
            + each("println(Int(covers({})))"),
        ),
        run("octave-cli", "--norc", "--eval", each("disp(my_collisions.covers({}))")),
        *(
            run(sys.executable, "-c", f"from my_collisions{x} import *\n{shown}")
            for x in ("", "_array")
        ),
    ):
        assert printed.split() == ["1", "0", "0", "0"]


@pytest.mark.slow
@pytest.mark.parametrize("cause", ["brownian", "settling", "shear", "strain"])
def test_every_function_compiles_with_numba(cli, monkeypatch, cause):
    """The efficiencies do not matter here, so they are made up."""
    import numba

    monkeypatch.setattr(
        survey.Survey, "rates", lambda _, pairs, label: np.full((len(pairs), 2), 0.5)
    )
    flags = {
        "brownian": "--viscosity 1e-3 --temperature 300",
        "settling": COLLOIDS,
    }.get(cause, "--viscosity 1e-3 --rate 3")
    assert (
        cli(
            f"collisions {cause} --radii 1e-6:2e-6:3 {flags} --prefix my --language python"
        ).status
        == 0
    )
    exec(Path("my_collisions.py").read_text(), module := {"__name__": "my_collisions"})
    covers, efficiency, kernel = module["jitted"]()
    inside = numba.njit(lambda a, b: (covers(a, b), efficiency(a, b), kernel(a, b)))
    for pair in (1.2e-6, 1.9e-6), (2e-6, 1e-6):
        plain = [module[x](*pair) for x in ("covers", "efficiency", "kernel")]
        assert plain[2] > 0 and inside(*pair) == pytest.approx(plain, rel=1e-12, abs=0)
    np.testing.assert_equal(inside(1e-6, 3e-6), (False, np.nan, np.nan))
