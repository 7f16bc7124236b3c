"""A result beside its accepted value, in words."""

from __future__ import annotations

from tutor.measurement.formatting import show
from tutor.measurement.rounding import SURE_FIGURES
from tutor.propagation.accepted import Discrepancy
from tutor.propagation.analysis import Analysis
from tutor.propagation.divergence.verdict import WORST_CASE_METHODS
from tutor.propagation.methods import METHODS
from tutor.teaching.calculation.figures import Figure, settle
from tutor.teaching.calculation.rule_formulas import combination, over
from tutor.teaching.documents.blocks import Document, Paragraph, with_true_minus


def against_accepted(analysis: Analysis) -> Document:
    found = analysis.discrepancy
    if found is None:
        return []
    sentences = [*_measured(found, analysis, with_true_minus(found.accepted.text)), _verdict(found, analysis)]
    return [Paragraph(" ".join(sentences))]


def _measured(found: Discrepancy, analysis: Analysis, accepted: str) -> list[str]:
    unit = analysis.model.unit
    if abs(found.difference) <= analysis.model.noise:
        return [f"The result equals the accepted {accepted}."]
    gap, combined = Figure(abs(found.difference), unit), Figure(found.combined, unit)
    is_worst, both = found.method in WORST_CASE_METHODS, found.own and found.accepted.uncertainty
    if both:
        terms = [Figure(size).slot() for size in (found.own, found.accepted.uncertainty)]
        combined.given_by(combination(terms, "max-error" if is_worst else "quadrature"))
    ratio = Figure(found.ratio or 0.0).given_by(over(gap.slot(), combined.slot()))
    if found.combined:
        ratio.roundings.append(lambda times: times * found.combined > found.allowed)
    settle(ratio)
    share = "" if found.percent is None else f" ({show(abs(found.percent), 2)}%)"
    lead = f"The result is {gap.text}{share} {'above' if found.difference > 0 else 'below'} the accepted {accepted}."
    if not found.combined:
        return [lead]
    whose = "The two uncertainties combine to" if both else "The uncertainty is"
    side = " on that side" if found.method == "min-max" else ""
    times = "about the same" if ratio.digits == 1 else f"{ratio.number} times that"
    return [lead, f"{whose} {combined.working}{side}, by {METHODS[found.method].title}, and the difference is {times}."]


def _verdict(found: Discrepancy, analysis: Analysis) -> str:
    if found.agrees is None:
        return "With no uncertainty on that side, there is nothing to judge a difference by."
    gap = abs(found.difference)
    count = next((n for n in range(3, SURE_FIGURES) if show(gap, n) != show(found.allowed, n)), 3)
    bound = _bound(found, analysis.model.coverage, analysis.show_uncertainty(found.allowed, count))
    if found.agrees:
        return f"They agree: the difference is within {bound}."
    return (
        f"They do not agree: the difference is beyond {bound}. "
        "Look for a systematic error, or a source of uncertainty that is left out."
    )


def _bound(found: Discrepancy, coverage: str, allowed: str) -> str:
    if found.allowed_by == "simulation":
        return f"{allowed}, the reach of the simulated 95% range on that side"
    if found.allowed_by == "interval" and found.method in WORST_CASE_METHODS:
        return f"{allowed}, the 95% range, which is used because these ± are not true limits"
    if found.allowed_by == "interval":
        return f"{allowed}, the 95% range by the expanded uncertainty"
    if found.method in WORST_CASE_METHODS:
        return "the worst case"
    return "two standard uncertainties" if coverage == "standard" else "the 95% range"
