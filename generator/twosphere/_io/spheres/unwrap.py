"""A body that a periodic box has cut, made whole."""

from contextlib import suppress

import numpy as np
from scipy import sparse

from twosphere._io.spheres.arrangement import Reading
from twosphere._options import option
from twosphere._types import Array
from twosphere._values.lattice import Spheres, reduced
from twosphere._warn import warn

# In the radius. Spheres with a smaller gap are joined.
_JOINED = 0.2


def _joined(centres: Array, radii: Array, cell: Array) -> Array:
    """Each sphere goes to the image at which it touches the others."""
    if np.linalg.norm(cell := reduced(cell), axis=1).min() < 2 * radii.max():
        return centres  # Such a box has nothing to do with the body.
    i, j, r = Spheres(centres, radii, cell).pairs(_JOINED * radii, is_limited=True)
    steps = dict(zip(zip(i, j), r)) | dict(zip(zip(j, i), -r))
    links = sparse.csr_array((np.ones(len(i)), (i, j)), shape=(len(radii),) * 2)
    labels, found = (
        sparse.csgraph.connected_components(links, directed=False)[1],
        centres.copy(),
    )
    for root in np.unique(labels, return_index=True)[1]:
        order, parents = sparse.csgraph.breadth_first_order(links, root, directed=False)
        for n in order[1:]:
            found[n] = found[parents[n]] + steps[parents[n], n]
    if (np.linalg.norm(found[j] - found[i] - r, axis=1) > radii[i]).any():
        raise ValueError(
            "through the periodic box, these spheres touch their own images, so they are no finite "
            f"body: use `twosphere suspension`, or give a wider {option('cell')}, or {option('unwrap', 'none')}"
        )
    return found


def _is_moved(before: Array, after: Array, radii: Array) -> bool:
    return bool((np.linalg.norm(after - before, axis=1) > 0.01 * radii).any())


def made_whole(found: Reading, way: str) -> Array:
    """The centres: by what the file knows of them, or else through the box."""
    centres, radii, cell, *_ = found.spheres
    cell = found.partial_cell if cell is None else cell
    if way == "none" or cell is None:
        return centres if way == "none" or found.unwrapped is None else found.unwrapped
    if way == "box" or found.unwrapped is None:
        joined = _joined(centres, radii, cell)
        if way != "box" and _is_moved(centres, joined, radii):
            warn(
                "spheres that touch through the periodic box were moved together. "
                f"If the box is closed, give {option('unwrap', 'none')}"
            )
        return joined
    # A ring that closes through the box is whole as the file has it.
    with suppress(ValueError):
        if _is_moved(found.unwrapped, _joined(found.unwrapped, radii, cell), radii):
            warn(
                "by the file's image flags or unwrapped positions, some spheres lie apart that touch through the box. "
                f"To join them, give {option('unwrap', 'box')}"
            )
    return found.unwrapped
