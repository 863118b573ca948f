"""What the package and the commands can evaluate, as rows of one table."""

from collections.abc import Callable, Iterable
from importlib import import_module
from typing import Any, NamedTuple

from twosphere._catalog import (
    FAMILY_NAMES,
    LUBRICATION_NAMES,
    MOBILITY_NAMES,
    NAMES,
    PRESSURE_NAMES,
    RELATIVE_NAMES,
    RIGID_NAMES,
    SLIT_NAMES,
    WALL_FLOW_NAMES,
    WALL_MOBILITY_NAMES,
)
from twosphere._names import read_scalar, read_scalars
from twosphere._options import Default, option
from twosphere._warn import warn


class Quantity(NamedTuple):
    name: str
    # Empty for the pressure moments, which no generated file has.
    unit: str
    function_name: str
    names: tuple[str, ...]
    # The resistance scalar that each entry is, or corresponds to.
    scalars: tuple[str, ...]
    # Whether it is a mobility. Those hold at contact, and have one scaling only.
    contact: bool = False
    # What gives a point. A gap is in reduced radii, which at a wall are the sphere's.
    inputs: tuple[str, ...] = ("xi", "lambda")

    def function(self, suffix: str = "") -> Callable[..., Any]:
        """The generated function; "_array" chooses the one for arrays."""
        generated = f"twosphere_{self.unit}{suffix}"
        module = import_module(generated if self.unit else "twosphere._values.pressure")
        found: Callable[..., Any] = getattr(module, self.function_name)
        return found

    def _unknown(self, name: str) -> ValueError:
        return ValueError(
            f"unknown scalar {name!r}: choose from {', '.join(self.names)}"
        )

    def position(self, name: str) -> int:
        """Of one entry."""
        known = [x.lower() for x in self.scalars or self.names]
        spelled = read_scalar(name).name if self.scalars else str(name)
        if spelled.lower() not in known:
            raise self._unknown(name)
        return known.index(spelled.lower())

    def positions(self, name: str) -> list[int]:
        """Of one entry, of a family, or of "all"."""
        if name.lower() == "all":
            return list(range(len(self.names)))
        if not self.scalars:
            return [self.position(name)]
        chosen = [x.name for x in read_scalars(name) if x.name in self.scalars]
        if not chosen:
            raise self._unknown(name)
        return list(map(self.scalars.index, chosen))


RESISTANCE = Quantity("resistance", "resistance", "scalars", NAMES, NAMES)
EXCESS = Quantity("excess", "resistance", "excess_scalars", NAMES, NAMES)
RPY_EXCESS = Quantity(
    "rpy-excess", "resistance", "rpy_excess_scalars", RIGID_NAMES, RIGID_NAMES
)
RELATIVE_EXCESS = Quantity(
    "relative-excess", "resistance", "relative_excess_scalars", NAMES, NAMES
)
MOBILITY = Quantity(
    "mobility", "resistance", "mobility_scalars", MOBILITY_NAMES, NAMES, True
)
RELATIVE = Quantity(
    "relative-mobility", "resistance", "relative_mobility", RELATIVE_NAMES, (), True
)
PRESSURE = Quantity("pressure", "", "moments", PRESSURE_NAMES, PRESSURE_NAMES)
WALL = Quantity("wall", "wall", "scalars", FAMILY_NAMES, NAMES[::2], inputs=("gap",))
WALL_FACTORS = (
    Quantity(
        "wall-mobility",
        "wall",
        "mobility_scalars",
        WALL_MOBILITY_NAMES,
        (),
        True,
        ("gap",),
    ),
    Quantity("wall-flow", "wall", "flow_scalars", WALL_FLOW_NAMES, (), True, ("gap",)),
    Quantity("slit", "wall", "slit_scalars", SLIT_NAMES, (), False, ("gap1", "gap2")),
    Quantity(
        "slit-mobility",
        "wall",
        "slit_mobility_scalars",
        WALL_MOBILITY_NAMES,
        (),
        True,
        ("gap1", "gap2"),
    ),
)
LUBRICATION = Quantity(
    "lubrication",
    "lubrication",
    "scalars",
    LUBRICATION_NAMES,
    (),
    inputs=("gap", "lambda"),
)
QUANTITIES = {
    x.name: x
    for x in (
        RESISTANCE,
        EXCESS,
        RPY_EXCESS,
        RELATIVE_EXCESS,
        MOBILITY,
        RELATIVE,
        WALL,
        *WALL_FACTORS,
        LUBRICATION,
        PRESSURE,
    )
}


def warn_of_mobility_names(names: Iterable[str], quantity: str) -> None:
    """The manual spells a mobility x11a, but as a name that is X11A too."""
    if isinstance(quantity, Default):
        for name in (x for x in names if x in MOBILITY_NAMES):
            warn(
                f"{name} is taken for the resistance {name.upper()}. "
                f"For the mobility {name}, add {option('quantity', MOBILITY.name)}"
            )
