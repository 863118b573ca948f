"""The exact series, through the public interface."""

from collections import defaultdict
from fractions import Fraction as F
from functools import cache
from itertools import product
from math import comb

import pytest
import sympy

import twosphere
from support import FAMILIES, NAMES, error, reference
from twosphere import lam


def plain_recursion(m, motion):
    """The recurrence as one reads it on the page, with nothing shared."""
    eps, b, c = (-1, 1, 1)[m], (0, F(2, 3), 2)[m], (0, F(3, 2), 2)[m]
    seeds = {"translation": ("P1", "V1"), "rotation": ("Q1",), "strain": ("P2", "V2")}

    def kernel(n, s):
        top = (
            n * s * (2 * n * s - n - s + 2),
            3 * (n + s) - (n * s + 1) * (2 * n * s - s - n + 2),
            n * s * (n + s - 2 * n * s - 2) - 4 * (2 * n * s - 4 * s - 4 * n + 2),
        )[m]
        return F((2 * n + 1) * top, 2 * (n + 1) * s * (n + s) * (2 * s - 1))

    @cache
    def entry(kind, n, p, q):
        if p < 0 or q < 0:
            return 0
        if p == q == 0:
            return int(f"{kind}{n}" in seeds[motion])
        total = entry("P", n, p, q) if kind == "V" else 0
        for s in range(max(1, m), q + 1):
            if kind == "P":
                term = kernel(n, s) * entry("P", s, q - s, p - n + 1)
                term += F(eps * n * (2 * n - 1), 2 * n + 2) * entry(
                    "P", s, q - s, p - n - 1
                )
                term += F(eps * n * (4 * n * n - 1), (2 * n + 2) * (2 * s + 1)) * entry(
                    "V", s, q - s - 2, p - n + 1
                )
                term -= (
                    b * F(4 * n * n - 1, n + 1) * entry("Q", s, q - s - 1, p - n + 1)
                )
            elif kind == "V":
                term = F(eps * 2 * n, (n + 1) * (2 * n + 3)) * entry(
                    "P", s, q - s, p - n - 1
                )
            else:
                term = F(s, n + 1) * entry("Q", s, q - s - 1, p - n)
                term -= c * F(1, n * s * (n + 1)) * entry("P", s, q - s, p - n)
            total += comb(n + s, n + m) * term
        return total

    return entry


def test_polynomials_equal_the_reference_exactly():
    expected = defaultdict(int)
    for family, k, power, coefficient in reference("coefficients.csv"):
        expected[family, int(k)] += sympy.Rational(coefficient) * lam ** int(power)
    for family, k in product(FAMILIES, [40, *range(16)]):
        assert twosphere.f(family, k) == expected[family, k], (family, k)


@pytest.mark.parametrize(
    "m, motion",
    [*product((0, 1), ("translation", "rotation", "strain")), (2, "strain")],
)
def test_entries_equal_a_plain_recursion(m, motion):
    plain = plain_recursion(m, motion)
    for index in product("PVQ", range(max(1, m), 4), range(5), range(6)):
        assert twosphere.recurrence(*index, m=m, motion=motion) == plain(*index), index


@pytest.mark.parametrize(
    "family, m, motion, kind, n, factor, shift",
    [
        ("XA", 0, "translation", "P", 1, 1, 0),
        ("YB", 1, "translation", "Q", 1, 2, 0),
        ("YH", 1, "rotation", "P", 2, F(-3, 8), 1),
        ("ZM", 2, "strain", "P", 2, 1, 1),
    ],
)
def test_polynomials_equal_a_plain_recursion(family, m, motion, kind, n, factor, shift):
    plain = plain_recursion(m, motion)
    for k in range(20):
        terms = (
            plain(kind, n, k - q, q) * lam ** (q + shift * (k % 2))
            for q in range(k + 1)
        )
        assert twosphere.f(family, k) == sympy.expand(2**k * factor * sum(terms))


@pytest.mark.parametrize("family", ["XA", "YA", "XC", "YC", "XM", "YM", "ZM"])
def test_swapping_the_spheres_is_an_exact_symmetry(family):
    power = 1 if family[1] == "A" else 3
    for k in range(1, 30, 2):
        f = twosphere.f(family, k)
        assert f == sympy.expand(lam ** (k + power) * f.subs(lam, 1 / lam))
    for g in twosphere.g(f"{family}12"):
        assert sympy.cancel(g - lam**power * g.subs(lam, 1 / lam)) == 0


@pytest.mark.slow
def test_exact_partial_sums_match_the_reference():
    for ratio, *expected in reference("constants_order100.csv"):
        found = [twosphere.constant(name, ratio).evalf(30) for name in NAMES]
        assert error(found, expected, float(ratio)) < 1e-14


@pytest.mark.parametrize("name", ["X11A", "X12A", "Y11B", "X11C", "Y12H"])
def test_a_symbolic_formula_specialises_to_the_rational_one(name):
    symbolic = twosphere.formula(name, order=9)
    assert symbolic.free_symbols == {lam, twosphere.xi}
    special = twosphere.formula(name, "2/3", order=9)
    assert sympy.expand(symbolic.subs(lam, sympy.Rational(2, 3)) - special) == 0


def test_the_corrected_coefficients():
    assert twosphere.g("Y12M", 1)[2] == sympy.Rational("0.1272")
    assert twosphere.g("Y12C", 1)[2] == sympy.Rational(31, 500)


@pytest.mark.parametrize("spelling", ["x11a", "XA11", "X^A_11", "xa_11"])
def test_names_as_people_type_them(spelling):
    assert twosphere.g(spelling) == twosphere.g("X11A")


def test_the_papers_name_of_a_constant_draws_a_warning():
    with pytest.warns(UserWarning, match="the paper's name for a constant"):
        assert twosphere.g("A^X_11") == twosphere.g("X11A")


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: twosphere.f("XA", 301), "k = 301 .* 0 to 300"),
        (lambda: twosphere.f("XA", 2.5), "k = 2.5"),
        (lambda: twosphere.f("XB", 1), "'XB'.* XA, YA"),
        (lambda: twosphere.g("X21A"), "'X21A'.* X11A"),
        (lambda: twosphere.constant("X11A", "1e7"), "lambda = 1e7 .* 1e6"),
        (lambda: twosphere.formula("X11A", order=-1), "order = -1"),
        (
            lambda: twosphere.recurrence("P", 1, 0, 0, m=2, motion="strain"),
            "n = 1 .* 2 to",
        ),
        (
            lambda: twosphere.recurrence("P", 2, 0, 0, m=2, motion="rotation"),
            "m .* 0 to 1",
        ),
        (lambda: twosphere.recurrence("P", 1, 200, 200, m=0, motion="strain"), "401"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
