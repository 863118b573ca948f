"""Spheres in a cell, and the search for pairs."""

import numpy as np
import pytest

from twosphere._values.lattice import Spheres


def test_the_pair_search_against_every_pair_and_image():
    rng, cell = np.random.default_rng(0), np.array([[5, 0, 0], [2, 6, 0], [1, -2, 9.0]])
    x, a = rng.uniform(size=(20, 3)) @ cell, rng.choice([0.2, 1, 3], 20)
    images = (np.indices((9, 9, 9)).reshape(3, -1).T - 4) @ cell
    distances = np.linalg.norm((x - x[:, None])[:, :, None] + images, axis=3)
    close = (distances < (a + a[:, None] + 1.5)[..., None]) & (distances > 0)
    found = Spheres(x + cell[0] * 7, a, cell).pairs(1.5)
    assert np.sort(found.distance) == pytest.approx(np.sort(distances[close])[::2])
