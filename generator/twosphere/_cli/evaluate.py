"""The command eval."""

import json
from fractions import Fraction
from importlib import import_module
from typing import Any

from twosphere._catalog import Scalar, errors, find_scalars
from twosphere._cli.arguments import (
    Arguments,
    add_choice,
    add_command,
    add_ratio,
    add_scaling,
    read_units,
)
from twosphere._cli.streams import warn
from twosphere._inputs import (
    DEFAULT_DIGITS,
    DEFAULT_ORDER,
    GapRule,
    read_integer,
    read_ratio,
)

_WARNING_ERROR = 1e-2


def _exact(
    arguments: Arguments, chosen: list[Scalar], xi: Fraction, lam: Fraction
) -> list[str]:
    import gmpy2

    from twosphere._simulation.scaling import factor
    from twosphere._solver.solve import MAX_DIGITS, bits, exact

    asked = DEFAULT_DIGITS if arguments.digits is None else arguments.digits
    digits, units = read_integer(asked, "digits", 1, MAX_DIGITS), read_units(arguments)
    values = exact(xi, lam, digits)
    with gmpy2.context(precision=bits(digits + 10)):
        given = *map(gmpy2.mpfr, (lam, *units)), gmpy2.const_pi()
        scaled = (
            getattr(values, s.name) * factor(s, arguments.scaling, *given)
            for s in chosen
        )
        return [f"{value:.{digits}g}" for value in scaled]


def _warn_if_far(values: Any, chosen: list[Scalar], xi: float, lam: float) -> None:
    import twosphere_resistance as resistance

    names = [scalar.name for scalar in chosen]
    truths = [getattr(resistance, name)(xi, lam) for name in names]
    error, name = max(zip(errors(values, truths, lam, chosen), names))
    if error > _WARNING_ERROR:
        warn(
            f"this near-field form is off by {100 * error:.3g}% in {name}. It needs "
            f"xi << {min(lam, 1 / lam):.3g}, and converged constants; "
            "--method resistance holds at every gap"
        )


def _generated(
    arguments: Arguments, chosen: list[Scalar], xi: float, lam: float
) -> list[str]:
    a1, viscosity = map(float, read_units(arguments))
    unit = import_module(f"twosphere_{arguments.method}")
    order = []
    if arguments.order is not None:
        order.append(read_integer(arguments.order, "order", 0, unit.MAX_ORDER))
    values = [getattr(unit, scalar.name)(xi, lam, *order) for scalar in chosen]
    if arguments.method != "resistance":
        _warn_if_far(values, chosen, xi, lam)
    if arguments.scaling != "kim-karrila":
        from twosphere._simulation.scaling import convert

        names = [scalar.name for scalar in chosen]
        values = convert(
            values, lam, arguments.scaling, a1=a1, viscosity=viscosity, names=names
        ).tolist()
    return list(map(repr, values))


def _eval(arguments: Arguments) -> None:
    """Print the scalars at one gap and size ratio.

    resistance  ten digits at every gap
    nearfield   the near-field form, with converged constants
    series      the near-field form, with the papers' sums cut at --order
    exact       the bispherical solution, to --digits
    """
    for flag, method in (("order", "series"), ("digits", "exact")):
        value = getattr(arguments, flag)
        if value is not None and arguments.method != method:
            raise ValueError(f"--{flag} {value} applies only to --method {method}")
    named = (x for name in arguments.names or ["all"] for x in find_scalars(name))
    chosen = list(dict.fromkeys(named))
    if arguments.s is None:
        xi = GapRule().read_xi(arguments.xi)
    else:
        xi = GapRule().read_xi_from_s(arguments.s)
    lam = read_ratio(arguments.lam)
    if arguments.method == "exact":
        texts = _exact(arguments, chosen, xi, lam)
    else:
        texts = _generated(arguments, chosen, float(xi), float(lam))

    rows = {scalar.name: text for scalar, text in zip(chosen, texts)}
    if arguments.format == "json":
        # Joined by hand, since the json module would round long numbers to doubles.
        print("{" + ", ".join(f"{json.dumps(k)}: {v}" for k, v in rows.items()) + "}")
    elif arguments.format == "csv":
        print(",".join(rows), ",".join(texts), sep="\n")
    else:
        for name, text in rows.items():
            print(name, text if text.startswith("-") else f" {text}")


def register(commands: Any) -> None:
    parser = add_command(commands, "eval", _eval, "eval XA Y12M --xi 0.01 --lambda 1/3")
    parser.add_argument(
        "names", nargs="*", metavar="NAME", help="scalars or families (default: all)"
    )
    gap = parser.add_mutually_exclusive_group(required=True)
    gap.add_argument("--xi", help="the gap s - 2, above 0")
    gap.add_argument("--s", help="the distance 2r/(a1 + a2), above 2")
    add_ratio(parser, required=True)
    add_choice(
        parser, "--method", ("resistance", "nearfield", "series", "exact"), "see above"
    )
    parser.add_argument("--order", metavar="K", help=f"default: {DEFAULT_ORDER}")
    parser.add_argument("--digits", metavar="N", help=f"default: {DEFAULT_DIGITS}")
    add_scaling(parser)
    add_choice(parser, "--format", ("text", "json", "csv"), "the output's form")
