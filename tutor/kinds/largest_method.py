"""Which method gives the largest uncertainty."""

from __future__ import annotations

import re

from tutor.errors import TutorError, listed
from tutor.measurement.formatting import percent, show
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind
from tutor.propagation.budget import tied_for_largest
from tutor.propagation.methods import METHODS, method_named
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.documents.blocks import Document, Table
from tutor.teaching.instructions import answer_one_of
from tutor.teaching.solutions.pieces import propagation, the_answer
from tutor.teaching.solutions.preparation import preparation
from tutor.teaching.solutions.working import uncertainty_working
from tutor.teaching.steps.routes import final_step, propagation_steps
from tutor.teaching.steps.step import Step


class AskLargestMethod(ChoiceKind):
    name = "largest-method"
    nudge = "Think what each method does with the same contributions: add, add in squares, or keep one."
    skill = "comparing"
    takes_percentages = compares_methods = True

    def instruction(self, question: Question) -> str:
        return answer_one_of(question.options)

    def options(self, question: Question) -> tuple[str, ...]:
        methods = question.policy.method
        return methods if len(methods) > 1 else ("quadrature", "max-error", "weakest-link")

    def respelt(self, typed: str) -> str:
        try:
            name = re.sub(r"^the | (?:rule|method)$", "", typed.casefold())
            return method_named(name.replace("maximum", "max"))
        except TutorError:
            return typed

    def right_options(self, question: Question) -> list[int]:
        return tied_for_largest([question.propagated.by(method) for method in question.options])

    def nudge_for(self, question: Question, index: int) -> str:
        method, model = question.options[index], question.model
        size, title = question.propagated.by(method), METHODS[method].title
        if not size:
            return f"Here {title} gives no uncertainty at all."
        gives = percent(size / abs(model.value), 3) if model.percent_only else show(size, 3, model.unit)
        return f"{title[0].upper()}{title[1:]} {METHODS[method].gist}. Here that gives {gives}, and another gives more."

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        comparison = question.propagated.comparison
        is_sound = all(comparison[method].applies for method in question.options)
        hint = self.nudge if is_sound else "Not every one of these methods holds for this formula, so work each out."
        last = final_step(question, (hint,), is_crux=True)
        return [*propagation_steps(question, slopes=slopes, method="quadrature"), last]

    def solution(self, question: Question) -> Document:
        first, *others = [calculation_of(question, method) for method in question.options]
        document = propagation(question, first)
        # The worst case takes a half-width whole, so each method prepares such inputs in its own way.
        has_shapes = any(given.distribution or given.makeup for given in question.model.inputs.values())
        for calculation in others:
            working = [*(preparation(calculation) if has_shapes else []), *uncertainty_working(calculation)]
            document += [block for block in working if not (isinstance(block, Table) and block in document)]
        results = listed(f"{METHODS[done.method].title} gives {done.total.text}" for done in (first, *others))
        tied = [question.options[index] for index in self.right_options(question)]
        tie = f" That is a tie, so {listed(tied, 'or')} is right." if len(tied) > 1 else ""
        return document + the_answer(question, f"From the same inputs, {results}.{tie}")


KINDS = [AskLargestMethod()]
