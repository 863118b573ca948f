"""The ambient flow: that of a deforming box, and that which is given."""

import re
from dataclasses import replace

import numpy as np
import pytest

import twosphere_lubrication_array as lubrication
from driver import (
    MIXED,
    assert_close,
    attempt,
    expected,
    printed,
    scattered,
    simulate,
    sparse,
    style,
)

WATCH = """
dump watch all custom 1 step*.dump id x y z vx vy vz omegax omegay omegaz fx fy fz
dump_modify watch sort id format float %.17g
"""


def box_at(folder, step):
    """Its lower corner and its vectors as columns, for a tilt in xy alone."""
    (x0, x1, xy), (y0, y1, _), (z0, z1, _) = np.loadtxt(
        folder / f"step{step}.dump", skiprows=5, max_rows=3
    )
    x0, x1 = x0 - min(xy, 0), x1 - max(xy, 0)
    return np.array([[x0, x1 - x0, xy, 0], [y0, 0, y1 - y0, 0], [z0, 0, 0, z1 - z0]])


def forces_in(box, rate, rows, a):
    """With the flow, and the images' velocities, of a box that changes at this rate."""
    x, v, w = np.split(rows[:, 1:10], 3, axis=1)
    h, (i, j) = box[:, 1:], np.triu_indices(len(x), 1)
    shifts = -np.rint(np.linalg.solve(h, (x[j] - x[i]).T)).T
    r, image = x[j] - x[i] + shifts @ h.T, v[j] + shifts @ rate[:, 1:].T
    F = lubrication.forces(r, a[i], a[j], 1, 0.05, 1, v[i], w[i], image, w[j]).force
    flow = rate[:, 0] + (rate[:, 1:] @ np.linalg.solve(h, (x - box[:, 0]).T)).T
    force = 6 * np.pi * a[:, None] * (flow - v)
    np.add.at(force, np.r_[i, j], np.r_[F, -F])
    return force


@pytest.mark.parametrize(
    "deform, from_the_start",
    [
        ("deform 1 x trate 0.3 y volume", True),
        ("deform 1 z erate -0.2 x volume y volume", True),
        ("deform 1 xy wiggle 2 10 x wiggle 1 7", True),
        ("deform 1 x trate 0.3 y trate -0.3 xy erate 0.1", True),
        ("deform 1 xy variable v_tilt v_speed", False),
        ("deform/pressure 1 x trate 0.3 y volume", False),
        ("deform/pressure 1 xy erate 0.1 y pressure 5e3 1e-4 max/rate 0.2", False),
        ("deform/pressure 1 x trate 0.1 box pressure 5e3 1e-4 max/rate 0.2", False),
    ],
)
def test_the_flow_is_the_motion_of_the_box(tmp_path, deform, from_the_start):
    """The spheres are held, so that the box alone sets every force."""
    spheres = scattered(MIXED)
    spheres = replace(spheres, v=0 * spheres.v, w=0 * spheres.w)
    commands = style("1 0.05 1") + f"""
variable tilt equal 2*step*dt
variable speed equal 2
fix cell all {deform} remap v
timestep 1e-5
{WATCH}
run 4 start 0 stop 9
undump watch
{WATCH}
run 5 start 0 stop 9
undump watch
unfix cell
"""
    if "pressure" in deform:  # It cannot span runs.
        commands = commands.replace(" start 0 stop 9", "")
    simulate(tmp_path, spheres, commands, ranks=2)
    # Step 4 is now the start of the second run.
    for step in [0] * from_the_start + [2, 4, 7]:
        rate = (box_at(tmp_path, step + 1) - box_at(tmp_path, step)) / 1e-5
        rows = np.loadtxt(tmp_path / f"step{step}.dump", skiprows=9)
        assert_close(
            rows[:, 10:],
            forces_in(box_at(tmp_path, step), rate, rows, spheres.radius),
            2e-3,
        )


@pytest.mark.parametrize("every", [1, 5])
def test_a_free_sphere_in_extension_has_einsteins_viscosity(tmp_path, every):
    commands = style("1 0.05 1") + f"""
set type 1 density 0.1
fix move all nve/sphere
fix cell all deform {every} x trate 0.01 y volume remap v
compute p all pressure NULL virial
thermo_style custom step c_p[1] c_p[2]
timestep 0.002
run 200
print "einstein: $((c_p[2]-c_p[1])/(4*0.01)/(atoms*4/3*PI/vol))"
"""
    found = simulate(tmp_path, sparse(), commands)
    assert printed(found.log, "einstein") == pytest.approx(2.5, rel=1e-3)
    assert_close(found.v, (found.x - 60) * [0.01, -0.01, 0], 2e-3)


def test_a_given_flow(tmp_path):
    spheres = replace(scattered(MIXED), side=40.0)
    commands = "variable rate equal 0.1*3\n" + style("1 0.05 1 flow xy v_rate flow z 2")
    found = simulate(tmp_path, spheres, commands, before="boundary p f p")
    force, torque, stresses = expected(spheres, 1, 0.05, 1, rate=0.3)
    assert_close(found.force, force + np.outer(6 * np.pi * spheres.radius, [0, 0, 2]))
    assert_close(found.torque, torque)
    assert_close(found.stresses, stresses)


@pytest.mark.parametrize("flow", ["", "flow xy $(0.01/33) flow x $(-0.01*1.1/33)"])
def test_between_moving_walls_of_spheres(tmp_path, flow):
    x = 2.2 * (np.array(list(np.ndindex(16, 16, 2))) + 0.5)
    commands = style(f"1 0.01 3 gaps reduced {flow}") + """
group top id 31:512:32 32:512:32
group bottom id 1:512:32 2:512:32
group free subtract all top bottom
fix move free nve/sphere
fix pull top move linear 0.01 0 0 units box
timestep 0.004
run 1000
"""
    ones = np.ones(512, int)
    spheres = replace(
        sparse(), x=x, radius=ones, v=0 * x, w=0 * x, types=ones, side=35.2
    )
    found = simulate(tmp_path, spheres, commands, before="boundary p f p")
    assert ("against a fluid at rest" in found.log) == (not flow)
    assert (abs(found.v[:, 0] / 0.01 - (x[:, 1] - 1.1) / 33).max() < 0.02) == bool(flow)


@pytest.mark.parametrize(
    "flow, words",
    [
        ("xy 1", "would jump at the periodic boundary in y"),
        ("xw 1", "unknown flow 'xw'"),
        ("x fast", "flow x = fast is neither"),
        ("x v_none", "v_none does not name an equal-style variable"),
        ("x", "flow lacks a value"),
    ],
)
def test_a_bad_flow(tmp_path, flow, words):
    status, log = attempt(tmp_path, sparse(), style(f"1 0.1 1 flow {flow}"))
    assert status and re.search(rf"ERROR.*{re.escape(words)}", log), log
