"""The two ways in which generated code fills a curve: from samples, or along a ray of a table."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from twosphere._compiler.fitting.interpolation import refitting
from twosphere._compiler.form.kernel import Kernel, Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import (
    Coefficients,
    Curve,
    Filled,
    Piece,
    Row,
    Table,
)
from twosphere._compiler.form.tensor import Matrix, Vector, stack


@cache
def _to_powers(terms: int, columns: int) -> Kernel[Matrix, *tuple[Vector, ...]]:
    def body(k: Scope, *samples: Vector) -> Matrix:
        """The coefficients of the powers, from samples at Chebyshev's nodes."""
        k.note(
            "The nodes lie in pairs. Sums give the even powers, and differences the odd."
        )
        pairs = [
            (k.let(f"even{n}", left + right), k.let(f"odd{n}", left - right))
            for n, left, right in zip(range(terms // 2), samples, reversed(samples))
        ]
        # A middle node lies at 0, and adds to the even powers alone.
        middle = [samples[terms // 2]] * (terms % 2)
        halves = [even for even, _ in pairs] + middle, [odd for _, odd in pairs]
        parts = (
            [weight * x for weight, x in zip(weights, halves[power % 2])]
            for power, weights in enumerate(refitting(terms)[1])
        )
        return k.let("powers", stack(sum(x[1:], x[0]) for x in parts))

    names = tuple(f"at{n}" for n in range(terms))
    return Kernel(f"to_powers_{terms}_by_{columns}", names, body, apart=True)


def refit(name: str, curve: Curve, sampler: Kernel[Vector, *tuple[Any, ...]]) -> Filled:
    """A curve through a kernel, whose last two parameters are the piece and x."""

    def body(k: Scope, *given: object) -> Matrix:
        """The coefficients of the powers on one piece."""
        nodes, _ = refitting(curve.terms)
        samples = (
            k.call(sampler, *given, x, into=f"at{n}") for n, x in enumerate(nodes)
        )
        return k.call(_to_powers(curve.terms, curve.columns), *samples)

    given = sampler.parameters[:-1]
    source = replace(sampler, name=f"{name}_piece", parameters=given, body=body)
    return Filled(name, curve, source)


def by_degree(terms: Mapping[tuple[int, int], Row], description: str) -> Coefficients:
    """Of a table for `ray`. Piece n has the terms x^i y^j with i + j = n."""
    degrees = range(max(map(sum, terms)) + 1)
    pieces = [Piece({x: y for x, y in terms.items() if sum(x) == n}) for n in degrees]
    return Coefficients(description, pieces)


def ray(name: str, curve: Curve, table: Table) -> Filled:
    """A curve in t, which is the sum of a table's pieces at x t and y t."""

    @kernel()
    def source(k: Scope, x: Scalar, y: Scalar, piece: Scalar) -> Matrix:
        """The coefficients of the powers of t."""
        degrees = range(curve.terms)
        rows = [k.call(table, piece + n, x, y, into=f"degree{n}") for n in degrees]
        return k.let("powers", stack(rows))

    return Filled(name, curve, source.named(f"{name}_piece"))
