"""From scalars to forces, in all three languages."""

import math
from fractions import Fraction

import gmpy2
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import twosphere_nearfield
import twosphere_resistance
from bindings import assert_refused
from support import BASIS, NAMES, X, balanced, rotation
from twosphere._compiler.fitting import contact
from twosphere._compiler.fitting.interpolation import fraction, working_precision
from twosphere._compiler.fitting.store import DATA

PI = math.pi
SWAP = np.r_[3:6, 0:3, 9:12, 6:9, 17:22, 12:17]


@st.composite
def pairs(draw):
    """(r, a1, a2)."""
    a2, xi = 10 ** draw(st.floats(-5, 5)), 10 ** draw(st.floats(-5, 3))
    return rotation(draw(st.integers(0, 999)))[0] * (1 + a2) * (1 + xi / 2), 1.0, a2


def matrix(unit, r, a1, a2, viscosity=1.0):
    return np.array(unit.resistance_matrix(r, a1, a2, viscosity))


def assert_same(found, expected, tolerance=1e-9):
    assert abs(balanced(found - expected, expected)).max() < tolerance


def random_motion(seed):
    rng = np.random.default_rng(seed)
    gradient = rng.normal(size=(3, 3))
    return {
        "velocity": rng.normal(size=(2, 3)),
        "angular_velocity": rng.normal(size=(2, 3)),
        "flow_velocity": rng.normal(size=3),
        "flow_gradient": gradient - np.trace(gradient) / 3 * np.eye(3),
    }


@given(pairs())
def test_symmetric_and_positive_definite(resistance, pair):
    R = matrix(resistance, *pair)
    assert np.array_equal(R, R.T)
    assert np.linalg.eigvalsh(balanced(R, R)).min() > 0


@given(pairs(), st.integers(0, 999))
def test_covariant_under_rotation(resistance, pair, seed):
    (r, a1, a2), Q = pair, rotation(seed)
    on_tensors = np.einsum("aij,ik,jl,bkl->ab", BASIS, Q, Q, BASIS)
    whole = np.zeros((22, 22))
    whole[:12, :12], whole[12:, 12:] = np.kron(np.eye(4), Q), np.kron(
        np.eye(2), on_tensors
    )
    turned = whole @ matrix(resistance, r, a1, a2) @ whole.T
    assert_same(turned, matrix(resistance, Q @ r, a1, a2))


@given(pairs())
def test_the_same_after_swapping_labels(resistance, pair):
    r, a1, a2 = pair
    swapped = matrix(resistance, -r, a2, a1)[np.ix_(SWAP, SWAP)]
    assert_same(swapped, matrix(resistance, r, a1, a2), 1e-11)


@given(pairs())
def test_the_same_in_si_units_for_micron_spheres(resistance, pair):
    (r, a1, a2), micron, water = pair, 1e-6, 1e-3
    lengths = micron ** np.r_[[0.5] * 6, [1.5] * 16]
    si = matrix(resistance, r * micron, a1 * micron, a2 * micron, water)
    assert_same(si, matrix(resistance, *pair) * water * np.outer(lengths, lengths))


@given(pairs())
def test_languages_agree(not_python, pair):
    resistance = not_python("resistance")
    assert_same(matrix(resistance, *pair), matrix(twosphere_resistance, *pair))


def test_the_stokes_limit(resistance):
    a = np.array([0.5, 3.0])
    lone = np.r_[
        np.repeat(6 * a, 3), np.repeat(8 * a**3, 3), np.repeat(20 / 3 * a**3, 5)
    ]
    assert_same(
        matrix(resistance, (1e13, 2e13, 0), *a, 7), np.diag(7 * PI * lone), 1e-12
    )


def test_the_rotne_prager_limit(resistance):
    a1, a2, distance, d = 1, 2, 300, np.array([2, -1, 2]) / 3
    mobility = np.linalg.inv(matrix(resistance, distance * d, a1, a2))
    dd, sizes = np.outer(d, d), (a1**2 + a2**2) / distance**2
    rotne_prager = (1 + sizes / 3) * np.eye(3) + (1 - sizes) * dd
    # A torque T on sphere 2 gives sphere 1 the velocity T x (x1 - x2) / (8 pi r^3).
    rotlet = np.cross(np.eye(3), -d).T / distance
    for found, expected in (
        (mobility[:3, 3:6], rotne_prager),
        (mobility[:3, 9:12], rotlet),
        (mobility[6:9, 9:12], (3 * dd - np.eye(3)) / (2 * distance**2)),
    ):
        assert (
            abs(8 * PI * distance * found - expected).max() < 1e-8 * abs(expected).max()
        )


@pytest.mark.parametrize("seed", range(3))
def test_singular_forces_are_equal_and_opposite(resistance, seed):
    d, motion = rotation(seed)[0], random_motion(seed)
    near, nearer = (
        np.array(resistance.loads(d * (3 + gap), 1, 2, 1, **motion)[0])
        for gap in (1e-5, 1e-7)
    )
    growth = nearer - near
    assert abs(growth[0] @ d) > 1e6
    # Sliding grows only as the logarithm, and must cancel as well as squeezing does.
    assert np.linalg.norm(np.cross(growth[0], d)) > 1
    assert abs(growth.sum(axis=0)).max() < 1e-2


def test_squeezing_follows_reynolds(resistance):
    gap, viscosity = 1e-8, 3
    force = resistance.loads((3 + gap, 0, 0), 1, 2, viscosity, velocity=[X, 0 * X])[0]
    reynolds = 6 * PI * viscosity * (2 / 3) ** 2 / gap
    assert [force[0][0], force[1][0]] == pytest.approx([-reynolds, reynolds], rel=1e-6)


