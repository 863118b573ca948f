"""A sphere between two walls."""

import json
import math
from pathlib import Path

import numpy as np
import pytest

import twosphere_wall_array as arrays
from bindings import assert_refused
from support import numbers, rotation
from twosphere._theory.solver import walls

X, Y, Z = np.eye(3)
REFERENCE = numbers("slit.csv")
# What swapping the walls does to the mobilities.
MIRRORED = np.array([1, 1, -1, 1, 1, -1])


def within(true):
    return pytest.approx(true, rel=1e-5, abs=1e-5)


def test_reference_values_from_either_side(wall):
    for gap1, gap2, *true in REFERENCE:
        assert list(wall.slit_scalars(gap1, gap2)) == within(true)
        XA, YA, YB, XC, YC, force, torque, drag, turn = true
        swapped = [XA, YA, -YB, XC, YC, YA - force, torque - YB / 2, drag, -turn]
        assert list(wall.slit_scalars(gap2, gap1)) == within(swapped)


def test_the_mobilities_are_the_inverse_of_the_reference(wall):
    for gap1, gap2, XA, YA, YB, XC, YC, *_ in REFERENCE:
        (parallel, coupling), (_, roll) = np.linalg.inv(
            [[6 * YA, 4 * YB], [4 * YB, 8 * YC]]
        )
        found = np.array(wall.slit_mobility_scalars(gap1, gap2))
        assert found[:5] == within(
            [1 / XA, 6 * parallel, 4 * coupling, 1 / XC, 8 * roll]
        )
        assert list(wall.slit_mobility_scalars(gap2, gap1)) == within(MIRRORED * found)


@pytest.mark.parametrize("gap1, gap2", [(0.1, 0.3), (0.4, 0.2), (1, 6), (30, 12)])
def test_the_slope_against_the_solver_alone(wall, gap1, gap2):
    ahead, behind = (
        1 / walls.resistance({-1: 1 + gap1 + x, 1: 1 + gap2 - x}, 45)[0]
        for x in (1e-4, -1e-4)
    )
    assert wall.slit_mobility_scalars(gap1, gap2)[5] == within((ahead - behind) / 2e-4)


@pytest.mark.parametrize("gap", [1e-8, 0.3, 40])
@pytest.mark.parametrize("far, error", [(1e5, 1e-3), (1e12, 1e-9), (math.inf, 1e-13)])
def test_it_joins_the_single_wall(wall, gap, far, error):
    alone = np.r_[wall.scalars(gap)[:5], 0, 0, 0, 0]
    assert list(wall.slit_scalars(gap, far)) == pytest.approx(
        alone, rel=error, abs=2 * error
    )
    mobility = np.array(wall.mobility_scalars(gap))
    assert list(wall.slit_mobility_scalars(far, gap)) == pytest.approx(
        MIRRORED * mobility, abs=error
    )


def test_contact_and_no_walls(wall):
    normal, parallel, coupling, twist, roll, slope = wall.slit_mobility_scalars(0.05, 0)
    assert (
        (normal, parallel, coupling, roll) == (0, 0, 0, 0)
        and slope == within(-1)
        and 0.7 < twist < 0.8
    )
    assert list(wall.slit_scalars(math.inf, math.inf)) == within(
        [1, 1, 0, 1, 1, 0.5, 0, 1, 0]
    )
    assert_refused(
        wall.slit_scalars, (0.02, 0.029), 12, ["gap1 + gap2 = 0.049", "0.05 <="]
    )


def test_faxens_series_is_better_without_its_fourth_power():
    for h in (5, 10, 20):
        true = 1 / walls.resistance({-1: h, 1: h}, 20)[1]
        # His first coefficient is rounded; it is 1.004121.
        short = 1 - 1.004121 / h + 0.418 / h**3 - 0.169 / h**5
        assert abs(short - true) < 0.15 * 0.21 / h**4


@pytest.mark.parametrize("row", REFERENCE[[2, 6, 8]])
@pytest.mark.parametrize("swapped", [False, True])
def test_loads_and_motion_in_si_units(wall, row, swapped):
    gap1, gap2, XA, YA, YB, XC, YC, c_force, c_torque, p_force, p_torque = row
    a, mu, (x, y, z) = 1e-6, 1e-3, rotation(3)
    U, W, V, P = 1e-5 * (x + 2 * z), 3 * y - 4 * z, 2e-5 * x, -7e-5 * x
    force = (
        6
        * np.pi
        * mu
        * a
        * (c_force * V + p_force * P - 1e-5 * (YA * x + 2 * XA * z) - 2 * a * YB * x)
    )
    along_y = 2e-5 * c_torque - 7e-5 * p_torque - 1e-5 * YB / 2 - 3 * a * YC
    torque = 8 * np.pi * mu * a**2 * (along_y * y + 4 * a * XC * z)
    place, flow = (-(1 + gap1) * a * z, a, mu, (2 + gap1 + gap2) * a), {
        "wall_velocity": V
    }
    if swapped:  # The same, as seen from the other wall.
        place, flow, U = ((1 + gap2) * a * z, *place[1:]), {"wall_velocity": -V}, U - V
    flow["midplane_velocity"] = P
    loads = wall.slit_loads(*place, velocity=U, angular_velocity=W, **flow)
    for found, true in zip(loads, (force, torque)):
        assert abs(found - true).max() < 3e-5 * abs(true).max()
    moved = wall.slit_motion(
        *place, force=np.negative(loads.force), torque=np.negative(loads.torque), **flow
    )
    assert np.r_[moved.velocity, a * np.array(moved.angular_velocity)] == pytest.approx(
        np.r_[U, a * W], abs=1e-15
    )


