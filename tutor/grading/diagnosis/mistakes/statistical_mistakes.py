"""The mistakes in finding a ± from readings, trials or an instrument, and in going from one meaning of ± to another."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from tutor.grading.diagnosis.mistakes import uncertainty_mistakes
from tutor.grading.diagnosis.procedure import (
    CLASSIC,
    OCCASIONAL,
    POINTED,
    RARE,
    SLACK,
    Mistake,
    Procedure,
    Slip,
    Slips,
    mistake,
    mistakes_in,
)
from tutor.grading.diagnosis.sites import MOST, readings_by
from tutor.propagation.expanded import coverage_factor, whole_dof
from tutor.propagation.inputs.components.evidence import ComponentKind, Makeup
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS, Z95
from tutor.propagation.inputs.readings import READING_RULES, Readings

_SOURCES: dict[ComponentKind, str] = {"resolution": "step", "tolerance": "tolerance", "scatter": "scatter"}
_DIVISORS = {"uniform": "√3", "triangular": "√6", "arcsine": "√2"}
_ROUND_K = 2  # what most people take 1.96 to be


@mistake("factor-misapplied", "Left out or repeated a factor such as √3 or k")
def divisor_misapplied(procedure: Procedure) -> Slips:
    """A limit not divided by the √3 or √6 of its shape, or divided by something else."""
    inputs = procedure.model.inputs
    shapes = {name: inputs[name].distribution for name in procedure.uncertainties if not inputs[name].readings}
    divisors = {name: _divisor(shape) for name, shape in shapes.items() if shape in _DIVISORS}
    if procedure.style == "max-error":
        return
    nudge = "The ± of {x} is a limit. What turns a limit of that shape into a standard uncertainty?"
    if len(divisors) > 1:
        yield Slip("using the limits as they stand", nudge, next(iter(divisors)), scales=divisors, weight=POINTED)
    for name, divisor in list(divisors.items())[:MOST]:
        slip, root = partial(Slip, nudge=nudge, about=name), _DIVISORS[shapes[name]]
        usual, odd = (POINTED, CLASSIC) if len(divisors) == 1 else (OCCASIONAL, RARE)
        yield slip("using the limit of {x} as it stands", scales={name: divisor}, weight=usual)
        yield slip("halving the limit of {x}", scales={name: divisor / 2}, weight=odd)
        for did, scale in _wrong_divisors(root, divisor):
            yield slip(did, scales={name: scale}, weight=RARE)


def _divisor(shape: str) -> float:
    return DISTRIBUTIONS[shape].half_width or 1.0


def _wrong_divisors(root: str, divisor: float) -> Iterator[tuple[str, float]]:
    for shape, other in _DIVISORS.items():
        if other != root and shape != "arcsine":
            yield f"dividing the limit of {{x}} by {other}", divisor / _divisor(shape)
    yield f"dividing the limit of {{x}} by {root} twice", 1 / divisor
    yield f"multiplying the limit of {{x}} by {root}", divisor**2
    yield f"dividing the whole width of {{x}} by {root}", 2
    yield f"dividing half the limit of {{x}} by {root}", 0.5


@mistake("factor-misapplied")
def coverage_misapplied(procedure: Procedure) -> Slips:
    """At 95%, the factor k applied again, or taken off and not put back."""
    model = procedure.model
    if model.coverage != "95" or procedure.key.rule:
        return
    nudge = "The result is wanted at 95%. Which of your numbers were at 95% already?"
    # Where the author does not bring it up, few students think of k at all.
    twice, dropped = (POINTED, CLASSIC) if "95" in procedure.key.question.prompt else (RARE, RARE)
    for k in (Z95, _ROUND_K):
        yield Slip("applying the factor k for 95% twice", nudge, factor=k, weight=twice)
        yield Slip("stopping at the standard uncertainty", nudge, factor=1 / k, weight=dropped)


@mistake("factor-misapplied")
def expansion_misapplied(procedure: Procedure) -> Slips:
    """An expanded uncertainty with k left out, applied twice, or taken from the wrong table."""
    expansion = procedure.key.propagated.expansion
    if expansion is None:
        return
    k, nudge = expansion.k, "The question asks for the expanded uncertainty, which is k times the standard one."
    yield Slip("leaving out the factor k", nudge, factor=1 / k, weight=POINTED, common=True)
    yield Slip("applying the factor k twice", "Multiply by k just once, at the end.", factor=k, weight=CLASSIC)
    yield Slip("dividing by k", nudge, factor=1 / k / k, weight=RARE)
    if not (expansion.level and expansion.row):
        return
    normal = coverage_factor(math.inf, expansion.level)
    nudge = "A few data give only a rough uncertainty, so k is Student's t at their degrees of freedom."
    for other in (normal, round(normal)):
        yield Slip(f"using {other:.3g} for Student's t", nudge, factor=other / k, weight=POINTED)
    fewest = min(term.dof for term in expansion.terms)
    if whole_dof(fewest) < expansion.row:
        nudge = "The other sources of error count too. What are the effective degrees of freedom of the result?"
        t = coverage_factor(fewest, expansion.level)
        yield Slip("taking t at the degrees of freedom of one source", nudge, factor=t / k, weight=CLASSIC)
    elif expansion.terms[0].readings:
        t = coverage_factor(expansion.row + 1, expansion.level)
        yield Slip("looking t up at n", "How many degrees of freedom have n readings?", factor=t / k, weight=CLASSIC)


@mistake("factor-misapplied")
def t_misapplied(procedure: Procedure) -> Slips:
    """A few readings taken to 95% without Student's t."""
    inputs = procedure.model.inputs
    factors = {
        name: procedure.uncertainties[name] / (readings.uncertainty(readings.rule) * inputs[name].unit.factor)
        for name, readings in readings_by(procedure, "sem", "sd").items()
    }
    if factors := {name: t for name, t in factors.items() if t > Z95}:
        nudge = "A few readings give only a rough s, so 95% takes Student's t with n − 1 degrees of freedom."
        slip = partial(Slip, nudge=nudge, about=next(iter(factors)), weight=POINTED)
        yield slip("leaving out Student's t", scales={name: 1 / t for name, t in factors.items()})
        singles = {
            name: math.sqrt(r.count) / factors[name]
            for name, r in readings_by(procedure, "sem").items()
            if name in factors
        }
        yield slip("using s as it stands, with neither √n nor Student's t", scales=singles, weight=CLASSIC)
        for k in (Z95, _ROUND_K):
            yield slip(f"using {k:.3g} for Student's t", scales={name: k / t for name, t in factors.items()})


