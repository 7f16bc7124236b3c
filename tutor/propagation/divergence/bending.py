"""Causes of divergence where the formula, as computed, is not its own tangent."""

import math

from tutor.errors import listed
from tutor.measurement.formatting import percent, show
from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.finding import Finding, few_names, method_titles
from tutor.propagation.divergence.tangent import bent, lopsided
from tutor.propagation.extremes import PoleError
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.methods import METHODS, changes_when_raised
from tutor.propagation.monte_carlo.outcomes import Outcomes

_UNEVEN = 0.05  # two sides that differ by less are called alike
_BLURRED = 50  # an uncertainty under this many times the rounding noise can be 2% out
_STRAY_DRAWS = 1e-4  # a smaller share of impossible draws is not mentioned
_FEW_DRAWS = 0.01  # a smaller share hardly moves the 95% interval


def zero_slope(comparison: Comparison) -> Finding:
    """First order sees nothing of an input that does move the result."""
    flat = [name for name, term in comparison.model.contributions.items() if term == 0]
    if (linear := comparison.linear) is None or not flat:
        return None
    methods = [method for method, number in comparison.numbers_apart(*bent(comparison)).items() if number > linear]
    if not methods:
        return None
    return ["quadrature", "max-error", *methods], (
        f"At these values the formula is flat in {few_names(flat)}: the slope is zero, so quadrature and max-error see "
        f"no effect from {'it' if len(flat) == 1 else 'them'} and quadrature gives {comparison.said('quadrature')}. "
        "But the result does change once the inputs move further. Trust Monte Carlo, which finds "
        f"{comparison.said('monte-carlo')}."
    )


def nonlinear(comparison: Comparison) -> Finding:
    """The formula bends within the uncertainties."""
    if comparison.linear is None:
        return list(METHODS), _no_slope(comparison)
    outcomes, methods = comparison.simulation.outcomes, bent(comparison)
    if outcomes and lopsided(comparison):
        return methods or ["quadrature", "monte-carlo"], f"{_bends(comparison, methods)} {_skew(comparison, outcomes)}"
    if outcomes and methods:
        advice = f"Trust Monte Carlo, which gives {comparison.said('monte-carlo')}."
        return methods, f"{_bends(comparison, methods)} {advice}"
    return None


def _no_slope(comparison: Comparison) -> str:
    sharp = few_names(name for name, term in comparison.model.contributions.items() if not math.isfinite(term))
    return (
        f"At this value of {sharp} the formula has a corner or an infinitely steep edge. There is no slope for "
        "quadrature or max-error to use. Trust Monte Carlo, which needs none and gives "
        f"{comparison.said('monte-carlo')}."
    )


def _bends(comparison: Comparison, methods: list[str]) -> str:
    text = (
        "Quadrature and max-error replace the formula by a straight line, but it bends noticeably within these "
        f"uncertainties.{_up_and_down(comparison)}"
    )
    results = [f"{METHODS[method].title} gives {comparison.said(method)}" for method in methods]
    return f"{text} Methods that follow the curve differ: {listed(results)}." if results else text


def _skew(comparison: Comparison, outcomes: Outcomes) -> str:
    low, high = outcomes.interval()
    tilt = (high + low - 2 * outcomes.quantile(0.5)) / (high - low)
    side = "above" if tilt > 0 else "below"
    shape = f"skewed, with a longer tail {side}" if abs(tilt) > _UNEVEN else "shifted"
    return (
        f"The simulated results are {shape}: 95% lie between {comparison.level(low)} and {comparison.level(high)}, "
        f"which is not centred on {comparison.level(comparison.model.value)}. A single ± is a poor summary of that; "
        "trust Monte Carlo, and quote its interval."
    )


def _up_and_down(comparison: Comparison) -> str:
    """The input whose effects when raised and when lowered differ most."""
    model = comparison.model
    try:
        ups = changes_when_raised(model)
        downs = {name: model.at({name: model.point[name] - u}) - model.value for name, u in model.uncertainties.items()}
    except UndefinedError:
        return ""
    name = max(ups, key=lambda name: abs(ups[name] + downs[name]))
    if abs(ups[name] + downs[name]) <= _UNEVEN * abs(ups[name]):
        return ""
    up, down = _move(comparison, ups[name]), _move(comparison, downs[name])
    return f" Raising {symbol(name)} by its uncertainty moves the result {up}; lowering it moves the result {down}."


def _move(comparison: Comparison, change: float) -> str:
    return f"{'up' if change > 0 else 'down'} by {comparison.show_uncertainty(abs(change))}"


def too_many_digits(comparison: Comparison) -> Finding:
    """The uncertainty is lost in the rounding of 16-digit arithmetic."""
    methods = comparison.apart("one-at-a-time", "min-max", "monte-carlo")
    if not (methods and 0 < (comparison.linear or 0) < _BLURRED * comparison.model.noise):
        return None
    return methods, (
        f"An uncertainty of {comparison.said('quadrature')} is tiny beside these values, and the "
        "computer keeps only about "
        "16 digits. That can blur the methods that recompute the result with moved inputs. Trust quadrature, which "
        "works from slopes."
    )


def outside_domain(comparison: Comparison) -> Finding:
    """Some draws are impossible."""
    share, stopped = comparison.simulation.invalid_fraction, _stopped_by_domain(comparison)
    if stopped:
        text = f"{next(iter(stopped.values())).statement}, so {method_titles(stopped)} cannot be used."
    elif share >= _STRAY_DRAWS:
        text = "Not far from these values the formula is undefined."
    else:
        return None
    if share:
        text += f" {percent(share, 3)} of the simulated experiments are impossible, and Monte Carlo leaves them out."
    if share < _FEW_DRAWS:
        return [*stopped, "monte-carlo"], f"{text} That is too few to matter: trust Monte Carlo."
    advice = "Trust Monte Carlo's interval most, and measure the inputs better if you can."
    return [*stopped, "monte-carlo"], f"{text} No ± fully describes this. {advice}"


def _stopped_by_domain(comparison: Comparison) -> dict[str, UndefinedError]:
    troubles = {method: comparison[method].trouble for method in METHODS}
    return {method: trouble for method, trouble in troubles.items() if trouble and not isinstance(trouble, PoleError)}


def unstable_spread(comparison: Comparison) -> Finding:
    """A denominator can come near zero."""
    methods, text = ["monte-carlo"], ""
    if isinstance(trouble := comparison["min-max"].trouble, PoleError):
        methods, text = ["min-max", "monte-carlo"], f"{trouble.statement}, so min-max gives no number. "
    if pole := comparison.simulation.pole:
        text += (
            f"The formula divides by {formula_text(pole.node)}, which is only {show(pole.distance, 2)} standard "
            "deviations from zero. The odd simulated experiment lands close to zero and gives an enormous result, so "
            "the standard deviation jumps from run to run and never settles. The quantiles hold still, so Monte Carlo "
            f"reports {comparison.simulation.statistic}, {comparison.said('monte-carlo')}. "
        )
    return (methods, f"{text}Trust the simulated interval, not a standard deviation.") if text else None
