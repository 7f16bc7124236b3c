"""Causes of divergence in how the contributions are put together."""

import math

from tutor.measurement.formatting import percent, show
from tutor.propagation.comparison import Comparison, differ
from tutor.propagation.divergence.finding import Finding, few_names
from tutor.propagation.divergence.tangent import NOTICEABLE, independent, outright
from tutor.propagation.formula.printing import symbol

_MATTERS = 0.01  # a smaller share of the sum is not worth naming
_RARE = 0.25  # a smaller share of the experiments is "only" so many
_ALMOST_NONE = 1e-4  # too few of the experiments to quote
_MISCOUNT = 0.005  # a smaller one does not show in three figures


def worst_case_unlikely(comparison: Comparison) -> Finding:
    """Several terms matter, so their sum exceeds their quadrature."""
    methods, worst = list(comparison.numbers_apart("max-error", "min-max")), comparison["max-error"].uncertainty
    if not (methods and worst and outright(comparison) > (1 + NOTICEABLE) * independent(comparison)):
        return None
    text = (
        f"Max-error and min-max suppose that the errors in {_inputs_that_matter(comparison)} all push the same "
        f"way at once, each at its full size. So max-error gives {comparison.said('max-error')}, against "
        f"{comparison.said('quadrature')} by quadrature, which lets errors partly cancel."
        f"{_how_many_stray(comparison, worst)}"
    )
    if comparison.model.coverage == "limits":
        return methods, f"{text} Trust the worst case for a guarantee, and quadrature for the likely error."
    return methods, f"{text} The worst case overstates the likely error: use it only as a cautious bound."


def _inputs_that_matter(comparison: Comparison) -> str:
    least = _MATTERS * outright(comparison)
    names = [entry.input for entry in comparison.budget if (entry.contribution or 0) > least]
    return few_names(names or comparison.model.uncertainties)


def _how_many_stray(comparison: Comparison, worst: float) -> str:
    outcomes, value = comparison.simulation.outcomes, comparison.model.value
    if not outcomes:
        return ""
    beyond = outcomes.share_outside(value - worst, value + worst)
    rarely = f"only {percent(beyond)}" if beyond < _RARE else percent(beyond)
    text = f" In the simulation {rarely if beyond > _ALMOST_NONE else 'almost none'} of the experiments stray that far"
    if linear := comparison.linear:
        text += f", while {percent(outcomes.share_outside(value - linear, value + linear))} pass quadrature's ±"
    return f"{text}."


def correlated(comparison: Comparison) -> Finding:
    model, linear = comparison.model, comparison.linear
    if not model.correlations or linear is None:
        return None
    terms = model.contributions
    (a, b), rho = max(model.correlations.items(), key=lambda item: abs(item[1] * terms[item[0][0]] * terms[item[0][1]]))
    alone = independent(comparison)
    methods = comparison.apart("max-error", "weakest-link", "one-at-a-time", "min-max")
    if not differ(alone, linear, NOTICEABLE):
        return None
    return methods or ["quadrature", "monte-carlo"], (
        f"The errors in {symbol(a)} and {symbol(b)} are linked (correlation {show(rho, 2)}), and in this formula "
        f"they tend to {'cancel' if linear < alone else 'reinforce each other'}. Counting that gives "
        f"{comparison.said('quadrature')}; treating the inputs as independent would give "
        f"{comparison.show_uncertainty(alone, 3)}. "
        "Only quadrature and Monte Carlo allow for correlation, so trust those."
    )


def repeated_variable(comparison: Comparison) -> Finding:
    """The special rules would count one input as two."""
    model = comparison.model
    if not model.repeated or comparison.linear is None:
        return None
    terms = [abs(slope * model.unit_scale * model.uncertainties[name]) for name, slope in model.written_slopes]
    if differ(math.hypot(*terms), independent(comparison), _MISCOUNT):
        method, title, naive = "quadrature", "in quadrature", math.hypot(*terms)
    elif differ(sum(terms), outright(comparison), _MISCOUNT):
        method, title, naive = "max-error", "for max-error", sum(terms)
    else:
        return None
    return [method], (
        f"{few_names(model.repeated)} {'appears' if len(model.repeated) == 1 else 'appear'} more than once, with the "
        "same error each time. The sum and product rules, applied step by step, would treat each appearance as a "
        f"separate measurement and give {comparison.show_uncertainty(naive, 3)} {title}. Partial derivatives count "
        f"each input once and give {comparison.said(method)}: trust those."
    )
