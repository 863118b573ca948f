"""How often a falling cloud drop catches a smaller one. All units are SI."""

import twosphere

AIR = {"viscosity": 1.81e-5, "free_path": 66e-9}
WATER, AIR_DENSITY, LARGE, ROUGHNESS = 998, 1.2, 20e-6, 1e-7

print("radius/um   efficiency   with attraction   rough solids, no inertia")
for small in (6e-6, 10e-6, 16e-6):
    found = (
        twosphere.Collisions(
            LARGE,
            small,
            AIR["viscosity"],
            inner_viscosity=(1e-3, 1e-3),
            free_path=AIR["free_path"],
            hamaker=hamaker,
            wavelength=100e-9,
        ).settling(WATER, AIR_DENSITY)
        for hamaker in (0, 3.7e-20)
    )
    rough = twosphere.Collisions(LARGE, small, AIR["viscosity"], contact=ROUGHNESS)
    rates = *found, rough.settling(WATER, AIR_DENSITY, inertia=False)
    print(f"{1e6 * small:9.0f}", *(f"{x.efficiency:14.5f}" for x in rates))
