"""The near-field unit."""

from typing import NamedTuple

from twosphere._compiler.fitting import contact
from twosphere._compiler.form.tables import Coefficients, Table, in_one_variable
from twosphere._compiler.unit import Example, Unit, manual_beside
from twosphere._compiler.units.nearfield import constants, expansion, functions, kernels
from twosphere._inputs import TOP_EXPANSION_ORDER


class Figures(NamedTuple):
    top_order: int
    unseen_count: int
    constants_error: float
    form_errors: dict[str, float]


def _figures() -> Figures:
    return Figures(
        TOP_EXPANSION_ORDER,
        len(contact.UNSEEN_RATIOS),
        constants.constants_error(constants.constant_polynomials()),
        {gap: constants.form_error(gap) for gap in ("1e-3", "1e-6")},
    )


def _tables() -> dict[Table, Coefficients]:
    fits = {"(C - g2 ln(x (1 - x)))": constants.constant_polynomials()}
    for j, rows in enumerate(expansion.polynomials(), 1):
        fits[f"The coefficient of z^{j}"] = rows
    return {
        table: Coefficients(
            f"{what} over the floor, in 2x - 1.", [in_one_variable(rows)]
        )
        for table, (what, rows) in zip(kernels.FITS, fits.items())
    }


def declare(_order: int) -> Unit[Figures]:
    example = Example("scalars", {"xi": 1e-4, "lam": 0.5})
    return Unit(
        "nearfield",
        manual_beside(__file__),
        functions.FUNCTIONS,
        example,
        _figures,
        _tables,
    )
