"""twosphere_nearfield, in all three languages."""

import math

import gmpy2
import pytest
from hypothesis import given
from hypothesis import strategies as st

import twosphere
import twosphere_nearfield
from support import NAMES, error, numbers
from twosphere._fit import contact, ladder
from twosphere._fit.constants import converged_constants
from twosphere._fit.interpolation import working_precision


@pytest.fixture(scope="session")
def fresh():
    lam = 4.321
    with working_precision():
        return lam, ladder.near_field(contact.fresh_expansion(lam), gmpy2.mpfr(lam))


def test_reference_constants(nearfield):
    for lam, *expected in numbers("constants.csv"):
        assert error(nearfield.constants(lam), expected, lam) < 1e-13


def test_constants_at_ratios_that_the_fit_never_saw(nearfield, fresh):
    limits = {float(x): converged_constants(x) for x in contact.UNSEEN_RATIOS}
    for lam, expected in (limits | {fresh[0]: fresh[1].constant}).items():
        assert error(nearfield.constants(lam), expected, lam) < 1e-13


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
def test_languages_agree(nearfield, log_lam):
    lam = 10**log_lam
    assert (
        error(nearfield.constants(lam), twosphere_nearfield.constants(lam), lam) < 1e-14
    )
