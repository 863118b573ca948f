"""The manual's page on which force to take, with each recipe's error measured afresh."""

import math

import numpy as np

from twosphere._emit.render import environment
from twosphere._validate import cluster, cluster_checks, packings, recipes
from twosphere._validate.cluster import Cluster, Measures
from twosphere._validate.cluster_checks import (
    DEGREE,
    FRACTIONS,
    grid_errors,
    worst_errors,
)
from twosphere._validate.recipes import Recipe


def _exact(centres: list[list[float]]) -> tuple[Cluster, Measures]:
    spheres = Cluster(np.array(centres), np.ones(len(centres)))
    return spheres, cluster.measures(spheres, cluster.resistance(spheres, DEGREE))


def page(full: bool = True) -> str:
    pair = _exact([[0, 0, 0], [2.01, 0, 0]])
    _, six = _exact((1.5 * np.r_[np.eye(3), -np.eye(3)]).tolist())
    viscosity, _ = recipes.with_stokes_drag(
        *next(packings.hard_spheres(FRACTIONS[-1])), cutoff=1
    )
    template = environment().get_template("forces.md.j2")
    return template.render(
        hard_spheres=cluster_checks.hard_sphere_errors(),
        rotne_prager=worst_errors(Recipe(stresslets=False, relative=True), full),
        stresslets=worst_errors(Recipe(stresslets=True, relative=True), full),
        rpy_excess=worst_errors(Recipe(stresslets=False, relative=False), full),
        excess=worst_errors(Recipe(stresslets=True, relative=False), full),
        blake=recipes.blake_error(),
        blake_by_default=recipes.blake_error("rotne-prager"),
        grid=grid_errors(),
        grid_by_default=max(grid_errors("rotne-prager").values()),
        short_cutoff=viscosity / recipes.published_fits(FRACTIONS[-1])[0] - 1,
        lone_pair=[
            Recipe(x, relative=True).errors(*pair).settling for x in (False, True)
        ],
        six=6 * math.pi * six.drag,
        drag_cutoff=recipes.DRAG_CUTOFF,
        degree=DEGREE,
        fractions=FRACTIONS,
        samples=cluster_checks.HARD_SPHERE_SAMPLES,
        grid_ratios=cluster_checks.GRID_RATIOS,
        grid_cutoffs=cluster_checks.GRID_CUTOFFS,
    )
