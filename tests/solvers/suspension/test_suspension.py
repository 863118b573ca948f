"""twosphere.Suspension, against separate solvers and against itself."""

import io
import json
import sys

import numpy as np
import pytest

import twosphere
import twosphere_resistance_array as pair
from support import ROOT, balanced, rotation
from twosphere import Suspension, _work
from twosphere._solvers.suspension import influence
from twosphere._values.lattice import Spheres

SUSPENSIONS = json.loads((ROOT / "tests/data/suspensions.json").read_text())
SHEAR = [[0, 1, 0], [0, 0, 0], [0, 0, 0]]
CENTRES = np.array([[0.1, 0.2, 0.3], [2.2, 1.4, 0.9], [0.9, 3.6, 3.1]])
RADII, SIDES = np.array([1, 1.4, 1.1]), np.array([5.5, 6, 6.5])
APART = [(0, 0, 0), (3, 0, 0)]


def root_mean_square(x):
    return np.sqrt(np.mean(np.square(x)))


@pytest.mark.parametrize("name", SUSPENSIONS)
@pytest.mark.parametrize(
    "degree, viscosity, diffusion, settling, velocities",
    [(4, 0.009, 0.011, 0.048, 0.044), (6, 0.005, 0.005, 0.0035, 0.015)],
)
def test_against_a_separate_solver(
    name, degree, viscosity, diffusion, settling, velocities
):
    true = SUSPENSIONS[name]
    a = np.array(true["radii"])
    found = Suspension(true["centres"], a, 1, true["side"], degree)

    def by_size(values):
        return [values[a == size].mean() for size in np.unique(a)]

    assert found.relative_viscosity() == pytest.approx(true["viscosity"], rel=viscosity)
    assert by_size(found.self_diffusion()) == pytest.approx(
        true["diffusion"], rel=diffusion
    )
    assert by_size(found.settling()) == pytest.approx(true["settling"], rel=settling)
    falling = found.motion(force=np.outer(a**3, [0, 0, -6 * np.pi])).velocity
    sheared = found.motion(flow_gradient=SHEAR).velocity
    carried = np.array(true["centres"]) @ np.transpose(SHEAR)
    for ours, theirs, flow in (
        (falling, true["falling"], 0),
        (sheared, true["sheared"], carried),
    ):
        size = root_mean_square(np.subtract(theirs, flow))
        assert root_mean_square(ours - theirs) < velocities * size


@pytest.mark.parametrize("radii", [(1, 1.4), (3, 1)])
def test_the_harmonics_converge_to_the_pair_matrix(radii):
    r = rotation(2)[0] * (sum(radii) + 2 / sum(np.reciprocal(radii, dtype=float)))
    true = pair.resistance_matrix(r, *radii, 1)
    spheres = Spheres(np.array([0 * r, r]), np.array(radii, float))
    found = (
        influence.Influence(spheres, np.array([n, n])).resistance() for n in (6, 12)
    )
    low, high = (abs(balanced(R - true, true)).max() for R in found)
    assert high < 2e-5 and high < low / 20


@pytest.mark.parametrize("gap", [1e-3, 0.3, 3])
def test_two_beads_in_si_units_are_the_pair(gap):
    a, mu, rng = np.array([1e-6, 2e-6]), 1e-3, np.random.default_rng(1)
    r, x1 = rotation(3)[0] * (3 + gap) * 1e-6, rng.normal(size=3) * 1e-5
    found, given = Suspension([x1, x1 + r], a, mu, degree=10), (r, *a, mu)
    true = pair.resistance_matrix(*given)
    assert abs(balanced(found.resistance_matrix() - true, true)).max() < 2e-4
    mobility = np.linalg.inv(true[:12, :12])
    assert abs(balanced(found.mobility_matrix() - mobility, mobility)).max() < 2e-4
    far = pair.far_field_matrix(*given)
    assert abs(balanced(found.far_field_matrix() - far, far)).max() < 1e-12

    G, U = rng.normal(size=(3, 3)), rng.normal(size=3) * 1e-6
    G -= np.trace(G) * np.eye(3) / 3
    first, second = rng.normal(size=(2, 2, 3))
    for name, arguments in (
        ("loads", {"velocity": first * 1e-6, "angular_velocity": second}),
        ("motion", {"force": first * 1e-14, "torque": second * 1e-20}),
    ):
        ours = getattr(found, name)(**arguments, flow_velocity=U, flow_gradient=G)
        theirs = getattr(pair, name)(
            *given, **arguments, flow_velocity=U + G @ x1, flow_gradient=G
        )
        assert ours._fields == theirs._fields
        for x, y in zip(ours, theirs):
            assert abs(x - y).max() < 1e-3 * abs(y).max()


@pytest.mark.parametrize(
    "fraction, drag", [(0.027, 2.008), (0.125, 4.292), (0.216, 7.442), (0.343, 15.4)]
)
def test_the_array_of_zick_and_homsy(fraction, drag):
    array = Suspension([(0, 0, 0)], 1, 1, (4 / 3 * np.pi / fraction) ** (1 / 3), 9)
    force = array.loads(flow_velocity=(1, 0, 0)).force[0]
    assert force / (6 * np.pi) == pytest.approx([drag, 0, 0], rel=4e-4, abs=1e-9)


def assert_same_suspension(other):
    base = Suspension(CENTRES, RADII, 1, SIDES)
    assert other.relative_viscosity() == pytest.approx(
        base.relative_viscosity(), rel=2e-4
    )
    assert other.settling()[:3] == pytest.approx(base.settling(), abs=1e-4)


