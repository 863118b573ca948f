"""What is particular to the MATLAB files. test_declarations.py holds their verdicts."""

import re
import sys
from pathlib import Path

import numpy as np
import pytest

import twosphere_lubrication_array as lubrication
import twosphere_resistance_array as resistance
from octave import OCTAVE, OctaveError, evaluate, literal
from support import GENERATED, ROOT, error, installed, numbers, run
from twosphere._compiler.registry import interface

UNITS = "resistance", "lubrication", "wall", "nearfield"


def in_octave(code, folder=GENERATED):
    installed(OCTAVE[0])
    return run(*OCTAVE, "--eval", code, cwd=folder)


def pages(values):
    """An array with its points first, as MATLAB takes it."""
    shape = ", ".join(map(str, (*values.shape[1:], len(values))))
    return f"reshape({literal(np.moveaxis(values, 0, -1).ravel('F'))}, {shape})"


@pytest.mark.parametrize("name", UNITS)
def test_scalars_at_many_points_are_those_of_the_array_module(load, name):
    rng = np.random.default_rng(0)
    widest = 8 if name == "lubrication" else 300
    columns = {
        "lam": 10 ** rng.uniform(-4, 4, 1500),
        "gap2": 10 ** rng.uniform(-1.3, 3, 1500),
    }
    gaps = widest * 10 ** rng.uniform(-9, 0, 1500)
    if name == "nearfield":  # Where its expansion holds.
        gaps *= np.minimum(columns["lam"], 1 / columns["lam"]) / widest
    for f in interface(name, "array", 100).functions:
        if f.result.kind == "values":
            given = [
                columns.get(x.name, gaps) for x in f.arguments if x.default is None
            ]
            found = evaluate(
                f"twosphere_{name}.{f.name}({', '.join(map(literal, given))})"
            )
            true = getattr(load(name, "array"), f.name)(*given)
            ratio = np.maximum(given[-1], 1 / given[-1]) if name == "resistance" else 1
            size = np.maximum(abs(true), 1).T * ratio
            if name in ("resistance", "nearfield"):
                size = np.maximum(size, columns["lam"])
            assert (
                abs(np.concatenate(list(found.values())) - true.T) / size
            ).max() < 1e-11, f.name


def test_reference_values():
    xi, lam, *true = numbers("values.csv").T
    found = evaluate(f"twosphere_resistance.scalars({literal(xi)}, {literal(lam)})")
    rows = zip(np.concatenate(list(found.values())).T, np.transpose(true), lam)
    assert max(error(*row) for row in rows) < 1e-10


def test_numbers_expand_implicitly_as_doubles():
    found = evaluate(
        "twosphere_resistance.scalars(single([0.5; 2; 20]), reshape(int8(1:4), 1, 2, 2))"
    )
    true = resistance.scalars(np.array([0.5, 2, 20])[:, None, None], [[1, 3], [2, 4]])
    assert found["Y12H"] == pytest.approx(
        true[..., resistance.NAMES.index("Y12H")], rel=1e-12
    )


def test_vectors_are_rows_and_matrices_are_pages():
    rng = np.random.default_rng(1)
    r, a2 = 4 + rng.uniform(size=(5, 3)), rng.uniform(1, 3, 5)
    force, G = rng.normal(size=(5, 2, 3)), np.triu(rng.normal(size=(3, 3)), 1)
    place = f"{literal(r)}, 1, {literal(a2)}, 2"
    found = evaluate(
        f"twosphere_resistance.motion({place}, 'force', {pages(force)}, 'Flow_Gradient', {literal(G)})"
    )
    for name, true in (
        resistance.motion(r, 1, a2, 2, force=force, flow_gradient=G)._asdict().items()
    ):
        assert found[name] == pytest.approx(
            np.moveaxis(true, 0, -1), rel=1e-9, abs=1e-11
        )
    u, gaps = force[:, 0], (1e-3, 5)
    found = evaluate(
        f"twosphere_lubrication.forces({place}, 1e-3, 5, 'u1', {literal(u)}, 'beyond', 'blake').force"
    )
    true = lubrication.forces(r, 1, a2, 2, *gaps, u1=u, beyond="blake").force
    assert found == pytest.approx(true, rel=1e-9) and true.any() and not true.all()


