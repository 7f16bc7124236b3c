"""A figure for a lab report: the fit and its residuals, or the budget and the simulated results."""

from __future__ import annotations

import io
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from tutor.errors import TutorError, printable, quote
from tutor.lab.sheet import Sheet
from tutor.lab.sheet_report import result_line
from tutor.measurement.formatting import show
from tutor.propagation.analysis import Analysis
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.fitting.words import parameter_text
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import METHODS, method_named
from tutor.teaching.calculation.rule_formulas import result_name
from tutor.teaching.documents.blocks import Bars, Histogram, with_true_minus
from tutor.teaching.solutions.fit_plots import curve_x, x_label, x_origin
from tutor.teaching.solutions.plots import budget_bars, histogram

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# With no date in a file, the same sheet gives the same bytes.
_FORMATS: dict[str, dict[str, Any]] = {".png": {}, ".svg": {"Date": None}, ".pdf": {"CreationDate": None}}
_STYLE: dict[Any, Any] = {
    "text.parse_math": False,  # a heading with $ in it stays text
    "font.size": 10,
    "svg.hashsalt": "errbar",
    "pdf.fonttype": 42,
    "axes.formatter.useoffset": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
}
_DATA, _FIT, _PALE, _RULE = "#1c2430", "#b4530a", "#a9bfd6", "#566273"
_CROWDED = 150  # points; more are drawn small, with faint bars
_BAND = {"standard": "±1 standard uncertainty", "95": "95% range", "limits": "least-squares ±"}
_DOTS_AN_INCH = 200


def figure_file(sheet: Sheet, analysis: Analysis, suffix: str) -> bytes:
    if suffix.lower() not in _FORMATS:
        raise TutorError(
            f"A figure's file name must end in .png, .svg or .pdf, not {quote(suffix) if suffix else 'nothing'}."
        )
    import matplotlib.style
    from matplotlib.figure import Figure

    file = io.BytesIO()
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.filterwarnings("ignore", "Glyph")
        figure = Figure(layout="constrained")
        if fitted := analysis.model.fitted:
            _draw_fit(figure, fitted)
        else:
            _draw_propagation(figure, sheet, analysis)
        figure.savefig(file, format=suffix.lower()[1:], dpi=_DOTS_AN_INCH, metadata=_FORMATS[suffix.lower()])
    return file.getvalue()


def _draw_fit(figure: Figure, fitted: Fitted) -> None:
    figure.set_size_inches(6.4, 5.4)
    top, strip = figure.subplots(2, sharex=True, height_ratios=[3, 1])
    x, origin = curve_x(fitted, 2000), x_origin(fitted.x)
    across, curve = fitted.x.values - origin, fitted.at(x)
    handles = [_points(top, across, fitted.y.values, fitted.x.bars, fitted.y.bars)]
    handles += top.plot(x - origin, curve, color=_FIT, linewidth=1.3, label=_fit_label(fitted), zorder=3)
    if fitted.worst:
        for line, words in ((fitted.worst.highest, "steepest and shallowest lines"), (fitted.worst.lowest, "")):
            drawn = top.plot(x - origin, line.slope * x + line.intercept, "--", color=_RULE, linewidth=0.9, label=words)
            handles += drawn if words else []
    elif (band := fitted.band(x)).any():
        shade: dict[str, Any] = {"color": _FIT, "alpha": 0.2, "linewidth": 0}
        words = f"{_BAND[fitted.context.coverage]} of the fit"
        handles.append(top.fill_between(x - origin, curve - band, curve + band, label=words, **shade))
        strip.fill_between(x - origin, -band, band, **shade)
    _legend(figure, top, handles, is_long=len(fitted.inputs) > 4)
    strip.axhline(0, color=_FIT, linewidth=1)
    _points(strip, across, fitted.residuals, None, fitted.residual_bars)
    reach = max(map(abs, strip.get_ylim()))
    unit = f" ({fitted.y.unit})" if fitted.y.unit else ""
    top.set_ylabel(printable(fitted.y.label))
    strip.set(xlabel=printable(x_label(fitted.x)), ylabel=f"residual{unit}", ylim=(-reach, reach))
    figure.align_ylabels()


