"""Contact in motions does not depend on rounding, for a pair or at a wall."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from bindings import assert_refused
from support import X, Z

BUILDS = ["python", "array", "c", "fortran"]
DIRECTIONS = np.random.default_rng(0).normal(size=(60, 3))
DIRECTIONS /= np.linalg.norm(DIRECTIONS, axis=1, keepdims=True)


@pytest.mark.parametrize("build", BUILDS)
def test_a_pair_within_a_few_roundings_of_contact_is_locked(load, build):
    motion, pulled = load("resistance", build).motion, [-Z, 0 * Z]
    spins = np.array(motion((0.8, 0, 0), 0.1, 0.7, 1, force=pulled).angular_velocity)
    assert spins[:, 1] == pytest.approx([-0.0886] * 2, abs=5e-5)
    for d in DIRECTIONS:
        first, second = motion(2 * d, 1, 1, 1, force=pulled).angular_velocity
        assert first == pytest.approx(second, abs=1e-11)
    first, second = motion(
        (2 + 10 * math.ulp(2)) * X, 1, 1, 1, force=pulled
    ).angular_velocity
    assert abs(first[1] - second[1]) > 1e-4
    assert_refused(motion, ((2 - 10 * math.ulp(2)) * X, 1, 1, 1), 9, ["min_gap"])


@pytest.mark.parametrize("build", BUILDS)
def test_a_sphere_on_the_wall_stays_still(load, build):
    motion = load("wall", build).motion
    for d in DIRECTIONS:
        found = motion(
            0.7 * d,
            0.7,
            1,
            force=(1, 2, 3),
            torque=np.cross(d, X),
            shear=np.cross(d, Z),
        )
        assert abs(np.r_[found.velocity, found.angular_velocity]).max() < 1e-14
    # Only its spin about the normal meets a finite resistance.
    spin = motion(Z, 1, 1, torque=Z).angular_velocity[2]
    assert 8 * math.pi * spin == pytest.approx(1 / 1.2020569031595943, rel=1e-12)
    assert_refused(motion, (0.999 * Z, 1, 1), 9, ["min_gap"])


@pytest.mark.parametrize("build", BUILDS)
def test_min_gap_at_a_wall(load, build):
    wall = load("wall", build)
    for height in (0.5, 1, 1 + 2**-12):
        for call, given in (
            (wall.motion, {"force": (1, 2, 3)}),
            (wall.loads, {"velocity": (1, 2, 3)}),
        ):
            held = call(-height * Z, 1, 2, shear=X, min_gap=2**-10, **given)
            there = call(-(1 + 2**-10) * Z, 1, 2, shear=X, **given)
            for a, b in zip(held, there):
                assert np.array(a) == pytest.approx(np.array(b), rel=1e-13)
    drag = wall.loads(-Z, 1, 1, shear=X, min_gap=1e-12).force[0]
    assert drag / (6 * math.pi) == pytest.approx(1.7006, abs=5e-5)


def test_a_sphere_settles_onto_the_wall_under_an_ode_solver(load):
    def speed(_, z):
        return (
            load("wall", "python")
            .motion(-z[0] * Z, 1, 1, force=-6 * math.pi * Z, min_gap=0)
            .velocity[2]
        )

    path = solve_ivp(speed, (0, 80), [3.0], rtol=1e-6)
    assert path.success and path.y[0, -1] == pytest.approx(1, abs=1e-5)