def test_loads_are_the_matrix_times_the_relative_motion(resistance):
    r, motion = np.array([1.5, -2, 2.2]), random_motion(5)
    U, W, u, G = motion.values()
    spin = np.array([G[2, 1] - G[1, 2], G[0, 2] - G[2, 0], G[1, 0] - G[0, 1]]) / 2
    strain = np.tensordot(BASIS, G)
    relative = np.r_[
        u - U[0], u + G @ r - U[1], spin - W[0], spin - W[1], strain, strain
    ]
    expected = matrix(resistance, r, 1, 2, 0.7) @ relative
    force, torque, stresslet = resistance.loads(r, 1, 2, 0.7, **motion)
    assert np.ravel([force, torque]) == pytest.approx(expected[:12], rel=1e-12)
    assert np.allclose(
        stresslet, np.tensordot(expected[12:].reshape(2, 5), BASIS, 1), rtol=1e-12
    )


@pytest.mark.parametrize("xi", [1e-9, 1e-12, 2e-15])
def test_spheres_that_move_together_keep_their_digits(resistance, xi):
    constants = twosphere_nearfield.constants(1)
    drag = -6 * PI * (constants.X11A + constants.X12A)
    assert drag / (-6 * PI) == pytest.approx(0.64514, abs=1e-5)
    for n in (rotation(seed)[0] for seed in range(20)):
        force = resistance.loads((2 + xi) * n, 1, 1, 1, velocity=[n, n])[0]
        assert abs(force - drag * n).max() < (1e-10 + xi) * abs(drag)


@pytest.mark.parametrize("lam", [2**-10, 1, 3, 2**10])
def test_a_straining_flow_does_not_wake_the_pole(resistance, lam):
    """Against the exact solution's matrix, multiplied out in exact arithmetic."""
    distance = (1 + lam) * (1 + 2**-50)
    xi, true = 2 * Fraction(distance) / Fraction(1 + lam) - 2, []
    for ratio in (Fraction(lam), 1 / Fraction(lam)):
        with working_precision():
            gap, exact = gmpy2.mpfr(xi), gmpy2.mpfr(ratio)
            values = map(fraction, contact.true_values(gap, exact, 30, DATA))
        true.append(dict(zip(NAMES, values)))
    one, two = true
    flow = 6 * one["X12A"] * Fraction(distance)
    expected = PI * float(flow + 4 * one["X11G"] - 4 * Fraction(lam) ** 2 * two["X12G"])
    gradient = np.diag([1, -0.5, -0.5])
    force = resistance.loads((distance, 0, 0), 1, lam, 1, flow_gradient=gradient)[0]
    assert force[0][0] == pytest.approx(expected, abs=1e-10 * 6 * PI * max(1, lam))


def test_spheres_carried_by_a_rigid_flow_feel_nothing(resistance):
    r, u, spin = np.array([1.5, -2, 2.2]), np.array([1, 2, 3]), np.array([0.3, -1, 2])
    loads = resistance.loads(
        r,
        1,
        2,
        1,
        velocity=[u, u + np.cross(spin, r)],
        angular_velocity=[spin, spin],
        flow_velocity=u,
        flow_gradient=np.cross(spin, np.eye(3)).T,
    )
    assert max(np.abs(part).max() for part in loads) < 1e-11


@pytest.mark.parametrize(
    "arguments, status, words",
    [
        (((3, 0, 0), 1, 2, 1), 9, "touch or overlap"),
        (((0, 0, 0), 1, 2, 1), 9, "|r| = 0.0"),
        (((math.nan, 0, 9), 1, 2, 1), 9, "r = (nan"),
        (((math.inf, 0, 0), 1, 2, 1), 9, "r = (inf"),
        (((9, 0, 0), 0, 2, 1), 7, "a1 = 0"),
        (((9, 0, 0), -1, -2, 1), 7, "a1 = -1"),
        (((9, 0, 0), 1, math.nan, 1), 7, "a2 = nan"),
        (((9, 0, 0), 1, 2, 0), 8, "viscosity = 0"),
        (((9, 0, 0), 1, 1e-7, 1), 2, "lambda = 1e-07"),
        (((9e200, 0, 0), 1e200, 1e200, 1), 3, "overflows"),
    ],
)
def test_bad_pairs(resistance, arguments, status, words):
    for call in (resistance.resistance_matrix, resistance.loads):
        assert_refused(call, arguments, status, [words])


@pytest.mark.parametrize(
    "motion, status, words",
    [
        ({"flow_gradient": np.eye(3)}, 11, "|trace| = 3.0"),
        ({"velocity": [(0, 0, 0), (0, math.nan, 0)]}, 10, "2 rows of 3 finite"),
        ({"flow_velocity": (math.inf, 0, 0)}, 10, "flow_velocity = (inf"),
        ({"velocity": [(1e308, 0, 0), (0, 0, 0)]}, 3, "overflows"),
    ],
)
def test_bad_motions(resistance, motion, status, words):
    assert_refused(
        lambda: resistance.loads((9, 0, 0), 1, 2, 1, **motion), (), status, [words]
    )


def test_python_checks_shapes():
    with pytest.raises(ValueError, match="give 3 finite"):
        twosphere_resistance.resistance_matrix((9, 0), 1, 1, 1)
    with pytest.raises(ValueError, match="give 2 rows of 3"):
        twosphere_resistance.loads((9, 0, 0), 1, 1, 1, velocity=(1, 0, 0))
