"""An analysis as pictures: the methods' error bars, the budget, and the simulated results."""

from __future__ import annotations

import math
from collections.abc import Iterable

from tutor.measurement.formatting import share_text, show, show_result
from tutor.measurement.rounding import USUAL_FIGURES, Rounding
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.evaluation import occurrences, totals_by_name
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Node, Sum, Variable
from tutor.propagation.improvement import WhatIf
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.methods import METHODS
from tutor.propagation.model import Model
from tutor.teaching.calculation.extreme_results import ends_of
from tutor.teaching.calculation.input_sums import WORST_CASE
from tutor.teaching.documents.blocks import Bars, Document, ErrorBars, Histogram, Interval, Table

_MOST_BARS = 12
_RESOLVED, _LARGEST = 1e-13, 1e300  # a span under this share of its position is lost in floating point
_MARGIN = 1.04
_WILDEST = 3  # a student's wild answer may stretch the axis this far, and then runs off it
_FEW_TRIALS, _MANY_TRIALS = 2000, 50_000
_FEWEST_BINS, _SOME_BINS, _MANY_BINS = 8, 60, 240
_SHOWN_SHARE = 0.998  # the far tails would squeeze the rest


def error_bars(
    analysis: Analysis, asked: str = "", typed: tuple[float, float] | None = None, methods: Iterable[str] = METHODS
) -> Document:
    """`typed` is the student's value and uncertainty."""
    centre, bars = analysis.model.value, [_bar(analysis, method, method == asked) for method in methods]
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


def methods_table(analysis: Analysis, methods: Iterable[str] = METHODS) -> Table:
    """For results that cannot be drawn."""
    return Table(("method", "uncertainty", "to quadrature", ""), tuple(_row(analysis, method) for method in methods))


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
    low, high = min(low, analysis.model.value), max(high, analysis.model.value)  # so that it can be marked
    if not high - low > _RESOLVED * abs(high):
        return []
    high += (high - low) * 1e-9  # so that the highest result falls in the last bin
    shares = outcomes.histogram(low, high, _bins(outcomes.valid))
    return [Histogram(tuple(shares), low, high, analysis.model.value, (start, end), analysis.model.unit)]


def _bins(trials: int) -> int:
    if trials < _FEW_TRIALS:
        return max(_FEWEST_BINS, round(trials**0.5))
    return _SOME_BINS if trials < _MANY_TRIALS else _MANY_BINS


def budget_bars(analysis: Analysis, method: str = "quadrature") -> Document:
    """What each input alone would give by the method, and its share where the method forms a sum."""
    effects = WhatIf(analysis.settled, method).effects(joined=True)[:_MOST_BARS]
    rows = []
    for effect in effects:
        name = ", ".join(map(symbol, effect.input.split(", ")))
        size = f"± {analysis.show_uncertainty(effect.alone, 3)}"
        if effect.share is None:
            rows.append((name, effect.alone / effects[0].alone, f"{size} alone"))
        else:
            rows.append((name, effect.share, f"{share_text(effect.share)}  ({size})"))
    return [Bars(tuple(rows))] if rows else []


def results_apart(model: Model, method: str, as_set: Node | None = None) -> Document:
    """The two results whose difference the formula takes, each with its own ±.

    `as_set` is the formula as the question has it, with earlier parts' results by name.
    """
    tree = model.tree
    if not isinstance(tree, Sum) or sorted(sign for sign, _ in tree.terms) != [-1, 1]:
        return []
    named = as_set if isinstance(as_set, Sum) and len(as_set.terms) == len(tree.terms) else tree
    bars = [
        _result_bar(model, side, method, formula_text(name))
        for side, name in zip(tree.children, named.children, strict=True)
    ]
    low, high = min(bar.low for bar in bars), max(bar.high for bar in bars)
    if not _RESOLVED * abs(high) < high - low < _LARGEST:
        return []
    margin = (_MARGIN - 1) * (high - low)
    return [ErrorBars(tuple(bars), low - margin, high + margin, model.unit)]


def _result_bar(model: Model, side: Node, method: str, label: str) -> Interval:
    sizes = model.stated_uncertainties if method in WORST_CASE else model.uncertainties
    slopes = totals_by_name(occurrences(side, model.values, sizes.keys()))
    terms = {name: slope * sizes[name] * model.unit_scale for name, slope in slopes.items()}
    size = sum(map(abs, terms.values())) if method in WORST_CASE else in_quadrature(terms.items(), model.correlations)
    centre = model.values[side] * model.unit_scale
    # The difference does not care where the scale starts, but the bars do, unless both are changes in degrees.
    if model.offsets or not any(given.unit.offset for given in model.inputs.values()):
        centre -= model.unit.offset / model.unit.factor
    caption = (
        show_result(centre, size, model.unit, Rounding("two")) if size else show(centre, USUAL_FIGURES, model.unit)
    )
    if isinstance(side, Variable) and (given := model.inputs[side.name]).typed and not given.distribution:
        caption = given.text
    return Interval(label, centre - size, centre, centre + size, caption)