@pytest.mark.parametrize(
    "call, shape",
    [
        ("resistance.scalars([], 1).X11A", (0, 0)),
        ("resistance.mobility_scalars(zeros(0, 1), [1, 2]).x11a", (0, 2)),
        ("resistance.resistance_matrix(zeros(0, 3), 1, 1, 1)", (22, 22, 0)),
        ("nearfield.coefficients([]).X11A.g1", (0, 0)),
        ("lubrication.forces([], 1, 1, 1, 0.1, 1).force", (0, 3)),
        ("wall.motion(zeros(0, 3), 1, 1).stresslet", (3, 3, 0)),
    ],
)
def test_empty_input_gives_empty_output(call, shape):
    assert evaluate(f"twosphere_{call}").shape == shape


@pytest.mark.parametrize(
    "call, identifier, words",
    [
        (
            "wall.scalars([1, -0.1])",
            "badGap",
            "gap at point 2 = -0.1 is outside the valid range 0 < gap",
        ),
        ("wall.scalars(1i)", "badGap", "not an array of real numbers"),
        ("wall.scalars('1')", "badGap", "gap = '1' is not an array of real"),
        ("wall.scalars({1})", "badGap", "a cell of size"),
        ("wall.scalars()", "badCall", "scalars(gap)"),
        ("wall.loads([0; 0; 2; 1], 1, 1)", "badDistance", "[4 1]: it must be N x 3"),
        ("wall.loads([0, 0, 0.5], 1, 1)", "badDistance", "a = 1 < |r|"),
        ("wall.loads([0, 0, 2], 1, 1, 'speed', 1)", "badCall", "choose from velocity"),
        ("wall.loads([0, 0, 2], 1, 1, [1, 0, 0])", "badCall", "name and value"),
        ("resistance.scalars([1, 2], [1, 2, 3])", "badSize", "[1 3]"),
        ("resistance.scalars(1e-320, 1)", "overflow", "xi = "),
        ("nearfield.expansion(0.1, 1, 'order', 1.5)", "badOrder", "from 1 to 3"),
        ("lubrication.film_rate(1, 1, 1)", "badFilm", "result of film"),
    ],
)
def test_errors_have_an_identifier_and_name_the_value(call, identifier, words):
    with pytest.raises(OctaveError, match=re.escape(words)) as caught:
        evaluate(f"twosphere_{call}")
    assert caught.value.identifier == f"twosphere:{identifier}"


@pytest.mark.parametrize("name", UNITS)
def test_help_shows_the_manual_and_its_example_runs(name):
    manual = in_octave(f"help twosphere_{name}")
    example = re.search(r"(?s)\n Example\n(.*?)\n\n", manual)[1]
    assert "Valid range" in manual and re.search(r"\d", in_octave(example))


def test_a_prefix(cli):
    assert cli("generate --unit wall --language matlab --prefix my --out .").status == 0
    assert "twosphere_" not in Path("my_wall.m").read_text()
    code = "disp(my_wall.scalars(0.1).XA); try, my_wall.scalars(0); catch e, disp(e.identifier); end"
    assert in_octave(code, ".").split() == ["11.459", "my:badGap"]


@pytest.mark.slow
def test_the_files_are_matlab_as_far_as_a_linter_can_tell():
    files = *GENERATED.glob("*.m"), *(ROOT / "examples").glob("*.m")
    lint = Path(sys.executable).with_name("mh_lint")
    assert "everything seems fine" in run(lint, "--single", "--matlab", "2017b", *files)


def test_the_example(tmp_path):
    """Without a screen, stand-ins take what it would draw."""
    for name in ("xlabel", "ylabel", "legend"):
        (tmp_path / f"{name}.m").write_text(f"function {name}(varargin)\nend\n")
    (tmp_path / "plot.m").write_text(
        "function plot(x, y)\nfprintf('%.9g %.9g %.9g\\n', [x; y]);\nend\n"
    )
    drawn = in_octave(
        f"addpath('{GENERATED}'); source('{ROOT}/examples/diffusion.m')", tmp_path
    )
    height, along, across = np.loadtxt(drawn.splitlines()).T
    k, D0 = 0.5 / height[-1], 0.43503
    faxen, lorentz = 1 - 9 * k / 16 + k**3 / 8, 1 - 9 * k / 8 + k**3 / 2
    assert (along[-1], across[-1]) == pytest.approx(
        (D0 * faxen, D0 * lorentz), rel=1e-4
    )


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


def test_matlab_warns_too():
    installed(OCTAVE[0])
    code = """
    pairs = twosphere_lubrication.film(2.1e-6 * eye(3), 1e-6, 1e-6, 1e-3, 1e-4, 1.5);
    [~, first] = lastwarn(); pairs.noise(ones(1, 6)); [~, second] = lastwarn(); disp([first, ' ', second])"""
    assert run(*OCTAVE, "--eval", code, cwd=GENERATED).split() == [
        "twosphere:wideMinGap",
        "twosphere:sharedNormals",
    ]
