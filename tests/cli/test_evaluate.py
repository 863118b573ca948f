"""twosphere eval."""

import json
from decimal import Decimal

import pytest
import sympy

import twosphere
from support import NAMES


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


@pytest.mark.slow
def test_a_series_beyond_the_orders_of_the_file(cli):
    out = cli("eval X12A --xi 1e-3 --lambda 2 --method series --order 103").out
    true = twosphere.formula("X12A", 2, order=103).subs(twosphere.xi, 1e-3)
    assert float(out.split()[1]) == pytest.approx(float(true), rel=1e-14)
