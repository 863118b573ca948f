"""The types of real number in which a kernel can be printed."""

import struct
from functools import partial
from typing import NamedTuple


class NumberType(NamedTuple):
    name: str
    bits: int
    # Its letter in the module `struct`.
    code: str
    epsilon: float
    # One over this leaves room for a factor of 1e8.
    least: float

    def rounded(self, value: float) -> float:
        """With the fewest digits that read back as the same number of this type."""
        packed = partial(struct.pack, self.code)
        shorter = (float(f"{value:.{n}g}") for n in range(1, 18))
        return next(x for x in shorter if packed(x) == packed(value))


DOUBLE = NumberType("double", 64, "d", 2.0**-52, 1e-300)
SINGLE = NumberType("single", 32, "f", 2.0**-23, 1e-30)
NUMBER_TYPES = {x.name: x for x in (DOUBLE, SINGLE)}
