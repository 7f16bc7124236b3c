"""A fit as pictures: the points with their bars and the curve, and the residuals."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from tutor.measurement.formatting import show, show_beside, show_decimal
from tutor.propagation.fitting.axis import Axis
from tutor.propagation.fitting.fitted import Fitted
from tutor.teaching.documents.blocks import Document, Graph, Paragraph, Table, Trace

_CURVE_POINTS = 400
_MOST_DRAWN = 5000  # more would only be drawn over one another
_MOST_ROWS = 25
_FAR = 1000  # times their own range from zero: then tick labels are all the same leading digits
_STEPS_OF_X = 100  # across its range, for a worked-out x to show


def x_origin(x: Axis) -> float:
    """What to take off x in a picture: a round number for timestamps, and otherwise nothing."""
    span = float(np.ptp(x.values))
    if not span or np.abs(x.values).min() < _FAR * span:
        return 0.0
    step = 10 ** np.ceil(np.log10(span))
    return float(np.floor(x.values.min() / step) * step)


def x_label(x: Axis) -> str:
    origin = x_origin(x)
    shifted = f"{x.name} {'−' if origin > 0 else '+'} {abs(origin):.15g}"
    return replace(x, name=shifted).label if origin else x.label


def curve_x(fitted: Fitted, count: int = _CURVE_POINTS) -> np.ndarray:
    """Across the points and their bars, and to the origin for a line that is held there."""
    x = fitted.x
    ends = [*(x.values + side * (0 if x.bars is None else x.bars) for side in (-1, 1))]
    if "through" in fitted.settings and not x_origin(x):
        ends.append(np.zeros(1))
    return np.linspace(np.concatenate(ends).min(), np.concatenate(ends).max(), count)


def points_graph(fitted: Fitted) -> Graph:
    """The data alone."""
    x, y, origin = fitted.x, fitted.y, x_origin(fitted.x)
    return Graph(_drawn(x.values - origin), _drawn(y.values), _drawn(x.bars), _drawn(y.bars), x_label(x), y.label)


def _drawn(numbers: np.ndarray | None) -> tuple[float, ...]:
    return () if numbers is None else tuple(numbers[:: 1 + len(numbers) // _MOST_DRAWN].tolist())


def fit_pictures(fitted: Fitted) -> Document:
    x, graph = curve_x(fitted), points_graph(fitted)
    across = tuple((x - x_origin(fitted.x)).tolist())
    lines = (fitted.worst.lowest, fitted.worst.highest) if fitted.worst else ()
    traces = [Trace(across, tuple((line.slope * x + line.intercept).tolist()), is_dashed=True) for line in lines]
    residuals = replace(
        graph,
        y=_drawn(fitted.residuals),
        x_bars=(),
        y_bars=_drawn(fitted.residual_bars),
        y_label=replace(fitted.y, name="residual").label,
        traces=(Trace(across, (0.0,) * len(across)),),
        is_strip=True,
    )
    document: Document = [replace(graph, traces=(*traces, Trace(across, tuple(fitted.at(x).tolist()))))]
    return [*document, residuals] if fitted.residuals.any() else document


def residual_table(fitted: Fitted) -> Document:
    if not fitted.residuals.any():
        return []
    order = np.argsort(-np.abs(fitted.residuals / (1 if fitted.residual_bars is None else fitted.residual_bars)))
    rows = sorted(order[:_MOST_ROWS]) if len(order) <= _MOST_ROWS else order[: _MOST_ROWS // 5]
    header = (fitted.x.label, fitted.y.label, "fit", "residual", *(("its ±",) if fitted.is_weighted else ()))
    which = "" if len(rows) == len(order) else f" These are the {len(rows)} furthest out, of {len(order):,}."
    told = Paragraph(f"A residual is the measured y less the fit's.{which}", "note")
    return [told, Table(header, tuple(_row(fitted, index) for index in rows))]


def _row(fitted: Fitted, index: int) -> tuple[str, ...]:
    residual, bars = float(fitted.residuals[index]), fitted.residual_bars
    # Where the bars differ widely, the scatter is that of the worst points, and too coarse for the best.
    fineness = fitted.scatter if bars is None else min(fitted.scatter or np.inf, float(bars[index]))
    return (
        _cell(fitted.x, index, float(np.ptp(fitted.x.values)) / _STEPS_OF_X),
        _cell(fitted.y, index, fineness),
        show_beside(fitted.y.values[index] - residual, fineness),
        show_beside(residual, fineness),
        *(() if bars is None else (show(bars[index], 2),)),
    )


def _cell(axis: Axis, index: int, fineness: float | None) -> str:
    """A reading keeps the digits it came with."""
    if axis.formula:
        return show_beside(axis.values[index], fineness)
    return show_decimal(next(iter(axis.columns.values())).numbers[index])
