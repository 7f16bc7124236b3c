"""The pieces from which a kind of question makes its solution."""

from __future__ import annotations

from functools import lru_cache

from tutor.errors import listed
from tutor.measurement.rounding import Rounding
from tutor.problems.exercise import Question
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.printing import symbol
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.skills import prefers_slopes
from tutor.teaching.solutions.working import working


@lru_cache(maxsize=4)  # each holds its simulated outcomes
def analysis_of(question: Question) -> Analysis:
    return Analysis(question.model)


def earlier_parts(question: Question) -> Document:
    if not question.uses:
        return []
    names = listed(map(symbol, question.uses))
    return [Paragraph(f"Put in the formula for {names}, so that each measurement is counted once.")]


def propagation(question: Question, method: str = "", rounding: Rounding | None = None) -> Document:
    """The working by the method asked for, unless another is named. With `rounding` it ends in the report."""
    by_rules = not prefers_slopes(question)
    method = method or question.propagated.method
    return [*earlier_parts(question), *working(analysis_of(question), method, rounding, by_rules=by_rules)]


def the_answer(question: Question, conclusion: str = "") -> Document:
    answer = Paragraph(f"Answer: {question.model_answer}", "result")
    return [Paragraph(conclusion), answer] if conclusion else [answer]
