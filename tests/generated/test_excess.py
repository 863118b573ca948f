"""The excess over a many-body far field, in all three languages."""

from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bindings import assert_refused
from support import X, balanced, floors, numbers, rigid_rows, rotation, rotne_prager


def many_body(resistance, centres, radii):
    R = np.linalg.inv(rotne_prager(centres, radii))
    for i, j in combinations(range(len(radii)), 2):
        rows = rigid_rows(i, j, len(radii))
        excess = resistance.rpy_excess_matrix(
            centres[j] - centres[i], radii[i], radii[j], 1
        )
        R[np.ix_(rows, rows)] += excess
    return R


def test_reference_values(resistance):
    for xi, lam, *row in numbers("excess.csv"):
        found = np.r_[
            resistance.excess_scalars(xi, lam), resistance.rpy_excess_scalars(xi, lam)
        ]
        sizes = np.maximum(np.abs(row), np.r_[floors(lam), floors(lam)[:10]])
        assert (abs(found - row) / sizes).max() < 1e-10, (xi, lam)
        if xi >= 10:
            assert found == pytest.approx(row, rel=1e-9, abs=0), (xi, lam)


@given(st.floats(-6, 6), st.floats(-8, 3), st.integers(0, 99))
def test_both_matrices_are_positive_semidefinite(resistance, log_lam, log_xi, seed):
    lam, xi = 10**log_lam, 10**log_xi
    pair = rotation(seed)[0] * (1 + lam) * (1 + xi / 2), 1, lam, 0.7
    whole = np.array(resistance.resistance_matrix(*pair))
    for excess in map(
        np.array, (resistance.excess_matrix(*pair), resistance.rpy_excess_matrix(*pair))
    ):
        size = len(excess)
        assert np.array_equal(excess, excess.T)
        assert np.linalg.eigvalsh(balanced(excess, whole[:size, :size])).min() > -1e-10
        if xi >= 10:  # The series keep it so even on the scale of the excess itself.
            assert np.linalg.eigvalsh(balanced(excess, excess)).min() > -1e-9


@pytest.mark.parametrize("lam, xi", [(1, 1e-3), (0.2, 0.5), (30, 9.9), (3, 10.1)])
def test_a_lone_pair_is_exact(resistance, lam, xi):
    r = rotation(1)[0] * (1 + lam) * (1 + xi / 2)
    whole = np.array(resistance.resistance_matrix(r, 1, lam, 1))
    summed = many_body(resistance, np.array([0 * r, r]), [1, lam])
    assert abs(balanced(summed - whole[:12, :12], summed)).max() < 1e-10
    # The other far field has Rotne and Prager's for its forces and torques.
    far = np.linalg.inv(whole - resistance.excess_matrix(r, 1, lam, 1))[:12, :12]
    expected = rotne_prager(np.array([0 * r, r]), [1, lam])
    assert abs(balanced(far - expected, expected)).max() < 1e-10


def test_six_spheres_feel_a_drag(resistance):
    """The excess gives too much of it: the true force is -39.51."""
    R = many_body(resistance, 1.5 * np.r_[np.eye(3), -np.eye(3)], np.ones(6))
    total = -(R[:18, :18] @ np.tile(X, 6)).reshape(6, 3).sum(axis=0)
    assert total == pytest.approx([-45.1354, 0, 0], abs=5e-5)


def test_the_bare_sum_that_the_manual_warns_of_pushes_them_along(load):
    centres, loads = (
        1.5 * np.r_[np.eye(3), -np.eye(3)],
        load("resistance", "python").loads,
    )
    pairs = (
        loads(b - a, 1, 1, 1, velocity=[X, X]).force
        for a, b in combinations(centres, 2)
    )
    stokes = -6 * np.pi
    assert round(sum(F1[0] + F2[0] - 2 * stokes for F1, F2 in pairs) + 6 * stokes) == 46


@pytest.mark.slow
def test_a_dense_packing_dissipates(load):
    rng = np.random.default_rng(0)
    centres = np.array(list(np.ndindex(6, 6, 6))) * 2.01 + rng.uniform(
        -2e-3, 2e-3, (216, 3)
    )
    R = many_body(load("resistance", "c"), centres, rng.choice([1, 1, 0.6], 216))
    assert np.linalg.eigvalsh(R).min() > 0


def test_bad_input(resistance):
    for call in (resistance.excess_scalars, resistance.rpy_excess_scalars):
        assert_refused(call, (0, 1), 1, ["xi = 0"])
        assert_refused(call, (1, 2e6), 2, ["lambda = 2000000"])
        assert_refused(call, (5e-324, 1), 3, ["overflows"])
        assert not np.any(call(1.7e308, 1e6))
    for call in (resistance.excess_matrix, resistance.rpy_excess_matrix):
        assert_refused(call, (2 * X, 1, 1, 1), 9, ["touch or overlap"])
