"""The efficiencies that are integrals over the gap. Each holds without a force, but for Brownian motion."""

import numpy as np

from twosphere._library.checks import Array
from twosphere._library.collisions.table import Table


def brownian(table: Table, lone: float, energy: Array) -> float:
    """`lone` is G far apart, and `energy` the potential over kT."""
    barrier = max(energy.max(), 0)
    slowness = np.exp(energy - barrier) * lone / (table.G * table.r**2)
    beyond = slowness[-1] * table.r[-1]
    return float(np.exp(-barrier) / (table.outwards(slowness)[0] + beyond))


def settling_speeds(table: Table, weights: tuple[float, float]) -> tuple[Array, Array]:
    """L over G, and M: how fast sphere 1 gains on sphere 2, along and across the line of centres."""
    (first, second), c = weights, table.columns
    across = first * (c.across11 - c.across12) - second * (c.across22 - c.across12)
    return first * c.share - second * (1 - c.share), across


def settling(table: Table, weights: tuple[float, float]) -> float:
    """The weights are in units in which sphere 1 gains at the speed 1 far apart."""
    pressing, across = settling_speeds(table, weights)
    if pressing.min() <= 0:  # Even a path that comes head on ends there.
        return 0.0
    turning = across / (pressing * table.G) - 1
    exponent = table.outwards(turning / table.r) + turning[-1]
    return float((table.r**2 * np.exp(-2 * exponent)).min())


def _stream(table: Table) -> Array:
    """1/phi, which holds a path's distance from the axes."""
    c = table.columns
    return np.exp(-table.outwards(((1 - c.B) / (c.pressing * table.G) - 1) / table.r))


def strain(table: Table) -> float:
    return float((table.r[0] * _stream(table)[0]) ** 3)


def shear(table: Table) -> float:
    c, squares = table.columns, _stream(table) ** 2
    closed = table.outwards(c.B * table.r * squares / (c.pressing * table.G))[0]
    return float(max(table.r[0] ** 2 * squares[0] - closed, 0) ** 1.5)
