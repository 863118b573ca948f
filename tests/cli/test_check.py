"""twosphere check, on tables and on formulae."""

from pathlib import Path

import numpy as np
import pytest

import twosphere_nearfield as nearfield
from support import BLAME, ROOT

SAMPLES = ROOT / "tests/data/check"
GAPS = (1e-5, 1e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1)


@pytest.fixture
def check(cli):
    def checked(text, options=""):
        Path("mine.csv").write_text(text)
        outcome = cli(f"check mine.csv {options}")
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
        ("Y11B_g3_has_32_for_33", "g3 has -32 lambda for -33 lambda"),
        ("Y11B_sign", "Y11B differs: its sign is wrong"),
        ("Y12C_g3_doubled", "g3 has twice its size, a known erratum"),
        ("Y12M_has_728", "g3 has 728 for 748, a known erratum"),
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


def sample(name):
    return (SAMPLES / f"{name}.csv").read_text()


@pytest.mark.parametrize(
    "name", ["right_in_float32", "right_with_rounded_gaps", "right_with_six_digits"]
)
def test_rounding_is_no_slip(check, name):
    status, out, _ = check(sample(name))
    assert status == 0 and "but for the rounding" in out


@pytest.mark.parametrize(
    "name, terms, words",
    [
        ("pole_alone", "g1", "g1 is right. g2 is left out."),
        ("right_without_C_dimensional", "g1 g2 g3", "dimensional, with mu a1 = 0.001."),
        ("wall_without_C", "g1 g2 g3", "g3 is right. The constant is left out."),
        (
            "right_leading_terms_in_jeffrey_onishi_scaling",
            "g1 g2",
            "Y12A differs: it is in the scaling of Jeffrey",
        ),
    ],
)
def test_a_term_that_is_left_out_fails_unless_that_was_meant(check, name, terms, words):
    status, out, _ = check(sample(name))
    assert status == 1 and words in out and not BLAME.search(out)
    assert check(sample(name), f"--terms {terms}").status == 0
    assert check(sample(name), f"--terms {terms} C").status == 1


@pytest.mark.parametrize(
    "name, words, blamed",
    [
        ("X11A_g2_lacks_lambda_and_no_C", "g2 is 1/lam times the right one", ["g2"]),
        ("X12A_is_zero", "X12A differs: it is 0 in every row", []),
        ("X22A_and_X21A_are_nonsense", "-5.00 for the right -31.37", []),
        (
            "cut_at_11_in_jeffrey_onishi_scaling",
            "cut at k = 11. It is in the scaling of Jeffrey",
            [],
        ),
        ("gap_over_a1_and_no_C", "holds the gap over a1", []),
    ],
)
def test_two_causes_at_once(check, name, words, blamed):
    status, out, _ = check(sample(name), "--terms g1 g2 g3")
    assert status == 1 and words in out and BLAME.findall(out) == blamed


def test_lengths_and_a_viscosity_with_the_scalars_of_sphere_2(check):
    rows = ["h a1 a2 viscosity X22A Y21B note"]
    for a1, a2, mu in (2.0, 0.5, 0.1), (1.0, 3.0, 7.0):
        for h in GAPS:
            own = nearfield.scalars(2 * h / (a1 + a2), a1 / a2)
            rows.append(
                f"{h} {a1} {a2} {mu} {6 * np.pi * mu * a2 * own.X11A!r} {4 * np.pi * mu * a2**2 * own.Y12B!r} x"
            )
    status, out, err = check("\n".join(rows))
    assert (
        status == 0 and "dimensional: 6 pi mu a2" in out and "not checked: note" in err
    )


def test_fits_of_batchelors_functions_are_told_how_far_off_they_are(check):
    status, out, _ = check(
        sample("batchelor_functions_from_fits"), "--quantity relative-mobility"
    )
    assert (
        status == 1
        and "A differs: it is furthest off at xi = 0.1, lambda = 1, by 0.034" in out
    )


@pytest.mark.parametrize(
    "options, change, words",
    [
        ("--quantity mobility --xi 0:2:5:lin --lambda 0.3", {}, ""),
        ("--quantity wall-mobility --gap 0.01 0.1 1", {}, ""),
        ("--quantity wall-flow --gap 0.01 0.1 1", {}, ""),
        (
            "--quantity relative-mobility --xi 0.01 0.1 1 --lambda 0.5",
            {"one_minus_A": "A"},
            "it holds 1 - A",
        ),
        (
            "--quantity mobility --xi 0.01 0.1 1 --lambda 0.25",
            {",0.25,": ",4,"},
            "1/lambda for lambda",
        ),
        (
            "--quantity wall-mobility --gap 0.01 0.1 1",
            {",0.": ",-0."},
            "its sign is wrong",
        ),
    ],
)
def test_tables_of_mobilities(cli, check, options, change, words):
    text = cli(f"table {options}").out
    for old, new in change.items():
        text = text.replace(old, new)
    status, out, _ = check(text, " ".join(options.split()[:2]))
    assert status == bool(change) and words in out


@pytest.mark.parametrize(
    "name, options, status, words",
    [
        (
            "integer_division.c",
            "--lambda 1",
            1,
            "g1 is right. g2 is lost, since C drops the remainder of 9 / 40 in line 3",
        ),
        (
            "lost_lambda.c",
            "",
            1,
            "X11A is dimensional: 6 pi mu a1 times the scalar. g1 is right. g2 is 1/lam times the right one: (1 + 7*lam + lam**2)/(5*(1 + lam)**3) for lam*(1 + 7*lam + lam**2)/(5*(1 + lam)**3), equation 11. They agree at lam = 1. g3 is right. The constant is left out. Y11A is dimensional: 6 pi mu a1 times the scalar. g2 is right. g3 is right.",
        ),
        ("other_scaling.txt", "", 0, "Y12C is in the scaling of Jeffrey & Onishi"),
        (
            "right_only_for_equal_spheres.py",
            "",
            1,
            "g1 is (1 + lam)**2/(4*lam) times the right one",
        ),
        ("right_only_for_equal_spheres.py", "--lambda 1", 0, "Y12C is dimensional"),
        ("right_with_cutoff.f90", "", 0, "Taken as constants: hcut."),
    ],
)
def test_samples_of_formulae(cli, name, options, status, words):
    outcome = cli(f"check {options} --formulae", ROOT / "tests/data/formulae" / name)
    assert (outcome.status, outcome.err) == (status, "") and words in " ".join(
        outcome.out.split()
    )


@pytest.mark.parametrize(
    "options, message",
    [
        ("--lambda 1", "are for --formulae"),
        ("--formulae --terms g1", "are for a table"),
        ("--terms g7", "unknown --terms 'g7': choose from g1, g2, c, g3"),
        ("--formulae --language cobol", "unknown --language 'cobol'"),
        ("--formulae --quantity mobility", "give their values instead"),
        ("--formulae --lambda 0", "lambda = 0"),
    ],
)
def test_options_that_do_not_fit(check, options, message):
    status, out, err = check("X11A = 1/xi", options)
    assert (status, out) == (2, "") and message in err
