"""twosphere_lubrication in all three languages, with and without a prepared pair."""

import math
from functools import cache
from itertools import combinations

import gmpy2
import numpy as np
import pytest

import twosphere_lubrication as plain
import twosphere_resistance
import twosphere_wall
from bindings import assert_refused
from support import (
    GENERATED,
    X,
    Z,
    balanced,
    build_and_run,
    numbers,
    rotation,
    rotne_prager,
)
from twosphere._compiler.fitting.interpolation import working_precision
from twosphere._compiler.units.lubrication.fit import true_scalars

PI, INF = math.pi, math.inf
MIN_GAP, CUTOFF = 1e-4, 0.6


def error(found, expected):
    return (abs(np.subtract(found, expected)) / np.maximum(np.abs(expected), 1)).max()


@pytest.fixture(params=["any radii", "prepared"])
def forces(request, lubrication):
    """Gives [F1, T1, T2] as an array."""
    pair = cache(lubrication.Pair)

    def prepared(r, *given):
        return pair(*given[:5]).forces(r, *given[5:])

    chosen = prepared if request.param == "prepared" else lubrication.forces
    return lambda *given: np.array(chosen(*given))


@cache
def packing(seed):
    """Centres, radii and close pairs: dense, with overlaps, and sizes over two decades."""
    rng = np.random.default_rng(seed)
    radii = rng.choice([0.02, 0.3, 0.7, 1, 2], 120, p=[0.2, 0.3, 0.25, 0.2, 0.05])
    centres = np.zeros((len(radii), 3))
    for i in range(
        1, len(radii)
    ):  # Each lands on an earlier one, and on whatever is there.
        j, gap = rng.integers(i), rng.choice([-1, 1, 1]) * 10 ** rng.uniform(-6, -2)
        centres[i] = centres[j] + rotation(1000 * seed + i)[0] * (
            radii[i] + radii[j] + gap
        )
    gaps = np.linalg.norm(centres[:, None] - centres, axis=-1) - radii - radii[:, None]
    pairs = [x for x in combinations(range(len(radii)), 2) if gaps[x] < 1.2 * CUTOFF]
    assert sum(gaps[x] < 0 for x in pairs) > 50 < sum(gaps[x] > MIN_GAP for x in pairs)
    return centres, radii, pairs


def pair_loads(forces, seed, U, W):
    centres, radii, pairs = packing(seed)
    for i, j in pairs:
        r = centres[j] - centres[i]
        yield i, j, forces(
            r, radii[i], radii[j], 1, MIN_GAP, CUTOFF, U[i], W[i], U[j], W[j]
        )


def test_reference_values(lubrication):
    for gap, lam, *expected in numbers("lubrication.csv"):
        assert error(lubrication.scalars(gap, lam), expected) < 1e-8, (gap, lam)


@pytest.fixture(scope="session")
def solved():
    rng = np.random.default_rng(0)
    gaps = np.r_[8, 8, 1e-30, 1e-11, 8 * 10 ** -rng.uniform(0, 3.2, 60) ** 2]
    ratios = np.r_[
        1e-6, 1e6, 1, 3, 10 ** (rng.uniform(-1, 1, 60) * rng.choice([1, 6], 60))
    ]
    with working_precision():
        return [
            (gap, lam, true_scalars(gmpy2.mpfr(gap), gmpy2.mpfr(lam)).astype(float))
            for gap, lam in zip(gaps, ratios)
        ]


def test_against_the_solver(lubrication, solved):
    for gap, lam, expected in solved:
        assert error(lubrication.scalars(gap, lam), expected) < 1e-8, (gap, lam)


def test_the_forces_have_the_accuracy_of_the_scalars(forces, lubrication, solved):
    """An overlap stands for min_gap, which lets any gap be set without rounding."""
    for gap, lam, expected in solved[2:]:
        a, given = lam / (1 + lam), (1, lam, 1, gap * lam / (1 + lam), 9)
        F, T1, _ = forces(X, *given, (1, 1, 0), X)
        along = forces(
            X, *given, (0, 0, 0), Z * lam / (1 + lam), (0, 0, 0), -Z / (1 + lam)
        )
        found = [
            -F[0] / (6 * PI * a),
            -T1[0] / (8 * PI * a**3),
            -F[1] / (6 * PI * a),
            -along[0, 1] / (4 * PI * a**2),
            (along[2, 2] - along[0, 1] * a) / (8 * PI * a**3),
        ]
        shifted = np.add(found, lubrication.scalars(8, lam))
        assert error(shifted, expected) < 1e-8, (gap, lam)


@pytest.mark.parametrize("seed", range(2))
def test_no_pair_feeds_in_power_and_all_balance(forces, seed):
    (centres, radii, _), rng = packing(seed), np.random.default_rng(seed)
    U, W = rng.normal(size=(2, len(radii), 3))
    W /= radii[:, None]
    powers = []
    for i, j, (F, T1, T2) in pair_loads(forces, seed, U, W):
        powers.append(F @ (U[i] - U[j]) + T1 @ W[i] + T2 @ W[j])
        r = centres[j] - centres[i]
        size = np.abs([T1, T2, F * np.linalg.norm(r)]).max()
        assert abs(T1 + T2 - np.cross(r, F)).max() <= 1e-14 * size
    assert max(powers) <= 0 and np.median(powers) < -1


