"""What eval and table offer beside the resistance."""

import io
import json
import math
from pathlib import Path

import numpy as np
import pytest

import twosphere
import twosphere_lubrication
import twosphere_nearfield
import twosphere_resistance
import twosphere_wall

POINT = "--xi 0.001 --lambda 1/4"
CASES = {
    f"--quantity excess {POINT}": twosphere_resistance.excess_scalars(1e-3, 0.25),
    f"--quantity rpy-excess {POINT}": twosphere_resistance.rpy_excess_scalars(
        1e-3, 0.25
    ),
    "--quantity mobility --s 2 --lambda 3": twosphere_resistance.mobility_scalars(0, 3),
    f"--quantity relative-mobility {POINT}": twosphere_resistance.relative_mobility(
        1e-3, 0.25
    ),
    "--quantity wall --gap 0.3": twosphere_wall.scalars(0.3),
    f"--method nearfield {POINT}": twosphere_nearfield.scalars(1e-3, 0.25),
    f"--method expansion {POINT}": twosphere_nearfield.expansion(1e-3, 0.25),
    f"--method expansion --order 1 {POINT}": twosphere_nearfield.expansion(
        1e-3, 0.25, 1
    ),
}


@pytest.mark.parametrize("options", CASES)
def test_both_commands_print_the_generated_units(cli, options):
    expected = CASES[options]._asdict()
    assert json.loads(cli(f"eval {options} --format json").out) == expected
    outcome = cli(f"table {options} --format json")
    table, (flag, value) = json.loads(outcome.out), options.split()[:2]
    assert (outcome.err, table[flag[2:]]) == ("", value)
    assert {name: table[name][0] for name in expected} == pytest.approx(
        expected, rel=1e-11
    )


@pytest.mark.parametrize(
    "options, names",
    [
        (f"XA y11b --quantity mobility {POINT}", "x11a,x12a,y11b"),
        (f"g one_minus_a --quantity relative-mobility {POINT}", "G,one_minus_A"),
        ("zm X11A --quantity wall --gap 1", "ZM,XA"),
    ],
)
def test_names_choose_among_them(cli, options, names):
    assert cli(f"eval {options} --format csv").out.split()[0] == names


def test_a_wall_exactly_and_in_dimensional_units(cli):
    exact = cli("eval XA --quantity wall --gap 0.1 --method exact --digits 30").out
    assert exact.split() == ["XA", f"{twosphere.exact_wall('0.1', 30).XA:.30g}"]
    options = "--quantity wall --gap 1e12 --scaling dimensional --a1 2 --viscosity 3"
    for command in ("eval", "eval --method exact", "table"):
        drag = json.loads(cli(f"{command} {options} --format json").out)["XA"]
        assert np.ravel(drag)[0] == pytest.approx(36 * np.pi)


def test_files_for_a_wall_and_for_touching_spheres(cli):
    Path("wall.csv").write_text("id,gap (radii)\na,0.3\n")
    first = cli("table wall.csv --quantity wall").out
    assert first == cli("table --gap 0.3 --quantity wall").out
    Path("touching.csv").write_text("a1,a2,r\n1,3,4\n")
    row = np.genfromtxt(
        io.StringIO(cli("table touching.csv --quantity mobility").out),
        delimiter=",",
        names=True,
    )
    assert row["y11a"] == pytest.approx(
        twosphere_resistance.mobility_scalars(0, 3).y11a
    )
    assert "touch or overlap" in cli("table touching.csv --quantity excess").err
    Path("wall.csv").write_text("gap (um)\n0.3\n")
    assert (
        "may change what the column means" in cli("table wall.csv --quantity wall").err
    )


def test_the_expansion_warns_beyond_its_range(cli):
    assert "off by" in cli("eval --xi 2 --lambda 1 --method expansion").err
    assert (
        "1 of 2 rows are off"
        in cli("table --xi 0.1 2 --lambda 1 --method expansion").err
    )


