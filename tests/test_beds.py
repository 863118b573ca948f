"""Suspension in dense beds: contact, overlap, the tolerance, and the solver without a matrix."""

import json
import warnings
from math import factorial

import numpy as np
import pytest

import twosphere_resistance_array as pair
from support import ROOT, balanced, rigid_rows, rotation
from twosphere import Suspension
from twosphere._library.suspension import axial, krylov
from twosphere._library.suspension.lattice import Spheres
from twosphere._library.suspension.level import Level
from twosphere._validate.packings import hard_spheres

BEDS = {x["name"]: x for x in json.loads((ROOT / "tests/data/beds.json").read_text())}
SHEAR = [[0, 1, 0], [0, 0, 0], [0, 0, 0]]
FACE_CENTRED = 2**0.5 * (1 - np.eye(3))


def touching(cell, **options):
    return Suspension([(0, 0, 0)], 1, 1, cell, min_gap=0.01, **options)


def drag(array):
    return array.loads(flow_velocity=(1, 0, 0)).force[:, 0].sum() / (6 * np.pi)


@pytest.fixture
def without_a_matrix(monkeypatch):
    monkeypatch.setattr(Level, "_matrix_is_cheaper", lambda *_: False)


def test_a_least_gap_leaves_a_touching_array_its_drag():
    """Zick & Homsy (1982) give 42.1."""
    assert drag(touching(2, degree=12)) == pytest.approx(42.1, rel=1e-3)


@pytest.mark.parametrize("solid, true", [(0.53, 43.60), (0.55, 48.78), (0.6, 65.97)])
def test_fused_arrays(solid, true):
    sides = np.linspace(1.8, 2, 20001)
    caps = np.pi * (1 - sides / 2) ** 2 * (2 + sides / 2) / 3
    side = np.interp(-solid, -(4 / 3 * np.pi - 6 * caps) / sides**3, sides)
    assert drag(touching(side, degree=16)) == pytest.approx(true, rel=5e-4)


def test_the_integrals_of_fused_spheres_against_their_closed_form():
    a1, a2, r = 1.0, 1.4, 2.1
    given = (2, 3), *(np.array([x]) for x in (a1, a2, r))
    true, depth = axial._apart(*given), a1 + a2 - r

    def terms(n, x):
        return [
            factorial(n + j) / (2**j * factorial(j) * factorial(n - j)) * x**j
            for j in range(n + 1)
        ]

    for l1, l2, p in np.ndindex(true.shape[1:]):
        series = np.convolve(terms(l1, -depth / a1), terms(l2, -depth / a2))
        series = np.convolve(series, terms(p, depth / r))
        total = sum(x / factorial(n + 2) for n, x in enumerate(series))
        phase = (1j ** (p - l1 - l2)).real
        true[0, l1, l2, p] -= np.pi / 4 * phase * depth**2 / (a1 * a2 * r) * total
    found = axial.blocks((2, 3), axial.whole_integrals(*given))
    assert found == pytest.approx(axial.blocks((2, 3), true), abs=1e-13)


@pytest.mark.parametrize("name", BEDS)
def test_dense_beds(name):
    true = BEDS[name]
    a = np.array(true["radii"])
    bed = Suspension(true["centres"], a, 1, true["side"], 9, true["min_gap"])
    assert bed.self_diffusion().mean() == pytest.approx(true["diffusion"], rel=0.01)
    assert drag(bed) / a.sum() == pytest.approx(true["drag"], rel=0.01)
    assert bed.relative_viscosity() == pytest.approx(true["viscosity"], rel=0.01)
    assert bed.settling().mean() == pytest.approx(true["settling"], rel=0.01)


def test_overlapping_spheres_part_at_the_speed_of_their_least_gap():
    both = Suspension([(0, 0, 0), (1.95, 0, 0)], 1, 1, min_gap=1e-3)
    first, second = both.motion(flow_gradient=np.diag([1, -0.5, -0.5])).velocity
    true = 2.001 * pair.relative_mobility(1e-3, 1, names="one_minus_A")[0]
    assert second - first == pytest.approx([true, 0, 0], rel=0.01, abs=1e-12)


