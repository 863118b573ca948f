"""A body's resistance with the matrix and without."""

import numpy as np
import pytest

from support import balanced
from twosphere._solvers.bodies import resistance
from twosphere._solvers.suspension import panels, product
from twosphere._solvers.suspension.ewald import Extent
from twosphere._validate.packings import fractal, grown
from twosphere._values.lattice import Spheres

SHAPES = {
    "sintered": lambda: grown((1, 0.3, 1.5, 1, 2) * 4, (-0.25, -0.1)),
    "fractal": lambda: fractal(48),
    "rod": lambda: Spheres(np.outer(np.arange(60), [1, 1, 1.0]), np.ones(60)),
    "sparse": lambda: Spheres(
        np.array([(0, 0, 0), (1, 0, 0), (1e4, 3e3, 0.0)]), np.ones(3)
    ),
    "sphere": lambda: Spheres(np.zeros((1, 3)), np.ones(1)),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_both_solvers_agree(shape):
    spheres = SHAPES[shape]()
    spheres = spheres._replace(centres=spheres.centres - spheres.centres.mean(axis=0))
    degrees = 3 + np.arange(len(spheres.radii)) % 2
    box = product.budget(spheres, degrees, Extent(spheres)).box
    true, found = (
        resistance.by_matrix(spheres, degrees).R,
        resistance.by_products(spheres, degrees, box).R,
    )
    assert 0 < abs(balanced(found - true, true)).max() < 4e-4
    mobilities = [np.linalg.inv(x[:6, :6]) for x in (found, true)]
    assert abs(balanced(np.subtract(*mobilities), mobilities[1])).max() < 4e-4


def test_a_large_matrix_is_factorised_in_panels(monkeypatch):
    spheres = fractal(40)
    whole = resistance.by_matrix(spheres, np.full(40, 2)).R
    monkeypatch.setattr(panels, "_AT_ONCE", 0)
    assert (
        abs(
            balanced(resistance.by_matrix(spheres, np.full(40, 2)).R - whole, whole)
        ).max()
        < 1e-12
    )


@pytest.mark.slow
def test_a_large_fractal_fits_the_default_memory():
    assert not resistance.Plan(fractal(8000), np.full(8000, 2), 8e9).has_matrix
