"""The array modules on NumPy, array-api-strict and JAX."""

import importlib
import math
from functools import cache

import array_api_strict
import jax
import numpy as np
import pytest

import twosphere
import twosphere_lubrication_array as lubrication
import twosphere_resistance_array as resistance
import twosphere_wall_array as wall
from support import error, rotation
from twosphere._validate import precision

jax.config.update("jax_enable_x64", True)
jnp = jax.numpy

COUNT = 12
RNG = np.random.default_rng(0)
XI = np.r_[1e-9, 1e-5, 1e-3, 0.03, 0.2, 1, 4, 9.99, 10, 50, 1e6, 0.5]
LAM = np.r_[0.3, 1, 20, 0.01, 1, 3, 0.7, 5, 1, 0.1, 2, 100]
GAP = np.minimum(XI, 8)
D = np.array([rotation(i)[0] for i in range(COUNT)])
R = D * ((1 + LAM) * (1 + np.maximum(XI, 1e-3) / 2))[:, None]
WALL_R = D * (1 + np.maximum(XI, 1e-3))[:, None]
WALLS = np.where(np.arange(COUNT) % 4 == 1, math.inf, LAM)
CLOSE_R = np.where(
    np.isinf(WALLS)[:, None], WALL_R, R * np.r_[0.9, np.ones(COUNT - 1)][:, None]
)
V, W = RNG.normal(size=(2, COUNT, 3))
TWO, OTHER = RNG.normal(size=(2, COUNT, 2, 3))
GRADIENT = RNG.normal(size=(COUNT, 3, 3)) * (1 - np.eye(3))
FLOW = {"flow_velocity": V, "flow_gradient": GRADIENT}
ONES = np.ones(COUNT)
PAIR = {"r": R, "a1": ONES, "a2": LAM, "viscosity": 0.7 * ONES}
CUT = PAIR | {"r": CLOSE_R, "a2": WALLS, "min_gap": 1e-4 * ONES, "cutoff": 2 * ONES}
PLACE = {"r": WALL_R, "a": ONES, "viscosity": 3 * ONES}
SLIT = PLACE | {"width": 2.5 + 2 * np.maximum(XI, 1e-3) * LAM**0.2 + 2 * XI}
SLIT |= {"wall_velocity": np.cross(V, D), "midplane_velocity": np.cross(W, D)}
GAPS = {"gap1": XI, "gap2": np.where(np.isinf(WALLS), math.inf, 7 * LAM)}
NEAR = {"xi": np.minimum(XI, 1e-3), "lam": LAM}
CASES = {
    "nearfield.scalars": NEAR,
    "nearfield.constants": {"lam": LAM},
    "nearfield.coefficients": {"lam": LAM},
    "nearfield.expansion": NEAR,
    "nearfield.expansion_terms": {"lam": LAM},
    "resistance.scalars": {"xi": XI, "lam": LAM},
    "resistance.excess_scalars": {"xi": XI, "lam": LAM},
    "resistance.rpy_excess_scalars": {"xi": XI, "lam": LAM},
    "resistance.relative_excess_scalars": {"xi": XI, "lam": LAM},
    "resistance.mobility_scalars": {"xi": np.r_[0, XI[1:]], "lam": LAM},
    "resistance.relative_mobility": {"xi": np.r_[0, XI[1:]], "lam": LAM},
    "resistance.resistance_matrix": PAIR,
    "resistance.excess_matrix": PAIR,
    "resistance.rpy_excess_matrix": PAIR,
    "resistance.relative_excess_matrix": PAIR,
    "resistance.far_field_matrix": PAIR,
    "resistance.loads": PAIR | FLOW | {"velocity": TWO, "angular_velocity": OTHER},
    "resistance.motion": PAIR
    | FLOW
    | {"force": TWO, "torque": OTHER, "min_gap": 0.01 * ONES},
    "lubrication.scalars": {"gap": GAP, "lam": WALLS},
    "lubrication.forces": CUT | {"u1": V, "w1": W, "u2": W, "w2": -V},
    "lubrication.resistance_matrix": CUT,
    "lubrication.film": CUT,
    "wall.scalars": {"gap": XI},
    "wall.mobility_scalars": {"gap": XI},
    "wall.flow_scalars": {"gap": XI},
    "wall.slit_scalars": GAPS,
    "wall.slit_mobility_scalars": GAPS,
    "wall.slit_loads": SLIT | {"velocity": V, "angular_velocity": W},
    "wall.slit_motion": SLIT | {"force": V, "torque": W},
    "wall.resistance_matrix": PLACE,
    "wall.loads": PLACE
    | {"velocity": V, "angular_velocity": W, "shear": np.cross(V, D)},
    "wall.motion": PLACE | {"force": V, "torque": W, "shear": np.cross(V, D)},
}
# These share all their kernels with others, and take long to compile.
NOT_COMPILED = [case for case in CASES if "excess_matrix" in case]


