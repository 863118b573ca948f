"""A sphere near a plane wall: the exact solver, and the unit in all three languages."""

import math

import gmpy2
import numpy as np
import pytest

import twosphere
import twosphere_resistance
from bindings import assert_refused
from support import (
    BASIS,
    FAMILIES,
    X,
    Z,
    balanced,
    external,
    numbers,
    reference,
    rotation,
)
from twosphere._compiler.fitting.interpolation import working_precision
from twosphere._compiler.units.wall.fit import true_scalars
from twosphere._compiler.units.wall.kernels import SPANS

PI = math.pi


def error(found, expected):
    expected = np.array(expected, float)
    return (abs(np.array(found, float) - expected) / np.maximum(abs(expected), 1)).max()


@pytest.fixture(scope="session")
def solved():
    """Both sides of every seam, and gaps from one end of the doubles to the other."""
    with working_precision():
        seams = [float(SPANS.gap(span, 1)) for span in range(SPANS.number)] + [10]
        gaps = [x * side for x in seams for side in (1 - 1e-13, 1, 1 + 1e-13)]
        gaps += [1e-300, 1e-30, 1e50, *np.geomspace(1e-18, 1e6, 97)]
        return [(gap, true_scalars(gmpy2.mpfr(gap))) for gap in gaps]


def test_the_solver_against_reference_values():
    for gap, *expected in reference("wall.csv")[1:]:
        found = twosphere.exact_wall(gap, digits=18)
        assert found._fields == tuple(FAMILIES)
        assert error(found, expected) < 3e-16


@pytest.mark.parametrize("gap", ["0.003", "2", "1e30"])
def test_every_digit_asked_for_is_right(gap):
    pairs = zip(twosphere.exact_wall(gap, 40), twosphere.exact_wall(gap, 65))
    assert max(abs((a - b) / b) for a, b in pairs) < 1e-40


def test_reference_values(wall):
    for gap, *expected in numbers("wall.csv"):
        assert error(wall.scalars(gap), expected) < 1e-13


def test_against_the_solver(wall, solved):
    for gap, expected in solved:
        assert error(wall.scalars(gap), expected) < 1e-13, gap
        if gap >= 10:
            assert wall.scalars(gap) == pytest.approx(
                expected.astype(float), rel=1e-9, abs=0
            )
    assert list(wall.scalars(1.7e308)) == pytest.approx(
        [float(x[1] in "ACM") for x in FAMILIES]
    )


def test_against_another_bispherical_solution(wall):
    rows = np.loadtxt(external("sphere_plane_resistance.txt"))
    for gap, *expected in rows[::10]:
        assert (
            error(
                wall.scalars(gap)[:5] * np.array([1, 1, -2 / 3, 4 / 3, 4 / 3]), expected
            )
            < 2e-8
        )


@pytest.mark.parametrize(
    "gap, speed, spin",
    [
        (0.001, 0.396956188956, 0.427254784676),
        (0.01, 0.524172440352, 0.552308702291),
        (0.1, 0.738891202506, 0.753397617746),
    ],
)
def test_a_free_sphere_in_shear_moves_as_chaoui_and_feuillebois_found(
    wall, gap, speed, spin
):
    (along, across, normal), a, rate = rotation(3), 2e-6, 50
    normal, height = np.cross(along, across), a * (1 + gap)
    U, W, _ = wall.motion(-height * normal, a, 1e-3, shear=rate * along)
    assert np.divide(U, rate * height) == pytest.approx(speed * along, abs=2e-11)
    assert np.divide(W, rate / 2) == pytest.approx(spin * across, abs=2e-11)


def test_a_fixed_sphere_in_shear_at_contact(wall):
    for along, across, _ in map(rotation, range(10)):
        normal = np.cross(along, across)
        F, T, _ = wall.loads(-(1 + 2e-15) * normal, 1, 1, shear=along)
        assert np.divide(F, 6 * PI) == pytest.approx(1.70062 * along, abs=1e-5)
        assert np.divide(T, 4 * PI) == pytest.approx(0.94399 * across, abs=1e-5)


@pytest.mark.parametrize("gap", [1e-3, 0.3, 20])
def test_the_matrix_is_the_limit_of_the_pairs(wall, gap):
    d, own = rotation(2)[0], np.r_[0:3, 6:9, 12:17]
    R = np.array(wall.resistance_matrix(2 * (1 + gap) * d, 2, 3))
    pair = np.array(
        twosphere_resistance.resistance_matrix(2 * (1 + gap + 1e6) * d, 2, 2e6, 3)
    )
    assert np.array_equal(R, R.T)
    assert np.linalg.eigvalsh(R).min() > 0
    assert abs(balanced(R - pair[np.ix_(own, own)], R)).max() < 1e-5


def test_loads_and_motion_follow_from_the_matrix(wall):
    rng, (along, _, d) = np.random.default_rng(0), rotation(4)
    place, (force, torque), shear = (
        (1.53 * d, 1.5, 0.7),
        rng.normal(size=(2, 3)),
        2 * along,
    )
    U, W, S = wall.motion(*place, force=force, torque=torque, shear=shear)
    loads = wall.loads(*place, velocity=U, angular_velocity=W, shear=shear)
    for found, expected in zip(loads, (-force, -torque, S)):
        assert np.allclose(found, expected, rtol=0, atol=1e-11)
    strain = np.tensordot(BASIS, -np.outer(shear, d))
    relative = np.r_[1.53 * shear - U, np.cross(shear, d) / 2 - W, strain]
    expected = np.r_[-force, -torque, np.tensordot(BASIS, S)]
    assert wall.resistance_matrix(*place) @ relative == pytest.approx(
        expected, abs=1e-11
    )


def test_bad_input(wall):
    for gap in (0, -1, math.nan, -math.inf):
        assert_refused(wall.scalars, (gap,), 12, [f"gap = {gap}", "0 < gap"])
    assert_refused(wall.scalars, (5e-324,), 3, ["overflows"])
    for call in (wall.resistance_matrix, wall.loads, wall.motion):
        distance = 0.9 if call == wall.motion else 1.0
        assert_refused(call, (distance * Z, 1, 1), 9, [f"|r| = {distance}", "a "])
        assert_refused(call, (Z * math.nan, 1, 1), 9, ["r = "])
        assert_refused(call, (2 * Z, 0, 1), 7, ["a = 0"])
        assert_refused(call, (2 * Z, 1, -1), 8, ["viscosity = -1"])
    for call in (wall.loads, wall.motion):
        assert_refused(
            lambda f: f(2 * Z, 1, 1, shear=X + 1e-5 * Z), (call,), 15, ["plane"]
        )
        assert_refused(
            lambda f: f(2 * Z, 1, 1, shear=X * math.nan), (call,), 10, ["shear = "]
        )
    assert_refused(
        lambda: wall.loads(2 * Z, 1, 1, velocity=1e308 * X), (), 3, ["overflows"]
    )
