"""The calculation that a question asks for, which its steps and its solution share."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.teaching.calculation.calculation import Calculation, Route
from tutor.teaching.skills import prefers_slopes


def calculation_of(
    question: Question, method: str = "", routes: Iterable[Route] | None = None, *, combines: bool = True
) -> Calculation:
    """By the method asked for, unless another is named. With no routes it is of the value alone."""
    return Calculation(
        question.propagated.comparison,
        method or question.propagated.method,
        question.policy.rounding,
        routes=routes_for(question, slopes=None) if routes is None else routes,
        trials=question.trials,
        expansion=question.propagated.expansion,
        knows=question.policy.knows,
        as_amount=combines and question.shape is not Shape.SHARE,
    )


def routes_for(question: Question, *, slopes: bool | None) -> set[Route]:
    """`slopes` rules out both special rules; left open, the question's skill decides on a nested formula."""
    if slopes:
        return set(Route) - {Route.FRACTIONS, Route.STAGES}
    # Working from the inside out never shows each input's own term, which a choice may turn on.
    shuns_stages = question.options or (slopes is None and prefers_slopes(question))
    return set(Route) - {Route.STAGES} if shuns_stages else set(Route)
