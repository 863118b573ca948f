"""The resistance unit on arrays: its own tables, summed as matrix products."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from numpy.polynomial.polynomial import polyvander
from numpy.typing import ArrayLike

import twosphere_resistance as unit
from twosphere._catalog import NAMES, find_scalar
from twosphere._simulation.checks import Array, broadcast_shape, positive, ratios

# Points evaluated at a time, which bounds the working memory.
_CHUNK = 8192


@cache
def _matrices(block: Any) -> tuple[Any, Array]:
    degrees, columns = block.terms
    return np.array(degrees).T, np.array(columns)


def _sums(block: Any, basis: Callable[..., Any], first: Array, second: Array) -> Array:
    """[scalar, point]."""
    (i, j), coefficients = _matrices(block)
    products = basis(first, i.max()).T[i] * basis(second, j.max()).T[j]
    return np.asarray(coefficients @ products)


def _smooth(xi: Array, lam: Array) -> tuple[Array, Array]:
    """The patches' values, and ln w."""
    smaller = xi + 4 * np.minimum(lam, 1) / (1 + lam)
    larger = xi + 4 * np.maximum(lam, 1) / (1 + lam)
    log_w = np.log(xi) + np.log(larger / (smaller * (xi + 4)))
    radius, edges = np.exp(log_w / unit._ROOT), np.array(unit._EDGES)
    ring = np.searchsorted(edges[1:-1], radius, side="right")
    low, high = edges[ring], edges[ring + 1]
    radial = (2 * radius - low - high) / (high - low)
    angular = 2 * smaller / (xi + 2) - 1
    patch = ring + (len(edges) - 1) * (lam > 1)
    values = np.empty((len(NAMES), len(xi)))
    for index in np.unique(patch):
        here = patch == index
        block = unit._PATCHES[index]
        values[:, here] = _sums(block, chebvander, radial[here], angular[here])
    return values, log_w


def _evaluate(xi: Array, lam: Array) -> Array:
    u = 2 / (2 + xi) / (1 + lam)
    v = lam * u
    scale_of = {(a, b): lam**a * v**b for a, b in set(unit._FLOORS)}
    values = np.array([scale_of[floor] for floor in unit._FLOORS])
    far = xi >= unit._FAR_GAP
    values[:, far] *= _sums(unit._FAR, polyvander, u[far], v[far])

    near = ~far
    xi, u, v, scales = xi[near], u[near], v[near], values[:, near]
    smooth, log_w = _smooth(xi, lam[near])
    smooth -= _sums(unit._LOGARITHM, polyvander, u, v) * log_w
    pole = _sums(unit._POLE, polyvander, u, v)
    values[:, near] = scales * pole / xi + scales * smooth
    return values


def scalars(xi: ArrayLike, lam: ArrayLike, *, names: Sequence[str] = NAMES) -> Array:
    """The resistance scalars on arrays, to the accuracy of twosphere_resistance.

    `xi` and `lam` broadcast together. The result has one more axis, the last, that
    follows `names`. Working memory beyond the result does not grow with the input.

    >>> scalars([[0.01], [0.1], [1]], [0.5, 2]).shape
    (3, 2, 22)
    >>> scalars(0.1, 1, names=["X11A"]).round(8)
    array([4.03209888])
    """
    gaps, sizes = positive(xi, "xi"), ratios(lam)
    wanted = [names] if isinstance(names, str) else names
    rows = [NAMES.index(find_scalar(name).name) for name in wanted]
    shape = broadcast_shape(xi=gaps.shape, lam=sizes.shape)
    gaps, sizes = np.broadcast_to(gaps, shape), np.broadcast_to(sizes, shape)
    result = np.empty((gaps.size, len(rows)))
    for start in range(0, gaps.size, _CHUNK):
        chunk = slice(start, start + _CHUNK)
        with np.errstate(over="ignore", under="ignore"):
            result[chunk] = _evaluate(gaps.flat[chunk], sizes.flat[chunk])[rows].T
        if not np.isfinite(result[chunk]).all():
            first = start + np.argwhere(~np.isfinite(result[chunk]))[0, 0]
            raise ValueError(
                f"the result overflows at xi = {gaps.flat[first]}: "
                "a double holds magnitudes up to 1.8e308"
            )
    return result.reshape(*shape, len(rows))
