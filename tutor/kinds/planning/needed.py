"""The largest uncertainty of one input that meets a target."""

from __future__ import annotations

import re
from dataclasses import replace
from decimal import ROUND_DOWN, Context
from functools import partial

from tutor.errors import TutorError
from tutor.grading.diagnosis.procedure import Mistake, Procedure, Slips
from tutor.grading.key import Key
from tutor.kinds.planning.asking import SLIPS_IN_PLANNING, AskToPlan, plan_of, the_goal, wrong_needs
from tutor.kinds.planning.stages import WayBack
from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import Unit
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import conventions, unit_in_words
from tutor.teaching.solutions.pieces import rounded_to, the_answer
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step

# The answer is a bound, and may be worded as one.
_AT_MOST = re.compile(
    r"(?:\b(?:(?:must|should|needs to|has to|can|may) be |is )?"
    r"(?:at most|up to|(?:no|not) (?:more|larger|greater|bigger|worse) than|(?:less|smaller|better) than|under|below|"
    r"(?:to )?within|max(?:imum|\.)?(?: of)?)|<=|\\leq?|≤|⩽|<) ?(?=±? ?[0-9.])",
    re.IGNORECASE,
)
_OR_LESS = re.compile(r",? \(?(?:or (?:less|better|smaller|lower)|at (?:the )?most|max(?:imum)?)\)?\.?$", re.IGNORECASE)


def _slips(name: str, procedure: Procedure) -> Slips:
    plan = plan_of(procedure.key.question)
    for found, slip in wrong_needs(plan):
        if found == name and slip.uncertainty:
            yield replace(slip, uncertainty=slip.uncertainty * procedure.right / plan.needed)


class AskNeeded(AskToPlan):
    name = "needed"
    shape = Shape.UNCERTAINTY
    mistakes = tuple(Mistake(name, title, partial(_slips, name), False) for name, title in SLIPS_IN_PLANNING.items())

    def check(self, question: Question) -> None:
        super().check(question)
        if self.target and (given := plan_of(question).given).is_half_width and not question.policy.is_worst_case:
            raise TutorError(
                f"The ± of {given.name} is a half-width, so the answer could be that or a standard uncertainty. "
                "Remove its distribution."
            )

    def unit(self, question: Question) -> Unit:
        return question.model.unit if question.model.percent_only else plan_of(question).given.unit

    def instruction(self, question: Question) -> str:
        plan, unit = plan_of(question), self.unit(question)
        others = replace(question, solved=plan.others)
        return (
            f"Give the largest uncertainty of {plan.x}{f', in {unit_in_words(unit)},' if unit else ''} that allows "
            f"{the_goal(plan)}{conventions(others)} Give two significant figures."
        )

    def respelt(self, typed: str) -> str:
        before, *bound = _AT_MOST.split(_OR_LESS.sub("", normalised(typed)), maxsplit=1)
        if not bound:
            return before
        # What stands before the bound is its subject, or the working.
        return bound[0] if not re.search("[=±]", before) else f"{before.rstrip('= ')} = {bound[0]}"

    def key(self, question: Question) -> Key:
        plan, model, policy = plan_of(question), question.model, question.policy
        plan.check()
        scale = 100 if model.percent_only else 1
        needed, given = scale * plan.needed, plan.given
        return Key(
            question,
            plan.probe,
            scale * (given.value + given.unit.offset / given.unit.factor),
            needed,
            self.unit(question),
            policy.tolerance,
            policy.weights,
            unit_named=True,
            rule=self.name,
            # Rounded down, it is sure to meet the target.
            other_uncertainties=(float(Context(2, ROUND_DOWN).create_decimal(decimal_of(needed, 10))),),
        )

    def model_answer(self, question: Question) -> str:
        rounded = round_to_figures(decimal_of(self.key(question).uncertainty, 10), 2)
        return self.unit(question).after(show_decimal(rounded))

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        way = WayBack(plan_of(question), slopes=slopes).settled()
        steps = way.steps()
        if steps and steps[-1].figure is way.needed:
            last = steps.pop()
            return [*steps, final_step(question, last.hints, is_crux=not any(step.is_crux for step in steps))]
        return [*steps, final_step(question, (f"{way.x} passes its uncertainty on as it is.",))]

    def solution(self, question: Question) -> Document:
        way = WayBack(plan_of(question)).settled()
        bound = f"So the uncertainty of {way.x} may be at most {way.needed.text}."
        return way.working() + the_answer(question, f"{bound} {rounded_to(way.needed, question.model_answer)}".strip())
