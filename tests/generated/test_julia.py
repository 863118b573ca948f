"""What is Julia's own. The shared tests cover its values and its refusals."""

import re
import textwrap

import pytest

from julia import JULIA
from support import GENERATED, installed, run

HABITS = """
using Test
for unit in ("nearfield", "resistance", "lubrication", "wall")
    include(joinpath(ARGS[1], "twosphere_$unit.jl"))
end
const N, R, L, W = TwosphereNearfield, TwosphereResistance, TwosphereLubrication, TwosphereWall
const r, pair = (2.6, 0, 0.1), R.Pair(0.5)
const prepared, film = L.Pair(1, 1.5, 1, 1e-3, 1), L.film(r, 1, 1.5, 1, 1e-3, 1)
const vector, gradient = [2.6, 0, 0.1], [0 1.0 0; 0 0 0; 0 0 0]

bytes(f, x) = @allocated f(x)
for f in (
    x -> N.scalars(x, 2), x -> N.expansion(x, 2; order=2), x -> N.coefficients(x),
    x -> R.scalars(x, 0.5), x -> R.X11A(x, 2), x -> R.mobility_scalars(x, 2),
    x -> R.scalars(pair, x), x -> R.resistance_matrix(r, 1, x, 1),
    x -> R.loads(vector, 1, x, 1; flow_gradient=gradient, velocity=((1, 0, 0), (0, 0.5, 0))),
    x -> R.motion(r, 1, x, 1; min_gap=1e-3),
    x -> L.scalars(x, Inf; beyond=:blake), x -> L.forces(r, 1, 1.5, x, 1e-3, 1; u1=vector),
    x -> L.film(r, 1, 1.5, x, 1e-3, 1; beyond="grid"), x -> L.forces(prepared, r; w1=(x, 0, 0)),
    x -> L.rate(film, x, Inf), x -> L.stress(film; u1=(x, 0, 0)),
    x -> W.scalars(x), x -> W.slit_scalars(x, 2), x -> W.motion(r, 1, x; force=vector),
)
    @inferred f(0.1)
    bytes(f, 0.1)
    @test bytes(f, 0.1) == 0
end

grid = R.scalars.([0.1, 0.2, 0.3], [0.5 2])
@test size(grid) == (3, 2) && grid[2, 2] == R.scalars(0.2, 2)
@test R.scalars.(pair, [0.1, 1])[1].X11A ≈ grid[1, 1].X11A
@test L.forces.([r, r], 1, [1.5, 1.4], 1, 1e-3, 1; u1=(1, 0, 0))[1] == L.forces(film; u1=[1, 0, 0])
@test R.loads(r, 1, 1, 1; flow_gradient=gradient) == R.loads(r, 1, 1, 1; flow_gradient=collect(eachrow(gradient)))
matrix = R.resistance_matrix(r, 1, 1, 1)
@test matrix isa AbstractMatrix && matrix * (matrix \\ ones(22)) ≈ ones(22)
@test W.scalars(1//10) == W.scalars(0.1) && W.scalars(0.5f0) == W.scalars(0.5)
@test_throws DomainError W.scalars([0.1, 0.2])
@test_throws DomainError W.scalars("1")
@test_throws DomainError W.motion((0, 2), 1, 1)
@test_throws "xi = -1 is outside the valid range" R.scalars(-1, 1)
@test VERSION < v"1.11" || all(isempty(Docs.undocumented_names(x)) for x in (N, R, L, W))
for gap in (-1f-7, 0f0, 1f-7), a in (1f-6, 0.7f0)
    touching = R.motion((2a * (1 + gap), 0f0, 0f0), a, a, 1; force=((a, 0, 0), (0, 0, 0)))
    @test touching.velocity[1][1] ≈ touching.velocity[2][1] rtol = 1e-9
    @test abs(W.motion([0f0, 0f0, a * (1 + gap)], a, 1; force=(0, 0, a)).velocity[3]) < 1e-20
end
@test_throws DomainError R.motion((2 - 1e-7, 0, 0), 1, 1, 1f0)
for f in (
    () -> R.scalars(missing, 1), () -> L.scalars(0.1, missing), () -> L.scalars(0.1, 1; beyond=missing),
    () -> L.forces(r, 1, missing, 1, 1e-3, 1), () -> R.motion(missing, 1, 1, 1), () -> W.scalars(missing),
    () -> R.motion((3, missing, 0), 1, 1, 1), () -> R.motion(r, 1, 1, 1; min_gap=missing),
    () -> N.expansion(0.1, 1; order=missing), () -> L.rate(film, 1, missing),
)
    @test_throws DomainError f()
end
@test_logs (:warn, r"never feels a force") L.forces(r, 1e-6, 1e-6, 1, 1e-3, 1)
"""


@pytest.mark.slow
def test_calls_are_stable_allocate_nothing_and_broadcast():
    installed(JULIA[0])
    assert run(*JULIA, "-e", HABITS + 'print("done")', GENERATED) == "done"


def test_the_manual_example(load):
    installed(JULIA[0])
    text = (GENERATED / "twosphere_wall.jl").read_text()
    example = textwrap.dedent(re.search(r"(?s)\nExample\n(.*?)\n```", text)[1])
    printed = run(*JULIA, "-O0", "-e", example, cwd=GENERATED)
    assert float(printed) == pytest.approx(load("wall", "python").scalars(0.1).XA)
