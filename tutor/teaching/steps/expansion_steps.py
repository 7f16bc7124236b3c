"""From a standard uncertainty to an expanded one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.propagation.expanded import coverage_factor
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.expansion_sums import WELCH, ExpansionSums, table_of_t
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step, StepResult
from tutor.teaching.steps.step_maker import number_step

_FOURTH_POWERS = Decimal("0.06")  # they magnify the rounding of earlier steps
_FROM_A_TABLE = Decimal("0.012")  # allows for a coarse table's nearest row


def expansion_steps(question: Question, calculation: Calculation) -> Iterator[Step]:
    sums = calculation.expansion
    if sums is None:
        return
    if sums.dof:
        yield from (_freedom(question, sums, sums.dof), _factor(question, sums))
    reported, k = calculation.reported, sums.k.value
    is_share = question.shape is Shape.SHARE
    target = reported.value / 100 if is_share else reported.value
    traps = [
        (target / k, "That is the standard uncertainty. Multiply it by k.", "factor-misapplied"),
        (target * k, "That has k in it twice.", "factor-misapplied"),
    ]
    judge = NumberJudge(question, target, is_share=is_share, traps=traps)
    hints = (
        "An expanded uncertainty is wider than the standard one, so that it covers more.",
        f"Multiply the standard uncertainty by k = {sums.k.text}.",
    )
    if is_share:
        yield number_step("What is the expanded fractional uncertainty?", hints, "expanded:", reported, judge)
    else:
        yield number_step(
            "What is the expanded uncertainty U?", hints, "U =", reported, replace(judge, unit=reported.unit)
        )


def _freedom(question: Question, sums: ExpansionSums, dof: Figure) -> Step:
    exact, row = NumberJudge(question, dof.value), sums.expansion.row or 0

    def judge(text: str) -> StepResult:
        if text.strip() == str(row):
            return StepResult(True)
        return replace(exact, tolerance=Decimal(0) if sums.has_one_source else _FOURTH_POWERS)(text)

    hints: tuple[str, ...] = ("The mean of n readings uses one of them up, which leaves n − 1.",)
    if not sums.has_one_source:
        hints = ("Only part of the uncertainty rests on a few data.", f"Use {WELCH}.", sums.sources)
    asks = f"How many {'' if sums.has_one_source else 'effective '}degrees of freedom ν has the result?"
    return replace(number_step(asks, hints, "ν =", dof, exact), judge=judge)


def _factor(question: Question, sums: ExpansionSums) -> Step:
    expansion = sums.expansion
    assert expansion.level
    trap = (
        coverage_factor(float("inf"), expansion.level),
        "That is for very many readings. Use Student's t.",
        "factor-misapplied",
    )
    judge = NumberJudge(question, expansion.k, traps=[trap], tolerance=_FROM_A_TABLE)
    hints = ("Round ν down to a whole number, and look up Student's t there.", f"t is {table_of_t(expansion)}.")
    return number_step(f"What is the factor k for {expansion.level_text}?", hints, "k =", sums.k, judge)
