"""A fit as a question shows it: the raw data, and what to do with them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import figures, round_to_figures
from tutor.propagation.fitting.axis import Axis
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.readings import Column
from tutor.teaching.documents.blocks import Document, Paragraph, Table
from tutor.teaching.fits.graph_paper import graph_drawing
from tutor.teaching.solutions.fit_plots import points_graph

_BAR_FIGURES = 3  # for a ± that was worked out, such as a percentage
_ROUNDED_SQUARE = Decimal("0.011")  # the square of a root kept to three figures is this close


def fit_data(fit: Fitted, *, is_handed_over: bool) -> Document:
    document: Document = [_data_table(fit)] if "table" in fit.shown else []
    if "graph" in fit.shown:
        document.append(graph_drawing(points_graph(fit), is_fine="table" not in fit.shown))
    counts = [symbol(name) for axis in (fit.x, fit.y) for name, column in axis.columns.items() if _is_counts(column)]
    document += [Paragraph(f"Each {name} is a count.") for name in dict.fromkeys(counts)]
    return document if is_handed_over else [*document, Paragraph(_task(fit))]


def _data_table(fit: Fitted) -> Table:
    columns = dict(pair for axis in (fit.x, fit.y) for pair in _columns(axis))
    return Table(tuple(columns), tuple(zip(*columns.values(), strict=True)), is_data=True)


def _columns(axis: Axis) -> Iterator[tuple[str, list[str]]]:
    count = len(axis.values)
    for name, column in axis.columns.items():
        cells = list(map(show_decimal, column.numbers))
        if column.uncertainties and axis.bars is not None and not _is_counts(column):
            cells = [f"{cell} ± {bar}" for cell, bar in zip(cells, _bars(column.uncertainties, count), strict=True)]
        yield (_headed(symbol(name), column.unit) if axis.formula else axis.label), cells
    if axis.stated:
        yield _headed(f"± in {axis.name}", axis.stated.unit), _bars(axis.stated.numbers, count)


def _is_counts(column: Column) -> bool:
    """Whole numbers whose ± is √N, which is the student's to work out."""
    if len(column.uncertainties) != len(column.numbers) or len(set(column.uncertainties)) < 2:
        return False
    pairs = zip(column.numbers, column.uncertainties, strict=True)
    return all(number == int(number) and abs(bar**2 - number) <= _ROUNDED_SQUARE * number for number, bar in pairs)


def _headed(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def _bars(sizes: Sequence[Decimal], count: int) -> list[str]:
    short = [round_to_figures(size, _BAR_FIGURES) if figures(size) > _BAR_FIGURES else size for size in sizes]
    return list(map(show_decimal, short)) * (count // len(short))


def _task(fit: Fitted) -> str:
    names = [symbol(given.name) for given in fit.inputs]
    if not fit.is_line:
        where = "" if (fit.x.name, fit.y.name) == ("x", "y") else f", to {fit.y.name} against {fit.x.name}"
        return f"Fit {fit.equation}{where}{_how(fit)}"
    line = f"a straight line to {fit.y.name} against {fit.x.name}"
    line += (
        f", with slope {names[0]} and intercept {names[1]}"
        if names[1:]
        else f", through the origin, with slope {names[0]}"
    )
    return f"Fit {line}{_how(fit)}"


def _how(fit: Fitted) -> str:
    if fit.worst:
        bars = "all the error bars" if fit.worst.through_all else f"the {_outer_bars(fit)}"
        return f". Draw the best line, and take the ± from the steepest and shallowest lines through {bars}."
    if fit.is_by_eye:
        return ", by eye."
    if fit.x.bars is not None:
        return ", by least squares with the ± of both (orthogonal distance regression)."
    if fit.is_weighted:
        return ", by least squares with weights 1/u². Take the ± from those weights alone."
    return ", by least squares. Take the ± from the scatter of the points."


def _outer_bars(fit: Fitted) -> str:
    return "furthest error bar" if "through" in fit.settings else "first and last error bars"
