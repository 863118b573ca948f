"""Raising the degree until a tolerance is met."""

import warnings

import numpy as np
import pytest

from twosphere import Suspension
from twosphere._validate.packings import hard_spheres

SHEAR = [[0, 1, 0], [0, 0, 0], [0, 0, 0]]


FACE_CENTRED = 2**0.5 * (1 - np.eye(3))


def touching(cell, **options):
    return Suspension([(0, 0, 0)], 1, 1, cell, min_gap=0.01, **options)


def drag(array):
    return array.loads(flow_velocity=(1, 0, 0)).force[:, 0].sum() / (6 * np.pi)


def test_a_tolerance_finds_the_drag_of_a_face_centred_array():
    array = touching(FACE_CENTRED, tolerance=0.02)
    assert (array.degree, array.estimated_error) == (4, None)
    found = drag(array)
    assert abs(found / 432 - 1) < array.estimated_error <= 0.02
    assert array.degree > 10
    volume = abs(np.linalg.det(FACE_CENTRED))
    assert array.permeability() == pytest.approx(volume / (6 * np.pi * found))


def test_a_tolerance_starts_from_the_given_degrees():
    listed = Suspension([(0, 0, 0), (9, 0, 0)], 1, 1, degree=[6, 8], tolerance=0.1)
    listed.settling()
    assert listed.degree.tolist() == [6, 8]


def test_a_tolerance_beyond_the_memory_says_what_was_reached():
    array = touching(FACE_CENTRED, tolerance=0.001, max_memory=1.1e8)
    words = (
        r"not reached: degree \d+ gave 0.00\d+ with an estimated error .* max_memory"
    )
    with pytest.raises(ValueError, match=words):
        array.permeability()
    assert array.estimated_error is None


def test_every_result_meets_its_tolerance():
    given = [(0, 0, 0), (2.3, 0.7, 0.2)], [1, 1.3], 1, (4.7, 3.2, 3.5)
    found, true = Suspension(*given, tolerance=0.01), Suspension(*given, degree=14)
    for ask in (
        Suspension.relative_viscosity,
        Suspension.permeability,
        Suspension.settling,
        Suspension.self_diffusion,
        Suspension.resistance_matrix,
        Suspension.mobility_matrix,
        lambda x: x.motion(flow_gradient=SHEAR).stresslet,
        lambda x: x.loads(velocity=(1, 0, 0)).force,
    ):
        assert np.max(abs(ask(found) - ask(true))) < 0.01 * np.max(np.abs(ask(true)))
        assert 0 < found.estimated_error <= 0.01
    assert not found.motion().velocity.any()


def test_only_the_default_degree_in_a_dense_arrangement_warns():
    corners = np.indices((4, 4, 4)).reshape(3, -1).T @ FACE_CENTRED * 1.01
    for dense in (touching(FACE_CENTRED), Suspension(corners, 1, 1)):
        with pytest.warns(UserWarning, match="tolerance"):
            dense.settling()
    loose = next(hard_spheres(0.45, (1,) * 16))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        touching(FACE_CENTRED, degree=4).settling()
        touching(FACE_CENTRED).far_field_matrix()
        Suspension(loose.centres, 1, 1, loose.cell).settling()


def test_an_overlap_that_does_not_converge_keeps_its_warning_and_states_no_error():
    array = Suspension([(0, 0, 0)], 1, 1, 1.92, min_gap=0.001, tolerance=0.02)
    with pytest.warns(UserWarning, match="overlap by 8%.*does not converge"):
        array.relative_viscosity()
    assert array.estimated_error is None
    array.permeability()
    assert array.estimated_error <= 0.02


@pytest.mark.parametrize("overlap", [0, 0.005, 0.0199])
@pytest.mark.slow
def test_the_error_that_a_slight_overlap_states_holds_at_higher_degrees(overlap):
    given = [(0, 0, 0)], 1, 1, 2 - overlap
    array = Suspension(*given, min_gap=0.001, tolerance=0.02)
    found = array.relative_viscosity()
    for degree in (9, 10, 12, 13):
        later = Suspension(*given, degree, 0.001).relative_viscosity()
        assert abs(found / later - 1) < 1.1 * array.estimated_error


def test_each_mean_speed_has_its_own_error():
    x, a, cell, _ = next(hard_spheres(0.25, (2, 1, 1, 1)))
    groups = [0], [1, 2, 3]
    speeds, errors = Suspension(x, a, 1, cell, tolerance=0.05).mean_settling(groups)
    true, none = Suspension(x, a, 1, cell, 10).mean_settling(groups)
    assert (
        none is None and all(abs(speeds / true - 1) < errors) and errors.max() <= 0.05
    )
    assert errors[1] > 2 * errors[0]
    with pytest.raises(ValueError, match="group is empty"):
        Suspension(x, a, 1, cell).mean_settling([[]])
