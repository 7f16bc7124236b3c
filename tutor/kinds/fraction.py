"""The uncertainty as a fraction of the value."""

from __future__ import annotations

import re
from dataclasses import replace

from tutor.errors import TutorError
from tutor.grading.key import Key, propagated_key
from tutor.kinds.percent import AskPercent
from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.problems.exercise import Question
from tutor.propagation.formula.tree import Variable
from tutor.teaching.calculation.figures import typed_figure
from tutor.teaching.calculation.of_question import calculation_of, routes_for
from tutor.teaching.calculation.rule_formulas import over, result_name, u
from tutor.teaching.documents.blocks import Document, Paragraph, equation
from tutor.teaching.instructions import give_by_method
from tutor.teaching.solutions.pieces import propagation, rounded_to, the_answer
from tutor.teaching.solutions.working import expansion_working
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import hints_to

_PARTS_IN = re.compile(r"(?<=[0-9]) (?:parts? )?in (?=[0-9])")


class AskFraction(AskPercent):
    name = "fraction"
    example = "like 0.035"

    def check(self, question: Question) -> None:
        if not question.model.value:
            raise TutorError("The result is zero, so it has no fractional uncertainty. Write ask: uncertainty.")
        super().check(question)

    def instruction(self, question: Question) -> str:
        return give_by_method("the fractional uncertainty as a decimal", question)

    def respelt(self, typed: str) -> str:
        return _PARTS_IN.sub("/", typed)

    def key(self, question: Question) -> Key:
        return replace(propagated_key(question), noun="fraction", out_of=1)

    def model_answer(self, question: Question) -> str:
        share = decimal_of(question.propagated.uncertainty / abs(question.model.value), 10)
        return show_decimal(round_to_figures(share, 3 if question.model.percent_only else 2))

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        calculation = calculation_of(question, routes=routes_for(question, slopes=slopes))
        share = calculation.percentage()
        hints: tuple[str, ...] = ("That is the fractional uncertainty. If yours is a percentage, divide it by 100.",)
        if share not in (calculation.share, calculation.total):
            nudge = "How large is the uncertainty, compared with the value?"
            hints = hints_to(share, nudge, "Divide the uncertainty by the value. Their units cancel.")
        return self._steps_to(question, calculation, hints, slopes=slopes)

    def solution(self, question: Question) -> Document:
        calculation = calculation_of(question)
        share = calculation.percentage()
        fraction, working = typed_figure(calculation.reported.digits.scaleb(-2)), propagation(question, calculation)
        if share not in (calculation.share, calculation.total):
            tree = calculation.model.tree
            name = tree.name if isinstance(tree, Variable) else result_name(calculation.model)
            working.append(Paragraph("Divide the uncertainty by the value."))
            working.append(
                equation(
                    over(u(name), Variable(name)), share.numbers, (share if calculation.expansion else fraction).text
                )
            )
        if calculation.expansion or share in (calculation.share, calculation.total):
            working += expansion_working(calculation)
            working.append(
                Paragraph(f"A percentage counts hundredths, so {calculation.reported.text} is {fraction.text}.")
            )
        return working + the_answer(question, rounded_to(fraction, question.model_answer))


KINDS = [AskFraction()]