@pytest.mark.parametrize("beyond", twosphere_lubrication.FAR_FIELDS)
def test_lubrication_at_a_point_on_a_grid_and_from_a_file(cli, beyond):
    options = f"--quantity lubrication --beyond {beyond}"
    expected = [twosphere_lubrication.scalars(0.1, x, beyond) for x in (0.5, math.inf)]
    found = json.loads(cli(f"eval {options} --gap 0.1 --lambda inf --format json").out)
    assert found == expected[1]._asdict()
    for form in ("csv", "json"):
        assert (
            cli(f"table {options} --gap 0.1 --lambda 1/2 inf --out t.{form}").status
            == 0
        )
    rows = np.loadtxt("t.csv", delimiter=",", skiprows=1)
    assert rows[:, :2].tolist() == [[0.1, 0.5], [0.1, math.inf]]
    assert rows[:, 2:] == pytest.approx(np.array(expected), rel=1e-12)
    stored = json.loads(Path("t.json").read_text())
    assert (stored["lambda"], stored["beyond"]) == ([0.5, math.inf], beyond)
    assert cli(f"table t.csv {options}").out == Path("t.csv").read_text()


def test_the_relative_excess(cli):
    found = json.loads(
        cli(f"eval --quantity relative-excess {POINT} --format json").out
    )
    assert found == twosphere_resistance.relative_excess_scalars(1e-3, 0.25)._asdict()


@pytest.mark.parametrize(
    "line, words",
    [
        (
            "eval --quantity lubrication --beyond grid --gap 2 --lambda 1",
            "gap = 2 is outside the valid range 0 < gap <= 1.8",
        ),
        (
            "table --quantity lubrication --gap 1 9 --lambda 1",
            "gap = 9 is outside the valid range 0 < gap <= 8",
        ),
        (
            "table --quantity lubrication --gap 1 --lambda 1:inf:3",
            "no steps to infinity",
        ),
        (
            "eval --quantity lubrication --xi 1 --lambda 1",
            "give --gap, in reduced radii",
        ),
        ("eval --beyond grid --xi 1 --lambda 1", "only to --quantity lubrication"),
        ("table --xi 1 --lambda 1 --min-xi 0", "0 < --min-xi"),
        ("table --quantity mobility --xi 1 --lambda 1 --min-xi -1", "0 <= --min-xi"),
        *(
            (
                f"{command} --quantity wall --gap 1e-300 --scaling dimensional --a1 1e10 --viscosity 1",
                "error: XA is not finite",
            )
            for command in ("eval", "table")
        ),
    ],
)
def test_refusals_name_what_is_wrong(cli, line, words):
    outcome = cli(line)
    assert (outcome.status, outcome.out) == (2, "") and words in outcome.err


@pytest.mark.parametrize("points", ["--xi -0.1 0 1 --lambda 1", "points.csv"])
def test_mobilities_may_be_raised_to_contact(cli, points):
    Path("points.csv").write_text("a1,a2,r\n1,1,1.9\n1,1,2\n1,1,3\n")
    outcome = cli(f"table {points} --quantity mobility --min-xi 0 --format json")
    assert json.loads(outcome.out)["xi"] == [0, 0, 1] and "raised 1 of 3" in outcome.err


@pytest.mark.parametrize(
    "quantity, text",
    [
        ("wall", "wall gap\tforce\n0.1\t7 N\n"),
        ("wall", "wall gap\tforce\n0.1\t7\tN\n"),
        ("wall", "least gap seen, force\n0.1, 7 N m\n"),
        ("resistance", "old xi\tlambda\n0.1\t2 3\n"),
    ],
)
def test_a_title_of_several_words_does_not_shift_the_columns(cli, quantity, text):
    Path("points.txt").write_text(text)
    outcome = cli(f"table points.txt --quantity {quantity}")
    assert (outcome.status, outcome.out) == (
        2,
        "",
    ) and "line 2 is split by" in outcome.err
