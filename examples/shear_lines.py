"""Follows two free spheres in a shear flow with nothing but two extracted lines."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp

import twosphere

Vector = NDArray[np.float64]


def extracted(name: str, lam: float) -> Callable[[float], float]:
    """In your own code, paste what `twosphere extract NAME --quantity relative-mobility` prints."""
    line = twosphere.extract(name, lam=lam, quantity="relative-mobility")
    formula = compile(line.partition("=")[2].strip(), name, "eval")
    return lambda xi: eval(formula, {"xi": xi, "log": math.log})


def trajectory(start: Vector, a1: float, a2: float, times: Vector) -> Vector:
    """r = x2 - x1 at each time, in the flow (y, 0, 0)."""
    one_minus_A, B = (extracted(x, a2 / a1) for x in ("one_minus_A", "B"))

    def velocity(_time: float, r: Vector) -> Vector:
        distance = float(np.linalg.norm(r))
        xi, d = max(2 * distance / (a1 + a2) - 2, 0), r / distance
        strained = np.array([r[1], r[0], 0]) / 2
        along = d * (d @ strained)
        held_back = (1 - one_minus_A(xi)) * along + B(xi) * (strained - along)
        found: Vector = np.array([r[1], 0, 0]) - held_back
        return found

    solved = solve_ivp(
        velocity, times[[0, -1]], start, t_eval=times, rtol=1e-10, atol=1e-12
    )
    path: Vector = solved.y.T
    return path


if __name__ == "__main__":
    path = trajectory(np.array([-10, 0.6, 0.2]), 1, 0.5, np.linspace(0, 36, 721))
    print(f"least gap: {np.linalg.norm(path, axis=1).min() - 1.5:.2e}")
    print(f"height at the end: {path[-1, 1]:.3f}")
