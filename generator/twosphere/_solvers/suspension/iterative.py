"""The solver without a matrix.

With the densities f, the motions' projections B, the pair terms P and the relative flow w,

    G f = B w,        B' f + P w = the loads.

Everything is scaled so that G and B are identities for lone spheres.
"""

from collections.abc import Callable
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from twosphere._solvers.suspension import harmonics, krylov
from twosphere._solvers.suspension.ewald import Box, Extent
from twosphere._solvers.suspension.films import Films, Lubricated
from twosphere._solvers.suspension.harmonics import MOTIONS
from twosphere._solvers.suspension.product import Budget, Product
from twosphere._solvers.suspension.solver import Mask, Solver
from twosphere._types import Array, Indices
from twosphere._values.lattice import Spheres
from twosphere._work import metered

# Against the size of the densities. It leaves less than 1e-3 in the results.
RESIDUAL = 2e-5
_ROUGH, _FINE = 0.03, 1e-9
# A solve and the set-up take about as long as so many times the rough cost of a product.
_PRODUCTS, _SET_UP = 13, 5
# What a step costs beside its product.
_OVERHEAD = 5e7
# Of the latest questions, so many solutions are kept for the next degree.
_KEPT = 5


class Residuals(NamedTuple):
    usual: float
    # The error of a dissipated energy is about 15 times its square.
    for_energy: float


def residuals(tolerance: float | None) -> Residuals:
    """A wide tolerance allows a looser solve, whose error stays far below it."""
    if tolerance is None:
        return Residuals(RESIDUAL, RESIDUAL)
    usual = RESIDUAL * min(max(1, tolerance / 0.004), 10)
    return Residuals(usual, min(tolerance / 750, 2.5e-5) ** 0.5)


def cost(product: Budget, cases: int) -> float:
    """In multiply-adds of a matrix product."""
    return (product.cost + _OVERHEAD) * (_SET_UP + _PRODUCTS * cases)


def memory(product: Budget, degrees: Indices, extent: Extent) -> float:
    """In bytes: the product, the Krylov vectors, the pair terms and the batches."""
    unknowns = int(harmonics.count(degrees).sum()) + 12 * len(degrees)
    films = 1.2e4 * len(degrees) * max(extent.neighbours(1.0).mean() - 1, 2)
    return float(product.memory + 8 * (krylov.RESTART + 20) * unknowns + films + 2e8)


class Solutions(NamedTuple):
    """The unknowns that were found at these degrees, for each question that was asked."""

    degrees: Indices
    found: dict[bytes, Array]

    def guess(self, question: bytes, degrees: Indices) -> Array | None:
        """With zeros for the higher densities, which end each sphere's list."""
        if question not in self.found or (degrees < self.degrees).any():
            return None
        old, new = harmonics.count(self.degrees), harmonics.count(degrees)
        return np.insert(self.found[question], np.repeat(old.cumsum(), new - old), 0)


class _Solved(NamedTuple):
    flow: Array
    loads: Array
    unknowns: Array
    # Of the system in its symmetric form. It costs a product.
    residual: Callable[[], Array]


class Iterative(Solver):
    """It starts from the `earlier` solution of a question, if there is one."""

    def __init__(
        self,
        spheres: Spheres,
        degrees: Indices,
        box: Box,
        residuals: Residuals,
        earlier: Solutions | None = None,
    ) -> None:
        super().__init__(spheres.radii, 11 * len(degrees))
        self._given, self._box, self._residuals = (spheres, degrees), box, residuals
        self._rows = harmonics.motion_rows(len(degrees))
        self._scales = np.sqrt(harmonics.lone_resistance(spheres.radii))
        self._earlier, self.solutions = earlier, Solutions(degrees, {})

    @cached_property
    def _product(self) -> Product:
        return Product(*self._given, self._box)

    @cached_property
    def _films(self) -> Films:
        return Films(*self._given)

    def _solve(
        self,
        flow: Array,
        applied: Array,
        free: Mask,
        lubricated: Lubricated | None,
        residual: float,
        show: Callable[[float], None],
    ) -> _Solved:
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
        target = residual * float(np.linalg.norm(x[:size]))
        question = sha256(flow.tobytes() + applied.tobytes() + free.tobytes()).digest()
        guess = self._earlier.guess(question, self._given[1]) if self._earlier else None
        if guess is not None:
            # The films' terms change with the degree, and a stiff one would show that many times over.
            left = b - system(guess)
            left[:size] = 0
            x = guess + completed(left, motions(left, _FINE))
        x = krylov.solve(system, motions, completed, b, x, target, show)
        kept = self.solutions.found
        kept[question] = x
        for old in list(kept)[:-_KEPT]:
            del kept[old]
        flow[:, :6] += x[size:].reshape(-1, 6)
        loads = signs * x[places] + (films.whole @ flow.ravel()).reshape(-1, 11)
        symmetric = np.repeat([1, -1], [size, len(x) - size])
        return _Solved(flow, loads, x, lambda: symmetric * (b - system(x)))

    def balance(self, flows: Array, applied: Array, free: Mask) -> tuple[Array, Array]:
        return self._balance(flows, applied, free, self._residuals.usual)[:2]

    def _in_energy(self, flows: Array, free: bool) -> Array:
        """With the term that makes it stationary, so that its error is the square of the solve's."""
        given = flows, 0 * flows, self._all(free), self._residuals.for_energy
        _, loads, cases = self._balance(*given)
        unknowns = np.array([x.unknowns for x in cases])
        return np.asarray(loads @ flows.T + [unknowns @ x.residual() for x in cases])

    def _balance(
        self, flows: Array, applied: Array, free: Mask, residual: float
    ) -> tuple[Array, Array, list[_Solved]]:
        rows, scales, cases = self._rows, self._scales, []
        found, loads = np.empty_like(flows), np.empty_like(flows)
        whole = _SET_UP + _PRODUCTS * len(flows)
        # The product has threads of its own, which those of BLAS would hold up.
        with metered("suspension") as show, threadpool_limits(1, "blas"):
            lubricated = Lubricated(self._films, free) if free.any() else None
            for n, (flow, pushed) in enumerate(zip(flows, applied)):

                def advance(share: float, n: int = n) -> None:
                    show((_SET_UP + _PRODUCTS * (n + share)) / whole)

                given = flow[rows] * scales, pushed[rows] / scales
                cases.append(
                    case := self._solve(*given, free, lubricated, residual, advance)
                )
                found[n, rows], loads[n, rows] = case.flow / scales, case.loads * scales
        return found, loads, cases
