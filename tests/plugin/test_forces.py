"""The pair style against the lubrication unit, on one rank and on two."""

import re
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from driver import (
    MIXED,
    Spheres,
    assert_close,
    attempt,
    expected,
    films,
    printed,
    scattered,
    simulate,
    style,
)

SHEAR = "fix shear all deform 1 xy erate 0.3 remap v\n"


def assert_matches(found, spheres, *settings, **options):
    force, torque, stresses = expected(spheres, *settings, **options)
    assert_close(found.force, force)
    assert_close(found.torque, torque)
    assert_close(found.stresses, stresses)
    assert_close(-found.pressure * spheres.side**3, stresses.sum(axis=0))


@pytest.mark.parametrize(
    "second", [(5.9, 6.5, 6.75), (9.2, 19.1, 5.3)], ids=["inside", "across"]
)
def test_two_spheres_match_the_unit(tmp_path, second):
    first = (5, 5, 5) if second[1] < 10 else (5, 1.2, 5)
    v, w = np.random.default_rng(0).normal(size=(2, 2, 3))
    pair = Spheres(
        np.array([first, second], float),
        np.array([1, 1.2]),
        v,
        w,
        20.0,
        np.array([1, 2]),
        tilt=3.0,
    )
    assert abs(expected(pair, 0.7, 1e-3, 0.5, drag=False)[0]).max() > 1
    found = simulate(tmp_path, pair, style("0.7 1e-3 0.5") + SHEAR)
    assert_matches(found, pair, 0.7, 1e-3, 0.5, rate=0.3)


@pytest.mark.parametrize(
    "radii, by_type, keywords, options",
    [
        (MIXED, True, "", {}),
        (MIXED, True, "gaps reduced beyond grid", {"reduced": True, "beyond": "grid"}),
        (
            np.linspace(0.7, 1.3, 50),
            False,
            "gaps reduced beyond stresslets",
            {"reduced": True, "beyond": "stresslets"},
        ),
        (np.linspace(0.7, 1.3, 20), True, "drag no gaps length", {"drag": False}),
    ],
)
def test_many_spheres_in_shear(tmp_path, radii, by_type, keywords, options):
    spheres = replace(scattered(radii, by_type), tilt=0.5)
    found = simulate(tmp_path, spheres, style(f"2 0.01 1.5 {keywords}") + SHEAR)
    assert_matches(
        found, replace(spheres, x=found.x), 2, 0.01, 1.5, rate=0.3, **options
    )


def test_pair_forces_balance_with_noise_too(tmp_path):
    spheres = replace(scattered(MIXED), side=40.0)
    found = simulate(tmp_path, spheres, style("1 1e-3 1.5 drag no temperature 5 7"))
    assert abs(found.force.sum(axis=0)).max() < 1e-13 * abs(found.force).sum()
    moment = found.torque + np.cross(found.x, found.force)
    assert abs(moment.sum(axis=0)).max() < 1e-13 * abs(moment).sum()


@pytest.mark.parametrize("noise", ["", "temperature 3 11"])
def test_ranks_and_newton_do_not_matter(tmp_path, noise):
    commands = (
        style(f"1 0.02 1.5 {noise}")
        + SHEAR
        + "fix move all nve/sphere\ntimestep 1e-4\nrun 20\n"
    )
    first, *others = (
        simulate(
            tmp_path, scattered(MIXED), commands, ranks=ranks, before=f"newton {newton}"
        )
        for ranks, newton in product((1, 2), ("on", "off"))
    )
    assert "on 2 procs" in others[-1].log
    for other, name in product(others, ("force", "torque", "stresses", "pressure")):
        assert_close(getattr(other, name), getattr(first, name), 1e-10)


def test_the_noise_changes_with_the_seed_and_the_step(tmp_path):
    still = replace(scattered(MIXED), v=np.zeros((216, 3)), w=np.zeros((216, 3)))
    forces = [
        simulate(
            tmp_path,
            still,
            style(f"1 0.2 1 temperature 1 {seed}") + f"reset_timestep {step}\n",
        ).force.ravel()
        for seed, step in ((1, 1), (2, 1), (1, 2))
    ]
    assert abs(np.corrcoef(forces) - np.eye(3)).max() < 0.2


