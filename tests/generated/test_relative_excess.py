"""The relative excess and the far field, for Stokesian Dynamics."""

import numpy as np
import pytest

from support import BASIS, balanced, error, numbers, rotation

POINTS = [(1, 1e-6), (0.2, 0.5), (30, 0.01), (3, 10.1), (1e-3, 1e-3)]


def placed(lam, xi):
    return rotation(1)[0] * (1 + lam) * (1 + xi / 2) * 2, 2, 2 * lam, 0.7


def test_reference_values(resistance):
    for xi, lam, *row in numbers("relative_excess.csv"):
        assert error(
            resistance.relative_excess_scalars(xi, lam), row, lam
        ) < 1e-10 * max(lam, 1 / lam)


def with_free_body(R, r):
    K = np.zeros((22, 6))
    K[:3, :3] = K[3:6, :3] = K[6:9, 3:] = K[9:12, 3:] = np.eye(3)
    K[3:6, 3:] = np.cross(np.eye(3), r).T
    return R - R @ K @ np.linalg.solve(K.T @ R @ K, K.T @ R)


@pytest.mark.parametrize("lam, xi", POINTS)
def test_it_is_the_definition_and_dissipates(resistance, lam, xi):
    pair = placed(lam, xi)
    whole = np.array(resistance.resistance_matrix(*pair))
    far = np.linalg.inv(resistance.far_field_matrix(*pair))
    true = with_free_body(whole, pair[0]) - with_free_body(far, pair[0])
    found = np.array(resistance.relative_excess_matrix(*pair))
    assert abs(balanced(found - true, whole)).max() < 1e-8
    assert np.linalg.eigvalsh(balanced(found, whole)).min() > -1e-10


@pytest.mark.parametrize("lam", [0.01, 0.1, 1, 4])
@pytest.mark.parametrize("xi", [1e-3, 0.01, 1])
def test_a_free_pair_in_a_strain_closes_and_is_stressed_exactly(resistance, lam, xi):
    r, *rest = pair = placed(lam, xi)
    R = np.linalg.inv(resistance.far_field_matrix(*pair))
    R += resistance.relative_excess_matrix(*pair)
    E = 3 * np.outer(r, r) / (r @ r) - np.eye(3)
    strain = np.tile(np.tensordot(BASIS, E), 2)
    slip = np.linalg.solve(R[:12, :12], R[:12, 12:] @ strain)
    one_minus_A = 1 + (slip[3:6] - slip[:3]) @ r / (r @ E @ r)
    assert one_minus_A == pytest.approx(
        resistance.relative_mobility(xi, lam)[4], rel=1e-6
    )

    sheared = BASIS[2] + BASIS[3]
    strain = np.tile(np.tensordot(BASIS, sheared), 2)
    stresslets = (
        R[12:, 12:] - R[12:, :12] @ np.linalg.solve(R[:12, :12], R[:12, 12:])
    ) @ strain
    true = np.sum(resistance.motion(r, *rest, flow_gradient=sheared).stresslet, axis=0)
    found = np.tensordot(stresslets[:5] + stresslets[5:], BASIS, 1)
    assert abs(found - true).max() < 1e-8 * abs(true).max()


@pytest.mark.parametrize("lam, xi", POINTS[1:])
def test_the_far_field_is_what_the_excess_leaves(resistance, lam, xi):
    pair = placed(lam, xi)
    whole = np.array(resistance.resistance_matrix(*pair))
    far = np.linalg.inv(resistance.far_field_matrix(*pair))
    assert (
        abs(balanced(far + resistance.excess_matrix(*pair) - whole, whole)).max()
        < 1e-10
    )
