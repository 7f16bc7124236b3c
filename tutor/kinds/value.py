"""The value alone."""

from __future__ import annotations

from dataclasses import replace

from tutor.grading.diagnosis.catalogue import MISTAKES
from tutor.grading.key import Key, propagated_key
from tutor.measurement.formatting import show_beside
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import give_the_number
from tutor.teaching.solutions.pieces import earlier_parts, rounded_to, the_answer
from tutor.teaching.solutions.working import value_working
from tutor.teaching.steps.input_steps import steps_for_readings
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import hints_to


class AskValue(NumericKind):
    name = "value"
    shape = Shape.NUMBER
    mistakes = MISTAKES

    def check(self, question: Question) -> None:
        self.require_values(question)

    def instruction(self, question: Question) -> str:
        return give_the_number(question)

    def key(self, question: Question) -> Key:
        return replace(propagated_key(question), unit_named=True)

    def model_answer(self, question: Question) -> str:
        return show_beside(question.model.value, question.propagated.uncertainty, question.model.unit)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        calculation = calculation_of(question, routes=())
        last = final_step(question, hints_to(calculation.value, "Put the values into the formula."))
        return [*steps_for_readings(question, calculation), last]

    def solution(self, question: Question) -> Document:
        calculation = calculation_of(question, routes=())
        rounding = rounded_to(calculation.value, question.model_answer)
        return [*earlier_parts(question), *value_working(calculation), *the_answer(question, rounding)]


KINDS = [AskValue()]
