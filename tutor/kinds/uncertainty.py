"""The uncertainty alone."""

from __future__ import annotations

import re

from tutor.grading.diagnosis.catalogue import MISTAKES
from tutor.grading.key import Key, propagated_key
from tutor.measurement.formatting import show_decimal
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import give_by_method, how_to_round, in_unit
from tutor.teaching.solutions.pieces import propagation, the_answer
from tutor.teaching.solutions.working import expansion_working, rounding_text
from tutor.teaching.steps.routes import propagation_steps, report_step
from tutor.teaching.steps.step import Step

_THEN_K = re.compile(r"[,;] ?(k ?= ?[1-4][0-9.]*)$")


class AskUncertainty(NumericKind):
    name = "uncertainty"
    shape = Shape.UNCERTAINTY
    mistakes = MISTAKES
    uses_method = compares_methods = expands = True

    def instruction(self, question: Question) -> str:
        return give_by_method(f"the uncertainty{in_unit(question)}", question) + how_to_round(question)

    def respelt(self, typed: str) -> str:
        return _THEN_K.sub(r" (\1)", typed)

    def key(self, question: Question) -> Key:
        return propagated_key(question)

    def model_answer(self, question: Question) -> str:
        rounded = question.policy.rounding.uncertainty(question.propagated.uncertainty)
        return question.model.unit.after(show_decimal(rounded))

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        return [*propagation_steps(question, slopes=slopes), report_step(question)]

    def solution(self, question: Question) -> Document:
        calculation = calculation_of(question)
        rounding = rounding_text(calculation)
        return propagation(question, calculation) + expansion_working(calculation) + the_answer(question, rounding)


KINDS = [AskUncertainty()]
