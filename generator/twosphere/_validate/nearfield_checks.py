"""The derived singular terms, and the forms that are built on them."""

from collections.abc import Iterator

import gmpy2
import sympy

import twosphere_nearfield as nearfield
from twosphere._catalog import NAMES, SCALARS, errors
from twosphere._compiler.fitting import ladder
from twosphere._compiler.fitting.interpolation import working_precision
from twosphere._theory.gap.singular import logarithms, singular_table
from twosphere._theory.series.sums import lam as ratio_symbol
from twosphere._validate.check import Check, Expansions, Found, located, worst_of
from twosphere._validate.published import published
from twosphere._validate.truth import Sweep, truths

# How well a ladder that is not told the answer determines the term in z^j ln(1/z).
_LADDER_LIMITS = {2: 1e-11, 3: 1e-7}
_EXPANSION_LIMITS = {0.03: 1e-7, 0.1: 5e-6}


def singular_against_papers() -> Check:
    found = [
        (
            float(sympy.cancel(derived.at(ratio_symbol) - printed) != 0),
            f"g{n} of {name}",
        )
        for name in NAMES
        for n, derived, printed in zip(
            (1, 2, 3), singular_table()[name], published(name, ratio_symbol)
        )
    ]
    return worst_of("derived g's against the papers'", 0, found)


def singular_against_solver(expansions: Expansions) -> Iterator[Check]:
    for name in ("g1", "g2", "g3"):
        found: Found = []
        with working_precision():
            for ratio, expansion in expansions.items():
                lam = gmpy2.mpfr(ratio)
                # Each term is weighed as it would be at z = 1, where all are alike.
                weight = ladder.gap_unit(lam) ** (int(name[1]) - 2)
                fitted = getattr(ladder.near_field(expansion, lam), name) * weight
                table = [
                    getattr(g, name).at(lam) * weight for g in singular_table().values()
                ]
                found += located(errors(table, fitted, lam), ratio)
        yield worst_of(f"{name} against fits to the solver", 1e-12, found)


def constants_against_solver(expansions: Expansions) -> Check:
    found: Found = []
    with working_precision():
        for lam, expansion in expansions.items():
            limits = ladder.constants(expansion, lam)
            found += located(errors(nearfield.constants(lam), limits, lam), lam)
    return worst_of("emitted constants against the solver", 1e-13, found)


def logarithms_against_solver(expansions: Expansions) -> Iterator[Check]:
    derived = [logarithms(scalar, max(_LADDER_LIMITS)) for scalar in SCALARS]
    for j, limit in _LADDER_LIMITS.items():
        found: Found = []
        with working_precision():
            for ratio, expansion in expansions.items():
                lam = gmpy2.mpfr(ratio)
                exact = [row[j].at(lam) * ladder.gap_unit(lam) ** j for row in derived]
                found += located(
                    errors(exact, expansion[ladder.LOG + 2 * j], lam), ratio
                )
        yield worst_of(f"xi^{j} L against fits to the solver", limit, found)


def expansion_against_solver(expansions: Expansions) -> Iterator[Check]:
    for z, limit in _EXPANSION_LIMITS.items():
        sweeps = [
            Sweep(lam, [z * ladder.gap_unit(lam) / n for n in (1, 3, 100)], expansion)
            for lam, expansion in expansions.items()
        ]
        found: Found = []
        for xi, lam, true in truths(sweeps):
            found += located(errors(nearfield.expansion(xi, lam), true, lam), lam, xi)
        yield worst_of(f"expansion of order 3 for z <= {z}", limit, found)
