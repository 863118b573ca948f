"""The manual's page on which force to take, with each recipe's error measured afresh."""

import numpy as np

import twosphere_resistance
from twosphere._compiler.templates import environment
from twosphere._validate import bulk_checks, cluster_checks, lone_recipes, recipes
from twosphere._validate.recipes import RECIPES, Recipe
from twosphere._values.lattice import Spheres

PAIR_GAP, PAIR_RATIOS = 0.01, (1, 10)


def _pair(lam: float) -> Spheres:
    distance = (1 + lam) * (1 + PAIR_GAP / 2)
    return Spheres(np.array([[0, 0, 0], [0, 0, distance]]), np.array([1.0, lam]))


def closing_error(recipe: Recipe, lam: float) -> float:
    """Of the speed at which two free spheres close in a strain along their axis."""
    pair = _pair(lam)
    found = recipe.applied(pair)
    if len(found.R) == found.rigid:
        return np.nan
    # The second strain of the basis stretches z at the rate 2/sqrt(6).
    slip = found.response(found.R[: found.rigid, [13, 18]].sum(axis=1))
    speed = 1 + (slip[5] - slip[2]) / (pair.centres[1, 2] * 2 / 6**0.5)
    true = twosphere_resistance.relative_mobility(PAIR_GAP, lam).one_minus_A
    return float(speed / true - 1)


def _lone_pair(recipe: Recipe) -> list[float]:
    pair = _pair(1)
    true = cluster_checks.averages(pair, recipes.exact(pair, cluster_checks.DEGREE))
    settling = cluster_checks.errors(recipe, pair, true).settling
    return [settling, *(closing_error(recipe, lam) for lam in PAIR_RATIOS)]


def measured(full: bool = True) -> dict[str, object]:
    bulk = list(map(bulk_checks.refined, bulk_checks.CASES))
    short = RECIPES["drag"]._replace(cutoff=1)
    six = Spheres(1.5 * np.r_[np.eye(3), -np.eye(3)], np.ones(6))
    return {
        "exact": [true for _, true in bulk],
        "bulk": {
            n: [bulk_checks.errors(x, *y) for y in bulk] for n, x in RECIPES.items()
        },
        "clusters": {
            n: cluster_checks.worst_errors(x, full) for n, x in RECIPES.items()
        },
        "pair": {name: _lone_pair(x) for name, x in RECIPES.items()},
        "short_cutoff": bulk_checks.errors(short, *bulk[1]).viscosity,
        "blake": lone_recipes.blake_error(),
        "blake_by_default": lone_recipes.blake_error("rotne-prager"),
        "grid": cluster_checks.grid_errors(),
        "grid_by_default": max(cluster_checks.grid_errors("rotne-prager").values()),
        "six": 6 * np.pi * recipes.exact(six, cluster_checks.DEGREE).drag(),
    }


def page(figures: dict[str, object]) -> str:
    template = environment().get_template("forces.md.j2")
    return template.render(
        figures,
        drag_cutoff=recipes.DRAG_CUTOFF,
        bulk_degree=bulk_checks.DEGREE,
        tolerance=bulk_checks.TOLERANCE,
        cluster_degree=cluster_checks.DEGREE,
        grid_ratios=cluster_checks.GRID_RATIOS,
        grid_cutoffs=cluster_checks.GRID_CUTOFFS,
        pair_gap=PAIR_GAP,
        pair_ratios=PAIR_RATIOS,
    )