@mistake("factor-misapplied")
def spread_for_interval(procedure: Procedure) -> Slips:
    """A simulation's standard deviation, where half its 95% interval is wanted."""
    model = procedure.model
    if procedure.method == "monte-carlo" and model.coverage == "limits":
        nudge = "The question wants the half-width that holds 95% of the trials."
        deviation = model.combined / COVERAGES[model.coverage].factor
        did = "giving the standard deviation of the trials"
        yield Slip(did, nudge, uncertainty=deviation, weight=POINTED, slack=_slack_of_trials(procedure))


@mistake("trials-as-readings", "Divided a simulation's spread by √N")
def trials_as_readings(procedure: Procedure) -> Slips:
    if procedure.method == "monte-carlo" and (trials := procedure.key.question.trials):
        nudge = "More trials do not make the measurement better. The uncertainty is the spread of the trials itself."
        did = f"dividing the spread of the trials by √{trials}"
        yield Slip(did, nudge, factor=trials**-0.5, weight=POINTED, slack=_slack_of_trials(procedure))


def _slack_of_trials(procedure: Procedure) -> float:
    key = procedure.key
    return SLACK + float(key.targets("monte-carlo")[0].tolerance - key.tolerance)


@mistake("n-for-n-minus-1", "Divided by n, not n − 1")
def n_for_n_minus_1(procedure: Procedure) -> Slips:
    """√(Σd²/n) for √(Σd²/(n − 1))."""
    if taken := readings_by(procedure, "sd", "sem"):
        nudge = "The mean came from the same readings. What does the sample standard deviation divide by?"
        scales = {name: math.sqrt(1 - 1 / readings.count) for name, readings in taken.items()}
        yield Slip("dividing by n inside s", nudge, scales=scales, weight=CLASSIC)
    if taken := readings_by(procedure, "sem"):
        nudge = "The n − 1 belongs inside s. What is s divided by, for the uncertainty of the mean?"
        scales = {name: 1 / math.sqrt(1 - 1 / readings.count) for name, readings in taken.items()}
        yield Slip("dividing s by √(n − 1)", nudge, scales=scales, weight=RARE)


@mistake("square-or-root-missing")
def variance_for_sd(procedure: Procedure) -> Slips:
    """s² for s."""
    for name, readings in readings_by(procedure, "sd", "sem").items() if procedure.is_lone_input else ():
        slip = partial(
            Slip, "forgetting the square root", "The sum of squares over n − 1 is s², in squared units. What is s?"
        )
        yield slip(scales={name: readings.sd})
        yield slip(scales={name: readings.uncertainty(readings.rule)}, weight=RARE)


@mistake("wrong-statistic", "Gave another statistic of the readings")
def wrong_spread(procedure: Procedure) -> Slips:
    """Half the range, the mean deviation or Σd², where another rule is asked for."""
    for name, readings in list(readings_by(procedure, *READING_RULES).items())[:MOST]:
        nudge = f"This question goes by {READING_RULES[readings.rule]}."
        for words, size, weight in _other_spreads(readings):
            scale = size * procedure.model.inputs[name].unit.factor / procedure.uncertainties[name]
            yield Slip(f"taking {words}", nudge, name, scales={name: scale}, weight=weight)


