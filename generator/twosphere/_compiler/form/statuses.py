"""The statuses of C and Fortran. A code means the same in every unit, and never changes."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from twosphere._compiler.form.declaration import Function


class Status(NamedTuple):
    code: int
    name: str
    cause: str
    # Each function takes one of these.
    ranges: list[str]

    def parts(self, infinity: str) -> list[str]:
        """Of its message. `infinity` is how the language writes that."""
        may_be_infinite = any(x.endswith(", or infinity") for x in self.ranges)
        return [
            self.cause,
            *(f"{';' if n else ':'} {x}" for n, x in enumerate(self.ranges)),
            *[f". Write infinity as {infinity}"] * may_be_infinite,
        ]


# A status's place here is its code, so a new one goes last.
_CAUSES = {
    "OK": "no error",
    "BAD_XI": "xi is outside the function's range",
    "BAD_LAMBDA": "a pair failed to initialise, or lambda is outside its range",
    "OVERFLOW": "a result does not fit a double",
    "BAD_INDEX": "the index names no scalar or family",
    "NULL_POINTER": "a required pointer is NULL",
    "BAD_ORDER": "the order is outside its range",
    "BAD_RADIUS": "a radius is outside its range",
    "BAD_VISCOSITY": "the viscosity is outside its range",
    "BAD_DISTANCE": "|r| is outside the function's range",
    "BAD_MOTION": "a velocity, a load or the flow is not finite",
    "BAD_GRADIENT": "the flow's gradient is not traceless",
    "BAD_GAP": "the gap is outside its range",
    "BAD_MIN_GAP": "min_gap is outside the function's range",
    "BAD_CUTOFF": "the cut-off is outside its range",
    "BAD_SHEAR": "the shear does not lie in the plane of the wall",
    "BAD_BEYOND": "beyond names no far field",
    "BAD_FILM": "the film failed to initialise",
    "BAD_NORMALS": "a normal deviate is not finite",
    "BAD_MASS": "a mass is outside its range",
    "BAD_WIDTH": "the width is outside its range",
    "BAD_LAW": "the law failed to initialise",
    "BAD_LIST": "a count or an array's shape is wrong, or a pair names a sphere that is not in the list",
    "NEVER_ACTS": "the force can never act, so the gaps are likely in the wrong unit",
}
CODES = {name: code for code, name in enumerate(_CAUSES)}


def _distinct(ranges: Iterable[str]) -> list[str]:
    """Each once, and without those that another only adds a value to."""
    found = dict.fromkeys(x.removeprefix("of ") for x in ranges)
    return [x for x in found if not any(y.startswith(f"{x}, or") for y in found)]


def statuses(functions: Iterable[Function]) -> list[Status]:
    """Those that the functions can give."""
    ranges: dict[str, list[str]] = defaultdict(
        list, OK=[], OVERFLOW=[], NULL_POINTER=[]
    )
    for function in functions:
        for x in function.checked:
            ranges[x.status] += [x.valid] * (x.kind in ("number", "integer"))
        for name in function.result.statuses:
            ranges.setdefault(name, [])
        for rule in function.rules:
            ranges[rule.status].append(rule.range.spelled(rule.label))
    return [
        Status(code, name, _CAUSES[name], _distinct(ranges[name]))
        for name, code in CODES.items()
        if name in ranges
    ]
