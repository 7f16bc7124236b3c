"""Why the methods agree, where they do."""

from tutor.errors import listed
from tutor.measurement.formatting import percent, share_text
from tutor.propagation.comparison import APART, Comparison
from tutor.propagation.divergence.tangent import lopsided
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Number, Sum, Variable
from tutor.propagation.methods import METHODS


def agreement(found: Comparison) -> str:
    """Why the methods that agree with quadrature do so. Empty if none does."""
    model, close = found.model, [method for method in METHODS if method not in found.diverging]
    if not model.uncertainties:
        return "No input has an uncertainty, so the result has none."
    if not found["quadrature"].uncertainty:
        nothing = not found.diverging
        return "The inputs' errors cancel out of this formula, so every method gives zero." if nothing else ""
    close = [method for method in close if found[method].applies]
    if len(close) < 2:
        return ""
    names = "All six methods" if len(close) == len(METHODS) else listed(METHODS[m].title for m in close)
    text = f"{names[0].upper()}{names[1:]} agree to within {percent(APART)}."
    if {"one-at-a-time", "monte-carlo"} <= set(close) and not lopsided(found):
        if all(isinstance(node, Sum | Variable | Number) for node in model.tree.nodes):
            text += " The formula is a straight line in its inputs, so its slopes tell the whole story."
        else:
            text += " The uncertainties are small enough that the formula is nearly a straight line across them."
    elif "monte-carlo" in close:
        text += " They agree on the width of the central part of the results, which says nothing of its shape."
    top = found.budget[0]
    if len(found.budget) == 1:
        text += f" Only {symbol(top.input)} is uncertain, so there is nothing to combine."
    elif {"max-error", "weakest-link"} & set(close) and (top.share or 0) > 0.8:
        text += (
            f" {symbol(top.input)} supplies {share_text(top.share or 0)} of the variance (the uncertainty squared), so "
            "the way the smaller terms are counted makes little difference."
        )
    return text
