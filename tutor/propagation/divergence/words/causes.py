"""The causes of divergence in words. A cause explains; only the verdict says what to trust."""

from __future__ import annotations

from tutor.errors import listed
from tutor.measurement.formatting import percent, share_text, show
from tutor.propagation.budget import dominates, tied_for_largest
from tutor.propagation.divergence.bending import (
    Bends,
    NoSlope,
    OutsideDomain,
    TooManyDigits,
    UnstableSpread,
    ZeroSlope,
)
from tutor.propagation.divergence.causes import FewTrials
from tutor.propagation.divergence.combining import Correlated, RepeatedVariable, WorstCaseUnlikely
from tutor.propagation.divergence.input_shapes import BoundedInputs
from tutor.propagation.divergence.tangent import Swing
from tutor.propagation.divergence.weakest_link import NoDominantTerm, NotPowerLaw
from tutor.propagation.divergence.words.phrases import Scale, against, central, few_names, joined, lead_text
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.inputs.distributions import ONE_SIGMA, RESAMPLE

_DRAWN = {RESAMPLE: "by resampling the readings", "arcsine": "from an arcsine distribution"}
_FOOTING = {"standard": "a standard deviation", "95": "1.96 standard deviations", "limits": "√3 standard deviations"}
_CONVERTED_STEP = {**_FOOTING, "standard": "its standard uncertainty"}


def not_power_law_text(claim: NotPowerLaw, scale: Scale) -> str:
    if claim.by_rule is None:
        return (
            f"The weakest-link rule works from percentages. {symbol(claim.zero_input or '')} is zero, so it has no "
            "percentage uncertainty, and the rule gives no number."
        )
    used = f"Used anyway, it gives {scale.size(claim.by_rule)}"
    if claim.quadrature is not None:
        used += f", {_beside_quadrature(claim.by_rule, claim.quadrature, scale)}"
    return joined(
        f"The weakest-link rule is only for products, quotients and powers, and this formula has {_obstacle(claim)}.",
        f"{used}.",
        _misjudgement(claim),
    )


def _beside_quadrature(number: float, quadrature: float, scale: Scale) -> str:
    return f"{against(number, quadrature)} the {scale.size(quadrature)} by {scale.title('quadrature')}"


def _obstacle(claim: NotPowerLaw) -> str:
    if claim.function:
        return "a logarithm" if FUNCTIONS[claim.function].takes == "logged" else f"the function {claim.function}"
    return "an uncertain exponent" if claim.uncertain_exponent else "a sum or difference"


def _misjudgement(claim: NotPowerLaw) -> str:
    if claim.logged:
        name, fraction = claim.logged
        return (
            f"A logarithm turns a fractional change into an absolute one: {percent(fraction)} in {symbol(name)} is "
            f"simply {show(fraction, 2)} in its logarithm. The rule goes wrong by multiplying that by the logarithm "
            f"itself, {show(abs(claim.value))}."
        )
    if wrong := claim.misjudged:
        return (
            f"It supposes that the uncertainty in {symbol(wrong.input)} moves the result by {percent(wrong.by_rule)}, "
            f"where the formula's slope gives {percent(wrong.by_slope)}."
        )
    return f"It has the term of {symbol(claim.kept)} about right, but drops the rest." if claim.kept else ""


def no_dominant_term_text(claim: NoDominantTerm, scale: Scale) -> str:
    (first, largest), (second, runner_up) = claim.first, claim.second
    sizes = f"{percent(largest)} against {percent(runner_up)}"
    if dominates(largest, runner_up):
        why = "the smaller terms together still count"
    elif len(tied_for_largest([largest, runner_up])) > 1:
        why = f"that of {symbol(second)} is about as large ({sizes})"
    else:
        why = f"it is only {lead_text(claim.lead)} that of {symbol(second)} ({sizes}), and the rule needs three times"
    dropped = "Without the rest, and without the correlation," if claim.is_correlated else "Without the rest"
    return (
        f"The weakest-link rule keeps only the term of {symbol(first)}, but {why}. {dropped} it gives "
        f"{scale.size(claim.by_rule)}, {_beside_quadrature(claim.by_rule, claim.quadrature, scale)}."
    )


def _directions(claim: WorstCaseUnlikely) -> str:
    high, low = claim.too_high, claim.too_low
    if high and low:
        return f"errors in opposite directions, {few_names(high)} too high but {few_names(low)} too low"
    return f"errors in {few_names(high or low)} in the same direction"


