"""twosphere.Collisions, and the command that tabulates it."""

import json
import math
import re
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from scipy import integrate
from scipy.io import netcdf_file

import twosphere
from support import ROOT, call_in
from twosphere import Collisions
from twosphere._compiler.catalog import LANGUAGES
from twosphere._library.collisions import air, closed, paths
from twosphere._theory import gas

CASES = json.loads((ROOT / "tests/data/collisions.json").read_text())
RELEASE = ROOT / "tests/data/release"
DROPS = {"viscosity": 1.81e-5, "inner_viscosity": (1e-3, 1e-3), "free_path": 66e-9}
COLLOIDS = "--viscosity 1e-3 --density 2650 --fluid-density 1000 --hamaker 1e-20"


@cache
def pair_of(text):
    given = json.loads(text.replace("null", "Infinity"))
    return Collisions(**given)


@pytest.mark.parametrize(
    "case", CASES, ids=lambda x: f"{x['method']}-{x['pair']['a1']}"
)
def test_reference_values(case):
    found = getattr(pair_of(json.dumps(case["pair"])), case["method"])(
        **case["arguments"]
    )
    assert isinstance(found, twosphere.CollisionRate)
    assert found == pytest.approx((case["efficiency"], case["kernel"]), rel=3e-3, abs=0)


@pytest.mark.parametrize("options", [{"contact": 0.02}, {"inner_viscosity": (2, 2)}])
def test_the_paths_against_the_closed_forms(options):
    table = Collisions(1, 0.5, 1, **options)._table
    none, (a1, a2) = 0 * table.x, table.radii
    weights = [6 * math.pi * a**3 / (a1**2 - a2**2) for a in (a1, a2)]
    if "inner_viscosity" in options:
        weights = [x * 8 / 9 for x in weights]
    true = closed.settling(table, weights)
    assert paths.settling(table, weights, none) == pytest.approx(true, rel=2e-3)
    assert paths.settling(table, weights, none, (1e-3, 1e-4)) == pytest.approx(
        true, rel=2e-3
    )
    assert paths.strain(table, none) == pytest.approx(closed.strain(table), rel=2e-3)
    assert paths.shear(table, none) == pytest.approx(closed.shear(table), rel=3e-3)


def test_the_gas_between_plates():
    found = gas.flow_rate(np.array([0.01, 0.1, 1, 10]))
    assert found == pytest.approx([3.04965, 2.03271, 1.53868, 2.76864], rel=3e-5)


def test_units_and_the_order_of_the_spheres_do_not_matter():
    si = Collisions(2e-6, 1e-6, 1e-3, slip=(1e-8, 3e-8), hamaker=1e-20).settling(
        (2650, 1500), 1000
    )
    cgs = Collisions(1e-4, 2e-4, 1e-2, slip=(3e-6, 1e-6), hamaker=1e-13).settling(
        (1.5, 2.65), 1, 981
    )
    assert cgs == pytest.approx((si.efficiency, 1e6 * si.kernel), rel=2e-3, abs=0)


def test_a_double_layer_against_a_quadrature():
    def energy(h):
        return 4e-20 * math.exp(-h / 1e-8) - 1e-20 * 5e-7 / (6 * h) * math.exp(
            -h / 1e-7
        )

    def slowness(x):
        h = math.exp(x)
        G = twosphere.relative_mobility(h / 1e-6, 1, names="G")[0]
        return math.exp(energy(h) / 4.1e-21) * 2e-6 * h / (G * (2e-6 + h) ** 2)

    true = 1 / integrate.quad(slowness, -28, 0, points=[-20, -18, -13], limit=200)[0]
    pair = Collisions(1e-6, 1e-6, 1e-3, potential=energy)
    assert pair.brownian(4.1e-21).efficiency == pytest.approx(true, rel=1e-3)


def test_a_barrier_stops_a_weak_flow_but_not_a_strong_one():
    pair = Collisions(
        1e-6, 1e-6, 1e-3, hamaker=1e-20, potential=lambda h: 1e-18 * math.exp(-h / 1e-8)
    )
    assert (
        pair.strain(1).efficiency
        == pair.shear(1).efficiency
        == 0
        < pair.strain(1e5).efficiency
    )


