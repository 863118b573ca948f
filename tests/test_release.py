"""The two promises: released names keep working, and stored tables keep opening."""

import io
import json
from pathlib import Path

import numpy as np
import pytest

import surface
import twosphere
from support import GENERATED, ROOT

RELEASE = ROOT / "tests" / "data" / "release"
RELEASED = {
    fact
    for version in ("0.1.0", "0.2.0", "0.3.0", "0.4.0", "0.5.0", "0.6.0")
    for fact in (RELEASE / f"surface-{version}.txt").read_text().splitlines()
}


def test_every_released_fact_still_holds():
    assert sorted(RELEASED - set(surface.facts())) == []


def test_no_released_command_needs_a_new_flag():
    now = set(surface.facts())
    for start, taken, _ in (fact.partition(" takes ") for fact in now - RELEASED):
        command, flag, _ = start.partition(" --")
        if taken and flag and f"{command} --help may be left out" in RELEASED:
            assert f"{start} may be left out" in now


@pytest.mark.parametrize(
    "suffix, old, new",
    [
        ("h", "BAD_RADIUS = 7", "BAD_RADIUS = 12"),
        ("h", "double force[3];", "double force[4];"),
        ("h", "_pair *pair, double lambda", "_pair *pair, float lambda"),
        ("f90", "bad_radius = 7", "bad_radius = 12"),
        ("f90", "_pair_init(pair, lambda, status)", "_pair_init(lambda, pair, status)"),
        ("f90", "out(22, 22)", "out(484)"),
        ("m", "out = scalars(xi, lam", "out = scalars(lam, xi"),
        ("m", "'min_gap'", "'least_gap'"),
        ("m", "out.velocity =", "out.speed ="),
        ("jl", "function Pair(lam)", "function Pair(lam, order)"),
        ("jl", "min_gap=", "least_gap="),
        ("jl", "export ", "# export "),
    ],
)
def test_a_changed_symbol_is_noticed(suffix, old, new):
    language = {"h": "c", "f90": "fortran", "m": "matlab", "jl": "julia"}[suffix]
    facts = getattr(surface, f"{language}_facts")
    text = (GENERATED / f"twosphere_resistance.{suffix}").read_text()
    assert (RELEASED & set(facts(text))) - set(facts(text.replace(old, new)))


def test_a_changed_signature_is_noticed_and_an_addition_is_not(monkeypatch):
    def lost(function):
        monkeypatch.setattr(twosphere, "g", function)
        return {x for x in RELEASED - set(surface.python_facts()) if ".g " in x}

    assert not lost(lambda scalar, lam=None, more=1: None)
    assert lost(lambda scalar, lam=None, *, more: None)
    assert lost(lambda scalar, ratio=None: None)


def read_table(path):
    if path.suffix == ".npz":
        with np.load(path) as stored:
            return {name: stored[name].tolist() for name in stored.files}
    if path.suffix == ".json":
        return json.loads(path.read_text())
    table = np.genfromtxt(io.StringIO(path.read_text()), delimiter=",", names=True)
    return {name: table[name].tolist() for name in table.dtype.names}


@pytest.mark.parametrize("suffix", ["csv", "json", "npz"])
@pytest.mark.parametrize(
    "stem, options, last",
    [
        ("table", "", "Z12M"),
        ("mobility", "--quantity mobility", "z12m"),
        ("wall", "--quantity wall", "ZM"),
    ],
)
def test_tables_of_format_1(cli, suffix, stem, options, last):
    """The stored csv opens as input, and all three forms come out as they were."""
    outcome = cli(f"table {options} --out new.{suffix}", RELEASE / f"{stem}.csv")
    assert outcome.status == 0
    assert outcome.err.count("\n") == 1 and "our values replace" in outcome.err
    old, new = map(read_table, (RELEASE / f"{stem}.{suffix}", Path(f"new.{suffix}")))
    assert list(new) == list(old)
    assert len(old[last]) == 3
    for name, column in old.items():
        assert new[name] == (
            pytest.approx(column, rel=1e-12, abs=0)
            if isinstance(column, list)
            else column
        )
