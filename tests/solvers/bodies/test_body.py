"""twosphere.Body."""

import json

import numpy as np
import pytest

from support import BASIS, ROOT, balanced, external, rotation
from twosphere import Body, read_spheres
from twosphere._solvers.bodies.properties import Properties
from twosphere._solvers.bodies.resistance import by_matrix
from twosphere._values.lattice import Spheres

BODIES = {
    x["name"]: x for x in json.loads((ROOT / "tests/data/bodies.json").read_text())
}
DOUBLET = [(0, 0, 0), (2, 0, 0)]


def errors(body, true):
    """Of each result in turn, in the measure of its estimate."""
    for name in ("hydrodynamic_radius", "rotational_radius", "viscous_volume"):
        yield abs(getattr(body, name)() / true[name] - 1)
    yield abs(
        body.viscous_volume(high_frequency=True) / true["viscous_volume_high_frequency"]
        - 1
    )
    yield np.linalg.norm(body.centre() - true["centre"]) / true["rotational_radius"]
    yield abs(body.relaxation_times(1) * true["relaxation_rates"] - 1).max()
    yield abs(
        balanced(body.resistance_matrix() - true["resistance"], true["resistance"])
    ).max()


@pytest.mark.parametrize("tolerance", [0.5, 0.01, 0.001])
@pytest.mark.parametrize("name", BODIES)
def test_the_estimate_bounds_the_error(name, tolerance):
    true = BODIES[name]
    body = Body(true["centres"], true["radii"], 1, 2, tolerance=tolerance)
    assert body.estimated_error is None
    for error in errors(body, true):
        assert error < body.estimated_error <= tolerance


@pytest.mark.parametrize("name", BODIES)
def test_the_default_degree(name):
    true = BODIES[name]
    found = list(errors(Body(true["centres"], true["radii"], 1), true))
    assert max(found[:2]) < 0.003 and max(found) < 0.01


@pytest.mark.slow
@pytest.mark.parametrize(
    "name, true",
    [
        ("polymer.bod", 2.1883),
        ("1LYD.bod", 21.685),
        ("1a4v-overlapping.bead_model", 20.696),
        ("1a4v-touching.bead_model", 20.187),
    ],
)
def test_the_estimate_bounds_the_error_of_real_bead_models(name, true):
    body = Body(*read_spheres(external("beads") / name)[:2], 1, tolerance=0.01)
    assert abs(body.hydrodynamic_radius() / true - 1) < body.estimated_error <= 0.01


def test_a_sphere_with_others_inside_it_in_si_units():
    a, mu, kT = 2e-6, 1e-3, 4e-21
    centres = np.array([(5, 5, 5), (5, 5, 5), (5.5, 5, 5), (6, 5, 5)]) * 1e-6
    body = Body(centres, [a, a, 1e-15, a / 2], mu)
    assert [body.hydrodynamic_radius(), body.rotational_radius()] == pytest.approx(
        [a, a], rel=1e-7, abs=0
    )
    own = np.repeat([kT / (6 * np.pi * mu * a), kT / (8 * np.pi * mu * a**3)], 3)
    assert balanced(body.diffusion(kT), np.diag(own)) == pytest.approx(
        np.eye(6), abs=1e-7
    )
    assert body.relaxation_times(kT) * 6 * own[3] == pytest.approx(np.ones(5))
    assert body.viscous_volume() == pytest.approx(
        10 / 3 * np.pi * a**3, rel=1e-7, abs=0
    )
    assert body.centre() == pytest.approx(centres[0], rel=1e-7, abs=0)


def test_spheres_that_nearly_coincide_are_one():
    body = Body([(0, 0, 0), (1e-7, 0, 0), (0, 0, 2e-6), (0, 1e-3, 0)], 1, 1, 6)
    assert body.hydrodynamic_radius() == pytest.approx(1, abs=1e-3)


def test_a_doublet_follows_jefferys_orbit():
    """Touching spheres turn like a spheroid of the axis ratio 1.982 (Wakiya 1971)."""
    shear, ratio = np.array([[0, 3, 0], [0, 0, 0], [0, 0, 0]]), 1.982
    strain, spin = (shear + shear.T) / 2, (shear - shear.T) / 2
    for seed in range(4):
        p = rotation(seed)[0]
        found = Body([p + 5, 5 - p], 1, 0.7, 6).motion(flow_gradient=shear)
        stretched = strain @ p - (p @ strain @ p) * p
        true = spin @ p + (ratio**2 - 1) / (ratio**2 + 1) * stretched
        assert np.cross(found.angular_velocity, p) == pytest.approx(true, abs=2e-3)
        assert found.velocity == pytest.approx([15, 0, 0], abs=1e-9)


def test_the_motion_of_an_unequal_doublet_balances_its_loads():
    true = BODIES["unequal doublet"]
    body = Body(
        1e-6 * np.array(true["centres"]),
        1e-6 * np.array(true["radii"]),
        1e-3,
        tolerance=0.002,
    )
    force, torque, shear = (
        np.array([1e-14, 0, 3e-14]),
        np.array([0, 2e-20, 0]),
        np.outer([1, 0, 0], [0, 0.4, 0]),
    )
    u, w, stresslet = body.motion(force=force, torque=torque, flow_gradient=shear)
    centre, strain = 1e-6 * np.array(true["centre"]), np.tensordot(BASIS, shear)
    arms = np.repeat([1, 1e-6], [3, 8])
    R = 1e-9 * np.outer(arms, arms) * true["resistance"]
    loads = R @ np.r_[np.cross(w, centre) - u, [0, 0, -0.2] - w, strain]
    assert loads[:3] == pytest.approx(-force, abs=1e-16)
    assert loads[3:6] == pytest.approx(-torque - np.cross(centre, force), abs=3e-22)
    moved = loads[6:] - np.tensordot(BASIS, np.outer(centre, loads[:3]))
    assert np.tensordot(BASIS, stresslet) == pytest.approx(
        moved, abs=3e-3 * abs(moved).max()
    )


