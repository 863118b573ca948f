"""The motion of a pair under given loads."""

import math

import numpy as np
import pytest

import twosphere
import twosphere_resistance
from support import external

STRAINS = {
    "E1": -np.diag([1, -0.5, -0.5]),
    "E3": -np.array([[0, 0, 0], [0, 0, 1], [0, 1, 0]]),
    "E4": -np.array([[0, 1, 0], [1, 0, 0], [0, 0, 0]]),
}


@pytest.mark.parametrize("size, viscosity", [(1, 1), (1e-6, 1e-3)])
def test_the_fluids_loads_balance_the_applied_ones(size, viscosity):
    rng = np.random.default_rng(0)
    pair = np.array([1, 2, 2.01]) * size, size, 2 * size, viscosity
    force = rng.normal(size=(2, 3)) * viscosity * size**2
    torque = rng.normal(size=(2, 3)) * viscosity * size**3
    flow = {
        "flow_velocity": (size, 0, 0),
        "flow_gradient": [[1, 2, 0], [0, -3, 1], [4, 0, 2]],
    }
    U, W, S = twosphere.motion(*pair, force=force, torque=torque, **flow)
    loads = twosphere_resistance.loads(*pair, velocity=U, angular_velocity=W, **flow)
    for found, expected in zip(loads, (-force, -torque, S)):
        assert abs(found - expected).max() < 1e-10 * abs(expected).max()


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
        ((2, 0, 0), {}, "touch or overlap"),
        ((2 + 1e-14, 0, 0), {}, "xi >= 1e-12"),
        ((3, 0), {}, "give 3 finite"),
        ((3, 0, 0), {"force": (0, 0, 1)}, "force = .* 2 rows of 3"),
        ((3, 0, 0), {"flow_gradient": np.eye(3)}, "trace"),
    ],
)
def test_bad_input(r, options, message):
    with pytest.raises(ValueError, match=message):
        twosphere.motion(r, 1, 1, 1, **options)
