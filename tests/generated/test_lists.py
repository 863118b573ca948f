"""A whole neighbour list in one call, in C and Fortran."""

import math
import subprocess

import numpy as np
import pytest

import twosphere_lubrication_array as arrays
from bindings import assert_refused
from support import ROOT, installed

BUILDS = ["c", "fortran"]
BUILDS += [
    pytest.param(f"{x} -Ofast -march=native", marks=pytest.mark.slow) for x in BUILDS
]


@pytest.fixture(params=BUILDS)
def unit(request, load):
    return load("lubrication", request.param)


def listed(count, spheres=40, widest=10, ratio=30, size=1):
    """Overlaps, tiny gaps and pairs beyond any cut-off, some of a sphere with its own image."""
    rng = np.random.default_rng(count)
    radii, pairs = size * ratio ** rng.uniform(size=spheres), rng.integers(
        spheres, size=(count, 2)
    )
    a1, a2 = radii[pairs.T]
    gap = widest * 10 ** (-6 * rng.uniform(size=count) ** 3) - 1e-4
    r = rng.normal(size=(count, 3))
    r *= ((a1 + a2 + gap / (1 / a1 + 1 / a2)) / np.linalg.norm(r, axis=1))[:, None]
    u, w = rng.normal(size=(2, spheres, 3))
    return [pairs, r, radii, u, w / radii[:, None]]


def summed(law, pairs, r, radii, u, w, lengths=False):
    (viscosity, min_gap, cutoff, beyond), (i, j) = law, pairs.T
    reduced = 1 if lengths else 1 / (1 / radii[i] + 1 / radii[j])
    films = arrays.film(
        r, radii[i], radii[j], viscosity, min_gap * reduced, cutoff * reduced, beyond
    )
    (F, T1, T2), force, torque = films.forces(u[i], w[i], u[j], w[j]), 0 * u, 0 * u
    np.add.at(force, np.r_[i, j], np.r_[F, -F])
    np.add.at(torque, np.r_[i, j], np.r_[T1, T2])
    return force, torque, films.stress(u[i], w[i], u[j], w[j]).sum(axis=0)


def assert_sums(found, true):
    for ours, theirs in zip(found, true, strict=True):
        assert abs(ours - theirs).max() <= 2e-8 * abs(theirs).max() + 1e-15


@pytest.mark.parametrize("beyond", arrays.FAR_FIELDS)
@pytest.mark.parametrize(
    "count, ratio, cutoff", [(1000, 4, 3), (333, 9e5, 20), (5, 1, 0.5)]
)
def test_it_sums_the_single_calls(unit, beyond, count, ratio, cutoff):
    law, given = (0.7, 1e-3, cutoff, beyond), listed(count, ratio=ratio)
    status, bad, *sums = unit.add_forces(unit.law(*law), *given)
    assert (status, bad) == (0, -1)
    assert_sums(sums, summed(law, *given))
    assert np.array_equal(
        unit.add_forces(unit.law(*law), *given, with_stress=False)[2], sums[0]
    )


@pytest.mark.parametrize("beyond", arrays.FAR_FIELDS)
@pytest.mark.parametrize("cutoff", [0.05, 1.5, 8])
def test_each_scalar_is_within_the_accuracy_of_the_single_calls(unit, beyond, cutoff):
    """Sphere 1 has a reduced radius of 1, and moves and turns along and across r."""
    rng, count = np.random.default_rng(1), 2000
    lam, end = 10 ** rng.uniform(-4, 4, count), min(
        cutoff, 1.8 if beyond == "grid" else 8
    )
    a1, gap = 1 + 1 / lam, end * 10 ** (-5 * rng.uniform(size=count) ** 2)
    r, pairs = np.outer(a1 * (1 + lam) + gap, [1, 0, 0]), np.arange(2 * count).reshape(
        -1, 2
    )
    radii, u = np.c_[a1, a1 * lam].ravel(), np.tile(
        [[1.0, 1, 0], [0, 0, 0]], (count, 1)
    )
    _, _, force, *_ = unit.add_forces(
        unit.law(1, 1e-9, cutoff, beyond), pairs, r, radii, u, 0 * u
    )
    gap = (r[:, 0] - (a1 + a1 * lam)) * (1 / a1 + 1 / (a1 * lam))
    here, there = (
        arrays.scalars(x, lam, beyond)[:, [0, 2]] for x in (np.minimum(gap, end), end)
    )
    misses = (-force[::2, :2] / (6 * np.pi) - (here - there)) / np.maximum(here, 1)
    assert abs(misses).max() < 1e-8


