"""twosphere.check, on functions with slips of our own making."""

import math
import random

import numpy as np
import pytest

import twosphere
import twosphere_nearfield as near
import twosphere_resistance as full
import twosphere_series as series
from support import BLAME, NAMES
from twosphere import check


def form(name, **changes):
    """The near-field form, with functions of (right value, lam) for some of its terms."""

    def function(xi, lam):
        terms = near.coefficients(lam)[name]._asdict()
        g1, g2, C, g3 = (
            changes.get(k, lambda x, _: x)(x, lam) for k, x in terms.items()
        )
        return g1 / xi + C - (g2 + g3 * xi) * math.log(xi)

    return function


def found(function, name, **options):
    return check(function, name, **options).findings[name]


SLIPS = [
    ("Y12A", lambda x, r: near.Y12A(x, 1 / r), "1/lambda for lambda"),
    ("X12G", lambda x, r: full.X12G(x, 1 / r) * r**2, "1/lambda for lambda"),
    ("Y11H", full.Y11G, "formula of Y11G"),
    ("Y12G", lambda x, r: -near.Y12B(x, r), "Y12B. Its sign is wrong"),
    ("X11A", lambda x, r: near.X11A(x * (1 + r) / 2, r), "given the gap over a1"),
    ("Y11A", lambda x, r: full.Y11A(x * (1 + r) ** 2 / 2 / r, r), "reduced radius"),
    ("Y11C", lambda x, r: full.Y11C(x, r) * 4 / 3, "scaled by 6 pi viscosity a1^3"),
    ("X11A", lambda x, r: full.X11A(x, r) / 6 / math.pi, "lost a factor 6 pi"),
    ("X11M", lambda x, r: 0.9 * near.X11M(x, r), "0.9 times the right value"),
    ("Y12B", lambda x, r: near.Y12B(x, r) / (1 + r), "0.5 at lambda = 1,"),
    ("X11A", lambda x, r: full.excess_scalars(x, r).X11A, "quantity excess"),
    (
        "X12A",
        form("X12A", C=lambda C, r: C + 4 * 3 / 112 * (r == 1)),
        "for the right -0.35",
    ),
    ("Y11B", form("Y11B", C=lambda C, _: -C), "erratum of the paper's table"),
    ("Y11A", form("Y11A", g3=lambda *_: 0), "g3 is left out"),
    ("Y11G", form("Y11G", g2=lambda g, _: g * 10 / 7), "g2 has 10/7 times its size"),
    ("X11A", form("X11A", g1=lambda g, r: g * r), "g1 is lam times the right one"),
    (
        "Y11C",
        form("Y11C", g2=lambda g, _: -g, g3=lambda g, _: -g),
        "wrong sign, compared with the g",
    ),
    ("Y11A", form("Y11A", C=lambda C, _: round(C, 3)), "constant has only 3 decimals"),
    ("X11A", lambda x, r: series.X11A(x, r, 20), "its sum cut at k = 20"),
    ("X11A", lambda x, r: series.far_field(x, r, 30).X11A, "series, cut at k = 30"),
    ("Y11A", lambda x, r: full.Y11A(x, r) - 1, "lacks the 1 of a lone sphere"),
]


@pytest.mark.parametrize("digits", [11, 6])
@pytest.mark.parametrize("name, function, slip", SLIPS, ids=[x[2] for x in SLIPS])
def test_a_slip_is_named(name, function, slip, digits):
    verdict, text, _ = found(
        lambda *x: float(f"{function(*x):.{digits}g}"), name, digits=digits
    )
    assert verdict == "differs" and slip in text, text


def test_the_sum_of_jeffrey_and_onishi():
    """Its value at lambda = 1 is the paper's example of an error."""
    slipped = form("X12A", C=lambda C, r: C - 4 * near.coefficients(r)["X12A"].g3)
    text = found(slipped, "X12A", lam=[1]).text
    assert "m - 2 for m + 2" in text and "-0.2431 for the right -0.3502" in text


def test_the_papers_script():
    """It cuts its sums, has the form of equation 14, and puts the wrong g3 into one."""

    def script(xi, lam):
        g3 = near.coefficients(lam)["X11A"].g3
        slip = 20 * lam**2 * (1 + lam**2) / (2500 * (1 + lam) ** 3) * 3
        return {
            "X11A": series.X11A(xi, lam) - 4 * g3 / (100 * 102),
            "Y12M": series.Y12M(xi, lam) + slip * (-xi * math.log(xi) - 2 / 101),
        }

    first, second = (x.text for x in check(script).findings.values())
    assert "cut at k = 100, in the form of equation 14" in first
    assert "cut at k = 99" in second and "728 for 748" in second


