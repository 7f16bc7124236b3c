"""What is said of a sheet: its result, and everything behind it."""

from __future__ import annotations

from tutor.lab.improving import improvement
from tutor.lab.sheet import Sheet
from tutor.lab.standards import standards
from tutor.measurement.rounding import Rounding
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import method_named
from tutor.propagation.model import Model
from tutor.teaching.calculation.rule_formulas import uncertainty_formula
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, equation
from tutor.teaching.solutions.fit_plots import fit_pictures, residual_table
from tutor.teaching.solutions.side_by_side import comparison
from tutor.teaching.solutions.working import working


def result_line(sheet: Sheet, analysis: Analysis) -> str:
    method, name = method_named(sheet.method), symbol(analysis.model.formula.result)
    return f"{name} = {analysis.reported(method, Rounding.named(sheet.rounding))}  ({method})"


def sheet_working(sheet: Sheet, analysis: Analysis) -> Document:
    numbers = working(analysis, method_named(sheet.method), Rounding.named(sheet.rounding))
    return [*numbers, *_in_symbols(sheet, analysis.model)]


def _in_symbols(sheet: Sheet, model: Model) -> Document:
    if not model.uncertainties:
        return []
    method = "max-error" if method_named(sheet.method) in ("max-error", "min-max") else "quadrature"
    return [Heading(f"The uncertainty in symbols, by {method}", 3), equation(*uncertainty_formula(model, method))]


def sheet_report(sheet: Sheet, analysis: Analysis, *, worked: bool = True) -> Document:
    model, target = analysis.model, sheet.target_for(analysis.model)
    document: Document = [Paragraph(result_line(sheet, analysis), "result")]
    if worked:
        document += sheet_working(sheet, analysis)
    else:
        document += [Paragraph(text, "note") for text in (str(model.formula), *model.notes)]
        document += _in_symbols(sheet, model)
    if model.fitted:
        document += [Heading("The fit", 3), *fit_pictures(model.fitted), *residual_table(model.fitted)]
    document += comparison(analysis, method_named(sheet.method), detail="full")
    if target or len(model.uncertainties) > 1:
        document += [Heading("What to improve", 3), *improvement(analysis, target, method_named(sheet.method))]
    if model.uncertainties:
        document += [Heading("By the standards", 3), *standards(analysis)]
    return document
