"""The solver without a matrix."""

import json
import sys
from contextlib import nullcontext

import numpy as np
import pytest

from support import ROOT
from twosphere import Suspension
from twosphere._solvers.suspension import krylov
from twosphere._solvers.suspension.product import Product
from twosphere._solvers.suspension.truncation import Truncation
from twosphere._validate.packings import grown, hard_spheres

BEDS = {x["name"]: x for x in json.loads((ROOT / "tests/data/beds.json").read_text())}


SHEAR = [[0, 1, 0], [0, 0, 0], [0, 0, 0]]


@pytest.fixture
def without_a_matrix(monkeypatch):
    monkeypatch.setattr(Truncation, "_matrix_is_cheaper", lambda *_: False)


@pytest.mark.parametrize(
    "case", ["tilted", pytest.param("overlapping", marks=pytest.mark.slow)]
)
def test_both_solvers_agree(without_a_matrix, case):
    if case == "tilted":
        x, a, cube, _ = next(hard_spheres(0.35, (1, 1, 1.4, 2.2) * 3))
        tilt = np.array([[1, 0, 0], [0.2, 1, 0], [-0.1, 0.15, 1]]) * 1.1
        given = 1e-6 * x @ tilt, 1e-6 * a, 1e-3, 1e-6 * cube @ tilt, 3, 1e-9
    else:
        bed = BEDS[case]
        given = bed["centres"], 1, 1, bed["side"], 4, bed["min_gap"]
    steps, matrix = Suspension(*given), Suspension(*given)
    with (
        nullcontext()
        if case == "tilted"
        else pytest.warns(UserWarning, match="spheres overlap by")
    ):
        matrix.resistance_matrix()
        pushes = np.random.default_rng(0).normal(size=(12, 3))
        for ask in (
            lambda x: [x.relative_viscosity(), x.permeability(), x.settling()],
            lambda x: x.motion(force=pushes),
            lambda x: x.motion(flow_gradient=SHEAR, fixed=[0, 5]),
            lambda x: x.loads(velocity=pushes, flow_gradient=SHEAR),
        ):
            for found, true in zip(ask(steps), ask(matrix)):
                assert 0 < np.max(abs(found - true)) < 1e-3 * np.max(np.abs(true))


def test_a_dilute_cell_without_close_pairs(without_a_matrix):
    array = Suspension([(0, 0, 0)], 1, 1, (4 / 3 * np.pi / 0.027) ** (1 / 3))
    assert 1 / array.settling()[0] == pytest.approx(2.008, rel=5e-4)


def test_a_solve_that_does_not_converge_is_an_error(without_a_matrix, monkeypatch):
    monkeypatch.setattr(krylov, "RESTART", 3)
    monkeypatch.setattr(krylov, "MOST_STEPS", 6)
    bed = BEDS["dense"]
    with pytest.raises(ValueError, match="did not converge"):
        Suspension(bed["centres"], 1, 1, bed["side"], 3, 0.002).settling()


def test_a_large_lattice_is_its_unit_cell_and_its_matrix_is_refused():
    centres = 3 * np.indices((6, 6, 6)).reshape(3, -1).T
    large = Suspension(centres, 1, 1, 18, max_memory=5e8)
    true = Suspension([(0, 0, 0)], 1, 1, 3).motion(force=(0, 0, 1)).velocity
    found = large.motion(force=(0, 0, 1)).velocity
    assert abs(found - true).max() < 1e-3 * true.max()
    with pytest.raises(ValueError, match="motion, loads, .* do work"):
        large.self_diffusion()


@pytest.mark.parametrize(
    "shift, cell",
    [
        ((0, 0, 0), None),
        ((1e5, 0, 0), None),
        pytest.param((0, 0, 30), (14, 14, 21000), marks=pytest.mark.slow),
        ((0, 30, 0), (14, 21000, 21000)),
    ],
    ids=["cluster", "far apart", "long cell", "flat cell"],
)
def test_both_solvers_agree_without_a_cell_and_in_long_ones(
    without_a_matrix, shift, cell
):
    x, a, *_ = grown((1, 1.5, 1, 1.2, 1, 1), (0.01, 0.3))
    x[3:] += shift
    steps, matrix = (Suspension(x, a, 1, cell, 3) for _ in range(2))
    matrix.resistance_matrix()
    pushes = np.random.default_rng(0).normal(size=(6, 3))
    for ask in (
        lambda x: x.motion(force=pushes),
        lambda x: x.motion(flow_gradient=SHEAR)[1:],
        lambda x: x.loads(velocity=pushes),
    ):
        for found, true in zip(ask(steps), ask(matrix)):
            assert 0 < np.max(abs(found - true)) < 1e-3 * np.max(np.abs(true))


@pytest.mark.slow
def test_each_degree_starts_from_the_one_before(without_a_matrix, monkeypatch):
    x, a, cell, _ = next(hard_spheres(0.35, (1, 1.4) * 4))
    products, call = [], Product.__call__

    def counted(self, densities):
        products.append(len(densities))
        return call(self, densities)

    monkeypatch.setattr(Product, "__call__", counted)
    refined = Suspension(x, a, 1, cell, tolerance=0.004)
    found, warm = refined.permeability(), products.count(products[-1])
    products.clear()
    assert found == pytest.approx(
        Suspension(x, a, 1, cell, refined.degree).permeability(), rel=3e-4
    )
    assert warm < len(products)


def test_without_finufft_the_matrix_serves(without_a_matrix, monkeypatch):
    monkeypatch.setitem(sys.modules, "finufft", None)
    assert Suspension([(0, 0, 0)], 1, 1, 5.374).settling() == pytest.approx(
        1 / 2.008, rel=1e-3
    )
    with pytest.raises(ValueError, match="install finufft"):
        Suspension(3 * np.indices((12,) * 3).reshape(3, -1).T, 1, 1, 36)
