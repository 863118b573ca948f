"""Tables in any mix of the harmless differences, as programs print them."""

import io
import math
import random

import numpy as np
import pytest

import twosphere_nearfield as near
import twosphere_resistance as full
from support import BLAME, NAMES
from twosphere import check, constant
from twosphere._check.report import report
from twosphere._check.tables.reading import from_table
from twosphere._values.quantities import RESISTANCE

FORMATS = [
    *(f"{{:.{x}}}".format for x in ("4g", "6g", "6f", "8e", "12g")),
    repr,
    lambda x: str(np.float32(x)),
]
POWERS = {"A": 1, "B": 2, "C": 3, "G": 2, "H": 3, "M": 3}


def checked(rows):
    text = "\n".join(" ".join(row) for row in rows)
    return report(from_table(io.BytesIO(text.encode()), None, RESISTANCE), None)


def harmless(rng, name):
    """A function of (xi, lam), and whether it is the scalar itself."""
    power, size = POWERS[name[-1]], 10 ** rng.uniform(-2, 2)
    scale = rng.choice(
        [
            None,
            None,
            lambda r: (2 / (1 + r)) ** power,
            lambda _: size,
            lambda _: 6 * math.pi,
        ]
    )
    if rng.random() < 0.3:
        function = getattr(rng.choice([near, full]), name)
        return lambda x, r: function(x, r) * (scale(r) if scale else 1), not scale
    kept = [1, rng.random() < 0.8, rng.random() < 0.5, rng.random() < 0.5]
    length = rng.choice(
        [
            lambda _: 1,
            lambda r: 2 / (1 + r),
            lambda r: 2 * r / (1 + r) ** 2,
            lambda _: 0.2,
        ]
    )
    cut = rng.choice([0, 0, 1 / 0.2])

    def function(xi, lam):
        g1, g2, C, g3 = (x * y for x, y in zip(near.coefficients(lam)[name], kept))
        value = g1 * (1 / xi - cut) + C + (g2 + g3 * xi) * math.log(length(lam) / xi)
        return value * (scale(lam) if scale else 1)

    return function, False


@pytest.mark.parametrize(
    "seeds",
    [range(12), pytest.param(range(12, 250), marks=pytest.mark.slow)],
    ids=["few", "many"],
)
def test_no_term_of_a_right_table_is_called_wrong(seeds):
    for seed in seeds:
        rng = random.Random(seed)
        name = rng.choice([x for x in NAMES if x[::3] != "XC"])
        function, is_plain = harmless(rng, name)
        gaps = np.geomspace(
            10 ** rng.uniform(-5, -3), rng.choice([0.01, 0.1]), rng.randint(3, 9)
        ).tolist()
        ratios = rng.sample([1 / 7, 0.25, 1 / 3, 0.5, 1.0, 1.4, 3.0], rng.randint(1, 3))
        of_points, of_values = rng.choice(FORMATS), rng.choice(FORMATS)
        rows = [
            (of_points(x), of_points(r), of_values(function(x, r)))
            for r in ratios
            for x in gaps
        ]
        verdict, text, _ = checked([("xi", "lambda", name), *rows]).findings[name]
        slips = BLAME.search(text) or "sign is wrong" in text or "formula of" in text
        assert verdict != "differs" or not (slips or is_plain), (seed, text)


@pytest.mark.parametrize("noise", [0, 1e-9, 1e-7, 1e-6])
def test_more_digits_than_a_code_keeps_give_no_less_help(noise):
    rng = random.Random(0)

    def lost(xi, lam):
        g1, g2, _, g3 = near.coefficients(lam)["X11A"]
        return (g1 / xi - (g2 / lam + g3 * xi) * math.log(xi)) * (
            1 + noise * rng.uniform(-1, 1)
        )

    assert (
        "g2 is 1/lam times the right one"
        in check(lost, "X11A", digits=15).findings["X11A"].text
    )


@pytest.mark.slow
def test_sums_cut_as_the_papers_script_cuts_them():
    cuts = {"X11A": 130, "Y12C": 141}
    rows = [("xi", "lambda", *cuts)]
    shifts = {
        x: float(constant(x, 0.5, order=k)) - near.coefficients(0.5)[x].C
        for x, k in cuts.items()
    }
    for xi in np.geomspace(1e-5, 0.1, 11).tolist():
        rows.append(
            (
                repr(xi),
                "0.5",
                *(repr(getattr(near, x)(xi, 0.5) + y) for x, y in shifts.items()),
            )
        )
    for name, found in checked(rows).findings.items():
        assert f"its sum cut at k = {cuts[name]}" in found.text
