"""Each extract is run in its own language, against values that the command never saw."""

import math
import re
import shlex
from pathlib import Path

import numpy as np
import pytest

import extracts
import twosphere
import twosphere_lubrication as lubrication
import twosphere_nearfield as nearfield
import twosphere_resistance as resistance
import twosphere_wall as wall
from extracts import SUFFIXES, results
from support import NAMES, build_and_run, compiler, floors, installed, numbers, run

GAPS = np.geomspace(1e-9, 1e5, 23) * 1.37


@pytest.fixture
def extract(cli, tmp_path):
    def written(line, language="python", suffix=None):
        path = tmp_path / f"mine.{suffix or SUFFIXES[language]}"
        done = cli(f"extract {line} --language {language} --out {path}")
        assert done.status == 0, done.err
        return path

    return written


def functions(path):
    return extracts.functions(path.read_text())


def assert_within_the_head(path, *measured):
    extracts.assert_within_the_head(path.read_text(), *measured)


@pytest.mark.parametrize("language", SUFFIXES)
def test_every_language_gives_each_ratio_and_nan_outside(extract, language):
    ratios, names = (1, 1.4, 1 / 1.4), ["X11A", "Y11B", "Y12B"]
    path = extract("X11A YB --lambda 1 1.4 1/1.4", language)
    points = [(x, n) for x in GAPS[::2] for n in range(3)]
    outside = [(0.0, 0), (-1.0, 1), (1.0, 3), (1.0, -1)]
    calls = [("twosphere_all", x, (3,)) for x in points + outside]
    calls += [("twosphere_Y12B", x, ()) for x in points + outside]
    found = results(language, path, calls)
    every, single = np.array(found[: len(found) // 2]), found[len(found) // 2 :]
    np.testing.assert_allclose(single, every[:, 2], atol=1e-14)
    assert np.isnan(every[len(points) :]).all()
    columns = list(map(NAMES.index, names))
    for (xi, n), values in zip(points, every):
        truths = np.array(resistance.scalars(xi, ratios[n]))[columns]
        assert_within_the_head(path, values, truths, floors(ratios[n])[columns], 1e-6)


@pytest.mark.parametrize("language", ["c", "fortran"])
@pytest.mark.parametrize("ratios", [[0.25], [4, 0.5]])
@pytest.mark.slow
def test_the_table_of_all_22_holds_the_same_formulae(extract, language, ratios):
    path = extract(f"--lambda {' '.join(map(str, ratios))} --tolerance 1e-4", language)
    for n, lam in enumerate(ratios):
        points = [(x, n)[: len(ratios)] for x in GAPS[::3]]
        calls = [("twosphere_all", x, (22,)) for x in points]
        calls += [(f"twosphere_{x}", points[4], ()) for x in NAMES]
        found = results(language, path, calls)
        np.testing.assert_allclose(found[-22:], found[4], atol=1e-12)
        truths = [resistance.scalars(x[0], lam) for x in points]
        assert_within_the_head(path, found[:-22], truths, floors(lam), 1e-4)


@pytest.mark.parametrize(
    "lam, tolerance", [(1, 1e-9), (0.1, 1e-8), (100, 1e-4), (0.01, 1e-4), (4, 0.1)]
)
def test_the_error_holds_from_contact_to_far_apart(extract, lam, tolerance):
    path = extract(f"--lambda {lam} --tolerance {tolerance}", "array")
    gaps = np.concatenate([np.geomspace(1e-8, 1e4, 5000), [1e-300, 1e-30, 1e30]])
    values = np.transpose(functions(path)["twosphere_all"](gaps))
    assert_within_the_head(
        path, values, twosphere.scalars(gaps, lam), floors(lam), tolerance
    )


@pytest.mark.parametrize("quantity", ["excess", "rpy-excess", "relative-excess"])
def test_the_excesses(extract, quantity):
    path = extract(f"X11A Y12A --quantity {quantity} --lambda 1/2")
    full = getattr(resistance, quantity.replace("-", "_") + "_scalars")
    for xi in GAPS:
        truths = full(xi, 0.5)
        values = functions(path)["twosphere_all"](xi)
        assert_within_the_head(
            path, values, [truths.X11A, truths.Y12A], [1, 1 / 3], 1e-6
        )


def test_the_wall(extract):
    path = extract("--quantity wall --prefix near")
    values = list(map(functions(path)["near_all"], GAPS))
    assert_within_the_head(path, values, list(map(wall.scalars, GAPS)), 1, 1e-6)


@pytest.mark.parametrize("beyond", ["rotne-prager", "grid", "stresslets", "blake"])
def test_lubrication_ends_where_the_full_file_does(extract, beyond):
    path = extract(f"--quantity lubrication --lambda 3 inf --beyond {beyond}")
    every, end = functions(path)["twosphere_all"], 1.8 if beyond == "grid" else 8
    gaps = np.geomspace(1e-9, end, 60)
    for place, lam in enumerate([3, math.inf]):
        truths = [lubrication.scalars(x, lam, beyond=beyond) for x in gaps]
        assert_within_the_head(path, [every(x, place) for x in gaps], truths, 1, 1e-6)
    assert np.isnan(every(end * 1.001, 0)).all()


@pytest.mark.slow
def test_the_pressure(extract):
    rows = [x for x in numbers("pressure.csv") if x[1] == 4.08]
    assert rows
    path = extract("--quantity pressure --lambda 4.08")
    for xi, _, *truths in rows:
        values = functions(path)["twosphere_all"](xi)
        assert_within_the_head(path, values, truths, [1, 0.81, 1, 3.3], 1e-6)


@pytest.mark.parametrize(
    "options, units",
    [
        ("--scaling jeffrey-onishi", dict(to="jeffrey-onishi")),
        (
            "--scaling dimensional --a1 1e-6 --viscosity 1e-3",
            dict(to="dimensional", a1=1e-6, viscosity=1e-3),
        ),
    ],
)
@pytest.mark.parametrize("ratios", ["3", "2:4 --form nearfield"])
def test_a_scaling_is_that_of_the_package(extract, options, units, ratios):
    every = functions(extract(f"X12A Y12C --lambda {ratios} {options}"))[
        "twosphere_all"
    ]
    values = every(1e-7, 3) if ":" in ratios else every(1e-7)
    truths = twosphere.convert(twosphere.scalars(1e-7, 3), lam=3, **units)[[1, 9]]
    np.testing.assert_allclose(values, truths, rtol=1e-5)


@pytest.mark.slow
@pytest.mark.parametrize("ratios, language", [("1/4:4", "c"), ("1e-3:1e3", "matlab")])
def test_townsends_form_over_a_range_of_ratios(extract, ratios, language):
    path = extract(f"--form nearfield --lambda {ratios}", language)
    top = float(ratios.partition(":")[2])
    points = list(zip(np.geomspace(1e-6, 1, 9), np.geomspace(1 / top, top, 9)))
    calls = [("twosphere_all", x, (22,)) for x in (*points, (0.1, 1.01 * top))]
    *values, outside = results(language, path, calls)
    assert np.isnan(outside).all()
    for (xi, lam), row in zip(points, values):
        assert_within_the_head(path, row, nearfield.scalars(xi, lam), floors(lam), 1e-6)


def test_the_range_shows_the_papers_terms(extract):
    text = extract("X11A --form nearfield --lambda 1/4:4", "c").read_text()
    assert "g1 = 2 * lam * lam / (p * p * p)" in text


def test_townsends_form_at_one_ratio(extract):
    path = extract("YC --form nearfield --lambda 1/2")
    values = functions(path)["twosphere_all"](0.01)
    assert_within_the_head(path, values, nearfield.scalars(0.01, 0.5)[8:10], 1, 1e-6)


@pytest.mark.parametrize("language", SUFFIXES)
def test_the_forces_are_those_of_the_full_file(extract, language):
    path = extract("--quantity lubrication --forces --lambda 1.4 inf", language)
    rng, calls, truths = np.random.default_rng(0), [], []
    # Overlapping, close, near the cut-off and beyond it.
    for place, a2 in enumerate([2.8, math.inf]):
        for gap, cutoff in (-0.1, 1.0), (0.02, 1.0), (0.9, 1.0), (1.1, 1.0), (3, 99.0):
            d, *motion = map(tuple, rng.normal(size=(5, 3)))
            r = tuple(d / np.linalg.norm(d) * (2 + gap + (0 if place else a2)))
            calls.append(
                (
                    "twosphere_forces",
                    (r, 2.0, 0.3, 1e-3, cutoff, *motion, place),
                    (3, 3),
                )
            )
            truths.append(lubrication.forces(r, 2, a2, 0.3, 1e-3, cutoff, *motion))
    calls.append(("twosphere_forces", (r, 2.0, 0.3, 1.0, 0.5, *motion, 0), (3, 3)))
    *found, refused = results(language, path, calls)
    np.testing.assert_allclose(found, truths, atol=1e-3, rtol=1e-9)
    assert not np.any(found[3]) and np.isnan(refused).all()


@pytest.mark.parametrize("language", SUFFIXES)
def test_it_is_short(extract, language):
    for line, most in (
        ("X12A Y12A Y12B --lambda 1.4", 60),
        ("--quantity lubrication --forces --lambda 1.4", 120),
    ):
        assert len(extract(line, language).read_text().splitlines()) <= most


@pytest.mark.parametrize("language", ["c", "fortran"])
def test_single_precision_has_no_stray_double(extract, language):
    options = "--precision single --tolerance 1e-4"
    path = extract(f"--lambda 2 {options}", language)
    gaps = GAPS.astype(np.float32).tolist()
    values = results(
        language, path, [("twosphere_all", (x,), (22,)) for x in gaps], True
    )
    assert_within_the_head(path, values, twosphere.scalars(gaps, 2), floors(2), 1e-4)
    path = extract(f"--quantity lubrication --forces --lambda 2 {options}", language)
    given = (
        (3.0, 0.5, 0.0),
        1.0,
        1.0,
        0.01,
        1.0,
        *[(1.0, 2.0, n + 0.0) for n in range(4)],
    )
    (loads,) = results(language, path, [("twosphere_forces", given, (3, 3))], True)
    np.testing.assert_allclose(
        loads, lubrication.forces(given[0], 1, 2, *given[2:]), atol=0.03
    )
    assert not re.search("double|real64", path.read_text())


def test_a_header_serves_c_and_cpp_and_vectorises(extract, tmp_path):
    extract("X11A --lambda 1", "c", "h")
    loop = "void f(int n, const double *x, double *y) { for (int i = 0; i < n; i++) y[i] = twosphere_X11A(x[i]); }"
    (tmp_path / "loop.c").write_text(f'#include "mine.h"\n#include "mine.h"\n{loop}\n')
    for language in ("c", "c++"):
        run(*compiler(language), "-Ofast", "-S", "loop.c", cwd=tmp_path)
        assert re.search(r"_ZGV\w+_log", (tmp_path / "loop.s").read_text())


@pytest.mark.parametrize("library", ["numpy", "jax.numpy", "torch"])
def test_arrays_stay_in_their_library(extract, library):
    xp = pytest.importorskip(library)
    function = functions(extract("X11A --lambda 1 2", "array"))["twosphere_X11A"]
    gaps = xp.asarray([0.01, 1.0, -1.0])
    values = function(gaps, xp.asarray([1, 0, 0]))
    assert (type(values), values.dtype) == (type(gaps), gaps.dtype)
    truths = resistance.X11A(0.01, 2), resistance.X11A(1, 1), np.nan
    np.testing.assert_allclose(np.asarray(values), truths, rtol=1e-5)


def test_an_expression_stands_in_python_c_and_gnuplot(cli, tmp_path):
    line = cli("extract X11A --lambda 1").out.strip()
    assert set(re.findall(r"(?<![\d.])[A-Za-z]\w*", line)) == {"X11A", "xi", "log"}
    exec(line, in_python := {"xi": 1, "log": math.log})
    source = f'#include <math.h>\n#include <stdio.h>\nint main(void) {{ int xi = 1; double {line}; printf("%.17g", X11A); }}\n'
    run(*compiler("c"), "-x", "c", "-", "-lm", "-o", "main", input=source, cwd=tmp_path)
    installed("gnuplot")
    in_gnuplot = run("gnuplot", input=f'set print "-"\nxi = 1\n{line}\nprint X11A\n')
    values = in_python["X11A"], float(run(tmp_path / "main")), float(in_gnuplot)
    np.testing.assert_allclose(values, resistance.X11A(1, 1), atol=1e-6, rtol=0)


def test_a_spreadsheet_reads_its_cells(cli):
    import formulas

    for options, cells, truth in (
        ("--lambda 2", [0.3], resistance.Y12B(0.3, 2)),
        ("--lambda 1:3 --form nearfield", [0.01, 2], nearfield.Y12B(0.01, 2)),
    ):
        name, cell = cli(f"extract Y12B {options} --language spreadsheet").out.split()
        value = formulas.Parser().ast(cell)[1].compile()(*cells)
        assert name == "Y12B" and float(value) == pytest.approx(truth, abs=1e-6)


def test_the_head_remakes_the_file(extract, cli):
    path = extract("xa --lambda 1/3 --scaling 6pi --prefix my --tolerance 1e-3")
    text = path.read_text()
    path.unlink()
    command = re.search(r"twosphere (extract .*)", text)[1]
    assert cli("", *shlex.split(command)).status == 0
    assert path.read_text() == text


def test_a_coarser_tolerance_takes_fewer_terms(cli):
    terms = [
        cli(f"extract Y11A --lambda 1 --tolerance 1e-{n}").out.count("*")
        for n in (2, 4, 6, 8)
    ]
    assert terms == sorted(set(terms))


def test_what_cannot_be_met_is_refused_with_the_best_that_can(cli):
    done = cli(
        "extract X11A --lambda 1 --precision single --tolerance 1e-9 --out mine.c"
    )
    assert done.status == 2 and "--unit resistance" in done.err
    assert not Path("mine.c").exists()
    best = re.search(r"give (--tolerance \S+),", done.err)[1]
    assert (
        cli(f"extract X11A --lambda 1 --precision single {best} --out mine.c").status
        == 0
    )


@pytest.mark.parametrize(
    "line, words",
    [
        ("X11A", "--lambda"),
        ("X13A --lambda 1", "X13A"),
        ("--lambda 0", "1e-6 <= lambda <= 1e6"),
        ("--lambda 1:2", "--form nearfield"),
        ("--lambda 2:1 --form nearfield", "LOW:HIGH"),
        ("--lambda 1 --tolerance 1e-12", "full file"),
        ("--lambda 1 --tolerance nan", "1e-9 <= tolerance <= 0.1"),
        ("--lambda 1 --forces", "--quantity lubrication"),
        ("--lambda 1 --quantity wall", "does not apply"),
        ("--lambda 1 --quantity lubrication --forces", "--language expression"),
        ("--lambda 1 --precision single --language julia", "choose from"),
        ("--lambda 1 --prefix 1x", "1x"),
        ("X11A --lambda 1 --out twosphere_X11A.m", "such as twosphere_extract.m"),
        ("X11A --lambda 1 --decimal comma", "choose from spreadsheet"),
        ("--lambda 1 --cutoff 3", "--quantity lubrication"),
        ("--lambda 1 --quantity lubrication --cutoff 3", "needs a range"),
        ("--lambda 1:4 --quantity lubrication --cutoff 9", "0.01 <= cutoff <= 8"),
        ("--lambda 1:4 --quantity lubrication", "choose from array, c"),
        ("--lambda inf:inf --quantity lubrication", "LOW:HIGH"),
        ("normal_slope --quantity wall-mobility", "--unit wall"),
        ("--quantity mobility --lambda 1 --scaling 6pi", "does not apply"),
        ("--lambda 1 --out mine.txt", "--language"),
        ("X11A --lambda 1 --out my-file.m", "my-file"),
        ("--lambda 1 --scaling dimensional --viscosity 1 --a1 1e-200", "--a1 1e-200"),
    ],
)
def test_bad_input_is_named(cli, line, words):
    done = cli(f"extract {line}")
    assert (done.status, done.out) == (2, "") and words in done.err


def test_a_decimal_comma_in_a_ratio_earns_a_warning(cli):
    done = cli("extract X11A --lambda 1,5")
    assert "X11A_2 =" in done.out and "is a decimal mark, write 1.5" in done.err
    assert "warning" not in cli("extract X11A --lambda 1,1.5").err


def test_a_spreadsheet_may_have_a_decimal_comma(cli):
    point, comma = (
        cli(f"extract Y12B --lambda 2 --language spreadsheet {x}").out
        for x in ("", "--decimal comma")
    )
    assert "." not in comma and "," not in point and comma.replace(",", ".") == point


@pytest.mark.parametrize(
    "command", ["eval x11a --xi 1", "formula x11a", "extract x11a"]
)
def test_the_name_of_a_mobility_warns_where_it_gives_the_resistance(cli, command):
    done = cli(f"{command} --lambda 1")
    assert done.out.startswith("X11A") and "add --quantity mobility" in done.err
    for line in command.replace("x11a", "X11A"), f"{command} --quantity resistance":
        assert "warning" not in cli(f"{line} --lambda 1").err


def test_every_kind_of_formula_takes_whole_numbers(cli):
    """In gnuplot and in C, 1/2 is 0."""
    installed("gnuplot")
    lines = [
        line
        for options in (
            "--quantity lubrication --lambda 1.4",
            "XA XC --lambda 3",
            "XA --quantity wall",
            "XA YC --form nearfield --lambda 1:4 --scaling jeffrey-onishi",
            "XA --form nearfield --lambda 3",
            "normal parallel --quantity wall-mobility",
        )
        for line in cli(f"extract {options} --tolerance 1e-3").out.splitlines()
    ]
    script = "".join(f"print {x.partition('=')[2]}\n" for x in lines)
    printed = run("gnuplot", input=f'set print "-"\ngap = 2; xi = 2; lam = 3\n{script}')
    known = {"gap": 2.0, "xi": 2.0, "lam": 3.0, "log": math.log}
    truths = [eval(x.partition("=")[2], known) for x in lines]
    np.testing.assert_allclose(np.array(printed.split(), float), truths, rtol=1e-12)
    assert truths[0] == pytest.approx(lubrication.scalars(2, 1.4).squeeze, abs=1e-3)


@pytest.mark.slow
@pytest.mark.parametrize("names, tolerance", [(["X11M"], 1e-9), (NAMES[:12], 0.05)])
def test_64_ratios_keep_within_fortrans_limit_of_lines(extract, names, tolerance):
    ratios = " ".join(map(str, np.linspace(0.5, 2, 64)))
    path = extract(
        f"{' '.join(names)} --tolerance {tolerance} --lambda {ratios}", "fortran"
    )
    assert max(x.count("\n") for x in re.split(r"(?<!&)\n", path.read_text())) <= 255
    (values,) = results("fortran", path, [("twosphere_all", (0.1, 63), (len(names),))])
    assert values == pytest.approx(
        twosphere.scalars(0.1, 2, names=names), abs=2 * tolerance
    )


@pytest.mark.parametrize("ending", ["h", "hpp", "cuh"])
def test_every_header_is_guarded_and_inline(cli, tmp_path, ending):
    assert cli(f"extract X11A --lambda 1 2 --out m.{ending}").status == 0
    for n, start in enumerate(["", "#define TWOSPHERE_FUNCTION inline\n"]):
        twice = f'#include "m.{ending}"\n' * 2
        (tmp_path / f"{n}.cpp").write_text(
            f"{start}{twice}double f{n}() {{ return twosphere_X11A(1, {n}); }}\n"
        )
    (tmp_path / "main.cpp").write_text(
        '#include <stdio.h>\ndouble f0(), f1();\nint main() { printf("%f %f", f0(), f1()); }'
    )
    printed = build_and_run("c++", ["0.cpp", "1.cpp", "main.cpp"], tmp_path).split()
    assert list(map(float, printed)) == pytest.approx(
        [resistance.X11A(1, x) for x in (1, 2)], abs=2e-6
    )


def test_a_source_file_of_cpp_or_cuda_is_c(cli):
    for name in "m.cpp", "m.cu":
        assert cli(f"extract X11A --lambda 1 --out {name}").status == 0
        assert "\nTWOSPHERE_FUNCTION double twosphere_X11A(" in Path(name).read_text()