@pytest.mark.parametrize(
    "options", [{}, {"slip": (0, 1)}, {"potential": lambda h: 1 / (1 + h)}]
)
def test_smooth_solids_never_meet(options):
    pair = Collisions(1, 2, 1, **options)
    for ask in (pair.brownian, pair.shear, pair.strain, lambda x: pair.settling(x, 0)):
        with pytest.warns(UserWarning, match="never meet.*drain"):
            assert ask(1) == (0, 0)


def test_equal_settling_speeds():
    def rough(a2, density=2, **options):
        return Collisions(1, a2, 1e3, contact=0.01, **options).settling(
            density, 1, inertia=False
        )

    assert rough(1) == pytest.approx((rough(0.997).efficiency, 0), rel=1e-3)
    assert rough(1 + 1e-9).efficiency == pytest.approx(rough(1).efficiency)
    assert rough(1, hamaker=1) == (math.inf, 0)
    for unlike in (rough(0.5, (2, 5)), rough(0.5, 1)):
        assert math.isnan(unlike.efficiency) and unlike.kernel == 0


def test_the_model_warns_beyond_its_range():
    with pytest.warns(UserWarning, match="free path is 0.22 of"):
        Collisions(3e-6, 3e-7, **DROPS)
    with pytest.warns(UserWarning, match="Reynolds number of 1, "):
        Collisions(40e-6, 20e-6, 1.81e-5, contact=1e-7).settling(998, 1.2)


@pytest.mark.parametrize(
    "options, words",
    [
        ({"a1": 0}, "a1 = 0"),
        ({"a2": 1e3}, "a2/a1 <= 100"),
        ({"viscosity": math.nan}, "viscosity"),
        ({"slip": 1}, "two numbers"),
        ({"inner_viscosity": (1, -1)}, r"inner_viscosity\[1\] = -1"),
        ({"slip": (1, 1), "free_path": 0.1}, "only one"),
        ({"hamaker": -1}, "0 <= hamaker"),
        ({"wavelength": 0}, "wavelength"),
        ({"contact": 2}, "it is a gap"),
        ({"potential": 3}, "not a function"),
        ({"potential": lambda h: math.nan}, "potential gives nan at the gap"),
    ],
)
def test_bad_input(options, words):
    with pytest.raises(ValueError, match=words):
        Collisions(**{"a1": 1, "a2": 1, "viscosity": 1} | options).brownian(1)


def test_water_in_air_at_sea_level():
    found = air.properties(101325, 293.15)
    assert list(found.values()) == pytest.approx(
        [1.813e-5, 1.204, 998.2, 1.002e-3], rel=1e-3
    )
    path = air.free_path(found["viscosity"], 101325, found["fluid_density"])
    assert path == pytest.approx(65.1e-9, rel=1e-2)


def read(path):
    """The settings, the radii, the efficiency and the kernel."""
    names = "radius", "efficiency", "kernel"
    if path.suffix == ".csv":
        about = dict(re.findall(r"(?m)^# (\w+): (\S+)", path.read_text()))
        rows = np.loadtxt(path, delimiter=",", comments=("#", "r1")).reshape(3, 3, 4)
        return about, rows[0, :, 1], rows[..., 2], rows[..., 3]
    if path.suffix == ".nc":
        with netcdf_file(path, mmap=False) as file:
            assert file.variables["kernel"].units == b"m3 s-1"
            return file._attributes, *(
                file.variables[x].data for x in ("r1", *names[1:])
            )
    stored = np.load(path) if path.suffix == ".npz" else json.loads(path.read_text())
    return stored, *(np.array(stored[x], float) for x in names)


@pytest.mark.parametrize("suffix", ["csv", "json", "npz", "nc"])
def test_tables_are_written_as_in_format_1(cli, suffix):
    line = f"collisions settling --radii 1e-6:4e-6:3 {COLLOIDS} --out new.{suffix}"
    assert cli(line) == (0, f"new.{suffix}\n", "")
    (about, *new), (before, *old) = map(
        read, (Path(f"new.{suffix}"), RELEASE / f"collisions.{suffix}")
    )
    assert set(before) <= set(about)
    assert [float(about[x]) for x in ("format_version", "hamaker", "gravity")] == [
        1,
        1e-20,
        9.81,
    ]
    for x, y in zip(new, old):
        assert x == pytest.approx(y, rel=3e-3, abs=0, nan_ok=True)
    true = Collisions(4e-6, 1e-6, 1e-3, hamaker=1e-20).settling(2650, 1000)
    assert (new[1][0, 2], new[2][2, 0]) == pytest.approx(true, rel=1e-12, abs=0)


