"""twosphere plot."""

import sys
from pathlib import Path

import pytest

import twosphere_nearfield
from twosphere._validate import (
    plots,
)


@pytest.mark.slow
def test_the_figure_has_22_panels_with_the_mark():
    panels = [axes for axes in plots.near_field_figure(0.1).axes if axes.get_title()]
    assert [axes.get_title() for axes in panels] == list(twosphere_nearfield.NAMES)
    exact, form, expansion, mark = panels[0].lines
    assert expansion.get_ydata()[0] == pytest.approx(exact.get_ydata()[0], rel=1e-10)
    assert form.get_ydata()[0] == pytest.approx(exact.get_ydata()[0], rel=1e-4)
    assert list(mark.get_xdata()) == [0.1, 0.1]


@pytest.mark.slow
def test_the_orders_separate_in_the_figure_of_errors():
    panel = plots.error_figure(2).axes[2]
    assert (panel.get_xscale(), panel.get_yscale()) == ("log", "log")
    form, first, second, third = (line.get_ydata()[10] for line in panel.lines[:4])
    assert form > 10 * first > 100 * second > 1000 * third > 0


@pytest.mark.parametrize("options", ["", "--error"])
@pytest.mark.slow
def test_plot_writes_a_file(cli, options):
    assert cli(f"plot --lambda 1/100 {options}").status == 0
    assert Path("nearfield-0.01.png").read_bytes().startswith(b"\x89PNG")


def test_plot_without_matplotlib_says_what_to_install(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    outcome = cli("plot --lambda 1")
    assert outcome.status == 2
    assert "[plot]" in outcome.err
