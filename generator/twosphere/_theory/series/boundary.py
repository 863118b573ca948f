"""How slip and an inner flow weaken a sphere's answer to each degree n of the flow around it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import sympy
from sympy import ZZ, Expr

# An integer, or with symbols a polynomial over the integers.
Whole = Any
Ratio = tuple[Whole, Whole]


class Boundary(NamedTuple):
    """The slip length over the radius, and the outer viscosity over the inner, as fractions."""

    slip: Ratio
    fluidity: Ratio

    def _give(self, weight: int) -> Ratio:
        (b, per_b), (f, per_f) = self
        return b * per_f * weight + f * per_b, per_b * per_f * weight

    def radial(self, n: int, k: int) -> Ratio:
        """Gamma_k."""
        top, bottom = self._give(2 * n + 1)
        return bottom + k * top, bottom + (2 * n + 1) * top

    def turning(self, n: int) -> Ratio:
        """Gamma_t. At n = 1 it is zero for a drop, which just turns along."""
        top, bottom = self._give(n - 1) if self.fluidity[0] else self.slip
        return bottom - (n - 1) * top, bottom + (n + 2) * top


class Boundaries(NamedTuple):
    """Of sphere 1, and of sphere 2 if that differs."""

    each: tuple[Boundary, ...]
    ring: Any = ZZ


RIGID = Boundaries((Boundary((ZZ.zero, ZZ.one), (ZZ.zero, ZZ.one)),))


def boundaries(slips: Sequence[Expr], ratios: Sequence[Expr]) -> Boundaries:
    """Of rationals, or of rational functions of symbols. A viscosity ratio may be infinite."""
    symbols = sorted(sympy.Tuple(*slips, *ratios).free_symbols, key=str)
    ring = ZZ[tuple(symbols)] if symbols else ZZ

    def ratio(value: Expr) -> Ratio:
        parts = (1, 0) if value == sympy.oo else sympy.fraction(sympy.together(value))
        top, bottom = (ring.from_sympy(sympy.sympify(x)) for x in parts)
        return top, bottom

    first, second = (Boundary(ratio(b), ratio(x)[::-1]) for b, x in zip(slips, ratios))
    return Boundaries((first,) if first == second else (first, second), ring)
