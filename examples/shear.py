"""A free sphere passes another in simple shear. Usage: shear.py [FIGURE]"""

import sys

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

import twosphere

A1, A2 = 1.0, 0.5
SHEAR = [[0, 1, 0], [0, 0, 0], [0, 0, 0]]  # u = (y, 0, 0)
START, STEP = -6.0, 0.1


def drift(r: np.ndarray) -> np.ndarray:
    first, second = twosphere.motion(r, A1, A2, 1, flow_gradient=SHEAR).velocity
    return np.asarray(second - first)


def trajectory(offset: float) -> np.ndarray:
    """x2 - x1 from upstream to downstream, by the classical Runge-Kutta rule."""
    path = [np.array([START, offset, 0])]
    while (r := path[-1])[0] < -START:
        k1 = drift(r)
        k2 = drift(r + STEP / 2 * k1)
        k3 = drift(r + STEP / 2 * k2)
        k4 = drift(r + STEP * k3)
        path.append(r + STEP / 6 * (k1 + 2 * k2 + 2 * k3 + k4))
    return np.array(path)


figure = Figure(figsize=(8, 3), layout="constrained")
axes = figure.subplots()
print("offset before   after   smallest gap")
for offset in (0.5, 1.0, 1.5, 2.0):
    path = trajectory(offset)
    gap = np.linalg.norm(path, axis=1).min() - A1 - A2
    after = np.interp(-START, path[:, 0], path[:, 1])
    print(f"{offset:13.4f} {after:7.4f} {gap:14.2e}")
    axes.plot(path[:, 0], path[:, 1])
axes.add_patch(Circle((0, 0), A1, color="0.8"))
axes.add_patch(Circle((0, 0), A1 + A2, fill=False, linestyle=":"))
axes.set(xlabel="x / a1", ylabel="y / a1", aspect="equal", xlim=(START, -START))
axes.set_title("The centre of sphere 2, seen from sphere 1 (dotted: contact)")
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "shear.png")
