"""Reading and checking what a `Suspension` is given."""

import numpy as np
from numpy.typing import ArrayLike

from twosphere._compiler.algebra.guards import FLOW_TOLERANCE
from twosphere._inputs import LAMBDA_BOUNDS, check_count, out_of_range, read_integer
from twosphere._options import option
from twosphere._solvers.suspension.refinement import TOLERANCES
from twosphere._solvers.suspension.solver import Mask
from twosphere._solvers.suspension.truncation import HIGHEST_DEGREE, LOWEST_DEGREE
from twosphere._types import Array, Indices
from twosphere._values.checks import (
    finite,
    one_positive,
    positive,
    read_edges,
    real_array,
)
from twosphere._values.lattice import Spheres, reduced

# In the smaller radius. Deeper in, the matrices may cease to be positive definite.
DEEPEST_OVERLAP = 0.3
# Beyond this overlap a result wanders as the degree rises, by up to twice its last changes.
SLIGHT_OVERLAP = 1e-3
# Nothing bounds that beyond the first in any pair, or the second on average.
SAFE_OVERLAP, SAFE_MEAN_OVERLAP = 0.1, 0.02
# In the distance at contact. At a smaller gap, rounding spoils the motion.
_TOUCHING = 1e-10
_FLAT = 1e-9
# No volume fraction above this can keep to the deepest overlap.
_OVERFULL = 2
_DIAMETERS = ". Most spheres overlap: are the radii given as diameters?"
_BEADS = ". For spheres that are joined rigidly, such as a bead model, use Body or `twosphere body`"
_REPEATS = ". They stand at one place, or at its periodic image: give each sphere once, without ghost atoms"
# The longest edge of a cell over its shortest.
_LONGEST = 1e4


def read_gradient(value: ArrayLike) -> Array:
    gradient = finite(value, "flow_gradient", (3, 3))
    if abs(np.trace(gradient)) > FLOW_TOLERANCE * abs(gradient).max():
        valid = f"|trace| <= {FLOW_TOLERANCE:g} times the largest entry"
        advice = "flow_gradient must be that of an incompressible flow"
        raise out_of_range("trace", np.trace(gradient), f"{valid}: {advice}")
    return gradient


def read_places(
    centres: ArrayLike, radii: ArrayLike, widest: float = LAMBDA_BOUNDS[1]
) -> tuple[Array, Array]:
    x, a = real_array(centres, "centres"), positive(radii, "radii")
    if x.ndim != 2 or not len(x):
        raise ValueError(
            f"centres has the shape {x.shape}: give a row of 3 for each of one or more spheres"
        )
    check_count(len(x))
    if a.shape not in ((), (len(x),)):
        raise ValueError(
            f"radii has the shape {a.shape}: give one radius, or one for each of the {len(x)} centres"
        )
    if a.max() > widest * a.min():
        raise out_of_range("the ratio of the radii", a.max() / a.min(), "from 1 to 1e6")
    return finite(x, "centres", (len(x), 3)).copy(), np.broadcast_to(a, len(x)).copy()


def read_cell(cell: ArrayLike, length: float) -> Array:
    """As short lattice vectors, in units of the length."""
    vectors = (given := read_edges(cell)) / length
    if abs(np.linalg.det(vectors)) <= _FLAT * np.linalg.norm(vectors, axis=1).prod():
        raise ValueError(
            f"the cell {given.tolist()} is flat: its three vectors must span a volume"
        )
    sides = np.linalg.norm(vectors := reduced(vectors), axis=1)
    if sides.max() > _LONGEST * sides.min():
        valid = f"from 1 to {_LONGEST:g}: shorten the cell, or leave it out for an unbounded fluid"
        raise out_of_range(
            "the cell's longest edge over its shortest",
            sides.max() / sides.min(),
            valid,
        )
    return vectors


def read_degree(degree: ArrayLike, count: int) -> int | Indices:
    limits, given = (LOWEST_DEGREE, HIGHEST_DEGREE), np.asarray(degree, object)
    if not given.ndim:
        return read_integer(given.item(), "degree", *limits)
    if given.shape != (count,):
        raise ValueError(
            f"degree has the shape {given.shape}: give one degree, or one for each of the {count} spheres"
        )
    return np.array(
        [read_integer(x, f"degree[{n}]", *limits) for n, x in enumerate(given)]
    )


