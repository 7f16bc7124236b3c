"""What a question practises."""

from collections.abc import Iterator

from tutor.problems.exercise import Question
from tutor.teaching.calculation.rule_formulas import form_of

_BY_FORM = {"sum": "sums", "product": "products", "function": "functions", "mixed": "nested-formulas"}
_TITLES = {
    "reporting": "Reporting and rounding",
    "readings": "Repeated readings",
    "sums": "Sums and differences",
    "products": "Products and powers",
    "general-formula": "The general formula",
    "max-error": "Max-error",
    "min-max": "Min-max",
    "one-at-a-time": "One-at-a-time",
    "weakest-link": "The weakest link",
    "monte-carlo": "Monte Carlo",
    "planning": "Planning a measurement",
    "comparing": "Comparing methods",
}


def skill_title(skill: str) -> str:
    return _TITLES.get(skill, skill.replace("-", " ").capitalize())


def skills_of(question: Question) -> tuple[str, ...]:
    if question.policy.skills:
        return question.policy.skills
    if question.kind.skill or not question.kind.is_calculated:
        return (question.kind.skill or "concepts",)
    return tuple(_from_the_formula(question))


def _from_the_formula(question: Question) -> Iterator[str]:
    model, (method, *other_methods) = question.model, question.policy.method
    yield "general-formula" if model.repeated else _BY_FORM[form_of(model)]
    if method != "quadrature" and not other_methods:
        yield method
    if any(given.readings for given in model.inputs.values()):
        yield "readings"
    if model.correlations:
        yield "correlation"


def prefers_slopes(question: Question) -> bool:
    """Whether it is worked by partial derivatives, and not by the special rules."""
    return "general-formula" in skills_of(question)
