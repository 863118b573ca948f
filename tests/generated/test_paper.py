"""twosphere_paper.py and its twin in C."""

import ctypes
import math
import re
from collections import defaultdict
from fractions import Fraction

import numpy as np
import pytest
import sympy

import twosphere
import twosphere_nearfield as nearfield
import twosphere_paper as paper
from support import (
    FAMILIES,
    GENERATED,
    NAMES,
    POWERS,
    compiler,
    error,
    floors,
    installed,
    numbers,
    reference,
    run,
)

HALF, RATIO = Fraction(1, 2), Fraction(2, 7)


def code_name(name):
    return name[0] + name[-2:] if "^" in name else name.replace("m_", "m")


def test_the_families_come_in_the_papers_order():
    text = (GENERATED / "twosphere_paper.py").read_text()
    assert re.findall(r"(?m)^class (\w+)", text) == FAMILIES
    assert [x.__name__ for x in paper.FAMILIES] == FAMILIES
    assert text.rindex("\nclass ") < text.index("\ndef ")
    assert "return -4*lam + 27*lam**2 - 4*lam**3\n" in text
    assert set(re.findall(r"# equation (\d+[ab]?)\b", text)) >= {
        *map(str, set(range(5, 47)) - {28}),
        "14a",
        "18a",
        "18b",
        "34a",
    }
    assert text.count("# The paper corrects") >= 8 and "728 in place of 748" in text


def test_the_type_of_a_result_is_that_of_its_argument():
    lam = sympy.Symbol("x")
    for formula in paper.XA.f0, paper.YB.f0, paper.YA.f9, paper.YC.g5:
        exact = formula(HALF)
        assert type(exact) is Fraction and type(formula(1)) is Fraction
        assert type(formula(0.5)) is float and formula(0.5) == float(exact)
        assert formula(np.float32(0.5)) == float(exact)
        assert isinstance(formula(lam), sympy.Expr) and not formula(lam).has(
            sympy.Float
        )
        assert formula(lam).subs(lam, HALF) == exact
    assert paper.XA.f3(HALF) == Fraction(17, 4)
    assert paper.YC.g5(lam=HALF) == Fraction(668, 10125)
    assert paper.YB.f(4, lam) == -27 * lam**2 / 2
    assert type(paper.YB.B12(HALF, order=6)) is Fraction


@pytest.mark.parametrize("name", FAMILIES)
def test_every_name_of_the_paper(name):
    family, order, xi = getattr(paper, name), 7, Fraction(1, 100)
    for key, true in twosphere.paper(name, RATIO, order).items():
        if key[1:] in ("_n00", "_npq"):
            assert isinstance(getattr(family, key[0])(2, 3, 4), Fraction)
        elif key == "m_1":
            assert [family.m1(m) for m in (2, 5)] == [
                true.subs(*true.free_symbols, m) for m in (2, 5)
            ]
        elif key[0] in "fg" and key != "f_k":
            assert getattr(family, key)(RATIO) == true
        elif "^" in key:
            given = (xi, RATIO) if key[0] in "XYZ" else (RATIO,)
            found = getattr(family, code_name(key))(*given, *[order] * (name != "XC"))
            assert found == pytest.approx(float(true.subs(twosphere.xi, xi)), rel=1e-14)
        else:
            assert key in ("f_k", "zeta")


def test_the_other_forms_of_two_equations():
    gap = 4 * paper.XA.g3(RATIO) / (6 * 8)
    assert paper.XA.A11(RATIO, 6) - paper.XA.A11_eq14(RATIO, 6) == gap
    assert paper.YC.Y12_eq34a(0.01, 3) == pytest.approx(
        paper.YC.Y12(0.01, 3), rel=1e-14
    )


def test_the_entries_are_the_engines():
    for family, m, motion in (paper.XG, 0, "translation"), (paper.ZM, 2, "strain"):
        for kind in "PVQ" if m else "PV":
            true = twosphere.recurrence(kind, 2, 6, 7, m=m, motion=motion)
            assert getattr(family, kind)(2, 6, 7) == true != 0
    assert paper.XA.P(1, -1, 3) == 0


@pytest.mark.parametrize("last", [15, pytest.param(40, marks=pytest.mark.slow)])
def test_the_polynomials_are_the_references(last):
    true = defaultdict(Fraction)
    for name, k, power, coefficient in reference("coefficients.csv"):
        true[name, int(k)] += Fraction(coefficient) * RATIO ** int(power)
    for name in FAMILIES:
        family = getattr(paper, name)
        assert family.f(last, RATIO) == true[name, last]
        for k in range(16):
            assert getattr(family, f"f{k}")(RATIO) == true[name, k]


@pytest.mark.parametrize("name", FAMILIES)
def test_the_recurrence_proves_the_polynomials(name):
    family = getattr(paper, name)
    for k in range(21):
        for lam in RATIO, 1000:
            assert getattr(family, f"f{k}")(lam) == family.f(k, lam)


