"""The accuracy page and its figures, measured afresh."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

import twosphere_nearfield as nearfield
import twosphere_resistance as resistance
import twosphere_series as series
from twosphere._catalog import errors
from twosphere._compiler.fitting import ladder
from twosphere._compiler.fitting.interpolation import Grid, working_precision
from twosphere._compiler.templates import environment
from twosphere._validate import advice, checks, plots, precision, truth
from twosphere._validate.check import Check

_RATIOS = [float(f"{10 ** (i / 2):.2g}") for i in range(-12, 13)]
_MAP_GAPS = np.geomspace(1e-14, 1e4, 91)
_TOLERANCES = (1e-2, 1e-4, 1e-6)
_STEPS_A_DECADE = 100


def _constant_errors(lam: float, expansion: Grid) -> tuple[float, float]:
    """At order 100, and converged."""
    with working_precision():
        limits = ladder.constants(expansion, lam)
        cut, fitted = series.constants(lam), nearfield.constants(lam)
        return max(errors(cut, limits, lam)), max(errors(fitted, limits, lam))


def _widest_gaps(form: Callable[[float, float], Any], lam: float) -> list[float]:
    """For each tolerance, the last gap before the form first exceeds it."""
    pair = resistance.Pair(lam)
    gaps = min(lam, 1 / lam) * np.logspace(-8, 1, 9 * _STEPS_A_DECADE)
    found = [max(errors(form(x, lam), pair.scalars(x), lam)) for x in gaps]
    return [gaps[np.flatnonzero(np.greater(found, x))[0] - 1] for x in _TOLERANCES]


def _constants_figure(found: Mapping[float, tuple[float, float]]) -> Any:
    figure = plots.new_figure(7, 4)
    axes = figure.subplots()
    cut, converged = zip(*found.values())
    axes.loglog(list(found), cut, "o-", color=plots.ORANGE, label="series, order 100")
    axes.loglog(list(found), converged, "o-", color=plots.BLUE, label="nearfield")
    axes.set(xlabel="λ", ylabel="error of the worst constant")
    axes.grid(alpha=0.3)
    axes.legend()
    return figure


def _error_map(expansions: Mapping[float, Grid]) -> tuple[Any, float]:
    sweeps = [truth.Sweep(lam, _MAP_GAPS.tolist(), x) for lam, x in expansions.items()]
    points = truth.truths(sweeps)
    pairs = {lam: resistance.Pair(lam) for lam in expansions}
    paths: dict[str, Callable[[float, float], Any]] = {
        "scalars(xi, lam)": resistance.scalars,
        "Pair(lam).scalars(xi)": lambda xi, lam: pairs[lam].scalars(xi),
    }
    figure, worst = plots.new_figure(11, 4.2), 0.0
    panels = figure.subplots(1, 2, sharey=True)
    for panel, (title, path) in zip(panels, paths.items()):
        found = [max(errors(path(xi, lam), true, lam)) for xi, lam, true in points]
        worst = max(worst, *found)
        digits = np.log10(np.maximum(found, 1e-16)).reshape(len(expansions), -1)
        axes = np.log10(_MAP_GAPS), np.log10(list(expansions))
        mesh = panel.pcolormesh(*axes, digits, vmin=-16, vmax=-10, shading="nearest")
        panel.set(title=title, xlabel="log₁₀ ξ")
    panels[0].set_ylabel("log₁₀ λ")
    figure.colorbar(mesh, ax=panels, label="log₁₀ error of the worst scalar")
    return figure, worst


def _passed_checks() -> list[Check]:
    found = []
    for check in checks.run(full=True, seed=0):
        if not check.passed:
            raise ValueError(
                f"the check '{check.name}' has the error {check.error:.2g} ({check.worst}), "
                f"above its limit of {check.limit:g}, so no page was written"
            )
        found.append(check)
    return found


def accuracy_files() -> dict[str, str | bytes]:
    plots.new_figure(1, 1)  # Without matplotlib, fail before the minutes of work.
    passed = _passed_checks()
    expansions = truth.fresh_expansions(_RATIOS)
    constants = {lam: _constant_errors(lam, x) for lam, x in expansions.items()}
    error_map, map_error = _error_map(expansions)
    page = environment().get_template("accuracy.md.j2")
    text = page.render(
        constants={lam: constants[lam] for lam in _RATIOS[::2]},
        widest_gaps={
            lam: _widest_gaps(nearfield.scalars, lam)
            + _widest_gaps(nearfield.expansion, lam)
            for lam in _RATIOS[::2]
        },
        checks=passed,
        single_errors=precision.single_errors(),
        derivative_errors=precision.derivative_errors(),
        steps_a_decade=_STEPS_A_DECADE,
        map_points=len(_RATIOS) * len(_MAP_GAPS),
        map_error=map_error,
    )
    return {
        "accuracy.md": text,
        "forces.md": advice.page(advice.measured()),
        "figures/constants-error.png": plots.encode(_constants_figure(constants)),
        "figures/error-map.png": plots.encode(error_map),
    }
