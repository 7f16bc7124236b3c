"""The lab with no screen in it: the views of a sheet as it is edited, and the runs of its simulation."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from tutor.errors import listed
from tutor.lab.improving import improvement
from tutor.lab.sheet import Sheet
from tutor.lab.sheet_report import result_line, sheet_working, under_result
from tutor.lab.standards import standards
from tutor.measurement.formatting import show
from tutor.propagation.analysis import Analysis
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.fitting.words import fit_notes
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import method_named
from tutor.propagation.monte_carlo.simulation import OnProgress
from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.solutions.fit_plots import fit_pictures, residual_table
from tutor.teaching.solutions.plots import budget_bars, error_bars, histogram
from tutor.teaching.solutions.side_by_side import histogram_text, reasons

_RUNS_SHOWN = 8  # enough to see them scatter
_TRIALS = ["", "20", "100", "1000", "10000", "1000000"]
_SEED_DIGITS = 18  # fits in 64 bits


def _notes(texts: Iterable[str]) -> Document:
    return [Paragraph(text, "note") for text in texts]


@dataclass(frozen=True)
class _Run:
    sheet: Sheet
    analysis: Analysis
    history: tuple[float, ...]  # Monte Carlo's uncertainty in this run, and in those before it with other seeds

    def compare(self) -> Document:
        analysis = self.analysis
        method = method_named(self.sheet.method)
        plots = [*error_bars(analysis), *self._scatter(), *budget_bars(analysis, method), *histogram(analysis)]
        on_inputs = [text for given in analysis.model.inputs.values() for text in given.notes]
        others = [text for text in analysis.model.notes if text not in on_inputs]
        return [*_notes(on_inputs), *plots, *_notes(others), *reasons(analysis, method)]

    def fit(self) -> Document:
        fitted = self.analysis.model.fitted
        assert fitted
        notes = _notes(fit_notes(fitted))
        return [*self._fit_unused(fitted), *fit_pictures(fitted), *notes, *residual_table(fitted)]

    def _fit_unused(self, fitted: Fitted) -> Document:
        names = [given.name for given in fitted.inputs]
        if not self.analysis.model.tree.names.isdisjoint(names):
            return []
        either = listed(map(symbol, names), "or")
        return [Paragraph(f"That result is not from the fit. Use {either} in the formula, or clear it.", "note")]

    def simulation(self) -> Document:
        return [*histogram(self.analysis), *self._scatter(), Paragraph(histogram_text(self.analysis))]

    def improve(self) -> Document:
        analysis = self.analysis
        method = method_named(self.sheet.method)
        document = [
            *improvement(analysis, self.sheet.target_for(analysis.model), method),
            *budget_bars(analysis, method),
        ]
        if not self.sheet.target:
            document.append(
                Paragraph("Press Ctrl+F to set a target, and see what each input would need to be.", "note")
            )
        return document

    def working(self) -> Document:
        return sheet_working(self.sheet, self.analysis)

    def standards(self) -> Document:
        return [Heading("By the standards"), *standards(self.analysis)]

    def _scatter(self) -> Document:
        if not self.sheet.draws:
            return []
        count, runs = self.analysis.simulation.count, ", ".join(map(show, self.history))
        return [Paragraph(f"{count:,} trials. Monte Carlo in each run so far: {runs}", "note")]


_VIEWS = {
    "fit": _Run.fit,
    "compare": _Run.compare,
    "simulation": _Run.simulation,
    "improve": _Run.improve,
    "working": _Run.working,
    "standards": _Run.standards,
}
VIEWS = tuple(_VIEWS)[1:]


def views_of(sheet: Sheet) -> tuple[str, ...]:
    return tuple(_VIEWS) if sheet.fit_x.strip() and sheet.fit_y.strip() else VIEWS


class Bench:
    def __init__(self) -> None:
        self.last: _Run | None = None  # the latest that could be shown

    def view(self, sheet: Sheet, name: str, progress: OnProgress | None = None) -> Document:
        """Raises TutorError for a sheet that cannot be worked out, and then remembers nothing of it."""
        run = self.last if self.last and self.last.sheet == sheet else self._run(sheet, progress)
        result = Paragraph(result_line(sheet, run.analysis), "result")
        document = [result, *under_result(sheet, run.analysis), *_VIEWS[name](run)]
        self.last = run
        return document

    def _run(self, sheet: Sheet, progress: OnProgress | None) -> _Run:
        analysis = sheet.analysis(progress)
        history = self.last.history if self.last and replace(self.last.sheet, seed=sheet.seed) == sheet else ()
        if (uncertainty := analysis["monte-carlo"].uncertainty) is not None:
            history = (*history, uncertainty)[-_RUNS_SHOWN:]
        return _Run(sheet, analysis, history)


def next_seed(seed: str) -> str:
    return str(int(seed[:_SEED_DIGITS]) + 1) if seed.isdecimal() else "1"


def next_trials(draws: str) -> str:
    return _TRIALS[(_TRIALS.index(draws) + 1) % len(_TRIALS)] if draws in _TRIALS else ""
