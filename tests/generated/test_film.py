"""Films, and the far fields that the lubrication unit goes beyond."""

import math
import warnings
from itertools import product

import jax
import numpy as np
import pytest

import twosphere_lubrication_array as arrays
import twosphere_resistance
from bindings import assert_refused
from support import (
    X,
    Z,
    reference,
    rotation,
    rotne_prager,
)
from twosphere._compiler.units.lubrication.kernels import SPANS

PI, INF = math.pi, math.inf
FAR_FIELDS = ("rotne-prager", "grid", "stresslets", "blake")
D = rotation(5)[0]
# r, a1, a2, the viscosity, min_gap and the cut-off.
PAIRS = [
    (distance * D, 1, a2, 0.7, 1e-4, 0.6)
    for a2, distance in (
        (0.4, 1.3),
        (0.4, 1.45),
        (1, 2.3),
        (30, 31.01),
        (INF, 1.02),
        (1, 9),
    )
]
MOTION = np.random.default_rng(0).normal(size=(4, 3))


@pytest.fixture(params=["python", "array", "c", "fortran"])
def unit(request, load):
    return load("lubrication", request.param)


def both_spheres(loads):
    F, T1, T2 = map(np.array, loads)
    return np.r_[F, -F, T1, T2]


def test_reference_values(unit):
    for beyond, *row in reference("lubrication_beyond.csv"):
        gap, lam, *expected = map(float, row)
        misses = np.subtract(unit.scalars(gap, lam, beyond), expected)
        assert (abs(misses) < 1e-8 * np.maximum(np.abs(expected), 1)).all(), (
            beyond,
            gap,
            lam,
        )


@pytest.mark.parametrize("beyond", FAR_FIELDS)
def test_a_film_holds_the_shifted_scalars_whether_prepared_or_not(lubrication, beyond):
    end = 1.8 if beyond == "grid" else 8
    for lam in (0.01, 0.5, 1, 7, INF):
        a = 1 / (1 + 1 / lam)
        units = 3 * PI * np.array([6 * a, 8 * a**3, 6 * a, 4 * a**2, 8 * a**3])
        pair = lubrication.Pair(1, lam, 3, 1e-9, 100, beyond)
        for gap in np.geomspace(1e-4, 0.99 * end, 25):
            r = (1 + (lam if lam < INF else 0) + gap * a) * X
            whole = np.array(lubrication.scalars(gap, lam, beyond))
            expected = whole - lubrication.scalars(end, lam, beyond)
            for film in (
                pair.film(r),
                lubrication.film(r, 1, lam, 3, 1e-9, 100, beyond),
            ):
                misses = abs(film.scalars / units - expected)
                assert (misses < 5e-9 * np.maximum(abs(whole), 1)).all(), (lam, gap)


@pytest.mark.parametrize("language", ["c", "fortran"])
def test_compiled_films_hold_at_the_edges_of_spans_and_octaves(load, language):
    edges = [float(SPANS.gap(n, -1)) for n in range(1, SPANS.number)]
    edges += [4 / 2**n for n in range(45)] + [1e-100, 2e-308]
    for gap in np.outer(edges, [0.9, 1 - 1e-15, 1, 1 + 1e-15, 1.1]).flat:
        found, expected = (
            load("lubrication", x).film(X, 2, 2, 1e-3, gap, 9).scalars
            for x in (language, "python")
        )
        assert found == pytest.approx(expected, rel=1e-9, abs=1e-10), gap


