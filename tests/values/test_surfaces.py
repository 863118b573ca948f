"""Slip and inner flow: the exact series, and the scalars at any gap."""

import json
from collections import defaultdict
from math import inf

import numpy as np
import pytest
import sympy

import twosphere
from support import NAMES, numbers, reference
from twosphere._catalog import SCALARS
from twosphere._surface import Surface
from twosphere._theory.surfaces.scalars import Solution
from twosphere._theory.surfaces.solve import Resolution

FUNCTIONS = twosphere.scalars, twosphere.mobility_scalars, twosphere.relative_mobility


def error(found, true):
    return np.max(abs(np.subtract(found, true)) / np.maximum(np.abs(true), 1))


def test_exact_coefficients():
    true = defaultdict(int)
    for *case, power, c in reference("surface_coefficients.csv"):
        true[tuple(case)] += sympy.Rational(c) * twosphere.lam ** int(power)
    for (b1, b2, s1, s2, family, k), f in true.items():
        assert twosphere.f(family, int(k), slip=(b1, b2), viscosity_ratio=(s1, s2)) == f
    assert len(true) > 50


def test_symbols():
    b, s = sympy.symbols("b s")
    lone = twosphere.f("XA", 0, viscosity_ratio=(s, inf))
    assert sympy.cancel(lone - (2 + 3 * s) / (3 + 3 * s)) == 0
    general = twosphere.f("YA", 4, slip=(b, 2 * b), viscosity_ratio=(sympy.oo, s))
    special = twosphere.f("YA", 4, slip=("1/7", "2/7"), viscosity_ratio=(inf, 3))
    assert general.subs({b: sympy.Rational(1, 7), s: 3}).expand() == special
    assert twosphere.f("YM", 9, slip=(0, 0)) == twosphere.f("YM", 9)


@pytest.mark.parametrize("row", numbers("surfaces.csv"), ids=lambda x: f"{x[0]}")
def test_reference_values(row):
    found = twosphere.scalars(*row[:2], slip=row[2:4], viscosity_ratio=row[4:6])
    assert error(found, row[6:]) < 5e-8


def test_the_series_sums_to_the_solver():
    given, base = {"slip": ("1/4", 0), "viscosity_ratio": (inf, "1/2")}, 1.5 * 12
    sums = [
        sum(
            x.sign
            * twosphere.f(x.family.name, k, **given).subs(twosphere.lam, 0.5)
            / base**k
            for k in range(x.parity, 10, 2)
        )
        for x in SCALARS
    ]
    assert error(np.array(sums, float), twosphere.scalars(10, 0.5, **given)) < 1e-7


@pytest.mark.parametrize("lam", [0.01, 1, 100])
def test_the_hardest_corner_against_rigid_spheres(lam):
    """A pole is what the solver finds hardest, and this slip leaves it whole."""
    for function in FUNCTIONS:
        assert error(function(1e-6, lam, slip=(1e-18, 0)), function(1e-6, lam)) < 1e-6


@pytest.mark.slow
@pytest.mark.parametrize("lam", [0.01, 1.3, 100])
@pytest.mark.parametrize(
    "surfaces",
    [
        ((0, 0), (0, inf)),
        ((0, 1e4), (0, 1e-3)),
        ((1e-7, inf), (1e3, inf)),
        ((1, 1), (1e-5, 300)),
    ],
)
def test_the_corners_against_a_finer_solve(lam, surfaces):
    given = 1e-6 * (1 + lam) / 2, lam, [Surface(*x) for x in surfaces]
    found, finer = Solution(*given), Solution(*given, Resolution(12, 4))
    for mobility in (False, True):
        assert error(*(x.scalars(range(22), mobility) for x in (found, finer))) < 1e-6
    assert error(found.relative(), finer.relative()) < 1e-6


def test_arrays_names_and_lone_drops():
    far = twosphere.mobility_scalars(
        [[1e9], [1e300]], [1, 2], names=["x11a", "y11c"], viscosity_ratio=(0, 1)
    )
    assert far == pytest.approx(np.broadcast_to([1.5, 0], (2, 2, 2)))
    rigid = twosphere.scalars(1e-9, 1e4, slip=(0, 0), viscosity_ratio=(inf, inf))
    assert np.array_equal(rigid, twosphere.scalars(1e-9, 1e4))


@pytest.mark.parametrize(
    "xi, lam, options, words",
    [
        (1, 1, {"slip": 0.1}, "two numbers"),
        (1, 1, {"slip": (1, 2, 3)}, "two numbers"),
        (1, 1, {"slip": (0, -1)}, r"slip\[1\] = -1"),
        (1, 1, {"slip": (inf, 0)}, "0 <= slip < infinity"),
        (1, 1, {"viscosity_ratio": (np.nan, 1)}, "viscosity_ratio"),
        (9e-7, 1, {"slip": (1, 1)}, "1e-06 <= xi"),
        (1, 101, {"slip": (1, 1)}, "lambda <= 100"),
    ],
)
def test_bad_input(xi, lam, options, words):
    for function in FUNCTIONS:
        with pytest.raises(ValueError, match=words):
            function(xi, lam, **options)


def test_bad_series():
    b = sympy.Symbol("b")
    for k, options, words in (
        (7, {"slip": (b, b)}, "0 to 6"),
        (2, {"slip": (sympy.sin(b), 0)}, "rational function"),
        (2, {"slip": (1, 1), "mobility": True}, "rigid spheres"),
    ):
        with pytest.raises(ValueError, match=words):
            twosphere.f("XA", k, **options)


def test_the_commands(cli):
    flags, given = "--slip 1/10 0 --viscosity-ratio inf 2", {
        "slip": (0.1, 0),
        "viscosity_ratio": (inf, 2),
    }
    found = json.loads(cli(f"eval --xi 0.1 --lambda 2 {flags} --format json").out)
    assert [found[x] for x in NAMES] == pytest.approx(
        twosphere.scalars(0.1, 2, **given)
    )
    table = json.loads(
        cli(
            f"table --quantity relative-mobility --xi 0.1 1 --lambda 2 {flags} --format json"
        ).out
    )
    assert table["G"] == pytest.approx(
        twosphere.relative_mobility([0.1, 1], 2, **given)[:, 2]
    )
    assert table["slip"] == "1/10 0"
    assert cli(f"coefficients XA 0 {flags}").out == "XA f_0 = 12/13\n"
    for option in ("--method exact", "--quantity excess"):
        assert "apply only to" in cli(f"eval --xi 0.1 --lambda 2 {flags} {option}").err


@pytest.mark.parametrize("ratio", [1e9, 1e12, 1e300])
@pytest.mark.parametrize("xi, lam", [(1e-3, 2), (1e-5, 0.1)])
def test_a_very_viscous_drop_is_a_solid_that_is_free_of_torque(xi, lam, ratio):
    solid = twosphere.relative_mobility(xi, lam)
    for both in (ratio, ratio), (ratio, np.inf), (np.inf, ratio):
        found = twosphere.relative_mobility(xi, lam, viscosity_ratio=both)
        assert found == pytest.approx(solid, abs=1e-6)
