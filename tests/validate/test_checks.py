"""twosphere verify must pass, and must be able to fail. Also plot and accuracy."""

import re
from itertools import islice
from random import Random

import numpy as np
import pytest

import twosphere_lubrication
import twosphere_nearfield
import twosphere_resistance
import twosphere_wall
from support import ROOT
from twosphere import _work
from twosphere._compiler.fitting import contact
from twosphere._validate import (
    checks,
    mobility_checks,
    nearfield_checks,
    published,
    truth,
    unit_checks,
)


@pytest.mark.slow
def test_verify_passes(cli):
    outcome = cli("verify")
    assert outcome.status == 0
    assert outcome.out.endswith("42 of 42 checks hold\n")
    assert "it is -1.8315" in outcome.out and "it is -6.5464" in outcome.out

    # The page has these checks at more points, so its errors are about as large or larger.
    page = (ROOT / "docs/accuracy.md").read_text()
    stated = re.findall(r"(?m)^\| ([^|]*) \| (\S+) \| (\S+) \|$", page)
    printed = dict(re.findall(r"(?m)^(.*?) +(\S+ +\S+)  ok", outcome.out))
    both = [x for x in stated if x[0] in printed]
    assert len(both) > 20
    for name, *on_page in both:
        (error, limit), now = map(float, on_page), printed[name].split()
        assert limit == pytest.approx(float(now[1])), name
        assert float(now[0]) <= max(3 * error, limit / 100), name


@pytest.mark.slow
def test_verify_fails_when_a_check_does(cli, monkeypatch):
    g1, g2, g3 = published.PUBLISHED["Y12M"]
    monkeypatch.setitem(published.PUBLISHED, "Y12M", (g1, g2, g3.replace("748", "728")))
    first_few = islice(checks.run(full=False, seed=0), 4)
    monkeypatch.setattr(checks, "run", lambda *_, **__: first_few)
    outcome = cli("verify")
    (failure,) = [line for line in outcome.out.splitlines() if "FAILED" in line]
    assert outcome.status == 1
    assert "g3 of Y12M" in failure


@pytest.mark.parametrize(
    "name, old, new", [("Y12M", "748", "728"), ("Y12C", "500", "250")]
)
def test_verify_catches_the_published_errors(monkeypatch, name, old, new):
    g1, g2, g3 = published.PUBLISHED[name]
    monkeypatch.setitem(published.PUBLISHED, name, (g1, g2, g3.replace(old, new)))
    check = nearfield_checks.singular_against_papers()
    assert (check.passed, check.worst) == (False, f"g3 of {name}")


@pytest.mark.parametrize(
    "module, function, check",
    [
        (
            twosphere_nearfield,
            "expansion",
            lambda: nearfield_checks.expansion_against_solver({1.0: None}),
        ),
        (
            twosphere_resistance,
            "excess_scalars",
            lambda: [unit_checks.far_excess_against_solver(Random(0), 1)],
        ),
        (
            twosphere_resistance,
            "rpy_excess_scalars",
            lambda: [
                unit_checks.excess_against_solver(
                    truth.truths([truth.Sweep(2.0, [0.1])])
                )
            ],
        ),
        (
            twosphere_lubrication,
            "scalars",
            lambda: [unit_checks.lubrication_against_solver(Random(0), 1)],
        ),
        (
            twosphere_resistance,
            "relative_excess_scalars",
            lambda: [unit_checks.relative_excess_against_solver(Random(1), 4)],
        ),
        (
            twosphere_wall,
            "scalars",
            lambda: unit_checks.wall_against_solver(Random(0), 3),
        ),
        (
            twosphere_resistance,
            "relative_mobility",
            lambda: [mobility_checks.mobility_against_solver(Random(0), 1)],
        ),
        (twosphere_resistance, "mobility_scalars", mobility_checks.published_figures),
    ],
)
def test_verify_catches_a_wrong_function(monkeypatch, module, function, check):
    right = getattr(module, function)

    def wrong(*point):
        values = right(*point)
        return values._make(x * 1.001 for x in values)

    monkeypatch.setattr(_work, "cores", lambda: 1)  # Workers would not see the change.
    monkeypatch.setattr(module, function, wrong)
    assert not any(x.passed for x in check())


def test_verify_catches_a_wrong_constant(monkeypatch):
    right = twosphere_nearfield.constants
    monkeypatch.setattr(
        twosphere_nearfield, "constants", lambda lam: np.multiply(right(lam), 1 + 1e-12)
    )
    assert not nearfield_checks.constants_against_solver(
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
