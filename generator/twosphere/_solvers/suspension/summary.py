"""The averages of one snapshot, each with its estimated error."""

from typing import TypedDict

import numpy as np

from twosphere._io.spheres.arrangement import Arrangement
from twosphere._solvers.suspension.suspension import DEFAULT_DEGREE, Suspension
from twosphere._types import Array, Indices

# More sizes than this are grouped.
_CLASSES = 6


class Average(TypedDict):
    value: float
    # None without a tolerance, and where overlaps keep the result from converging.
    error: float | None
    degree: int


class Settling(Average):
    smallest: float
    largest: float
    spheres: int


class Summary(TypedDict):
    step: int | None
    spheres: int
    volume_fraction: float
    relative_viscosity: Average
    permeability: Average
    settling: list[Settling]


def _classes(radii: Array) -> list[Indices]:
    sizes = np.unique(radii)
    groups = np.array_split(sizes, min(len(sizes), _CLASSES))
    return [np.flatnonzero((x[0] <= radii) & (radii <= x[-1])) for x in groups]


def summary(
    frame: Arrangement,
    min_gap: float | None,
    degree: int | None,
    tolerance: float | None,
    max_memory: float,
) -> Summary:
    a, classes = frame.radii, _classes(frame.radii)
    solver = Suspension(
        frame.centres,
        a,
        1,
        frame.cell,
        degree or DEFAULT_DEGREE,
        min_gap,
        tolerance=tolerance,
        max_memory=max_memory,
    )

    def latest(value: float, error: float | None = None) -> Average:
        error = solver.estimated_error if error is None else float(error)
        return Average(value=float(value), error=error, degree=int(solver.degree))

    viscosity = latest(solver.relative_viscosity())
    permeability = latest(solver.permeability())
    speeds, errors = solver.mean_settling(classes)
    settling = [
        Settling(
            **latest(speeds[n], None if errors is None else errors[n]),
            smallest=a[x].min(),
            largest=a[x].max(),
            spheres=len(x),
        )
        for n, x in enumerate(classes)
    ]
    return Summary(
        step=frame.step,
        spheres=len(a),
        volume_fraction=solver.volume_fraction,
        relative_viscosity=viscosity,
        permeability=permeability,
        settling=settling,
    )
