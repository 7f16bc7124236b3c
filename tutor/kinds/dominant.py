"""Which input contributes most."""

from __future__ import annotations

import math
from collections.abc import Mapping

from tutor.errors import TutorError, listed
from tutor.grading.result import Result
from tutor.measurement.formatting import percent, show
from tutor.problems.exercise import Question
from tutor.problems.input_words import words_for_inputs
from tutor.problems.kind import ChoiceKind
from tutor.propagation.budget import tied_for_largest
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.calculation.rule_formulas import is_fractional
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import answer_one_of
from tutor.teaching.solutions.pieces import earlier_parts, the_answer
from tutor.teaching.solutions.rule_working import terms_working
from tutor.teaching.steps.routes import final_step, propagation_steps
from tutor.teaching.steps.step import Step


class AskDominant(ChoiceKind):
    name = "dominant"
    nudge = "Compare how far each input's uncertainty moves the result, not the sizes of the ± themselves."
    takes_percentages = names_inputs = compares_methods = True

    def check(self, question: Question) -> None:
        contributions = question.model.contributions
        if len(contributions) < 2 or any(map(math.isnan, contributions.values())):
            raise TutorError(
                "To ask which input dominates, give at least two an uncertainty, where the formula has a slope."
            )
        super().check(question)

    def instruction(self, question: Question) -> str:
        return answer_one_of(question.options)

    def options(self, question: Question) -> tuple[str, ...]:
        return tuple(map(symbol, question.model.uncertainties))

    def aliases(self, question: Question) -> tuple[str, ...]:
        return tuple("|".join([name, *words]) for name, words in words_for_inputs(question).items())

    def right_options(self, question: Question) -> list[int]:
        return tied_for_largest(list(_terms(question).values()))

    def nudge_for(self, question: Question, index: int) -> str:
        model = question.model
        name = list(model.uncertainties)[index]
        x, term = symbol(name), _terms(question)[name]
        if name in question.policy.hide or not term:
            return self.nudge
        in_percent = is_fractional(model) or model.percent_only
        moves = percent(term / abs(model.value)) if in_percent and model.value else show(term, 2, model.unit)
        reason = f"The ± of {x} moves the result by about {moves}, and another input's moves it further."
        return f"{_what_misleads(model, name)} {reason}".strip()

    def implied_share(self, question: Question, result: Result) -> float | None:
        """The weakest-link rule keeps the term of the input that was picked."""
        model = question.model
        if question.policy.method != ("weakest-link",) or not model.value or result.read_as is None:
            return None
        return abs(list(model.contributions.values())[question.options.index(result.read_as)] / model.value)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        return [
            *propagation_steps(question, slopes=slopes, method=_method(question), combines=False),
            final_step(question, ("Compare what the inputs pass on. The one that passes on the most is the answer.",)),
        ]

    def solution(self, question: Question) -> Document:
        calculation = calculation_of(question, _method(question), combines=False)
        leaders = listed(question.options[index] for index in self.right_options(question))
        working = [*earlier_parts(question), *terms_working(calculation)]
        return working + the_answer(question, f"The largest comes from {leaders}.")


def _method(question: Question) -> str:
    return "max-error" if question.policy.is_worst_case else "quadrature"


def _terms(question: Question) -> dict[str, float]:
    """How far each input moves the result. The worst case takes a half-width whole."""
    model = question.model
    uncertainties = model.stated_uncertainties if question.policy.is_worst_case else model.uncertainties
    return {name: abs(slope) * uncertainties[name] for name, slope in model.slopes.items()}


def _what_misleads(model: Model, name: str) -> str:
    """Why this input may look like the one."""
    x = symbol(name)
    if _is_largest(name, {given.name: _share(given) for given in model.uncertain_inputs}):
        return f"{x} has the largest percentage uncertainty, but what the formula does with it counts too."
    if _is_largest(name, {given.name: _number_typed(given) for given in model.uncertain_inputs}):
        return f"{x} has the largest number after its ±, but that alone does not decide it."
    return ""


def _is_largest(name: str, sizes: Mapping[str, float]) -> bool:
    """Never, if any is NaN."""
    return all(sizes[name] > size for other, size in sizes.items() if other != name)


def _share(given: Input) -> float:
    """A temperature's is of its value in kelvin."""
    size = abs(given.value + given.unit.offset / given.unit.factor)
    return given.uncertainty / size if size else math.nan


def _number_typed(given: Input) -> float:
    """What the question prints after the ±, be it a percentage or in another unit. Readings have no such number."""
    digits = given.typed and given.typed.uncertainty_digits
    return float(digits) if digits else math.nan


KINDS = [AskDominant()]
