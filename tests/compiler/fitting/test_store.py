"""The checked-in samples, and their recomputation."""

import random
from dataclasses import replace

import pytest

from twosphere._compiler import recompute
from twosphere._compiler.fitting.store import DATA, Point, SampleSet

POINTS = [Point(str(xi), "0.5") for xi in range(1, 5)]
# Workers cannot import a test, so this holds no function of its own.
SMALL = SampleSet("small", "a test", 12, POINTS.copy)


@pytest.mark.parametrize("samples", recompute.all_sets(), ids=lambda x: x.name)
@pytest.mark.slow
def test_a_few_samples_recompute_to_the_same_text(samples):
    lines = samples.valid_lines(DATA / samples.filename)
    assert len(lines) == len(samples.points())
    for index in random.Random(1).sample(range(len(lines)), 4):
        fresh, stored = samples.line(samples.points()[index]), lines[index]
        if not samples.is_exact:
            fresh, stored = (list(map(float, x.split(","))) for x in (fresh, stored))
            last_digit = 10.0 ** (1 - samples.digits)
            stored = pytest.approx(stored, rel=last_digit, abs=last_digit)
        assert fresh == stored


def test_an_interrupted_run_resumes(tmp_path):
    recompute.recompute([SMALL], tmp_path)
    whole = (tmp_path / "small.csv").read_text().splitlines()
    # A marked first row shows that it is kept; the torn second row must be redone.
    marked = whole[3].replace("e0", "E0")
    (tmp_path / "small.csv.partial").write_text(
        "\n".join([*whole[:3], marked, whole[4][:-3]])
    )
    recompute.recompute([SMALL], tmp_path)
    assert marked != whole[3]
    assert (tmp_path / "small.csv").read_text().splitlines() == [
        *whole[:3],
        marked,
        *whole[4:],
    ]
    assert [path.name for path in tmp_path.iterdir()] == ["small.csv"]


def test_samples_made_with_other_parameters_are_refused(tmp_path):
    recompute.recompute([SMALL], tmp_path)
    assert SMALL.load(tmp_path).shape == (4, 22)
    for changed in (
        replace(SMALL, digits=13),
        replace(SMALL, points=lambda: POINTS[::-1]),
    ):
        with pytest.raises(ValueError, match="make samples"):
            changed.load(tmp_path)
