"""Densities of force on a unit sphere in vector spherical harmonics, and their flows."""

import math
from collections.abc import Iterator
from functools import cache

import numpy as np

from twosphere._simulation.checks import Array


@cache
def quadrature(degree: int) -> tuple[Array, Array]:
    """Normals and their weights, with 2 degree + 8 latitudes."""
    count = 2 * degree + 8
    z, weights = np.polynomial.legendre.leggauss(count)
    around = np.outer(
        np.sqrt(1 - z**2), np.exp(1j * np.pi * np.arange(2 * count) / count)
    )
    normals = np.c_[around.real.ravel(), around.imag.ravel(), np.repeat(z, 2 * count)]
    return normals, np.repeat(weights, 2 * count) * np.pi / count


def _scalar_harmonics(e: Array, degree: int) -> Iterator[tuple[int, Array, Array]]:
    """n, Y[m, point] and its surface gradient [m, axis, point], from normals e[axis, point]."""
    m = np.arange(degree + 2)[:, None]
    turns = (e[0] + 1j * e[1]) ** m
    # Row m is the m-th derivative of a Legendre polynomial.
    older, legendre = np.zeros(turns.shape), (m == 0) * np.ones(turns.shape)
    for n in range(1, degree + 1):
        lower = np.roll(legendre, 1, axis=0)
        older, legendre = (
            legendre,
            ((2 * n - 1) * (e[2] * legendre + m * lower) - (n - 1) * older) / n,
        )
        size = np.array([[math.perm(n + k, 2 * k) ** -0.5] for k in range(n + 1)])
        value = (size * legendre[: n + 1]) * turns[: n + 1]
        sideways = (size * m[: n + 1] * legendre[: n + 1]) * np.roll(turns, 1, axis=0)[
            : n + 1
        ]
        upwards = (size * legendre[1 : n + 2]) * turns[: n + 1]
        slope = np.stack([sideways, 1j * sideways, upwards], axis=1)
        Y, gradient = (np.concatenate([x.real, x.imag[1:]]) for x in (value, slope))
        yield n, Y, gradient - (gradient * e).sum(axis=1, keepdims=True) * e


def _vector_harmonics(
    normals: Array, degree: int
) -> Iterator[tuple[int, Array, Array, Array]]:
    e = np.ascontiguousarray(normals.T)
    for n, Y, gradient in _scalar_harmonics(e, degree):
        radial = Y[:, None] * e
        turned = np.cross(e[None], gradient, axis=1)
        yield n, gradient + n * radial, turned, gradient - (n + 1) * radial


@cache
def projections(degree: int) -> Array:
    """[density, axis and point]: each density, times the weights of the quadrature."""
    normals, weights = quadrature(degree)
    densities = [x for _, *kinds in _vector_harmonics(normals, degree) for x in kinds]
    weighted: Array = np.concatenate(densities) * weights
    return weighted.reshape(len(weighted), -1)


def flows(points: Array, degree: int) -> Array:
    """[density, axis and point]: the flow of each density, outside the sphere or on it."""
    near = 1 / np.linalg.norm(points, axis=1)
    found = []
    for n, W, X, V in _vector_harmonics(points * near[:, None], degree):
        found += [
            W * ((n + 1) / (4 * n * n - 1) * near**n)
            + V * (n * (near**2 - 1) / (4 * n + 2) * near**n),
            X * (near ** (n + 1) / (2 * n + 1)),
            V * (n * near ** (n + 2) / ((2 * n + 1) * (2 * n + 3))),
        ]
    return np.concatenate(found).reshape(-1, points.size)
