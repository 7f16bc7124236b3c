"""The uncertainty as a percentage of the value."""

from __future__ import annotations

from dataclasses import replace

from tutor.errors import TutorError
from tutor.grading.diagnosis.catalogue import MISTAKES
from tutor.grading.key import Key, propagated_key
from tutor.measurement.formatting import percent, show
from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape
from tutor.teaching.calculation.rule_formulas import quotient
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import give_by_method
from tutor.teaching.solutions.pieces import propagation, the_answer
from tutor.teaching.steps.routes import final_step, propagation_steps
from tutor.teaching.steps.step import Step


class AskPercent(NumericKind):
    name = "percent"
    shape = Shape.SHARE
    mistakes = MISTAKES
    uses_method = takes_percentages = compares_methods = True

    def check(self, question: Question) -> None:
        if not question.model.value:
            raise TutorError("The result is zero, so it has no percentage uncertainty. Write ask: uncertainty.")
        super().check(question)

    def instruction(self, question: Question) -> str:
        return give_by_method("the uncertainty as a percentage", question)

    def key(self, question: Question) -> Key:
        return replace(propagated_key(question), noun="percentage")

    def model_answer(self, question: Question) -> str:
        share = decimal_of(100 * question.propagated.uncertainty / abs(question.model.value), 10)
        return f"{round_to_figures(share, 3 if question.model.percent_only else 2):f}%"

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        return [*propagation_steps(question, slopes=slopes), final_step(question)]

    def solution(self, question: Question) -> Document:
        uncertainty, size = question.propagated.uncertainty, abs(question.model.value)
        division = f"{quotient(show(uncertainty), show(size, 4))} = {percent(uncertainty / size, 3)}"
        conclusion = "" if question.model.percent_only else f"As a share of the value, that is {division}."
        return propagation(question) + the_answer(question, conclusion)


KINDS = [AskPercent()]
