"""Evaluation on arrays, and the scalings."""

import math
import tracemalloc

import numpy as np
import pytest

import twosphere
import twosphere_resistance
from support import NAMES, POWERS, error, numbers


def test_reference_values():
    table = numbers("values.csv")
    for found, (_, lam, *expected) in zip(twosphere.scalars(*table.T[:2]), table):
        assert error(found, expected, lam) < 1e-10


def test_arrays_agree_with_the_generated_module_across_chunks():
    rng = np.random.default_rng(0)
    xi = np.r_[1e-300, 10, 1e308, 10 ** rng.uniform(-12, 3, 20_000)]
    lam = np.r_[1e6, 1, 1e-6, 10 ** rng.uniform(-6, 6, 20_000)]
    found = twosphere.scalars(xi, lam)
    for i in [0, 1, 2, 8191, 8192, -1, *range(3, len(xi), 23)]:
        assert (
            error(found[i], twosphere_resistance.scalars(xi[i], lam[i]), lam[i]) < 1e-13
        )


def test_broadcasting_and_names():
    grid = twosphere.scalars([[0.1], [1], [30]], [0.5, 2])
    assert grid.shape == (3, 2, 22)
    assert grid[2, 1] == pytest.approx(twosphere.scalars(30, 2), rel=1e-14)
    assert twosphere.scalars([], 1).shape == (0, 22)
    chosen = twosphere.scalars(1, 0.5, names=["zm12", "X11A"])
    assert chosen == pytest.approx(grid[1, 0, [21, 0]], rel=1e-14)


def test_only_a_scalar_that_is_asked_for_can_overflow():
    found = twosphere.scalars(5e-324, 1, names="Y11A")
    assert found == pytest.approx([twosphere_resistance.Y11A(5e-324, 1)], rel=1e-13)
    assert twosphere.scalars([1, 2], 1, names=[]).shape == (2, 0)


def test_working_memory_does_not_grow_with_the_input():
    def extra(count):
        xi, lam = np.geomspace(1e-5, 2, 100)[None, :], np.full((count // 100, 1), 0.5)
        tracemalloc.start()
        size = twosphere.scalars(xi, lam, names=["X11A"]).nbytes
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak - size

    extra(100)  # The first call also loads the tables.
    assert extra(400_000) < 1.05 * extra(40_000)


@pytest.mark.parametrize(
    "xi, lam, message",
    [
        ([1, 0], 1, r"xi\[1\] = 0.0 .* 0 < xi"),
        (1, [[1, math.nan]], r"lambda\[0, 1\] = nan .* 1e6"),
        (math.inf, 1, "xi = inf"),
        ([1, 5e-324], 1, "overflows at xi = 5e-324"),
        ([1, 2], [1, 2, 3], r"xi \(2,\), lam \(3,\)"),
        ("wide", 1, "xi = 'wide'"),
        (np.array([1j]), 1, "real numbers"),
    ],
)
def test_bad_arrays(xi, lam, message):
    with pytest.raises(ValueError, match=message):
        twosphere.scalars(xi, lam)


def test_each_scaling():
    ones, is_12 = np.ones(22), np.arange(22) % 2
    by_tensor = {"A": 1, "B": 2 / 3, "G": 2 / 3, "C": 4 / 3, "H": 4 / 3, "M": 10 / 9}
    six_pi = np.array([by_tensor[name[-1]] for name in NAMES])
    assert twosphere.convert(ones, 3, "jeffrey-onishi") == pytest.approx(
        0.5 ** (POWERS * is_12)
    )
    assert twosphere.convert(ones, 3, "6pi") == pytest.approx(six_pi)
    dimensional = twosphere.convert(ones, 3, "dimensional", a1=2, viscosity=5)
    assert dimensional == pytest.approx(six_pi * 6 * math.pi * 5 * 2.0**POWERS)


def test_jeffrey_onishi_scaling_is_symmetric_in_the_spheres():
    lam = np.array([0.2, 5])
    first, second = twosphere.convert(
        twosphere.scalars(0.1, lam), lam, "jeffrey-onishi"
    )
    for name in ("X12A", "Y12C", "Z12M"):
        assert first[NAMES.index(name)] == pytest.approx(
            second[NAMES.index(name)], rel=1e-9
        )


@pytest.mark.parametrize("scaling", twosphere.SCALINGS)
def test_conversions_invert(scaling):
    lam, units = np.array([0.1, 4]), {"a1": [1e-6, 3], "viscosity": 1e-3}
    values = twosphere.scalars(0.1, lam)
    there = twosphere.convert(values, lam, scaling, **units)
    back = twosphere.convert(there, lam, "kim-karrila", source=scaling, **units)
    assert back == pytest.approx(values, rel=1e-15)


@pytest.mark.parametrize(
    "count, to, options, message",
    [
        (22, "si", {}, "'si'.* kim-karrila"),
        (22, "dimensional", {"a1": 1}, "needs a1 > 0 and viscosity > 0"),
        (22, "dimensional", {"a1": -1, "viscosity": 1}, "a1 = -1.0"),
        (22, "dimensional", {"a1": 1e200, "viscosity": 1}, "not finite"),
        (21, "6pi", {}, r"\(21,\).* 22 scalars"),
    ],
)
def test_bad_conversions(count, to, options, message):
    with pytest.raises(ValueError, match=message):
        twosphere.convert(np.ones(count), 1, to, **options)


def test_a_mask_is_kept_and_what_it_hides_is_not_judged():
    xi = np.ma.masked_less([0.1, -1, 2], 0)
    lam = np.ma.masked_invalid([[1], [math.nan]])
    hidden = np.array([[False, True, False], [True, True, True]])
    found = twosphere.scalars(xi, lam)
    assert np.array_equal(found.mask, np.repeat(hidden[..., None], 22, axis=-1))
    assert found.data[0, ::2] == pytest.approx(
        twosphere.scalars([0.1, 2], 1), rel=1e-13
    )
    assert np.array_equal(twosphere.convert(found, 1, "6pi").mask, found.mask)
    assert np.array_equal(
        twosphere.convert(np.ones(22), lam, "6pi").mask[:, 0, 0], [0, 1]
    )
    assert twosphere.mobility_scalars([xi, xi], 1).mask[:, 1].all()
    with pytest.raises(ValueError, match="r has masked entries"):
        twosphere.motion(np.ma.masked_equal([3, 0, 9], 9), 1, 1, 1)


@pytest.mark.parametrize(
    "function, name, column",
    [
        ("excess_scalars", "ya11", 2),
        ("rpy_excess_scalars", "Y12C", 9),
        ("mobility_scalars", "x12a", 1),
        ("relative_mobility", "one_minus_A", 4),
    ],
)
def test_the_other_quantities(function, name, column):
    xi, ours = np.float32([1e-4, 0.5, 20]), getattr(twosphere, function)
    expected = np.array([getattr(twosphere_resistance, function)(x, 3) for x in xi])
    assert ours(xi, 3) == pytest.approx(expected, rel=1e-9)
    assert np.array_equal(ours(xi, 3, names=[name])[:, 0], ours(xi, 3)[:, column])
    with pytest.raises(ValueError, match="unknown scalar"):
        ours(xi, 3, names=["X11Q"])
