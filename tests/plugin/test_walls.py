"""fix wall/twosphere, against the lubrication unit and the exact wall."""

import re
from dataclasses import replace

import numpy as np
import pytest

import twosphere_lubrication_array as lubrication
import twosphere_wall_array as wall
from driver import (
    MIXED,
    Spheres,
    assert_close,
    attempt,
    printed,
    scattered,
    simulate,
    sparse,
    style,
)

CLOSED = "boundary f f f"


def resting(x, radius, side, density=1.0):
    ones = np.ones(len(x), int)
    return Spheres(x, radius * ones, 0 * x, 0 * x, side, ones, density=density)


@pytest.mark.parametrize("ranks, gaps", [(1, "length"), (2, "reduced")])
def test_each_face_adds_its_film_and_gives_its_force(tmp_path, ranks, gaps):
    s, options = scattered(MIXED), {"before": CLOSED, "ranks": ranks}
    settings = style(f"2 0.01 1.5 drag no gaps {gaps}")
    walls = """
variable top equal 15.1
fix w all wall/twosphere xlo EDGE yhi v_top zlo -0.1 zhi 15 velocity zhi 1 2 -3
thermo_style custom step f_w[1] f_w[2] f_w[3] f_w[4] f_w[4][1] f_w[4][2]
thermo_modify norm no
run 0
print "walls: $(f_w[1]) $(f_w[2]) $(f_w[3]) $(f_w[4]) $(f_w[4][1]) $(f_w[4][2])"
"""
    without, found = (
        simulate(tmp_path, s, settings + x, **options) for x in ("", walls)
    )
    unit, force, torque, on_walls = s.radius if gaps == "reduced" else 1, 0, 0, []
    for axis, position, u in (
        (0, 0, 0),
        (1, 15.1, 0),
        (2, -0.1, 0),
        (2, 15, (1, 2, -3)),
    ):
        r = (position - s.x) * np.eye(3)[axis]
        F, T, _ = lubrication.forces(
            r, s.radius, np.inf, 2, 0.01 * unit, 1.5 * unit, s.v, s.w, np.ones(3) * u
        )
        force, torque, on_walls = force + F, torque + T, [*on_walls, -F[:, axis].sum()]
    assert_close(found.force - without.force, force)
    assert_close(found.torque - without.torque, torque)
    assert_close(printed(found.log, "walls"), np.r_[on_walls, -F.sum(axis=0)[:2]])


@pytest.mark.parametrize(
    "axis, along, upper", [(2, 0, False), (1, 2, True), (0, 2, False)]
)
def test_a_free_sphere_in_couette_flow_moves_as_near_a_true_wall(
    tmp_path, axis, along, upper
):
    a, side, speed = 1.5, 200.0, 1e-3
    gaps, x = np.geomspace(0.005, 5, 12), np.full((12, 3), 20.0)
    x[:, along] += 12 * np.arange(12)
    x[:, axis] = side - a * (1 + gaps) if upper else a * (1 + gaps)
    name, velocity = "xyz"[axis], " ".join(map(str, speed * np.eye(3)[along]))
    commands = style("1 1e-3 3 gaps reduced") + f"""
fix w all wall/twosphere {name}lo EDGE {name}hi EDGE velocity {name}{"lo" if upper else "hi"} {velocity}
fix move all nve/sphere
timestep 0.002
run 4000
"""
    found = simulate(tmp_path, resting(x, a, side), commands, before=CLOSED)
    r = np.outer(a * (1 + gaps), np.eye(3)[axis]) * (1 if upper else -1)
    true = wall.motion(r, a, 1, shear=speed / side * np.eye(3)[along])
    across = 3 - axis - along
    assert found.v[:, along] == pytest.approx(true.velocity[:, along], rel=0.05)
    assert found.w[:, across] == pytest.approx(
        true.angular_velocity[:, across], rel=0.011
    )
    assert "WARNING" not in found.log


