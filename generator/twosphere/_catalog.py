"""The eleven families and their 22 scalars, and the pressure moments, as rows of a table."""

from collections import namedtuple
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple


class Problem(NamedTuple):
    """A motion of sphere 1 at azimuthal order m, with sphere 2 at rest."""

    m: int
    motion: str


class Floor(NamedTuple):
    """A scalar's natural size, lam**lam_power * (lam / (1 + lam))**x_power."""

    lam_power: int
    x_power: int

    def at(self, lam: Any) -> Any:
        return lam**self.lam_power * (lam / (1 + lam)) ** self.x_power


@dataclass(frozen=True)
class Family:
    """f_k = 2^k factor sum_q entry(n, k - q, q) lam^(q + odd_shift (k mod 2)).

    The entry T of a pressure moment is a sum of P's, and has no n of its own.
    """

    name: str
    problem: Problem
    entry: str
    n: int
    factor: Fraction
    odd_shift: int
    parity_11: int
    sign_12: int
    floor_12: Floor


@dataclass(frozen=True)
class PairScalar:
    name: str
    family: Family
    is_12: bool

    @property
    def parity(self) -> int:
        """k mod 2 of the f_k that make up this scalar."""
        return self.family.parity_11 ^ self.is_12

    @property
    def sign(self) -> int:
        return self.family.sign_12 if self.is_12 else 1

    @property
    def floor(self) -> Floor:
        return self.family.floor_12 if self.is_12 else Floor(0, 0)

    @property
    def tensor(self) -> str:
        return self.name[-1]


_X, _LAM_X, _X_CUBED = Floor(0, 1), Floor(1, 1), Floor(0, 3)
_ONE = Fraction(1)

FAMILIES = (
    Family("XA", Problem(0, "translation"), "P", 1, _ONE, 0, 0, -1, _X),
    Family("YA", Problem(1, "translation"), "P", 1, _ONE, 0, 0, -1, _X),
    Family("YB", Problem(1, "translation"), "Q", 1, Fraction(2), 0, 1, -1, _X),
    Family("XC", Problem(0, "rotation"), "Q", 1, _ONE, 1, 0, -1, _X_CUBED),
    Family("YC", Problem(1, "rotation"), "Q", 1, _ONE, 1, 0, 1, _LAM_X),
    Family("XG", Problem(0, "translation"), "P", 2, Fraction(3, 4), 0, 1, -1, _X),
    Family("YG", Problem(1, "translation"), "P", 2, Fraction(3, 4), 0, 1, -1, _X),
    Family("YH", Problem(1, "rotation"), "P", 2, Fraction(-3, 8), 1, 0, 1, _LAM_X),
    Family("XM", Problem(0, "strain"), "P", 2, _ONE, 1, 0, 1, _LAM_X),
    Family("YM", Problem(1, "strain"), "P", 2, _ONE, 1, 0, 1, _LAM_X),
    Family("ZM", Problem(2, "strain"), "P", 2, _ONE, 1, 0, -1, _X_CUBED),
)
# T(p, q) reads the level below p + q, which n = -1 expresses.
PRESSURE_FAMILIES = (
    Family("XP", Problem(0, "translation"), "T", -1, Fraction(3, 2), 0, 1, -1, _X),
    Family("XQ", Problem(0, "strain"), "T", -1, Fraction(5, 2), 1, 0, 1, _LAM_X),
)
EVERY_FAMILY = FAMILIES + PRESSURE_FAMILIES


def scalars_of(*families: Family) -> tuple[PairScalar, ...]:
    return tuple(
        PairScalar(
            f"{family.name[0]}{spheres}{family.name[1]}", family, spheres == "12"
        )
        for family in families
        for spheres in ("11", "12")
    )


SCALARS, PRESSURE_SCALARS = scalars_of(*FAMILIES), scalars_of(*PRESSURE_FAMILIES)
EVERY_SCALAR = SCALARS + PRESSURE_SCALARS
PRESSURE_NAMES = tuple(scalar.name for scalar in PRESSURE_SCALARS)
NAMES = tuple(scalar.name for scalar in SCALARS)
FAMILY_NAMES = tuple(family.name for family in FAMILIES)
MOBILITY_NAMES = tuple(name.lower() for name in NAMES)
RIGID_NAMES = NAMES[:10]
RELATIVE_NAMES = ("x", "y", "G", "H", "one_minus_A", "B")
LUBRICATION_NAMES = ("squeeze", "twist", "slide", "coupling", "roll")
# What a solver may already have. The lubrication unit adds what lies beyond it.
FAR_FIELDS = ("rotne-prager", "grid", "stresslets", "blake")
# A wall's scalars are the limits of the "11" scalars, and have their families' names.
WALL_SCALARS = SCALARS[::2]

