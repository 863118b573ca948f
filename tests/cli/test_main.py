"""The commands that print, and what all commands do with bad input."""

from pathlib import Path

import pytest

import twosphere
from support import ROOT

COMMANDS = "generate samples eval table export coefficients recurrence formula verify plot accuracy"


@pytest.mark.parametrize("command", COMMANDS.split())
def test_help(cli, command):
    assert command in cli("--help").out
    assert cli(f"{command} --help").out.startswith(f"usage: twosphere {command}")


def test_one_version_everywhere(cli):
    assert cli("--version").out == f"twosphere {twosphere.__version__}\n"
    assert (
        f"\nversion: {twosphere.__version__}\n" in (ROOT / "CITATION.cff").read_text()
    )


@pytest.mark.parametrize(
    "line, message",
    [
        ("eval --xi -1e-3 --lambda 1", "xi = -1e-3 is outside the valid range 0 < xi"),
        ("eval --xi 1 --lambda 1/0", "lambda = 1/0 is not a number"),
        ("eval --xi 1e-400 --lambda 1", "xi = 1e-400"),
        ("eval --xi 1e-320 --lambda 1", "overflows at xi = 1e-320"),
        ("eval --xi 1e0_999999999 --lambda 1", "xi = 1e0_999999999 is not a number"),
        ("eval --xi 1/1e-٩٩٩٩٩٩٩٩٩ --lambda 1", "is not a number"),
        ("eval --xi 1 --lambda 1/2/2026", "1/2/2026 looks like a date"),
        ("eval --xi 1 --lambda 1/2e0/3", "1/2e0/3 is not a number"),
        ("table --xi 0:1:5 --lambda 1 --min-xi 1e-3", "0:1:5 has no geometric steps"),
        ("table --xi 1 --lambda 1 --min-xi 0", "--min-xi = 0 is outside"),
        ("eval --xi inf --lambda 1", "xi = inf"),
        ("eval --s 2 --lambda 1", "2 < s"),
        ("eval XQ --xi 1 --lambda 1", "'XQ'"),
        ("eval --xi 1 --lambda 1 --digits 5", "only to --method exact"),
        ("eval --xi 1 --lambda 1 --method series --order 301", "order = 301"),
        ("eval --xi 1e-14 --lambda 1 --method exact", "limit is 200000"),
        ("eval --xi 1 --lambda 1 --scaling dimensional --a1 1", "needs --viscosity"),
        ("eval --xi 1 --lambda 1 --a1 2", "only to --scaling dimensional"),
        (
            "coefficients all 301",
            "k = 301 is outside the valid range of integers from 0 to 300",
        ),
        ("coefficients XA 5-2", "5-2 is empty"),
        ("coefficients XA -1", "k = -1"),
        ("recurrence XA R 1 1 1", "'R'"),
        ("coefficients xa 61 --mobility", "k = 61 is outside"),
        (
            "formula X11A --power 9",
            "power = 9 is outside the valid range of integers from 1 to 8",
        ),
        ("formula X12A --wall", "--wall takes a family"),
        ("eval --xi 1", "give the size ratio"),
        ("eval --gap 1 --lambda 1", "--gap applies only to --quantity wall"),
        ("eval --quantity wall --xi 1", "--xi does not apply"),
        ("eval --quantity wall --gap 0", "gap = 0 is outside"),
        ("eval --quantity wall --gap 1 X12A", "unknown scalar 'X12A'"),
        ("eval --quantity rpy-excess --xi 1 --lambda 1 XM", "unknown scalar 'XM'"),
        ("eval --quantity excess --xi 0 --lambda 1", "0 < xi"),
        ("eval --quantity mobility --xi -1e-9 --lambda 1", "0 <= xi"),
        ("eval --quantity mobility --xi 1 --lambda 1 --method exact", "does not give"),
        ("eval --quantity mobility --xi 1 --lambda 1 --scaling 6pi", "does not apply"),
        ("eval --xi 1 --lambda 1 --method expansion --order 4", "from 1 to 3"),
        ("table --xi 1 --lambda 1 --order 2", "applies only to --method"),
        ("formula X11A --lambda 0", "lambda = 0"),
        ("generate --order 1000", "order = 1000"),
        ("generate --prefix 2fast", "'2fast' is not a valid identifier"),
        ("generate --prefix a-b", "'a-b' is not a valid identifier"),
        ("generate --unit series --language fortran", "no fortran version"),
        ("table missing.csv", "missing.csv: No such file"),
        ("table --xi 1", "--lambda with --xi or --s"),
        ("table --xi 1:2 --lambda 1", "1:2 is not a number or a range"),
        ("table --xi 1:2:2000 --lambda 1:2:2000", "4000000 is outside"),
        ("export stokesian-dynamics --ratios 0 --out x", "lambda = 0"),
        ("export stokesian-dynamics --ratios 1 --s 3 --out x", "at least 2 distances"),
        ("plot --lambda 1 --out figure.doc", "does not end in .png"),
    ],
)
def test_bad_input_gets_one_line_and_no_files(cli, line, message):
    outcome = cli(line)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err
    assert outcome.err.count("\n") == 1
    assert not list(Path().iterdir())
