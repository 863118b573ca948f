"""From fitted formulae to the functions of a file."""

import math
from collections.abc import Iterable, Mapping

import sympy
from sympy import Expr

from twosphere._compiler.form.bare import PLACE, PRODUCT, Bare, ordered_sum
from twosphere._compiler.form.program import Variable
from twosphere._extract.forms import Fitted
from twosphere._extract.request import Request


def _arguments(request: Request) -> list[Expr]:
    return [sympy.Symbol(x) for x in (request.gap_name, *["lam"] * request.is_range)]


def _variables(symbols: Iterable[Expr]) -> tuple[Variable, ...]:
    return tuple(Variable(x.name, ()) for x in symbols)


def private_functions(request: Request, fit: Fitted) -> dict[str, Bare]:
    """Each holds one formula, and takes only what that uses."""
    arguments, found = _arguments(request), {}
    offered = *arguments, *map(sympy.Symbol, fit.shared(*arguments))
    for name, (value, lines) in fit.formulae.items():
        f = Bare(name, (), {name: [value]}, lines=lines, is_public=False)
        used = set().union(*(x.free_symbols for x in f.formulae))
        # A scalar that is a constant must still have the shape of the gaps, and their NaN.
        if not used:
            f, used = f.changed(
                lambda x: ordered_sum(x, PRODUCT(0, offered[len(arguments)]))
            ), {offered[len(arguments)]}
        taken = _variables(x for x in offered if x in used)
        found[name] = f._replace(parameters=taken + (PLACE,) * bool(f.varying))
    return found


def called(f: Bare, known: Mapping[str, Expr]) -> Expr:
    """With what is known under a parameter's name, or else that name."""
    return f.call(*(known.get(x.name, x.at()) for x in f.parameters))


def _valid(request: Request) -> list[Expr]:
    gap, *ratio = _arguments(request)
    found = [gap >= request.least]
    found += [gap <= request.widest] if request.widest < math.inf else []
    for lam in ratio:
        found += lam >= request.ratios[0], lam <= request.ratios[1]
    return found


def public_functions(
    request: Request, fit: Fitted, private: Mapping[str, Bare]
) -> tuple[dict[str, Bare], Bare]:
    """One for each scalar that was asked for, and one for all of them."""
    arguments, valid = _arguments(request), _valid(request)
    parameters = _variables(arguments) + (PLACE,) * (request.places > 1)
    shared = fit.shared(*arguments)
    singles = {
        x: Bare(x, parameters, {x: [called(private[x], shared)]}, valid=valid)
        for x in request.names
    }
    used = {y.name for x in request.names for y in private[x].parameters}
    line = [(sympy.Symbol(x), y) for x, y in shared.items() if x in used]
    results = {x: [called(private[x], {})] for x in request.names}
    every = Bare("all", parameters, results, "values", [line] * bool(line), valid)
    return singles, every._replace(abreast=fit.abreast)
