"""A gas between two spheres. Slip alone overstates the resistance of a film that is thinner than a free path."""

import math
from functools import cache

import numpy as np
from scipy import interpolate, linalg

from twosphere._types import Array

# In the length 2/sqrt(pi) free paths, for the BGK model with diffuse reflection.
SLIP = 1.016191
_THIN, _WIDE, _CELLS = 1e-4, 20.0, 100


def unit_length(free_path: float) -> float:
    return 2 * free_path / math.sqrt(math.pi)


def _galerkin(width: float, cells: int) -> float:
    """u = T * (u + 1/2) on equal cells. T is integrated over each pair of cells in closed form."""
    step, size = 0.2, width / cells
    t = np.exp(np.arange(-25, 2, step))
    weights, x = step * t * t * np.exp(-t * t) / (np.pi**0.5 * size), size / t
    beside = np.exp(-np.outer(np.arange(cells - 1), x)) @ (weights * np.expm1(-x) ** 2)
    T = linalg.toeplitz(np.r_[2 * weights @ (x + np.expm1(-x)), beside])
    u = np.linalg.solve(np.eye(cells) - T, T.sum(axis=1) / 2)
    return float(2 * u.mean() / width)


@cache
def _solved() -> interpolate.CubicSpline:
    logs = np.linspace(np.log(_THIN), np.log(_WIDE), 31)
    rates = [
        (4 * _galerkin(d, 2 * _CELLS) - _galerkin(d, _CELLS)) / 3 for d in np.exp(logs)
    ]
    return interpolate.CubicSpline(logs, rates - np.exp(logs) / 6)


def flow_rate(width: Array) -> Array:
    """Between two plates. Beyond the solved widths, it takes its two asymptotes."""
    within = _solved()(np.log(np.clip(width, _THIN, _WIDE)))
    thin = np.log(np.maximum(_THIN / width, 1)) / np.pi**0.5
    wide = width / 6 + SLIP + (1.0653 - 2.1354 / width) / width
    return np.where(width > _WIDE, wide, width / 6 + within + thin)


def film_correction(gaps: Array) -> Array:
    """What adds to the resistance against closing, in 6 pi mu (reduced radius)^2/unit length.

    The gaps are in that length too.
    """
    logs = np.arange(np.log(1e4), min(np.log(gaps.min()), 0) - 0.1, -0.05)
    widths = np.exp(logs)
    excess = 1 / flow_rate(widths) - 1 / (widths / 6 + SLIP)
    sums = interpolate.CubicSpline(
        -logs, np.c_[excess, excess / widths]
    ).antiderivative()
    first, second = sums(-np.minimum(np.log(gaps), logs[0])).T
    return np.asarray((first - gaps * second) / 3)
