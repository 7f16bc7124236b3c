"""An analysis as pictures: the methods' error bars, the budget, and the simulated results."""

from __future__ import annotations

import math

from tutor.measurement.formatting import share_text, show
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import METHODS
from tutor.teaching.calculation.extreme_results import ends_of
from tutor.teaching.documents.blocks import Bars, Document, ErrorBars, Histogram, Interval, Table

_MOST_BARS = 12
_RESOLVED, _LARGEST = 1e-13, 1e300  # a span under this share of its position is lost in floating point
_MARGIN = 1.04
_WILDEST = 3  # a student's wild answer may stretch the axis this far, and then runs off it
_FEW_TRIALS, _MANY_TRIALS = 2000, 50_000
_FEWEST_BINS, _SOME_BINS, _MANY_BINS = 8, 60, 240
_SHOWN_SHARE = 0.998  # the far tails would squeeze the rest


def error_bars(analysis: Analysis, asked: str = "", typed: tuple[float, float] | None = None) -> Document:
    """`typed` is the student's value and uncertainty."""
    centre, bars = analysis.model.value, [_bar(analysis, method, method == asked) for method in METHODS]
    half = _furthest(bars, centre)
    if typed:
        value, size = typed
        bars.append(Interval("your answer", value - size, value, value + size, f"± {show(size)}", "own"))
        half = max(half, min(abs(value - centre) + size, _WILDEST * half))
    if not _RESOLVED * abs(centre) < half < _LARGEST:
        return []
    return [ErrorBars(tuple(bars), centre - _MARGIN * half, centre + _MARGIN * half, analysis.model.unit)]


def _furthest(bars: list[Interval], centre: float) -> float:
    ends = [end for bar in bars for end in (bar.low, bar.high) if not math.isnan(end)]
    return max((abs(end - centre) for end in ends), default=0.0)


def _bar(analysis: Analysis, method: str, is_asked: bool) -> Interval:
    estimate, value = analysis[method], analysis.model.value
    label, tone = (f"{method} *", "asked") if is_asked else (method, "")
    size = estimate.uncertainty
    if size is None:
        return Interval(label, math.nan, value, math.nan, "undefined", "unsound")
    high, low = (value + size, value - size) if estimate.low is None else ends_of(estimate)
    if not estimate.applies:
        return Interval(label, low, value, high, f"± {show(size)} (unsound)", "unsound")
    return Interval(label, low, value, high, f"± {show(size)}", tone)


def methods_table(analysis: Analysis) -> Table:
    """For results that cannot be drawn."""
    return Table(("method", "uncertainty", "to quadrature", ""), tuple(_row(analysis, method) for method in METHODS))


def _row(analysis: Analysis, method: str) -> tuple[str, ...]:
    estimate, reference = analysis[method], analysis["quadrature"].uncertainty
    if estimate.uncertainty is None:
        return method, analysis.said(method), "", ""
    remark = "" if estimate.applies else "does not apply"
    if estimate.low is not None and estimate.high is not None:
        remark = f"from {analysis.level(estimate.low)} to {analysis.level(estimate.high)}"
    return method, analysis.said(method), f"× {show(estimate.uncertainty / reference, 3)}" if reference else "", remark


def histogram(analysis: Analysis) -> Document:
    outcomes = analysis.simulation.outcomes
    if outcomes is None or not analysis["monte-carlo"].uncertainty:
        return []
    start, end = outcomes.interval()
    low, high = outcomes.interval(1 if outcomes.valid < _FEW_TRIALS else _SHOWN_SHARE)
    low, high = max(low, start - (end - start) / 2), min(high, end + (end - start) / 2)
    if not high - low > _RESOLVED * abs(high):
        return []
    high += (high - low) * 1e-9  # so that the highest result falls in the last bin
    shares = outcomes.histogram(low, high, _bins(outcomes.valid))
    return [Histogram(tuple(shares), low, high, analysis.model.value, (start, end), analysis.model.unit)]


def _bins(trials: int) -> int:
    if trials < _FEW_TRIALS:
        return max(_FEWEST_BINS, round(trials**0.5))
    return _SOME_BINS if trials < _MANY_TRIALS else _MANY_BINS


def budget_bars(analysis: Analysis) -> Document:
    rows = [
        (
            symbol(entry.input),
            entry.share,
            f"{share_text(entry.share)}  (± {analysis.show_uncertainty(entry.contribution)})",
        )
        for entry in analysis.budget[:_MOST_BARS]
        if entry.share is not None
    ]
    return [Bars(tuple(rows))] if rows else []
