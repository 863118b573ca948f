"""The lubrication force for any radii."""

import math
import re
from functools import cache

import numpy as np
import pytest

import twosphere
import twosphere_lubrication_array as lubrication
from extracts import SUFFIXES, assert_within_the_head, functions, head, results
from support import ROOT, build_and_run, compiler, installed, numbers, run

slow = pytest.mark.slow
CASES = [
    ("1:4", "rotne-prager", 3, None),
    pytest.param("1:inf", "rotne-prager", 8, None, marks=slow),
    pytest.param("1:inf", "blake", 8, None, marks=slow),
    pytest.param("1/10:2", "stresslets", 8, 1e-4, marks=slow),
    pytest.param("2:3", "grid", 0.01, 1e-4, marks=slow),
    pytest.param("1:inf", "grid", 1.8, 0.1, marks=slow),
]


@cache
def film(lam="1:4", language="array", **options):
    return twosphere.extract(
        lam=lam, quantity="lubrication", forces=True, language=language, **options
    )


def ratios(rng, lam, count):
    """In both orders, with the ends of the range."""
    low, high = {"1:4": (1, 4), "1:inf": (1, 1e6), "1/10:2": (1, 10), "2:3": (2, 3)}[
        lam
    ]
    found = np.exp(rng.uniform(np.log(low), np.log(min(high, 300)), count))
    found[:200], found[200:400] = low, high
    found **= rng.choice([-1, 1], count)
    return (
        np.where(np.arange(count) % 10 == 9, math.inf, found) if "inf" in lam else found
    )


@pytest.mark.parametrize("lam, beyond, cutoff, tolerance", CASES)
def test_the_scalars_are_the_full_files_less_those_at_the_cutoff(
    lam, beyond, cutoff, tolerance
):
    text, rng = film(
        lam, beyond=beyond, cutoff=cutoff, tolerance=tolerance
    ), np.random.default_rng(1)
    lams = ratios(rng, lam, 40_000)
    gaps = cutoff * np.where(
        rng.random(len(lams)) < 0.7,
        rng.random(len(lams)),
        10 ** rng.uniform(-12, 0, len(lams)),
    )
    here, end = (lubrication.scalars(x, lams, beyond=beyond) for x in (gaps, cutoff))
    values = np.transpose(functions(text)["twosphere_all"](gaps, lams))
    assert_within_the_head(text, values, here - end, 1, tolerance or 1e-3)
    assert not np.any(functions(text)["twosphere_all"]([cutoff, 1e9], lams[0]))


def test_they_meet_the_exact_solution():
    rows = [x for x in numbers("lubrication.csv") if x[0] < 3 and 0.25 <= x[1] <= 4]
    assert len(rows) > 5
    for gap, lam, *true in rows:
        values = functions(film(cutoff=3))["twosphere_all"](
            gap, lam
        ) + lubrication.scalars(3, lam)
        np.testing.assert_allclose(values, true, atol=1e-3, rtol=1e-12)


def pairs(rng, lams, cutoff):
    """Overlapping, close, at any distance from the cut-off, and beyond it."""
    count, is_wall = len(lams), np.isinf(lams)
    a1 = 10 ** rng.uniform(-1, 1, count)
    shares = (
        rng.uniform(-0.02, 1.1, count),
        1 - 10 ** rng.uniform(-15, -1, count),
        10 ** rng.uniform(-6, 0, count),
    )
    reduced = a1 / (1 + 1 / lams)
    distance = a1 * (1 + np.where(is_wall, 0, lams)) + reduced * cutoff * np.choose(
        rng.integers(3, size=count), shares
    )
    d = rng.normal(size=(count, 3))
    return d * (distance / np.linalg.norm(d, axis=1))[:, None], a1, a1 * lams, reduced


