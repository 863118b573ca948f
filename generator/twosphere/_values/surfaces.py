"""The keywords `slip` and `viscosity_ratio`: reading them, and the scalars that they give."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction

import numpy as np
from threadpoolctl import threadpool_limits

from twosphere._inputs import LENIENCY, out_of_range, read_surface_number, two_of
from twosphere._surface import RIGID, Surface
from twosphere._theory.surfaces.scalars import Solution
from twosphere._types import Array
from twosphere._values.quantities import MOBILITY, RELATIVE, RESISTANCE, Quantity
from twosphere._work import progress

Surfaces = tuple[Surface, Surface]
QUANTITIES = RESISTANCE, MOBILITY, RELATIVE
# Within these, every result is good to 1e-6 of max(value, 1).
LEAST_GAP, WIDEST_RATIO = 1e-6, 100


def read_surfaces(slip: object, viscosity_ratio: object) -> Surfaces | None:
    """None if both spheres are rigid."""

    def both(name: str, given: object, default: float) -> list[Fraction | float]:
        values = (default,) * 2 if given is None else two_of(given, name)
        return [read_surface_number(x, name, n) for n, x in enumerate(values)]

    numbers = both("slip", slip, 0), both("viscosity_ratio", viscosity_ratio, math.inf)
    first, second = (Surface(*map(float, x)) for x in zip(*numbers))
    return None if first == second == RIGID else (first, second)


def check_range(xi: Array, lam: Array) -> None:
    where = " with slip or inner flow"
    for gap in xi[~(xi >= LEAST_GAP / (1 + 1e-8))][:1]:
        raise out_of_range("xi", gap, f"{LEAST_GAP:g} <= xi{where}")
    for ratio in lam[~(np.maximum(lam, 1 / lam) <= WIDEST_RATIO * LENIENCY)][:1]:
        valid = f"{1 / WIDEST_RATIO} <= lambda <= {WIDEST_RATIO}{where}"
        raise out_of_range("lambda", ratio, valid)


def function_for(
    quantity: Quantity, surfaces: Surfaces, names: Sequence[str]
) -> Callable[[Array, Array], Array]:
    """Of xi and lambda, which have one shape. Each point is a solve of its own."""
    wanted = list(map(quantity.names.index, names))

    def at(xi: float, lam: float) -> list[float]:
        solution = Solution(xi * (1 + lam) / 2, lam, surfaces)
        if quantity is RELATIVE:
            return [solution.relative()[n] for n in wanted]
        return solution.scalars(wanted, quantity is MOBILITY)

    def function(xi: Array, lam: Array) -> Array:
        gaps, ratios = np.ravel(xi), np.ravel(lam)
        check_range(gaps, ratios)
        points = progress(zip(gaps.tolist(), ratios.tolist()), "surfaces", len(gaps))
        with threadpool_limits(1, "blas"):
            found = [at(*x) for x in points]
        return np.reshape(found, (*np.shape(xi), len(wanted)))

    return function
