"""What people hand to the array modules: units, tables, tensors, padding and float32."""

import math
import subprocess
import sys
import tracemalloc
from types import SimpleNamespace

import astropy.units
import jax
import numpy as np
import pandas
import pint
import pytest
import xarray

import twosphere
import twosphere_lubrication
import twosphere_lubrication_array as L
import twosphere_nearfield_array as N
import twosphere_resistance_array as R
import twosphere_wall_array as W
import twosphere_wall_array as wall
from support import X, Z

jax.config.update("jax_enable_x64", True)
jnp = jax.numpy
SIZES = 1, 1.5, 1, 1e-3, 0.5


@pytest.mark.parametrize("library", ["astropy", "pint"])
def test_units_are_refused_everywhere(library):
    units = astropy.units if library == "astropy" else pint.UnitRegistry()
    a, r = 1000 * units.nm, np.array([2.1, 0, 0]) * units.um
    ratio = a / (1 * units.um)
    for call in (
        lambda: L.forces(2.1 * X, 1, a, 1, 1e-3, 0.5),
        lambda: L.forces(r, *SIZES),
        lambda: L.forces([a, 0, 0], *SIZES),
        lambda: L.forces(xarray.DataArray(r), *SIZES),
        lambda: twosphere_lubrication.forces(r, *SIZES),
        lambda: twosphere_lubrication.Pair(1, a, 1, 1e-3, 0.5),
        lambda: R.scalars(jnp.ones(2), ratio),
        lambda: twosphere.scalars(0.1, ratio),
        lambda: twosphere.scalars([ratio, ratio], 1),
        lambda: twosphere.motion(r, 1, 1, 1),
        lambda: twosphere.motion(3 * X, 1, a, 1),
        lambda: twosphere.convert(np.ones(22), 1, "dimensional", a1=a, viscosity=1),
        lambda: twosphere.exact(0.1, ratio),
        lambda: twosphere.g("X11A", ratio),
    ):
        with pytest.raises(ValueError, match="units"):
            call()


@pytest.mark.parametrize("one", [np.float32(1), np.array(1, "f"), jnp.float32(1)])
def test_a_single_float32_lowers_no_precision(one):
    force = L.forces([2.000001, 0, 0], one, 1, 1, 1e-9, 0.5, u1=(1, 0, 0)).force
    assert force.dtype == np.float64 and force[0] == pytest.approx(-4.712e6, rel=1e-4)


def test_a_library_without_float64_warns_of_rounding():
    with jax.enable_x64(False), pytest.warns(UserWarning, match="no float64") as caught:
        R.scalars(np.array([0.1]), jnp.ones(1))
    assert caught[0].filename == __file__


SI = {
    "wall": lambda a, mu: W.motion(
        (0, 0, 3 * a), a, mu, torque=(0, 0, 1e-23)
    ).angular_velocity[2],
    "pair": lambda a, mu: R.motion(
        (0, 0, 3 * a), a, 1.5 * a, mu, torque=[1e-23 * Z, 0 * Z]
    ).angular_velocity[0, 2],
    "loads": lambda a, mu: R.loads(
        (0, 0, 3 * a), a, a, mu, angular_velocity=[X, Z]
    ).torque[0, 0],
    "film": lambda a, mu: L.forces(
        (2.1 * a, 0, 0), a, a, mu, 1e-3 * a, a, w1=1e3 * Z
    ).torque1[2],
}


@pytest.mark.parametrize("case", SI)
@pytest.mark.filterwarnings("ignore:.*no float64")
@pytest.mark.slow
def test_gradients_in_si_units_and_float32(case):
    for a in (1e-9, 1e-7, 1e-3):
        value = float(SI[case](a, 1e-3))
        with jax.enable_x64(False):
            found, slopes = jax.value_and_grad(SI[case], (0, 1))(
                jnp.float32(a), jnp.float32(1e-3)
            )
        # Each result is a power of the radius and of the viscosity.
        sign = 1 if case in ("loads", "film") else -1
        expected = value, sign * 3 * value / a, sign * value / 1e-3
        assert found.dtype == np.float32
        assert [found, *slopes] == pytest.approx(expected, rel=1e-4, abs=0)
        assert (case, a) != ("wall", 1e-7) or slopes[1] == pytest.approx(
            -396.04, abs=0.01
        )


@pytest.mark.slow
def test_traced_code_has_no_matrix_products():
    """Accelerators round them to a few digits."""

    def everything(x):
        results = (
            R.motion(3 * X * x, 1, 1, 1),
            R.excess_scalars(x, 2),
            N.expansion(x, 2),
            W.loads(2 * Z * x, 1, 1),
            L.film(2.6 * X * x, *SIZES).matrix(),
        )
        return sum(part.sum() for part in jax.tree.leaves(results))

    traced = str(jax.make_jaxpr(jax.grad(everything))(1.0))
    assert "gather" in traced and "dot_general" not in traced


@pytest.mark.parametrize("scalars", [R.scalars, twosphere.scalars])
def test_names_may_be_any_iterable(scalars):
    assert np.array_equal(
        scalars([0.1], 2, names=(x for x in R.NAMES[:3])), scalars([0.1], 2)[:, :3]
    )


