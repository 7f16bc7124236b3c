"""Why the methods diverge. Each cause is a test on this problem, and a text in this problem's numbers.

A method's ratio to quadrature is a product of at most four factors: bending, the inputs' shapes, adding
outright, and correlation. If the ratio is over 10% from 1, some factor is over 2% from 1, so every
divergence meets at least one of the tests below.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from tutor.errors import listed
from tutor.measurement.formatting import percent, show
from tutor.propagation.comparison import Comparison, differ
from tutor.propagation.divergence.tangent import (
    FACTOR,
    bent,
    independent,
    is_plain,
    lopsided,
    shapes_fail_to_cancel,
    straight_spread,
)
from tutor.propagation.extremes import PoleError
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Call, Power
from tutor.propagation.inputs.distributions import COVERAGES, Z95
from tutor.propagation.methods import METHODS, changes_when_raised, weighted_fractions

DOMINANT = 3

CauseText = tuple[list[str], str] | None
CAUSES: dict[str, Callable[[Comparison], CauseText]] = {}


@dataclass(frozen=True)
class Divergence:
    cause: str
    methods: tuple[str, ...]
    text: str


def cause(name: str) -> Callable[[Callable[[Comparison], CauseText]], Callable[[Comparison], CauseText]]:
    return lambda test: CAUSES.setdefault(name, test)


def divergences(found: Comparison) -> list[Divergence]:
    findings = {name: test(found) for name, test in CAUSES.items()} if found.model.uncertainties else {}
    return [Divergence(name, tuple(finding[0]), finding[1]) for name, finding in findings.items() if finding]


def _names(names: Iterable[str]) -> str:
    shown = [symbol(name) for name in names]
    return listed(shown if len(shown) < 6 else [*shown[:4], f"{len(shown) - 4} more"])


def _outright(found: Comparison) -> float:
    return sum(map(abs, found.model.contributions.values()))


def ratio_words(ratio: float) -> str:
    """How a number compares with another: '39% larger than', '13 times'."""
    if ratio >= 2:
        return f"{show(ratio, 2)} times"
    return f"{percent(abs(ratio - 1))} {'larger' if ratio > 1 else 'smaller'} than"


@cause("not-power-law")
def not_power_law(found: Comparison) -> CauseText:
    model, rule = found.model, found["weakest-link"]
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
    uncertain = [node for node in model.tree.nodes if not node.names.isdisjoint(model.uncertainties)]
    calls = [node.function for node in uncertain if isinstance(node, Call) and node.function not in ("sqrt", "abs")]
    if calls:
        what = "a logarithm" if calls[-1] in ("ln", "log10") else f"the function {calls[-1]}"
    elif any(isinstance(node, Power) and node.exponent in uncertain for node in uncertain):
        what = "an uncertain exponent"
    else:
        what = "a sum or difference"
    text = f"{start} This formula has {what}, which does not."
    real = {name: abs(term / model.value) for name, term in model.contributions.items() if model.value}
    misjudged = [name for name in real if differ(real[name], fractions[name], 0.1)]
    if name := max(misjudged, key=lambda each: fractions[each], default=None):
        text += (
            f" The rule assumes that the uncertainty in {symbol(name)} moves the result by {percent(fractions[name])}; "
            f"by the formula's slope it moves it by {percent(real[name])}."
        )
    if what == "a logarithm" and isinstance(model.tree, Call):
        text += " A logarithm turns a fractional change into an absolute one."
        if model.tree.function == "ln" and model.tree.argument.names == {weakest} and len(model.tree.nodes) == 2:
            text += (
                f" So {percent(fractions[weakest])} in {symbol(weakest)} is simply {show(fractions[weakest], 2)} in "
                "its "
                f"logarithm; the rule goes wrong by multiplying that by the logarithm itself, {show(abs(model.value))}."
            )
    linear = found["quadrature"].uncertainty
    text += f" Used anyway, the rule gives {found.said('weakest-link')}"
    if linear and "weakest-link" in found.diverging:
        compared = f", {ratio_words(rule.uncertainty / linear)} quadrature's {found.said('quadrature')}"
        return ["weakest-link"], f"{text}{compared if rule.uncertainty else ''}. Do not trust it here."
    luck = ", which happens to be near quadrature for these numbers" if linear else ""
    return ["weakest-link"], f"{text}{luck}. Do not rely on it here."


@cause("no-dominant-term")
def no_dominant_term(found: Comparison) -> CauseText:
    """The largest term is under three times the next, or many small ones add up."""
    if not found["weakest-link"].applies or len(found.budget) < 2:
        return None
    first, second = found.budget[:2]
    if not (first.contribution and second.contribution):
        return None
    lead, short = first.contribution / second.contribution, 1 - first.contribution / independent(found)
    if lead >= DOMINANT - 1e-9 and not (short > FACTOR and "weakest-link" in found.diverging):
        return None
    fractions = weighted_fractions(found.model)
    sizes = f"{percent(fractions[first.input])} against {percent(fractions[second.input])}"
    if lead >= DOMINANT - 1e-9:
        why = f"it leads {symbol(second.input)} by {sizes}, but the many smaller terms add up"
    else:
        ahead = "no larger than" if lead < 1.005 else f"only {show(lead, 2 if 1.05 < lead < 2.95 else 3)} times"
        why = f"its term is {ahead} that of {symbol(second.input)} ({sizes}), and the rule needs a lead of three times"
    return ["weakest-link"], (
        f"The weakest-link rule keeps {symbol(first.input)} and drops the rest, but {why}. Dropping them leaves its "
        f"{found.said('weakest-link')} about {percent(short)} short of all the terms in quadrature. It is a fair "
        "first estimate; trust the methods that count every input."
    )


@cause("worst-case-unlikely")
def worst_case_unlikely(found: Comparison) -> CauseText:
    """Several terms matter, so their sum exceeds their quadrature."""
    methods, worst = found.apart("max-error", "min-max"), found["max-error"].uncertainty
    methods = [method for method in methods if found[method].uncertainty is not None]
    if not (methods and worst and _outright(found) > (1 + FACTOR) * independent(found)):
        return None
    matter = [entry.input for entry in found.budget if (entry.contribution or 0) > 0.01 * _outright(found)]
    text = (
        "Max-error and min-max suppose that the errors in "
        f"{_names(matter or found.model.uncertainties)} all push the same "
        f"way at once, each at its full size. So max-error gives {found.said('max-error')}, against "
        f"{found.said('quadrature')} by quadrature, which lets errors partly cancel."
    )
    if sample := found.simulation.outcomes:
        value = found.model.value
        beyond = sample.share_outside(value - worst, value + worst)
        rarely = f"only {percent(beyond)}" if beyond < 0.25 else percent(beyond)
        text += f" In the simulation {rarely if beyond > 1e-4 else 'almost none'} of the experiments stray that far"
        if linear := found["quadrature"].uncertainty:
            text += f", while {percent(sample.share_outside(value - linear, value + linear))} pass quadrature's ±"
        text += "."
    if found.model.coverage == "limits":
        return methods, f"{text} Trust the worst case for a guarantee, and quadrature for the likely error."
    return methods, f"{text} The worst case overstates the likely error: use it only as a cautious bound."


@cause("correlated")
def correlated(found: Comparison) -> CauseText:
    model, linear = found.model, found["quadrature"].uncertainty
    if not model.correlations or linear is None:
        return None
    terms = model.contributions
    (a, b), rho = max(model.correlations.items(), key=lambda item: abs(item[1] * terms[item[0][0]] * terms[item[0][1]]))
    alone = independent(found)
    methods = found.apart("max-error", "weakest-link", "one-at-a-time", "min-max")
    if not differ(alone, linear, FACTOR):
        return None
    return methods or ["quadrature", "monte-carlo"], (
        f"The errors in {symbol(a)} and {symbol(b)} are linked (correlation {show(rho, 2)}), and in this formula "
        f"they tend to {'cancel' if linear < alone else 'reinforce each other'}. Counting that gives "
        f"{found.said('quadrature')}; treating the inputs as independent would give "
        f"{found.show_uncertainty(alone, 3)}. "
        "Only quadrature and Monte Carlo allow for correlation, so trust those."
    )


@cause("repeated-variable")
def repeated_variable(found: Comparison) -> CauseText:
    """The special rules would count one input as two."""
    model = found.model
    if not model.repeated or found["quadrature"].uncertainty is None:
        return None
    each = [abs(slope * model.unit_scale * model.uncertainties[name]) for name, slope in model.written_slopes]
    if differ(math.hypot(*each), independent(found), 0.005):
        method, title, naive = "quadrature", "in quadrature", math.hypot(*each)
    elif differ(sum(each), _outright(found), 0.005):
        method, title, naive = "max-error", "for max-error", sum(each)
    else:
        return None
    return [method], (
        f"{_names(model.repeated)} {'appears' if len(model.repeated) == 1 else 'appear'} more than once, with the "
        "same error each time. The sum and product rules, applied step by step, would treat each appearance as a "
        f"separate measurement and give {found.show_uncertainty(naive, 3)} {title}. Partial "
        "derivatives count each input "
        f"once and give {found.said(method)}: trust those."
    )


@cause("zero-slope")
def zero_slope(found: Comparison) -> CauseText:
    """First order sees nothing of an input that does move the result."""
    model = found.model
    flat = [name for name, term in model.contributions.items() if term == 0]
    linear, simulated = found["quadrature"].uncertainty, found["monte-carlo"].uncertainty
    if linear is None or not flat:
        return None
    methods = [method for method in bent(found) if (found[method].uncertainty or 0) > linear]
    if not methods:
        return None
    return ["quadrature", "max-error", *methods], (
        f"At these values the formula is flat in {_names(flat)}: the slope is zero, so quadrature and max-error see "
        f"no effect from {'it' if len(flat) == 1 else 'them'} and quadrature gives {found.said('quadrature')}. But "
        "the result does change once the inputs move further. Trust Monte Carlo, which finds "
        f"{found.show_uncertainty(simulated, 3)}."
    )


@cause("nonlinear")
def nonlinear(found: Comparison) -> CauseText:
    """The formula bends within the uncertainties."""
    model, sample = found.model, found.simulation.outcomes
    if found["quadrature"].uncertainty is None:
        sharp = _names(name for name, term in model.contributions.items() if not math.isfinite(term))
        return list(METHODS), (
            f"At this value of {sharp} the formula has a corner or an infinitely steep edge. There is no slope for "
            "quadrature or max-error to use. Trust Monte Carlo, which needs none and gives "
            f"{found.said('monte-carlo')}."
        )
    methods, skewed = bent(found), lopsided(found)
    if sample is None or not (methods or skewed):
        return None
    text = (
        "Quadrature and max-error replace the formula by a straight line, but it bends noticeably within these "
        f"uncertainties.{_up_and_down(found)}"
    )
    if methods:
        text += (
            " Methods that follow the curve differ: "
            f"{listed(f'{METHODS[m].title} gives {found.said(m)}' for m in methods)}."
        )
    low, high = sample.interval()
    if not skewed:
        return methods, f"{text} Trust Monte Carlo, which gives {found.said('monte-carlo')}."
    tilt = (high + low - 2 * sample.quantile(0.5)) / (high - low)
    shape = f"skewed, with a longer tail {'above' if tilt > 0 else 'below'}" if abs(tilt) > 0.05 else "shifted"
    return methods or ["quadrature", "monte-carlo"], (
        f"{text} The simulated results are {shape}: "
        f"95% lie between {found.level(low)} and {found.level(high)}, which is not centred on "
        f"{found.level(model.value)}. "
        "A single ± is a poor summary of that; trust Monte Carlo, and quote its interval."
    )


def _up_and_down(found: Comparison) -> str:
    """The input whose step up and step down differ most."""
    model = found.model
    try:
        ups = changes_when_raised(model)
        downs = {
            name: model.at({name: model.point[name] - step}) - model.value for name, step in model.uncertainties.items()
        }
    except UndefinedError:
        return ""
    name = max(ups, key=lambda each: abs(ups[each] + downs[each]))
    if abs(ups[name] + downs[name]) <= 0.05 * abs(ups[name]):
        return ""
    up, down = (
        f"{'up' if move > 0 else 'down'} by {found.show_uncertainty(abs(move))}" for move in (ups[name], downs[name])
    )
    return f" Raising {symbol(name)} by its uncertainty moves the result {up}; lowering it moves the result {down}."


@cause("too-many-digits")
def too_many_digits(found: Comparison) -> CauseText:
    """The uncertainty is lost in the rounding of 16-digit arithmetic."""
    methods = found.apart("one-at-a-time", "min-max", "monte-carlo")
    if not (methods and 0 < (found["quadrature"].uncertainty or 0) < 50 * found.model.noise):
        return None
    return methods, (
        f"An uncertainty of {found.said('quadrature')} is tiny beside these values, and the computer keeps only about "
        "16 digits. That can blur the methods that recompute the result with moved inputs. Trust quadrature, which "
        "works from slopes."
    )


@cause("outside-domain")
def outside_domain(found: Comparison) -> CauseText:
    """Some draws are impossible."""
    sample = found.simulation.outcomes
    share = sample.invalid_fraction if sample else 1.0
    troubles = {method: found[method].trouble for method in METHODS if found[method].trouble}
    stopped = [method for method, trouble in troubles.items() if not isinstance(trouble, PoleError)]
    if share < 1e-4 and not stopped:
        return None
    where = str(troubles[stopped[0]]) if stopped else "Not far from these values the formula is undefined."
    text = f"{where[:-1]}, so {listed(METHODS[m].title for m in stopped)} cannot be used." if stopped else where
    if share:
        text += f" {percent(share, 3)} of the simulated experiments are impossible, and Monte Carlo leaves them out."
    if share < 0.01:
        return [*stopped, "monte-carlo"], f"{text} That is too few to matter: trust Monte Carlo."
    return [*stopped, "monte-carlo"], (
        f"{text} No ± fully describes this. Trust Monte Carlo's interval most, and measure the inputs better if you "
        "can."
    )


@cause("unstable-spread")
def unstable_spread(found: Comparison) -> CauseText:
    """A denominator can come near zero."""
    pole, trouble = found.simulation.pole, found["min-max"].trouble
    blocked = isinstance(trouble, PoleError)
    if not (pole or blocked):
        return None
    text = f"{str(trouble)[:-1]}, so min-max gives no number. " if blocked else ""
    if pole:
        text += (
            f"The formula divides by {formula_text(pole.node)}, which is only "
            f"{show(pole.distance, 2)} standard deviations "
            "from zero. The odd simulated experiment lands close to zero and gives an enormous result, so the "
            "standard deviation jumps from run to run and never settles. The quantiles hold still, so Monte Carlo "
            f"reports {found.simulation.statistic}, {found.said('monte-carlo')}. "
        )
    return [*["min-max"] * blocked, "monte-carlo"], f"{text}Trust the simulated interval, not a standard deviation."


@cause("bounded-inputs")
def bounded_inputs(found: Comparison) -> CauseText:
    """The inputs' shapes change the interval."""
    model, linear = found.model, found["quadrature"].uncertainty
    if shapes_fail_to_cancel(found):
        return ["monte-carlo"], (
            "Quadrature finds that the linked errors cancel exactly, but errors drawn from differently shaped "
            f"distributions cannot match every time. Trust Monte Carlo, which gives {found.said('monte-carlo')}."
        )
    if not linear or is_plain(found) or (straight := found.simulation.straightened) is None:
        return None
    worst = found["max-error"].uncertainty or 0.0
    widths = found.apart("max-error", "min-max") if differ(worst, _outright(found), FACTOR) else []
    bell = Z95 * linear / COVERAGES[model.coverage].factor
    reshaped = differ(straight.half_width(), bell, 0.05)
    shifted = "monte-carlo" in found.diverging and differ(straight_spread(found), linear, FACTOR)
    if not (widths or reshaped or shifted):
        return None
    shapes = found.simulation.sampler.assumptions()
    text = "Each ± is meant as a limit, but the inputs are drawn from bell curves, which have none."
    if name := next((entry.input for entry in found.budget if shapes[entry.input] != "normal"), None):
        drawn = "by resampling its readings" if shapes[name] == "resample" else f"from a {shapes[name]} distribution"
        text = f"{symbol(name)} is drawn {drawn.replace('a arc', 'an arc')}, not from a bell curve."
    if reshaped:
        text += (
            " With these shapes 95% of results lie within about ± "
            f"{found.show_uncertainty(straight.half_width(), 3)}, where "
            f"a bell curve of the same spread would need ± {found.show_uncertainty(bell, 3)}."
        )
    if shifted and model.coverage == "limits":
        text += (
            f" Limits added in quadrature ({found.said('quadrature')}) hold no fixed share of the results, while "
            f"Monte Carlo's {found.said('monte-carlo')} holds 95%."
        )
    elif shifted and model.correlations and len(set(shapes.values())) > 1:
        text += (
            " Errors of different shapes cannot follow each other as closely as quadrature assumes, so Monte Carlo "
            f"gives {found.said('monte-carlo')}."
        )
    if widths:
        text += (
            " Max-error and min-max use a bounded input's whole half-width, while the other methods first convert it, "
            f"so max-error comes to {found.said('max-error')} against quadrature's {found.said('quadrature')}."
        )
    return [*widths, *["monte-carlo"] * (reshaped or shifted)], f"{text} For an interval, trust Monte Carlo."
