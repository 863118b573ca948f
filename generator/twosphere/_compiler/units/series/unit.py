"""The series unit."""

from functools import partial
from typing import NamedTuple

import sympy

from twosphere._catalog import FAMILIES, FAMILY_NAMES, SCALARS, errors
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.form.tables import Coefficients, Piece, Table
from twosphere._compiler.unit import Example, Unit, manual_beside
from twosphere._compiler.units.nearfield.constants import converged_constants
from twosphere._compiler.units.series import functions, kernels
from twosphere._theory.series.polynomials import prefetch
from twosphere._theory.series.sums import partial_constant, scaled_rows

_SHIFTED = " ".join(x.name for x in FAMILIES if x.odd_shift)
_ABOUT = f"""\
f_k/2^k of each family. Each number is an exact rational, rounded once.
Each k has a row for each q from 0 to k, labelled with the degrees q and k - q. The row holds
the coefficient of lambda^q in the columns {" ".join(FAMILY_NAMES)},
and leaves out the zeros at its end. For an odd k, f_k of {_SHIFTED} has one more
factor of lambda. So the first column of the row 1, 2 gives the term -4 lambda of XA's f_3."""


class Figures(NamedTuple):
    order: int
    truncation_errors: dict[str, float]


def _truncation_error(ratio: str, order: int) -> float:
    lam = sympy.Rational(ratio)
    cut = [float(partial_constant(scalar, order, lam).evalf(30)) for scalar in SCALARS]
    return max(errors(cut, map(float, converged_constants(ratio)), float(lam)))


def _figures(order: int) -> Figures:
    prefetch(FAMILIES, order)
    return Figures(
        order, {x: _truncation_error(x, order) for x in ("0.01", "1", "100")}
    )


def _tables(order: int) -> dict[Table, Coefficients]:
    pieces = []
    for k, rows in enumerate(zip(*(scaled_rows(x, order) for x in FAMILIES))):
        terms = {(q, k - q): list(map(float, x)) for q, x in enumerate(zip(*rows))}
        pieces.append(Piece(terms, f"k = {k}"))
    return {kernels.F_TABLE: Coefficients(_ABOUT, pieces)}


def declare(order: int) -> Unit[Figures]:
    return Unit(
        "series",
        manual_beside(__file__),
        functions.functions(order),
        Example("scalars", {"xi": 1e-3, "lam": 0.5}),
        partial(_figures, order),
        partial(_tables, order),
        needs=Ability.SUMS,
        constants={"MAX_ORDER": order},
    )