def test_tables_and_lists_are_taken_as_numpy_would():
    r = np.array([[2.6, 0, 0], [0, 2.7, 0]])
    table = pandas.DataFrame(r, columns=["mask", "unit", "units"])
    for given in (table, xarray.DataArray(r), r.tolist()):
        assert np.array_equal(
            L.forces(given, *SIZES, u1=given), L.forces(r, *SIZES, u1=r)
        )
    gaps = pandas.Series([0.1, 0.2], index=["units", "unit"])
    for scalars in (R.scalars, twosphere.scalars):
        assert np.array_equal(scalars(gaps, 1), R.scalars(gaps.to_numpy(), 1))


def test_what_is_missing_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "array_api_compat", None)
    with pytest.raises(ValueError, match="install array-api-compat"):
        R.scalars(type("Tensor", (), {"__dlpack__": None})(), np.ones(1))
    monkeypatch.setitem(sys.modules, "numpy", SimpleNamespace(__version__="1.26.4"))
    with pytest.raises(ValueError, match="1.26.4 is too old.* 2.1"):
        R.scalars([0.1], 1)


def test_the_modules_import_no_array_library():
    code = "import sys, twosphere_lubrication_array, twosphere_resistance_array; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize("transform", [lambda f: f, jax.jit], ids=["eager", "jit"])
@pytest.mark.slow
def test_padded_entries_give_exact_zeros(transform):
    r, real = jnp.array([2.6 * X, 0 * X, np.nan * X]), jnp.array([True, False, False])

    def power(r, a2, where):
        given = r, 1, a2, 1, 1e-3, 0.5
        film = L.film(*given, where=where)
        results = (
            L.forces(*given, u1=X, where=where),
            film.noise(np.ones((3, 6))),
            film.stress(X, Z),
            film.rate(1, 2),
        )
        return sum(x.sum() for x in jax.tree.leaves(results)), results

    slopes, results = transform(jax.grad(power, (0, 1), has_aux=True))(
        r, jnp.array([1.5, 0, 1]), real
    )
    for x in jax.tree.leaves((slopes, results)):
        assert not x[1:].any() and np.isfinite(x).all()
    assert slopes[0][0, 0] and np.allclose(
        results[0].force[0], L.forces(2.6 * X, *SIZES, u1=X).force
    )


def test_padding_on_numpy_and_a_bad_entry_under_grad():
    assert not L.resistance_matrix(np.zeros((2, 3)), *SIZES, where=[False, False]).any()
    with pytest.raises(ValueError, match=r"^\|r\|\[1\] = 0.0 is outside"):
        jax.grad(lambda r: L.forces(r, *SIZES).force.sum())(jnp.array([2.6 * X, 0 * X]))


@pytest.mark.slow
def test_the_noise_has_finite_gradients_at_the_cutoff():
    r = jnp.outer(jnp.array([3 - 1e-9, 3 - 4e-16, 3, 3.5]), X)
    slopes = jax.jit(
        jax.grad(
            lambda r: sum(x.sum() for x in L.film(r, *SIZES).noise(np.ones((4, 6))))
        )
    )(r)
    assert np.isfinite(slopes).all() and slopes[0].any() and not slopes[2:].any()


def test_a_tuple_may_hold_a_tracer():
    def force(u):
        return L.forces(2.6 * X, *SIZES, u1=(u, 0, 0)).force[0]

    assert jax.grad(force)(2.0) == pytest.approx(force(1.0), rel=1e-12)


def test_numpy_needs_little_memory_beyond_the_result():
    r = np.outer(np.linspace(2.5, 3, 400_000), X)
    tracemalloc.start()
    size = sum(x.nbytes for x in L.forces(r, *SIZES, u1=r))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak - size < 15e6


def test_a_long_input_gives_what_its_parts_give():
    r = np.outer(np.linspace(2.4, 3.5, 40_000), X)
    wanted = np.arange(len(r)) % 3 > 0

    def forces(rows):
        return np.hstack(L.forces(r[rows], *SIZES, u1=(1, 2, 3), where=wanted[rows]))

    parts = np.r_[forces(slice(20_000)), forces(slice(20_000, None))]
    assert np.allclose(forces(slice(None)), parts, rtol=1e-10, atol=1e-10)
    assert parts[wanted].any() and not parts[~wanted].any()
    r[39_998] = 0
    with pytest.raises(ValueError, match=r"\[39998\] = 0.0"):
        forces(slice(None))


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_arrays_take_both_ends_and_lost_frames(kind):
    gaps = np.array([-2e-15, math.inf, math.nan], kind)
    touching, lone, lost = wall.mobility_scalars(gaps, where="known")
    assert touching == pytest.approx(wall.mobility_scalars(0), abs=1e-5)
    assert lone == pytest.approx([1, 1, 0, 1, 1, 0], abs=1e-5) and np.isnan(lost).all()
    for bad, where in ((gaps, True), ([-1e-3], "known"), ([1], "lost")):
        with pytest.raises(ValueError):
            wall.mobility_scalars(bad, where=where)
