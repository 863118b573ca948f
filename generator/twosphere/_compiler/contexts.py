"""The generated units: their languages, and the tables and figures that they print."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, chain

import sympy

from twosphere._catalog import (
    FAMILIES,
    SCALARS,
    errors,
)
from twosphere._compiler.fitting import contact
from twosphere._compiler.fitting.interpolation import refitting
from twosphere._compiler.printing.blocks import Block
from twosphere._compiler.printing.languages import LANGUAGES
from twosphere._compiler.units.lubrication import fit as lubrication
from twosphere._compiler.units.lubrication import kernels as lubrication_form
from twosphere._compiler.units.lubrication import lists
from twosphere._compiler.units.nearfield import constants, expansion
from twosphere._compiler.units.resistance import fit as resistance
from twosphere._compiler.units.resistance import patches
from twosphere._compiler.units.resistance.kernels import FAR_GAP, ROOT
from twosphere._compiler.units.wall import fit as wall
from twosphere._compiler.units.wall import kernels as wall_form
from twosphere._compiler.units.wall import slit as slit_form
from twosphere._compiler.units.wall import slit_fit as slit
from twosphere._inputs import TOP_EXPANSION_ORDER, WIDEST, WIDEST_ON_GRID
from twosphere._theory.series.polynomials import prefetch
from twosphere._theory.series.sums import partial_constant, scaled_rows

Context = dict[str, object]


def _truncation_error(ratio: str, order: int) -> float:
    lam = sympy.Rational(ratio)
    cut = [float(partial_constant(scalar, order, lam).evalf(30)) for scalar in SCALARS]
    limits = map(float, constants.converged_constants(ratio))
    return max(errors(cut, limits, float(lam)))


def _series(order: int) -> Context:
    prefetch(FAMILIES, order)
    return {
        "order": order,
        "rows": {f.name: scaled_rows(f, order) for f in FAMILIES},
        "truncation_errors": {
            ratio: _truncation_error(ratio, order) for ratio in ("0.01", "1", "100")
        },
    }


def _nearfield(_order: int) -> Context:
    polynomials = [constants.constant_polynomials(), *expansion.polynomials()]
    return {
        "polynomials": polynomials,
        "starts": list(accumulate(map(len, polynomials), initial=0)),
        "top_order": TOP_EXPANSION_ORDER,
        "unseen_count": len(contact.UNSEEN_RATIOS),
        "constants_error": constants.constants_error(),
        "form_errors": {gap: constants.form_error(gap) for gap in ("1e-3", "1e-6")},
    }


def _resistance(_order: int) -> Context:
    blocks = resistance.blocks()
    return {
        "blocks": blocks,
        "starts": list(accumulate((len(block.terms) for block in blocks), initial=0)),
        "degrees": [pair for block in blocks for pair in block.terms],
        "basis_sizes": [max(map(max, block.terms)) + 1 for block in blocks],
        "chebyshev_size": max(patches.RADIAL_NODES, patches.ANGULAR_NODES),
        "root": ROOT,
        "edges": list(map(float, patches.EDGES)),
        "far_gap": FAR_GAP,
        "far_order": resistance.FAR_ORDER,
        "pair": resistance.pair_grid(),
        "patch_error": max(error for _, error in resistance.fitted_patches()),
        "unseen_count": len(patches.sample_sets()[1].points()),
    }


def _lubrication(_order: int) -> Context:
    return {
        "patches": [
            [list(chain(*row)) for row in x] for x in lubrication.polynomials()
        ],
        "pieces": len(lubrication_form.EDGES) - 1,
        "large_terms": lubrication.large_terms(),
        "spans": lubrication_form.SPANS,
        "octaves": lubrication.OCTAVES,
        "refitting": refitting(lubrication.OCTAVE_TERMS),
        "edges": list(map(float, lubrication_form.EDGES)),
        "lists": lists,
        "block": Block(lists.STAGES),
        "widest": WIDEST,
        "widest_on_grid": WIDEST_ON_GRID,
        "lengths": len(lubrication_form.SHAPE),
        "table_error": lubrication.largest_error(),
        "unseen_count": len(lubrication.sample_sets()[1].points()),
    }


def _wall(_order: int) -> Context:
    powers = slit_form.DEGREE + 1
    terms = [(i, j) for i in range(powers) for j in range(powers - i)]
    return {
        "polynomials": wall.polynomials(),
        "far_gap": wall_form.FAR_GAP,
        "stagnation": slit.stagnation_polynomial(),
        "slit_rows": [
            list(chain(*row)) for patch in slit.polynomials() for row in patch
        ],
        "slit_patches": [[x[i][j] for i, j in terms] for x in slit.polynomials()],
        "slit_terms": terms,
        "slit_pieces": slit_form.PIECES,
        "slit_powers": powers,
        "slit_columns": len(slit.polynomials()[0][0][0]),
        "slit_error": slit.largest_error(),
        "slit_unseen": len(slit.UNSEEN.points()),
        "table_error": wall.largest_error(),
        "unseen_count": len(wall.sample_sets()[1].points()),
    }


@dataclass(frozen=True)
class Unit:
    name: str
    context: Callable[[int], Context]
    languages: tuple[str, ...] = tuple(LANGUAGES)


UNITS = {
    unit.name: unit
    for unit in (
        Unit("series", _series, ("python", "c")),
        Unit("nearfield", _nearfield),
        Unit("resistance", _resistance),
        Unit("lubrication", _lubrication),
        Unit("wall", _wall),
    )
}
