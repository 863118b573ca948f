"""Continuity as a block tridiagonal system for the sequences g_n of both spheres."""

from typing import Any

import gmpy2
import numpy as np

from twosphere._theory.solver.fields import Fields
from twosphere._theory.solver.geometry import Column, Degrees, Sphere, decay

# Entries past the last unknown: the moments' tail needs two valid ones, and both
# the fields and their divergence lose one at the end.
MARGIN = 4


def _lone_decay(m: int, n: int, sphere: Sphere) -> Any:
    """g_(n+1) / g_n in the decaying solution of a lone sphere."""
    if m == 0:
        return 0
    e = sphere.exp
    ratio = n / (e * (n + 2))
    if m == 2:
        ratio *= (e / n - 1 / (e * (n + 3))) / (e / (n - 1) - 1 / (e * (n + 2)))
    return ratio


class System:
    """The equations for n <= last. They depend on m only through integer weights."""

    def __init__(self, pair: tuple[Sphere, Sphere], last: int) -> None:
        self.pair, self.last = pair, last
        self.count = last + 2 + MARGIN
        self.degrees = Degrees(self.count)
        self.across = decay(pair[0].eta + pair[1].eta, self.count)
        # What sphere i emits, seen on itself, is own * S_i - other * S_j.
        self.own = 1 / (1 - self.across * self.across)
        self.other = self.own * self.across
        self._minus_other = -self.other
        self._minus_across = -self.across
        self._blocks = self._assemble()
        self._factors: dict[int, list[tuple[Any, ...]]] = {}

    def _assemble(self) -> list[tuple[Any, ...]]:
        """For n = 0 ... last: the lower, upper and diagonal blocks.

        The lower and upper ones are symmetric with equal diagonals, so two entries
        describe each. They lack their factors 2 (n - m) and 2 (n + m + 1).
        """
        below, here, above = (slice(i, i + self.last + 1) for i in range(3))

        def n(slope: int, offset: int) -> Column:
            return self.degrees(slope, offset)[here]

        c, d = self.own, self.other
        both = self.pair[0].exp * self.pair[1].exp
        columns = [
            n(2, -3) * c[here] - n(2, -1) * c[below],
            n(2, -1) * d[below] * both - n(2, -3) * d[here],
            n(2, 3) * c[above] - n(2, 5) * c[here],
            n(2, 5) * d[here] - n(2, 3) * d[above] / both,
        ]
        up, down, odd = n(2, 2) * n(2, 3), n(2, 0) * n(2, -1), n(2, 1)
        for row in self.pair:
            for source in self.pair:
                weight = c if source is row else -d
                sinh = 2 * row.side * source.side * source.sinh
                columns.append(
                    down * weight[below] * row.exp
                    - up * weight[above] / row.exp
                    - odd * weight[here] * (odd * sinh - 10 * source.cosh)
                )
        return list(zip(*columns))

    def _factor(self, m: int) -> list[tuple[Any, ...]]:
        """Eliminate from the top: g_n = inverse (rhs_n - lower g_(n-1)) for each n."""
        first, second = (_lone_decay(m, self.last, sphere) for sphere in self.pair)
        r11, r12, r21, r22 = first, 0, 0, second
        factors = []
        for n in range(self.last, m - 1, -1):
            lo, lx, uo, ux, d11, d12, d21, d22 = self._blocks[n]
            down, up = gmpy2.mpfr(2 * (m - n)), gmpy2.mpfr(2 * (n + m + 1))
            lo, lx, uo, ux = lo * down, lx * down, uo * up, ux * up
            d11, d12 = d11 + uo * r11 + ux * r21, d12 + uo * r12 + ux * r22
            d21, d22 = d21 + ux * r11 + uo * r21, d22 + ux * r12 + uo * r22
            scale = 1 / (d11 * d22 - d12 * d21)
            i11, i12, i21, i22 = d22 * scale, -d12 * scale, -d21 * scale, d11 * scale
            r11, r12 = i11 * lo + i12 * lx, i11 * lx + i12 * lo
            r21, r22 = i21 * lo + i22 * lx, i21 * lx + i22 * lo
            factors.append((uo, ux, i11, i12, i21, i22, r11, r12, r21, r22))
        return factors

    def solve(self, m: int, first: Column, second: Column) -> list[Column]:
        """The g of both spheres, for the right-hand sides of their two rows."""
        if m not in self._factors:
            self._factors = {m: self._factor(m)}
        rows = slice(self.last + 1, m, -1)
        y1 = y2 = 0
        swept = []
        for factor, b1, b2 in zip(self._factors[m], first[rows], second[rows]):
            uo, ux, i11, i12, i21, i22 = factor[:6]
            b1, b2 = b1 - uo * y1 - ux * y2, b2 - ux * y1 - uo * y2
            y1, y2 = i11 * b1 + i12 * b2, i21 * b1 + i22 * b2
            swept.append((y1, y2, *factor[6:]))
        g1, g2 = [0] * (m + 1), [0] * (m + 1)
        for y1, y2, r11, r12, r21, r22 in reversed(swept):
            x1, x2 = g1[-1], g2[-1]
            g1.append(y1 + r11 * x1 + r12 * x2)
            g2.append(y2 + r21 * x1 + r22 * x2)
        for g, sphere in zip((g1, g2), self.pair):
            for n in range(self.last, self.last + MARGIN):
                g.append(g[-1] * _lone_decay(m, n, sphere))
        return [np.array(g, dtype=object) for g in (g1, g2)]

    def sources(self, lone: Fields) -> tuple[Fields, Fields]:
        """What the spheres emit to cancel the lone solution on sphere 2, at g = 0."""
        second = Fields(*(self._minus_other * column for column in lone))
        return Fields(*(self._minus_across * column for column in second)), second
