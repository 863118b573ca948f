"""What the head of an extract states is true."""

import re

import numpy as np
import pytest

import twosphere
import twosphere_nearfield_array as nearfield
from extracts import assert_within_the_head, functions, head


def test_townsends_form_says_how_far_it_holds():
    text = head(twosphere.extract("Y11C", lam="1/4:4", form="nearfield", language="c"))
    gaps = re.search(
        r"within 1% .* up to xi = (\S+), and within 10% up to xi = (\S+),", text
    )

    def worst(gap):
        xi, lam = np.meshgrid(np.linspace(gap / 50, gap, 50), np.geomspace(0.25, 4, 61))
        true = twosphere.scalars(xi, lam, names=["Y11C"])
        return np.max(
            abs(nearfield.scalars(xi, lam, names=["Y11C"]) - true) / np.maximum(true, 1)
        )

    for gap, error in zip(map(float, gaps.groups()), (0.01, 0.1)):
        assert worst(gap) <= error < worst(1.4 * gap)


@pytest.mark.parametrize(
    "options", [{"lam": 1}, {"lam": 1, "form": "nearfield"}, {"quantity": "wall"}]
)
def test_a_resistance_says_that_it_is_no_pair_force(options):
    text = twosphere.extract("XA", tolerance=0.01, language="python", **options)
    assert (
        "no pair force" in head(text)
        and "--quantity lubrication --forces --lambda 1:" in text
    )


@pytest.mark.parametrize(
    "name, lam, quantity",
    [("Z12M", 3.92e4, "excess"), ("X12G", 2, "excess"), ("Y11C", 0.3, "resistance")],
)
def test_single_precision_keeps_the_bound_at_any_gap(name, lam, quantity):
    text = twosphere.extract(
        name, lam=lam, quantity=quantity, precision="single", language="array"
    )
    gaps = np.geomspace(1e-30, 1e4, 200_000).astype(np.float32)[1:]
    full = twosphere.excess_scalars if quantity == "excess" else twosphere.scalars
    floor = {"Z12M": (lam / (1 + lam)) ** 3, "X12G": lam / (1 + lam)}.get(name, 1)
    values = functions(text)[f"twosphere_{name}"](gaps)
    assert values.dtype == np.float32
    assert_within_the_head(
        text, values, full(gaps.astype(float), lam, names=[name])[:, 0], floor, 1e-6
    )


def test_single_precision_takes_the_whole_range_of_ratios():
    text = twosphere.extract(
        "X11A",
        lam="1e-6:1",
        form="nearfield",
        precision="single",
        tolerance=1e-4,
        language="array",
    )
    value = functions(text)["twosphere_X11A"](np.float32(1e-9), np.float32(1e-6))
    assert value == pytest.approx(twosphere.scalars(1e-9, 1e-6)[0], abs=2e-4)