@pytest.mark.parametrize("overlaid", [False, True])
def test_a_restart_continues_the_run(tmp_path, overlaid):
    settings = "1.5 0.05 2 gaps reduced beyond stresslets temperature 2 5"
    coefficients = "pair_coeff * * granular hooke 100 0 tangential linear_history 50 0 0.5 damping velocity\npair_coeff * * twosphere\n"
    start = (
        f"pair_style hybrid/overlay granular twosphere {settings}\n{coefficients}"
        if overlaid
        else style(settings)
    )
    moving = "fix move all nve/sphere\ntimestep 1e-4\nrun 30\n"
    whole = simulate(
        tmp_path,
        scattered(MIXED),
        f"{start}{moving}write_restart half.restart\nrun 30\n",
    )
    resumed = simulate(
        tmp_path,
        None,
        "read_restart half.restart\n" + coefficients * overlaid + moving,
        ranks=2,
    )
    for name in ("x", "v", "w", "force"):
        assert_close(getattr(resumed, name), getattr(whole, name), 1e-9)


def test_overlaid_on_a_granular_style_the_forces_add(tmp_path):
    spheres, contact = (
        scattered(MIXED),
        "hooke 1e3 0 tangential linear_history 50 0 0.5 damping velocity",
    )
    dry = simulate(
        tmp_path, spheres, f"pair_style granular\npair_coeff * * {contact}\n"
    )
    commands = f"pair_style hybrid/overlay granular twosphere 1 0.1 1\npair_coeff * * granular {contact}\npair_coeff * * twosphere\n"
    wet, (force, _, stresses) = simulate(tmp_path, spheres, commands), expected(
        spheres, 1, 0.1, 1
    )
    assert_close(wet.force - dry.force, force)
    assert_close((dry.pressure - wet.pressure) * 15**3, stresses.sum(axis=0))


@pytest.mark.parametrize(
    "growth, keywords", [(0.8, ""), (1.4, ""), (1.7, "max_radius 1.8")]
)
def test_radii_that_change_during_a_run(tmp_path, growth, keywords):
    spheres = scattered([1.0])
    commands = style(f"1 0.05 1 {keywords}") + f"""
variable size equal 2*(1+{growth - 1}*step/10)
group some id 1:216:2
fix grow some adapt 1 atom diameter v_size
dump during all custom 10 during.dump id fx fy fz radius
dump_modify during sort id format float %.17g delay 10
run 10
undump during
"""
    simulate(tmp_path, spheres, commands)
    during = np.loadtxt(tmp_path / "during.dump", skiprows=9)
    assert during[:2, 4] == pytest.approx([growth, 1])
    assert_close(
        during[:, 1:4], expected(replace(spheres, radius=during[:, 4]), 1, 0.05, 1)[0]
    )


# Metres, seconds, newtons and pascal seconds in each system's unit.
@pytest.mark.parametrize(
    "units, length, time, force, viscosity",
    [
        ("si", 1, 1, 1, 1),
        ("micro", 1e-6, 1e-6, 1e-9, 1e-3),
        ("real", 1e-10, 1e-15, 4184 / 6.02214e23 / 1e-10, 0.1),
        ("metal", 1e-10, 1e-12, 1.602177e-9, 0.1),
    ],
)
def test_unit_systems(tmp_path, units, length, time, force, viscosity):
    spheres = scattered(MIXED)
    found = simulate(tmp_path, spheres, style("0.01 0.01 1"), before=f"units {units}")
    in_newtons = expected(spheres, 0.01 * viscosity, 0.01, 1)[0] * length**2 / time
    assert_close(found.force * force, in_newtons, 1e-5)


@pytest.mark.parametrize("ranks, newton", [(1, "off"), (2, "on")])
def test_the_warning_gives_the_safe_time_step(tmp_path, ranks, newton):
    spheres = scattered(MIXED)
    mass, (i, j, film, _) = 4 / 3 * np.pi * spheres.radius**3, films(
        spheres, 1, 0.01, 1
    )
    rates = film.rate(mass[i], mass[j])
    safe = 2 / max(
        np.bincount(np.r_[i, j], np.r_[rates, rates])
        + 20 * np.pi * spheres.radius / mass
    )
    options = {"ranks": ranks, "before": f"newton {newton}"}
    below, above = (
        simulate(
            tmp_path,
            spheres,
            style("1 0.01 1") + f"timestep {share * safe}\n",
            **options,
        ).log
        for share in (0.99, 1.01)
    )
    (warned,) = re.findall(r"beyond the stability bound.* below (\S+)", above)
    assert "stability" not in below and float(warned) == pytest.approx(safe, rel=1e-5)


