"""Steps that prepare an input: the statistics of its readings, or converting a half-width."""

from __future__ import annotations

import math

from tutor.measurement.formatting import show, show_beside
from tutor.problems.exercise import Question
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import READING_RULES
from tutor.teaching.steps.step import Quantity, Step


def _step(
    question: Question,
    each: Input,
    ask: str,
    hints: tuple[str, str],
    numbers: str,
    target: float,
    *traps: tuple[float, str],
) -> Step:
    answer, judge = show(target, 3, each.unit), Quantity(question, target, each.unit, traps=traps)
    return Step(ask, (*hints, f"Work out {numbers}."), f"{numbers} = {answer}", answer, judge)


def readings_steps(question: Question, each: Input, rule: str) -> list[Step]:
    assert each.readings
    taken, x, count = each.readings, symbol(each.name), each.readings.count
    numbers, sem = f"{sum(taken.digits)} ÷ {count}", taken.uncertainty("sem")
    mean = show_beside(taken.mean, sem, each.unit, 3)
    hints = (
        "The best value from repeated readings is their mean.",
        "Add the readings and divide by how many there are.",
        f"Work out {numbers}.",
    )
    steps = [
        Step(
            f"What is the mean of the readings of {x}?",
            hints,
            f"mean = {numbers} = {mean}",
            mean,
            Quantity(question, taken.mean, each.unit, spread=sem),
        )
    ]
    if rule in ("half-range", "mean-abs-dev"):
        how, numbers = (
            "Subtract the smallest reading from the largest, and halve.",
            f"({max(taken.digits)} − {min(taken.digits)})/2",
        )
        if rule == "mean-abs-dev":
            how = "Average the readings' distances from the mean, ignoring signs."
            numbers = f"{show(math.fsum(map(abs, taken.deviations)), 4)} ÷ {count}"
        trap = (2 * taken.uncertainty("half-range"), "That is the whole range.")
        ask = f"What is {READING_RULES[rule]} of {x}?"
        return [
            *steps,
            _step(
                question,
                each,
                ask,
                ("How widely do the readings scatter?", how),
                numbers,
                taken.uncertainty(rule),
                trap,
            ),
        ]
    steps.append(
        _step(
            question,
            each,
            f"What is s, the standard deviation of the readings of {x}?",
            (
                "Start from each reading's distance from the mean.",
                "Square the distances, add them, divide by n − 1, and take the root.",
            ),
            f"√({show(math.fsum(d * d for d in taken.deviations), 4)} ÷ {count - 1})",
            taken.sd,
            (taken.sd * math.sqrt(1 - 1 / count), "That divides by n. For a sample, divide by n − 1."),
            (taken.sd * taken.sd, "That is the variance. Take its square root."),
            (sem, "That is s/√n. This step wants s itself."),
        )
    )
    if rule == "sem":
        nudge = (
            "A mean is better known than a single reading.",
            "Divide s by the square root of the number of readings.",
        )
        trap = (taken.sd / count, "That divides by n. Divide by √n.")
        steps.append(
            _step(
                question,
                each,
                f"What is the standard error of the mean of {x}?",
                nudge,
                f"{show(taken.sd)} ÷ √{count}",
                sem,
                trap,
            )
        )
    return steps


def conversion_steps(question: Question, method: str) -> list[Step]:
    model, steps = question.model, []
    if method in ("max-error", "min-max", "monte-carlo"):
        return []
    for each in model.inputs.values():
        shape, target = DISTRIBUTIONS.get(each.distribution), each.covered(model.coverage)
        if shape and shape.half_width and not math.isclose(target, each.uncertainty):
            factor = COVERAGES[model.coverage].factor
            numbers = f"{show(each.uncertainty)} ÷ √{round(shape.half_width**2)}" + f" × {show(factor)}" * (factor != 1)
            what = "standard uncertainty" if factor == 1 else "± on the same footing as the other inputs"
            hints = (
                "Most errors are smaller than the half-width.",
                "Divide a half-width by √3 if uniform, √6 if triangular, √2 if arcsine.",
            )
            ask = f"{symbol(each.name)} is {each.distribution}, and its ± is a half-width. What is its {what}?"
            steps.append(_step(question, each, ask, hints, numbers, target))
    return steps
