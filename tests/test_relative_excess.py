"""The relative excess and the far field, for Stokesian Dynamics."""

import numpy as np
import pytest

from support import balanced, error, numbers, rotation
from twosphere._validate.cluster import relative_motion

POINTS = [(1, 1e-6), (0.2, 0.5), (30, 0.01), (3, 10.1), (1e-3, 1e-3)]


def placed(lam, xi):
    return rotation(1)[0] * (1 + lam) * (1 + xi / 2) * 2, 2, 2 * lam, 0.7


def test_reference_values(resistance):
    for xi, lam, *row in numbers("relative_excess.csv"):
        assert error(
            resistance.relative_excess_scalars(xi, lam), row, lam
        ) < 1e-10 * max(lam, 1 / lam)


@pytest.mark.parametrize("lam, xi", POINTS)
def test_it_is_the_definition_and_dissipates(resistance, lam, xi):
    pair = placed(lam, xi)
    whole, C = np.array(resistance.resistance_matrix(*pair)), relative_motion(*pair[:3])
    far = np.linalg.inv(resistance.far_field_matrix(*pair))
    true, given = (
        np.linalg.inv(C[:, :12] @ np.linalg.solve(R[:12, :12], C[:, :12].T))
        for R in (whole, far)
    )
    found = np.array(resistance.relative_excess_matrix(*pair))
    assert abs(balanced(found - C.T @ (true - given) @ C, whole)).max() < 1e-8
    assert np.linalg.eigvalsh(balanced(found, whole)).min() > -1e-10


@pytest.mark.parametrize("lam, xi", POINTS[1:])
def test_the_far_field_is_what_the_excess_leaves(resistance, lam, xi):
    pair = placed(lam, xi)
    whole = np.array(resistance.resistance_matrix(*pair))
    far = np.linalg.inv(resistance.far_field_matrix(*pair))
    assert (
        abs(balanced(far + resistance.excess_matrix(*pair) - whole, whole)).max()
        < 1e-10
    )
