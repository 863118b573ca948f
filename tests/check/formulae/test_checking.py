"""Typed formulae: how they are spelled, what is found, and what is refused."""

import pytest
import sympy

import twosphere
from support import BLAME, NAMES
from twosphere import check


def said(text, *scalar, **options):
    return " ".join(str(check(text, *scalar, **options)).split())


SPELLINGS = {
    "c++": """#include <cmath>
        #define FIFTH (1.0f / 5)
        static inline double X11A(const double xi, double lambda) {  /* near
            contact */
          const double c = 1 + lambda, c3 = std::pow(c, 3);
          double g1, g2;
          g1 = 2 * lambda * lambda
               / c3;
          g2 = FIFTH * lambda * (1 + (double) 7 * lambda + lambda * lambda) / c3;
          return g1 / xi - g2 * logf(xi);  // no constant
        }""",
    "pointer": """radi = radius[i]; radj = radius[j];
        r = sqrt(rsq);
        h_sep = r - radi - radj; h_sep /= radi;
        *XA11 = radj*radj/(radi + radj)/(radi + radj)/h_sep;
        *XA11 -= beta0*(1 + 7*beta0 + beta0*beta0)/(5*cube(1 + beta0))*log(h_sep);""",
    "fortran": """pure function XA11(XI, LAM) result(x11a)
          use kinds, only: dp
          implicit none
          real(dp), intent(in) :: xi, lam
          real(dp), parameter :: two = 2.0_dp, five = 5.d0
          X11A = TWO*Lam**2/(1 + lam)**3/xi & ! the pole
               & + lam*(1 + 7*lam + lam**2)/(five*(1 + lam)**3)*DLOG(1/xi)
        end function""",
    "python": """import numpy as np
from math import pi
@njit
def resistance(self, s: float, lam: float = 1.0) -> float:
    \'\'\'Not x = y.\'\'\'
    w: float = 1 - 4 / s**2  # as Jeffrey and Onishi have it
    self.X11A = (2 * lam**2 / (1 + lam)**3 / w
        - lam * (1 + 7 * lam + lam**2) / 5 / (1 + lam)**3 * np.log(w)) \\
        * 1
""",
    "matlab": """function XA11 = near(xi, lambda)  % for arrays
        %{
        XA11 = 0;
        %}
        XA11 = 2*lambda.^2./(1+lambda).^3./xi + ...
            lambda.*(1+7*lambda+lambda.^2)./5.*(1+lambda).^-3.*log(10).*log10(1./xi);
        end""",
    "a page": "X11A = 2·λ^2/(1 + λ)^3/ξ − λ·(1 + 7·λ + λ^2)/5/sqrt((1 + λ)^6)·ln(ξ)",
}


@pytest.mark.parametrize("text", SPELLINGS.values(), ids=SPELLINGS)
def test_one_formula_as_each_language_spells_it(text):
    assert "X11A is in our scaling. g1 is right. g2 is right. g3 is left out." in said(
        text
    )


def test_fortran_in_fixed_form():
    text = "C     X11A = 0\n      X11A = 0.25/XI\n     1     + 9.0/40*ALOG(1/XI)"
    assert "g1 is right. g2 is right." in said(text, lam=1, language="fortran77")


@pytest.mark.parametrize(
    "name",
    [
        "X12A",
        "Y11B",
        "X11P",
        *(
            pytest.param(x, marks=pytest.mark.slow)
            for x in [*NAMES, "X12Q"]
            if x not in ("X12A", "Y11B")
        ),
    ],
)
def test_our_own_forms_are_right_and_a_changed_term_is_found(name):
    xi, gs = sympy.Symbol("xi"), twosphere.g(name)
    shapes = 1 / xi, -sympy.log(xi), -xi * sympy.log(xi)
    form = sum(x * y for x, y in zip(gs, shapes))
    assert check(form, name) and "left out. g" not in said(form, name)
    slipped = form + gs[2] * shapes[2] * (twosphere.lam - 1) / 1000
    assert BLAME.findall(said(slipped, name)) == [
        "g3"
    ] and "They agree at lam = 1" in said(slipped, name)


