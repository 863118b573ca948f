"""Guards for array arguments. A message names the first element at fault."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from twosphere._inputs import LAMBDA_MAX, LAMBDA_MIN, LAMBDA_RANGE, out_of_range

Array = NDArray[np.float64]


def real_array(value: ArrayLike, name: str) -> Array:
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
    limits = np.finfo(np.float64)
    low, high = float(limits.smallest_subnormal), float(limits.max)
    return _within(value, name, low, high, f"0 < {name} < infinity")


def ratios(value: ArrayLike) -> Array:
    return _within(value, "lambda", LAMBDA_MIN, LAMBDA_MAX, LAMBDA_RANGE)


def broadcast_shape(**shapes: tuple[int, ...]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise ValueError(f"these shapes do not broadcast together: {listed}") from None
