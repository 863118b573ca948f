"""The commands that print, and what all commands do with bad input."""

import json
from decimal import Decimal
from pathlib import Path

import pytest
import sympy

import twosphere
from support import NAMES, ROOT

COMMANDS = "generate samples eval table export coefficients recurrence formula verify plot accuracy"


@pytest.mark.parametrize("command", COMMANDS.split())
def test_help(cli, command):
    assert command in cli("--help").out
    assert cli(f"{command} --help").out.startswith(f"usage: twosphere {command}")


def test_one_version_everywhere(cli):
    assert cli("--version").out == f"twosphere {twosphere.__version__}\n"
    assert (
        f"\nversion: {twosphere.__version__}\n" in (ROOT / "CITATION.cff").read_text()
    )


def test_coefficients_as_csv_are_the_reference_file(cli):
    low, high = (
        cli(f"coefficients all {k} --format csv").out.splitlines() for k in ("0-15", 40)
    )
    expected = (ROOT / "tests/data/coefficients.csv").read_text().splitlines()
    assert low[0] == expected[0]
    assert sorted(low + high[1:]) == sorted(expected)


def test_coefficients_in_the_other_formats(cli):
    for k, line in enumerate(cli("coefficients yh 0-9").out.splitlines()):
        label, polynomial = line.split(" = ")
        assert label == f"YH f_{k}"
        assert sympy.sympify(polynomial, {"lam": twosphere.lam}) == twosphere.f("YH", k)
    assert k == 9
    assert (
        cli("coefficients YA 2 --format latex").out
        == "f_{2}^{YA} = \\frac{9}{4} \\lambda\n"
    )
    records = json.loads(cli("coefficients YA 2 --format json").out)
    assert records == [{"family": "YA", "k": 2, "coefficients": {"1": "9/4"}}]


def test_recurrence(cli):
    expected = twosphere.recurrence("V", 2, 5, 5, m=2, motion="strain")
    assert expected != 0
    assert cli("recurrence zm v 2 5 5").out == f"V(2, 5, 5) = {expected}\n"


def test_formula(cli):
    assert "221 - 748*lam + 1902*lam**2" in cli("formula ym12").out
    assert r"748 \lambda^{3}" in cli("formula Y12M --format latex").out
    assert cli("formula all").out.count("g1 = ") == 22
    rational = cli("formula X11A --lambda 1/3 --order 4").out
    assert "g1 = 3/32\n" in rational
    assert f"C = {twosphere.constant('X11A', '1/3', order=4)} " in rational


@pytest.mark.parametrize("method", ["resistance", "nearfield", "series"])
def test_eval_prints_the_generated_units(cli, load, method):
    option = f"--method {method}" if method != "resistance" else ""
    outcome = cli(f"eval --xi 1e-4 --lambda 1/3 {option}")
    expected = load(method, "python").scalars(1e-4, 1 / 3)
    rows = [(name, float(x)) for name, x in map(str.split, outcome.out.splitlines())]
    assert rows == list(zip(NAMES, expected))
    assert outcome.err == ""


def test_eval_keeps_exact_digits_through_a_scaling(cli):
    options = "--method exact --digits 40 --scaling 6pi --format json"
    printed = json.loads(
        cli(f"eval zm --s 2.1 --lambda 1/3 {options}").out, parse_float=Decimal
    )
    assert list(printed) == ["Z11M", "Z12M"]
    exact = sympy.Rational(
        *map(int, twosphere.exact("0.1", "1/3", 50).Z12M.as_integer_ratio())
    )
    assert abs(sympy.Rational(str(printed["Z12M"])) / exact * 9 / 10 - 1) < 1e-39


def test_eval_in_dimensional_units(cli):
    options = "--scaling dimensional --a1 2 --viscosity 3 --format csv"
    name, value = cli(f"eval X11A --xi 1e9 --lambda 1 {options}").out.split()
    assert (name, float(value)) == ("X11A", pytest.approx(float(36 * sympy.pi)))


@pytest.mark.parametrize("method", ["nearfield", "series"])
def test_eval_warns_outside_the_near_field(cli, method):
    outcome = cli(f"eval --xi 0.1 --lambda 0.01 --method {method}")
    assert (outcome.status, len(outcome.out.splitlines())) == (0, 22)
    assert "warning" in outcome.err and "xi << 0.01" in outcome.err


