"""The scalars of twosphere_resistance, on both paths and in all three languages."""

import random
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import twosphere_nearfield
import twosphere_resistance
from support import NAMES, error, numbers
from twosphere._compiler.fitting import contact
from twosphere._compiler.units.resistance.kernels import EDGES, ROOT
from twosphere._validate import truth

NOT_Y11H = [name != "Y11H" for name in NAMES]


def both_paths(unit, points):
    pairs = {}
    for xi, lam, expected in points:
        if lam not in pairs:
            pairs[lam] = unit.Pair(lam)
        for found in (unit.scalars(xi, lam), pairs[lam].scalars(xi)):
            yield xi, lam, np.array(found), np.array(expected)


def assert_accurate(unit, points):
    for xi, lam, found, expected in both_paths(unit, points):
        assert error(found, expected, lam) < 1e-10, (xi, lam)
        if xi >= 10:
            assert abs(found / expected - 1)[NOT_Y11H].max() < 1e-9, (xi, lam)


@pytest.fixture(scope="session")
def solved():
    rng = random.Random(2)
    expansions = [(float(x), fit) for x, fit in contact.unseen_expansions().items()]
    return {
        "random": truth.truths(truth.scattered(rng, 100)),
        "contact": truth.truths(truth.towards_contact(rng, expansions, 10)),
        "seams": truth.truths(truth.seams(expansions)),
    }


def test_reference_values(resistance):
    assert_accurate(resistance, [(xi, lam, x) for xi, lam, *x in numbers("values.csv")])


@pytest.mark.parametrize("kind", ["random", "contact", "seams"])
@pytest.mark.slow
def test_against_the_solver(resistance, solved, kind):
    assert len(solved[kind]) >= 90
    assert_accurate(resistance, solved[kind])


def test_the_seam_points_straddle_the_patches_edges():
    for lam in (1e-6, 0.37, 100):
        (sweep,) = truth.seams([(lam, None)])
        xi, (m, big) = np.array(sweep.gaps), sorted((lam / (1 + lam), 1 / (1 + lam)))
        radius = (xi * (xi + 4 * big) / ((xi + 4 * m) * (xi + 4))) ** (1 / ROOT)
        for edge in map(float, EDGES[1:-1]):
            below, above = radius[abs(radius - edge) < 1e-12]
            assert below < edge < above


def test_thousands_of_points_agree_with_python(not_python):
    resistance = not_python("resistance")
    rng = np.random.default_rng(3)
    points = [
        (xi, lam, twosphere_resistance.scalars(xi, lam))
        for lam in 10 ** rng.uniform(-6, 6, 20)
        for xi in 10 ** rng.uniform(-12, 3, 100)
    ]
    worst = [
        error(found, expected, lam)
        for _, lam, found, expected in both_paths(resistance, points)
    ]
    assert max(worst[0::2]) < 1e-13
    assert max(worst[1::2]) < 3e-11


@pytest.mark.parametrize("lam", [1e-6, 1, 1e6])
def test_the_extremes_of_the_gap(resistance, lam):
    lone = [name in "X11A Y11A X11C Y11C X11M Y11M Z11M" for name in NAMES]
    near = twosphere_nearfield.scalars(1e-300, lam)
    for _, _, found, expected in both_paths(
        resistance, [(1e-300, lam, near), (1.7e308, lam, lone)]
    ):
        assert error(found, expected, lam) < 1e-10
    assert resistance.Y11A(5e-324, lam) == pytest.approx(
        twosphere_nearfield.Y11A(5e-324, lam), rel=1e-10
    )


def test_a_subnormal_gap_whose_result_fits(resistance):
    expected = twosphere_nearfield.scalars(1e-315, 1e-6)
    assert error(resistance.scalars(1e-315, 1e-6), expected, 1e-6) < 1e-10


@pytest.mark.parametrize("lam", [1e-6, 0.25, 1e6])
def test_a_pair_gives_the_scalars_of_sphere_2(lam):
    swapped = twosphere_resistance.Pair(lam).swapped_scalars(0.03)
    assert swapped._fields[:3] == ("X22A", "X21A", "Y22A")
    assert error(swapped, twosphere_resistance.scalars(0.03, 1 / lam), 1 / lam) < 1e-10


def test_threads_share_a_pair(resistance):
    gaps = np.geomspace(1e-4, 100, 400)
    with ThreadPoolExecutor(4) as pool:
        shared = list(pool.map(resistance.Pair(3).scalars, gaps))
    assert np.array_equal(shared, list(map(resistance.Pair(3).scalars, gaps)))


def test_a_pair_rejects_bad_input(resistance):
    for lam in (0, 2e6, float("nan")):
        with pytest.raises(ValueError):
            resistance.Pair(lam)
    for xi in (0, -1, float("nan"), -float("inf"), 5e-324):
        with pytest.raises(ValueError):
            resistance.Pair(1).scalars(xi)
