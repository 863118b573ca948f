"""The generated array functions, in double precision and in bounded memory."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from twosphere._catalog import MOBILITY_NAMES, NAMES, RELATIVE_NAMES, RIGID_NAMES
from twosphere._types import Array
from twosphere._values.checks import (
    broadcast_shape,
    last_axis,
    not_negative,
    positive,
    ratios,
    remasked,
    unmasked,
)
from twosphere._values.quantities import (
    EXCESS,
    MOBILITY,
    RELATIVE,
    RELATIVE_EXCESS,
    RESISTANCE,
    RPY_EXCESS,
    Quantity,
)
from twosphere._work import chunks
from twosphere_resistance_array import _leaves

Pair = Sequence[float] | None


def in_chunks(
    function: Callable[..., Any], arguments: Sequence[Array], width: int
) -> Array:
    """A function with `width` results a point, of arrays that have one shape."""
    result = np.empty((arguments[0].size, width))
    for chunk in chunks(len(result)):
        result[chunk] = function(*(x.flat[chunk] for x in arguments))
    return result.reshape(*arguments[0].shape, width)


def _is_traced(value: object) -> bool:
    """Whether it is an array that has no numbers to hand to NumPy, as under jax.jit or autograd."""
    if isinstance(value, list | tuple):
        return any(map(_is_traced, _leaves(value)))
    is_array = hasattr(type(value), "__array_namespace__") or hasattr(
        type(value), "__dlpack__"
    )
    if isinstance(value, np.ndarray) or not is_array:
        return False
    try:
        np.asarray(value)
    except (RuntimeError, TypeError):
        return True
    return False


def _evaluate(
    quantity: Quantity, xi: Any, lam: Any, names: Iterable[str], *surface: Pair
) -> Any:
    wanted = [names] if isinstance(names, str) else names
    spelled = [quantity.names[quantity.position(name)] for name in wanted]
    function: Callable[..., Any] = partial(quantity.function("_array"), names=spelled)
    is_traced = _is_traced(xi) or _is_traced(lam)
    if any(x is not None for x in surface):
        from twosphere._values import surfaces

        if given := surfaces.read_surfaces(*surface):
            if is_traced:
                raise ValueError(
                    "slip and viscosity_ratio cannot be traced, as by jax.jit: give plain arrays"
                )
            function = surfaces.function_for(quantity, given, spelled)
    if is_traced:
        return function(xi, lam)
    (xi, lam), masks = zip(unmasked(xi), unmasked(lam))
    gaps, sizes = (not_negative if quantity.contact else positive)(xi, "xi"), ratios(
        lam
    )
    shape = broadcast_shape(xi=gaps.shape, lam=sizes.shape)
    result = in_chunks(
        function, [np.broadcast_to(x, shape) for x in (gaps, sizes)], len(spelled)
    )
    return remasked(result, list(map(last_axis, masks)))


def scalars(
    xi: ArrayLike,
    lam: ArrayLike,
    *,
    names: Iterable[str] = NAMES,
    slip: Pair = None,
    viscosity_ratio: Pair = None,
) -> Any:
    """The resistance scalars on arrays, to the accuracy of twosphere_resistance.

    `xi` and `lam` broadcast together. The result has one more axis, the last, that
    follows `names`. It is a NumPy array of float64, masked where an argument is, and
    working memory beyond it does not grow with the input. Under JAX's jit, vmap and
    grad it is a JAX array instead, in which a point that is not valid may give NaN.

    `slip` holds each sphere's slip length over its radius. `viscosity_ratio` holds each one's
    inner viscosity over the outer: inf for a solid, 0 for a bubble. With either, a point takes
    up to a second, is good to 1e-6 of max(value, 1), and needs xi >= 1e-6 and 0.01 <= lam <= 100.

    >>> scalars([[0.01], [0.1], [1]], [0.5, 2]).shape
    (3, 2, 22)
    >>> scalars(0.1, 1, names=["X11A"]).round(8)
    array([4.03209888])
    """
    return _evaluate(RESISTANCE, xi, lam, names, slip, viscosity_ratio)


def excess_scalars(
    xi: ArrayLike, lam: ArrayLike, *, names: Iterable[str] = NAMES
) -> Any:
    """Like `scalars`, less the far field of Stokesian Dynamics."""
    return _evaluate(EXCESS, xi, lam, names)


def rpy_excess_scalars(
    xi: ArrayLike, lam: ArrayLike, *, names: Iterable[str] = RIGID_NAMES
) -> Any:
    """Like the first 10 of `scalars`, less the far field of Rotne and Prager."""
    return _evaluate(RPY_EXCESS, xi, lam, names)


def relative_excess_scalars(
    xi: ArrayLike, lam: ArrayLike, *, names: Iterable[str] = NAMES
) -> Any:
    """Like `excess_scalars`, but on the relative motion alone, which suits many spheres."""
    return _evaluate(RELATIVE_EXCESS, xi, lam, names)


def mobility_scalars(
    xi: ArrayLike,
    lam: ArrayLike,
    *,
    names: Iterable[str] = MOBILITY_NAMES,
    slip: Pair = None,
    viscosity_ratio: Pair = None,
) -> Any:
    """Like `scalars`, the 22 mobility scalars of Kim & Karrila, for xi >= 0.

    >>> mobility_scalars(0, 1, names=["x11a", "y12a"]).round(4)
    array([0.775 , 0.4894])
    """
    return _evaluate(MOBILITY, xi, lam, names, slip, viscosity_ratio)


def relative_mobility(
    xi: ArrayLike,
    lam: ArrayLike,
    *,
    names: Iterable[str] = RELATIVE_NAMES,
    slip: Pair = None,
    viscosity_ratio: Pair = None,
) -> Any:
    """Like `scalars`: x, y, G, H, one_minus_A and B of the relative motion, for xi >= 0."""
    return _evaluate(RELATIVE, xi, lam, names, slip, viscosity_ratio)
