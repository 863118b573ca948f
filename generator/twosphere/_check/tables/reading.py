"""Samples from a table, or from a function."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal, InvalidOperation
from itertools import product
from typing import IO

import numpy as np

from twosphere._check.subjects import Subject, find_subject
from twosphere._check.tables.sample import Sample, is_single
from twosphere._inputs import GapRule, read_above
from twosphere._io.tables.header import (
    LENGTHS,
    PAIR_LAYOUTS,
    RADII,
    Layouts,
    without_note,
)
from twosphere._io.tables.points import Reading, read_points
from twosphere._io.tables.sheet import Row
from twosphere._names import read_scalar
from twosphere._options import option
from twosphere._types import Array
from twosphere._values.quantities import (
    LUBRICATION,
    MOBILITY,
    RELATIVE,
    RESISTANCE,
    WALL,
    Quantity,
)
from twosphere._warn import warn

# A point that is given to fewer digits than this was chosen, and not rounded.
_FEWEST_ROUNDED = 3
_DOUBLE = 2.0**-51
_WALL_LAYOUTS: Layouts = ("gap",), ("h", "a1")
_UNITS = {"a1": ("a1", "radius1"), "viscosity": ("viscosity", "mu", "μ", "eta", "η")}


def _subject(title: str, quantity: Quantity) -> Subject | None:
    name = without_note(title)
    if not quantity.contact:
        found = find_subject(name, quantity is WALL)
        return None if found and found.quantity is LUBRICATION else found
    if quantity is MOBILITY:
        found = find_subject(name)
        is_own = found and found.quantity is RESISTANCE
        return (
            found._replace(name=found.name.lower(), quantity=quantity)
            if found and is_own
            else None
        )
    key = re.sub(r"[\s_]", "", name).lower().replace("1-a", "oneminusa")
    known = [x.replace("_", "").lower() for x in quantity.names]
    if quantity is RELATIVE and key == "a":
        return Subject("A", quantity, quantity.names.index("one_minus_A"))
    return (
        Subject(quantity.names[known.index(key)], quantity, known.index(key))
        if key in known
        else None
    )


class _Columns:
    """It finds the columns to check. A table without a size ratio is a wall's."""

    def __init__(self, quantity: Quantity) -> None:
        self.quantity = quantity
        self.subjects: dict[str, Subject] = {}

    def __call__(self, header: Row, points: Mapping[str, int]) -> dict[str, int]:
        if self.quantity is RESISTANCE and not {"lambda", "a2"} & points.keys():
            self.quantity = WALL
        found: dict[str, int] = {}
        for place, title in enumerate(header.cells):
            subject = (
                None if place in points.values() else _subject(title, self.quantity)
            )
            unit = next(
                (
                    x
                    for x, known in _UNITS.items()
                    if without_note(title).lower() in known
                ),
                None,
            )
            if (name := subject.name if subject else unit) in found:
                raise ValueError(
                    f"line {header.line}: more than one column gives {name}"
                )
            if subject and subject.is_pair and not subject.is_swapped:
                read_scalar(without_note(title))
            if name:
                found[name] = place
            if subject:
                self.subjects[subject.name] = subject
        if not self.subjects:
            some = (
                "X11A or Y12M"
                if self.quantity is RESISTANCE
                else " or ".join(self.quantity.names[:2])
            )
            raise ValueError(
                f"line {header.line} names no scalar's column, only {', '.join(map(repr, header.cells))}: "
                f"title each column to check by its scalar, such as {some}, or give another {option('quantity')}"
            )
        left = [
            x
            for n, x in enumerate(header.cells)
            if x and n not in {*points.values(), *found.values()}
        ]
        if left:
            warn(f"these columns are not checked: {', '.join(left)}")
        return found


def _decimal(text: str) -> Decimal:
    return Decimal(text.lower().replace("d", "e"))


def _digits(number: Decimal) -> int:
    return len(number.as_tuple().digits)


def _half_units(numbers: Sequence[Decimal]) -> tuple[Array, Array]:
    """Of each last digit: as its column prints, and as the cell shows.

    A column keeps either so many significant digits or so many decimals, and may drop zeros at the end.
    """
    shown = [x for x in numbers if x.is_finite() and x] or [Decimal(1)]
    most, finest = max(map(_digits, shown)), min(
        int(x.as_tuple().exponent) for x in shown
    )

    def places(number: Decimal) -> tuple[int, int]:
        if not (number.is_finite() and number):
            return finest, finest
        column = max(finest, number.adjusted() + 1 - most)
        return column, (
            max(column, int(number.as_tuple().exponent))
            if _digits(number) >= _FEWEST_ROUNDED
            else column
        )

    column, own = 0.5 * 10.0 ** np.array(list(map(places, numbers)), float).T
    return column, own


def _relative_rounding(texts: list[str]) -> Array:
    numbers = [_decimal(x) if "/" not in x else Decimal(1) for x in texts]
    if max(_digits(x.normalize()) for x in numbers) < _FEWEST_ROUNDED:
        return np.zeros(len(texts))
    sizes = np.array(list(map(float, numbers)))
    rounding = _half_units(numbers)[0]
    relative = np.divide(rounding, sizes, np.zeros(len(texts)), where=sizes > 0)
    return np.where(
        ["/" in x for x in texts], 0, relative + 2.0**-24 * is_single(sizes, rounding)
    )


