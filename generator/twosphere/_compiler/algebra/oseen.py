"""The far-field mobility of Stokesian Dynamics, truncated at stresslets.

The Oseen tensor is (delta_ij laplacian - d_i d_j) |x| / (8 pi), so every entry is a
polynomial in the gradient applied to |x|. Here k stands for that gradient.
"""

from fractions import Fraction
from functools import cache

import sympy

from twosphere._tensors import tensor_basis

_K = sympy.Matrix(sympy.symbols("k1:4"))
_A2, _DISTANCE = sympy.symbols("a2 r", positive=True)

# With sphere 2 on the +z side, a family is one entry of an 11 x 11 block:
# (row, column, entry / dimensional scalar).
_ENTRIES = {
    "XA": (2, 2, 1),
    "YA": (0, 0, 1),
    "YB": (3, 1, 1),
    "XC": (5, 5, 1),
    "YC": (3, 3, 1),
    "XG": (7, 2, sympy.sqrt(6) / 3),
    "YG": (9, 0, sympy.sqrt(2)),
    "YH": (9, 4, sympy.sqrt(2)),
    "XM": (7, 7, 1),
    "YM": (9, 9, 1),
    "ZM": (6, 6, 1),
}


def _faxen(k: sympy.Matrix, radius: sympy.Expr) -> sympy.Matrix:
    """The 11 x 3 operator from a flow to a sphere's velocity, rotation and strain."""
    laplacian = k.dot(k) * radius**2
    curl = sympy.Matrix.hstack(*(k.cross(sympy.eye(3)[:, j]) for j in range(3)))
    strains = ((1 + laplacian / 10) * (tensor * k).T for tensor in tensor_basis())
    return sympy.Matrix.vstack((1 + laplacian / 6) * sympy.eye(3), curl / 2, *strains)


@cache
def _derivative_of_distance(orders: tuple[int, ...]) -> sympy.Expr:
    """A partial derivative of |x| at x1 - x2, which points along -z."""
    # Derivatives of |x| are polynomials in x and 1/|x|.
    _, *position, inverse = sympy.ring("x, y, z, inverse", sympy.QQ)
    derivative = sum(x**2 for x in position) * inverse
    for x, order in zip(position, orders):
        for _ in range(order):
            derivative = derivative.diff(x) - x * inverse**3 * derivative.diff(inverse)
    return derivative.as_expr(0, 0, -_DISTANCE, 1 / _DISTANCE)


def _applied_to_distance(operator: sympy.Expr) -> sympy.Expr:
    terms = sympy.Poly(operator, *_K).as_dict()
    return sympy.expand(sum(c * _derivative_of_distance(n) for n, c in terms.items()))


@cache
def coupling(family: str) -> dict[tuple[int, int], Fraction]:
    """The "12" entry of a family, for a1 = viscosity = 1, times pi.

    {(i, j): c} stands for the sum of c a2^i / r^j.
    """
    row, column, weight = _ENTRIES[family]
    oseen = (_K.dot(_K) * sympy.eye(3) - _K * _K.T) / 8
    operator = _faxen(_K, 1)[row, :] * oseen * _faxen(-_K, _A2)[column, :].T
    entry = _applied_to_distance(operator[0] / weight)
    terms = sympy.Poly(entry, _A2, 1 / _DISTANCE).as_dict()
    return {powers: Fraction(c.p, c.q) for powers, c in terms.items()}
