"""The motion of a pair under given loads."""

import math
from decimal import Decimal

import numpy as np
import pytest
import sympy
from scipy.integrate import solve_ivp

import twosphere
import twosphere_resistance
from bindings import assert_refused
from support import X, Z, external, numbers, rotation

STRAINS = {
    "E1": -np.diag([1, -0.5, -0.5]),
    "E3": -np.array([[0, 0, 0], [0, 0, 1], [0, 1, 0]]),
    "E4": -np.array([[0, 1, 0], [1, 0, 0], [0, 0, 0]]),
}


@pytest.mark.parametrize("size, viscosity", [(1, 1), (1e-6, 1e-3)])
def test_the_fluids_loads_balance_the_applied_ones(resistance, size, viscosity):
    rng = np.random.default_rng(0)
    pair = np.array([1, 2, 2.01]) * size, size, 2 * size, viscosity
    force = rng.normal(size=(2, 3)) * viscosity * size**2
    torque = rng.normal(size=(2, 3)) * viscosity * size**3
    flow = {
        "flow_velocity": (size, 0, 0),
        "flow_gradient": [[1, 2, 0], [0, -3, 1], [4, 0, 2]],
    }
    U, W, S = resistance.motion(*pair, force=force, torque=torque, **flow)
    loads = twosphere_resistance.loads(*pair, velocity=U, angular_velocity=W, **flow)
    for found, expected in zip(loads, (-force, -torque, S)):
        assert abs(np.subtract(found, expected)).max() < 1e-10 * np.abs(expected).max()


def test_distant_spheres_follow_stokes_and_einstein():
    shear = np.array([[0, 1, 0], [0, 0, 0], [0, 0, 0]])
    force = [(0, 0, -1), (0, 0, 0)]
    U, W, S = twosphere.motion((1e9, 0, 0), 2, 1, 3, force=force, flow_gradient=shear)
    assert U[0] == pytest.approx([0, 0, -1 / (36 * math.pi)], abs=1e-9)
    assert W[1] == pytest.approx([0, 0, -0.5])
    assert np.allclose(S[0], 20 / 3 * math.pi * 3 * 8 * (shear + shear.T) / 2)


def test_touching_spheres_settle_together():
    force = [(0, 0, -1), (0, 0, -1)]
    near, nearer = (
        twosphere.motion((0, 0, 2 + gap), 1, 1, 1, force=force).velocity
        for gap in (1e-7, 1e-11)
    )
    assert nearer[0] == pytest.approx(nearer[1], abs=1e-12)
    assert nearer[0, 2] == pytest.approx(near[0, 2], rel=1e-4)
    # Each sphere's drag is X11A + X12A, in which the singular terms cancel.
    constants = twosphere.constant("X11A", 1) + twosphere.constant("X12A", 1)
    assert -6 * math.pi * near[0, 2] == pytest.approx(1 / float(constants), rel=1e-3)


def test_the_motion_keeps_its_digits_down_to_contact(resistance):
    rows = [row for row in numbers("mobility.csv") if row[0] == 0]
    assert len(rows) == 3
    for _, lam, x11a, _, y11a, _, y11b, *_ in rows:
        U, W, _ = resistance.motion(
            (1 + lam, 0, 0), 1, lam, 1, force=[(1, 1, 0), (0, 0, 0)]
        )
        assert 6 * math.pi * np.array(U[0][:2]) == pytest.approx(
            [x11a, y11a], abs=1e-10
        )
        assert -4 * math.pi * np.array(W)[:, 2] == pytest.approx([y11b] * 2, abs=1e-10)
        for n in (rotation(seed)[0] for seed in range(5)):
            r = n * (1 + lam) * (1 + 2e-15)
            U = resistance.motion(r, 1, lam, 1, force=[n, 0 * n])[0]
            assert abs(6 * math.pi * np.array(U) - x11a * n).max() < 1e-10


def test_touching_spheres_turn_as_one_body_in_shear(resistance):
    r = np.array([3.0, 4, 0])
    U, W, _ = map(np.array, resistance.motion(r, 1, 4, 1, flow_gradient=STRAINS["E4"]))
    assert abs(W[0, 2]) > 0.01
    assert W[1] == pytest.approx(W[0], abs=1e-12)
    assert U[1] - U[0] == pytest.approx(np.cross(W[0], r), abs=1e-12)


