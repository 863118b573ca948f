"""Conversion between the scalings in which the scalars are quoted."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from twosphere._catalog import DIMENSIONS, NAMES, SCALINGS, PairScalar, find_scalar
from twosphere._names import read_scalar
from twosphere._types import Array
from twosphere._values.checks import (
    broadcast_shape,
    last_axis,
    positive,
    ratios,
    real_array,
    remasked,
    unmasked,
)


def factor(
    scalar: PairScalar,
    scaling: str,
    lam: Any,
    a1: Any,
    viscosity: Any,
    pi: Any = math.pi,
) -> Any:
    """What multiplies our scalar to give it in a scaling, in any arithmetic."""
    multiple, power = DIMENSIONS[scalar.tensor]
    if scaling == "jeffrey-onishi" and scalar.is_12:
        return (2 / (1 + lam)) ** power
    if scaling == "6pi":
        return lam**0 * multiple.numerator / (6 * multiple.denominator)
    if scaling == "dimensional":
        return viscosity * a1**power * pi * multiple.numerator / multiple.denominator
    return lam**0


def convert(
    values: ArrayLike,
    lam: ArrayLike,
    to: str,
    *,
    source: str = "kim-karrila",
    a1: ArrayLike | None = None,
    viscosity: ArrayLike | None = None,
    names: Iterable[str] = NAMES,
) -> Array:
    """Rescale scalars whose last axis follows `names`.

    The scalings are "kim-karrila" (that of everything else here), "jeffrey-onishi",
    "6pi" (by 6 pi viscosity a1^n) and "dimensional", which needs `a1` and
    `viscosity`. `lam`, `a1` and `viscosity` broadcast against the other axes.

    >>> convert([1.0, 1.0], 3, "jeffrey-onishi", names=["X11A", "X12A"])
    array([1. , 0.5])
    """
    for scaling in (to, source):
        if scaling not in SCALINGS:
            raise ValueError(
                f"unknown scaling {scaling!r}: choose from {', '.join(SCALINGS)}"
            )
    if "dimensional" in (to, source) and (a1 is None or viscosity is None):
        raise ValueError("the dimensional scaling needs a1 > 0 and viscosity > 0")
    spelled = [
        read_scalar(x).name for x in ([names] if isinstance(names, str) else names)
    ]
    sizes = (1 if x is None else x for x in (a1, viscosity))
    return rescaled(values, list(zip(spelled, spelled)), to, lam, *sizes, source=source)


def rescaled(
    values: ArrayLike,
    named: Sequence[tuple[str, str]],
    to: str,
    *sizes: ArrayLike,
    source: str = SCALINGS[0],
) -> Array:
    """`named` has each column's name and scalar. `sizes` are lambda, a1 and the viscosity."""
    chosen = [find_scalar(scalar) for _, scalar in named]
    values, mask = unmasked(values)
    (lam, a1, viscosity), masks = zip(*map(unmasked, sizes))
    array = real_array(values, "values")
    if array.shape[-1:] != (len(chosen),):
        raise ValueError(
            f"values has the shape {array.shape}: its last axis must hold "
            f"{len(chosen)} scalars, one for each of `names`"
        )
    given = {
        "lam": ratios(lam),
        "a1": positive(a1, "a1"),
        "viscosity": positive(viscosity, "viscosity"),
    }
    shapes = {name: value.shape for name, value in given.items()}
    result = np.empty(
        (*broadcast_shape(values=array.shape[:-1], **shapes), len(chosen))
    )
    with np.errstate(all="ignore"):
        for index, scalar in enumerate(chosen):
            new, old = (factor(scalar, x, *given.values()) for x in (to, source))
            result[..., index] = array[..., index] * (new / old)
            if not np.isfinite(result[..., index]).all():
                raise ValueError(
                    f"{named[index][0]} is not finite in the {to} scaling: "
                    "a double holds magnitudes up to 1.8e308"
                )
    return remasked(result, [mask, *map(last_axis, masks)])
