"""twosphere paper. What it prints is read back and evaluated, without the engine."""

import json
import re
from functools import cache
from pathlib import Path

import pytest
import sympy

import twosphere
from support import FAMILIES, installed, reference, run

RATIO, ORDER = sympy.Rational(2, 7), 7
NAMES = {x: sympy.IndexedBase(x) for x in "PVQf"} | {"lam": RATIO}


def parsed(text):
    return sympy.sympify(text.replace("^", "_"), NAMES)


@pytest.mark.parametrize("family", [x for x in FAMILIES if x != "XC"])
def test_the_printed_equations_give_the_engines_numbers(cli, family):
    records = json.loads(cli(f"paper {family} --order {ORDER} --format json").out)
    sides = {}
    for x in records[family]:
        key = x["name"] + " again" * (x["number"] == "34a")
        sides[key] = parsed(x["left"]), parsed(x["right"])

    def value(expression, **numbers):
        filled = expression.xreplace(
            {sympy.Symbol(x): sympy.S(y) for x, y in numbers.items()}
        )
        filled = filled.replace(sympy.Sum, summed)
        return filled.xreplace({x: entry(x) for x in filled.atoms(sympy.Indexed)})

    def summed(term, limits):
        index, first, last = limits
        return sum(
            (term.xreplace({index: sympy.S(i)}) for i in range(first, last + 1)),
            sympy.S.Zero,
        )

    @cache
    def entry(indexed):
        kind, indices = str(indexed.base), indexed.indices
        if kind == "f":
            return value(sides["f_k"][1], k=indices[0])
        n, p, q = indices
        if min(p, q) < 0:
            return sympy.S.Zero
        return value(
            sides[f"{kind}_n00" if p == q == 0 else f"{kind}_npq"][1], n=n, p=p, q=q
        )

    for k in range(ORDER + 1):
        true = twosphere.f(family, k).subs(twosphere.lam, RATIO)
        assert entry(NAMES["f"][k]) == true == sides.get(f"f{k}", (0, true))[1]

    known = {}
    for name, (left, right) in sides.items():
        if re.match(r"g\d|[A-Z]\^", name):
            symbol = parsed(name.removesuffix(" again"))
            found = value(right).xreplace(known) * symbol / left
            assert sympy.expand(known.setdefault(symbol, found) - found) == 0
    for spheres in ("11", "12"):
        found = known[parsed(f"{family[0]}^{family[1]}_{spheres}")].subs("xi", 2)
        true = twosphere.formula(spheres.join(family), RATIO, order=ORDER)
        assert sympy.expand(found - true.subs(twosphere.xi, 2)) == 0


def test_equation_14_differs_from_14a_as_its_note_says(cli):
    records = json.loads(cli("paper XA --order 6 --format json").out)["XA"]
    toggle, first, second = (
        parsed(x["right"]) for x in records if x["number"] in ("13", "14", "14a")
    )
    (total,) = first.atoms(sympy.Sum)
    term = total.function.subs("m_1", toggle.subs("m", 2 * sympy.Symbol("j") + 2))
    cut = first - total + sum(term.subs("j", j) for j in range(3))
    assert sympy.expand(second.doit() - cut) == 4 * sympy.Symbol("g3") / (6 * 8)


def test_the_text_has_the_papers_numbers_and_corrections(cli):
    out = cli("paper all").out
    numbers = set(re.findall(r"(?m)    \((\d+[ab]?)\)$", out))
    assert numbers == {*map(str, range(5, 47)), "14a", "18a", "18b", "34a"}
    assert (
        "20*pi*a1**3/3    (3, 4)" in out and "O(xi)" in out and "the force from" in out
    )
    assert max(map(len, out.splitlines())) <= 100
    assert out.count("V[n, p, q] =") == 3 and "YB: Recurrence. It is that of YA." in out
    assert "YC: Recurrence. Its rule is that of YA" in out
    assert "-(1 + lam)*A^X_12/2 =" in out and not re.search(r"(_\d\d|g\d)\*\(", out)
    assert "/(125*(1 + lam)**4)    (30)\n    # The paper corrects" in out
    assert "We correct the paper's script, which has 728" in out
    assert "A^X_12 = -0.29573" in cli("paper xa --lambda 1/2").out


def test_markdown(cli):
    out = cli("paper YC --lambda 1/2 --format markdown").out
    assert r"\tag{30}" in out and r"g_{5} &= \frac{668}{10125}" in out
    assert "A. K. Townsend" in out and r"\right)^{3}}{8} C^{Y}_{12}" in out


def test_several_ratios_give_the_tables_of_jeffrey_and_onishi(cli):
    rows = [x for x in reference("jeffrey_onishi_1984.csv") if x[0][:2] == "BY"]
    ratios = list(dict.fromkeys(x[1] for x in rows))
    table = json.loads(cli("paper YB --format json --lambda", *ratios).out)["constants"]
    assert len(rows) == 24 and len(table) == 5
    for name, ratio, value in rows:
        found = table[f"B^Y_{name[2:]}"][ratios.index(ratio)]
        assert found == pytest.approx(float(value), abs=1e-3)
    out = cli("paper --lambda 1 1/2 XA").out
    assert out.split()[-4:] == ["1/2", "1.08807", "-0.295733", "0.808311"]
    assert "lambda = -1 is outside" in cli("paper XA --lambda 1 -1").err


@pytest.mark.slow
@pytest.mark.parametrize(
    "options",
    ["", "--lambda 0.123456789 --order 40", "--lambda 1e6", "--lambda 1 1e-6"],
)
def test_the_latex_compiles_and_stays_on_its_pages(cli, options):
    installed("pdflatex")
    Path("a.tex").write_text(cli(f"paper all --format latex {options}").out)
    log = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex")
    assert "Overfull" not in log and Path("a.pdf").stat().st_size > 50_000
