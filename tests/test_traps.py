"""What new users try: infinity, a gap that rounding has made negative, lost frames, and MATLAB's habits."""

import math

import numpy as np
import pytest

import twosphere_resistance_array as resistance
import twosphere_wall_array as wall
from octave import OCTAVE
from support import GENERATED, installed, run

LANGUAGES = ["python", "c", "fortran"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_infinite_gap_gives_lone_spheres(load, language):
    lone = [
        name in ("X11A", "Y11A", "X11C", "Y11C", "X11M", "Y11M", "Z11M")
        for name in resistance.NAMES
    ]
    found = load("resistance", language).scalars(math.inf, 0.3)
    assert np.array(found) == pytest.approx(np.array(lone, float), abs=1e-200)
    found = load("wall", language).mobility_scalars(math.inf)
    assert np.array(found) == pytest.approx([1, 1, 0, 1, 1, 0], abs=1e-12)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_gap_that_is_negative_by_rounding_is_contact(load, language):
    unit = load("wall", language)
    assert np.array_equal(
        unit.slit_mobility_scalars(3, -2e-15), unit.slit_mobility_scalars(3, 0)
    )
    assert np.array_equal(unit.flow_scalars(-2e-15), unit.flow_scalars(0))


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_arrays_take_both_ends_and_lost_frames(kind):
    gaps = np.array([-2e-15, math.inf, math.nan], kind)
    touching, lone, lost = wall.mobility_scalars(gaps, where="known")
    assert touching == pytest.approx(wall.mobility_scalars(0), abs=1e-5)
    assert lone == pytest.approx([1, 1, 0, 1, 1, 0], abs=1e-5) and np.isnan(lost).all()
    for bad, where in ((gaps, True), ([-1e-3], "known"), ([1], "lost")):
        with pytest.raises(ValueError):
            wall.mobility_scalars(bad, where=where)


HABITS = """
pair = {1, 1, 1, 1e-4, 1.5};
push = @(r, varargin) twosphere_lubrication.forces(r, pair{:}, varargin{:}).force;
usual = push([2.01, 0, 0], 'u1', [1, 0, 0]);
assert(push([2.01; 0; 0], 'u1', [1; 0; 0], 'u2', 0, 'w1', [], 'beyond', []), usual);
assert(push([2.01, 0, 0; NaN, 0, 0], 'u1', [1, 0, 0]), [usual; NaN, NaN, NaN], 1e-9);
assert(twosphere_wall.mobility_scalars([-2e-15, Inf, NaN]).normal, [0, 1, NaN], 1e-12);
film = twosphere_lubrication.film([2.01, 0, 0], pair{:});
assert(~isfield(functions(film.rate).workspace{1}.snapshot, 'forces'));
disp(round(film.forces('u1', [1, 0, 0]).force(1)))
"""


def test_matlab_habits():
    installed(OCTAVE[0])
    assert run(*OCTAVE, "--eval", HABITS, cwd=GENERATED).split() == ["-478"]
    assert (
        "Fields: force, torque1, torque2."
        in (GENERATED / "twosphere_lubrication.m").read_text()
    )