def constants(call, lam):
    """Our C of each scalar, from the paper's."""
    return [
        (
            call(x[0] + x[3], x[:3], 1.0, lam)
            if x[0] + x[3] == "XC"
            else call(x[0] + x[3], x[3] + x[1:3], lam)
            * ((1 + lam) / 2) ** (n * (x[2] == "2"))
        )
        for x, n in zip(NAMES, POWERS.tolist())
    ]


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    library = tmp_path_factory.mktemp("paper") / "paper.so"
    run(
        *compiler("c"),
        "-shared",
        "-fPIC",
        GENERATED / "twosphere_paper.c",
        "-lm",
        "-o",
        library,
    )

    def call(family, name, *arguments):
        function = getattr(
            ctypes.CDLL(str(library)), f"twosphere_paper_{family}_{name}"
        )
        function.restype = ctypes.c_double
        return function(*map(ctypes.c_double, arguments))

    return call


@pytest.fixture(params=["python", "c"])
def call(request):
    if request.param == "c":
        return request.getfixturevalue("compiled")
    return lambda family, name, *given: getattr(getattr(paper, family), name)(*given)


def test_the_limits_hold_at_every_ratio(call):
    for lam, *true in numbers("constants.csv").tolist():
        assert error(constants(call, lam), true, lam) < 1e-9
    for lam in np.geomspace(1e-6, 1e6, 25).tolist():
        missed = np.subtract(constants(call, lam), nearfield.constants(lam))
        assert max(abs(missed) / floors(lam)) < 1e-9


@pytest.mark.parametrize("lam", [1e-6, 0.03, 0.5, 7.0, 1e6])
def test_the_scalars_are_the_nearfield_files(call, lam):
    xi = 0.01 * min(lam, 1 / lam)
    found = [call(x[0] + x[3], x[:3], xi, lam) for x in NAMES]
    assert error(found, nearfield.scalars(xi, lam), lam) < 1e-9


def test_c_has_every_polynomial_and_g(compiled):
    header = (GENERATED / "twosphere_paper.h").read_text()
    declared = set(re.findall(r"double twosphere_paper_(..)_([fg]\w+)\(", header))
    assert declared == {
        (x, y)
        for x in FAMILIES
        for y in vars(getattr(paper, x))
        if re.match(r"[fg]\d", y)
    }
    for family, name in declared:
        for lam in 1e-6, 0.3, 1e6:
            true = getattr(getattr(paper, family), name)(lam)
            assert compiled(family, name, lam) == pytest.approx(true, rel=1e-11, abs=0)


@pytest.mark.parametrize(
    "name, given, words",
    [
        ("f0", (0,), "lam = 0 is outside the valid range 1e-6 <= lambda <= 1e6"),
        ("g1", (math.nan,), "lam = nan is outside"),
        ("A12", (2e6,), "lam = 2000000.0 is outside"),
        ("X11", (0.0, 1), "xi = 0.0 is outside the valid range 0 < xi"),
        ("X11", (math.inf, 1), "xi = inf is outside"),
        ("X11", (1e-320, 1), "beyond a float"),
    ],
)
def test_bad_numbers(compiled, name, given, words):
    with pytest.raises(ValueError, match=words):
        getattr(paper.XA, name)(*given)
    assert math.isnan(compiled("XA", name, *given))


@pytest.mark.parametrize(
    "name, given, words",
    [
        ("f", (51, 1), "k = 51 is outside the valid range of integers from 0 to 50"),
        ("f", (2.0, 1), "k = 2.0 is outside"),
        ("A11", (1, 10**9), "order = 1000000000 is outside"),
        ("P", (1, 40, 40), r"n \+ p \+ q = 81 is outside"),
        ("P", (0, 1, 1), "n = 0 is outside"),
        ("f3", ("1/2",), "lam = '1/2' is outside"),
        ("f3", (1j,), "lam = 1j is outside"),
    ],
)
def test_bad_arguments_in_python(name, given, words):
    with pytest.raises(ValueError, match=words):
        getattr(paper.XA, name)(*given)


@pytest.mark.slow
def test_it_compiles_as_cpp_and_for_a_device(tmp_path):
    installed("nvcc")
    kernel = "__global__ void kernel(double *x) { *x = twosphere_paper_XC_X11(*x, 2) + twosphere_paper_YB_Y12(*x, 2); }"
    (tmp_path / "a.cu").write_text(f'#include "twosphere_paper.c"\n{kernel}\n')
    run(
        "nvcc", f"-I{GENERATED}", "--Werror", "all-warnings", "-c", "a.cu", cwd=tmp_path
    )
    run(*compiler("c++"), "-c", GENERATED / "twosphere_paper.c", cwd=tmp_path)
    assert (tmp_path / "a.o").exists()