def function(case, suffix="_array"):
    unit, name = case.split(".")
    return getattr(importlib.import_module(f"twosphere_{unit}{suffix}"), name)


def parts(result):
    return list(result) if isinstance(result, tuple) else [result]


@cache
def expected(case):
    """From the module on floats, point by point."""
    rows = [
        function(case, "")(**{name: x[i] for name, x in CASES[case].items()})
        for i in range(COUNT)
    ]
    if case.endswith(("loads", "motion", "forces", "film")):
        return [np.array(part) for part in zip(*rows)]
    return [np.array([list(x.values()) if isinstance(x, dict) else x for x in rows])]


def assert_agrees(case, result, tolerance=1e-10):
    # An excess is a difference, and as accurate as the whole.
    sizes = expected(
        "resistance.resistance_matrix" if "excess_matrix" in case else case
    )
    for found, wanted, size in zip(parts(result), expected(case), sizes, strict=True):
        assert found.shape == wanted.shape
        misses = abs(np.from_dlpack(found) - wanted).reshape(COUNT, -1).max(axis=1)
        assert (
            misses <= tolerance * abs(size).reshape(COUNT, -1).max(axis=1, initial=1)
        ).all()


def test_every_function_has_a_case():
    for unit in ("nearfield", "resistance", "lubrication", "wall"):
        names = importlib.import_module(f"twosphere_{unit}_array").__all__
        assert {f"{unit}.{name}" for name in names if name.islower()} <= CASES.keys()


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("xp", [np, array_api_strict], ids=lambda xp: xp.__name__)
@pytest.mark.parametrize("kind, tolerance", [("float64", 1e-10), ("float32", 2e-3)])
def test_eager_libraries(case, xp, kind, tolerance):
    dtype = getattr(xp, kind)
    result = function(case)(
        **{name: xp.asarray(x, dtype=dtype) for name, x in CASES[case].items()}
    )
    assert all(
        x.dtype == dtype and x.__array_namespace__() is xp for x in parts(result)
    )
    assert_agrees(case, result, tolerance)


@pytest.mark.parametrize("case", [x for x in CASES if x not in NOT_COMPILED])
@pytest.mark.slow
def test_jit_and_vmap_with_a_bad_point(case):
    compiled = jax.jit(jax.vmap(lambda given: function(case)(**given)))
    assert_agrees(case, compiled(CASES[case]))
    for name in CASES[case]:
        spoiled = CASES[case][name].copy()
        spoiled[3] = math.nan
        for part in parts(compiled(CASES[case] | {name: spoiled})):
            bad = np.isnan(part).reshape(COUNT, -1)
            assert bad[3].all() and not np.delete(bad, 3, axis=0).any(), name


@pytest.mark.parametrize(
    "case",
    [
        "nearfield.expansion",
        "resistance.excess_scalars",
        "resistance.motion",
        "lubrication.forces",
        "wall.loads",
    ],
)
@pytest.mark.slow
def test_gradients_match_differences_and_survive_a_bad_point(case):
    def total(given, call=None):
        result = parts((call or function(case))(**given))
        return sum(part[1:].sum(axis=tuple(range(1, part.ndim))) for part in result)

    given, first = CASES[case], next(iter(CASES[case]))
    spoiled = given | {first: np.r_[0 * given[first][:1], given[first][1:]]}
    gradients = jax.jit(jax.grad(lambda x: total(x).sum()))(spoiled)
    assert all(np.isfinite(x).all() for x in gradients.values())
    for name in {"xi", "lam", "r", "a2"} & given.keys():
        step = 1e-8 * np.nan_to_num(given[name], posinf=0)
        above, below = (total(given | {name: given[name] + x}) for x in (step, -step))
        slopes = np.reshape(gradients[name] * step, (COUNT, -1)).sum(axis=1)[1:]
        # A difference across the seam at xi = 10 or lambda = 1 would measure its step.
        smooth = (XI[1:] != 10) & ((LAM[1:] != 1) | (name in ("xi", "r")))
        noise = 1e-13 * np.maximum(abs(above), 100)
        assert (abs((above - below) / 2 - slopes) <= 1e-4 * abs(slopes) + noise)[
            smooth
        ].all(), name


@pytest.mark.slow
def test_the_derivative_in_xi_against_the_solver():
    points = np.r_[np.c_[XI, LAM], [[1e-30, 1e-6], [1e-7, 1e6], [3, 1e6]]]
    xi, lam = points.T
    _, slopes = jax.jvp(jax.jit(lambda x: resistance.scalars(x, lam)), (xi,), (xi,))
    for found, point in zip(slopes, points):
        assert error(found, precision.true_slopes(point), point[1]) < 1e-8