@pytest.mark.parametrize("min_gap", [0, 2**-10])
def test_min_gap_admits_overlap(resistance, min_gap):
    given = {"force": [(1, 2, 3), (0, 1, 0)], "flow_gradient": STRAINS["E1"]}
    held = resistance.motion((3 + min_gap) * X, 1, 2, 1, **given)
    for distance in (0.1, 2.9, 3, 3 + min_gap):
        found = resistance.motion(distance * X, 1, 2, 1, min_gap=min_gap, **given)
        assert all(map(np.array_equal, found, held))
    free = resistance.motion(4 * X, 1, 2, 1, **given)
    assert all(
        map(
            np.array_equal,
            free,
            resistance.motion(4 * X, 1, 2, 1, min_gap=min_gap, **given),
        )
    )


@pytest.mark.parametrize(
    "r, sizes, options, status, words",
    [
        (2.9 * X, (1, 2, 1), {}, 9, "|r| = 2.9"),
        (0 * X, (1, 2, 1), {"min_gap": 0.1}, 9, "|r| = 0.0"),
        (4 * X, (1, 2, 1), {"min_gap": -1}, 13, "min_gap = -1"),
        (4 * X, (1, 2, 1), {"min_gap": math.nan}, 13, "min_gap = nan"),
        (4 * X, (1, 2, 0), {}, 8, "viscosity = 0"),
        (4 * X, (1, 2, 1), {"torque": [X, X * math.nan]}, 10, "torque = "),
        (4 * X, (1, 2, 1), {"flow_gradient": np.eye(3)}, 11, "trace"),
        (4 * X, (1e-200, 1e-200, 1), {"torque": [X, X]}, 3, "overflows"),
    ],
)
def test_bad_motions(resistance, r, sizes, options, status, words):
    assert_refused(lambda: resistance.motion(r, *sizes, **options), (), status, [words])


@pytest.mark.parametrize("kind", [np.float32, Decimal, sympy.Rational, sympy.Float])
def test_radii_of_any_real_type(kind):
    a1, a2, viscosity = map(kind, ("0.1", "0.3", "0.7"))
    r, force = (float(a1) + float(a2) + 1e-9) * X, [X, -X]
    expected = twosphere.motion(r, float(a1), float(a2), float(viscosity), force=force)
    found = twosphere.motion(r, a1, a2, viscosity, force=force)
    assert found.velocity.dtype == np.float64
    assert all(map(np.array_equal, found, expected))


def test_free_spheres_move_as_in_lambs_solution():
    rows = external("lamb_pair_motions.txt").read_text().splitlines()[1:]
    assert len(rows) == 88
    for a1, a2, s, case, *cells in map(str.split, rows):
        a1, a2, expected = float(a1), float(a2), np.array(cells[:12], float)
        r = np.array([float(s) * (a1 + a2) / 2, 0, 0])
        gradient, loads = STRAINS.get(case, np.zeros((3, 3))), np.zeros((2, 2, 3))
        if case not in STRAINS:
            loads["FT".index(case[0]), int(case[1]) - 1, int(case[2]) - 1] = 1
        U, W, _ = twosphere.motion(
            r, a1, a2, 1, force=loads[0], torque=loads[1], flow_gradient=gradient
        )
        found = np.r_[U[0], U[1] - gradient @ r, W.ravel()]
        assert abs(found - expected).max() <= 1e-3 * abs(expected).max() + 1e-12, (
            a1,
            a2,
            s,
            case,
        )


@pytest.mark.parametrize(
    "r, options, message",
    [
        ((1.9, 0, 0), {}, "1.9 .* give min_gap"),
        ((3, 0), {}, "give 3 finite"),
        ((3, 0, 0), {"force": (0, 0, 1)}, "force = .* 2 rows of 3"),
        ((3, 0, 0), {"flow_gradient": np.eye(3)}, "trace"),
    ],
)
def test_bad_input(r, options, message):
    with pytest.raises(ValueError, match=message):
        twosphere.motion(r, 1, 1, 1, **options)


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
