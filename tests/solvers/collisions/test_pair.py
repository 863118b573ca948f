"""twosphere.Collisions."""

import json
import math
from functools import cache

import numpy as np
import pytest
from scipy import integrate

import twosphere
from support import ROOT
from twosphere import Collisions
from twosphere._solvers.collisions import air, closed, paths
from twosphere._solvers.collisions.landscape import Pull
from twosphere._theory import gas

CASES = json.loads((ROOT / "tests/data/collisions.json").read_text())
DROPS = {"viscosity": 1.81e-5, "inner_viscosity": (1e-3, 1e-3), "free_path": 66e-9}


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
    none, (a1, a2) = Pull(table.x, 0 * table.x), table.radii
    weights = [6 * math.pi * a**3 / (a1**2 - a2**2) for a in (a1, a2)]
    if "inner_viscosity" in options:
        weights = [x * 8 / 9 for x in weights]
    true = closed.settling(table, weights)
    assert paths.settling(table, weights, none).efficiency == pytest.approx(
        true, rel=2e-3
    )
    assert paths.settling(
        table, weights, none, (1e-3, 1e-4)
    ).efficiency == pytest.approx(true, rel=2e-3)
    assert paths.strain(table, none).efficiency == pytest.approx(
        closed.strain(table), rel=2e-3
    )
    assert paths.shear(table, none).efficiency == pytest.approx(
        closed.shear(table), rel=3e-3
    )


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
    for weak in (pair.strain, pair.shear):
        with pytest.warns(UserWarning, match=r"barrier of the height \d.*Brownian"):
            assert weak(1e3).efficiency == 0
    assert pair.strain(1e5).efficiency > 0
    # The weakest flow cannot pull a pair out of the secondary minimum.
    with pytest.warns(UserWarning, match="holds pairs for good"):
        assert pair.strain(0.01).efficiency > 0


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
    with (
        pytest.warns(UserWarning, match="Reynolds number of 1, "),
        pytest.warns(UserWarning, match="the wake of"),
    ):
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


@pytest.mark.slow
def test_nearly_equal_spheres_with_a_slight_inertia():
    pair = twosphere.Collisions(4.0013e-6, 3.9973e-6, 1e-3, hamaker=1e-20)
    heavy, light = (pair.settling(2650, 1000, inertia=x).kernel for x in (True, False))
    assert heavy == pytest.approx(light, rel=5e-3) and light > 0


def rough_pair(**options):
    return Collisions(1e-6, 5e-7, 1e-3, **{"contact": 1e-9} | options)


def depletion(h):
    return -1.23e-20 * max(1 - h / 2e-8, 0) ** 2


def test_a_potential_with_a_kink():
    true = json.loads((ROOT / "tests/data/potentials.json").read_text())["settling"]
    found = rough_pair(potential=depletion).settling(1050, 1000)
    assert found.efficiency == pytest.approx(true, rel=2e-3)


@pytest.mark.parametrize(
    "shape",
    [
        lambda x: max(1 - x, 0) ** 2,
        lambda x: max(1 - x, 0),
        lambda x: max(1 - x, 0) ** 0.5,
        lambda x: (1 - math.tanh((x - 0.999) * 1e4)) / 2,
        lambda x: np.interp(x, [0, 0.3, 0.5, 1], [1, 0.9, 0.2, 0]),
    ],
)
@pytest.mark.parametrize("depth", [pytest.param(1e-23, marks=pytest.mark.slow), 1e-18])
@pytest.mark.slow
def test_an_attraction_lies_between_none_and_contact_at_its_range(shape, depth):
    pairs = (
        rough_pair(),
        rough_pair(potential=lambda h: -depth * shape(h / 2e-8)),
        rough_pair(contact=2e-8),
    )
    for cause, given in (
        ("settling", (1050, 1000)),
        ("strain", [3]),
        ("shear", [3]),
        ("brownian", [4e-21]),
    ):
        low, found, high = (getattr(x, cause)(*given).efficiency for x in pairs)
        assert 0.997 * low < found < 1.003 * high


