"""The solver that holds a resistance matrix."""

from functools import cached_property

import numpy as np
from scipy import linalg

from twosphere._solvers.suspension.solver import Mask, Solver
from twosphere._types import Array


class Dense(Solver):
    def __init__(self, R: Array, radii: Array) -> None:
        super().__init__(radii, len(R))
        self.R = R

    @cached_property
    def factor(self) -> tuple[Array, bool]:
        factor: tuple[Array, bool] = linalg.cho_factor(
            self.R[: self.rigid, : self.rigid]
        )
        return factor

    def checked(self) -> Array:
        """R, if every motion of the spheres dissipates energy. Otherwise LinAlgError."""
        self.response(np.zeros(self.rigid))
        return self.R

    def response(self, loads: Array) -> Array:
        """The velocities and spins under forces and torques."""
        return np.asarray(linalg.cho_solve(self.factor, loads))

    def balance(self, flows: Array, applied: Array, free: Mask) -> tuple[Array, Array]:
        (rows,), flows = np.nonzero(np.tile(np.repeat(free, 3), 2)), flows.copy()
        if len(rows):
            part = np.ix_(rows, rows)
            factor = self.factor if free.all() else linalg.cho_factor(self.R[part])
            driving = (applied + flows @ self.R)[:, rows]
            flows[:, rows] = -linalg.cho_solve(factor, driving.T).T
        return flows, flows @ self.R

    @cached_property
    def mobility(self) -> Array:
        inverse = self.response(np.eye(self.rigid))
        return (inverse + inverse.T) / 2

    def self_diffusion(self) -> Array:
        own = np.diag(self.mobility)[: self.rigid // 2].reshape(-1, 3).mean(axis=1)
        return np.asarray(6 * np.pi * self._radii * own)
