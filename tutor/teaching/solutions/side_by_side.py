"""The methods side by side: as much of the comparison as the problem earns, and one verdict."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

from tutor.propagation.analysis import Analysis
from tutor.propagation.comparison import APART, differ
from tutor.propagation.divergence.advice import Advice, advice_by, overlooked
from tutor.propagation.divergence.agreement import Agreement, agreement
from tutor.propagation.divergence.bending import Bends
from tutor.propagation.divergence.claim import Cause, Claim
from tutor.propagation.divergence.combining import Correlated, RepeatedVariable, WorstCaseUnlikely
from tutor.propagation.divergence.input_shapes import BoundedInputs
from tutor.propagation.divergence.scatter import scatter
from tutor.propagation.divergence.tangent import NOTICEABLE, hard_limits
from tutor.propagation.divergence.verdict import WORST_CASE_METHODS, Ground, Standing, Verdict, verdict
from tutor.propagation.divergence.weakest_link import NoDominantTerm
from tutor.propagation.divergence.worst_case import ComponentsAdded, has_several_components
from tutor.propagation.methods import METHODS
from tutor.teaching.calculation.trials import coverage_meaning, drawn_text
from tutor.teaching.documents.blocks import Bullets, Document, Heading, Histogram, Paragraph
from tutor.teaching.solutions.accepted_value import against_accepted
from tutor.teaching.solutions.plots import budget_bars, error_bars, histogram, methods_table

Detail = Literal["brief", "earned", "full"]
Typed = tuple[float, float] | None

_ROOT_SUM = (
    "The bar marked quadrature is the root sum of squares of limits, which is neither a limit nor a standard deviation."
)
_UNLINKED_SHARES = "These shares take the inputs as independent, and leave the correlation out."


def comparison(analysis: Analysis, asked: str = "", typed: Typed = None, *, detail: Detail = "earned") -> Document:
    """`asked` is the method asked for, if any, and `typed` the student's value and uncertainty.

    `brief` is the verdict alone. `earned` is a few lines, unless a careful person would report something other
    than the ± asked for. `full` is everything.
    """
    if not analysis.model.uncertainties:
        return []
    decided = verdict(analysis.settled, asked)
    if detail == "brief":
        return [Paragraph(analysis.in_words(decided))]
    if detail == "full":
        return _story(analysis, decided, typed, list(METHODS), analysis.causes)
    methods = [method for method in METHODS if method != "weakest-link" or method == asked or analysis[method].applies]
    if decided.upholds:
        return _few_lines(analysis, decided, typed, methods)
    return _story(analysis, decided, typed, methods, _needed_causes(analysis, decided, methods))


def _needed_causes(analysis: Analysis, decided: Verdict, methods: list[str]) -> list[Cause]:
    """Those that account for something shown: a bar that stands apart, the method asked for, or the verdict."""
    at_stake = {*analysis.apart(*methods), *decided.methods}
    return [cause for cause in analysis.causes if at_stake & set(cause.methods) or _bears_on(cause, decided, analysis)]


def _few_lines(analysis: Analysis, decided: Verdict, typed: Typed, methods: list[str]) -> Document:
    telling = [cause for cause in analysis.causes if _bears_on(cause, decided, analysis)]
    # Neither a worst case nor a simulation of limits is judged by how near it comes to quadrature.
    stands_apart = decided.method in WORST_CASE_METHODS and analysis.apart(decided.method)
    on_own_footing = stands_apart or analysis.model.coverage == "limits"
    agreed = None if on_own_footing else _agreement(analysis)
    return [
        Heading("How the methods compare", 3),
        *(_picture(analysis, decided.asked, typed, methods) if typed else []),
        *_paragraphs(analysis, [agreed, *telling, *_advice(analysis, decided)]),
        _verdict_block(analysis, decided),
    ]


def _agreement(analysis: Analysis) -> Agreement | None:
    """One input with several sources of error still has something to combine."""
    agreed = agreement(analysis.settled)
    if agreed and agreed.sole_input and has_several_components(analysis.model.inputs[agreed.sole_input]):
        return replace(agreed, sole_input=None)
    return agreed


def _bears_on(cause: Cause, decided: Verdict, analysis: Analysis) -> bool:
    """Whether a cause is worth a line even though the method asked for is sound."""
    if isinstance(cause, Correlated):
        return True
    if isinstance(cause, WorstCaseUnlikely | ComponentsAdded):
        return "max-error" in cause.methods
    if isinstance(cause, RepeatedVariable):
        is_same_kind = (decided.method in WORST_CASE_METHODS) == (cause.methods[0] in WORST_CASE_METHODS)
        return is_same_kind and differ(cause.counted_apart, cause.counted_once, NOTICEABLE)
    if isinstance(cause, Bends):
        return decided.method == "min-max" and differ(decided.uncertainty, analysis["max-error"].uncertainty, APART)
    if isinstance(cause, BoundedInputs):
        is_named = any(given.distribution or given.makeup for given in analysis.model.uncertain_inputs)
        return decided.method not in WORST_CASE_METHODS and (is_named or decided.asked in cause.methods)
    return isinstance(cause, NoDominantTerm) and decided.asked in cause.methods


def _story(analysis: Analysis, decided: Verdict, typed: Typed, methods: list[str], causes: list[Cause]) -> Document:
    return [
        Heading("The methods side by side", 3),
        *_picture(analysis, decided.asked, typed, methods),
        *_budget(analysis, decided),
        *_simulated(analysis),
        Heading("Why the methods agree or differ", 3),
        *_reasons(analysis, decided, causes),
    ]


def _picture(analysis: Analysis, asked: str, typed: Typed, methods: list[str]) -> Document:
    document = error_bars(analysis, asked, typed, methods)
    if not document:
        document = [methods_table(analysis, methods)]
    elif asked:
        document.append(Paragraph("* the method asked for", "note"))
    return document + _note_on_limits(analysis)


def _note_on_limits(analysis: Analysis) -> Document:
    is_root_sum = analysis.model.coverage == "limits" and len(analysis.model.uncertainties) > 1
    if not is_root_sum:
        return []
    meaning = "Each ± here is a limit" if hard_limits(analysis) else f"Here {coverage_meaning(analysis)}"
    return [Paragraph(f"{meaning}. {_ROOT_SUM}", "note")]


def _advice(analysis: Analysis, decided: Verdict) -> list[Advice]:
    """By the method asked for; and by the one to trust as well, if that tells another story."""
    if decided.ground is Ground.UNBOUNDED:
        return []
    asked = advice_by(_adviser(analysis, decided), analysis.settled)
    trusted = None if decided.upholds else advice_by(decided.method, analysis.settled)
    if asked and trusted and _tell_alike(asked, trusted):
        return [asked]
    return [advice for advice in (asked, trusted) if advice]


def _adviser(analysis: Analysis, decided: Verdict) -> str:
    """The method asked for, unless it does not apply or is blind to an input that matters."""
    is_usable = decided.asked and decided.standing is not Standing.UNSOUND
    usual = decided.method if decided.method in WORST_CASE_METHODS else "quadrature"
    method = decided.asked if is_usable else usual
    if not overlooked(analysis.settled, method):
        return method
    return "min-max" if decided.method in WORST_CASE_METHODS else "monte-carlo"


def _tell_alike(asked: Advice, trusted: Advice) -> bool:
    return trusted.best in (*asked.leaders, asked.best) and trusted.is_correlated == asked.is_correlated


def _budget(analysis: Analysis, decided: Verdict) -> Document:
    if not (advice := _advice(analysis, decided)):
        return []
    bars = budget_bars(analysis, advice[0].method)
    if advice[0].is_correlated and advice[0].effects[0].share is not None:
        bars.append(Paragraph(_UNLINKED_SHARES, "note"))
    return [Heading("Where the uncertainty comes from", 3), *bars, *_paragraphs(analysis, advice)]


def _simulated(analysis: Analysis) -> Document:
    if not (plot := histogram(analysis)):
        return []
    return [Heading("The simulated results", 3), *plot, Paragraph(f"{drawn_text(analysis)} {histogram_text(analysis)}")]


def histogram_text(analysis: Analysis) -> str:
    shape = scatter(analysis, analysis.settled)
    if shape is None:
        return "Almost none of the simulated experiments is possible."
    is_marked = any(isinstance(plot, Histogram) and plot.low <= plot.value <= plot.high for plot in histogram(analysis))
    return analysis.in_words(shape) + (" ▲ marks the formula's own value." if is_marked else "")


def reasons(analysis: Analysis, asked: str = "") -> Document:
    """How the result stands to any accepted value, why all six methods agree or differ, and the verdict."""
    if not analysis.model.uncertainties:
        return [Paragraph("No input has an uncertainty, so the result has none.")]
    why = _reasons(analysis, verdict(analysis.settled, asked), analysis.causes)
    return [*against_accepted(analysis), *_note_on_limits(analysis), *why]


def _reasons(analysis: Analysis, decided: Verdict, causes: list[Cause]) -> Document:
    document = _paragraphs(analysis, [_agreement(analysis)])
    if analysis.settled is not analysis:
        short, long = analysis.simulation.count, analysis.settled.simulation.count
        document.insert(
            0, Paragraph(f"What follows goes by a run of {long:,} trials, not this one of {short:,}.", "note")
        )
    if causes:
        document.append(Bullets(tuple(map(analysis.in_words, causes))))
    return [*document, _verdict_block(analysis, decided)]


def _paragraphs(analysis: Analysis, claims: Iterable[Claim | None]) -> Document:
    return [Paragraph(analysis.in_words(claim)) for claim in claims if claim]


def _verdict_block(analysis: Analysis, decided: Verdict) -> Paragraph:
    return Paragraph(f"Verdict: {analysis.in_words(decided)}", "result")
