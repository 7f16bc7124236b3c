"""Steps that prepare an input: the statistics of its readings, or converting a half-width."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

from tutor.measurement.formatting import show
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import READING_RULES, Readings
from tutor.teaching.calculation.input_sums import WORST_CASE, HalfWidth, half_width, reading_sums
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step
from tutor.teaching.steps.step_maker import number_step


def _step(asks: str, hints: tuple[str, str], numbers: str, judge: NumberJudge, name: str = "") -> Step:
    return number_step(asks, (*hints, f"Work out {numbers}."), f"{name} = {numbers}" if name else numbers, judge)


def readings_steps(question: Question, given: Input, rule: str) -> list[Step]:
    assert given.readings
    steps = _ReadingsSteps(question, given, given.readings)
    after_the_mean = {
        "half-range": [steps.half_range],
        "mean-abs-dev": [steps.mean_distance],
        "sd": [steps.sd],
        "sem": [steps.sd, steps.sem],
    }
    return [steps.mean(), *(make() for make in after_the_mean[rule])]


class _ReadingsSteps:
    def __init__(self, question: Question, given: Input, readings: Readings) -> None:
        self.readings, self.x, self.sums = readings, symbol(given.name), reading_sums(readings, given.unit)
        self.judge = partial(NumberJudge, question, unit=given.unit)

    def mean(self) -> Step:
        hints = (
            "The best value from repeated readings is their mean.",
            "Add the readings and divide by how many there are.",
        )
        judge = self.judge(self.readings.mean, beside=self.readings.uncertainty("sem"))
        numbers = f"{self.sums.total} ÷ {self.sums.count}"
        return _step(f"What is the mean of the readings of {self.x}?", hints, numbers, judge, "mean")

    def half_range(self) -> Step:
        return self._scatter(
            "half-range", "Subtract the smallest reading from the largest, and halve.", self.sums.half_range
        )

    def mean_distance(self) -> Step:
        how = "Average the readings' distances from the mean, ignoring signs."
        return self._scatter("mean-abs-dev", how, f"{self.sums.distances} ÷ {self.sums.count}")

    def _scatter(self, rule: str, how: str, numbers: str) -> Step:
        trap = (2 * self.readings.uncertainty("half-range"), "That is the whole range.")
        judge = self.judge(self.readings.uncertainty(rule), traps=[trap])
        hints = ("How widely do the readings scatter?", how)
        return _step(f"What is {READING_RULES[rule]} of {self.x}?", hints, numbers, judge)

    def sd(self) -> Step:
        sd, count = self.readings.sd, self.sums.count
        hints = (
            "Start from each reading's distance from the mean.",
            "Square the distances, add them, divide by n − 1, and take the root.",
        )
        traps = [
            (sd * math.sqrt(1 - 1 / count), "That divides by n. For a sample, divide by n − 1."),
            (sd * sd, "That is the variance. Take its square root."),
            (self.readings.uncertainty("sem"), "That is s/√n. This step wants s itself."),
        ]
        asks = f"What is s, the standard deviation of the readings of {self.x}?"
        return _step(asks, hints, f"√({self.sums.squares} ÷ {count - 1})", self.judge(sd, traps=traps))

    def sem(self) -> Step:
        sd, count = self.readings.sd, self.sums.count
        hints = (
            "A mean is better known than a single reading.",
            "Divide s by the square root of the number of readings.",
        )
        judge = self.judge(self.readings.uncertainty("sem"), traps=[(sd / count, "That divides by n. Divide by √n.")])
        return _step(f"What is the standard error of the mean of {self.x}?", hints, f"{show(sd)} ÷ √{count}", judge)


def conversion_steps(question: Question, method: str) -> Iterator[Step]:
    if method in (*WORST_CASE, "monte-carlo"):
        return
    for given in question.model.inputs.values():
        width = half_width(given, question.model.coverage)
        if width and not math.isclose(width.converted, given.uncertainty):
            yield _conversion(question, given, width)


def _conversion(question: Question, given: Input, width: HalfWidth) -> Step:
    numbers, what = f"{show(given.uncertainty)} ÷ √{width.root}", "standard uncertainty"
    if width.factor != 1:
        numbers, what = f"{numbers} × {show(width.factor)}", "± on the same footing as the other inputs"
    hints = (
        "Most errors are smaller than the half-width.",
        "Divide a half-width by √3 if uniform, √6 if triangular, √2 if arcsine.",
    )
    asks = f"{symbol(given.name)} is {given.distribution}, and its ± is a half-width. What is its {what}?"
    return _step(asks, hints, numbers, NumberJudge(question, width.converted, given.unit))
