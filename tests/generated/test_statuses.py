"""What every unit does alike, in every language."""

import math

import numpy as np
import pytest

from bindings import assert_refused
from support import NAMES

UNITS = [
    (unit, language)
    for unit in ("series", "nearfield", "resistance")
    for language in ("python", "c", "fortran")
    if (unit, language) != ("series", "fortran")
]
BAD_XI = [0.0, -0.0, -1e-3, math.nan, math.inf, -math.inf]
BAD_LAMBDA = [
    0.0,
    -1.0,
    1e-6 * (1 - 1e-14),
    1e6 * (1 + 1e-14),
    math.nan,
    math.inf,
]


@pytest.fixture(params=UNITS, ids="-".join)
def unit(request, load):
    return load(*request.param)


def test_a_bad_gap(unit, request):
    has_limit = request.node.callspec.params["unit"][0] == "resistance"
    for xi in (x for x in BAD_XI if not (has_limit and x == float("inf"))):
        for call in (unit.scalars, unit.Z12M):
            assert_refused(call, (xi, 1), 1, [f"xi = {xi}", "0 < xi < infinity"])


def test_a_bad_ratio(unit):
    for lam in BAD_LAMBDA:
        words = [f"lambda = {lam}", "1e-6 <= lambda <= 1e6"]
        for call in (unit.scalars, unit.X11A):
            assert_refused(call, (0.1, lam), 2, words)
        for name in ("constants", "coefficients"):
            if hasattr(unit, name):
                assert_refused(getattr(unit, name), (lam,), 2, words)


def test_only_a_result_that_overflows_is_refused(unit):
    for call in (unit.scalars, unit.X11A):
        assert_refused(call, (5e-324, 1), 3, ["overflows", "5e-324"])
    assert 100 < unit.Y11A(5e-324, 1) < 200


@pytest.mark.parametrize("lam", [1e-6, 1, 1e6])
def test_nothing_overflows_inside_the_range(unit, lam):
    for xi in (1e-300, 1e-6, 1, 1e290):
        assert np.isfinite(unit.scalars(xi, lam)).all()


def test_the_single_functions_follow_the_order_of_names(unit):
    for xi in (1e-3, 20):
        singles = [getattr(unit, name)(xi, 0.3) for name in NAMES]
        assert singles == pytest.approx(list(unit.scalars(xi, 0.3)), rel=1e-14)


@pytest.mark.parametrize("name, language", [x for x in UNITS if x[1] != "python"])
def test_a_bad_index(load, name, language):
    for index in (-1, 22):
        assert_refused(load(name, language).scalar, (index, 0.1, 1), 4, [])


def test_null_pointers_are_a_status(load):
    near, full, out = load("nearfield", "c"), load("resistance", "c"), np.zeros(484)
    assert near.status("scalars", 0.1, 1.0, None) == 5
    assert near.status("coefficients", 1.0, None) == 5
    assert full.status("pair_init", None, 1.0) == 5
    assert full.status("pair_scalars", None, 0.1, out) == 5
    assert full.status("matrix", None, 1.0, 1.0, 1.0, out) == 5
    assert full.status("loads", np.ones(3) * 9, 1.0, 1.0, 1.0, None, out) == 5


@pytest.mark.parametrize("name", ["series", "nearfield", "resistance"])
def test_python_takes_any_real_number_and_nothing_else(load, name):
    unit = load(name, "python")
    assert list(unit.NAMES) == list(unit.scalars(1, 1)._fields) == NAMES
    assert unit.scalars(np.float32(0.5), np.int64(2)) == unit.scalars(0.5, 2.0)
    for junk in (None, 1j, "wide", 10**400):
        assert_refused(unit.scalars, (junk, 1), None, ["xi = "])
