"""Every declared function meets every kind of edge and bad argument, in every language."""

import math
from itertools import product

import numpy as np
import pytest

from bindings import StatusError
from twosphere._compiler import registry
from twosphere._compiler.form.statuses import CODES
from twosphere._compiler.registry import interface

pytestmark = pytest.mark.filterwarnings(
    "ignore:overflow encountered", "ignore:min_gap is"
)
INF, NAN = math.inf, math.nan
FAST = ("c -Ofast", "fortran -Ofast")
X, Z = np.eye(3)[[0, 2]]
VALID = {
    "r": 2.75 * Z,
    "a": 2.5,
    "a2": 1.5,
    "min_gap": 2**-10,
    "shear": 0.3 * X,
    "flow_gradient": np.outer(X, Z),
    "width": 6.0,
    "wall_velocity": X,
    "midplane_velocity": -2 * X,
    "xi": 0.01,
    "index": 3,
    "family": "XA",
    "k": 4,
}
# These are on or beside the bounds of rules, which concern several arguments.
BESIDE_RULES = {
    "r": [
        x * Z for x in (0, 1, *(2.5 + n * math.ulp(2.5) for n in (-16, -1, 0, 1, 16)))
    ],
    "a1": [1e-7, 1e7],
    "a2": [1e-7, 1e7],
    "gap": [1.8, math.nextafter(1.8, 2)],
    "gap1": [1e-3],
    "width": [2.75, 5.1, 5.125, 5.25, math.nextafter(5.25, 0)],
    "min_gap": [0.5, 0.51],
    "wall_velocity": [Z],
    "midplane_velocity": [Z],
    "cutoff": [2**-10, 2**-11],
    "shear": [Z, X + 1e-7 * Z],
    "flow_gradient": [np.eye(3), np.diag([1, 1, -2 + 1e-7])],
}


def valid(x):
    if x.name in VALID or x.is_uniform:
        return VALID.get(x.name, x.default)
    return np.sin(np.arange(x.size) + len(x.name)).reshape(x.shape) if x.shape else 1.0


def refused_values(x):
    if x.choice:
        return ["stokes"] if not x.is_internal else []
    if x.is_integer:
        return [x.range.low - 1, x.range.high + 1]
    if x.shape:
        ends = np.eye(x.size, dtype=bool)[[0, -1]].reshape(2, *x.shape)
        return [
            np.where(end, bad, valid(x)) for end, bad in product(ends, (NAN, INF, -INF))
        ]
    low, high = x.range.low, x.range.high
    values = [
        NAN,
        -INF,
        -1.0,
        math.nextafter(low - x.rounding, -1) if x.range.closed else float(low),
    ]
    return (
        values
        + [INF] * (not x.may_be_infinite)
        + [math.nextafter(high, INF)] * x.range.is_bounded
    )


def edge_values(x):
    if x.choice:
        return x.choice.names if not x.is_internal else [0, 21]
    if x.is_integer:
        return [x.range.low, x.range.high]
    if x.shape:
        return [0 * valid(x), *BESIDE_RULES.get(x.name, ())]
    values = [-0.0, x.range.low - x.rounding * 1.0, *BESIDE_RULES.get(x.name, ())]
    return (
        values + [float(x.range.high)] * x.range.is_bounded + [INF] * x.may_be_infinite
    )


def extreme_values(x):
    """Whether these overflow may depend on the order of operations."""
    return [] if x.is_uniform else [valid(x) * 1e308 / 3] + [5e-324] * (not x.shape)


def numbers(result, record):
    if record.kind == "prepared":
        return np.zeros(0)
    if record.kind in ("rows", "struct"):
        return np.concatenate(
            [np.ravel(getattr(result, x.name)) for x in record.fields]
        )
    return np.ravel(list(result.values()) if isinstance(result, dict) else result)


def outcome(unit, declared, f, given):
    """The result as one vector, or the status, or for Python -1."""
    target = unit
    if f.owner:
        maker = next(x for x in declared.functions if x.result == f.owner)
        name = f.owner.name if maker.constructs else maker.name
        target = getattr(unit, name)(**{x.name: valid(x) for x in maker.arguments})
    name, given = f.result.name if f.constructs else f.name, dict(given)
    try:
        if name == "scalar":
            call = getattr(unit, declared.names[given.pop("index")])
            return numbers(call(*given.values()), f.result)
        return numbers(getattr(target, name)(**given), f.result)
    except ValueError as error:
        if isinstance(error, StatusError):
            return error.status
        assert any(
            x in str(error)
            for x in ("valid range", "choose from", "overflows", "finite")
        ), error
        return -1


