"""twosphere.extract."""

from fractions import Fraction

import numpy as np
import pytest

import twosphere


def test_it_gives_the_commands_text(cli, tmp_path):
    line = "extract X11A YB --lambda 1 1/2 --tolerance 0.001 --language c"
    given = {"lam": [1, Fraction(1, 2)], "tolerance": 1e-3}
    assert twosphere.extract(["X11A", "YB"], language="c", **given) == cli(line).out
    text = twosphere.extract("X11A", lam=np.float64(2), out=tmp_path / "new" / "m.h")
    assert "#ifndef" in text and (tmp_path / "new" / "m.h").read_text() == text


@pytest.mark.parametrize(
    "options, words",
    [
        ({}, "give the size ratios with lam,"),
        ({"lam": "1:4"}, "the range lam = 1:4 needs form = nearfield"),
        (
            {"lam": 1, "quantity": "drag"},
            "unknown quantity 'drag': choose from resistance",
        ),
        ({"lam": 1, "language": "rust"}, "unknown language 'rust'"),
        ({"lam": 1, "tolerance": 0}, "tolerance = 0 is outside"),
        ({"lam": 1, "a1": 2}, "a1 = 2 applies only to scaling = dimensional"),
        ({"lam": float("nan")}, "lambda = nan"),
    ],
)
def test_an_error_names_the_keyword(options, words):
    with pytest.raises(ValueError, match=words):
        twosphere.extract("X11A", **options)
