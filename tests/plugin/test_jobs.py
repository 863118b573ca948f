"""Jobs that need more than the forces: each is right, or says why it cannot be."""

import re

import numpy as np
import pytest

from driver import lammps, printed, style

PLAIN = style("1 0.01 3 gaps reduced")
MOVE = "fix move all nve/sphere\n"
SHEAR = "fix shear all deform 1 xy erate 0.1 remap v\n"
STRESS = "compute p all pressure NULL virial\nthermo_style custom step c_p[4]\n"


MOLECULAR = "hybrid sphere molecular"


def job(
    folder,
    commands,
    at=("10 10 10",),
    boundary="p p p",
    density=0.1,
    status=0,
    atoms="sphere",
    ranks=1,
):
    """Unit spheres in a box of side 20."""
    spheres = "".join(f"create_atoms 1 single {x}\n" for x in at)
    (folder / "in.job").write_text(f"""
atom_style {atoms}
atom_modify map yes
boundary {boundary}
comm_modify vel yes {"cutoff 8" * (atoms == MOLECULAR)}
region box prism 0 20 0 20 0 20 0 0 0
create_box 1 box
{"mass 1 1" * (atoms == MOLECULAR)}
{spheres}
set atom * diameter 2
set atom * density {density}
{commands}""")
    found, log = lammps(folder, "-in", "in.job", ranks=ranks)
    assert found == status, log
    return log


def test_noise_stays_in_the_plane(tmp_path):
    (tmp_path / "in.job").write_text(f"""
dimension 2
atom_style sphere
comm_modify vel yes
boundary p f p
lattice sq 0.2
region box block 0 10 -0.5 9.5 -0.05 0.05
create_box 1 box
create_atoms 1 box
set atom * diameter 2
set atom * density 1
{style("1 0.2 3 gaps reduced temperature 1 3")}
fix floor all wall/twosphere ylo EDGE yhi EDGE
fix stop all wall/reflect ylo EDGE yhi EDGE
{MOVE}
variable out atom abs(z)+abs(vz)+abs(c_spin[1])+abs(c_spin[2])
compute spin all property/atom omegax omegay
compute out all reduce max v_out
fix mean all ave/time 10 200 2500 c_thermo_temp
thermo_style custom step c_out
timestep 1e-3
run 2500
print "found: $(f_mean) $(c_out)"
""")
    temperature, out_of_plane = printed(lammps(tmp_path, "-in", "in.job")[1], "found")
    assert temperature == pytest.approx(1, abs=0.06) and out_of_plane == 0


@pytest.mark.parametrize("overlaid", [False, True])
def test_a_wall_holds_a_set_stress(tmp_path, overlaid):
    """The lid's speed gains the miss at each step. A sphere's stress is (10/3) pi rate."""
    pair = "pair_style hybrid/overlay zero 2 twosphere 1 0.01 3 gaps reduced\n"
    pair += "pair_coeff * * zero\npair_coeff * * twosphere\n"
    commands = f"""
{pair if overlaid else PLAIN}
compute p all pressure NULL pair
variable miss equal 2+c_p[5]*vol
fix mean all ave/time 1 1 1 v_miss ave running
variable drive equal 0.3*step*f_mean+0.5*v_miss
fix walls all wall/twosphere zlo 0 zhi 20 velocity zhi v_drive 0 0 units box
{MOVE}
thermo_style custom step c_p[5]
timestep 1e-3
run 1500
print "found: $(-c_p[5]*vol) $(v_drive)"
"""
    stress, speed = printed(job(tmp_path, commands, boundary="p p f"), "found")
    assert stress == pytest.approx(2, rel=1e-3)
    assert speed / 20 == pytest.approx(2 / (10 / 3 * np.pi), rel=1e-3)


