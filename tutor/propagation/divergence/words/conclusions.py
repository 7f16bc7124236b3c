"""Agreement, advice, the shape of the results and the verdict, in words."""

from __future__ import annotations

import math

from tutor.measurement.formatting import percent, share_text, show
from tutor.propagation.divergence.advice import Advice
from tutor.propagation.divergence.agreement import Agreement, Straightness
from tutor.propagation.divergence.scatter import FewData, Scatter
from tutor.propagation.divergence.verdict import WORST_CASE_METHODS, Ground, Standing, Verdict
from tutor.propagation.divergence.words.fits import with_fit_cautions
from tutor.propagation.divergence.words.phrases import Scale, against, central, few_names, joined, lead_text, opening
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.distributions import ONE_SIGMA
from tutor.propagation.methods import METHODS

_SAME = 0.001  # a smaller gap hardly shows in three figures
_NO_GAIN = 0.01  # a simulation cannot tell a smaller gain from none
_STEEP_T = 5  # with fewer degrees of freedom, dropping a fraction of one can move t by over 5%
_RESULTS = "the result's"
_NEAR_POLE = (
    "The formula grows without limit for inputs that are quite likely, so the true result could lie far outside that "
    "range. Measure the inputs better."
)
_STRAIGHT = {
    Straightness.EXACT: "The formula is a straight line in its inputs, so its slopes tell the whole story.",
    Straightness.NEARLY: "Across these uncertainties the formula is nearly a straight line, so its slopes serve well.",
    Straightness.NOT: "",
}


def agreement_text(claim: Agreement, scale: Scale) -> str:
    if not claim.quadrature:
        return "The inputs' errors cancel out of this formula, so every method gives zero."
    others = [method for method in claim.methods if method != "quadrature"]
    names = "the other five methods" if len(claim.methods) == len(METHODS) else scale.titles(others)
    if claim.gap < _SAME:
        near = "gives the same" if len(others) == 1 else "give the same"
    else:
        near = f"{'is' if len(others) == 1 else 'are'} within {math.ceil(100 * claim.gap - _SAME)}% of that"
    return joined(
        f"{opening(scale.title('quadrature'))} gives {scale.plus_minus(claim.quadrature)}, and {names} {near}.",
        _STRAIGHT[claim.straightness],
        _little_to_combine(claim),
    )


def _little_to_combine(claim: Agreement) -> str:
    if claim.sole_input:
        return f"Only {symbol(claim.sole_input)} is uncertain, so there is nothing to combine."
    if not claim.dominant:
        return ""
    name, lead = claim.dominant
    so = (
        "it matters little how the rest is counted"
        if "max-error" in claim.methods
        else "dropping the rest loses little"
    )
    return f"The term of {symbol(name)} is {lead_text(lead)} the next, so {so}."


def advice_text(claim: Advice, scale: Scale) -> str:
    start, (first, second, *more) = f"By {scale.title(claim.method)},", claim.effects
    if claim.is_correlated:
        return _correlated_advice(claim, start)
    halving = _gain(claim.gain_if_halved, _RESULTS)
    if len(claim.leaders) > 1:
        return (
            f"{start} {few_names(claim.leaders)} matter about equally. Halving the uncertainty of "
            f"{symbol(claim.best)} alone would {halving}."
        )
    if claim.method == "weakest-link":
        rest = "the rule sees no gain in bettering anything else"
    else:
        others = "everything else" if more else symbol(second.input)
        rest = f"knowing {others} perfectly would {_gain(claim.gain_if_rest_exact, 'it')}"
    return (
        f"{start} {symbol(first.input)} {'dominates' if claim.dominant else 'matters most'}: alone it would give "
        f"{scale.plus_minus(first.alone)}, against {scale.plus_minus(second.alone)} from {symbol(second.input)}. "
        f"Halving its uncertainty would {halving}; {rest}."
    )


def _correlated_advice(claim: Advice, start: str) -> str:
    if claim.gain_if_halved < _NO_GAIN:
        return f"{start} with the correlation as it is, halving any one input's uncertainty gains little or nothing."
    return (
        f"{start} with the correlation as it is, halving the uncertainty of {symbol(claim.best)} would "
        f"{_gain(claim.gain_if_halved, _RESULTS)}. No other input offers more."
    )


def _gain(gain: float, what: str) -> str:
    if abs(gain) < _NO_GAIN:
        return f"change {what} by less than {percent(_NO_GAIN)}"
    return f"{'cut' if gain > 0 else 'raise'} {what} by {share_text(gain) if gain > 0 else percent(-gain)}"