def test_overlapping_spheres_turn_with_the_flow_as_one_body():
    centres, spin = np.array([(0, 0, 0), (1.2, 1.5, 0.9)]), np.array([0.3, -1, 2])
    both = Suspension(centres, [1, 1.4], 1, min_gap=0.05)
    loads = both.loads(velocity=np.cross(spin, centres), angular_velocity=spin)
    other = Suspension(centres, [1, 1.4], 1, min_gap=1e-4)
    same = other.loads(velocity=np.cross(spin, centres), angular_velocity=spin)
    assert loads.force == pytest.approx(same.force, abs=1e-7)


@pytest.mark.parametrize(
    "ratio, degree", [(1, 4), (4, 4), (10, [4, 4]), (100, [4, 4]), (1e6, [4, 4])]
)
def test_a_lone_pair_at_every_gap(ratio, degree):
    for gap in np.geomspace(1e-3, 20 * ratio, 25):
        r = rotation(1)[0] * (ratio + 1 + gap)
        found = Suspension([0 * r, r], [ratio, 1], 1, degree=degree).mobility_matrix()
        true = np.linalg.inv(pair.resistance_matrix(r, ratio, 1, 1)[:12, :12])
        assert abs(balanced(found - true, true)).max() < 0.01, gap


@pytest.mark.slow
def test_a_small_sphere_beside_a_large_one_at_the_default_degree():
    beside = Suspension([(0, 0, 0), (103.1, 0, 0)], [100, 1], 1)
    assert 6 * np.pi * beside.mobility_matrix()[3, 3] == pytest.approx(0.6635, rel=2e-3)


def test_a_distant_third_sphere_leaves_a_pair_as_it_is():
    for gap in np.geomspace(1e-3, 50, 12):
        centres = np.array([(0, 0, 0), (5 + gap, 0, 0), (0, 1e6, 0)])
        rows = rigid_rows(0, 1, 3)
        found = Suspension(centres, [4, 1, 1], 1).mobility_matrix()[np.ix_(rows, rows)]
        true = np.linalg.inv(pair.resistance_matrix(centres[1], 4, 1, 1)[:12, :12])
        assert abs(balanced(found - true, true)).max() < 0.005, gap


def test_the_deepest_overlaps_stay_dissipative_and_draw_a_warning():
    x, a, cell, _ = next(hard_spheres(0.52, (1, 1, 1, 1.4) * 2))
    fused = Suspension(x, 1.13 * a, 1, cell, 6, min_gap=0.05)
    with pytest.warns(UserWarning, match="overlap by 2[5-9]%"):
        assert np.linalg.eigvalsh(fused.resistance_matrix()).min() > 0


def test_a_tolerance_finds_the_drag_of_a_face_centred_array():
    array = touching(FACE_CENTRED, tolerance=0.02)
    assert (array.degree, array.estimated_error) == (4, None)
    found = drag(array)
    assert abs(found / 432 - 1) < array.estimated_error <= 0.02
    assert array.degree > 10
    volume = abs(np.linalg.det(FACE_CENTRED))
    assert array.permeability() == pytest.approx(volume / (6 * np.pi * found))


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


def test_the_permeability_in_si_units_is_the_mean_of_darcys_tensor():
    sides = np.array([3e-6, 4e-6, 9e-6])
    bed = Suspension([(0, 0, 0)], 1e-6, 1e-3, sides)
    forces = [bed.loads(flow_velocity=x).force[0] @ x for x in np.eye(3)]
    true = np.mean(1e-3 * sides.prod() / forces)
    assert bed.permeability() == pytest.approx(true, rel=1e-9, abs=0)


@pytest.mark.parametrize("fixed", [[1], [False, True, False], -2])
def test_a_fixed_sphere_among_free_ones(fixed):
    three = Suspension([(0, 0, 0), (2.5, 0, 0), (1, 2.6, 0.4)], [1, 1.4, 1], 1)
    flow = {"flow_gradient": SHEAR, "flow_velocity": (0.2, 0, 1)}
    u, w, stresslet = three.motion(force=(0, 0, -3), fixed=fixed, **flow)
    assert not u[1].any() and not w[1].any()
    loads = three.loads(velocity=u, angular_velocity=w, **flow)
    assert loads.force[::2] == pytest.approx(np.array([(0, 0, 3)] * 2), abs=1e-9)
    assert abs(loads.torque[::2]).max() < 1e-9 < abs(loads.torque[1]).max()
    assert stresslet == pytest.approx(loads.stresslet)