@pytest.mark.parametrize(
    "changed, words",
    [
        ({"radii": [1, -1]}, "radii"),
        ({"centres": [(0, 0, np.inf)]}, "inf"),
        (
            {"centres": [(0, 0, 0), (1e8, 0, 0)]},
            "width over its largest radius = 100000000",
        ),
        ({"centres": np.zeros((100_001, 3))}, "number of spheres = 100001"),
        (
            {"centres": np.random.default_rng(0).random((20_000, 3))},
            "more pairs than the limit",
        ),
        ({"viscosity": 0}, "viscosity"),
        ({"degree": 1}, "from 2 to 40"),
        ({"tolerance": 1e-5}, "0.001 <= tolerance"),
        ({"degree": 30, "max_memory": 1e8}, "need .* GB"),
    ],
)
def test_bad_input_is_refused_at_once(changed, words):
    with pytest.raises(ValueError, match=words):
        Body(**{"centres": DOUBLET, "radii": 1, "viscosity": 1} | changed)


HARD = json.loads((ROOT / "tests/data/hard_bodies.json").read_text())


@pytest.mark.parametrize(
    "which, tolerance",
    [
        (0, 0.1),
        (0, 0.001),
        (1, 0.01),
        (2, 0.05),
        *(pytest.param(*x, marks=pytest.mark.slow) for x in [(1, 0.001), (2, 0.015)]),
    ],
)
def test_the_estimate_holds_for_beads_on_a_core_and_for_a_spheroid(which, tolerance):
    given = HARD[which]
    # Simha's intrinsic viscosity of that spheroid is 2.908, which its spheres cannot exceed.
    true = {"viscous_volume": [2.908 * 8 / 3 * np.pi], **given}
    body = Body(true["centres"], true["radii"], 1, 2, tolerance=tolerance)
    for name in "hydrodynamic_radius", "viscous_volume":
        found, ends = getattr(body, name)(), np.array(true[name])
        assert (
            abs(found / np.clip(found, ends.min(), ends.max()) - 1)
            < body.estimated_error
            <= tolerance
        )
        assert (
            abs(found / ends.mean() - 1)
            < body.estimated_error + np.ptp(ends) / found / 4
        )


def spread(count):
    """Points all over the unit sphere."""
    z = 1 - (2 * np.arange(count) + 1) / count
    angle, width = np.pi * (1 + 5**0.5) * np.arange(count), np.sqrt(1 - z * z)
    return np.c_[width * np.cos(angle), width * np.sin(angle), z]


def on_a_core(centres, radius):
    return np.r_[[[0, 0, 0]], centres], [1, *[radius] * len(centres)]


# With the degree of the first sphere and of the others, at which each is far closer than is asked for.
SHAPES = {
    "spikes": (
        *on_a_core(
            np.concatenate([np.r_[np.eye(3), -np.eye(3)] * x for x in (1.1, 1.3, 1.5)]),
            0.1,
        ),
        28,
        6,
    ),
    "studs": (*on_a_core(spread(30), 0.2), 28, 6),
    "beads": (*on_a_core(1.1 * spread(40), 0.1), 30, 5),
    "plate": (0.6 * np.indices((4, 4, 1)).reshape(3, -1).T, np.ones(16), 13, 13),
    "shell": (2 * spread(24), np.ones(24), 10, 10),
    "cone": (np.outer(np.arange(12), [0.25, 0, 0]), 1 - 0.07 * np.arange(12), 15, 15),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", SHAPES)
def test_the_estimate_holds_for_spikes_plates_and_shells(name):
    centres, radii, first, others = SHAPES[name]
    degrees = np.array([first, *[others] * (len(radii) - 1)])
    true = Properties(by_matrix(Spheres(centres, np.array(radii)), degrees).R)
    for tolerance in 0.1, 0.01:
        body = Body(centres, radii, 1, 2, tolerance=tolerance)
        for result in (
            lambda x: x.hydrodynamic_radius(),
            lambda x: x.rotational_radius(),
            lambda x: x.viscous_volume(False),
        ):
            # A fifth is left for the error of the closer solution.
            assert abs(result(body) / result(true) - 1) < 0.8 * body.estimated_error


@pytest.mark.slow
def test_beads_beyond_the_highest_degree_get_no_estimate():
    body = Body(*on_a_core(1.03 * spread(30), 0.03), 1, tolerance=0.001)
    with pytest.warns(UserWarning, match="too small for the highest degree"):
        assert 1 < body.hydrodynamic_radius() < 1.01
    assert body.estimated_error is None


def test_the_widest_body_still_turns_as_its_spheres_do():
    """About their axis, two spheres far apart have twice the resistance of one."""
    body = Body([(0, 0, 0), (1e5, 7e4, -9e4)], 1, 1)
    assert body.rotational_radius() == pytest.approx(6 ** (1 / 3), rel=1e-4)