def few_data_text(claim: FewData, scale: Scale) -> str:
    if claim.dof is None or claim.half_width is None:
        return (
            "These uncertainties rest on few data, so a 95% interval needs Student's t. The simulation leaves that out."
        )
    freedom = f"{show(claim.dof, 2)} {'degree' if claim.dof == 1 else 'degrees'} of freedom"
    if 1 < claim.dof < _STEEP_T and not math.isclose(claim.dof, round(claim.dof)):
        freedom += f", rounded down to {math.floor(claim.dof)}"
    return (
        f"The uncertainty rests on few data ({freedom}), so a 95% interval needs Student's t: "
        f"{scale.plus_minus(claim.half_width)}. The simulation leaves that out."
    )


def scatter_text(claim: Scatter, scale: Scale) -> str:
    if claim.few_data:
        sentences = [few_data_text(claim.few_data, scale)]
    elif claim.inner:
        sentences = [
            f"The {central(ONE_SIGMA)} of the results run from {scale.span(*claim.inner)}, and the central 95% from "
            f"{scale.span(claim.low, claim.high)}."
        ]
    else:
        sentences = [f"The central 95% of the results run from {scale.span(claim.low, claim.high)}."]
    if claim.is_lopsided:
        sentences.append("The results do not lie evenly about the value.")
    if claim.negative:
        sentences.append(
            f"{percent(claim.negative)} of them are negative. If that is impossible here, an input has been drawn "
            "from too wide a shape."
        )
    return joined(*sentences)


def verdict_text(claim: Verdict, scale: Scale) -> str:
    return joined(_disagreement(claim), with_fit_cautions(_verdict_on_methods(claim, scale), claim))


def _disagreement(claim: Verdict) -> str:
    if not claim.disagreeing:
        return ""
    return (
        f"The results for {few_names(claim.disagreeing)} disagree, so the ± is likely too small by every method. "
        "What follows is only about the arithmetic."
    )


def _sound(claim: Verdict) -> str:
    return "rightly worked out" if claim.disagreeing else "sound"


def _verdict_on_methods(claim: Verdict, scale: Scale) -> str:
    text = _VERDICTS[claim.ground](claim, scale)
    if claim.is_rough and claim.ground in (Ground.BORNE_OUT, Ground.SIMULATED):
        return f"{text} It rests on few data, though, so the uncertainty is itself only roughly known."
    return joined(text, few_data_text(claim.few_data, scale)) if claim.few_data else text


def _borne_out(claim: Verdict, scale: Scale) -> str:
    title = scale.title(claim.method)
    if claim.standing is Standing.CLOSE:
        return _good_enough(claim, scale)
    if claim.standing is Standing.SAME:
        return f"The {scale.plus_minus(claim.uncertainty)} by {title} is {_sound(claim)}: a simulation bears it out."
    return joined(_asked_falls_short(claim, scale), f"Go by {_named(claim, scale)}, which a simulation bears out.")


def _named(claim: Verdict, scale: Scale) -> str:
    """With its number, unless that has just been set beside the asked method's."""
    title = scale.title(claim.method)
    return title if claim.standing is Standing.APART else f"{title}, {scale.plus_minus(claim.uncertainty)}"


def _good_enough(claim: Verdict, scale: Scale) -> str:
    start, title = f"{opening(scale.title(claim.asked))} is good enough here", scale.title(claim.method)
    by_asked, trusted = scale.plus_minus(claim.by_asked), scale.plus_minus(claim.uncertainty)
    if by_asked == trusted:
        return f"{start}: it gives the same {trusted} as {title}."
    return f"{start}: its {by_asked} is close to the {trusted} by {title}."


def _asked_falls_short(claim: Verdict, scale: Scale) -> str:
    title = opening(scale.title(claim.asked)) if claim.asked else ""
    if claim.standing is Standing.UNSOUND:
        return f"{title} does not apply here."
    if claim.standing is Standing.APART and claim.by_asked is not None and claim.uncertainty is not None:
        return (
            f"{title} gives {scale.plus_minus(claim.by_asked)}, {against(claim.by_asked, claim.uncertainty)} the "
            f"{scale.plus_minus(claim.uncertainty)} by {scale.title(claim.method)}."
        )
    return ""


def _blurred(claim: Verdict, scale: Scale) -> str:
    return f"Go by {scale.title('quadrature')}, {scale.plus_minus(claim.uncertainty)}, which rounding does not blur."


def _simulated(claim: Verdict, scale: Scale) -> str:
    size = scale.plus_minus(claim.uncertainty)
    if claim.standing is Standing.CLOSE:
        return _good_enough(claim, scale)
    if claim.asked != claim.method:
        advice = f"Go by {_named(claim, scale)}, which follows the formula and the inputs' shapes as they are."
        return joined(_asked_falls_short(claim, scale), advice)
    if scale.coverage == "limits":
        return (
            f"Monte Carlo suits the question: its {size} spans 95% of the trials. That is a likely range, not a limit."
        )
    return f"The {size} by Monte Carlo is {_sound(claim)}, and the results are even enough for a single ±."


