"""twosphere.paper: the paper's own names."""

import pytest
import sympy

import twosphere_nearfield as nearfield
from support import FAMILIES, reference
from twosphere import constant, lam, paper, xi


@pytest.mark.parametrize(
    "family, name, value",
    [
        ("XA", "A^X_12", -0.29573),
        ("YB", "B^Y_12", 0.08176),
        ("YC", "C^Y_12", -0.03486),
        ("XM", "M^X_{12}", -0.13252),
    ],
)
def test_constants_for_unequal_spheres(family, name, value):
    assert paper(family, "1/2")[name] == pytest.approx(value, abs=5e-6)


@pytest.mark.slow
def test_the_tables_of_jeffrey_and_onishi():
    rows = [x for x in reference("jeffrey_onishi_1984.csv") if x[0][2] == "1"]
    assert len(rows) > 30
    for (tensor, kind, *spheres), ratio, value in rows:
        found = paper(kind + tensor, ratio)[f"{tensor}^{kind}_{''.join(spheres)}"]
        assert found == pytest.approx(float(value), abs=2e-3)


def test_equation_30():
    printed = (
        sympy.Rational(2, 125) * lam * (43 - 24 * lam + 43 * lam**2) / (1 + lam) ** 4
    )
    assert sympy.cancel(paper("YC")["g5"] - printed) == 0
    assert paper("YC", "1/2")["g_5"] == sympy.Rational(668, 10125)


def test_a_cut_sum_is_exact():
    assert paper("YH", 3, order=9)["H^Y_12"] == constant("Y12H", 3, order=9) / 8
    symbolic = paper("XG", order=4)["G^X_12"].subs(lam, 3)
    assert sympy.simplify(symbolic - constant("X12G", 3, order=4) / 4) == 0


@pytest.mark.parametrize("family", FAMILIES)
def test_the_scalars_are_ours(family):
    for spheres in ("11", "12"):
        found = paper(family, 3)[f"{family[0]}^{family[1]}_{spheres}"].subs(xi, 0.01)
        true = getattr(nearfield, spheres.join(family))(0.01, 3)
        assert float(found) == pytest.approx(true, rel=1e-11)


def test_bad_names():
    with pytest.raises(KeyError, match="no g4: choose from .* g3"):
        paper("XA")["g4"]
    with pytest.raises(ValueError, match="paper does not have XP"):
        paper("XP")
    with pytest.raises(ValueError, match="order = 301"):
        paper("XA", order=301)