@pytest.mark.parametrize("fixed", [[2], [0.5], [True], [[0]], "all"])
def test_bad_fixed_spheres(fixed):
    with pytest.raises(ValueError, match="fixed"):
        Suspension([(0, 0, 0), (3, 0, 0)], 1, 1).motion(fixed=fixed)


@pytest.mark.parametrize("case", ["tilted", "overlapping"])
def test_both_solvers_agree(without_a_matrix, case):
    if case == "tilted":
        x, a, cube, _ = next(hard_spheres(0.35, (1, 1, 1.4, 2.2) * 3))
        tilt = np.array([[1, 0, 0], [0.2, 1, 0], [-0.1, 0.15, 1]]) * 1.1
        given = 1e-6 * x @ tilt, 1e-6 * a, 1e-3, 1e-6 * cube @ tilt, 3, 1e-9
    else:
        bed = BEDS[case]
        given = bed["centres"], 1, 1, bed["side"], 4, bed["min_gap"]
    steps, matrix = Suspension(*given), Suspension(*given)
    matrix.resistance_matrix()
    pushes = np.random.default_rng(0).normal(size=(12, 3))
    for ask in (
        lambda x: [x.relative_viscosity(), x.permeability(), x.settling()],
        lambda x: x.motion(force=pushes),
        lambda x: x.motion(flow_gradient=SHEAR, fixed=[0, 5]),
        lambda x: x.loads(velocity=pushes, flow_gradient=SHEAR),
    ):
        for found, true in zip(ask(steps), ask(matrix)):
            assert 0 < np.max(abs(found - true)) < 1e-3 * np.max(np.abs(true))


def test_a_dilute_cell_without_close_pairs(without_a_matrix):
    array = Suspension([(0, 0, 0)], 1, 1, (4 / 3 * np.pi / 0.027) ** (1 / 3))
    assert 1 / array.settling()[0] == pytest.approx(2.008, rel=5e-4)


def test_a_solve_that_does_not_converge_is_an_error(without_a_matrix, monkeypatch):
    monkeypatch.setattr(krylov, "RESTART", 3)
    monkeypatch.setattr(krylov, "MOST_STEPS", 6)
    bed = BEDS["dense"]
    with pytest.raises(ValueError, match="did not converge"):
        Suspension(bed["centres"], 1, 1, bed["side"], 3, 0.002).settling()


def test_a_large_lattice_is_its_unit_cell_and_its_matrix_is_refused():
    centres = 3 * np.indices((6, 6, 6)).reshape(3, -1).T
    large = Suspension(centres, 1, 1, 18, max_memory=5e8)
    true = Suspension([(0, 0, 0)], 1, 1, 3).motion(force=(0, 0, 1)).velocity
    found = large.motion(force=(0, 0, 1)).velocity
    assert abs(found - true).max() < 1e-3 * true.max()
    with pytest.raises(ValueError, match="motion, loads, .* do work"):
        large.self_diffusion()


def test_the_far_field_needs_only_its_own_memory():
    centres = 3 * np.indices((3, 3, 3)).reshape(3, -1).T
    tight = Suspension(centres, 1, 1, degree=20, max_memory=2e8)
    ample = Suspension(centres, 1, 1, max_memory=np.inf)
    assert np.array_equal(tight.far_field_matrix(), ample.far_field_matrix())
    with pytest.raises(ValueError, match="max_memory"):
        tight.settling()


@pytest.mark.parametrize("is_periodic", [False, True])
def test_diameters_given_as_radii_are_suspected(is_periodic):
    x, _, cell, _ = next(hard_spheres(0.3, (1,) * 30))
    with pytest.raises(ValueError, match="diameters"):
        Suspension(x, 2, 1, cell if is_periodic else None, min_gap=0.01)


def test_the_pair_search_against_every_pair_and_image():
    rng, cell = np.random.default_rng(0), np.array([[5, 0, 0], [2, 6, 0], [1, -2, 9.0]])
    x, a = rng.uniform(size=(20, 3)) @ cell, rng.choice([0.2, 1, 3], 20)
    images = (np.indices((9, 9, 9)).reshape(3, -1).T - 4) @ cell
    distances = np.linalg.norm((x - x[:, None])[:, :, None] + images, axis=3)
    close = (distances < (a + a[:, None] + 1.5)[..., None]) & (distances > 0)
    found = Spheres(x + cell[0] * 7, a, cell).pairs(1.5)
    assert np.sort(found.distance) == pytest.approx(np.sort(distances[close])[::2])
