"""Extracts in LAMMPS: as a variable, and as a pair style."""

import sys
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest

import twosphere_resistance as resistance
import twosphere_wall as wall
from driver import lammps, printed
from support import compiler, run

MIXTURE = """
atom_style sphere
comm_modify vel yes
neighbor 0.2 bin
variable side equal (4/3*PI*(320+5*4^3+40*2^3)/0.45)^(1/3)
region box prism 0 ${side} 0 ${side} 0 ${side} 0 0 0
create_box 3 box
create_atoms 1 random 320 1 NULL
create_atoms 2 random 40 2 NULL
create_atoms 3 random 5 3 NULL
set type 1 diameter 2 density 1
set type 2 diameter 4 density 1
set type 3 diameter 8 density 1
pair_style granular
pair_coeff * * hooke 100 0 tangential linear_nohistory 0 0 damping velocity
fix move all nve/sphere
fix calm all viscous 10
timestep 0.02
run 4000
unfix calm
pair_style hybrid/overlay granular %(style)s
pair_coeff * * %(name)s
pair_coeff * * granular hooke 1e4 0 tangential linear_nohistory 0 0 damping velocity
fix shear all deform 1 xy erate 0.1 remap v
velocity all set 0 0 0
velocity all ramp vx 0 $(0.1*ly) y 0 $(ly) units box
timestep 5e-4
reset_timestep 0
compute stress all pressure NULL pair/hybrid %(name)s
fix mean all ave/time 50 120 6000 c_stress[*]
run 6000
print "stress: $(f_mean[1]) $(f_mean[2]) $(f_mean[3]) $(f_mean[4]) $(f_mean[5]) $(f_mean[6])"
"""


def test_a_variable_holds_the_scalar(cli, tmp_path):
    variables = cli("extract X11A Y12B --lambda 1 1/2 --language lammps").out
    show = 'print "$(v_X11A_1:%.17g) $(v_Y12B_2:%.17g)" file values.txt'
    (tmp_path / "in.test").write_text(f"variable xi equal 0.01\n{variables}{show}\n")
    status, log = lammps(tmp_path, "-in", "in.test")
    assert status == 0, log
    values = list(map(float, (tmp_path / "values.txt").read_text().split()))
    truths = resistance.X11A(0.01, 1), resistance.Y12B(0.01, 0.5)
    assert values == pytest.approx(truths, abs=1e-6)


def test_a_variable_holds_a_mobility_at_contact(cli, tmp_path):
    variables = cli("extract roll --quantity wall-mobility --language lammps").out
    steps = "".join(
        f'variable gap equal {x}\n{variables}print "at {x}: $(v_roll)"\n'
        for x in (0, 2)
    )
    (tmp_path / "in.test").write_text(steps)
    _, log = lammps(tmp_path, "-in", "in.test")
    for gap in 0, 2:
        assert printed(log, f"at {gap}") == pytest.approx(
            wall.mobility_scalars(gap).roll, abs=1e-6
        )


def test_a_pair_style_around_the_header_has_the_plugins_stress(cli, tmp_path):
    """In a mixture of the radii 1, 2 and 4, over a strain of 0.3."""
    assert (
        cli("extract --quantity lubrication --forces --lambda 1:4 --out film.h").status
        == 0
    )
    headers = (
        Path(find_spec("lammps").origin).parent / "include/lammps",
        Path(sys.prefix) / "include",
    )
    options = (
        "-std=c++17",
        "-O2",
        "-DLAMMPS_SMALLBIG",
        "-I.",
        "-shared",
        "-fPIC",
        "-o",
        "film.so",
    )
    run(
        *compiler("c++"),
        *options,
        *(f"-isystem{x}" for x in headers),
        Path(__file__).with_name("pair_film.cpp"),
    )
    stresses = []
    for style in "film 1 0.005 0.1", "twosphere 1 0.005 3 gaps reduced":
        script = MIXTURE % {"style": style, "name": style.split()[0]}
        (tmp_path / "in.test").write_text(f"plugin load ./film.so\n{script}")
        status, log = lammps(tmp_path, "-in", "in.test")
        assert status == 0, log
        stresses.append(printed(log, "stress"))
    # Only the plugin adds each sphere's own stresslet.
    ours, plugins = stresses[0] - np.eye(6)[3] * 2.5 * 0.45 * 0.1, stresses[1]
    assert -plugins[3] / 0.1 > 3
    assert abs(ours - plugins).max() < 0.003 * abs(plugins[3])