@pytest.mark.parametrize("beyond", FAR_FIELDS)
def test_every_far_field_dissipates(load, beyond):
    lam, cutoff, part = np.meshgrid(
        [*np.geomspace(1e-6, 1e6, 25), 2, 4, INF],
        [0.01, 0.5, 1.8, 3, 8],
        [1e-3, 0.3, 0.9, 0.999],
    )
    a = 1 / (1 + 1 / lam)
    gap = np.minimum(cutoff, 1.8 if beyond == "grid" else 8) * part * a
    scalars = (
        load("lubrication", "array")
        .film(1e-9 * Z, 1, lam, 1, gap, cutoff * a, beyond)
        .scalars
    )
    squeeze, twist, slide, coupling, roll = np.moveaxis(
        scalars, -1, 0
    ) / a ** np.reshape([1, 3, 1, 2, 3], (5, 1, 1, 1))
    least = (slide + roll) / 2 - np.hypot((slide - roll) / 2, coupling)
    assert min(squeeze.min(), twist.min(), least.min()) > -1e-8 * 8 * PI


def test_a_film_gives_the_forces_the_matrix_and_the_stress(unit):
    u1, w1, u2, w2 = MOTION
    for given, beyond in product(PAIRS, FAR_FIELDS):
        film = unit.film(*given, beyond)
        loads = both_spheres(film.forces(*MOTION))
        assert loads == pytest.approx(
            both_spheres(unit.forces(*given, *MOTION, beyond)), rel=1e-12
        )
        assert np.array(film.matrix()) == pytest.approx(
            np.array(unit.resistance_matrix(*given, beyond)), rel=1e-12
        )
        assert loads == pytest.approx(
            -(film.matrix() @ np.r_[u1, u2, w1, w2]), rel=1e-9, abs=1e-9
        )
        moment = np.outer(given[0], loads[:3])
        assert np.array(film.stress(*MOTION)) == pytest.approx(
            (moment + moment.T) / 2, rel=1e-10, abs=1e-12
        )


def test_a_pair_that_resists_a_shear_has_a_shear_stress(unit):
    """Along the flow, r F1 has no part in the component yx."""
    stress = np.array(
        unit.film(2.01 * X, 1, 1, 1, 1e-4, 1.5).stress(0 * X, -Z / 2, 0 * X, -Z / 2)
    )
    assert stress[0, 1] == stress[1, 0] > 1


def test_the_noise_has_the_matrix_as_its_covariance_and_balances(unit):
    for given, beyond in product(PAIRS, FAR_FIELDS):
        film = unit.film(*given, beyond)
        factor, R = np.array(
            [both_spheres(film.noise(n)) for n in np.eye(6)]
        ), np.array(film.matrix())
        assert abs(factor.T @ factor - R).max() <= 1e-12 * abs(R).max()
        torque = factor[:, 6:9] + factor[:, 9:] + np.cross(given[0], factor[:, 3:6])
        assert abs(torque).max() <= 1e-13 * abs(factor).max()


def test_the_noise_fades_at_the_cutoff(unit):
    for a2, margin in product((0.3, 1, 50), (1e-6, 1e-10, 1e-13, 1e-15, 0, -1e-15)):
        film = unit.film((1.25 + a2 - margin) * X, 1, a2, 1, 1e-4, 0.25)
        assert abs(both_spheres(film.noise(np.ones(6)))).max() < 100 * (
            1 + a2
        ) * math.sqrt(margin + 1e-14)


def test_the_rate_is_the_largest_eigenvalue_over_the_inertia(unit):
    for given, masses in product(PAIRS, ((1, 1), (0.1, 40), (3, INF), (INF, 2))):
        film, radii = unit.film(*given), np.array(given[1:3], float)
        root = np.repeat(np.r_[masses, 0.4 * radii**2 * masses], 3) ** -0.5
        expected = np.linalg.eigvalsh(film.matrix() * np.outer(root, root)).max()
        assert film.rate(*masses) == pytest.approx(expected, rel=1e-10)
    assert_refused(film.rate, (0, 1), 19, ["mass1 = 0"])


def test_explicit_steps_are_stable_up_to_two_over_the_rate(load):
    film = load("lubrication", "python").film(*PAIRS[1])
    inertia = np.repeat([2, 3, 0.8, 1.2 * 0.4**2], 3)
    for share, stable in ((0.99, True), (1.01, False)):
        step = (
            np.eye(12)
            - share * 2 / film.rate(2, 3) * np.array(film.matrix()) / inertia[:, None]
        )
        assert (abs(np.linalg.matrix_power(step, 1000)).max() < 100) == stable


