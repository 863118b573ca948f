"""What every reader of spheres gives."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from twosphere._types import Array

# In metres.
UNITS = {
    "m": 1.0,
    "cm": 1e-2,
    "mm": 1e-3,
    **dict.fromkeys(("um", "µm", "μm", "micron", "microns"), 1e-6),
    "nm": 1e-9,
    **dict.fromkeys(("a", "å", "angstrom", "angstroms"), 1e-10),
    "pm": 1e-12,
}
# Those of LAMMPS's units that have a length.
LAMMPS_UNITS = {
    "si": 1.0,
    "cgs": 1e-2,
    "micro": 1e-6,
    "nano": 1e-9,
    "real": 1e-10,
    "metal": 1e-10,
}


class Arrangement(NamedTuple):
    """Spheres in the file's unit of length. They are in the order of their ids, if they have those.

    The rows of `cell` are the edges of a box that is periodic in all three directions; any other
    has None. `step` is the time step, and `unit` that length in metres, if the file states them.
    """

    centres: Array
    radii: Array
    cell: Array | None = None
    step: int | None = None
    unit: float | None = None


class Snapshot(NamedTuple):
    """The first four fields of an `Arrangement`, for a frame of a dump of a periodic box."""

    centres: Array
    radii: Array
    cell: Array
    step: int


class Reading(NamedTuple):
    """What a file says beside its spheres. If it has no radii, theirs are NaN."""

    spheres: Arrangement
    format: str
    # Why there are no radii, and why there is no cell.
    sizeless: str = "the file has no radii"
    cellless: str = "the file has no box"
    # The centres as if no box had wrapped them, if the file tells.
    unwrapped: Array | None = None
    # Where only some sides are periodic: a cell whose other sides are too long to matter.
    partial_cell: Array | None = None

    def in_box(self, box: Array, boundaries: Sequence[str]) -> "Reading":
        """The boundaries are named as in LAMMPS."""
        is_periodic = np.array(boundaries) == "pp"
        if is_periodic.all():
            return self._replace(spheres=self.spheres._replace(cell=box))
        return self._replace(
            cellless=f"the box has the boundaries '{' '.join(boundaries)}', but it must be periodic in all three directions: 'pp pp pp'",
            partial_cell=(
                box * np.where(is_periodic, 1, 10)[:, None]
                if is_periodic.any()
                else None
            ),
        )


def arranged(
    centres: Array,
    radii: Array | None,
    unit: float | None = None,
    step: int | None = None,
) -> Arrangement:
    return Arrangement(
        centres,
        np.full(len(centres), np.nan) if radii is None else radii,
        None,
        step,
        unit,
    )


def in_order(rows: Array, ids: Array) -> Array:
    return rows[np.argsort(ids, kind="stable")]
