"""The command eval."""

import json
from fractions import Fraction
from importlib import import_module

from twosphere._catalog import SCALARS, PairScalar, errors, find_scalar
from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_ratio,
    add_scaling,
    read_units,
    surfaces_given,
)
from twosphere._cli.quantities import (
    WARNING_ERROR,
    add_quantity,
    check_options,
    far_field,
    function_of,
    read_expansion_order,
)
from twosphere._cli.streams import warn
from twosphere._inputs import (
    DEFAULT_DIGITS,
    DEFAULT_ORDER,
    TOP_EXPANSION_ORDER,
    GapRule,
    check_slit,
    read_integer,
    read_order,
    read_ratio,
    read_ratio_or_wall,
    read_reduced_gap,
    read_wall_gap,
)
from twosphere._values.quantities import (
    LUBRICATION,
    PRESSURE,
    QUANTITIES,
    RESISTANCE,
    WALL,
    Quantity,
    warn_of_mobility_names,
)

# The quantity's inputs.
Point = tuple[Fraction | float, ...]


def _point(arguments: Arguments, quantity: Quantity) -> Point:
    if quantity.unit == "wall":
        given = {name: getattr(arguments, name) for name in quantity.inputs}
        for name in (x for x in given if given[x] is None):
            raise ValueError(f"--quantity {quantity.name} needs --{name}, in radii")
        gaps = tuple(
            read_wall_gap(x, name, quantity.contact) for name, x in given.items()
        )
        if gaps[1:]:
            check_slit(*gaps)
        return gaps
    if arguments.lam is None:
        raise ValueError("give the size ratio a2/a1 as --lambda, from 1e-6 to 1e6")
    if quantity is LUBRICATION:
        gap = read_reduced_gap(arguments.gap, far_field(arguments))
        return gap, read_ratio_or_wall(arguments.lam)
    rule = GapRule(quantity.contact)
    xi = (
        rule.read_xi(arguments.xi)
        if arguments.s is None
        else rule.read_xi_from_s(arguments.s)
    )
    return xi, read_ratio(arguments.lam)


def _exact(
    arguments: Arguments, quantity: Quantity, chosen: list[int], point: Point
) -> list[str]:
    import gmpy2

    from twosphere._theory.solver.solve import (
        MAX_DIGITS,
        bits,
        exact_wall,
        solve,
        solve_pressure,
    )
    from twosphere._values.scaling import factor

    asked = DEFAULT_DIGITS if arguments.digits is None else arguments.digits
    digits, units = read_integer(asked, "digits", 1, MAX_DIGITS), read_units(arguments)
    # The scalings of a wall's scalars, as of any "11", do not depend on the ratio.
    gap, lam = (*point, Fraction(1))[:2]
    if quantity is WALL:
        values = exact_wall(gap, digits)
    else:
        solver = solve_pressure if quantity is PRESSURE else solve
        values = solver(Fraction(gap), Fraction(lam), digits)
    with gmpy2.context(precision=bits(digits + 10)):
        given = arguments.scaling, *map(gmpy2.mpfr, (lam, *units)), gmpy2.const_pi()
        scaled = (
            values[i] * factor(find_scalar(quantity.scalars[i]), *given) for i in chosen
        )
        return [f"{value:.{digits}g}" for value in scaled]


def _warn_if_far(values: list[float], chosen: list[int], xi: float, lam: float) -> None:
    import twosphere_resistance as resistance

    scalars = [SCALARS[i] for i in chosen]
    truths = [getattr(resistance, scalar.name)(xi, lam) for scalar in scalars]
    error, name = max(
        zip(errors(values, truths, lam, scalars), (x.name for x in scalars))
    )
    if error > WARNING_ERROR:
        warn(
            f"this near-field form is off by {100 * error:.3g}% in {name}. It needs "
            f"xi << {min(lam, 1 / lam):.3g}, and converged constants; "
            "--method resistance holds at every gap"
        )


def _long_series(
    scalars: list[PairScalar], xi: float, lam: float, order: int
) -> list[float]:
    """Beyond the orders that the series file holds, from the engine."""
    import twosphere_nearfield as nearfield
    from twosphere._theory.series.polynomials import prefetch
    from twosphere._values.limits import cut_constants

    prefetch({scalar.family for scalar in scalars if scalar.family.name != "XC"}, order)
    limits = nearfield.constants(lam)
    return [
        getattr(nearfield, x.name)(xi, lam)
        + (cut_constants(x, lam, order)[-1] - getattr(limits, x.name))
        for x in scalars
    ]


