"""Why the methods agree, where they do."""

from tutor.measurement.formatting import percent, share_text
from tutor.propagation.comparison import APART, Comparison
from tutor.propagation.divergence.finding import method_titles
from tutor.propagation.divergence.tangent import lopsided
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import METHODS

_MOST_OF_VARIANCE = 0.8  # the largest term alone is then within about 10% of quadrature


def agreement(comparison: Comparison) -> str:
    """Why the methods that agree with quadrature do so. Empty if none does."""
    if not comparison.model.uncertainties:
        return "No input has an uncertainty, so the result has none."
    if not comparison.linear:
        cancel = "The inputs' errors cancel out of this formula, so every method gives zero."
        return "" if comparison.diverging else cancel
    close = comparison.agreeing
    if len(close) < 2:
        return ""
    names = "All six methods" if len(close) == len(METHODS) else method_titles(close)
    reasons = _straightness(comparison, close) + _dominance(comparison, close)
    return f"{names[0].upper()}{names[1:]} agree to within {percent(APART)}.{reasons}"


def _straightness(comparison: Comparison, close: list[str]) -> str:
    if "monte-carlo" not in close:
        return ""
    if "one-at-a-time" not in close or lopsided(comparison):
        return " They agree on the width of the central part of the results, which says nothing of its shape."
    if comparison.model.is_linear:
        return " The formula is a straight line in its inputs, so its slopes tell the whole story."
    return " The uncertainties are small enough that the formula is nearly a straight line across them."


def _dominance(comparison: Comparison, close: list[str]) -> str:
    top, *others = comparison.budget
    if not others:
        return f" Only {symbol(top.input)} is uncertain, so there is nothing to combine."
    if {"max-error", "weakest-link"} & set(close) and top.share and top.share > _MOST_OF_VARIANCE:
        return (
            f" {symbol(top.input)} supplies {share_text(top.share)} of the variance (the uncertainty squared), so "
            "the way the smaller terms are counted makes little difference."
        )
    return ""
