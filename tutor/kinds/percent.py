"""The uncertainty as a percentage of the value."""

from __future__ import annotations

from dataclasses import replace

from tutor.errors import TutorError
from tutor.grading.diagnosis.catalogue import MISTAKES
from tutor.grading.key import Key, propagated_key
from tutor.measurement.formatting import show
from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape
from tutor.propagation.formula.tree import Variable
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.calculation.of_question import calculation_of, routes_for
from tutor.teaching.calculation.rule_formulas import over, result_name, u
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.instructions import give_by_method
from tutor.teaching.solutions.pieces import propagation, rounded_to, the_answer
from tutor.teaching.solutions.preparation import sum_for
from tutor.teaching.solutions.working import expansion_working
from tutor.teaching.steps.expansion_steps import expansion_steps
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.routes import final_step, propagation_steps
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import hints_to, number_step


class AskPercent(NumericKind):
    name = "percent"
    shape = Shape.SHARE
    mistakes = MISTAKES
    uses_method = takes_percentages = compares_methods = expands = True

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
        calculation = calculation_of(question, routes=routes_for(question, slopes=slopes))
        share = calculation.percentage()
        hints: tuple[str, ...] = ("That is the fractional uncertainty. As a percentage, it is 100 times the fraction.",)
        if share not in (calculation.share, calculation.total):
            nudge = "How large is the uncertainty, compared with the value?"
            hints = hints_to(share, nudge, "Divide the uncertainty by the value, and give that as a percentage.")
        steps = self._steps_to(question, calculation, hints, slopes=slopes)
        return steps if len(steps) > 1 or len(hints) == 1 else _by_way_of_a_fraction(question, share, hints)

    def _steps_to(
        self, question: Question, calculation: Calculation, hints: tuple[str, ...], *, slopes: bool
    ) -> list[Step]:
        """`hints` lead from the standard uncertainty to its share of the value."""
        steps = propagation_steps(question, slopes=slopes)
        if calculation.expansion is None:
            return [*steps, final_step(question, hints)]
        share = calculation.percentage()
        if share not in (calculation.share, calculation.total):
            judge = NumberJudge(question, share.value / 100, is_share=True)
            steps.append(
                number_step("What share of the value is the standard uncertainty?", hints[:2], "", share, judge)
            )
        hint = "Give the expanded uncertainty as a share of the value. A percentage is 100 times the fraction."
        last = final_step(question, (hint,), recap=f"You have found {calculation.reported.text}.")
        return [*steps, *expansion_steps(question, calculation), last]

    def solution(self, question: Question) -> Document:
        calculation = calculation_of(question)
        share = calculation.percentage()
        document = propagation(question, calculation)
        if share not in (calculation.share, calculation.total):
            tree = calculation.model.tree
            name = tree.name if isinstance(tree, Variable) else result_name(calculation.model)
            document += [
                Paragraph("Divide the uncertainty by the value."),
                sum_for(share, over(u(name), Variable(name))),
            ]
        document += expansion_working(calculation)
        return document + the_answer(question, rounded_to(calculation.reported, question.model_answer))


def _by_way_of_a_fraction(question: Question, share: Figure, hints: tuple[str, ...]) -> list[Step]:
    """Where there is nothing to propagate, the sum has two steps of its own."""
    fraction = show(share.value / 100, 3)
    ladder = (hints[0], "Divide the uncertainty by the value, with both in the same unit.", *hints[2:])
    judge = NumberJudge(question, share.value / 100, is_share=True)
    first = Step(
        "What fraction of the value is the uncertainty?", ladder, f"The fraction is {fraction}.", fraction, judge
    )
    return [first, final_step(question, ("A percentage is 100 times the fraction.",))]


KINDS = [AskPercent()]
