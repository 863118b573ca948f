"""Updates of a large symmetric matrix's upper triangle, in place, a panel of rows at a time.

One call of BLAS would do, but OpenBLAS's threaded update overruns its buffer and crashes
from about 16000 rows on.
"""

from collections.abc import Callable

from scipy import linalg

from twosphere._types import Array

ROWS, _AT_ONCE = 768, 10_000


def starts(size: int) -> range:
    return range(0, size, ROWS)


def add_product(G: Array, A: Array) -> None:
    """G += A A'."""
    for start in starts(len(G)):
        G[start : start + ROWS, start:] += A[start : start + ROWS] @ A[start:].T


def factorise(start: int, G: Array) -> None:
    """Turn these rows into those of U, where G = U' U. All rows above them must be done."""
    panel, done = G[start : start + ROWS, start:], G[:start, start:]
    panel -= done[:, :ROWS].T @ done
    U = linalg.cholesky(panel[:, :ROWS], check_finite=False)
    panel[:] = linalg.lapack.dtrtri(U)[0].T @ panel
    panel[:, :ROWS] = U


def factorise_all(G: Array, show: Callable[[float], None]) -> None:
    """`show` is told the share that is done."""
    if len(G) <= _AT_ONCE:
        linalg.cho_factor(G.T, lower=True, overwrite_a=True, check_finite=False)
        return
    for start in starts(len(G)):
        factorise(start, G)
        share = start / len(G)
        show(share**2 * (3 - 2 * share))