def test_a_doubled_cell():
    centres = np.r_[CENTRES, CENTRES + [SIDES[0], 0, 0]]
    assert_same_suspension(Suspension(centres, np.tile(RADII, 2), 1, SIDES * [2, 1, 1]))


def test_a_tilted_and_turned_cell_with_centres_outside():
    cell, turn = np.array([[1, 0, 0], [3, 1, 0], [-1, 2, 1]]) * SIDES, rotation(4)
    centres = CENTRES + np.array([[7, 0, -2], [0, 0, 0], [-30, 1, 1]]) * SIDES
    assert_same_suspension(Suspension(centres @ turn, RADII, 1, cell @ turn))


def test_a_sheared_cell_is_half_of_a_square_one():
    (x, y, z), centres = SIDES, CENTRES[:2]
    tilted = Suspension(centres, RADII[:2], 1, [(x, 0, 0), (x / 2, y, 0), (0, 0, z)])
    both = np.r_[centres, centres + [x / 2, y, 0]]
    square = Suspension(both, np.tile(RADII[:2], 2), 1, (x, 2 * y, z))
    assert tilted.relative_viscosity() == pytest.approx(
        square.relative_viscosity(), rel=2e-4
    )


@pytest.mark.parametrize("split", [0.5, 1.1])
def test_another_ewald_split(monkeypatch, split):
    other = Suspension(CENTRES, RADII, 1, SIDES)
    with monkeypatch.context() as patch:
        patch.setattr(influence, "best_split", lambda *_: split)
        other.settling()
    assert_same_suspension(other)


def test_the_rule_for_the_degrees():
    by_rule = Suspension(CENTRES, RADII, 1, degree=3).resistance_matrix()
    listed, low = (
        Suspension(CENTRES, RADII, 1, degree=x) for x in ([3, 4, 4], [3, 3, 3])
    )
    assert np.array_equal(by_rule, listed.resistance_matrix())
    assert not np.allclose(by_rule, low.resistance_matrix(), rtol=1e-6)


def test_a_jammed_snapshot_stays_positive_definite():
    true = SUSPENSIONS["equal"]
    jammed = Suspension(true["centres"], 1.03, 1, true["side"], 4, min_gap=1e-3)
    with pytest.warns(UserWarning, match="spheres overlap by 5%"):
        assert np.linalg.eigvalsh(jammed.resistance_matrix()).min() > 0
        assert jammed.relative_viscosity() > 1.5 * true["viscosity"]


@pytest.mark.parametrize(
    "changed, words",
    [
        (
            {"centres": [(9, 9, 9), (0, 0, 0), (1.99, 0, 0)]},
            "spheres 1 and 2 .* -0.01 .*min_gap",
        ),
        (
            {"centres": [(0, 0, 0), (1.4, 0, 0)], "min_gap": 0.01},
            "spheres 0 and 1 .* 30%",
        ),
        ({"cell": 4.9}, "spheres 0 and 1"),
        ({"cell": 1e-6}, "its own image"),
        ({"cell": [(9, 0, 0), (0, 9, 0), (9, 9, 0)]}, "flat"),
        ({"cell": (9, 9)}, r"shape \(2,\)"),
        ({"cell": -9}, "-9"),
        ({"cell": (7, 7, 1e7)}, "longest edge over its shortest = 1.*to 10000"),
        (
            {"centres": [(0, 0, 0), (9, 0, 0)], "cell": 9},
            "periodic image: give each sphere once",
        ),
        ({"centres": [(0, 0, 0), (1, 0, 0), (2, 0, 0)]}, "use Body"),
        ({"centres": [(0, 0, np.nan)]}, "nan"),
        ({"centres": []}, "centres"),
        ({"radii": [1, 1, 1]}, "radii"),
        ({"radii": 0}, "radii"),
        ({"viscosity": -1}, "viscosity"),
        ({"degree": 1}, "degree"),
        ({"degree": 4.5}, "degree"),
        ({"degree": [4, 41]}, r"degree\[1\]"),
        ({"radii": [1, 1e-3]}, "at most 40"),
        ({"tolerance": 1e-6}, "0.001 <= tolerance"),
        ({"min_gap": 2}, "it is a length"),
        (
            {"centres": 3 * np.indices((20, 20, 20)).reshape(3, -1).T, "degree": 20},
            "need .* GB.* 8 GB",
        ),
    ],
)
def test_bad_input_is_refused_at_once(changed, words):
    with pytest.raises(ValueError, match=words):
        Suspension(**{"centres": APART, "radii": 1, "viscosity": 1} | changed)


def test_bad_questions():
    free = Suspension(APART, 1, 1)
    with pytest.raises(ValueError, match="cell"):
        free.relative_viscosity()
    with pytest.raises(ValueError, match="incompressible"):
        free.motion(flow_gradient=np.eye(3))
    with pytest.raises(ValueError, match=r"force has the shape \(3, 3\)"):
        free.motion(force=np.eye(3))
    assert isinstance(free.loads(), twosphere.Loads)


@pytest.mark.parametrize("terminal", [False, True])
def test_progress_is_shown_on_a_terminal_alone(monkeypatch, terminal):
    screen = io.StringIO()
    screen.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(_work, "_QUIET_SECONDS", 0)
    Suspension(APART, 1, 1).settling()
    assert ("suspension" in screen.getvalue()) == terminal
