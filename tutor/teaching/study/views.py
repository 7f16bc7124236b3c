"""What a student sees of a sitting, as documents. Nothing here shows an answer that is still locked."""

from __future__ import annotations

from dataclasses import dataclass
from string import ascii_lowercase

from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.solutions.solution import compared, worked
from tutor.teaching.solutions.statement import statement
from tutor.teaching.steps.step import Verdict
from tutor.teaching.study.sitting import Sitting


@dataclass(frozen=True)
class Explanation:
    working: Document
    comparison: Document


def asked(sitting: Sitting) -> Document:
    question = sitting.question
    if not sitting.exercise.parts:
        return statement(question)
    earlier = [
        Paragraph(f"Your answer to ({part.label}): {sitting.results[part.id].read_as}", "note")
        for part in question.uses.values()
        if part.id in sitting.results
    ]
    first, *rest = statement(question)
    assert isinstance(first, Paragraph)
    return [*statement(sitting.exercise), Paragraph(f"({question.label}) {first.text}"), *rest, *earlier]


def hints(sitting: Sitting) -> Document:
    return [Paragraph(f"Hint {number}. {hint}") for number, hint in enumerate(sitting.hints(), 1)]


def steps(sitting: Sitting, verdict: Verdict | None) -> tuple[Document, Document]:
    """The steps done, and the one in hand."""
    ladder, work = sitting.steps, sitting.work
    work.step = min(work.step, len(ladder) - 1)
    done = "\n".join(f"✓ {step.done}" for step in ladder[: work.step])
    step = ladder[work.step]
    now: Document = [
        Heading(f"Step {work.step + 1} of {len(ladder)}"),
        Paragraph(
            "\n".join(
                [
                    step.question,
                    *(f"{letter}) {option}" for letter, option in zip(ascii_lowercase, step.options, strict=False)),
                ]
            )
        ),
    ]
    now += [Paragraph(f"Hint {number}. {hint}", "math") for number, hint in enumerate(step.ladder[: work.rung], 1)]
    if verdict and not verdict.right:
        help_ = " F2 gives a hint." * (verdict.right is False and not work.rung)
        now.append(Paragraph(f"{'?' if verdict.right is None else '✗'} {verdict.text}{help_}", "partial"))
    return [Paragraph(done, "note")] * bool(done), now


def explanation(sitting: Sitting) -> Explanation:
    question, result = sitting.question, sitting.result
    if not sitting.work.unlocked:
        return Explanation([], [])
    own = None
    if question.solved and result and result.uncertainty is not None:
        own = (question.model.value if result.value is None else result.value, result.uncertainty)
    return Explanation(worked(question), compared(question, own))