@pytest.mark.parametrize("lam, beyond, cutoff, tolerance", CASES)
def test_it_conserves_momentum_and_only_slows_a_pair(lam, beyond, cutoff, tolerance):
    forces = functions(film(lam, beyond=beyond, cutoff=cutoff, tolerance=tolerance))[
        "twosphere_forces"
    ]
    rng = np.random.default_rng(2)
    r, a1, a2, reduced = pairs(rng, ratios(rng, lam, 6000), cutoff)
    given, distance = (r, a1, a2, 1.3, 1e-5 * reduced), np.linalg.norm(
        r, axis=1, keepdims=True
    )
    # The whole matrix, for velocities and for spins times the reduced radius.
    sizes = np.stack([reduced**0, 1 / reduced] * 2)[..., None]
    columns = [
        forces(*given, *(x[:, None] * sizes)) for x in np.eye(12).reshape(12, 4, 3)
    ]
    R = -np.stack(
        [np.hstack(np.array([F, T1, -F, T2]) * sizes) for F, T1, T2 in columns], axis=-1
    )
    size = abs(R).max(axis=(1, 2))
    assert (
        np.all(np.linalg.eigvalsh(R)[:, 0] >= -1e-13 * size)
        and np.count_nonzero(size) > 5000
    )
    assert np.all(abs(R - R.transpose(0, 2, 1)).max(axis=(1, 2)) <= 1e-13 * size)

    u1, w1, u2, w2 = rng.normal(size=(4, len(r), 3))
    F, T1, T2 = forces(*given, u1, w1, u2, w2)
    scale = abs(T1).max(axis=1) + abs(T2).max(axis=1) + abs(F * distance).max(axis=1)
    assert np.all(abs(T1 + T2 - np.cross(r, F)).max(axis=1) <= 1e-14 * scale)
    # Seen from sphere 2. Rounding of the radii decides close to the cut-off, hence the second term.
    both = np.isfinite(a2) & (abs(np.log(a2 / a1)) < 7)
    other = forces(
        -r[both],
        a2[both],
        a1[both],
        1.3,
        given[4][both],
        *(x[both] for x in (u2, w2, u1, w1)),
    )
    np.testing.assert_allclose(other[0], -F[both], rtol=1e-6, atol=1e-7)
    np.testing.assert_allclose(other[2], T1[both], rtol=1e-6, atol=1e-5)


@pytest.mark.parametrize(
    "language, lam, precision",
    [
        ("c", "1:4", "double"),
        ("python", "1:4", "double"),
        *(pytest.param(x, "1:inf", "double", marks=slow) for x in SUFFIXES),
        *(
            pytest.param(x, y, "single", marks=slow)
            for x in ("c", "fortran")
            for y in ("1:4", "1:inf")
        ),
    ],
)
def test_every_language_gives_the_full_files_forces(tmp_path, language, lam, precision):
    path, rng = tmp_path / f"mine.{SUFFIXES[language]}", np.random.default_rng(3)
    path.write_text(
        film(lam, language, precision=precision)
        .replace("classdef twosphere_extract", "classdef mine")
        .replace("twosphere_extract.", "mine.")
    )
    calls, truths = [], []
    for a1, a2 in (0.3, 1.2), (1.0, 0.5), (0.5, math.inf if "inf" in lam else 0.5):
        for gap in -0.1, 0.05, 1.5, 3.1:
            d, *motion = map(tuple, rng.normal(size=(5, 3)))
            reduced = 1 / (1 / a1 + 1 / a2)
            r = tuple(
                d
                / np.linalg.norm(d)
                * (a1 + (a2 if a2 < math.inf else 0) + gap * reduced)
            )
            calls.append(("twosphere_forces", (r, a1, a2, 0.3, 0.01, *motion), (3, 3)))
            truths.append(
                lubrication.forces(r, a1, a2, 0.3, 0.01, 3 * reduced, *motion)
            )
    bad = [
        (1.0, 1.0, -1.0, 0.1),
        (1.0, 1.0, 1.0, 0.0),
        (-1.0, -1.0, 1.0, 0.1),
        (1.0, 0.0, 1.0, 0.1),
    ]
    bad += (
        []
        if "inf" in lam
        else [(1.0, 4.01, 1.0, 0.1), (4.01, 1.0, 1.0, 0.1), (1.0, math.inf, 1.0, 0.1)]
    )
    calls += [("twosphere_forces", (r, *x, *motion), (3, 3)) for x in bad]
    calls.append(
        ("twosphere_forces", ((0.0,) * 3, 1.0, 1.0, 1.0, 0.1, *motion), (3, 3))
    )
    calls += [("twosphere_coupling", x, ()) for x in ((0.0, 1.0), (0.1, 0.25))]
    *found, coupling = results(language, path, calls, precision == "single")
    np.testing.assert_allclose(found[: len(truths)], truths, atol=0.01, rtol=1e-4)
    assert not np.any(found[3]) and all(np.isnan(x).all() for x in found[len(truths) :])
    assert coupling == pytest.approx(
        np.subtract(*lubrication.scalars([0.1, 3], 0.25))[3], abs=1e-3
    )


