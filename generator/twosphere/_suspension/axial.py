"""How the densities on one sphere move those on another that lies below it on the z axis.

In Fourier space the two meet in a sum over Legendre polynomials P_p. Each term is an
integral over directions, which depends on the degrees alone, times one over wave numbers.
"""

from functools import cache

import numpy as np
from scipy import sparse, special

from twosphere._simulation.checks import Array
from twosphere._suspension.harmonics import count, layout, tangents

Degrees = tuple[int, int]

# In Ewald's split: the gap times the split, and the wave number over it, beyond which
# the terms are dropped. They leave an error of about 1e-5.
REACH, TOP_WAVE = 3.3, 7.5


def smoothing(waves: Array, split: float) -> Array:
    """Hasimoto's factor, which keeps the long waves."""
    square = (waves / (2 * split)) ** 2
    return np.asarray((1 + square) * np.exp(-square))


def _sizes(degrees: Degrees) -> tuple[int, int, int]:
    """How many values l1, l2 and p take."""
    return degrees[0] + 2, degrees[1] + 2, sum(degrees) + 1


@cache
def _angular(degrees: Degrees) -> sparse.csr_array:
    """From the radial integrals [l1, l2, p] to the block [density, density]."""
    sizes, (one, two) = _sizes(degrees), map(layout, degrees)
    z, weights = np.polynomial.legendre.leggauss(sizes[2])
    legendre = np.polynomial.legendre.legvander(z, sizes[2] - 1) * weights[:, None]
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
        sums = np.einsum("iazc,jazc->ijz", first, second, optimize=True) @ legendre
        row, column, p = np.nonzero(abs(sums) > 1e-13)
        l1, l2 = one.wave[i[row]], two.wave[j[column]]
        phase = np.array([1, 0, -1, 0])[(l1 - l2 + p) % 4]
        values = 2 * (2 * p + 1) * phase * sums[row, column, p]
        place = i[row] * count(degrees[1]) + j[column]
        found.append((values, place, np.ravel_multi_index((l1, l2, p), sizes)))
    values, rows, columns = map(np.concatenate, zip(*found))
    shape = count(degrees[0]) * count(degrees[1]), np.prod(sizes)
    return sparse.csr_array((values, (rows, columns)), shape=shape)


def whole_integrals(degrees: Degrees, a1: Array, a2: Array, r: Array) -> Array:
    """[pair, l1, l2, p]: of j_l1(k a1) j_l2(k a2) j_p(k r) over k, for spheres that are apart.

    Only p = l1 + l2 and l1 + l2 + 2 have a part in the block.
    """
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


def smooth_integrals(
    degrees: Degrees, a1: Array, a2: Array, r: Array, split: float
) -> Array:
    """The same integrals, weighted by `smoothing`, at any distance."""
    sizes, top = _sizes(degrees), TOP_WAVE * split
    nodes, weights = special.roots_legendre(int(top * max(a1 + a2 + r) / 3) + 20)
    k = top * (nodes + 1) / 2

    def bessel(size: int, lengths: Array) -> Array:
        distinct, index = np.unique(lengths, return_inverse=True)
        orders = np.arange(size)[:, None]
        return np.asarray(
            special.spherical_jn(orders, distinct[:, None, None] * k)[index]
        )

    first, second, third = map(bessel, sizes, (a1, a2, r))
    third *= weights * top / 2 * smoothing(k, split)
    return np.asarray((first[:, :, None] * second[:, None]) @ third.mT[:, None])


def blocks(degrees: Degrees, integrals: Array) -> Array:
    """[pair, density on sphere 1, density on sphere 2]."""
    flat = _angular(degrees) @ integrals.reshape(len(integrals), -1).T
    return np.asarray(flat.T.reshape(-1, *map(count, degrees)))
