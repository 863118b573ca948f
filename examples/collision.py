"""The collision efficiency of two settling drops, taken as rigid spheres.

Rigid spheres never touch, so drops count as merged at a small capture gap. The widest
path that gets there just grazes it, side by side. Followed back to far upstream, that
path has an offset y, and the efficiency is (y / (a1 + a2))^2.
"""

import numpy as np
from scipy.integrate import solve_ivp

import twosphere_resistance as resistance

FAR = 1e5  # Lengths are in units of a1, the larger radius.


def efficiency(a2: float, capture_gap: float) -> float:
    weights = [(0, 0, -1), (0, 0, -(a2**3))]

    def backwards(_time: float, r: np.ndarray) -> np.ndarray:
        # The solver's trial steps may overlap, which min_gap makes harmless.
        first, second = resistance.motion(
            list(r), 1, a2, 1, force=weights, min_gap=capture_gap / 2
        ).velocity
        return np.array([u1 - u2 for u1, u2 in zip(first, second)])

    def upstream(_time: float, r: np.ndarray) -> float:
        return float(r[2] + FAR)

    upstream.terminal = True  # type: ignore[attr-defined]
    grazing = [1 + a2 + capture_gap, 0, 0]
    path = solve_ivp(
        backwards,
        (0, np.inf),
        grazing,
        "DOP853",
        events=upstream,
        rtol=1e-10,
        atol=1e-12,
    )
    return float(path.y[0, -1] / (1 + a2)) ** 2


print("a2/a1   capture gap/a1   efficiency")
for a2 in (0.2, 0.5, 0.8):
    for capture_gap in (1e-2, 1e-4):
        print(f"{a2:5.1f} {capture_gap:16.0e} {efficiency(a2, capture_gap):12.6f}")
