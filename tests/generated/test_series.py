"""twosphere_series, in Python and C."""

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import twosphere
import twosphere_series
from support import FAMILIES, NAMES, POWERS, error, numbers, reference


def as_published(constants, name, lam):
    """A constant such as "AX12" in the scaling and signs of Jeffrey & Onishi."""
    tensor, axis, spheres = name[0], name[1], name[2:]
    if spheres[0] == "2":
        mirror = name[:2] + {"22": "11", "21": "12"}[spheres]
        return as_published(constants, mirror, 1 / lam) * (-1 if tensor == "B" else 1)
    index = NAMES.index(axis + spheres + tensor)
    return constants(lam)[index] / ((1 + lam) / 2) ** (
        POWERS[index] * (spheres == "12")
    )


def test_constants_at_order_100(series):
    for lam, *expected in numbers("constants_order100.csv"):
        assert error(series.constants(lam), expected, lam) < 1e-11


@pytest.mark.parametrize("lam", ["1e-6", "1e6"])
@pytest.mark.slow
def test_constants_at_the_ends_of_the_range(series, lam):
    exact = [twosphere.constant(name, lam).evalf(30) for name in NAMES]
    assert error(series.constants(float(lam)), exact, float(lam)) < 1e-11


def test_the_papers_examples(series):
    assert round(as_published(series.constants, "AX12", 1), 4) == -0.3502
    # The paper prints the limit, 0.2390. Order 100 is one short in the last place.
    assert as_published(series.constants, "BY11", 1) == pytest.approx(0.2390, abs=1e-4)


@pytest.mark.parametrize("unit", ["series", "nearfield"])
def test_the_tables_of_jeffrey_and_onishi(load, unit):
    constants = load(unit, "python").constants
    misses = [
        abs(as_published(constants, name, float(lam)) - float(value))
        for name, lam, value in reference("jeffrey_onishi_1984.csv")
    ]
    assert max(misses) < 2e-3
    assert np.mean(np.less(misses, 2e-4)) > 0.75


@pytest.mark.parametrize("order", [0, 1, 7, 30])
def test_scalars_follow_the_exact_formula(series, order):
    formulas = (twosphere.formula(name, "3/4", order=order) for name in NAMES)
    exact = [x.subs(twosphere.xi, sympy.Rational(1, 64)).evalf(20) for x in formulas]
    assert error(series.scalars(1 / 64, 0.75, order), exact, 0.75) < 1e-14
    assert series.Y12M(1 / 64, 0.75, order) == series.scalars(1 / 64, 0.75, order)[19]


def test_far_field(series):
    table = numbers("values.csv")
    for xi, lam, *expected in table[table[:, 0] >= 1]:
        assert error(series.far_field(xi, lam), expected, lam) < 1e-13
    assert list(series.far_field(2, 1, 1)[:2]) == [1, -3 / 8]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(
    "points",
    [
        ((0, 1), (5, 0.25), (8, 1e6)),
        pytest.param(((99, 2), (100, 0.5)), marks=pytest.mark.slow),
    ],
    ids=["low", "high"],
)
def test_f(series, family, points):
    for k, lam in points:
        exact = twosphere.f(family, k).subs(twosphere.lam, sympy.Rational(lam))
        assert series.f(family, k, lam) == pytest.approx(float(exact), rel=1e-12)


@given(st.floats(-12, 1), st.floats(-6, 6), st.integers(0, 100))
def test_python_and_c_agree(load, log_xi, log_lam, order):
    arguments = 10**log_xi, 10**log_lam, order
    for name in ("scalars", "far_field"):
        python, c = (
            getattr(load("series", x), name)(*arguments) for x in ("python", "c")
        )
        assert error(c, python, arguments[1]) < 1e-11


def test_bad_orders_and_overflow(series):
    for order in (-1, 101):
        for call in (series.scalars, series.far_field, series.X11A):
            with pytest.raises(ValueError):
                call(0.1, 1, order)
        with pytest.raises(ValueError):
            series.constants(1, order)
    for arguments in (("XA", 101, 1), ("XB", 1, 1), ("XA", 1, 0), ("XA", 100, 1e6)):
        with pytest.raises(ValueError):
            series.f(*arguments)


@pytest.mark.parametrize("order", [2.0, True, "3", None])
def test_an_order_must_be_an_integer(order):
    with pytest.raises(ValueError, match="order = .* 0 to 100"):
        twosphere_series.scalars(0.1, 1, order)


def test_sums_are_cached_within_a_bound():
    twosphere_series._series_forms.cache_clear()
    for xi in (0.1, 0.2, 0.3):
        twosphere_series.X11A(xi, 0.123)
    assert twosphere_series._series_forms.cache_info().misses == 1
    for i in range(1, 600):
        twosphere_series.scalars(0.1, i, 2)
    for cache in (twosphere_series._series_forms, twosphere_series._series_term):
        assert cache.cache_info().currsize <= 256
