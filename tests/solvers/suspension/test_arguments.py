"""What Suspension refuses."""

import pytest

from twosphere import Suspension
from twosphere._validate.packings import hard_spheres


@pytest.mark.parametrize("fixed", [[2], [0.5], [True], [[0]], "all"])
def test_bad_fixed_spheres(fixed):
    with pytest.raises(ValueError, match="fixed"):
        Suspension([(0, 0, 0), (3, 0, 0)], 1, 1).motion(fixed=fixed)


@pytest.mark.parametrize("is_periodic", [False, True])
def test_diameters_given_as_radii_are_suspected(is_periodic):
    x, _, cell, _ = next(hard_spheres(0.3, (1,) * 30))
    with pytest.raises(ValueError, match="diameters"):
        Suspension(x, 2, 1, cell if is_periodic else None, min_gap=0.01)
