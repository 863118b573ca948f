"""The lubrication unit."""

from typing import NamedTuple

from twosphere._compiler.form.tables import (
    Coefficients,
    Table,
    in_one_variable,
    in_two_variables,
)
from twosphere._compiler.unit import Example, Unit, manual_beside
from twosphere._compiler.units.lubrication import (
    fit,
    functions,
    kernels,
    lists,
    prepared,
)
from twosphere._inputs import WIDEST, WIDEST_ON_GRID


class Figures(NamedTuple):
    widest: float
    widest_on_grid: float
    least_prepared: float
    table_error: float
    unseen_count: int


def _figures() -> Figures:
    measured = fit.largest_error(), len(fit.sample_sets()[1].points())
    return Figures(WIDEST, WIDEST_ON_GRID, prepared.LEAST_TABLED, *measured)


def _tables() -> dict[Table, Coefficients]:
    marks = [in_one_variable([[x], [-1 / 4]]) for x in kernels.SPANS.octave_marks()]
    return {
        kernels.SMOOTH: Coefficients(
            "The smooth part. A patch is one piece of the ratios by one span of the gaps.",
            list(map(in_two_variables, fit.polynomials())),
            single_error=1e-9,
        ),
        kernels.MARKS: Coefficients(
            "On each octave of the gap, a line whose whole part is the span.", marks
        ),
    }


def declare(_order: int) -> Unit[Figures]:
    sizes = {"a1": 1, "a2": 1, "viscosity": 1, "min_gap": 1e-4, "cutoff": 0.5}
    return Unit(
        "lubrication",
        manual_beside(__file__),
        functions.FUNCTIONS,
        Example("forces", {"r": (2.01, 0, 0), **sizes, "u1": (1, 0, 0)}),
        _figures,
        _tables,
        fit.sample_sets,
        constants={"WIDEST_GAP": WIDEST, "WIDEST_GAP_ON_GRID": WIDEST_ON_GRID},
        lists=lists.LISTS,
        is_inlined=True,
    )
