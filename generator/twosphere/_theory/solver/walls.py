"""A unit sphere near one or two plane walls, by harmonics on the sphere and waves on the walls.

The sphere carries the densities of force W, X and V of `_solvers/suspension/harmonics.py`, and each
wall a density too, which is eliminated one wave vector at a time. It works in doubles, and
uses nothing of the kernels. Wall 1 is at z = -h1 and wall 2 at z = h2.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, special

from twosphere._types import Array

Complex = NDArray[np.complex128]

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(64)
# What `resistance` gives without walls.
LONE = np.array([1, 1, 0, 1, 1])


class Lamb(NamedTuple):
    """A regular flow, by the harmonics of its potential, its pressure, and r . curl u."""

    potential: Complex
    pressure: Complex
    swirl: Complex

    def projected(self, n: Array) -> Complex:
        """On the normalised W, V and X, which are stacked along the axis of n."""
        w = (self.potential + self.pressure / (4 * n + 2)) * np.sqrt(n * (2 * n + 1))
        v = self.pressure * n / ((2 * n + 3) * np.sqrt((n + 1) * (2 * n + 1)))
        return np.concatenate([w, v, -self.swirl / np.sqrt(n * (n + 1))], axis=-1)


def _norms(n: Array, order: int) -> Array:
    """Of the solid harmonics r^n P_n, and x r^(n - 1) P_n'."""
    return np.asarray(np.sqrt((2 * n + 1) / (4 * np.pi) * (2 / (n * (n + 1))) ** order))


def _wall_flows(n: Array, order: int, k: Array, h: float, side: int) -> Complex:
    """[wave, force along x, z and y, density]: the flows of a wall at z = side h, times 4k.

    They are sums of a potential flow, a flow with pressure, and a flow across k, which all
    go as E = exp(k (side z + i x)). For order 1 the last is turned by 90 degrees.
    """
    k = k[:, None]
    sizes = np.exp(n * np.log(k) - special.gammaln(n + 1) - k * h)
    base = 4 * np.pi / (2 * n + 1) * _norms(n, order) * sizes * side**n * (1 + 0j)
    # The harmonic parts of E, z E and y E.
    plain = base * (1j * side * n) ** order
    with_z = plain * side * (n * n - order) / ((2 * n - 1) * k)
    with_y, zero = order * base * side * n / k, 0 * base
    potential = Lamb(plain / k, zero, zero).projected(n)
    pressed = Lamb(
        (n - 2) / n * with_z, 2 * side * k * plain, 2j * k * with_y
    ).projected(n)
    across = Lamb(with_y / n, zero, (-1) ** order * 1j * side * n * plain).projected(n)
    along_x = 1j * ((k * h - 1) * potential - side * pressed)
    return np.stack([along_x, side * k * h * potential - pressed, 2 * across], axis=1)


def _between_walls(k: Array, heights: list[float]) -> Complex:
    """[wave, wall and direction, wall and direction]: Oseen's tensor, times 4k."""

    def block(z: float) -> Complex:
        far, skew, zero = k * abs(z), -1j * k * z, 0 * k
        rows = [[1 - far, skew, zero], [skew, 1 + far, zero], [zero, zero, 2 + zero]]
        return np.asarray(np.moveaxis(np.array(rows) * np.exp(-far), -1, 0))

    return np.asarray(
        np.block([[block(z - source) for source in heights] for z in heights])
    )


def _waves(degree: int, distances: list[float]) -> tuple[Array, Array]:
    """Gauss's nodes and weights, on panels that double in length."""
    first, last = 1 / sum(distances), (2 * degree + 40) / min(distances)
    edges = np.r_[0, first * 2.0 ** np.arange(np.log2(last / first) + 1)]
    halves = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + halves * (1 + _NODES)).ravel(), (
        halves * _WEIGHTS
    ).ravel()


