"""Flexible GMRES. SciPy's keeps a second set of long vectors, and hides its residual."""

from collections.abc import Callable

import numpy as np

from twosphere._options import option
from twosphere._types import Array

RESTART, MOST_STEPS = 120, 1800


def solve(
    system: Callable[[Array], Array],
    seed: Callable[[Array], Array],
    completed: Callable[[Array, Array], Array],
    b: Array,
    x: Array,
    target: float,
    show: Callable[[float], None],
) -> Array:
    """Improve x until |b - system(x)| is within the target.

    The preconditioner is completed(v, seed(v)). Only `completed` must be linear.
    """
    basis, first = np.empty((RESTART + 1, len(b))), 0.0
    for _ in range(0, MOST_STEPS, RESTART):
        basis[0] = b - system(x)
        if (start := float(np.linalg.norm(basis[0]))) <= target:
            return x
        basis[0] /= start
        first, seeds, H = first or start, [], np.zeros((RESTART + 1, RESTART))
        for n in range(1, RESTART + 1):
            seeds.append(seed(basis[n - 1]))
            v = system(completed(basis[n - 1], seeds[-1]))
            H[:n, n - 1] = basis[:n] @ v
            v -= H[:n, n - 1] @ basis[:n]
            H[n, n - 1] = np.linalg.norm(v)
            goal = np.r_[start, np.zeros(n)]
            y = np.linalg.lstsq(H[: n + 1, :n], goal)[0]
            left = float(np.linalg.norm(H[: n + 1, :n] @ y - goal))
            if left <= target:
                break
            basis[n] = v / H[n, n - 1]
            # The first digits come faster than the last.
            show(max(np.log(first / left) / np.log(first / target), 0) ** 1.4)
        x = x + completed(y @ basis[:n], y @ seeds)
        if left <= target:
            return x
    raise ValueError(
        f"the solve did not converge: after {MOST_STEPS} steps its residual is "
        f"{left / target:.3g} times what it may be. Raise {option('min_gap')}, or lower {option('degree')}"
    )