@pytest.mark.parametrize(
    "text, options, is_right, words",
    [
        ("X22A = 6*pi*mu*(a1*a2/(a1 + a2))**2/h", {}, True, "dimensional: 6 pi mu a2"),
        (
            "X21A = -2*lam/(1 + lam)**3/xi",
            {},
            True,
            "X21A is in our scaling. g1 is right",
        ),
        (
            "Y22B = (1 + 4*lam)/5/(1 + lam)**2*log(1/xi)",
            {},
            True,
            "one unit vector for both",
        ),
        (
            "Y11B = lam*(4 + lam)/5/(1 + lam)**2*log(1/xi)",
            {},
            False,
            "its sign is wrong",
        ),
        (
            "XA = 6*pi*eta*a1*(a1/h + log(a1/h)/5 + 0.9713)",
            {"quantity": "wall"},
            True,
            "The constant is right",
        ),
        ("YA = 8/15*log(1/gap) + 0.9588", {"quantity": "wall"}, False, "0.9588"),
        ("squeeze = 1/gap", {}, True, "divided by the reduced radius"),
        (
            "X11A = 3*pi*mu*a1**2*(1/h + 0.9/a1*log(1/xi))",
            {"lam": 1},
            False,
            "each of its g's is 2 times",
        ),
        ("X11A = 1/xi + 0.9*log(1/xi)", {"lam": 1}, True, "another scaling: 4 times"),
        (
            "X11A = 0.25/xi + 0.225*log(1/xi) + 0.9594",
            {"lam": 1},
            False,
            "constant is wrong: 0.9594",
        ),
        (
            "X11A = 0.25*(1/xi - 1/0.125) + 0.225*log(0.125/xi)",
            {"lam": 1},
            True,
            "A cut-off",
        ),
        (
            "X12A = -0.25/xi - 0.225*log(1/xi) - 0.2431",
            {"lam": 1},
            False,
            "m - 2 for m + 2",
        ),
        (
            "Y11A = log(1/xi)/6 - 0.9983",
            {"lam": 1},
            False,
            "constant has the wrong sign",
        ),
        ("Y11A = 0.167*log(1/xi)", {"lam": 1}, True, "right to the digits typed"),
        ("Y11A = 0.166*log(1/xi)", {"lam": 1}, False, "83/500 for 1/6"),
        (
            "Y11A = 6*3.14159*mu*a1*0.267*l*(2 + l + 2*l*l)/(1 + l)**3*log(1/xi)",
            {},
            True,
            "dimensional",
        ),
        (
            "Y11A = 0.27*l*(2 + 1.0625*l + 2*l*l)/(1 + l)**3*log(1/xi)",
            {},
            False,
            "g2 is",
        ),
        (
            "X11A = 0.25/(1 - 1/(0.25*s*s))*1.0625",
            {"lam": 1},
            False,
            "g1 is 17/16 times",
        ),
        (
            "Y12M = 3*l*(221 - 728*l + 1902*l**2 - 728*l**3 + 221*l**4)/2500/(1 + l)**3*xi*log(1/xi)",
            {},
            False,
            "728 for 748",
        ),
        (
            "Y11B = -(32 - 32*l + 83*l**2 + 43*l**3)/250/(1 + l)**2*xi*log(1/xi)",
            {},
            False,
            "-32 lambda for -33",
        ),
        (
            "X11A = l*l/(1 + l)**2/xi + l*(1 + 7*l + l*l)/5/(1 + l)**3*log(1/xi)",
            {},
            False,
            "if xi were the gap over a1",
        ),
        (
            "X11A = 2*l/(1 + l)**3/xi + (1 + 7*l + l*l)/5/(1 + l)**3*log(1/xi)",
            {},
            False,
            "spheres are swapped",
        ),
        ("X11A = 0.25/xi + 1/xi**2", {"lam": 1}, False, "a term in 1/xi**2"),
        (
            "X11A = 0.25/xi + 9/40*log(1/xi)",
            {"lam": 1},
            True,
            "9 / 40 in line 1 is taken as a fraction",
        ),
        (
            "X11A = 0.25/xi + 9/40*log(1/xi)",
            {"lam": 1, "language": "fortran"},
            False,
            "Fortran drops the remainder",
        ),
        (
            "xi = 0.01\nX11A = 0.25/xi",
            {"lam": 1},
            True,
            "xi stands for any xi, whatever line 1",
        ),
        (
            "b = a2/a1\nlam = a2/a1\nX11A = 2*b*lam/(1 + lam)**3/xi",
            {"lam": 3},
            True,
            "g1 is right",
        ),
    ],
)
def test_what_is_found(text, options, is_right, words):
    assert words in said(text, **options) and bool(check(text, **options)) == is_right


@pytest.mark.parametrize(
    "text, words",
    [
        ("X11A = k*a1**2/h", "g1 depends on k: add a line that defines it"),
        ("X11A = 0.25/(r - 2*a)", "add a line that defines a"),
    ],
)
def test_a_free_name_in_a_g_is_asked_for(text, words):
    assert words in said(text) and check(text).findings["X11A"].verdict == "undecided"


@pytest.mark.parametrize(
    "text, message",
    [
        ("x = 1\nif (xi < 1) X11A = 1/xi;", "line 2: 'if' starts a loop or a branch"),
        ("X11A = xi < 1 ? 1/xi : 0;", r"line 1: '\?' starts"),
        ("\n\nfor k in range(3):\n  X11A += k", "line 3: 'for'"),
        ("X11A = 1/max(xi, 1e-3)", "max is a branch"),
        ("X11A = __import__('os').system('x')", "is not understood"),
        ("X11A = g1(lam)/xi", "the function g1 is not known"),
        ("double X11A = l^2/xi;", r"\^ is not a power in C"),
        ("X11A = 9**9**9", "power 387420489 exceeds the limit of 100"),
        ("X11A = ((9**99)**99)**99", "exceeds the limit"),
        ("X11A = (a + b + c + d + e + f)**90", "exceeds the limit of 2000 terms"),
        ("X11A = 1e999999999/xi", "limit of 300 digits"),
        ("X11A = " + "(" * 60 + "1" + ")" * 60, "nested beyond the limit of 50"),
        ("X11A = " + "-" * 5000 + "1", "nested beyond the limit of 50"),
        ("X11A = " + "+".join(f"k{n}" for n in range(99)), "limit of 73 free names"),
        ("X11A = 1" + " " * 100_000, "limit of 100000 characters"),
        ("X11A = (1/xi", "line 1: a bracket is never closed"),
        ("X11A = 1e300*1e300/xi", "beyond 1e308"),
        ("X11A = 1/xi +", "ends too early"),
        ("X11A = 1/(xi - xi)", "divides by zero"),
        ("X11A = log(2 - s)", "negative number"),
        ("X11A = 1/sqrt(xi)", "not of the form"),
        ("X11A = 1/log(xi)", "not of the form"),
        (
            "a_sq = 1/xi",
            "no scalar is assigned, only a_sq: add a line such as X11A = a_sq",
        ),
        ("X11A = 1/xi\nXA11 = 2/xi", "both give X11A"),
    ],
    ids=lambda x: x[:30],
)
def test_what_is_refused(text, message):
    with pytest.raises(ValueError, match=message):
        check(text)
