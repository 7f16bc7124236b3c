"""Words, which go to a person and never to a guess."""

from __future__ import annotations

from dataclasses import replace

from tutor.errors import MAX_WORDING, TutorError, plural, printable
from tutor.grading.answer_reader import AnswerForm
from tutor.grading.result import MARKS, Result
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape, WrittenKind
from tutor.problems.markup.rich_text import plainly
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step


class AskText(WrittenKind):
    name = "text"
    shape = Shape.TEXT
    example = "in your own words"
    is_calculated = False

    def instruction(self, question: Question) -> str:
        return "Answer in words."

    def model_answer(self, question: Question) -> str:
        return plainly(question.why or question.answer, question.images)

    def echo(self, form: AnswerForm, text: str) -> str:
        if len(text) > MAX_WORDING:
            raise TutorError(f"This answer has {len(text):,} characters; the limit is {MAX_WORDING:,}.")
        return f"{plural(len(text.split()), 'word')}, for a person to mark"

    def mark(self, question: Question, text: str) -> Result:
        self.echo(AnswerForm(self.shape), text)
        words = printable(" ".join(text.split()))
        return Result("pending", 0.0, "errbar does not judge words.", words, dict.fromkeys(MARKS))

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        step = final_step(question, ("Say what you conclude, and then why. Use numbers where there are any.",))
        return [replace(step, done=self.model_answer(question))]

    def solution(self, question: Question) -> Document:
        """`why` follows every solution."""
        if not self.model_answer(question):
            return [Paragraph("This question has no model answer.")]
        opening = Paragraph("A good answer says something like this:", "result")
        return [opening] if question.why else [opening, Paragraph(self.model_answer(question))]


KINDS = [AskText()]