def _lopsided(claim: Verdict, scale: Scale) -> str:
    assert claim.interval
    fair = _fair_size(claim, scale)
    if claim.ground is Ground.LOPSIDED:
        why, trials = "The results are lopsided", "simulated results"
    else:
        why, trials = "Some simulated trials are impossible", "others"
    return joined(
        fair or _asked_falls_short(claim, scale),
        f"{why}, so {'a fuller report would add' if fair else 'a careful report gives'} a range: the "
        f"{central(claim.share)} of the {trials} run from {scale.span(*claim.interval)}.",
        "A standard uncertainty covers that share of a bell curve." if claim.share == ONE_SIGMA else "",
        _NEAR_POLE if claim.is_near_pole else "",
    )


def _fair_size(claim: Verdict, scale: Scale) -> str:
    if not claim.is_fair_size:
        return ""
    start = f"The {scale.plus_minus(claim.by_asked)} by {scale.title(claim.asked)}"
    if claim.standing is Standing.APART and claim.by_asked and claim.uncertainty:
        return (
            f"{start} is a fair estimate, {against(claim.by_asked, claim.uncertainty)} the "
            f"{scale.plus_minus(claim.uncertainty)} by {scale.title(claim.method)}."
        )
    return f"{start} gives the size of the scatter."


def _unbounded(claim: Verdict, scale: Scale) -> str:
    return (
        "The formula grows without limit for some inputs within their ±, which no method's ± can show. "
        "Measure the inputs better."
    )


def _impossible(claim: Verdict, scale: Scale) -> str:
    return "Hardly any simulated trial is possible, so no method can be trusted. Measure the inputs better."


def _worst_case(claim: Verdict, scale: Scale) -> str:
    if claim.asked in WORST_CASE_METHODS:
        start = f"A worst case was asked for, and {scale.title(claim.method)} is the right tool."
    elif claim.standing is Standing.CLOSE:
        start = _good_enough(claim, scale)
    else:
        start = _limits_call_for(f"max-error, {scale.plus_minus(claim.uncertainty)}", claim, scale)
    return joined(start, _bounds(claim, scale))


def _limits_call_for(remedy: str, claim: Verdict, scale: Scale) -> str:
    premise = "Each input's ± is a hard limit" if claim.are_limits else "Each input's ± is treated as a limit"
    if claim.standing is Standing.APART:
        asked = f"the {scale.plus_minus(claim.by_asked)} by {scale.title(claim.asked)}"
        return f"{premise}, but {asked} is not one: for that, go by {remedy}."
    return joined(_asked_falls_short(claim, scale), f"{premise}, so go by {remedy}.")


def _bounds(claim: Verdict, scale: Scale) -> str:
    assert claim.interval
    # On a curve the value ± max-error is not quite this range, which needs accounting for.
    start = "By min-max, which is exact, " if claim.is_estimate else ""
    if claim.are_limits:
        return opening(f"{start}the result cannot lie outside the range {scale.span(*claim.interval, 3)}.")
    span = scale.span(*claim.interval, 3)
    return opening(f"{start}the result stays in the range {span} as long as every input stays within its ±.")


def _uneven_worst_case(claim: Verdict, scale: Scale) -> str:
    if claim.asked == "min-max":
        start = "A worst case was asked for, and min-max is the right tool; as the formula bends, give both its ends."
    elif claim.asked == "max-error":
        start = (
            f"Max-error's {scale.plus_minus(claim.by_asked)} comes from slopes, but this formula "
            "bends, so the two ends "
            "that min-max finds describe the worst case better."
        )
    else:
        start = _limits_call_for("the two ends that min-max finds", claim, scale)
    return joined(start, _bounds(claim, scale))


def _no_worst_case(claim: Verdict, scale: Scale) -> str:
    return (
        "The formula has no value for some inputs within their ±, so no worst case can be given. "
        "Measure the inputs better."
    )


_VERDICTS = {
    Ground.BORNE_OUT: _borne_out,
    Ground.BLURRED: _blurred,
    Ground.SIMULATED: _simulated,
    Ground.LOPSIDED: _lopsided,
    Ground.PARTLY_IMPOSSIBLE: _lopsided,
    Ground.UNBOUNDED: _unbounded,
    Ground.IMPOSSIBLE: _impossible,
    Ground.WORST_CASE: _worst_case,
    Ground.UNEVEN_WORST_CASE: _uneven_worst_case,
    Ground.NO_WORST_CASE: _no_worst_case,
}