def _legend(figure: Figure, axes: Axes, handles: list[Any], *, is_long: bool) -> None:
    if is_long:
        figure.set_size_inches(6.4, 7.2)
        figure.legend(handles=handles, loc="outside lower left", frameon=False, fontsize=9)
    else:
        axes.legend(handles=handles, loc="best", frameon=False, fontsize=9)


def _points(axes: Axes, x: np.ndarray, y: np.ndarray, x_bars: np.ndarray | None, y_bars: np.ndarray | None) -> Any:
    few: dict[str, Any] = {"markersize": 3.5, "capsize": 2, "elinewidth": 0.8, "zorder": 4}
    many: dict[str, Any] = {"markersize": 1.2, "ecolor": _PALE, "elinewidth": 0.5, "rasterized": True}
    style = few if len(x) <= _CROWDED else many
    return axes.errorbar(x, y, y_bars, x_bars, fmt="o", color=_DATA, label="measured", **style)


def _fit_label(fitted: Fitted) -> str:
    lines = [str(fitted.equation), *map(parameter_text, fitted.inputs)]
    if fitted.chi_squared is not None and fitted.dof:
        lines.append(f"χ² = {show(fitted.chi_squared)}, {fitted.dof} d.o.f.")
    return with_true_minus("\n".join(lines))


def _draw_propagation(figure: Figure, sheet: Sheet, analysis: Analysis) -> None:
    method = method_named(sheet.method)
    plots = [*budget_bars(analysis, method), *histogram(analysis)]
    if not plots:
        raise TutorError("There is no uncertainty and no fit, so there is nothing to plot. Give an input a ±.")
    figure.set_size_inches(4.2 * len(plots), 3.4)
    figure.suptitle(with_true_minus(result_line(sheet, analysis)), fontsize=11)
    for axes, plot in zip(figure.subplots(1, len(plots), squeeze=False)[0], plots, strict=True):
        if isinstance(plot, Bars):
            _draw_budget(axes, plot, method)
        elif isinstance(plot, Histogram):
            _draw_histogram(axes, plot, analysis)


def _draw_budget(axes: Axes, plot: Bars, method: str) -> None:
    names, shares, captions = zip(*plot.rows, strict=True)
    bars = axes.barh(range(len(names)), shares, height=0.6, color=_PALE, tick_label=names)
    for bar, caption in zip(bars, captions, strict=True):
        axes.text(0.02 * max(shares), bar.get_y() + bar.get_height() / 2, caption, va="center", fontsize=9)
    axes.set(ylim=(max(len(names), 3) - 0.5, -0.5), xticks=[])
    axes.set_xlabel(f"each input's part, by {METHODS[method].title}")
    axes.spines["bottom"].set_visible(False)


def _draw_histogram(axes: Axes, plot: Histogram, analysis: Analysis) -> None:
    edges = np.linspace(plot.low, plot.high, len(plot.shares) + 1)
    heights, middles = np.array(plot.shares) / max(plot.shares), (edges[1:] + edges[:-1]) / 2
    inside = (plot.interval[0] <= middles) & (middles <= plot.interval[1])
    axes.stairs(heights, edges, fill=True, color=_PALE, alpha=0.45)
    axes.stairs(heights * inside, edges, fill=True, color=_PALE, label="central 95%")
    axes.axvline(plot.value, ymax=0.82, color=_FIT, linewidth=1.2, label="the result")
    unit, trials = f" ({plot.unit})" if plot.unit else "", analysis.simulation.count
    axes.set(xlabel=f"{symbol(result_name(analysis.model))}{unit}", ylim=(0, 1.25), yticks=[])
    axes.set_ylabel(f"how often, in {trials:,} trials")
    axes.locator_params(axis="x", nbins=5)
    axes.legend(frameon=False, fontsize=9, loc="upper center", ncols=2)
