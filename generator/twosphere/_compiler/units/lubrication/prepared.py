"""What is worked out once: for a pair of radii, and for the force law of a whole list."""

from itertools import pairwise

from twosphere._compiler.algebra.curves import refit
from twosphere._compiler.algebra.guards import octave_of
from twosphere._compiler.algebra.relative import MODE
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Curve
from twosphere._compiler.form.tensor import Vector, each, total
from twosphere._compiler.units.lubrication.beyond import GRID
from twosphere._compiler.units.lubrication.film import frame
from twosphere._compiler.units.lubrication.kernels import (
    BELOW_TOP,
    EDGES,
    PER_REDUCED,
    REACH,
    SHAPE,
    TOP,
    effective_gap,
    even_at,
    pair_scalars,
    pair_shape,
    pair_weights,
)
from twosphere._inputs import WIDEST, WIDEST_ON_GRID

Film = tuple[Vector, Vector, Vector, Vector]

OCTAVE_TERMS = 12
# h times the scalars on each octave of h, which its exponent finds without a logarithm.
OCTAVES = Curve("octave_sums", 32, OCTAVE_TERMS, len(MODE))
LEAST_TABLED = WIDEST / 2**OCTAVES.pieces
# The scalars at a cut-off in reduced radii, on each piece of the ratios. Lists sum whole vectors.
AT_CUTOFF = Curve("cutoff_sums", len(EDGES) - 1, OCTAVE_TERMS, len(MODE), lanes=8)


@kernel()
def prepare_end(
    k: Scope,
    a1: Scalar,
    a2_or_0: Scalar,
    viscosity: Scalar,
    min_gap: Scalar,
    cutoff: Scalar,
    beyond: int,
) -> tuple[Vector, Scalar, Vector, Vector]:
    """The lengths, the weights, and the scalars at the cut-off."""
    lengths = k.call(pair_shape, a1, a2_or_0, min_gap, cutoff, beyond)
    xy, end, unit = k.call(pair_weights, lengths, viscosity)
    return lengths, xy, unit, k.call(even_at, end, xy, beyond, into="at_end")


@kernel()
def less_end(
    k: Scope, h: Scalar, xy: Scalar, beyond: int, unit: Vector, at_end: Vector
) -> Vector:
    """The dimensional scalars, less their values at the cut-off."""
    return k.let("scalars", unit * (k.call(even_at, h, xy, beyond) - at_end))


@kernel(lengths=len(SHAPE), unit=5, at_end=5, r=3)
def film_by_end(
    k: Scope,
    lengths: Vector,
    xy: Scalar,
    unit: Vector,
    at_end: Vector,
    beyond: int,
    r: Vector,
    distance: Scalar,
) -> Film:
    """The film of a prepared pair."""
    h, inside = k.call(effective_gap, lengths, distance)
    placed = k.call(frame, lengths, r, distance, inside)
    return k.call_if(inside > 0, less_end, h, xy, beyond, unit, at_end), *placed


@kernel(apart=True, lengths=len(SHAPE))
def octave_sample(
    k: Scope, lengths: Vector, viscosity: Scalar, beyond: int, piece: Scalar, x: Scalar
) -> Vector:
    """h times the scalars, at one place in an octave."""
    h = k.let("h", k.power(2, TOP - 2 - piece) * (3 + x))
    return k.let("values", h * k.call(pair_scalars, lengths, viscosity, beyond, h))


_FIT_OCTAVES = refit("fit_octaves", OCTAVES, octave_sample)


@kernel(unrolled=True)
def on_octave(k: Scope, octaves: Vector, offset: Vector, h: Scalar) -> Vector:
    """The scalars from their octave."""
    place = k.call(octave_of, k.smaller(h, BELOW_TOP), TOP)
    per_h = k.let("per_h", 1 / h)
    return k.let("scalars", per_h * k.call(OCTAVES, octaves, *place) - offset)


@kernel()
def prepare_octaves(
    k: Scope,
    a1: Scalar,
    a2_or_0: Scalar,
    viscosity: Scalar,
    min_gap: Scalar,
    cutoff: Scalar,
    beyond: int,
) -> tuple[Vector, Vector, Vector]:
    """The lengths, the octaves, and the little that their fit leaves just inside the cut-off."""
    lengths = k.call(pair_shape, a1, a2_or_0, min_gap, cutoff, beyond)
    octaves = k.call(_FIT_OCTAVES, lengths, viscosity, beyond, into="octaves")
    h = k.let("h", lengths[REACH] * lengths[PER_REDUCED] * (1 - 1e-15))
    nothing = k.let("nothing", each(len(MODE), lambda _: 0))
    return lengths, octaves, k.call_if(h > LEAST_TABLED, on_octave, octaves, nothing, h)


@kernel(lengths=len(SHAPE), octaves=OCTAVES.size, offset=5, r=3)
def film_by_octaves(
    k: Scope,
    lengths: Vector,
    octaves: Vector,
    offset: Vector,
    viscosity: Scalar,
    beyond: int,
    r: Vector,
    distance: Scalar,
) -> Film:
    """The film of a prepared pair."""
    h, inside = k.call(effective_gap, lengths, distance)
    placed = k.call(frame, lengths, r, distance, inside)
    scalars = k.call_first(
        (inside * h > LEAST_TABLED, on_octave, (octaves, offset, h)),
        (inside > 0, pair_scalars, (lengths, viscosity, beyond, h)),
    )
    return scalars, *placed


@kernel(apart=True)
def cutoff_sample(
    k: Scope, widest: Scalar, beyond: int, piece: Scalar, x: Scalar
) -> Vector:
    """The scalars at the cut-off, at one place in a piece of the ratios."""
    position = k.let("position", piece + (1 + x) / 2)
    xy = total(
        float(high - low) * k.smaller(k.let(f"past{n}", k.larger(position - n, 0)), 1)
        for n, (low, high) in enumerate(pairwise(EDGES))
    )
    return k.call(even_at, widest, k.let("xy", xy), beyond)


_FIT_CUTOFF = refit("fit_cutoff", AT_CUTOFF, cutoff_sample)


@kernel()
def farthest_gap(k: Scope, beyond: int) -> Scalar:
    """In reduced radii: where the forces end, whatever the cut-off."""
    on_grid = k.let("on_grid", k.is_chosen(beyond, GRID))
    return k.let("farthest", k.where(on_grid > 0, WIDEST_ON_GRID, WIDEST))


@kernel()
def prepare_law(k: Scope, cutoff: Scalar, beyond: int) -> tuple[Vector, Scalar, Scalar]:
    """For gaps in reduced radii: the scalars where the forces end, and that gap."""
    widest = k.let("widest", k.smaller(cutoff, k.call(farthest_gap, beyond)))
    return k.call(_FIT_CUTOFF, widest, beyond), widest, k.let("in_lengths", 0)


@kernel()
def prepare_lengths(k: Scope, beyond: int) -> tuple[Vector, Scalar, Scalar]:
    """For gaps that are lengths, each pair has an end of its own."""
    rows = k.let("rows", each(AT_CUTOFF.size, lambda _: 0))
    return rows, k.call(farthest_gap, beyond, into="widest"), k.let("in_lengths", 1)