@pytest.mark.parametrize("beyond", arrays.FAR_FIELDS)
@pytest.mark.parametrize(
    "ratio, gaps", [(4, (1e-3, 2)), (9e5, (5, 300)), (4, (0.1, 1e308))]
)
def test_a_law_in_lengths(unit, beyond, ratio, gaps):
    law, given = (0.7, *gaps, beyond), listed(500, ratio=ratio)
    status, _, *sums = unit.add_forces(unit.length_law(*law), *given)
    assert status == 0
    assert_sums(sums, summed(law, *given, lengths=True))


@pytest.mark.parametrize("size", [1e-9, 1e-50, 1e45])
def test_any_unit_of_length(unit, size):
    law, given = (1 / size**2, 1e-3, 3, "rotne-prager"), listed(100, size=size)
    assert_sums(unit.add_forces(unit.law(*law), *given)[2:], summed(law, *given))


def test_a_wall_is_an_infinite_radius(unit):
    law, (pairs, r, radii, u, w) = (1, 1e-3, 3, "blake"), listed(100)
    pairs[7], r[7], radii[-1] = (3, 39), (0, 0, -1.1 * radii[3]), math.inf
    kept = pairs[:, 0] != 39
    given = pairs[kept], r[kept], radii, u, w
    assert_sums(unit.add_forces(unit.law(*law), *given)[2:], summed(law, *given))


def test_a_wall_may_come_first(unit):
    law, (pairs, r, radii, u, w) = (1, 1e-3, 3, "blake"), listed(1)
    pairs[0], r[0], radii[-1] = (3, 39), (0, 0, -1.1 * radii[3]), math.inf
    found = unit.add_forces(unit.law(*law), pairs[:, ::-1], -r, radii, u, w)
    assert found[0] == 0
    assert_sums(found[2:], summed(law, pairs, r, radii, u, w))


def test_nothing_to_add(unit):
    status, _, *sums = unit.add_forces(unit.law(1, 1e-3, 3, "grid"), *listed(0))
    assert status == 0 and not any(x.any() for x in sums)


def test_a_force_that_can_never_act_is_an_error(unit):
    assert_refused(unit.law, (1e-3, 1e-9, 1.5e-6, "rotne-prager"), 23, [])
    assert_refused(unit.law, (1, 9, 10, "rotne-prager"), 23, [])
    assert_refused(unit.law, (1, 2, 3, "grid"), 23, [])
    law, given = unit.length_law(1e-3, 1e-3, 3, "rotne-prager"), listed(50, size=1e-6)
    assert unit.add_forces(law, *given)[:2] == (23, -1)
    given[2][-1] = 1e-3
    assert unit.add_forces(law, *given)[0] == 0


@pytest.mark.parametrize("size", [1, 1e-50])
def test_noise_is_that_of_the_single_calls(load, size):
    unit, law = load("lubrication", "c"), (0.7 / size**2, 1e-3, 3, "rotne-prager")
    pairs, r, radii, u, w = given = listed(300, size=size)
    (i, j), normals = pairs.T, np.random.default_rng(2).normal(size=(300, 6))
    reduced, noise = 1 / (1 / radii[i] + 1 / radii[j]), 3 / size**0.5
    films = arrays.film(r, radii[i], radii[j], law[0], 1e-3 * reduced, 3 * reduced)
    loads = np.add(films.forces(u[i], w[i], u[j], w[j]), films.noise(noise * normals))
    status, force, torque, stress, each = unit.add_list(
        unit.law(*law), *given, noise, normals
    )
    true = 0 * u, 0 * u, (r.T @ loads[0] + loads[0].T @ r) / 2, loads[0]
    np.add.at(true[0], np.r_[i, j], np.r_[loads[0], -loads[0]])
    np.add.at(true[1], np.r_[i, j], np.r_[loads[1], loads[2]])
    assert status == 0
    for ours, theirs in zip((force, torque, stress, each), true):
        assert abs(ours - theirs).max() <= 1e-6 * abs(theirs).max()


