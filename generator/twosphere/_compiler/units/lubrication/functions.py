"""The functions of the lubrication unit."""

from dataclasses import replace
from functools import partial

from sympy import Symbol

from twosphere._catalog import FAR_FIELDS, LUBRICATION_NAMES
from twosphere._compiler.algebra import guards
from twosphere._compiler.algebra.arguments import (
    A1,
    A2,
    DISTANCE,
    FORCE,
    LAM,
    LENGTH,
    MIN_GAP,
    RATE,
    RATIOS,
    SPEED,
    TORQUE,
    VISCOSITY,
    R,
    likely_min_gap,
    matrix,
    number,
    prepared_record,
    rows_of,
    scalars_of,
    tensor,
)
from twosphere._compiler.algebra.relative import MODE_DIMENSIONS
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.form.declaration import (
    Argument,
    Choice,
    Dimension,
    Field,
    Function,
    Range,
    Record,
    Rule,
)
from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.units.lubrication import film, prepared
from twosphere._compiler.units.lubrication import kernels as lubrication
from twosphere._inputs import LENIENCY, WIDEST, WIDEST_ON_GRID

# A cut-off of fewer reduced radii than this can only be a length in metres.
NARROWEST_LAW = 1e-4

_BEYOND = Argument(
    "beyond",
    status="BAD_BEYOND",
    default=FAR_FIELDS[0],
    choice=Choice(
        "FAR_FIELDS", FAR_FIELDS, "What your solver already has, for `beyond`."
    ),
)
_GAP = Argument(
    "gap", status="BAD_GAP", range=Range(f"0 < gap <= {WIDEST}", 0, WIDEST * LENIENCY)
)
_SIZES = (
    A1,
    replace(A2, may_be_infinite=True),
    VISCOSITY,
    MIN_GAP,
    Argument("cutoff", (), LENGTH, status="BAD_CUTOFF"),
)
_MOTION = tuple(
    replace(tensor(name, (3,), dimension), is_keyword=False)
    for name, dimension in (("u1", SPEED), ("w1", RATE), ("u2", SPEED), ("w2", RATE))
)
_NORMALS = Argument("normals", (6,), status="BAD_NORMALS", stand_in=0.0, is_random=True)
_MASSES = tuple(
    Argument(name, (), Dimension(1, 1), status="BAD_MASS", may_be_infinite=True)
    for name in ("mass1", "mass2")
)

_ORDERED = (
    Rule(
        "BAD_CUTOFF",
        "cutoff",
        Symbol("cutoff"),
        Range("min_gap{low} < cutoff < infinity", Symbol("min_gap")),
    ),
    Rule(
        "BAD_LAMBDA",
        "lambda",
        Symbol("ratio"),
        RATIOS,
        guards.ratio_of,
        "for a wall, give an infinite a2",
    ),
)
_ACTS = (
    likely_min_gap(
        Symbol("widest"),
        "so wide that the pair never feels a force",
        lubrication.widest_gap,
    ),
)
_PLACED = *_ORDERED, DISTANCE
_ON_GRID = Rule(
    "BAD_GAP",
    "gap",
    Symbol("gap"),
    Range(f"0 < gap <= {WIDEST_ON_GRID} on a grid", 0, WIDEST_ON_GRID * LENIENCY),
    if_chosen=(_BEYOND, "grid"),
)


def _forces(force: Dimension, torque: Dimension) -> Record:
    fields = Field("force", (3,), force), *(
        Field(f"torque{n}", (3,), torque) for n in "12"
    )
    description = (
        "What the fluid exerts. The force on sphere 2 is minus that on sphere 1."
    )
    return Record("rows", fields, "Forces", description)


def _member(name: str, size: int, dimension: Dimension, remark: str) -> Argument:
    return Argument(name, (size,), dimension, remark, status="BAD_FILM")


_FORCES, _MATRIX = _forces(FORCE, TORQUE), matrix(6, 6)
_STRESS = Record("matrix", (Field("stress", (3, 3), TORQUE),))
_UNITS = Dimension(tuple(power for _, power in MODE_DIMENSIONS), 1)
_FILM = Record(
    "struct",
    (
        replace(
            _member(
                "scalars", 5, _UNITS, "dimensional, less their values at the cut-off"
            ),
            record="Scalars",
        ),
        replace(_member("d", 3, Dimension(), "r/|r|"), marks_padding=True),
        _member("arms", 2, LENGTH, "l1 and l2, or 0 beyond the cut-off"),
        replace(
            _member("radii", 2, LENGTH, "a1 and a2, with 0 for a wall"), sets_unit=True
        ),
    ),
    "Film",
    "One pair at one instant, evaluated once to be applied many times.",
    symbol="film",
)
_ABOUT_FORCES = "The force on sphere 1, then the torques on spheres 1 and 2"
_ABOUT_MATRIX = "The 12 x 12 matrix R of those forces, for implicit solvers."

