"""twosphere formula."""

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
    assert further[1:4] + further[6:] == plain[1:]
    for j, line in enumerate(further[4:6], 2):
        printed = sympy.sympify(line.removeprefix(f"log{j} = "), {"lam": lam})
        assert sympy.cancel(printed - twosphere.log_coefficient("Y11A", j)) == 0
    latex = cli("formula X11A --power 2 --lambda 1 --format latex").out
    assert r"\ell_{2} = \frac{1}{7000}" in latex


def test_a_typeset_page_has_every_scalar(cli):
    page = cli("formula all --power 2 --format markdown").out
    assert page.count(r"\ell_2 &=") == 22
