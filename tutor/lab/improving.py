"""What bettering each input would gain, by the sheet's method."""

from __future__ import annotations

import math
from collections.abc import Iterator

from tutor.errors import listed
from tutor.measurement.formatting import percent, show
from tutor.propagation.analysis import Analysis
from tutor.propagation.divergence.advice import inseparable, overlooked
from tutor.propagation.formula.printing import symbol
from tutor.propagation.improvement import Improvement, WhatIf
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.blocks import Document, Paragraph, Table

_ASSUME_INDEPENDENCE = ("weakest-link", "one-at-a-time")


def improvement(analysis: Analysis, target: float | None, method: str = "quadrature") -> Document:
    what_if = WhatIf(analysis.settled, method)
    total, options, title = what_if.now, what_if.improvements(target), analysis.scale.title(what_if.method)
    if not options or not total:
        return [Paragraph(f"By {title} there is no uncertainty to improve here.")]
    document: Document = [
        Paragraph(f"The uncertainty is now {analysis.show_uncertainty(total, 3)}, by {title}."),
        _table(analysis, options, total, target),
    ]
    if target and total > target and (scale := what_if.common_scale(target)):
        document.append(Paragraph(f"Or cut every input's uncertainty to {percent(scale)} of what it is now."))
    return document + [Paragraph(caution, "note") for caution in _cautions(analysis, what_if.method)]


def _cautions(analysis: Analysis, method: str) -> Iterator[str]:
    if names := inseparable(analysis.model):
        yield f"{listed(map(symbol, names))} come from the same data, so none of them can be bettered alone."
    if analysis.model.correlations and method in _ASSUME_INDEPENDENCE:
        yield "This table takes the inputs as independent. With their correlation the gains differ, and may be losses."
    if names_missed := overlooked(analysis.settled, method):
        yield (
            f"This table goes by slopes, so it misses the effect of {listed(map(symbol, names_missed))}. "
            "Monte Carlo and min-max do not."
        )


def _table(analysis: Analysis, options: list[Improvement], total: float, target: float | None) -> Table:
    header = ["input", "if its ± were halved", "if it were exact"]
    rows = [
        [symbol(option.input), _change(option.if_halved, total), _change(option.if_exact, total)] for option in options
    ]
    if target:
        header.append(f"to reach ± {analysis.show_uncertainty(target, 3)}")
        for row, option in zip(rows, options, strict=True):
            row.append("as it is" if total <= target else _needed(option, analysis.model.inputs[option.input]))
    return Table(tuple(header), tuple(map(tuple, rows)))


def _change(new: float, total: float) -> str:
    if not math.isfinite(new):
        return "no number"
    change = round((new / total - 1) * 100)
    return f"{show(new)} ({'+' if change > 0 else '−'}{abs(change)}%)" if change else f"{show(new)} (about the same)"


def _needed(option: Improvement, given: Input) -> str:
    if not option.needed:
        return "not enough alone"
    return f"± {percent(option.needed) if given.percent_only else show(option.needed, 2, given.unit)}"
