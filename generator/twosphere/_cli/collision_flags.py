"""The flags of the command collisions that describe the spheres, the fluid and the cause."""

import math
from typing import TYPE_CHECKING

from twosphere._cli.arguments import Arguments, Parser

if TYPE_CHECKING:
    from twosphere._solvers.collisions.survey import Settings

_HELP = {
    "viscosity": "the viscosity of the fluid, in Pa s",
    "inner_viscosity": "the viscosity inside drops, in Pa s; 0 for bubbles (default: inf, for solids)",
    "slip": "the slip length, in m",
    "free_path": "the mean free path of a gas, in m. It also sets the slip length",
    "hamaker": "the constant of van der Waals attraction, in J",
    "wavelength": "the length over which van der Waals attraction is weakened by retardation, in m; usually 1e-7",
    "contact": "the gap at which rough spheres touch, in m",
    "density": "the density of the spheres, in kg/m3, for settling",
    "fluid_density": "the density of the fluid, in kg/m3, for settling",
    "gravity": "the acceleration of gravity, in m/s2, for settling (default: 9.81)",
    "rate": "the rate of shear or of strain, in 1/s",
    "temperature": "the temperature, in K, for brownian and --water-in-air (which takes 293.15 by default)",
    "pressure": "the pressure of the air, in Pa, for --water-in-air (default: 101325)",
}
_OF_PAIR = "viscosity inner_viscosity slip free_path hamaker wavelength contact"
_OF_CAUSE = {
    "settling": ("density", "fluid_density", "gravity"),
    "brownian": ("temperature",),
    "shear": ("rate",),
    "strain": ("rate",),
}
_POSITIVE = "viscosity wavelength gravity rate temperature pressure"


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def add_flags(parser: Parser) -> None:
    parser.add_argument(
        "--water-in-air",
        action="store_true",
        help="take the properties that are not given from those of water drops in air",
    )
    for name, text in _HELP.items():
        parser.add_argument(_flag(name), metavar="X", help=text)
    parser.add_argument(
        "--no-inertia",
        action="store_true",
        help="in settling, leave out the inertia of the spheres",
    )


def read_settings(arguments: Arguments) -> "Settings":
    from twosphere._solvers.collisions import air
    from twosphere._solvers.collisions.arguments import not_negative, positive
    from twosphere._solvers.collisions.survey import Settings

    cause, in_air = arguments.cause, arguments.water_in_air
    given = {
        name: (
            positive(x, _flag(name))
            if name in _POSITIVE.split()
            else not_negative(x, _flag(name), name == "inner_viscosity")
        )
        for name in _HELP
        if (x := getattr(arguments, name)) is not None
    }
    used = [*_OF_PAIR.split(), *_OF_CAUSE[cause], *("pressure", "temperature") * in_air]
    idle = [x for x in given if x not in used and not (in_air and x == "fluid_density")]
    idle += ["no_inertia"] * (arguments.no_inertia and cause != "settling")
    idle += ["wavelength"] * ("wavelength" in given and not given.get("hamaker"))
    for name in idle:
        raise ValueError(
            f"{_flag(name)} has no effect on this table of {cause}: leave it out"
        )
    if in_air:
        given = {"pressure": 101325.0, "temperature": 293.15} | given
        given = air.properties(given["pressure"], given["temperature"]) | given
        if not given.keys() & {"slip", "free_path"}:
            density = positive(given["fluid_density"], "--fluid-density")
            given["free_path"] = air.free_path(
                given["viscosity"], given["pressure"], density
            )
    given = {
        x: y
        for x, y in ({"gravity": 9.81} | given).items()
        if x in used and y < math.inf
    }
    if missing := [x for x in ("viscosity", *_OF_CAUSE[cause]) if x not in given]:
        raise ValueError(
            f"{cause} needs {' and '.join(map(_flag, missing))}, in SI units"
        )
    return Settings(
        cause,
        kT=air.BOLTZMANN * given["temperature"] if cause == "brownian" else None,
        inertia=not arguments.no_inertia if cause == "settling" else None,
        sources=air.SOURCES if in_air else None,
        **given,
    )
