"""The neutral tables: every back end sums any of them, with the sizes that its data have."""

import os
import shutil
import sys

import numpy as np
import pytest
from numpy.polynomial import chebyshev, polynomial

from support import ROOT, call_in, run
from twosphere._compiler import registry
from twosphere._compiler.algebra.arguments import scalars_of
from twosphere._compiler.form.declaration import NOT_NEGATIVE, Argument, Function
from twosphere._compiler.form.kernel import kernel
from twosphere._compiler.form.tables import (
    Coefficients,
    Layout,
    Piece,
    Table,
    in_one_variable,
    in_two_variables,
    piece_of,
)
from twosphere._compiler.form.tensor import stack
from twosphere._compiler.render import files_of
from twosphere._compiler.unit import Example, Unit

RNG = np.random.default_rng(0)
# For each table: [piece, power of x, power of y, column].
DATA = {
    "line": RNG.normal(size=(3, 6, 1, 9)),
    "single": RNG.normal(size=(3, 2, 1, 1)),
    "rectangle": RNG.normal(size=(3, 7, 5, 3)) / 10.0 ** np.arange(7)[:, None, None],
    "triangle": RNG.normal(size=(3, 4, 4, 2)) * np.tri(4)[::-1, :, None],
    "scattered": RNG.normal(size=(3, 5, 3, 6)) * (RNG.uniform(size=(3, 5, 3, 1)) < 0.7),
}
TABLES = {
    name: Table(name, (3,), 1 + (x.shape[2] > 1), x.shape[3])
    for name, x in DATA.items()
}
NAMES = tuple(f"{name}{n}" for name, x in DATA.items() for n in range(x.shape[3]))


def pieces(name):
    for n, rows in enumerate(DATA[name]):
        if name == "scattered":
            terms = {x: rows[x].tolist() for x in np.ndindex(5, 3) if rows[x].any()}
            yield Piece(terms, "a remark", is_chebyshev=n != 1)
        elif rows.shape[1] == 1:
            yield in_one_variable(rows[:, 0].tolist())
        else:
            yield in_two_variables(rows.tolist(), 3 if name == "triangle" else 99)


def coefficients():
    return {
        x: Coefficients("Random.", list(pieces(n)), 1e-10) for n, x in TABLES.items()
    }


@kernel()
def every_table(k, position, y):
    """All their columns."""
    place = *piece_of(k, "piece", position, 3), y
    found = [k.call(x, *place[: len(x.parameters)]) for x in TABLES.values()]
    return k.let("values", stack(x for columns in found for x in columns))


def true_values(position, y):
    n, found = int(position), []
    for name, x in DATA.items():
        is_chebyshev = name == "scattered" and n != 1
        at = chebyshev.chebval2d if is_chebyshev else polynomial.polyval2d
        found += list(at(2 * (position - n) - 1, y, x[n]))
    return found


@pytest.mark.parametrize("language", registry.LANGUAGES)
def test_tables_from_a_run_reach_every_language(tmp_path, language):
    given = tuple(
        Argument(x, status="BAD_GAP", range=NOT_NEGATIVE) for x in ("position", "y")
    )
    function = Function("scalars", "All.", given, (every_table,), scalars_of(NAMES))
    example = Example("scalars", {"position": 1, "y": 0.5})
    unit = Unit("trial", "A trial.\n", [function], example, lambda: None, coefficients)
    for name, text in files_of(unit, [language], "my").items():
        (tmp_path / name).write_text(text)
    points = [(0.3, 0.9), (1.9, 0.2), (2.5, 0.7)]
    found = call_in(language, tmp_path, "my_trial", "scalars", points, len(NAMES))
    assert found == pytest.approx(
        np.array([true_values(*x) for x in points]), abs=2e-10
    )
    assert Layout(TABLES["rectangle"], coefficients()[TABLES["rectangle"]]).singles


def test_coefficients_that_do_not_fit_their_table_are_refused():
    with pytest.raises(ValueError, match="line has .3,. pieces of 9 columns"):
        Layout(TABLES["line"], coefficients()[TABLES["single"]])


@pytest.mark.slow
def test_fits_with_other_numbers_of_terms(tmp_path):
    """In a copy of the generator. The shared tests then run on what it writes."""
    for folder in ("generator", "templates", "generated", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    unit = tmp_path / "generator/twosphere/_compiler/units/lubrication"
    for name, old, new in (
        ("prepared.py", "OCTAVE_TERMS = 12", "OCTAVE_TERMS = 13"),
        ("fit.py", ":RATIO_TERMS, : SPANS.terms]", ":_RATIO_NODES, :_GAP_NODES]"),
    ):
        text = (unit / name).read_text()
        assert old in text
        (unit / name).write_text(text.replace(old, new))
    inside = {
        "cwd": tmp_path,
        "env": os.environ | {"PYTHONPATH": "generator:generated:tests/helpers"},
    }
    options = ["--unit", "lubrication", "--language", "c", "fortran", "python"]
    run(sys.executable, "-m", "twosphere", "generate", *options, **inside)
    header = (tmp_path / "generated/twosphere_lubrication.h").read_text()
    assert f"octaves_[{32 * 13 * 5}]" in header
    tests = (
        "tests/generated/test_lubrication.py",
        "tests/generated/test_lists.py",
        "-k",
        "not julia",
    )
    assert " passed" in run(sys.executable, "-m", "pytest", "-q", *tests, **inside)