def test_a_flow_sees_the_pressure_of_the_last_run(tmp_path):
    commands = f"""
variable rate equal 0.1
{style("1 0.01 3 gaps reduced flow xz v_rate")}
compute p all pressure NULL pair
thermo_style custom step c_p[5]
run 1
variable rate equal -c_p[5]*vol
run 0
print "stress: $(-c_p[5]*vol)"
"""
    stress = printed(job(tmp_path, commands, boundary="p p f"), "stress")
    assert stress == pytest.approx(0.1 * (10 / 3 * np.pi) ** 2)


def dumbbell(folder, y, flow=SHEAR, **options):
    commands = f"""
{"set atom 2 image 0 1 0" * (y > 19)}
{PLAIN}neigh_modify exclude group all all
fix move all rigid single
{flow}{STRESS}
compute spins all property/atom omegaz
compute spin all reduce ave c_spins
thermo_style custom step c_p[4] c_spin
timestep 0.002
run 100
print "found: $(c_spin) $(-c_p[4]*vol)"
"""
    return job(folder, commands, [f"10 {y - 1} 10", f"10 {(y + 1) % 20} 10"], **options)


def test_a_rigid_body_has_the_stress_that_it_dissipates(tmp_path):
    """Two beads at y = +-1 turn at the rate that dissipates least."""
    spin = -0.1 * (6 + 4) / (6 + 8)
    heat = 2 * np.pi * (6 * (0.1 + spin) ** 2 + 8 * (0.05 + spin) ** 2 + 10 / 3 * 0.01)
    found = printed(dumbbell(tmp_path, 10), "found")
    assert found == pytest.approx([spin, heat / 0.1], rel=2e-3)


def test_a_rigid_body_may_not_cross_a_moving_boundary(tmp_path):
    assert "has crossed the moving boundary in y" in dumbbell(tmp_path, 19.5, status=1)
    assert "WARNING" not in dumbbell(tmp_path, 19.5, flow="")


@pytest.mark.parametrize("style_of_fix", ["rigid single", "rigid/small molecule"])
@pytest.mark.parametrize("ranks", [1, 2])
def test_a_body_that_crossed_before_the_shear_is_like_any_other(
    tmp_path, style_of_fix, ranks
):
    """The run is long enough for the box to flip."""

    def sheared(images, flip="yes", status=0):
        commands = f"""
set atom * mol 1
set atom * image 0 {images} 0
{PLAIN}neigh_modify exclude group all all
fix move all {style_of_fix}
{STRESS}{SHEAR.strip()} flip {flip}
timestep 0.002
run 3000
print "found: $(-c_p[4]*vol)"
"""
        at = ["10 9 10", "10 11 10"]
        return job(tmp_path, commands, at, status=status, atoms=MOLECULAR, ranks=ranks)

    assert "the keyword flip no" in sheared(2, status=1)
    true = printed(sheared(0), "found")
    assert printed(sheared(2, flip="no"), "found") == pytest.approx(true, rel=1e-6)


def test_a_body_may_not_cross_all_at_once_either(tmp_path):
    commands = f"{PLAIN}fix move all rigid single\nfix push all addforce 0 100 0\n{SHEAR}{STRESS}timestep 0.002\nrun 1000\n"
    log = job(tmp_path, commands, ["9 17 10", "11.5 17 10"], status=1)
    assert "has crossed the moving boundary in y" in log


@pytest.mark.parametrize(
    "fixes",
    [
        "fix move all rigid single",
        "fix move all rigid/nve single",
        "fix move all rigid/small molecule",
        "run 0\nfix move all rigid single",
    ],
)
@pytest.mark.parametrize("stress", ["-c_p[5]*vol", "c_sum"])
def test_a_variable_sees_the_whole_stress_of_a_body(tmp_path, fixes, stress):
    """The fluid moves in y at a millionth of what the variable sees, and carries the body along."""
    commands = f"""
set atom * mol 1
compute p all pressure NULL virial
compute each all stress/atom NULL virial
compute sum all reduce sum c_each[5]
variable probe equal 1e-6*{stress}
{style("1 0.01 3 gaps reduced flow xz 0.01 flow y v_probe")}
thermo_style custom step c_p[5] c_sum
timestep 1e-3
{fixes}
run 1000
print "found: $(-c_p[5]*vol) $(1e6*vy[1])"
"""
    log = job(tmp_path, commands, ["8 10 8", "12 10 12"], "f f f", atoms=MOLECULAR)
    true, seen = printed(log, "found")
    assert true == pytest.approx(0.963, abs=1e-3) and seen == pytest.approx(
        true, rel=1e-3
    )


