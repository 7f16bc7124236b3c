"""Value ± uncertainty. It is the usual kind, so its teaching is imported on use, and a mark does not wait for it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tutor.grading.diagnosis.catalogue import MISTAKES
from tutor.grading.key import Key, propagated_key
from tutor.measurement.formatting import show_result
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape

if TYPE_CHECKING:
    from tutor.teaching.documents.blocks import Document
    from tutor.teaching.steps.step import Step


class AskMeasurement(NumericKind):
    name = "measurement"
    shape = Shape.MEASUREMENT
    mistakes = MISTAKES
    uses_method = compares_methods = expands = True

    def instruction(self, question: Question) -> str:
        from tutor.teaching.instructions import give_by_method, how_to_round, in_unit

        return give_by_method(f"value ± uncertainty{in_unit(question)}", question) + how_to_round(question)

    def key(self, question: Question) -> Key:
        return propagated_key(question)

    def model_answer(self, question: Question) -> str:
        model = question.model
        return show_result(model.value, question.propagated.uncertainty, model.unit, question.policy.rounding)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        from tutor.teaching.steps.routes import propagation_steps, report_step

        return [*propagation_steps(question, slopes=slopes), report_step(question)]

    def solution(self, question: Question) -> Document:
        from tutor.teaching.calculation.of_question import calculation_of
        from tutor.teaching.solutions.pieces import propagation
        from tutor.teaching.solutions.working import expansion_working, report_working

        calculation = calculation_of(question)
        return propagation(question, calculation) + expansion_working(calculation) + report_working(calculation)


KINDS = [AskMeasurement()]
