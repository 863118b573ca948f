"""Hydrodynamic forces between rigid spheres in Stokes flow, at every gap and size ratio.

Source code for your program:    generate, extract
Exact series, as SymPy objects:  f, recurrence, g, log_coefficient, constant, formula,
                                 mobility_formula, lam, xi
Against the paper, or your code: paper, check
Exact solution, to any digits:   exact, exact_wall
On arrays:                       scalars, relative_excess_scalars, excess_scalars,
                                 rpy_excess_scalars, mobility_scalars,
                                 relative_mobility, convert
One pair:                        motion, Motion, Collisions, CollisionRate
Many spheres:                    Suspension, Loads, Body
Files of spheres:                read_spheres, Arrangement, read_dump, Snapshot
Names:                           NAMES, MOBILITY_NAMES, RELATIVE_NAMES, FAMILIES, SCALINGS

These names are the whole public interface of this package. Standalone modules install
beside it, and each has its own help:

twosphere_paper         the paper's formulae written out, to read and to check
twosphere_nearfield     the same forms near contact, made for speed
twosphere_series        those forms with their sums cut, and the far-field series
twosphere_lubrication   pair forces, noise and stress for a simulation of many spheres
twosphere_resistance    one pair's matrices, loads and motion; Stokesian Dynamics
twosphere_wall          a sphere near a plane wall

With the suffix _array, all but the paper and the series take the arrays of NumPy, JAX or PyTorch.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

from twosphere import _catalog
from twosphere._version import __version__ as __version__

NAMES = _catalog.NAMES
MOBILITY_NAMES = _catalog.MOBILITY_NAMES
RELATIVE_NAMES = _catalog.RELATIVE_NAMES
FAMILIES = _catalog.FAMILY_NAMES
SCALINGS = _catalog.SCALINGS

# Loaded on first use: SymPy is slow to import, and the generator must be able to
# run before the modules that it writes exist.
_HOMES = {
    "_derive.exact": (
        "constant",
        "f",
        "formula",
        "g",
        "lam",
        "log_coefficient",
        "recurrence",
        "xi",
    ),
    "_theory.solver.solve": ("exact", "exact_wall"),
    "_values.arrays": (
        "excess_scalars",
        "mobility_scalars",
        "relative_excess_scalars",
        "relative_mobility",
        "rpy_excess_scalars",
        "scalars",
    ),
    "_solvers.collisions.pair": ("CollisionRate", "Collisions"),
    "_values.motion": ("Motion", "motion"),
    "_values.scaling": ("convert",),
    "_solvers.bodies.body": ("Body",),
    "_io.spheres.dump": ("Snapshot", "read_dump"),
    "_io.spheres.reader": ("Arrangement", "read_spheres"),
    "_solvers.suspension.suspension": ("Loads", "Suspension"),
    "_compiler.generate": ("generate",),
    "_derive.mobility_forms": ("mobility_formula",),
    "_extract.extract": ("extract",),
    "_derive.paper.chapter": ("paper",),
    "_check.report": ("check",),
}
__all__ = [
    "FAMILIES",
    "MOBILITY_NAMES",
    "NAMES",
    "RELATIVE_NAMES",
    "SCALINGS",
    "Arrangement",
    "Body",
    "CollisionRate",
    "Collisions",
    "Loads",
    "Motion",
    "Snapshot",
    "Suspension",
    "check",
    "constant",
    "convert",
    "exact",
    "exact_wall",
    "excess_scalars",
    "extract",
    "f",
    "formula",
    "g",
    "generate",
    "lam",
    "log_coefficient",
    "mobility_formula",
    "mobility_scalars",
    "motion",
    "paper",
    "read_dump",
    "read_spheres",
    "recurrence",
    "relative_excess_scalars",
    "relative_mobility",
    "rpy_excess_scalars",
    "scalars",
    "xi",
]

if _TYPE_CHECKING:
    from twosphere._check.report import check
    from twosphere._compiler.generate import generate
    from twosphere._derive.exact import (
        constant,
        f,
        formula,
        g,
        lam,
        log_coefficient,
        recurrence,
        xi,
    )
    from twosphere._derive.mobility_forms import mobility_formula
    from twosphere._derive.paper.chapter import paper
    from twosphere._extract.extract import extract
    from twosphere._io.spheres.arrangement import Arrangement, Snapshot
    from twosphere._io.spheres.dump import read_dump
    from twosphere._io.spheres.reader import read_spheres
    from twosphere._solvers.bodies.body import Body
    from twosphere._solvers.collisions.pair import CollisionRate, Collisions
    from twosphere._solvers.suspension.suspension import Loads, Suspension
    from twosphere._theory.solver.solve import exact, exact_wall
    from twosphere._values.arrays import (
        excess_scalars,
        mobility_scalars,
        relative_excess_scalars,
        relative_mobility,
        rpy_excess_scalars,
        scalars,
    )
    from twosphere._values.motion import Motion, motion
    from twosphere._values.scaling import convert
else:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                globals()[name] = getattr(_import_module(f"twosphere.{home}"), name)
                return globals()[name]
        raise AttributeError(f"module 'twosphere' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
