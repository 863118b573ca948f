"""The mobility and flow scalars of one wall."""

import math
from fractions import Fraction

import numpy as np
import pytest

import twosphere
import twosphere_lubrication
import twosphere_resistance
from support import fenced, numbers

X, Y, Z = np.eye(3)


def test_the_mobilities_are_the_inverse_of_the_reference(wall):
    for gap, XA, YA, YB, XC, YC, *_ in numbers("wall.csv"):
        (parallel, coupling), (_, roll) = np.linalg.inv(
            [[6 * YA, 4 * YB], [4 * YB, 8 * YC]]
        )
        found = wall.mobility_scalars(gap)
        assert found[0] == pytest.approx(1 / XA, rel=1e-12, abs=0)
        assert found[1:5] == pytest.approx(
            [6 * parallel, 4 * coupling, 1 / XC, 8 * roll], rel=0, abs=1e-12
        )


@pytest.mark.parametrize("gap", ["0.003", "0.1", "2", "9.99", "10.01", "300"])
def test_the_slope_against_the_exact_solver(wall, gap):
    step = Fraction(1, 10**12)
    above, below = (
        Fraction(
            *map(int, twosphere.exact_wall(Fraction(gap) + x, 30).XA.as_integer_ratio())
        )
        for x in (step, -step)
    )
    true = float((1 / above - 1 / below) / (2 * step))
    assert wall.mobility_scalars(float(gap))[5] == pytest.approx(true, rel=0, abs=1e-9)


def test_contact(wall):
    zeta3 = 1.2020569031595943
    assert wall.mobility_scalars(0) == pytest.approx(
        [0, 0, 0, 1 / zeta3, 0, 1], abs=1e-12
    )
    assert wall.mobility_scalars(1e-300)[0] == pytest.approx(1e-300, rel=1e-12, abs=0)
    # The first two are those of Goldman, Cox & Brenner (1967).
    assert wall.flow_scalars(0) == pytest.approx(
        [1.7005, 0.9440, 0, 0, 3.2293], abs=2e-4
    )
    assert wall.flow_scalars(1e300) == pytest.approx([1] * 5, abs=1e-7)


def test_stagnation_against_the_reference(wall):
    for gap, true in numbers("stagnation.csv"):
        assert wall.flow_scalars(gap)[4] == pytest.approx(true, rel=0, abs=1e-7)


@pytest.mark.parametrize("gap", [1e-9, 0.01, 1, 50])
def test_the_scalars_are_those_of_the_loads_and_the_motion(wall, gap):
    h = 1 + gap
    gap, held, free = h - 1, *(
        x(-h * Z, 1, 1, shear=X) for x in (wall.loads, wall.motion)
    )
    true = held.force[0] / (6 * math.pi * h), held.torque[1] / (4 * math.pi)
    true += free.velocity[0] / h, 2 * free.angular_velocity[1]
    assert wall.flow_scalars(gap)[:4] == pytest.approx(true, abs=1e-11)
    spin = wall.motion(-h * Z, 1, 1, force=X).angular_velocity
    assert spin == pytest.approx(
        wall.mobility_scalars(gap)[2] * np.cross(X, -Z) / (4 * math.pi)
    )


def test_the_manuals_recipe_for_stokes_drag_in_shear(wall):
    exec(fenced("wall.md", "python")[0], recipe := {})
    a, mu, rate = 2e-6, 1e-3, 5
    for h in a * (1 + np.geomspace(0.005, 8, 15)):
        drag = np.pi * mu * np.array([6 * a, 8 * a**3])
        film = np.array(
            twosphere_lubrication.resistance_matrix(
                -h * Z, a, math.inf, mu, 1e-3 * a, 3 * a
            )
        )
        R, plain = np.diag(drag) + film[np.ix_([0, 7], [0, 7])], drag * [
            rate * h,
            rate / 2,
        ]
        speed, spin = np.linalg.solve(R, plain + recipe["shear_load"](h, a, mu, rate))
        true = wall.motion(-h * Z, a, mu, shear=rate * X)
        assert speed == pytest.approx(true.velocity[0], rel=0.05)
        assert spin == pytest.approx(true.angular_velocity[1], rel=0.011)


@pytest.mark.parametrize("gap", [0.01, 0.5, 4])
def test_the_drag_towards_a_free_surface_is_brenners(gap):
    alpha, n = math.acosh(1 + gap), np.arange(1, 1 + round(20 / math.acosh(1 + gap)))
    top = 4 * np.cosh((n + 0.5) * alpha) ** 2 + ((2 * n + 1) * np.sinh(alpha)) ** 2
    bottom = 2 * np.sinh((2 * n + 1) * alpha) - (2 * n + 1) * np.sinh(2 * alpha)
    terms = n * (n + 1) / ((2 * n - 1) * (2 * n + 3)) * (top / bottom - 1)
    pair = twosphere_resistance.scalars(2 * gap, 1)
    drag = pair.X11A - pair.X12A
    assert drag == pytest.approx(4 / 3 * np.sinh(alpha) * terms.sum(), rel=1e-9)