def test_a_sphere_sticks_to_the_wall_that_it_touches(wall):
    stuck = wall.slit_motion(
        -0.9 * Z, 0.1, 1, 1.0, force=X + Z, wall_velocity=Y, midplane_velocity=X
    )
    assert list(stuck.velocity) == [0, 1, 0] and not np.any(stuck.angular_velocity)
    overlapping = wall.slit_loads(-4.2 * Z, 1, 1, 5, velocity=X + Z, min_gap=0.25)
    assert overlapping.force == pytest.approx(
        wall.slit_loads(-3.75 * Z, 1, 1, 5, velocity=X + Z).force
    )
    assert_refused(wall.slit_loads, (-4.2 * Z, 1, 1, 5), 9, ["nearer wall", "min_gap"])
    assert_refused(wall.slit_motion, (-Z, 1, 1, 2.01), 20, ["width/a = 2.01", "2.05"])


@pytest.mark.parametrize("with_drift", [True, False])
@pytest.mark.slow
def test_a_brownian_sphere_stays_evenly_spread_only_with_the_drift(with_drift):
    rng, room, dt = np.random.default_rng(0), 2.0, 0.004
    gap, counts = rng.uniform(0, room, 4000), np.zeros(5)
    for step in range(600):
        normal, slope = arrays.slit_mobility_scalars(
            gap, room - gap, names=["normal", "normal_slope"]
        ).T
        gap = (
            gap
            + with_drift * slope * dt
            + np.sqrt(2 * normal * dt) * rng.normal(size=len(gap))
        )
        gap = room - abs(room - abs(gap))
        counts += np.histogram(gap, 5, (0, room))[0] * (step >= 200)
    assert (abs(counts / counts.mean() - 1).max() < 0.05) == with_drift
    assert with_drift or counts[0] > 2 * counts[2]


def test_eval_and_table(cli):
    found = json.loads(
        cli("eval --quantity slit --gap1 1/10 --gap2 2 --format json").out
    )
    assert list(found) == list(arrays.SLIT_NAMES) and list(found.values()) == within(
        REFERENCE[6, 2:]
    )
    Path("in.csv").write_text("Gap 2;gap_1 (radii)\n2;0,1\ninf;0\n")
    header, *rows = cli("table in.csv --quantity slit-mobility").out.splitlines()
    assert header == "gap1,gap2," + ",".join(arrays.MOBILITY_NAMES)
    assert np.loadtxt(rows, delimiter=",")[:, 2:] == pytest.approx(
        arrays.slit_mobility_scalars([0.1, 0], [2, np.inf])
    )
    grid = json.loads(
        cli("table --quantity slit --gap1 0.1:1:3 --gap2 2 inf --format json").out
    )
    assert grid["gap2"] == [2] * 3 + [math.inf] * 3 and grid["XA"][0] == pytest.approx(
        found["XA"]
    )
    for name, function in (
        ("mobility", arrays.mobility_scalars),
        ("flow", arrays.flow_scalars),
    ):
        _, *rows = cli(f"table --quantity wall-{name} --gap 0 1").out.splitlines()
        assert np.loadtxt(rows, delimiter=",")[:, 1:] == pytest.approx(function([0, 1]))


@pytest.mark.parametrize(
    "line, words",
    [
        ("eval --quantity slit --gap1 1", "needs --gap2"),
        ("eval --quantity slit --gap 1", "give --gap1 and --gap2"),
        ("eval --quantity slit --gap1 0 --gap2 1", "0 < gap1"),
        ("eval --quantity wall-flow --gap -1", "0 <= gap"),
        ("eval --quantity wall --gap1 1", "give --gap,"),
        ("eval --xi 1 --lambda 1 --gap2 1", "give --xi or --s"),
        ("eval --quantity slit --gap1 1 --gap2 1 --scaling 6pi", "does not apply"),
        (
            "table --quantity slit-mobility --gap1 0 1 --gap2 0.01",
            "0.05 <= gap1 + gap2",
        ),
        ("table --quantity slit --gap2 1", "--gap1 and --gap2"),
    ],
)
def test_bad_commands(cli, line, words):
    outcome = cli(line)
    assert outcome.status == 2 and words in outcome.err
