"""Valid ranges, and exact readings of the numbers that users give."""

import math
import numbers
import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple, SupportsInt

from twosphere._options import option

LAMBDA_MIN, LAMBDA_MAX = 1e-6, 1e6
# A quotient may miss the end of a range by a few roundings, and is still accepted.
LENIENCY = 1 + 2**-50
LAMBDA_BOUNDS = LAMBDA_MIN / LENIENCY, LAMBDA_MAX * LENIENCY
LAMBDA_RANGE = "1e-6 <= lambda <= 1e6"
# In reduced radii. Up to here the lubrication falls as a matrix, so that less its value
# at a cut-off it is dissipative.
WIDEST, WIDEST_ON_GRID = 8, 1.8
# The least sum of the gaps to two walls, in radii, and what rounding may take off it.
NARROWEST_SLIT, SLIT_ROUNDING = Fraction(1, 20), 1e-6
MAX_ORDER = 300
DEFAULT_ORDER = 100
# The last f_k that the paper's file writes out. Through 100 they take 3 MB.
DEFAULT_EXPANDED, MAX_EXPANDED = 20, 100
# The work climbs steeply: each further power of xi takes about three times as long.
MAX_MOBILITY_ORDER, MAX_LOG_POWER = 60, 8
# With slip or inner flow the numbers grow faster, and with symbols much faster.
MAX_SURFACE_ORDER, MAX_SYMBOLIC_ORDER = 100, 6
DEFAULT_DIGITS = 25
# After xi^3 the near-field expansion has the irrational power sqrt(10).
TOP_EXPANSION_ORDER = 3
# Rows of a table, and bytes of its input. A million rows need about 0.25 GB of memory.
MAX_ROWS, MAX_BYTES = 3_000_000, 2_000_000_000
MAX_SPHERES = 100_000

# Fraction would spend minutes building the integer of a larger exponent.
_LARGEST_EXPONENT = 999
_MONTH = "(jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
# What spreadsheets make of 1/2: 1/2/2026, 2026-01-02, 1.2.26, 01/02, 2-Jan, Jan-02.
_DATE = re.compile(
    r"(\d{1,4}([/-])\d\d?\2\d{1,4}|\d\d?\.\d\d?\.(\d\d){0,2})([ t].*)?"
    r"|0[1-9]/\d+|\d\d?/0[1-9]"
    rf"|\d\d?[-/. ]+{_MONTH}.*|{_MONTH}[-/. ]+\d.*",
    re.IGNORECASE,
)


def refuse_date(text: str) -> None:
    if _DATE.fullmatch(text.strip()):
        raise ValueError(
            f"{text} looks like a date, not a number: a spreadsheet may have changed "
            "a fraction such as 1/2, so write it as a decimal"
        )


def _decimal(text: str) -> Fraction:
    _, _, exponent = text.partition("e")
    if "/" in text or (exponent and abs(int(exponent)) > _LARGEST_EXPONENT):
        raise ValueError
    return Fraction(text)


def as_fraction(value: Any) -> Fraction:
    if isinstance(value, str):
        top, slash, bottom = value.strip().lower().replace("d", "e").partition("/")
        return _decimal(top) / (_decimal(bottom) if slash else 1)
    if isinstance(value, bool):
        raise TypeError
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if not hasattr(value, "as_integer_ratio"):
        return as_fraction(str(value))
    # A Decimal or an mpfr holds in a few bytes what would fill the memory as a ratio.
    if not math.isfinite(value) or (value and not float(value)):
        raise OverflowError
    return Fraction(*map(int, value.as_integer_ratio())) if value else Fraction(0)


def read_number(value: object, name: str, valid: str) -> Fraction:
    """The exact value of a number, or of text such as "1/3", "1e-4" or "1d-4"."""
    if isinstance(value, str):
        refuse_date(value)
    if hasattr(value, "unit") or hasattr(value, "units"):
        raise ValueError(
            f"{name} = {value} has units: give a plain number, with {valid}"
        )
    try:
        number = as_fraction(value)
        if number and not float(number):
            raise OverflowError
    except (ArithmeticError, TypeError, ValueError):
        raise ValueError(
            f"{name} = {value} is not a number within the range of a double; "
            f"the valid range is {valid}"
        ) from None
    return number


def out_of_range(name: str, value: object, valid: str) -> ValueError:
    shown = float(value) if isinstance(value, Fraction) else value
    return ValueError(f"{name} = {shown} is outside the valid range {valid}")


def read_above(value: object, name: str) -> Fraction:
    valid = f"0 < {name} < infinity"
    number = read_number(value, name, valid)
    if number <= 0:
        raise out_of_range(name, value, valid)
    return number


class GapRule(NamedTuple):
    """Which gaps are valid: contact may be, and with a `least` gap so is overlap."""

    contact: bool = False
    least: Fraction | None = None

    def allows(self, xi: Fraction) -> bool:
        lowest = 0 if self.least is None else -2
        return bool(xi > lowest or (self.contact and xi == 0))

    def _read(self, value: object, name: str, offset: int) -> Fraction:
        lowest = offset if self.least is None else offset - 2
        touching = self.contact and self.least is None
        valid = f"{lowest} {'<=' if touching else '<'} {name} < infinity"
        number = read_number(value, name, valid)
        if not self.allows(number - offset):
            raise out_of_range(name, value, valid)
        return number

    def raising_to(self, least: object, name: str) -> "GapRule":
        return self._replace(least=self._read(least, name, 0))

    def read_xi(self, value: object) -> Fraction:
        return self._read(value, "xi", 0)

    def read_s(self, value: object) -> Fraction:
        return self._read(value, "s", 2)

    def read_xi_from_s(self, value: object) -> Fraction:
        """xi = s - 2, subtracted exactly."""
        return self.read_s(value) - 2


