"""The recipes for many spheres, against exact clusters in an unbounded fluid.

A model's error is what it is, so a guard's limit lies a little above it and shows a change.
"""

from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

import twosphere_resistance
from twosphere._solvers.suspension.dense import Dense
from twosphere._solvers.suspension.influence import Influence
from twosphere._validate import lone_recipes, packings, recipes
from twosphere._validate.check import Check, worst_of
from twosphere._validate.recipes import RECIPES, Recipe
from twosphere._values.lattice import Spheres

DEGREE, GRID_RATIOS, GRID_CUTOFFS = 8, (1, 2, 10), (0.5, 1)

# Radii, and the range of the gaps at which the spheres land on each other.
_CLUSTERS = {
    "tight": ([1.0] * 20, (0.003, 0.03)),
    "loose": ([1.0] * 20, (0.1, 0.5)),
    "mixed": ([2.0, 1.0, 1.4, 1.0] * 4, (0.01, 0.1)),
}
_QUICK, _QUICK_DEGREE = {"six": ([1.0, 1.4] * 3, (0.01, 0.1))}, 6


class Cluster(NamedTuple):
    """Averages over direction, each of which is 1 for a lone unit sphere."""

    drag: float
    settling: float
    diffusion: float
    stress: float


def averages(spheres: Spheres, found: Dense) -> Cluster:
    a, volume = spheres.radii, float(sum(spheres.radii**3))
    return Cluster(
        found.drag(),
        float(found.settling() @ a**5) / volume**2,
        float(found.self_diffusion().mean()),
        found.stresslet() / (20 / 3 * np.pi * volume),
    )


def errors(recipe: Recipe, spheres: Spheres, true: Cluster) -> Cluster:
    return Cluster(*np.divide(averages(spheres, recipe.applied(spheres)), true) - 1)


@cache
def solved(full: bool) -> dict[str, tuple[Spheres, Cluster]]:
    found = {}
    for name, given in (_CLUSTERS if full else _QUICK).items():
        spheres = packings.grown(*given)
        true = recipes.exact(spheres, DEGREE if full else _QUICK_DEGREE)
        found[name] = spheres, averages(spheres, true)
    return found


def worst_errors(recipe: Recipe, full: bool) -> Cluster:
    """With their signs, over the clusters."""
    found = [errors(recipe, *x) for x in solved(full).values()]
    return Cluster(*(max(x, key=abs) for x in zip(*found)))


def grid_errors(beyond: str = "grid") -> dict[str, float]:
    cases = product(GRID_RATIOS, GRID_CUTOFFS)
    found = [lone_recipes.grid_errors(*x, beyond) for x in cases]
    return dict(zip(("squeeze", "slide", "roll", "twist"), np.max(found, axis=0)))


def solver_against_pair() -> Check:
    """By the harmonics alone: what close pairs get in addition is the pair matrix."""
    r, radii = np.array([1.776, 0, 2.368]), np.array([1, 1.4])
    pair = Spheres(np.array([0 * r, r]), radii)
    found = Influence(pair, np.array([12, 12])).resistance()
    true = np.array(twosphere_resistance.resistance_matrix(r.tolist(), 1, 1.4, 1))
    size = np.sqrt(np.diag(true))
    error = abs((found - true) / np.outer(size, size)).max()
    return Check("suspension solver against the pair matrix", error, 1e-5, "degree 12")


def recipes_against_clusters(full: bool) -> Iterator[Check]:
    for title, recipe, limit, names in (
        (
            "with stresslets, drag and settling",
            "relative_excess",
            0.007,
            ("drag", "settling"),
        ),
        (
            "with stresslets, diffusion and stress",
            "relative_excess",
            0.04,
            ("diffusion", "stress"),
        ),
        ("with Rotne-Prager", "rotne_prager", 0.06, ("drag", "settling", "diffusion")),
    ):
        found = worst_errors(RECIPES[recipe], full)
        yield worst_of(
            f"guard: clusters {title}",
            limit,
            ((abs(getattr(found, x)), x) for x in names),
        )


def run(full: bool) -> Iterator[Check]:
    yield solver_against_pair()
    yield from recipes_against_clusters(full)
    on_grid = ((x, name) for name, x in grid_errors().items())
    yield worst_of("guard: a lone pair on a grid", 0.06, on_grid)
    blake = lone_recipes.blake_error()
    yield Check("guard: a lone sphere over Blake's far field", blake, 2e-4, "")
