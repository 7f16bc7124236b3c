"""Causes of divergence in the weakest-link rule, which needs a power law with one dominant term."""

from tutor.measurement.formatting import percent, show
from tutor.propagation.comparison import Comparison, differ
from tutor.propagation.divergence.finding import Finding
from tutor.propagation.divergence.tangent import NOTICEABLE, independent
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Call, Power, Variable
from tutor.propagation.methods import weighted_fractions
from tutor.propagation.model import Model

_DOMINANT = 3 - 1e-9  # the rule needs a lead of three times; exactly three must not fail by rounding
_MISJUDGED = 0.1  # how far the rule must be out about one input for that to be worth saying
_LEVEL = 1.005  # a smaller lead would print as 1.00
_CLEAR_LEADS = (1.05, 2.95)  # outside these, two figures would print as 1.0 or 3.0


def not_power_law(comparison: Comparison) -> Finding:
    model, rule = comparison.model, comparison["weakest-link"]
    if rule.applies:
        return None
    fractions = weighted_fractions(model)
    weakest = max(fractions, key=lambda name: fractions[name])
    start = "The weakest-link rule works only for products, quotients and powers, which pass on percentages."
    if rule.uncertainty is None:
        return ["weakest-link"], (
            f"{start} Here {symbol(weakest)} is zero, so it has no percentage uncertainty and the rule gives no "
            "number. Use a method that works from absolute uncertainties."
        )
    return ["weakest-link"], (
        f"{start} This formula has {_obstacle(model)}, which does not.{_misjudged_input(model, fractions)}"
        f"{_about_logarithm(model, fractions)} {_used_anyway(comparison, rule.uncertainty)}"
    )


def _outermost_function(model: Model) -> str | None:
    """Of those that act on something uncertain and do not pass percentages on."""
    calls = [node.function for node in model.tree.nodes if isinstance(node, Call) and model.is_uncertain(node)]
    return next((function for function in reversed(calls) if function not in ("sqrt", "cbrt", "abs")), None)


def _is_logarithm(function: str | None) -> bool:
    return function is not None and FUNCTIONS[function].takes == "logged"


def _obstacle(model: Model) -> str:
    if function := _outermost_function(model):
        return "a logarithm" if _is_logarithm(function) else f"the function {function}"
    if any(isinstance(node, Power) and model.is_uncertain(node.exponent) for node in model.tree.nodes):
        return "an uncertain exponent"
    return "a sum or difference"


def _misjudged_input(model: Model, fractions: dict[str, float]) -> str:
    real = {name: abs(term / model.value) for name, term in model.contributions.items() if model.value}
    misjudged = [name for name in real if differ(real[name], fractions[name], _MISJUDGED)]
    if not misjudged:
        return ""
    worst = max(misjudged, key=lambda name: fractions[name])
    return (
        f" The rule assumes that the uncertainty in {symbol(worst)} moves the result by {percent(fractions[worst])}; "
        f"by the formula's slope it moves it by {percent(real[worst])}."
    )


def _about_logarithm(model: Model, fractions: dict[str, float]) -> str:
    if not (isinstance(model.tree, Call) and _is_logarithm(_outermost_function(model))):
        return ""
    text = " A logarithm turns a fractional change into an absolute one."
    match model.tree:
        case Call("ln", Variable(name)):
            text += (
                f" So {percent(fractions[name])} in {symbol(name)} is simply {show(fractions[name], 2)} in its "
                f"logarithm; the rule goes wrong by multiplying that by the logarithm itself, {show(abs(model.value))}."
            )
    return text


def _used_anyway(comparison: Comparison, by_rule: float) -> str:
    text, linear = f"Used anyway, the rule gives {comparison.said('weakest-link')}", comparison.linear
    if not linear:
        return f"{text}. Do not rely on it here."
    if "weakest-link" not in comparison.diverging:
        return f"{text}, which happens to be near quadrature for these numbers. Do not rely on it here."
    if by_rule:
        text += f", {_ratio_words(by_rule / linear)} quadrature's {comparison.said('quadrature')}"
    return f"{text}. Do not trust it here."


def _ratio_words(ratio: float) -> str:
    """How a number compares with another: '39% larger than', '13 times'."""
    if ratio >= 2:
        return f"{show(ratio, 2)} times"
    return f"{percent(abs(ratio - 1))} {'larger' if ratio > 1 else 'smaller'} than"


def no_dominant_term(comparison: Comparison) -> Finding:
    """The largest term is under three times the next, or many small ones add up."""
    if not comparison["weakest-link"].applies or len(comparison.budget) < 2:
        return None
    first, second = comparison.budget[:2]
    if not (first.contribution and second.contribution):
        return None
    lead, short = first.contribution / second.contribution, 1 - first.contribution / independent(comparison)
    if lead >= _DOMINANT and not (short > NOTICEABLE and "weakest-link" in comparison.diverging):
        return None
    why = _why_not_dominant(comparison.model, first.input, second.input, lead)
    return ["weakest-link"], (
        f"The weakest-link rule keeps {symbol(first.input)} and drops the rest, but {why}. Dropping them leaves its "
        f"{comparison.said('weakest-link')} about {percent(short)} short of all the terms in quadrature. It is a fair "
        "first estimate; trust the methods that count every input."
    )


def _why_not_dominant(model: Model, first: str, second: str, lead: float) -> str:
    fractions = weighted_fractions(model)
    sizes = f"{percent(fractions[first])} against {percent(fractions[second])}"
    if lead >= _DOMINANT:
        return f"it leads {symbol(second)} by {sizes}, but the many smaller terms add up"
    figures = 2 if min(_CLEAR_LEADS) < lead < max(_CLEAR_LEADS) else 3
    ahead = "no larger than" if lead < _LEVEL else f"only {show(lead, figures)} times"
    return f"its term is {ahead} that of {symbol(second)} ({sizes}), and the rule needs a lead of three times"
