"""The command formula."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from twosphere._catalog import PairScalar
from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_choice,
    add_command,
    add_ratio,
)
from twosphere._inputs import (
    DEFAULT_ORDER,
    MAX_LOG_POWER,
    TOP_EXPANSION_ORDER,
    read_integer,
    read_order,
    read_ratio,
)
from twosphere._names import read_scalars
from twosphere._options import Default
from twosphere._values.quantities import (
    MOBILITY,
    QUANTITIES,
    RELATIVE,
    RESISTANCE,
    warn_of_mobility_names,
)
from twosphere._work import progress


def _show(expression: Any, latex: bool) -> str:
    import sympy

    from twosphere._derive.exact import lam

    if latex:
        return str(
            sympy.latex(expression, symbol_names={lam: r"\lambda"}, order="rev-lex")
        )
    return str(sympy.sstr(expression, order="rev-lex"))


def _label(name: str, latex: bool) -> str:
    if not latex:
        return name
    return f"{name[0]}_{{{name[1:3]}}}^{name[3]}" if name[2:] else "^".join(name)


def _constant_lines(
    scalar: PairScalar, arguments: Arguments, latex: bool
) -> Iterator[str]:
    from twosphere._derive.exact import constant
    from twosphere._values.limits import constant_limit

    def line(value: str, note: str, is_cut: bool, is_exact: bool) -> str:
        if not latex:
            return f"C = {value}  # {note}"
        name = rf"C_{{k \le {order}}}" if is_cut else "C"
        return f"{name} = {value}" if is_exact else rf"{name} \approx {_decimal(value)}"

    order = read_order(DEFAULT_ORDER if arguments.order is None else arguments.order)
    closed = scalar.family.name == "XC"
    cut = "closed form" if closed else f"sum cut at k = {order}"
    written_out = closed or arguments.order is not None
    if arguments.lam is None and not written_out:
        yield from _constant_definition(scalar, latex)
        return
    value = constant(scalar.name, arguments.lam, order=order)
    if written_out:
        yield line(_show(value, latex), cut, not closed, True)
    if arguments.lam is not None:
        yield line(f"{float(value.evalf(30)):.15g}", cut, not closed, False)
        if not closed:
            limit = constant_limit(scalar, float(read_ratio(arguments.lam)))
            yield line(f"{limit:.13g}", "limit of the sum", False, False)


def _decimal(text: str) -> str:
    mantissa, _, exponent = text.partition("e")
    return rf"{mantissa} \cdot 10^{{{int(exponent)}}}" if exponent else text


def _constant_definition(scalar: PairScalar, latex: bool) -> Iterator[str]:
    import sympy

    from twosphere._theory.series.sums import constant_head, constant_term

    show = sympy.latex if latex else sympy.sstr
    *gs, k, a_0, a_k, f_k = sympy.symbols("g1 g2 g3 k a_0 a_k f_k")
    lam = sympy.Symbol("lambda" if latex else "lam")
    first = 2 - scalar.parity
    tail = f"t_{first} + t_{first + 2} + " + (r"\dots" if latex else "...")
    yield f"C = {show(constant_head(scalar.parity, gs, a_0, sympy.log(2)))} + {tail}"
    yield f"t_k = {show(constant_term(k, gs, a_k))}"
    yield f"a_k = {show(scalar.sign * f_k / (2**k * (1 + lam) ** k))}"


def _further_constants(
    scalar: PairScalar, arguments: Arguments, latex: bool
) -> Iterator[str]:
    """The coefficients of xi^j that go with the logarithms. They are fitted, not exact."""
    from twosphere._values.limits import DIGITS, plain_terms

    if arguments.lam is not None:
        values = plain_terms(scalar, float(read_ratio(arguments.lam)))
        for j in range(1, min(_power(arguments), TOP_EXPANSION_ORDER) + 1):
            text = f"{values[j]:.{DIGITS[j]}g}"
            yield rf"c_{j} \approx {_decimal(text)}" if latex else f"const{j} = {text}"
    elif not latex:
        yield "# each const has no closed form: --lambda gives its value"


def _power(arguments: Arguments) -> int:
    return read_integer(arguments.power, "power", 1, MAX_LOG_POWER)


def _singular_terms(scalar: PairScalar, power: int, ratio: str | None) -> list[Any]:
    """g1, g2, g3, and the coefficients of the logarithms up to xi^power."""
    import sympy

    from twosphere._derive.exact import g, lam
    from twosphere._theory.gap.singular import logarithms
    from twosphere._theory.near_field import factored

    at = lam if ratio is None else sympy.Rational(read_ratio(ratio))
    further = (factored(x, at) for x in logarithms(scalar, power)[2:])
    return [*g(scalar.name, ratio), *further]


def _pair_lines(scalar: PairScalar, arguments: Arguments) -> Iterator[str]:
    import sympy

    from twosphere._theory.near_field import near_field_terms, xi

    latex, power = arguments.format != "text", _power(arguments)
    show = partial(_show, latex=latex)
    symbols = sympy.symbols("g1:4")
    terms = list(map(show, near_field_terms(symbols, sympy.Symbol("C"))))
    # A power that was given asks for the constants too.
    is_typed = not isinstance(arguments.power, Default)
    for j in range(1, power + 1 if is_typed else 0):
        if j > 1:
            symbols += (sympy.Symbol(rf"\ell_{j}" if latex else f"log{j}"),)
            terms.append(show(symbols[-1] * xi**j * sympy.log(1 / xi)))
        if j <= TOP_EXPANSION_ORDER:
            terms.append(show(sympy.Symbol(f"c_{j}" if latex else f"const{j}") * xi**j))
    if is_typed:
        terms.append(r"\dots" if latex else "...")
    yield f"{_label(scalar.name, latex)} = {' + '.join(terms)}"
    for symbol, value in zip(symbols, _singular_terms(scalar, power, arguments.lam)):
        yield f"{show(symbol)} = {show(value)}"
    yield from _constant_lines(scalar, arguments, latex)
    if is_typed:
        yield from _further_constants(scalar, arguments, latex)


def _wall_line(scalar: PairScalar, power: int, latex: bool) -> str:
    import sympy

    from twosphere._theory.gap.singular import wall_terms

    gap = sympy.Symbol("h" if latex else "gap")
    shapes = [1 / gap, *(gap**j * sympy.log(1 / gap) for j in range(power + 1))]
    terms = (
        sympy.Rational(c) * x for c, x in zip(wall_terms(scalar, power), shapes) if c
    )
    text = " + ".join([*(_show(x, latex) for x in terms), r"\dots" if latex else "..."])
    return f"{_label(scalar.family.name, latex)} = {text.replace('+ -', '- ')}"


def _page(scalars: tuple[PairScalar, ...], arguments: Arguments) -> str:
    from twosphere._compiler.templates import environment

    def aligned(line: str) -> str:
        return re.sub(
            r" (=|\\approx) ", r" &\1 ", re.sub(r"_{(\d)}", r"_\1", line), count=1
        )

    lines = {
        scalar.name: [aligned(x) for x in list(_pair_lines(scalar, arguments))[1:]]
        for scalar in progress(scalars, "scalars", len(scalars))
    }
    page = environment().get_template("singular_terms.md.j2")
    return page.render(lines=lines, power=_power(arguments), ratio=arguments.lam)


def _mobility(arguments: Arguments) -> None:
    from twosphere._derive.mobility_pages import mobility_page

    quantity, what = QUANTITIES[arguments.quantity], f"--quantity {arguments.quantity}"
    is_power_given = not isinstance(arguments.power, Default)
    given = {
        "--order": arguments.order is not None,
        "--power": is_power_given,
        "--wall": arguments.wall,
    }
    for flag in (x for x in given if given[x]):
        raise ValueError(f"{flag} does not apply to {what}")
    if arguments.lam is None:
        raise ValueError(
            f"{what} needs --lambda, from 1e-6 to 1e6: its coefficients have no closed form"
        )
    names = [quantity.names[n] for n in quantity.positions(arguments.scalar)]
    print(mobility_page(names, read_ratio(arguments.lam), arguments.format), end="")


def _formula(arguments: Arguments) -> None:
    """Print a scalar's near-field formula, symbolic or at a rational lambda.

    Its pole and its logarithms are derived from the flow in the gap. These are our names:
    `twosphere paper` has the paper's. To paste a formula into a program, use `twosphere extract`.

    With --quantity mobility or relative-mobility, it prints a mobility near contact, at one --lambda.
    """
    if QUANTITIES[arguments.quantity] is not RESISTANCE:
        _mobility(arguments)
        return
    warn_of_mobility_names([arguments.scalar], arguments.quantity)
    power = _power(arguments)
    equal = arguments.lam is not None and read_ratio(arguments.lam) == 1
    scalars = read_scalars(arguments.scalar, not arguments.wall, equal)
    if arguments.wall:
        own = [scalar for scalar in scalars if not scalar.is_12]
        if arguments.order is not None:
            raise ValueError(f"--order {arguments.order} cuts a sum that --wall lacks")
        if arguments.lam is not None or arguments.format == "markdown" or not own:
            raise ValueError("--wall takes a family, no --lambda, and text or latex")
        latex = arguments.format == "latex"
        print(
            *(_wall_line(x, power, latex) for x in progress(own, "scalars")), sep="\n"
        )
    elif arguments.format == "markdown":
        print(_page(scalars, arguments), end="")
    else:
        each = progress(scalars, "scalars", len(scalars))
        print(*("\n".join(_pair_lines(x, arguments)) for x in each), sep="\n\n")


def register(commands: Commands) -> None:
    parser = add_command(commands, "formula", _formula, "formula Y12M --lambda 1/3")
    parser.add_argument("scalar", metavar="NAME", help="a scalar, a family, or all")
    add_ratio(parser)
    quantities = RESISTANCE.name, MOBILITY.name, RELATIVE.name
    add_choice(parser, "--quantity", quantities, "which functions")
    parser.add_argument(
        "--order", metavar="K", help="write out C as an exact sum, cut at k = K"
    )
    parser.add_argument(
        "--power",
        metavar="J",
        default=Default("1"),
        help=f"go on to xi^J log(1/xi), J <= {MAX_LOG_POWER}, and to the constant of xi^J, up to J = {TOP_EXPANSION_ORDER}",
    )
    parser.add_argument(
        "--wall", action="store_true", help="the singular terms near a plane wall"
    )
    add_choice(parser, "--format", ("text", "latex", "markdown"), "the output's form")
