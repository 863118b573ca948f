"""The commands that show exact mathematics: coefficients and recurrence."""

import json
import re
from collections.abc import Callable, Sequence
from fractions import Fraction

from twosphere._catalog import FAMILIES, Family, find_family
from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_ratio,
    add_surfaces,
    surfaces_given,
)
from twosphere._inputs import MAX_MOBILITY_ORDER, MAX_ORDER, read_integer, read_ratio


def _orders(text: str, top: int) -> range:
    bounds = re.fullmatch(r"(\d+)-(\d+)", text)
    first, last = (
        read_integer(x, "k", 0, top)
        for x in (bounds.groups() if bounds else [text] * 2)
    )
    if first > last:
        raise ValueError(f"the range {text} is empty: use 0 <= K0 <= K1 <= {top}")
    return range(first, last + 1)


def _polynomial(terms: dict[int, Fraction], latex: bool) -> str:
    """In ascending powers, as the papers have them."""
    text = ""
    for power, c in terms.items():
        if latex:
            size = rf"\frac{{{abs(c.numerator)}}}{{{c.denominator}}}"
            size = size if c.denominator > 1 else str(abs(c))
            variable = rf" \lambda^{{{power}}}" if power > 1 else r" \lambda"
        else:
            size, variable = str(abs(c)), f"*lam**{power}" if power > 1 else "*lam"
        text += f" {'-' if c < 0 else '+'} {size}{variable if power else ''}"
    return re.sub(r"^ (\+|(-)) ", r"\2", text) or "0"


def _terms(f: Sequence[Fraction], ratio: Fraction | None) -> dict[int, Fraction]:
    """By power of lambda. At a ratio, the value stands as the only term."""
    if ratio is not None:
        return {0: sum((c * ratio**power for power, c in enumerate(f)), Fraction(0))}
    return {power: c for power, c in enumerate(f) if c}


def _series(
    arguments: Arguments, families: Sequence[Family]
) -> tuple[range, Callable[[Family, int], Sequence[Sequence[Fraction]]]]:
    from twosphere._derive.exact import read_boundaries
    from twosphere._derive.mobility_series import mobility_polynomials
    from twosphere._theory.series import polynomials as engine

    if surfaces_given(arguments):
        given = arguments.slip, arguments.viscosity_ratio, arguments.mobility
        surfaces, most = read_boundaries(*given)
        return _orders(arguments.k, most), lambda family, order: [
            [Fraction(c.p, c.q) for c in f]
            for f in engine.with_surfaces(family, order, surfaces)
        ]
    if arguments.mobility:
        return _orders(arguments.k, MAX_MOBILITY_ORDER), mobility_polynomials
    orders = _orders(arguments.k, MAX_ORDER)
    engine.prefetch(families, orders[-1])
    return orders, engine.polynomials


def _coefficients(arguments: Arguments) -> None:
    """Print the polynomials f_k(lambda) with exact rational coefficients."""
    everything = arguments.family.lower() == "all"
    families = FAMILIES if everything else (find_family(arguments.family),)
    mobility = arguments.mobility
    ratio = None if arguments.lam is None else read_ratio(arguments.lam)
    orders, series = _series(arguments, families)
    found = [
        (
            family.name.lower() if mobility else family.name,
            k,
            _terms(f, ratio),
        )
        for family in families
        for k, f in enumerate(series(family, orders[-1]))
        if k in orders
    ]
    if arguments.format == "json":
        records = [
            {"family": name, "k": k}
            | (
                {"lambda": str(ratio), "value": str(f[0])}
                if ratio
                else {"coefficients": {p: str(c) for p, c in f.items()}}
            )
            for name, k, f in found
        ]
        print(json.dumps(records, indent=1))
    elif arguments.format == "csv" and ratio:
        values = (f"{name},{k},{ratio},{f[0]}" for name, k, f in found)
        print("family,k,lambda,value", *values, sep="\n")
    elif arguments.format == "csv":
        rows = (f"{name},{k},{p},{c}" for name, k, f in found for p, c in f.items())
        print("family,k,power,coefficient", *rows, sep="\n")
    else:
        latex = arguments.format == "latex"
        for name, k, f in found:
            label = rf"f_{{{k}}}^{{{name}}}" if latex else f"{name} f_{k}"
            print(f"{label} = {_polynomial(f, latex)}")


def _recurrence(arguments: Arguments) -> None:
    """Print one exact entry P, V or Q of a family's recurrence."""
    from twosphere._derive.exact import recurrence

    m, motion = find_family(arguments.family).problem
    indices = arguments.n, arguments.p, arguments.q
    value = recurrence(arguments.entry, *indices, m=m, motion=motion)
    print(f"{arguments.entry.upper()}({', '.join(indices)}) = {value}")


def register(commands: Commands) -> None:
    example = "coefficients XA 0-5 --format latex"
    parser = add_command(commands, "coefficients", _coefficients, example)
    parser.add_argument(
        "family", metavar="FAMILY", help="XA, YA, ... ZM, or all of those; XP or XQ"
    )
    parser.add_argument("k", metavar="K", help=f"K or K0-K1, at most {MAX_ORDER}")
    parser.add_argument(
        "--mobility",
        action="store_true",
        help=f"the series of the mobility scalars, for K <= {MAX_MOBILITY_ORDER}",
    )
    add_ratio(parser, help="give each f_k's exact value at this size ratio")
    add_surfaces(parser)
    add_choice(
        parser, "--format", ("text", "latex", "json", "csv"), "the output's form"
    )

    parser = add_command(commands, "recurrence", _recurrence, "recurrence YA P 1 2 3")
    parser.add_argument(
        "family", metavar="FAMILY", help="XA, YA, ... ZM. Each has its own recurrence"
    )
    parser.add_argument("entry", metavar="ENTRY", help="P, V or Q")
    parser.add_argument("n", help="the degree, from 1")
    for index in "pq":
        parser.add_argument(index, help="a power, from 0")
