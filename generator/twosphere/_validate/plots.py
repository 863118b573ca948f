"""Figures. Matplotlib is an extra, so it is imported only when one is drawn."""

import io
from pathlib import Path
from typing import Any

import numpy as np

import twosphere_nearfield as nearfield
from twosphere._catalog import NAMES
from twosphere._validate.truth import Sweep, truths

FORMATS = ("png", "pdf", "svg")
BLUE, ORANGE, GREY = "#1f6fb2", "#d9631e", "#777777"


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


def near_field_figure(lam: float) -> Any:
    """22 panels of the near-field form against the exact solution."""
    figure = new_figure(13, 13)
    limit = min(lam, 1 / lam)
    curve = np.geomspace(1e-3 * limit, 3, 300)
    forms = np.array([nearfield.scalars(xi, lam) for xi in curve])
    gaps = np.geomspace(curve[0], curve[-1], 25)
    exact = np.array([x.values for x in truths([Sweep(lam, [xi]) for xi in gaps])])
    mark = "ξ = λ" if lam <= 1 else "ξ = 1/λ"

    panels = figure.subplots(6, 4).ravel()
    for panel, name, form, true in zip(panels, NAMES, forms.T, exact.T):
        panel.plot(gaps, true, "o", color=BLUE, markersize=3.5, label="exact solution")
        if nearfield.coefficients(lam)[name].g1:
            _show_decades(panel, true)
        # The form diverges beyond its range; the exact values decide the view.
        panel.set_xscale("log")
        panel.margins(y=0.15)
        panel.set_ylim(panel.get_ylim())
        panel.plot(curve, form, color=ORANGE, label="near-field form")
        panel.axvline(limit, color=GREY, linestyle=":", label=mark)
        panel.set(title=name, xlabel="ξ")
        panel.tick_params(labelsize=8)
    for panel in panels[len(NAMES) :]:
        panel.axis("off")
    panels[len(NAMES)].legend(*panels[0].get_legend_handles_labels(), loc="center")
    figure.suptitle(f"Near-field forms against the exact solution, λ = {lam:g}")
    return figure
