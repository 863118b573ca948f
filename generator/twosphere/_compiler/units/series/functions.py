"""The functions of the series unit."""

from twosphere._catalog import FAMILY_NAMES
from twosphere._compiler.algebra.arguments import (
    LAM,
    SCALARS,
    XI,
    integer,
    number,
    one_scalar,
    up_to_infinity,
)
from twosphere._compiler.form.declaration import Argument, Choice, Function
from twosphere._compiler.units.nearfield import kernels as nearfield
from twosphere._compiler.units.series import kernels as series

_FAMILIES = Choice(
    "FAMILIES",
    FAMILY_NAMES,
    "The families of the polynomials f_k.",
    counter="FAMILY_COUNT",
)


def functions(max_order: int) -> tuple[Function, ...]:
    order = integer("order", 0, max_order, default=max_order)
    family = Argument("family", status="BAD_INDEX", choice=_FAMILIES)
    every = Function(
        "scalars",
        "The near-field forms of all 22 scalars.",
        (XI, LAM, order),
        (series.series_forms, nearfield.near_field),
        SCALARS,
    )
    return (
        every,
        one_scalar(every),
        Function(
            "constants",
            "The constants C, with their sums cut at k = order. XC has closed forms.",
            (LAM, order),
            (series.series_forms, nearfield.constants_of),
            SCALARS,
        ),
        Function(
            "far_field",
            "The far-field series, the sum of a_k (2/s)^k up to k = order.",
            (up_to_infinity(XI), LAM, order),
            (series.far_series,),
            SCALARS,
        ),
        Function(
            "f",
            "The polynomial f_k(lambda) of a family, such as XA.",
            (family, integer("k", 0, max_order), LAM),
            (series.f_value,),
            number("value"),
        ),
    )