_LAW = replace(
    prepared_record(
        "Law",
        "One force law for pairs of any radii.",
        rows_of("at_cutoff", prepared.AT_CUTOFF),
        Field("widest"),
        Field("in_lengths"),
        *_SIZES[2:],
        _BEYOND,
    ),
    statuses=("BAD_LAW", "BAD_LIST", "NEVER_ACTS"),
)
_IN_REDUCED_RADII = (
    Rule(
        "NEVER_ACTS",
        "cutoff",
        Symbol("cutoff"),
        Range(
            f"law_init takes reduced radii, with {{0}} >= {NARROWEST_LAW:g}",
            NARROWEST_LAW,
            closed=True,
        ),
    ),
    Rule(
        "NEVER_ACTS",
        "min_gap",
        Symbol("farthest"),
        Range(
            f"length_law_init takes lengths; {{0}} < {WIDEST} reduced radii, or {WIDEST_ON_GRID} on a grid",
            Symbol("min_gap"),
        ),
        prepared.farthest_gap,
    ),
)
_LAW_INIT = Function(
    "law",
    """Prepare the forces of a neighbour list. Both gaps are in reduced radii.

    Each pair has its own reduced radius, a1 a2/(a1 + a2). For lengths, use length_law_init.""",
    (VISCOSITY, *(replace(x, unit="reduced") for x in _SIZES[3:]), _BEYOND),
    (prepared.prepare_law,),
    _LAW,
    (_ORDERED[0], *_IN_REDUCED_RADII),
    Ability.LISTS,
    renamed="law_init",
)


def _pair_functions(
    prepare: Routine, new_film: Routine, *fields: Field
) -> list[Function]:
    pair = prepared_record("Pair", "Two radii, prepared.", *fields, _BEYOND)
    method = partial(Function, rules=(DISTANCE,), owner=pair)
    return [
        Function(
            "pair_init",
            "Do the work that does not depend on r.",
            (*_SIZES, _BEYOND),
            (prepare,),
            pair,
            _ORDERED,
            constructs=True,
            warnings=_ACTS,
            added=_BEYOND,
        ),
        method(
            "forces",
            f"{_ABOUT_FORCES}, faster.",
            (R, *_MOTION),
            (new_film, film.relative_forces),
            _FORCES,
            checks_late=True,
        ),
        method(
            "resistance_matrix",
            _ABOUT_MATRIX,
            (R,),
            (new_film, film.relative_matrix),
            _MATRIX,
            renamed="pair_matrix",
        ),
        method(
            "film",
            "The film of a prepared pair, for r = x2 - x1.",
            (R,),
            (new_film,),
            _FILM,
        ),
    ]


_LENGTHS = Field("lengths", (len(lubrication.SHAPE),))
_BY_OCTAVES = _pair_functions(
    prepared.prepare_octaves,
    prepared.film_by_octaves,
    _LENGTHS,
    rows_of("octaves", prepared.OCTAVES),
    Field("offset", (5,)),
    VISCOSITY,
)
_BY_END = _pair_functions(
    prepared.prepare_end,
    prepared.film_by_end,
    _LENGTHS,
    Field("xy"),
    Field("unit", (5,)),
    Field("at_end", (5,)),
)

FUNCTIONS = (
    Function(
        "scalars",
        "The five scalars, with no cut-off. The gap is in reduced radii.",
        (_GAP, replace(LAM, may_be_infinite=True), _BEYOND),
        (lubrication.lubrication_values,),
        scalars_of(LUBRICATION_NAMES),
        (_ON_GRID,),
        added=_BEYOND,
    ),
    Function(
        "forces",
        f"{_ABOUT_FORCES}, for r = x2 - x1.",
        (R, *_SIZES, *_MOTION, _BEYOND),
        (film.new_film, film.relative_forces),
        _FORCES,
        _PLACED,
        warnings=_ACTS,
        added=_BEYOND,
        checks_late=True,
    ),
    Function(
        "resistance_matrix",
        _ABOUT_MATRIX,
        (R, *_SIZES, _BEYOND),
        (film.new_film, film.relative_matrix),
        _MATRIX,
        _PLACED,
        warnings=_ACTS,
        renamed="matrix",
        added=_BEYOND,
    ),
    Function(
        "film",
        "The film between two spheres, for r = x2 - x1.",
        (R, *_SIZES, _BEYOND),
        (film.new_film,),
        _FILM,
        _PLACED,
        warnings=_ACTS,
        renamed="film_init",
    ),
    Function(
        "forces",
        f"{_ABOUT_FORCES}.",
        _MOTION,
        (film.relative_forces,),
        _FORCES,
        owner=_FILM,
        checks_late=True,
    ),
    Function(
        "matrix", _ABOUT_MATRIX, (), (film.relative_matrix,), _MATRIX, owner=_FILM
    ),
    Function(
        "noise",
        """A force and two torques from six standard normals, with R as their covariance.

        Times sqrt(2 kT/dt), they are the Brownian loads for a step dt.""",
        (_NORMALS,),
        (film.relative_noise,),
        _forces(Dimension(0.5, 0.5), Dimension(1.5, 0.5)),
        owner=_FILM,
        checks_late=True,
    ),
    Function(
        "stress",
        "The symmetric part of r F1. Add it up over the pairs and divide by the volume for a stress.",
        _MOTION,
        (film.relative_stress,),
        _STRESS,
        owner=_FILM,
        checks_late=True,
    ),
    Function(
        "rate",
        """The fastest rate at which the film damps two solid spheres. A mass may be infinite.

        An explicit step is stable below 2 over the largest sum, for any one sphere, of the
        rates of its films and of its drag.""",
        _MASSES,
        (film.fastest_rate,),
        number("rate"),
        owner=_FILM,
    ),
    *(replace(f, needs=Ability.ONE_POINT | Ability.BITS) for f in _BY_OCTAVES),
    *(replace(f, needs=Ability.ONE_POINT, unless=Ability.BITS) for f in _BY_END),
    _LAW_INIT,
    replace(
        _LAW_INIT,
        name="length_law",
        description="Prepare a law whose min_gap and cutoff are lengths. Its forces take longer.",
        arguments=(
            VISCOSITY,
            *(replace(x, unit="length") for x in _SIZES[3:]),
            _BEYOND,
        ),
        kernels=(prepared.prepare_lengths,),
        rules=_ORDERED[:1],
        renamed="length_law_init",
    ),
)
