"""The pieces from which a kind of question makes its steps."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.teaching.calculation.calculation import FIRST_ORDER, Route
from tutor.teaching.calculation.of_question import calculation_of, routes_for
from tutor.teaching.calculation.rule_formulas import is_unnamed
from tutor.teaching.documents.blocks import with_true_minus
from tutor.teaching.instructions import from_earlier_parts
from tutor.teaching.steps import numerical_steps, rule_steps
from tutor.teaching.steps.expansion_steps import expansion_steps
from tutor.teaching.steps.input_steps import conversion_steps, steps_for_readings
from tutor.teaching.steps.rule_choice import rule_choice
from tutor.teaching.steps.step import Step, by_grader
from tutor.teaching.steps.step_maker import StepMaker

_STEPS: dict[Route, Callable[[StepMaker], Iterable[Step]]] = {
    Route.FRACTIONS: rule_steps.fractions,
    Route.SLOPES: rule_steps.contributions,
    Route.STAGES: rule_steps.inside_out,
    Route.RAISING: numerical_steps.raising,
    Route.EXTREMES: numerical_steps.extremes,
    Route.TRIALS: numerical_steps.simulating,
}


def final_step(
    question: Question,
    hints: tuple[str, ...],
    lead: str = "Now answer the question.",
    *,
    is_crux: bool = False,
    recap: str = "",
) -> Step:
    """The question itself, marked by the grader."""
    answer = question.model_answer
    done = f"The answer is {with_true_minus(answer)}."
    judge, how = by_grader(question), question.instruction
    return Step(lead, hints, done, answer, judge, final=True, is_crux=is_crux, how=how, recap=recap)


def report_step(question: Question) -> Step:
    """The last step, where all that is left is to round."""
    calculation, advice = calculation_of(question), question.policy.rounding_advice
    if not question.shape.has_value:
        keep = f"Keep {advice}, and give the unit." if question.model.unit else f"Keep {advice}."
        return final_step(question, (keep,), recap=f"Unrounded, you have {calculation.reported.text}.")
    hints = (
        "Round the uncertainty first. It tells you where the value should stop.",
        f"In the uncertainty keep {advice}. End the value at the same place.",
    )
    recap = f"Unrounded, the value is {calculation.value.text} and its uncertainty {calculation.reported.text}."
    return final_step(question, hints, "Now report the result.", recap=recap)


def propagation_steps(question: Question, *, slopes: bool, method: str = "", combines: bool = True) -> list[Step]:
    """From the inputs to the result's uncertainty, by the method asked for unless another is named.

    Without `combines` they stop at each input's own term.
    """
    calculation = calculation_of(question, method, routes_for(question, slopes=slopes), combines=combines)
    maker = StepMaker(question, calculation, slopes=slopes, combines=combines)
    readings, conversions = steps_for_readings(question, calculation), conversion_steps(question, calculation)
    # A share is expanded once it has been found, which is for its kind to do.
    expanding = [] if question.shape is Shape.SHARE else list(expansion_steps(question, calculation))
    if calculation.route is Route.LONE:
        return [*readings, *conversions, *expanding]
    uncertainty = _STEPS[calculation.route](maker) if calculation.route in _STEPS else []
    return [*readings, *_opening(maker), *conversions, *uncertainty, *expanding]


def _opening(maker: StepMaker) -> list[Step]:
    has_a_choice = maker.method in FIRST_ORDER and maker.model.uncertainties
    steps = rule_choice(maker.model, maker.question.policy) if has_a_choice else []
    if not maker.model.percent_only:
        steps.append(rule_steps.value(maker))
    if steps and is_unnamed(maker.model):
        steps[0] = replace(steps[0], asks=f"Call the result {maker.f}. {steps[0].asks}")
    if steps and maker.question.uses:
        steps[0] = replace(steps[0], asks=f"{from_earlier_parts(maker.question)} {steps[0].asks}")
    return steps
