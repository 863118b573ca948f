"""twosphere_nearfield, in all three languages."""

import math

import gmpy2
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import twosphere
import twosphere_nearfield
from bindings import assert_refused
from support import NAMES, error, numbers
from twosphere._compiler.fitting import contact, ladder
from twosphere._compiler.fitting.interpolation import working_precision
from twosphere._compiler.units.nearfield.constants import converged_constants


@pytest.fixture(scope="session")
def fresh():
    lam = 4.321
    with working_precision():
        return lam, ladder.near_field(contact.fresh_expansion(lam), gmpy2.mpfr(lam))


def test_reference_constants(nearfield):
    for lam, *expected in numbers("constants.csv"):
        assert error(nearfield.constants(lam), expected, lam) < 1e-13


@pytest.mark.slow
def test_constants_at_ratios_that_the_fit_never_saw(nearfield, fresh):
    limits = {float(x): converged_constants(x) for x in contact.UNSEEN_RATIOS}
    for lam, expected in (limits | {fresh[0]: fresh[1].constant}).items():
        assert error(nearfield.constants(lam), expected, lam) < 1e-13


@pytest.mark.slow
def test_all_four_coefficients_against_the_solver(nearfield, fresh):
    lam, fitted = fresh
    found = nearfield.coefficients(lam)
    assert list(found) == NAMES
    for column, expected in zip(zip(*found.values()), fitted):
        assert error(column, expected, lam) < 1e-13


@pytest.mark.parametrize("lam", [1e-6, 0.3, 7, 1e6])
def test_the_form_is_built_from_the_exact_gs(nearfield, lam):
    xi, expected = 1e-8, []
    for name, (g1, g2, constant, g3) in nearfield.coefficients(lam).items():
        exact = list(map(float, twosphere.g(name, lam)))
        assert [g1, g2, g3] == pytest.approx(exact, rel=1e-13, abs=0)
        expected.append(g1 / xi + constant + (g2 + g3 * xi) * math.log(1 / xi))
    assert error(nearfield.scalars(xi, lam), expected, lam) < 1e-14


def test_the_error_is_of_order_xi(nearfield):
    for xi, lam, *expected in numbers("values.csv"):
        if (scaled := xi / min(lam, 1 / lam)) <= 0.01:
            assert error(nearfield.scalars(xi, lam), expected, lam) < 4 * scaled


def test_the_published_by11():
    assert round(twosphere_nearfield.constants(1).Y11B, 4) == 0.2390


@given(st.floats(-6, 6))
def test_languages_agree(not_python, log_lam):
    nearfield, lam = not_python("nearfield"), 10**log_lam
    assert (
        error(nearfield.constants(lam), twosphere_nearfield.constants(lam), lam) < 1e-14
    )


def scaled_gap(xi, lam):
    return xi * (1 + lam) ** 2 / lam


def test_the_expansion_against_reference_values(nearfield):
    rows = [row for row in numbers("values.csv") if scaled_gap(*row[:2]) <= 0.1]
    assert len(rows) > 20
    for xi, lam, *expected in rows:
        limit = 1e-7 if scaled_gap(xi, lam) <= 0.03 else 5e-6
        assert error(nearfield.expansion(xi, lam), expected, lam) < limit


@pytest.mark.parametrize("z, limit", [(0.03, 1e-7), (0.1, 5e-6)])
def test_the_range_of_the_expansion_at_every_ratio(nearfield, z, limit):
    for lam in np.geomspace(1e-6, 1e6, 49):
        xi = z / scaled_gap(1, lam)
        assert (
            error(nearfield.expansion(xi, lam), twosphere.scalars(xi, lam), lam) < limit
        )


@pytest.mark.parametrize("lam", [1e-6, 0.3, 1e6])
def test_the_expansion_is_the_sum_of_its_terms(nearfield, lam):
    terms = np.array(list(nearfield.expansion_terms(lam).values()))
    assert np.array_equal(terms[:, :4], list(nearfield.coefficients(lam).values()))
    for j in (2, 3):
        exact = [float(twosphere.log_coefficient(name, j, lam)) for name in NAMES]
        assert terms[:, 2 * j + 1] == pytest.approx(exact, rel=1e-12, abs=0)
    xi = 0.5 / scaled_gap(1, lam)
    shapes = [1 / xi, *np.outer(xi ** np.arange(4), [-math.log(xi), 1]).ravel()]
    for order in (1, 2, 3):
        kept = 2 * order + 3
        expected = terms[:, :kept] @ shapes[:kept]
        assert error(nearfield.expansion(xi, lam, order), expected, lam) < 1e-13


def test_a_bad_expansion(nearfield):
    for order in (0, 4):
        assert_refused(
            nearfield.expansion, (0.1, 1, order), 6, [f"order = {order}", "1 to 3"]
        )
    assert_refused(nearfield.expansion, (0, 1), 1, ["xi = 0"])
    assert_refused(nearfield.expansion, (1e200, 1), 3, ["overflows"])
    assert_refused(nearfield.expansion_terms, (0,), 2, ["lambda = 0"])
