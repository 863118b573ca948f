"""The pair style beside the other commands of LAMMPS."""

import os
import re
import sys
from dataclasses import replace

import numpy as np
import pytest

from driver import (
    BIN,
    ENVIRONMENT,
    MIXED,
    assert_close,
    attempt,
    expected,
    films,
    printed,
    scattered,
    simulate,
    sparse,
    style,
)
from support import ROOT, run

RELEASE = ROOT / "tests/data/release"
# Contacts without a force, for their neighbor lists alone.
OVERLAID = "pair_coeff * * granular hooke 0 0 tangential linear_history 0 0 0 damping velocity\npair_coeff * * twosphere\n"


@pytest.mark.parametrize("ranks", [1, 2])
def test_neighbor_multi_beside_a_granular_style_keeps_every_pair(tmp_path, ranks):
    spheres = scattered([0.4, 0.9])
    commands = (
        "neighbor 0.05 multi\nneigh_modify collection/interval 2 0.8 1.8\ncomm_modify mode multi\n"
        f"pair_style hybrid/overlay granular twosphere 1 0.01 6 gaps reduced\n{OVERLAID}run 0\n"
    )
    found = simulate(tmp_path, spheres, commands, ranks=ranks)
    assert_close(found.force, expected(spheres, 1, 0.01, 6, reduced=True)[0])


@pytest.mark.parametrize("weights", ["0 0 0", "0.5 0 1"])
def test_the_fluid_knows_nothing_of_bonds(tmp_path, weights):
    commands = f"""
atom_style hybrid sphere bond
atom_modify map yes
comm_modify vel yes
region box prism 0 20 0 20 0 20 0 0 0
create_box 1 box bond/types 1 extra/bond/per/atom 2 extra/special/per/atom 4
mass 1 1
create_atoms 1 single 5 5 5
create_atoms 1 single 7.01 5 5
create_atoms 1 single 6 6.8 5
set type 1 diameter 2 density 1
set atom 1 vx 1
pair_style hybrid/overlay lj/cut 1.0e-3 twosphere 1 0.005 1.5
pair_coeff * * lj/cut {0 if "1" in weights else 1} 2 3
pair_coeff * * twosphere
bond_style zero
bond_coeff *
special_bonds lj/coul {weights}
create_bonds single/bond 1 1 2
create_bonds single/bond 1 2 3
"""
    found = simulate(tmp_path, None, commands)
    spheres = replace(
        sparse(), x=found.x, v=found.v, w=found.w, radius=found.radius, side=20
    )
    assert_close(found.force, expected(spheres, 1, 0.005, 1.5)[0])


def test_a_type_that_is_taken_out_has_no_drag(tmp_path):
    spheres = replace(sparse(), types=np.arange(216) % 2 + 1)
    commands = "pair_style hybrid/overlay twosphere 1 0.01 1\npair_coeff * * twosphere\npair_coeff 2 2 none\n"
    force = simulate(tmp_path, spheres, commands).force
    assert_close(force[::2], -6 * np.pi * spheres.v[::2])
    assert not force[1::2].any()


@pytest.mark.parametrize("diameter", [0, 1e-7])
def test_point_particles_of_another_style_with_their_own_integrator(tmp_path, diameter):
    spheres = replace(sparse(), types=np.arange(216) % 2 + 1)
    commands = f"""
set type 2 diameter {diameter} mass 1
group points type 2
fix hop points brownian 1 1 gamma_t 1
pair_style hybrid/overlay twosphere 1 0.01 1 lj/cut 2.5
pair_coeff * * lj/cut 1 1
pair_coeff 1 1 twosphere
"""
    assert_close(
        simulate(tmp_path, spheres, commands).force[::2], -6 * np.pi * spheres.v[::2]
    )


def test_minimize_leaves_these_forces_out(tmp_path):
    commands = """
pair_style hybrid/overlay harmonic/cut twosphere 1 0.005 1 temperature 1 5
pair_coeff * * harmonic/cut 100 2.3
pair_coeff * * twosphere
minimize 0 1e-8 1000 10000
print "energy: $(pe)"
"""
    assert printed(simulate(tmp_path, scattered([1.0]), commands).log, "energy") < 1e-6


@pytest.mark.parametrize("noise", ["", "temperature 2 7"])
@pytest.mark.parametrize(
    "settings",
    [
        "variable s equal 3\npair_style hybrid/scaled v_s twosphere 1 0.01 1 {}\npair_coeff * * twosphere\n",
        "pair_style hybrid/scaled 0.5 zero 1 3 twosphere 1 0.01 1 {}\npair_coeff * * zero\npair_coeff * * twosphere\n",
        style("1 0.01 1 {}")
        + "variable mu equal 3\nfix thick all adapt 1 pair twosphere mu * * v_mu\n",
    ],
)
def test_a_scaled_or_adapted_viscosity_is_that_viscosity(tmp_path, settings, noise):
    plain, changed = (
        simulate(tmp_path, scattered(MIXED), x.format(noise))
        for x in (style("3 0.01 1 {}"), settings)
    )
    for name in ("force", "torque", "pressure"):
        assert_close(getattr(changed, name), getattr(plain, name))
    assert re.findall("keep it below .{6}", changed.log) == re.findall(
        "keep it below .{6}", plain.log
    )


def test_a_ramped_viscosity_holds_the_temperature(tmp_path):
    commands = style("1 0.05 1 temperature 1 5") + """
variable mu equal ramp(1,4)
fix thick all adapt 1 pair twosphere mu * * v_mu
fix move all nve/sphere
timestep 1e-3
fix mean all ave/time 10 200 3000 c_thermo_temp
run 3000
print "T: $(f_mean)"
"""
    assert printed(simulate(tmp_path, sparse(), commands).log, "T") == pytest.approx(
        1, abs=0.04
    )


