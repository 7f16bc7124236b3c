"""What is said of a sheet: its result, and everything behind it."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.errors import listed
from tutor.lab.cautions import caution
from tutor.lab.improving import improvement
from tutor.lab.sheet import Sheet
from tutor.lab.standards import standards
from tutor.measurement.formatting import show, show_decimal, show_result
from tutor.measurement.rounding import Rounding
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.components.evidence import Component
from tutor.propagation.methods import method_named
from tutor.propagation.model import Model
from tutor.teaching.calculation.component_words import COMPONENT_NAMES
from tutor.teaching.calculation.rule_formulas import result_name, uncertainty_formula
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, equation, with_true_minus
from tutor.teaching.solutions.accepted_value import against_accepted
from tutor.teaching.solutions.fit_plots import fit_pictures, residual_table
from tutor.teaching.solutions.side_by_side import comparison
from tutor.teaching.solutions.working import working


def result_line(sheet: Sheet, analysis: Analysis) -> str:
    """With the verdict on an accepted value, for where there is room for one line only."""
    line, found = reported_line(sheet, analysis), analysis.discrepancy
    if found is None or found.agrees is None:
        return line
    return f"{line}  {'agrees' if found.agrees else 'does not agree'} with {with_true_minus(found.accepted.text)}"


def reported_line(sheet: Sheet, analysis: Analysis) -> str:
    method, name = method_named(sheet.method), symbol(result_name(analysis.model))
    return f"{name} = {analysis.reported(method, Rounding.named(sheet.rounding))}  ({method})"


def under_result(sheet: Sheet, analysis: Analysis) -> Document:
    text = caution(analysis, method_named(sheet.method))
    return [Paragraph(text)] if text else []


def sheet_working(sheet: Sheet, analysis: Analysis) -> Document:
    numbers = working(analysis, method_named(sheet.method), Rounding.named(sheet.rounding))
    return [*numbers, *against_accepted(analysis), *_in_symbols(sheet, analysis.model)]


def _derived_inputs(model: Model) -> Iterator[str]:
    """A line for each ± that was not typed, in place of the working."""
    for given in model.inputs.values():
        if not (given.makeup and given.uncertainty):
            continue
        sizes = [(part, part.whole if given.makeup.adds_outright else part.covered) for part in given.components]
        parts = listed(f"{show(size)} from the {_source(part)}" for part, size in sizes)
        if len(sizes) > 1:
            parts += ", added" if given.makeup.adds_outright else ", in quadrature"
        result = show_result(given.value, given.uncertainty, given.unit, Rounding("two"))
        yield f"{symbol(given.name)} = {result}: {parts}."


def _source(part: Component) -> str:
    name = COMPONENT_NAMES[part.kind]
    return f"{name}, which has k = {show_decimal(part.k)}" if part.k else name


def _in_symbols(sheet: Sheet, model: Model) -> Document:
    if not model.uncertainties:
        return []
    method = "max-error" if method_named(sheet.method) in ("max-error", "min-max") else "quadrature"
    return [Heading(f"The uncertainty in symbols, by {method}", 3), equation(*uncertainty_formula(model, method))]


def sheet_report(sheet: Sheet, analysis: Analysis, *, worked: bool = True) -> Document:
    model, target = analysis.model, sheet.target_for(analysis.model)
    document: Document = [Paragraph(reported_line(sheet, analysis), "result"), *under_result(sheet, analysis)]
    if worked:
        document += sheet_working(sheet, analysis)
    else:
        document += against_accepted(analysis)
        formula = [str(model.formula)] if result_name(model) == model.formula.result else []
        document += [Paragraph(text, "note") for text in (*formula, *_derived_inputs(model), *model.notes)]
        document += _in_symbols(sheet, model)
    if model.fitted:
        document += [Heading("The fit", 3), *fit_pictures(model.fitted), *residual_table(model.fitted)]
    document += comparison(analysis, method_named(sheet.method), detail="full")
    if target or len(model.uncertainties) > 1:
        document += [Heading("What to improve", 3), *improvement(analysis, target, method_named(sheet.method))]
    if model.uncertainties:
        document += [Heading("By the standards", 3), *standards(analysis)]
    return document
