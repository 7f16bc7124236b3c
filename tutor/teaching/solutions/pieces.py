"""The pieces from which a kind of question makes its solution."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import USUAL_FIGURES, figures, round_to_figures
from tutor.problems.exercise import Question
from tutor.propagation.analysis import Analysis
from tutor.propagation.formula.tree import Call, Variable
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.calculation.rule_formulas import over, result_name, u
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, with_true_minus
from tutor.teaching.instructions import from_earlier_parts
from tutor.teaching.solutions.plots import results_apart
from tutor.teaching.solutions.preparation import sum_for
from tutor.teaching.solutions.working import written_out


@lru_cache(maxsize=4)  # each holds its simulated outcomes
def analysis_of(question: Question) -> Analysis:
    return Analysis(question.model)


def earlier_parts(question: Question) -> Document:
    return [Paragraph(from_earlier_parts(question))] if question.uses else []


def propagation(question: Question, calculation: Calculation | None = None) -> Document:
    """The working as far as the unrounded uncertainty, by the method asked for unless a calculation is given."""
    return [*earlier_parts(question), *written_out(calculation or calculation_of(question))]


def results_compared(question: Question, calculation: Calculation, ratio: Figure) -> Document:
    """A picture of two results, and their difference measured in its own uncertainty."""
    name = result_name(calculation.model)
    return [
        Heading("The two results", 3),
        *results_apart(calculation.model, calculation.method, question.formula.tree if question.formula else None),
        Paragraph("Divide the size of the difference by its uncertainty."),
        sum_for(ratio, over(Call("abs", Variable(name)), u(name))),
    ]


def the_answer(question: Question, conclusion: str = "") -> Document:
    answer = Paragraph(f"Answer: {question.model_answer}", "result")
    return [Paragraph(conclusion), answer] if conclusion else [answer]


def rounded_to(figure: Figure, answer: str) -> str:
    """The sentence between a working's last number and an answer that has fewer figures. 3.0% is only 3% padded."""
    padded = (figure.unit.after(with_true_minus(show_decimal(digits))) for digits in _with_zeros(figure.digits))
    return "" if with_true_minus(answer) in (figure.text, *padded) else f"Rounded, {figure.text} is {answer}."


def _with_zeros(digits: Decimal) -> Iterator[Decimal]:
    return (round_to_figures(digits, count) for count in range(figures(digits), USUAL_FIGURES + 1))