def _point_rounding(found: Reading, gap: Array, lam: Array) -> tuple[Array, Array]:
    def relative(*names: str) -> Array:
        return sum(
            (_relative_rounding(found.texts[x]) for x in names if x in found.texts),
            0 * gap,
        )

    of_ratio = lam * (
        relative("lambda")
        if "lambda" in found.texts
        else relative(*RADII[:2]) * ("a2" in found.texts)
    )
    for names in ("xi",), ("gap",), LENGTHS:
        if names[0] in found.texts:
            return gap * relative(*names) + 2 * _DOUBLE * (names == ("xi",)), of_ratio
    of_distance = relative("s") if "s" in found.texts else relative(*RADII)
    return (2 + gap) * (of_distance + _DOUBLE), of_ratio


def _numbers(found: Reading, name: str) -> list[Decimal]:
    numbers = []
    for line, text in zip(found.lines, found.texts[name]):
        try:
            numbers.append(_decimal(text or "nan"))
            float(numbers[-1])
        except (InvalidOperation, ValueError):
            raise ValueError(
                f"line {line}: {name} = {text!r} is not a number"
            ) from None
    return numbers


def _sizes(found: Reading, name: str) -> Array | None:
    if name not in found.texts:
        return None
    sizes = []
    for line, text in zip(found.lines, found.texts[name]):
        try:
            sizes.append(float(read_above(text, name)))
        except ValueError as error:
            raise ValueError(f"line {line}: {error}") from None
    return np.array(sizes)


def from_table(
    stream: IO[bytes], decimal: str | None, quantity: Quantity
) -> list[Sample]:
    """Empty cells are passed over."""
    layouts = {
        RESISTANCE: (*PAIR_LAYOUTS, LENGTHS, *_WALL_LAYOUTS),
        MOBILITY: (*PAIR_LAYOUTS, LENGTHS),
        RELATIVE: PAIR_LAYOUTS,
    }.get(quantity, _WALL_LAYOUTS)
    columns = _Columns(quantity)
    found = read_points(
        stream, layouts, GapRule(quantity.contact), "", decimal, warn, columns
    )
    gap = found.points[columns.quantity.inputs[0]]
    lam = found.points.get("lambda", gap**0)
    of_points, (a1, viscosity) = _point_rounding(found, gap, lam), (
        _sizes(found, x) for x in _UNITS
    )
    samples = []
    for name, subject in columns.subjects.items():
        numbers, given = _numbers(found, name), np.array(found.texts[name]) != ""
        if not given.any():
            raise ValueError(f"the column of {name} is empty")
        units = gap * math.nan
        if not quantity.contact and (a1 is not None or viscosity is not None):
            (multiple, power), known = subject.dimension, [
                1 if x is None else x for x in (a1, viscosity)
            ]
            units = (
                float(multiple)
                * math.pi
                * known[1]
                * (known[0] * subject.length(lam)) ** power
            )
        rounding = _half_units(numbers)
        values = np.array(list(map(float, numbers)))
        # Rounded units move the values as their own last digit does.
        of_units = sum(
            3 * _relative_rounding(found.texts[x]) for x in _UNITS if x in found.texts
        )
        own = rounding[1] + abs(values) * of_units
        samples.append(
            Sample(subject, gap, lam, values, rounding[0], own, *of_points, units).take(
                given
            )
        )
    return samples


def _named(
    result: object, scalar: str | None, quantity: Quantity
) -> dict[Subject, object]:
    def subject(name: str) -> Subject:
        if found := _subject(str(name), quantity):
            return found
        raise ValueError(
            f"unknown scalar {name!r}: choose from {', '.join(quantity.names)}"
        )

    if hasattr(result, "_asdict"):
        result = result._asdict()
    if not isinstance(result, Mapping) and np.asarray(result).shape == (
        len(quantity.names),
    ):
        result = dict(zip(quantity.names, np.asarray(result)))
    if isinstance(result, Mapping):
        named = {subject(name): value for name, value in result.items()}
        if scalar and subject(scalar) not in named:
            raise ValueError(
                f"the function gives {', '.join(x.name for x in named)}, but not {scalar}"
            )
        return {subject(scalar): named[subject(scalar)]} if scalar else named
    if scalar is None:
        raise ValueError(
            "name the scalar, as in check(function, 'X11A'), or return a mapping from names to values"
        )
    return {subject(scalar): result}


def from_function(
    function: Callable[..., object],
    scalar: str | None,
    quantity: Quantity,
    points: Sequence[Array],
    digits: int,
) -> list[Sample]:
    """It is called at each gap, and at each ratio unless it is a wall's."""
    count = len(quantity.inputs)
    lam, gap = np.array(
        list(product(points[1] if count > 1 else [1.0], points[0]))
    ).T.copy()
    results = [
        _named(function(*x[:count]), scalar, quantity)
        for x in zip(gap.tolist(), lam.tolist())
    ]
    samples = []
    for subject in results[0]:
        try:
            values = np.array([float(x[subject]) for x in results])  # type: ignore[arg-type]
        except (KeyError, TypeError, ValueError):
            raise ValueError(
                f"the function must give one real number for {subject.name} at every point"
            ) from None
        # A value next to a zero has lost the digits of its neighbours' size.
        least = np.minimum(subject.floor(lam), np.median(abs(values)))
        rounding = np.maximum(abs(values), least) * 5 / 10**digits
        samples.append(
            Sample(
                subject,
                gap,
                lam,
                values,
                rounding,
                rounding,
                0 * gap,
                0 * gap,
                gap * math.nan,
            )
        )
    return samples
