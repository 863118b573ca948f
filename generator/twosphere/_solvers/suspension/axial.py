"""How the densities on one sphere move those on another that lies below it on the z axis.

In Fourier space the two meet in a sum over Legendre polynomials P_p. Each term is an
integral over directions, which depends on the degrees alone, times one over wave numbers.
"""

from functools import cache

import numpy as np
from numpy.polynomial import chebyshev, legendre
from scipy import sparse, special

from twosphere._solvers.suspension.ewald import TOP_WAVE, smoothing
from twosphere._solvers.suspension.harmonics import count, families, layout, tangents
from twosphere._types import Array

Degrees = tuple[int, int]


def _sizes(degrees: Degrees) -> tuple[int, int, int]:
    """How many values l1, l2 and p take."""
    return degrees[0] + 2, degrees[1] + 2, sum(degrees) + 1


@cache
def _angular(degrees: Degrees) -> sparse.csr_array:
    """From the radial integrals [l1, l2, p] to the block [density, density]."""
    sizes, (one, two) = _sizes(degrees), map(layout, degrees)
    z, weights = legendre.leggauss(sizes[2])
    weighted = legendre.legvander(z, sizes[2] - 1) * weights[:, None]
    found = []
    for m in range(min(degrees) + 1):
        # A product of two holds the orders 0 and 2m, and two meridians cancel the second.
        angles = np.array([[0], [np.pi / (2 * max(m, 1))]])
        across = np.sqrt(1 - z * z) * np.exp(1j * angles)
        points = np.c_[across.real.ravel(), across.imag.ravel(), np.r_[z, z]]
        (i,), (j,) = np.nonzero(one.order == m), np.nonzero(two.order == m)
        first, second = (
            tangents(points, n)[rows].reshape(len(rows), 2, -1, 2)
            for n, rows in zip(degrees, (i, j))
        )
        sums = np.einsum("iazc,jazc->ijz", first, second, optimize=True) @ weighted
        row, column, p = np.nonzero(abs(sums) > 1e-13)
        l1, l2 = one.wave[i[row]], two.wave[j[column]]
        phase = np.array([1, 0, -1, 0])[(l1 - l2 + p) % 4]
        values = 2 * (2 * p + 1) * phase * sums[row, column, p]
        place = i[row] * count(degrees[1]) + j[column]
        found.append((values, place, np.ravel_multi_index((l1, l2, p), sizes)))
    values, rows, columns = map(np.concatenate, zip(*found))
    shape = count(degrees[0]) * count(degrees[1]), np.prod(sizes)
    return sparse.csr_array((values, (rows, columns)), shape=shape)


def _apart(degrees: Degrees, a1: Array, a2: Array, r: Array) -> Array:
    """Only p = l1 + l2 and l1 + l2 + 2 have a part in the block."""
    sizes = _sizes(degrees)
    l1, l2 = np.indices(sizes[:2])
    q, gamma = l1 + l2, special.gammaln
    factor = np.pi**1.5 / 8 * np.exp(gamma(q + 0.5) - gamma(l1 + 1.5) - gamma(l2 + 1.5))
    u, v = (a1 / r)[:, None, None], (a2 / r)[:, None, None]
    leading = factor * u**l1 * v**l2 / r[:, None, None]
    finite_size = (2 * q + 3) * (u * u / (2 * l1 + 3) + v * v / (2 * l2 + 3))
    found = np.zeros((len(r), *sizes[:2], sizes[2] + 4))
    found[:, l1, l2, q] = leading
    found[:, l1, l2, q + 2] = leading * (q + 0.5) * (1 - finite_size)
    return found[..., : sizes[2]]


