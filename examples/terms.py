"""Draws the picture for the manual's page of terms. Usage: terms.py [FIGURE]"""

import sys

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, FancyArrowPatch

A1, A2, GAP, RED = 1.0, 1.5, 0.5, "#c0392b"
X2 = A1 + GAP + A2
Point = tuple[float, float]


def arrow(
    axes: Axes,
    start: Point,
    end: Point,
    bend: float = 0,
    style: str = "-|>",
    colour: str = RED,
) -> None:
    look = {"arrowstyle": style, "connectionstyle": f"arc3,rad={bend}", "color": colour}
    axes.add_patch(FancyArrowPatch(start, end, mutation_scale=11, shrinkA=0, shrinkB=0, linewidth=1.4, **look))  # type: ignore[arg-type]


def turn(axes: Axes, x: float, size: float, clockwise: bool) -> None:
    ends = (x - size, 0.1), (x + size, 0.1)
    arrow(axes, *(ends if clockwise else ends[::-1]), -0.9 if clockwise else 0.9)


def spheres(axes: Axes, title: str) -> None:
    for x, radius in ((0, A1), (X2, A2)):
        axes.add_patch(Circle((x, 0), radius, facecolor="#dbe9f6", edgecolor="#34699a"))
    axes.set(xlim=(-1.2, X2 + 1.7), ylim=(-1.7, 1.7), aspect="equal", title=title)
    axes.axis("off")


figure = Figure(figsize=(9, 3), layout="constrained")
panels = figure.subplot_mosaic(
    [["pair", "squeeze", "twist", "slide"], ["pair", "roll", "coupling", "."]],
    width_ratios=[2.4, 1, 1, 1],
)
for name, panel in panels.items():
    spheres(panel, "" if name == "pair" else name)

pair, meeting = panels["pair"], X2 * A1 / (A1 + A2)
pair.set_ylim(-2.2, 2.1)
for start, end, label, place in (
    ((0, 0), (X2, 0), "r", (2.2, 0.1)),
    ((0, 0), (-0.707 * A1, 0.707 * A1), "a1", (-0.1, 0.4)),
    ((X2, 0), (X2 + 0.707 * A2, 0.707 * A2), "a2", (X2 + 0.3, 0.65)),
):
    arrow(pair, start, end, colour="black")
    pair.text(*place, label, ha="center")
for left, right, y, label in (
    (A1, A1 + GAP, 1.6, "gap"),
    (0, meeting, -1.8, "arm 1"),
    (meeting, X2, -1.8, "arm 2"),
):
    arrow(pair, (left, y), (right, y), style="<->", colour="black")
    pair.vlines([left, right], 0, y, colors="0.5", linewidths=0.7, linestyles="dotted")
    pair.text((left + right) / 2, y + (0.2 if y > 0 else -0.35), label, ha="center")

arrow(panels["squeeze"], (-0.6, 0), (0.7, 0))
arrow(panels["squeeze"], (X2 + 0.6, 0), (X2 - 0.9, 0))
panels["twist"].hlines(
    0, -1.2, X2 + 1.7, colors="0.5", linewidths=0.7, linestyles="dashed"
)
for x, size, side in ((0, 0.75, 1), (X2, 1.1, -1)):
    arrow(panels["twist"], (x, side * size), (x, -side * size), -0.45 * side)
    arrow(panels["slide"], (x, -side * 0.65), (x, side * 0.75))
    turn(panels["roll"], x, 0.7 * size, clockwise=side > 0)
arrow(panels["coupling"], (0, -0.65), (0, 0.75))
turn(panels["coupling"], X2, 0.77, clockwise=True)
panels["coupling"].text(
    X2 + 1.9,
    0,
    "a slide also\nmakes a torque",
    va="center",
    fontsize=9,
    in_layout=False,
)
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "terms.png", dpi=110)
