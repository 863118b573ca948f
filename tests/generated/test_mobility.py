"""The mobility scalars, in all three languages, and their exact series."""

import math

import numpy as np
import pytest
import sympy
from scipy.integrate import quad

import twosphere
import twosphere_resistance
from bindings import assert_refused
from support import FAMILIES, NAMES, POWERS, external, numbers
from twosphere import lam as symbol


def floors(xi, lam):
    k, small = 1 / (1 + lam), xi / (1 + xi)
    of_12 = [
        (lam * k) ** 3 if name[-1] == "M" else k**n for name, n in zip(NAMES, POWERS)
    ]
    return np.r_[np.where(np.arange(22) % 2, of_12, 1), small, 1, small, 1, small, 1]


def both(unit, xi, lam):
    return np.r_[unit.mobility_scalars(xi, lam), unit.relative_mobility(xi, lam)]


def assert_close(found, expected, xi, lam):
    limits = 1e-10 * max(lam, 1 / lam) * np.maximum(np.abs(expected), floors(xi, lam))
    assert (abs(found - expected) <= limits).all(), (xi, lam)


def test_reference_values(resistance):
    for xi, lam, *expected in numbers("mobility.csv"):
        assert_close(both(resistance, xi, lam), expected, xi, lam)


def test_languages_agree_at_every_gap_and_ratio(not_python):
    resistance = not_python("resistance")
    for lam in np.geomspace(1e-6, 1e6, 13):
        for xi in (0, 5e-324, 1e-300, 1e-16, 1e-4, 1, 10, 1e8, 1.7e308):
            assert_close(
                both(resistance, xi, lam), both(twosphere_resistance, xi, lam), xi, lam
            )


def test_the_published_values_at_contact(resistance):
    x11a, x12a, y11a, y12a = resistance.mobility_scalars(0, 1)[:4]
    assert [round(x11a, 4), round(x12a, 4)] == [0.7750, 0.7750]
    assert [round(y11a, 3), round(y12a, 3)] == [0.891, 0.489]


@pytest.mark.parametrize("lam", [1e-6, 1e-3, 0.4, 30, 1e6])
def test_contact_is_the_limit_in_one_over_the_logarithm(resistance, lam):
    """Near contact each function is a ratio of quadratics in L, which five gaps fix."""
    t = np.array([1 / 690, 1 / 550, 1 / 400, 1 / 300, 1 / 200])
    values = np.array([both(resistance, math.exp(-1 / x), lam) for x in t])
    limit = np.polynomial.polynomial.polyfit(t, values, 4)[0]
    misses = abs(both(resistance, 0, lam) - limit) / np.maximum(
        floors(1, lam), abs(limit)
    )
    assert misses.max() < 1e-5 + 1e-10 * max(lam, 1 / lam)


@pytest.mark.parametrize("lam", [1e-6, 0.5, 1, 1e6])
def test_what_vanishes_keeps_its_relative_accuracy(resistance, lam):
    slopes = [
        np.array(resistance.relative_mobility(xi, lam))[::2] / xi
        for xi in (1e-25, 1e-300)
    ]
    assert slopes[0] == pytest.approx(
        slopes[1], abs=1e-10 * max(lam, 1 / lam), rel=1e-10
    )
    assert slopes[1][1] == pytest.approx(
        (1 + lam) ** 2 / (2 * lam), rel=1e-12
    )  # Reynolds
    assert not np.any(resistance.relative_mobility(0, lam)[::2])


def test_the_published_integrals(resistance):
    def integral(f):
        def integrand(log_xi):
            xi = math.exp(log_xi)
            return f(resistance.mobility_scalars(xi, 1), 2 + xi) * (2 + xi) ** 2 * xi

        # Beyond s = 200 only the first term of the series counts.
        return (
            quad(integrand, -25, math.log(198))[0]
            + integrand(math.log(198)) * 200 / 198
        )

    own = integral(lambda m, s: m[0] + 2 * m[2] - 3)
    assert own == pytest.approx(-1.8315, abs=5e-5)
    mutual = integral(lambda m, s: m[1] + 2 * m[3] - 3 / s)
    assert own - 5 + mutual == pytest.approx(-6.5464, abs=5e-5)


def test_against_lambs_solution_where_it_is_converged():
    rows = np.loadtxt(external("lamb_mobility.txt"), skiprows=2)
    rows = rows[rows[:, 0] >= 3]
    assert len(rows) > 50
    for s, lam, gamma, *expected in rows:
        found = twosphere_resistance.mobility_scalars(s - 2, lam)[int(gamma) :: 2]
        sizes = np.maximum(np.abs(expected), floors(s - 2, lam)[int(gamma) : 22 : 2])
        assert (abs(np.subtract(found, expected)) / sizes).max() < 3e-6, (s, lam)


def test_bad_input(resistance):
    for call in (resistance.mobility_scalars, resistance.relative_mobility):
        for xi in (-2e-12, math.nan, -math.inf):
            assert_refused(call, (xi, 1), 1, [f"xi = {xi}", "0 <= xi"])
        assert_refused(call, (0, 0), 2, ["lambda = 0"])


def test_the_first_terms_of_the_series():
    """Rotne and Prager's terms, then Batchelor's of the fourth and sixth order."""
    along = [twosphere.f("xa", k, mobility=True) for k in range(7)]
    assert along == [
        1,
        3,
        0,
        -4 - 4 * symbol**2,
        -60 * symbol**3,
        0,
        480 * symbol**3 - 128 * symbol**5,
    ]
    assert twosphere.f("ya", 6, mobility=True) == -68 * symbol**5


@pytest.mark.slow
def test_the_series_to_order_30_sums_to_the_reference():
    rows = [row for row in numbers("mobility.csv") if row[0] == 20]
    assert len(rows) == 7
    series = {
        x: [twosphere.f(x, k, mobility=True) for k in range(31)] for x in FAMILIES
    }
    for xi, lam, *expected in rows:
        ratio = sympy.Rational(str(lam))
        for index, name in enumerate(NAMES):
            parity = (index + (name[-1] in "BG")) % 2
            terms = list(enumerate(series[name[0] + name[-1]]))[parity::2]
            total = sum(
                f.subs(symbol, ratio) / ((1 + ratio) * (2 + int(xi))) ** k
                for k, f in terms
            )
            assert float(total) == pytest.approx(
                expected[index], rel=1e-12, abs=1e-30
            ), name


def test_the_command_needs_an_option_for_the_mobility(cli):
    assert cli("coefficients xa 2").out == "XA f_2 = 9*lam\n"
    assert cli("coefficients xa 4 --mobility").out == "xa f_4 = -60*lam**3\n"
    with pytest.raises(ValueError, match="k = 61 .* 0 to 60"):
        twosphere.f("xa", 61, mobility=True)
