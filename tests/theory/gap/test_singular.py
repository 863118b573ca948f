"""The singular terms, derived from the flow in the gap."""

import pytest
import sympy

import twosphere
from support import FAMILIES, NAMES, POWERS, error, reference
from twosphere import lam
from twosphere._compiler.fitting import contact, ladder
from twosphere._theory.gap import dissipation, flow, singular
from twosphere._validate import nearfield_checks


@pytest.mark.parametrize(
    "powers", ["012", pytest.param("3456789", marks=pytest.mark.slow)]
)
def test_equal_to_the_reference_exactly(powers):
    rows = [x for x in reference("logarithms.csv") if x[1] in powers]
    assert len(rows) >= 4
    for ratio, power, *expected in rows:
        found = [twosphere.log_coefficient(name, int(power), ratio) for name in NAMES]
        assert found == list(map(sympy.Rational, expected)), (ratio, power)


def test_the_first_two_are_the_published_gs():
    assert nearfield_checks.singular_against_papers().passed


@pytest.mark.parametrize("power", range(4))
def test_swapping_the_spheres_is_an_identity(power):
    def own(name):
        return twosphere.log_coefficient(name, power)

    for name, n in zip(NAMES, POWERS):
        if name[1:] in ("12A", "12C", "12M"):
            assert sympy.cancel(own(name) - lam**n * own(name).subs(lam, 1 / lam)) == 0
    # Moving as one body, the pair has no singular load. That ties "11" to "21" and "22".
    for axis in "XY":
        assert (
            sympy.cancel(own(f"{axis}11A") - lam * own(f"{axis}11A").subs(lam, 1 / lam))
            == 0
        )
    lower = twosphere.log_coefficient("Y11A", power - 1) / 2 if power else 0
    arms = own("Y11B") + lam**2 * own("Y11B").subs(lam, 1 / lam)
    assert sympy.cancel(4 * arms + 6 * (1 + lam) * (own("Y11A") + lower)) == 0


@pytest.mark.parametrize("power, limit", [(2, 1e-11), (3, 1e-7), (4, 1e-3)])
@pytest.mark.slow
def test_ladders_that_are_not_told_the_answer(power, limit):
    for ratio, expansion in contact.unseen_expansions().items():
        unit = ladder.gap_unit(sympy.Rational(ratio)) ** power
        exact = [twosphere.log_coefficient(x, power, ratio) * unit for x in NAMES]
        # From z^3 on, the Y and Z scalars have irrational powers between the whole ones.
        rows = [9 + (name[0] != "X") if power == 4 else 2 * power + 1 for name in NAMES]
        assert error(exact, expansion[rows, range(22)], float(ratio)) < limit


def test_power_6_keeps_the_symmetry():
    found = twosphere.log_coefficient("Z12M", 6)
    assert found != 0
    assert sympy.cancel(found - lam**3 * found.subs(lam, 1 / lam)) == 0


@pytest.fixture
def fresh_derivation():
    caches = (
        dissipation._flow,
        singular._logarithms,
        singular.singular_table,
        singular.singular_terms,
    )
    for cached in caches:
        cached.cache_clear()
    yield
    for cached in caches:
        cached.cache_clear()


def test_a_wrong_term_in_the_flow_is_caught(fresh_derivation, monkeypatch):
    """Without the m^2 of the Laplacian the flow still conserves mass."""
    right = flow._laplacian
    monkeypatch.setattr(flow, "_laplacian", lambda a, k, f: right(a, 0, f))
    expansions = {1.0: contact.unseen_expansions()["1"]}
    assert not any(
        x.passed for x in nearfield_checks.logarithms_against_solver(expansions)
    )


def test_a_wrong_term_in_the_dissipation_is_caught(fresh_derivation, monkeypatch):
    right = dissipation._gradients
    monkeypatch.setattr(
        dissipation, "_gradients", lambda gap, a, k, *x: right(gap, a, 0, *x)
    )
    assert not nearfield_checks.singular_against_papers().passed


def test_a_flow_that_loses_mass_is_refused(fresh_derivation, monkeypatch):
    monkeypatch.setattr(flow, "_balancing_gradient", lambda *_: [flow.ZERO] * 2)
    with pytest.raises(ArithmeticError, match="conserve mass"):
        twosphere.log_coefficient("X11A", 0)


@pytest.mark.parametrize("power", [-1, 9, 10**9, 1.5])
def test_a_power_out_of_range(power):
    with pytest.raises(ValueError, match=f"power = {power} .* 0 to 8"):
        twosphere.log_coefficient("X11A", power)


def test_the_walls_terms_are_the_limits_of_the_pairs(cli):
    gap, t = sympy.Symbol("gap"), sympy.Symbol("t", positive=True)
    lines = cli("formula all --wall --power 2").out.splitlines()
    assert [line.split()[0] for line in lines] == FAMILIES
    for name, line in zip(NAMES[::2], lines):
        terms = [
            twosphere.g(name)[0],
            *(twosphere.log_coefficient(name, j) for j in range(3)),
        ]
        limit = sum(
            sympy.cancel((c * (2 / (1 + lam)) ** j).subs(lam, 1 / t)).subs(t, 0)
            * gap**j
            * (sympy.log(1 / gap) if j >= 0 else 1)
            for j, c in enumerate(terms, -1)
        )
        assert sympy.expand(sympy.sympify(line[5:].removesuffix(" + ...")) - limit) == 0