def test_reset_timestep_does_not_replay_the_noise(tmp_path):
    commands = style("1 0.05 1 temperature 1 77") + """
set type 1 density 0.1
fix move all nve/sphere
timestep 0.002
compute spread all msd
thermo_style custom step c_spread[4]
""" + "reset_timestep 0\nrun 250 post no\n" * 20 + 'print "msd: $(c_spread[4])"\n'
    msd = printed(simulate(tmp_path, sparse(), commands).log, "msd")
    assert msd == pytest.approx(6 / (6 * np.pi) * 10, rel=0.15)


def test_a_restart_keeps_the_flow_and_the_round_of_the_noise(tmp_path):
    start = "variable u equal 2+step\n"
    moving = "fix move all nve/sphere\ntimestep 1e-4\nrun 20\n"
    commands = style("1 0.05 1 temperature 2 5 flow x v_u flow z 3") + moving
    commands += "reset_timestep 0\nrun 5\nreset_timestep 0\nwrite_restart half.restart\nrun 20\n"
    whole = simulate(tmp_path, scattered(MIXED), start + commands)
    resumed = simulate(
        tmp_path, None, f"{start}read_restart half.restart\n{moving}", ranks=2
    )
    assert_close(resumed.v, whole.v, 1e-9)


def test_a_restart_file_of_the_first_format_continues_its_run(tmp_path):
    commands = f"""
read_restart {RELEASE}/lammps-0.3.0.restart
change_box all triclinic
fix move all nve/sphere
run 30
"""
    found = simulate(tmp_path, None, commands)
    then = np.loadtxt(RELEASE / "lammps-0.3.0.dump", skiprows=9)[:, 1:]
    assert_close(np.c_[found.v, found.w], then, 1e-7)


CONTINUED = "variable wind equal 0.01*step\nfix move all nve/sphere\nrun 30\n"


def test_a_restart_file_of_the_second_format_continues_its_run(tmp_path):
    commands = f"read_restart {RELEASE}/lammps-0.4.0.restart\n{CONTINUED}"
    found = simulate(tmp_path, None, commands)
    then = np.loadtxt(RELEASE / "lammps-0.4.0.dump", skiprows=9)[:, 1:]
    assert_close(np.c_[found.v, found.w], then, 1e-7)


def test_single_gives_each_film(tmp_path):
    spheres = scattered(MIXED)
    commands = f"""
pair_style hybrid/overlay twosphere 1 0.01 1 granular
{OVERLAID}
compute ids all property/local patom1 patom2
compute films all pair/local force p1 p2 p3 p4 p5 p6 p7 p8 p9
dump pairs all local 1 pairs.dump c_ids[*] c_films[*]
dump_modify pairs format float %.17g
group one id 1
group rest subtract all one
compute between one group/group rest
thermo_style custom step c_between[*]
run 0
print "along: $(c_between[1]) $(c_between[2]) $(c_between[3])"
undump pairs
"""
    log = simulate(tmp_path, spheres, commands).log
    rows = np.loadtxt(tmp_path / "pairs.dump", skiprows=9)
    i, j, film, _ = films(spheres, 1, 0.01, 1)
    F, T1, T2 = film.forces(spheres.v[i], spheres.w[i], spheres.v[j], spheres.w[j])
    radial, true = -np.sum(F * film.d, axis=1), np.zeros((216, 216, 10))
    true[i, j], true[j, i] = np.c_[radial, F, T1, T2], np.c_[radial, -F, T2, T1]
    first, second = rows[:, :2].T.astype(int) - 1
    assert len(rows) >= np.count_nonzero(radial) > 400
    assert_close(rows[:, 2:], true[first, second])
    assert_close(printed(log, "along"), -(radial[:, None] * film.d)[i == 0].sum(axis=0))


@pytest.mark.parametrize(
    "gaps, warned",
    [("2.01 2.5", True), ("2.01 2.5 gaps reduced", True), ("0.01 0.5", False)],
)
def test_distances_between_centres_draw_a_warning(tmp_path, gaps, warned):
    log = simulate(tmp_path, sparse(), style(f"1 {gaps}")).log
    assert ("look like distances between centres" in log) == warned


@pytest.mark.parametrize(
    "commands, words",
    [
        ("fix b all brownian 1 1 gamma_t 1", "To be overdamped, use fix nve/sphere"),
        ("fix b all tfmc 0.1 1 1", "fix tfmc"),
        ("fix e all nvt/uef temp 1 1 1 erate 0.01 -0.01", "fix deform with trate"),
        (
            "variable mu equal -1\nfix a all adapt 1 pair twosphere mu * * v_mu",
            "mu = -1, outside",
        ),
        (
            "variable s atom 1+id\npair_style hybrid/scaled v_s twosphere 1 0.1 1 temperature 1 1\n"
            "pair_coeff * * twosphere",
            "hybrid/scaled must be one number",
        ),
    ],
)
def test_what_cannot_be_right_is_refused(tmp_path, commands, words):
    status, log = attempt(tmp_path, sparse(), style("1 0.1 1") + commands)
    assert status and re.search(rf"ERROR.*{re.escape(words)}", log), log


def test_the_python_module_as_the_manual_starts_it(tmp_path):
    script = (
        "from lammps import lammps\n"
        "print('found:', lammps(cmdargs=['-log', 'none']).has_style('fix', 'wall/twosphere'))"
    )
    environment = ENVIRONMENT | {"LD_LIBRARY_PATH": os.fspath(BIN.parent / "lib")}
    assert "found: True" in run(
        sys.executable, "-c", script, env=environment, cwd=tmp_path
    )
