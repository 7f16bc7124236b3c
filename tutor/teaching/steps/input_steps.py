"""Steps that prepare an input: the statistics of its readings, a percentage as an amount, or a half-width."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.readings import READING_RULES
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.component_sums import DerivedSums
from tutor.teaching.calculation.input_sums import InputSums, ReadingSums
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.steps.component_steps import component_steps, weighted_mean_steps
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import number_step

_HOW_TO_SCATTER = {
    "half-range": "Subtract the smallest reading from the largest, and halve.",
    "mean-abs-dev": "Average the readings' distances from the mean, ignoring signs.",
}


def readings_steps(question: Question, name: str, sums: ReadingSums) -> list[Step]:
    """The mean, and on to the uncertainty that the readings' rule gives."""
    steps = _ReadingsSteps(question, name, sums)
    after_the_mean = {"sd": [steps.sd], "sem": [steps.sd, steps.sem]}.get(sums.rule, [steps.scatter])
    return [steps.mean(), *(make() for make in after_the_mean)]


class _ReadingsSteps:
    def __init__(self, question: Question, name: str, sums: ReadingSums) -> None:
        self.readings, self.x, self.sums = sums.readings, symbol(name), sums
        self.judge = partial(NumberJudge, question, unit=sums.unit)

    def mean(self) -> Step:
        hints = (
            "The best value from repeated readings is their mean.",
            "Add the readings and divide by how many there are.",
        )
        judge = self.judge(self.readings.mean, beside=self.readings.uncertainty("sem"))
        return number_step(f"What is the mean of the readings of {self.x}?", hints, "mean =", self.sums.mean, judge)

    def scatter(self) -> Step:
        trap = (2 * self.readings.uncertainty("half-range"), "That is the whole range.")
        judge = self.judge(self.sums.scatter.value, traps=[trap])
        hints = ("How widely do the readings scatter?", _HOW_TO_SCATTER[self.sums.rule])
        asks = f"What is {READING_RULES[self.sums.rule]} of {self.x}?"
        return number_step(asks, hints, f"u({self.x}) =", self.sums.scatter, judge)

    def sd(self) -> Step:
        sd, count = self.readings.sd, self.sums.count
        hints = (
            "Start from each reading's distance from the mean.",
            "Square the distances, add them, divide by n − 1, and take the root.",
            f"The sum of the squares is {self.sums.squares.working}.",
        )
        traps = [
            (sd * math.sqrt(1 - 1 / count), "That divides by n. For a sample, divide by n − 1."),
            (sd * sd, "That is the variance. Take its square root."),
            (self.readings.uncertainty("sem"), "That is s/√n. This step wants s itself."),
        ]
        asks = f"What is s, the standard deviation of the readings of {self.x}?"
        return number_step(asks, hints, "s =", self.sums.sd, self.judge(sd, traps=traps))

    def sem(self) -> Step:
        hints = (
            "A mean is better known than a single reading.",
            "Divide s by the square root of the number of readings.",
        )
        trap = (self.readings.sd / self.sums.count, "That divides by n. Divide by √n.")
        asks = f"What is the standard error of the mean of {self.x}?"
        return number_step(asks, hints, "s/√n =", self.sums.scatter, self.judge(self.sums.scatter.value, traps=[trap]))


def steps_for_readings(question: Question, calculation: Calculation) -> Iterator[Step]:
    """With a weighted mean's, since the value needs those too."""
    for name, whole in calculation.numbers.inputs.items():
        sums = whole.raw if isinstance(whole, DerivedSums) else whole
        if sums.readings:
            mean, *scatter = readings_steps(question, name, sums.readings)
            yield from [mean, *scatter] if sums.readings.scatter in calculation.used else [mean]
            if sums.stated in calculation.used and sums.stated is not sums.readings.scatter:
                yield _widened(question, sums, is_whole=sums is whole)
        if isinstance(whole, DerivedSums) and whole.weights:
            yield from weighted_mean_steps(question, name, whole.weights, calculation.used)


def _widened(question: Question, sums: InputSums, *, is_whole: bool) -> Step:
    x = symbol(sums.given.name)
    hints = ("A 95% interval is wider than one standard deviation.", f"Multiply by {sums.widening}.")
    judge = NumberJudge(question, sums.stated.value, sums.given.unit)
    if not is_whole:
        return number_step(f"What 95% ± does the scatter give {x}?", hints, "from the scatter:", sums.stated, judge)
    return number_step(f"What is the 95% ± of {x}?", hints, f"u({x}) =", sums.stated, judge)


def conversion_steps(question: Question, calculation: Calculation) -> Iterator[Step]:
    for sums in calculation.numbers.inputs.values():
        if isinstance(sums, DerivedSums) and sums.stated in calculation.used:
            yield from component_steps(question, sums)
        if sums.percentage and sums.stated.sum and sums.stated in calculation.used:
            yield _as_an_amount(question, sums)
        if sums.covered is not sums.stated and sums.covered in calculation.used:
            yield _from_half_width(question, sums)


def _as_an_amount(question: Question, sums: InputSums) -> Step:
    x, unit = symbol(sums.given.name), sums.given.unit
    hints = (
        f"The percentage is a share of {x}. How much is that share?",
        "Multiply the value by the percentage, and divide by 100.",
    )
    trap = (100 * sums.stated.value, "A percentage counts hundredths: divide by 100.")
    asks = f"What is the absolute uncertainty of {x}{f', in {unit_in_words(unit)}' if unit else ''}?"
    return number_step(
        asks, hints, f"u({x}) =", sums.stated, NumberJudge(question, sums.stated.value, unit, traps=[trap])
    )


def _from_half_width(question: Question, sums: InputSums) -> Step:
    given, x = sums.given, symbol(sums.given.name)
    hints = (
        "The half-width is the most that the error can be. A typical error is smaller.",
        f"Divide a half-width by √3 if uniform, √6 if triangular, √2 if arcsine. {sums.matching}".strip(),
    )
    what = "± on the same footing as the other inputs" if sums.matching else "standard uncertainty"
    asks = f"{x} is {given.distribution}, and its ± is a half-width. What is its {what}?"
    trap = (sums.stated.value, "That is the half-width itself.")
    return number_step(
        asks, hints, f"u({x}) =", sums.covered, NumberJudge(question, sums.covered.value, given.unit, traps=[trap])
    )
