"""The pressure moments, by each of their three routes."""

import json
from fractions import Fraction

import pytest
import sympy

import twosphere
from support import numbers
from twosphere import lam
from twosphere._catalog import PRESSURE_SCALARS, errors
from twosphere._theory.solver.solve import solve_pressure
from twosphere._values.limits import constant_limit, plain_terms
from twosphere._values.pressure import moments

NAMES = "X11P", "X12P", "X11Q", "X12Q"


def test_values():
    for xi, ratio, *true in numbers("pressure.csv"):
        assert max(errors(moments(xi, ratio), true, ratio, PRESSURE_SCALARS)) < 1e-13


@pytest.mark.parametrize("ratio", [1e-6, 0.37, 1e6])
@pytest.mark.parametrize("z", [1e-3, 0.0399, 0.0401, 1e12])
def test_the_ends_of_the_range_and_of_the_expansion(ratio, z):
    xi = z * ratio / (1 + ratio) ** 2
    true = solve_pressure(Fraction(xi), Fraction(ratio), 25)
    assert max(errors(moments(xi, ratio), true, ratio, PRESSURE_SCALARS)) < 1e-12


def test_constants():
    for ratio, *true in numbers("pressure_constants.csv"):
        limits = [constant_limit(x, ratio) for x in PRESSURE_SCALARS]
        assert limits == pytest.approx(true, rel=2e-12, abs=2e-12)
    cut = [float(twosphere.constant(x, 1, order=60)) for x in NAMES]
    assert cut == pytest.approx(numbers("pressure_constants.csv")[0, 1:], abs=2e-3)


@pytest.mark.parametrize("n, name", list(enumerate(NAMES)))
def test_the_series_and_the_gap_against_the_solver(n, name):
    ratio, scalar = sympy.Rational(5, 2), PRESSURE_SCALARS[n]
    ks = range(scalar.parity, 30, 2)
    terms = (twosphere.f(name[::3], k).subs(lam, ratio) / (7 * 4) ** k for k in ks)
    assert float(scalar.sign * sum(terms)) == pytest.approx(
        moments(6, 2.5)[n], rel=1e-13
    )

    xi = 1e-3
    near = twosphere.g(name, ratio)[0] / xi
    for j, plain in enumerate(plain_terms(scalar, 2.5)):
        near += xi**j * (
            plain - twosphere.log_coefficient(name, j, ratio) * sympy.log(xi)
        )
    assert float(near) == pytest.approx(moments(xi, 2.5)[n], abs=2e-11)


def test_the_commands(cli):
    point = "--quantity pressure --xi 0.107 --lambda 0.755 --format json"
    true = dict(zip(NAMES, numbers("pressure.csv")[15, 2:]))
    for options in ("", "--method exact"):
        assert json.loads(cli(f"eval {point} {options}").out) == pytest.approx(
            true, rel=1e-14
        )
    scaled = json.loads(cli(f"table {point} --scaling jeffrey-onishi").out)
    assert scaled["X12Q"] == pytest.approx([true["X12Q"] / (1.755 / 2) ** 3])
    assert "C = -0.07989150656415  # limit" in cli("formula XQ --lambda 1").out
    assert cli("coefficients XP 4").out == "XP f_4 = 54*lam**2\n"


def test_the_22_stay_22(cli):
    assert len(twosphere.NAMES) == 22 and "XP" not in cli("coefficients all 2").out
    for options in {"mobility": True}, {"slip": (1, 1)}:
        with pytest.raises(ValueError, match="XP has no series with"):
            twosphere.f("XP", 2, **options)