def read_tolerance(value: ArrayLike) -> float:
    tolerance, (low, high) = one_positive(value, "tolerance"), TOLERANCES
    if not low <= tolerance <= high:
        raise out_of_range("tolerance", value, f"{low} <= tolerance <= {high}")
    return tolerance


def read_memory(value: ArrayLike) -> float:
    if real_array(value, "max_memory").tolist() == np.inf:
        return np.inf
    return one_positive(value, "max_memory")


def read_fixed(fixed: ArrayLike, count: int, name: str = "fixed") -> Mask:
    given = np.asarray(fixed)
    if given.dtype == bool and given.shape == (count,):
        return given
    if given.ndim > 1 or (given.size and given.dtype.kind not in "iu"):
        raise ValueError(
            f"{name} = {fixed!r:.60} is not valid: give the indices of spheres, "
            f"or True or False for each of the {count}"
        )
    for index in given[(given < -count) | (given >= count)][:1]:
        raise out_of_range(name, index, f"of indices from 0 to {count - 1}")
    return np.isin(np.arange(count), given % count)


def read_group(group: ArrayLike, count: int) -> Mask:
    if not (mask := read_fixed(group, count, "group")).any():
        raise ValueError("a group is empty: give at least one sphere")
    return mask


def check_gaps(spheres: Spheres, length: float) -> None:
    """`length` is the unit of the spheres, in that of the user."""
    a, cell = spheres.radii, spheres.cell
    # First, since a cell in the wrong unit would have countless images.
    if cell is not None:
        side = np.linalg.norm(cell, axis=1).min()
        if side < (2 - DEEPEST_OVERLAP) * a.max():
            raise ValueError(
                f"sphere {a.argmax()} overlaps its own image: the cell repeats after "
                f"{side * length:.6g}, which must exceed the diameter {2 * a.max() * length:.6g}"
            )
        if spheres.fraction > _OVERFULL:
            raise ValueError(
                f"the spheres have {spheres.fraction:.3g} times the volume of the cell{_DIAMETERS} Or do spheres repeat as periodic images?{_BEADS[1:]}"
            )
    pairs = spheres.pairs(2 * _TOUCHING * a.max(), is_limited=True)
    a1, a2, gaps = a[pairs.i], a[pairs.j], spheres.gaps(pairs)
    deepest, least = -DEEPEST_OVERLAP * np.minimum(a1, a2), _TOUCHING * (a1 + a2)
    overlapping = np.union1d(pairs.i[gaps < deepest / 3], pairs.j[gaps < deepest / 3])
    # Halved, radii that were diameters would hardly overlap.
    fit_halved = (pairs.distance > 0.85 * (a1 + a2) / 2).all()
    are_diameters = fit_halved and 2 * len(overlapping) > len(a) > 2
    hint = (_DIAMETERS if are_diameters else "") + (
        _BEADS if cell is None or not are_diameters else ""
    )
    for n in np.flatnonzero(pairs.distance < 1e-4 * (a1 + a2))[:1]:
        raise ValueError(
            f"spheres {pairs.i[n]} and {pairs.j[n]} overlap wholly{_REPEATS}{_BEADS}"
        )
    for faults, lows, advice in (
        (
            gaps < deepest,
            deepest,
            f"even with {option('min_gap')}, an overlap may reach {DEEPEST_OVERLAP:.0%} of the smaller radius at most",
        ),
        (
            np.maximum(gaps, spheres.min_gap) < least,
            least,
            f"to let spheres touch or overlap, give a {option('min_gap')} in that range",
        ),
    ):
        for n in np.flatnonzero(faults)[:1]:
            i, j = pairs.i[n], pairs.j[n]
            who = f"sphere {i} and its own image" if i == j else f"spheres {i} and {j}"
            raise ValueError(
                f"{who} touch or overlap: their gap {gaps[n] * length:.6g} is outside "
                f"the valid range gap >= {lows[n] * length:.3g}; {advice}{hint}"
            )


def deepest_overlaps(spheres: Spheres) -> Array:
    """Of each sphere, in the smaller radius of its pair."""
    a, pairs = spheres.radii, spheres.pairs(0.0)
    depths, found = -spheres.gaps(pairs) / np.minimum(a[pairs.i], a[pairs.j]), 0 * a
    for ends in pairs.i, pairs.j:
        np.maximum.at(found, ends, depths)
    return found
