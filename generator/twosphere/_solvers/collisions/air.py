"""Water drops in air, in SI units."""

import math

from numpy.polynomial.polynomial import polyval

from twosphere._inputs import out_of_range

BOLTZMANN = 1.380649e-23
# Below freezing, the formulae for water are carried on. Those for air hold throughout.
TEMPERATURES = 243, 323
SOURCES = (
    "air: Sutherland's law and the gas constant of the U.S. Standard Atmosphere (1976); "
    "water: the density of Kell (1975), and the viscosity of Laliberte (2007)"
)
_GAS_CONSTANT = 287.053
_KELL = 999.83952, 16.945176, -7.9870401e-3, -46.170461e-6, 105.56302e-9, -280.54253e-12


def free_path(viscosity: float, pressure: float, density: float) -> float:
    """Of any ideal gas."""
    return viscosity * math.sqrt(math.pi / (2 * pressure * density))


def properties(pressure: float, temperature: float) -> dict[str, float]:
    low, high = TEMPERATURES
    if not low <= temperature <= high:
        valid = f"{low} <= temperature <= {high} of --water-in-air, in kelvin"
        raise out_of_range("temperature", temperature, valid)
    if pressure < 2000:
        raise out_of_range(
            "pressure", pressure, "2000 <= pressure of --water-in-air, in pascals"
        )
    t = temperature - 273.15
    return {
        "viscosity": 1.458e-6 * temperature**1.5 / (temperature + 110.4),
        "fluid_density": pressure / (_GAS_CONSTANT * temperature),
        "density": float(polyval(t, _KELL)) / (1 + 16.87985e-3 * t),
        "inner_viscosity": 1e-3 * (t + 246) / ((0.05594 * t + 5.2842) * t + 137.37),
    }
