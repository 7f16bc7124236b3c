"""Steps that prepare an input: the statistics of its readings, a percentage as an amount, or a half-width."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.readings import READING_RULES
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.component_sums import DerivedSums
from tutor.teaching.calculation.figures import beside, settle, typed_figure
from tutor.teaching.calculation.input_sums import InputSums, ReadingSums
from tutor.teaching.calculation.rule_formulas import less
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.steps.component_steps import component_steps, weighted_mean_steps
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step, StepResult
from tutor.teaching.steps.step_maker import number_step

_CLEAR_OF_THE_MEAN = 0.25  # of s; a smaller distance would turn on how the mean was rounded
_HOW_TO_SCATTER = {
    "half-range": "Subtract the smallest reading from the largest, and halve.",
    "mean-abs-dev": "Average the readings' distances from the mean, ignoring signs.",
}


def readings_steps(question: Question, name: str, sums: ReadingSums, rule: str = "") -> list[Step]:
    """The mean, and on to the uncertainty that the rule gives: the readings' own, unless another is named."""
    steps, rule = _ReadingsSteps(question, name, sums), rule or sums.rule
    if rule not in ("sd", "sem"):
        return [steps.mean(), steps.scatter()]
    # A long list goes into a calculator, which gives s at one stroke.
    by_hand = [steps.distance(), steps.squares()] if sums.is_written_out and sums.readings.sd else []
    return [steps.mean(), *by_hand, steps.sd(has_squares=bool(by_hand)), *([steps.sem()] if rule == "sem" else [])]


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
        trap = (2 * self.readings.uncertainty("half-range"), "That is the whole range.", "full-range")
        judge = self.judge(self.sums.scatter.value, traps=[trap])
        hints = ("How widely do the readings scatter?", _HOW_TO_SCATTER[self.sums.rule])
        asks = f"What is {READING_RULES[self.sums.rule]} of {self.x}?"
        return number_step(asks, hints, f"u({self.x}) =", self.sums.scatter, judge)

    def distance(self) -> Step:
        """One reading's, to show what is done with each."""
        pairs = zip(self.readings.digits, self.readings.deviations, strict=True)
        reading, deviation = next(pair for pair in pairs if abs(pair[1]) >= _CLEAR_OF_THE_MEAN * self.readings.sd)
        shown, mean = typed_figure(reading, self.sums.unit), self.sums.mean
        high, low = (shown, mean) if deviation > 0 else (mean, shown)
        figure = beside(abs(deviation), self.readings.uncertainty("sem"), self.sums.unit)
        settle(figure.given_by(less(high.slot(), low.slot())))
        hints = ("s is a typical distance of a reading from the mean.", "Take the smaller number from the larger.")
        size, signed = self.judge(abs(deviation)), self.judge(deviation)

        def judge(text: str) -> StepResult:
            return signed(text) if signed(text).right else size(text)

        asks = f"How far is the reading {shown.text} from the mean?"
        return replace(number_step(asks, hints, "distance =", figure, size), judge=judge)

    def squares(self) -> Step:
        total, distances = self.sums.squares, math.fsum(map(abs, self.readings.deviations))
        hints = ("Squaring makes every distance count, high or low.", "Square each distance, and only then add.")
        traps = [
            (distances, "That adds the distances as they stand. Square each first.", "square-or-root-missing"),
            (distances**2, "That adds first and squares after. Square each first.", "square-or-root-missing"),
        ]
        asks = "Find every reading's distance from the mean. What is the sum of their squares?"
        judge = self.judge(total.value, unit=self.sums.unit**2, traps=traps)
        return number_step(asks, hints, "sum of squares =", total, judge)

    def sd(self, *, has_squares: bool) -> Step:
        sd, count = self.readings.sd, self.sums.count
        hints: tuple[str, ...] = (
            "Start from each reading's distance from the mean.",
            "Square the distances, add them, divide by n − 1, and take the root.",
            f"The sum of the squares is {self.sums.squares.working}.",
        )
        if has_squares:
            hints = (
                "Share the sum of squares out among the readings, and then undo the squaring.",
                f"Divide it by n − 1, which is {count - 1}, and take the root.",
            )
        traps = [
            (sd * math.sqrt(1 - 1 / count), "That divides by n. Divide by n − 1.", "n-for-n-minus-1"),
            (sd * sd, "That is s². Take its square root.", "square-or-root-missing"),
            (self.readings.uncertainty("sem"), "That is s/√n. This step wants s itself.", "sd-for-sem"),
        ]
        asks = f"What is s, the standard deviation of the readings of {self.x}?"
        return number_step(asks, hints, "s =", self.sums.sd, self.judge(sd, traps=traps))

    def sem(self) -> Step:
        hints = (
            "A mean is better known than a single reading.",
            "Divide s by the square root of the number of readings.",
        )
        traps = [
            (self.readings.sd / self.sums.count, "That divides by n. Divide by √n.", "sd-for-sem"),
            (self.readings.sd, "That is s, the scatter of one reading. The mean is better known.", "sd-for-sem"),
        ]
        asks = f"What is the standard error of the mean of {self.x}?"
        return number_step(asks, hints, "s/√n =", self.sums.scatter, self.judge(self.sums.scatter.value, traps=traps))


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
    trap = (100 * sums.stated.value, "A percentage counts hundredths: divide by 100.", "relative-as-absolute")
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
    trap = (sums.stated.value, "That is the half-width itself.", "factor-misapplied")
    return number_step(
        asks, hints, f"u({x}) =", sums.covered, NumberJudge(question, sums.covered.value, given.unit, traps=[trap])
    )
