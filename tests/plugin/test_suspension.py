"""Whole suspensions in LAMMPS, against independent results."""

import re
import runpy
import sys
from dataclasses import replace
from itertools import islice

import numpy as np
import pytest

from driver import (
    BIN,
    ENVIRONMENT,
    Spheres,
    lammps,
    printed,
    scattered,
    simulate,
    style,
)
from support import ROOT, run
from twosphere import Suspension, read_dump
from twosphere._validate import bulk_checks, packings

EXAMPLE = ROOT / "examples/lammps"


@pytest.fixture(scope="module")
def equilibrium():
    rest, ones = np.zeros((500, 3)), np.ones(500, int)
    return [
        Spheres(x, ones, rest, rest, cell[0, 0], ones)
        for x, _, cell, _ in islice(packings.hard_spheres(0.45), 2)
    ]


def test_frozen_hard_spheres_have_the_viscosity_of_ladds_fit(tmp_path, equilibrium):
    """The shear is so slow that the spheres find their velocities, but do not move."""
    rate, found = 1e-6, []
    commands = (
        style("1 2e-3 3 gaps reduced")
        + f"fix shear all deform 1 xy erate {rate} remap v\n"
    )
    for spheres in equilibrium:
        carried = replace(spheres, v=np.outer(spheres.x[:, 1], [rate, 0, 0]))
        result = simulate(
            tmp_path,
            carried,
            commands + "fix move all nve/sphere\ntimestep 2e-4\nrun 6000\n",
        )
        assert "stability" not in result.log and abs(result.force).max() < 0.01 * rate
        found.append(1 - result.pressure[3] / rate)
    assert np.mean(found) == pytest.approx(
        bulk_checks.published_fits(0.45)[0], rel=0.05
    )


# Boltzmann's constant in each system.
@pytest.mark.parametrize(
    "units, boltzmann, viscosity, drag",
    [("lj", 1, 1, "yes"), ("real", 0.0019872067, 0.1661, "no")],
)
def test_a_brownian_run_holds_its_temperature(
    tmp_path, equilibrium, units, boltzmann, viscosity, drag
):
    commands = f"""
pair_style hybrid/overlay granular twosphere {viscosity / (1 if units == "lj" else 10)} 0.02 1 temperature {0.5 / boltzmann} 3 drag {drag}
pair_coeff * * granular hooke 1e3 0 tangential linear_nohistory 0 0 damping velocity
pair_coeff * * twosphere
fix move all nve/sphere
velocity all create {0.5 / boltzmann} 1
timestep 1e-3
run 1000
compute moving all ke
compute turning all erotate/sphere
fix mean all ave/time 10 400 5000 c_moving c_turning
run 4000
print "energies: $(f_mean[1]) $(f_mean[2])"
"""
    log = simulate(tmp_path, equilibrium[0], commands, before=f"units {units}").log
    energies = printed(log, "energies")
    assert energies / (1.5 * 500) == pytest.approx([0.5, 0.5], rel=0.03)


def test_the_example_is_near_the_experiments(tmp_path):
    options = "-var", "phi", "0.4", "-var", "settle", "1", "-var", "measure", "1"
    status, log = lammps(tmp_path, "-in", EXAMPLE / "in.shear", *options, ranks=2)
    assert status == 0 and "WARNING" not in log, log
    found = float(re.search(r"(?m)^relative viscosity: (.*)", log)[1])
    assert found == pytest.approx(
        runpy.run_path(EXAMPLE / "viscosity.py")["measured"](0.4), rel=0.2
    )


def test_the_example_between_walls_has_couettes_profile(tmp_path):
    short = "-var", "settle", "0.5", "-var", "measure", "1.5"
    command = (
        sys.executable,
        EXAMPLE / "couette.py",
        tmp_path / "couette.png",
        BIN / "lmp",
        *short,
    )
    z, speed, density = np.loadtxt(run(*command, env=ENVIRONMENT).splitlines()).T
    middle = abs(z - 10) < 6  # Beyond the layers that slip along the walls.
    assert speed[middle] == pytest.approx(z[middle] / 10 - 1, abs=0.08)
    assert (
        density[z < 0.5].max() == 0
        and density[z < 2].max() > 1.5 * density[middle].mean()
    )


def test_a_dump_reaches_the_solver(tmp_path, monkeypatch):
    spheres = scattered([0.7, 0.9])
    x = spheres.x[(spheres.x < 7.5).all(axis=1)]
    few = Spheres(
        x, spheres.radius[:27], 0 * x, 0 * x, 7.5, np.ones(27, int), tilt=-2.5
    )
    simulate(
        tmp_path,
        few,
        style("1 0.005 1") + "write_dump all custom snapshot.dump x y z radius\n",
    )
    monkeypatch.chdir(tmp_path)
    (found,) = read_dump("snapshot.dump")
    solver = Suspension(found.centres, found.radii, 1, found.cell, min_gap=0.005)
    cell = [(7.5, 0, 0), (-2.5, 7.5, 0), (0, 0, 7.5)]
    true = Suspension(x, few.radius, 1, cell, min_gap=0.005).relative_viscosity()
    assert solver.relative_viscosity() == pytest.approx(true, rel=1e-4)
