"""Close pairs in Suspension: contact, overlap and dense beds."""

import json
from contextlib import nullcontext

import numpy as np
import pytest

import twosphere_resistance_array as pair
from support import ROOT, balanced, rigid_rows, rotation
from twosphere import Suspension
from twosphere._validate.packings import hard_spheres

BEDS = {x["name"]: x for x in json.loads((ROOT / "tests/data/beds.json").read_text())}


SHEAR = [[0, 1, 0], [0, 0, 0], [0, 0, 0]]


def touching(cell, **options):
    return Suspension([(0, 0, 0)], 1, 1, cell, min_gap=0.01, **options)


def overlapping():
    return pytest.warns(UserWarning, match="spheres overlap by")


def drag(array):
    return array.loads(flow_velocity=(1, 0, 0)).force[:, 0].sum() / (6 * np.pi)


def test_a_least_gap_leaves_a_touching_array_its_drag():
    """Zick & Homsy (1982) give 42.1."""
    assert drag(touching(2, degree=12)) == pytest.approx(42.1, rel=1e-3)


@pytest.mark.parametrize("solid, true", [(0.53, 43.60), (0.55, 48.78), (0.6, 65.97)])
def test_fused_arrays(solid, true):
    sides = np.linspace(1.8, 2, 20001)
    caps = np.pi * (1 - sides / 2) ** 2 * (2 + sides / 2) / 3
    side = np.interp(-solid, -(4 / 3 * np.pi - 6 * caps) / sides**3, sides)
    with overlapping() if side < 1.98 else nullcontext():
        found = drag(touching(side, degree=16))
    assert found == pytest.approx(true, rel=5e-4)


@pytest.mark.parametrize("name", BEDS)
@pytest.mark.slow
def test_dense_beds(name):
    true = BEDS[name]
    a = np.array(true["radii"])
    bed = Suspension(true["centres"], a, 1, true["side"], 9, true["min_gap"])
    with overlapping() if name in ("overlapping", "mixture") else nullcontext():
        assert bed.self_diffusion().mean() == pytest.approx(true["diffusion"], rel=0.01)
        assert drag(bed) / a.sum() == pytest.approx(true["drag"], rel=0.01)
        assert bed.relative_viscosity() == pytest.approx(true["viscosity"], rel=0.01)
        assert bed.settling().mean() == pytest.approx(true["settling"], rel=0.01)


def test_overlapping_spheres_part_at_the_speed_of_their_least_gap():
    both = Suspension([(0, 0, 0), (1.95, 0, 0)], 1, 1, min_gap=1e-3)
    with overlapping():
        first, second = both.motion(flow_gradient=np.diag([1, -0.5, -0.5])).velocity
    true = 2.001 * pair.relative_mobility(1e-3, 1, names="one_minus_A")[0]
    assert second - first == pytest.approx([true, 0, 0], rel=0.01, abs=1e-12)


def test_overlapping_spheres_turn_with_the_flow_as_one_body():
    centres, spin = np.array([(0, 0, 0), (1.2, 1.5, 0.9)]), np.array([0.3, -1, 2])
    both = Suspension(centres, [1, 1.4], 1, min_gap=0.05)
    with overlapping():
        loads = both.loads(velocity=np.cross(spin, centres), angular_velocity=spin)
    other = Suspension(centres, [1, 1.4], 1, min_gap=1e-4)
    with overlapping():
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


def test_the_far_field_needs_only_its_own_memory():
    centres = 3 * np.indices((3, 3, 3)).reshape(3, -1).T
    tight = Suspension(centres, 1, 1, degree=20, max_memory=2e8)
    ample = Suspension(centres, 1, 1, max_memory=np.inf)
    assert np.array_equal(tight.far_field_matrix(), ample.far_field_matrix())
    with pytest.raises(ValueError, match="max_memory"):
        tight.settling()
