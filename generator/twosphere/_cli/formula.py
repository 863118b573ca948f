"""The command formula."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from twosphere._catalog import Scalar, find_scalars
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
    read_integer,
    read_order,
    read_ratio,
)
from twosphere._work import progress


def _show(expression: Any, latex: bool) -> str:
    import sympy

    from twosphere._library.exact import lam

    if latex:
        return str(
            sympy.latex(expression, symbol_names={lam: r"\lambda"}, order="rev-lex")
        )
    return str(sympy.sstr(expression, order="rev-lex"))


def _label(name: str, latex: bool) -> str:
    if not latex:
        return name
    return f"{name[0]}_{{{name[1:3]}}}^{name[3]}" if name[2:] else "^".join(name)


def _constant_lines(scalar: Scalar, arguments: Arguments, show: Any) -> Iterator[str]:
    import twosphere_nearfield as nearfield
    from twosphere._library.exact import constant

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


def _singular_terms(scalar: Scalar, power: int, ratio: str | None) -> list[Any]:
    """g1, g2, g3, and the coefficients of the logarithms up to xi^power."""
    import sympy

    from twosphere._library.exact import factored, g, lam
    from twosphere._theory.gap.singular import logarithms

    at = lam if ratio is None else sympy.Rational(read_ratio(ratio))
    further = (factored(x, at) for x in logarithms(scalar, power)[2:])
    return [*g(scalar.name, ratio), *further]


def _pair_lines(scalar: Scalar, power: int, arguments: Arguments) -> Iterator[str]:
    import sympy

    from twosphere._library.exact import near_field_terms, xi

    latex = arguments.format == "latex"
    show = partial(_show, latex=latex)
    symbols = sympy.symbols("g1:4")
    terms = list(map(show, near_field_terms(symbols, sympy.Symbol("C"))))
    for j in range(2, power + 1):
        symbols += (sympy.Symbol(rf"\ell_{j}" if latex else f"log{j}"),)
        terms.append(show(symbols[-1] * xi**j * sympy.log(1 / xi)))
    if power > 1:
        terms.append(
            r"\dots"
            if latex
            else "...  # the dots have no logarithm, or a higher power"
        )
    yield f"{_label(scalar.name, latex)} = {' + '.join(terms)}"
    for symbol, value in zip(symbols, _singular_terms(scalar, power, arguments.lam)):
        yield f"{show(symbol)} = {show(value)}"
    yield from _constant_lines(scalar, arguments, show)


def _wall_line(scalar: Scalar, power: int, latex: bool) -> str:
    import sympy

    from twosphere._theory.gap.singular import wall_terms

    gap = sympy.Symbol("h" if latex else "gap")
    shapes = [1 / gap, *(gap**j * sympy.log(1 / gap) for j in range(power + 1))]
    terms = (
        sympy.Rational(c) * x for c, x in zip(wall_terms(scalar, power), shapes) if c
    )
    text = " + ".join([*(_show(x, latex) for x in terms), r"\dots" if latex else "..."])
    return f"{_label(scalar.family.name, latex)} = {text.replace('+ -', '- ')}"


def _page(scalars: tuple[Scalar, ...], power: int, ratio: str | None) -> str:
    from twosphere._compiler.render import environment

    terms = {
        scalar.name: [
            _show(x, latex=True) for x in _singular_terms(scalar, power, ratio)
        ]
        for scalar in scalars
    }
    page = environment().get_template("singular_terms.md.j2")
    return page.render(terms=terms, power=power, ratio=ratio)


def _formula(arguments: Arguments) -> None:
    """Print a scalar's near-field formula, symbolic or at a rational lambda.

    Its pole and its logarithms are derived from the flow in the gap.
    """
    power = read_integer(arguments.power, "power", 1, MAX_LOG_POWER)
    scalars = find_scalars(arguments.scalar)
    if arguments.order is not None and (
        arguments.wall or arguments.format == "markdown"
    ):
        raise ValueError(f"--order {arguments.order} cuts a sum that this output lacks")
    if arguments.wall:
        own = [scalar for scalar in scalars if not scalar.is_12]
        if arguments.lam is not None or arguments.format == "markdown" or not own:
            raise ValueError("--wall takes a family, no --lambda, and text or latex")
        latex = arguments.format == "latex"
        print(
            *(_wall_line(x, power, latex) for x in progress(own, "scalars")), sep="\n"
        )
    elif arguments.format == "markdown":
        print(_page(scalars, power, arguments.lam), end="")
    else:
        each = progress(scalars, "scalars", len(scalars))
        print(*("\n".join(_pair_lines(x, power, arguments)) for x in each), sep="\n\n")


def register(commands: Commands) -> None:
    parser = add_command(commands, "formula", _formula, "formula Y12M --lambda 1/3")
    parser.add_argument("scalar", metavar="NAME", help="a scalar, a family, or all")
    add_ratio(parser)
    parser.add_argument(
        "--order", metavar="K", help="write out C as an exact sum, cut at k = K"
    )
    parser.add_argument(
        "--power",
        default=1,
        metavar="J",
        help=f"give the logarithms up to xi^J log(1/xi), J <= {MAX_LOG_POWER} (default: 1)",
    )
    parser.add_argument(
        "--wall", action="store_true", help="the singular terms near a plane wall"
    )
    add_choice(parser, "--format", ("text", "latex", "markdown"), "the output's form")