def test_the_matrix_is_semidefinite_up_to_the_cutoff(lubrication):
    for lam in (1e-6, 0.1, 1, 2.5, 1e3, 1e6, INF):
        a = 1 / (1 + 1 / lam)
        for cutoff in np.array([1e-3, 0.5, 3, 8, 100]) * a:
            for gap in min(cutoff, 8 * a) * np.array([1e-3, 0.3, 0.9, 0.999]):
                R = np.array(lubrication.resistance_matrix(Z, 1, lam, 1, gap, cutoff))
                assert np.array_equal(R, R.T)
                assert np.linalg.eigvalsh(R).min() > -1e-8 * 6 * PI * a


def test_a_rigid_motion_gives_zero(forces):
    centres, radii, _ = packing(0)
    W = np.tile([0.3, -1, 2], (len(radii), 1))
    for i, j, loads in pair_loads(forces, 0, [1, 2, 3] + np.cross(W, centres), W):
        assert abs(loads).max() < 1e-12 * 6 * PI * min(radii[[i, j]]) ** 2 / MIN_GAP


def test_labels_swap_and_si_units_work(forces):
    (centres, radii, pairs), rng = packing(1), np.random.default_rng(1)
    for i, j in pairs[::5]:
        r, a1, a2, motion = (
            centres[j] - centres[i],
            radii[i],
            radii[j],
            rng.normal(size=(4, 3)),
        )
        loads = forces(r, a1, a2, 1, MIN_GAP, CUTOFF, *motion)
        limit = 1e-9 * abs(loads).max() + 1e-13
        F, T2, T1 = forces(-r, a2, a1, 1, MIN_GAP, CUTOFF, *motion[[2, 3, 0, 1]])
        assert abs(loads - [-F, T1, T2]).max() <= limit
        m, water = 1e-6, 1e-3
        si = forces(
            r * m,
            a1 * m,
            a2 * m,
            water,
            MIN_GAP * m,
            CUTOFF * m,
            *motion * [[m], [1], [m], [1]],
        )
        assert abs(loads - si / water / [[m**2], [m**3], [m**3]]).max() <= limit


def test_the_matrix_gives_the_forces(lubrication, forces):
    rng = np.random.default_rng(2)
    for a2, distance in ((0.4, 1.3), (0.4, 1.45), (3, 4.01), (INF, 1.02), (1, 9)):
        given = rotation(5)[0] * distance, 1, a2, 0.7, MIN_GAP, CUTOFF
        u1, w1, u2, w2 = rng.normal(size=(4, 3))
        F, T1, T2 = forces(*given, u1, w1, u2, w2)
        expected = -(lubrication.resistance_matrix(*given) @ np.r_[u1, u2, w1, w2])
        assert np.r_[F, -F, T1, T2] == pytest.approx(expected, rel=1e-8, abs=2e-7)


@pytest.mark.parametrize(
    "a2, cutoff, end", [(2, 0.5, 0.5), (1, 100, 4), (1 / 64, 0.5, 8 / 65), (INF, 9, 8)]
)
def test_the_force_is_continuous_at_both_ends(forces, a2, cutoff, end):
    contact, motion = 1 + (a2 if a2 < INF else 0), np.random.default_rng(3).normal(
        size=(4, 3)
    )

    def at(gap):
        return forces((contact + gap) * X, 1, a2, 1, 2**-13, cutoff, *motion)

    assert not at(end * (1 + 1e-14)).any() and not at(1e200).any()
    assert 0 < abs(at(end * (1 - 1e-12))).max() < 1e-9 * abs(at(end / 2)).max()
    held = at(2**-13)
    assert at(2**-13 * (1 + 1e-10)) == pytest.approx(held, rel=1e-8)
    assert at(2**-13 * 1.1)[0, 0] / held[0, 0] == pytest.approx(1 / 1.1, rel=0.01)
    for gap in (2**-14, 0, -0.5):
        assert at(gap)[0, 0] == pytest.approx(held[0, 0], rel=1e-14)


@pytest.mark.filterwarnings("ignore:min_gap is so wide")
def test_a_pair_whose_min_gap_lies_beyond_its_reach_feels_nothing(forces):
    assert not forces(X, 1, 1e-5, 1, 1e-3, 0.5, X, Z).any()