@pytest.mark.parametrize(
    "compute, column",
    [
        ("stress/atom NULL virial", "[5]"),
        ("centroid/stress/atom NULL virial", "[5]"),
        ("pe/atom", ""),
    ],
)
def test_a_variable_reads_each_atoms_tally_beside_bonds_and_angles(
    tmp_path, compute, column
):
    """Many more atoms join before the second run."""
    (tmp_path / "in.job").write_text(f"""
atom_style hybrid sphere molecular
atom_modify map yes
boundary p p f
comm_modify vel yes cutoff 8
region box block 0 100 0 100 0 100
create_box 1 box bond/types 1 angle/types 1 dihedral/types 1 improper/types 1 extra/bond/per/atom 2 extra/angle/per/atom 1 extra/special/per/atom 4
mass 1 1
create_atoms 1 single 10 10 2.9
create_atoms 1 single 10 10 5.2
create_atoms 1 single 12 10 6
set atom * diameter 2
set atom * density 1
bond_style harmonic
bond_coeff 1 100 2.2
angle_style harmonic
angle_coeff 1 10 120
dihedral_style zero
dihedral_coeff *
improper_style zero
improper_coeff *
create_bonds single/bond 1 1 2
create_bonds single/bond 1 2 3
create_bonds single/angle 1 1 2 3
compute each all {compute}
compute sum all reduce sum c_each{column}
variable probe equal 0.001*c_sum
{style("1 0.01 3 gaps reduced flow xz v_probe")}{MOVE}timestep 1e-3
thermo_style custom step c_sum
run 10
print "first: $(c_sum)"
region above block 0 99 0 99 20 99
lattice sc 0.03
create_atoms 1 region above
run 2
""")
    status, log = lammps(tmp_path, "-in", "in.job")
    assert status == 0 and abs(printed(log, "first")) > 0.1, log


def test_the_centroid_stress_of_a_whole_body_is_symmetric(tmp_path):
    commands = f"""
set atom * mol 1
{style("1 0.01 3 gaps reduced flow xy 0.1")}neigh_modify exclude group all all
fix move all rigid/small molecule
compute each all centroid/stress/atom NULL virial
compute sum all reduce sum c_each[4] c_each[7]
{STRESS}thermo_style custom step c_p[4] c_sum[*]
timestep 0.002
run 200
print "found: $(-c_p[4]*vol) $(c_sum[1]) $(c_sum[2])"
"""
    log = job(tmp_path, commands, ["10 9 10", "10 11 10"], "f f f", atoms=MOLECULAR)
    true, *both = printed(log, "found")
    assert both == pytest.approx([true, true], rel=2e-3)


# Each is fix deform, and the same flow as the pair style takes it.
FLOWS = {
    "shear": ("xy erate 0.5", "flow xy 0.5"),
    "by a distance": ("xy delta 10 units box", "flow xy 0.25"),
    "extension": (
        "x trate 0.1 y volume",
        "flow xx 0.1 flow x -1 flow yy -0.1 flow y 1",
    ),
}
ACROSS = ["10 0.3 10", "10.5 18 10", "0.9 10 5", "18.8 10.4 5"]