@pytest.mark.parametrize("frame", [(0, 0, 0), (40, -7, 3)])
def test_a_pair_in_shear_moves_alike_in_any_frame(load, frame):
    """The far field acts on the motion relative to the flow, and the film on the true one."""
    r, gradient = 2.52 * D, np.outer(X, Z)
    R = np.array(load("lubrication", "python").resistance_matrix(r, 1, 1.5, 1, 1e-6, 9))
    far = np.linalg.inv(rotne_prager(np.array([0 * r, r]), [1, 1.5]))

    def relative_motion(drift):
        flow = np.r_[drift, drift + gradient @ r, [0, 0.5, 0] * 2]
        u1, u2, w1, w2 = np.linalg.solve(far + R, far @ flow).reshape(4, 3)
        return np.r_[u2 - u1, w1, w2]

    assert relative_motion(np.array(frame)) == pytest.approx(
        relative_motion(X), abs=1e-10
    )
    # The gap opens nearly as slowly as in truth, and far more slowly than the flow would open it.
    true = twosphere_resistance.motion(r, 1, 1.5, 1, flow_gradient=gradient).velocity
    opening = relative_motion(np.array(frame))[:3] @ D
    assert abs(opening - np.subtract(true[1], true[0]) @ D) < 0.05 * abs(
        gradient @ r @ D
    )


PADDED = np.array([[2.01, 0, 0], [0, 0, 0]])


JUNK = np.array([[1.0], [math.nan]])


FIRST = np.array([True, False])


@pytest.mark.parametrize("compile", [lambda f: f, jax.jit], ids=["numpy", "jit"])
@pytest.mark.parametrize(
    "method, given",
    [
        ("rate", (np.array([4.0, 0]),) * 2),
        ("forces", (JUNK * [1, 2, 3],)),
        ("stress", (JUNK * [1, 2, 3],)),
        ("noise", (JUNK * np.arange(6),)),
    ],
)
@pytest.mark.slow
def test_a_film_remembers_its_padding(compile, method, given):
    def apply(r, where, *given):
        return getattr(arrays.film(r, 1, 1, 1, 1e-4, 1.5, where=where), method)(*given)

    with jax.enable_x64():
        found = jax.tree.leaves(compile(apply)(PADDED, FIRST, *given))
    alone = jax.tree.leaves(apply(PADDED[0], True, *(x[0] for x in given)))
    for ours, true in zip(found, alone, strict=True):
        assert (
            np.asarray(ours)[0] == pytest.approx(true) and not np.asarray(ours)[1].any()
        )


def test_a_film_beyond_its_cutoff_is_not_padding():
    with pytest.raises(ValueError, match="mass1"):
        arrays.film([9, 0, 0], 1, 1, 1, 1e-4, 1.5).rate(0, 1)


def test_one_tiny_pair_among_others_draws_no_warning():
    with warnings.catch_warnings(action="error"):
        force = arrays.forces(
            (2.01, 0, 0), [1, 1e-5], 1, 1, 1e-3, 1.5, u1=(1, 0, 0)
        ).force
    assert force[0].any() and not force[1].any()


def test_shared_normals_and_indices_for_a_mask():
    films = arrays.film(np.full((3, 3), 1.2), 1, 1, 1, 1e-4, 1.5)
    with pytest.warns(UserWarning, match="same kick") as kick:
        films.noise(np.ones(6))
    with pytest.warns(UserWarning, match="not indices") as mask:
        films.rate(1, 1, where=np.arange(3))
    assert kick[0].filename == mask[0].filename == __file__
    with warnings.catch_warnings(action="error"):
        films.noise(np.ones((2, 3, 6)), where=[True, False, np.True_])
