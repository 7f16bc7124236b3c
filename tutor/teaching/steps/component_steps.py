"""Steps that derive an input's ±: from an instrument, a certificate, a count or several results."""

from __future__ import annotations

import math
from collections.abc import Iterator, Set

from tutor.grading.diagnosis.catalogue import OTHER_METHOD
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import symbol
from tutor.teaching.calculation.component_sums import DerivedSums, WeightSums
from tutor.teaching.calculation.component_words import component_lines, how_to_combine
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.steps.number_judge import NamedTrap, NumberJudge
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import number_step


def weighted_mean_steps(question: Question, name: str, sums: WeightSums, used: Set[Figure]) -> Iterator[Step]:
    x, unit = symbol(name), sums.mean.unit
    hints = (
        "A more precise result counts for more: its weight is w = 1/u².",
        "Add up weight × result, and divide by the sum of the weights.",
        f"The sum of the weights is {sums.weight.working}, and that of weight × result is {sums.moment.working}.",
    )
    judge = NumberJudge(question, sums.mean.value, unit, beside=sums.uncertainty.value)
    yield number_step(f"What is the weighted mean of the results for {x}?", hints, f"{x} =", sums.mean, judge)
    if sums.uncertainty in used:
        ladder = ("It is better known than the best single result.", "Take 1 over the root of the sum of the weights.")
        judge = NumberJudge(question, sums.uncertainty.value, unit)
        yield number_step("What is the uncertainty of that mean?", ladder, "It is", sums.uncertainty, judge)


def component_steps(question: Question, sums: DerivedSums) -> Iterator[Step]:
    x, unit = symbol(sums.given.name), sums.given.unit
    in_unit = f", in {unit_in_words(unit)}" if unit else ""
    for line in component_lines(sums):
        if not line.stages or line.used.numbers is None:
            continue
        *earlier, (last, _) = line.stages
        hints = (*(f"{how[:-1]}: {figure.working}." for how, figure in earlier), last)
        traps = [(figure.value, "That is on the way. There is one more thing to do to it.") for _, figure in earlier]
        source = "that" if line.fact else f"the {line.name}"
        asks = f"{line.fact} What uncertainty does {source} give {x}{in_unit}?".strip()
        label = f"u({x}) =" if line.used is sums.stated else f"From the {line.name}:"
        yield number_step(asks, hints, label, line.used, NumberJudge(question, line.used.value, unit, traps=traps))
    if how := how_to_combine(sums):
        hints = (f"{x} has more than one source of error, and each counts.", how)
        asks = f"What is the uncertainty of {x} from all its sources{in_unit}?"
        judge = NumberJudge(question, sums.stated.value, unit, traps=[_other_way(sums)])
        yield number_step(asks, hints, f"u({x}) =", sums.stated, judge)


def _other_way(sums: DerivedSums) -> NamedTrap:
    sizes = [part.used.value for part in sums.parts]
    if sums.adds_outright:
        return (
            math.hypot(*sizes),
            "That squares, adds and takes the root. The worst case simply adds them.",
            OTHER_METHOD,
        )
    return sum(sizes), "That adds them outright. Square each, add, and take the root.", OTHER_METHOD
