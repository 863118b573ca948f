"""The manual's recipes for many spheres, against exact results."""

import json
import re

import numpy as np
import pytest

import twosphere_lubrication_array
import twosphere_resistance_array
from support import ROOT, fenced, rotation
from twosphere._validate import (
    advice,
    bulk_checks,
    cluster_checks,
    lone_recipes,
    packings,
    recipes,
)
from twosphere._validate.bulk_checks import Bulk
from twosphere._validate.cluster_checks import Cluster
from twosphere._validate.recipes import RECIPES
from twosphere._values.lattice import Spheres


def stored(name):
    return json.loads((ROOT / "tests/data" / name).read_text()).items()


CLUSTERS = {
    name: (
        Spheres(np.array(x["centres"]), np.array(x["radii"])),
        Cluster(*map(x.get, Cluster._fields)),
    )
    for name, x in stored("clusters.json")
}
SUSPENSIONS = {
    name: (
        Spheres(np.array(x["centres"]), np.array(x["radii"]), x["side"] * np.eye(3)),
        Bulk(*map(x.get, Bulk._fields)),
    )
    for name, x in stored("suspensions.json")
}


def cluster_errors(recipe, name):
    return cluster_checks.errors(RECIPES[recipe], *CLUSTERS[name])


@pytest.mark.parametrize("name", CLUSTERS)
@pytest.mark.slow
def test_the_solver_against_a_separate_one(name):
    spheres, true = CLUSTERS[name]
    found = cluster_checks.averages(spheres, recipes.exact(spheres, 8))
    assert found == pytest.approx(true, rel=2e-3)


@pytest.mark.parametrize("name", CLUSTERS)
def test_the_relative_force_holds_for_clusters(name):
    drag, settling, diffusion, stress = np.abs(cluster_errors("relative_excess", name))
    assert max(drag, settling) < 0.007 and diffusion < 0.03
    assert stress < (0.06 if name == "tight" else 0.03)
    assert np.abs(cluster_errors("rotne_prager", name)[:3]).max() < 0.06


@pytest.mark.parametrize("recipe, too_much", [("rpy_excess", 0.74), ("excess", 0.18)])
def test_the_excess_is_exact_for_a_pair_and_far_off_for_a_cluster(recipe, too_much):
    assert np.abs(cluster_errors(recipe, "pair")[:3]).max() < 1e-4
    assert cluster_errors(recipe, "tight").drag == pytest.approx(too_much, abs=0.005)


@pytest.mark.parametrize("name", SUSPENSIONS)
def test_stresslets_give_the_bulk_viscosity_but_not_the_settling(name):
    relative, lubrication = (
        bulk_checks.errors(RECIPES[x], *SUSPENSIONS[name])
        for x in ("relative_excess", "stresslets")
    )
    assert abs(relative.viscosity) < min(0.05, lubrication.viscosity)
    assert relative.settling[0] > 2 * SUSPENSIONS[name][1].settling[0]


def test_the_closing_speed_in_a_strain():
    assert abs(advice.closing_error(RECIPES["relative_excess"], 10)) < 1e-8
    assert advice.closing_error(RECIPES["stresslets"], 10) == pytest.approx(
        -0.48, abs=0.005
    )


@pytest.mark.slow
@pytest.mark.parametrize("fraction", [0.25, 0.45])
def test_stokes_drag_meets_the_fits_for_hard_spheres(fraction):
    spheres = next(packings.hard_spheres(fraction))
    assert not len(spheres.pairs(0).i)
    fits = bulk_checks.published_fits(fraction)
    assert bulk_checks.with_stokes_drag(spheres) == pytest.approx(fits, rel=0.05)


def test_a_lone_pair_on_a_grid():
    squeeze, slide, roll, twist = lone_recipes.grid_errors(1, 1)
    assert max(squeeze, twist, roll) < 0.002 and slide < 0.06
    assert lone_recipes.grid_errors(1, 1, "rotne-prager")[0] > 0.05


@pytest.mark.parametrize("a2", [1, 3])
def test_the_recipe_that_gives_squeeze_its_own_cutoff(a2):
    """The grid here stops resolving a squeeze at one gap, and the rest at a smaller one."""
    exec(fenced("simulation.md", "python")[0], recipe := {})
    d, reduced = rotation(5)[0], a2 / (1 + a2)
    cutoffs, along = (0.9 * reduced, 0.4 * reduced), np.kron(
        np.diag([1, 1, 0, 0]), np.outer(d, d)
    )
    across = np.eye(12) - along

    def exact(gap):
        return twosphere_resistance_array.resistance_matrix(
            d * (1 + a2 + gap), 1, a2, 1
        )[:12, :12]

    def worst(first, second):
        misses = []
        for gap in np.geomspace(1e-3, 0.85, 8) * reduced:
            r, (u1, u2, w1, w2) = d * (1 + a2 + gap), np.eye(12).reshape(
                12, 4, 3
            ).swapaxes(0, 1)
            F, T1, T2 = recipe["grid_forces"](
                r, 1, a2, 1, 1e-6, first, second, u1, w1, u2, w2
            )
            held = [exact(max(gap, x)) for x in cutoffs]
            R = (
                along @ held[0] @ along
                + across @ held[1] @ across
                - np.hstack([F, -F, T1, T2])
            )
            C = np.kron(np.eye(2), rotation(5)) @ lone_recipes.relative_motion(r, 1, a2)
            found, true = (
                np.diag(C @ np.linalg.solve(x, C.T)) for x in (R, exact(gap))
            )
            misses.append(abs(found / true - 1).max())
        return max(misses)

    assert worst(*cutoffs) < 0.04
    assert min(worst(x, x) for x in cutoffs) > 0.08


def test_a_lone_sphere_over_blakes_far_field():
    assert lone_recipes.blake_error() < 2e-4
    assert lone_recipes.blake_error("rotne-prager") > 0.1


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


@pytest.mark.slow
def test_the_page_of_recipes_is_its_template_filled_in(monkeypatch):
    monkeypatch.setattr(
        bulk_checks, "CASES", ("equal", "equal", "two sizes", "two sizes")
    )
    monkeypatch.setattr(bulk_checks, "refined", SUSPENSIONS.get)
    page = advice.page(advice.measured(full=False))
    ours, theirs = (
        re.sub(r"[+−]?\d[\d.]*", "", x)
        for x in (page, (ROOT / "docs/forces.md").read_text())
    )
    assert ours == theirs and "a force of −39.5" in page
