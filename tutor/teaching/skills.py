"""What a question practises."""

from tutor.problems.exercise import STATISTIC_ASKS, Exercise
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
    "comparing": "Comparing methods",
}


def skill_title(skill: str) -> str:
    return _TITLES.get(skill, skill.replace("-", " ").capitalize())


def skills_of(question: Exercise) -> tuple[str, ...]:
    if question.policy.skills:
        return question.policy.skills
    if question.ask in ("report", "choice", "largest-method", *STATISTIC_ASKS):
        return (
            {"report": "reporting", "choice": "concepts", "largest-method": "comparing"}.get(question.ask, "readings"),
        )
    model, methods = question.model, question.policy.method
    found = ["general-formula" if model.repeated else _BY_FORM[form_of(model)]]
    found += [methods[0]] * (len(methods) == 1 and methods[0] != "quadrature")
    found += ["readings"] * any(each.readings for each in model.inputs.values())
    return (*found, *["correlation"] * bool(model.correlations))