def rerun(
    folder,
    deform,
    flow,
    dump="pbc yes format float %.15g",
    between="unfix shear",
    **options,
):
    """The spheres are so heavy that they keep their spins, which a rerun cannot read."""
    commands = f"""
{PLAIN}{MOVE}fix shear all deform 1 {deform} remap v
velocity all set 0 -0.3 0 units box
compute p all pressure NULL virial
variable S equal -(c_p[4]+c_p[1]-c_p[2])*vol
variable F equal fx[2]+fy[4]
thermo_style custom step v_S v_F
thermo_modify format 2 "value=%.10f" format 3 "value=%.10f"
thermo 100
dump d all custom 100 frames.dump id x y z vx vy vz
dump_modify d {dump}
timestep 0.005
run 400
undump d
{between}
{style(f"1 0.01 3 gaps reduced {flow}")}
rerun frames.dump dump x y z vx vy vz box yes
"""
    return job(folder, commands, ACROSS, density=1e12, **options)


@pytest.mark.parametrize("ranks", [1, 2])
@pytest.mark.parametrize("name", FLOWS)
def test_a_rerun_takes_the_flow_across_the_periodic_boundary(tmp_path, name, ranks):
    """A dump has the box of one step later than the forces."""
    log = rerun(tmp_path, *FLOWS[name], ranks=ranks)
    first, again = np.array(re.findall(r" value=([-.\d]+)", log), float).reshape(2, -1)
    assert len(first) == 10 and again == pytest.approx(first, rel=5e-3, abs=2e-3)
    assert "cannot read omega" in log and "at rest" not in log


def test_a_rerun_that_cannot_be_right_says_so(tmp_path):
    deform, _ = FLOWS["shear"]
    assert "unfix it, and give the pair style" in rerun(
        tmp_path, deform, "", between="", status=1
    )
    assert "the fluid is at rest" in rerun(tmp_path, deform, "")
    lazy = "format float %.15g\nneigh_modify every 1000 check no"
    assert "dump_modify ID pbc yes" in rerun(
        tmp_path, *FLOWS["extension"], lazy, status=1
    )


@pytest.mark.parametrize(
    "wall",
    ["v_low", "0 velocity zlo 0 0 0.01", "0 velocity zlo 0 0 v_speed"],
)
def test_walls_move_in_a_rerun_as_in_the_run(tmp_path, wall):
    start = f"""
{style("1 0.01 3 gaps reduced drag no")}
timestep 1
variable speed equal 0.01+0.002*time
variable low equal v_speed*step
fix w all wall/twosphere zlo {wall}
{MOVE}
thermo_style custom step f_w[1]
thermo_modify format 2 "force=%.10f"
thermo 2
"""
    run, rerun = (
        job(tmp_path, start + last, ["5 5 1.1"], "p p f", 1e12)
        for last in (
            "dump d all custom 2 frames.dump id x y z vx vy vz\nrun 4\n",
            "rerun frames.dump dump x y z vx vy vz\n",
        )
    )
    first, again = (
        np.array(re.findall(r" force=([-.\d]+)", x), float) for x in (run, rerun)
    )
    assert len(first) == 3 and first.max() < -1.8
    assert again == pytest.approx(first, rel=1e-6)


VARIABLE = """
variable tilt equal 2*time
variable rate equal 2
fix shear all deform 1 xy variable v_tilt v_rate remap v
"""
RESET = "fix step all dt/reset 10 NULL 1e-3 0.1 units box\nrun 1000\n"


