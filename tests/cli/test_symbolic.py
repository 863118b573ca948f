"""twosphere coefficients and recurrence."""

import json

import sympy

import twosphere
from support import ROOT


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


def test_coefficients_at_a_ratio(cli):
    line = "coefficients XA 3 --lambda 1/2"
    assert cli(line).out == "XA f_3 = 17/4\n"
    assert cli(f"{line} --format csv").out.split()[1] == "XA,3,1/2,17/4"
    assert '"value": "17/4"' in cli(f"{line} --format json").out
    assert cli("coefficients YC 1 --lambda 2").out == "YC f_1 = 0\n"
