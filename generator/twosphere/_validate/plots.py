"""Figures. Matplotlib is an extra, so it is imported only when one is drawn."""

import io
from pathlib import Path
from typing import Any

import numpy as np

import twosphere_nearfield_array as nearfield
from twosphere._catalog import NAMES, SCALARS
from twosphere._compiler.fitting.ladder import gap_unit
from twosphere._validate.truth import Sweep, truths

FORMATS = ("png", "pdf", "svg")
BLUE, ORANGE, GREEN, PURPLE, GREY = (
    "#1f6fb2",
    "#d9631e",
    "#2a9d5c",
    "#8856a7",
    "#777777",
)


def new_figure(width: float, height: float) -> Any:
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise ValueError(
            "figures need matplotlib: install it, or this package's extra [plot]"
        ) from None
    return Figure(figsize=(width, height), dpi=100, layout="constrained")


def image_format(path: Path) -> str:
    if path.suffix[1:].lower() not in FORMATS:
        raise ValueError(f"{path} does not end in .{', .'.join(FORMATS)}")
    return path.suffix[1:].lower()


def encode(figure: Any, file_format: str = "png") -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format=file_format)
    return buffer.getvalue()


def _show_decades(panel: Any, values: Any) -> None:
    """A scale that is logarithmic for the pole, and linear through zero."""
    from matplotlib.ticker import NullLocator, SymmetricalLogLocator

    lowest = 10 ** np.floor(np.log10(np.median(abs(values))))
    panel.set_yscale("asinh", linear_width=lowest / 2)
    panel.yaxis.set_major_locator(SymmetricalLogLocator(linthresh=lowest, base=10))
    panel.yaxis.set_minor_locator(NullLocator())


def _panels(title: str, lam: float) -> tuple[Any, Any]:
    figure = new_figure(13, 13)
    figure.suptitle(f"{title}, λ = {lam:g}")
    panels = figure.subplots(6, 4).ravel()
    for panel, name in zip(panels, NAMES):
        panel.set(title=name, xlabel="ξ", xscale="log")
        panel.tick_params(labelsize=8)
    for panel in panels[len(NAMES) :]:
        panel.axis("off")
    return figure, panels


def _mark_and_explain(panels: Any, lam: float) -> None:
    mark = "ξ = λ" if lam <= 1 else "ξ = 1/λ"
    for panel in panels[: len(NAMES)]:
        panel.axvline(min(lam, 1 / lam), color=GREY, linestyle=":", label=mark)
    panels[len(NAMES)].legend(*panels[0].get_legend_handles_labels(), loc="center")


def _solved(gaps: Any, lam: float) -> Any:
    return np.array([x.values for x in truths([Sweep(lam, [xi]) for xi in gaps])])


def near_field_figure(lam: float) -> Any:
    """22 panels of the paper's form and the expansion, against the exact solution."""
    figure, panels = _panels("Near-field forms against the exact solution", lam)
    curve = np.geomspace(1e-3 * min(lam, 1 / lam), 3, 300)
    forms, expansions = nearfield.scalars(curve, lam), nearfield.expansion(curve, lam)
    gaps = np.geomspace(curve[0], curve[-1], 25)
    poles = nearfield.coefficients(np.array(lam))[:, 0]
    for i, (panel, true) in enumerate(zip(panels, _solved(gaps, lam).T)):
        panel.plot(gaps, true, "o", color=BLUE, markersize=3.5, label="exact solution")
        if poles[i]:
            _show_decades(panel, true)
        # The forms diverge beyond their range; the exact values decide the view.
        panel.margins(y=0.15)
        panel.set_ylim(panel.get_ylim())
        panel.plot(curve, forms[:, i], color=ORANGE, label="the paper's form")
        panel.plot(
            curve, expansions[:, i], "--", color=GREEN, label="expansion, order 3"
        )
    _mark_and_explain(panels, lam)
    return figure


def error_figure(lam: float) -> Any:
    """The errors of the same, on log axes, where the orders separate."""
    figure, panels = _panels("Errors of the near-field forms", lam)
    gaps = np.geomspace(1e-3, 4, 31) * gap_unit(lam)
    exact = _solved(gaps, lam)
    sizes = np.maximum(abs(exact), [scalar.floor.at(lam) for scalar in SCALARS])
    curves = {("the paper's form", ORANGE): nearfield.scalars(gaps, lam)}
    for order, color in enumerate((BLUE, PURPLE, GREEN), 1):
        curves[f"expansion, order {order}", color] = nearfield.expansion(
            gaps, lam, order
        )
    for (label, color), values in curves.items():
        for panel, error in zip(panels, (abs(values - exact) / sizes).T):
            panel.plot(gaps, np.maximum(error, 1e-16), color=color, label=label)
            panel.set(yscale="log", ylim=(1e-15, 10))
    _mark_and_explain(panels, lam)
    return figure
