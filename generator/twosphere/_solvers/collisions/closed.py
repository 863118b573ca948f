"""The efficiencies that are integrals over the gap. Each holds without a force, but for Brownian motion."""

import numpy as np
from scipy import integrate, interpolate

from twosphere._solvers.collisions.mobilities import Mobilities
from twosphere._types import Array


def brownian(table: Mobilities, lone: float, x: Array, energy: Array) -> float:
    """`lone` is G far apart, and `energy` the potential over kT at the nodes of a landscape."""
    barrier, r = max(energy.max(), 0), 1 + np.exp(x)
    log_G = interpolate.CubicSpline(table.x, table.columns.log_G)(x)
    slowness = np.exp(energy - barrier - log_G) * lone / r**2
    total = integrate.simpson(slowness * np.exp(x), x=x) + slowness[-1] * r[-1]
    return float(np.exp(-barrier) / total)


def settling_speeds(
    table: Mobilities, weights: tuple[float, float]
) -> tuple[Array, Array]:
    """L over G, and M: how fast sphere 1 gains on sphere 2, along and across the line of centres."""
    (first, second), c = weights, table.columns
    across = first * (c.across11 - c.across12) - second * (c.across22 - c.across12)
    return first * c.share - second * (1 - c.share), across


def settling(table: Mobilities, weights: tuple[float, float]) -> float:
    """The weights are in units in which sphere 1 gains at the speed 1 far apart."""
    pressing, across = settling_speeds(table, weights)
    if pressing.min() <= 0:  # Even a path that comes head on ends there.
        return 0.0
    turning = across / (pressing * table.G) - 1
    exponent = table.outwards(turning / table.r) + turning[-1]
    return float((table.r**2 * np.exp(-2 * exponent)).min())


def _stream(table: Mobilities) -> Array:
    """1/phi, which holds a path's distance from the axes."""
    c = table.columns
    return np.exp(-table.outwards(((1 - c.B) / (c.pressing * table.G) - 1) / table.r))


def strain(table: Mobilities) -> float:
    return float((table.r[0] * _stream(table)[0]) ** 3)


def circling(table: Mobilities) -> Array:
    """In shear, the paths below this square of the height, over phi^2, are closed."""
    c, squares = table.columns, _stream(table) ** 2
    integrand = c.B * table.r * squares / (c.pressing * table.G)
    # Beyond the table it falls as 1/r^4.
    return table.outwards(integrand) + float(integrand[-1] * table.r[-1] / 3)


def shear(table: Mobilities) -> float:
    touching = (table.r[0] * _stream(table)[0]) ** 2
    return float(max(touching - circling(table)[0], 0) ** 1.5)
