"""Every fast path moves spheres as the single films do, under each setting of newton."""

from dataclasses import replace

import numpy as np
import pytest

from driver import MIXED, assert_close, expected, printed, scattered, simulate, style

NEWTONS = ["on", "off", "on off", "off on"]
# Prepared pairs, the list in reduced radii, and the list in lengths.
PATHS = [(True, False), (True, True), (False, False)]
STEP, STEPS = 1e-4, 5


def verlet(spheres, reduced):
    mass = 4 / 3 * np.pi * spheres.radius[:, None] ** 3
    inertia = 0.4 * mass * spheres.radius[:, None] ** 2
    loads = expected(spheres, 1, 0.02, 1.5, reduced=reduced)

    def kicked(s):
        v, w = s.v + STEP / 2 * loads[0] / mass, s.w + STEP / 2 * loads[1] / inertia
        return replace(s, v=v, w=w)

    for _ in range(STEPS):
        spheres = kicked(spheres)
        spheres = replace(spheres, x=spheres.x + STEP * spheres.v)
        loads = expected(spheres, 1, 0.02, 1.5, reduced=reduced)
        spheres = kicked(spheres)
    return spheres


def moving(reduced, noise=""):
    settings = f"1 0.02 1.5 gaps {'reduced' if reduced else 'length'} {noise}"
    return f"{style(settings)}fix move all nve/sphere\ntimestep {STEP}\nrun {STEPS}\n"


@pytest.mark.parametrize("newton", NEWTONS)
@pytest.mark.parametrize("by_type, reduced", PATHS)
def test_steps_without_output(tmp_path, by_type, reduced, newton):
    start = scattered(MIXED, by_type)
    found = simulate(tmp_path, start, moving(reduced), before=f"newton {newton}")
    true = verlet(start, reduced)
    assert_close(found.v - start.v, true.v - start.v)
    assert_close(found.w - start.w, true.w - start.w)


@pytest.mark.parametrize("reduced", [False, True])
def test_noise_depends_on_neither_the_path_nor_newton_nor_the_ranks(tmp_path, reduced):
    commands = moving(reduced, "temperature 3 11")
    first, *others = (
        simulate(
            tmp_path,
            scattered(MIXED, by_type=n % 2 == 0),
            commands,
            before=f"newton {newton}",
            ranks=1 + n // 2,
        )
        for n, newton in enumerate(NEWTONS)
    )
    for other in others:
        for name in ("v", "w", "stresses", "pressure"):
            assert_close(getattr(other, name), getattr(first, name), 1e-7)


@pytest.mark.parametrize("newton", ["on", "off"])
@pytest.mark.parametrize("by_type, reduced", PATHS)
def test_the_tally_computes_get_the_whole_force(tmp_path, by_type, reduced, newton):
    spheres = scattered(MIXED, by_type)
    commands = style(f"1 0.02 1.5 drag no gaps {'reduced' if reduced else 'length'}")
    commands += """
group one id 1
group rest subtract all one
compute force one force/tally rest
compute stress one stress/tally rest
compute sums one reduce sum c_force[*] c_stress[*]
thermo_style custom step c_sums[*]
run 0
print "sums: $(c_sums[1]) $(c_sums[2]) $(c_sums[3]) $(c_sums[7]) $(c_sums[8]) $(c_sums[9])"
"""
    log = simulate(tmp_path, spheres, commands, before=f"newton {newton}").log
    force, _, stress = expected(spheres, 1, 0.02, 1.5, reduced=reduced, drag=False)
    assert_close(printed(log, "sums"), np.r_[force[0], stress[0, 3:]])
