"""Causes of divergence in the weakest-link rule, which needs a power law with one dominant term."""

from __future__ import annotations

from dataclasses import dataclass

from tutor.propagation.budget import dominates
from tutor.propagation.comparison import APART, Comparison, differ
from tutor.propagation.divergence.claim import Cause
from tutor.propagation.divergence.tangent import NOTICEABLE, independent
from tutor.propagation.formula.tree import Call, Power, Variable
from tutor.propagation.methods import weighted_fractions
from tutor.propagation.model import Model

_MISJUDGED = 0.1  # how far the rule must be out about one input for that to be worth saying


@dataclass(frozen=True)
class Misjudged:
    """The fraction of the result that one input's uncertainty moves it by."""

    input: str
    by_rule: float
    by_slope: float


@dataclass(frozen=True)
class NotPowerLaw(Cause):
    function: str | None  # the function in the way, if there is one
    uncertain_exponent: bool  # with neither, it is a sum or difference
    zero_input: str | None  # an input with no fractional uncertainty, which leaves the rule with no number
    misjudged: Misjudged | None
    kept: str | None  # the input whose term the rule has about right, where it falls short by dropping the others
    logged: tuple[str, float] | None  # for ln x: x and its fractional uncertainty
    value: float
    by_rule: float | None
    quadrature: float | None

    cause = "not-power-law"
    needs = ("quadrature",)


def not_power_law(comparison: Comparison) -> NotPowerLaw | None:
    model, rule = comparison.model, comparison["weakest-link"]
    if rule.applies:
        return None
    fractions = weighted_fractions(model)
    weakest = max(fractions, key=lambda name: fractions[name])
    misjudged = None if rule.uncertainty is None else _misjudged(model, fractions)
    falls_short = rule.uncertainty and rule.uncertainty < (1 - APART) * independent(comparison)
    return NotPowerLaw(
        ("weakest-link",),
        function=_outermost_function(model),
        uncertain_exponent=any(isinstance(n, Power) and model.is_uncertain(n.exponent) for n in model.tree.nodes),
        zero_input=weakest if rule.uncertainty is None else None,
        misjudged=misjudged,
        kept=weakest if falls_short and not misjudged and len(fractions) > 1 else None,
        logged=_logged(model, fractions),
        value=model.value,
        by_rule=rule.uncertainty,
        quadrature=comparison.linear,
    )


def _outermost_function(model: Model) -> str | None:
    """Of those that act on something uncertain and do not pass percentages on."""
    calls = [node.function for node in model.tree.nodes if isinstance(node, Call) and model.is_uncertain(node)]
    return next((function for function in reversed(calls) if function not in ("sqrt", "cbrt", "abs")), None)


def _misjudged(model: Model, fractions: dict[str, float]) -> Misjudged | None:
    """Only the term that the rule keeps, or the one that it should have kept, has a bearing on its number."""
    real = {name: abs(term / model.value) for name, term in model.contributions.items() if model.value}
    leading = [name for name in real if fractions[name] == max(fractions.values()) or real[name] == max(real.values())]
    misjudged = [name for name in leading if differ(real[name], fractions[name], _MISJUDGED)]
    if not misjudged:
        return None
    worst = max(misjudged, key=lambda name: max(fractions[name], real[name]))
    return Misjudged(worst, fractions[worst], real[worst])


def _logged(model: Model, fractions: dict[str, float]) -> tuple[str, float] | None:
    match model.tree:
        case Call("ln", Variable(name)) if model.unit_scale == 1:
            return name, fractions[name]
    return None


@dataclass(frozen=True)
class NoDominantTerm(Cause):
    """The largest term is under three times the next, or many small ones add up."""

    first: tuple[str, float]  # an input, and its fractional uncertainty times its power
    second: tuple[str, float]
    by_rule: float
    quadrature: float
    is_correlated: bool  # so quadrature counts something more that the rule leaves out

    cause = "no-dominant-term"
    needs = ("quadrature",)

    @property
    def lead(self) -> float:
        return self.first[1] / self.second[1]


def no_dominant_term(comparison: Comparison) -> NoDominantTerm | None:
    model, rule, linear = comparison.model, comparison["weakest-link"], comparison.linear
    if not (rule.applies and rule.uncertainty) or linear is None or len(model.uncertainties) < 2:
        return None
    first, second, *_ = sorted(weighted_fractions(model).items(), key=lambda item: -item[1])
    if dominates(first[1], second[1]) and not _small_terms_add_up(comparison):
        return None
    return NoDominantTerm(("weakest-link",), first, second, rule.uncertainty, linear, bool(model.correlations))


def _small_terms_add_up(comparison: Comparison) -> bool:
    """Where correlation has a hand in the rule's miss, they are blamed only if they would cause one without it."""
    alone = independent(comparison)
    enough = APART if differ(alone, comparison.linear, NOTICEABLE) else NOTICEABLE
    return "weakest-link" in comparison.diverging and differ(comparison["weakest-link"].uncertainty, alone, enough)