def cases(f):
    """The arguments, the status if it is known, and whether a value is extreme."""
    usual = {x.name: valid(x) for x in f.arguments}
    variants = [usual] + [
        {k: v for k, v in usual.items() if k != x.name}
        for x in f.arguments
        if x.is_optional
    ]
    variants += [
        usual | {x.name: name}
        for x, name in filter(None, (rule.if_chosen for rule in f.rules))
    ]
    for given in variants:
        yield given, 0, False
        for x in (x for x in f.arguments if x.name in given):
            yield from (
                (given | {x.name: v}, CODES[x.status], False) for v in refused_values(x)
            )
            yield from ((given | {x.name: v}, None, False) for v in edge_values(x))
            yield from ((given | {x.name: v}, None, True) for v in extreme_values(x))


def offering(name, f, builds):
    """The builds that have the function."""
    offered = registry.languages_of(registry.unit(name))
    return [
        x
        for x in builds
        if x.split()[0] in offered
        and any(
            (f.name, bool(f.owner) and f.owner.name)
            == (y.name, bool(y.owner) and y.owner.name)
            for y in interface(name, x.split()[0]).functions
        )
    ]


@pytest.mark.parametrize("name", registry.UNITS)
def test_every_language_gives_the_same_verdict(load, name):
    builds = "python", "array", "c", "fortran"
    assert_same_verdicts(load, name, lambda _, f: offering(name, f, builds))


@pytest.mark.parametrize("name", registry.UNITS)
@pytest.mark.slow
def test_fast_mathematics_gives_that_verdict_too(load, name):
    builds = "python", "c", *FAST
    assert_same_verdicts(load, name, lambda _, f: offering(name, f, builds))


@pytest.mark.parametrize("language", ["matlab", "julia"])
@pytest.mark.parametrize(
    "name", [x for x in registry.UNITS if not registry.unit(x).needs]
)
@pytest.mark.slow
def test_matlab_and_julia_give_that_verdict_too(load, name, language):
    def builds(_, f):
        return offering(name, f, [language]) and offering(
            name, f, ["python", "c", language]
        )

    assert_same_verdicts(load, name, builds)


def assert_same_verdicts(load, name, choose_builds):
    declared, count = interface(name, "python", 100), 0
    for f in (x for x in declared.functions if choose_builds(name, x)):
        builds = choose_builds(name, f)
        for given, status, extreme in cases(f):
            found = {
                x: outcome(load(name, x), declared, f, given)
                for x in builds
                if not (extreme and x in FAST)
            }
            if "matlab" in found and any(
                np.isnan(given[x.name]).any()
                for x in f.arguments
                if x.name in given and not x.is_uniform
            ):
                assert np.isnan(found.pop("matlab")).all(), (f.symbol, given)
            where, count = (f.symbol, given, found), count + 1
            refusals = [x for x in found.values() if isinstance(x, int)]
            assert len(refusals) in (0, len(found)), where
            assert status is None or bool(status) == bool(refusals), where
            assert len({*refusals, status or -1} - {-1}) <= 1, where
            for values in found.values() if not refusals else ():
                size = abs(found["python"]).max(initial=1)
                assert (
                    abs(values - found["python"]).max(initial=0) <= 1e-8 * size
                ), where
    assert count > 10 * len(declared.functions)


def test_an_array_given_to_a_plain_module_names_the_array_module(load):
    gaps = np.array([0.1, 0.2])
    for name, call in (
        ("resistance", lambda unit: unit.scalars(gaps, 1)),
        ("nearfield", lambda unit: unit.scalars(0.1, [1, 2])),
        ("wall", lambda unit: unit.motion(np.full((4, 3), 2.0), 1, 1)),
        ("lubrication", lambda unit: unit.forces(3 * X, 1, gaps, 1, 0.1, 1)),
        ("lubrication", lambda unit: unit.forces(np.eye(3), 1, 1, 1, 0.1, 1)),
    ):
        with pytest.raises(ValueError, match=f"twosphere_{name}_array"):
            call(load(name, "python"))
