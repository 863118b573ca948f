"""The resistance unit."""

from typing import NamedTuple

from twosphere._compiler.unit import Example, Unit, manual_beside
from twosphere._compiler.units.resistance import (
    fit,
    functions,
    kernels,
    patches,
    prepared,
)


class Figures(NamedTuple):
    far_gap: int
    root: int
    least_prepared: str
    patch_error: float
    unseen_count: int


def _figures() -> Figures:
    return Figures(
        kernels.FAR_GAP,
        kernels.ROOT,
        prepared.LEAST_GAP,
        max(error for _, error in fit.fitted_patches()),
        len(patches.sample_sets()[1].points()),
    )


def declare(_order: int) -> Unit[Figures]:
    example = Example("scalars", {"xi": 0.1, "lam": 0.5})
    given = _figures, fit.tables, patches.sample_sets
    return Unit(
        "resistance", manual_beside(__file__), functions.FUNCTIONS, example, *given
    )
