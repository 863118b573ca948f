"""The cluster solver, and the manual's recipes against exact results."""

import json
import re

import numpy as np
import pytest

import twosphere_lubrication_array
import twosphere_resistance_array
from support import ROOT, balanced, rotation
from twosphere._validate import advice, cluster, cluster_checks, packings, recipes
from twosphere._validate.cluster import Cluster, Measures
from twosphere._validate.recipes import Recipe

REFERENCE = {
    name: (
        Cluster(np.array(x["centres"]), np.array(x["radii"])),
        Measures(*map(x.get, Measures._fields)),
    )
    for name, x in json.loads((ROOT / "tests/data/clusters.json").read_text()).items()
}


@pytest.mark.parametrize("radii", [(1, 1.4), (3, 1)])
def test_the_solver_converges_to_the_pair_matrix(radii):
    r = rotation(2)[0] * (sum(radii) + 2 / sum(np.reciprocal(radii, dtype=float)))
    true = twosphere_resistance_array.resistance_matrix(r, *radii, 1)
    spheres = Cluster(np.array([0 * r, r]), np.array(radii, float))
    low, high = (
        abs(balanced(cluster.resistance(spheres, n, close=0) - true, true)).max()
        for n in (6, 12)
    )
    assert high < 2e-5 and high < low / 20


@pytest.mark.parametrize("name, degree", [("pair", 10), ("six", 8), ("mixed", 6)])
def test_the_solver_against_a_separate_one(name, degree):
    spheres, true = REFERENCE[name]
    assert cluster.measures(
        spheres, cluster.resistance(spheres, degree)
    ) == pytest.approx(true, rel=2e-3)


@pytest.mark.parametrize("name", REFERENCE)
def test_the_relative_force_holds_for_clusters(name):
    drag, settling, diffusion, stress = np.abs(
        Recipe(True, relative=True).errors(*REFERENCE[name])
    )
    assert max(drag, settling) < 0.007 and max(diffusion, stress) < 0.03
    assert (
        np.abs(Recipe(False, relative=True).errors(*REFERENCE[name])[:3]).max() < 0.06
    )


@pytest.mark.parametrize("stresslets, too_much", [(False, 0.74), (True, 0.18)])
def test_the_excess_is_exact_for_a_pair_and_far_off_for_a_cluster(stresslets, too_much):
    excess = Recipe(stresslets, relative=False)
    assert np.abs(excess.errors(*REFERENCE["pair"])[:3]).max() < 1e-4
    assert excess.errors(*REFERENCE["tight"]).drag == pytest.approx(too_much, abs=0.005)


@pytest.mark.parametrize("fraction", [0.25, 0.45])
def test_stokes_drag_meets_the_fits_for_hard_spheres(fraction):
    centres, side = next(packings.hard_spheres(fraction))
    assert not len(packings.close_pairs(centres, side, 2)[0])
    assert (
        abs(np.exp(20j * np.pi * centres / side).mean(axis=0)).max() < 0.15
    ), "not melted"
    assert recipes.with_stokes_drag(centres, side) == pytest.approx(
        recipes.published_fits(fraction), rel=0.05
    )


def test_a_lone_pair_on_a_grid():
    squeeze, slide, roll, twist = recipes.grid_errors(1, 1)
    assert max(squeeze, twist, roll) < 0.002 and slide < 0.06
    assert recipes.grid_errors(1, 1, "rotne-prager")[0] > 0.05


def test_a_lone_sphere_over_blakes_far_field():
    assert recipes.blake_error() < 2e-4 and recipes.blake_error("rotne-prager") > 0.1


def test_verify_catches_the_excess_in_place_of_the_relative_force(monkeypatch):
    unit = twosphere_resistance_array
    monkeypatch.setattr(unit, "relative_excess_matrix", unit.excess_matrix)
    monkeypatch.setattr(
        twosphere_lubrication_array,
        "resistance_matrix",
        lambda *x: unit.rpy_excess_matrix(*x[:4]),
    )
    drag, _, rotne_prager = cluster_checks.recipes_against_clusters(full=False)
    assert not drag.passed and not rotne_prager.passed


def test_the_page_of_recipes_is_its_template_filled_in(monkeypatch):
    monkeypatch.setattr(
        cluster_checks,
        "hard_sphere_errors",
        lambda: Measures(np.nan, np.nan, 0.01, 0.01),
    )
    monkeypatch.setattr(recipes, "with_stokes_drag", lambda *_, cutoff: (4, 1))
    monkeypatch.setattr(packings, "hard_spheres", lambda _: iter([()]))
    page, stored = advice.page(full=False), (ROOT / "docs/forces.md").read_text()
    assert re.sub(r"[+−][\d.]+%", "", page) == re.sub(r"[+−][\d.]+%", "", stored)
    assert "a force of −39.51" in page