@pytest.mark.parametrize("lam", [0.05, 1, 3])
@pytest.mark.parametrize("gap", [1e-4, 0.2, 8])
def test_a_lone_pair_has_the_exact_relative_motion(lubrication, lam, gap):
    a, d = lam / (1 + lam), rotation(6)[0]
    r, eye, along = d * (1 + lam + gap * a), np.eye(3), np.outer(d, d)
    turn, (l1, l2) = np.cross(eye, d).T, np.array([1 - a, a]) * np.linalg.norm(r)
    relative = np.block(
        [[eye, -eye, l1 * turn, l2 * turn], [0 * eye, 0 * eye, eye, -eye]]
    )
    units = PI * np.array([6 * a, 8 * a**3, 6 * a, 4 * a**2, 8 * a**3])
    squeeze, twist, slide, coupling, roll = lubrication.scalars(gap, lam) * units
    added = np.block(
        [
            [squeeze * along + slide * (eye - along), coupling * turn],
            [coupling * turn.T, twist * along + roll * (eye - along)],
        ]
    )
    far = np.linalg.inv(rotne_prager(np.array([0 * r, r]), [1, lam]))
    whole = np.array(twosphere_resistance.resistance_matrix(r, 1, lam, 1))[:12, :12]
    found, exact = (
        relative @ np.linalg.solve(R, relative.T)
        for R in (far + relative.T @ added @ relative, whole)
    )
    assert abs(balanced(found - exact, exact)).max() < 2e-8


def test_a_wall_is_the_walls_resistance_less_its_value_at_the_cutoff(forces):
    d, (u1, w1, u2) = rotation(7)[0], np.random.default_rng(4).normal(size=(3, 3))
    near, far = (
        np.array(twosphere_wall.resistance_matrix(x * d, 2, 3))[:6, :6]
        for x in (2.01, 3)
    )
    found = forces(2.01 * d, 2, INF, 3, MIN_GAP, 1, u1, w1, u2)
    assert found[:2].ravel() == pytest.approx(
        (far - near) @ np.r_[u1 - u2, w1], abs=1e-5
    )


@pytest.mark.parametrize(
    "given, status, words",
    [
        ((0 * X, 1, 1, 1, 0.1, 1), 9, "|r| = 0.0"),
        (((math.nan, 0, 0), 1, 1, 1, 0.1, 1), 9, "r = (nan"),
        (((INF, 0, 0), 1, 1, 1, 0.1, 1), 9, "r = (inf"),
        ((X, INF, 1, 1, 0.1, 1), 7, "a1 = inf"),
        ((X, 1, -INF, 1, 0.1, 1), 7, "a2 = -inf"),
        ((X, 1, math.nan, 1, 0.1, 1), 7, "a2 = nan"),
        ((X, 1, 2e6, 1, 0.1, 1), 2, "lambda = 2000000"),
        ((X, 1e-300, 1e300, 1, 0.1, 1), 2, "lambda = 1e+300"),
        ((X, 1, 1, 0, 0.1, 1), 8, "viscosity = 0"),
        ((X, 1, 1, 1, 0, 1), 13, "min_gap = 0"),
        ((X, 1, 1, 1, 1, 1), 14, "cutoff = 1.0 "),
        ((X, 1, 1, 1, 0.1, INF), 14, "cutoff = inf"),
        ((X, 1, 1, 1, 0.1, math.nan), 14, "cutoff = nan"),
        ((X, 1, 1, 1, 5e-324, 1), 3, "overflows"),
        ((X, 10, 10, 1, 5e-324, 1), 3, "overflows"),
    ],
)
def test_bad_pairs(lubrication, forces, given, status, words):
    assert_refused(forces, (*given, X), status, [words])
    assert_refused(lubrication.resistance_matrix, given, status, [words])


def test_bad_motions_and_gaps(lubrication, forces):
    for r, which, bad in np.ndindex(2, 12, 2):
        motion = np.zeros(12)
        motion[which] = (math.nan, INF)[bad]
        given = (2.1, 9)[r] * X, 1, 1, 1, 0.01, 1, *motion.reshape(4, 3)
        assert_refused(forces, given, 10, ["3 finite numbers"])
    for gap in (0, 8.000001, math.nan):
        assert_refused(lubrication.scalars, (gap, 1), 12, [f"gap = {gap}", "gap <= 8"])
    assert_refused(lubrication.scalars, (1, 2e6), 2, ["or infinity"])


def test_huge_for_a_walls_radius_in_fortran(tmp_path):
    (tmp_path / "main.f90").write_text("""
program main
  use twosphere_lubrication
  double precision :: r(3) = [0d0, 0d0, 0.51d0], zero(3) = 0, out(3, 3)
  integer :: status
  call twosphere_lubrication_forces(r, 0.5d0, huge(1d0), 1d0, 1d-4, 1d0, r, zero, zero, zero, out, status)
  print "(a)", twosphere_lubrication_message(status)
  call twosphere_lubrication_forces(r, 0.5d0, twosphere_lubrication_infinity, 1d0, 1d-4, 1d0, r, zero, zero, zero, out, status)
  print *, out(3, 1)
end program
""")
    sources = (
        "-ffpe-trap=invalid,zero,overflow",
        GENERATED / "twosphere_lubrication.f90",
        "main.f90",
    )
    message, force = build_and_run("fortran", sources, tmp_path).splitlines()
    assert message.endswith("Write infinity as twosphere_lubrication_infinity")
    true = plain.forces((0, 0, 0.51), 0.5, math.inf, 1, 1e-4, 1, u1=(0, 0, 0.51)).force[
        2
    ]
    assert float(force) == pytest.approx(true)
