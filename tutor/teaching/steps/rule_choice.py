"""The step that asks which rule applies, among those that the student has met."""

from __future__ import annotations

from collections.abc import Iterator
from string import ascii_lowercase

from tutor.grading.answer_reader import AnswerForm
from tutor.problems.kind import Shape
from tutor.problems.policy import Policy
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Sum, is_linear
from tutor.propagation.model import Model
from tutor.teaching.calculation.rule_formulas import form_of, written_twice
from tutor.teaching.steps.step import Step, StepResult, picking

_FORMS = {
    "sum": "Sum rule: absolute uncertainties combine",
    "product": "Product and power rule: fractional uncertainties combine",
    "function": "Function rule: the slope times the uncertainty",
    "mixed": "No one rule: several in turn",
}
_TAUGHT_WITH = {"sum": (), "product": ("power-rule",), "function": ("slope",), "mixed": ("power-rule",)}
_SIGNS = {
    "sum": "Only + and −: sum rule.",
    "product": "Only ×, ÷ and powers: product rule.",
    "function": "One input inside ln, exp or sin: function rule.",
}
_FORM_REASONS = {
    "sum": "only adds, subtracts or scales its inputs",
    "product": "only multiplies, divides and raises to powers",
    "function": "puts one uncertain input through a function",
    "mixed": "mixes different kinds of operation",
}
# By the rule picked and the formula's own form.
_SLIPS = {("sum", "product"): ("absolutes-added-in-product",), ("product", "sum"): ("relatives-added-in-sum",)}


def rule_choice(model: Model, policy: Policy) -> list[Step]:
    """No step, while there is only one rule to pick."""
    form = form_of(model)
    works = list(_rules_that_work(model, form))
    forms = [name for name in _FORMS if policy.knows(*_TAUGHT_WITH[name])]
    if len(forms) == 1 and forms[0] in works:
        return []
    forms = [name for name in _FORMS if name in forms or name == works[0]]
    reason, options = _reason(model, form), tuple(_option(name, policy) for name in forms)
    done = f"The formula {reason}. {_why_no_rule(model, form) or _option(form, policy)}."
    hints = (
        "Look only at what is done to the uncertain inputs. Exact numbers do not count.",
        " ".join(_SIGNS[name] for name in forms if name in _SIGNS),
        f"{formula_text(model.formula.tree)} {reason}.",
    )
    right = [forms.index(name) for name in works if name in forms]

    def wrong(index: int) -> StepResult:
        return StepResult(False, _why_not(forms[index], model, policy), _SLIPS.get((forms[index], form), ()))

    judge = picking(AnswerForm(Shape.CHOICE, options=options, is_lettered=True), right, wrong)
    return [Step(f"Which rule applies to {model.formula}?", hints, done, ascii_lowercase[right[0]], judge, options)]


def _option(form: str, policy: Policy) -> str:
    has_another_way = form == "mixed" and policy.knows("partial-derivative")
    return f"{_FORMS[form]}, or partial derivatives" if has_another_way else _FORMS[form]


def _why_not(picked: str, model: Model, policy: Policy) -> str:
    if picked == "sum":
        return "The sum rule is for inputs that are only added, subtracted or scaled by exact numbers. This does more."
    if picked == "product":
        return _why_not_product(model)
    if picked == "function":
        return _why_not_function(model)
    if policy.knows("partial-derivative"):
        return "Partial derivatives would work, but one of the simpler rules covers this whole formula."
    return "One rule covers this whole formula. What is done to the uncertain inputs?"


def _why_not_product(model: Model) -> str:
    rule = "The product rule is for inputs that are only multiplied, divided or raised to exact powers."
    sums = (node for node in model.tree.nodes if isinstance(node, Sum) and len(node.terms) > 1)
    if any(not node.names.isdisjoint(model.uncertainties) for node in sums):
        return f"{rule} Here there is a + or a − to deal with."
    if model.exponents is None:
        return f"{rule} This does something else to one of them."
    return "The product rule works with each ± as a share of its value, and that does not serve for these numbers."


def _why_not_function(model: Model) -> str:
    count = len(model.uncertainties)
    if count > 1:
        return f"The function rule is for one uncertain input, and here there are {count}."
    if model.repeated:
        return f"The function rule is for an input inside one function, and here {written_twice(model)}."
    return "The slope would work, but this formula is a straight line, and a simpler rule covers it."


def _reason(model: Model, form: str) -> str:
    has_powers = any(abs(power) != 1 for name, power in (model.exponents or {}).items() if name in model.uncertainties)
    return "only multiplies and divides" if form == "product" and not has_powers else _FORM_REASONS[form]


def _why_no_rule(model: Model, form: str) -> str:
    """Why slopes are used where the formula's form suggests a rule; empty if they are not."""
    if model.repeated and form != "product":
        return (
            f"{'Also,' if form == 'mixed' else 'But'} {written_twice(model)}. The sum and product rules would count "
            "each appearance as a separate measurement, so use slopes"
        )
    if model.correlations and form == "product":
        return "But the product rule is for independent errors, and these are correlated, so use slopes"
    return ""


def _rules_that_work(model: Model, form: str) -> Iterator[str]:
    if _why_no_rule(model, form):
        yield "mixed"
    yield form
    if is_linear(model.tree, model.uncertainties.keys()):
        yield "sum"
    if len(model.uncertainties) == 1 and not model.repeated and form != "sum":
        yield "function"
