"""The solver without a matrix, for periodic cells.

With the densities f, the motions' projections B, the pair terms P and the relative flow w,

    G f = B w,        B' f + P w = the loads.

Everything is scaled so that G and B are identities for lone spheres.
"""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from threadpoolctl import threadpool_limits

from twosphere._library.suspension import harmonics, krylov
from twosphere._library.suspension.films import Films, Lubricated
from twosphere._library.suspension.harmonics import MOTIONS, Indices
from twosphere._library.suspension.lattice import Spheres
from twosphere._library.suspension.product import Product, budget
from twosphere._library.suspension.solver import Mask, Solver
from twosphere._types import Array
from twosphere._work import metered

# Against the size of the densities. It leaves less than 1e-3 in the results.
RESIDUAL = 2e-5
_ROUGH, _FINE = 0.03, 1e-9
# About how many products a solve takes, with the set-up counted as some more.
_PRODUCTS, _SET_UP = 60, 25


def residual(tolerance: float | None) -> float:
    """A wide tolerance allows a looser solve, whose error stays far below it."""
    return RESIDUAL * min(max(1, (tolerance or 0) / 0.004), 10)


def cost(spheres: Spheres, degrees: Indices, cases: int) -> float:
    """In multiply-adds of a matrix product."""
    return (budget(spheres, degrees).cost + 3e8) * (_SET_UP + _PRODUCTS * cases)


def memory(spheres: Spheres, degrees: Indices) -> float:
    """In bytes: the product, the Krylov vectors, the pair terms and the batches."""
    needs = budget(spheres, degrees)
    if needs.cost == np.inf:
        return np.inf
    unknowns = int(harmonics.count(degrees).sum()) + 12 * len(degrees)
    films = 2.5e5 * len(degrees) * max(spheres.fraction, 0.1)
    return needs.memory + 8 * (krylov.RESTART + 20) * unknowns + films + 2e8


class Iterative(Solver):
    def __init__(self, spheres: Spheres, degrees: Indices, residual: float) -> None:
        super().__init__(spheres.radii, 11 * len(degrees))
        self._given, self._residual = (spheres, degrees), residual
        self._rows = harmonics.motion_rows(len(degrees))
        self._scales = np.sqrt(harmonics.lone_resistance(spheres.radii))

    @cached_property
    def _product(self) -> Product:
        return Product(*self._given)

    @cached_property
    def _films(self) -> Films:
        return Films(*self._given)

    def _solve(
        self,
        flow: Array,
        applied: Array,
        free: Mask,
        lubricated: Lubricated | None,
        show: Callable[[float], None],
    ) -> tuple[Array, Array]:
        """For [sphere, motion]. The unknowns are the densities, then the rigid motions."""
        product, films = self._product, self._films
        root, size = np.sqrt(product.stiffness), len(product.stiffness)
        # Where B has its entries, which are 1 or -1.
        places, signs = product.starts[:, None] + MOTIONS, np.sign(
            harmonics.projections(self._radii)
        )
        rigid, moving = places[:, :6].ravel(), (signs[:, :6] * free[:, None]).ravel()
        is_free = abs(moving)

        def system(x: Array) -> Array:
            f, w = x[:size], x[size:]
            flows = root * product(root * f)
            flows[rigid] -= moving * w
            return np.concatenate(
                [flows, moving * f[rigid] + is_free * (films.rigid @ w)]
            )

        def motions(v: Array, tolerance: float = _ROUGH) -> Array:
            """With `completed`, it solves the system in which G is an identity."""
            loads = v[size:] - moving * v[rigid]
            return lubricated.response(loads, tolerance) if lubricated else loads

        def completed(v: Array, w: Array) -> Array:
            x = np.concatenate([v[:size], w])
            x[rigid] += moving * w
            return x

        driving = -applied - (films.whole @ flow.ravel()).reshape(-1, 11)
        b = np.r_[np.zeros(size), is_free * driving[:, :6].ravel()]
        b[places] = signs * flow
        x = completed(b, motions(b, _FINE))
        target = self._residual * float(np.linalg.norm(x[:size]))
        x = krylov.solve(system, motions, completed, b, x, target, show)
        flow[:, :6] += x[size:].reshape(-1, 6)
        return flow, signs * x[places] + (films.whole @ flow.ravel()).reshape(-1, 11)

    def balance(self, flows: Array, applied: Array, free: Mask) -> tuple[Array, Array]:
        rows, scales = self._rows, self._scales
        found, loads = np.empty_like(flows), np.empty_like(flows)
        whole = _SET_UP + _PRODUCTS * len(flows)
        # The product has threads of its own, which those of BLAS would hold up.
        with metered("suspension") as show, threadpool_limits(1, "blas"):
            lubricated = Lubricated(self._films, free) if free.any() else None
            for n, (flow, pushed) in enumerate(zip(flows, applied)):

                def advance(share: float, n: int = n) -> None:
                    show((_SET_UP + _PRODUCTS * (n + share)) / whole)

                given = flow[rows] * scales, pushed[rows] / scales
                relative, exerted = self._solve(*given, free, lubricated, advance)
                found[n, rows], loads[n, rows] = relative / scales, exerted * scales
        return found, loads
