"""Guards for array arguments. A message names the first element at fault."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from twosphere._inputs import LAMBDA_BOUNDS, LAMBDA_RANGE, out_of_range
from twosphere._types import Array
from twosphere_resistance_array import _leaves, _refuse_units

_LARGEST = float(np.finfo(np.float64).max)


def unmasked(value: Any) -> tuple[Any, Any]:
    """The value with 1, which is valid everywhere, under its mask; and that or None."""
    kinds = set(map(type, value)) if isinstance(value, list | tuple) else {type(value)}
    if not any(issubclass(kind, np.ma.MaskedArray) for kind in kinds):
        return value, None
    masked = np.ma.stack(value) if isinstance(value, list | tuple) else value
    return np.ma.filled(masked, 1), np.ma.getmaskarray(masked)


def remasked(result: Array, masks: Sequence[Any]) -> Array:
    """Masked wherever one of the masks, which broadcast against it, is set."""
    present = [np.broadcast_to(x, result.shape) for x in masks if x is not None]
    if not present:
        return result
    mask = np.any(present, axis=0)
    result[mask] = np.nan
    return np.ma.MaskedArray(result, mask)


def last_axis(mask: Any) -> Any:
    return None if mask is None else mask[..., None]


def real_array(value: ArrayLike, name: str) -> Array:
    for leaf in _leaves(value):
        _refuse_units(name, leaf)
    if np.ma.is_masked(value):
        raise ValueError(f"{name} has masked entries: fill them or leave them out")
    try:
        if not np.iscomplexobj(value):
            return np.asarray(value, dtype=np.float64)
    except (OverflowError, TypeError, ValueError):
        pass
    raise ValueError(f"{name} = {value!r:.80} is not an array of real numbers")


def _within(value: ArrayLike, name: str, low: float, high: float, valid: str) -> Array:
    array = real_array(value, name)
    # The extremes need no temporary array, and NaN carries through them.
    if array.size and not (low <= array.min() and array.max() <= high):
        index = np.argwhere(~((low <= array) & (array <= high)))[0]
        label = f"{name}{index.tolist()}" if array.ndim else name
        raise out_of_range(label, array[tuple(index)], valid)
    return array


def positive(value: ArrayLike, name: str) -> Array:
    low = float(np.finfo(np.float64).smallest_subnormal)
    return _within(value, name, low, _LARGEST, f"0 < {name} < infinity")


def not_negative(value: ArrayLike, name: str) -> Array:
    return _within(value, name, 0, _LARGEST, f"0 <= {name} < infinity")


def ratios(value: ArrayLike) -> Array:
    return _within(value, "lambda", *LAMBDA_BOUNDS, LAMBDA_RANGE)


def broadcast_shape(**shapes: tuple[int, ...]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise ValueError(f"these shapes do not broadcast together: {listed}") from None


def finite(value: ArrayLike, name: str, shape: tuple[int, ...]) -> Array:
    """For a row for each sphere, one row will do for all."""
    array, shapes = real_array(value, name), {shape}
    if name not in ("centres", "flow_gradient"):
        shapes.add(shape[-1:])
    if array.shape not in shapes:
        wanted = " or ".join(map(str, sorted(shapes, key=len, reverse=True)))
        raise ValueError(f"{name} has the shape {array.shape}: it must be {wanted}")
    for index in np.argwhere(~np.isfinite(array))[:1].tolist():
        raise out_of_range(f"{name}{index}", array[*index], "of finite numbers")
    return np.broadcast_to(array, shape)


def one_positive(value: ArrayLike, name: str) -> float:
    if (array := positive(value, name)).ndim:
        raise ValueError(f"{name} has the shape {array.shape}: give one number")
    return float(array)


def read_edges(cell: ArrayLike) -> Array:
    """As three lattice vectors."""
    given = real_array(cell, "cell")
    if given.shape in ((), (3,)):
        given = np.eye(3) * positive(given, "cell")
    if given.shape != (3, 3):
        raise ValueError(
            f"cell has the shape {given.shape}: give one side, three sides, or three lattice vectors as rows"
        )
    return finite(given, "cell", (3, 3)).copy()
