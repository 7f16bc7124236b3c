"""The methods side by side: where the uncertainty comes from, and why they agree or diverge."""

from __future__ import annotations

from typing import Literal

from tutor.errors import listed
from tutor.measurement.formatting import percent, share_text
from tutor.propagation.analysis import Analysis
from tutor.propagation.budget import improvements, tied_for_largest
from tutor.propagation.divergence.agreement import agreement
from tutor.propagation.divergence.tangent import lopsided
from tutor.propagation.formula.printing import symbol
from tutor.propagation.model import Model
from tutor.teaching.documents.blocks import Bullets, Document, Heading, Paragraph
from tutor.teaching.solutions.numerical_working import drawn_text
from tutor.teaching.solutions.plots import budget_bars, error_bars, histogram, methods_table

_WORTH_SAYING = 0.005  # a smaller share of negative results would round to nothing
_DOMINATES = 2 / 3  # of the variance
_BENDING = {"nonlinear", "zero-slope", "outside-domain", "unstable-spread"}


Detail = Literal["brief", "earned", "full"]


def comparison(
    analysis: Analysis, asked: str = "", typed: tuple[float, float] | None = None, *, detail: Detail = "earned"
) -> Document:
    """`asked` is the method asked for, if any, and `typed` the student's value and uncertainty."""
    if not analysis.model.uncertainties:
        return []
    if detail == "brief":
        return reasons(analysis)[-1:]
    return [
        Heading("The methods side by side", 3),
        *_methods(analysis, asked, typed),
        *_budget(analysis),
        *_simulated(analysis),
        Heading("Why the methods agree or differ", 3),
        *reasons(analysis),
    ]


def _methods(analysis: Analysis, asked: str, typed: tuple[float, float] | None) -> Document:
    bars = error_bars(analysis, asked, typed)
    if not bars:
        return [methods_table(analysis)]
    return [*bars, Paragraph("* the method asked for", "note")] if asked else bars


def _budget(analysis: Analysis) -> Document:
    bars = budget_bars(analysis) if len(analysis.budget) > 1 else []
    if not bars:
        return []
    return [
        Heading("Where the uncertainty comes from", 3),
        *bars,
        *map(Paragraph, filter(None, [_dominance(analysis)])),
    ]


def _simulated(analysis: Analysis) -> Document:
    if not (plot := histogram(analysis)):
        return []
    return [Heading("The simulated results", 3), *plot, Paragraph(f"{drawn_text(analysis)} {histogram_text(analysis)}")]


def _is_positive_product(model: Model) -> bool:
    return model.value > 0 and model.exponents is not None


def histogram_text(analysis: Analysis) -> str:
    outcomes = analysis.simulation.outcomes
    if outcomes is None:
        return "Almost none of the simulated experiments is possible."
    low, high = map(analysis.level, outcomes.interval())
    text = f"The central 95% of the results run from {low} to {high}; ▲ marks the formula's own value."
    if lopsided(analysis.settled):
        text += " They do not lie evenly about it, so a single ± is a poor summary."
    if _is_positive_product(analysis.model) and (below := outcomes.share_below(0)) > _WORTH_SAYING:
        text += (
            f" {percent(below)} come out negative. If that is impossible here, a bell curve is a poor model for an "
            "input that is so uncertain."
        )
    return text


def _dominance(analysis: Analysis) -> str:
    """Which input matters most, and what bettering it or the others would gain."""
    budget, total = analysis.budget, analysis["quadrature"].uncertainty
    if not total or budget[0].share is None:
        return ""
    if analysis.model.correlations:
        return "These shares treat each input on its own. With correlated inputs they do not tell the whole story."
    tied = [symbol(budget[index].input) for index in tied_for_largest([entry.contribution or 0.0 for entry in budget])]
    if len(tied) > 1:
        return f"No one input dominates: {listed(tied)} contribute about equally, so bettering only one gains little."
    return _leader(analysis, budget[0].input, budget[0].share, total)


def _leader(analysis: Analysis, top: str, share: float, total: float) -> str:
    model, given = analysis.model, analysis.model.inputs[top]
    halved = 1 - improvements(model)[0].if_halved / total
    rest = 1 - abs(model.contributions[top]) / total
    name = symbol(top) if given.readings else f"{symbol(top)} ({given.text})"
    others = "every other input" if len(analysis.budget) > 2 else symbol(analysis.budget[1].input)
    text = (
        f"{name} {'dominates' if share > _DOMINATES else 'matters most'}, with {share_text(share)} of the variance "
        f"(the uncertainty squared). Halving its uncertainty would cut the result's by {percent(halved)}. "
        f"Knowing {others} perfectly would cut it by"
    )
    if rest < halved / 2:
        return f"{text} only {share_text(rest)}. So only a better {symbol(top)} would really help."
    return f"{text} {share_text(rest)}."


def reasons(analysis: Analysis) -> Document:
    agreed = agreement(analysis.settled)
    document: Document = [Paragraph(agreed)] if agreed else []
    if analysis.divergences:
        document.append(Bullets(tuple(divergence.text for divergence in analysis.divergences)))
    if analysis.model.uncertainties:
        document.append(Paragraph(f"Which to trust: {_trusted(analysis)}", "result"))
    return document


def _trusted(analysis: Analysis) -> str:
    outcomes, causes = analysis.settled.simulation.outcomes, {divergence.cause for divergence in analysis.divergences}
    if outcomes is None:
        return "none. Measure the inputs better."
    borne_out = "monte-carlo" not in analysis.settled.diverging
    if (causes & _BENDING and not borne_out) or lopsided(analysis.settled):
        return _the_interval(analysis, *outcomes.interval())
    return _trusted_when_straight(analysis, causes, borne_out)


def _the_interval(analysis: Analysis, low: float, high: float) -> str:
    floor = ", or from zero if it cannot be negative" if low < 0 and _is_positive_product(analysis.model) else ""
    return f"Monte Carlo. Quote its 95% interval, {analysis.level(low)} to {analysis.level(high)}{floor}."


def _trusted_when_straight(analysis: Analysis, causes: set[str], borne_out: bool) -> str:
    if analysis.model.coverage == "limits":
        return "min-max for limits that are certain to hold, and Monte Carlo for the likely error."
    if not analysis.diverging:
        return "any of them. Quadrature is the standard, and Monte Carlo bears it out."
    if "bounded-inputs" in causes:
        return "quadrature for the spread, and Monte Carlo for an interval."
    return "quadrature, which Monte Carlo bears out." if borne_out else "quadrature."
