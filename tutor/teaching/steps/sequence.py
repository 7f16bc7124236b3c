"""A question's steps, and its hints."""

from __future__ import annotations

from dataclasses import replace

from tutor.problems.exercise import Question
from tutor.teaching.calculation.figures import behind
from tutor.teaching.raw_data import raw_data_hints, raw_data_steps
from tutor.teaching.skills import prefers_slopes
from tutor.teaching.steps.step import Step


def steps_for(question: Question, *, slopes: bool | None = None) -> list[Step]:
    """`slopes` chooses partial derivatives over the special rules; by default the question's skill does."""
    own = question.kind.steps(question, slopes=prefers_slopes(question) if slopes is None else slopes)
    return raw_data_steps(question) + own


def hints_for(question: Question) -> list[str]:
    """For the question as a whole: the author's, then the ladder of the step that matters most."""
    steps, first = question.kind.steps(question, slopes=prefers_slopes(question)), raw_data_hints(question)
    step = _standing_alone(_crux(question, steps), steps)
    if step.final:
        return [*question.hints, *first, *step.hints]
    return [*question.hints, *first, f"{step.asks} {step.hints[0]}", *step.ladder[1:]]


def _standing_alone(step: Step, steps: list[Step]) -> Step:
    """Someone who has not taken the earlier steps is told where the numbers in this one's sum come from."""
    needed = behind([step.figure])[1:] if step.figure else []
    lines = [earlier.done for earlier in steps if earlier is not step and earlier.figure in needed]
    if not lines:
        return step
    return replace(step, hints=(*step.hints[:-1], f"So far: {'; '.join(lines)}. {step.hints[-1]}"))


def _crux(question: Question, steps: list[Step]) -> Step:
    """The one that says so, or else the last about the input that matters most, or else the last calculation."""
    if len(steps) == 1 or question.solved is None:
        return steps[-1]
    if marked := [step for step in steps if step.is_crux]:
        return marked[-1]
    leaders = [entry.input for entry in question.propagated.comparison.budget[:1]]
    return next((step for step in reversed(steps) if step.about in leaders), steps[-2])