def read_ratio(value: object) -> Fraction:
    number = read_number(value, "lambda", LAMBDA_RANGE)
    if not LAMBDA_BOUNDS[0] <= float(number) <= LAMBDA_BOUNDS[1]:
        raise out_of_range("lambda", value, LAMBDA_RANGE)
    return number


def read_reduced_gap(value: object, beyond: str) -> Fraction:
    widest = WIDEST_ON_GRID if beyond == "grid" else WIDEST
    valid = f"0 < gap <= {widest}" + " on a grid" * (beyond == "grid")
    number = read_number(value, "gap", valid)
    if not 0 < float(number) <= widest * LENIENCY:
        raise out_of_range("gap", value, valid)
    return number


def is_infinity(text: str) -> bool:
    return text.strip().lower().lstrip("+") in ("inf", "infinity", "∞")


def two_of(value: Any, name: str) -> tuple[object, object]:
    try:
        first, second = [] if isinstance(value, str | set | dict) else list(value)
    except (TypeError, ValueError):
        raise ValueError(
            f"{name} = {value!r:.60} is not valid: give two numbers, one for each sphere"
        ) from None
    return first, second


def read_surface_number(value: object, name: str, sphere: int) -> Fraction | float:
    """An infinite viscosity ratio is a solid."""
    may_be_infinite = name == "viscosity_ratio"
    if may_be_infinite and (is_infinity(str(value)) or str(value) == "oo"):
        return math.inf
    valid = f"0 <= {name} {'<=' if may_be_infinite else '<'} infinity"
    if (number := read_number(value, f"{name}[{sphere}]", valid)) < 0:
        raise out_of_range(f"{name}[{sphere}]", value, valid)
    return number


def read_ratio_or_wall(text: str) -> Fraction | float:
    return math.inf if is_infinity(text) else read_ratio(text)


def read_wall_gap(value: object, name: str, contact: bool) -> Fraction | float:
    """Either of two walls may be infinitely far away."""
    if name != "gap" and is_infinity(str(value)):
        return math.inf
    valid = f"0 {'<=' if contact else '<'} {name} < infinity" + ", or infinity" * (
        name != "gap"
    )
    number = read_number(value, name, valid)
    if number < 0 or (number == 0 and not contact):
        raise out_of_range(name, value, valid)
    return number


def check_slit(gap1: Fraction | float, gap2: Fraction | float) -> None:
    if gap1 + gap2 < NARROWEST_SLIT - SLIT_ROUNDING:
        valid = f"{float(NARROWEST_SLIT)} <= gap1 + gap2"
        raise out_of_range("gap1 + gap2", f"{float(gap1)} + {float(gap2)}", valid)


def read_integer(value: object, name: str, low: int, high: int) -> int:
    if isinstance(value, str) and re.fullmatch(r"\s*[+-]?[0-9]{1,18}\s*", value):
        value = int(value)
    is_integer = isinstance(value, numbers.Integral) and not isinstance(value, bool)
    if is_integer and isinstance(value, SupportsInt) and low <= int(value) <= high:
        return int(value)
    raise out_of_range(name, value, f"of integers from {low} to {high}")


def check_count(spheres: int) -> None:
    if spheres > MAX_SPHERES:
        raise out_of_range("the number of spheres", spheres, f"from 1 to {MAX_SPHERES}")


def read_order(value: object, name: str = "order") -> int:
    return read_integer(value, name, 0, MAX_ORDER)


def in_words(items: Sequence[str]) -> str:
    """Such as a, b and c."""
    return " and ".join(filter(None, (", ".join(items[:-1]), items[-1])))


def read_choice(value: object, name: str, choices: Sequence[str]) -> str:
    if str(value).lower() not in choices:
        raise ValueError(f"unknown {name} {value!r}: choose from {', '.join(choices)}")
    return str(value).lower()


class Units(NamedTuple):
    a1: Fraction = Fraction(1)
    viscosity: Fraction = Fraction(1)


def read_units_for(
    scaling: str, a1: object, viscosity: object, radius_known: bool = False
) -> Units:
    """They must be given exactly when they have an effect."""
    wanted, units = option("scaling", "dimensional"), {}
    if radius_known and a1 is not None:
        raise ValueError(f"{option('a1', a1)} conflicts with the file's column a1")
    given = (
        {"viscosity": viscosity} if radius_known else {"a1": a1, "viscosity": viscosity}
    )
    for name, value in given.items():
        if scaling == "dimensional":
            if value is None:
                raise ValueError(f"{wanted} needs {option(name)}, a positive number")
            units[name] = read_above(value, name)
        elif value is not None:
            raise ValueError(f"{option(name, value)} applies only to {wanted}")
    return Units(**units)
