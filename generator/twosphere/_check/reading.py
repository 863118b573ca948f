"""Samples from a table, or from a function."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal, InvalidOperation
from itertools import product
from statistics import median_low
from typing import IO

import numpy as np

from twosphere._catalog import NAMES, find_scalar
from twosphere._check.sample import Sample
from twosphere._inputs import GapRule
from twosphere._io.tables.header import (
    PAIR_LAYOUTS,
    RADII,
    scalar_titled,
    without_note,
)
from twosphere._io.tables.points import Reading, read_points
from twosphere._io.tables.sheet import Row
from twosphere._names import read_scalar
from twosphere._types import Array

# A point that is given to fewer digits than this was chosen, and not rounded.
_FEWEST_ROUNDED = 3
_DOUBLE = 2.0**-51


def _scalar_columns(header: Row) -> dict[str, int]:
    found: dict[str, int] = {}
    for place, title in enumerate(header.cells):
        if name := scalar_titled(title):
            if name in found:
                raise ValueError(
                    f"line {header.line}: more than one column gives {name}"
                )
            found[read_scalar(without_note(title)).name] = place
    if not found:
        raise ValueError(
            f"line {header.line} names no scalar's column, only {', '.join(map(repr, header.cells))}: "
            "title each column to check by its scalar, such as X11A or Y12M"
        )
    return found


def _decimal(text: str) -> Decimal:
    return Decimal(text.lower().replace("d", "e"))


def _digits(number: Decimal) -> int:
    return len(number.as_tuple().digits)


def _half_units(numbers: Sequence[Decimal], floors: Array) -> Array:
    """Of each last digit. A whole number may have lost its zeros, so its column speaks for it."""
    shown = [x for x in numbers if x.is_finite() and x != x.to_integral_value()]
    usual = median_low(map(_digits, shown)) if shown else 1
    finest = min((int(x.as_tuple().exponent) for x in shown), default=0)

    def last_place(number: Decimal, floor: float) -> int:
        if not number.is_finite():
            return 0
        place = int(number.as_tuple().exponent)
        if place:
            return place
        size = number.adjusted() if number else int(np.floor(np.log10(floor)))
        return min(0, max(finest, size + 1 - usual))

    return np.array([0.5 * 10.0**x for x in map(last_place, numbers, floors)])


def _relative_rounding(texts: list[str]) -> Array:
    numbers = [_decimal(x) if "/" not in x else Decimal(1) for x in texts]
    most = max(map(_digits, numbers))
    if most < _FEWEST_ROUNDED:
        return np.zeros(len(texts))
    leading = np.array([float(x.scaleb(-x.adjusted())) for x in numbers])
    return np.asarray(0.5 * 10.0 ** (1 - most) / leading)


def _point_rounding(found: Reading) -> tuple[Array, Array]:
    xi, lam = found.points["xi"], found.points["lambda"]

    def relative(*names: str) -> Array:
        return np.sum([_relative_rounding(found.texts[x]) for x in names], axis=0)  # type: ignore[no-any-return]

    of_ratio = relative("lambda") if "lambda" in found.texts else relative(*RADII[:2])
    if "xi" in found.texts:
        return xi * relative("xi") + 2 * _DOUBLE, lam * of_ratio
    of_distance = relative("s") if "s" in found.texts else relative(*RADII)
    return (2 + xi) * (of_distance + _DOUBLE), lam * of_ratio


def from_table(
    stream: IO[bytes], decimal: str | None, warn: Callable[[str], None]
) -> list[Sample]:
    """Empty cells are passed over."""
    found = read_points(
        stream, PAIR_LAYOUTS, GapRule(), "", decimal, warn, _scalar_columns
    )
    xi, lam = found.points["xi"], found.points["lambda"]
    samples, of_points = [], _point_rounding(found)
    for name in filter(scalar_titled, found.texts):
        scalar, numbers = find_scalar(name), []
        for line, text in zip(found.lines, found.texts[name]):
            try:
                numbers.append(_decimal(text or "nan"))
                float(numbers[-1])
            except (InvalidOperation, ValueError):
                raise ValueError(
                    f"line {line}: {name} = {text!r} is not a number"
                ) from None
        given = np.array(found.texts[name]) != ""
        if not given.any():
            raise ValueError(f"the column of {name} is empty")
        values = np.array(list(map(float, numbers)))
        rounding = _half_units(numbers, scalar.floor.at(lam))
        samples.append(
            Sample(scalar, xi, lam, values, rounding, *of_points).take(given)
        )
    return samples


def _named(result: object, scalar: str | None) -> Mapping[str, object]:
    if hasattr(result, "_asdict"):
        result = result._asdict()
    if not isinstance(result, Mapping) and np.asarray(result).shape == (len(NAMES),):
        result = dict(zip(NAMES, np.asarray(result)))
    if isinstance(result, Mapping):
        named = {find_scalar(name).name: value for name, value in result.items()}
        if scalar and scalar not in named:
            raise ValueError(f"the function gives {', '.join(named)}, but not {scalar}")
        return {scalar: named[scalar]} if scalar else named
    if scalar is None:
        raise ValueError(
            "name the scalar, as in check(function, 'X11A'), or return a mapping from names to values"
        )
    return {scalar: result}


def from_function(
    function: Callable[[float, float], object],
    scalar: str | None,
    gaps: Array,
    ratios: Array,
    digits: int,
) -> list[Sample]:
    lam, xi = np.array(list(product(ratios, gaps))).T
    results = [_named(function(*x), scalar) for x in zip(xi.tolist(), lam.tolist())]
    samples = []
    for name in results[0]:
        try:
            values = np.array([float(x[name]) for x in results])  # type: ignore[arg-type]
        except (KeyError, TypeError, ValueError):
            raise ValueError(
                f"the function must give one real number for {name} at every point"
            ) from None
        sample = Sample(find_scalar(name), xi, lam, values, values, 0 * xi, 0 * xi)
        samples.append(sample._replace(rounding=sample.sizes() * 5 / 10**digits))
    return samples
