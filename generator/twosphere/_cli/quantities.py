"""What eval and table share: the choice of a quantity, and of a method for it."""

from collections.abc import Callable
from functools import partial
from typing import Any

from twosphere._catalog import FAR_FIELDS, SCALARS
from twosphere._cli.arguments import (
    Arguments,
    Parser,
    add_choice,
    add_surfaces,
    surfaces_given,
)
from twosphere._inputs import TOP_EXPANSION_ORDER, read_integer
from twosphere._values.quantities import (
    LUBRICATION,
    PRESSURE,
    QUANTITIES,
    RESISTANCE,
    WALL,
    Quantity,
)
from twosphere._work import chunks

# A near-field form that is further off than this earns a warning.
WARNING_ERROR = 1e-2

_FLAGS = {
    "lam": ("--lambda", "lambda"),
    "xi": ("--xi", "xi"),
    "s": ("--s", "xi"),
    "min_xi": ("--min-xi", "xi"),
    **{name: (f"--{name}", name) for name in ("gap", "gap1", "gap2")},
}


def add_quantity(parser: Parser) -> None:
    add_choice(parser, "--quantity", tuple(QUANTITIES), "which scalars")
    parser.add_argument(
        "--beyond",
        type=str.lower,
        choices=FAR_FIELDS,
        help=f"for lubrication, the solver's far field (default: {FAR_FIELDS[0]})",
    )
    add_surfaces(parser)


def far_field(arguments: Arguments) -> str:
    return arguments.beyond or FAR_FIELDS[0]


def function_with_surfaces(arguments: Arguments) -> Callable[..., Any] | None:
    """None for rigid spheres."""
    if not (given := surfaces_given(arguments)):
        return None
    from twosphere._values import surfaces

    quantity = QUANTITIES[arguments.quantity]
    if quantity not in surfaces.QUANTITIES or arguments.method != "resistance":
        offered = ", ".join(x.name for x in surfaces.QUANTITIES)
        raise ValueError(
            f"--slip and --viscosity-ratio apply only to --quantity {offered}, without --method"
        )
    found = surfaces.read_surfaces(given.get("slip"), given.get("viscosity_ratio"))
    return found and surfaces.function_for(quantity, found, quantity.names)


def function_of(arguments: Arguments, suffix: str = "") -> Callable[..., Any]:
    quantity = QUANTITIES[arguments.quantity]
    if function := function_with_surfaces(arguments):
        return function
    options = {"beyond": far_field(arguments)} if quantity is LUBRICATION else {}
    return partial(quantity.function(suffix), **options)


def check_options(arguments: Arguments, quantity: Quantity) -> None:
    """Refuse any option that would have no effect."""
    method, what = arguments.method, f"--quantity {quantity.name}"
    for flag, methods in (("order", ("series", "expansion")), ("digits", ("exact",))):
        value = getattr(arguments, flag, None)
        if value is not None and method not in methods:
            raise ValueError(
                f"--{flag} {value} applies only to --method {' or '.join(methods)}"
            )
    function_with_surfaces(arguments)
    methods_offered = (
        ("resistance", "exact") if quantity in (WALL, PRESSURE) else ("resistance",)
    )
    if quantity is not RESISTANCE and method not in methods_offered:
        raise ValueError(f"--method {method} does not give {what}")
    if (
        quantity.contact or not quantity.scalars
    ) and arguments.scaling != "kim-karrila":
        raise ValueError(f"--scaling {arguments.scaling} does not apply to {what}")
    if quantity is not LUBRICATION and arguments.beyond:
        raise ValueError(
            f"--beyond {arguments.beyond} applies only to --quantity lubrication"
        )
    wanted = " and ".join(f"--{x}" for x in quantity.inputs if x.startswith("gap"))
    unit = "radii" if quantity.unit == "wall" else "reduced radii"
    advice = f"give {wanted}, in {unit}" if wanted else "give --xi or --s"
    if not wanted and arguments.gap is not None:
        raise ValueError(
            f"--gap applies only to --quantity wall, wall-mobility, wall-flow or lubrication: {advice}"
        )
    for name, (flag, given) in _FLAGS.items():
        if given not in quantity.inputs and getattr(arguments, name, None) is not None:
            raise ValueError(f"{flag} does not apply to {what}: {advice}")


def read_expansion_order(arguments: Arguments) -> int:
    order = TOP_EXPANSION_ORDER if arguments.order is None else arguments.order
    return read_integer(order, "order", 1, TOP_EXPANSION_ORDER)


def far_off(values: Any, xi: Any, lam: Any) -> int:
    """How many rows of near-field values earn the warning."""
    import numpy as np

    from twosphere._values.arrays import scalars

    count = 0
    for rows in chunks(len(values)):
        truths = scalars(xi[rows], lam[rows])
        floors = np.stack([scalar.floor.at(lam[rows]) for scalar in SCALARS], axis=-1)
        limits = WARNING_ERROR * np.maximum(abs(truths), floors)
        count += int(
            np.count_nonzero((abs(values[rows] - truths) > limits).any(axis=1))
        )
    return count
