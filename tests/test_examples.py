"""The programs in examples/."""

import io
import runpy
import sys

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp

import twosphere_lubrication_array as lubrication
import twosphere_resistance
from support import GENERATED, ROOT, build_and_run, run
from twosphere import Collisions, Suspension

EXAMPLES = ROOT / "examples"


def printed_table(script, *arguments):
    return np.loadtxt(
        io.StringIO(run(sys.executable, EXAMPLES / script, *arguments)), skiprows=1
    )


def test_settling():
    _, gap, large, small = printed_table("settling.py").T
    stokes = 2 / 9 * 1240 * 9.81 * 1e-3**2 / 1.4 * 1e3
    assert 0 < gap.min() < 0.2 * min(gap[0], gap[-1])
    assert all(large > stokes) and all(large < 1.2 * stokes)
    assert all(small > stokes / 4) and all(small < large)


@pytest.mark.slow
def test_shear_is_reversible(tmp_path):
    before, after, gap = printed_table("shear.py", tmp_path / "shear.png").T
    assert after == pytest.approx(before, abs=1e-3)
    assert gap[0] > 0 and all(np.diff(gap) > 0)
    assert (tmp_path / "shear.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("height", [0.6, pytest.param(0.1, marks=pytest.mark.slow)])
def test_two_extracted_lines_follow_a_pair_as_motion_does(height):
    start, times = np.array([-10, height, 0.2]), np.linspace(0, 22 / height, 200)
    found = runpy.run_path(str(EXAMPLES / "shear_lines.py"))["trajectory"](
        start, 1, 0.5, times
    )

    def velocity(_, r):
        shear = np.outer([1, 0, 0], [0, 1, 0])
        first, second = twosphere_resistance.motion(
            r, 1, 0.5, 1, flow_gradient=shear, min_gap=0
        ).velocity
        return np.subtract(second, first)

    true = solve_ivp(
        velocity, times[[0, -1]], start, t_eval=times, rtol=1e-10, atol=1e-12
    ).y.T
    gaps = [np.linalg.norm(x, axis=1) - 1.5 for x in (found, true)]
    assert true[-1, 0] > 3 and 0 < gaps[1].min() < 0.01
    assert abs(found - true).max() < 1e-3 and gaps[0] == pytest.approx(
        gaps[1], rel=1e-3
    )


@pytest.mark.parametrize("language, suffix", [("c", "c"), ("fortran", "f90")])
def test_pair_forces(tmp_path, language, suffix):
    sources = (
        GENERATED / f"twosphere_lubrication.{suffix}",
        EXAMPLES / f"pair_forces.{suffix}",
    )
    printed = build_and_run(language, [f"-I{GENERATED}", *sources], tmp_path)
    found = dict(line.split(":") for line in printed.splitlines())
    found = {name.strip(): float(value) for name, value in found.items()}

    # The same packing, with the forces from the matrices of the array module.
    n = np.arange(216)[:, None]
    radius = 0.9 + 0.15 * np.sin(5.0 * n[:, 0])
    centre = 2 * (n // [1, 6, 36] % 6) + 0.1 * np.sin(n * [1, 2, 3])
    velocity, spin = np.sin(n * [4, 5, 6]), np.sin(n * [7, 8, 9])
    i, j = np.triu_indices(216, 1)
    r = centre[j] - centre[i]
    reduced = 1 / (1 / radius[i] + 1 / radius[j])
    R = lubrication.resistance_matrix(
        r, radius[i], radius[j], 1, 1e-3 * reduced, 3 * reduced
    )
    motion = np.hstack([velocity[i], velocity[j], spin[i], spin[j]])
    power = -np.einsum("pi,pij,pj", motion, R, motion)
    assert (np.linalg.norm(r, axis=1) < radius[i] + radius[j]).sum() > 20
    assert found["power"] == pytest.approx(power, rel=1e-6) and power < 0
    moment = np.einsum("pa,pbj,pj->ab", r, -R[:, :3], motion)
    assert found["net force"] < 1e-7 and found["net torque"] < 1e-6
    assert found["shear stress"] == pytest.approx(
        (moment[0, 1] + moment[1, 0]) / 2 / 12**3, rel=1e-6
    )
    assert found["drag in a common motion, over Stokes"] == pytest.approx(1, abs=1e-12)


@pytest.mark.slow
def test_sediment(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["sediment.py", str(tmp_path / "sediment.png")])
    done = runpy.run_path(str(EXAMPLES / "sediment.py"))
    radius, centre, motion = done["radius"], done["centre"], done["motion"]
    i, j, r, a2, R = (done[name] for name in ("i", "j", "r", "a2", "R"))
    assert len(radius) >= 3000 and radius.max() > 2.5 * radius.min()
    assert (tmp_path / "sediment.png").read_bytes().startswith(b"\x89PNG")

    # The forces, worked out again without the matrix, must hold each sphere's weight.
    U, W = motion[:, 0], motion[:, 1]
    moving = (j < len(radius))[:, None]
    other = [np.where(moving, x[j % len(radius)], 0) for x in (U, W)]
    F, T1, T2 = lubrication.forces(
        r,
        radius[i],
        a2,
        done["VISCOSITY"],
        done["MIN_GAP"],
        done["cutoff"],
        U[i],
        W[i],
        *other,
    )
    drag = 6 * np.pi * done["VISCOSITY"] * radius[:, None]
    force, torque = done["weight"] - drag * U, -drag * 4 / 3 * radius[:, None] ** 2 * W
    pairs = moving[:, 0]
    for total, on_i, on_j in ((force, F, -F), (torque, T1, T2)):
        np.add.at(total, i, on_i)
        np.add.at(total, j[pairs], on_j[pairs])
        assert abs(total).max() < 1e-6 * abs(on_i).max()
    assert np.linalg.eigvalsh(R).min() > -1e-9 * abs(R).max()

    # Lubrication only dissipates, and the wall holds up what is near it.
    stokes, low = done["weight"][:, 2] / drag[:, 0], centre[:, 2] < 2 * radius
    assert 0 < done["weight"][:, 2] @ U[:, 2] < done["weight"][:, 2] @ stokes
    assert (
        abs(U[low, 2]).mean()
        < 0.3 * abs(U[centre[:, 2] > np.median(centre[:, 2]), 2]).mean()
    )


@pytest.fixture(scope="module")
def collision_rows():
    return printed_table("collision.py")


@pytest.mark.slow
def test_collision(collision_rows):
    true = [(6, 0.0238, 0.0301), (10, 0.0552, 0.0658), (16, 0.0486, 0.0590)]
    assert collision_rows[:, :3] == pytest.approx(np.array(true), rel=0.01)


@pytest.mark.slow
def test_collision_efficiency_agrees_with_the_quadrature(collision_rows):
    assert len(collision_rows) >= 3
    for small, *_, efficiency in collision_rows:
        lam, capture = small / 20, 0.1 / 20

        def slope(log_xi, lam=lam):
            """Of ln(r sin(angle)) along a path, from the mobilities along and across r."""
            xi = np.exp(log_xi)
            one, two = (
                twosphere_resistance.relative_mobility(xi, x) for x in (lam, 1 / lam)
            )
            along, across = (one[n] - lam**2 * two[n] for n in (0, 1))
            return (1 - across / along) * xi / (2 + xi)

        start = 2 * capture / (1 + lam)
        offset = (1 + start / 2) * np.exp(quad(slope, np.log(start), 20, limit=200)[0])
        assert efficiency == pytest.approx(offset**2, rel=2e-3)
        assert 0 < efficiency < 0.5


@pytest.mark.slow
def test_the_cloud_loses_drops_as_smoluchowskis_equation_says(tmp_path, monkeypatch):
    """The equation is solved on a grid of masses, with the kernel put together again."""
    pytest.importorskip("PySDM")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "argv", ["cloud.py", str(tmp_path / "cloud.png")])
    done = runpy.run_path(str(EXAMPLES / "cloud.py"))
    (_, alone), (radius, count) = map(done["drops"], done["models"].values())
    first_radius, first_count = done["start"]
    assert (tmp_path / "cloud.png").read_bytes().startswith(b"\x89PNG")
    assert count @ radius**3 == pytest.approx(first_count @ first_radius**3, rel=1e-9)
    assert radius.max() > 100e-6 and abs(count.sum() / alone.sum() - 1) > 0.05

    fluids = {"inner_viscosity": (1.002e-3,) * 2, "free_path": 65.1e-9}
    for radii in (9e-6, 5.5e-6), (17e-6, 13e-6):
        true = Collisions(*radii, 1.813e-5, **fluids).settling(998.2, 1.204)
        assert done["efficiency"](*radii) == pytest.approx(true.efficiency, rel=0.015)

    grid = np.geomspace(0.3e-6, 3e-3, 300)
    volumes, bins = grid**3, np.arange(len(grid))

    def shared_out(volume, number):
        """Between the two nearest bins, so that both number and volume are kept."""
        place = np.interp(volume, volumes, bins).ravel()
        low, number = np.minimum(place.astype(int), len(grid) - 2), np.ravel(number)
        parts = (low, number * (1 + low - place)), (low + 1, number * (place - low))
        return sum(np.bincount(x, y, len(grid)) for x, y in parts)

    large, small = np.maximum.outer(grid, grid), np.minimum.outer(grid, grid)
    # Berry (1967), as PySDM has it, with the larger radius in microns.
    r, p = 1e6 * large, np.minimum(small / large, 1 - 1e-12)
    D, E = -27 / r**1.65, -58 / r**1.9
    F, G = (15 / r) ** 4 + 1.13, (16.7 / r) ** 8 + 1 + 0.004 * r
    with np.errstate(all="ignore"):
        width = np.maximum(1 + p + D / p**F + E / (1 - p) ** G, 0)
    area = np.pi * (np.nan_to_num(width) * large) ** 2
    for i, j in np.argwhere((large <= 20e-6) & (small >= 5e-6)):
        ours = done["efficiency"](grid[i], grid[j])
        area[i, j] = ours * np.pi * (grid[i] + grid[j]) ** 2
    order = np.argsort(radius)
    model = list(done["models"].values())[1]
    falling = model.attributes["relative fall velocity"].to_ndarray()
    speed = np.interp(grid, radius[order], falling[order])
    kernel = area * abs(np.subtract.outer(speed, speed))
    number = shared_out(first_radius**3, first_count)
    for _ in range(done["SECONDS"]):
        meetings = kernel * np.outer(number, number)
        number += shared_out(
            np.add.outer(volumes, volumes), meetings / 2
        ) - meetings.sum(1)
    lost, true = (first_count.sum() - x.sum() for x in (count, number))
    assert lost == pytest.approx(true, rel=0.1)


@pytest.mark.slow
def test_the_cluster_settles_as_the_exact_solver_says(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["cluster.py", str(tmp_path / "cluster.png")])
    done = runpy.run_path(str(EXAMPLES / "cluster.py"))
    exact, weight = (
        Suspension(done["centre"], done["radius"], 1, degree=5),
        done["weight"],
    )
    true = -exact.motion(force=np.outer(weight, [0, 0, -1])).velocity[:, 2]
    assert len(weight) >= 20 and weight @ done["speed"] == pytest.approx(
        weight @ true, rel=0.01
    )
    assert done["speed"] == pytest.approx(true, rel=0.02)
    assert (tmp_path / "cluster.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.slow
def test_the_mixture_settles_as_batchelor_and_experiments_say(tmp_path):
    figure = tmp_path / "mixture.png"
    phi, small, large, *stokesian = printed_table("mixture.py", figure).T
    assert all(np.diff(large) < 0) and all(large > small) and figure.exists()
    # A periodic box this small is slower than the bulk, by up to a third.
    hindered = (1 - phi) ** 5
    assert all(0.6 * hindered < large) and all(large < 1.5 * hindered)
    assert stokesian[1][0] == pytest.approx(large[0], rel=0.02)
    assert small[-1] < 0 < stokesian[0][-1]