# Each flow as terms (part, n, coefficient) in the solid harmonics of `_norms`.
_FLOWS: list[dict[str, list[tuple[int, int, float]]]] = [
    {
        "along z": [(0, 1, 1)],
        "about z": [(2, 1, 2)],
        "(x, y, -2z)": [(0, 2, -1)],
        "(xz, yz, -z^2)": [(1, 1, -2), (0, 3, -4 / 15)],
    },
    {
        "along x": [(0, 1, 1)],
        "about y": [(2, 1, 2)],
        "(z, 0, 0)": [(0, 2, 1 / 6), (2, 1, 1)],
        "(z^2, 0, 0)": [(1, 1, 2), (0, 3, 2 / 45), (2, 2, 2 / 3)],
    },
]


def loads(order: int, walls: dict[int, float], degree: int) -> Array:
    """[force or torque, flow of `_FLOWS`], over pi. `walls` has the distance on each side."""
    n = np.arange(1.0, degree + 1)
    own = np.r_[
        (n + 1) / (4 * n * n - 1), n / ((2 * n + 1) * (2 * n + 3)), 1 / (2 * n + 1)
    ]
    k, weights = _waves(degree, list(walls.values()))
    flows = np.concatenate(
        [_wall_flows(n, order, k, h, s) for s, h in walls.items()], axis=1
    )
    factors = np.linalg.cholesky(_between_walls(k, [s * h for s, h in walls.items()]))
    shares = np.sqrt(weights / (8 * np.pi * 2**order))[:, None, None]
    A = (np.linalg.inv(factors) @ (flows.conj() * shares)).reshape(-1, 3 * degree)
    # Products of the smallest entries would be subnormal, which is slow.
    parts = np.concatenate([A.real, A.imag])
    parts[abs(parts) < 1e-30] = 0
    given = np.zeros((3, len(_FLOWS[order]), degree), complex)
    for column, terms in enumerate(_FLOWS[order].values()):
        for part, power, coefficient in terms:
            given[part, column, power - 1] = coefficient
    B = Lamb(*(given / _norms(n, order))).projected(n).real
    G = np.diag(own) - parts.T @ parts
    return np.asarray(B[:2] @ linalg.solve(G, B.T, assume_a="sym") / np.pi)


def _rigid_scalars(axial: Array, across: Array) -> Array:
    found = axial[0, 0], across[0, 0], across[1, 0], axial[1, 1], across[1, 1]
    return np.asarray(np.divide(found, [6, 6, 4, 8, 8]))


def resistance(walls: dict[int, float], degree: int) -> Array:
    """XA, YA, YB, XC and YC, with d along -z."""
    return _rigid_scalars(loads(0, walls, degree), loads(1, walls, degree))


def stagnation(gap: float, degree: int) -> float:
    """The force on a sphere held in the flow (xz, yz, -z^2) at a wall, over -6 pi h^2."""
    h = 1 + gap
    return float(loads(0, {-1: h}, degree)[0] @ [1, 0, -1 / h, -1 / h**2] / 6)


def normal_rest(gap1: float, gap2: float, degree: int) -> float:
    """The first of `slit_rest`, which is quicker alone."""
    first, second = {-1: 1 + gap1}, {1: 1 + gap2}
    both, *alone = (
        loads(0, x, degree)[0, 0] / 6 for x in (first | second, first, second)
    )
    return float(both - sum(alone) + 1)


def slit_rest(gap1: float, gap2: float, degree: int) -> Array:
    """The nine scalars of a slit, less what each wall adds to them alone.

    The sphere's nearness to a wall spoils both alike, so the difference converges down to contact.
    """
    h1, h2 = 1 + gap1, 1 + gap2
    both, width = {-1: h1, 1: h2}, h1 + h2
    first, second = (resistance({s: h}, degree) - LONE for s, h in both.items())
    axial, across = (loads(order, both, degree) for order in (0, 1))
    held = across / [[6], [8]]
    couette = held @ [h1, 0, 1, 0] / width - second[1:3] * [1, 1 / 2]
    poiseuille = held @ [h1 * h2, 0, h2 - h1, -1] * 4 / width**2
    rigid = _rigid_scalars(axial, across) - first - second - LONE
    return np.concatenate([rigid, couette, poiseuille])