@pytest.mark.parametrize(
    "line, message",
    [
        ("eval --xi -1e-3 --lambda 1", "xi = -1e-3 is outside the valid range 0 < xi"),
        ("eval --xi 1 --lambda 1/0", "lambda = 1/0 is not a number"),
        ("eval --xi 1e-400 --lambda 1", "xi = 1e-400"),
        ("eval --xi 1e-320 --lambda 1", "overflows at xi = 1e-320"),
        ("eval --xi 1e0_999999999 --lambda 1", "xi = 1e0_999999999 is not a number"),
        ("eval --xi 1/1e-٩٩٩٩٩٩٩٩٩ --lambda 1", "is not a number"),
        ("eval --xi 1 --lambda 1/2/2026", "1/2/2026 looks like a date"),
        ("eval --xi 1 --lambda 1/2e0/3", "1/2e0/3 is not a number"),
        ("table --xi 0:1:5 --lambda 1 --min-xi 1e-3", "0:1:5 has no geometric steps"),
        ("table --xi 1 --lambda 1 --min-xi 0", "--min-xi = 0 is outside"),
        ("eval --xi inf --lambda 1", "xi = inf"),
        ("eval --s 2 --lambda 1", "2 < s"),
        ("eval XQ --xi 1 --lambda 1", "'XQ'"),
        ("eval --xi 1 --lambda 1 --digits 5", "only to --method exact"),
        ("eval --xi 1 --lambda 1 --method series --order 101", "order = 101"),
        ("eval --xi 1e-14 --lambda 1 --method exact", "limit is 200000"),
        ("eval --xi 1 --lambda 1 --scaling dimensional --a1 1", "needs --viscosity"),
        ("eval --xi 1 --lambda 1 --a1 2", "only to --scaling dimensional"),
        (
            "coefficients all 301",
            "k = 301 is outside the valid range of integers from 0 to 300",
        ),
        ("coefficients XA 5-2", "5-2 is empty"),
        ("coefficients XA -1", "k = -1"),
        ("recurrence XA R 1 1 1", "'R'"),
        ("coefficients xa 61 --mobility", "k = 61 is outside"),
        (
            "formula X11A --power 9",
            "power = 9 is outside the valid range of integers from 1 to 8",
        ),
        ("formula X12A --wall", "--wall takes a family"),
        ("eval --xi 1", "give the size ratio"),
        ("eval --gap 1 --lambda 1", "--gap applies only to --quantity wall"),
        ("eval --quantity wall --xi 1", "--xi does not apply"),
        ("eval --quantity wall --gap 0", "gap = 0 is outside"),
        ("eval --quantity wall --gap 1 X12A", "unknown scalar 'X12A'"),
        ("eval --quantity rpy-excess --xi 1 --lambda 1 XM", "unknown scalar 'XM'"),
        ("eval --quantity excess --xi 0 --lambda 1", "0 < xi"),
        ("eval --quantity mobility --xi -1e-9 --lambda 1", "0 <= xi"),
        ("eval --quantity mobility --xi 1 --lambda 1 --method exact", "does not give"),
        ("eval --quantity mobility --xi 1 --lambda 1 --scaling 6pi", "does not apply"),
        ("eval --xi 1 --lambda 1 --method expansion --order 4", "from 1 to 3"),
        ("table --xi 1 --lambda 1 --order 2", "applies only to --method"),
        ("formula X11A --lambda 0", "lambda = 0"),
        ("generate --order 1000", "order = 1000"),
        ("generate --prefix 2fast", "'2fast' is not a valid identifier"),
        ("generate --prefix a-b", "'a-b' is not a valid identifier"),
        ("generate --unit series --language fortran", "no fortran version"),
        ("table missing.csv", "missing.csv: No such file"),
        ("table --xi 1", "--lambda with --xi or --s"),
        ("table --xi 1:2 --lambda 1", "1:2 is not a number or a range"),
        ("table --xi 1:2:2000 --lambda 1:2:2000", "4000000 is outside"),
        ("export stokesian-dynamics --ratios 0 --out x", "lambda = 0"),
        ("export stokesian-dynamics --ratios 1 --s 3 --out x", "at least 2 distances"),
        ("plot --lambda 1 --out figure.doc", "does not end in .png"),
    ],
)
def test_bad_input_gets_one_line_and_no_files(cli, line, message):
    outcome = cli(line)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err
    assert outcome.err.count("\n") == 1
    assert not list(Path().iterdir())
