"""What bettering each input would gain, by quadrature."""

from __future__ import annotations

from tutor.measurement.formatting import percent, show
from tutor.propagation.analysis import Analysis
from tutor.propagation.budget import Improvement, improvements
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.blocks import Document, Paragraph, Table


def improvement(analysis: Analysis, target: float | None) -> Document:
    total, options = analysis["quadrature"].uncertainty, improvements(analysis.model, target)
    if not options or not total:
        return [Paragraph("Quadrature gives nothing to improve here.")]
    document: Document = [
        Paragraph(f"The uncertainty is now {analysis.said('quadrature')}, by quadrature."),
        _table(analysis, options, total, target),
    ]
    if target and total > target:
        document.append(Paragraph(f"Or cut every input's uncertainty to {percent(target / total)} of what it is now."))
    return document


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
    return f"{show(new)} ({'−' if new <= total else '+'}{round(abs(1 - new / total) * 100)}%)"


def _needed(option: Improvement, given: Input) -> str:
    if not option.needed:
        return "not enough alone"
    return f"± {percent(option.needed) if given.percent_only else show(option.needed, 2, given.unit)}"