CHECKED = """
use twosphere_lubrication
type(twosphere_lubrication_law) :: law
type(twosphere_lubrication_film) :: film
double precision :: u(3, 2) = 0, f(3, 2) = 0, t(3, 2) = 0, turned(2, 3) = 0, each(3, 1), kicks(3, 3)
double precision :: r(3, 1) = reshape([2.1d0, 0d0, 0d0], [3, 1]), radii(2) = 1, normals(6, 1) = 0.5d0
integer :: pairs(2, 1) = reshape([1, 2], [2, 1]), status
call twosphere_lubrication_law_init(law, 1d0, 1d-3, 3d0, 1, status)
call twosphere_lubrication_add_list(law, pairs, r, radii, turned, u, f, t, status)
print *, status
call twosphere_lubrication_add_list(law, pairs, r, radii, u, u, f, t, status, normals=normals)
print *, status
call twosphere_lubrication_add_list(law, pairs, r, radii, u, u, f, t, status, &
  noise=2d0, normals=normals, pair_force=each)
print *, status, each, f(:, 1), t
end
"""


def test_fortran_checks_shapes_and_has_noise(tmp_path):
    installed("gfortran")
    (tmp_path / "main.f90").write_text(CHECKED)
    sources = ROOT / "generated/twosphere_lubrication.f90", "main.f90"
    subprocess.run(["gfortran", *sources], cwd=tmp_path, check=True)
    found = np.array(subprocess.check_output([tmp_path / "a.out"]).split(), float)
    F, T1, T2 = arrays.film([2.1, 0, 0], 1, 1, 1, 5e-4, 1.5).noise(np.ones(6))
    assert found == pytest.approx(np.r_[22, 22, 0, F, F, T1, T2], rel=1e-7)


@pytest.mark.parametrize("place", [0, 31, 70, 99])
@pytest.mark.parametrize(
    "array, value, status",
    [
        (0, (40, 41), 22),
        (0, (-1, 0), 22),
        (0, (0, -(2**31) + 1), 22),
        (1, (0, 0, 0), 9),
        (1, (1, math.nan, 0), 9),
        (1, (math.inf, 0, 0), 9),
        (2, 0, 7),
        (2, math.nan, 7),
        (2, 1e-9, 2),
        (3, (0, math.nan, 0), 10),
        (4, (math.inf, 0, 0), 10),
    ],
)
def test_a_bad_pair_ends_the_sums_before_it(unit, place, array, value, status):
    law, given = (1, 1e-3, 3, "rotne-prager"), listed(100, spheres=41, widest=4)
    pairs, r, radii, *_ = given
    pairs %= 40
    true = summed(law, pairs[:place], r[:place], *given[2:])
    pairs[place], r[place] = (40, 1), (radii[1] + radii[40], 0, 0)
    given[array][place if array < 2 else 40] = value
    found, bad, *sums = unit.add_forces(unit.law(*law), *given)
    assert (found, bad) == (status, place)
    assert_sums(sums, true)


def test_a_bad_law_or_count(unit):
    assert_refused(unit.law, (1, 2, 1, "grid"), 14, [])
    assert_refused(unit.law, (0, 1, 2, "grid"), 8, [])
    assert_refused(unit.law, (1, 1, 2, "oseen"), 16, [])
    assert unit.add_forces(np.zeros(1000), *listed(3))[:2] == (21, -1)
    assert (
        unit.add_forces(unit.law(1, 1, 2, "grid"), *listed(3), counts=(-1, 40))[0] == 22
    )
