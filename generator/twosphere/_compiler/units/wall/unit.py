"""The wall unit."""

from typing import NamedTuple

from twosphere._compiler.form.tables import (
    Coefficients,
    Table,
    in_one_variable,
    in_two_variables,
)
from twosphere._compiler.unit import Example, Unit, manual_beside
from twosphere._compiler.units.wall import (
    factors,
    fit,
    functions,
    kernels,
    slit,
    slit_fit,
    slit_functions,
)


class Figures(NamedTuple):
    far_gap: int
    table_error: float
    unseen_count: int
    slit_error: float
    slit_unseen: int


def _figures() -> Figures:
    return Figures(
        kernels.FAR_GAP,
        fit.largest_error(),
        len(fit.sample_sets()[1].points()),
        slit_fit.largest_error(),
        len(slit_fit.UNSEEN.points()),
    )


def _tables() -> dict[Table, Coefficients]:
    stagnation = [[x] for x in slit_fit.stagnation_polynomial()]
    return {
        kernels.SPAN_TABLE: Coefficients(
            "One wall, by spans of the gap. Span 0 is the far field, in the position itself.",
            list(map(in_one_variable, fit.polynomials())),
        ),
        factors.STAGNATION: Coefficients(
            "The force in stagnation flow, in 2a/|r| - 1.",
            [in_one_variable(stagnation)],
        ),
        slit.SLIT_TABLE: Coefficients(
            "What two walls add to each wall alone.",
            [in_two_variables(x, slit.DEGREE) for x in slit_fit.polynomials()],
        ),
    }


def declare(_order: int) -> Unit[Figures]:
    return Unit(
        "wall",
        manual_beside(__file__),
        functions.FUNCTIONS + slit_functions.FUNCTIONS,
        Example("scalars", {"gap": 0.1}),
        _figures,
        _tables,
        lambda folder: (
            fit.LADDER,
            *fit.sample_sets(folder),
            slit_fit.STAGNATION,
            slit_fit.NODES,
            slit_fit.UNSEEN,
        ),
    )
