"""twosphere verify must pass, and must be able to fail. Also plot and accuracy."""

import sys
from pathlib import Path

import numpy as np
import pytest

import twosphere_nearfield
import twosphere_resistance
from twosphere._fit import contact
from twosphere._series import singular
from twosphere._validate import checks, plots, report, truth


@pytest.fixture
def misprint(monkeypatch):
    def change_g3(name, old, new):
        g1, g2, g3 = singular._PUBLISHED[name]
        assert old in g3
        monkeypatch.setitem(singular._PUBLISHED, name, (g1, g2, g3.replace(old, new)))
        singular.singular_table.cache_clear()

    yield change_g3
    singular.singular_table.cache_clear()


def test_verify_passes(cli):
    outcome = cli("verify")
    assert outcome.status == 0
    assert outcome.out.endswith("12 of 12 checks hold\n")


@pytest.mark.parametrize(
    "name, old, new", [("Y12M", "748", "728"), ("Y12C", "500", "250")]
)
def test_verify_catches_the_published_errors(cli, misprint, name, old, new):
    misprint(name, old, new)
    outcome = cli("verify")
    (failure,) = [line for line in outcome.out.splitlines() if "FAILED" in line]
    assert outcome.status == 1
    assert failure.startswith("g3 ") and name in failure


def test_verify_catches_a_wrong_constant(monkeypatch):
    right = twosphere_nearfield.constants
    monkeypatch.setattr(
        twosphere_nearfield, "constants", lambda lam: np.multiply(right(lam), 1 + 1e-12)
    )
    assert not checks.constants_against_solver(
        {1.0: contact.unseen_expansions()["1"]}
    ).passed


@pytest.mark.parametrize("wrong", [1e-9, float("nan")])
def test_verify_catches_a_wrong_scalar(monkeypatch, wrong):
    points = truth.truths([truth.Sweep(2.0, [0.5, 20])])
    right = twosphere_resistance.scalars
    monkeypatch.setattr(
        twosphere_resistance,
        "scalars",
        lambda *x: right(*x)._replace(Y12C=right(*x).Y12C + wrong * 10),
    )
    assert not checks.resistance_against_solver(points, "points").passed
    assert not checks.far_resistance_against_solver(points).passed
    assert not checks.emitted_symmetry(points).passed


def test_the_figure_has_22_panels_with_the_mark():
    panels = [axes for axes in plots.near_field_figure(0.1).axes if axes.get_title()]
    assert [axes.get_title() for axes in panels] == list(twosphere_nearfield.NAMES)
    exact, form, mark = panels[0].lines
    assert form.get_ydata()[0] == pytest.approx(exact.get_ydata()[0], rel=1e-4)
    assert list(mark.get_xdata()) == [0.1, 0.1]


def test_plot_writes_a_file(cli):
    assert cli("plot --lambda 1/100").status == 0
    assert Path("nearfield-0.01.png").read_bytes().startswith(b"\x89PNG")


def test_plot_without_matplotlib_says_what_to_install(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    outcome = cli("plot --lambda 1")
    assert outcome.status == 2
    assert "[plot]" in outcome.err


def test_the_accuracy_page_on_a_small_grid(cli, monkeypatch):
    stored = {float(x): contact.unseen_expansions()[x] for x in ("1", "100")}
    monkeypatch.setattr(report, "_RATIOS", list(stored))
    monkeypatch.setattr(truth, "fresh_expansions", lambda ratios: stored)
    monkeypatch.setattr(checks, "run", lambda **_: [checks.series_symmetry()])
    assert cli("accuracy --out docs").status == 0
    rows = [
        x
        for x in Path("docs/accuracy.md").read_text().splitlines()
        if x.startswith("| 1 |")
    ]
    (_, cut, converged), (_, *gaps) = (
        list(map(float, x.strip("|").split("|"))) for x in rows
    )
    assert 1e-4 < cut < 2e-3 and converged < 1e-13
    assert 0.1 > gaps[0] > 50 * gaps[1] > 2500 * gaps[2] > 0
    assert len(list(Path("docs/figures").glob("*.png"))) == 2
