"""Extracts of the mobility, against the exact solution and the full files."""

import math
import re

import numpy as np
import pytest

import twosphere
import twosphere_wall_array as wall
from extracts import SUFFIXES, assert_within_the_head, functions, results
from support import NAMES, POWERS, numbers

GAPS = np.concatenate(
    [[0], np.geomspace(1e-300, 1e-8, 300), np.geomspace(1e-8, 1e9, 3000)]
)


def relative_floors(xi):
    return np.transpose([xi / (1 + xi), xi**0] * 3)


@pytest.mark.parametrize(
    "lam, tolerance",
    [
        (1, 1e-6),
        pytest.param(0.1, 1e-6, marks=pytest.mark.slow),
        pytest.param(4, 1e-8, marks=pytest.mark.slow),
    ],
)
def test_the_relative_functions_from_contact_on(lam, tolerance):
    text = twosphere.extract(
        lam=lam, quantity="relative-mobility", tolerance=tolerance, language="array"
    )
    values = np.transpose(functions(text)["twosphere_all"](GAPS))
    assert_within_the_head(
        text,
        values,
        twosphere.relative_mobility(GAPS, lam),
        relative_floors(GAPS),
        tolerance,
    )
    assert not values[0, ::2].any() and values[1, ::2].all()


@pytest.mark.slow
def test_all_22_against_the_exact_solution():
    rows = numbers("mobility.csv")
    lam = next(x for x in rows[:, 1] if 0.2 < x < 5 and x != 1)
    text = twosphere.extract(
        lam=lam, quantity="mobility", tolerance=1e-5, language="array"
    )
    floors = [
        1 if x[2] == "1" else ((lam if x[3] == "M" else 1) / (1 + lam)) ** n
        for x, n in zip(NAMES, POWERS)
    ]
    own = rows[rows[:, 1] == lam]
    for gaps, truths in (own[:, 0], own[:, 2:24]), (
        GAPS,
        twosphere.mobility_scalars(GAPS, lam),
    ):
        values = np.transpose(functions(text)["twosphere_all"](gaps))
        assert_within_the_head(text, values, truths, floors, 1e-5)


def test_a_wall():
    for quantity, full in ("wall-mobility", wall.mobility_scalars), (
        "wall-flow",
        wall.flow_scalars,
    ):
        text = twosphere.extract(quantity=quantity, language="array")
        floors = np.ones((len(GAPS), 5))
        floors[:, 0] = GAPS / (1 + GAPS) if quantity == "wall-mobility" else 1
        values = np.transpose(functions(text)["twosphere_all"](GAPS))
        assert_within_the_head(text, values, full(GAPS)[:, :5], floors, 1e-6)


def test_diffusion_along_a_wall_takes_about_ten_coefficients():
    text = twosphere.extract("parallel", quantity="wall-mobility", language="python")
    formula = text.partition("def _parallel")[2].partition("def ")[0]
    assert 5 < len(re.findall(r"\d\.\d", formula)) <= 11


@pytest.mark.parametrize(
    "language",
    [
        x if x in ("c", "python") else pytest.param(x, marks=pytest.mark.slow)
        for x in SUFFIXES
    ],
)
def test_every_language_takes_contact(tmp_path, language):
    path, ratios = tmp_path / f"mine.{SUFFIXES[language]}", (1, 0.5)
    text = twosphere.extract(
        "G B",
        lam=ratios,
        quantity="relative-mobility",
        tolerance=1e-4,
        language=language,
        out=path,
    )
    points = [(x, n) for x in (0.0, 1e-200, 0.3) for n in range(2)]
    *found, outside = results(
        language, path, [("twosphere_all", x, (2,)) for x in [*points, (-1e-9, 0)]]
    )
    for (xi, n), values in zip(points, found):
        true = twosphere.relative_mobility(xi, ratios[n], names=["G", "B"])
        assert_within_the_head(text, values, true, [xi / (1 + xi), 1], 1e-4)
    assert np.isnan(outside).all()


def test_a_lone_formula_takes_contact():
    import formulas

    options = {"quantity": "wall-flow", "tolerance": 1e-4}
    cell = twosphere.extract(
        "shear_velocity", language="spreadsheet", **options
    ).split()[1]
    line = twosphere.extract("shear_velocity", **options).partition("=")[2]
    for gap in 0, 2:
        true = pytest.approx(wall.flow_scalars(gap)[2], abs=1e-4)
        assert float(formulas.Parser().ast(cell)[1].compile()(gap)) == true
        assert eval(line, {"gap": gap, "log": math.log}) == true


@pytest.mark.slow
def test_a_wide_ratio_is_refused_with_the_best_that_can_be_met():
    options = {"lam": 100, "quantity": "relative-mobility"}
    with pytest.raises(ValueError, match="give tolerance = ") as refusal:
        twosphere.extract(**options)
    best = re.search(r"tolerance = (\S+),", str(refusal.value))[1]
    assert twosphere.extract(tolerance=best, **options).count("\n") == 6
