"""An exercise opened into the steps of its method, each with hints that climb."""

from __future__ import annotations

from dataclasses import replace

from tutor.grading.key import key_for, model_answer
from tutor.measurement.formatting import show, show_beside
from tutor.problems.exercise import CHOICE_ASKS, STATISTIC_ASKS, Exercise
from tutor.propagation.formula.tree import Variable
from tutor.teaching.calculation import rule_formulas
from tutor.teaching.skills import skills_of
from tutor.teaching.steps import numerical_steps, rule_steps
from tutor.teaching.steps.input_steps import conversion_steps, readings_steps
from tutor.teaching.steps.step import Step, by_grader
from tutor.teaching.steps.step_maker import BY_HAND, StepMaker

_NUMERICAL = {"one-at-a-time": numerical_steps.raising, "min-max": numerical_steps.extremes}


def steps_for(question: Exercise, *, slopes: bool | None = None) -> list[Step]:
    """`slopes` chooses partial derivatives over the special rules; by default the exercise's skill does."""
    if question.ask == "choice":
        return [_final(question)]
    if slopes is None:
        slopes = "general-formula" in skills_of(question)
    return [*_leading(StepMaker(question, slopes)), _final(question)]


def hints_for(question: Exercise) -> list[str]:
    """For the question as a whole: the author's, then the ladder of the step that matters most."""
    steps = steps_for(question)
    top = key_for(question).comparison.budget[:1] if question.solved else []
    about = [step for step in steps if top and step.about == top[0].input]
    last = question.ask in STATISTIC_ASKS or len(steps) < 2
    step = about[-1] if about else steps[-1 if last else -2]
    if step.final:
        return [*question.hints, *step.hints]
    return [*question.hints, f"{step.question.partition('?')[0]}? {step.hints[0]}", *step.ladder[1:]]


def _statistics(question: Exercise) -> list[Step]:
    """From the mean as far as the statistic asked for."""
    (each,) = question.model.inputs.values()
    return readings_steps(question, each, "sem")[: STATISTIC_ASKS.index(question.ask) + 1]


def _final(question: Exercise) -> Step:
    answer, ask, rounding = model_answer(question), question.ask, question.policy.rounding
    hints: tuple[str, ...] = ("Rule out the choices one by one." if ask == "choice" else "Use the results so far.",)
    if ask in STATISTIC_ASKS:
        last = _statistics(question)[-1]
        return replace(last, question=f"{last.question} {question.instruction}", judge=by_grader(question), final=True)
    if ask in ("measurement", "report", "uncertainty"):
        key = key_for(question)
        unrounded = show_beside(key.model.value, key.uncertainty, extra=4) + " ± " if ask != "uncertainty" else ""
        hints = (
            "Round the uncertainty first. It tells you where the value should stop.",
            f"Keep {rounding.advice} in the uncertainty, end the value at the same place, and give the unit.",
            f"Unrounded, you have {unrounded}{show(key.uncertainty, 4, key.model.unit)}.",
        )
    lead = {"measurement": "Now report the result.", "report": "Now report the result."}.get(
        ask, "Now answer the question."
    )
    return Step(
        f"{lead} {question.instruction}", hints, f"The answer is {answer}.", answer, by_grader(question), final=True
    )


def _leading(maker: StepMaker) -> list[Step]:
    model, ask = maker.model, maker.question.ask
    if ask in STATISTIC_ASKS:
        return _statistics(maker.question)[:-1]
    if ask == "report":
        return []
    steps = [
        s
        for each in model.inputs.values()
        if each.readings
        for s in readings_steps(maker.question, each, each.readings.rule)
    ]
    if isinstance(model.tree, Variable) and maker.method not in ("monte-carlo", "min-max"):
        return steps + conversion_steps(maker.question, maker.method)
    by_rule = maker.method in BY_HAND and model.uncertainties and ask != "value"
    steps += [rule_steps.rule(maker)] if by_rule else []
    steps += [rule_steps.value(maker)] if not model.percent_only and ask != "value" else []
    if ask == "value" or not model.uncertainties or maker.key.comparison[maker.method].uncertainty is None:
        return steps
    steps += conversion_steps(maker.question, maker.method)
    if not by_rule:
        return steps + _NUMERICAL.get(maker.method, numerical_steps.simulating)(maker)
    fractional = rule_formulas.form_of(model) == "product" and not (maker.slopes or model.correlations)
    if maker.method == "weakest-link" or fractional:
        return steps + rule_steps.fractions(maker)
    if (
        rule_formulas.form_of(model) == "mixed"
        and not maker.slopes
        and ask not in CHOICE_ASKS
        and (nested := rule_steps.inside_out(maker))
    ):
        return steps + nested
    return steps + rule_steps.contributions(maker)
