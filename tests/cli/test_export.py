"""twosphere export, and the far-field mobility behind it."""

import numpy as np
import pytest

import twosphere
from support import error, external, floors
from twosphere._cli.main import main

STEM = "scalars_general_resistance"


def far_resistance(xi, lam):
    return twosphere.scalars(xi, lam) - twosphere.excess_scalars(xi, lam)


def export(folder, *options):
    assert main(["export", *map(str, options), "--out", str(folder)]) == 0
    return folder


def load_as_that_code_does(folder, suffix=""):
    """s, the ratio axis, and values[s, ratio, scalar]."""
    listed = np.loadtxt(folder / "values_of_lambda.txt", ndmin=1)
    axis = np.array(sorted({*listed, *(1 / listed)}))
    s, values = np.loadtxt(folder / "values_of_s_dash.txt"), np.load(
        folder / f"{STEM}{suffix}.npy"
    )
    assert values.shape == (11, 2, len(s), len(axis))
    assert values.dtype == np.float64
    return s, axis, values.reshape(22, len(s), -1).transpose(1, 2, 0)


@pytest.fixture(scope="module")
def general(tmp_path_factory):
    ratios = ["1", "3", "1/3", "0.3333333333333333", "49", "0.1", "1e-3", "1e-6"]
    return export(
        tmp_path_factory.mktemp("general"), "stokesian-dynamics", "--ratios", *ratios
    )


@pytest.fixture(scope="module")
def fsd(tmp_path_factory):
    folder = export(tmp_path_factory.mktemp("fsd"), "fsd")
    return np.load(folder / "ResTableDist.npy"), np.load(folder / "ResTableVals.npy")


def test_the_files_fit_together(general):
    s, axis, whole = load_as_that_code_does(general)
    assert (s[0], s[-1]) == (2.00001, 4.5)
    assert list(axis[:6]) == [1e-6, 1e-3, 1 / 49, 0.1, 1 / 3, 1]
    assert len(axis) == 11
    assert np.array_equal(whole, twosphere.scalars(s[:, None] - 2, axis))
    for suffix in ("", "_d"):
        values = load_as_that_code_does(general, suffix)[2]
        rows = np.loadtxt(general / f"{STEM}{suffix}.txt", skiprows=2)
        assert len(rows) == 2 * len(s) * len(axis)
        for distance, lam, gamma, *row in rows[::37]:
            assert row == list(values[s == distance, axis == lam, int(gamma) :: 2][0])


@pytest.mark.parametrize("suffix", ["", "_d"])
def test_linear_interpolation_on_the_default_grid(general, suffix):
    s, axis, values = load_as_that_code_does(general, suffix)
    middles = (s[1:] + s[:-1]) / 2 - 2
    for j, lam in enumerate(axis):
        expected = twosphere.scalars(middles, lam)
        if suffix:
            expected -= far_resistance(np.maximum(middles, 1e-3), lam)
        assert error((values[1:, j] + values[:-1, j]) / 2, expected, lam) < 1e-3


def test_a_grid_of_the_users_own(cli, tmp_path):
    outcome = cli("export stokesian-dynamics --ratios 2 4 --s 3 2.5 3 --out .")
    s, axis, _ = load_as_that_code_does(tmp_path)
    assert (list(s), list(axis)) == ([2.5, 3], [0.25, 0.5, 2, 4])
    assert "ratio 1 is not listed" in outcome.err
    assert "stokesian_dynamics/resistance_scalars/" in outcome.err
    assert "stokesian_dynamics/functions/__pycache__" in outcome.err


@pytest.mark.parametrize("ratios, listed", [("1", [0.1, 1]), ("2 1/2", [0.5, 1])])
def test_at_least_two_ratios_are_listed(cli, ratios, listed):
    outcome = cli(f"export stokesian-dynamics --ratios {ratios} --s 3 4 --out .")
    assert list(np.loadtxt("values_of_lambda.txt")) == listed
    assert "is added" in outcome.err


def test_the_far_field_is_held_at_2_001(general):
    s, axis, whole = load_as_that_code_does(general)
    far = whole - load_as_that_code_does(general, "_d")[2]
    for i, j in np.ndindex(len(s[::50]), len(axis)):
        expected = far_resistance(max(s[50 * i], 2.001) - 2, axis[j])
        assert error(far[50 * i, j], expected, axis[j]) < 1e-9