def worst_case_unlikely_text(claim: WorstCaseUnlikely, scale: Scale) -> str:
    text = f"Max-error gives {scale.size(claim.max_error)}"
    if scale.coverage != "limits":
        text += f", {_beside_quadrature(claim.max_error, claim.quadrature, scale)}"
    subject = "Like min-max, it" if claim.is_min_max_corner else "It"
    case = "what the slopes make the worst case" if claim.is_bent and not claim.is_min_max_corner else "the worst case"
    return joined(f"{text}. {subject} takes {case}: full-size {_directions(claim)}.", _rarity(claim, scale))


def _rarity(claim: WorstCaseUnlikely, scale: Scale) -> str:
    if claim.likely:
        return (
            f"Errors seldom reach their limits together: 95% of simulated results run from {scale.span(*claim.likely)}."
        )
    if claim.beyond is None:
        return ""
    if not claim.beyond:
        return "No simulated trial lands that far out."
    why = "The formula bends, and an error can exceed its ±" if claim.is_bent else "An error can exceed its ±"
    return f"{why}: {share_text(claim.beyond)} of simulated trials land further out."


def _correlation(rho: float) -> str:
    return f"{'very nearly ' if abs(round(rho, 3)) == 1 != abs(rho) else ''}{show(rho, 3)}"


def correlated_text(claim: Correlated, scale: Scale) -> str:
    a, b = map(symbol, claim.pair)
    effect = "cancel" if claim.quadrature < claim.if_independent else "reinforce each other"
    return (
        f"The errors in {a} and {b} are linked (correlation {_correlation(claim.correlation)}), and in this formula "
        f"they tend to {effect}. Counting {'all the links' if claim.other_pairs else 'the link'}, "
        f"{scale.title('quadrature')} gives {scale.size(claim.quadrature)}; for independent inputs it would give "
        f"{scale.size(claim.if_independent)}. Of the other methods, only Monte Carlo counts correlation."
    )


def repeated_variable_text(claim: RepeatedVariable, scale: Scale) -> str:
    aside = ", before correlation is counted" if claim.is_correlated else ""
    on_scale = ", with temperatures in kelvin" if claim.is_in_kelvin else ""
    return (
        f"{few_names(claim.inputs)} {'appears' if len(claim.inputs) == 1 else 'each appear'} more than once, with the "
        f"same error every time. Taking each appearance as a separate measurement, as the step-by-step rules do, gives "
        f"{scale.size(claim.counted_apart)} by {scale.title(claim.methods[0])}{on_scale}. Counting each input once "
        f"gives {scale.size(claim.counted_once)}{aside}."
    )


def zero_slope_text(claim: ZeroSlope, scale: Scale) -> str:
    names, them = few_names(claim.inputs), "it" if len(claim.inputs) == 1 else "them"
    larger = listed(f"{scale.title(method)} gives {scale.size(size)}" for method, size in claim.larger)
    return (
        f"At these values the formula is flat in {names}, so {scale.title('quadrature')} and max-error, which work "
        f"from slopes, see no effect from {them}. But away from these values the result does depend on {them}: "
        f"{larger}, against {scale.size(claim.quadrature)} by {scale.title('quadrature')}."
    )


def no_slope_text(claim: NoSlope, scale: Scale) -> str:
    return (
        f"At this value of {few_names(claim.inputs)} the formula has a corner or an infinitely steep edge, so there "
        f"is no slope for {scale.title('quadrature')} or max-error to use."
    )


def bends_text(claim: Bends, scale: Scale) -> str:
    return joined(
        "The formula is not a straight line across these uncertainties.",
        _swung(claim.swing, claim.stepped, scale) if claim.swing else "",
        _followed(claim, scale),
        _far_out(claim.bulk, scale) if claim.bulk else "",
        _leaning(claim) if claim.longer_side else "",
    )


def _swung(swing: Swing, stepped: float | None, scale: Scale) -> str:
    name, raised, lowered = symbol(swing.input), _move(swing.raised, scale), _move(swing.lowered, scale)
    step, instead = "its ±", ""
    if stepped is not None:
        step = "its whole half-width"
        size = _CONVERTED_STEP[scale.coverage]
        instead = f"One-at-a-time raises it by {size} instead, which {_move(stepped, scale)}."
    if raised == lowered:
        return joined(f"Changing {name} by {step}, either way, {raised}.", instead)
    return joined(f"Raising {name} by {step} {raised}, and lowering it {lowered}.", instead)


def _far_out(bulk: float, scale: Scale) -> str:
    return (
        "Monte Carlo's standard deviation is swollen by the trials that land far out: half the range of the "
        f"{central(ONE_SIGMA)} is only {scale.size(bulk)}."
    )


def _followed(claim: Bends, scale: Scale) -> str:
    results = [
        f"{scale.title(method)} gives {scale.size(size)} ({scale.size(straight)} on a straight line)"
        for method, size, straight in claim.curved
        if straight
    ]
    if not results:
        return ""
    cut_short = "Monte Carlo follows it only as far as it is defined." if claim.is_cut_short else ""
    return joined(f"Following the curve, {listed(results)}.", cut_short)


