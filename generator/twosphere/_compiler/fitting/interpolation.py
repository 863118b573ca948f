"""Interpolation in multiprecision. No BLAS and no libm, so every machine agrees."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from typing import Any

import gmpy2
import numpy as np
from gmpy2 import mpfr
from numpy.polynomial.chebyshev import cheb2poly
from numpy.typing import NDArray
from sympy import QQ
from sympy.polys.matrices import DomainMatrix

Grid = NDArray[np.object_]

_WORKING_BITS = 256


def working_precision() -> gmpy2.context:
    """A context manager. Everything in this package computes inside one."""
    return gmpy2.context(precision=_WORKING_BITS)


def table(rows: object) -> Grid:
    return np.array(rows, dtype=object)


def fraction(number: mpfr) -> Fraction:
    return Fraction(*map(int, number.as_integer_ratio()))


def inverse(rows: Sequence[Sequence[mpfr]]) -> Grid:
    """The exact inverse of a square matrix of mpfr, at the working precision."""
    exact = [[QQ(*map(int, x.as_integer_ratio())) for x in row] for row in rows]
    inverted = (
        DomainMatrix(exact, (len(rows), len(rows)), QQ).to_dense().inv().to_list()
    )
    return table(
        [
            [gmpy2.mpfr(int(x.numerator)) / int(x.denominator) for x in row]
            for row in inverted
        ]
    )


def chebyshev_nodes(count: int) -> list[mpfr]:
    """The zeros of T_count, ascending in (-1, 1)."""
    return [
        -gmpy2.cos(gmpy2.const_pi() * (2 * i + 1) / (2 * count)) for i in range(count)
    ]


def chebyshev_values(t: mpfr, count: int) -> Grid:
    """T_0(t) ... T_(count - 1)(t)."""
    values = [gmpy2.mpfr(1), t]
    while len(values) < count:
        values.append(2 * t * values[-1] - values[-2])
    return table(values[:count])


def chebyshev_coefficients(values: Grid, axis: int = 0) -> Grid:
    """Turn values at `chebyshev_nodes` along one axis into coefficients."""
    count = values.shape[axis]
    transform = table([chebyshev_values(t, count) for t in chebyshev_nodes(count)]).T
    transform = transform * 2 / count
    transform[0] /= 2
    return np.moveaxis(np.tensordot(transform, values, (1, axis)), 0, axis)


def in_powers(series: Grid, axis: int = 0) -> Grid:
    """Turn Chebyshev coefficients along one axis into those of ascending powers."""
    count = series.shape[axis]
    units = np.eye(count, dtype=int).astype(object)
    rows = [[*cheb2poly(unit), *[0] * count][:count] for unit in units]
    return np.moveaxis(np.tensordot(table(rows).T, series, (1, axis)), 0, axis)


def without_noise(series: Grid, smallest: float) -> Grid:
    return np.where(abs(series) > smallest, series, gmpy2.mpfr(0))


def rounded(values: Grid, decimals: int) -> Any:
    """Nested lists of doubles, with no more digits than they need."""
    nearest = np.frompyfunc(lambda x: float(round(fraction(x), decimals)), 1, 1)
    return nearest(values).tolist()


def unseen_coordinates(inside: int) -> list[tuple[mpfr, mpfr]]:
    """Points of the square (-1, 1)^2 that meet no node.

    The four corners, where a truncated series errs most, then an even scatter inside.
    """
    edge, steps = gmpy2.mpfr("0.9999"), (gmpy2.sqrt(2), gmpy2.sqrt(3))
    return list(product((-edge, edge), repeat=2)) + [
        (2 * gmpy2.frac(n * steps[0]) - 1, 2 * gmpy2.frac(n * steps[1]) - 1)
        for n in range(1, inside + 1)
    ]


def refitting(count: int) -> tuple[list[float], list[list[float]]]:
    """For generated code: nodes, and the matrix from values at them to powers."""
    with working_precision():
        nodes = chebyshev_nodes(count)
        to_powers = inverse([[t**k for k in range(count)] for t in nodes])
    return list(map(float, nodes)), [list(map(float, row)) for row in to_powers]