def _other_spreads(readings: Readings) -> Iterator[tuple[str, float, float]]:
    yield "half the range of the readings", readings.uncertainty("half-range"), CLASSIC
    yield "the mean distance of the readings from their mean", readings.uncertainty("mean-abs-dev"), OCCASIONAL
    if readings.rule in ("sd", "sem"):
        squares = readings.sd**2 * (readings.count - 1)
        yield "the sum of the squared deviations", squares, RARE
        yield "the root of the sum of squares with no division", math.sqrt(squares), RARE
    else:
        yield "s, the standard deviation", readings.uncertainty("sd"), OCCASIONAL
        yield "s/√n, the standard error", readings.uncertainty("sem"), OCCASIONAL
    if readings.rule != "half-range":
        yield "the whole range of the readings", 2 * readings.uncertainty("half-range"), RARE


@mistake("wrong-statistic")
def wrong_middle(procedure: Procedure) -> Slips:
    """The median, or the like, for the mean."""
    model, nudge = procedure.model, "The mean is the sum of all the readings, divided by how many there are."
    for name, given in list(model.inputs.items())[:MOST]:
        for words, middle, weight in _other_middles(given.readings) if given.readings else ():
            wrong = model.with_inputs(replace(given, value=middle))
            yield Slip(f"taking {words}", nudge, name, model=wrong, weight=weight, value_alone=True)


def _other_middles(readings: Readings) -> Iterator[tuple[str, float, float]]:
    numbers, total = readings.digits, readings.mean * readings.count
    yield "the median of the readings", float(statistics.median(numbers)), CLASSIC
    yield "the middle of the range of the readings", float(max(numbers) + min(numbers)) / 2, OCCASIONAL
    yield "the sum of the readings", total, RARE
    yield "the sum of the readings over n − 1", total / (readings.count - 1), OCCASIONAL


def with_source(procedure: Procedure, kind: ComponentKind) -> dict[str, Makeup]:
    return {name: m for name, m in procedure.makeups.items() if any(p.kind == kind and p.size for p in m.components)}


def scale_of(procedure: Procedure, makeup: Makeup, kind: ComponentKind, factor: float) -> float:
    """What a factor on one source of error does to the input's whole ±."""
    factors = [factor if part.kind == kind else 1.0 for part in makeup.components]
    pairs = list(zip(factors, makeup.components, strict=True))
    if procedure.style == "max-error":
        return math.fsum(times * part.whole for times, part in pairs) / makeup.whole
    return math.hypot(*(times * part.covered for times, part in pairs)) / makeup.covered


def _steps_scaled(procedure: Procedure, rule: str, factor: float) -> Iterator[tuple[str, dict[str, float]]]:
    """Someone who misuses one instrument's step misuses them all."""
    makeups = {name: m for name, m in with_source(procedure, "resolution").items() if m.instrument == rule}
    if makeups:
        yield next(iter(makeups)), {name: scale_of(procedure, m, "resolution", factor) for name, m in makeups.items()}


@mistake("full-range")
def whole_step_for_half(procedure: Procedure) -> Slips:
    nudge = "A reading is taken to the nearest step. How far can the true {x} be from it?"
    for name, scales in _steps_scaled(procedure, "half", 2):
        yield Slip("using the instrument's whole step", nudge, name, scales=scales, weight=POINTED)


@mistake("factor-misapplied")
def other_rule_for_a_step(procedure: Procedure) -> Slips:
    """Half the step, where the whole step or the step over √12 is asked for; or the whole, for the last."""
    nudge, half = "What does the question say to use for the step of {x}?", "using half the instrument's step"
    for name, scales in _steps_scaled(procedure, "full", 0.5):
        yield Slip(half, nudge, name, scales=scales, weight=POINTED)
    for did, factor in ((half, math.sqrt(3)), ("using the instrument's whole step", math.sqrt(12))):
        for name, scales in _steps_scaled(procedure, "uniform", factor) if procedure.style != "max-error" else ():
            yield Slip(did, nudge, name, scales=scales, weight=CLASSIC)


@mistake("input-ignored")
def source_ignored(procedure: Procedure) -> Slips:
    nudge = "{x} has more than one source of error, and each counts."
    for kind, source in _SOURCES.items():
        for name, makeup in list(with_source(procedure, kind).items())[:MOST]:
            if scale := scale_of(procedure, makeup, kind, 0.0):
                yield Slip(f"leaving out the {source} of {{x}}", nudge, name, scales={name: scale}, weight=CLASSIC)


def _beside_an_instrument(entry: Mistake) -> Mistake:
    """A slip in the readings changes only the part of the ± that is their scatter."""

    def slips(procedure: Procedure) -> Slips:
        makeups = with_source(procedure, "scatter")
        if not makeups:
            return
        model = procedure.model.with_inputs(*(makeup.evidence.raw for makeup in makeups.values()))
        for slip in entry.slips(Procedure(replace(procedure.key, model=model), procedure.method, procedure.right)):
            if makeups.keys() & slip.scales.keys():
                own = {n: scale_of(procedure, m, "scatter", slip.scales.get(n, 1.0)) for n, m in makeups.items()}
                yield replace(slip, scales={**slip.scales, **own})

    return replace(entry, title="", slips=slips)


_IN_READINGS = (uncertainty_mistakes.sd_for_sem, n_for_n_minus_1, wrong_spread)
STATISTICAL_MISTAKES = (*mistakes_in(globals()), *map(_beside_an_instrument, _IN_READINGS))
