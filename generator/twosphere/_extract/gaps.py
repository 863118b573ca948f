"""The gaps at which one size ratio is fitted, and those at which the fit is tried."""

import math
from functools import cached_property

import numpy as np

from twosphere._extract import far
from twosphere._extract.forms import Trial, chebyshev_points, decades, scattered
from twosphere._extract.request import Request
from twosphere._types import Array
from twosphere._values.quantities import PRESSURE

# The nodes are laid for this c, in a gap's natural unit.
_MIDDLE = 2.5
# The exact solver is slow, and gets fewer.
_NODES, _SOLVED_NODES = 200, 64
_FARTHEST = 1e12


class Ratio:
    """One size ratio, with the true values at its nodes."""

    def __init__(self, request: Request, lam: float) -> None:
        self.request, self.lam = request, lam
        self.unit = 4 * lam / (1 + lam) ** 2 if request.gap_name == "xi" else 1
        self.count = _SOLVED_NODES if request.quantity is PRESSURE else _NODES
        self.is_open = request.widest > _FARTHEST

    def _gaps_at(self, shares: Array) -> Array:
        c = _MIDDLE * self.unit
        v = shares / (1 + c / self.request.widest)
        return c * v / (1 - v)

    def _deep(self, shares: Array) -> Array:
        """A mobility still changes as 1/ln(gap), far below the gaps at which a resistance has settled."""
        if not self.request.is_mobility:
            return np.empty(0)
        return np.maximum(self.unit * np.exp(-5 / shares), self.request.least)

    @cached_property
    def nodes(self) -> Array:
        """In ascending order."""
        shares = np.concatenate([[1e-5], chebyshev_points(self.count), [1 - 1e-7]])
        # Very unequal spheres have a second length, the larger radius, far beyond the first.
        orders = max(math.floor(-math.log10(self.unit)), 0)
        beyond = np.geomspace(100 * self.unit, 100, 12 * orders)
        farther = np.geomspace(far.FAR_GAP, 1e6, 9 if self.is_open else 0)
        parts = (
            self._gaps_at(shares),
            beyond,
            farther,
            self._deep(np.linspace(0.005, 1, 40)),
        )
        return np.sort(np.concatenate(parts))

    @cached_property
    def truths(self) -> dict[str, Array]:
        return self.request.truths(self.nodes, self.lam)

    def allowed(self, name: str, goal: float, is_relative: bool) -> Array:
        """The error at each node."""
        plain = goal * self.request.floors(name, self.nodes, self.lam)
        return (
            far.tightened(plain, self.nodes, self.truths[name], goal)
            if is_relative
            else plain
        )

    def trial(self, random: np.random.Generator, place: int) -> Trial:
        request, count = self.request, self.count
        ends = request.least, min(request.widest, _FARTHEST)
        spread = (
            self._gaps_at(scattered(random, 2 * count)),
            decades(random, *ends, count // 4),
            decades(random, 1e-10 * self.unit, 1e-2 * self.unit, count // 4),
            decades(random, self.unit, min(ends[1], 1e3), count // 2),
            self._deep(random.uniform(0.005, 1, count // 2)),
        )
        gaps = request.representable(np.concatenate(spread))
        gaps = np.append(gaps, [0.0] if request.is_mobility else [])
        floors = {x: request.floors(x, gaps, self.lam) for x in request.fitted}
        arguments = (gaps, place) if request.places > 1 else (gaps,)
        return Trial(arguments, request.truths(gaps, self.lam), floors)
