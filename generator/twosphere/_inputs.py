"""Valid ranges, and exact readings of the numbers that users give."""

import numbers
import re
from fractions import Fraction
from typing import Any

LAMBDA_MIN, LAMBDA_MAX = 1e-6, 1e6
LAMBDA_RANGE = "1e-6 <= lambda <= 1e6"
MAX_ORDER = 300
DEFAULT_ORDER = 100
DEFAULT_DIGITS = 25
# Points in a table or an export; beyond this, text files run to gigabytes.
MAX_GRID = 1_000_000

# Fraction would spend minutes building the integer of a longer exponent.
_HUGE_EXPONENT = re.compile(r"e[+-]?0*[1-9][\d_]{3,}")


def _fraction(value: Any) -> Fraction:
    if isinstance(value, str):
        text = value.strip().lower().replace("d", "e")
        if _HUGE_EXPONENT.search(text):
            raise OverflowError
        numerator, slash, denominator = text.partition("/")
        return Fraction(numerator) / Fraction(denominator if slash else 1)
    if isinstance(value, bool):
        raise TypeError
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if hasattr(value, "as_integer_ratio"):
        return Fraction(*map(int, value.as_integer_ratio()))
    return _fraction(str(value))


def read_number(value: Any, name: str, valid: str) -> Fraction:
    """The exact value of a number, or of text such as "1/3", "1e-4" or "1d-4"."""
    try:
        number = _fraction(value)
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


def read_above(value: Any, name: str, bound: int = 0) -> Fraction:
    valid = f"{bound} < {name} < infinity"
    number = read_number(value, name, valid)
    if number <= bound:
        raise out_of_range(name, value, valid)
    return number


def read_gap_from_s(value: Any) -> Fraction:
    """xi = s - 2, subtracted exactly."""
    return read_above(value, "s", 2) - 2


def read_ratio(value: Any) -> Fraction:
    number = read_number(value, "lambda", LAMBDA_RANGE)
    # Compared as doubles, since the double 1e-6 lies just below one millionth.
    if not LAMBDA_MIN <= float(number) <= LAMBDA_MAX:
        raise out_of_range("lambda", value, LAMBDA_RANGE)
    return number


def read_integer(value: Any, name: str, low: int, high: int) -> int:
    if isinstance(value, str) and re.fullmatch(r"\s*[+-]?[0-9]{1,18}\s*", value):
        value = int(value)
    is_integer = isinstance(value, numbers.Integral) and not isinstance(value, bool)
    if not (is_integer and low <= value <= high):
        raise out_of_range(name, value, f"of integers from {low} to {high}")
    return int(value)


def read_order(value: Any, name: str = "order") -> int:
    return read_integer(value, name, 0, MAX_ORDER)
