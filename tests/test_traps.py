"""Slips that a new user makes. Each gives the right value, a warning, or an error that helps."""

import math
import warnings

import jax
import numpy as np
import pytest

import twosphere
import twosphere_lubrication as plain
import twosphere_lubrication_array as arrays
import twosphere_resistance
import twosphere_wall
from octave import OCTAVE
from support import GENERATED, build_and_run, installed, run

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


@pytest.mark.parametrize("suffix", ["python", "array"])
def test_gaps_in_radii_beside_lengths_in_metres(load, suffix):
    lubrication, resistance, wall = (
        load(x, suffix) for x in ("lubrication", "resistance", "wall")
    )
    r, beads = (2.1e-6, 0, 0), (1e-6, 1e-6, 1e-3)
    for call in (
        lambda gap: plain.Pair(*beads, gap, 1.5),
        lambda gap: lubrication.forces(r, *beads, gap, 1.5),
        lambda gap: lubrication.film(r, *beads, gap, 1.5),
        lambda gap: lubrication.resistance_matrix(r, *beads, gap, 1.5),
        lambda gap: resistance.motion(r, *beads, min_gap=gap),
        lambda gap: wall.motion(r, *beads[1:], min_gap=gap),
        lambda gap: wall.loads(r, *beads[1:], min_gap=gap),
    ):
        with pytest.warns(UserWarning, match="Gaps are lengths") as caught:
            call(1e-4)
        assert caught[0].filename == __file__
        with warnings.catch_warnings(action="error"):
            call(1e-10)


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


def test_matlab_warns_too():
    installed(OCTAVE[0])
    code = """
    pairs = twosphere_lubrication.film(2.1e-6 * eye(3), 1e-6, 1e-6, 1e-3, 1e-4, 1.5);
    [~, first] = lastwarn(); pairs.noise(ones(1, 6)); [~, second] = lastwarn(); disp([first, ' ', second])"""
    assert run(*OCTAVE, "--eval", code, cwd=GENERATED).split() == [
        "twosphere:wideMinGap",
        "twosphere:sharedNormals",
    ]


@pytest.mark.parametrize("language", ["python", "array", "c", "fortran", "matlab"])
@pytest.mark.parametrize("radii", [(5e-8, 0.05), (0.05, 5e-8), (0.07, 7e-8)])
def test_rounding_does_not_refuse_the_ends_of_a_range(load, language, radii):
    resistance, lubrication = (load(x, language) for x in ("resistance", "lubrication"))
    r, lam = (0, 0, sum(radii) + 1e-8), radii[1] / radii[0]
    assert resistance.scalars(0.1, lam) == pytest.approx(
        twosphere.scalars(0.1, float(f"{lam:.0e}")), rel=1e-9
    )
    assert resistance.resistance_matrix(r, *radii, 1)[2][2] > 0
    assert lubrication.resistance_matrix(r, *radii, 1, 1e-9, 1)[2][2] > 0
    assert lubrication.scalars(math.nextafter(8, 9), lam) == pytest.approx(
        plain.scalars(8, lam), abs=1e-8
    )
    with pytest.raises(ValueError):
        resistance.scalars(0.1, 1e6 * (1 + 1e-12))


def test_the_ends_of_the_range_in_single_precision_and_the_package(cli):
    a1 = np.geomspace(1e-9, 1e-7, 50, dtype=np.float32)
    a2 = np.float32(1e6) * a1
    assert (a2 / a1 > 1e6).any()
    assert np.isfinite(arrays.film((1, 0, 0), a1, a2, 1, 1e-10, 1).scalars).all()
    assert np.isfinite(twosphere.scalars(0.1, 0.05 / 5e-8)).all()
    assert cli("eval X11A --xi 1 --lambda 1000000.0000000001").status == 0


@pytest.mark.parametrize("text", ["201", b"201", {2, 0, 1}, dict.fromkeys((2, 0, 1))])
def test_text_is_no_vector(text):
    with pytest.raises(ValueError, match="give 3 finite numbers"):
        twosphere_wall.loads(text, 1, 1)
    with pytest.raises(ValueError, match="2 rows of 3"):
        twosphere_resistance.loads((3, 0, 0), 1, 1, 1, velocity=[text, text])


@pytest.mark.parametrize("matrix", [np.eye(3, k=2), np.eye(3, k=2).tolist()])
def test_a_gradient_for_the_shear(matrix):
    with pytest.raises(ValueError, match="3 x 3 matrix: give a vector"):
        twosphere_wall.motion((0, 0, -2), 1, 1, shear=matrix)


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
