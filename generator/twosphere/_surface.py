"""What a sphere's surface does: it may slip, and it may carry a flow inside."""

import math
from typing import NamedTuple


class Surface(NamedTuple):
    """The slip length over the radius, and the viscosity inside over that outside."""

    slip: float = 0
    viscosity_ratio: float = math.inf

    @property
    def is_drop(self) -> bool:
        return self.viscosity_ratio < math.inf


RIGID = Surface()