@pytest.mark.slow
def test_equal_spheres_have_the_right_derivative_in_lambda():
    slopes = jax.jit(jax.jacfwd(resistance.scalars, 1))(0.1, 1.0)
    above, below = (
        np.array(twosphere.exact(0.1, x), float) for x in (1 + 1e-5, 1 - 1e-5)
    )
    assert error(slopes, (above - below) / 2e-5, 1) < 1e-8


def test_single_precision_is_as_accurate_as_the_manual_says():
    for name, (moderate, anywhere) in precision.single_errors().items():
        # The arms of a distant pair magnify the rounding of its excess.
        limit = 2e-5 if "relative_excess" in name else 5e-6
        assert moderate < 1e-4 if "mobility" in name else anywhere < limit, name


def test_single_precision_under_jax_and_in_si_units():
    r, a = jnp.float32([0, 0, 2.1e-6]), 1e-6
    found = lubrication.forces(r, a, a, 1e-3, 1e-9, 1e-6, (0, 0, 1e-6)).force
    wanted = lubrication.forces(
        np.array(r, float), a, a, 1e-3, 1e-9, 1e-6, (0, 0, 1e-6)
    ).force
    assert found.dtype == jnp.float32 and isinstance(found, jax.Array)
    assert found[2] == pytest.approx(wanted[2], rel=1e-5, abs=0)
    force = [(1e-12, 0, 0)] * 2
    single, double = (
        resistance.motion(np.array(r, x), a, a, 1e-3, force=force) for x in "fd"
    )
    assert single.velocity == pytest.approx(double.velocity, rel=1e-5, abs=1e-12)


@pytest.mark.slow
def test_the_package_takes_traced_arrays():
    def drag(xi):
        return twosphere.scalars(xi, [0.5, 2], names=["X11A"])[1, 0]

    above, below = (drag(0.1 + x) for x in (1e-6, -1e-6))
    assert jax.grad(drag)(0.1) == pytest.approx((above - below) / 2e-6, rel=1e-7)
    compiled = jax.jit(drag)
    assert compiled(0.1) == pytest.approx(drag(0.1), rel=1e-13)
    assert np.isnan(compiled(-1.0))
    with pytest.raises(ValueError, match="0 < xi"):
        jax.grad(drag)(-1.0)
    # Untraced, they are converted as they always were.
    assert twosphere.scalars(jnp.float32([0.1]), 1).dtype == np.float64


def test_broadcasting_numbers_and_empty_arrays():
    assert resistance.scalars(np.ones((4, 1), int), [1, 2, 3]).shape == (4, 3, 22)
    assert resistance.scalars(np.float32([1]), 2).dtype == np.float32
    assert resistance.scalars(np.ones(0), 1).shape == (0, 22)
    assert lubrication.resistance_matrix(np.ones((0, 3)), 1, 1, 1, 0.1, 1).shape == (
        0,
        12,
        12,
    )
    assert wall.motion((0, 0, 2), np.ones((2, 5)), 1).stresslet.shape == (2, 5, 3, 3)


@pytest.mark.parametrize(
    "call, message",
    [
        (
            lambda: resistance.scalars(np.array([[1, 2], [0, 3]]), 1),
            r"xi\[1, 0\] = 0.0 .* 0 < xi",
        ),
        (
            lambda: resistance.scalars(jnp.ones(2), [1, 1e7]),
            r"lambda\[1\] = 10000000.0",
        ),
        (lambda: resistance.scalars(np.array(5e-324), 1), "overflows at xi = 5e-324"),
        (lambda: resistance.scalars(np.ones(2), np.ones(3)), "do not broadcast"),
        (lambda: resistance.scalars(np.array([1j]), 1), "real numbers"),
        (lambda: resistance.scalars(np.ma.masked_less([1, 2], 2), 1), "masked"),
        (lambda: resistance.loads(np.ones(2), 1, 1, 1), r"must end in \(3,\)"),
        (lambda: resistance.loads(np.ones(3), 1, 1, 1), r"a1 \+ a2 = 2.0 < \|r\|"),
        (lambda: resistance.motion(np.ones(3), 1, 1, 1), "give min_gap"),
        (lambda: resistance.motion(R, 1, LAM, 1, flow_gradient=np.eye(3)), "trace"),
        (lambda: lubrication.forces(np.zeros(3), 1, 1, 1, 0.1, 1), r"\|r\| = 0.0"),
        (lambda: lubrication.forces(R, 1, 1, 1, 0.1, 0.1), "min_gap = 0.1 < cutoff"),
        (lambda: lubrication.scalars(np.array(9.0), 1), "gap <= 8"),
        (lambda: wall.motion(WALL_R, 1, 1, shear=D), "plane"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
