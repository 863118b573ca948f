"""The influence of one sphere on another, along their axis."""

from math import factorial

import numpy as np
import pytest

from twosphere._solvers.suspension import axial


def test_the_integrals_of_fused_spheres_against_their_closed_form():
    a1, a2, r = 1.0, 1.4, 2.1
    given = (2, 3), *(np.array([x]) for x in (a1, a2, r))
    true, depth = axial._apart(*given), a1 + a2 - r

    def terms(n, x):
        return [
            factorial(n + j) / (2**j * factorial(j) * factorial(n - j)) * x**j
            for j in range(n + 1)
        ]

    for l1, l2, p in np.ndindex(true.shape[1:]):
        series = np.convolve(terms(l1, -depth / a1), terms(l2, -depth / a2))
        series = np.convolve(series, terms(p, depth / r))
        total = sum(x / factorial(n + 2) for n, x in enumerate(series))
        phase = (1j ** (p - l1 - l2)).real
        true[0, l1, l2, p] -= np.pi / 4 * phase * depth**2 / (a1 * a2 * r) * total
    found = axial.blocks((2, 3), axial.whole_integrals(*given))
    assert found == pytest.approx(axial.blocks((2, 3), true), abs=1e-13)
