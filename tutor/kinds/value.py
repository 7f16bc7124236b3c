"""The value alone."""

from __future__ import annotations

from dataclasses import replace

from tutor.grading.diagnosis.catalogue import MISTAKES
from tutor.grading.key import Key, propagated_key
from tutor.measurement.formatting import show_beside
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import give_the_number
from tutor.teaching.solutions.pieces import analysis_of, earlier_parts, the_answer
from tutor.teaching.solutions.preparation import preparation
from tutor.teaching.solutions.working import value_working
from tutor.teaching.steps.routes import final_step, steps_for_readings
from tutor.teaching.steps.step import Step


class AskValue(NumericKind):
    name = "value"
    shape = Shape.NUMBER
    mistakes = MISTAKES
    gives_result = True

    def check(self, question: Question) -> None:
        self.require_values(question)

    def instruction(self, question: Question) -> str:
        return give_the_number(question)

    def key(self, question: Question) -> Key:
        return replace(propagated_key(question), unit_named=True)

    def model_answer(self, question: Question) -> str:
        return show_beside(question.model.value, question.propagated.uncertainty, question.model.unit)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        return [*steps_for_readings(question), final_step(question)]

    def solution(self, question: Question) -> Document:
        method = question.propagated.method
        return [
            *earlier_parts(question),
            *preparation(question.model, method),
            *value_working(analysis_of(question), method),
            *the_answer(question),
        ]


KINDS = [AskValue()]
