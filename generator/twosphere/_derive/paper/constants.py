"""The constants at several size ratios, as Jeffrey & Onishi tabulate them."""

from collections.abc import Sequence
from fractions import Fraction

import sympy
from sympy import Expr

from twosphere._catalog import Family, scalars_of
from twosphere._derive.paper.chapter import constant_value
from twosphere._theory.paper.forms import constant_symbol

# These change sign with the unit vector between the spheres, which the tables keep fixed.
_ODD = "BG"
# The "21" constants of these are their "12" constants.
_SYMMETRIC = "ACM"


def constants_table(
    family: Family, ratios: Sequence[Fraction], order: int | None
) -> dict[Expr, list[float]]:
    """A column for each constant. XC has none."""
    if family.name == "XC":
        return {}
    own, other = scalars_of(family)
    sign = -1 if own.tensor in _ODD else 1
    columns = {"11": (own, 1), "12": (other, 1), "21": (other, -1), "22": (own, -1)}
    if own.tensor in _SYMMETRIC:
        del columns["21"]
    return {
        sympy.Symbol(constant_symbol(scalar).name[:-2] + spheres): [
            (1 if power > 0 else sign)
            * float(constant_value(scalar, sympy.Rational(x) ** power, order))
            for x in ratios
        ]
        for spheres, (scalar, power) in columns.items()
    }