# Dimensional value = scalar * viscosity * multiple * pi * a1**power.
DIMENSIONS = {
    "A": (Fraction(6), 1),
    "B": (Fraction(4), 2),
    "C": (Fraction(8), 3),
    "G": (Fraction(4), 2),
    "H": (Fraction(8), 3),
    "M": (Fraction(20, 3), 3),
    "P": (Fraction(4), 2),
    "Q": (Fraction(8), 3),
}

# How a body that a periodic box has cut is made whole.
UNWRAPPINGS = "auto", "box", "none"
# The quantities that `check` takes.
CHECKED = (
    "resistance",
    "wall",
    "mobility",
    "relative-mobility",
    "wall-mobility",
    "wall-flow",
)
SCALINGS = ("kim-karrila", "jeffrey-onishi", "6pi", "dimensional")

Scalars = namedtuple("Scalars", NAMES)  # type: ignore[misc]
WallScalars = namedtuple("WallScalars", FAMILY_NAMES)  # type: ignore[misc]


def _spelling(name: object) -> list[str]:
    """What xa11 and X11A have in common: letters in any order, then digits."""
    text = str(name).upper()
    return sorted(filter(str.isalpha, text)) + list(filter(str.isdigit, text))


def find_family(name: str) -> Family:
    for family in EVERY_FAMILY:
        if _spelling(name) == _spelling(family.name):
            return family
    known = ", ".join(family.name for family in EVERY_FAMILY)
    raise ValueError(f"unknown family {name!r}: choose from {known}")


def find_scalar(name: str) -> PairScalar:
    for scalar in EVERY_SCALAR:
        if _spelling(name) == _spelling(scalar.name):
            return scalar
    known = ", ".join(NAMES + PRESSURE_NAMES)
    raise ValueError(f"unknown scalar {name!r}: choose from {known}")


def find_scalars(name: str) -> tuple[PairScalar, ...]:
    """One scalar, both scalars of a family, or "all"."""
    if name.lower() == "all":
        return SCALARS
    if any(map(str.isdigit, name)):
        return (find_scalar(name),)
    return scalars_of(find_family(name))


def errors(
    values: Any, truths: Any, lam: Any, scalars: Sequence[PairScalar] = SCALARS
) -> list[float]:
    """The project's error measure, |value - true| / max(|true|, floor)."""
    return [
        float(abs(value - truth) / max(abs(truth), scalar.floor.at(lam)))
        for scalar, value, truth in zip(scalars, values, truths, strict=True)
    ]


WALL_MOBILITY_NAMES = "normal", "parallel", "coupling", "twist", "roll", "normal_slope"
# These vanish like the gap.
VANISHING_NAMES = "x", "G", "one_minus_A", "normal"


def mobility_floor(name: str, gap: Any, lam: Any) -> Any:
    """The natural size of a mobility, of a relative function, or of a factor at a wall."""
    if name in VANISHING_NAMES:
        return gap / (1 + gap)
    if name not in MOBILITY_NAMES or not (scalar := find_scalar(name)).is_12:
        return lam**0
    share = (lam if scalar.tensor == "M" else 1) / (1 + lam)
    return share ** DIMENSIONS[scalar.tensor][1]


def is_across(name: str) -> bool:
    """Whether a mobility is one across the axis, which reaches contact only as 1/ln(gap)."""
    sliding = "H", "B", "parallel", "coupling", "roll", "shear_velocity", "shear_spin"
    return name.startswith("y") or name in sliding


WALL_FLOW_NAMES = (
    "shear_force",
    "shear_torque",
    "shear_velocity",
    "shear_spin",
    "stagnation",
)
SLIT_NAMES = (
    *FAMILY_NAMES[:5],
    *(
        f"{flow}_{load}"
        for flow in ("couette", "poiseuille")
        for load in ("force", "torque")
    ),
)
