"""The recipes for many spheres, against exact clusters and published fits."""

from collections.abc import Iterator
from functools import cache
from itertools import product

import numpy as np

import twosphere_resistance
from twosphere._validate import cluster, packings, recipes
from twosphere._validate.check import Check, worst_of
from twosphere._validate.cluster import Cluster, Measures
from twosphere._validate.recipes import Recipe

DEGREE, HARD_SPHERE_SAMPLES, FRACTIONS = 8, 5, (0.25, 0.45)
GRID_RATIOS, GRID_CUTOFFS = (1, 2, 10), (0.5, 1)

# Radii, and the range of the gaps at which the spheres land on each other.
_CLUSTERS = {
    "tight": ([1.0] * 20, (0.003, 0.03)),
    "loose": ([1.0] * 20, (0.1, 0.5)),
    "mixed": ([2.0, 1.0, 1.4, 1.0] * 4, (0.01, 0.1)),
}
_QUICK, _QUICK_DEGREE = {"six": ([1.0, 1.4] * 3, (0.01, 0.1))}, 6


@cache
def solved(full: bool) -> dict[str, tuple[Cluster, Measures]]:
    found = {}
    for name, given in (_CLUSTERS if full else _QUICK).items():
        spheres = packings.grown(*given)
        R = cluster.resistance(spheres, DEGREE if full else _QUICK_DEGREE)
        found[name] = spheres, cluster.measures(spheres, R)
    return found


def worst_errors(recipe: Recipe, full: bool) -> Measures:
    """With their signs, over the clusters."""
    found = [recipe.errors(*x) for x in solved(full).values()]
    return Measures(*(max(x, key=abs) for x in zip(*found)))


@cache
def hard_sphere_errors() -> Measures:
    found = [recipes.stokes_drag_errors(x, HARD_SPHERE_SAMPLES) for x in FRACTIONS]
    viscosity, diffusion = (max(x, key=abs) for x in zip(*found))
    return Measures(np.nan, np.nan, diffusion, viscosity)


def grid_errors(beyond: str = "grid") -> dict[str, float]:
    found = [
        recipes.grid_errors(*x, beyond) for x in product(GRID_RATIOS, GRID_CUTOFFS)
    ]
    return dict(zip(("squeeze", "slide", "roll", "twist"), np.max(found, axis=0)))


def cluster_solver_against_pair() -> Check:
    r, radii = np.array([1.776, 0, 2.368]), np.array([1, 1.4])
    found = cluster.resistance(Cluster(np.array([0 * r, r]), radii), 12, close=0)
    true = np.array(twosphere_resistance.resistance_matrix(r.tolist(), 1, 1.4, 1))
    size = np.sqrt(np.diag(true))
    error = abs((found - true) / np.outer(size, size)).max()
    return Check("cluster solver against the pair matrix", error, 1e-5, "degree 12")


def recipes_against_clusters(full: bool) -> Iterator[Check]:
    for title, stresslets, limit, names in (
        ("clusters with stresslets: drag, settling", True, 0.007, ("drag", "settling")),
        (
            "clusters with stresslets: diffusion, stress",
            True,
            0.03,
            ("diffusion", "stress"),
        ),
        ("clusters with Rotne-Prager", False, 0.06, ("drag", "settling", "diffusion")),
    ):
        errors = worst_errors(Recipe(stresslets, relative=True), full)
        yield worst_of(title, limit, ((abs(getattr(errors, x)), x) for x in names))


def run(full: bool) -> Iterator[Check]:
    yield cluster_solver_against_pair()
    yield from recipes_against_clusters(full)
    yield worst_of(
        "a lone pair on a grid", 0.06, ((x, name) for name, x in grid_errors().items())
    )
    yield Check("a lone sphere over Blake's far field", recipes.blake_error(), 2e-4, "")
    if full:
        *_, diffusion, viscosity = map(abs, hard_sphere_errors())
        found = (viscosity, "viscosity"), (diffusion, "self-diffusion")
        yield worst_of("Stokes drag, against fits for hard spheres", 0.05, found)
