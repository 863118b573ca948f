"""A prepared pair: polynomials in ln(xi) on equal spans, and the far field in 2/s."""

import sympy

from twosphere._compiler.algebra.blocks import SCALAR
from twosphere._compiler.algebra.curves import ray, refit
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Curve, Table, piece_of
from twosphere._compiler.form.tensor import Vector
from twosphere._compiler.units.resistance.kernels import (
    FAR_GAP,
    FAR_ORDER,
    closeness,
    resistance_values,
)

# The spans run from this gap to FAR_GAP.
LEAST_GAP = "1e-9"
SPANS = Curve("span_sums", 16, 14, len(SCALAR))
SERIES = Curve("series_sums", 1, FAR_ORDER + 1, len(SCALAR))
DEGREES = Table("degrees_of_series", (SERIES.terms,), 2, len(SCALAR))

_START = sympy.log(sympy.Rational(LEAST_GAP)).n(30)
_WIDTH = (sympy.log(FAR_GAP).n(30) - _START) / SPANS.pieces


@kernel(apart=True)
def span_sample(k: Scope, lam: Scalar, piece: Scalar, x: Scalar) -> Vector:
    """The scalars at one place in a span."""
    position = k.let("position", piece + (x + 1) / 2)
    return k.call(
        resistance_values, k.exp(k.let("log_xi", _START + _WIDTH * position)), lam
    )


_FIT_SPANS = refit("fit_spans", SPANS, span_sample)
_GATHER_SERIES = ray("gather_series", SERIES, DEGREES)


@kernel()
def prepare_pair(k: Scope, lam: Scalar) -> tuple[Vector, Vector]:
    """The two curves of one size ratio."""
    spans = k.call(_FIT_SPANS, lam, into="spans")
    return spans, k.call(_GATHER_SERIES, 1 / (1 + lam), lam / (1 + lam), into="series")


@kernel()
def prepare_both(k: Scope, lam: Scalar) -> tuple[Vector, Vector, Vector, Vector]:
    """Those of sphere 1, and of sphere 2."""
    first = k.call(prepare_pair, lam)
    return *first, *k.call(prepare_pair, 1 / lam, into="spans2 series2")


@kernel()
def on_span(k: Scope, spans: Vector, xi: Scalar) -> Vector:
    """The scalars from their span."""
    position = k.let("position", k.let("depth", k.log(xi) - _START) * (1 / _WIDTH))
    return k.call(SPANS, spans, *piece_of(k, "span", position, SPANS.pieces))


@kernel()
def from_series(k: Scope, series: Vector, xi: Scalar, lam: Scalar) -> Vector:
    """The scalars far apart."""
    u, v, scales = k.call(closeness, xi, lam)
    return k.let("values", scales * k.call(SERIES, series, 0, u + v, into="sums"))


@kernel(spans=SPANS.size, series=SERIES.size)
def prepared_values(
    k: Scope, spans: Vector, series: Vector, lam: Scalar, xi: Scalar
) -> Vector:
    """The scalars of a prepared pair."""
    return k.call_first(
        (xi < float(LEAST_GAP), resistance_values, (xi, lam)),
        (xi < FAR_GAP, on_span, (spans, xi)),
        (xi > 0, from_series, (series, xi, lam)),
    )


@kernel(spans2=SPANS.size, series2=SERIES.size)
def swapped_values(
    k: Scope, spans2: Vector, series2: Vector, lam: Scalar, xi: Scalar
) -> Vector:
    """Those of sphere 2."""
    return k.call(prepared_values, spans2, series2, 1 / lam, xi)
