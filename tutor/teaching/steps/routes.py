"""The pieces from which a kind of question makes its steps."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.measurement.formatting import show, show_beside
from tutor.problems.exercise import Question
from tutor.propagation.formula.tree import Variable
from tutor.teaching.calculation.rule_formulas import form_of
from tutor.teaching.steps import numerical_steps, rule_steps
from tutor.teaching.steps.input_steps import conversion_steps, readings_steps
from tutor.teaching.steps.step import Step, by_grader
from tutor.teaching.steps.step_maker import BY_HAND, StepMaker

_NUMERICAL = {"one-at-a-time": numerical_steps.raising, "min-max": numerical_steps.extremes}


def final_step(
    question: Question,
    hints: tuple[str, ...] = ("Use the results so far.",),
    lead: str = "Now answer the question.",
    *,
    is_crux: bool = False,
) -> Step:
    """The question itself, marked by the grader. With `is_crux`, its hints serve the whole question."""
    answer = question.model_answer
    done = f"The answer is {answer}."
    return Step(lead, hints, done, answer, by_grader(question), final=True, is_crux=is_crux, how=question.instruction)


def rounding_hints(question: Question) -> tuple[str, ...]:
    model, uncertainty = question.model, question.propagated.uncertainty
    value = f"{show_beside(model.value, uncertainty, extra=4)} ± " if question.shape.has_value else ""
    return (
        "Round the uncertainty first. It tells you where the value should stop.",
        f"Keep {question.policy.rounding.advice} in the uncertainty, end the value at the same "
        "place, and give the unit.",
        f"Unrounded, you have {value}{show(uncertainty, 4, model.unit)}.",
    )


def steps_for_readings(question: Question) -> list[Step]:
    steps = []
    for given in question.model.inputs.values():
        if given.readings:
            steps += readings_steps(question, given, given.readings.rule)
    return steps


def propagation_steps(question: Question, *, slopes: bool, method: str = "", combines: bool = True) -> list[Step]:
    """From the inputs to the result's uncertainty, by the method asked for unless another is named.

    Without `combines` they stop at each input's own term.
    """
    maker = StepMaker(question, method or question.propagated.method, slopes=slopes, combines=combines)
    if isinstance(maker.model.tree, Variable) and maker.method not in ("monte-carlo", "min-max"):
        return [*steps_for_readings(question), *conversion_steps(question, maker.method)]
    return [*steps_for_readings(question), *_opening(maker), *_uncertainty(maker)]


def _opening(maker: StepMaker) -> Iterator[Step]:
    if maker.method in BY_HAND and maker.model.uncertainties:
        yield rule_steps.rule(maker)
    if not maker.model.percent_only:
        yield rule_steps.value(maker)


def _uncertainty(maker: StepMaker) -> list[Step]:
    if not maker.model.uncertainties or maker.question.propagated.comparison[maker.method].uncertainty is None:
        return []
    route = _by_rule if maker.method in BY_HAND else _NUMERICAL.get(maker.method, numerical_steps.simulating)
    return [*conversion_steps(maker.question, maker.method), *route(maker)]


def _by_rule(maker: StepMaker) -> list[Step]:
    form = "" if maker.slopes else form_of(maker.model)
    if maker.method == "weakest-link" or (form == "product" and not maker.model.correlations):
        return list(rule_steps.fractions(maker))
    # Working from the inside out never shows each input's own term, which a choice may turn on.
    nested = rule_steps.inside_out(maker) if form == "mixed" and not maker.question.options else []
    return nested or list(rule_steps.contributions(maker))
