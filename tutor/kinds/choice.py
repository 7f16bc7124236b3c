"""One of the author's own options."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import Any, ClassVar

from tutor.errors import TutorError, quote
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind, Kind, Setting
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step


@dataclass(frozen=True)
class AskChoice(ChoiceKind):
    choices: tuple[str, ...] = ()
    correct: int = 0

    name = "choice"
    nudge = "Read the choices again."
    settings: ClassVar = {
        "choices": Setting("For 'choice': the options.", lambda items: tuple(map(str, items)), "list"),
        "correct": Setting("For 'choice': the right option's letter or text.", str),
    }
    is_calculated = False
    is_lettered = compares_methods = True

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        choices, correct = settings.get("choices", ()), settings.get("correct")
        if not 2 <= len(choices) <= len(ascii_lowercase) or correct is None:
            raise TutorError("A choice needs 'choices', a list of 2 to 26, and 'correct', the right one's letter.")
        for names in (list(map(str.casefold, choices)), list(ascii_lowercase[: len(choices)])):
            if correct.casefold() in names:
                return AskChoice(choices, names.index(correct.casefold()))
        raise TutorError(f"correct: {quote(correct)} is none of the choices. Give its letter, like b.")

    def instruction(self, question: Question) -> str:
        return "Give the letter of your choice."

    def options(self, question: Question) -> tuple[str, ...]:
        return self.choices

    def right_options(self, question: Question) -> list[int]:
        return [self.correct]

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        step = final_step(question, ("Rule out the choices one by one.",))
        return [replace(step, done=f"The answer is {ascii_lowercase[self.correct]}.")]

    def solution(self, question: Question) -> Document:
        return [Paragraph(f"Answer: {ascii_lowercase[self.correct]}) {self.choices[self.correct]}", "result")]


KINDS = [AskChoice()]
