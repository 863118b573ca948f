"""What every form of an extract gives."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, Protocol

import numpy as np
from sympy import Expr

from twosphere._compiler.form.bare import Abreast, Line
from twosphere._types import Array

MOST_TERMS = 28


class FittedScalar(NamedTuple):
    value: Expr
    lines: Sequence[Line] = ()


class Fitted(NamedTuple):
    """Each formula is in the arguments, and in variables that all of them share."""

    formulae: Mapping[str, FittedScalar]
    # Those variables by name, for given arguments. Over a range of radii, each may use the earlier ones.
    shared: Callable[..., dict[str, Expr]]
    abreast: Abreast | None = None
    # The scalars that fall to 0 far apart, and whether the true values have digits there.
    falling: Mapping[str, bool] = {}
    # The highest power of w, each factor of which adds its rounding.
    power: int = 0

    @property
    def roundings(self) -> int:
        """Beside the error of the fit, a value may be off by so many roundings of itself."""
        return 8 + 3 * self.power // 2


class Trial(NamedTuple):
    """Arguments that no fit has seen, with each scalar's true values and floors there."""

    arguments: tuple[Array | int, ...]
    truths: Mapping[str, Array]
    floors: Mapping[str, Array | float]


class Form(Protocol):
    def fit(self, goal: float) -> Fitted | None:
        """With the fewest terms whose error, over the floor, is within the goal."""

    def trials(self, random: np.random.Generator) -> list[Trial]: ...


def chebyshev_points(count: int) -> Array:
    """Ascending within (0, 1)."""
    return np.sin(np.pi * (np.arange(count) + 0.5) / (2 * count)) ** 2


def scattered(random: np.random.Generator, count: int) -> Array:
    """Random points within (0, 1), one near each of Chebyshev's."""
    return np.sin(np.pi * (np.arange(count) + random.random(count)) / (2 * count)) ** 2


def decades(random: np.random.Generator, low: float, high: float, count: int) -> Array:
    """Both ends, and points that are even in the logarithm between them."""
    inner = np.exp(random.uniform(np.log(low), np.log(high), count - 2))
    return np.concatenate([[low, high], inner])
