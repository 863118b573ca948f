"""twosphere.mobility_formula."""

import math

import pytest
import sympy

import twosphere
from twosphere import mobility_formula, xi


@pytest.mark.parametrize(
    "lam", [1, *(pytest.param(x, marks=pytest.mark.slow) for x in (0.25, 10))]
)
@pytest.mark.parametrize("quantity", ["mobility", "relative-mobility"])
def test_the_error_falls_at_the_stated_order(cli, lam, quantity):
    full = (
        twosphere.mobility_scalars
        if quantity == "mobility"
        else twosphere.relative_mobility
    )
    lines = cli(f"formula all --quantity {quantity} --lambda {lam}").out.splitlines()
    orders = {x.split()[0]: x.partition("O(")[2][:-1] for x in lines if "O(" in x}
    assert len(orders) == (22 if quantity == "mobility" else 6)
    unit = min(lam, 1 / lam)
    for name, order in orders.items():
        form, shares = mobility_formula(name, lam), []
        for gap in 1e-2 * unit, 1e-3 * unit, 3e-4 * unit:
            missed = abs(float(form.subs(xi, gap)) - full(gap, lam, names=[name])[0])
            # The full file's own error is 1e-11.
            shares.append(
                max(missed - 1e-11, 0)
                / eval(order, {"xi": gap / unit, "L": math.log(unit / gap)})
            )
        assert max(shares) < 20 and shares[-1] <= max(2 * shares[0], 0.02), name
        assert order == "xi*L" if name[0] in "yHB" else order.startswith("xi**3")


def test_what_is_exact_stays_exact():
    for lam in sympy.Rational(1, 2), sympy.Integer(3):
        assert mobility_formula("G", lam).coeff(xi, 1) == (1 + lam) ** 2 / (2 * lam)
    x11a = mobility_formula("x11a", 1)
    assert x11a.coeff(xi**2 * sympy.log(1 / xi)) == sympy.Rational(-9, 10)
    assert mobility_formula("x", 1).coeff(xi, 0) == 0


def test_the_published_limits_of_equal_spheres():
    """Jeffrey & Onishi (1984), and Batchelor & Green (1972)."""
    assert mobility_formula("x12a", 1).subs(xi, 1e-20) == pytest.approx(
        0.7750, abs=5e-5
    )
    assert mobility_formula("one_minus_A", 1).subs(xi, 1e-20) == pytest.approx(
        4.077e-20, rel=2e-4
    )
    for name, limit in ("y11a", 0.891), ("y12a", 0.489), ("B", 0.406):
        assert mobility_formula(name, 1).subs(
            xi, sympy.exp(-(10**8))
        ) == pytest.approx(limit, abs=5e-4)


def test_every_format_names_the_coefficients(cli):
    line = "formula B --quantity relative-mobility --lambda 1 --format"
    assert (
        "B = (a1*L**2 + a2*L + a3)/(L**2 + e1*L + e2) + O(xi*L)\na1 = 0.40593"
        in cli(line, "text").out
    )
    assert r"e_{1} \approx 6.04316" in cli(line, "latex").out
    assert r"a_{3} &\approx -1.90175" in cli(line, "markdown").out
    assert "c21 = -9/10\n" in cli("formula xa --quantity mobility --lambda 1").out


def test_bad_input(cli):
    with pytest.raises(ValueError, match="unknown scalar 'Q': choose from x, y, G"):
        mobility_formula("Q", 1)
    with pytest.raises(ValueError, match="lambda = 0 is outside"):
        mobility_formula("G", 0)
    assert "needs --lambda" in cli("formula x11a --quantity mobility").err
    assert (
        "--power does not apply"
        in cli("formula x11a --quantity mobility --lambda 1 --power 1").err
    )