def _fused(degrees: Degrees, a1: Array, a2: Array, r: Array) -> Array:
    """Each j_l is the transform of P_l, which leaves P_l1(s) P_l2(t) P_p((a1 s + a2 t)/r).

    Gauss's rule sums that exactly over the hexagon where all three arguments lie within
    [-1, 1]. The closed form in powers of the overlap cancels at high degrees.
    """
    sizes = _sizes(degrees)
    nodes, weights = legendre.leggauss(sizes[2] + 1)

    def rule(low: Array, high: Array) -> tuple[Array, Array]:
        half = (high - low)[..., None] / 2
        return low[..., None] + half * (nodes + 1), half * weights

    # The half with s > 0 is enough, and its edge has one corner.
    corner = abs(r - a2) / a1
    edges = np.c_[0 * r, corner, 1 + 0 * r]
    s, along = (x.reshape(len(r), -1) for x in rule(edges[:, :2], edges[:, 1:]))
    u, v = (a1 / r)[:, None] * s, (a2 / r)[:, None]
    t, across = rule(np.maximum((-1 - u) / v, -1), np.minimum((1 - u) / v, 1))
    third = legendre.legvander(u[..., None] + v[..., None] * t, sizes[2] - 1)
    inner = (legendre.legvander(t, sizes[1] - 1) * across[..., None]).mT @ third
    first = legendre.legvander(s, sizes[0] - 1) * along[..., None]
    sums = (first.mT @ inner.reshape(*s.shape, -1)).reshape(len(r), *sizes)
    l1, l2, p = np.indices(sizes)
    phase = np.array([1, 0, -1, 0])[(l1 + l2 - p) % 4]
    return np.asarray(sums * phase * (np.pi / (4 * r))[:, None, None, None])


def whole_integrals(degrees: Degrees, a1: Array, a2: Array, r: Array) -> Array:
    """[pair, l1, l2, p]: of j_l1(k a1) j_l2(k a2) j_p(k r) over k."""
    found = _apart(degrees, a1, a2, np.maximum(r, a1 + a2))
    if (fused := r < a1 + a2).any():
        found[fused] = _fused(degrees, a1[fused], a2[fused], r[fused])
    return found


def _bessel(orders: int, lengths: Array, k: Array) -> Array:
    """[length, order, k]. SciPy's function is slow, so many lengths are interpolated."""

    def at(x: Array) -> Array:
        n = np.arange(orders)[:, None]
        return np.asarray(special.spherical_jn(n, x[:, None, None] * k))

    distinct, index = np.unique(lengths, return_inverse=True)
    middle, half = (distinct[-1] + distinct[0]) / 2, np.ptp(distinct) / 2
    terms = int(1.2 * k.max() * half) + 14
    if len(distinct) <= terms:
        return at(distinct)[index]
    nodes = chebyshev.chebpts1(terms)
    basis = chebyshev.chebvander((lengths - middle) / half, terms - 1)
    shares = basis @ np.linalg.inv(chebyshev.chebvander(nodes, terms - 1))
    return np.tensordot(shares, at(middle + half * nodes), 1)


def smooth_integrals(
    degrees: Degrees, a1: Array, a2: Array, r: Array, split: float
) -> Array:
    """The same integrals, weighted by `smoothing`, at any distance."""
    sizes, top = _sizes(degrees), TOP_WAVE * split
    nodes, weights = special.roots_legendre(int(top * max(a1 + a2 + r) / 3) + 20)
    k = top * (nodes + 1) / 2
    first, second, third = (_bessel(*x, k) for x in zip(sizes, (a1, a2, r)))
    third *= weights * top / 2 * smoothing(k, split)
    return np.asarray((first[:, :, None] * second[:, None]) @ third.mT[:, None])


def blocks(degrees: Degrees, integrals: Array) -> Array:
    """[pair, density on sphere 1, density on sphere 2]."""
    flat = _angular(degrees) @ integrals.reshape(len(integrals), -1).T
    return np.asarray(flat.T.reshape(-1, *map(count, degrees)))


@cache
def _angular_by_order(degrees: Degrees, m: int) -> sparse.csr_array:
    first, second = (families(n, m)[0][0] for n in degrees)
    return _angular(degrees)[(first[:, None] * count(degrees[1]) + second).ravel()]


def blocks_by_order(degrees: Degrees, integrals: Array, top: int) -> list[Array]:
    """For each m up to `top`, the block of its families: [density, density, pair]."""
    flat = np.ascontiguousarray(integrals.reshape(len(integrals), -1).T)
    return [
        (_angular_by_order(degrees, m) @ flat).reshape(
            families(degrees[0], m)[0].shape[1], -1, len(integrals)
        )
        for m in range(top + 1)
    ]
