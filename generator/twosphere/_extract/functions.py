"""From fitted formulae to the functions of a file."""

import math
from collections.abc import Iterable, Mapping

import sympy
from sympy import Expr

from twosphere._compiler.form.bare import (
    PLACE,
    PRODUCT,
    WHERE,
    Bare,
    Line,
    by_place,
    ordered_product,
    ordered_sum,
)
from twosphere._compiler.form.number import DOUBLE
from twosphere._compiler.form.program import Variable
from twosphere._extract import any_radii
from twosphere._extract.forms import Fitted
from twosphere._extract.request import Request


def _arguments(request: Request) -> list[Expr]:
    return [sympy.Symbol(x) for x in (request.gap_name, *["lam"] * request.is_range)]


def _variables(symbols: Iterable[Expr]) -> tuple[Variable, ...]:
    return tuple(Variable(x.name, ()) for x in symbols)


def private_functions(request: Request, fit: Fitted) -> dict[str, Bare]:
    """Each holds one formula, and takes only what that uses."""
    arguments, found = _arguments(request), {}
    shared = fit.shared(*arguments[1:] if request.cutoff else arguments)
    arguments = [any_radii.Z, any_radii.X] if request.cutoff else arguments
    offered = *arguments, *map(sympy.Symbol, shared)
    for name, (value, lines) in fit.formulae.items():
        f = Bare(name, (), {name: value}, steps=lines, is_public=False)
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


def needed(known: Mapping[str, Expr], formulae: Iterable[Expr]) -> list[Line]:
    """Those of some variables that the formulae use. Each may use the earlier ones."""
    used, kept = {x.name for y in formulae for x in y.free_symbols}, []
    for name, value in reversed(list(known.items())):
        if name in used:
            kept.append((sympy.Symbol(name), value))
            used |= {x.name for x in value.free_symbols}
    # A value that has a name is not worked out again.
    found = kept[::-1]
    return [
        [(x, y.xreplace({b: a for a, b in found[:n]}))]
        for n, (x, y) in enumerate(found)
    ]


def within_range(request: Request, a1: Expr, a2: Expr) -> list[Expr]:
    """Whether two radii have a ratio of the range, in either order. A quotient may be rounded."""
    low, high = request.ratios
    margin = 1 + (1e-12 if request.number is DOUBLE else 1e-6)
    found = [a2 > 0]
    if high < math.inf:
        most = float(f"{high * margin:.14g}")
        found += (
            sympy.Le(x, ordered_product(most, y), evaluate=False)
            for x, y in ((a2, a1), (a1, a2))
        )
    if low > 1:
        larger, smaller = WHERE(a2 > a1, a2, a1), WHERE(a2 > a1, a1, a2)
        found.append(
            sympy.Ge(
                larger,
                ordered_product(float(f"{low / margin:.14g}"), smaller),
                evaluate=False,
            )
        )
    return found


def _valid(request: Request) -> list[Expr]:
    gap, *ratio = _arguments(request)
    found = [gap >= (0 if request.is_mobility else request.least)]
    found += [gap <= request.widest] if request.widest < math.inf else []
    for lam in ratio:
        ends = lam >= request.ratios[0], lam <= request.ratios[1]
        found += within_range(request, sympy.S.One, lam) if request.cutoff else ends
    return found


def _known(request: Request, fit: Fitted) -> dict[str, Expr]:
    """The shared variables, from the arguments."""
    gap, *ratio = _arguments(request)
    if not request.cutoff:
        return fit.shared(gap, *ratio)
    return {
        any_radii.Z.name: WHERE(
            gap >= request.cutoff, 1, gap / by_place([request.cutoff])
        ),
        any_radii.X.name: ordered_sum(1, -1 / (1 + ratio[0])),
        **fit.shared(*ratio),
    }


def public_functions(
    request: Request, fit: Fitted, private: Mapping[str, Bare]
) -> tuple[dict[str, Bare], Bare]:
    """One for each scalar that was asked for, and one for all of them."""
    valid, known = _valid(request), _known(request, fit)
    parameters = _variables(_arguments(request)) + (PLACE,) * (request.places > 1)
    results = {x: called(private[x], {}) for x in request.names}
    lines = needed(known, results.values())
    every = Bare(
        "all", parameters, results, "values", lines, valid, abreast=fit.abreast
    )
    if request.cutoff or request.has_forces:
        return {x: Bare(x, parameters, {}, source=every) for x in request.names}, every
    singles = {
        x: Bare(x, parameters, {x: called(private[x], known)}, valid=valid)
        for x in request.names
    }
    return singles, every
