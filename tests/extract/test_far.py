"""Far apart, each scalar falls with its own power."""

import re

import numpy as np
import pytest

import twosphere
from extracts import functions, head

GAPS = np.geomspace(100, 1e11, 300)


@pytest.mark.parametrize(
    "names, lam, tolerance, most",
    [("XM ZM", 1, 1e-6, 1e-4), ("YB", 4, 1e-3, 0.1), ("YC XA", 0.02, 1e-4, 0.01)],
)
def test_the_head_states_the_relative_error(names, lam, tolerance, most):
    text = twosphere.extract(names, lam=lam, tolerance=tolerance, language="array")
    who, stated = re.search(
        r"the error of (.*?) is also within (\S+) ", head(text)
    ).groups()
    assert float(stated) <= most and all(
        f"{x[0]}12{x[1]}" in who for x in names.split()
    )
    for name in who.split():
        true = twosphere.scalars(GAPS, lam, names=[name])[:, 0]
        assert max(
            abs(functions(text)[f"twosphere_{name}"](GAPS) / true - 1)
        ) < 1.05 * float(stated)


def test_infinity_gives_lone_spheres():
    text = twosphere.extract("XA", lam=2, language="python")
    assert functions(text)["twosphere_all"](np.inf) == (1, 0)


def test_it_claims_nothing_where_the_full_file_has_no_digits():
    text = head(
        twosphere.extract("X12A", lam=1, quantity="relative-excess", language="c")
    )
    assert (
        "is also within" not in text and "X12A may be smaller than that bound" in text
    )
