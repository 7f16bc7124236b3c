"""A question's steps, and its hints."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from tutor.problems.exercise import Question
from tutor.teaching.raw_data import raw_data_hints, raw_data_steps
from tutor.teaching.skills import prefers_slopes
from tutor.teaching.steps.step import Step


def steps_for(question: Question, *, slopes: bool | None = None) -> list[Step]:
    """`slopes` chooses partial derivatives over the special rules; by default the question's skill does."""
    own = question.kind.steps(question, slopes=prefers_slopes(question) if slopes is None else slopes)
    return raw_data_steps(question) + own


def hints_for(question: Question, *, has_value: bool = False) -> list[str]:
    """For the question as a whole: the author's, and then through every step. The last result is left to find.

    A student who `has_value` right is not led to it again.
    """
    return [*question.hints, *raw_data_hints(question), *_through_the_steps(question, has_value)]


@lru_cache(maxsize=64)
def _through_the_steps(question: Question, has_value: bool) -> tuple[str, ...]:
    steps = question.kind.steps(question, slopes=prefers_slopes(question))
    steps = [step for step in steps if not (has_value and step.finds_value)]
    crux, hints, found = _crux(question, steps), [], ""
    for step in steps:
        first, *rest = _rungs(step, slowly=step is crux)
        hints += [f"{found} {first}".strip(), *rest]
        found = _result(step) if _can_be_told(step, steps) else ""
    return tuple(hints)


def _can_be_told(step: Step, steps: list[Step]) -> bool:
    """Whether its result is short of the answer, and not said already."""
    if step.final or step.options:
        return False
    if step is steps[-2] and not steps[-1].is_crux:  # only rounding or a plain comparison is left
        return False
    return step.figure is None or not steps[-1].check(step.answer).right


def _result(step: Step) -> str:
    return f"That gives {step.figure.text}." if step.figure and step.figure.numbers else f"So far: {_closed(step.done)}"


def _rungs(step: Step, *, slowly: bool) -> Iterator[str]:
    """One for each of the step's hints if `slowly`. Otherwise one in all, which gets straight to the rule."""
    asks = "" if step.final and step.figure is None else f"{step.asks} "
    if step.options:  # they are not in sight, so there is nothing to ask
        yield step.done
    elif slowly:
        yield from (asks + step.hints[0], *step.hints[1:])
    else:
        yield asks + " ".join(map(_closed, step.hints if step.final else step.hints[1:] or step.hints))


def _closed(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."


def _crux(question: Question, steps: list[Step]) -> Step:
    """The one that says so, or else the last about the input that matters most, or else the last calculation."""
    if len(steps) == 1 or question.solved is None:
        return steps[-1]
    if marked := [step for step in steps if step.is_crux]:
        return marked[-1]
    leaders = [entry.input for entry in question.propagated.comparison.budget[:1]]
    return next((step for step in reversed(steps) if step.about in leaders), steps[-2])