def test_no_path_steps_over_a_thin_barrier():
    pair = rough_pair(
        potential=lambda h: 1e-20 * math.exp(-(((h - 2e-8) / 5e-11) ** 2))
    )
    with pytest.warns(UserWarning, match="barrier of the height (1e-20|9.9)"):
        assert pair.strain(3).efficiency == 0


@pytest.mark.parametrize("height", [-1e-20, 1e-20])
def test_a_step_is_refused_by_paths_and_honoured_by_diffusion(height):
    pair = rough_pair(potential=lambda h: height * (h < 2e-8))
    with pytest.raises(ValueError, match="step of .*1e-20 at the gap 2e-08"):
        pair.shear(3)
    whole, outside = (
        1 / rough_pair(contact=x).brownian(4e-21)[0] for x in (1e-9, 2e-8)
    )
    true = 1 / (outside + math.exp(height / 4e-21) * (whole - outside))
    assert pair.brownian(4e-21).efficiency == pytest.approx(true, rel=1e-4)


def test_a_cut_off_that_leaves_a_slight_step_changes_nothing():
    whole, cut = (
        rough_pair(
            potential=lambda h, end=end: -1e-20 * math.exp(-h / 1e-8) * (h < end)
        ).strain(3)
        for end in (1, 1.2e-7)
    )
    assert cut == pytest.approx(whole, rel=2e-3, abs=0)


def test_a_pair_that_is_held_has_aggregated():
    def layer(h):
        return 1.6e-19 * math.exp(-h / 1e-8)

    with pytest.warns(
        UserWarning, match="holds pairs for good, at a gap of about 2.67e-08"
    ):
        found = Collisions(1e-6, 1e-6, 1e-3, hamaker=1e-20, potential=layer).shear(3)
    # The same attraction, with a surface at the gap where the pair would rest.
    touching = Collisions(
        1e-6, 1e-6, 1e-3, hamaker=1e-20, potential=layer, contact=2.7e-8
    )
    assert found == pytest.approx(touching.shear(3), rel=0.01, abs=0)
    with pytest.warns(UserWarning, match="drains towards 0"):
        smooth = rough_pair(contact=0, potential=depletion).strain(3)
    assert smooth == pytest.approx(
        rough_pair(potential=depletion).strain(3), rel=2e-3, abs=0
    )


@pytest.mark.parametrize("radius", [1e-3, 1])
def test_a_rate_below_what_is_resolved_says_so(radius):
    with pytest.warns(UserWarning, match="least that the solver resolves"):
        found = Collisions(radius, radius, 1e-3, hamaker=1e-20, wavelength=1e-7).shear(
            3
        )
    assert found.efficiency < 1e-4


def test_closed_paths_give_no_silent_zero():
    with pytest.warns(UserWarning, match="no path from afar"):
        assert rough_pair(contact=1e-12).shear(3) == (0, 0)


@pytest.mark.parametrize("height", [40, -4])
def test_a_potential_in_units_of_kT_is_named(height):
    pair = Collisions(
        1e-6,
        1e-6,
        1e-3,
        hamaker=1e-20,
        potential=lambda h: height * math.exp(-h / 1e-8),
    )
    for ask in (lambda: pair.brownian(4e-21), lambda: pair.strain(3)):
        with pytest.warns(UserWarning) as caught:
            ask()
        text = " ".join(str(x.message) for x in caught)
        assert "units of kT" in text and "never meet" not in text
        assert {x.filename for x in caught} == {__file__}


def test_very_viscous_drops_fall_like_solids():
    drops, solids = (
        Collisions(20e-6, 10e-6, **DROPS | {"inner_viscosity": (x, x)}).settling(
            998, 1.2
        )
        for x in (1e4, math.inf)
    )
    assert drops == pytest.approx(solids, rel=2e-3, abs=0)


def test_a_wake_is_warned_of(recwarn):
    Collisions(30e-6, 15e-6, 1.81e-5, contact=1e-7).settling(998, 1.2)
    assert not recwarn
    with pytest.warns(UserWarning, match="wake .* at 0.8. times"):
        Collisions(30e-6, 27e-6, 1.81e-5, contact=1e-7).settling(998, 1.2)
