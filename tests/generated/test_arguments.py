"""The ends of each range, and slips in arguments: each gives the right value, a warning or an error."""

import math
import warnings

import numpy as np
import pytest

import twosphere
import twosphere_lubrication as plain
import twosphere_lubrication_array as arrays
import twosphere_resistance
import twosphere_resistance_array as resistance
import twosphere_wall

LANGUAGES = ["python", "c", "fortran"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_infinite_gap_gives_lone_spheres(load, language):
    lone = [
        name in ("X11A", "Y11A", "X11C", "Y11C", "X11M", "Y11M", "Z11M")
        for name in resistance.NAMES
    ]
    found = load("resistance", language).scalars(math.inf, 0.3)
    assert np.array(found) == pytest.approx(np.array(lone, float), abs=1e-200)
    found = load("wall", language).mobility_scalars(math.inf)
    assert np.array(found) == pytest.approx([1, 1, 0, 1, 1, 0], abs=1e-12)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_gap_that_is_negative_by_rounding_is_contact(load, language):
    unit = load("wall", language)
    assert np.array_equal(
        unit.slit_mobility_scalars(3, -2e-15), unit.slit_mobility_scalars(3, 0)
    )
    assert np.array_equal(unit.flow_scalars(-2e-15), unit.flow_scalars(0))


@pytest.mark.parametrize("suffix", ["python", "array"])
def test_gaps_in_radii_beside_lengths_in_metres(load, suffix):
    lubrication, resistance, wall = (
        load(x, suffix) for x in ("lubrication", "resistance", "wall")
    )
    r, beads = (2.1e-6, 0, 0), (1e-6, 1e-6, 1e-3)
    for call in (
        lambda gap: plain.Pair(*beads, gap, 1.5),
        lambda gap: lubrication.forces(r, *beads, gap, 1.5),
        lambda gap: lubrication.film(r, *beads, gap, 1.5),
        lambda gap: lubrication.resistance_matrix(r, *beads, gap, 1.5),
        lambda gap: resistance.motion(r, *beads, min_gap=gap),
        lambda gap: wall.motion(r, *beads[1:], min_gap=gap),
        lambda gap: wall.loads(r, *beads[1:], min_gap=gap),
    ):
        with pytest.warns(UserWarning, match="Gaps are lengths") as caught:
            call(1e-4)
        assert caught[0].filename == __file__
        with warnings.catch_warnings(action="error"):
            call(1e-10)


@pytest.mark.parametrize("language", ["python", "array", "c", "fortran", "matlab"])
@pytest.mark.parametrize("radii", [(5e-8, 0.05), (0.05, 5e-8), (0.07, 7e-8)])
def test_rounding_does_not_refuse_the_ends_of_a_range(load, language, radii):
    resistance, lubrication = (load(x, language) for x in ("resistance", "lubrication"))
    r, lam = (0, 0, sum(radii) + 1e-8), radii[1] / radii[0]
    assert resistance.scalars(0.1, lam) == pytest.approx(
        twosphere.scalars(0.1, float(f"{lam:.0e}")), rel=1e-9
    )
    assert resistance.resistance_matrix(r, *radii, 1)[2][2] > 0
    assert lubrication.resistance_matrix(r, *radii, 1, 1e-9, 1)[2][2] > 0
    assert lubrication.scalars(math.nextafter(8, 9), lam) == pytest.approx(
        plain.scalars(8, lam), abs=1e-8
    )
    with pytest.raises(ValueError):
        resistance.scalars(0.1, 1e6 * (1 + 1e-12))


def test_the_ends_of_the_range_in_single_precision_and_the_package(cli):
    a1 = np.geomspace(1e-9, 1e-7, 50, dtype=np.float32)
    a2 = np.float32(1e6) * a1
    assert (a2 / a1 > 1e6).any()
    assert np.isfinite(arrays.film((1, 0, 0), a1, a2, 1, 1e-10, 1).scalars).all()
    assert np.isfinite(twosphere.scalars(0.1, 0.05 / 5e-8)).all()
    assert cli("eval X11A --xi 1 --lambda 1000000.0000000001").status == 0


@pytest.mark.parametrize("text", ["201", b"201", {2, 0, 1}, dict.fromkeys((2, 0, 1))])
def test_text_is_no_vector(text):
    with pytest.raises(ValueError, match="give 3 finite numbers"):
        twosphere_wall.loads(text, 1, 1)
    with pytest.raises(ValueError, match="2 rows of 3"):
        twosphere_resistance.loads((3, 0, 0), 1, 1, 1, velocity=[text, text])


@pytest.mark.parametrize("matrix", [np.eye(3, k=2), np.eye(3, k=2).tolist()])
def test_a_gradient_for_the_shear(matrix):
    with pytest.raises(ValueError, match="3 x 3 matrix: give a vector"):
        twosphere_wall.motion((0, 0, -2), 1, 1, shear=matrix)
