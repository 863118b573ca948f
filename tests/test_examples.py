"""The programs in examples/."""

import io
import sys

import numpy as np
import pytest

import twosphere_resistance
from support import GENERATED, ROOT, build_and_run, run

EXAMPLES = ROOT / "examples"


def printed_table(script, *arguments):
    return np.loadtxt(
        io.StringIO(run(sys.executable, EXAMPLES / script, *arguments)), skiprows=1
    )


def test_settling():
    _, gap, large, small = printed_table("settling.py").T
    stokes = 2 / 9 * 1240 * 9.81 * 1e-3**2 / 1.4 * 1e3
    assert 0 < gap.min() < 0.2 * min(gap[0], gap[-1])
    assert all(large > stokes) and all(large < 1.2 * stokes)
    assert all(small > stokes / 4) and all(small < large)


def test_shear_is_reversible(tmp_path):
    before, after, gap = printed_table("shear.py", tmp_path / "shear.png").T
    assert after == pytest.approx(before, abs=1e-3)
    assert gap[0] > 0 and all(np.diff(gap) > 0)
    assert (tmp_path / "shear.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("language, suffix", [("c", "c"), ("fortran", "f90")])
def test_pair_forces(tmp_path, language, suffix):
    sources = (
        GENERATED / f"twosphere_resistance.{suffix}",
        EXAMPLES / f"pair_forces.{suffix}",
    )
    printed = build_and_run(language, [f"-I{GENERATED}", *sources], tmp_path)

    radius = np.array([1, 2, 0.5])
    centre = np.array([[0, 0, 0], [3.01, 0, 0], [0, 1.6, 0]])
    velocity = np.array([[1, 0, 0], [0, 0, 0], [0, -1, 0]])
    expected = 6 * np.pi * radius[:, None] * velocity  # Each sphere is in two pairs.
    for pair in ([0, 1], [0, 2], [1, 2]):
        r = centre[pair[1]] - centre[pair[0]]
        expected[pair] += twosphere_resistance.loads(
            r, *radius[pair], 1, velocity=velocity[pair]
        ).force
    assert np.loadtxt(io.StringIO(printed)) == pytest.approx(expected, abs=1e-6)
