"""The resistance functions of two rigid spheres in Stokes flow.

Exact series, as SymPy objects:  f, recurrence, g, constant, formula, lam, xi
Exact solution, to any digits:   exact
On NumPy arrays:                 scalars, convert, motion
Names:                           NAMES, FAMILIES, SCALINGS

These names are the whole public interface of this package. The standalone modules
twosphere_series, twosphere_nearfield and twosphere_resistance install beside it.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

from twosphere import _catalog
from twosphere._version import __version__ as __version__

NAMES = _catalog.NAMES
FAMILIES = _catalog.FAMILY_NAMES
SCALINGS = _catalog.SCALINGS

# Loaded on first use: SymPy is slow to import, and the generator must be able to
# run before the modules that it writes exist.
_HOMES = {
    "_series.api": ("constant", "f", "formula", "g", "lam", "recurrence", "xi"),
    "_solver.solve": ("exact",),
    "_simulation.arrays": ("scalars",),
    "_simulation.motion": ("Motion", "motion"),
    "_simulation.scaling": ("convert",),
}
__all__ = [
    "FAMILIES",
    "NAMES",
    "SCALINGS",
    "Motion",
    "constant",
    "convert",
    "exact",
    "f",
    "formula",
    "g",
    "lam",
    "motion",
    "recurrence",
    "scalars",
    "xi",
]

if _TYPE_CHECKING:
    from twosphere._series.api import constant, f, formula, g, lam, recurrence, xi
    from twosphere._simulation.arrays import scalars
    from twosphere._simulation.motion import Motion, motion
    from twosphere._simulation.scaling import convert
    from twosphere._solver.solve import exact
else:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                globals()[name] = getattr(_import_module(f"twosphere.{home}"), name)
                return globals()[name]
        raise AttributeError(f"module 'twosphere' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
