"""A given result, rounded for a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from tutor.errors import TutorError
from tutor.grading.diagnosis.catalogue import COPYING_MISTAKES
from tutor.grading.key import Key, propagated_key
from tutor.kinds.measurement import AskMeasurement
from tutor.problems.exercise import Question
from tutor.problems.policy import DEFAULT_WEIGHTS
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import how_to_round, in_unit
from tutor.teaching.solutions.working import report_working, written_out
from tutor.teaching.steps.rounding_steps import rounding_steps
from tutor.teaching.steps.routes import final_step, report_step
from tutor.teaching.steps.step import Step

# Copying the question gives the numbers, so here the rounding is what counts.
_WEIGHTS = {"value": 0.15, "uncertainty": 0.15, "unit": 0.1, "presentation": 0.6}
_FORM = " End the value at the same place. Put both numbers in one unit, and under one power of ten if you use one."


class AskReport(AskMeasurement):
    name = "report"
    expands = False  # the ± is given, and is only to be rounded
    skill = "reporting"
    mistakes = COPYING_MISTAKES
    is_about_rounding = True
    uses_method = compares_methods = False

    def implied_formula(self, names: Sequence[str]) -> str:
        return names[0] if len(names) == 1 else ""

    def check(self, question: Question) -> None:
        super().check(question)
        if any(given.makeup for given in question.model.inputs.values()):
            raise TutorError("'report' only rounds a given ±, and this one must be worked out. Leave out 'ask'.")

    def instruction(self, question: Question) -> str:
        form = _FORM if _asks_for_form(question) else ""
        return f"Give value ± uncertainty{in_unit(question)}.{how_to_round(question)}{form}"

    def key(self, question: Question) -> Key:
        key = replace(propagated_key(question), tolerance=Decimal(0), copied=True, strict_form=_asks_for_form(question))
        return replace(key, weights=_WEIGHTS) if key.weights == DEFAULT_WEIGHTS else key

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        if not (steps := rounding_steps(question)):
            return [report_step(question)]
        form = "Write the value, then ± and the uncertainty"
        form += ", then the unit." if question.model.unit else "."
        hints = (form, "If you use a power of ten, put both numbers under it, as in (6.4 ± 0.3) × 10⁻⁵.")
        return [*steps, final_step(question, hints, "Now report the result.")]

    def solution(self, question: Question) -> Document:
        calculation = calculation_of(question)
        return [*written_out(calculation), *report_working(calculation)]


def _asks_for_form(question: Question) -> bool:
    return not question.policy.first_edition


KINDS = [AskReport()]