def test_the_warning_comes_when_a_gap_closes_during_a_run(tmp_path):
    x, v = np.array([[5.0, 5, 5], [7.3, 5, 5]]), np.zeros((2, 3))
    pair = Spheres(x, np.ones(2), v, v, 20.0, np.ones(2, int))
    commands = """
group first id 1
group second id 2
fix push first move linear 0.1 0 0
fix move second nve/sphere
fix hold second setforce 0 0 0
timestep 0.01
run 300
"""
    log = simulate(tmp_path, pair, style("1 1e-3 1") + commands).log
    assert re.findall(r"stability bound at step (\d+)", log)[0] == "300"


@pytest.mark.parametrize(
    "commands, words",
    [
        (style("1 0.1"), "needs MU, MIN_GAP and CUTOFF"),
        (style("0 0.1 1"), "MU = 0 is outside the valid range 0 < MU"),
        (style("1 nan 1"), "MIN_GAP = nan is outside"),
        (style("1 0.1 wide"), "CUTOFF = wide is outside"),
        (style("1 1 0.5"), "CUTOFF = 0.5 must exceed MIN_GAP = 1"),
        (style("1 0.1 1 gap reduced"), "unknown keyword 'gap': choose from gaps,"),
        (
            style("1 0.1 1 beyond oseen"),
            "unknown beyond 'oseen': choose from rotne-prager,",
        ),
        (style("1 0.1 1 temperature 1"), "temperature lacks a value"),
        (style("1 0.1 1 temperature -1 3"), "T = -1 is outside the valid range 0 <= T"),
        (style("1 0.1 1 temperature 1 2.5"), "SEED = 2.5 is not an integer"),
        (style("1 0.1 6 temperature 1 2"), "periodic length 15 must be at least"),
        (style("1 0.1 1") + "pair_coeff 1 1 2.5\n", "has no coefficients"),
        (style("1 0.1 1") + "comm_modify vel no\n", "comm_modify vel yes"),
        (style("1 0.1 1") + SHEAR.replace("remap v", "remap x"), "remap v"),
        (style("1 0.1 1") + SHEAR.replace("remap v", "remap none"), "remap v"),
        (style("1 0.1 1") + "set atom 3 diameter 0\n", "atom 3 has the radius 0"),
        (
            style("1 0.1 1") + "set atom 3 x 1 y 1 z 1\nset atom 4 x 1 y 1 z 1\n",
            "|r| is outside",
        ),
        (
            style("1 0.1 1")
            + "variable d equal 2+step\nfix g all adapt 1 atom diameter v_d\nrun 5\n",
            "raise max_radius",
        ),
        (
            "clear\nregion box block 0 9 0 9 0 9\ncreate_box 1 box\nmass 1 1\n"
            + style("1 0.1 1")
            + "run 0\n",
            "needs atom_style sphere",
        ),
    ],
)
def test_errors_name_their_cause(tmp_path, commands, words):
    status, log = attempt(tmp_path, scattered(MIXED), commands)
    assert status and re.search(rf"ERROR.*{re.escape(words)}", log), log


@pytest.mark.parametrize("ranks, newton", [(1, "on"), (2, "on"), (2, "off")])
@pytest.mark.parametrize("gaps", ["2 gaps reduced", "1"])
def test_a_stress_for_each_atom_changes_neither_the_total_nor_the_motion(
    tmp_path, ranks, newton, gaps
):
    spheres = scattered(np.linspace(0.7, 1.3, 50), by_type=False)
    commands = style(f"2 0.05 {gaps} beyond grid") + SHEAR + """
fix move all nve/sphere
compute p all pressure NULL pair
fix mean all ave/time 5 3 15 c_p[*]
timestep 1e-4
{}
run 15
print "mean: $(f_mean[1]) $(f_mean[2]) $(f_mean[3]) $(f_mean[4]) $(f_mean[5]) $(f_mean[6])"
"""
    watched = "compute s all stress/atom NULL pair\ndump s all custom 1 s.dump c_s[1]"
    quick, slow = (
        simulate(
            tmp_path,
            spheres,
            commands.format(x),
            ranks=ranks,
            before=f"newton {newton}",
        )
        for x in ("", watched)
    )
    assert_close(printed(quick.log, "mean"), printed(slow.log, "mean"))
    assert_close(np.c_[quick.v, quick.w], np.c_[slow.v, slow.w], 1e-9)