@pytest.mark.parametrize("motion", ["0 velocity zlo 0 0 0.5", "v_floor"])
def test_a_rising_wall_carries_the_fluid_and_a_sphere(tmp_path, motion):
    commands = style("1 1e-3 3") + f"""
variable floor equal 0.5*time
fix w all wall/twosphere zlo {motion}
fix move all nve/sphere
timestep 0.002
run 2000
"""
    bead = replace(
        resting(np.array([[5.0, 5, 1.5]]), 1, 10.0), v=np.array([[0, 0, 0.5]])
    )
    found = simulate(tmp_path, bead, commands, before=CLOSED)
    assert (
        found.x[0, 2] == pytest.approx(3.5, abs=2e-3) and abs(found.force).max() < 1e-6
    )


def test_the_noise_of_a_wall_holds_the_temperature(tmp_path):
    x = np.array([(5 * i + 2.5, 5 * j + 2.5, 1.1) for i, j in np.ndindex(20, 20)])
    commands = style("1 0.05 2 temperature 0.01 3 drag no") + """
fix w all wall/twosphere zlo 0
fix move all nve/sphere
timestep 5e-4
compute moving all ke
compute turning all erotate/sphere
run 4000
fix mean all ave/time 10 400 8000 c_moving c_turning
run 4000
print "energies: $(f_mean[1]) $(f_mean[2])"
"""
    log = simulate(
        tmp_path, resting(x, 1, 100.0, 0.3), commands, before="boundary p p f"
    ).log
    assert printed(log, "energies") / (1.5 * 400) == pytest.approx(
        [0.01, 0.01], rel=0.05
    )


def test_the_wall_is_in_the_stability_bound(tmp_path):
    commands = style("1 1e-3 2") + "fix w all wall/twosphere zlo 0\ntimestep 0.01\n"
    log = simulate(
        tmp_path, resting(np.array([[5, 5, 1.01]]), 1, 10.0), commands, before=CLOSED
    ).log
    mass = 4 / 3 * np.pi
    rate = lubrication.film((0, 0, -1.01), 1, np.inf, 1, 1e-3, 2).rate(mass, np.inf)
    safe = float(re.search(r"stability bound.* below (\S+)", log)[1])
    assert safe == pytest.approx(2 / (rate + 20 * np.pi / mass), rel=1e-5)


@pytest.mark.parametrize(
    "words, message",
    [
        ("", "needs a face"),
        ("zlow 0", "unknown word 'zlow'"),
        ("zlo", "zlo lacks a value"),
        ("zlo low", "zlo = low is neither"),
        ("zlo 0 zlo 1", "given twice"),
        ("zlo 0 velocity zhi 1 0 0", "must come after the face zhi"),
        ("xlo 0", "periodic direction"),
        ("zlo 30", "behind the face zlo"),
        ("zlo 0 ylo 0 velocity zlo 1 0 0 velocity ylo 1 0 0", "the keyword flow"),
        (
            "zlo 0\npair_style zero 1\npair_coeff * *",
            "takes its settings from pair_style twosphere",
        ),
    ],
)
def test_a_bad_wall(tmp_path, words, message):
    commands = style("1 0.1 1") + f"fix w all wall/twosphere {words}\n"
    status, log = attempt(tmp_path, sparse(), commands, before="boundary p f f")
    assert status and re.search(rf"ERROR.*{re.escape(message)}", log), log


@pytest.mark.parametrize("share, low, high", [(0.98, 0.97, 1.03), (8, 0.5, 0.97)])
def test_the_step_that_draws_no_warning_holds_contacts_to_3_percent(
    tmp_path, share, low, high
):
    """Brownian spheres are pressed onto a springy wall. Boltzmann's law gives its energy."""
    x = np.array([(5 * i + 2.5, 5 * j + 2.5, 1.02) for i, j in np.ndindex(30, 30)])
    spheres, weight, stiffness = resting(x, 1, 150.0, 3), 30, 5000
    mass = 3 * 4 / 3 * np.pi
    rate = lubrication.film((0, 0, -1), 1, np.inf, 1, 0.01, 1).rate(mass, np.inf)
    step = share * 0.05 / rate
    commands = style("1 0.01 1 temperature 1 3") + f"""
neighbor 0.1 bin
fix w all wall/twosphere zlo 0
fix spring all wall/harmonic zlo 0 {stiffness} 1 1 units box
fix press all addforce 0 0 {-weight}
fix move all nve/sphere
timestep {step}
run {10 * round(0.3 / step)}
reset_timestep 0
fix mean all ave/time 10 {round(1 / step)} {10 * round(1 / step)} f_spring
run {10 * round(1 / step)}
print "energy: $(f_mean)"
"""
    log = simulate(tmp_path, spheres, commands, before="boundary p p f").log
    gap = np.linspace(-0.1, 1, 100_001)
    energy = stiffness * np.minimum(gap, 0) ** 2
    true = np.average(energy, weights=np.exp(-energy - weight * gap))
    assert low < printed(log, "energy") / (900 * true) < high
    assert ("bias contacts by more than 3%" in log) == (share > 1)


