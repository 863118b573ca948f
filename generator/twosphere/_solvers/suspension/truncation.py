"""A suspension at one set of degrees: which solver it gets, and whether that fits."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from twosphere._options import option
from twosphere._solvers.suspension import (
    close,
    harmonics,
    influence,
    iterative,
    product,
)
from twosphere._solvers.suspension.dense import Dense
from twosphere._solvers.suspension.ewald import Extent
from twosphere._solvers.suspension.influence import Influence
from twosphere._solvers.suspension.solver import Solver
from twosphere._types import Array, Indices
from twosphere._values.lattice import Spheres

# Strains need degree 2. Beyond the upper end, one pair's tables take gigabytes.
LOWEST_DEGREE, HIGHEST_DEGREE = 2, 40
# For so few spheres either solver is quick, and the matrix is worth some time for its digits.
_FEW, _SPARE_CASES = 16, 10


class TooLarge(ValueError):
    """These degrees are beyond the memory, or beyond the highest."""


def _dense_memory(unknowns: int, count: int, largest: int) -> float:
    """G, a few matrices of the motions, a few blocks of the largest sphere, and the batches."""
    entries = unknowns**2 + 5 * (11 * count) ** 2 + 8 * largest**2
    return 8 * (entries + 2400 * unknowns) + 1e8


def far_field_memory(count: int) -> float:
    return _dense_memory(11 * count, count, 0)


def too_large(what: str, needed: float, limit: float, advice: str) -> TooLarge:
    if not product.is_installed():
        advice = f"install finufft for the solver without a matrix, {advice}"
    return TooLarge(
        f"{what} need {needed / 1e9:.3g} GB, but {option('max_memory')} is {limit / 1e9:.3g} GB: "
        f"{advice}take fewer spheres, or raise {option('max_memory')}"
    )


def prefers_matrix(
    dense_memory: float,
    free_memory: float,
    limit: float,
    is_cheaper: Callable[[], bool],
) -> bool:
    """Of the solvers with and without a matrix, the cheaper one that fits the memory."""
    return free_memory > limit or (dense_memory <= limit and is_cheaper())


def far_field(spheres: Spheres, max_memory: float) -> Array:
    count = len(spheres.radii)
    if (needed := far_field_memory(count)) > max_memory:
        raise too_large(f"the far fields of {count} spheres", needed, max_memory, "")
    lowest = np.full(count, LOWEST_DEGREE)
    return Influence(spheres, lowest, motions_only=True).far_field()


def degrees_at(least: int, given: int | Indices, radii: Array) -> Indices:
    """With this degree for the smallest sphere, or as the lowest of a given list."""
    if isinstance(given, int):
        # Rounding must not raise the degree of a sphere that is as small as any.
        degrees = np.ceil(least * np.sqrt(radii / radii.min()) - 1e-6).astype(np.intp)
    else:
        degrees = given + least - given.min()
    if degrees.max() > HIGHEST_DEGREE:
        raise TooLarge(
            f"degree = {least} gives the sphere that is {radii[degrees.argmax()] / radii.min():.3g} "
            f"times the smallest the degree {degrees.max()}, but at most {HIGHEST_DEGREE} is valid: "
            "lower it, or give a degree for each sphere"
        )
    return np.asarray(degrees)


class Truncation:
    def __init__(
        self,
        spheres: Spheres,
        degrees: Indices,
        max_memory: float,
        residuals: iterative.Residuals,
    ) -> None:
        self._spheres, self.degrees = spheres, degrees
        self._limit, self._residuals = max_memory, residuals
        sizes = harmonics.count(degrees)
        self._unknowns = int(sizes.sum())
        self._dense_memory = _dense_memory(self._unknowns, len(sizes), int(sizes.max()))
        self._dense: Dense | None = None
        self._cases = 0
        self._iterative: iterative.Iterative | None = None
        # What the last solver without a matrix has found, at these degrees or at others.
        self.solutions: iterative.Solutions | None = None

    @cached_property
    def _extent(self) -> Extent:
        return Extent(self._spheres)

    @cached_property
    def _budget(self) -> product.Budget:
        return product.budget(self._spheres, self.degrees, self._extent)

    @cached_property
    def _iterative_memory(self) -> float:
        if not product.is_installed():
            return np.inf
        return iterative.memory(self._budget, self.degrees, self._extent)

    def _refuse(self, needed: float, advice: str = "") -> TooLarge:
        what = (
            f"{len(self.degrees)} spheres at degrees up to {self.degrees.max()} "
            f"have {self._unknowns} unknowns and"
        )
        return too_large(
            what, needed, self._limit, f"{advice}give a lower {option('degree')}, "
        )

    def check_memory(self) -> None:
        if self._dense_memory > self._limit and self._iterative_memory > self._limit:
            raise self._refuse(min(self._dense_memory, self._iterative_memory))

    def matrix(self) -> Dense:
        if self._dense_memory > self._limit:
            self.check_memory()
            raise self._refuse(
                self._dense_memory,
                "only the matrices and self_diffusion need so much, while motion, loads, "
                "relative_viscosity, permeability and settling do work. Otherwise ",
            )
        if self._dense is None:
            self.release()
            R = Influence(self._spheres, self.degrees).resistance()
            for pairs, terms in close.terms(self._spheres, self.degrees):
                close.add_pair_matrices(R, pairs, terms, len(self.degrees))
            self._dense = Dense(R, self._spheres.radii)
        return self._dense

    def _matrix_is_cheaper(self, cases: int) -> bool:
        spare = _SPARE_CASES * (len(self.degrees) < _FEW)
        steps = iterative.cost(self._budget, cases + spare)
        return influence.cost(self._spheres, self._unknowns) < steps

    def solver(self, cases: int) -> Solver:
        """The cheaper one that fits, for so many sets of loads."""
        self.check_memory()
        # The matrix would serve every later result too, so it is built once the steps have cost as much.
        self._cases += cases
        memories = self._dense_memory, self._iterative_memory, self._limit
        if self._dense or prefers_matrix(
            *memories, partial(self._matrix_is_cheaper, self._cases)
        ):
            return self.matrix()
        if self._iterative is None:
            given = self._spheres, self.degrees, self._budget.box, self._residuals
            self._iterative = iterative.Iterative(*given, self.solutions)
            self.solutions = self._iterative.solutions
        return self._iterative

    def release(self) -> None:
        """Free the memory of the solver without a matrix."""
        self._iterative = None