def _leaning(claim: Bends) -> str:
    further, nearer = ("above", "below") if claim.longer_side > 0 else ("below", "above")
    lie = (
        f"all lie {further} the value" if claim.is_one_sided else f"reach further {further} the value than {nearer} it"
    )
    return f"The {central(claim.share)} of the simulated results {lie}."


def _move(change: float, scale: Scale) -> str:
    if not change:
        return "leaves the result as it is"
    return f"moves the result {'up' if change > 0 else 'down'} by {scale.size(abs(change))}"


def too_many_digits_text(claim: TooManyDigits, scale: Scale) -> str:
    return (
        f"An uncertainty of {scale.size(claim.quadrature)} is tiny beside these values, and the computer keeps only "
        f"about 16 digits. That blurs {scale.titles(claim.methods)}, where the result is worked out "
        "again with moved inputs."
    )


def outside_domain_text(claim: OutsideDomain, scale: Scale) -> str:
    if claim.trouble:
        start = (
            f"{claim.trouble.shown} has no value for some inputs near the measured ones, so "
            f"{scale.titles(claim.stopped)} "
            "cannot be used."
        )
    else:
        start = "Not far from these values the formula is undefined."
    if not claim.impossible:
        return start
    share = percent(claim.impossible, 3)
    return f"{start} In a simulation {share} of the trials are impossible, and Monte Carlo leaves them out."


def unstable_spread_text(claim: UnstableSpread, scale: Scale) -> str:
    start = f"{claim.unbounded.statement}, so min-max gives no number." if claim.unbounded else ""
    if not (claim.pole and claim.central_share):
        return start
    if claim.pole.distance is None:
        near = "which it can"
    else:
        near = f"which happens {show(claim.pole.distance, 2)} standard deviations from the measured values"
    return joined(
        start,
        f"The formula grows without limit as {formula_text(claim.pole.node)} nears zero, {near}. "
        "A trial that lands close to that gives an "
        "enormous result, so the standard deviation of a long simulation can jump from one run to the next. "
        f"Monte Carlo's ± is half the range of the {central(claim.central_share)} of the trials, which holds still.",
    )


def bounded_inputs_text(claim: BoundedInputs, scale: Scale) -> str:
    sentences = [_drawn(claim)]
    if claim.of_limits:
        simulated, root_sum = map(scale.size, claim.of_limits)
        sentences.append(
            f"Monte Carlo's {simulated} covers 95% of the trials, while the root sum of squares of limits, "
            f"{root_sum}, covers no fixed share."
        )
    elif claim.reshaped:
        shaped, bell = claim.reshaped
        sentences.append(
            f"By shape alone, 95% of the trials would lie within {scale.plus_minus(shaped)}, where a bell curve with "
            f"the same standard deviation needs {scale.plus_minus(bell)}."
        )
    if claim.unlinked:
        sentences.append(
            f"Errors of different shapes cannot follow each other as closely as {scale.title('quadrature')} assumes: "
            f"Monte Carlo gives {scale.size(claim.unlinked[0])}, against {scale.size(claim.unlinked[1])}."
        )
    if claim.whole_widths:
        sentences.append(_converted(claim.whole_widths[0], scale))
    return joined(*sentences)


def _drawn(claim: BoundedInputs) -> str:
    if not claim.drawn:
        return "Each ± is meant as a limit, but the inputs are drawn from bell curves, which have none."
    by_shape: dict[str, list[str]] = {}
    for name, shape in claim.drawn:
        by_shape.setdefault(shape, []).append(name)
    drawn = (
        f"{few_names(names)} {_DRAWN.get(shape, f'from a {shape} distribution')}" for shape, names in by_shape.items()
    )
    return f"The simulation draws {listed(drawn)}, not from a bell curve."


def _converted(worst: float, scale: Scale) -> str:
    return (
        f"Max-error ({scale.size(worst)}) and min-max use a bounded input's whole half-width, while "
        f"{scale.title('quadrature')} first converts it to {_FOOTING[scale.coverage]}."
    )


def few_trials_text(claim: FewTrials, scale: Scale) -> str:
    if claim.simulated is None:
        start = f"Of only {claim.trials:,} trials, too few were possible to give a number."
    else:
        start = (
            f"With only {claim.trials:,} trials, chance alone moves Monte Carlo's {scale.size(claim.simulated)} by "
            f"about {scale.size(claim.chance, 1)} from run to run."
        )
    return f"{start} Many more trials give {scale.size(claim.settled)}."
