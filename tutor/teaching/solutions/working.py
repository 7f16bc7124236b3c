"""The working for one method, as a teacher would write it: the value, the uncertainty, the rounding."""

from __future__ import annotations

from collections.abc import Callable

from tutor.measurement.formatting import show_beside, show_decimal
from tutor.measurement.rounding import Rounding
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Variable
from tutor.propagation.methods import METHODS
from tutor.teaching.calculation.rule_formulas import u, with_numbers
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, equation
from tutor.teaching.solutions import numerical_working, rule_working
from tutor.teaching.solutions.preparation import preparation

_FIRST_ORDER = ("quadrature", "max-error")
_OTHERS: dict[str, Callable[[Analysis], Document]] = {
    "weakest-link": rule_working.by_weakest_link,
    "one-at-a-time": numerical_working.by_raising,
    "min-max": numerical_working.by_extremes,
    "monte-carlo": numerical_working.by_simulating,
}


def working(analysis: Analysis, method: str, rounding: Rounding | None, *, by_rules: bool = True) -> Document:
    """`rounding` is None to stop before the report."""
    model = analysis.model
    document = [*preparation(model, method), *value_working(analysis, method)]
    if not model.uncertainties:
        return [*document, Paragraph("No input has an uncertainty, so the result has none.")]
    if isinstance(model.tree, Variable) and method in _FIRST_ORDER:
        return document + _nothing_to_propagate(analysis, method, rounding)
    return [
        *document,
        Heading(f"The uncertainty, by {METHODS[method].title}", 3),
        *_propagating(analysis, method, rounding, by_rules),
    ]


def _nothing_to_propagate(analysis: Analysis, method: str, rounding: Rounding | None) -> Document:
    if rounding:
        return report_working(analysis, method, rounding)
    return [equation(u(analysis.model.tree), analysis.said(method))]


def _propagating(analysis: Analysis, method: str, rounding: Rounding | None, by_rules: bool) -> Document:
    if analysis[method].uncertainty is None:
        return [Paragraph("This method gives no number here; the comparison of methods says why.")]
    if method in _FIRST_ORDER:
        document = rule_working.first_order(analysis, method, by_rules=by_rules)
    elif method in _OTHERS:
        document = _OTHERS[method](analysis)
    else:  # a new method, with no working of its own yet
        result = equation(u(analysis.model.formula.result), analysis.said(method))
        document = [Paragraph(f"It {METHODS[method].gist}."), result]
    return (
        document + report_working(analysis, method, rounding)
        if rounding and not analysis.model.percent_only
        else document
    )


def value_working(analysis: Analysis, method: str) -> Document:
    model, tree = analysis.model, analysis.model.formula.tree
    notes: Document = [Paragraph(note, "note") for note in model.notes]
    if model.percent_only or isinstance(model.tree, Variable):
        return notes
    value = show_beside(model.value, analysis[method].uncertainty, model.unit, 3)
    return [
        Heading("The value", 3),
        equation(Variable(model.formula.result), tree, with_numbers(tree, model), value),
        *notes,
    ]


def report_working(analysis: Analysis, method: str, rounding: Rounding) -> Document:
    model, document = analysis.model, Document([Heading("The report", 3)])
    if uncertainty := analysis[method].uncertainty:
        rounded = model.unit.after(show_decimal(rounding.uncertainty(uncertainty)))
        unrounded = analysis.show_uncertainty(uncertainty, 4)
        text = f"Round the uncertainty to {rounding.advice}: {unrounded} becomes {rounded}."
        document.append(Paragraph(f"{text} End the value at the same place."))
    return [*document, Paragraph(f"{symbol(model.formula.result)} = {analysis.reported(method, rounding)}", "result")]
