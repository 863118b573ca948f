"""The recipes in periodic suspensions, against the solver and against published fits."""

from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

import numpy as np

from twosphere._solvers.suspension.dense import Dense
from twosphere._solvers.suspension.suspension import Suspension
from twosphere._types import Array
from twosphere._validate import packings, recipes
from twosphere._validate.check import Check, worst_of
from twosphere._validate.recipes import RECIPES, Recipe
from twosphere._values.lattice import Spheres

Case = tuple[float, tuple[int, ...]]

DEGREE, TOLERANCE, HARD_SPHERE_SAMPLES, FRACTIONS = 6, 0.002, 5, (0.25, 0.45)
# The volume fraction and the radii. Each size of a mixture has half of the solid volume.
CASES = (
    (0.25, (1,) * 64),
    (0.45, (1,) * 64),
    (0.45, (1,) * 64 + (2,) * 8),
    (0.45, (1,) * 128 + (4,) * 2),
)
# Hasimoto's constant, by which a sphere's images in a cubic lattice slow it.
_IMAGES = 2.837
# The drag on a simple cubic array by volume fraction, from Zick & Homsy (1982).
_ARRAY_DRAG = {0.027: 2.008, 0.125: 4.292, 0.216: 7.442, 0.343: 15.4}


class Bulk(NamedTuple):
    """Diffusion and settling have an entry for each size, in rising order."""

    viscosity: float
    diffusion: list[float]
    settling: list[float]


def _by_size(spheres: Spheres, values: Array) -> list[float]:
    return [float(values[spheres.radii == a].mean()) for a in np.unique(spheres.radii)]


def averages(spheres: Spheres, found: Dense) -> Bulk:
    each = found.self_diffusion(), found.settling()
    return Bulk(found.viscosity(spheres.volume), *(_by_size(spheres, x) for x in each))


def errors(recipe: Recipe, spheres: Spheres, true: Bulk) -> Bulk:
    """Relative errors, but for settling, which may change its sign and is given as it is."""
    found, diffusion = averages(spheres, recipe.applied(spheres)), np.array(
        true.diffusion
    )
    if recipe.far_field == "drag":  # It knows no box, so the images are taken out.
        side = spheres.volume ** (1 / 3)
        diffusion += _IMAGES * np.unique(spheres.radii) / (side * true.viscosity)
    return Bulk(
        found.viscosity / true.viscosity - 1,
        list(found.diffusion / diffusion - 1),
        found.settling,
    )


@cache
def _solved(case: Case) -> tuple[Spheres, Bulk]:
    spheres = next(packings.hard_spheres(*case))
    return spheres, averages(spheres, recipes.exact(spheres, DEGREE))


def solved() -> list[tuple[Spheres, Bulk]]:
    return list(map(_solved, CASES))


def refined(case: Case) -> tuple[Spheres, Bulk]:
    """To the tolerance. Self-diffusion needs three solutions for each sphere, so it stays at DEGREE."""
    x, coarse = _solved(case)
    solver = Suspension(x.centres, x.radii, 1, x.cell, tolerance=TOLERANCE)
    viscosity, settling = solver.relative_viscosity(), _by_size(x, solver.settling())
    return x, Bulk(viscosity, coarse.diffusion, settling)


def published_fits(fraction: float) -> tuple[float, float]:
    """The viscosity of Ladd (1990) and the self-diffusion of Abade et al. (2012)."""
    f = fraction
    psi = f * (1 + f + f**2 - 2.3 * f**3)
    return (1 + 1.5 * psi) / (1 - psi), 1 - 1.8315 * f * (1 + 0.12 * f - 0.70 * f**2)


def with_stokes_drag(spheres: Spheres) -> tuple[float, float]:
    """The viscosity and the self-diffusion of equal spheres."""
    found = averages(spheres, RECIPES["drag"].applied(spheres))
    return found.viscosity, found.diffusion[0]


def solver_against_array() -> Check:
    found = []
    for fraction, drag in _ARRAY_DRAG.items():
        side = (4 / 3 * np.pi / fraction) ** (1 / 3)
        speed = Suspension([(0, 0, 0)], 1, 1, side, degree=9).settling()[0]
        found.append((abs(1 / (speed * drag) - 1), f"phi = {fraction}"))
    return worst_of("suspension solver against Zick & Homsy", 5e-4, found)


def stokes_drag_against_fits() -> Check:
    found = []
    for fraction in FRACTIONS:
        samples = islice(packings.hard_spheres(fraction), HARD_SPHERE_SAMPLES)
        mean = np.mean(list(map(with_stokes_drag, samples)), axis=0)
        misses = abs(mean / published_fits(fraction) - 1)
        found += list(zip(misses, ("viscosity", "self-diffusion")))
    return worst_of("guard: Stokes drag, against fits for hard spheres", 0.05, found)


def viscosity_with_stresslets() -> Check:
    found = [
        (abs(errors(RECIPES["relative_excess"], *x).viscosity), f"radii 1 to {max(a)}")
        for x, (_, a) in zip(solved(), CASES)
    ]
    return worst_of("guard: bulk viscosity with the relative excess", 0.08, found)


def run(full: bool) -> Iterator[Check]:
    yield solver_against_array()
    if full:
        yield stokes_drag_against_fits()
        yield viscosity_with_stresslets()