def test_water_in_air_gives_way_to_what_is_given(cli):
    line = "collisions brownian --radii 1e-6 --water-in-air --viscosity 1e-5 --format json --plot p.svg --out t"
    assert cli(line).status == 0 and Path("p.svg").stat().st_size
    table = json.loads(Path("t").read_text())
    assert (table["viscosity"], table["units"]["free_path"]) == (1e-5, "m")
    assert table["free_path"] == pytest.approx(65.1e-9 / 1.813, rel=0.01)


@pytest.mark.parametrize(
    "flags, words",
    [
        ("shear --radii 1:2:3 --viscosity 1", "shear needs --rate"),
        (
            "shear --radii 1:2:3 --viscosity 1 --rate 1 --density 1",
            "--density has no effect",
        ),
        ("shear --radii 1:200:3 --viscosity 1 --rate 1", "to 100"),
        ("shear --radii 1:2:3 --viscosity -1 --rate 1", "--viscosity = -1"),
        ("shear --radii 1:2:3 --viscosity 1 --rate 1 --out a.xlsx", "names no format"),
        (
            "shear --radii 1:2:3 --viscosity 1 --rate 1 --contact 5 --out a.csv",
            "contact",
        ),
        ("settling --radii 1e-6 --water-in-air --temperature 20", "in kelvin"),
        ("settling --radii 1e-6 --water-in-air --pressure 1013", "in pascals"),
    ],
)
def test_bad_flags_write_nothing(cli, flags, words):
    status, out, err = cli(f"collisions {flags}")
    assert (status, out, err.count("\n")) == (2, "", 1) and words in err
    assert not list(Path().iterdir())


@pytest.mark.slow
@pytest.mark.parametrize("cause", ["settling", "shear"])
def test_a_source_file_in_every_language(cli, tmp_path, cause):
    """Rough spheres meet in shear only at some ratios."""
    flags = (
        COLLOIDS if cause == "settling" else "--viscosity 1e-3 --rate 3 --contact 3e-9"
    )
    outcome = cli(
        f"collisions {cause} --radii 1e-6:8e-6:12 {flags} --prefix my --language",
        *LANGUAGES,
    )
    assert float(re.search(r"interpolation is (\S+)%", outcome.err)[1]) < 2
    points = [
        (1e-6, 8e-6),
        (8e-6, 1e-6),
        (2.3e-6, 2.2e-6),
        (1.1e-6, 3.7e-6),
        (8e-6, 6e-6),
    ]
    true = [
        (
            Collisions(*x, 1e-3, hamaker=1e-20).settling(2650, 1000)
            if cause == "settling"
            else Collisions(*x, 1e-3, contact=3e-9).shear(3)
        )
        for x in points
    ]
    for language in LANGUAGES:
        for name, values in zip(("efficiency", "kernel"), np.transpose(true)):
            found = call_in(language, tmp_path, "my_collisions", name, points)[:, 0]
            assert found == pytest.approx(
                values, rel=0.02, abs=1e-3 * values.max() * (cause == "shear")
            )
            assert found[0] == found[1]
    exec(Path("my_collisions.py").read_text(), module := {})
    assert (module["kernel"](2e-6, 2e-6) == 0) == (cause == "settling")
    with pytest.raises(
        ValueError, match="r2 = 9e-06 is outside the valid range 1e-06 <= r2 <= 8e-06"
    ):
        module["efficiency"](2e-6, 9e-6)


@pytest.mark.slow
def test_nearly_equal_spheres_with_a_slight_inertia():
    pair = twosphere.Collisions(4.0013e-6, 3.9973e-6, 1e-3, hamaker=1e-20)
    heavy, light = (pair.settling(2650, 1000, inertia=x).kernel for x in (True, False))
    assert heavy == pytest.approx(light, rel=5e-3) and light > 0
