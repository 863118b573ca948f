"""The recurrence in doubles, against the one in rationals."""

from fractions import Fraction

import numpy as np
import pytest

import twosphere
from twosphere._catalog import EVERY_FAMILY
from twosphere._theory.series.rounded import scaled_terms


@pytest.mark.parametrize("family", EVERY_FAMILY, ids=lambda x: x.name)
@pytest.mark.parametrize(
    "orders", [range(14), pytest.param([59, 60], marks=pytest.mark.slow)]
)
def test_it_gives_the_exact_terms(family, orders):
    lam = Fraction(2, 7)
    exact = [
        twosphere.f(family.name, k).subs(twosphere.lam, lam) / (2 + 2 * lam) ** k
        for k in orders
    ]
    found = scaled_terms(family, float(lam))[list(orders)]
    assert found == pytest.approx(np.array(exact, float), rel=1e-11, abs=1e-14)
