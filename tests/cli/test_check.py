"""twosphere check, on tables."""

from pathlib import Path

import numpy as np
import pytest

import twosphere_nearfield as nearfield
from support import ROOT

SAMPLES = ROOT / "tests/data/check"
GAPS = (1e-5, 1e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1)


@pytest.fixture
def check(cli):
    def checked(text):
        Path("mine.csv").write_text(text)
        outcome = cli("check mine.csv")
        return outcome._replace(out=" ".join(outcome.out.split()))

    return checked


def typed(name, digits):
    header, *rows = (SAMPLES / f"{name}.csv").read_text().split()
    rounded = (",".join(f"{float(x):.{digits}g}" for x in r.split(",")) for r in rows)
    return "\n".join([header, *rounded])


@pytest.mark.parametrize("digits", [12, 6])
@pytest.mark.parametrize(
    "name, finding",
    [
        ("X12A_in_jeffrey_onishi_scaling", "X12A differs: it is in the scaling of Jef"),
        ("Y11B_g3_has_32_for_33", "Y11B differs: its g3 has -32 lambda for -33 lambda"),
        ("Y11B_sign", "Y11B differs: its sign is wrong"),
        ("Y12C_g3_doubled", "Y12C differs: its g3 has twice its size, a known erratum"),
        ("Y12M_has_728", "Y12M differs: its g3 has 728 for 748, a known erratum"),
    ],
)
def test_the_one_slip_of_each_sample(check, name, finding, digits):
    status, out, err = check(typed(name, digits))
    assert (status, err) == (1, "") and finding in out
    assert out.count("differs") == out.count("agrees") == 1
    assert out.startswith("These values seem to be those of the near-field form.")


@pytest.mark.parametrize("digits", [12, 6])
def test_right_values_agree(check, digits):
    status, out, _ = check(typed("right", digits))
    assert status == 0 and out.count("agrees with the near-field form") == 22


@pytest.mark.parametrize(
    "options, kind, count",
    [
        ("", "full function", 22),
        ("--method expansion --order 2", "expansion of order 2", 22),
        ("--quantity pressure", "full function", 4),
    ],
)
def test_our_own_tables_agree(cli, options, kind, count):
    assert not cli(f"table --xi 1e-4:0.1:4 --lambda 0.3 2 --out t.csv {options}").status
    status, out, _ = cli("check t.csv")
    assert status == 0 and out.count(f"agrees with the {kind}") == count


def test_a_spreadsheet_with_s_and_decimal_commas_and_a_gap(check):
    rows = [f"{2 + x};0.5;{nearfield.Y11A(x, 0.5):.7f};" for x in GAPS]
    rows[2] += f"{nearfield.X12A(GAPS[2], 0.5):.3f}"
    text = "\n".join(["s;λ;Y^A_{11} (-);xa12", *rows]).replace(".", ",")
    status, out, _ = check(text)
    assert status == 0 and "Y11A agrees" in out and "X12A agrees" in out


def test_points_that_were_rounded_for_printing(check):
    points = [(x, r) for x in np.geomspace(2e-5, 0.07, 7) for r in (1 / 3, 1 / 7)]

    def table(sign):
        rows = (
            f"{x:.6g} {r:.6g} {sign * nearfield.X11G(x, r):.12g}" for x, r in points
        )
        return "\n".join(["xi lambda X11G", *rows])

    status, out, _ = check(table(1))
    assert status == 0 and "but for the rounding of its points" in out
    assert "its sign is wrong" in check(table(-1)).out


def test_a_mistyped_value_is_found(check):
    text = typed("Y11B_sign", 6).replace("1.28067", "1.28607")
    assert "1.28607 for the right 1.28066935395 at xi = 0.001, lambda = 0.1" in (
        check(text).out
    )


def test_a_value_that_is_not_finite_differs(check):
    status, out, _ = check("xi,lambda,X11A\n0.1,1,4.01961\n0.01,1,NaN")
    assert status == 1 and "it is nan at xi = 0.01" in out


@pytest.mark.parametrize(
    "text, message",
    [
        ("xi,lambda,drag\n0.1,1,4", "line 1 names no scalar's column, only 'xi'"),
        ("xi,lambda,X11A,xa11\n0.1,1,4,4", "more than one column gives X11A"),
        ("xi,lambda,X11A\n0.1,1,four", "line 2: X11A = 'four' is not a number"),
        ("xi,lambda,X11A\n0.1,1,", "the column of X11A is empty"),
        ("xi,lambda,X11A\n-1,1,4", "line 2: xi = -1 is outside"),
        ("", "no line from 1"),
    ],
)
def test_bad_files(check, text, message):
    status, out, err = check(text)
    assert (status, out) == (2, "") and "mine.csv: " in err and message in err


def test_table_says_that_it_replaces_a_column(cli):
    outcome = cli("table", SAMPLES / "Y11B_sign.csv")
    assert "replace the file's own in Y11A, Y11B; `twosphere check`" in outcome.err
