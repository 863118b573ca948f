"""The committed pages of measured figures, against what the code gives now."""

import re
from functools import partial
from pathlib import Path

import pytest

import twosphere_nearfield as nearfield
from support import ROOT
from twosphere._compiler.fitting import contact
from twosphere._compiler.templates import environment
from twosphere._validate import (
    advice,
    bulk_checks,
    checks,
    cluster_checks,
    precision,
    report,
    truth,
)
from twosphere._validate.check import Check

pytestmark = pytest.mark.slow


def rows(page):
    """The cells of each row of every table, under the row's place."""
    lines = (x for x in page.splitlines() if x.startswith("| "))
    return [[cell.strip() for cell in x.strip("|").split("|")] for x in lines]


def figure(cell):
    return float(re.sub(r"[+%]", "", cell).replace("−", "-"))


def test_the_errors_of_the_models(monkeypatch):
    """The first suspension stands in for the three dense ones, which take minutes each."""
    first = bulk_checks.refined(bulk_checks.CASES[0])
    monkeypatch.setattr(bulk_checks, "refined", lambda _: first)
    now = rows(advice.page(advice.measured()))
    then = rows((ROOT / "docs/forces.md").read_text())
    compared = 0
    for ours, theirs in zip(now, then, strict=True):
        for x, y in list(zip(ours, theirs))[1 : None if len(theirs) == 8 else 2]:
            if re.fullmatch(r"[+−]?[\d.]+%?", y):
                compared += 1
                last_digit = 10.0 ** -len(y.partition(".")[2].rstrip("%"))
                assert abs(figure(x) - figure(y)) <= 1.01 * last_digit, theirs[0]
    assert compared > 40

    # Here, since the same clusters and suspensions are solved for both.
    stated = {x[0]: x[1:] for x in rows((ROOT / "docs/accuracy.md").read_text())}
    found = [*cluster_checks.run(full=True), *bulk_checks.run(full=True)]
    assert sum(x.name.startswith("guard") for x in found) == 7
    for check in found:
        assert check.passed, check
        on_page = list(map(figure, stated[check.name]))
        assert on_page == pytest.approx([check.error, check.limit], rel=0.06), check


def test_the_errors_of_the_functions():
    then = rows((ROOT / "docs/accuracy.md").read_text())
    shown = environment().filters["figure"]
    for lam in report._RATIOS[::2]:
        forms = nearfield.scalars, nearfield.expansion
        gaps = (shown(x) for form in forms for x in report._widest_gaps(form, lam))
        assert [f"{lam:g}", *gaps] in then
    by_name = {row[0]: row[1:] for row in then}
    # Rounding errors differ between processors.
    for name, errors in precision.single_errors().items():
        assert list(map(figure, by_name[f"`{name}`"])) == pytest.approx(errors, rel=0.6)
    for span, (_, error) in precision.derivative_errors().items():
        assert figure(by_name[span][1]) == pytest.approx(error, rel=0.6)


def test_the_accuracy_page_on_a_small_grid(cli, monkeypatch):
    stored = {float(x): contact.unseen_expansions()[x] for x in ("1", "100")}
    monkeypatch.setattr(report, "_RATIOS", list(stored))
    monkeypatch.setattr(truth, "fresh_expansions", lambda ratios: stored)
    monkeypatch.setattr(checks, "run", lambda **_: [checks.series_symmetry()])
    monkeypatch.setattr(advice, "measured", dict)
    monkeypatch.setattr(advice, "page", lambda _: "See test_recipes.py.")
    few = partial(precision.derivative_errors, count=2)
    monkeypatch.setattr(precision, "derivative_errors", few)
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
    assert gaps[5] > 1000 * gaps[2]
    assert "| 0.01 to 10 | 2 |" in Path("docs/accuracy.md").read_text()
    assert len(list(Path("docs/figures").glob("*.png"))) == 2


def test_a_failed_check_is_not_published(cli, monkeypatch):
    failed = Check("guard: a model", 0.034, 0.03, "stress")
    monkeypatch.setattr(checks, "run", lambda **_: [failed])
    outcome = cli("accuracy --out docs")
    assert outcome.status == 2 and "'guard: a model' has the error 0.034" in outcome.err
    assert not Path("docs").exists()
