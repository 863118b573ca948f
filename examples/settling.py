"""Two glass beads of unequal size settle in glycerol, the larger from above."""

import numpy as np

import twosphere

RADII = np.array([1e-3, 0.5e-3])  # m
VISCOSITY = 1.4  # Pa s
EXCESS_DENSITY = 1240.0  # kg/m^3
STEP = 0.02  # s

weights = np.outer(4 / 3 * np.pi * RADII**3 * EXCESS_DENSITY, [0, 0, -9.81])
centres = np.array([[0.0, 0.0, 4e-3], [1e-3, 0.0, 0.0]])
a1, a2 = RADII


def velocities(x: np.ndarray) -> np.ndarray:
    return twosphere.motion(x[1] - x[0], a1, a2, VISCOSITY, force=weights).velocity


print("time/s   gap/mm   speed 1, 2/(mm/s)")
for step in range(601):
    now = velocities(centres)
    if step % 60 == 0:
        gap = np.linalg.norm(centres[1] - centres[0]) - a1 - a2
        speed1, speed2 = -1e3 * now[:, 2]
        print(f"{step * STEP:6.1f} {1e3 * gap:8.4f} {speed1:10.4f} {speed2:8.4f}")
    centres += STEP * velocities(centres + STEP / 2 * now)  # the midpoint rule