@pytest.mark.parametrize("face, flow", [("zlo", 0), ("zhi", 1), ("xhi", 2), ("ylo", 0)])
@pytest.mark.parametrize("gap", [0.005, 0.02, 0.1, 0.5, 2])
def test_a_free_sphere_has_its_stresslet(tmp_path, face, flow, gap):
    axis, inwards = "xyz".index(face[0]), 1 if face[1:] == "lo" else -1
    normal, along = inwards * np.eye(3)[axis], np.eye(3)[flow]
    a, rate = 1.3, 1e-4
    x = np.where(normal, 50 - 50 * inwards + normal * a * (1 + gap), 5)
    other = face[0] + ("hi" if inwards > 0 else "lo")
    lid = " ".join(map(str, 100 * rate * along))
    commands = style("1 0.001 3 gaps reduced") + f"""
change_box all boundary f f f
fix w all wall/twosphere {face} EDGE {other} EDGE velocity {other} {lid}
fix_modify w virial yes
fix move all nve/sphere
compute p all pressure NULL virial
thermo_style custom step c_p[*]
timestep 1e-4
run 5000
print "S: $(-c_p[{3 + flow + axis}]*vol)"
"""
    at_rest = np.zeros((1, 3))
    lone = Spheres(x[None], np.array([a]), at_rest, at_rest, 100, [1], density=0.1)
    exact = wall.motion(-a * (1 + gap) * normal, a, 1, shear=rate * along).stresslet
    found = printed(simulate(tmp_path, lone, commands).log, "S")
    assert found == pytest.approx(exact[axis][flow], rel=0.035)


def test_all_the_force_on_a_wall_is_the_virial_of_the_cell(tmp_path):
    """Unequal spheres, free of contacts, once their velocities have settled."""
    spheres = scattered([0.8, 1.0])
    commands = style("1 0.05 3 gaps reduced") + """
change_box all boundary p p f
fix w all wall/twosphere zlo 0 zhi 15 velocity zhi 1e-3 0 0 force all
fix_modify w virial yes
fix move all nve/sphere
compute p all pressure NULL virial
thermo_style custom step c_p[5] f_w[1][1] f_w[2][1]
thermo_modify norm no
timestep 2e-3
run 3000
print "stress: $(-c_p[5]) $(f_w[1][1]/225) $(-f_w[2][1]/225)"
"""
    still = replace(spheres, v=0 * spheres.v, w=0 * spheres.w)
    virial, *walls = printed(simulate(tmp_path, still, commands).log, "stress")
    assert virial > 0 and walls == pytest.approx([virial, virial], rel=1e-3)


@pytest.mark.parametrize("gap, too_fast", [(0.5, 1.13), (1, 1.22), (3, 1.38)])
def test_under_a_force_a_sphere_is_as_fast_as_the_manual_says(tmp_path, gap, too_fast):
    commands = style("1 0.001 3 gaps reduced") + """
change_box all boundary p p f
fix w all wall/twosphere zlo 0
fix push all addforce 0 0 $(-6*PI*1e-6)
fix move all nve/sphere
timestep 1e-4
run 3000
"""
    x, at_rest = np.array([[5, 5, 1 + gap]]), np.zeros((1, 3))
    lone = Spheres(x, np.ones(1), at_rest, at_rest, 50, [1], density=0.1)
    speed = -1e6 * simulate(tmp_path, lone, commands).v[0, 2]
    exact = wall.mobility_scalars(gap)[0]
    assert speed / exact == pytest.approx(too_fast, abs=0.006)
