"""What every reader of spheres gives."""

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


class Frame(NamedTuple):
    """As the file has it, which may be without radii. `box` need not be periodic."""

    centres: Array
    radii: Array | None
    box: Array | None = None
    boundaries: tuple[str, ...] = ("pp",) * 3
    step: int | None = None
    unit: float | None = None
    # How to get radii into such a file.
    sizeless: str = "the file has no radii"

    @property
    def cell(self) -> Array | None:
        return self.box if set(self.boundaries) == {"pp"} else None


def in_order(rows: Array, ids: Array) -> Array:
    return rows[np.argsort(ids, kind="stable")]