def test_the_layout_for_fast_stokesian_dynamics(fsd):
    s, values = fsd
    assert list(s) == [round(2 + 1e-4 * 20000 ** (i / 999), 6) for i in range(1000)]
    assert values.shape == (32000,)
    assert not values[22 * 999 :].any()
    near, cutoff = (
        twosphere.scalars(x - 2, 1) - far_resistance(x - 2, 1) for x in s[[500, -1]]
    )
    assert values[11000:11022] == pytest.approx(
        twosphere.convert(near - cutoff, 1, "6pi")
    )


def test_against_the_stock_tables_of_stokesian_dynamics(tmp_path):
    stock, stock_d = (
        np.loadtxt(external(f"stokesian_dynamics_resistance{x}.txt"), skiprows=2)
        for x in ("", "_d")
    )
    export(
        tmp_path, "stokesian-dynamics", "--ratios", 1, 10, 100, "--s", *set(stock[:, 0])
    )
    ours, ours_d = (
        np.loadtxt(tmp_path / f"{STEM}{x}.txt", skiprows=2) for x in ("", "_d")
    )
    order = np.lexsort(stock.T[[2, 0, 1]])
    stock, stock_d = stock[order], stock_d[order]
    assert np.allclose(ours[:, :3], stock[:, :3], rtol=1e-14)

    s = stock[:, 0]
    floor = [floors(lam)[int(gamma) :: 2] for _, lam, gamma in stock[:, :3]]
    size = np.maximum(abs(stock[:, 3:]), floor)
    for found, expected in ((ours, stock), (ours_d, stock_d)):
        misses = abs(found - expected)[:, 3:] / size
        assert misses[s >= 2.5].max() < 4e-6
        assert misses[s >= 3.5].max() < 2e-8
    far, stock_far = (ours - ours_d)[:, 3:], (stock - stock_d)[:, 3:]
    assert (abs(far - stock_far) / size).max() < 2e-8


def test_against_the_stock_tables_of_fast_stokesian_dynamics(fsd):
    s, values = fsd
    stock = np.load(external("ResTableVals.npy"))
    assert np.array_equal(s, np.load(external("ResTableDist.npy")))
    assert not stock[22000:].any()
    misses = (abs(values - stock) / np.maximum(abs(stock), 1))[:22000].reshape(-1, 22)
    assert misses[s >= 2.5].max() < 1e-6
    assert misses.max() < 5e-3
    near = abs(values[6] / stock[6] - 1)  # X11C at s = 2.0001
    assert near == pytest.approx(0.065, abs=0.005)


def test_the_relative_correction_for_stokesian_dynamics(cli, tmp_path):
    outcome = cli(
        "export stokesian-dynamics --ratios 1 1/4 --correction relative --out new"
    )
    assert outcome.status == 0 and "tests will now fail" in outcome.err
    s, axis, added = load_as_that_code_does(tmp_path / "new", "_d")
    assert np.array_equal(
        added, twosphere.relative_excess_scalars(s[:, None] - 2, axis)
    )
    assert np.array_equal(
        load_as_that_code_does(tmp_path / "new")[2],
        twosphere.scalars(s[:, None] - 2, axis),
    )


def test_the_relative_correction_for_fast_stokesian_dynamics_balances(tmp_path):
    folder = export(tmp_path, "fsd", "--correction", "relative")
    s, values = np.load(folder / "ResTableDist.npy"), np.load(
        folder / "ResTableVals.npy"
    )
    table = values[:22000].reshape(-1, 22)
    whole = twosphere.convert(twosphere.relative_excess_scalars(s - 2, 1), 1, "6pi")
    assert not table[-1].any() and not values[22000:].any()
    assert table[s <= 3.5] == pytest.approx(whole[s <= 3.5], rel=1e-12)
    fading = table[s > 3.5] / whole[s > 3.5]
    assert np.ptp(fading, axis=1).max() < 1e-12 and all(np.diff(fading[:, 0]) < 0)
    # The torques of a sliding sphere cancel the moment of its force.
    assert table[:, 4] - table[:, 5] == pytest.approx(
        -s * table[:, 2], rel=1e-12, abs=1e-14
    )
