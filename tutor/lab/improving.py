"""What bettering each input would gain, by the sheet's method."""

from __future__ import annotations

import math
from collections.abc import Iterator

from tutor.errors import listed
from tutor.measurement.formatting import percent, show
from tutor.measurement.rounding import decimal_of, round_to_place
from tutor.propagation.analysis import Analysis
from tutor.propagation.comparison import differ
from tutor.propagation.divergence.advice import inseparable, overlooked, seeing
from tutor.propagation.divergence.tangent import independent
from tutor.propagation.divergence.verdict import FAIR, verdict
from tutor.propagation.divergence.words.phrases import opening
from tutor.propagation.formula.printing import symbol
from tutor.propagation.improvement import Improvement, WhatIf
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.blocks import Document, Paragraph, Table

_ASSUME_INDEPENDENCE = ("weakest-link", "one-at-a-time")
_LOSS = 1.01  # a smaller rise is within a simulation's noise
_SEARCH_SLACK = 1.001  # a search stops just short of a round answer, which must not then lose a whole step


def improvement(analysis: Analysis, target: float | None, method: str = "quadrature") -> Document:
    method = method if analysis.settled[method].applies else "quadrature"
    what_if = WhatIf(analysis.settled, seeing(analysis.settled, method))
    total, options, title = what_if.now, what_if.improvements(target), analysis.scale.title(what_if.method)
    if not options or not total:
        return [Paragraph(f"By {title} there is no uncertainty to improve here.")]
    document: Document = [
        Paragraph(f"The uncertainty is now {analysis.show_uncertainty(total, 3)}, by {title}."),
    ]
    together = inseparable(analysis.model)
    if options := [option for option in options if option.input not in together]:
        document.append(_table(analysis, options, total, target))
    if target and total > target and (scale := what_if.common_scale(target)):
        document.append(Paragraph(f"Or cut every input's uncertainty to {percent(_at_most(scale))} of what it is now."))
    cautions = [*_on_the_method(analysis, method, what_if), *_on_links(analysis, what_if, options)]
    return document + [Paragraph(caution, "note") for caution in cautions]


def _on_the_method(analysis: Analysis, asked: str, what_if: WhatIf) -> Iterator[str]:
    settled, title = analysis.settled, analysis.scale.title
    if missed := overlooked(settled, asked):
        yield (
            f"{opening(title(asked))} goes by slopes and misses the effect of {listed(map(symbol, missed))}, so this "
            f"table is by {title(what_if.method)}."
        )
    elif _is_overruled(analysis, asked):
        yield f"{opening(title(asked))} is far from Monte Carlo here, so the real gains may be quite different."
    if what_if.method == "monte-carlo" and settled is not analysis:
        yield f"These figures come from long simulations, not from this run of {analysis.simulation.count:,}."


def _is_overruled(analysis: Analysis, asked: str) -> bool:
    decided = verdict(analysis.settled, asked)
    return decided.method == "monte-carlo" and differ(decided.by_asked, decided.uncertainty, FAIR)


def _on_links(analysis: Analysis, what_if: WhatIf, options: list[Improvement]) -> Iterator[str]:
    if names := inseparable(analysis.model):
        more = "more points, or a wider range of x," if analysis.model.fitted else "more readings"
        none = "neither" if len(names) == 2 else "none of them"
        yield (
            f"{listed(map(symbol, names))} come from the same data, so {none} can be bettered alone. Taking "
            f"{more} betters them together."
        )
    losing = [symbol(option.input) for option in options if option.if_exact > _LOSS * what_if.now]
    if not (analysis.model.correlations and options):
        return
    if what_if.method in _ASSUME_INDEPENDENCE:
        yield "This table takes the inputs as independent. With their correlation the gains differ, and may be losses."
    elif losing and analysis.model.combined < independent(analysis.settled):
        yield (
            f"Bettering {listed(losing, 'or')} alone can make the result less certain: linked errors partly cancel "
            "here, and a smaller one cancels less of the other."
        )


def _at_most(limit: float) -> float:
    """To two figures, rounded down, since anything above the limit misses the target."""
    step = 10.0 ** (math.floor(math.log10(limit)) - 1)
    return math.floor(limit * _SEARCH_SLACK / step) * step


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
    change = int(round_to_place(decimal_of((new / total - 1) * 100), 0))
    return f"{show(new)} ({'+' if change > 0 else '−'}{abs(change)}%)" if change else f"{show(new)} (about the same)"


def _needed(option: Improvement, given: Input) -> str:
    if not option.needed:
        return "not enough alone"
    needed = _at_most(option.needed)
    return f"± {percent(needed) if given.percent_only else show(needed, 2, given.unit)}"
