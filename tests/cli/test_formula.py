"""twosphere formula."""

import pytest
import sympy

import twosphere
from twosphere import lam


def test_formula(cli):
    assert "221 - 748*lam + 1902*lam**2" in cli("formula ym12").out
    assert r"748 \lambda^{3}" in cli("formula Y12M --format latex").out
    assert cli("formula all").out.count("g1 = ") == 22
    rational = cli("formula X11A --lambda 1/3 --order 4").out
    assert "g1 = 3/32\n" in rational
    assert f"C = {twosphere.constant('X11A', '1/3', order=4)} " in rational


def test_formula_prints_the_further_terms_only_when_asked(cli):
    plain, further = (
        cli(f"formula Y11A {x}").out.splitlines() for x in ("", "--power 3")
    )
    assert plain[0] == "Y11A = g1/xi + g2*log(1/xi) + C + g3*xi*log(1/xi)"
    assert further[1:4] + further[6:-1] == plain[1:]
    for j, line in enumerate(further[4:6], 2):
        printed = sympy.sympify(line.removeprefix(f"log{j} = "), {"lam": lam})
        assert sympy.cancel(printed - twosphere.log_coefficient("Y11A", j)) == 0
    latex = cli("formula X11A --power 2 --lambda 1 --format latex").out
    assert r"\ell_{2} = \frac{1}{7000}" in latex


def test_a_typeset_page_has_every_scalar(cli):
    page = cli("formula all --power 2 --format markdown").out
    assert page.count(r"\ell_2 &=") == 22
    assert page.count("C &= ") == 22


def test_latex_tells_the_cut_sum_from_the_limit(cli):
    lines = cli("formula X11A --lambda 1 --order 2 --format latex").out.splitlines()
    assert lines[-3] == r"C_{k \le 2} = \frac{1133}{1120}"
    assert lines[-1].startswith(r"C \approx 0.99536") and "%" not in "".join(lines)


@pytest.mark.slow
def test_the_constants_of_further_powers(cli):
    lines = cli("formula Y12B --lambda 3 --power 3").out.splitlines()
    terms = {
        x: sympy.sympify(y) for x, y in (line.split(" = ", 1) for line in lines[1:])
    }
    whole = sympy.sympify(lines[0].split(" = ")[1].removesuffix(" + ..."))
    found = whole.subs(terms).subs("xi", 1e-3)
    assert float(found) == pytest.approx(float(twosphere.exact(1e-3, 3).Y12B), abs=1e-9)
