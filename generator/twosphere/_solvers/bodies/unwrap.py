"""A body that a periodic box has cut, made whole."""

import numpy as np
from scipy import sparse

from twosphere._types import Array
from twosphere._values.lattice import Spheres, reduced

# In the radius. Spheres with a smaller gap are joined.
_JOINED = 0.2


def unwrapped(centres: Array, radii: Array, cell: Array) -> Array:
    """Each sphere goes to the image at which it touches the others."""
    if np.linalg.norm(cell := reduced(cell), axis=1).min() < 2 * radii.max():
        return centres  # Such a box has nothing to do with the body.
    i, j, r = Spheres(centres, radii, cell).pairs(_JOINED * radii)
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
            "body: use `twosphere suspension`, or give a wider cell = SIDE"
        )
    return found
