"""The arguments, rules and results that several units share."""

from dataclasses import replace

from sympy import Expr, Symbol

from twosphere._catalog import NAMES
from twosphere._compiler.algebra import guards
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.form.declaration import (
    NOT_NEGATIVE,
    POSITIVE,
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
from twosphere._compiler.form.tables import Curve
from twosphere._compiler.form.tensor import Shape
from twosphere._inputs import LAMBDA_BOUNDS, LAMBDA_RANGE

LENGTH, SPEED, RATE = Dimension(1), Dimension(1), Dimension()
FORCE, TORQUE = Dimension(2, 1), Dimension(3, 1)

FARTHEST = 1e300
# In radii. It is what (z - a)/a may miss by, for a z of thousands of radii.
GAP_ROUNDING = 1e-12

RATIOS = Range(LAMBDA_RANGE, *LAMBDA_BOUNDS, closed=True)

XI = Argument("xi", status="BAD_XI")
LAM = Argument("lam", status="BAD_LAMBDA", range=RATIOS)
R = Argument("r", (3,), LENGTH, status="BAD_DISTANCE", stand_in=2.0)
A1 = Argument("a1", (), LENGTH, status="BAD_RADIUS", sets_unit=True)
A2 = Argument("a2", (), LENGTH, status="BAD_RADIUS")
VISCOSITY = Argument(
    "viscosity", (), Dimension(0, 1), status="BAD_VISCOSITY", sets_unit=True
)
MIN_GAP = Argument("min_gap", (), LENGTH, status="BAD_MIN_GAP", stand_in=0.5)
OPTIONAL_MIN_GAP = replace(MIN_GAP, is_optional=True, is_keyword=True)
MOVING_MIN_GAP = replace(OPTIONAL_MIN_GAP, range=NOT_NEGATIVE)


def tensor(name: str, shape: Shape, dimension: Dimension, remark: str = "") -> Argument:
    """A motion, a load or a flow, which is zero unless it is given."""
    at_rest = Argument(name, shape, dimension, remark, status="BAD_MOTION", default=0.0)
    return replace(at_rest, is_keyword=True, stand_in=0.0)


def up_to_infinity(gap: Argument) -> Argument:
    """A gap whose results have a limit, which a double reaches at FARTHEST."""
    return replace(gap, may_be_infinite=True, farthest=FARTHEST)


def down_to_contact(gap: Argument) -> Argument:
    return replace(gap, range=NOT_NEGATIVE, rounding=GAP_ROUNDING)


def integer(name: str, low: int, high: int, default: int | None = None) -> Argument:
    whole = Range(f"of integers from {low} to {high}", low, high, closed=True)
    return Argument(
        name, status="BAD_ORDER", range=whole, is_integer=True, default=default
    )


DISTANCE = Rule("BAD_DISTANCE", "|r|", Symbol("distance"), POSITIVE, guards.length)


def apart(contact: str, advice: str) -> Rule:
    """`contact` is a sum of arguments."""
    least = sum(map(Symbol, contact.split(" + ")))
    valid = Range(f"{contact}{{low}} < |r| < infinity", least)
    return DISTANCE._replace(range=valid, measure=None, advice=advice)


def not_overlapping(contact: str, touches: Routine) -> Rule:
    valid = Range(
        f"{contact} - rounding{{low}} <= |r| < infinity", Symbol("nearest"), closed=True
    )
    advice = "to allow overlap, give min_gap"
    return DISTANCE._replace(
        range=valid, measure=touches, advice=advice, unless_given=MOVING_MIN_GAP
    )


def likely_min_gap(limit: Expr, fault: str, measure: Routine | None = None) -> Rule:
    """A warning, for a gap in radii where lengths are in metres."""
    advice = f"min_gap is {fault}. Gaps are lengths, in the same unit as the radii"
    valid = Range("", 0, limit, closed=True)
    return Rule(
        "BAD_MIN_GAP",
        "min_gap",
        Symbol("min_gap" if measure else "min_gap_or_0"),
        valid,
        measure,
        advice,
    )


def negligible(
    status: str, label: str, name: str, measure: Routine, advice: str
) -> Rule:
    text = f"{{0}} <= {guards.FLOW_TOLERANCE:.0e} times the largest entry"
    valid = Range(text.replace("e-0", "e-"), 0, Symbol("allowed"), closed=True)
    return Rule(status, label, Symbol(name), valid, measure, advice)


def values(name: str, description: str, entries: Choice) -> Record:
    return Record(
        "values", (Field("values", (len(entries.names),)),), name, description, entries
    )


def scalars_of(names: tuple[str, ...]) -> Record:
    description = f"One number for each of the {len(names)} scalars."
    return values(
        "Scalars",
        description,
        Choice("NAMES", names, "Indices into the scalars.", counter="COUNT"),
    )


def matrix(forces: int, others: int, power: int = 1) -> Record:
    """A resistance, or with the power -1 a mobility. The rows of forces come first."""
    lengths = (0.5 * power,) * forces + (1.5 * power,) * others
    shape = len(lengths), len(lengths)
    return Record("matrix", (Field("matrix", shape, Dimension(lengths, power)),))


def number(name: str) -> Record:
    return Record("number", (Field(name),))


def sphere_records(spheres: int) -> tuple[Record, Record]:
    """The loads and the motion. With spheres = 0 there is only one, and no axis for it."""
    axis = (spheres,) if spheres else ()

    def record(
        name: str, symbol: str, description: str, **vectors: Dimension
    ) -> Record:
        fields = [Field(x, (*axis, 3), dimension) for x, dimension in vectors.items()]
        fields.append(Field("stresslet", (*axis, 3, 3), TORQUE))
        return Record("struct", tuple(fields), name, description, None, symbol, spheres)

    return (
        record(
            "Loads",
            "load",
            "What the fluid exerts on a sphere.",
            force=FORCE,
            torque=TORQUE,
        ),
        record(
            "Motion",
            "response",
            "How a sphere moves under applied loads, and its stresslet.",
            velocity=SPEED,
            angular_velocity=RATE,
        ),
    )


SCALARS = scalars_of(NAMES)
_INDEX = Argument("index", status="BAD_INDEX", choice=SCALARS.entries, is_internal=True)


def one_scalar(every: Function) -> Function:
    """Python has it as one function for each scalar."""
    return Function(
        "scalar",
        "The one scalar with this index.",
        (_INDEX, *every.arguments),
        (*every.kernels, guards.one_of),
        number("value"),
        needs=Ability.ONE_POINT,
    )


def prepared_record(name: str, description: str, *fields: Field) -> Record:
    return Record("prepared", fields, name, description, symbol=name.lower())


def rows_of(name: str, curve: Curve) -> Field:
    return Field(name, (curve.size,), columns=curve.columns)
