"""A question's steps, and its hints."""

from __future__ import annotations

from tutor.problems.exercise import Question
from tutor.teaching.skills import prefers_slopes
from tutor.teaching.steps.step import Step


def steps_for(question: Question, *, slopes: bool | None = None) -> list[Step]:
    """`slopes` chooses partial derivatives over the special rules; by default the question's skill does."""
    return question.kind.steps(question, slopes=prefers_slopes(question) if slopes is None else slopes)


def hints_for(question: Question) -> list[str]:
    """For the question as a whole: the author's, then the ladder of the step that matters most."""
    step = _crux(question, steps_for(question))
    if step.final:
        return [*question.hints, *step.hints]
    return [*question.hints, f"{step.asks} {step.hints[0]}", *step.ladder[1:]]


def _crux(question: Question, steps: list[Step]) -> Step:
    """The one that says so, or else the last about the input that matters most, or else the last calculation."""
    if len(steps) == 1 or steps[-1].is_crux or question.solved is None:
        return steps[-1]
    leaders = [entry.input for entry in question.propagated.comparison.budget[:1]]
    return next((step for step in reversed(steps) if step.about in leaders), steps[-2])