def test_a_range_that_leaves_out_equal_spheres():
    squeeze = functions(film("1/3:1/2", "python", tolerance=0.01))["twosphere_squeeze"]
    inside = [
        not math.isnan(squeeze(0.1, x))
        for x in (0.3, 1 / 3, 0.5, 1, 1.99, 2, 0.9 / 0.3, 3.01)
    ]
    assert inside == [False, True, True, False, False, True, True, False]


@pytest.mark.parametrize(
    "language", [x if x == "c" else pytest.param(x, marks=slow) for x in SUFFIXES]
)
def test_it_is_short_at_a_ratio_of_4(tmp_path, language):
    out = tmp_path / ("film.h" if language == "c" else f"film.{SUFFIXES[language]}")
    text = film(language=language, out=out)
    assert len(text.splitlines()) <= 130 and "--cutoff 3 --tolerance 1e-3" in text


@slow
def test_the_cutoff_follows_the_far_field():
    assert "gap = 8," in head(film("1:2", beyond="stresslets"))
    with pytest.warns(UserWarning, match="calibrate it"):
        assert "gap = 1," in head(film("1:2", beyond="grid"))


@slow
@pytest.mark.parametrize("language", ["c", "c++"])
def test_a_block_of_pairs_vectorises_and_still_refuses(tmp_path, language):
    film(language="c", prefix="film", out=tmp_path / "film.h")
    options = "-Ofast", "-I.", "-DNAME=block", "-DFORCES=film_forces"
    run(*compiler(language), *options, "-S", ROOT / "benchmarks/block.c", cwd=tmp_path)
    assert re.search(r"_ZGV\w+_log", (tmp_path / "block.s").read_text())
    (tmp_path / "main.c").write_text("""
        #include <stdio.h>
        #include "film.h"
        int main(int count, char **words) {
            const double r[3] = {6.1, 0, 0}, u[3] = {1, 0, 0}, rest[3] = {0, 0, 0};
            double out[3][3];
            film_forces(r, 1, 4 + count, 1, 0.01, u, rest, rest, rest, out);
            printf("%g", words ? out[0][0] : 0);
        }
    """)
    assert "nan" in build_and_run(language, ["-Ofast", "main.c"], tmp_path)


@slow
def test_a_float32_kernel_compiles_with_nvcc_and_the_host_code_runs(tmp_path):
    installed("nvcc")
    film("1:inf", "c", precision="single", out=tmp_path / "film.cuh")
    twosphere.extract(
        lam=[1, 2],
        precision="single",
        tolerance=1e-3,
        prefix="all",
        out=tmp_path / "all.cuh",
    )
    (tmp_path / "main.cu").write_text("""
        #include <stdio.h>
        #include "all.cuh"
        #include "film.cuh"
        __global__ void kernel(const float (*x)[3], float (*out)[3], float *every, int place) {
            twosphere_forces(x[0], x[1][0], x[1][1], 1, 0.01f, x[2], x[3], x[4], x[5], out);
            all_all(x[0][0], place, every);
        }
        int main() { printf("%g", twosphere_squeeze(0.1f, 2)); }
    """)
    run("nvcc", "--Werror", "all-warnings", "-ptx", "main.cu", cwd=tmp_path)
    assert ".f32" in (ptx := (tmp_path / "main.ptx").read_text()) and ".f64" not in ptx
    run("nvcc", "--Werror", "all-warnings", "main.cu", "-o", "main", cwd=tmp_path)
    true = np.subtract(*lubrication.scalars([0.1, 3], 2))[0]
    assert float(run(tmp_path / "main")) == pytest.approx(true, abs=1e-3)
