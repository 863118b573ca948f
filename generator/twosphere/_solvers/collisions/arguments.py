"""Reading and checking what `Collisions` is given."""

import math

from twosphere._inputs import is_infinity, out_of_range, read_above, read_number, two_of


def positive(value: object, name: str) -> float:
    return float(read_above(value, name))


def not_negative(value: object, name: str, or_infinite: bool = False) -> float:
    if or_infinite and is_infinity(str(value)):
        return math.inf
    valid = f"0 <= {name} {'<=' if or_infinite else '<'} infinity"
    if (number := read_number(value, name, valid)) < 0:
        raise out_of_range(name, value, valid)
    return float(number)


def each_sphere(
    value: object, name: str, or_infinite: bool = False
) -> tuple[float, float]:
    first, second = (
        not_negative(x, f"{name}[{n}]", or_infinite)
        for n, x in enumerate(two_of(value, name))
    )
    return first, second


def one_or_two(value: object, name: str) -> tuple[float, float]:
    if (
        hasattr(value, "__len__")
        and not isinstance(value, str)
        and getattr(value, "ndim", None) != 0
    ):
        return each_sphere(value, name)
    return (not_negative(value, name),) * 2


def at_most(value: float, name: str, limit: float, what: str) -> None:
    if value > limit:
        raise out_of_range(name, value, f"0 <= {name} <= {limit:.6g}, {what}")
