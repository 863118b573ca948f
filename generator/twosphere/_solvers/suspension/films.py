"""The close pairs' terms as sparse matrices, and a cheap solve for spheres that feel only those."""

import numpy as np
from scipy import sparse
from scipy.sparse import linalg

from twosphere._solvers.suspension import close, harmonics
from twosphere._solvers.suspension.solver import Mask
from twosphere._types import Array, Indices
from twosphere._values.lattice import Pairs, Spheres, joined

# Pairs to a sphere whose coupling is factorised. With more, the factor fills in.
_FACTORISED = 1.2
_MOST_STEPS = 400


def _summed(pairs: Pairs, matrices: Array, count: int) -> sparse.bsr_array:
    """Of matrices[pair, sphere, sphere, motion, motion]."""
    ends, size = np.c_[pairs.i, pairs.j], matrices.shape[-1]
    keys = (ends[:, :, None] * count + ends[:, None]).ravel()
    places, index = np.unique(keys, return_inverse=True)
    ones = np.ones(len(keys)), (index, np.arange(len(keys)))
    adding = sparse.csr_array(ones, shape=(len(places), len(keys)))
    blocks = (adding @ matrices.reshape(-1, size * size)).reshape(-1, size, size)
    starts = np.searchsorted(places // count, np.arange(count + 1))
    return sparse.bsr_array((blocks, places % count, starts), shape=(size * count,) * 2)


def _positive_part(matrices: Array) -> Array:
    values, vectors = np.linalg.eigh(matrices.swapaxes(2, 3).reshape(-1, 12, 12))
    kept = (vectors * np.maximum(values, 0)[:, None]) @ vectors.mT
    return np.asarray(kept.reshape(-1, 2, 6, 2, 6).swapaxes(2, 3))


class Films:
    """Vectors hold one sphere after another, scaled so that a lone one's resistance is 1."""

    def __init__(self, spheres: Spheres, degrees: Indices) -> None:
        count = len(degrees)
        rows, scale = harmonics.motion_rows(2), harmonics.lone_resistance(spheres.radii)
        found, terms = [Pairs(degrees[:0], degrees[:0], np.empty((0, 3)))], []
        for pairs, matrices in close.terms(spheres, degrees):
            ends = scale[np.c_[pairs.i, pairs.j]] ** -0.5
            blocks = matrices[:, rows[:, None, :, None], rows[None, :, None, :]]
            found.append(pairs)
            terms.append(blocks * ends[:, :, None, :, None] * ends[:, None, :, None])
        self.pairs = joined(found)
        whole = np.concatenate([np.empty((0, 2, 2, 11, 11)), *terms])
        del terms
        self.whole = _summed(self.pairs, whole, count)
        self.positive = whole[..., :6, :6].copy()
        self.rigid = _summed(self.pairs, self.positive, count)
        # The term of a pair that is set back may take resistance away.
        set_back = spheres.gaps(self.pairs) < spheres.min_gap
        self.positive[set_back] = _positive_part(self.positive[set_back])


class Lubricated:
    """Free spheres with their lone drag and their films, solved by conjugate gradients."""

    def __init__(self, films: Films, free: Mask) -> None:
        pairs, count = films.pairs, len(free)
        ends = free[np.c_[pairs.i, pairs.j]]
        terms = films.positive * (ends[:, :, None] & ends[:, None])[..., None, None]
        lone = sparse.eye_array(6 * count)
        self._matrix = (_summed(pairs, terms, count) + lone).tobsr((6, 6))
        stiffness = np.einsum("pssii->p", terms)
        weak = np.argsort(-stiffness)[int(_FACTORISED * count) :]
        terms[weak, 0, 1] = terms[weak, 1, 0] = 0
        stiffest = (_summed(pairs, terms, count) + lone).tocsc()
        stiffest.eliminate_zeros()
        options = {"SymmetricMode": True}
        factor = linalg.splu(stiffest, "MMD_AT_PLUS_A", 0, options=options)
        self._guess = linalg.LinearOperator(stiffest.shape, factor.solve, dtype=float)

    def response(self, loads: Array, tolerance: float) -> Array:
        """It serves as a preconditioner, so it need not converge."""
        found, _ = linalg.cg(
            self._matrix, loads, rtol=tolerance, maxiter=_MOST_STEPS, M=self._guess
        )
        return np.asarray(found)