@pytest.mark.slow
def test_a_sum_cut_beyond_our_series_file():
    C = {r: float(twosphere.constant("X11A", r, order=130)) for r in (0.5, 1, 2)}
    text = found(form("X11A", C=lambda _, r: C[r]), "X11A", lam=list(C)).text
    assert "cut at k = 130" in text


def test_the_series_for_the_rest_of_the_singular_terms():
    """Equation 3.20 of Jeffrey & Onishi, which libstokes sums."""

    def X11A(xi, lam):
        (g1, g2, _, g3), w = near.coefficients(lam)["X11A"], 1 - 4 / (2 + xi) ** 2
        total = g1 / w - (g2 + g3 * w) * math.log(w) + 1 - g1
        for m in range(2, 41, 2):
            a = series.f("XA", m, lam) / (2 + 2 * lam) ** m
            rest = a - g1 - 2 * g2 / m + 4 * g3 / (m * (m - 2 or -2))
            total += rest * (2 / (2 + xi)) ** m
        return total

    assert "a series for the rest, cut at k = 40" in found(X11A, "X11A").text


def test_right_functions_agree_and_say_which_they_are():
    for function, kind in (near.scalars, "near-field form"), (
        full.scalars,
        "full function",
    ):
        report = check(function)
        assert report and report.kind == kind and list(report.findings) == NAMES
        assert "would also" not in str(report)
    joined = found(lambda x, r: (near if x < 0.02 else full).Y11A(x, r), "Y11A")
    assert joined.verdict == "agrees" and "up to xi = 0.01" in joined.text


def test_a_pressure_moment():
    def X12Q(xi, lam):
        g1, g2, g3 = map(float, twosphere.g("X12Q", lam))
        return g1 / xi - (g2 + g3 * xi) * math.log(xi) + 0.132948399745

    assert check(X12Q, "X12Q", lam=[1])
    assert "sign" in found(lambda *x: -X12Q(*x), "X12Q", lam=[1]).text


def test_equal_spheres_hide_slips_and_the_report_says_so():
    verdict, text, _ = found(near.Y12B, "Y12B", lam=[1])
    assert verdict == "agrees" and "scaling of Jeffrey & Onishi" in text
    assert "lambda = 0.1 with" in text or "lambda = 0.5 with" in text


def test_small_gaps_hide_an_erratum_and_the_report_says_so():
    text = found(near.Y12M, "Y12M", xi=[1e-6, 1e-5], digits=4).text
    assert "would also agree if its g3 has 728" in text


def test_one_point_decides_nothing():
    verdict, text, _ = found(
        form("Y11A", g2=lambda g, _: 1.1 * g), "Y11A", xi=0.01, lam=2
    )
    assert verdict == "undecided" and "five gaps or more" in text


def test_noise_and_kinks_are_given_no_cause():
    verdict, text, _ = found(lambda *x: np.float32(full.X11A(*x)), "X11A")
    assert verdict == "agrees" and "single precision" in text
    capped = found(lambda x, r: full.X11A(max(x, 2e-3), r), "X11A")
    assert capped.verdict == "undecided" and "no slip that we know" in capped.text


@pytest.mark.slow
def test_a_named_term_is_never_the_wrong_one():
    rng, named = random.Random(0), 0
    for _ in range(60):
        name, term = rng.choice(["X11A", "X12A"]), rng.choice(["g1", "g2", "C", "g3"])
        size, digits = 10 ** rng.uniform(-4, 0), rng.choice([4, 6, 9])
        slipped = form(name, **{term: lambda x, r, size=size: x + size * r**0.3})
        verdict, text, _ = found(
            lambda *x, f=slipped, n=digits: float(f"{f(*x):.{n}g}"),
            name,
            xi=[10 ** rng.uniform(-5, -1) for _ in range(rng.randint(1, 6))],
            lam=rng.sample([0.2, 0.5, 1, 3], rng.randint(1, 4)),
            digits=digits,
        )
        named += verdict == "differs"
        assert set(BLAME.findall(text)) <= {term}, (term, text)
    assert named > 20


@pytest.mark.parametrize(
    "arguments, options, message",
    [
        (("mine.csv",), {}, "give a function"),
        ((near.X11A,), {}, "name the scalar"),
        ((lambda *_: "a", "X11A"), {}, "one real number"),
        ((lambda *_: {"X11A": 1}, "Y11A"), {}, "but not Y11A"),
        ((near.scalars,), {"xi": [0]}, "xi"),
        ((near.scalars,), {"lam": []}, "at least one"),
        ((near.scalars,), {"digits": 20}, "digits = 20"),
    ],
)
def test_bad_arguments(arguments, options, message):
    with pytest.raises(ValueError, match=message):
        check(*arguments, **options)