@pytest.mark.parametrize(
    "commands, warning",
    [
        (SHEAR + RESET, "the time step has changed from 0.002 to 0.001"),
        (SHEAR + "run 500\nrun 500 pre no\n", "set up for the steps 0 to 500"),
        (VARIABLE + RESET, None),
        (SHEAR + "run 500 start 0 stop 1000\nrun 500 start 0 stop 1000 pre no\n", None),
        (SHEAR + "run 500\ntimestep 1e-3\nrun 500\n", None),
    ],
)
def test_a_rate_that_changes_by_accident_draws_a_warning(tmp_path, commands, warning):
    log = job(tmp_path, f'{PLAIN}{MOVE}timestep 2e-3\n{commands}print "u: $(vx[1])"\n')
    if warning:
        assert warning in log
    else:
        assert "WARNING" not in log and printed(log, "u") == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize(
    "held, warned",
    [
        ("fix move free nve/sphere", False),
        ("fix move all nve/sphere\nfix hold floor freeze", False),
        ("fix move free nve/sphere\nfix hold floor move linear 0 0 0", False),
        ("fix move all nve/sphere", True),
    ],
)
def test_films_between_held_spheres_do_not_limit_the_step(tmp_path, held, warned):
    groups = "group floor id 1 2\ngroup free id 3\n"
    commands = f"{PLAIN}{groups}{held}\ntimestep 5e-3\nrun 0\n"
    log = job(tmp_path, commands, ["5 5 5", "7 5 5", "6 5 7.5"])
    assert ("stability bound" in log) == warned


@pytest.mark.parametrize(
    "compute, advice",
    [
        ("stress/mop z 5 conf", "stress/atom"),
        ("stress/cartesian x 1 NULL 0", "stress/atom"),
        ("group/group all", "force/tally"),
    ],
)
def test_computes_that_miss_the_sliding_draw_a_warning(tmp_path, compute, advice):
    commands = f"change_box all ortho\n{PLAIN}compute c all {compute}\nrun 0\n"
    (warning,) = (
        x
        for x in job(tmp_path, commands).split("WARNING")[1:]
        if "line of centres" in x
    )
    assert advice in warning.splitlines()[0]


@pytest.mark.parametrize(
    "gaps", ["9 10 gaps reduced", "9 10", "1e-9 1.5e-6 gaps reduced"]
)
def test_a_force_that_can_never_act_is_refused(tmp_path, gaps):
    log = job(tmp_path, style(f"1 {gaps}") + "run 0\n", status=1)
    assert "ever act" in log


@pytest.mark.parametrize("keyword", ["", "noinit"])
@pytest.mark.parametrize("command", ["write_restart a.restart", "write_data a.data"])
def test_a_checkpoint_within_a_run_is_no_rerun(tmp_path, command, keyword):
    """LAMMPS itself lets the box jump there, unless it is told noinit."""
    run = 'timestep 0.002\nrun 200 start 0 stop 200 pre no post no every 100 "{}"\nprint "found $(x[1]) $(xy)"'
    logs = [
        job(tmp_path, PLAIN + MOVE + SHEAR + run.format(x), ["10 9 10", "10.5 11.1 10"])
        for x in (f"{command} {keyword}", "print nothing")
    ]
    found, true = (
        np.array(re.findall(r"(?m)^found (\S+) (\S+)$", x)[0], float) for x in logs
    )
    assert found[0] == pytest.approx(true[0], rel=1e-12)
    assert (
        ("so the box jumps" in logs[0])
        == (abs(found[1] - true[1]) > 1e-9)
        == (not keyword)
    )


@pytest.mark.parametrize("ranks", [1, 2])
@pytest.mark.parametrize("is_across", [False, True])
def test_custom_bodies_are_told_apart(tmp_path, is_across, ranks):
    places = [
        "5 9 10",
        "5 11 10",
        *(["15 19 10", "15 1 10"] if is_across else ["15 9 10", "15 11 10"]),
    ]
    commands = f"""set atom {4 if is_across else "3*4"} image 0 1 0
variable body atom 1+(id>2)
{PLAIN}fix move all rigid/small custom v_body
{SHEAR}timestep 0.002
thermo_style custom step
run 20"""
    log = job(
        tmp_path, commands, places, atoms=MOLECULAR, status=int(is_across), ranks=ranks
    )
    assert ("lies across it" in log) == is_across
