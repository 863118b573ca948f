"""The bispherical solver."""

from decimal import Decimal
from functools import partial

import gmpy2
import pytest

import twosphere
from support import NAMES, error, reference
from twosphere._theory.solver import solve
from twosphere._theory.solver.geometry import spheres
from twosphere._validate import checks


def quick(row):
    """Whether delta is above 0.015, which leaves out seven slow rows."""
    xi, lam = map(float, row[:2])
    return xi * (1 + lam) ** 2 / lam > 2e-4


@pytest.mark.parametrize("step", [40, pytest.param(1, marks=pytest.mark.slow)])
def test_reference_values(step):
    rows = list(filter(quick, reference("values.csv")))
    assert len(rows) > 95
    for xi, lam, *expected in rows[step // 2 :: step]:
        found = twosphere.exact(xi, lam, digits=18)
        assert found._fields == tuple(NAMES)
        assert error(found, expected, float(lam)) < 3e-16, (xi, lam)


@pytest.mark.slow
def test_thirty_digits_against_the_exact_series():
    assert checks.series_against_solver().error < 1e-30


@pytest.mark.parametrize(
    "xi, lam", [("1e-8", "1e-6"), ("1e-8", "1e6"), ("0.02", "1/3"), ("1e30", "1e6")]
)
@pytest.mark.parametrize("digits", [3, 40])
def test_every_digit_asked_for_is_right(xi, lam, digits):
    pairs = zip(twosphere.exact(xi, lam, digits), twosphere.exact(xi, lam, digits + 25))
    assert max(abs((a - b) / b) for a, b in pairs) < 10.0**-digits


def test_the_number_of_terms_depends_on_delta_alone():
    pairs = (
        partial(spheres, lam / (1 + lam) ** 2 / 10**4, lam)
        for lam in map(gmpy2.mpfr, ("1e-6", "1", "1e6"))
    )
    terms = [solve._plan(pair, 25, "")[0] for pair in pairs]
    assert max(terms) - min(terms) <= 1


def test_the_callers_precision_is_neither_used_nor_changed():
    with gmpy2.context(precision=10):
        coarse = twosphere.exact(1, 2)
        assert gmpy2.get_context().precision == 10
    assert coarse == twosphere.exact(1, 2)


@pytest.mark.parametrize(
    "arguments, message",
    [
        ((1e-12, 1), "xi = 1e-12 .* limit is 200000"),
        ((5e-324, 1e6), "limit is 200000"),
        ((0.01, 1, 4000), "4000 digits .* limit is 200000"),
        ((1, 1, 0), "digits = 0 .* 1 to 5000"),
        ((0, 1), "xi = 0 .* 0 < xi"),
        ((float("nan"), 1), "xi = nan"),
        (("1e999999999", 1), "xi = 1e999999999"),
        ((Decimal("1e999999999"), 1), "xi = 1E.999999999"),
        ((1, Decimal("1e-999999999")), "lambda = 1E-999999999"),
        ((Decimal("0e999999999"), 1), "0 < xi"),
        ((gmpy2.mpfr("1e300000000"), 1), "range of a double"),
        ((1, 1e-7), "lambda = 1e-07 .* 1e-6 <= lambda"),
    ],
)
def test_refusals(arguments, message):
    with pytest.raises(ValueError, match=message):
        twosphere.exact(*arguments)
