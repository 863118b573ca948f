"""The commands that show exact mathematics: coefficients, recurrence and formula."""

import json
import re
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from twosphere._catalog import FAMILIES, Scalar, find_family, find_scalars
from twosphere._cli.arguments import Arguments, add_choice, add_command, add_ratio
from twosphere._inputs import DEFAULT_ORDER, MAX_ORDER, read_order, read_ratio


def _orders(text: str) -> range:
    bounds = re.fullmatch(r"(\d+)-(\d+)", text)
    first, last = (
        read_order(x, "k") for x in (bounds.groups() if bounds else [text] * 2)
    )
    if first > last:
        raise ValueError(f"the range {text} is empty: use 0 <= K0 <= K1 <= {MAX_ORDER}")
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


def _coefficients(arguments: Arguments) -> None:
    """Print the polynomials f_k(lambda) with exact rational coefficients."""
    from twosphere._series.polynomials import polynomials, prefetch

    everything = arguments.family.lower() == "all"
    families = FAMILIES if everything else (find_family(arguments.family),)
    orders = _orders(arguments.k)
    prefetch(families, orders[-1])
    found = [
        (family.name, k, {power: c for power, c in enumerate(f) if c})
        for family in families
        for k, f in enumerate(polynomials(family, orders[-1]))
        if k in orders
    ]
    if arguments.format == "json":
        records = [
            {"family": name, "k": k, "coefficients": {p: str(c) for p, c in f.items()}}
            for name, k, f in found
        ]
        print(json.dumps(records, indent=1))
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
    from twosphere._series.api import recurrence

    m, motion = find_family(arguments.family).problem
    indices = arguments.n, arguments.p, arguments.q
    value = recurrence(arguments.entry, *indices, m=m, motion=motion)
    print(f"{arguments.entry.upper()}({', '.join(indices)}) = {value}")


def _constant_lines(scalar: Scalar, arguments: Arguments, show: Any) -> Iterator[str]:
    import twosphere_nearfield as nearfield
    from twosphere._series.api import constant

    order = read_order(DEFAULT_ORDER if arguments.order is None else arguments.order)
    latex = arguments.format == "latex"
    note = "%" if latex else "#"
    closed = scalar.family.name == "XC"
    cut = "closed form" if closed else f"sum cut at k = {order}"
    written_out = closed or arguments.order is not None
    if arguments.lam is None and not written_out:
        yield from _constant_definition(scalar, latex)
        return
    value = constant(scalar.name, arguments.lam, order=order)
    if written_out:
        yield f"C = {show(value)}  {note} {cut}"
    if arguments.lam is not None:
        yield f"C = {float(value.evalf(30)):.15g}  {note} {cut}"
        if not closed:
            limit = getattr(
                nearfield.constants(float(read_ratio(arguments.lam))), scalar.name
            )
            yield f"C = {limit:.13g}  {note} limit of the sum"


def _constant_definition(scalar: Scalar, latex: bool) -> Iterator[str]:
    import sympy

    show = sympy.latex if latex else sympy.sstr
    g1, g2, g3, k, a_0, a_k, f_k = sympy.symbols("g1 g2 g3 k a_0 a_k f_k")
    lam = sympy.Symbol("lambda" if latex else "lam")
    odd = g1 / 4 + 2 * g2 * sympy.log(2) - 2 * g3
    head = odd if scalar.parity else a_0 - g1 / 4 - g3
    first = 2 - scalar.parity
    tail = f"t_{first} + t_{first + 2} + " + (r"\dots" if latex else "...")
    yield f"C = {show(head)} + {tail}"
    yield f"t_k = {show(a_k - g1 - 2 * g2 / k + 4 * g3 / (k * (k + 2)))}"
    yield f"a_k = {show(scalar.sign * f_k / (2**k * (1 + lam) ** k))}"


def _formula(arguments: Arguments) -> None:
    """Print a scalar's near-field formula, symbolic or at a rational lambda."""
    import sympy

    from twosphere._series.api import g, lam, near_field_terms

    latex = arguments.format == "latex"

    def show(expression: Any) -> str:
        if latex:
            names = {lam: r"\lambda"}
            return str(sympy.latex(expression, symbol_names=names, order="rev-lex"))
        return str(sympy.sstr(expression, order="rev-lex"))

    paragraphs = []
    for scalar in find_scalars(arguments.scalar):
        name, singular = scalar.name, g(scalar.name, arguments.lam)
        label = f"{name[0]}_{{{name[1:3]}}}^{name[3]}" if latex else name
        symbols = sympy.symbols("g1:4")
        terms = near_field_terms(symbols, sympy.Symbol("C"))
        lines = [f"{label} = {' + '.join(map(show, terms))}"]
        lines += (f"{show(x)} = {show(value)}" for x, value in zip(symbols, singular))
        lines += _constant_lines(scalar, arguments, show)
        paragraphs.append("\n".join(lines))
    print(*paragraphs, sep="\n\n")


def register(commands: Any) -> None:
    example = "coefficients XA 0-5 --format latex"
    parser = add_command(commands, "coefficients", _coefficients, example)
    parser.add_argument("family", metavar="FAMILY", help="XA, YA, ... ZM, or all")
    parser.add_argument("k", metavar="K", help=f"K or K0-K1, at most {MAX_ORDER}")
    add_choice(
        parser, "--format", ("text", "latex", "json", "csv"), "the output's form"
    )

    parser = add_command(commands, "recurrence", _recurrence, "recurrence YA P 1 2 3")
    parser.add_argument("family", metavar="FAMILY", help="it sets m and the motion")
    parser.add_argument("entry", metavar="ENTRY", help="P, V or Q")
    parser.add_argument("n", help="the degree, from 1")
    for index in "pq":
        parser.add_argument(index, help="a power, from 0")

    parser = add_command(commands, "formula", _formula, "formula Y12M --lambda 1/3")
    parser.add_argument("scalar", metavar="NAME", help="a scalar, a family, or all")
    add_ratio(parser)
    parser.add_argument(
        "--order", metavar="K", help="write out C as an exact sum, cut at k = K"
    )
    add_choice(parser, "--format", ("text", "latex"), "the output's form")
