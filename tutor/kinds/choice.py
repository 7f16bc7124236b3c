"""One or several of the author's own options."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import Any, ClassVar

from tutor.errors import TutorError, listed, quote
from tutor.grading.choices import authors_reason
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind, Kind, Setting
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step


@dataclass(frozen=True)
class AskChoice(ChoiceKind):
    choices: tuple[str, ...] = ()
    correct: tuple[int, ...] = (0,)
    is_a_list: bool = False

    name = "choice"
    nudge = "Read the choices again."
    settings: ClassVar = {
        "choices": Setting("For 'choice': the options.", lambda items: tuple(map(str, items)), "list"),
        "correct": Setting(
            "For 'choice': the right option's letter or text, or a list of them.", lambda given: given, "text list"
        ),
    }
    is_calculated = False
    is_lettered = compares_methods = True

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        choices, correct = settings.get("choices", ()), settings.get("correct")
        if not 2 <= len(choices) <= len(ascii_lowercase) or correct is None:
            raise TutorError("A choice needs 'choices', a list of 2 to 26, and 'correct', the right one's letter.")
        listed_right = [correct] if isinstance(correct, str) else correct
        if not listed_right:
            raise TutorError("correct: list at least one choice, like [a, c].")
        right = sorted({_position(str(name), choices) for name in listed_right})
        return AskChoice(choices, tuple(right), isinstance(correct, list))

    @property
    def takes_several(self) -> bool:
        return self.is_a_list

    def instruction(self, question: Question) -> str:
        if self.takes_several:
            return "Give the letter of every choice that is right. There may be more than one."
        return "Give the letter of your choice."

    def options(self, question: Question) -> tuple[str, ...]:
        return self.choices

    def right_options(self, question: Question) -> list[int]:
        return list(self.correct)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        step = final_step(question, self._hints(question))
        return [replace(step, done=f"The answer is {listed(ascii_lowercase[index] for index in self.correct)}.")]

    def _hints(self, question: Question) -> tuple[str, ...]:
        """They rule out every wrong choice but one, so that there is still something to decide."""
        wrong = [index for index in range(len(self.choices)) if index not in self.correct]
        ruled_out = [f"Rule out choice {ascii_lowercase[i]}. {authors_reason(question, i)}".strip() for i in wrong[:-1]]
        if ruled_out and question.hints:
            return tuple(ruled_out)
        return ("Suppose that each choice in turn were true. Which would clash with something you know?", *ruled_out)

    def solution(self, question: Question) -> Document:
        right = "\n".join(f"{ascii_lowercase[index]}) {self.choices[index]}" for index in self.correct)
        return [Paragraph(f"Answer:\n{right}" if len(self.correct) > 1 else f"Answer: {right}", "result")]


def _position(name: str, choices: Sequence[str]) -> int:
    for names in (list(map(str.casefold, choices)), list(ascii_lowercase[: len(choices)])):
        if name.casefold() in names:
            return names.index(name.casefold())
    raise TutorError(f"correct: {quote(name)} is none of the choices. Give its letter, like b, or a list like [a, c].")


KINDS = [AskChoice()]
