"""Whether two results agree."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from tutor.measurement.formatting import show
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind, Kind, Setting
from tutor.problems.policy import amount
from tutor.propagation.accepted import agreement_limit, is_within
from tutor.propagation.inputs.input import Input
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import conventions
from tutor.teaching.solutions.pieces import propagation, results_compared, the_answer
from tutor.teaching.steps.routes import final_step, propagation_steps
from tutor.teaching.steps.step import Step

_THEY = r"(?:(?:they|the (?:two )?(?:results|values))(?: are|'re)? )?"
_HOW = r"(?: within [\w .]+)?"
_CONSISTENT = r"(?:consistent|compatible|in agreement)"
_YES = re.compile(
    rf"y|yes(?! ?(?:/|or\b))(?:\W.*)?|yeah|yep|true|they do|{_THEY}(?:(?:do )?agree|{_CONSISTENT}){_HOW}", re.IGNORECASE
)
# "No significant difference" starts with a no, and means that they agree.
_NO = re.compile(
    r"n|no(?! ?(?:/|or\b)| (?:[a-z]+ ){0,2}(?<!the )(?:differen|discrep|disagree|conflict))(?:\W.*)?|nope|false|"
    rf"{_THEY}(?:disagree|(?:do not|don't)(?: agree)?|(?:in|not ){_CONSISTENT}){_HOW}",
    re.IGNORECASE,
)
_BORDERLINE = 0.15  # within this share of the limit, rounded working could tip the verdict
_ROOM = 2  # uncertainties by which a fresh result may move: enough to change the verdict, and no more


@dataclass(frozen=True)
class AskAgree(ChoiceKind):
    within: float = 0.0  # as the author states it

    name = "agree"
    nudge = "Find the difference and the uncertainty of that difference, then compare them."
    settings: ClassVar = {"within": Setting("For 'agree': how many uncertainties apart two results may be.", amount)}
    uses_method = True

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        return AskAgree(**settings)

    def implied_formula(self, names: Sequence[str]) -> str:
        return difference_of(names)

    def _limit(self, question: Question) -> float:
        return self.within or agreement_limit(question.policy.coverage, worst_case=question.policy.is_worst_case)

    def instruction(self, question: Question) -> str:
        return (
            f"Answer yes or no. They agree if their difference is at most {show(self._limit(question))} × "
            f"its own uncertainty{question.policy.by_method.replace(' by', ' found by', 1)}.{conventions(question)}"
        )

    def options(self, question: Question) -> tuple[str, ...]:
        return ("yes", "no")

    def respelt(self, typed: str) -> str:
        if _YES.fullmatch(typed):
            return "yes"
        return "no" if _NO.fullmatch(typed) else typed

    def _agree(self, question: Question) -> bool:
        return is_within(question.model.value, self._limit(question) * question.propagated.uncertainty)

    def right_options(self, question: Question) -> list[int]:
        return [0 if self._agree(question) else 1]

    def nudge_for(self, question: Question, index: int) -> str:
        gap, unit = abs(question.model.value), question.model.unit
        if not gap:
            return "Work out the difference first. How large is it?"
        lead, least = f"These differ by {show(gap, 3, unit)}", show(gap / self._limit(question), 3, unit)
        if question.options[index] == "yes":
            return (
                f"Looking close is not enough. {lead}, so to agree the uncertainty of that difference must be at "
                f"least {least}. Work it out."
            )
        return (
            f"Results need not be equal to agree. {lead}, which is too much only if the uncertainty of that "
            f"difference is under {least}. Work it out."
        )

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        hint = f"Is the size of the difference more than {show(self._limit(question))} × its uncertainty?"
        return [*propagation_steps(question, slopes=slopes), final_step(question, (hint,))]

    def solution(self, question: Question) -> Document:
        calculation, limit = calculation_of(question), self._limit(question)
        if not calculation.uncertainty:
            return propagation(question, calculation) + the_answer(question)
        ratio = calculation.ratio(limit)
        verdict = "no more than {}, so they agree" if self._agree(question) else "more than {}, so they do not agree"
        return [
            *propagation(question, calculation),
            *results_compared(question, calculation, ratio),
            *the_answer(question, f"That is {verdict.format(show(limit))}."),
        ]

    def room(self, question: Question, given: Input) -> float:
        return _ROOM * given.uncertainty

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        """The verdict may change, so long as it is clear."""
        apart = abs(fresh.model.value) / (self._limit(fresh) * fresh.propagated.uncertainty or 1)
        return abs(apart - 1) >= _BORDERLINE


def difference_of(names: Sequence[str]) -> str:
    """The formula that compares two inputs; empty if there are not two."""
    return f"{'gap' if 'd' in names else 'd'} = {names[0]} - {names[1]}" if len(names) == 2 else ""


KINDS = [AskAgree()]
