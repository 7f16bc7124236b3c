"""A fit's stages as steps, and as part of a solution."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal

from tutor.grading.by_eye import eye_factors
from tutor.grading.key import key_for
from tutor.measurement.formatting import show
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.formula.printing import symbol
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, equation
from tutor.teaching.fits.line_sums import FitStage, fit_stages
from tutor.teaching.solutions.fit_plots import fit_pictures
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step, StepResult

_CLOSE_ENOUGH = 10  # a judge allows a tenth of `beside`


def _stages_needed(question: Question, fit: Fitted) -> list[FitStage]:
    """A line's slope is needed for its intercept, but not the other way about."""
    used = question.model.inputs.keys() & {given.name for given in fit.inputs}
    wanted = used | {"", fit.inputs[0].name} if fit.is_line else used
    stages = [stage for stage in fit_stages(fit) if stage.about in wanted or (stage.about == "both" and len(used) > 1)]
    if question.shape is Shape.NUMBER and key_for(question).value == question.model.value:
        return [stage for stage in stages if stage.is_value]
    return stages


def fit_working(question: Question, fit: Fitted) -> Document:
    document: Document = [Heading("The fit", 3), *fit_pictures(fit)[:1]]
    stages, said = _stages_needed(question, fit), set()
    for stage in stages:
        document += [] if stage.rule in said else [Paragraph(stage.rule)]
        document += [
            equation(*line.split(" = ")) if " = " in line else Paragraph(_sentence(line)) for line in stage.lines
        ]
        said.add(stage.rule)
    if not any(stage.about == "both" for stage in stages):
        document += [
            Paragraph(f"By least squares, the correlation of {symbol(a)} and {symbol(b)} is {show(rho, 4)}.")
            for (a, b), rho in fit.correlations.items()
            if {a, b} <= question.model.inputs.keys()
        ]
    if fit.is_by_eye:
        document.append(Paragraph("Lines drawn by eye differ, and any fair ones earn the marks.", "note"))
    return document


def _sentence(line: str) -> str:
    return f"{line[0].upper()}{line[1:]}."


def steps_of_fit(question: Question, fit: Fitted) -> Iterator[Step]:
    for stage in _stages_needed(question, fit):
        *earlier, last = stage.lines
        hints = (stage.rule, f"So far: {'; '.join(earlier)}.") if earlier else (stage.rule,)
        answer = stage.unit.after(f"{stage.number:.10g}")
        yield Step(f"What is {stage.name}?", hints, last, answer, _judge(question, fit, stage))


def _judge(question: Question, fit: Fitted, stage: FitStage) -> Callable[[str], StepResult]:
    judge = NumberJudge(question, stage.number, stage.unit)
    if stage.leeway is not None:
        return replace(judge, beside=_CLOSE_ENOUGH * stage.leeway)
    if not fit.worst:
        return judge
    low, high = eye_factors(question, fit)
    trap = (2 * stage.number, "That is the whole difference. Halve it.")
    share = Decimal(f"{(high - low) / (high + low):.3f}")
    return replace(judge, target=stage.number * (low + high) / 2, tolerance=share, traps=[trap])
