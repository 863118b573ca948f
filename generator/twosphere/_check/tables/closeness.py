"""A table of mobilities is usually a fit. This tells how far off it is, and names a plain slip."""

from collections.abc import Iterator

import numpy as np

from twosphere._catalog import DIMENSIONS, mobility_floor
from twosphere._check.findings import Finding
from twosphere._check.subjects import values_of
from twosphere._check.tables.sample import Sample
from twosphere._types import Array
from twosphere._values.quantities import MOBILITY

KIND = "full function"
_ACCURACY = 1e-7
# A slip is named if it leaves so much less of the error, and no more than this.
_GAIN, _CLOSE = 4, 0.15


def _right(sample: Sample, gap: Array, lam: Array) -> Array:
    name, quantity, position, _ = sample.subject
    values = values_of(quantity, position, gap, lam)
    return 1 - values if name == "A" else values


def _slips(sample: Sample, right: Array, sizes: Array) -> Iterator[tuple[str, Array]]:
    (name, quantity, *_), lam = sample.subject, sample.lam
    found = {"": right}
    if "lambda" in quantity.inputs:
        found["it has 1/lambda for lambda"] = _right(sample, sample.gap, 1 / lam)
    if (
        quantity is MOBILITY
        and sample.subject.scalar.is_12
        and sample.subject.scalar.tensor in "ABC"
    ):
        power = DIMENSIONS[sample.subject.scalar.tensor][1]
        found[
            "it is in the scaling of Jeffrey & Onishi, by (a1 + a2)/2 and not by a1"
        ] = (right * ((1 + lam) / 2) ** power)
    if name in ("A", "one_minus_A"):
        found["it holds 1 - A" if name == "A" else "it holds A"] = 1 - right
    for text, values in found.items():
        yield text, values
        yield f"{text}, and its sign is wrong" if text else "its sign is wrong", -values
    if len(right) > 2 and right.any():
        factor = (
            (right / sizes)
            @ (sample.values / sizes)
            / ((right / sizes) @ (right / sizes))
        )
        yield f"it has another scaling, with the factor {factor:.4g}", factor * right


def closeness(sample: Sample) -> Finding:
    (name, quantity, position, _), gap, lam, values = sample[:4]
    for row in np.flatnonzero(~np.isfinite(values))[:1]:
        return Finding("differs", f"it is {values[row]} at {sample.place(row)}")
    right, own = _right(sample, gap, lam), values_of(quantity, position, gap, lam)
    sizes = (
        np.maximum(abs(own), mobility_floor(quantity.names[position], gap, lam))
        + 1e-300
    )
    tolerance = 1.05 * sample.rounding + _ACCURACY * sizes
    moved = (
        _right(sample, gap + sample.gap_rounding, lam),
        _right(sample, gap, lam + sample.lam_rounding),
    )
    rounded = tolerance + np.minimum(
        1.5 * sum(abs(x - right) for x in moved), 3e-3 * sizes
    )
    if values.any() and (tolerance < 0.2 * abs(right)).any():
        for limit, condition in (tolerance, ""), (
            rounded,
            ", but for the rounding of its points",
        ):
            if (abs(values - right) <= limit).all():
                return Finding("agrees", f"agrees to the digits given{condition}", KIND)

    def error(model: Array) -> float:
        """A function that stays far below its floor is judged by its own size."""
        return float(
            np.max(abs(values - model) / np.minimum(sizes, abs(model).max() + 1e-300))
        )

    slip, model = "", right
    for text, candidate in _slips(sample, right, sizes):
        if error(candidate) < min(error(model) / _GAIN, _CLOSE):
            slip, model = text, candidate
    row = int(np.argmax(abs(values - model) / sizes))
    missed = abs(values - model)[row]
    share = (
        f" That is {100 * missed / abs(own[row]):.2g}% of {'1 - A' if name == 'A' else 'the value'}."
        if own[row]
        else ""
    )
    text = f"it is furthest off at {sample.place(row)}, by {missed:.2g}: {values[row]:.6g} for the right {model[row]:.6g}.{share}"
    return Finding("differs", f"{slip}. Beyond that, {text}" if slip else text, KIND)
