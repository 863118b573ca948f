"""The ends of each range, and slips in arguments: each gives the right value, a warning or an error."""

import math

import numpy as np
import pytest

import twosphere_resistance_array as resistance

LANGUAGES = ["python", "c", "fortran"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_infinite_gap_gives_lone_spheres(load, language):
    lone = [
        name in ("X11A", "Y11A", "X11C", "Y11C", "X11M", "Y11M", "Z11M")
        for name in resistance.NAMES
    ]
    found = load("resistance", language).scalars(math.inf, 0.3)
    assert np.array(found) == pytest.approx(np.array(lone, float), abs=1e-200)
    found = load("wall", language).mobility_scalars(math.inf)
    assert np.array(found) == pytest.approx([1, 1, 0, 1, 1, 0], abs=1e-12)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_gap_that_is_negative_by_rounding_is_contact(load, language):
    unit = load("wall", language)
    assert np.array_equal(
        unit.slit_mobility_scalars(3, -2e-15), unit.slit_mobility_scalars(3, 0)
    )
    assert np.array_equal(unit.flow_scalars(-2e-15), unit.flow_scalars(0))