def _resistance(
    arguments: Arguments, chosen: list[int], xi: float, lam: float
) -> list[float]:
    if arguments.method == "expansion":
        expansion = import_module("twosphere_nearfield").expansion
        every = expansion(xi, lam, read_expansion_order(arguments))
        values = [every[i] for i in chosen]
    else:
        unit = import_module(f"twosphere_{arguments.method}")
        order = [] if arguments.order is None else [read_order(arguments.order)]
        if order and order[0] > unit.MAX_ORDER:
            values = _long_series([SCALARS[i] for i in chosen], xi, lam, *order)
        else:
            # One by one, so that only a scalar that is asked for can overflow.
            values = [getattr(unit, SCALARS[i].name)(xi, lam, *order) for i in chosen]
    if arguments.method != "resistance":
        _warn_if_far(values, chosen, xi, lam)
    return values


def _generated(
    arguments: Arguments, quantity: Quantity, chosen: list[int], point: Point
) -> list[str]:
    a1, viscosity = map(float, read_units(arguments))
    given = list(map(float, point))
    if quantity is RESISTANCE and not surfaces_given(arguments):
        values = _resistance(arguments, chosen, *given)
    else:
        every = function_of(arguments)(*given)
        values = [float(every[i]) for i in chosen]
    if arguments.scaling != "kim-karrila":
        from twosphere._values.scaling import rescaled

        named = [(quantity.names[i], quantity.scalars[i]) for i in chosen]
        sizes = (*given, 1)[1], a1, viscosity
        values = rescaled(values, named, arguments.scaling, *sizes).tolist()
    return list(map(repr, values))


def _eval(arguments: Arguments) -> None:
    """Print the scalars at one gap and size ratio.

    --quantity
      resistance         the 22 resistance scalars
      excess             those less the far field of Stokesian Dynamics
      rpy-excess         the first 10, less the far field of Rotne and Prager
      relative-excess    22 scalars that resist only the relative motion; for many spheres
      mobility           the 22 mobility scalars; xi may be 0
      relative-mobility  x, y, G, H, one_minus_A and B; xi may be 0
      wall               the 11 scalars of a sphere near a plane wall, at --gap
      wall-mobility      its mobilities, or factors on diffusion; --gap may be 0
      wall-flow          its factors in shear and in stagnation flow; --gap may be 0
      slit               the 9 scalars of a sphere between two walls, at --gap1 and --gap2
      slit-mobility      its mobilities; a gap may be 0, or for both quantities inf
      lubrication        the 5 scalars --beyond a far field, at --gap; --lambda may be inf
      pressure           X11P, X12P, X11Q and X12Q, which give the trace of the stress

    --method
      resistance  ten digits or more at every gap
      expansion   the near-field expansion through xi^K, where K is --order
      nearfield   the near-field form, with converged constants
      series      the near-field form, with the papers' sums cut at --order, at most 300
      exact       the bispherical solution, to --digits; also for wall and pressure
    """
    quantity = QUANTITIES[arguments.quantity]
    check_options(arguments, quantity)
    warn_of_mobility_names(arguments.names, arguments.quantity)
    named = (i for name in arguments.names or ["all"] for i in quantity.positions(name))
    chosen = list(dict.fromkeys(named))
    compute = _exact if arguments.method == "exact" else _generated
    texts = compute(arguments, quantity, chosen, _point(arguments, quantity))

    rows = {quantity.names[i]: text for i, text in zip(chosen, texts)}
    if arguments.format == "json":
        # Joined by hand, since the json module would round long numbers to doubles.
        print("{" + ", ".join(f"{json.dumps(k)}: {v}" for k, v in rows.items()) + "}")
    elif arguments.format == "csv":
        print(",".join(rows), ",".join(texts), sep="\n")
    else:
        width = max(map(len, rows))
        for name, text in rows.items():
            print(name.ljust(width), text if text.startswith("-") else f" {text}")


def register(commands: Commands) -> None:
    parser = add_command(commands, "eval", _eval, "eval XA Y12M --xi 0.01 --lambda 1/3")
    parser.add_argument(
        "names", nargs="*", metavar="NAME", help="scalars or families (default: all)"
    )
    gap = parser.add_mutually_exclusive_group(required=True)
    gap.add_argument("--xi", help="the gap s - 2, above 0")
    gap.add_argument("--s", help="the distance 2r/(a1 + a2), above 2")
    gap.add_argument(
        "--gap",
        help="the gap: in radii for a wall, or in reduced radii for lubrication",
    )
    gap.add_argument("--gap1", help="for a slit: the gap to wall 1, in radii")
    parser.add_argument("--gap2", help="for a slit: the gap to wall 2, in radii")
    add_ratio(parser)
    add_quantity(parser)
    methods = ("resistance", "expansion", "nearfield", "series", "exact")
    add_choice(
        parser, "--method", methods, "how the values are computed, as listed above"
    )
    parser.add_argument(
        "--order",
        metavar="K",
        help=f"the highest order (default: {TOP_EXPANSION_ORDER} for expansion, {DEFAULT_ORDER} for series)",
    )
    parser.add_argument(
        "--digits",
        metavar="N",
        help=f"the digits of the method exact (default: {DEFAULT_DIGITS})",
    )
    add_scaling(parser)
    add_choice(parser, "--format", ("text", "json", "csv"), "the output's form")
