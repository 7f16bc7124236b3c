"""One step of a solution, answered and checked on its own."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from string import ascii_lowercase

from tutor.errors import TutorError, printable
from tutor.grading.answer_reader import AnswerForm, option_meant
from tutor.grading.grader import check_question
from tutor.problems.exercise import Question
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.instructions import answer_one_of


@dataclass(frozen=True)
class StepResult:
    right: bool | None  # None if the text could not be read
    text: str = ""
    slips: tuple[str, ...] = ()  # the ids of the mistakes that a wrong answer fits, best first


@dataclass(frozen=True)
class Step:
    asks: str
    hints: tuple[str, ...]  # a nudge, the rule, the rule with these numbers
    done: str  # the step worked, which is also the last hint
    answer: str  # text that `check` accepts
    judge: Callable[[str], StepResult]
    options: tuple[str, ...] = ()
    final: bool = False
    about: str = ""  # the input whose term this step finds
    is_crux: bool = False  # the whole question's hints take it slowly
    finds_value: bool = False  # of the result, on the way to its uncertainty
    how: str = ""  # what form the answer takes
    figure: Figure | None = None  # the number that it finds
    recap: str = ""  # a last hint that all but gives the answer, so only for someone who has taken the steps

    @property
    def question(self) -> str:
        return f"{self.asks} {self.how}".strip()

    @property
    def ladder(self) -> tuple[str, ...]:
        return (*self.hints, *filter(None, [self.recap]), self.done)

    def check(self, text: str) -> StepResult:
        try:
            return self.judge(text)
        except TutorError as error:
            return StepResult(None, printable(str(error)))


def picking(
    form: AnswerForm, right: list[int], wrong: str | Callable[[int], StepResult]
) -> Callable[[str], StepResult]:
    """`wrong` is what to say of any wrong pick, or gives the result for each."""

    def judge(text: str) -> StepResult:
        index = option_meant(form, text)
        if index is None:
            raise TutorError(answer_one_of(ascii_lowercase[: len(form.options)] if form.is_lettered else form.options))
        if index in right:
            return StepResult(True)
        return StepResult(False, wrong) if isinstance(wrong, str) else wrong(index)

    return judge


def by_grader(question: Question) -> Callable[[str], StepResult]:
    def judge(text: str) -> StepResult:
        result = check_question(question, text)
        slips = tuple(diagnosis.id for diagnosis in result.diagnoses)
        return StepResult(result.status == "correct" if result.counts else None, result.feedback, slips)

    return judge
